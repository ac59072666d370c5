//! Finds 3-class groups and binary cubic forms, and writes certificates for them.
//!
//! Nothing here is trusted: an answer is proved once `cubicert-checker` accepts its certificate.
//!
//! ```
//! use cubicert_kernel::{Answer, BaseRing, Certificate, QuadraticRing};
//!
//! let claim = BaseRing::integers().class_group(&QuadraticRing::with_disc("1", "-3299"))?;
//! let Answer::ClassGroup(group) = claim.answer() else { unreachable!() };
//! assert_eq!(group.rank, 2);
//! assert!(group.maximal && !group.assumes_grh);
//! assert_eq!(group.orbits.sl, 9);
//!
//! // A form of the answer is input for the next claim.
//! let form = group.basis[0].form.to_string();
//! let Answer::Form(form) = BaseRing::integers().form("1", &form)?.answer() else { unreachable!() };
//! assert!(form.projective && !form.reducible);
//!
//! let mut certificate = Certificate::new(Vec::new())?;
//! certificate.append(&claim, |_fraction_done| {})?;
//! assert!(certificate.finish()?.starts_with(b"CUBICERT"));
//! # Ok::<(), cubicert_kernel::Error>(())
//! ```

mod algebra;
pub mod answer;
mod api;
mod arithmetic;
mod claims;
mod error;
mod export;
mod limits;
mod notation;
mod ordered;
mod spool;

pub use answer::Answer;
pub use api::{BaseRing, Certificate, Claim, ClassGroupOptions, FieldTable, Forms, Show};
pub use claims::{Shard, table::IntegerTable};
pub use cubicert_certs::Group;
pub use error::Error;
pub use export::Format;
pub use notation::{QuadraticRing, parse_bound};
