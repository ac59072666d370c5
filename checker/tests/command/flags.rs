//! Flags, output and exit status.

use crate::support::*;
use cubicert_certs::{Reader, Record, Scope, Table};
use std::{fs, process::Command};

#[test]
fn json_is_the_recorded_line_for_each_claim_of_each_file() {
    let expected = ["orbits", "form", "orbits"].map(recorded).concat();
    let printed = check(&["orbits.cert", "--json", "form.cert", "orbits.cert"]);
    assert_eq!(printed, (0, expected, String::new()));
}

#[test]
fn text_names_the_file_and_each_claim_and_states_it_in_full() {
    let (status, out, error) = check(&["orbits.cert"]);
    assert_eq!((status, &*error), (0, ""));
    for (number, line) in (1..).zip(recorded("orbits").lines()) {
        let statement = line.split('"').nth(7).unwrap().replace("\\n", "\n");
        let report = format!("Verified: \"orbits.cert\", claim {number}.\n{statement}\n");
        assert!(out.contains(&report), "{out}");
    }
}

#[test]
fn a_rejection_names_the_file_the_claim_and_the_rule_and_states_nothing() {
    let path = forged("rejected.cert");
    let (status, out, error) = check(&[&path]);
    assert_eq!((status, &*out), (1, ""));
    assert!(error.contains(&format!("{path:?}: claim 2: rejected by rule F1")), "{error}");
}

#[test]
fn a_damaged_empty_truncated_or_padded_file_is_rejected() {
    let bytes = fs::read(frozen().join("class-group.cert")).unwrap();
    let mut damaged = bytes.clone();
    damaged[bytes.len() / 2] ^= 1;
    for broken in [&damaged[..], &[], &bytes[..bytes.len() - 1], &[&bytes[..], b"\n"].concat()] {
        let (status, out, error) = check(&[&scratch("broken.cert", broken)]);
        assert_eq!((status, &*out), (1, ""));
        assert!(error.contains("rule E1") && !error.contains("claim"), "{error}");
    }
}

#[test]
fn a_claim_under_grh_is_declined_unless_that_is_granted() {
    let (status, out, error) = check(&[CONDITIONAL]);
    assert_eq!((status, &*out), (3, ""));
    assert!(error.contains("declined") && error.contains("--assume-grh"), "{error}");
    let (status, out, _) = check(&["--json", "--assume-grh", CONDITIONAL, "class-group.cert"]);
    assert_eq!((status, out), (0, recorded(CONDITIONAL) + &recorded("class-group")));
}

#[test]
fn a_failure_decides_the_status_wherever_it_stands() {
    let forged = forged("among-others.cert");
    for (status, bad) in [
        (1, &[&*forged][..]),
        (2, &["missing.cert"]),
        (3, &[CONDITIONAL]),
        (1, &[CONDITIONAL, &forged, "missing.cert"]),
        (2, &["missing.cert", CONDITIONAL]),
    ] {
        for files in [[bad, &["form.cert"]], [&["form.cert"], bad]] {
            let (found, out, error) = check(&[&["--json"], files[0], files[1]].concat());
            assert_eq!((found, out, error.lines().count()), (status, recorded("form"), bad.len()));
        }
    }
}

#[test]
fn shards_add_their_union_if_they_tile() {
    let (status, out, _) = check(&["--json", "shard-2.cert", "form.cert", "shard-1.cert"]);
    let union = out.strip_prefix(&["shard-2", "form", "shard-1"].map(recorded).concat()).unwrap();
    assert_eq!((status, union.lines().count()), (0, 1));
    assert!(union.contains("from 1 to 40."), "{union}");
    assert!(check(&["shard-1.cert", "shard-2.cert"]).1.contains("the shards together, claim 1."));

    assert_eq!(check(&["--json", "shard-2.cert"]), (0, recorded("shard-2"), String::new()));
    let (status, out, error) = check(&["--json", "shard-1.cert", "shard-2.cert", "shard-2.cert"]);
    assert_eq!((status, out.lines().count()), (1, 3));
    assert!(error.contains("the shards together: rejected by rule T5"), "{error}");
    // The file that cannot be read may be the missing shard.
    let (status, _, error) = check(&["shard-1.cert", "shard-1.cert", "missing.cert"]);
    assert_eq!((status, error.lines().count()), (2, 1));
}

#[test]
fn wrong_usage_and_unreadable_files_exit_with_2() {
    for (arguments, cause) in [
        (&[][..], "no file given"),
        (&["--json"], "no file given"),
        (&["--jason", "form.cert"], "cannot use --jason"),
        (&["form.cert", "--version"], "cannot use --version"),
        (&["-h", "form.cert"], "cannot use -h"),
        (&["form.cert", "--time-limit", "soon"], "--time-limit needs"),
        (&["form.cert", "--expect"], "--expect needs a file"),
        (&["form.cert", "--expect", "missing.txt"], "missing.txt"),
        (&["--expect", "form.json", "--expect", "form.json", "form.cert"], "cannot use --expect"),
        (&["--threads", "0", "form.cert"], "--threads needs a positive number"),
        (&["--threads", "form.cert"], "--threads needs a positive number"),
        (&["form.cert", "--threads"], "--threads needs a positive number"),
        (&["form.cert", "--threads=0"], "--threads needs a positive number"),
        (&["form.cert", "--json=yes"], "cannot use --json"),
        (&["form.cert", "--csv", "--json"], "cannot use --csv with"),
        (&["form.cert", "--statements", "--csv"], "cannot use --csv with"),
        (&["form.cert", "--min-rank", "1"], "--min-rank needs --csv"),
        (&["form.cert", "--csv", "--min-rank", "-1"], "--min-rank needs a whole number"),
        (&["missing.cert"], "\"missing.cert\": cannot be read"),
        (&["."], "not a regular file"),
        (&["--", "--json"], "\"--json\": cannot be read"),
    ] {
        let (status, out, error) = check(arguments);
        assert_eq!((status, &*out), (2, ""), "{arguments:?}");
        assert!(error.starts_with("check: ") && error.contains(cause), "{arguments:?}: {error}");
    }
}

#[test]
fn the_thread_count_does_not_change_the_output() {
    for threads in ["1", "3", "1000"] {
        let printed = check(&["--json", "--threads", threads, "--", "table.cert"]);
        assert_eq!(printed, (0, recorded("table"), String::new()));
    }
}

#[test]
fn help_and_version_are_printed() {
    let version = concat!("check ", env!("CARGO_PKG_VERSION"));
    for (flag, text) in
        [("--help", "Usage:"), ("-h", "Usage:"), ("--version", version), ("-V", version)]
    {
        let (status, out, _) = check(&[flag]);
        assert!(status == 0 && out.contains(text), "{flag}: {out}");
    }
}

#[test]
fn output_that_cannot_be_written_is_a_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_check"));
    let output = command.arg(frozen().join("form.cert")).stdout(writer).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(output.stderr, b"", "a closed pipe needs no message");

    let full = fs::File::options().write(true).open("/dev/full");
    if let Ok(full) = full {
        let output = command.stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8(output.stderr).unwrap().contains("cannot write the output"));
    }
}

#[test]
fn each_file_is_named_by_its_sha256() {
    // From `sha256sum`.
    let digest = "09967e18dc7d61e07a79fcab6c653dab511f0feb942e200c92b7a7776462aaea";
    let text = check(&["orbits.cert"]).1;
    assert!(text.starts_with(&format!("SHA-256 {digest} \"orbits.cert\"\nVerified")), "{text}");
    assert_eq!(text.matches("SHA-256").count(), 1);
    assert_eq!(check(&["shard-1.cert", "shard-2.cert"]).1.matches("SHA-256").count(), 2);
}

#[test]
fn only_the_plain_report_of_version_1_adds_conventions() {
    let has_them =
        |arguments: &[&str]| check(arguments).1.contains("\nConventions: forms are binary cubic");
    let saved = scratch("form.txt", check(&["--statements", "form.cert"]).1.as_bytes());
    assert!(has_them(&["form.cert"]) && !has_them(&["--statements", "form.cert"]));
    assert!(!has_them(&["--expect", &saved, "form.cert"]));
    assert!(!has_them(&[&renewed("no-conventions.cert", "form.cert")]));
}

#[test]
fn quiet_prints_only_failures() {
    assert_eq!(check(&["--quiet", "--json", "form.cert"]), (0, String::new(), String::new()));
    let (status, out, error) = check(&["-q", "form.cert", &forged("quiet.cert")]);
    assert!(status == 1 && out.is_empty() && error.contains("rule F1"), "{error}");
}

/// A far segment of a table takes minutes to list, and is wrong.
fn slow(name: &str) -> String {
    let range = [999_999_999_000, 1_000_000_000_000];
    altered(name, "shard-1.cert", |record, writer| {
        match record {
            Record::Table(table) => {
                *table = Table { part: range, whole: range, scope: Scope::Discriminants(false) };
            }
            Record::Segment(segment) => (segment.last, segment.forms) = (range[1], Vec::new()),
            _ => {}
        }
        writer.write(record).unwrap();
    })
}

#[test]
fn the_time_limit_ends_all_work_and_keeps_earlier_verdicts() {
    let (slow, forged) = (slow("slow.cert"), forged("before-slow.cert"));
    let (status, out, error) = check(&["--time-limit=0", &slow, &slow, "form.cert"]);
    assert!(status == 3 && out.is_empty() && error.contains("--time-limit"), "{error}");
    assert_eq!(error.lines().count(), 1);
    assert_eq!(check(&["--time-limit", "3", &forged, &slow]).0, 1);
}

#[test]
fn output_too_long_to_hold_comes_whole_and_only_from_a_right_file() {
    let many = |name, is_right: bool| {
        altered(name, "large-prime.cert", |record, writer| {
            writer.write(record).unwrap();
            let Record::Field(_) = record else { return };
            let mut claim = last_record("form.cert");
            (0..70_000).for_each(|_| writer.write(&claim).unwrap());
            if let Record::Form(form) = &mut claim {
                form.projective = is_right;
            }
            writer.write(&claim).unwrap();
        })
    };
    let (status, out, _) = check(&[&many("long.cert", true)]);
    assert!(status == 0 && out.len() > 1 << 25 && out.starts_with("SHA-256"));
    assert_eq!(out.matches("\nVerified: ").count(), 70_002);
    assert_eq!(check(&[&many("long-and-wrong.cert", false)]).1, "");
}

fn last_record(name: &str) -> Record {
    let bytes = fs::read(frozen().join(name)).unwrap();
    let mut reader = Reader::new(&bytes[..], bytes.len().try_into().unwrap());
    std::iter::from_fn(|| reader.read().unwrap()).last().unwrap()
}

/// Linux gives this the type of a regular file, and fails to read its first bytes.
#[cfg(target_os = "linux")]
#[test]
fn a_file_that_fails_as_it_is_read_is_unusable_and_not_rejected() {
    let (status, _, error) = check(&["/proc/self/mem"]);
    assert!(status == 2 && error.contains("cannot be read"), "{error}");
}
