//! Verifies cubicert certificates. [`verify`] returns the theorems that a certificate proves.
//!
//! Every condition tested is a [`Rule`], and `spec/` proves that the rules imply the statements.
//!
//! ```
//! use cubicert_checker::{Failure, Options, Rule, verify};
//!
//! // A well-formed file with no claim proves nothing, and is rejected.
//! let bytes = cubicert_certs::Writer::new(Vec::new())?.finish()?;
//! let refusal = verify(&bytes[..], bytes.len() as u64, &Options::default()).unwrap_err();
//! assert!(matches!(refusal.failure, Failure::Rejected(Rule::Claims, _)));
//! # Ok::<(), std::io::Error>(())
//! ```

// Unit tests are built with overflow checks.
#![cfg_attr(test, allow(clippy::arithmetic_side_effects, clippy::disallowed_methods))]

// What a certificate says is `cert::X` throughout, and what has been verified is `X`.
extern crate cubicert_certs as cert;

mod algebra;
mod arithmetic;
mod claims;
mod parallel;
mod prelude;
mod rule;
mod source;
mod verify;
mod wording;

pub use rule::{Failure, Rule};
pub use source::Options;
pub use verify::{Refusal, verify, verify_each};
pub use wording::{Facts, Finding, Row, Statement, join_shards};
