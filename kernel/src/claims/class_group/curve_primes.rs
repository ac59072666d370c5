//! The primes of F\[t\]\[θ\] up to Weil's bound, and elements that factor over them.

use super::curve::WeilBase;
use super::curve_plan::{MOST_COLLECTED, Plan};
use super::saturation::Relation;
use crate::algebra::function_field::{Equation, Poly};
use crate::algebra::{Base, Element, MaximalOrder, Pair, Ring};
use crate::arithmetic::random::random_index;
use crate::error::Result;
use rayon::prelude::*;
use std::collections::BTreeMap;

/// The prime 𝔓 = (`prime`, θ − `root`).
struct Split {
    prime: Poly,
    root: Poly,
}

pub struct CurvePrimes<'a> {
    ring: &'a Ring<Poly>,
    /// θ/ω.
    b: Element<Poly>,
    equation: Equation,
    plan: Plan,
    /// Each prime of F\[t\] up to the bound, with its place among them, and its place in `split`.
    places: BTreeMap<Poly, (u32, Option<usize>)>,
    split: Vec<Split>,
}

impl<'a> CurvePrimes<'a> {
    /// For a field, with the `equation` of θ = bω.
    pub fn new(
        ring: &'a Ring<Poly>,
        b: Element<Poly>,
        equation: Equation,
        maximal: &MaximalOrder<Poly>,
    ) -> Result<(Self, WeilBase)> {
        let (one, genus) = (&ring.base, equation.degree.saturating_sub(1));
        let (mut places, mut split) = (BTreeMap::new(), Vec::new());
        let least = (4 * equation.degree).saturating_sub(6).pow(2);
        // Where m = 0, only the constants are extended, and the class group is trivial.
        let (constants, fewest) = if equation.degree == 0 { (2, 0) } else { (1, 6) };
        let (mut plan, mut bound) =
            (Plan::new(one.constants(), genus, constants, fewest, genus), 1);
        // The structure needs primes outside the conductor. Past the limit it does without them.
        let is_free = |each: &&Split| !maximal.conductor_has(&ring.primes_above(&each.prime)[0]);
        while (bound as usize) < least.max(2)
            || split.len() < fewest
            || (split.iter().filter(is_free).take(fewest).count() < fewest
                && plan.next_bound(bound).is_ok())
        {
            bound = plan.next_bound(bound)?;
            let roots = |index: u32| {
                let prime = Some(one.nth(index.into())).filter(Poly::is_irreducible)?;
                Some((prime.quadratic_roots(&equation.trace, &equation.norm), prime))
            };
            let found: Vec<_> = (bound..2 * bound).into_par_iter().filter_map(roots).collect();
            for (roots, prime) in found {
                let column = (roots.len() == 2).then_some(split.len());
                places.insert(prime.clone(), (places.len() as u32, column));
                split.extend(column.map(|_| Split { prime, root: roots[0].clone() }));
            }
        }
        let degrees: Vec<_> = split.iter().map(|each| each.prime.length() - 1).collect();
        plan.choose(&degrees, true, MOST_COLLECTED)?;

        let all = Self { ring, b, equation, plan: plan.clone(), places, split };
        let prime = |Split { prime, root }: &Split| {
            (ring.primes_above(prime)[0].clone(), all.pair(&[root.negated(), one.clone()]))
        };
        let (below, primes) =
            (all.places.keys().cloned().collect(), all.split.iter().map(prime).collect());
        let split_places = all.equation.splits(one).into();
        Ok((all, WeilBase { plan, bound, below, primes, split_places, unit_rank: split_places }))
    }

    /// x + yθ, on the basis (1, ω).
    fn pair(&self, [x, y]: &[Poly; 2]) -> Pair<Poly> {
        Pair { x: self.ring.scalar(x.clone()), y: self.b.scaled(y) }
    }

    /// An element x + yθ that the prime at `column` divides exactly once, and that otherwise
    /// factors over the first `size` split primes and the ramified ones. With no split prime, it is
    /// a constant.
    pub fn relation(
        &self,
        column: usize,
        size: usize,
        variety: usize,
        seed: u64,
    ) -> Option<Relation<Pair<Poly>>> {
        let mut random = fastrand::Rng::with_seed(seed);
        let Some(chosen) = self.split.get(column) else {
            let element =
                self.pair(&[self.ring.base.random(1, &mut random), self.ring.base.clone()]);
            return Some(Relation { element, valuations: Vec::new(), factors: Vec::new() });
        };
        let genus = self.plan.genus;
        for attempt in 0..self.plan.attempts(size) {
            // A random product of primes (a, θ − z), large enough to land anywhere in the class group.
            let (mut a, mut z) = (chosen.prime.clone(), chosen.root.clone());
            let wanted =
                a.length() + genus + random_index(&mut random, 2 * (variety + attempt).min(3) + 1);
            for _ in 0..4 * wanted {
                let other = &self.split[random_index(&mut random, size)];
                if a.length() < wanted && !a.modulo(&other.prime).is_zero() {
                    let root = if random.bool() {
                        other.root.clone()
                    } else {
                        self.equation.trace.minus(&other.root)
                    };
                    let lift =
                        root.minus(&z).times(&a.inverse_modulo(&other.prime)).modulo(&other.prime);
                    (z, a) = (z.plus(&lift.times(&a)), a.times(&other.prime));
                }
            }
            let [first, second] = self.reduced(&a, &z);
            // Where the two are equally short, so is each combination.
            let spread = if variety + attempt == 0 {
                0
            } else {
                random_index(&mut random, (2 + variety).min(3))
            };
            let factor = a.random(spread, &mut random);
            let mixed = [0, 1].map(|i| second[i].plus(&factor.times(&first[i])));
            let candidates = if random.bool() { [first, mixed] } else { [mixed, first] };
            let found =
                candidates.into_iter().find_map(|element| self.factored(element, &a, column, size));
            if found.is_some() {
                return found;
            }
        }
        None
    }

    /// A short basis of the ideal (a, θ − z).
    fn reduced(&self, a: &Poly, z: &Poly) -> [[Poly; 2]; 2] {
        let (mut long, mut short) = ([a.clone(), Poly::zero()], [z.negated(), a.monomial(1, 0)]);
        while self.equation.dominant(&short).1 == 0 {
            let (quotient, rest) = long[0].divide(&short[0]);
            long = [rest, long[1].minus(&quotient.times(&short[1]))];
            std::mem::swap(&mut long, &mut short);
        }
        [short, long]
    }

    /// The relation that `element` gives, if any. `known` divides its norm.
    fn factored(
        &self,
        element: [Poly; 2],
        known: &Poly,
        column: usize,
        size: usize,
    ) -> Option<Relation<Pair<Poly>>> {
        let ([x, y], Equation { trace, norm, .. }) = (&element, &self.equation);
        if !x.gcd(y).is_one() {
            return None;
        }
        let norm = x.times(&x.plus(&y.times(trace))).plus(&y.times(y).times(norm));
        norm.quotient(known).smooth_factors(self.split[size - 1].prime.length() - 1)?;
        let (mut valuations, mut factors) = (Vec::new(), Vec::new());
        for (prime, exponent) in norm.smooth_factors(usize::MAX)? {
            let &(place, index) = self.places.get(&prime)?;
            factors.push(place);
            match index {
                Some(index)
                    if (index == column && exponent == 1) || (index != column && index < size) =>
                {
                    let is_first =
                        x.plus(&y.times(&self.split[index].root)).modulo(&prime).is_zero();
                    valuations.push((index, i64::from(exponent) * if is_first { 1 } else { -1 }));
                }
                Some(_) => return None,
                None => {}
            }
        }
        Some(Relation { element: self.pair(&element), valuations, factors })
    }
}
