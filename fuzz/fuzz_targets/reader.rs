//! The reader never panics, and accepts only the bytes that the writer would write.
#![no_main]

use cubicert_certs::{Reader, Writer};
use sha2::{Digest, Sha256};

/// Reads `file` and writes it again, if the reader accepts it.
fn rewritten(file: &[u8]) -> Option<Vec<u8>> {
    let mut reader = Reader::new(file, file.len() as u64);
    let mut writer = Writer::new(Vec::new()).unwrap();
    while let Some(record) = reader.read().ok()? {
        writer.write(&record).unwrap();
    }
    reader.finish().ok()?;
    Some(writer.finish().unwrap())
}

/// A file without its header and digest, which differ between versions.
fn records(file: &[u8]) -> &[u8] {
    &file[12..file.len() - 32]
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let body = &data[..data.len().saturating_sub(32)];
    for file in [data, &[body, &Sha256::digest(body)].concat()] {
        assert!(
            rewritten(file).is_none_or(|again| records(&again) == records(file)),
            "a second encoding"
        );
    }
});
