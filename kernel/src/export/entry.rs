//! The one description from which every export prints.

use crate::algebra::combination_text;
use crate::answer::{
    Base, BinaryForm, Count, Form, Generator, Ideal, IdealPower, Matrix, Pair, Ring,
};
use std::fmt::{self, Display};
use std::{io, rc::Rc};

/// Named values. A name is spelled as `certify`'s flag or `check`'s JSON key, where there is one.
pub type Facts = Vec<(&'static str, Value)>;

/// A claim, a row of a table, or one family's mean.
#[derive(Clone)]
pub struct Entry {
    pub kind: Kind,
    /// What every format prints.
    pub facts: Facts,
    /// Witnesses, and lists too long for a cell. CSV leaves them out.
    pub details: Facts,
    /// CSV prints a line for each of these, with `facts`, or else one line.
    pub lines: Option<Stream<Facts>>,
}

type Items<T> = Box<dyn Iterator<Item = io::Result<T>>>;

/// Items that are made again whenever they are printed, since there may be millions.
#[derive(Clone)]
pub struct Stream<T>(Rc<dyn Fn() -> Items<T>>);

impl<T> Stream<T> {
    pub fn new<I: Iterator<Item = io::Result<T>> + 'static>(
        items: impl Fn() -> I + 'static,
    ) -> Self {
        Self(Rc::new(move || Box::new(items())))
    }

    pub fn items(&self) -> Items<T> {
        self.0()
    }

    /// Writes the items, with a `separator` between them.
    pub fn write<W: io::Write>(
        &self,
        out: &mut W,
        separator: &str,
        mut write: impl FnMut(&mut W, &T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.items().enumerate().try_for_each(|(index, item)| {
            out.write_all(if index > 0 { separator.as_bytes() } else { b"" })?;
            write(out, &item?)
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A claim that is no table, by the name that `check` gives it.
    Claim(&'static str),
    /// One discriminant of a table over Z.
    Row,
    /// One order of a table over a number ring.
    Order,
    /// The mean over a family of orders.
    Mean,
}

#[derive(Clone)]
pub enum Value {
    Null,
    Bool(bool),
    /// In decimal.
    Number(String),
    /// Fixed words.
    Word(&'static str),
    /// Any text, which each format must escape.
    Label(String),
    /// A ring, polynomial or ideal, that a script keeps as a string.
    Formula(String),
    /// An element of K, as `certify` reads it.
    Element(String),
    /// x + yξ, with the letter that stands for ξ.
    Pair([String; 2], char),
    /// Generators of an ideal, or a quadratic form: what is written in round brackets.
    Ideal(Vec<Value>),
    /// A form, a row of a matrix or a signature. JSON has it as one string.
    Tuple(Vec<Value>),
    /// A product of ideals, each with its exponent. JSON has it as one string.
    Product(Vec<(Value, String)>),
    /// Its text, and for a script its coefficients, constant term first.
    Polynomial(String, Vec<String>),
    List(Vec<Value>),
    /// A list that is one of an entry's details, and may be too long for memory.
    Stream(Stream<Value>),
    /// A list whose members are set apart by semicolons, or by lines.
    Series(Vec<Value>),
    Object(Facts),
}

impl Entry {
    pub fn new(kind: Kind, facts: Facts) -> Self {
        Self { kind, facts, details: Vec::new(), lines: None }
    }

    pub fn labelled(mut self, label: Option<&str>) -> Self {
        self.facts.extend(label.map(|text| ("label", Value::Label(text.into()))));
        self
    }

    /// The value under `key`, unless that is null.
    pub fn get(&self, key: &str) -> Option<&Value> {
        let value = self.values().find(|fact| fact.0 == key).map(|fact| &fact.1);
        value.filter(|value| !matches!(value, Value::Null))
    }

    /// What each line of CSV has besides the facts.
    pub fn each_line(&self) -> impl Iterator<Item = io::Result<Facts>> {
        let mut lines = self.lines.iter().flat_map(Stream::items).peekable();
        let whole = lines.peek().is_none().then(|| Ok(Vec::new()));
        lines.chain(whole)
    }

    /// The facts, and then the details.
    pub fn values(&self) -> impl Iterator<Item = &(&'static str, Value)> {
        self.facts.iter().chain(&self.details)
    }
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Claim(name) => name,
            Self::Row => "row",
            Self::Order => "order",
            Self::Mean => "mean",
        }
    }
}

impl Value {
    pub fn number(number: impl Display) -> Self {
        Self::Number(number.to_string())
    }

    pub fn optional(number: Option<impl Display>) -> Self {
        number.map_or(Self::Null, Self::number)
    }

    pub fn numbers(numbers: impl IntoIterator<Item: Display>) -> Self {
        Self::list(numbers, Self::number)
    }

    pub fn list<T>(items: impl IntoIterator<Item = T>, value: impl FnMut(T) -> Self) -> Self {
        Self::List(items.into_iter().map(value).collect())
    }

    pub fn element(element: &str) -> Self {
        Self::Element(element.into())
    }

    pub fn pair(base: &Base, pair: &Pair) -> Self {
        Self::Pair(pair.clone(), base.variable)
    }

    pub fn ideal(ideal: &Ideal) -> Self {
        Self::Ideal(ideal.generators.iter().cloned().map(Self::Element).collect())
    }

    pub fn tuple(elements: &[String]) -> Self {
        Self::Tuple(elements.iter().cloned().map(Self::Element).collect())
    }

    pub fn form(form: &Form) -> Self {
        Self::tuple(&form.coefficients)
    }

    pub fn binary_form(form: &BinaryForm) -> Self {
        Self::Ideal(form.coefficients.iter().cloned().map(Self::Element).collect())
    }

    /// An invariant may pass 2⁵³, so JSON has it as a string.
    pub fn invariants(invariants: &[Count]) -> Self {
        Self::list(invariants, |order| Self::Element(order.to_string()))
    }

    /// An ideal is written with the letter ξ itself, as `check` writes it.
    pub fn generator(generator: &Generator) -> Self {
        let power = |power: &IdealPower| {
            let generators = power.generators.iter().map(|each| Self::Pair(each.clone(), 'ξ'));
            (Self::Ideal(generators.collect()), power.exponent.to_string())
        };
        match generator {
            Generator::Form(form) => Self::binary_form(form),
            Generator::Ideal(powers) => Self::Product(powers.iter().map(power).collect()),
        }
    }

    pub fn matrix(rows: &Matrix) -> Self {
        Self::list(rows, |row| Self::tuple(row))
    }

    /// Δ, or null if it would take too long to find.
    pub fn disc(ring: &Ring) -> Self {
        ring.disc.clone().map_or(Self::Null, Self::Element)
    }
}

/// The texts of `items`, with commas between them.
pub fn joined<T>(items: impl IntoIterator<Item = T>, text: impl FnMut(T) -> String) -> String {
    items.into_iter().map(text).collect::<Vec<_>>().join(", ")
}

/// The text that `certify` reads back.
impl Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Null => Ok(()),
            Self::Bool(value) => value.fmt(out),
            Self::Word(text) => text.fmt(out),
            Self::Label(text) => super::label::visible(text).fmt(out),
            Self::Number(text) | Self::Formula(text) | Self::Element(text) => text.fmt(out),
            Self::Polynomial(text, _) => text.fmt(out),
            Self::Series(items) => {
                items.iter().map(Self::to_string).collect::<Vec<_>>().join("; ").fmt(out)
            }
            Self::Pair([x, y], letter) => {
                combination_text(&[(y, &letter.to_string()), (x, "")]).fmt(out)
            }
            Self::Ideal(items) => write!(out, "({})", joined(items, Self::to_string)),
            Self::Tuple(items) | Self::List(items) => {
                write!(out, "[{}]", joined(items, Self::to_string))
            }
            Self::Stream(_) => out.write_str("[…]"),
            Self::Product(powers) => {
                let power = |(ideal, exponent): &(Self, String)| match exponent.as_str() {
                    "1" => ideal.to_string(),
                    _ => format!("{ideal}^{exponent}"),
                };
                powers.iter().map(power).collect::<Vec<_>>().join(" * ").fmt(out)
            }
            Self::Object(facts) => {
                joined(facts, |(key, value)| format!("{key} = {value}")).fmt(out)
            }
        }
    }
}
