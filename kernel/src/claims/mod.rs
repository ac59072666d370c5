//! One module a claim: the search for its witnesses, which gives its records.

mod body;
pub mod class_group;
pub mod correspondence;
pub mod cubic_fields;
mod decode;
pub mod equivalence;
mod named;
mod shard;
pub mod table;

pub use body::{Body, Continuation, Dropped, Findings, NO_STEPS, Packed, Sink};
pub use decode::Decode;
pub use named::Named;
pub use shard::Shard;
