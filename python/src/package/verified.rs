//! Checking a certificate, and the facts of its theorems as JSON.

use super::failure::Fault;
use cubicert_checker::{Facts, Finding, Options, Statement, verify_each};
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::io::{self, Read};

/// A result, with the facts of `spec/output.md`.
pub enum Theorem {
    Verified(Statement),
    /// The kernel's word, with its summary for a text.
    Unverified {
        facts: serde_json::Value,
        summary: String,
    },
}

/// The pair of its facts and its text.
impl Serialize for Theorem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Verified(statement) => {
                let text = statement.conventions().map_or_else(
                    || statement.to_string(),
                    |conventions| format!("{statement}\n{conventions}"),
                );
                (facts(statement), text).serialize(serializer)
            }
            Self::Unverified { facts, summary } => (facts, summary).serialize(serializer),
        }
    }
}

/// An object with the `kind` of the theorem, a string for each fact, and an array for each list.
pub fn facts(statement: &Statement) -> impl Serialize + use<> {
    let (kind, facts) = statement.facts();
    Object(Some(kind), facts)
}

struct Object(Option<&'static str>, Facts);

impl Serialize for Object {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(kind, facts) = self;
        let mut map = serializer.serialize_map(None)?;
        if let Some(kind) = kind {
            map.serialize_entry("kind", kind)?;
        }
        // Of two facts with one name the first holds, and Python keeps the last.
        for (name, text) in facts.texts.iter().rev().filter(|(name, _)| !is_wording(name)) {
            map.serialize_entry(name, text)?;
        }
        for (name, _) in &facts.lists {
            map.serialize_entry(name, &List(facts, name))?;
        }
        map.end()
    }
}

/// Whether a fact only serves the text: it is the number of an item, or a symbol such as `a`.
fn is_wording(name: &str) -> bool {
    matches!(name, "number" | "capitals")
}

/// The list of this name, whose items are made one at a time.
struct List<'a>(&'a Facts, &'a str);

impl Serialize for List<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let items = self.0.items(self.1).into_iter().flatten();
        serializer.collect_seq(items.map(|item| Object(None, item)))
    }
}

/// Verifies a certificate, and returns its digest and its statements.
pub fn check(
    (input, length): (impl Read, u64),
    options: &Options,
    progress: impl FnMut(f64),
) -> Result<(String, Vec<Statement>), Fault> {
    let mut statements = Vec::new();
    let input = Watched { input, length, done: 0, progress };
    let sha256 = verify_each(input, length, options, |finding| {
        if let Finding::Statement(statement) = finding {
            statements.push(statement);
        }
    })?;
    Ok((sha256, statements))
}

/// An input that tells `progress` the fraction of it that has been read.
struct Watched<R, F> {
    input: R,
    length: u64,
    done: u64,
    progress: F,
}

impl<R: Read, F: FnMut(f64)> Read for Watched<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (self.progress)(self.done as f64 / self.length.max(1) as f64);
        self.input.read(buffer).inspect(|&count| self.done += count as u64)
    }
}
