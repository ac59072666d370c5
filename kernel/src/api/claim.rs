//! A claim: its records, and the answer that they give.

use crate::answer::{Answer, Base, Classification, Interpreter, Known, Sequel, Tallies};
use crate::claims::{Body, Sink};
use crate::error::{Result, refuse};
use crate::{export, spool};
use cubicert_certs as cert;
use std::sync::{Arc, OnceLock};
use std::{fmt, io};

/// An answer with its witnesses, not yet verified. It displays as a summary for a person, and
/// [`Self::answer`] gives a program the same facts.
pub struct Claim {
    pub(super) field: Arc<cert::Field>,
    pub(super) body: Body,
    label: Option<String>,
    /// Set once the long part of the proof has been found.
    tallies: OnceLock<Tallies>,
    /// The answer for a list of forms, in the shape that takes no memory to display.
    printed: Option<Answer>,
}

impl Claim {
    pub(super) fn new(field: Arc<cert::Field>, body: Body) -> Self {
        Self { field, body, label: None, tallies: OnceLock::new(), printed: None }
    }

    pub(super) fn printed_as(self, list: Classification) -> Self {
        Self { printed: Some(Answer::Classification(list)), ..self }
    }

    /// The same claim under its author's `label`, of at most 1,000 bytes. A certificate keeps that
    /// for [`Show`](crate::Show). It is no part of any theorem.
    pub fn labelled(self, label: &str) -> Result<Self> {
        if label.len() > 1000 {
            refuse!("the label has {} bytes, and the limit is 1,000", label.len());
        }
        Ok(Self { label: Some(label.into()), ..self })
    }

    /// Its label, if it was given one.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// The result that was asked for. A table has its totals once the claim has been appended to a
    /// certificate, or completed.
    pub fn answer(&self) -> Answer {
        self.answers().pop().expect("a claim has a statement")
    }

    /// One answer for each statement that the checker will make, with [`Self::answer`] last. Only
    /// [`BaseRing::orbits`](crate::BaseRing::orbits) has one before it, which is the class group.
    pub fn answers(&self) -> Vec<Answer> {
        self.read(&mut self.interpreter())
    }

    /// The base ring, in whose letters the answers are written.
    pub fn base(&self) -> Base {
        self.interpreter().base
    }

    /// Finds now, and keeps in memory, what [`Certificate::append`](crate::Certificate::append)
    /// would find as it writes. Many claims can do this at once, and the bytes are the same. It
    /// refuses steps that go past 2³².
    pub fn completed(mut self) -> Result<Self> {
        if let Some(cert::Record::Reach(cert::Reach { part: [first, last], .. })) =
            self.body.records.get(1)
            && (last - first) >> 32 > 0
        {
            refuse!(
                "its steps go to {last}, which is too far to keep in memory; give this ring a command \
                 of its own, with no job list"
            );
        }
        let mut records = Vec::new();
        self.find_rest(&mut |record, _| {
            records.push(record.clone());
            Ok(())
        })?;
        self.body.records.extend(records);
        self.body.rest = None;
        Ok(self)
    }

    /// Gives `sink` the records that are not kept in memory, and notes their totals.
    pub(super) fn find_rest(&self, sink: &mut Sink) -> Result<()> {
        let Some(rest) = &self.body.rest else { return Ok(()) };
        let mut tallies = Tallies::default();
        rest.run(&mut |record, fraction| {
            tallies.add(record);
            sink(record, fraction)
        })?;
        self.tallies.get_or_init(|| tallies);
        Ok(())
    }

    fn interpreter(&self) -> Interpreter {
        Interpreter::new(Arc::clone(&self.field))
    }

    fn read(&self, field: &mut Interpreter) -> Vec<Answer> {
        let (findings, tallies) = (Some(&self.body.findings), self.tallies.get());
        let mut answers = Vec::new();
        for body in self.body.lemma.as_deref().into_iter().chain([&self.body]) {
            body.decompositions.iter().for_each(|each| field.decompose(each));
            let sequel = Sequel::among(body.records.iter().chain(&body.closing));
            for opening in body.records[..1].iter().chain(&body.last) {
                let answer = Answer::read(field, opening, Known { findings, tallies, sequel });
                answers.extend(answer.expect("a search gives a well-formed claim"));
            }
        }
        if let Some(last) = answers.last_mut() {
            for record in self.body.more.records() {
                let record = record.expect("a temporary file can be read back");
                last.extend(field, &record).expect("a search gives a well-formed list");
            }
        }
        answers
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (mut field, findings) = (self.interpreter(), &self.body.findings);
        let answers = self.printed.clone().map_or_else(|| self.read(&mut field), |it| vec![it]);
        let mut lines = answers.iter().flat_map(|answer| export::summary(&field.base, answer));
        if let Some(remark) = findings.remark {
            let lines: Vec<_> =
                lines.by_ref().collect::<io::Result<_>>().map_err(|_| fmt::Error)?;
            out.write_str(&export::with_remark(&lines.join("\n"), remark))?;
        } else if let Some(first) = lines.next() {
            out.write_str(&first.map_err(|_| fmt::Error)?)?;
        }
        let notes = findings.notes.iter().cloned().map(Ok).chain(spool::lines(&findings.readings));
        lines.chain(notes).try_for_each(|line| write!(out, "\n{}", line.map_err(|_| fmt::Error)?))
    }
}

impl fmt::Debug for Claim {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
