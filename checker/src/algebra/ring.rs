//! The ring of integers R of K, and its prime ideals.

use super::*;

/// The integral closure R of the base in a field K.
#[derive(Clone)]
pub struct Ring<B> {
    /// Any element of the base, through which to make others.
    pub base: B,
    pub one: Element<B>,
    /// R, as the unit ideal.
    pub integers: Ideal<B>,
    /// The discriminant of R over the base, normalized.
    pub disc: B,
    /// The weight that further decompositions may have. See "Memory" in `spec/format.md`.
    pub room: Checked<usize>,
    /// For each prime of the base decomposed so far, all the primes of R above it.
    primes: Arc<BTreeMap<B, Vec<PrimeIdeal<B>>>>,
}

/// An invertible maximal ideal 𝔭 of R.
#[derive(Clone)]
pub struct PrimeIdeal<B> {
    pub ideal: Ideal<B>,
    /// The prime of the base that it holds.
    pub below: B,
    /// The number of elements of R/𝔭.
    pub norm: BigUint,
    /// 𝔭².
    pub square: Ideal<B>,
}

impl<B: Base> Ring<B> {
    /// Verifies that the basis spans a ring, and that it is the maximal order of a field.
    pub fn new(base: &B, claim: &cert::Field, room: Checked<usize>) -> Verdict<Self> {
        let one = Element::one_of(base, claim)?;
        let basis = verify_all(&claim.basis, |element| one.decode(element))?;
        let integers = Ideal::span(Rule::Ring, basis.into_iter())?;
        require(Rule::Ring, integers.contains(&one))?;
        require(Rule::Ring, integers.times(&integers.basis)? == integers)?;
        let (disc, primes) = (discriminant(&one, &integers)?, Arc::default());
        let mut ring = Self { base: base.clone(), one, integers, disc, room, primes };
        for decomposition in &claim.decompositions {
            ring.decompose(decomposition)?;
        }
        // An order is maximal at q if q² does not divide its discriminant, or qR is a product of
        // prime ideals.
        for (prime, _) in ring.disc.factors(&claim.disc_factors)?.iter().filter(|(_, e)| *e > 1) {
            ring.primes_above(prime)?;
        }
        Ok(ring)
    }

    /// Verifies that qR = ∏ (q, g)^e with distinct maximal ideals (q, g), and records them.
    pub fn decompose(&mut self, claim: &cert::Decomposition) -> Verdict<()> {
        let prime = self.base.prime(&claim.prime)?;
        let count = Checked::<usize>::total(claim.factors.iter().map(|&(_, e)| usize::from(e)));
        require(Rule::Decomposition, count <= self.degree())?;
        let mut product = self.integers.clone();
        let mut factors = Vec::<PrimeIdeal<B>>::with_capacity(claim.factors.len());
        for (g, exponent) in &claim.factors {
            let factor = self.prime_ideal(&prime, self.element(g)?)?;
            require(Rule::Decomposition, *exponent > 0)?;
            require(Rule::Decomposition, factors.iter().all(|seen| seen.ideal != factor.ideal))?;
            for _ in 0..*exponent {
                product = product.product(&factor.ideal)?;
            }
            // An ideal holds its Hermite basis twice: as a lattice and as elements.
            let weight = 768 + 2 * (factor.ideal.lattice.weight() + factor.square.lattice.weight());
            limit("the memory that a file of this size may keep", weight <= self.room)?;
            self.room = self.room - weight;
            factors.push(factor);
        }
        require(Rule::Decomposition, product == self.ideal(vec![self.one.scalar(prime.clone())])?)?;
        Arc::make_mut(&mut self.primes).insert(prime, factors);
        Ok(())
    }

    /// K4: verifies that (q, g) is a maximal ideal, for q = `prime`.
    fn prime_ideal(&self, prime: &B, g: Element<B>) -> Verdict<PrimeIdeal<B>> {
        require(Rule::PrimeIdeal, self.integers.contains(&g))?;
        let ideal = self.ideal(vec![self.one.scalar(prime.clone()), g])?;
        require(Rule::PrimeIdeal, is_maximal(self, prime, &ideal)?)?;
        let square = ideal.product(&ideal)?;
        Ok(PrimeIdeal { norm: self.norm(&ideal).size(), ideal, below: prime.clone(), square })
    }

    pub fn primes_above(&self, prime: &B) -> Verdict<&[PrimeIdeal<B>]> {
        Ok(self.primes.get(prime).ok_or(Rule::Decomposed)?)
    }

    /// The generators (q, g) of `prime` in its decomposition, or q alone if that generates it.
    pub fn name(&self, prime: &PrimeIdeal<B>) -> Vec<Element<B>> {
        let is_principal = prime.norm == num_traits::pow(prime.below.size(), self.degree());
        prime.ideal.generators[..if is_principal { 1 } else { 2 }].to_vec()
    }

    pub fn degree(&self) -> usize {
        self.integers.basis.len()
    }

    pub fn integer(&self, value: i64) -> Element<B> {
        self.one.scalar(self.base.integer(value))
    }

    pub fn element(&self, claim: &cert::Element) -> Verdict<Element<B>> {
        self.one.decode(claim)
    }

    pub fn elements(&self, claims: &[cert::Element]) -> Verdict<Vec<Element<B>>> {
        verify_all(claims, |claim| self.element(claim))
    }

    pub fn array<const N: usize>(&self, claims: &[cert::Element; N]) -> Verdict<[Element<B>; N]> {
        Ok(self.elements(claims)?.try_into().map_err(|_| Rule::Count)?)
    }

    /// The ideal that `generators` generate.
    pub fn ideal(&self, generators: Vec<Element<B>>) -> Verdict<Ideal<B>> {
        let span = self.integers.times(&generators)?;
        Ok(Ideal { generators: generators.into(), ..span })
    }

    /// Whether R is the ideal that `generators` generate.
    pub fn generates(&self, generators: Vec<Element<B>>) -> Verdict<bool> {
        Ok(self.ideal(generators)? == self.integers)
    }

    /// The norm of an integral ideal, down to the base: its index in R, a ratio of covolumes.
    pub fn norm(&self, ideal: &Ideal<B>) -> B {
        let (outer_top, outer_bottom) = self.integers.lattice.covolume();
        let (inner_top, inner_bottom) = ideal.lattice.covolume();
        inner_top.times(&outer_bottom).quotient(&inner_bottom.times(&outer_top))
    }
}

/// For the monic f̃ = f/fₙ the power basis has discriminant ±N(f̃′), so that
/// disc R = ±covol(f̃′R)·covol(R).
fn discriminant<B: Base>(one: &Element<B>, integers: &Ideal<B>) -> Verdict<B> {
    let f = &one.field.polynomial;
    let monic = Polynomial::new(f.numerator().to_vec(), f.numerator()[f.degree()].clone());
    let multiples = integers.times(&[one.with(monic.derivative())])?;
    let (first_top, first_bottom) = multiples.lattice.covolume();
    let (second_top, second_bottom) = integers.lattice.covolume();
    Ok(first_top.times(&second_top).quotient(&first_bottom.times(&second_bottom)))
}

/// Berlekamp's criterion, for an integral ideal that holds q: the quotient is a field exactly when
/// its Frobenius map φ is onto and φ − 1 has a cokernel of dimension 1.
fn is_maximal<B: Base>(ring: &Ring<B>, prime: &B, ideal: &Ideal<B>) -> Verdict<bool> {
    if ring.norm(ideal) == *prime {
        return Ok(true);
    }
    let (mut images, mut differences) = (ideal.basis.to_vec(), ideal.basis.to_vec());
    for element in ring.integers.basis.iter() {
        let image = ideal.power_of(element, &prime.size());
        differences.push(&image - element);
        images.push(image);
    }
    let images = Ideal::span(Rule::PrimeIdeal, images.into_iter())?;
    let differences = Ideal::span(Rule::PrimeIdeal, differences.into_iter())?;
    Ok(images == ring.integers && ring.norm(&differences) == *prime)
}
