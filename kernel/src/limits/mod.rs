//! The limits past which `check` declines a certificate: those of `spec/format.md`.
//!
//! A search refuses what it can tell from its input. Then [`admit`] measures each record, before
//! the long part of a proof is begun and before anything is written.
//!
//! A claim over which `check` would take too long is refused too: see [`time`].
//!
//! The limits that are not here cannot be reached.
//!
//! | Limit | Why no search passes it |
//! |---|---|
//! | 8,192 bits in a relation's norm | Over a number field a norm fits 256 bits. Over F_q\[t\] a relation is a short element of an ideal whose degree is about the genus g ≤ 64, so its norm has degree below 400, and q < 2¹⁶. |
//! | 512 bits in a step's cofactor | The norm of a step fits 128 bits. |
//! | The intervals of steps and of segments | The searches cut them at those lengths. |
//! | 32 bits in the place of a cubic ring | It is a prime of a factor base, or among the first 2,048 split places. |
//! | 128 bits in a count | The search makes the same count in 128 bits, and keeps only one that fits. |

mod records;
mod room;
mod time;
mod weight;

use crate::error::{Result, refuse};
use cubicert_certs as cert;
use records::Measured;
pub use room::{Counted, Room};
use std::cell::Cell;
pub use weight::{is_light_canceller, is_light_presentation};

/// The degree n of K.
pub const DEGREE: usize = 24;
/// The bytes in an integer.
pub const INTEGER_BYTES: usize = 1 << 16;
/// The bits in a prime number.
pub const PRIME_BITS: usize = 2048;
/// The number q of constants.
pub const CONSTANTS: u64 = 1 << 20;
/// The bytes in a polynomial over F_q.
pub const POLYNOMIAL_BYTES: usize = 1 << 12;
/// The characters, or the places, in one list.
pub const CHARACTERS: usize = 256;
/// The norm of a prime in the base of the relations.
pub const BASE_BOUND: u32 = 65_535;
/// The rows, and the columns, in the core of the relations. A search stays within it by collecting
/// relations on no more primes, and keeping only independent ones.
pub const CORE: usize = 4096;
/// The bound B of the steps.
pub const STEP_BOUND: u64 = 1_000_000_000_000;
/// |Δ| in a table over Z.
pub const TABLE_DISC: i64 = 1_000_000_000_000;
/// N(Disc S) in a table over a number ring.
pub const TABLE_NORM: u32 = 1_000_000;
/// The degree of K in a table.
pub const TABLE_DEGREE: usize = 12;
/// The bits in the discriminant of a count.
pub const COUNT_BITS: usize = 256;
/// y in a count.
pub const COUNTED_PRIMES: u64 = 1 << 36;
/// m in a count.
pub const FINENESS: u32 = 256;

const PRIME_POLYNOMIAL_BYTES: usize = 128;
const PRIME_FACTORS: usize = 4096;
const CHAIN: usize = 2048;
const SELMER_BASIS: usize = 16;
/// The forms in the span of half a basis, for an odd prime.
const SPAN: usize = 1 << 16;

/// Refuses a `part` of a certificate over this `field` that `check` would decline for its size.
pub fn admit(field: &cert::Field, part: &impl Measured) -> Result<()> {
    part.measure(&Gauge::new(field))
}

/// Refuses a `count` of these `things` that is past the `limit`.
fn at_most(limit: usize, count: usize, things: &str) -> Result<()> {
    if count > limit {
        refuse!("the certificate would have {count} {things}, and the limit of `check` is {limit}");
    }
    Ok(())
}

/// What the limits depend on.
pub struct Gauge {
    degree: usize,
    /// q, over F_q\[t\].
    constants: Option<u32>,
    /// What the field adds to the size of any lattice.
    field_size: usize,
    /// The estimate for the time of `check` over what has been measured.
    seconds: Cell<f64>,
}

impl Gauge {
    fn new(field: &cert::Field) -> Self {
        let gauge = Self { degree: field.polynomial.len() - 1, ..Self::of_base(field.base) };
        Self { field_size: gauge.size_of_field(field), ..gauge }
    }

    fn of_base(base: cert::Base) -> Self {
        let constants = match base {
            cert::Base::Polynomials([_, q, _]) => Some(q),
            _ => None,
        };
        Self { degree: 1, constants, field_size: 0, seconds: Cell::new(0.0) }
    }

    fn integer(&self, integer: &cert::Integer) -> Result<()> {
        match self.constants {
            Some(_) => at_most(POLYNOMIAL_BYTES, integer.bytes().len(), "bytes in a polynomial"),
            None => at_most(INTEGER_BYTES, integer.bytes().len(), "bytes in an integer"),
        }
    }
}
