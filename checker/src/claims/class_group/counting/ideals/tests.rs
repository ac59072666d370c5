//! U against brute force, and against its definition in Coq.
#![allow(clippy::arithmetic_side_effects, clippy::as_conversions, clippy::disallowed_methods)]

use super::super::mirror;
use super::{count, kronecker, thresholds, weight};
use crate::rule::{Failure, Rule};
use crate::source::Options;
use num_bigint::BigInt;
use quickcheck::{Gen, QuickCheck, TestResult};

fn factors(mut n: i64) -> Vec<(i64, u32)> {
    let (mut found, mut p) = (Vec::new(), 2);
    while n > 1 {
        p = if p * p > n { n } else { p };
        let exponent = (1..).take_while(|&e| n % p.pow(e) == 0).last().unwrap_or(0);
        found.extend((exponent > 0).then_some((p, exponent)));
        (n, p) = (n / p.pow(exponent), p + 1);
    }
    found
}

fn is_fundamental(disc: i64) -> bool {
    let is_squarefree = |n: i64| factors(-n).iter().all(|(_, exponent)| *exponent == 1);
    match disc.rem_euclid(16) {
        8 | 12 => is_squarefree(disc / 4),
        rest => rest % 4 == 1 && is_squarefree(disc),
    }
}

/// The number of b modulo 2a with b² ≡ D mod 4a: the primitive ideals of norm a.
fn ideals_of_norm(disc: i64, a: i64) -> u128 {
    (0..2 * a).map(|b| u128::from((b * b - disc) % (4 * a) == 0)).sum()
}

/// The number of primitive ideals of norm at most x, were every prime above y split.
fn worst_case(disc: i64, y: i64) -> u128 {
    let local = |(p, e): (i64, u32)| if p > y { 2 } else { ideals_of_norm(disc, p.pow(e)) };
    (1..=(-disc / 3).isqrt()).map(|n| factors(n).into_iter().map(local).product::<u128>()).sum()
}

fn u(disc: i64, y: i64, m: u32) -> u128 {
    count(&disc.into(), y.unsigned_abs(), m, &Options::default()).unwrap()
}

#[test]
fn u_is_at_least_the_worst_case_for_every_small_field() {
    for disc in (-700..0).filter(|&disc| is_fundamental(disc)) {
        for (y, m) in (1..=(-disc / 3).isqrt()).flat_map(|y| [1, 2, 3, 16].map(|m| (y, m))) {
            assert!(u(disc, y, m) >= worst_case(disc, y), "{disc}, {y}, {m}");
        }
    }
}

#[test]
fn u_is_at_least_the_worst_case_for_larger_fields() {
    fn holds(size: u32, y: u8, m: u8) -> TestResult {
        let disc = -i64::from(size % 300_000_000) - 1_000_000;
        if !is_fundamental(disc) {
            return TestResult::discard();
        }
        let (y, m) = (i64::from(y) + 1, u32::from(m % 64) + 1);
        TestResult::from_bool(u(disc, y, m) >= worst_case(disc, y))
    }
    let seeded = Gen::from_size_and_seed(100, 13);
    QuickCheck::new().rng(seeded).tests(60).quickcheck(holds as fn(u32, u8, u8) -> TestResult);
}

/// In the field of −1,559, 2, 3, 5, 7, 11 and 13 all split.
#[test]
fn with_every_symbol_and_fine_weights_u_is_the_number_of_ideals() {
    for disc in [-3, -4, -7, -8, -23, -420, -1559, -3299, -4027] {
        let x = (-disc / 3i64).isqrt();
        assert_eq!(u(disc, x, 256), (1..=x).map(|a| ideals_of_norm(disc, a)).sum(), "{disc}");
    }
}

/// `scripts/check-coq` holds `spec/coq/Count.v` to the same table.
#[test]
fn u_is_the_function_that_coq_proves_to_be_a_bound() {
    let table = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../spec/coq/values/count.txt"));
    let integers = |words: &str| -> Vec<BigInt> {
        words.split_whitespace().map(|word| word.parse().unwrap()).collect()
    };
    let rows = table.lines().map(|line| line.split('#').next().unwrap().trim());
    let rows = Vec::from_iter(rows.filter(|row| !row.is_empty()));
    assert!(!rows.is_empty());
    for row in rows {
        let (inputs, outputs) = row.split_once('=').unwrap();
        let [field_disc, y, m] = integers(inputs).try_into().unwrap();
        let disc = if field_disc < BigInt::ZERO { field_disc } else { mirror(field_disc) };
        let (y, m) = (y.try_into().unwrap(), m.try_into().unwrap());
        let found = match count(&disc, y, m, &Options::default()) {
            Ok(bound) => vec![disc, bound.into()],
            Err(failure) => {
                assert!(matches!(failure, Failure::Rejected(Rule::Parameters, _)), "{row}");
                vec![disc]
            }
        };
        assert_eq!(found, integers(outputs), "{row}");
    }
}

#[test]
fn a_weight_is_the_floor_of_a_logarithm() {
    for m in [1u32, 2, 7, 46] {
        let t = thresholds(m, 5000).unwrap();
        for n in 1..=5000u32 {
            let k = u32::try_from(weight(&t, n.into())).unwrap();
            let fits = |k| BigInt::from(m + 1).pow(k) <= n * BigInt::from(m).pow(k);
            assert!(fits(k) && !fits(k + 1), "{m}, {n}");
        }
    }
}

/// The symbols are PARI/GP's, for Jacobson's discriminant.
#[test]
fn symbols_are_right_for_long_discriminants_and_large_primes() {
    let size = "4695204673552245130677413787157851216622805893433443043026971349460603";
    let disc = -size.parse::<BigInt>().unwrap();
    let primes = [2, 3, 5, 7, 11, 4_294_967_291, 4_294_967_311, 68_719_476_731, 68_719_476_719];
    assert_eq!(primes.map(|p| kronecker(&disc, p)), [-1, 1, -1, 1, -1, -1, 1, 1, -1]);
}
