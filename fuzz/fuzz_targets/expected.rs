//! No file for `--expect` is met both by a field of 3-rank 2 and by a table.
#![no_main]

#[allow(dead_code, reason = "a file is always given")]
#[path = "../../checker/src/bin/check/expected/mod.rs"]
mod expected;

use cubicert_checker::{Finding, Options, verify_each};
use expected::Expected;
use std::{path::Path, sync::LazyLock, sync::Mutex};

static TEXT: Mutex<Vec<u8>> = Mutex::new(Vec::new());

mod input {
    use std::{io, path::Path};

    pub fn open(_: &Path) -> io::Result<(impl io::Read, u64)> {
        Ok((io::Cursor::new(crate::TEXT.lock().unwrap().clone()), 0))
    }
}

mod status {
    pub fn note(_: &str) {}
}

static FINDINGS: LazyLock<[Vec<Finding>; 2]> = LazyLock::new(|| {
    let field = include_bytes!("../../tests/frozen/class-group.cert");
    let table = include_bytes!("../../tests/frozen/shard-1.cert");
    [&field[..], &table[..]].map(|file| {
        let (mut findings, mut options) = (Vec::new(), Options::default());
        options.rows_from_rank = Some(0);
        verify_each(file, file.len() as u64, &options, |finding| findings.push(finding)).unwrap();
        findings
    })
});

fn is_met(findings: &[Finding]) -> bool {
    let Ok(mut expected) = Expected::read(Path::new("expected")) else { return false };
    findings.iter().for_each(|finding| expected.compare("a file", 1, finding));
    expected.finish().is_ok()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    *TEXT.lock().unwrap() = data.into();
    let [field, table] = FINDINGS.each_ref().map(|findings| is_met(findings));
    assert!(!(field && table));
});
