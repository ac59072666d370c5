//! Bytes that are kept for later: in memory while they are few, and then in a temporary file.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::ops::Deref;
use std::sync::{Mutex, PoisonError};

/// No file is made for fewer bytes.
const FEW_BYTES: usize = 4 << 20;

/// Once there is a file, so many bytes are written to it at a time.
const BLOCK: usize = 1 << 18;

/// The file has no name, so it is gone however the program ends.
#[derive(Default)]
pub struct Spool {
    file: Option<Mutex<Cursor>>,
    /// The bytes in the file.
    stored: u64,
    /// Those that follow them.
    tail: Vec<u8>,
}

struct Cursor {
    reader: BufReader<File>,
    position: u64,
}

impl Spool {
    pub fn length(&self) -> u64 {
        self.stored + self.tail.len() as u64
    }

    pub fn append(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.tail.extend_from_slice(bytes);
        let most = if self.file.is_some() { BLOCK } else { FEW_BYTES };
        if self.tail.len() < most { Ok(()) } else { self.store().map_err(explain) }
    }

    /// Appends a `line` that has no line break.
    pub fn append_line(&mut self, line: &str) -> io::Result<()> {
        self.append(line.as_bytes())?;
        self.append(b"\n")
    }

    fn store(&mut self) -> io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            None => {
                let reader = BufReader::with_capacity(2048, tempfile::tempfile()?);
                self.file.insert(Mutex::new(Cursor { reader, position: 0 }))
            }
        };
        let Cursor { reader, position } = file.get_mut().unwrap_or_else(PoisonError::into_inner);
        reader.seek(SeekFrom::Start(self.stored))?;
        reader.get_mut().write_all(&self.tail)?;
        self.stored += self.tail.len() as u64;
        *position = self.stored;
        self.tail.clear();
        self.tail.shrink_to(2 * BLOCK);
        Ok(())
    }

    fn read_at(&self, start: u64, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(file) = self.file.as_ref().filter(|_| start < self.stored) else {
            return (&self.tail[(start - self.stored) as usize..]).read(buffer);
        };
        let mut cursor = file.lock().unwrap_or_else(PoisonError::into_inner);
        let distance = start as i64 - cursor.position as i64;
        cursor.reader.seek_relative(distance)?;
        cursor.position = start;
        let count = cursor.reader.read(buffer)?;
        cursor.position += count as u64;
        Ok(count)
    }
}

/// Reads a spool, which it may borrow or share, from some byte on.
pub struct Reader<S> {
    pub spool: S,
    pub position: u64,
}

impl<S: Deref<Target = Spool>> Read for Reader<S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.spool.read_at(self.position, buffer).map_err(explain)?;
        self.position += count as u64;
        Ok(count)
    }
}

pub fn lines<S: Deref<Target = Spool>>(spool: S) -> impl Iterator<Item = io::Result<String>> {
    BufReader::new(Reader { spool, position: 0 }).lines()
}

fn explain(error: io::Error) -> io::Error {
    io::Error::other(format!(
        "a long list needs room for temporary files in {}, or in the folder that TMPDIR names: {error}",
        std::env::temp_dir().display()
    ))
}

#[cfg(test)]
mod tests {
    use super::{FEW_BYTES, Reader, Spool, lines};
    use std::io::Read;

    #[test]
    fn what_was_appended_is_read_back_from_anywhere_between_appends() {
        let (mut spool, line) = (Spool::default(), |index: usize| format!("{index:099}"));
        let count = FEW_BYTES / 100 + 10_000;
        for index in 0..count {
            spool.append_line(&line(index)).unwrap();
            let earlier = fastrand::Rng::with_seed(index as u64).usize(..=index);
            let mut bytes = [0; 99];
            let mut reader = Reader { spool: &spool, position: 100 * earlier as u64 };
            reader.read_exact(&mut bytes).unwrap();
            assert_eq!(bytes, line(earlier).as_bytes());
        }
        assert!(spool.stored > FEW_BYTES as u64 && !spool.tail.is_empty());
        assert!(lines(&spool).map(Result::unwrap).eq((0..count).map(line)));
    }
}
