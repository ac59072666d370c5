//! Rings, ideals, forms and quadruples, written once over a Euclidean base ring.
//!
//! A value of each type exists only once its conditions are verified. Nothing here divides in K:
//! where a quotient is needed, the certificate gives it and the checker multiplies.

mod balanced;
mod binary_form;
mod element;
mod form;
mod ideal;
mod lattice;
mod place;
mod polynomial;
mod quadratic;
mod ring;
mod signs;

pub use {balanced::*, binary_form::*, element::*, form::*, ideal::*, lattice::*};
pub use {place::*, polynomial::*, quadratic::*, ring::*, signs::*};

use crate::{arithmetic::*, prelude::*, rule::*};
