//! Fields, and the names of their generators.

use crate::{assert_refused, bytes};
use cubicert_kernel::{BaseRing, QuadraticRing};
use cubicert_tests::verified;

/// The certificate of the form [1, 0, 0, `element`], which holds the field and the element.
#[track_caller]
fn holding(field: &str, element: &str) -> Vec<u8> {
    let form = format!("[1, 0, 0, {element}]");
    bytes(
        BaseRing::of_field(field).and_then(|ring| ring.form("1", &form)),
        &format!("{field}: {form}"),
    )
}

#[test]
fn spellings_of_one_field_give_one_certificate() {
    let expected = holding("y^2+5", "y");
    assert_eq!(verified(&expected)["disc"], "-5");
    for field in [
        "y**2 + 5",
        "y² + 5",
        "y^{2} + 5",
        "5+y y",
        "−y²−5",
        "y^2/5 + 1",
        "y^2 + 5 = 0",
        "'y^2+5'",
        "%12 = y^2 + 5",
        "y^2 + 5;",
        "Y^2+5",
        "$.1^2 + 5",
        "[5, 0, 1]",
        "5,0,1",
        "Q[y]/(y^2 + 5)",
        "Q(sqrt(-5))",
        "Qsqrt-5",
        "ℚ(√−5)",
        r"\Q(\sqrt{-5})",
        r"$\mathbb{Q}(\sqrt{-5})$",
        "QuadraticField(-5)",
        "K.<y> = NumberField(x^2 + 5)",
        "K<y> := NumberField(x^2 + 5);",
        "bnfinit(y^2 + 5)",
        "Number Field with defining polynomial y^2 + 5 over the Rational Field",
        "2.0.20.1",
        "Number Field in y with defining polynomial x^2 + 5",
        "Number Field in y with defining polynomial x^2 + 5 with y = 2.236067977499790?*I",
    ] {
        assert!(holding(field, "y") == expected, "{field}");
    }
    for field in ["Q", "QQ", "ℚ", "Rational Field", "1.1.1.1", "[0, 1]"] {
        assert!(holding(field, "2") == holding("y", "2"), "{field}");
    }
}

/// The polynomials are `polredabs` and `polcyclo` in PARI/GP 2.15.2.
#[test]
fn a_name_has_its_standard_polynomial() {
    for (name, polynomial) in [
        ("2.0.3.1", "y^2 - y + 1"),
        ("2.0.4.1", "y^2 + 1"),
        ("2.2.5.1", "y^2 - y - 1"),
        ("2.2.8.1", "y^2 - 2"),
        ("2.0.8.1", "y^2 + 2"),
        ("2.0.23.1", "y^2 - y + 6"),
        ("2.2.12.1", "y^2 - 3"),
        ("2.2.24.1", "y^2 - 6"),
        ("2.0.163.1", "y^2 - y + 41"),
        ("2.2.229.1", "y^2 - y - 57"),
        ("2.0.84.1", "y^2 + 21"),
        ("Qzeta3", "y^2 + y + 1"),
        ("Q(ζ₅)", "y^4 + y^3 + y^2 + y + 1"),
        ("Q(zeta_8)", "y^4 + 1"),
        ("Qzeta9", "y^6 + y^3 + 1"),
        ("CyclotomicField(12)", "y^4 - y^2 + 1"),
        ("Qzeta15", "y^8 - y^7 + y^5 - y^4 + y^3 - y + 1"),
    ] {
        assert!(holding(name, "y") == holding(polynomial, "y"), "{name}");
    }
}

#[test]
fn elements_may_keep_the_users_name_for_the_generator() {
    for (field, element, plain_field, plain) in [
        ("Q(i)", "2 + I", "i^2+1", "2 + i"),
        ("Q(i)", "2 + 3i", "i^2+1", "2 + 3*i"),
        ("I^2+1", "I", "i^2+1", "i"),
        ("X^2+5", "2X", "x^2+5", "2*x"),
        ("α³ − 2", r"α² + \alpha", "a^3-2", "a^2 + a"),
        ("a0^2+5", "a0 + 2a_0 + a₀", "a^2+5", "4*a"),
        ("zeta3^2 + zeta3 + 1", "zeta3", "z^2+z+1", "z"),
        ("Qzeta5", "zeta5^2 + ζ₅", "y^4+y^3+y^2+y+1", "y^2 + y"),
        ("2.0.23.1", "a", "y^2-y+6", "y"),
        ("Number Field in a with defining polynomial x^2 + 5", "a", "a^2+5", "a"),
        ("e^2-2e+3", "2e+3", "e^2 - 2*e + 3", "2*e + 3"),
    ] {
        assert!(holding(field, element) == holding(plain_field, plain), "{field}");
    }
    let note = BaseRing::of_field("a0^2+5").unwrap().generator_note().unwrap();
    assert_eq!(note, "the output writes a for a0, a root of a^2 + 5");
    assert_eq!(BaseRing::of_field("a^2+5").unwrap().generator_note(), None);
}

#[test]
fn another_letter_is_not_guessed_to_be_the_generator() {
    for (field, element) in [
        ("y^2+5", "a"),
        ("y^2+5", "Y"),
        ("y^2+1", "i"),
        ("a0^2+5", "a1"),
        ("Qsqrt-23", "a"),
        ("Qzeta5", "zeta7"),
        ("i^2+5", "I"),
        ("y^2+5", "Mod(x, x^2+5)"),
        ("y^2+5", "y2"),
    ] {
        let form = BaseRing::of_field(field).unwrap().form("1", &format!("[1, 0, 0, {element}]"));
        assert_refused(form, element, "the field's letter is");
    }
}

#[test]
fn a_square_root_has_a_fixed_sign() {
    for (field, element, plain) in [
        ("y^2+5", "1 + sqrt(-5)", "1 + y"),
        ("y^2+5", "2√−5 + sqrt(-20) + sqrt(9)", "4*y + 3"),
        ("y^2+5", "sqrt(-5)^3", "-5*y"),
        ("2.0.23.1", r"\frac{1 + \sqrt{-23}}{2}", "y"),
        ("Qzeta3", "sqrt(-3)", "2*y + 1"),
        ("2y^2 + 1", "sqrt(-2)", "2*y"),
    ] {
        assert!(holding(field, element) == holding(field, plain), "{element}");
    }
    for (field, message) in
        [("Q", "not in the base field"), ("Q(i)", "not the square root"), ("Qzeta5", "sign")]
    {
        assert_refused(
            BaseRing::of_field(field).unwrap().form("1", "1, 0, 0, sqrt(5)"),
            field,
            message,
        );
    }
}

#[test]
fn a_wrong_field_is_refused_with_its_reason() {
    for (field, message) in [
        ("3.1.23.1", "give the defining polynomial"),
        ("2.0.5.1", "not a fundamental discriminant"),
        ("2.0.36.1", "not a fundamental discriminant"),
        ("2.2.1.1", "not a fundamental discriminant"),
        ("2.2.0.1", "not a fundamental discriminant"),
        ("2.0.20.2", "no field has"),
        ("2.1.20.1", "no field has"),
        ("Qsqrt4", "reducible"),
        ("Qzeta0", "n ≥ 1"),
        ("Qzeta29", "the degree is 28"),
        ("Qzeta99999999999999999999", "at most 24"),
        ("Q(a)", "names no field"),
        ("Z[sqrt(5)]", "names no field"),
        ("Q(sqrt(2), sqrt(3))", "names no field"),
        ("gaussian", "names no field"),
        ("gauss - 1", "names no field"),
        ("i", "names no field"),
        ("-5", "names no field"),
        ("", "names no field"),
        ("[5, 0, 0]", "nonzero leading"),
        ("[5]", "two or more"),
        ("x^2 + y", "unknown letter y"),
    ] {
        assert_refused(BaseRing::of_field(field), field, message);
    }
}

#[test]
fn a_function_field_has_the_letters_of_its_base() {
    let form = |base, field, form| BaseRing::over(base, field)?.form("1", form);
    for (base, [field, plain_field], [text, plain]) in [
        ("GF(4)[t]", [None; 2], ["1, 0, 0, wt^2 + w²", "1, 0, 0, w*t^2 + w + 1"]),
        ("F7[t]", [None; 2], ["x³ + 2x²y + txy² + y³", "1, 3, 5*t, 1"]),
        ("F7[t]", [None; 2], ["1, 0, 0, Mod(3, 7)*t + 1/2", "1, 0, 0, 3*t + 4"]),
        ("F7[t]", [Some("Y² = t³ + t + 1"), Some("y^2-t^3-t-1")], ["1, 0, 0, tY", "1, 0, 0, t*y"]),
        (
            "F7[t]",
            [Some("[-t, 7, 1]"), Some("y^2 - t")],
            ["1, 0, 0, Mod(y, y^2 + 6t)", "1, 0, 0, sqrt(t)"],
        ),
    ] {
        assert!(
            bytes(form(base, field, text), text) == bytes(form(base, plain_field, plain), plain),
            "{text}"
        );
    }
    for (field, text, message) in [
        (None, "1, 0, 0, 1/14", "division by zero"),
        (None, "1, 0, 0, w", "unknown letter w (the base has t)"),
        (None, "1, 0, 0, Mod(1, 5)", "modulus"),
        (Some("Q(i)"), "1, 0, 0, 1", "names a number field"),
        (Some("2.0.20.1"), "1, 0, 0, 1", "names a number field"),
        (Some("t^2 + 1"), "1, 0, 0, 1", "constant"),
    ] {
        assert_refused(form("F7[t]", field, text), text, message);
    }
}

#[test]
fn a_generator_answers_to_each_of_its_names() {
    for (field, element, plain) in [
        ("[5, 0, 1]", "a", "y"),
        ("2.0.20.1", "a + y", "2*y"),
        ("Qzeta5", r"\zeta_{5}", "y"),
        ("1e^2 + 2e+3", "e^2", "-2*e - 3"),
        ("x^2 + 1", "0x17", "23"),
    ] {
        assert!(holding(field, element) == holding(field, plain), "{element}");
    }
    let gaussian = BaseRing::of_field("x^2 + 1").unwrap();
    assert_refused(gaussian.form("1", "[1, 0, 0, 0xa]"), "0xa", "unknown letter a");

    let (ring, order) =
        (BaseRing::of_field("2.0.20.1").unwrap(), QuadraticRing::with_poly("1", "x^2 - y"));
    assert_eq!(verified(&bytes(ring.ideal_to_form(&order, "1"), "y"))["disc"], "4*y");
}

#[test]
fn a_curve_is_monic_in_a_letter_that_the_base_does_not_have() {
    let field = |base, equation| {
        let claim = BaseRing::over(base, Some(equation))?.form("1", "[1, 0, 0, 1]");
        Ok(verified(&bytes(claim, equation))["field"].clone())
    };
    assert_eq!(field("𝔽₇[x]", "X^2 = x").unwrap(), "y^2 + 6*t");
    assert_eq!(field("F7[t]", "t*y = 1").unwrap(), serde_json::Value::Null);
    assert_refused(field("F7[t]", "t*y^2 = t^3 + 1"), "t*y^2", "not monic in y");
}
