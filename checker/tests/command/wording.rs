//! The words, keys and rows of version 2.

use crate::support::*;
use cubicert_certs::Record;
use std::fs;

/// The frozen files of version 1.
fn names() -> Vec<String> {
    let names = fs::read_dir(frozen()).unwrap().map(|it| it.unwrap().file_name().into_string());
    let names = names.map(Result::unwrap).filter(|name| !name.starts_with("version-"));
    names.filter(|name| name.ends_with(".cert")).collect()
}

fn printed(format: &str, path: &str) -> String {
    let (status, out, error) = check(&["--assume-grh", format, path]);
    assert_eq!(status, 0, "{path}: {error}");
    out
}

#[test]
fn every_key_of_version_1_keeps_its_value() {
    for name in names() {
        let new = printed("--json", &renewed("keys.cert", &name));
        for (old, new) in recorded(&name).lines().zip(new.lines()) {
            let keys = |line: &str| line.split_once("\",\"assumes\"").unwrap().1.to_string();
            assert!(keys(new).starts_with(keys(old).trim_end_matches('}')), "{old}\n{new}");
            assert!(new.contains("\"base\":"), "{new}");
        }
    }
}

#[test]
fn no_theorem_has_the_shorthand_of_version_1() {
    for name in names() {
        let text = printed("--statements", &renewed("shorthand.cert", &name));
        for shorthand in ["(s)", "rank + ", "(0)ξ", "(1)ξ", "V_𝔞", "Let ", " 1 orbits"] {
            assert!(!text.contains(shorthand), "{shorthand} in {text}");
        }
        assert_eq!(text.contains("inary cubic form"), text.contains("−1/27"), "{text}");
        assert_eq!(text.contains("inary cubic form"), text.contains("+ 3bX²Y + 3cXY²"), "{text}");
        assert!(text.contains("fractional ideal") || !text.contains('𝔞'), "{text}");
        let opening = text.lines().next().unwrap();
        assert!(!name.starts_with("class-group") || opening.contains("rank exactly"), "{text}");
        assert_eq!(opening.contains("assuming GRH"), name.contains("grh"), "{text}");
    }
}

/// A lower-case letter that stands alone is a symbol, unless it is the article.
#[test]
fn no_symbol_is_also_the_generator() {
    for name in names() {
        let named = |letter: u8| {
            let file = altered("letter.cert", &name, |record, writer| {
                if let Record::Field(field) = record {
                    field.letter = letter;
                }
                writer.write(record).unwrap();
            });
            printed("--statements", &file)
        };
        let usual = named(b'y');
        if !usual.contains("[y]") {
            continue;
        }
        let count = |text: &str, letter: u8| {
            let words = text.split(|it: char| !it.is_ascii_lowercase());
            words.filter(|word| word.as_bytes() == [letter]).count()
        };
        let articles = usual.matches(" a ").count() - usual.matches(" a ∈").count();
        // Capitalized words such as "At" and "Cl" leave a letter that is no symbol.
        let usual_words = |text: &str| {
            text.replace("At ", "")
                .replace("Cl", "")
                .replace("It ", "")
                .replace("No ", "")
                .replace("By ", "")
        };
        for letter in b'a'..=b'z' {
            let due = count(&usual_words(&usual), b'y') + if letter == b'a' { articles } else { 0 };
            let text = usual_words(&named(letter));
            assert_eq!(count(&text, letter), due, "{}: {text}", char::from(letter));
        }
    }
}

#[test]
fn json_tells_a_shard_from_a_union_and_counts_by_sign() {
    let shards = [renewed("first.cert", "shard-1.cert"), "shard-2.cert".into()];
    let out = check(&["--json", &shards[0], &shards[1]]).1;
    let lines: Vec<_> = out.lines().collect();
    assert!(
        lines[0].contains(r#""range":[1, 20],"table_range":[1, 40],"shard":true,"union":false"#)
    );
    assert!(
        lines[2].contains(r#""range":[1, 40],"table_range":[1, 40],"shard":false,"union":true"#)
    );

    // There are 21 imaginary and 18 real quadratic fields with |Δ| ≤ 60: OEIS A003657 and A003658.
    let table = renewed("signs.cert", "table.cert");
    let (json, text) = (printed("--json", &table), printed("--statements", &table));
    assert!(json.contains(r#"{"signature":[0, 1],"rings":30,"maximal_rings":21,"#), "{json}");
    assert!(json.contains(r#"{"signature":[2, 0],"rings":23,"maximal_rings":18,"#), "{json}");
    assert!(text.contains("Δ < 0, 21 maximal orders: 18 of rank 0, 3 of rank 1"), "{text}");
}

#[test]
fn csv_has_one_header_and_a_line_for_each_ring_of_a_right_file() {
    let files =
        ["class-group-with-a-conductor.cert", "form.cert", CONDITIONAL, "class-group-over-f2.cert"];
    let out = check(&[&["--csv", "--assume-grh"], &files[..]].concat()).1;
    let lines: Vec<_> = out.lines().collect();
    assert!(lines[0].starts_with("field,ideal,disc,radicand,conductor,rank,maximal,assumes,"));
    assert!(lines[1].starts_with("Q,1,-972,-3,18,2,false,,Z,"));
    assert!(lines[2].starts_with("Q,1,-653329427,-653329427,1,4,true,GRH,Z,"));
    assert!(lines[3].starts_with(",1,1,,1,1,true,,GF(2)[t],,x^2 + x + t^3 + t^2 + t + 1"));
    assert_eq!(lines.len(), 4);

    let rows = |arguments: &[&str]| check(&[&["--csv"], arguments].concat()).1.lines().count() - 1;
    assert_eq!([rows(&["table.cert"]), rows(&["table-over-a-number-ring.cert"])], [53, 6]);
    assert_eq!(rows(&["--min-rank", "2", "table.cert", "class-group.cert", "lower-bound.cert"]), 1);
    let wrong_at_the_end = altered("late.cert", "table.cert", |record, writer| {
        if let Record::Segment(segment) = record {
            segment.tally.orbits[1] += u64::from(segment.last > 0);
        }
        writer.write(record).unwrap();
    });
    assert_eq!(rows(&[&wrong_at_the_end]), 0);
}
