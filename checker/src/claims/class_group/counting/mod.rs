//! The upper bound for a quadratic field over Q, by counting: `spec/counting.md`.
//!
//! A subgroup of order h′ and a bound U < 3h′ give the whole class group of an imaginary field. A
//! real field gets its bound from its mirror.

mod ideals;
pub mod subgroup;

use super::*;
use subgroup::{Factors, Subgroup, size};

/// What a `Count` proves of the maximal order O.
pub struct Counted {
    /// At least dim G(O).
    pub rank: usize,
    /// If O is imaginary, its class group: a product of cyclic groups, largest first.
    pub class_group: Option<Factors>,
    /// D, and the 3-Sylow subgroup of its class group.
    pub disc: BigInt,
    pub sylow: Factors,
}

/// Reads and verifies the `Count` for a maximal order over Z.
pub fn verify(relations: &Relations<Int>, source: &mut Source) -> Verdict<Counted> {
    let Relations { maximal, claim: given, .. } = *relations;
    let empty = cert::Relations { base_bound: given.base_bound, ..Default::default() };
    require(Rule::Counted, maximal.order.ring.degree() == 1 && maximal.root.is_none())?;
    require(Rule::Counted, *given == empty)?;
    let Some(Record::Count(claim)) = source.next()? else { return Err(Rule::Counted.into()) };
    let order = &maximal.order;
    let b = &order.steinitz.ideal.basis[0];
    let field_disc = (b * b * &order.disc).value.numerator_at(&Int::Word(0)).big().into_owned();
    let is_imaginary = field_disc < BigInt::ZERO;
    let disc = if is_imaginary { field_disc } else { mirror(field_disc) };
    limit("256 bits in the discriminant of a count", disc.bits() <= 256)?;

    // The mirror's primes are those of O, with or without 3.
    let others = maximal.disc_primes.iter().filter(|&p| *p != Int::Word(3));
    let primes = others.map(|p| p.big().into_owned()).chain([3.into()]);
    let primes: Vec<_> = primes.filter(|p| disc.is_multiple_of(p)).collect();

    let Subgroup { factors, sylow } = Subgroup::new(&disc, &primes, &claim.sylows)?;
    let mut rank = Checked(sylow.len());
    if let Some(form) = &claim.eisenstein {
        require(Rule::Eisenstein, !is_imaginary && rank > 0)?;
        eisenstein(&disc, form)?;
        rank = rank - 1;
    }
    let bound = ideals::count(&disc, claim.primes_up_to, claim.fineness, source.options)?;
    require(Rule::IndexBelowThree, 3u8 * size(&factors) > bound.into())?;
    Ok(Counted { rank: rank.0, class_group: is_imaginary.then_some(factors), disc, sylow })
}

/// The discriminant of Q(√(−3D)), for a fundamental D.
fn mirror(disc: BigInt) -> BigInt {
    if disc.is_multiple_of(&3.into()) { disc / -3 } else { disc * -3 }
}

/// Verifies that aX³ + 3bX²Y + 3cXY² + dY³ has this discriminant, and is Eisenstein at 3.
fn eisenstein(disc: &BigInt, claim: &[cert::Integer; 4]) -> Verdict<()> {
    let [a, b, c, d] = claim.each_ref().map(big_integer);
    let (a, b, c, d) = (&a?, &b?, &c?, &d?);
    let (p, q, r) = (b * b - a * c, b * c - a * d, c * c - b * d);
    require(Rule::Eisenstein, &q * &q - 4 * p * r == *disc)?;
    let divides = |divisor: u8, value: &BigInt| value.is_multiple_of(&divisor.into());
    require(Rule::Eisenstein, !divides(3, a) && divides(3, d) && !divides(9, d))
}
