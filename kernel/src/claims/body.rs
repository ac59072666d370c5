//! The records that a search gives.

use super::Shard;
use crate::error::{Result, refuse};
use crate::spool::{Reader, Spool};
use cubicert_certs::{self as cert, Record};
use std::sync::Arc;

pub const NO_STEPS: &str = "only the steps of a class group over a number field, without GRH, can be \
    split into shards. This proof is short; leave out --shard";

/// Takes a record, with the fraction of the claim that is then done.
pub type Sink<'a> = dyn FnMut(&Record, f64) -> Result<()> + 'a;

/// The part of a claim that is too long to keep in memory.
pub trait Continuation: Send + Sync {
    /// Makes the records.
    fn run(&self, sink: &mut Sink) -> Result<()>;

    /// For the steps of a class group, one shard of them all.
    fn shard(&self, _: Shard) -> Result<(cert::Reach, Box<dyn Continuation>)> {
        refuse!("{NO_STEPS}")
    }

    /// An estimate of the length of the records, if they are many and a sample can tell.
    fn bytes(&self) -> Option<u64> {
        None
    }
}

/// What a search learns that its records do not hold.
#[derive(Default)]
pub struct Findings {
    /// That of a lower bound.
    pub unit_exponent: Option<usize>,
    pub dropped: Vec<Dropped>,
    /// A last line for the summary.
    pub remark: Option<&'static str>,
    /// Lines about the user's input, which follow the summary.
    pub notes: Vec<String>,
    /// More such lines, one for each form of a list.
    pub readings: Spool,
}

/// An input to a lower bound that its claim leaves out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dropped {
    /// Which input, such as `form 3` or `pair 1`.
    pub name: String,
    /// Whether it depends on the earlier ones and the reducible orbits. If not, the claim was full.
    pub dependent: bool,
}

/// The records of a claim.
#[derive(Default)]
pub struct Body {
    /// The claim about Cl(R) that comes before it, with which it states Cl(S) too.
    pub lemma: Option<Arc<Body>>,
    /// The decompositions that it needs.
    pub decompositions: Vec<cert::Decomposition>,
    /// The claim itself comes first.
    pub records: Vec<Record>,
    pub rest: Option<Box<dyn Continuation>>,
    /// What ends the claim, after the long part: its structure, and then any cubic fields.
    pub closing: Vec<Record>,
    /// A second claim, which relies on the first.
    pub last: Option<Record>,
    /// What continues the list of forms in the last of those claims.
    pub more: Packed,
    pub findings: Findings,
}

/// Records that are kept as bytes, and outside memory if they are many.
#[derive(Default)]
pub struct Packed {
    bytes: Spool,
    /// Where each record starts, and its length.
    spans: Vec<(u64, u64)>,
}

impl Packed {
    pub fn push(&mut self, record: &Record) -> Result<()> {
        let mut writer = cert::Writer::new(Vec::new())?;
        writer.write(record)?;
        let bytes = writer.finish()?;
        self.spans.push((self.bytes.length(), bytes.len() as u64));
        Ok(self.bytes.append(&bytes)?)
    }

    pub fn records(&self) -> impl Iterator<Item = Result<Record>> {
        self.spans.iter().map(|&(position, length)| {
            match cert::Reader::new(Reader { spool: &self.bytes, position }, length).read() {
                Ok(Some(record)) => Ok(record),
                Err(cert::ReadError::Io(error)) => Err(error.into()),
                _ => refuse!("a temporary file has been damaged"),
            }
        })
    }
}

impl From<Record> for Body {
    fn from(record: Record) -> Self {
        Self { records: vec![record], ..Self::default() }
    }
}
