//! The cubicert certificate format: plain data, a strict streaming [`Reader`] and a [`Writer`].
//!
//! Nothing here knows any mathematics, and no value of these types is verified. `spec/format.md`
//! gives the bytes.
//!
//! ```
//! use cubicert_certs::{Reader, Record, Steps, Writer};
//!
//! let record = Record::Steps(Steps { last: 7, roots: vec![], coordinates: vec![1, -1] });
//! let mut writer = Writer::new(Vec::new())?;
//! writer.write(&record)?;
//! let bytes = writer.finish()?;
//!
//! let mut reader = Reader::new(&bytes[..], bytes.len() as u64);
//! assert_eq!(reader.read().ok(), Some(Some(record)));
//! assert_eq!(reader.read().ok(), Some(None));
//! assert!(reader.finish().is_ok(), "the digest is right");
//! # Ok::<(), std::io::Error>(())
//! ```

mod algebra;
mod class_group;
mod correspondence;
mod count;
mod cubic_fields;
mod equivalence;
mod forms;
mod reader;
mod structure;
mod table;
mod writer;

pub use {algebra::*, class_group::*, correspondence::*, count::*, cubic_fields::*};
pub use {equivalence::*, forms::*, reader::*, structure::*, table::*, writer::*};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::io::{self, Read, Write};

/// The first bytes of every certificate.
pub const MAGIC: [u8; 8] = *b"CUBICERT";

/// The format version that [`Writer`] writes, and the newest that [`Reader`] reads.
pub const VERSION: u32 = 2;

/// The most bytes in one record.
pub const MAX_RECORD_BYTES: u32 = 1 << 23;

/// One unit of the stream. The order of the variants is part of the format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Record {
    /// Closes the stream, with the number of records before it.
    End(u64),
    /// Sets the base ring R for the records that follow.
    Field(Box<Field>),
    /// A lemma about the current R, for the claims that follow.
    Decomposition(Decomposition),
    /// A claim about one form.
    Form(Box<FormClaim>),
    /// A claim about Cl(S/R)\[3\]. Its [`Steps`] follow it.
    ClassGroup(Box<ClassGroup>),
    /// Continues the claim before it.
    Steps(Steps),
    /// A claim about whether two forms are equivalent.
    Equivalence(Equivalence),
    /// A claim that sorts forms into orbits.
    Classification(Classification),
    /// The claim that these are all projective orbits of the ring of the class-group claim before.
    Orbits(Classification),
    /// A claim about the sum of two orbits.
    Composition(Box<Composition>),
    /// A claim about whether two rings are isomorphic.
    Isomorphism(Box<Isomorphism>),
    /// A claim about an ideal and its quadratic form.
    QuadraticForm(Box<QuadraticForm>),
    /// A claim about a form at each place.
    LocalData(Box<LocalData>),
    /// Opens a claim that a table is complete.
    Table(Table),
    /// Continues a table over Z.
    Segment(Segment),
    /// A claim that Cl(S/R)\[3\] has at least some rank.
    LowerBound(Box<LowerBound>),
    /// Continues a table over a number ring.
    Rings(Rings),
    /// Continues a `ClassGroup` claim whose `bound` is 0, over Q. No file of version 1 has this
    /// record, or a later one.
    Count(Box<Count>),
    /// Ends a `ClassGroup` or `Split` claim with the structure of its group.
    Structure(Box<Structure>),
    /// Like `ClassGroup`, for an order in K × K.
    Split(Box<Split>),
    /// Makes the `ClassGroup` claim before it a claim about cubic fields.
    CubicFields(CubicFields),
    /// Continues a `ClassGroup` or `Split` claim over the ring of a curve.
    Infinity(Box<Infinity>),
    /// The author's name for the next claim. It is no part of any theorem.
    Label(String),
    /// Makes the `Equivalence` or `Classification` claim before it one about a third of each form.
    Plain,
    /// Continues a [`Classification`] with further `rings` and `members`.
    MoreForms(Vec<RingOrbits>, Vec<(Form, u32, Matrix)>),
    /// Continues the `quadruples` of the last ring of a [`Classification`] or of `MoreForms`.
    MoreOrbits(Vec<Quadruple>),
    /// Stands before the steps of a claim that is a shard, or whose bound passes 32 bits.
    Reach(Reach),
}

/// The one encoding of `record`.
fn encode(record: &Record) -> Result<Vec<u8>, bincode::error::EncodeError> {
    bincode::serde::encode_to_vec(record, bincode::config::standard())
}
