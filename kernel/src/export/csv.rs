//! CSV, with one header line.

use super::entry::{Entry, Kind, Value};
use super::{Printer, describe, label};
use crate::answer::{Answer, Base, files, require};
use crate::claims::table::Row;
use std::fmt::{self, Display};
use std::io::{self, Write};
use std::path::Path;

const ROWS: &str = "disc,maximal,rank,sl_orbits,gl_orbits,all_sl_orbits,reducible_sl_orbits,forms";
const ORDERS: &str =
    "field,norm,ideal,disc,steinitz_class,signature,conductor_ideal,maximal,rank,forms";

/// The columns that stand after all others, in this order, whichever claim first has them.
const LAST: [&str; 13] = [
    "class_group",
    "class_group_generators",
    "maximal",
    "sylow",
    "sylow_generators",
    "absolute_sylow",
    "base_sylow",
    "jacobian_rank",
    "polynomials",
    "absolute",
    "radicand",
    "conductor",
    "label",
];

pub struct Csv<W> {
    out: W,
    /// The columns of all claims that are no tables.
    claims: Vec<&'static str>,
    header: Option<String>,
    /// The header if a filter keeps nothing.
    fallback: String,
}

/// A value, or an empty cell.
struct Cell<T>(Option<T>);

impl<T: Display> Display for Cell<T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.as_ref().map_or(Ok(()), |value| value.fmt(out))
    }
}

impl<W: Write> Csv<W> {
    /// Reads the claims before the first table, to find their columns in order of appearance.
    pub fn new(out: W, paths: &[&Path]) -> io::Result<Self> {
        let mut claims = Vec::new();
        files::before_tables(paths, |base, answer, label| {
            let Some(entry) = describe::claim(base, answer) else { return Ok(()) };
            let entry = entry.labelled(label);
            let first = entry.each_line().next().transpose()?;
            for (key, _) in entry.facts.iter().chain(first.iter().flatten()) {
                if !claims.contains(key) {
                    claims.push(*key);
                }
            }
            Ok(())
        })?;
        claims.sort_by_key(|column| LAST.iter().position(|last| last == column));
        let fallback = if claims.is_empty() { ROWS.into() } else { claims.join(",") };
        Ok(Self { out, claims, header: None, fallback })
    }

    fn start(&mut self, header: &str) -> io::Result<()> {
        if self.header.is_none() {
            writeln!(self.out, "{header},status")?;
        }
        require(
            self.header.get_or_insert_with(|| header.into()) == header,
            "the kinds of table, and other claims, have different columns; show them apart, or as JSON",
        )
    }
}

impl<W: Write> Printer for Csv<W> {
    fn entry(&mut self, entry: &Entry) -> io::Result<()> {
        let columns = match entry.kind {
            Kind::Claim(_) => self.claims.clone(),
            _ => entry.facts.iter().map(|fact| fact.0).collect(),
        };
        self.start(&columns.join(","))?;
        for line in entry.each_line() {
            let line = line?;
            for column in &columns {
                let value = entry.facts.iter().chain(&line).find(|fact| fact.0 == *column);
                // Only a label holds a quotation mark. Quotes tell a reader that a formula is text.
                match value.map_or(&Value::Null, |fact| &fact.1) {
                    plain @ (Value::Null | Value::Bool(_) | Value::Number(_) | Value::Word(_)) => {
                        write!(self.out, "{plain},")?;
                    }
                    Value::Label(text) => write!(self.out, "{},", label::in_csv(text))?,
                    formula => write!(self.out, "\"{formula}\",")?,
                }
            }
            writeln!(self.out, "unverified")?;
        }
        Ok(())
    }

    fn table(&mut self, _: &Base, answer: &Answer, _: Option<&str>) -> io::Result<()> {
        if matches!(answer, Answer::NormTable(_)) {
            self.fallback = ORDERS.into();
        }
        Ok(())
    }

    /// There may be a billion rows, so they are written directly.
    fn row(&mut self, row: &Row) -> io::Result<()> {
        self.start(ROWS)?;
        let (maximal, rank) = row.order().unzip();
        let (sl, gl) = (row.sl_orbits(), row.gl_orbits());
        let (all, reducible) = (row.all_sl_orbits(), row.reducible_sl_orbits());
        let (disc, maximal, rank) = (row.disc, Cell(maximal), Cell(rank));
        write!(self.out, "{disc},{maximal},{rank},{sl},{gl},{all},{reducible},\"[")?;
        for (index, [a, b, c, d]) in row.forms().enumerate() {
            write!(self.out, "{}[{a},{b},{c},{d}]", if index > 0 { "," } else { "" })?;
        }
        writeln!(self.out, "]\",unverified")
    }

    fn finish(&mut self) -> io::Result<()> {
        if self.header.is_none() {
            self.start(&self.fallback.clone())?;
        }
        self.out.flush()
    }
}
