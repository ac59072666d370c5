//! From products of relations, and the local groups, to a basis of the group.
//!
//! The group is a quotient of Z^P ⊕ A. Its exponent is not known in advance, so the precision is
//! raised until it passes that. The record then takes the least precision that does.

use super::super::local::{LocalGroup, encode_logarithm};
use super::super::residues::three_to;
use super::elements::Elements;
use super::reach::{MOST_PRECISION, Shape, TOO_LARGE};
use super::smith::{self, Cyclic};
use super::units::{self, Used};
use super::{Goal, Logarithms, OutOfReach, characters};
use crate::algebra::{Base, Pair};
use crate::arithmetic::echelon::Echelon;
use cubicert_certs as cert;
use dashu_int::UBig;

/// The digits allowed at first for the class group of O. Fewer than one field in a hundred needs more.
const FIELD_DIGITS: u32 = 5;

/// The most digits allowed at first for the local groups. Units often cancel a deeper one.
const LOCAL_DIGITS: u32 = 8;

const DEPENDENT: OutOfReach = OutOfReach(
    "Only the rank is proved: the search found too few relations for the 3-Sylow subgroup",
);

/// A product of relations in which only P is left, modulo a power of 3.
pub struct Product {
    /// One for each relation, reduced.
    pub exponents: Vec<UBig>,
    /// T: the exponent of each prime of P, in the checker's order and orientation, reduced.
    pub image: Vec<UBig>,
}

/// For each local group, a logarithm.
type Logarithm = Vec<Vec<UBig>>;

/// The record but for its `elements`, `factors`, `primes` and `cubics`, which are left empty.
///
/// `relations` are in the checker's order, and P has this many `primes`. Given N, `products` returns
/// |P| + ε(O) products modulo 3^N, which are independent modulo cubes and K^×. Their exponents
/// modulo 3 must not depend on N. It returns `None` if they do not reach that precision.
pub fn present<B: Base>(
    goal: &Goal<B>,
    relations: &[&Pair<B>],
    primes: usize,
    products: &dyn Fn(u32) -> Option<Vec<Product>>,
) -> Result<cert::Presentation, OutOfReach> {
    let products = |precision| products(precision).ok_or(DEPENDENT);
    let deepest = goal.groups.iter().flat_map(LocalGroup::threes).max().unwrap_or(0);
    let mut precision = FIELD_DIGITS + deepest.min(LOCAL_DIGITS);
    let mut attempt = Attempt::new(goal, relations, primes, products(precision)?, precision)?;
    let order = &goal.maximal.order;
    let characters =
        characters::separating(order, relations, &attempt.products).ok_or(DEPENDENT)?;
    let elements = Elements::new(goal);
    let mut candidates = attempt.candidates(&elements).ok_or(DEPENDENT)?;
    loop {
        let basis = attempt.basis(&candidates);
        if basis[0].threes < precision {
            let generator = |each| attempt.generator(each, &candidates, &elements);
            let generators = basis.iter().map(generator).collect();
            let (cancellers, products) = attempt.encode(basis[0].threes + 1)?;
            return Ok(cert::Presentation {
                elements: Vec::new(),
                factors: Vec::new(),
                primes: Vec::new(),
                cubics: Vec::new(),
                cancellers,
                products,
                characters,
                generators,
            });
        }
        if precision == MOST_PRECISION {
            return Err(TOO_LARGE);
        }
        precision = raised(precision, deepest);
        Shape { precision, ..attempt.shape }.admit(goal)?;
        attempt = Attempt::new(goal, relations, primes, products(precision)?, precision)?;
        for candidate in &mut candidates {
            if let Candidate::Element(z, logarithm) = candidate {
                *logarithm = attempt.logarithm(z);
            }
        }
    }
}

/// The next precision to try, where the `deepest` local generator has the order 3 to that power.
fn raised(precision: u32, deepest: u32) -> u32 {
    let likely = deepest + FIELD_DIGITS;
    let next = if precision < likely { likely.min(8 * precision) } else { 2 * precision - deepest };
    next.min(MOST_PRECISION)
}

/// One of the ideals that the generators are made from.
enum Candidate<B> {
    /// The prime at this place in P.
    Prime(usize),
    /// z, and the logarithm of its square.
    Element(Pair<B>, Logarithm),
}

/// The presentation at one precision.
struct Attempt<'a, B: Base> {
    goal: &'a Goal<'a, B>,
    relations: &'a [&'a Pair<B>],
    shape: Shape,
    locals: Vec<Logarithms<'a, B>>,
    products: Vec<Product>,
    /// For each local group, the logarithm of each product.
    logarithms: Vec<Vec<Vec<UBig>>>,
}

impl<'a, B: Base> Attempt<'a, B> {
    fn new(
        goal: &'a Goal<'a, B>,
        relations: &'a [&'a Pair<B>],
        primes: usize,
        products: Vec<Product>,
        precision: u32,
    ) -> Result<Self, OutOfReach> {
        let is_used = |index: &usize| products.iter().any(|it| !it.exponents[*index].is_zero());
        let shape = Shape {
            relations: relations.len(),
            used: (0..relations.len()).filter(is_used).count(),
            primes,
            products: products.len(),
            precision,
        };
        shape.admit(goal)?;
        let locals: Vec<_> = goal.groups.iter().map(|it| Logarithms::new(it, precision)).collect();
        let used = Used::all(goal, relations, &products);
        let logarithms = |local| units::logarithms(local, &used, &products);
        let logarithms = locals.iter().map(logarithms).collect();
        Ok(Self { goal, relations, shape, locals, products, logarithms })
    }

    /// That of z².
    fn logarithm(&self, z: &Pair<B>) -> Logarithm {
        let double = |local: &Logarithms<B>| {
            local.group.reduced(local.of(z).into_iter().map(|exponent| exponent << 1).collect())
        };
        self.locals.iter().map(double).collect()
    }

    /// The rank of Z^P ⊕ A.
    fn dimension(&self) -> usize {
        self.shape.primes + self.goal.groups.iter().map(LocalGroup::rank).sum::<usize>()
    }

    /// The relation (T, −log) that each product gives.
    fn rows(&self) -> impl Iterator<Item = Vec<UBig>> {
        let modulus = three_to(self.shape.precision);
        self.products.iter().enumerate().map(move |(index, product)| {
            let logarithms = self.logarithms.iter().flat_map(|each| &each[index]);
            let negatives = logarithms.map(|exponent| &modulus - exponent % &modulus);
            product.image.iter().cloned().chain(negatives).collect()
        })
    }

    fn vector(&self, candidate: &Candidate<B>) -> Vec<UBig> {
        match candidate {
            Candidate::Prime(place) => single(self.dimension(), *place, UBig::ONE),
            Candidate::Element(_, logarithm) => {
                [vec![UBig::ZERO; self.shape.primes], logarithm.concat()].concat()
            }
        }
    }

    /// The first primes, and then small elements, that are a basis of the group modulo cubes.
    /// `None` if the products leave another rank than is known.
    fn candidates(&self, elements: &Elements<B>) -> Option<Vec<Candidate<B>>> {
        let mut echelon = Echelon::default();
        let mut keeps = |row: Vec<UBig>| echelon.keeps(row.iter().map(|a| a % 3u8).collect());
        let rank = self.dimension() - self.rows().map(&mut keeps).filter(|&kept| kept).count();
        let primes = (0..self.shape.primes).map(Candidate::Prime);
        let others = elements.small().map(|z| {
            let logarithm = self.logarithm(&z);
            Candidate::Element(z, logarithm)
        });
        let useful = primes.chain(others).filter(|candidate| keeps(self.vector(candidate)));
        (rank == self.goal.rank).then(|| useful.take(rank).collect())
    }

    /// A basis modulo the precision. Its exponents begin with those on the `candidates`.
    fn basis(&self, candidates: &[Candidate<B>]) -> Vec<Cyclic> {
        let (count, precision) = (candidates.len(), self.shape.precision);
        let (width, minus_one) = (count + self.dimension(), three_to(precision) - 1u8);
        let mut rows: Vec<_> =
            self.rows().map(|row| [vec![UBig::ZERO; count], row].concat()).collect();
        for (index, candidate) in candidates.iter().enumerate() {
            rows.push([single(count, index, minus_one.clone()), self.vector(candidate)].concat());
        }
        let orders = self.goal.groups.iter().flat_map(LocalGroup::threes);
        for (column, threes) in (count + self.shape.primes..).zip(orders) {
            rows.push(single(width, column, three_to(threes.min(precision))));
        }
        smith::basis(rows, width, precision)
    }

    fn generator(
        &self,
        cyclic: &Cyclic,
        candidates: &[Candidate<B>],
        elements: &Elements<B>,
    ) -> cert::Generator {
        let groups = self.goal.groups;
        let mut exponents = vec![UBig::ZERO; self.shape.primes];
        let mut sums: Logarithm = groups.iter().map(|it| vec![UBig::ZERO; it.rank()]).collect();
        let mut powers = Vec::new();
        for (candidate, exponent) in candidates.iter().zip(&cyclic.exponents) {
            match candidate {
                _ if exponent.is_zero() => {}
                Candidate::Prime(place) => exponents[*place] = exponent.clone(),
                Candidate::Element(z, logarithm) => {
                    let terms = sums.iter_mut().flatten().zip(logarithm.iter().flatten());
                    terms.for_each(|(sum, term)| *sum += exponent * term);
                    powers.push((z, exponent));
                }
            }
        }
        let reduced = groups.iter().zip(sums).map(|(group, sum)| group.reduced(sum));
        cert::Generator {
            exponents: encode_logarithm(exponents),
            element: self.goal.maximal.order.ring.encode_pair(&elements.product(&powers)),
            logarithms: reduced.map(encode_logarithm).collect(),
            order: cyclic.threes,
        }
    }

    /// The cancellers and the products, at a lower `precision`.
    fn encode(
        mut self,
        precision: u32,
    ) -> Result<(Vec<cert::Pair>, Vec<cert::Product>), OutOfReach> {
        let (modulus, ring) = (three_to(precision), &self.goal.maximal.order.ring);
        self.products.iter_mut().flat_map(|it| &mut it.exponents).for_each(|a| *a %= &modulus);
        let used = Used::all(self.goal, self.relations, &self.products);
        let mut cancellers = Vec::new();
        for (local, logarithms) in self.locals.iter().zip(&mut self.logarithms) {
            cancellers.push(ring.encode_pair(&units::admitted_canceller(local.group, &used)?));
            if local.height() > precision {
                let coarser = Logarithms::new(local.group, precision);
                *logarithms = units::logarithms(&coarser, &used, &self.products);
            }
        }
        let encode = |(index, product): (usize, Product)| cert::Product {
            exponents: encode_logarithm(product.exponents),
            logarithms: self
                .logarithms
                .iter()
                .map(|it| encode_logarithm(it[index].clone()))
                .collect(),
        };
        Ok((cancellers, self.products.into_iter().enumerate().map(encode).collect()))
    }
}

/// The vector of this `length` that is zero but for one `value`.
fn single(length: usize, index: usize, value: UBig) -> Vec<UBig> {
    let mut vector = vec![UBig::ZERO; length];
    vector[index] = value;
    vector
}
