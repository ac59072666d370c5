//! Text at each limit is read, and text just past it is refused.

use crate::{assert_refused, bytes};
use cubicert_kernel::{BaseRing, QuadraticRing, parse_bound};

#[test]
fn brackets_nest_100_deep_and_stand_side_by_side_without_limit() {
    let nested = |depth| format!("{}7{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(parse_bound(&nested(100)).unwrap(), 7);
    assert_refused(parse_bound(&nested(101)), "101", "100 deep, at character 101");
    assert_eq!(parse_bound(&["(1)"; 200].join("+")).unwrap(), 200);
}

#[test]
fn a_number_has_20000_digits() {
    assert_eq!(parse_bound("1e19999 - 1e19999").unwrap(), 0);
    assert_refused(parse_bound("1e20000"), "1e20000", "20,000 digits");
}

/// The letter stands for √Δ, so each second power adds the length of Δ.
#[test]
fn an_element_of_l_is_refused_once_no_certificate_could_hold_it() {
    for (base, disc, fitting, limit) in
        [("Z", "-10^19000", "x^4", "65536 bytes"), ("F7[t]", "t^399 + 1", "x^12", "4096 bytes")]
    {
        let (ring, order) =
            (BaseRing::over(base, None).unwrap(), QuadraticRing::with_disc("1", disc));
        bytes(ring.ideal_to_form(&order, fitting), fitting);
        for element in ["x^199 + 1", "x^198"] {
            assert_refused(ring.ideal_to_form(&order, element), disc, &format!("passes {limit}"));
        }
    }
}

#[test]
fn a_field_has_degree_24() {
    assert!(BaseRing::of_field("y^24 - 2").is_ok());
    assert_refused(BaseRing::of_field("y^25 - 2"), "25", "the degree is 25");
}

#[test]
fn a_polynomial_has_200_terms_of_degree_below_200() {
    assert_refused(BaseRing::of_field("y^199 - 2"), "199", "the degree is 199");
    assert_refused(BaseRing::of_field("y^200 - 2"), "200", "the degree is too large");
    let form = |text| BaseRing::integers().form("1", text);
    assert_refused(form("(1 + x)^9*(1 + y)^19"), "200 terms", "not homogeneous");
    assert_refused(form("(1 + x)^10*(1 + y)^19"), "220 terms", "the degree is too large");
}

#[test]
fn an_error_far_along_a_text_shows_its_surroundings() {
    let text = format!("{}?", "1 + ".repeat(25));
    let error = parse_bound(&text).unwrap_err().to_string();
    let lines = Vec::from_iter(error.lines());
    assert!(lines[0].ends_with("at character 101"), "{error}");
    assert_eq!(lines[1].find('?'), lines[2].find('^'), "{error}");
}
