//! JSON, one object to a line.

use super::entry::{Entry, Value};
use super::{Printer, label};
use std::borrow::Borrow;
use std::io::{self, Write};

pub struct Json<W>(pub W);

impl<W: Write> Json<W> {
    fn object<'a>(
        &mut self,
        facts: impl Iterator<Item = &'a (&'static str, Value)>,
    ) -> io::Result<()> {
        self.0.write_all(b"{")?;
        for (index, (key, value)) in facts.enumerate() {
            write!(self.0, "{}\"{key}\":", if index > 0 { "," } else { "" })?;
            self.value(value)?;
        }
        self.0.write_all(b"}")
    }

    fn list(
        &mut self,
        items: impl Iterator<Item = io::Result<impl Borrow<Value>>>,
    ) -> io::Result<()> {
        self.0.write_all(b"[")?;
        for (index, item) in items.enumerate() {
            self.0.write_all(if index > 0 { b"," } else { b"" })?;
            self.value(item?.borrow())?;
        }
        self.0.write_all(b"]")
    }

    /// Counts may be too long for `serde_json`, so numbers are written as they are.
    fn value(&mut self, value: &Value) -> io::Result<()> {
        match value {
            Value::Null => self.0.write_all(b"null"),
            Value::Bool(_) | Value::Number(_) => write!(self.0, "{value}"),
            Value::Label(text) => self.0.write_all(label::in_json(text).as_bytes()),
            Value::Object(facts) => self.object(facts.iter()),
            Value::List(items) | Value::Series(items) => self.list(items.iter().map(Ok)),
            Value::Stream(items) => self.list(items.items()),
            _ => Ok(serde_json::to_writer(&mut self.0, &value.to_string())?),
        }
    }
}

impl<W: Write> Printer for Json<W> {
    fn entry(&mut self, entry: &Entry) -> io::Result<()> {
        let status = ("status", Value::Word("unverified"));
        self.object(entry.values().chain([&status]))?;
        writeln!(self.0)
    }

    fn finish(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
