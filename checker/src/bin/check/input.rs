//! Opening and reading files.

use crate::status;
use std::io::{self, Read, Seek};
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
pub struct Progress {
    pub file: File,
    pub length: u64,
    pub is_quiet: bool,
}

impl Read for Progress {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let percent = self.file.stream_position()?.saturating_mul(100).checked_div(self.length);
        if !self.is_quiet {
            status::progress(&format!("checking: {}% read", percent.unwrap_or(0)));
        }
        self.file.read(buffer)
    }
}
