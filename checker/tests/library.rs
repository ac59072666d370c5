//! What the library offers that no certificate shows.
#![cfg(test)]

use cubicert_checker::{Failure, Finding, Options, Rule, Statement, verify, verify_each};
use std::{collections::BTreeSet, fs::File, io, io::Read};

#[test]
fn each_rule_has_a_number_of_its_own() {
    let numbers: BTreeSet<_> = Rule::ALL.iter().map(|rule| rule.number()).collect();
    assert_eq!((numbers.len(), Rule::NormIsCube.number()), (Rule::ALL.len(), "Q6"));
}

#[test]
fn an_input_that_fails_is_unreadable_and_not_rejected() {
    let write_only = File::create(format!("{}/write-only", env!("CARGO_TARGET_TMPDIR"))).unwrap();
    let refusal = verify(write_only, 99, &Options::default()).unwrap_err();
    assert!(matches!(refusal.failure, Failure::Unreadable(_)), "{refusal}");
}

#[test]
fn findings_come_in_order_and_rows_only_when_asked_for() {
    let bytes = include_bytes!("../../tests/frozen/table.cert");
    let findings = |rows_from_rank| {
        let (mut options, mut found) = (Options::default(), Vec::new());
        options.rows_from_rank = rows_from_rank;
        let take = |finding| match finding {
            Finding::Row(row) => found.push(row.get("disc").to_string()),
            _ => found.push("statement".into()),
        };
        verify_each(&bytes[..], bytes.len().try_into().unwrap(), &options, take).unwrap();
        found
    };
    assert_eq!(findings(None), ["statement"]);
    // The orders of class number 3, down to −60: OEIS A006203, and −44.
    assert_eq!(findings(Some(1)), ["-59", "-44", "-31", "-23", "statement"]);
}

#[test]
fn a_statement_keeps_the_marker_traits_of_release_1() {
    fn is_clone<T: Clone + Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>(
        it: &T,
    ) -> T {
        it.clone()
    }
    let bytes = include_bytes!("../../tests/frozen/form.cert");
    let all = verify(&bytes[..], bytes.len().try_into().unwrap(), &Options::default()).unwrap();
    assert_eq!(is_clone::<Statement>(&all[0]).json(), all[0].json());
}

#[test]
fn a_sound_file_that_fails_once_midway_is_unreadable_and_not_rejected() {
    struct Flaky(bool);
    impl Read for Flaky {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            if std::mem::take(&mut self.0) { Err(io::Error::other("once")) } else { Ok(0) }
        }
    }
    let bytes = include_bytes!("../../tests/frozen/form.cert");
    let input = bytes[..20].chain(Flaky(true)).chain(&bytes[20..]);
    let refusal = verify(input, bytes.len().try_into().unwrap(), &Options::default()).unwrap_err();
    assert_eq!(refusal.to_string(), "claim 1: cannot be read: once");
}

#[test]
fn a_union_of_shards_names_no_file() {
    let bytes = include_bytes!("../../tests/frozen/version-2-class-group-in-shards.cert");
    let shards = verify(&bytes[..], bytes.len().try_into().unwrap(), &Options::default()).unwrap();
    let unions = cubicert_checker::join_shards(&shards).unwrap();
    assert_eq!((shards[0].sha256.len(), unions.len(), &*unions[0].sha256), (64, 1, ""));
}
