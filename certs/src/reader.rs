//! Reading a certificate as a stream, accepting only the one encoding of each value.

use crate::*;

const DIGEST_BYTES: u64 = 32;

/// How many kinds of record version 1 has. The first byte of a record is its number.
const RECORDS_OF_VERSION_1: u8 = 17;

/// Why a certificate could not be read.
#[derive(Debug)]
pub enum ReadError {
    /// The input failed.
    Io(io::Error),
    /// The bytes are not a certificate, for this reason.
    Malformed(&'static str),
    /// The format version is newer than [`VERSION`].
    Newer(u32),
    /// A record is longer than [`MAX_RECORD_BYTES`].
    TooLong,
}

/// Reads records. They count only once [`Reader::finish`] has confirmed the digest.
pub struct Reader<R> {
    /// The input, up to the digest.
    body: io::Take<R>,
    hasher: Sha256,
    version: Option<u32>,
    count: u64,
}

impl<R: Read> Reader<R> {
    /// Prepares to read a certificate of `length` bytes.
    pub fn new(input: R, length: u64) -> Self {
        let body = input.take(length.saturating_sub(DIGEST_BYTES));
        Self { body, hasher: Sha256::new(), version: None, count: 0 }
    }

    /// The next record, or `None` at a correct end record with only the digest after it.
    pub fn read(&mut self) -> Result<Option<Record>, ReadError> {
        let version = self.version()?;
        let length = self.word()?;
        if length > MAX_RECORD_BYTES {
            return Err(ReadError::TooLong);
        }
        let bytes = self.take(length.into())?;
        let record = decode(&bytes)?;
        if let Record::End(count) = record {
            require(count == self.count, "the end record has the wrong count")?;
            require(self.body.limit() == 0, "bytes follow the end record")?;
            return Ok(None);
        }
        let is_known = version > 1 || bytes[0] < RECORDS_OF_VERSION_1;
        require(is_known, "a record is newer than the file's version")?;
        self.count = self.count.saturating_add(1);
        Ok(Some(record))
    }

    /// Skips what is unread, and confirms that the last bytes are the SHA-256 of all others.
    /// Returns the SHA-256 of the whole file.
    pub fn finish(mut self) -> Result<[u8; 32], ReadError> {
        while self.body.limit() > 0 {
            self.take(self.body.limit().min(1 << 20))?;
        }
        let mut stored = Vec::new();
        let mut rest = self.body.into_inner().take(DIGEST_BYTES + 1);
        rest.read_to_end(&mut stored).map_err(ReadError::Io)?;
        let fault = "the digest is wrong: the file is damaged, truncated, padded or no certificate";
        require(stored == self.hasher.clone().finalize()[..], fault)?;
        Ok(self.hasher.chain_update(stored).finalize().into())
    }

    /// The format version of the file. This reads the header, if that is still to do.
    pub fn version(&mut self) -> Result<u32, ReadError> {
        if let Some(version) = self.version {
            return Ok(version);
        }
        let magic = self.take(8)?;
        match self.word()? {
            _ if magic != MAGIC => Err(ReadError::Malformed("the magic bytes are wrong")),
            0 => Err(ReadError::Malformed("there is no format version 0")),
            known @ 1..=VERSION => Ok(*self.version.insert(known)),
            newer => Err(ReadError::Newer(newer)),
        }
    }

    fn word(&mut self) -> Result<u32, ReadError> {
        let bytes = self.take(4)?;
        Ok(bytes.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte)))
    }

    /// The next `length` bytes. Memory grows only as they arrive.
    fn take(&mut self, length: u64) -> Result<Vec<u8>, ReadError> {
        let mut bytes = Vec::new();
        let mut part = (&mut self.body).take(length);
        let outcome = part.read_to_end(&mut bytes);
        // What came before a failure counts too, or a sound file would then seem damaged.
        self.hasher.update(&bytes);
        outcome.map_err(ReadError::Io)?;
        require(part.limit() == 0, "the file ends too soon")?;
        Ok(bytes)
    }
}

/// Decodes a record. Encoding it again must give the same bytes, which rules out padded varints,
/// padded integers and trailing bytes.
///
/// Serde grows a list as its entries arrive, but bincode reserves a text's whole length at once. So
/// it is given a limit. It counts at most 8 for each of a record's 2²³ bytes, so none passes that.
fn decode(bytes: &[u8]) -> Result<Record, ReadError> {
    let config = bincode::config::standard().with_limit::<{ 8 << 23 }>();
    let (record, _) = bincode::serde::decode_from_slice(bytes, config)
        .map_err(|_| ReadError::Malformed("a record does not decode"))?;
    let is_canonical = encode(&record).is_ok_and(|again| again == bytes);
    require(is_canonical, "a record is not in its one encoding")?;
    Ok(record)
}

/// Reports the `fault` unless its condition `holds`.
fn require(holds: bool, fault: &'static str) -> Result<(), ReadError> {
    if holds { Ok(()) } else { Err(ReadError::Malformed(fault)) }
}
