//! The primes of a curve's ring up to Weil's bound.

use super::curve_plan::{MOST_COLLECTED, Plan};
use crate::algebra::function_field::Poly;
use crate::algebra::{Base, MaximalOrder, Order, Pair, PrimeIdeal};
use crate::error::{Result, refuse};
use rayon::prelude::*;
use std::{collections::BTreeMap, sync::Arc};

/// Within the weight that the checker lets the decompositions of a short file have.
const MOST_WEIGHT: f64 = 88e6;

/// The curve whose class group is sought: that of L, or that of K if L = K × K.
pub struct Curve<'a> {
    pub order: &'a Order<Poly>,
    /// (0, 1), if L = K × K.
    pub idempotent: Option<Pair<Poly>>,
    pub genus: usize,
    /// The degree of its constant field over F.
    pub constants: usize,
}

/// A split prime 𝔭.
pub struct Split {
    pub prime: Arc<PrimeIdeal<Poly>>,
    /// An element of 𝔓 that is not in 𝔓̄.
    pub generator: Pair<Poly>,
    /// Over F.
    pub degree: usize,
    /// Its place in the checker's order.
    column: usize,
}

/// What a prime of R may do in a relation.
#[derive(Clone, Copy)]
pub enum Role {
    /// It has this place among the split primes.
    Split(usize),
    /// It is inert or ramified, and may divide the norm freely.
    Trivial,
    /// It is past the bound.
    Large,
}

/// The primes of R above one of F\[t\].
type Above = Vec<(Arc<PrimeIdeal<Poly>>, Role)>;

pub struct CurveBase {
    pub bound: u32,
    /// Each prime of F\[t\] up to the bound, with its place among them and the primes above it.
    pub places: BTreeMap<Poly, (u32, Above)>,
    /// By degree.
    pub split: Vec<Split>,
}

impl Curve<'_> {
    /// The base, and the `plan` for it. A curve past the limits is refused before any prime is found.
    pub fn base(&self, plan: &mut Plan, maximal: &MaximalOrder<Poly>) -> Result<CurveBase> {
        let (q, has_halves) = (self.order.ring.base.constants(), self.idempotent.is_none());
        let mut bound = self.next_bound(plan, 1)?;
        plan.choose(&self.expected_degrees(bound), has_halves, MOST_COLLECTED)?;
        loop {
            self.admit(plan, bound)?;
            let base = self.primes_up_to(bound);
            let degrees: Vec<_> = base.split.iter().map(|split| split.degree).collect();
            let divides = |&degree: &usize| (bound.ilog(q) as usize).is_multiple_of(degree);
            // The structure needs primes outside the conductor. Past the limits it does without them.
            let free = base.split.iter().filter(|split| !maximal.conductor_has(&split.prime));
            let should_grow = free.take(plan.fewest).count() < plan.fewest
                && self.next_bound(plan, bound).and_then(|next| self.admit(plan, next)).is_ok();
            if degrees.len() >= plan.fewest && degrees.iter().any(divides) && !should_grow {
                let most = base.split.iter().take_while(|it| it.column < MOST_COLLECTED).count();
                plan.choose(&degrees, has_halves, most)?;
                return Ok(base);
            }
            bound = self.next_bound(plan, bound)?;
        }
    }

    /// The first power of q after `bound` that is large enough for rules W3, W5 and W6.
    fn next_bound(&self, plan: &Plan, mut bound: u32) -> Result<u32> {
        let q = self.order.ring.base.constants();
        // The checker does not know the constant field, and takes this for the genus.
        let genus = self.constants * self.genus.saturating_sub(1) + 1;
        loop {
            bound = plan.next_bound(bound)?;
            let (size, degree) = (bound as usize, bound.ilog(q) as usize);
            let sees_degrees = self.idempotent.is_none()
                || degree % 3 != 0
                || size >= (2 * genus).saturating_pow(3);
            if size >= (4 * genus - 2).pow(2) && degree % self.constants == 0 && sees_degrees {
                return Ok(bound);
            }
        }
    }

    /// The degrees of the split primes up to `bound`, if the curve is a typical one.
    fn expected_degrees(&self, bound: u32) -> Vec<usize> {
        let q = self.order.ring.base.constants() as usize;
        let halves = if self.idempotent.is_none() { 2 } else { 1 };
        let degrees = (self.constants..=(bound as usize).ilog(q) as usize).step_by(self.constants);
        let count = |degree: usize| self.constants * q.pow(degree as u32) / (halves * degree);
        degrees.flat_map(|degree| std::iter::repeat_n(degree, count(degree).max(1))).collect()
    }

    /// Refuses a `bound` up to which the checker could not keep the decompositions.
    fn admit(&self, plan: &Plan, bound: u32) -> Result<()> {
        let (q, n) = (self.order.ring.base.constants(), self.order.ring.degree() as f64);
        let below: f64 = (1..=bound.ilog(q)).map(|d| f64::from(q.pow(d) / d)).sum();
        // A typical prime has 1 + 1/2 + … + 1/n above it.
        let above = (n + 0.5).ln() + 0.58;
        let weight = below * above * (768.0 + 464.0 * n + 180.0 * n * (n + 1.0));
        if n > 1.0 && weight > MOST_WEIGHT {
            refuse!(
                "{plan} is past the limit: the proof needs about {below} primes of F{q}[t] \
                 decomposed, and in degree {n} the limit is about {:.0}",
                below * MOST_WEIGHT / weight
            );
        }
        Ok(())
    }

    fn primes_up_to(&self, bound: u32) -> CurveBase {
        let (ring, q) = (&self.order.ring, self.order.ring.base.constants());
        let sizes = (1..=bound.ilog(q)).map(|degree| q.pow(degree));
        let numbers: Vec<_> = sizes.flat_map(|size| size..2 * size).collect();
        let decompose = |&number: &u32| {
            let below = Some(ring.base.nth(number.into())).filter(Poly::is_irreducible)?;
            let halved = |prime: &Arc<PrimeIdeal<Poly>>| {
                let generator = (prime.norm <= bound.into()).then(|| match &self.idempotent {
                    Some(idempotent) => Some(idempotent.clone()),
                    None => half(self.order, prime),
                });
                (Arc::clone(prime), generator)
            };
            Some((ring.primes_above(&below).iter().map(halved).collect::<Vec<_>>(), below))
        };
        let (mut places, mut split) = (BTreeMap::new(), Vec::new());
        for (above, below) in numbers.par_iter().filter_map(decompose).collect::<Vec<_>>() {
            let role = |(prime, generator): (Arc<PrimeIdeal<Poly>>, Option<Option<_>>)| {
                let role = if generator.is_some() { Role::Trivial } else { Role::Large };
                if let Some(generator) = generator.flatten() {
                    let degree = prime.ideal.covolume().0.length() - 1;
                    split.push(Split {
                        prime: prime.clone(),
                        generator,
                        degree,
                        column: split.len(),
                    });
                }
                (prime, role)
            };
            places.insert(
                below,
                (places.len() as u32, above.into_iter().map(role).collect::<Vec<_>>()),
            );
        }
        split.sort_by_key(|each| each.degree);
        for (index, Split { prime, .. }) in split.iter().enumerate() {
            let above = places.get_mut(&prime.below).into_iter().flat_map(|(_, above)| above);
            for (_, role) in above.filter(|(other, _)| Arc::ptr_eq(other, prime)) {
                *role = Role::Split(index);
            }
        }
        CurveBase { bound, places, split }
    }
}

/// If `prime` splits in an `order` that is maximal there, an element of just one prime above it.
pub fn half(order: &Order<Poly>, prime: &PrimeIdeal<Poly>) -> Option<Pair<Poly>> {
    let ring = &order.ring;
    let is_simple = |b: &_| !prime.ideal.contains(&ring.times(&ring.square(b), &order.disc));
    let theta =
        Pair { x: ring.zero(), y: order.steinitz.ideal.basis().into_iter().find(is_simple)? };
    let [trace, norm] = [order.trace(&theta), order.norm(&theta)].map(|a| prime.ideal.reduce(&a));
    let root = if prime.norm == prime.below.size() {
        ring.scalar(prime.below.quadratic_roots(&trace.terms[0], &norm.terms[0]).pop()?)
    } else {
        prime.roots(ring, &[norm, -&trace, ring.one()]).pop()?
    };
    Some(Pair { x: -&root, ..theta })
}
