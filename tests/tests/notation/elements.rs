//! Elements, ideals, forms and bounds.

use crate::{assert_refused, bytes};
use cubicert_kernel::{BaseRing, QuadraticRing, parse_bound};
use cubicert_tests::verified;
use quickcheck::{Gen, QuickCheck};

fn field(text: &str) -> BaseRing {
    BaseRing::of_field(text).unwrap()
}

#[test]
fn spellings_of_an_element_agree() {
    let ring = field("y^2+5");
    let holding = |element| bytes(ring.form("1", &format!("[1, 0, 0, {element}]")), element);
    for (element, plain) in [
        ("2y", "2*y"),
        ("2 y", "2*y"),
        ("3y^2", "-15"),
        ("2^3y", "8*y"),
        ("-y^2", "5"),
        ("2(y+1)", "2*y + 2"),
        ("(y+1)(y−1)", "-6"),
        ("y(y+1)", "y - 5"),
        ("y**3", "-5*y"),
        ("y³ – 2·y", "-7*y"),
        ("5y⁻¹", "-y"),
        ("y¹⁰", "-3125"),
        ("1//2*y*4", "2*y"),
        ("Mod(y+1, y^2+5)", "y + 1"),
        ("Mod(1/2*y, 2*y^2 + 10)*2", "y"),
        ("--3", "3"),
        ("6⁄2", "3"),
        ("0xb + 0x111", "284"),
        ("3e2", "300"),
        ("1_000_000", "1000000"),
        ("-23.0", "-23"),
        ("\u{a0}7\u{200b}", "7"),
        (r"2 \cdot y^{2}", "-10"),
    ] {
        assert!(holding(element) == holding(plain), "{element}");
    }
}

#[test]
fn a_wrong_element_is_refused_with_its_reason() {
    let ring = field("y^2+5");
    let (nested, roots) = ("(".repeat(100_000), "√".repeat(100_000));
    for (element, message) in [
        ("1/2y", "ambiguous"),
        ("y 2", "expected an operator"),
        ("3 299", "expected an operator"),
        ("-3,299", "thousands"),
        ("-23 -33", "several numbers"),
        ("-3.000", "decimal point"),
        ("1234567890123456.0", "decimal point"),
        ("1,5.3e+2", ": 5.3e+2 is a rounded number"),
        ("0.5y", "write exact numbers"),
        ("-5.39395E+12", "-5.39395E+12 is a rounded number"),
        ("-5,39395E+12", "-5,39395E+12 is a rounded number"),
        ("1E+12", "1E+12 is a rounded number"),
        ("5.3939 E52", "5.3939 E52 is a rounded number"),
        ("Mod(y+1, y^2+6)", "not the field's polynomial, y^2 + 5"),
        ("Mod(y+1, x^2+5)", "not the field's polynomial"),
        ("Mod(3, 7)", "not the field's polynomial"),
        ("Mod(3, 0)", "not the field's polynomial"),
        ("Mod(y, y^2+5", "expected )"),
        ("[1, 1]~", "integral basis"),
        ("[1, 1]", "integral basis"),
        ("1/(y^2+5)", "division by zero"),
        ("(-5)^(1/2)", "whole exponent"),
        ("y^4000000000", "20,000 digits"),
        ("1e999999999999999999999", "20,000 digits"),
        (&nested, "100 deep"),
        (&roots, "100 deep"),
    ] {
        assert_refused(ring.class_group(&QuadraticRing::with_disc("1", element)), element, message);
    }
}

#[test]
fn an_error_points_at_its_place() {
    let ideal = "Fractional ideal (2, y² − b)";
    let error = field("y^2+5").form(ideal, "1,0,0,1").unwrap_err().to_string();
    let expected = "the ideal: unknown letter b (the field's letter is y), at character 27
    Fractional ideal (2, y² − b)
                              ^";
    assert_eq!(error, expected);
}

#[test]
fn an_ideal_is_its_generators() {
    let ring = field("a^2+5");
    let of_type = |ideal| ring.form(ideal, "[2, 1, 0, 1/2]");
    let sage = |constant| {
        format!(
            "Fractional ideal (2, a + 1) of Number Field in a with defining polynomial x^2 + {constant}"
        )
    };
    let (ours, other) = (sage(5), sage(6));
    for ideal in [
        "Fractional ideal (2, a + 1)",
        &ours,
        "2, a+1",
        "[2, a+1]",
        "<2, a + 1>",
        "⟨2, 1 + √−5⟩",
        r"\langle 2, a + 1 \rangle",
        "2,a+1",
        "ideal<R | 2, a+1>",
        "[2, Mod(a + 1, a^2 + 5)]",
        r"\left(2, a + 1\right)",
    ] {
        assert!(bytes(of_type(ideal), ideal) == bytes(of_type("(2, a+1)"), ""), "{ideal}");
    }
    for (ideal, message) in [
        ("[2, 1; 0, 1]", "integral basis"),
        ("[2, [1, 1]~]", "integral basis"),
        ("[[2, 0], [1, 1]]", "integral basis"),
        ("[1, 1]", "integral basis"),
        ("Mat(2)", "integral basis"),
        ("1,001", "one number or several"),
        (&other, "another field"),
    ] {
        assert_refused(of_type(ideal), ideal, message);
    }
}

#[test]
fn a_divisor_applies_to_a_list_only_if_its_brackets_hold_all_of_it() {
    let ring = field("y^2+5");
    for (ideal, generators) in [("(1) + (2*y)/2", "y + 1"), ("(2), (2*y + 2)/2", "(2, y + 1)")] {
        assert_eq!(verified(&bytes(ring.form(ideal, "[6, 1, 0, 4]"), ideal))["ideal"], generators);
    }
    assert_eq!(verified(&bytes(field("Q").form("[2]", "[2, 1, 0, 1]"), "[2]"))["ideal"], "2");
}

#[test]
fn a_form_may_be_a_polynomial() {
    for (base, ideal, polynomial, list) in [
        ("Q", "1", "x^3 + 3x^2y - 3xy^2 - 2y^3", "[1, 1, -1, -2]"),
        ("Q", "1", "-2*v^3 + u^3 + 3 u v (u - v)", "[1, 1, -1, -2]"),
        ("Q", "1", "3xy(x + y)", "[0, 1, 1, 0]"),
        ("Q", "1", "x₀³ + 2x₁³", "[1, 0, 0, 2]"),
        ("y^2+5", "(2, y+1)", "2X³ + 3X²Y + 3(y+1)/2*XY² + Y³/2", "[2, 1, (y+1)/2, 1/2]"),
        ("2.0.20.1", "1", "x^3 + a*y^3", "[1, 0, 0, y]"),
    ] {
        let of = |form| bytes(field(base).form(ideal, form), form);
        assert!(of(polynomial) == of(list), "{polynomial}");
    }
    for form in ["Qfb(2, 1, 3)", "2x^2 + xy + 3y^2"] {
        let claim = verified(&bytes(field("Q").form_to_ideal("1", "1", form), form));
        assert_eq!(claim["form"], "(2, 1, 3)");
    }
    for (base, form, message) in [
        ("Q", "x^3 + x^2y + y^3", "x^2*y is 1, which is not a multiple of 3"),
        ("Q", "x^3 - xy^2 + y^3", "x*y^2 is -1, which is not a multiple of 3"),
        ("Q", "x^3 - 3x + 1", "two variables"),
        ("Q", "x^3 + y^2", "not homogeneous"),
        ("Q", "x^3 + y^3 + z^3", "unknown letter z"),
        ("Q", "1 2/2 -1 -2", "commas"),
        ("y^2+5", "x^3 + y^3", "y is the field's letter"),
    ] {
        assert_refused(field(base).form("1", form), form, message);
    }
}

#[test]
fn an_element_of_l_may_use_the_square_root() {
    for order in [QuadraticRing::with_disc("1", "-23"), QuadraticRing::with_poly("1", "x^2-x+6")] {
        let claim = field("Q").quadruple(&order, "(2, (1 + sqrt(-23))/2)", "(3 - √-23)/2", None);
        assert!(claim.unwrap().to_string().contains("is projective and irreducible"));
        assert_refused(field("Q").ideal_to_form(&order, "(2, i)"), "i", "not the field's letter");
    }
}

#[test]
fn a_bound_is_a_whole_number() {
    for (text, value) in [
        ("10^7", 10_000_000),
        ("1e7", 10_000_000),
        ("1E+07", 10_000_000),
        ("-10^6", -1_000_000),
        ("−10⁶", -1_000_000),
        ("-2.5e6", -2_500_000),
        ("2*10**3 - 1", 1999),
        ("0", 0),
    ] {
        assert_eq!(parse_bound(text).unwrap(), value, "{text}");
    }
    for (text, message) in [
        ("-5.39395E+12", "-5.39395E+12 is a rounded number"),
        ("5.4E+12", "rounded"),
        ("1e-3", "rounded"),
        ("1234e+5", "rounded"),
        ("1.234e6", "rounded"),
        ("1/2", "whole number"),
        ("ten", "whole number"),
        (".e5", "exact numbers"),
        ("10^19", "2^63"),
        ("1,000", "thousands"),
        ("", "expected a number"),
    ] {
        assert_refused(parse_bound(text), text, message);
    }
}

/// Δ = a²d² − 6abcd + 4ac³ + 4b³d − 3b²c², however the polynomial is ordered.
#[test]
fn a_polynomial_has_the_discriminant_of_its_coefficients() {
    fn holds(terms: (i8, i8, i8, i8), rotation: usize) -> bool {
        let [a, b, c, d] = <[i8; 4]>::from(terms).map(i64::from);
        let disc = (a * d).pow(2) - 6 * a * b * c * d + 4 * a * c.pow(3) + 4 * b.pow(3) * d
            - 3 * (b * c).pow(2);
        let mut terms = [
            format!("{a}x³"),
            format!("{} y x**2", 3 * b),
            format!("3({c})xy^2"),
            format!("y^{{3}}*{d}"),
        ];
        terms.rotate_left(rotation % 4);
        match BaseRing::integers().form("1", &terms.join(" + ")) {
            Ok(claim) => {
                verified(&cubicert_tests::certificate(&claim))["disc"] == disc.to_string().as_str()
            }
            Err(_) => disc == 0,
        }
    }
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).quickcheck(holds as fn(_, _) -> _);
}

#[test]
fn no_text_causes_a_panic() {
    let pieces: Vec<&str> =
        "y x a e E 0 1 2 12 . , ; _ _{ } ( ) [ ] < > | + - − * ** / ^ ² ⁻ ₅ ζ é √ \
        sqrt Mod( frac Q Qzeta Ideal % = ' ’ $.1 \\ ~"
            .split(' ')
            .chain([" ", " of "])
            .collect();
    let (ring, mut random, mut accepted) = (field("y^2+5"), fastrand::Rng::with_seed(1), 0);
    for _ in 0..40_000 {
        let text: String =
            (0..random.usize(..7)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let results = [
            ring.form(&text, "").is_ok(),
            ring.form("1", &text).is_ok(),
            BaseRing::of_field(&text).is_ok(),
            parse_bound(&text).is_ok(),
        ];
        accepted += results.iter().filter(|&&is_ok| is_ok).count();
    }
    assert!(accepted > 100, "only {accepted} texts got past the syntax");
}

#[test]
fn the_letter_xi_means_the_xi_of_the_output_or_is_refused() {
    let ideal = |order: &QuadraticRing, text| BaseRing::integers().ideal_to_form(order, text);
    let by_poly = QuadraticRing::with_poly("1", "x^2 - x + 6");
    assert_eq!(bytes(ideal(&by_poly, "(2, ξ)"), "ξ"), bytes(ideal(&by_poly, "(2, x)"), "x"));
    for order in [
        QuadraticRing::with_disc("1", "-23"),
        QuadraticRing::with_radicand("-23", "1"),
        QuadraticRing::with_poly("1", "x^2 + 23").maximal(),
    ] {
        for text in ["(2, ξ)", "(2, xi)"] {
            assert_refused(ideal(&order, text), text, "would not stand for the ξ of the output");
        }
    }
}
