//! Writing a certificate as a stream.

use crate::*;

/// Writes records. The output is a certificate only after [`Writer::finish`].
pub struct Writer<W> {
    output: W,
    hasher: Sha256,
    count: u64,
}

impl<W: Write> Writer<W> {
    /// Writes the header.
    pub fn new(output: W) -> io::Result<Self> {
        let mut writer = Self { output, hasher: Sha256::new(), count: 0 };
        writer.put(&MAGIC)?;
        writer.put(&VERSION.to_le_bytes())?;
        Ok(writer)
    }

    /// Appends `record`. Fails if it is longer than [`MAX_RECORD_BYTES`].
    pub fn write(&mut self, record: &Record) -> io::Result<()> {
        let bytes = encode(record).map_err(io::Error::other)?;
        let length = u32::try_from(bytes.len()).ok().filter(|&n| n <= MAX_RECORD_BYTES);
        let length = length.ok_or_else(|| io::Error::other("a record is past the 8 MiB limit"))?;
        self.count = self.count.saturating_add(1);
        self.put(&length.to_le_bytes())?;
        self.put(&bytes)
    }

    /// Writes the end record and the digest, and returns the flushed output.
    pub fn finish(mut self) -> io::Result<W> {
        self.write(&Record::End(self.count))?;
        self.output.write_all(&self.hasher.finalize())?;
        self.output.flush()?;
        Ok(self.output)
    }

    fn put(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.hasher.update(bytes);
        self.output.write_all(bytes)
    }
}
