//! The infinite places of a curve, which are the primes above t once 1/t has taken the place of t.
//! See rule W4 in `spec/function-fields.md`.

use super::*;

/// Verifies the next record. Returns the degree of the discriminant of L over F(t), and the number
/// of infinite places of K that split in L.
pub fn second_chart(first: &MaximalOrder<Poly>, source: &mut Source) -> Verdict<(usize, usize)> {
    let Some(Record::Infinity(claim)) = source.next()? else { Err(Rule::SecondChart)? };
    let Order { ring: finite, t, u, .. } = &first.order;
    let cert::Base::Polynomials(constants) = claim.field.base else { Err(Rule::SecondChart)? };
    let ring = Ring::new(&Poly::one_of(constants)?, &claim.field, finite.room)?;
    let (field, given) = (&finite.one.field, &ring.one.field);
    let is_reversed = given.polynomial.numerator() == reversed(field.polynomial.numerator());
    require(Rule::SecondChart, given.letter == field.letter && is_reversed)?;

    let steinitz = Steinitz::new(&ring, &claim.steinitz)?;
    let order = Order::with_law(steinitz, inverted(&ring, t), inverted(&ring, u))?;
    let second = MaximalOrder::new(&order, &claim.maximal)?;
    let (variable, mut split_places) = (ring.base.with(vec![0, 1]), Checked(0));
    for prime in ring.primes_above(&variable)? {
        split_places += usize::from(second.splitting(prime)? == Splitting::Split);
    }
    let at_infinity = second.absolute_disc().remove(&variable);
    Ok(((Checked(first.absolute_disc().degree()) + index(at_infinity)).0, split_places.0))
}

/// An element of the first chart, in the `ring` of the second.
fn inverted(ring: &Ring<Poly>, Element { value, .. }: &Element<Poly>) -> Element<Poly> {
    let mut terms = reversed(&[slice::from_ref(value.denominator()), value.numerator()].concat());
    let denominator = terms.remove(0);
    ring.one.with(Polynomial::new(terms, denominator))
}

/// Each a(t) as t^d·a(1/t), where d is the largest of their degrees.
fn reversed(all: &[Poly]) -> Vec<Poly> {
    let length = all.iter().map(|a| a.terms.len()).max().unwrap_or(0);
    let coefficient = |a: &Poly, i: usize| a.terms.get(i).copied().unwrap_or(0);
    all.iter().map(|a| a.with((0..length).rev().map(|i| coefficient(a, i)).collect())).collect()
}
