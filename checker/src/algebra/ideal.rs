//! Nonzero fractional ideals of R.

use super::*;

/// A nonzero fractional ideal. It is built from generators, so it is closed under R.
#[derive(Clone)]
pub struct Ideal<B> {
    pub lattice: Lattice<B>,
    /// The lattice's basis, over the base.
    pub basis: Arc<[Element<B>]>,
    /// Generators over R.
    pub generators: Arc<[Element<B>]>,
}

impl<B: Base> Ideal<B> {
    /// The span of `vectors` over the base. The caller shows that it is an ideal. A rank below n
    /// breaks the `rule`.
    pub(super) fn span(rule: Rule, vectors: impl Iterator<Item = Element<B>>) -> Verdict<Self> {
        let mut vectors = vectors.peekable();
        let field = Arc::clone(&vectors.peek().ok_or(rule)?.field);
        let lattice = Lattice::span(rule, field.polynomial.degree(), vectors.map(|it| it.value))?;
        let element = |value| Element { field: Arc::clone(&field), value };
        let basis = lattice.basis().map(element).collect();
        Ok(Self { lattice, generators: Arc::clone(&basis), basis })
    }

    /// Vectors that span `factor` times the ideal.
    fn multiples(&self, factor: &Element<B>) -> impl Iterator<Item = Element<B>> {
        self.basis.iter().map(move |element| factor * element)
    }

    /// The product with the ideal that `generators` generate.
    pub fn times(&self, generators: &[Element<B>]) -> Verdict<Self> {
        if matches!(generators, [only] if only.is_one()) {
            return Ok(self.clone());
        }
        Self::span(Rule::NonzeroIdeal, generators.iter().flat_map(|a| self.multiples(a)))
    }

    /// The product with `other`, by its generators or its basis, whichever are fewer.
    pub fn product(&self, other: &Self) -> Verdict<Self> {
        self.times(std::cmp::min_by_key(&other.generators, &other.basis, |list| list.len()))
    }

    /// The representative of `element` modulo the ideal.
    pub fn reduce(&self, element: &Element<B>) -> Element<B> {
        element.with(self.lattice.remainder(&element.value))
    }

    /// The representative of a positive power of an `element` of R.
    pub fn power_of(&self, element: &Element<B>, exponent: &BigUint) -> Element<B> {
        let one = element.scalar(element.value.denominator().integer(1));
        power(element, exponent, one, |a, b| self.reduce(&(a * b)))
    }

    pub fn contains(&self, element: &Element<B>) -> bool {
        self.lattice.contains(&element.value)
    }

    /// Whether it divides the ideal that `generators` generate.
    pub fn divides(&self, generators: &[Element<B>]) -> bool {
        generators.iter().all(|generator| self.contains(generator))
    }
}

impl<B: Base> PartialEq for Ideal<B> {
    fn eq(&self, other: &Self) -> bool {
        self.lattice == other.lattice
    }
}

/// A fractional ideal 𝔞, with the powers that forms and matrices take their entries from.
#[derive(Clone)]
pub struct Steinitz<'r, B> {
    pub ring: &'r Ring<B>,
    pub ideal: Ideal<B>,
    /// 𝔞⁻¹, 𝔞⁻² and 𝔞⁻³.
    inverse_powers: [Lattice<B>; 3],
}

impl<'r, B: Base> Steinitz<'r, B> {
    pub fn new(ring: &'r Ring<B>, claim: &cert::Steinitz) -> Verdict<Self> {
        let ideal = ring.ideal(ring.elements(&claim.ideal)?)?;
        let inverse = ring.ideal(ring.elements(&claim.inverse)?)?;
        require(Rule::Inverse, ideal.product(&inverse)? == ring.integers)?;
        let square = inverse.product(&inverse)?;
        let cube = square.product(&inverse)?;
        Ok(Self { ring, ideal, inverse_powers: [inverse, square, cube].map(|it| it.lattice) })
    }

    /// pR + q𝔞 + r𝔞², which must not be zero.
    pub fn content(&self, terms: &[Element<B>; 3]) -> Verdict<Ideal<B>> {
        let powers = [&self.ring.integers, &self.ideal, &self.ideal.product(&self.ideal)?];
        let products = powers.iter().zip(terms).flat_map(|(power, term)| power.multiples(term));
        Ideal::span(Rule::NonzeroIdeal, products)
    }

    /// G1: verifies that `claim` is an element of the `group` of R⊕𝔞.
    pub fn matrix(&self, group: Group, claim: &cert::Matrix) -> Verdict<Matrix<B>> {
        let ([a, b], [c, d]) = (self.ring.array(&claim[0])?, self.ring.array(&claim[1])?);
        require(Rule::InGroup, self.holds(&[(&a, 0), (&b, 1), (&c, -1), (&d, 0)]))?;
        let determinant = &a * &d - &b * &c;
        match group {
            Group::General => require(Rule::InGroup, self.ring.generates(vec![determinant])?)?,
            Group::Special => require(Rule::InGroup, determinant.is_one())?,
        }
        Ok([[a, b], [c, d]])
    }

    /// Whether each element lies in 𝔞 to the power beside it. Only −3 to 1 are known.
    pub fn holds(&self, memberships: &[(&Element<B>, i8)]) -> bool {
        let [inverse, square, cube] = &self.inverse_powers;
        let powers = [&self.ideal.lattice, &self.ring.integers.lattice, inverse, square, cube];
        memberships.iter().all(|&(it, k)| powers[usize::from(k.abs_diff(1))].contains(&it.value))
    }
}
