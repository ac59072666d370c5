//! One module for each claim. It tests the rules in the order of `spec/`, and returns a theorem:
//! verified values, and no words.

mod bounds;
pub mod class_group;
pub mod correspondence;
pub mod equivalence;
mod names;
pub mod table;

pub use names::*;

use crate::{algebra::*, arithmetic::*, parallel, parallel::GoOn, prelude::*, rule::*, source::*};
use bounds::*;

/// What one claim has proved.
pub enum Theorem<B: Base> {
    Rank(Box<class_group::Rank<B>>),
    LowerBound(class_group::Bound<Int>),
    /// About the ray class group of K alone.
    RayClassGroup(Box<class_group::Rank<B>>),
    Orbits(class_group::orbits::EveryOrbit<B>),
    Form(correspondence::form::FormTheorem<B>),
    Equivalent(Box<equivalence::Equivalent<B>>),
    Inequivalent(equivalence::Classes<B>),
    Classification(equivalence::Classes<B>),
    Composition(Box<correspondence::composition::Composition<B>>),
    Isomorphism(correspondence::isomorphism::Isomorphism<B>),
    QuadraticForm(correspondence::quadratic_form::QuadraticForm<B>),
    Local(correspondence::local::LocalData),
    Table(table::Table),
}
