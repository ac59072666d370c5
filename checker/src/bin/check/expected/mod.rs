//! Comparing what was verified with what a paper says. See `spec/output.md`.
//!
//! The web page shares this module, and has its own `input::open` and `status::note`.

mod csv;
mod rows;
mod statements;

use cubicert_checker::Finding;
use rows::Rows;
use statements::Statements;
use std::{io, io::Read, path::Path};

/// The file of `--expect`, and how it has compared so far.
pub enum Expected {
    Anything,
    Statements(Statements),
    Rows(Rows),
    /// The first difference.
    Differs(String),
}

impl Expected {
    pub fn read(path: &Path) -> Result<Self, String> {
        let text = text(path).map_err(|error| error.to_string())?;
        let is_csv = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("csv"));
        match csv::Sheet::find(&text) {
            Some(sheet) => Rows::new(sheet).map(Self::Rows),
            None if is_csv && text.trim().is_empty() => Ok(Self::Rows(Rows::default())),
            None if is_csv => Err("no line names a column of `check --csv`, such as rank".into()),
            None => Ok(Self::Statements(Statements::new(&text))),
        }
    }

    /// Takes the next finding, which is of this `claim` in the file of this `name`.
    pub fn compare(&mut self, name: &str, claim: usize, finding: &Finding) {
        let origin = || format!("{name}, claim {claim}");
        let outcome = match (&mut *self, finding) {
            (Self::Statements(expected), Finding::Statement(it)) => expected.compare(it, origin),
            (Self::Rows(expected), Finding::Row(it)) => expected.compare(it, origin),
            _ => Ok(()),
        };
        if let Err(difference) = outcome {
            *self = Self::Differs(difference);
        }
    }

    /// The first difference, or else what to say of the success.
    pub fn finish(self) -> Result<Option<String>, String> {
        match self {
            Self::Anything => Ok(None),
            Self::Differs(difference) => Err(difference),
            Self::Statements(expected) => expected.finish(),
            Self::Rows(expected) => expected.finish().map(Some),
        }
    }
}

/// A text as people save it: UTF-8, or UTF-16 with its byte-order mark, and with any line ends.
fn text(path: &Path) -> io::Result<String> {
    let mut bytes = Vec::new();
    crate::input::open(path)?.0.read_to_end(&mut bytes)?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    };
    let text = match bytes[..] {
        [0xff, 0xfe, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(&bytes).into(),
    };
    Ok(text.replace('\u{feff}', "").replace("\r\n", "\n").replace('\r', "\n"))
}

fn matched(count: usize, noun: &str) -> String {
    let ending = if count == 1 { " matches" } else { "s match" };
    format!("{count} {noun}{ending} what was expected")
}
