//! Integers, factoring, floats, lattices and matrices. Nothing here knows of rings or forms.

pub mod echelon;
pub mod integer;
pub mod numeric;
pub mod quotient;
pub mod random;
pub mod ternary;
