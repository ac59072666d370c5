//! Writing certificates to a folder, each with its verdict, for `checker/tests/replay.rs`.

use crate::registry::FORGERIES;
use crate::samples::{self, Sample};
use std::{fs, path::PathBuf};

/// The folder that `CUBICERT_CORPUS` names, without the certificates and verdicts that it held.
fn folder() -> PathBuf {
    let folder = PathBuf::from(std::env::var_os("CUBICERT_CORPUS").expect("set CUBICERT_CORPUS"));
    assert!(folder.is_absolute(), "CUBICERT_CORPUS must be an absolute path");
    fs::create_dir_all(&folder).unwrap();
    for path in fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
        let verdicts = ["json", "refusal"].map(|extension| path.with_extension(extension));
        if path.extension().is_some_and(|extension| extension == "cert")
            && let Some(verdict) = verdicts.iter().find(|verdict| verdict.exists())
        {
            fs::remove_file(&path).and(fs::remove_file(verdict)).unwrap();
        }
    }
    folder
}

/// The ASCII words of `name`, in lower case and joined by hyphens.
fn file_name(name: &str) -> String {
    let words = name.split(|letter: char| !letter.is_ascii_alphanumeric());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase()
}

fn write(path: PathBuf, bytes: &[u8], extension: &str, verdict: &str) {
    fs::write(path.with_extension("cert"), bytes).unwrap();
    fs::write(path.with_extension(extension), format!("{verdict}\n")).unwrap();
}

fn write_sample(path: PathBuf, sample: &Sample) {
    write(path, &sample.draft.bytes(), "json", &sample.statements().unwrap().join("\n"));
}

#[test]
#[ignore = "rewrites the folder that CUBICERT_CORPUS names"]
fn freeze() {
    let folder = folder();
    for sample in samples::kinds().iter().chain(&crate::groups::kinds()) {
        write_sample(folder.join(file_name(&sample.name)), sample);
    }
}

/// The samples come first, since most faults in a checker show in one of them.
#[test]
#[ignore = "rewrites the folder that CUBICERT_CORPUS names"]
fn dump() {
    let (samples, folder) = (samples::all(), folder());
    let path = |number: usize, name| folder.join(format!("{number:04}-{}", file_name(name)));
    for (number, sample) in samples.iter().enumerate() {
        write_sample(path(number, &sample.name), sample);
    }
    for (number, forgery) in (samples.len()..).zip(&*FORGERIES) {
        write(path(number, &forgery.name), &forgery.bytes, "refusal", &forgery.refusal().unwrap());
    }
}
