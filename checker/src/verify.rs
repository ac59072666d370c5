//! Walks through a certificate, and hands each record to its claim.

use crate::claims::{class_group::*, correspondence::*, equivalence::Classes, *};
use crate::{algebra::*, arithmetic::*, prelude::*, rule::*, source::*, wording::*};
use cert::{ClassGroup as Claim, Reader, Subject};
use std::{any::Any, io::Read};

/// A certificate that was not verified.
#[derive(Debug)]
#[non_exhaustive]
pub struct Refusal {
    /// The claim being checked, from 1, or `None` if the fault is in the file as a whole.
    pub claim: Option<usize>,
    /// What went wrong.
    pub failure: Failure,
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(claim) = self.claim {
            write!(out, "claim {claim}: ")?;
        }
        self.failure.fmt(out)
    }
}

impl std::error::Error for Refusal {}

/// Verifies the certificate that is the `length` bytes of `input`.
///
/// Returns one statement for each claim, and none unless the whole file is right.
pub fn verify(input: impl Read, length: u64, options: &Options) -> Result<Vec<Statement>, Refusal> {
    let mut statements = Vec::new();
    let sha256 = verify_each(input, length, options, |finding| {
        if let Finding::Statement(statement) = finding {
            statements.push(statement);
        }
    })?;
    statements.iter_mut().for_each(|statement| statement.sha256 = sha256.clone());
    Ok(statements)
}

/// Like [`verify`], but hands each finding to `take` and keeps none, so that memory does not grow
/// with the file. Returns the SHA-256 of the certificate, in hexadecimal.
///
/// The findings are those of a whole, right certificate only once this has returned `Ok`.
pub fn verify_each(
    input: impl Read,
    length: u64,
    options: &Options,
    mut take: impl FnMut(Finding),
) -> Result<String, Refusal> {
    let (mut reader, mut claims) = (Reader::new(input, length), Checked(0));
    let verdict = reader.version().map_err(Failure::from).and_then(|version| {
        let mut records = iter::from_fn(|| reader.read().map_err(Failure::from).transpose());
        let source = Source::new(&mut records, options);
        let (claims, take) = (&mut claims, &mut take);
        Walk { source, version, lemma: None, claims, take }.fields(room(length))
    });
    // Damage explains any other failure, so it is reported first.
    let sha256 = reader.finish().map_err(|error| Refusal { claim: None, failure: error.into() })?;
    verdict.map_err(|failure| Refusal { claim: Some((claims + 1).0), failure })?;
    Ok(sha256.iter().map(|byte| format!("{byte:02x}")).collect())
}

/// The weight that the decompositions over one field may have, in a file of `length` bytes.
fn room(length: u64) -> Checked<usize> {
    Checked(index(length.saturating_sub(1 << 20)).saturating_mul(512).saturating_add(96 << 20))
}

struct Walk<'a> {
    source: Source<'a>,
    version: u32,
    /// What is proved of the class group of the current base ring.
    lemma: Option<split::BaseGroup>,
    /// How many have been verified.
    claims: &'a mut Checked<usize>,
    take: &'a mut dyn FnMut(Finding),
}

impl Walk<'_> {
    /// Verifies each base ring, and the claims over it.
    fn fields(&mut self, room: Checked<usize>) -> Verdict<()> {
        while let Some(record) = self.source.next()? {
            let Record::Field(field) = record else { return Err(Rule::Sequence.into()) };
            if let cert::Base::Polynomials(constants) = field.base {
                require(Rule::Polynomial, !b"tw".contains(&field.letter))?;
                self.claims_over(Ring::new(&Poly::one_of(constants)?, &field, room)?)?;
            } else {
                self.claims_over(Ring::new(&Int::Word(1), &field, room)?)?;
            }
        }
        require(Rule::Claims, *self.claims > 0)
    }

    /// Verifies the claims over one base ring, up to the next `Field`.
    fn claims_over<B: Global>(&mut self, mut ring: Ring<B>) -> Verdict<()> {
        self.lemma = None;
        while !matches!(self.source.peek(), Some(Record::Field(_)))
            && let Some(record) = &self.source.next()?
        {
            match record {
                Record::Decomposition(lemma) => ring.decompose(lemma)?,
                Record::Label(_) => {}
                Record::ClassGroup(claim) => {
                    let group = ClassGroup::new(&ring, claim, None, &mut self.source)?;
                    self.order(group, claim)?;
                }
                Record::Split(claim) => self.split(&ring, claim)?,
                claim => self.claim(&ring, claim)?,
            }
        }
        Ok(())
    }

    /// Verifies a claim about an order in K × K, or through it about K.
    fn split<B: Global>(&mut self, ring: &Ring<B>, claim: &cert::Split) -> Verdict<()> {
        let mut group = ClassGroup::new(ring, &claim.group, Some(&claim.root), &mut self.source)?;
        if claim.subject == Subject::Order {
            return self.order(group, &claim.group);
        }
        split::in_field(ring, &mut group.theorem)?;
        match claim.subject {
            Subject::Lemma => self.lemma = Some(split::BaseGroup::new(group)?),
            _ => self.proved(Theorem::RayClassGroup(group.theorem.into()), group.shard),
        }
        Ok(())
    }

    /// States the theorem of a verified `claim` about an order, and verifies any that rely on it.
    fn order<B: Base>(&mut self, mut group: ClassGroup<B>, claim: &Claim) -> Verdict<()> {
        self.lemma.iter().for_each(|lemma| lemma.add_to(&mut group.theorem));
        if let Some(Record::CubicFields(list)) = self.source.peek() {
            cubic_fields::verify(&mut group, list)?;
            self.source.next()?;
        }
        let ClassGroup { orbits, theorem, shard, .. } = group;
        self.proved(Theorem::Rank(theorem.into()), shard);
        let is_orbits = |record: &Record| matches!(record, Record::Orbits(_));
        if let Some(Record::Orbits(list)) = self.source.next_if(is_orbits) {
            let theorem = orbits::verify(&orbits, claim, &list, &mut self.source)?;
            self.proved(Theorem::Orbits(theorem), shard);
        }
        Ok(())
    }

    /// Verifies any other claim. Those that need the infinite places stand only over a number ring.
    fn claim<B: Base>(&mut self, ring: &Ring<B>, record: &Record) -> Verdict<()> {
        let number_ring = <dyn Any>::downcast_ref::<Ring<Int>>(ring).ok_or(Rule::Sequence);
        let source = &mut self.source;
        let theorem = match record {
            Record::Form(claim) => Theorem::Form(form::verify(ring, claim)?),
            Record::Equivalence(cert::Equivalence::Yes(claim)) => {
                Theorem::Equivalent(equivalence::verify(ring, claim, source)?.into())
            }
            Record::Equivalence(cert::Equivalence::No(claim)) => {
                Theorem::Inequivalent(Classes::new(ring, claim, source)?.apart()?)
            }
            Record::Classification(it) => Theorem::Classification(Classes::new(ring, it, source)?),
            Record::Composition(it) => Theorem::Composition(composition::verify(ring, it)?.into()),
            Record::Isomorphism(claim) => Theorem::Isomorphism(isomorphism::verify(ring, claim)?),
            Record::QuadraticForm(it) => Theorem::QuadraticForm(quadratic_form::verify(ring, it)?),
            Record::LocalData(claim) => Theorem::Local(local::verify(number_ring?, claim)?),
            Record::Table(claim) => {
                let list = &mut |listed| (self.take)(Finding::Row(Row::listed(listed)));
                Theorem::Table(table::verify(number_ring?, claim, source, list)?)
            }
            Record::LowerBound(it) => Theorem::LowerBound(lower_bound::verify(number_ring?, it)?),
            _ => return Err(Rule::Sequence.into()),
        };
        self.proved(theorem, None);
        Ok(())
    }

    /// States `theorem`, or that one `shard` of its proof holds.
    fn proved<B: Base>(&mut self, theorem: Theorem<B>, shard: Option<Shard>) {
        let statement = Statement::new(theorem, shard, self.version);
        statement.findings(self.source.options).for_each(&mut self.take);
        *self.claims += 1;
    }
}
