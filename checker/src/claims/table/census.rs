//! The number of orders in quadratic extensions of K. See "The census" in `spec/field-tables.md`.

use super::{rings::Scope, selmer::*, *};

type Count = Checked<u64>;

/// The class of a square in Cl(R)/2.
const TRIVIAL: u32 = 0;

struct Census<'a> {
    scope: &'a Scope<'a>,
    /// A and B.
    range: [u64; 2],
    moduli: Vec<Modulus>,
    /// w(i), the number of conductors of norm i.
    conductors: Vec<Count>,
}

/// An ideal 𝔮^2j that divides 4.
struct Modulus {
    ideal: Ideal<Int>,
    /// 𝐍𝔮².
    factor: u64,
    /// The residues of the squares.
    squares: BTreeSet<Vec<Int>>,
}

/// Counts the orders in the range that the claim keeps.
pub fn count(scope: &Scope) -> Verdict<u64> {
    let Scope { ring, claim, classes, .. } = scope;
    let range = scope.range.map(i64::unsigned_abs);
    let conductors = conductors(classes, if claim.maximal_only { 1 } else { range[1].isqrt() });
    let census = Census { scope, range, moduli: moduli(ring)?, conductors };
    let one = Squarefree { element: ring.one.clone(), norm: 1, class: TRIVIAL };
    Ok(census.over_multiples(&one, &classes.primes).0)
}

/// Step 1.
fn moduli(ring: &Ring<Int>) -> Verdict<Vec<Modulus>> {
    let square_of_subset = |bits: u32| {
        let subset = ring.integers.basis.iter().enumerate().filter(|(i, _)| bits >> i & 1 == 1);
        let sum = subset.fold(ring.integer(0), |sum, (_, w)| sum + w);
        &sum * &sum
    };
    let mut moduli = Vec::new();
    for prime in ring.primes_above(&Int::Word(2))? {
        let (mut power, factor) = (prime.square.clone(), narrow(prime.norm.pow(2)));
        while power.contains(&ring.integer(4)) {
            let squares = (0..1 << ring.degree()).map(square_of_subset);
            let squares = squares.map(|square| residue(ring, &power, &square)).collect();
            moduli.push(Modulus { ideal: power.clone(), factor, squares });
            power = power.times(&prime.square.basis)?;
        }
    }
    Ok(moduli)
}

/// The representative of `element` modulo `ideal`, by its coordinates in R, which are short.
fn residue(ring: &Ring<Int>, ideal: &Ideal<Int>, element: &Element<Int>) -> Vec<Int> {
    ring.integers.lattice.divide(&ideal.reduce(element).value).0
}

/// Step 2: the number of ideals of each norm from 0 to `most`, which is at least 1.
fn conductors(classes: &SquareClasses, most: u64) -> Vec<Count> {
    let mut counts: Vec<Count> = (0..=most).map(|i| Checked((i == 1).into())).collect();
    for prime in &classes.primes {
        for (i, multiple) in (0..counts.len()).step_by(index(prime.norm)).enumerate() {
            counts[multiple] = counts[multiple] + counts[i];
        }
    }
    counts
}

impl Census<'_> {
    /// Step 3: the orders whose squarefree part is `ideal` times some of the `later` primes.
    fn over_multiples(&self, ideal: &Squarefree, mut later: &[Squarefree]) -> Count {
        let mut total = Checked(0);
        if ideal.class == TRIVIAL {
            total += self.over_twists(ideal.norm, &ideal.element, &self.scope.classes.basis);
        }
        while let [prime, rest @ ..] = later
            && let Checked(norm) = Checked(ideal.norm) * prime.norm
            && norm <= self.range[1]
        {
            let (element, class) = (&ideal.element * &prime.element, ideal.class ^ prime.class);
            total += self.over_multiples(&Squarefree { norm, class, element }, rest);
            later = rest;
        }
        total
    }

    /// The orders for `radicand` times each product of some of the `twists`. Their squarefree part
    /// has this `norm`.
    fn over_twists(&self, norm: u64, radicand: &Element<Int>, twists: &[Element<Int>]) -> Count {
        let [twist, rest @ ..] = twists else { return self.orders_of_field(norm, radicand) };
        self.over_twists(norm, radicand, rest) + self.over_twists(norm, &(radicand * twist), rest)
    }

    /// Step 4: the orders of K(√`radicand`).
    fn orders_of_field(&self, norm: u64, radicand: &Element<Int>) -> Count {
        let ([first, last], mut disc) = (self.range, Checked(norm));
        for Modulus { ideal, factor, squares } in &self.moduli {
            if disc <= last && !squares.contains(&residue(self.scope.ring, ideal, radicand)) {
                disc = disc * *factor;
            }
        }
        let real_places = || Checked(sum_of_signs(&self.scope.ring.one)) + sum_of_signs(radicand);
        let has_signature = |kept| index(kept) == index(real_places().0);
        let is_field = *radicand != self.scope.ring.one;
        if disc > last || !is_field || !self.scope.claim.real_places.is_none_or(has_signature) {
            return Checked(0);
        }
        let conductors = (0..=(last / disc).0.isqrt()).zip(&self.conductors);
        Count::total(conductors.filter(|&(i, _)| disc * i * i >= first).map(|(_, &count)| count))
    }
}
