//! Writing claims as a certificate.

use super::Claim;
use crate::claims::{Body, Sink};
use crate::error::{Result, refuse};
use crate::limits::{self, Counted, Room};
use cubicert_certs::{self as cert, Record};
use std::collections::HashSet;
use std::{io::Write, sync::Arc};

/// A certificate being written. The same claims give the same bytes, whatever the thread count.
pub struct Certificate<W> {
    writer: cert::Writer<Counted<W>>,
    room: Room,
    field: Option<Arc<cert::Field>>,
    /// The primes decomposed in that field.
    decomposed: HashSet<Vec<u8>>,
    /// The opening of the lemma on Cl(R) that has been written for that field.
    lemma: Option<Record>,
}

impl<W: Write> Certificate<W> {
    /// Starts a certificate on `output`.
    pub fn new(output: W) -> Result<Self> {
        let writer = cert::Writer::new(Counted { output, length: 0 })?;
        Ok(Self {
            writer,
            room: Room::default(),
            field: None,
            decomposed: HashSet::new(),
            lemma: None,
        })
    }

    /// Appends `claim`. The long part of its proof is found here, on rayon's current thread pool,
    /// and `progress` is told the fraction done. After an error the certificate cannot be used.
    ///
    /// Returns the summary of the claim, which for a table now has its totals, as has
    /// [`Claim::answer`].
    pub fn append(&mut self, claim: &Claim, progress: impl FnMut(f64)) -> Result<String> {
        self.add(claim, progress)?;
        Ok(claim.to_string())
    }

    /// [`Self::append`], without the time that the summary takes.
    pub fn add(&mut self, claim: &Claim, progress: impl FnMut(f64)) -> Result<()> {
        let lemma = claim.body.lemma.as_deref();
        let opening = lemma.map(|lemma| &lemma.records[0]);
        // A lemma changes every later statement over its field, so a claim that does not rest on it
        // starts the field again.
        let is_other_lemma = self.lemma.is_some() && self.lemma.as_ref() != opening;
        if self.field.as_ref() != Some(&claim.field) || is_other_lemma {
            self.writer.write(&Record::Field(Box::new((*claim.field).clone())))?;
            self.field = Some(Arc::clone(&claim.field));
            self.room.open(&claim.field);
            self.decomposed = claim.field.decompositions.iter().map(key).collect();
            self.lemma = None;
        }
        if let Some(lemma) = lemma.filter(|_| self.lemma.is_none()) {
            let rest = |sink: &mut Sink| lemma.rest.iter().try_for_each(|rest| rest.run(sink));
            self.write(&claim.field, lemma, rest, |_| {})?;
            self.lemma = opening.cloned();
        }
        if let Some(label) = claim.label() {
            self.writer.write(&Record::Label(label.into()))?;
        }
        self.write(&claim.field, &claim.body, |sink| claim.find_rest(sink), progress)
    }

    /// Writes a `body`, whose long part `find_rest` gives.
    fn write(
        &mut self,
        field: &cert::Field,
        body: &Body,
        find_rest: impl FnOnce(&mut Sink) -> Result<()>,
        mut progress: impl FnMut(f64),
    ) -> Result<()> {
        for decomposition in &body.decompositions {
            if self.decomposed.insert(key(decomposition)) {
                self.room.add(field, decomposition);
                self.writer.write(&Record::Decomposition(decomposition.clone()))?;
            }
        }
        body.records.iter().try_for_each(|record| self.writer.write(record))?;
        find_rest(&mut |record, fraction| {
            progress(fraction);
            limits::admit(field, record)?;
            Ok(self.writer.write(record)?)
        })?;
        let mut ending = body.closing.iter().chain(&body.last);
        ending.try_for_each(|record| self.writer.write(record))?;
        body.more.records().try_for_each(|record| Ok(self.writer.write(&record?)?))
    }

    /// Completes the certificate, which must have a claim, and returns the flushed output.
    pub fn finish(self) -> Result<W> {
        if self.field.is_none() {
            refuse!("a certificate needs at least one claim");
        }
        let Counted { output, length } = self.writer.finish()?;
        self.room.admit(length)?;
        Ok(output)
    }
}

fn key(decomposition: &cert::Decomposition) -> Vec<u8> {
    decomposition.prime.value.bytes().to_vec()
}
