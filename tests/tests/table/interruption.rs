//! Killed runs, full disks, and running again.

use super::support::{run, shell};
use std::{fs, path::Path, time::Duration};

const JOB: &str = "certify table --from -200000 --to 200000";

fn names(folder: &Path) -> Vec<String> {
    let name = |entry: fs::DirEntry| entry.file_name().into_string().unwrap();
    let mut names: Vec<_> = fs::read_dir(folder).unwrap().flatten().map(name).collect();
    names.sort();
    names
}

#[test]
#[cfg_attr(not(unix), ignore = "needs ulimit")]
fn a_failed_write_leaves_the_old_file_and_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("t.cert"), "CUBICERT, old").unwrap();
    // With the signal ignored, a write past the limit fails as it does on a full disk.
    let (code, text) = run(folder, &format!("trap '' XFSZ; ulimit -f 4; {JOB} -o t.cert"));
    assert!(code == Some(1) && text.contains("cannot write"), "{text}");
    assert_eq!(names(folder), ["t.cert"]);
    assert_eq!(fs::read(folder.join("t.cert")).unwrap(), b"CUBICERT, old");
}

#[test]
#[cfg_attr(not(unix), ignore = "needs ulimit and signals")]
fn killed_runs_leave_one_part_which_the_next_run_removes() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let long = "exec certify table --from 1 --to 100000000000 --threads 1 -o t.cert";
    let mut child = shell(folder, long).spawn().unwrap();
    while names(folder).is_empty() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(2));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    for _ in 0..2 {
        let left = names(folder);
        assert!(left.len() == 1 && left[0].ends_with(".part"), "{left:?}");
        assert_eq!(run(folder, "check .*.part").0, Some(1));
        // The signal kills this one in the middle of a write.
        let (code, _) = run(folder, &format!("ulimit -c 0; ulimit -f 4; exec {JOB} -o t.cert"));
        assert_eq!(code, None);
    }
    assert_eq!(run(folder, &format!("{JOB} -o other.cert")).0, Some(0));
    assert_eq!(names(folder).len(), 2, "another file's part may be in use");
    assert_eq!(run(folder, &format!("{JOB} -o t.cert && check t.cert")).0, Some(0));
    assert_eq!(names(folder), ["other.cert", "t.cert"]);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs signals and GNU env")]
fn ctrl_c_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    // A test may be started with the signal ignored, and `certify` would then leave it so.
    let long = "exec env --default-signal=INT certify table --from 1 --to 10^11 -o t.cert";
    let mut child = shell(folder, long).spawn().unwrap();
    while names(folder).is_empty() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(2));
    }
    assert_eq!(run(folder, &format!("kill -INT {}", child.id())).0, Some(0));
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!(names(folder), [""; 0]);
}

#[test]
fn an_output_replaces_only_a_file_of_its_own_kind() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("paper.tex"), "Years of work").unwrap();
    fs::write(folder.join("empty"), "").unwrap();
    let twice = "for _ in 1 2; do certify class-group --disc -23 -o empty || exit; \
        for kind in text csv json gp sage magma latex; do \
        certify show empty --format $kind -o out.$kind || exit; done; done";
    assert_eq!(run(folder, twice).0, Some(0));
    for (command, message) in [
        ("class-group --disc -23 -o paper.tex", "is not a certificate"),
        ("table --from 1 --to 9 -o paper.tex", "is not a certificate"),
        ("class-group --input out.csv -o out.csv", "is not a certificate"),
        ("show empty -o paper.tex", "was not written by `show`"),
        ("show empty -o empty", "is a certificate"),
    ] {
        let (code, text) = run(folder, &format!("certify {command}"));
        assert!(code == Some(1) && text.contains(message), "{command}: {text}");
    }
    assert_eq!(fs::read(folder.join("paper.tex")).unwrap(), b"Years of work");
    assert_eq!(run(folder, "check empty && certify show empty | cmp - out.text").0, Some(0));
}

#[test]
fn a_shard_is_skipped_only_if_the_file_is_whole_and_of_the_same_job() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("t.cert");
    let is_skipped = |options: &str| {
        let (code, text) = run(folder.path(), &format!("certify table {options} -o t.cert"));
        assert_eq!(code, Some(0), "{text}");
        text.contains("Skipped")
    };
    let job = "--from -900 --to 900 --shard 2/3";
    assert!(!is_skipped(job) && is_skipped(job));
    let honest = fs::read(&path).unwrap();
    let flipped = |at: usize| [&honest[..at], &[!honest[at]], &honest[at + 1..]].concat();
    let end = honest.len() - 1;
    for damaged in [vec![], honest[..end].to_vec(), flipped(end), flipped(end - 50)] {
        fs::write(&path, damaged).unwrap();
        assert!(!is_skipped(job));
        assert_eq!(fs::read(&path).unwrap(), honest);
    }
    for other in [
        "--from -900 --to 900 --shard 2/3 --counts-only",
        "--from -900 --to 900 --shard 1/3",
        "--from -900 --to 900 --shard 2/4",
        "--from -900 --to 901 --shard 2/3",
    ] {
        assert!(!is_skipped(other) && !is_skipped(job), "{other}");
    }
    assert!(!is_skipped("--from 1 --to 9") && !is_skipped("--from 1 --to 9"));
}
