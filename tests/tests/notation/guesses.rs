//! Where one layout of a job list ends and another begins. Ranks are from PARI/GP 2.15.2.

use crate::list_run::Run;
use cubicert_tests::run;

const OVER_Q_I: &str = "class-group --field 'y^2+1' --column 1=radicand";

#[test]
fn a_chosen_column_tells_a_table_from_a_run_of_values() {
    Run::of("class-group --column 2=disc", "7 -23\n").proves(&[1]);
    Run::of("class-group --column 2=disc", "A;-23\nB;-47\n").proves(&[1, 0]);
    Run::of("class-group --column 1=disc", "-23 -3299\n").proves(&[1, 2]);
    Run::of("class-group --column 1=disc", "-23, -3299,\n-47\n").proves(&[1, 2, 0]);
    let run = Run::of("class-group --column 1=radicand", "1 -23\n2 -47\n");
    assert_eq!(run.keys("radicand"), ["1", "2"]);
}

#[test]
fn one_row_of_several_numbers_makes_no_table() {
    let run = Run::of("class-group", "-3 -4\n-23\n");
    assert_eq!(run.says("line 1: ").keys("disc"), ["-23"]);
}

#[test]
fn a_comma_between_digits_parts_only_numbers_of_one_length() {
    assert_eq!(Run::of("class-group", "229,257,\n316\n").keys("disc"), ["229", "257", "316"]);
    assert_eq!(Run::of("class-group", "-3,299,\n-23\n").says("thousands").keys("disc"), ["-23"]);
}

#[test]
fn a_b_file_counts_up_from_its_start_or_has_its_name() {
    for list in ["1 -23\n5 -47\n", "5 -23\n6 -47\n"] {
        Run::of("class-group", list).refuses().says("several numbers");
    }
    let folder = tempfile::tempdir().unwrap();
    for (name, code) in [("b269318.txt", 0), ("b12.txt", 1), ("bestone.txt", 1)] {
        std::fs::write(folder.path().join(name), "5 -23\n6 -47\n").unwrap();
        let (status, text) = run(folder.path(), &format!("certify class-group --input {name}"));
        assert_eq!(status, Some(code), "{text}");
    }
}

#[test]
fn a_first_value_with_letters_is_no_title_and_no_header() {
    for first in ["y", "y - 2 y - 3", "y(y)(y)(y)"] {
        assert_eq!(Run::of(OVER_Q_I, format!("{first}\ny + 2\n")).keys("rank").len(), 2, "{first}");
    }
    let run = Run::of("class-group", "(23)\n-23\n");
    assert_eq!(run.says("line 1: ").says("spreadsheet's negative").keys("disc"), ["-23"]);
}

#[test]
fn a_list_is_not_understood_if_most_of_several_rows_are_no_values() {
    Run::of("class-group", "-23\n1y\n2y\n-47\n3y\n").refuses().says("3 of its 5 rows");
    Run::of("class-group", "-23\n1+[\n2+[\n").refuses().says("standard input is not understood");
    for list in ["1:2\n3:4\n", "1+apple\n2+apple\n", "1+banana\n2+banana\n"] {
        Run::of(OVER_Q_I, list).refuses().says("is not understood");
    }
    for list in ["-23\n1y\n2y\n-47\n", "disc\n-23\n1y\n2y\n3y\n-47\n"] {
        assert_eq!(Run::of("class-group", list).keys("disc"), ["-23", "-47"]);
    }
    Run::of("class-group", "1y\n").says("line 1: the discriminant: unknown letter y");
    assert_eq!(Run::of("class-group", "-4e2\n-3e2\n").keys("disc"), ["-400", "-300"]);
    assert_eq!(Run::of(OVER_Q_I, "2+sqrt(-1)\n3+sqrt(-1)\n").keys("rank").len(), 2);
}

#[test]
fn a_comment_names_the_columns_only_if_the_rows_fit_it() {
    for list in [
        "# [Label, Polynomial]\n-23\n-47\n",
        "# [Values]\n-23\n-47\n",
        "# [a, b]\ndisc\tnote\n-23\tx\n-47\ty\n",
        "# [disc, h]\n[[-23, 3], [-47, 5]]\n",
    ] {
        Run::of("class-group", list).proves(&[1, 0]);
    }
}

#[test]
fn any_known_name_marks_the_header_below_a_caption() {
    for (command, sheet, disc) in [
        ("class-group", "discriminant,h/3\n-23,1\n", "-23"),
        ("class-group", "coeffs,h/3\n\"[6, -1, 1]\",1\n", "-23"),
        ("class-group --column d=disc", "D,h/3\n-23,1\n", "-23"),
        ("form", "a,b,c,d\n1,1,-1,-2\n", "-23"),
    ] {
        assert_eq!(Run::of(command, format!("Table 2:\n{sheet}")).keys("disc"), [disc], "{sheet}");
    }
    Run::of("class-group", "Discriminants\n-23 -47\n").proves(&[1, 0]);
}

#[test]
fn a_value_above_the_header_is_a_bad_row() {
    let run = Run::of("class-group", "-47\ndisc\n-23\n");
    assert_eq!(run.says("line 1: it is above the header").keys("disc"), ["-23"]);
    Run::of("class-group", "2024-01-02\n# 1\ndisc\n-23\n").proves(&[1]);
}

#[test]
fn a_number_sign_starts_a_row_only_under_a_column_that_is_ignored() {
    Run::of("class-group", "no,disc\n#3,-23\n").proves(&[1]);
    Run::of("class-group", "disc,note\n#3 is left out\n-23,x\n").proves(&[1]);
}

#[test]
fn a_row_is_read_as_csv_before_its_brackets_count() {
    Run::of("class-group", "name,disc\n(a,-23\n").proves(&[1]);
    Run::of("class-group", "disc,note\n-23,Cl = [3]\n").proves(&[1]);
    let run = Run::of("class-group", "disc,note\n-23,a,b\n-31\n-47,c\n-59,d\n");
    run.says("this row has 3; put a value with commas in double quotes").says("this row has 1\n");
}

#[test]
fn a_quoted_cell_has_at_most_100_lines() {
    let list = |lines: usize| format!("disc,note\n-23,\"{}\"\n", "\n".repeat(lines - 1));
    Run::of("class-group", list(100)).proves(&[1]);
    Run::of("class-group", list(101)).says("line 2: a quote does not close its cell");
}

#[test]
fn a_comment_ends_where_its_system_ends_it() {
    for list in ["[-23,\n//none\n-47]", "[-46 //2, -47]", "[-23, /* not closed 5\n-47]"] {
        assert_eq!(Run::of("class-group", list).keys("disc"), ["-23", "-47"], "{list}");
    }
}

#[test]
fn an_item_of_a_list_is_named_by_its_own_line() {
    let run = Run::of("class-group", "\n\n[-23,\n\n-22, -47,\n-21]\n");
    run.says("line 5: the discriminant: Δ = -22").says("line 6: the discriminant: Δ = -21");
}

#[test]
fn brackets_make_a_row_only_of_a_whole_item_and_outside_quotes() {
    let quoted = r#"[["a, (b", -23], ["c)], d", -47]]"#;
    Run::of("class-group --column 2=disc", quoted).proves(&[1, 0]);
    Run::of("class-group --column 1=disc", "[(-23, 3), (-47, 5)]").proves(&[1, 0]);
    assert_eq!(Run::of("form", "[(1), (1), (-1), (-2)]").keys("disc"), ["-23"]);
}

#[test]
fn an_open_bracket_spoils_one_form_or_a_whole_list() {
    let run = Run::of("form", "[1, 0, 0, 1\n[1, 1, -1, -2]\n");
    assert_eq!(run.says("line 1: ").keys("disc"), ["-23"]);
    Run::of("class-group", "[[-23, 3],\n[-47, 5],\n").refuses().says("is not closed");
}

#[test]
fn a_file_that_is_no_text_is_named_for_what_it_is() {
    for (bytes, message) in [
        (&b"\x1f\x8b\x08\x00"[..], "it is compressed"),
        (b"CUBICERT\x02\0\0\0", "it is a certificate"),
        (b"\xff\xfe\0\0-\0\0\0", "UTF-32"),
    ] {
        Run::of("class-group", bytes).refuses().says(message);
    }
}

#[test]
#[cfg_attr(not(unix), ignore = "needs /dev/zero")]
fn an_endless_list_is_refused() {
    let (code, text) = run(&std::env::temp_dir(), "certify class-group --input /dev/zero");
    assert!(code == Some(1) && text.contains("at most 256 MiB"), "{text}");
}

#[test]
fn utf16_needs_a_mark_or_mostly_latin_letters() {
    let marked = format!("\u{feff}disc,note\n-23,{}\n", "類数".repeat(20));
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        for text in [&marked, "disc\n-23\n"] {
            Run::of("class-group", Vec::from_iter(text.encode_utf16().flat_map(unit))).proves(&[1]);
        }
    }
}

#[test]
fn a_continued_integer_may_be_indented() {
    Run::of("class-group", "-32\\\n    99\n").proves(&[2]);
}

#[test]
fn positive_numbers_are_taken_as_they_are_unless_only_their_negatives_fit() {
    Run::of("class-group", "8\n12\n").proves(&[0, 0]);
    assert_eq!(Run::of("class-group", "5\n23\n").keys("disc"), ["5"]);
}
