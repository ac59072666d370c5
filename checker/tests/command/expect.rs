//! `--expect`, with statements and with rows.

use crate::support::*;

#[test]
fn the_statements_must_be_exactly_those_expected() {
    let files = ["form.cert", "shard-1.cert", "shard-2.cert"];
    let saved = check(&[&["--statements"], &files[..]].concat()).1;
    assert!(
        saved.starts_with("Let K")
            && saved.contains("from 1 to 40.")
            && !saved.contains("Verified")
    );
    let expect = |text: &str, files: &[&str]| {
        let (status, _, error) =
            check(&[&["--expect", &scratch("expected.txt", text.as_bytes())], files].concat());
        (status, error)
    };
    for same in [saved.clone(), format!("\u{feff}{}\r\n", saved.replace('\n', " \r\n"))] {
        assert_eq!(expect(&same, &files), (0, String::new()));
    }
    for (text, files, cause) in [
        (saved.replace("from 1 to 40", "from 1 to 41"), &files[..], "from 1 to 41"),
        (String::new(), &files, "expected: the end"),
        (saved.clone() + "the end", &files, "verified: the end"),
        (saved.clone(), &files[..2], "verified: the end"),
        (saved.clone(), &[files[1], files[2], files[0]], "not as expected"),
    ] {
        let (status, error) = expect(&text, files);
        assert!(status == 1 && error.contains(cause), "{error}");
    }
    assert_eq!(expect(&saved, &["missing.cert"]).0, 2);
}

#[test]
fn statements_of_version_2_are_counted_and_a_mismatch_names_its_claim_and_ring() {
    let file = renewed("expect-orbits.cert", "orbits.cert");
    let saved = check(&["--statements", &file]).1;
    let utf16: Vec<_> =
        "\u{feff}".encode_utf16().chain(saved.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let (status, _, error) = check(&["--expect", &scratch("utf16.txt", &utf16), &file]);
    assert_eq!((status, &*error), (0, "check: 2 statements match what was expected\n"));

    let wrong = scratch("wrong.txt", saved.replace("orbit 3:", "orbit 4:").as_bytes());
    let (status, _, error) = check(&["--expect", &wrong, &file]);
    assert!(status == 1 && error.contains("claim 2: ") && error.contains("Δ = -23"), "{error}");
}

/// PARI/GP gives the class groups [9, 3], [3, 3] and [3].
const RINGS: [&str; 3] =
    ["class-group.cert", "class-group-with-a-conductor.cert", "class-group-with-a-radicand.cert"];

fn rows(name: &str, text: &str, files: &[&str]) -> (i32, String) {
    let flag = format!("--expect={}", scratch(name, text.as_bytes()));
    let (status, _, error) = check(&[&[&*flag], files].concat());
    (status, error)
}

#[test]
fn rows_match_however_they_were_saved() {
    let printed = check(&[&["--csv"], &RINGS[..]].concat()).1;
    for text in [
        &printed,
        "disc,rank\n-3299,2\n-972,2\n148,1",
        "rank\n2\n2\n1\n",
        "\u{feff}Rank;Disc;\r\n1;148;\r\n2;−972;\r\n;;\r\n2;-3299;\r\n",
        "sep=\t\rTable 1\r\rradicand\tconductor\trank\r-3\t(18)\t2\r37\t2\t1\r-3299\t1\t2\r",
        ",field,disc,maximal,rank\n0,,-3299.0,TRUE,2.0\n1,Q,\"-972\",False, 2\n# real\n2,QQ,148,false,1",
        "disc,rank\n-3299,2\ndisc,rank\n-972,2\n148,1\n",
    ] {
        let matched = "check: 3 rows match what was expected\n";
        let (status, error) = rows("saved.csv", text, &RINGS);
        assert!(status == 0 && error.ends_with(matched), "{text}: {error}");
    }
    let text = "field,ideal,rank\ny^2+5,\"(7,y+3)\",1";
    assert_eq!(rows("rows.txt", text, &["class-group-over-a-number-ring.cert"]).0, 0);
}

#[test]
fn a_row_too_many_too_few_or_different_fails_and_is_named() {
    for (text, causes) in [
        (
            "disc,rank\n-3299,2\n-972,3\n148,1",
            &["conductor.cert\", claim 1", "disc -972", "line 3"][..],
        ),
        ("disc,rank\n-3299,2\n148,1", &["disc -972", "no line is left"]),
        (
            "disc,rank\n-3299,2\n-972,2\n148,1\n-23,1",
            &["no claim proves expected line 5: disc -23"],
        ),
        ("disc,rank\n-3299,2\n-972,2\n148,1\n148,1", &["line 5"]),
        ("disc,rank\n-3299,2\n-972,\n148,1", &["line 3"]),
        ("rank\n2\n1\n2", &["disc -972", "line 3 has rank 1"]),
        ("disc,assumes\n-3299,GRH\n-972,\n148,", &["disc -3299"]),
        ("disc,rank,by\n-3299,2,\n-972,2,\n148,1,Sch\\\"afer\n-31,7,Sch\\\"afer", &["line 5"]),
        ("disc,rank\n-3299,2\n-9 72,2\n148,1", &["no line is left"]),
        ("disc,rank\n", &["no line is left"]),
        ("", &["no line is left"]),
    ] {
        let (status, error) = rows("different.csv", text, &RINGS);
        assert!(status == 1 && causes.iter().all(|it| error.contains(it)), "{text}: {error}");
    }
    let (status, error) = rows("none.csv", "disc,rank\n", &["form.cert"]);
    assert!(status == 1 && error.contains("no rows"), "{error}");
}

#[test]
fn a_lower_bound_does_not_pass_for_a_rank() {
    assert_eq!(rows("exact.csv", "disc,rank\n-23,1", &["lower-bound.cert"]).0, 1);
    assert_eq!(rows("bound.csv", "disc,rank\n-23,>=1", &["lower-bound.cert"]).0, 0);
    assert_eq!(rows("bound.csv", "disc,conductor,rank\n-23,1,>=1", &["lower-bound.cert"]).0, 1);
}

#[test]
fn the_rows_of_a_table_are_exactly_those_from_the_least_rank_on() {
    let table = ["table.cert", "--min-rank=1"];
    assert_eq!(rows("table.csv", "disc\n-23\n-31\n-44\n-59", &table).0, 0);
    assert_eq!(rows("table.csv", "disc\n-23\n-31\n-59", &table).0, 1);
}

#[test]
fn what_is_not_compared_is_said() {
    let file = ["class-group-with-a-conductor.cert"];
    let (status, error) = rows("label.csv", "label,disc,rank\n\"a, \"\"b\"\"\",-972,2", &file);
    assert!(status == 0 && error.contains("the column \"label\" is not verified"), "{error}");
    for (text, file, said) in [
        ("radicand,rank\n-3,2", file[0], "leave out their conductor"),
        ("-31,7\ndisc,rank\n-972,2", file[0], "above the header are not verified"),
        ("disc,rank,\n-972,2,99", file[0], "the column \"\" is not verified"),
        ("disc,rank\n-653329427,4", CONDITIONAL, "leave out their assumes"),
        ("base,disc,rank\nGF(2)[t],1,1", "class-group-over-f2.cert", "leave out their poly"),
        ("disc,conductor\n-8/7y+59/7,1", "class-group-over-a-number-ring.cert", "their ideal"),
    ] {
        let (status, error) = rows("unsaid.csv", text, &["--assume-grh", file]);
        assert!(status == 0 && error.contains(said), "{text}: {error}");
    }
    for (text, cause) in [
        ("disc,rnak\n-972,2", "\"rnak\" is no column"),
        ("D,rank\n-4,2", "\"d\" is no column"),
        ("disc,\n-972,7", "\"\" is no column"),
        ("rank,rank\n2,2", "comes twice"),
        ("disc,rank\n-972,2,3", "line 2"),
        ("disc,rank\n-972,2\n\"-23,1", "line 3"),
        ("-972,2", "no line names a column"),
    ] {
        let (status, error) = rows("unusable.csv", text, &file);
        assert!(status == 2 && error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn only_what_is_left_out_is_said() {
    let (order, field) = ("class-group-with-a-conductor.cert", "version-2-ray-class-group.cert");
    for (text, file, left_out) in [
        ("disc,rank\n-972,2", order, &[][..]),
        ("radicand,conductor,rank\n-3,18,2", order, &[]),
        ("conductor,rank\n18,2", order, &["disc"]),
        ("rank\n2", order, &["conductor", "disc"]),
        ("base,poly,rank\nGF(2)[t],x^2 + x + t^3 + t^2 + t + 1,1", "class-group-over-f2.cert", &[]),
        ("field,disc,rank\ny^2+23,,2", field, &["conductor"]),
    ] {
        let warning =
            |it| format!("check: warning: the expected rows leave out their {it}; see --csv\n");
        let warnings: String = left_out.iter().map(warning).collect();
        let said = warnings + "check: 1 row matches what was expected\n";
        assert_eq!(rows("said.csv", text, &[file]), (0, said), "{text}");
    }
    assert_eq!(rows("said.csv", "disc,rank\n-972,2", &[order, "--quiet"]), (0, String::new()));
}

#[test]
fn rows_may_be_in_big_endian_utf_16() {
    let text = "\u{feff}disc,rank\n-3299,2".encode_utf16().flat_map(u16::to_be_bytes);
    let file = scratch("big-endian.csv", &Vec::from_iter(text));
    assert_eq!(check(&["--expect", &file, RINGS[0]]).0, 0);
}

#[test]
fn the_rows_of_tables_name_their_orders() {
    let text = "radicand,conductor,maximal\n-59,1,true\n-11,2,false\n-31,1,true\n-23,1,true";
    assert_eq!(rows("orders.csv", text, &["table.cert", "--min-rank=1"]).0, 0);
    // A table states 3-ranks alone, even where they are 0.
    let text = format!("rank,sylow\n{}", "0,\n".repeat(6));
    assert_eq!(rows("ranks.csv", &text, &["table-over-a-number-ring.cert"]).0, 0);
}
