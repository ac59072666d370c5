//! Within the limits of `check`, both programs succeed. Past them, `certify` refuses.

use super::support::*;

#[test]
fn an_ideal_may_have_thousands_of_generators() {
    let generators = vec!["1"; 5000].join(", ");
    assert_eq!(proved(&format!("class-group --disc -23 --ideal '({generators})'"))["rank"], 1);
}

/// In degree 24, the multiples of a generic element of 20,000 digits pass 16 MiB.
#[test]
fn the_longest_coefficients_are_refused_only_where_an_ideal_could_be_too_heavy() {
    let job = |u| format!("isomorphic --field 'y^24 - y - 1' 'x^2 + {u}' 'x^2 + 1'");
    assert_eq!(proved(&job("10^19999"))["isomorphic"], false);
    assert_refuses(&job("10^19999*y"), &["too long for a field of degree 24", "is 16"]);
}

/// By the estimate, each of the two discriminants takes 300 s at 12,240 digits. It sees only
/// lengths, and these are quick in fact, since y + 1 is a unit.
#[test]
fn a_claim_that_would_take_ten_minutes_to_check_is_refused() {
    let job = |digits: usize| {
        let u = format!("10^{digits}*(y + 1)");
        format!("isomorphic --field 'y^24 - y - 1' 'x^2 + {u}' 'x^2 + 2*({u})'")
    };
    assert_eq!(proved(&job(12_200))["isomorphic"], false);
    assert_refuses(&job(12_300), &["too long for a field of degree 24", "ten minutes"]);
}
