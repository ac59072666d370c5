//! `--input`. Ranks are from `quadclassunit` in PARI/GP 2.15.2.

use crate::list_run::Run;
use cubicert_certs::Record;
use cubicert_tests::{records, run};
use serde_json::Value;

const CLEAN: &str = "field,ideal,disc,note\n,,-3299,a\ny^2+5,\"(2, y+1)\",74*y+10,b\nQ,1,-47,c\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_list_as_people_save_it_gives_the_same_certificate() {
    let clean = Run::of("class-group", CLEAN);
    let ranks = clean.keys("rank");
    assert_eq!((clean.code, ranks.len(), &ranks[0], &ranks[2]), (Some(0), 3, &2.into(), &0.into()));
    let separated = |separator| CLEAN.replace(", ", "@").replace(',', separator).replace('@', ", ");
    let marked = format!("\u{feff}{}", separated("\t").replace('\n', "\r\n"));
    let texts = [
        marked.clone(),
        CLEAN.replace('\n', "\r"),
        separated(";").replace('"', ""),
        separated(" , "),
        format!("sep=;\n{}", separated(";")),
        CLEAN.replace('"', ""),
        CLEAN.replace("field,ideal,disc", "FIELD, --Ideal ,Discriminant"),
        CLEAN.replace('\n', ",,\n,,,\n\n# a comment\n"),
        format!("Orders for Table 2, draft\n\nField\n{CLEAN}"),
        CLEAN.replace("\nQ", "\nfield,ideal,disc,note\nQ"),
        CLEAN.replace(",a\n", ",\"two\nlines, \"\"quoted\"\"\"\n"),
        CLEAN.replace("-3299", "\"=\"\"-3299\"\"\"").replace("-47", "'−47"),
        CLEAN.replace("note", "group"),
    ];
    let encoded = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        [CLEAN.trim_end().as_bytes(), b"\xe9"].concat(),
    ];
    for list in texts.map(String::into_bytes).into_iter().chain(encoded) {
        let (other, list) = (Run::of("class-group", &list), String::from_utf8_lossy(&list));
        assert!(
            other.code == Some(0) && other.certificate == clean.certificate,
            "{list}{}",
            other.text
        );
    }
}

#[test]
fn a_bare_list_needs_no_header() {
    for list in [
        "-23\n-3299\n-47",
        "Some small fields\n-23,\n\n\"-3299\"\n-47;;\n",
        "-23 -3299 -47\n",
        "```\nsep=,\n-２３\n-3299\n-47\n```",
        "[-23, -3299,\n -47]\n",
        "Δ\n-23\n-3299\n-47\n",
    ] {
        let run = Run::of("class-group", list);
        assert_eq!(
            (run.code, run.keys("rank")),
            (Some(0), [1, 2, 0].map(Value::from).into()),
            "{list}"
        );
    }
    assert_eq!(Run::of("form", "1, 1, -1, -2\n[1,0,0,1]\n").keys("disc"), ["-23", "1"]);
}

/// y² = t³ + t + 1 has the group Z/9 over F₅ and Z/5 over F₇ (`ellgroup`).
#[test]
fn rows_with_one_field_and_two_bases_have_two_rings() {
    let list = "base,poly\nF5[t],x^2 = t^3 + t + 1\n,x^2 - (t³ + t + 1)\nZ,x^2-x+6\n";
    assert_eq!(Run::of("class-group --base 'F7[t]'", list).keys("rank"), [1, 0, 1]);
}

#[test]
fn flags_are_defaults() {
    let run = Run::of("class-group --disc -3299", "radicand,n\n-23,1\n,2\n");
    assert_eq!(run.keys("rank"), [1, 2]);
}

#[test]
fn a_bad_row_is_named_and_the_others_are_kept() {
    for (row, message) in [
        (&b"-5.39395E+12,x"[..], "-5.39395E+12 is a rounded number"),
        (b"-22,x", "no discriminant"),
        (b"-31", "this row has 1"),
        (b"-3,299,x", "this row has 3"),
        (b"\x9631,x", "neither UTF-8 nor UTF-16"),
        (b"\"-31,x", "quote"),
        (b"(229),x", "negative"),
        (b"2024-01-02,x", "is a date"),
        (b"#VALUE!,x", "spreadsheet's error"),
        (b",total", "exactly one of"),
    ] {
        let list =
            [b"disc,note\r\n-23,\"two\r\nlines\"\r\n\r\n", row, b"\r\n-3299,\"x\"\r\n"].concat();
        let run = Run::of("class-group", list);
        let line = run.text.lines().find(|line| line.starts_with("certify: line 5: "));
        assert!(line.is_some_and(|line| line.contains(message)), "{message}: {}", run.text);
        assert!(run.text.contains("Line 6: ") && run.text.contains("1 of 3 rows failed"));
        assert_eq!((run.code, run.keys("rank")), (Some(1), vec![1.into(), 2.into()]));
    }
}

#[test]
fn a_bad_row_is_left_out_of_a_joined_list() {
    let run = Run::of("classify", "form\n1,1,-1,-2\n1,1,1,1\n0,1,1,-5\n-1,1,1,-2\n");
    assert!(run.code == Some(1) && run.text.contains("line 3: the form: its discriminant is 0"));
    assert_eq!(run.keys("members"), [Value::from([1, 2, 1])]);
}

#[test]
fn a_wrong_file_is_refused_and_nothing_is_written() {
    for (list, message) in [
        ("", "has no rows"),
        ("disc\n", "has no rows"),
        ("D,rank\n-23,1\n", "none of the columns"),
        ("radicands\n-23\n", "none of the columns"),
        ("disc,Disc\n-23,-31\n", "comes twice"),
        ("-23 -1\n-31 -1\n", "several numbers"),
        ("-3,299\n", "thousands"),
        ("PK\u{3}\u{4}", "save the sheet as CSV"),
    ] {
        let run = Run::of("class-group", list);
        assert!(run.code == Some(1) && run.text.contains(message), "{list}: {}", run.text);
        assert!(run.certificate.is_empty());
    }
}

#[test]
fn a_likely_slip_gets_a_warning() {
    assert!(Run::of("class-group", "feild,disc\ny^2+5,-23\n").text.contains("did you mean field?"));
    let text = Run::of("isomorphic", "first,second\n-408368221541174000,5\n").text;
    assert!(text.contains("line 2: warning: -408368221541174000 has only zeros"), "{text}");
}

#[test]
fn rows_keep_their_order_and_bytes_on_any_number_of_threads() {
    let discs = std::iter::once(-653_329_427).chain((1..300).map(|n| 1 - 4 * n));
    let list: String = discs.map(|disc| format!("{disc}\n")).collect();
    let [one, four] = [1, 4].map(|count| Run::of(&format!("class-group --threads {count}"), &list));
    assert!(one.certificate == four.certificate && one.text == four.text);
    let ranks = four.keys("rank");
    // The rank of the first is from Bagshaw, Jacobson, Scheidler and Rollick.
    assert_eq!(
        (ranks.len(), &ranks[0], &ranks[6], &ranks[12]),
        (300, &4.into(), &1.into(), &0.into())
    );
}

#[test]
fn a_row_gives_the_certificate_of_its_command_line() {
    let script = "echo -653329427 | certify class-group --input - -o a && \
        certify class-group --disc -653329427 -o b && cmp a b";
    let (code, text) = run(tempfile::tempdir().unwrap().path(), script);
    assert_eq!(code, Some(0), "{text}");
}

#[test]
fn rows_join_only_where_they_agree_and_then_lose_their_labels() {
    let run = Run::of("classify", "field,form\nQ,1 1 -1 -2\ny^2+1,1 1 -1 -2\nQ,1 0 0 1\n");
    assert_eq!(run.keys("field"), ["Q", "y^2 + 1"]);
    assert_eq!(run.keys("members"), [Value::from([1, 2]), Value::from([1])]);

    let has_label = |list| {
        let records = records(&Run::of("classify", list).certificate);
        records.contains(&Record::Label("A".into()))
    };
    assert!(has_label("name,form\nA,1 1 -1 -2\n"));
    assert!(!has_label("name,form\nA,1 1 -1 -2\nB,1 0 0 1\n"));
}
