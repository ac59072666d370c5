//! The relations as units at one prime of the conductor, and the logarithms of their products.

use super::super::local::LocalGroup;
use super::super::residues::three_to;
use super::reach::TOO_HEAVY;
use super::smith::add_multiple;
use super::{Goal, Logarithms, OutOfReach, Product};
use crate::algebra::{Base, Element, Order, Pair, PrimeIdeal, power};
use crate::limits;
use dashu_base::BitTest;
use dashu_int::UBig;

/// A relation that some product uses.
pub struct Used<'a, B> {
    /// Its place among all the relations.
    index: usize,
    element: &'a Pair<B>,
    square: Pair<B>,
    norm: Element<B>,
}

impl<'a, B: Base> Used<'a, B> {
    /// Those that the `products` use, unless no local group needs them.
    pub fn all(goal: &Goal<B>, relations: &[&'a Pair<B>], products: &[Product]) -> Vec<Self> {
        if goal.groups.iter().all(|group| group.rank() == 0) {
            return Vec::new();
        }
        let order = &goal.maximal.order;
        let is_used = |index: &usize| products.iter().any(|it| !it.exponents[*index].is_zero());
        let used = |index: usize| {
            let element = relations[index];
            Self {
                index,
                element,
                square: order.times(element, element),
                norm: order.norm(element),
            }
        };
        (0..relations.len()).filter(is_used).map(used).collect()
    }
}

/// ρ: the element whose powers, or their conjugates, make units of the squares of the `relations`.
pub fn canceller<B: Base>(group: &LocalGroup<B>, relations: &[Used<B>]) -> Pair<B> {
    let (order, prime) = (group.deep.order, group.deep.prime);
    let meets = |relation: &&Used<B>| group.rank() > 0 && prime.ideal.contains(&relation.norm);
    let Some(relation) = relations.iter().find(meets) else { return order.one() };
    let inverse = &prime.inverse(&order.ring).1;
    if prime.ideal.contains(&order.trace(relation.element)) {
        return order.scalar(inverse.clone());
    }
    let root = order.scale(inverse, &simple(order, prime, relation.element));
    order.times(&root, &root)
}

/// The [`canceller`], if `check` takes the powers of it that the `relations` need.
pub fn admitted_canceller<B: Base>(
    group: &LocalGroup<B>,
    relations: &[Used<B>],
) -> Result<Pair<B>, OutOfReach> {
    let (order, prime, rho) = (group.deep.order, group.deep.prime, canceller(group, relations));
    let meeting = relations.iter().filter(|it| group.rank() > 0 && prime.ideal.contains(&it.norm));
    let deepest = meeting.map(|relation| prime.valuation(&order.ring, &relation.norm)).max();
    require_light(order, &rho, deepest.unwrap_or(0))?;
    Ok(rho)
}

/// Holds the powers of `rho`, up to this `valuation`, to the limit on their weight.
pub fn require_light<B: Base>(
    order: &Order<B>,
    rho: &Pair<B>,
    valuation: u32,
) -> Result<(), OutOfReach> {
    let (ring, mut power) = (&order.ring, order.one());
    for _ in 0..valuation {
        power = order.times(&power, rho);
        if !limits::is_light_canceller(ring.base.encode_base(), &ring.encode_pair(&power)) {
            return Err(TOO_HEAVY);
        }
    }
    Ok(())
}

/// From an element of just one half of a split `prime`, one that is not in the square of that half.
fn simple<B: Base>(order: &Order<B>, prime: &PrimeIdeal<B>, element: &Pair<B>) -> Pair<B> {
    let ring = &order.ring;
    let shifts = std::iter::once(ring.zero()).chain(prime.generators(ring));
    let is_simple = |candidate: &Pair<B>| {
        let norm = order.norm(candidate);
        !norm.is_zero() && prime.valuation(ring, &norm) == 1
    };
    let mut candidates = shifts.map(|shift| element.plus(&order.scalar(shift)));
    candidates.find(is_simple).expect("a generator of a prime is not in its square")
}

/// The logarithm of each of the `products` of the units of the `relations`.
pub fn logarithms<B: Base>(
    local: &Logarithms<B>,
    relations: &[Used<B>],
    products: &[Product],
) -> Vec<Vec<UBig>> {
    let group = local.group;
    if group.rank() == 0 {
        return vec![Vec::new(); products.len()];
    }
    let (rho, residues) = (canceller(group, relations), local.residues());
    let units: Vec<_> = relations.iter().map(|each| unit(group, each, &rho)).collect();
    let period = three_to(local.height());
    let exponents = |product: &Product| -> Vec<_> {
        relations.iter().map(|each| &product.exponents[each.index] % &period).collect()
    };
    let one_product = units.len() * period.bit_len() / 2 + local.cost();
    if products.len() * one_product < units.len() * local.cost() {
        let units: Vec<_> = units.iter().map(|unit| residues.reduce(unit)).collect();
        let logarithm = |product| local.of(&residues.product(units.iter(), &exponents(product)));
        return products.iter().map(logarithm).collect();
    }
    let each: Vec<_> = units.iter().map(|unit| local.of(unit)).collect();
    let logarithm = |product| {
        let mut sum = vec![UBig::ZERO; group.rank()];
        for (exponent, logarithm) in exponents(product).iter().zip(&each) {
            add_multiple(&mut sum, exponent, logarithm, &period);
        }
        group.reduced(sum)
    };
    products.iter().map(logarithm).collect()
}

/// Whichever of γ²ρ^v and γ²ρ̄^v is a unit, where v is the valuation of N(γ).
fn unit<B: Base>(group: &LocalGroup<B>, relation: &Used<B>, rho: &Pair<B>) -> Pair<B> {
    let (order, prime) = (group.deep.order, group.deep.prime);
    if !prime.ideal.contains(&relation.norm) {
        return relation.square.clone();
    }
    let valuation = prime.valuation(&order.ring, &relation.norm);
    let factor = power(rho, &valuation.into(), order.one(), |a, b| order.times(a, b));
    let unit = order.times(&relation.square, &factor);
    if order.contains(&unit) {
        unit
    } else {
        order.times(&relation.square, &order.conjugate(&factor))
    }
}
