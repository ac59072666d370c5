//! Scripts for PARI/GP, Sage and Magma: a library, then each entry as data for it to recheck.
//!
//! In Sage and Magma, the field's letter, and t and w, are the only one-letter lower-case names that
//! a script sets. In GP they are local to each entry, and its own names have a prefix.

use super::entry::{Entry, Kind, Value, joined};
use super::{Printer, WARNING, gp_names, label};
use crate::answer::Interpreter;
use std::io::{self, Write};

/// How one system spells things. In a template, `@` stands for each argument in turn.
pub struct System {
    library: &'static str,
    /// Gives the library the names that it has in a script.
    rename: fn(&str) -> String,
    comment: &'static str,
    list: &'static str,
    object: &'static str,
    member: &'static str,
    /// False, and true.
    booleans: [&'static str; 2],
    /// Sets the base to Z, or to F_q\[t\] by p and the coefficients of the polynomial of w.
    bases: [&'static str; 2],
    /// Declare t and w, and the field's letter, for one statement, where those are not global.
    locals: [&'static str; 2],
    /// Sets K and its letter, given the locals, the letter and the coefficients of K's polynomial.
    field: fn([&str; 3]) -> String,
    /// Rechecks an entry, given the locals, its number, its kind and its data.
    entry: &'static str,
    /// Reports, given the number of entries.
    end: &'static str,
}

pub const GP: System = System {
    library: concat!(
        include_str!("libraries/algebra.gp"),
        include_str!("libraries/number_fields.gp"),
        include_str!("libraries/class_groups.gp"),
        include_str!("libraries/claims.gp")
    ),
    rename: gp_names::prefixed,
    comment: r"\\",
    list: "[@]",
    object: "cubicert_facts([@])",
    member: "[\"@\", @]",
    booleans: ["0", "1"],
    bases: [
        "cubicert_Base = cubicert_integer_base();",
        "[cubicert_Base, cubicert_t, cubicert_w] = cubicert_polynomial_base(@, @);",
    ],
    locals: ["my(t = cubicert_t, w = cubicert_w); ", "my(@ = cubicert_Root); "],
    field: |[locals, letter, terms]| {
        format!(
            "{{{locals}[cubicert_K, cubicert_Root] = cubicert_base_field(cubicert_Base, {terms}, \"{letter}\");}}"
        )
    },
    entry: "{@cubicert_recheck(cubicert_K, @, \"@\", @);}",
    end: concat!("cubicert_report(@);\n", include_str!("libraries/short_names.gp")),
};

pub const SAGE: System = System {
    library: include_str!("libraries/recheck.sage"),
    rename: str::to_owned,
    comment: "#",
    list: "[@]",
    object: "{@}",
    member: "\"@\": @",
    booleans: ["False", "True"],
    bases: ["Base = ZZ", "Base, t, w = polynomial_base(@, @)"],
    locals: ["", ""],
    field: |[_, letter, terms]| format!("K, {letter} = base_field(Base, {terms}, \"{letter}\")"),
    entry: "@recheck(K, @, \"@\", @)",
    end: "report(@)",
};

pub const MAGMA: System = System {
    library: include_str!("libraries/recheck.magma"),
    rename: str::to_owned,
    comment: "//",
    list: "[* @ *]",
    object: "facts([* @ *])",
    member: "<\"@\", @>",
    booleans: ["false", "true"],
    bases: ["Base := Integers();", "Base, t, w := polynomial_base(@, @);"],
    locals: ["", ""],
    field: |[_, letter, terms]| format!("K, {letter} := base_field(Base, {terms}, \"{letter}\");"),
    entry: "@recheck(~Claims, ~Omitted, K, @, \"@\", @);",
    end: "report(Claims, Omitted, @);",
};

fn fill(template: &str, arguments: &[&str]) -> String {
    template
        .split('@')
        .zip(arguments.iter().chain(&[""]))
        .flat_map(|(text, next)| [text, next])
        .collect()
}

/// What a template has before its last argument, given the others, and what it has after.
fn around<'a>(template: &'a str, others: &[&str]) -> (String, &'a str) {
    let (before, after) = template.rsplit_once('@').unwrap_or((template, ""));
    (fill(before, others), after)
}

impl System {
    fn list(&self, items: &str) -> String {
        fill(self.list, &[items])
    }

    fn members<'a>(&self, facts: impl Iterator<Item = &'a (&'static str, Value)>) -> Vec<String> {
        let given = facts.filter(|fact| !matches!(fact.1, Value::Null));
        given.map(|(key, value)| fill(self.member, &[key, &self.value(value)])).collect()
    }

    /// Writes one member of an entry. A stream is never held whole.
    fn write_member(&self, out: &mut impl Write, key: &str, value: &Value) -> io::Result<()> {
        let Value::Stream(items) = value else {
            return write!(out, "{}", fill(self.member, &[key, &self.value(value)]));
        };
        let ((name, end), (open, close)) = (around(self.member, &[key]), around(self.list, &[]));
        write!(out, "{name}{open}")?;
        items.write(out, ", ", |out, item| write!(out, "{}", self.value(item)))?;
        write!(out, "{close}{end}")
    }

    fn value(&self, value: &Value) -> String {
        match value {
            Value::Bool(holds) => self.booleans[usize::from(*holds)].into(),
            Value::Number(text) | Value::Element(text) => text.clone(),
            Value::Null | Value::Word(_) | Value::Formula(_) | Value::Stream(_) => {
                format!("\"{value}\"")
            }
            Value::Label(text) => label::in_script(text),
            Value::Pair(coordinates, _) => self.list(&coordinates.join(", ")),
            Value::Polynomial(_, terms) => self.list(&terms.join(", ")),
            Value::Ideal(items)
            | Value::Tuple(items)
            | Value::List(items)
            | Value::Series(items) => self.list(&joined(items, |item| self.value(item))),
            Value::Product(powers) => self.list(&joined(powers, |(ideal, exponent)| {
                self.list(&format!("{}, {exponent}", self.value(ideal)))
            })),
            Value::Object(facts) => fill(self.object, &[&self.members(facts.iter()).join(", ")]),
        }
    }
}

pub struct Script<W> {
    out: W,
    system: &'static System,
    has_begun: bool,
    entries: u64,
    /// What each entry over the present field declares.
    locals: String,
}

impl<W: Write> Script<W> {
    pub fn new(out: W, system: &'static System) -> Self {
        Self { out, system, has_begun: false, entries: 0, locals: String::new() }
    }

    fn begin(&mut self) -> io::Result<()> {
        if std::mem::replace(&mut self.has_begun, true) {
            return Ok(());
        }
        let System { comment, library, rename, .. } = self.system;
        write!(self.out, "{comment} {WARNING}\n{}", rename(library))
    }
}

impl<W: Write> Printer for Script<W> {
    fn field(&mut self, field: &Interpreter) -> io::Result<()> {
        field.sound(())?;
        self.begin()?;
        let system = self.system;
        let constants = field.constants()?;
        self.locals = if constants.is_some() { system.locals[0] } else { "" }.into();
        let base = match constants {
            None => system.bases[0].into(),
            Some((p, modulus)) => {
                fill(system.bases[1], &[&p.to_string(), &system.value(&Value::numbers(modulus))])
            }
        };
        let terms = system.list(&field.coefficients().join(", "));
        // Where K is the base's own field no element has the letter, and it is left alone.
        let letter =
            if field.base.degree > 1 { field.base.letter.to_string() } else { "Root".into() };
        writeln!(self.out, "\n{base}\n{}", (system.field)([&self.locals, &letter, &terms]))?;
        if field.base.degree > 1 {
            self.locals += &fill(system.locals[1], &[&letter]);
        }
        Ok(())
    }

    fn entry(&mut self, entry: &Entry) -> io::Result<()> {
        self.entries += 1;
        let (system, number) = (self.system, self.entries.to_string());
        let (call, end) = around(system.entry, &[&self.locals, &number, entry.kind.name()]);
        let (open, close) = around(system.object, &[]);
        let [first, between, last] = match entry.kind {
            Kind::Claim(_) => ["\n  ", ",\n  ", "\n"],
            _ => ["", ", ", ""],
        };
        write!(self.out, "{call}{open}{first}")?;
        let given = entry.values().filter(|fact| !matches!(fact.1, Value::Null));
        for (index, (key, value)) in given.enumerate() {
            write!(self.out, "{}", if index > 0 { between } else { "" })?;
            system.write_member(&mut self.out, key, value)?;
        }
        writeln!(self.out, "{last}{close}{end}")
    }

    fn finish(&mut self) -> io::Result<()> {
        self.begin()?;
        writeln!(self.out, "\n{}", fill(self.system.end, &[&self.entries.to_string()]).trim_end())?;
        self.out.flush()
    }
}
