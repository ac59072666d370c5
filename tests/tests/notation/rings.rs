//! The ways of naming a quadratic ring.

use crate::{assert_refused, bytes};
use cubicert_kernel::{BaseRing, ClassGroupOptions, QuadraticRing};
use cubicert_tests::verified;
use serde_json::Value;

/// The verified class group of `order`.
#[track_caller]
fn claim(base: &BaseRing, order: &QuadraticRing) -> Value {
    verified(&bytes(base.class_group(order), &format!("{order:?}")))
}

#[test]
fn a_maximal_order_is_found_from_any_name_of_its_algebra() {
    let integers = BaseRing::integers();
    for order in [
        QuadraticRing::with_disc("1", "-23/4"),
        QuadraticRing::with_disc("1", "23/4").imaginary(),
        QuadraticRing::with_disc_or_poly("1", "2x^2 + 46"),
    ] {
        assert_eq!(claim(&integers, &order.maximal())["disc"], "-23");
    }
    let order = QuadraticRing::with_poly("1", "2x^2 + 4x + 2").maximal();
    assert_refused(integers.class_group(&order), "a square", "repeated root");
    let order = QuadraticRing::with_poly("1", "x^2 + 92").maximal();
    assert_eq!(claim(&integers, &order)["radicand"], "-92");
}

/// In each, the element is ±(1 + √−23)/2 or its conjugate, of norm 6.
#[test]
fn the_root_of_a_polynomial_keeps_its_meaning_in_the_maximal_order() {
    for (poly, element) in
        [("x^2 + 23", "(1 + x)/2"), ("x^2 - 10x + 48", "(x - 4)/2"), ("x^2 - 9x + 72", "(x - 3)/3")]
    {
        let order = QuadraticRing::with_poly("1", poly).maximal();
        let ideal = BaseRing::integers().ideal_to_form(&order, &format!("(2, {element})"));
        let form = verified(&bytes(ideal, poly))["form"].clone();
        assert!(form == "(2, 1, 3)" || form == "(2, -1, 3)", "{poly}: {form}");
    }
}

#[test]
fn two_names_must_be_of_one_ring_and_the_first_gives_the_basis() {
    let twice = |ideal, disc, radicand, conductor| {
        QuadraticRing::with_disc(ideal, disc)
            .also(QuadraticRing::with_radicand(radicand, conductor))
    };
    let (integers, gaussian) = (BaseRing::integers(), BaseRing::of_field("y^2 + 1").unwrap());
    assert_eq!(claim(&integers, &twice("1", "-23", "-92", "1"))["radicand"], "-92");
    assert_eq!(claim(&integers, &twice("2", "-23", "-23", "2"))["ideal"], "2");
    for disc in ["3", "-3"] {
        assert_eq!(claim(&gaussian, &twice("1", disc, "-3", "1"))["disc"], disc);
    }
    for order in [twice("1", "-92", "-23", "1"), twice("1", "8", "-2", "1")] {
        assert_refused(integers.class_group(&order), "two names", "name different rings");
    }
}

#[test]
fn coefficients_lie_in_the_inverse_powers_of_the_ideal() {
    let integers = BaseRing::integers();
    for order in
        [QuadraticRing::with_disc("2", "-23/4"), QuadraticRing::with_poly("2", "x^2 - x/2 + 3/2")]
    {
        assert_eq!(claim(&integers, &order)["disc"], "-23/4");
    }
    let order = QuadraticRing::with_poly("1", "x^2 - x/2 + 3");
    assert_refused(integers.class_group(&order), "x/2", "the middle coefficient = -1/2 is outside");
}

#[test]
fn an_ideal_keeps_the_generators_that_were_given() {
    let ring = BaseRing::of_field("y^2 + 5").unwrap();
    let order = QuadraticRing::with_disc("(y + 1, 2, 4)", "-3");
    assert_eq!(claim(&ring, &order)["ideal"], "(y + 1, 2, 4)");
    let group = ring.ray_class_group("(y + 1, 3, 9)", ClassGroupOptions::default());
    assert_eq!(verified(&bytes(group, "a modulus"))["conductor"], "(y + 1, 3, 9)");
}

#[test]
fn a_discriminant_names_a_ring_in_odd_characteristic_only() {
    let order = QuadraticRing::with_disc("1", "t^3 + t + 1");
    assert_eq!(claim(&BaseRing::over("F7[t]", None).unwrap(), &order)["disc"], "t^3 + t + 1");
    let claim = BaseRing::over("F2[t]", None).unwrap().class_group(&order);
    assert_refused(claim, "F2", "in characteristic 2");
}

#[test]
fn only_a_classical_discriminant_is_taken_for_an_absolute_value() {
    for (ideal, disc) in [("1", "22"), ("3", "23")] {
        let claim = BaseRing::integers().class_group(&QuadraticRing::with_disc(ideal, disc));
        assert_refused(claim, disc, "give 4Δ");
    }
}
