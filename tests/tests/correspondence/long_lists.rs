//! Lists of forms that take more than one record.

use cubicert_certs::Record;
use cubicert_kernel::Group::{General, Special};
use cubicert_kernel::{Answer, BaseRing, Claim, QuadraticRing};
use cubicert_tests::{certificate, check, json, json_lines, records, run};
use serde_json::json;
use std::collections::BTreeSet;

/// Requires the last statement and the answer to put the forms in these `orbits`, numbered from 1.
/// Returns the records.
#[track_caller]
fn assert_sorted(claim: &Claim, orbits: &[usize]) -> Vec<Record> {
    let bytes = certificate(claim);
    let statements = check(&bytes).unwrap();
    assert_eq!(statements.len(), claim.answers().len());
    assert_eq!(json(statements.last().unwrap())["members"], json!(orbits));
    let list = match claim.answer() {
        Answer::Classification(list) => list,
        Answer::Orbits(all) => all.classification,
        _ => panic!("another answer"),
    };
    assert!(list.members.iter().map(|member| member.orbit + 1).eq(orbits.iter().copied()));
    records(&bytes)
}

fn texts(forms: &[String]) -> Vec<&str> {
    forms.iter().map(String::as_str).collect()
}

/// The form at (x + ky, y).
fn shifted([a, b, c, d]: [i64; 4], k: &str) -> String {
    format!(
        "[{a}, {b} + {a}*{k}, {c} + 2*({b})*{k} + {a}*{k}^2, {d} + 3*({c})*{k} + 3*({b})*{k}^2 + {a}*{k}^3]"
    )
}

#[test]
fn many_rings_make_one_statement() {
    // The form (0, 1, 0, d) has Δ = 4d. Under GL, only a place tells d from −d.
    let form = |i: usize| format!("[0, 1, 0, {}(10^900 + {})]", ["", "-"][i % 2], i % 600 / 2);
    let forms = Vec::from_iter((0..700).map(form));
    let claim = BaseRing::integers().classify("1", General, &texts(&forms)).unwrap();
    let records = assert_sorted(&claim, &Vec::from_iter((0..700).map(|i| i % 600 + 1)));
    assert!(matches!(records.last(), Some(Record::MoreForms(..))));
}

#[test]
fn many_forms_of_one_ring_are_sorted_in_chunks() {
    // Δ = −23 has three SL-orbits, and the first two are conjugate.
    let three = [[1, 1, -1, -2], [1, -1, -1, 2], [0, 1, 1, -5]];
    let forms = Vec::from_iter((0..2100).map(|i| shifted(three[i % 3], &i.to_string())));
    let claim = BaseRing::integers().classify("1", General, &texts(&forms)).unwrap();
    assert_sorted(&claim, &Vec::from_iter((0..2100).map(|i| [1, 1, 2][i % 3])));
}

#[test]
fn the_orbits_of_one_ring_go_on_over_records() {
    // With b = 2²⁰, the forms (0, b, 2¹¹k, 3k² + n) have one Δ. They have one rational zero, so two are
    // SL-equivalent only if their c agree modulo b.
    let form = |k: usize| format!("[0, 2^20, 2^11*{k}, 3*{k}^2 + 10^3000]");
    let forms = Vec::from_iter((0..300).map(form));
    let claim = BaseRing::integers().classify("1", Special, &texts(&forms)).unwrap();
    let records = assert_sorted(&claim, &Vec::from_iter(1..=300));
    assert!(records.iter().any(|record| matches!(record, Record::MoreOrbits(_))));
}

#[test]
fn a_list_of_all_orbits_takes_many_forms() {
    let forms =
        Vec::from_iter((0..160).map(|i| shifted([0, 1, 1, -5], &format!("(10^5000 + {i})"))));
    let order = QuadraticRing::with_disc("1", "-23");
    let claim = BaseRing::integers().orbits(&order, General, &texts(&forms)).unwrap();
    assert!(matches!(assert_sorted(&claim, &[1; 160]).last(), Some(Record::MoreForms(..))));
}

#[test]
fn a_bad_row_of_a_long_list_is_left_out() {
    let folder = tempfile::tempdir().unwrap();
    let mut rows = Vec::from_iter((1..=400).map(|i| format!("[1, 0, {i}, 10^900]")));
    rows[300] = "[1, 2, 1, 0]".into();
    std::fs::write(folder.path().join("forms.txt"), rows.join("\n")).unwrap();
    let (code, text) =
        run(folder.path(), "certify classify --plain --input forms.txt -o a.cert > /dev/null");
    assert!(code == Some(1) && text.contains("line 301: ") && text.contains("1 of 400"), "{text}");
    let both = json_lines(folder.path(), "check --json a.cert; certify show --format json a.cert");
    assert_eq!(both.len(), 2);
    assert!(both.iter().all(|claim| claim["orbits"] == 399 && claim["plain"] == true));
}

/// The forms (0, 2²⁴, 2¹³k, 3k² + 1) are in distinct orbits of one ring, as above. There are too many for
/// the chunks to halve their number, or for memory to hold them.
#[test]
fn a_ring_may_have_more_orbits_than_a_chunk_has_forms() {
    let form = |i: usize| {
        let k = (i % 2200) as i64;
        shifted([0, 1 << 24, k << 13, 3 * k * k + 1], &(i / 2200).to_string())
    };
    let forms = Vec::from_iter((0..2300).map(form));
    let claim = BaseRing::integers().classify("1", Special, &texts(&forms)).unwrap();
    assert_sorted(&claim, &Vec::from_iter((0..2300).map(|i| i % 2200 + 1)));
}

/// Each form waits for those before it, whose rings are sorted later than its own.
#[test]
fn interleaved_rings_keep_the_order_of_their_forms() {
    // The discriminant of (0, 1, 0, d) is 4d.
    let form = |i: usize| shifted([0, 1, 0, 1 + (i % 4200) as i64], &(i / 4200).to_string());
    let forms = Vec::from_iter((0..4500).map(form));
    let claim = BaseRing::integers().classify("1", Special, &texts(&forms)).unwrap();
    assert_sorted(&claim, &Vec::from_iter((0..4500).map(|i| i % 4200 + 1)));
}

#[test]
fn a_long_list_over_polynomials_is_sorted() {
    // These have Δ = 4t and 4(t + 1).
    let form = |i: usize| {
        let k = format!("({}*t^2 + {}*t + w)", i % 5, i / 5 % 5);
        format!("[0, 1, 2*{k}, t + {} + 3*{k}^2]", usize::from(i % 100 == 1))
    };
    let forms = Vec::from_iter((0..2100).map(form));
    let ring = BaseRing::over("F25[t]", None).unwrap();
    let claim = ring.classify("1", Special, &texts(&forms)).unwrap();
    assert_sorted(&claim, &Vec::from_iter((0..2100).map(|i| 1 + usize::from(i % 100 == 1))));
}

/// Its records, its summary and its readings each outgrow what is kept in memory.
#[test]
fn a_list_goes_through_temporary_files_and_leaves_none() {
    let folder = tempfile::tempdir().unwrap();
    let rows = Vec::from_iter((0..500).map(|i| format!("[0, 1, 0, 10^9000 + {}]", i % 499)));
    std::fs::write(folder.path().join("forms.txt"), rows.join("\n")).unwrap();
    let names = || {
        let entries = std::fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name());
        Vec::from_iter(BTreeSet::from_iter(entries))
    };
    let classify = "certify classify --group sl --input forms.txt -o a.cert";

    let (code, text) = run(folder.path(), &format!("TMPDIR=missing {classify}"));
    assert!(code == Some(1) && text.contains("temporary files in missing"), "{text}");
    assert_eq!(names(), ["forms.txt"]);

    let (code, text) = run(folder.path(), &format!("TMPDIR=. {classify} 2> /dev/null"));
    assert_eq!((code, names()), (Some(0), vec!["a.cert".into(), "forms.txt".into()]));
    let lines = Vec::from_iter(text.lines());
    let form = |i: usize| format!("[0, 1, 0, 1{:09000}]", i % 499);
    let orbits = (0..499).map(|i| format!("  {}: {}", i + 1, form(i)));
    let members = (0..500).map(|i| format!("{} is in orbit {}", form(i), i % 499 + 1));
    assert_eq!((lines[0], lines.len()), ("Line 1: Orbits under SL(R⊕𝔞): 499", 1500));
    assert!(orbits.chain(members).eq(lines[1..1000].iter().copied()));
    assert!((0..500).all(|i| lines[1000 + i].starts_with(&format!("Read {} as ", form(i)))));

    let (_, shown) = run(folder.path(), "certify show a.cert");
    assert!(shown.lines().skip(3).eq(lines[1..1000].iter().copied()));
}
