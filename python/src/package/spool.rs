//! A certificate that is being written: in memory while it is short, and then in a file.

use std::fs::{DirBuilder, File};
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

const MOST_BYTES_IN_MEMORY: usize = 1 << 22;

pub struct Spool {
    bytes: Vec<u8>,
    /// Where it goes if it is long. The folder is made then.
    path: Option<PathBuf>,
    file: Option<BufWriter<File>>,
}

impl Spool {
    pub fn new(path: PathBuf) -> Self {
        Self { path: Some(path), ..Self::in_memory() }
    }

    pub fn in_memory() -> Self {
        Self { bytes: Vec::new(), path: None, file: None }
    }

    /// What has been written and flushed, and its length.
    pub fn open(&self) -> io::Result<(Box<dyn Read + '_>, u64)> {
        let Some(path) = self.path.as_ref().filter(|_| self.file.is_some()) else {
            return Ok((Box::new(&self.bytes[..]), self.bytes.len() as u64));
        };
        Ok((Box::new(BufReader::new(File::open(path)?)), path.metadata()?.len()))
    }

    /// The certificate, unless it is in its file.
    pub fn into_bytes(self) -> Option<Vec<u8>> {
        self.file.is_none().then_some(self.bytes)
    }
}

/// Makes a new file, in a folder that is made if need be and that only the user can read.
pub fn create(path: &Path) -> io::Result<File> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path.parent().unwrap_or(path))?;
    File::create_new(path)
}

impl Write for Spool {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let is_long = self.bytes.len() + bytes.len() > MOST_BYTES_IN_MEMORY;
        if let Some(path) = self.path.as_ref().filter(|_| is_long && self.file.is_none()) {
            let file = self.file.insert(BufWriter::new(create(path)?));
            file.write_all(&std::mem::take(&mut self.bytes))?;
        }
        match &mut self.file {
            Some(file) => file.write(bytes),
            None => self.bytes.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.as_mut().map_or(Ok(()), Write::flush)
    }
}
