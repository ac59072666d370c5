//! What a `class-group` claim proves.

use super::*;

/// Lower bounds for the rank of Cl(S/R)\[3\] and for the numbers of projective orbits.
pub struct Bound<B> {
    pub order: OrderName<B>,
    pub rank: usize,
    pub unit_exponent: usize,
    /// Independent elements of H(S).
    pub forms: Vec<Form<B>>,
    pub sl_orbits: BigUint,
    pub gl_orbits: BigUint,
}

/// The `bound` is exact, its forms are a basis, and S = R + 𝔣O in L = K(√D).
pub struct Rank<B: Base> {
    pub bound: Bound<B>,
    /// A basis of the 3-Sylow subgroup, largest order first, if that is proved.
    pub sylow: Option<Vec<Cyclic<Generator<B>>>>,
    /// D, if the claim names one.
    pub named_radicand: Option<Element<B>>,
    /// A generator of Disc O if R is Z or F\[t\], and otherwise Δ. It serves as D too.
    pub field_disc: Element<B>,
    /// The first component of ξ, if L = K × K.
    pub root: Option<Element<B>>,
    /// The generators of 𝔣 in the claim.
    pub conductor: Vec<Element<B>>,
    /// The first element of the Hermite basis of 𝔣, if it generates 𝔣.
    pub conductor_generator: Option<Element<B>>,
    pub is_maximal: bool,
    /// Cl(S), if S is the maximal order of an imaginary quadratic field and is proved by a count.
    pub class_group: Option<Vec<Cyclic<BinaryForm>>>,
    /// The invariants of the 3-Sylow subgroup of Cl(R), if they are known.
    pub base_sylow: Option<Vec<BigUint>>,
    pub jacobian_rank: Option<usize>,
    /// A polynomial for each cubic field, constant term first, if the claim lists them.
    pub cubic_fields: Option<Vec<[Element<B>; 4]>>,
    /// The dimension of the reducible part of H(S).
    pub reducible_rank: usize,
    pub assumes_grh: bool,
}

impl<B: Base> Rank<B> {
    /// What any verified `claim` proves.
    pub fn new(bound: Bound<B>, maximal: &MaximalOrder<B>, claim: &cert::ClassGroup) -> Self {
        let MaximalOrder { order, conductor, .. } = maximal;
        let is_maximal = *conductor == order.ring.integers;
        // Over Z or F[t], the Hermite basis of an ideal is its one generator.
        let is_base = order.ring.degree() == 1;
        let b = if is_base { &order.steinitz.ideal.basis[0] } else { &order.ring.one };
        Self {
            bound,
            sylow: None,
            named_radicand: None,
            field_disc: b * b * &order.disc,
            root: maximal.root.clone(),
            conductor: conductor.generators.to_vec(),
            conductor_generator: (is_base || is_maximal).then(|| conductor.basis[0].clone()),
            is_maximal,
            class_group: None,
            base_sylow: is_base.then(Vec::new),
            jacobian_rank: None,
            cubic_fields: None,
            reducible_rank: claim.conductor.reducible.len(),
            assumes_grh: claim.relations.assumes_grh,
        }
    }
}

/// Steps that are verified for only some of the prime numbers up to the bound.
#[derive(Clone, Copy)]
pub struct Shard {
    pub base_bound: u64,
    /// B.
    pub bound: u64,
    pub part: [i64; 2],
}

/// A cyclic group.
pub struct Cyclic<G> {
    pub order: BigUint,
    pub generator: G,
}

/// What stands for a class in the 3-Sylow subgroup.
pub enum Generator<B: Base> {
    /// A form of the discriminant of S, whose class it is.
    Form(BinaryForm),
    /// An ideal of O that is prime to 𝔣. The class is the 3-part of that of its contraction to S.
    Ideal(Vec<Power<B>>),
}

/// A power of the ideal that some elements of K and one of L generate.
pub struct Power<B: Base> {
    pub scalars: Vec<Element<B>>,
    /// On the basis (1, ξ). In a theorem about K alone there is none.
    pub element: Option<Pair<B>>,
    pub exponent: BigUint,
}

impl<B: Base> Cyclic<Generator<B>> {
    pub fn of_form(Cyclic { order, generator }: &Cyclic<BinaryForm>) -> Self {
        Self { order: order.clone(), generator: Generator::Form(generator.clone()) }
    }
}
