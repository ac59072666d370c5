//! Replays a folder of certificates, and stops at the first whose verdict is not the recorded one.
//!
//! The folder is `tests/frozen`, whose README describes it, or else the one in `CUBICERT_CORPUS`.
#![cfg(test)]

use cubicert_checker::{Options, Statement, join_shards, verify};
use std::{collections::HashSet, fs, path::Path, path::PathBuf};

fn frozen() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/frozen")
}

/// The lines that `check --json` prints for the file, or the reason for which it refuses it.
fn verdict(path: &Path) -> Result<String, String> {
    let (bytes, mut options) = (fs::read(path).unwrap(), Options::default());
    options.assume_grh = path.file_name().unwrap().to_str().unwrap().contains("under-grh");
    options.threads = 2.try_into().unwrap();
    let statements = verify(&bytes[..], bytes.len().try_into().unwrap(), &options)
        .map_err(|refusal| format!("{refusal}\n"))?;
    let unions = join_shards(&statements).map_err(|failure| format!("{failure}\n"))?;
    Ok(statements.iter().chain(&unions).map(Statement::json).map(|line| line + "\n").collect())
}

#[test]
fn every_certificate_gets_its_recorded_verdict() {
    let folder = std::env::var_os("CUBICERT_CORPUS").map_or_else(frozen, PathBuf::from);
    let entries = fs::read_dir(&folder).unwrap_or_else(|error| panic!("{folder:?}: {error}"));
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "cert"));
    paths.sort();
    assert!(!paths.is_empty(), "{folder:?} holds no certificate");
    for path in paths {
        let read = |extension| fs::read_to_string(path.with_extension(extension));
        let recorded = match (read("json"), read("refusal")) {
            (Ok(statements), Err(_)) => Ok(statements),
            (Err(_), Ok(reason)) => Err(reason),
            _ => panic!("{path:?} needs either a .json or a .refusal file beside it"),
        };
        assert_eq!(verdict(&path), recorded, "{path:?}");
    }
}

#[test]
fn every_kind_of_record_is_frozen() {
    let mut kinds = HashSet::new();
    for entry in fs::read_dir(frozen()).unwrap() {
        let bytes = fs::read(entry.unwrap().path()).unwrap();
        let mut reader = cubicert_certs::Reader::new(&bytes[..], bytes.len().try_into().unwrap());
        while let Ok(Some(record)) = reader.read() {
            kinds.insert(std::mem::discriminant(&record));
        }
    }
    // The records are numbered from 0 to 26, and the reader keeps `End` to itself.
    assert_eq!(kinds.len(), 26);
}
