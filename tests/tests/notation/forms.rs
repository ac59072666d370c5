//! What a form or a point is taken to mean, and what is said about that.

use crate::{assert_refused, bytes};
use cubicert_kernel::{BaseRing, QuadraticRing};
use cubicert_tests::{output, run, verified};

/// x³ − xy² + y³ has the usual discriminant −23.
#[test]
fn the_reading_of_each_form_is_shown() {
    let folder = tempfile::tempdir().unwrap();
    for (form, reading) in [
        ("[1, 1, -1, -2]", "Read [1, 1, -1, -2] as X^3 + 3*X^2*Y - 3*X*Y^2 - 2*Y^3\n"),
        ("x^3 - x*y^2 + y^3", "as X^3 - X*Y^2 + Y^3, of usual discriminant -23\n"),
    ] {
        let text = output(folder.path(), &format!("certify reduce '{form}'"));
        assert!(text.contains(reading), "{text}");
    }
}

#[test]
fn a_refused_form_is_shown_as_it_was_read() {
    let error = |ideal, form| BaseRing::integers().form(ideal, form).unwrap_err().to_string();
    assert!(error("2", "[1, 1, 0, 1]").ends_with("It is read as X^3 + 3*X^2*Y + Y^3"));
    assert!(error("2", "x^3 + 3x^2y + y^3").ends_with("It is read as X^3 + 3*X^2*Y + Y^3"));

    // Only the first of these is nondegenerate in the other convention.
    assert!(error("1", "[1, 1, 1, 1]").ends_with("--plain, it is X^3 + X^2*Y + X*Y^2 + Y^3"));
    assert!(!error("1", "[1, 0, 0, 0]").contains("--plain"));
}

/// The class groups of −23 and 229 have order 3, by `quadclassunit` in PARI/GP 2.15.2.
#[test]
fn a_quadratic_form_stands_for_its_class() {
    for (disc, form) in [("-23", "Qfb(2, 1, 3)"), ("229", "Qfb(3, 13, -5, 0.E-38)")] {
        let order = QuadraticRing::with_disc("1", disc);
        let claim = BaseRing::integers().lower_bound(&order, &[form], &[]);
        assert_eq!(verified(&bytes(claim, form))["rank"], 1);
    }
}

/// (3, 2) lies on y² = x³ − 23.
#[test]
fn a_point_is_affine_or_has_the_last_coordinate_1() {
    let folder = tempfile::tempdir().unwrap();
    for (point, is_read) in
        [("[3, 2]", true), ("(3 : 2 : 1)", true), ("(3 : 2 : 2)", false), ("[3, 2, 1]", false)]
    {
        let list = format!("radicand,point\n-23,\"{point}\"\n");
        std::fs::write(folder.path().join("points.csv"), list).unwrap();
        let (code, text) = run(folder.path(), "certify lower-bound --input points.csv");
        assert_eq!(code == Some(0), is_read, "{text}");
        assert_eq!(text.contains("give its two coordinates"), !is_read, "{text}");
    }
}

#[test]
fn a_polynomial_in_the_letter_of_the_field_is_a_constant() {
    let order = QuadraticRing::with_poly("1", "y^2 + 3");
    let claim = BaseRing::of_field("y^2 + 5").unwrap().class_group(&order);
    assert_refused(claim, "y^2 + 3", "as y is the field's letter");
}
