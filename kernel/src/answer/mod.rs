//! What a claim says, as typed values.
//!
//! An [`Answer`] is read from a claim's records. The summaries and the exports are made from it, so
//! they cannot disagree with it. It is only the kernel's word until `cubicert-checker` accepts the
//! certificate.
//!
//! An element of K is a `String` in the notation that the kernel reads, such as `1/2*y - 3/2`, so an
//! answer's ideals and forms can be passed back as input. Later releases may add variants and fields.

mod base_classes;
mod class_group;
mod correspondence;
mod coverage;
mod cubic_fields;
mod decoder;
mod equivalence;
pub(crate) mod files;
mod filter;
mod interpreter;
mod jacobian;
mod long_list;
mod number_ring;
mod orders;
mod presentation;
mod selection;
mod split_primes;
pub(crate) mod statistics;
mod steinitz;
mod sylow;
mod table;
mod values;
pub(crate) mod walk;
mod whole_group;
mod written;

pub use crate::claims::Dropped;
pub use class_group::{ClassGroup, LowerBound, OrbitCounts, RayClassGroup};
pub use correspondence::{Composition, CubicForm, Isomorphism, LocalData, QuadraticForm};
pub use cubic_fields::CubicFields;
pub use equivalence::{Classification, Equivalence, Member, Orbits};
pub use table::{DiscTable, NormTable, RankCounts, SignTotals};
pub use values::{
    Base, BinaryForm, Count, Form, Generator, Ideal, IdealPower, Matrix, Obstacle, Pair, Quadruple,
    Ring,
};

pub(crate) use interpreter::Interpreter;
pub(crate) use long_list::{Listing, LongList};
pub(crate) use orders::Listed;
pub(crate) use selection::Selection;
pub(crate) use table::Tallies;

use crate::claims::Findings;
use cubicert_certs::{self as cert, Record, Scope, Subject};
use interpreter::Lemma;
use std::io;

/// The result of one claim.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// The exact rank of Cl(S/R)\[3\], and its 3-Sylow subgroup.
    ClassGroup(ClassGroup),
    /// A lower bound for that rank.
    LowerBound(LowerBound),
    /// A binary cubic form with its quadruple.
    Form(CubicForm),
    /// Whether two forms are in one orbit. For a reduction, the second is the reduced form.
    Equivalence(Equivalence),
    /// Forms sorted into orbits.
    Classification(Classification),
    /// Every projective orbit of a ring.
    Orbits(Orbits),
    /// The sum of two forms. For an inverse, it is the second of the two.
    Composition(Composition),
    /// Whether two quadratic rings are isomorphic.
    Isomorphism(Isomorphism),
    /// An ideal and its quadratic form.
    QuadraticForm(QuadraticForm),
    /// A form at each place.
    LocalData(LocalData),
    /// A table over Z, by discriminant.
    DiscTable(DiscTable),
    /// A table over a number ring, by N(Disc S).
    NormTable(NormTable),
    /// The class group of K itself, or a ray class group.
    RayClassGroup(RayClassGroup),
    /// The cubic fields of a maximal order.
    CubicFields(CubicFields),
}

/// What is known of a claim besides its first record. A reader of files has only `sequel`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Known<'a> {
    pub findings: Option<&'a Findings>,
    /// The totals of a table whose records have all been made.
    pub tallies: Option<&'a Tallies>,
    pub sequel: Sequel<'a>,
}

/// The records after a claim's first that add to its answer.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sequel<'a> {
    count: Option<&'a cert::Count>,
    structure: Option<&'a cert::Structure>,
    cubic_fields: Option<&'a cert::CubicFields>,
    plain: bool,
}

impl<'a> Sequel<'a> {
    /// Finds them among the `records` of one claim.
    pub fn among(records: impl IntoIterator<Item = &'a Record>) -> Self {
        let mut sequel = Self::default();
        for record in records {
            match record {
                Record::Count(count) => sequel.count = Some(count),
                Record::Structure(structure) => sequel.structure = Some(structure),
                Record::CubicFields(list) => sequel.cubic_fields = Some(list),
                Record::Plain => sequel.plain = true,
                _ => {}
            }
        }
        sequel
    }
}

impl Answer {
    /// The answer of `record`, if it opens a claim. An element that makes no sense is read as `?`,
    /// and [`Interpreter::sound`] then says so. A lemma has no answer, and is kept in `field`.
    pub(crate) fn read(
        field: &mut Interpreter,
        record: &Record,
        known: Known,
    ) -> io::Result<Option<Self>> {
        Ok(Some(match record {
            Record::ClassGroup(claim) => {
                let group = ClassGroup::read_whole(field, claim, known.sequel, false)?;
                match known.sequel.cubic_fields {
                    Some(list) => Self::CubicFields(CubicFields::read(field, group, list)),
                    None => Self::ClassGroup(group),
                }
            }
            Record::Split(claim) => match claim.subject {
                Subject::Lemma => {
                    field.lemma = Some(Lemma::read(&claim.group, known.sequel)?);
                    return Ok(None);
                }
                Subject::Field => {
                    Self::RayClassGroup(RayClassGroup::read(field, claim, known.sequel)?)
                }
                _ => Self::ClassGroup(ClassGroup::read_whole(
                    field,
                    &claim.group,
                    known.sequel,
                    true,
                )?),
            },
            Record::LowerBound(claim) => {
                Self::LowerBound(LowerBound::read(field, claim, known.findings))
            }
            Record::Form(claim) => Self::Form(CubicForm::read(field, claim)),
            Record::Equivalence(cert::Equivalence::Yes(claim)) => {
                Self::Equivalence(Equivalence::read_yes(field, claim, known.sequel.plain))
            }
            Record::Equivalence(cert::Equivalence::No(claim)) => {
                Self::Equivalence(Equivalence::read_no(field, claim, known.sequel.plain)?)
            }
            Record::Classification(claim) => {
                Self::Classification(Classification::read(field, claim, known.sequel.plain)?)
            }
            Record::Orbits(claim) => Self::Orbits(Orbits::read(field, claim)?),
            Record::Composition(claim) => Self::Composition(Composition::read(field, claim)),
            Record::Isomorphism(claim) => Self::Isomorphism(Isomorphism::read(field, claim)),
            Record::QuadraticForm(claim) => Self::QuadraticForm(QuadraticForm::read(field, claim)),
            Record::LocalData(claim) => Self::LocalData(LocalData::read(field, claim)),
            Record::Table(table) => match &table.scope {
                Scope::Discriminants(has_forms) => {
                    Self::DiscTable(DiscTable::read(table, *has_forms, known.tallies))
                }
                Scope::Norms(norms) => {
                    Self::NormTable(NormTable::read(table, norms, known.tallies))
                }
            },
            _ => return Ok(None),
        }))
    }

    /// Adds what a `record` that continues a list of forms holds.
    pub(crate) fn extend(&mut self, field: &Interpreter, record: &Record) -> io::Result<()> {
        match self {
            Self::Classification(list) => list.extend(field, record),
            Self::Orbits(orbits) => orbits.extend(field, record),
            _ => Err(io::Error::other("a record continues no list of forms")),
        }
    }
}

/// Refuses a file, or a request about it, for this reason.
pub(crate) fn require(holds: bool, otherwise: &str) -> io::Result<()> {
    if holds { Ok(()) } else { Err(io::Error::other(otherwise)) }
}
