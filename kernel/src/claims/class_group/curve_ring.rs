//! Over the ring of a curve, and for K × K: elements that factor over the base.
//!
//! They are short vectors of random ideals, as in Hess's reduction of divisors. For a field the
//! lattice is O. For K × K it is R, and α stands for (α, 1).

use super::curve::WeilBase;
use super::curve_base::{Curve, CurveBase, Role, Split, half};
use super::curve_plan::Plan;
use super::saturation::Relation;
use crate::algebra::function_field::{Chart, Poly, ShortBasis};
use crate::algebra::{Base, Element, MaximalOrder, Order, Pair};
use crate::arithmetic::random::random_index;
use crate::error::Result;
use std::{collections::BTreeMap, sync::OnceLock};

/// How many last primes are tried with one product of the others.
const LAST_PRIMES: usize = 8;

/// Linear forms modulo a prime of F\[t\], which vanish together exactly on a prime of O.
type Conditions = Vec<Vec<Poly>>;

pub struct CurveRing<'a> {
    curve: Curve<'a>,
    plan: Plan,
    base: CurveBase,
    /// Of the lattice over F\[t\].
    basis: Vec<Pair<Poly>>,
    /// The whole lattice, and then its parts that vanish at each split infinite place.
    starts: Vec<ShortBasis>,
    /// For each split prime, those of 𝔓 and 𝔓̄, once they are needed.
    conditions: Vec<[OnceLock<Conditions>; 2]>,
}

/// A product of distinct split primes.
#[derive(Clone)]
struct Product {
    lattice: ShortBasis,
    columns: Vec<usize>,
}

impl<'a> CurveRing<'a> {
    /// For the maximal `order`. If that is R × R, `root` is the first component of ω.
    pub fn new(
        order: &'a Order<Poly>,
        chart: &Chart,
        root: Option<&Element<Poly>>,
        maximal: &MaximalOrder<Poly>,
    ) -> Result<(Self, WeilBase)> {
        let (ring, mut basis) = (&order.ring, order.basis());
        let idempotent = root.map(|root| {
            let vanishing = Pair { x: -root, y: ring.one() };
            order.scale(&ring.inverse(&order.trace(&vanishing)), &vanishing)
        });
        if let Some(second) = &idempotent {
            basis.truncate(ring.degree());
            basis.iter_mut().for_each(|a| *a = order.times(a, &order.conjugate(second)));
        }

        let (outer, mut ideals) = (&chart.order, vec![chart.order.basis()]);
        for place in &chart.places {
            let generator = idempotent.as_ref().map(|it| chart.carry(it));
            if let Some(generator) = generator.or_else(|| half(outer, place)) {
                let [first, second] = place.generators(&outer.ring).map(|a| outer.scalar(a));
                ideals.push(outer.product(&[first, second, generator], &ideals[0]));
            }
        }
        let starts: Vec<_> =
            ideals.iter().map(|it| ShortBasis::new(chart.rows(it, &basis))).collect();

        // The shortest vectors are the constants. By Riemann–Roch the others give the genus.
        let rows = &starts[0].rows;
        let poles: Vec<_> = rows.iter().map(|row| row.length() - rows[0].length()).collect();
        let constants = poles.iter().filter(|&&pole| pole == 0).count();
        let genus = (poles.iter().sum::<usize>() + constants - poles.len()) / constants;
        // A multiplier may need as many primes as the lattice has dimensions.
        let (fewest, cost) = (12 + basis.len(), basis.len().pow(3) * (constants * genus + 4) / 4);
        let mut plan = Plan::new(ring.base.constants(), genus, constants, fewest, cost);
        let split_places = starts.len() - 1;

        let curve = Curve { order, idempotent, genus, constants };
        let base = curve.base(&mut plan, maximal)?;
        let summary = WeilBase {
            plan: plan.clone(),
            bound: base.bound,
            below: base.places.keys().cloned().collect(),
            primes: base.split.iter().map(|it| (it.prime.clone(), it.generator.clone())).collect(),
            split_places,
            unit_rank: split_places - usize::from(root.is_some()),
        };
        let conditions = base.split.iter().map(|_| Default::default()).collect();
        Ok((Self { curve, plan, base, basis, starts, conditions }, summary))
    }

    /// An element that the prime at `column` divides exactly once, and that otherwise factors over
    /// the first `size` split primes and those that do not split.
    pub fn relation(
        &self,
        column: usize,
        size: usize,
        variety: usize,
        seed: u64,
    ) -> Option<Relation<Pair<Poly>>> {
        let (random, split) = (&mut fastrand::Rng::with_seed(seed), &self.base.split[..size]);
        for round in 0..self.plan.attempts(size).div_ceil(2) {
            // The units come from relations that meet the infinite places.
            let start = if variety == 0 { 0 } else { random_index(random, self.starts.len()) };
            let whole = Product { lattice: self.starts[start].clone(), columns: Vec::new() };
            let mut product = self.times(whole, column, random);

            let mut missing =
                self.degree_to_add(&product, random_index(random, (variety + round).min(2) + 1));
            let fitting = |degree: usize| split.partition_point(|each| each.degree <= degree);
            let last = split[random_index(random, fitting(missing).max(1))].degree;
            for _ in 0..4 * missing {
                let choices = fitting(missing.saturating_sub(last));
                let other = random_index(random, choices.max(1));
                if choices > 0 && !product.columns.contains(&other) {
                    missing -= split[other].degree;
                    product = self.times(product, other, random);
                }
            }

            let lasts = fitting(last - 1)..fitting(last);
            for _ in 0..LAST_PRIMES.min(lasts.len()) {
                let other = lasts.start + random_index(random, lasts.len());
                let mut product = product.clone();
                if missing > 0 && !product.columns.contains(&other) {
                    product = self.times(product, other, random);
                }
                let found = self.factored(&product, usize::from(round % 8 == 7), size, random);
                if found.is_some() {
                    return found;
                }
            }
        }
        None
    }

    /// The degree of a multiplier that lands anywhere in the class group, and leaves the shortest
    /// vector the least cofactor. That is when all the others are just longer.
    fn degree_to_add(&self, product: &Product, extra: usize) -> usize {
        let (rank, least) =
            (self.basis.len(), self.plan.reduced_degree() + extra * self.curve.constants);
        let lengths: usize = product.lattice.rows.iter().map(|row| row.length()).sum();
        let spare = lengths + self.curve.constants;
        (spare + least).next_multiple_of(rank) - spare
    }

    /// The `product` times 𝔓 or 𝔓̄, for the prime at `column`.
    fn times(&self, mut product: Product, column: usize, random: &mut fastrand::Rng) -> Product {
        let is_conjugate = self.curve.idempotent.is_none() && random.bool();
        for form in self.conditions(column, is_conjugate) {
            product.lattice =
                product.lattice.restricted(form, &self.base.split[column].prime.below);
        }
        product.columns.push(column);
        product
    }

    /// If g lies in just one prime above 𝔭, then γ lies in that one exactly when Tr(γḡ) lies in 𝔭.
    fn conditions(&self, column: usize, is_conjugate: bool) -> &Conditions {
        self.conditions[column][usize::from(is_conjugate)].get_or_init(|| {
            let (order, split) = (self.curve.order, &self.base.split[column]);
            let (ideal, conjugate) = (&split.prime.ideal, order.conjugate(&split.generator));
            let other = if is_conjugate { &split.generator } else { &conjugate };
            let image = |a| ideal.reduce(&order.trace(&order.times(a, other)));
            let images: Vec<_> = self.basis.iter().map(image).collect();
            let places = (0..order.ring.degree()).filter(|&k| !ideal.rows[k][k].is_one());
            places.map(|k| images.iter().map(|a| a.terms[k].clone()).collect()).collect()
        })
    }

    /// The relation that a short element of the `product` gives, if any.
    fn factored(
        &self,
        product: &Product,
        slack: usize,
        size: usize,
        random: &mut fastrand::Rng,
    ) -> Option<Relation<Pair<Poly>>> {
        let (order, ring) = (self.curve.order, &self.curve.order.ring);
        let coordinates = product.lattice.random(&ring.base, slack, random);
        let mut element = Pair::combination(&coordinates, &self.basis);
        if let Some(second) = &self.curve.idempotent {
            element = element.plus(second);
        }
        let relative = order.norm(&element);
        // For each prime of F[t], the degree of its part of the norm.
        let (mut cofactor, mut degrees) = (ring.norm(&relative), BTreeMap::new());
        for &column in &product.columns {
            let Split { prime, degree, .. } = &self.base.split[column];
            cofactor = cofactor.quotient(&prime.ideal.covolume().0);
            *degrees.entry(prime.below.clone()).or_insert(0) += degree;
        }
        let others = cofactor.smooth_factors(self.base.split[size - 1].degree)?;
        for (below, exponent) in &others {
            *degrees.entry(below.clone()).or_insert(0) += *exponent as usize * (below.length() - 1);
        }

        // The primes that hold the norm. Those of the cofactor come first, since most fail there.
        let (chosen, mut dividing) = (product.columns[0], Vec::new());
        let mut lower: Vec<_> = degrees.into_iter().collect();
        lower.sort_by_key(|(below, _)| others.iter().all(|(other, _)| other != below));
        for (below, degree) in &lower {
            let (place, above) = self.base.places.get(below)?;
            let holding = above.iter().filter(|(prime, _)| prime.ideal.contains(&relative));
            let roles: Vec<_> = holding.map(|&(_, role)| role).collect();
            let is_allowed = |role: &Role| match *role {
                Role::Split(column) => column < size || column == chosen,
                Role::Trivial => true,
                Role::Large => false,
            };
            roles.iter().all(is_allowed).then(|| dividing.push((*place, *degree, roles)))?;
        }

        let (trace, mut valuations) = (order.trace(&element), Vec::new());
        for (_, degree, roles) in &dividing {
            for role in roles {
                let &Role::Split(column) = role else { continue };
                let split = &self.base.split[column];
                let exponent = match roles.len() {
                    1 => (degree / split.degree) as i64,
                    _ => split.prime.valuation(ring, &relative).into(),
                };
                if (column == chosen && exponent != 1) || split.prime.ideal.contains(&trace) {
                    return None;
                }
                let is_first = self.is_in_first_half(column, &coordinates);
                valuations.push((column, if is_first { exponent } else { -exponent }));
            }
        }
        let factors = dividing.into_iter().map(|(place, ..)| place).collect();
        Some(Relation { element, valuations, factors })
    }

    /// Whether the element with these `coordinates` lies in 𝔓, for the prime at `column`.
    fn is_in_first_half(&self, column: usize, coordinates: &[Poly]) -> bool {
        self.conditions(column, false).iter().all(|form| {
            let terms = form.iter().zip(coordinates);
            let value = terms.fold(Poly::zero(), |sum, (a, b)| sum.plus(&a.times(b)));
            value.modulo(&self.base.split[column].prime.below).is_zero()
        })
    }
}
