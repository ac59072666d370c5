//! Opening and reading files.

use crate::status;
use std::io::{self, Read};
use std::{fs::File, path::Path};

/// The file and its length. Opening a named pipe would wait for a writer.
pub fn open(path: &Path) -> io::Result<(File, u64)> {
    let metadata = path.metadata()?;
    if !metadata.is_file() {
        return Err(io::Error::other("not a regular file"));
    }
    Ok((File::open(path)?, metadata.len()))
}

/// Shows on a terminal how much of a certificate has been read.
pub struct Progress<R> {
    /// Its limit falls from `u64::MAX` as it is read.
    input: io::Take<R>,
    length: u64,
    shown: Option<u64>,
    is_quiet: bool,
}

impl<R: Read> Progress<R> {
    pub fn new(input: R, length: u64, is_quiet: bool) -> Self {
        Self { input: input.take(u64::MAX), length, shown: None, is_quiet }
    }
}

impl<R: Read> Read for Progress<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let done = u64::MAX.saturating_sub(self.input.limit());
        let percent = done.saturating_mul(100).checked_div(self.length);
        if percent != self.shown && !self.is_quiet {
            status::progress(&format!("checking: {}% read", percent.unwrap_or(0)));
            self.shown = percent;
        }
        self.input.read(buffer)
    }
}
