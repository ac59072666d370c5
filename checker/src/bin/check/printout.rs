//! What is printed for the findings of one file.

use crate::request::{Format, Request};
use crate::status::print;
use cubicert_checker::Finding;
use std::fmt::{self, Write};

/// Nothing of a file is printed until all of it has passed. Output longer than this is not held
/// back: the file is verified once more, and printed meanwhile.
const MOST_HELD_BYTES: usize = 1 << 25;

pub struct Printout<'a> {
    request: &'a Request,
    name: &'a str,
    /// Whether the file has passed, so that its output need not wait.
    has_passed: bool,
    /// The number of the claim that the next finding belongs to, from 1.
    pub claim: usize,
    /// What is still to be printed, unless it was too long to hold.
    pub text: Option<String>,
}

impl<'a> Printout<'a> {
    pub fn new(request: &'a Request, name: &'a str, has_passed: bool) -> Self {
        Self { request, name, has_passed, claim: 1, text: Some(String::new()) }
    }

    pub fn add(&mut self, finding: &Finding) {
        let Self { request, name, claim, .. } = *self;
        // This fails only once `text` is dropped.
        let _ = match (request.format, finding) {
            (Format::Report, Finding::Statement(statement)) => {
                // Under --expect, the output for a file of version 1 is frozen.
                let conventions = statement.conventions().filter(|_| request.expected.is_none());
                let conventions = conventions.map_or(String::new(), |text| format!("{text}\n"));
                writeln!(self, "Verified: {name}, claim {claim}.\n{statement}\n{conventions}")
            }
            (Format::Statements, Finding::Statement(statement)) => writeln!(self, "{statement}\n"),
            (Format::Json, Finding::Statement(statement)) => writeln!(self, "{statement:?}"),
            (Format::Csv, Finding::Row(row)) => writeln!(self, "{row}"),
            _ => Ok(()),
        };
        self.claim = claim.saturating_add(matches!(finding, Finding::Statement(_)).into());
    }
}

impl Write for Printout<'_> {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        *self.text.as_mut().ok_or(fmt::Error)? += more;
        if let Some(long) = self.text.take_if(|text| text.len() > MOST_HELD_BYTES)
            && self.has_passed
        {
            print(&long);
            self.text = Some(String::new());
        }
        Ok(())
    }
}
