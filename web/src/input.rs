//! Reading the worker's files, which it knows by number.

use sha2::{Digest, Sha256};
use std::io::{self, Read};
use std::path::Path;

#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    safe fn length_of(file: usize) -> u64;

    /// Writes at most `size` bytes to `buffer`. Returns their number, or −1 for a failure.
    fn read_at(file: usize, position: u64, buffer: *mut u8, size: usize) -> isize;
}

/// A file and a position in it. A copy has a position of its own.
#[derive(Clone, Copy)]
pub struct File {
    number: usize,
    position: u64,
}

impl File {
    /// The names of the files that follow, with NUL between them.
    pub const NAMES: Self = Self { number: 0, position: 0 };

    /// The expected results. If there are none, its name is empty.
    pub const EXPECTED: Self = Self { number: 1, position: 0 };

    pub fn certificate(number: usize) -> Self {
        Self { number: 2 + number, position: 0 }
    }

    pub fn length(self) -> u64 {
        length_of(self.number)
    }

    /// In hexadecimal.
    pub fn sha256(mut self) -> io::Result<String> {
        let (mut hasher, mut block) = (Sha256::new(), vec![0; 1 << 16]);
        while let count @ 1.. = self.read(&mut block)? {
            hasher.update(&block[..count]);
        }
        Ok(hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
    }
}

impl Read for File {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the worker writes only within the buffer.
        let count =
            unsafe { read_at(self.number, self.position, buffer.as_mut_ptr(), buffer.len()) };
        let fault = "it is a folder, or has changed or moved since it was chosen";
        let count = usize::try_from(count).map_err(|_| io::Error::other(fault))?;
        self.position += count as u64;
        Ok(count)
    }
}

/// For the module `expected`, which opens only its own file.
pub fn open(_: &Path) -> io::Result<(File, u64)> {
    Ok((File::EXPECTED, File::EXPECTED.length()))
}
