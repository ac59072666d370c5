//! What the columns of a job list are taken to mean. Ranks are from PARI/GP 2.15.2.

use crate::{layouts::sample, list_run::Run};

#[test]
fn one_line_names_the_columns_used_and_those_ignored() {
    Run::of("class-group", sample("conductor-abbreviated.csv"))
        .proves(&[2])
        .says("certify: columns used: radicand, cond as conductor; ignored: none\n");
    Run::of("class-group", "Discriminant,cond,h\n-972,18,9\n")
        .proves(&[2])
        .says("columns used: Discriminant as disc; ignored: cond, h\n");
    Run::of("class-group", "-23\n").says("no header; each value is read as disc\n");
}

#[test]
fn a_likely_column_is_pointed_out_and_the_advice_works() {
    let run = Run::of("class-group", sample("field-as-k.csv"));
    assert_eq!(run.says("K is ignored").says("--column K=field").keys("field"), ["Q"]);
    let run = Run::of("class-group --column K=field", sample("field-as-k.csv"));
    assert_eq!(run.proves(&[1]).keys("field"), ["y^2 + 1"]);

    Run::of("class-group", "radicand,f\n-3,18\n").proves(&[0]).says("--column f=conductor");
    Run::of("class-group --column f=conductor", "radicand,f\n-3,18\n").proves(&[2]);
    Run::of("class-group", "D,h\n-23,3\n").refuses().says("--column D=disc");
    Run::of("class-group --column D=disc", "d,D\n79,-47\n").proves(&[0]);
    Run::of("class-group", "field,h\ny^3-7,3\n").says("--column h=ignore");
    Run::of("class-group --column h=ignore", "field,h\ny^3-7,3\n").proves(&[1]);
}

#[test]
fn a_choice_outranks_a_name_and_must_make_sense() {
    let list = "disc,other\n-23,-47\n";
    Run::of("class-group --column other=disc", list).proves(&[0]).says("ignored: disc");
    Run::of("class-group --column third=disc", list).refuses().says("has no column third");
    Run::of("class-group --column other=colour", list).refuses().says("cannot give colour");
    Run::of("class-group --column 1=disc --column 2=disc", list).refuses().says("twice");
}

#[test]
fn a_column_that_overrides_a_flag_gets_one_warning() {
    let run = Run::of("class-group --field 'y^2+1'", "field,radicand\n,-23\nQ,-23\nQ,-31\n");
    assert_eq!(run.says("overrides --field, first in line 3").text.matches("overrides").count(), 1);
    Run::of("class-group --disc -23", "radicand\n-47\n").proves(&[0]).says("overrides --disc");
    assert!(!Run::of("class-group --field Q", "field,disc\nQ,-23\n").text.contains("overrides"));
}

#[test]
fn a_rank_that_disagrees_gets_a_warning() {
    Run::of("class-group", sample("wrong-rank.csv")).proves(&[1]).says("the file says rank 2");
    assert!(!Run::of("class-group", "disc,3-rank\n-23,1\n").text.contains("warning"));
    Run::of("lower-bound", "disc,form,rank\n-23,\"[1,1,-1,-2]\",0\n").says("it is at least 1");
}

#[test]
fn a_label_is_kept_and_is_in_no_theorem() {
    let run = Run::of("class-group", "name,disc\nrank exactly 7,-23\n");
    run.proves(&[1]).says("Line 2: \"rank exactly 7\": ");
    Run::of("class-group", "name,radicand\nA,-23\nTotal,-23\n")
        .says("line 3: warning: the row Total");
    assert!(run.certificate.windows(14).any(|bytes| bytes == b"rank exactly 7"));
    assert_eq!(run.keys("statement"), Run::of("class-group", "-23").keys("statement"));
}

#[test]
fn another_name_counts_only_where_it_can_mean_nothing_else() {
    for (list, report) in [
        ("disc,steinitz\n-23,1\n", "used: disc, steinitz as ideal; ignored: none"),
        ("radicand,steinitz\n-23,1\n", "ignored: steinitz"),
        (
            "coeffs,steinitz\n\"[6, -1, 1]\",1\n",
            "used: coeffs as a number field; ignored: steinitz",
        ),
        ("disc,a,b,c,d\n-23,1,1,-1,-2\n", "ignored: a, b, c, d"),
        ("disc,coeffs\n-23,\"[1, 0, 1]\"\n", "ignored: coeffs"),
        ("label,radicand\n2.0.4.1,-23\n", "used: label, radicand; ignored: none"),
    ] {
        assert_eq!(Run::of("class-group", list).proves(&[1]).says(report).keys("field"), ["Q"]);
    }
    let run = Run::of("class-group --column x=disc", "x,coeffs\n-23,\"[1, 0, 1]\"\n");
    assert_eq!(run.says("ignored: coeffs").keys("field"), ["Q"]);
}

#[test]
fn a_column_number_must_exist() {
    Run::of("class-group --column 3=disc", "a,b\n-23,1\n").refuses().says("has no column 3");
}

#[test]
fn a_bare_polynomial_is_an_element_or_a_field_as_the_flags_say() {
    assert_eq!(Run::of("class-group --field 'y^2+1'", "y^2 - 2\n").keys("disc"), ["-3"]);
    assert_eq!(Run::of("class-group --radicand -3", "x^2 + 1\n").keys("field"), ["x^2 + 1"]);
}

#[test]
fn only_a_column_that_may_name_a_ring_is_asked_about() {
    Run::of("class-group", "field,sylow\ny^3-7,[3]\n").proves(&[1]);
    Run::of("class-group", "field,h\ny^3-7,3\n").says("and not by a column \"h\"");
}

#[test]
fn a_plain_row_gets_no_warning() {
    for (command, list) in [
        ("class-group --column f=ignore", "name,radicand,f\nA,-3,18\n"),
        ("isomorphic", "first,second\n-4000000000003,-4000000000000000000003\n"),
    ] {
        let run = Run::of(command, list);
        assert!(run.code == Some(0) && !run.text.contains("warning"), "{}", run.text);
    }
    Run::of("class-group", "name,disc\nTotal,-23\n").says("the row Total may be a sum");
}
