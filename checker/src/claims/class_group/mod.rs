//! The claims about Cl(S/R): `spec/class-group.md`.
//!
//! Independent forms bound the rank from below. Generators and relations bound it from above, first
//! for the maximal order O and then, through the local groups at the conductor, for S. A structure
//! may follow, and gives the whole 3-Sylow subgroup.

mod conductor;
mod counting;
pub mod cubic_fields;
mod frame;
mod function_field;
mod local;
pub mod lower_bound;
mod maximal;
mod number_field;
pub mod orbits;
mod presentation;
mod relations;
mod residues;
mod second_chart;
pub mod split;
mod steps;
mod structure;
mod theorem;

pub use theorem::*;

use super::*;
use {counting::Counted, local::*, lower_bound::Orbits, maximal::*, relations::*};
use {residues::Residues, structure::*};

/// A base for whose fields we know primes that generate a class group.
pub trait Global: Base {
    /// The primes of at most this size, in order.
    fn primes_up_to(&self, size: u32) -> Vec<Self>;

    /// Verifies a count, or that the base of the `relations` generates G(O), or one shard of that.
    fn upper_bound(relations: &Relations<Self>, source: &mut Source) -> Verdict<UpperBound>;

    /// The 3-rank of the Jacobian of L, if it has one, from the proof that O has this rank.
    fn jacobian_rank(_: &Proof<Self>, _rank: usize) -> Option<usize> {
        None
    }
}

/// What is proved of the maximal order O.
pub struct UpperBound {
    /// At least the dimension of G(O), which is Cl(O) modulo cubes and classes from R.
    dimension: usize,
    /// The number of infinite places of K that split in L.
    split_places: usize,
    shard: Option<Shard>,
    counted: Option<Counted>,
}

/// An order S of a field or of K × K, with a basis of H(S).
pub struct ClassGroup<'r, B: Base> {
    pub orbits: Orbits<'r, B>,
    /// The number of infinite places of K that split in L.
    pub split_places: usize,
    pub theorem: Rank<B>,
    /// If this is present, the theorem is not yet proved.
    pub shard: Option<Shard>,
}

impl<'r, B: Global> ClassGroup<'r, B> {
    /// Verifies `claim` and the records that continue it. It has a `root` if it is a `Split`.
    pub fn new(
        ring: &'r Ring<B>,
        claim: &cert::ClassGroup,
        root: Option<&cert::Element>,
        source: &mut Source,
    ) -> Verdict<Self> {
        if claim.relations.assumes_grh && !source.options.assume_grh {
            return Err(Failure::Declined("it assumes GRH; --assume-grh accepts that".into()));
        }
        let order = Order::new(ring, &claim.steinitz, &claim.law)?;
        let named_radicand = claim.radicand.as_ref().map(|it| radicand(&order, it)).transpose()?;
        let root = split::algebra(&order, &claim.inert, root)?;
        let mut orbits =
            Orbits::new(order, &claim.rotation, &claim.irreducible, &claim.characters)?;

        let mut maximal = MaximalOrder::new(&orbits.order, &claim.maximal)?;
        maximal.root = root;
        let (groups, excess) = conductor::verify(&mut orbits, &maximal, &claim.conductor)?;
        let relations = Relations::new(&maximal, &claim.relations)?;
        let UpperBound { dimension, split_places, shard, counted } =
            B::upper_bound(&relations, source)?;

        let unit_rank = split_places.saturating_sub(maximal.root.is_some().into());
        let (bound, Checked(rank)) = (orbits.lower_bound(unit_rank), dimension + excess);
        require(Rule::BoundsMeet, Checked(rank) + bound.unit_exponent == orbits.basis.len())?;
        require(Rule::BoundsMeet, rank.try_into() == Ok(claim.rank))?;

        let mut proof = Proof { orbits, maximal: &maximal, groups, relations, counted, unit_rank };
        let sylow = proof.sylow(rank, source)?;
        let mut theorem = Rank { sylow, named_radicand, ..Rank::new(bound, &maximal, claim) };
        if theorem.is_maximal {
            theorem.jacobian_rank = B::jacobian_rank(&proof, rank);
            theorem.class_group = proof.counted.and_then(|counted| counted.class_group);
        }
        Ok(Self { orbits: proof.orbits, split_places, theorem, shard })
    }
}

/// Verifies that Δ = c²D, and returns D.
fn radicand<B: Base>(order: &Order<B>, claim: &[cert::Element; 2]) -> Verdict<Element<B>> {
    let [radicand, factor] = order.ring.array(claim)?;
    require(Rule::Radicand, &factor * &factor * &radicand == order.disc)?;
    Ok(radicand)
}
