//! Any file gives jobs, or an error with a message. No job is run.
#![no_main]

// The program's source names its modules from the crate's root.
#[allow(dead_code, reason = "only the reader of job lists is called")]
#[path = "../../kernel/src/bin/certify/main.rs"]
mod certify;

use certify::*;
use std::sync::LazyLock;

static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let path = FOLDER.path().join("jobs");
    std::fs::write(&path, data).unwrap();
    let names = ["class-group", "classify", "equivalent", "lower-bound"];
    for task in task::TASKS.iter().filter(|task| names.contains(&task.name)) {
        let defaults = arguments::job_with(task, |_| None, Vec::new(), Vec::new(), Vec::new());
        match job_list::read(&path, &defaults, &[]) {
            Ok(jobs) => assert!(jobs.iter().count() > 0, "a list with no job"),
            Err(failure) => assert!(!failure.to_string().is_empty()),
        }
    }
});
