//! The 3-Sylow subgroup of Cl(S/R), from relations and local groups.

use super::support::*;
use cubicert_certs::{Presentation, Record, Structure};
use cubicert_kernel::{BaseRing, ClassGroupOptions, QuadraticRing};
use cubicert_tests::{certificate, records, verified};
use dashu_int::{IBig, UBig};
use serde_json::{Value, json};

const SUBGROUPS: &str = include_str!("../../data/sylow_subgroups.csv");

/// As in a table: `[9, 3]`.
fn sylow(claim: &Value) -> String {
    let invariants = claim["sylow"].as_array().unwrap_or_else(|| panic!("no structure in {claim}"));
    let invariants: Vec<_> = invariants.iter().map(|each| each.as_str().unwrap()).collect();
    format!("[{}]", invariants.join(", "))
}

fn assert_subgroups(rows: &[Row], flags: &str) {
    let jobs = job_list(rows, &["field", "radicand", "conductor"]);
    let claims = claims(&certify(&format!("class-group --input jobs.csv {flags}"), &jobs).0, flags);
    assert_eq!(claims.len(), rows.len());
    for (row, claim) in rows.iter().zip(&claims) {
        assert_eq!(sylow(claim), row["sylow"], "{row:?}");
    }
}

/// The verified claim by steps, and its presentation if it has one.
fn presented(ring: &BaseRing, radicand: &str, conductor: &str) -> (Value, Option<Presentation>) {
    let order = QuadraticRing::with_radicand(radicand, conductor);
    let bytes = certificate(&ring.class_group(&order).unwrap());
    let presentation = records(&bytes).into_iter().find_map(|record| match record {
        Record::Structure(structure) => match *structure {
            Structure::Presentation(presentation) => Some(presentation),
            _ => None,
        },
        _ => None,
    });
    (verified(&bytes), presentation)
}

#[test]
fn orders_have_the_subgroups_of_pari() {
    let rows = rows(SUBGROUPS);
    assert_eq!(rows.len(), 152);
    assert_subgroups(&rows, "");
}

/// Under GRH an imaginary field over Q is proved by steps, and so has a presentation too.
#[test]
fn imaginary_orders_have_the_same_subgroups_by_steps() {
    let mut rows = rows(SUBGROUPS);
    rows.retain(|row| row["field"].is_empty() && row["radicand"].starts_with('-'));
    assert!(rows.len() > 20);
    assert_subgroups(&rows, "--assume-grh");
}

/// The unit (1 + √5)/2 has the order 4·3^(e−1) in the local group at 3^e, and so kills it. The
/// prime 41 splits and has no 3-part, and the inert 17 keeps a group of order 9.
#[test]
fn a_deep_conductor_that_the_units_cancel_needs_only_a_low_precision() {
    let (claim, presentation) = presented(&BaseRing::integers(), "5", "3^2000*17*41");
    assert_eq!(sylow(&claim), "[9]");
    let exponents = presentation.unwrap().products.into_iter().flat_map(|it| it.exponents);
    assert!(exponents.map(|it| IBig::from_le_bytes(it.bytes())).all(|it| it < 27.into()));
}

/// F_q\[t\] + f·F_q²\[t\] has a cyclic factor of order q^d + 1 for each prime of f of odd degree d, and
/// q^d − 1 for each of even degree, modulo one of order q + 1 from the constants.
#[test]
fn orders_over_polynomials_have_the_subgroups_of_their_local_groups() {
    let ring = BaseRing::over("F5[t]", None).unwrap();
    for (conductor, expected) in [
        ("t*(t + 1)^7*(t + 2)", "[3, 3]"),
        ("t^3 + t + 1", "[3]"),
        ("t*(t^3 + t + 1)^2", "[9]"),
        ("t*(t^2 + 2)*(t^3 + t + 1)", "[9, 3]"),
    ] {
        assert_eq!(sylow(&presented(&ring, "2", conductor).0), expected, "{conductor}");
    }
}

/// The curve y² = t³ + 5 has 27 points over F₁₉. So 13 linear primes split, each with a local group of
/// order 18. The others have no 3-part. Weil's bound alone would leave no prime outside the conductor.
#[test]
fn the_base_of_a_curve_grows_past_the_conductor() {
    let (claim, _) = presented(&BaseRing::over("F19[t]", None).unwrap(), "t^3 + 5", "t^19 - t");
    let orders = claim["sylow"].as_array().unwrap().iter().map(|it| it.as_str().unwrap());
    let size: u64 = orders.map(|order| order.parse::<u64>().unwrap()).product();
    assert_eq!(size, 27 * 9_u64.pow(13));
}

#[test]
fn the_generators_of_a_group_of_exponent_three_are_single_primes() {
    let generators = presented(&BaseRing::integers(), "32009", "1").1.unwrap().generators;
    let mut exponents: Vec<_> = generators.into_iter().map(|it| it.exponents).collect();
    exponents.sort_by_key(|it| it[0] == 0.into());
    assert_eq!(exponents, [[1.into(), 0.into()], [0.into(), 1.into()]]);
}

#[test]
fn no_structure_is_written_for_rank_zero_or_when_only_the_rank_is_asked_for() {
    let ring = BaseRing::integers();
    let (claim, presentation) = presented(&ring, "13", "1");
    assert_eq!((sylow(&claim).as_str(), presentation), ("[]", None));

    let options = ClassGroupOptions::default().rank_only(true);
    let claim = ring.class_group_with(&QuadraticRing::with_radicand("1129", "1"), options);
    assert_has(&verified(&certificate(&claim.unwrap())), json!({"rank": 1, "sylow": null}));
}

/// Over Z\[i\], the conductor 3^e in Q(i, √2) has the local 3-part (Z/3^(e−1))², and the unit 1 + √2
/// kills one factor.
#[test]
fn a_group_of_a_large_exponent_is_found() {
    let (claim, _) = presented(&BaseRing::of_field("y^2 + 1").unwrap(), "2", "3^1500");
    assert_eq!(sylow(&claim), format!("[{}]", UBig::from(3u8).pow(1499)));
}

#[test]
fn past_the_limit_on_the_exponent_the_rank_is_still_proved() {
    let (folder, summary) =
        certify("class-group --radicand -1 --conductor 3^16400 --assume-grh", "");
    assert!(
        summary.contains("Only the rank is proved") && summary.contains("3^16384"),
        "{summary}"
    );
    assert_has(&claims(&folder, "--assume-grh")[0], json!({"rank": 1, "sylow": null}));
}
