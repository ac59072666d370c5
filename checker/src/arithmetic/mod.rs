//! Integers, F_q\[t\] and their primes: the Euclidean rings over which everything else is written.

mod base;
mod checked;
mod finite_field;
mod integers;
mod modular;
mod polynomials;
mod primality;
mod sieve;
mod text;

pub use {base::*, checked::*, finite_field::*, integers::*, modular::*, polynomials::*};
pub use {primality::is_prime, sieve::*, text::*};

use crate::{prelude::*, rule::*};
