//! Estimates from above for the weights of `spec/format.md`, from the lengths of the integers alone.
//!
//! The pivots of a Hermite basis multiply to a norm, and bound the other entries. So a lattice of
//! rank r that holds the multiples of an element with coefficients of b bytes weighs about r²b at
//! most. We call b the *size*. Sizes add when lattices are multiplied.

use super::Gauge;
use crate::error::{Result, refuse};
use cubicert_certs as cert;
use std::collections::BTreeSet;

/// The weight of a lattice.
const LATTICE: usize = 1 << 24;
/// The weight of 𝔟, times the number of primes in the conductor.
const LOCAL_GROUPS: usize = 1 << 23;
/// The weight of a power of a canceller.
const CANCELLER: usize = 1 << 20;

/// Whether `check` takes this `power` of a canceller, over this `base`.
pub fn is_light_canceller(base: cert::Base, power: &cert::Pair) -> bool {
    let gauge = Gauge::of_base(base);
    let denominator = gauge.denominator(power);
    let terms = power.iter().flat_map(|each| &each.numerator);
    let numerators: usize = terms.map(|term| gauge.weight(gauge.length(term) + denominator)).sum();
    numerators + gauge.weight(denominator) <= CANCELLER
}

/// Whether `check` takes a lattice of integers that holds a power of 3 times each axis, given those
/// `exponents`. Each power bounds the entries of its column.
pub fn is_light_presentation(exponents: &[u32]) -> bool {
    let (gauge, rank) = (Gauge::of_base(cert::Base::Integers), exponents.len());
    let column = |(index, &exponent): (usize, &u32)| {
        (rank - index) * gauge.weight(exponent as usize / 5 + 1)
    };
    (32 + 16) * rank + exponents.iter().enumerate().map(column).sum::<usize>() <= LATTICE
}

impl Gauge {
    /// The part of an integer's weight that grows with it.
    fn length(&self, integer: &cert::Integer) -> usize {
        let bytes = integer.bytes().len();
        self.constants.map_or(bytes, |q| 4 * (8 * bytes).div_ceil(q.ilog2() as usize))
    }

    /// The weight of an integer of this `length`.
    fn weight(&self, length: usize) -> usize {
        if self.constants.is_none() && length <= 8 { 16 } else { 80 + length }
    }

    pub(super) fn longest<'a>(
        &self,
        integers: impl IntoIterator<Item = &'a cert::Integer>,
    ) -> usize {
        integers.into_iter().map(|each| self.length(each)).max().unwrap_or(0)
    }

    /// The length of a common denominator.
    fn denominator<'a>(&self, elements: impl IntoIterator<Item = &'a cert::Element>) -> usize {
        let mut seen = BTreeSet::from([&[1u8][..]]);
        let denominators = elements.into_iter().map(|each| &each.denominator);
        denominators.filter(|it| seen.insert(it.bytes())).map(|it| self.length(it)).sum()
    }

    /// Until the multiples of an irrational element reach full rank, they weigh up to 4n/27 times more.
    fn numerator(&self, element: &cert::Element) -> usize {
        let excess = if element.numerator.len() > 1 { (4 * self.degree).div_ceil(27) } else { 1 };
        excess * self.longest(&element.numerator)
    }

    pub(super) fn size_of_field(&self, field: &cert::Field) -> usize {
        let polynomial = if self.degree > 1 { self.longest(&field.polynomial) } else { 0 };
        polynomial + self.longest(field.basis.iter().map(|each| &each.denominator))
    }

    /// The size of a lattice that any of these `elements` may span.
    pub(super) fn size(&self, elements: &[cert::Element]) -> usize {
        let numerators = elements.iter().map(|each| self.numerator(each));
        numerators.max().unwrap_or(0) + self.denominator(elements)
    }

    /// The size of an ideal. The multiples of its first nonzero generator reduce all the others.
    pub(super) fn size_of_ideal(&self, generators: &[cert::Element]) -> usize {
        let first = generators.iter().find(|each| !each.numerator.is_empty());
        first.map_or(0, |it| self.numerator(it)) + self.denominator(generators)
    }

    /// The size of Δ𝔞².
    pub(super) fn size_of_disc(&self, steinitz: &cert::Steinitz, law: &cert::Law) -> usize {
        let cert::Law { trace, norm } = law;
        let (t, u) = (self.numerator(trace), self.numerator(norm));
        let denominator = 2 * self.denominator([trace]) + self.denominator([norm]);
        u.max(2 * t) + denominator + 2 * self.size_of_ideal(&steinitz.ideal)
    }

    fn lattice_weight(&self, rank: usize, size: usize) -> usize {
        let (size, integers) = (size + self.field_size, rank * (rank + 3) / 2);
        match self.weight(rank * size) {
            16 => 32 * rank + 16 * integers,
            _ => size.saturating_mul(rank * (rank + 1)).saturating_add(32 * rank + 80 * integers),
        }
    }

    /// Refuses a lattice in K of this `size`.
    pub(super) fn lattice(&self, size: usize) -> Result<()> {
        self.at_most_one_lattice(self.lattice_weight(self.degree, size))
    }

    /// Refuses the cube of the ideal with these `generators`. If the first is rational, no pivot
    /// outgrows the size, so each of the n(n + 3)/2 integers has at most that length.
    pub(super) fn cube(&self, generators: &[cert::Element]) -> Result<()> {
        let (n, size) = (self.degree, 3 * self.size_of_ideal(generators));
        let is_rational = generators.first().is_some_and(|first| first.numerator.len() == 1);
        self.lattice(if is_rational { (size * (n + 3)).div_ceil(2 * (n + 1)) } else { size })
    }

    /// Refuses a lattice in L of this `size`.
    pub(super) fn double_lattice(&self, size: usize) -> Result<()> {
        self.at_most_one_lattice(self.lattice_weight(2 * self.degree, size))
    }

    fn at_most_one_lattice(&self, weight: usize) -> Result<()> {
        if weight > LATTICE {
            refuse!(
                "the coefficients are too long for a field of degree {}: one ideal could take {} MiB, \
                 and the limit of `check` is 16",
                self.degree,
                weight.div_ceil(1 << 20)
            );
        }
        Ok(())
    }

    /// Refuses a conductor with this `count` of prime factors, in the maximal order R + 𝔟ω.
    pub(super) fn local_groups(&self, count: usize, b: &[cert::Element]) -> Result<()> {
        let most = LOCAL_GROUPS / self.lattice_weight(self.degree, self.size_of_ideal(b));
        super::at_most(most, count, "primes in the conductor of this order")
    }

    /// The weight of a lemma. The entries of 𝔭 and 𝔭² are at most q² times the denominator of R.
    pub(super) fn lemma_weight(&self, field: &cert::Field, lemma: &cert::Decomposition) -> usize {
        let denominator = self.longest(field.basis.iter().map(|each| &each.denominator));
        let (n, q) = (self.degree, self.length(&lemma.prime.value));
        let lattice = |q| {
            n * (32 + self.weight(denominator)) + n * (n + 1) / 2 * self.weight(q + denominator)
        };
        lemma.factors.len() * (768 + 2 * (lattice(q) + lattice(2 * q)))
    }
}
