//! A LaTeX document. Its parts need only amsmath, amssymb, array and longtable.

mod label;
mod rings;

use super::entry::{Entry, Kind, Stream, Value, joined};
use super::{Printer, WARNING};
use crate::algebra::combination_text;
use crate::answer::{Answer, Base};
use std::io::{self, Write};

const PREAMBLE: &str = r"\documentclass{article}
\usepackage{amsmath,amssymb,array,longtable}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\begin{document}
\raggedright";

const NOTATION: &str = r"$R$ is the ring of integers of $K$, and $S = R + \mathfrak{a}\xi$ has based discriminant $\Delta$.
A form $(a, b, c, d)$ is $aX^3 + 3bX^2Y + 3cXY^2 + dY^3$. In a balanced quadruple $(S, I, \delta, s)$,
$I = R\alpha + \mathfrak{a}\beta$. A generator of a 3-Sylow subgroup is the 3-part of the class of an ideal of the
maximal order, or over $\mathbb{Z}$ of a form $(A, B, C) = AX^2 + BXY + CY^2$.";

const TWO_TERMS: &str =
    r"Two terms: the limit with the term in $X^{5/6}$ of Taniguchi and Thorne, arXiv 1102.2914.";

const TITLES: &[(&str, &str)] = &[
    ("class-group", r"The 3-part of $\operatorname{Cl}(S/R)$"),
    ("cubic-fields", r"The cubic fields whose normal closure is unramified over $K(\xi)$"),
    ("form", "A binary cubic form"),
    ("equivalence", "Equivalence of two forms"),
    ("classification", "Forms sorted into orbits"),
    ("orbits", "All projective orbits"),
    ("composition", "The sum of two forms"),
    ("isomorphism", "Isomorphism of two rings"),
    ("quadratic-form", "An ideal and its quadratic form"),
    ("local", "A form at each place"),
];

/// The keys that are printed, each with its name in a claim and, if that differs, in a table.
const NAMES: &[[&str; 3]] = &[
    ["base", "Base ring", ""],
    ["field", "Polynomial of $K$", "$K$"],
    ["norm", "", r"$N(\operatorname{Disc} S)$"],
    ["radicand", "Radicand", ""],
    ["ideal", r"$\mathfrak{a}$", ""],
    ["second-ideal", r"Second $\mathfrak{a}$", ""],
    ["disc", r"$\Delta$", ""],
    ["poly", r"Polynomial of $\xi$", ""],
    ["law", r"Trace and norm of $\xi$", ""],
    ["steinitz_class", "", "class"],
    ["signature", "", "signature"],
    ["conductor_ideal", "Conductor", "conductor"],
    ["conductor", "Modulus", ""],
    ["maximal", "$S$ is maximal", "maximal"],
    ["split", r"$S$ lies in $K \times K$", ""],
    ["rank", "3-rank", "3-rank"],
    ["exact", "The 3-rank is exact", ""],
    ["assume-grh", "Assumes GRH", ""],
    ["unit_exponent", "Unit exponent", ""],
    ["reducible_rank", "Reducible rank", ""],
    ["sl_orbits", "Projective SL-orbits", "SL"],
    ["gl_orbits", "Projective GL-orbits", "GL"],
    ["all_sl_orbits", "", "all SL"],
    ["group", "Group", ""],
    ["first", "First", ""],
    ["second", "Second", ""],
    ["form", "Form", ""],
    ["forms", "Forms", "forms"],
    ["class_group", "Invariants of the whole class group", ""],
    ["class_group_generators", "Its generators $(A, B, C) = AX^2 + BXY + CY^2$", ""],
    ["sylow", "3-Sylow subgroup", ""],
    ["sylow_generators", "Generators of its factors", ""],
    ["absolute_sylow", r"3-Sylow subgroup of $\operatorname{Cl}(S)$", ""],
    ["base_sylow", r"3-Sylow subgroup of $\operatorname{Cl}(R)$", ""],
    ["jacobian_rank", "3-rank of the Jacobian", ""],
    ["polynomials", "Polynomials", ""],
    ["projective", "Projective", ""],
    ["reducible", "Reducible", ""],
    ["equivalent", "Equivalent", ""],
    ["matrix", "Matrix", ""],
    ["plain", "Plain: here $(a, b, c, d)$ is $aX^3 + bX^2Y + cXY^2 + dY^3$", ""],
    ["orbits", "Orbits", ""],
    ["representatives", "One form of each", ""],
    ["members", "Their orbits", ""],
    ["isomorphic", "Isomorphic", ""],
    ["image", r"Image of the first $\xi$", ""],
    ["generators", "$I$", ""],
    ["class", r"$\mathfrak{b}$, with $I = R\alpha + \mathfrak{b}\beta$", ""],
    ["primitive", "Primitive", ""],
    ["quadruples", "Quadruples", ""],
    ["alpha", r"$\alpha$", ""],
    ["beta", r"$\beta$", ""],
    ["delta", r"$\delta$", ""],
    ["s", "$s$", ""],
    ["kappa", r"$\kappa$", ""],
    ["stabilizers", "Orders of the stabilizers at infinity", ""],
    ["primes", "Not projective at", ""],
    ["sign", "", "sign"],
    ["orders", "", "orders"],
    ["rings", "", "number"],
    ["rank_counts", "", "by 3-rank"],
    ["mean", "", r"mean of $\#\operatorname{Cl}(S/R)[3]$"],
    ["limit", "", "limit"],
    ["two_term_mean", "", "two terms"],
];

/// The keys that are printed before a rank, though other formats have them last.
const LEADING: [&str; 7] = [
    "maximal",
    "split",
    "sylow",
    "sylow_generators",
    "absolute_sylow",
    "base_sylow",
    "jacobian_rank",
];

/// A number may break after this many digits.
const DIGITS: usize = 30;

/// The width in points at which a word of a label breaks, outside a table.
const LINE: f64 = 250.0;

pub struct Latex<W> {
    out: W,
    has_begun: bool,
    has_notation: bool,
    /// The class groups since the last part of another kind, and the first of them in full.
    rings: Vec<rings::Row>,
    first_ring: Option<Entry>,
    /// The columns of the open table.
    columns: Vec<&'static str>,
}

fn name(key: &str, is_column: bool) -> Option<&'static str> {
    let &[_, long, short] = NAMES.iter().find(|names| names[0] == key)?;
    Some(if long.is_empty() || (is_column && !short.is_empty()) { short } else { long })
}

/// Sets text that `certify` reads as mathematics.
fn formula(text: &str) -> String {
    broken_formula(text, DIGITS)
}

/// The same, where a number may break after `most` digits.
fn broken_formula(text: &str, most: usize) -> String {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (mut set, mut rest, mut has_slash) = (String::new(), text, false);
    while let Some(symbol) = rest.chars().next() {
        let (number, after) = rest.split_at(digits(rest).max(symbol.len_utf8()));
        let (following, beyond) = after.split_at_checked(1).unwrap_or_default();
        rest = after;
        match symbol {
            '^' => {
                set += &format!("^{{{}}}", &after[..digits(after)]);
                rest = &after[digits(after)..];
            }
            '0'..='9'
                if following == "/"
                    && (1..most).contains(&digits(beyond))
                    && number.len() < most =>
            {
                set += &format!(r"\frac{{{number}}}{{{}}}", &beyond[..digits(beyond)]);
                rest = &beyond[digits(beyond)..];
            }
            '0'..='9' => {
                let parts = number.as_bytes().chunks(most).map(String::from_utf8_lossy);
                set += &parts.collect::<Vec<_>>().join("\\allowbreak\n");
            }
            '*' if has_slash => set += r"\cdot ",
            '*' => {}
            'ξ' => set += r"\xi ",
            'F' => {
                set += &format!(r"\mathbb{{F}}_{{{}}}", &after[..digits(after)]);
                rest = &after[digits(after)..];
            }
            ',' => set += r",\allowbreak",
            _ => set.push(symbol),
        }
        has_slash |= symbol == '/';
    }
    set
}

fn math(value: &Value) -> String {
    let row = |row: &Value| match row {
        Value::Tuple(items) => items.iter().map(math).collect::<Vec<_>>().join(" & "),
        other => math(other),
    };
    match value {
        Value::Pair([x, y], _) => formula(&combination_text(&[(y, "ξ"), (x, "")])),
        Value::List(rows) if matches!(&rows[..], [Value::Tuple(top), _] if top.len() == 2) => {
            format!(r"\begin{{pmatrix}} {} \\ {} \end{{pmatrix}}", row(&rows[0]), row(&rows[1]))
        }
        Value::Ideal(items) | Value::Tuple(items) | Value::List(items) => {
            format!("({})", items.iter().map(math).collect::<Vec<_>>().join(",\\allowbreak\n"))
        }
        Value::Product(powers) => {
            let power = |(ideal, exponent): &(Value, String)| match exponent.as_str() {
                "1" => math(ideal),
                _ => format!("{}^{{{exponent}}}", math(ideal)),
            };
            powers.iter().map(power).collect::<Vec<_>>().join("\\cdot\n")
        }
        Value::Object(facts) => joined(facts, |(key, value)| {
            format!(
                r"\allowbreak\ {} = {}",
                name(key, false).unwrap_or(key).trim_matches('$'),
                math(value)
            )
        })
        .replacen(r"\allowbreak\ ", "", 1),
        other => formula(&other.to_string()),
    }
}

/// `between` separates the members of a list of forms, ideals or quadruples.
fn set(key: &str, value: &Value, between: &str) -> String {
    match value {
        Value::Null => "--".into(),
        Value::Bool(holds) => if *holds { "yes" } else { "no" }.into(),
        Value::Word(word) if key == "group" => {
            format!(r"$\mathrm{{{}}}(R \oplus \mathfrak{{a}})$", word.to_uppercase())
        }
        Value::Word(word) => (*word).into(),
        Value::Label(text) => label::set(text, LINE),
        Value::Number(text) if matches!(key, "mean" | "limit" | "two_term_mean") => {
            format!("${:.5}$", text.parse().unwrap_or(f64::NAN))
        }
        Value::List(orders) if key.ends_with("sylow") => {
            let factors: Vec<_> =
                orders.iter().map(|n| format!(r"\mathbb{{Z}}/{}", math(n))).collect();
            if orders.is_empty() {
                "trivial".into()
            } else {
                format!("${}$", factors.join(r" \times "))
            }
        }
        Value::List(items) | Value::Series(items) if items.is_empty() => "none".into(),
        // TeX holds a whole paragraph in memory, and there may be thousands of these.
        Value::Series(items) => {
            items.iter().map(|item| format!("${}$", math(item))).collect::<Vec<_>>().join(";\n\n")
        }
        Value::List(items)
            if matches!(key, "forms" | "quadruples" | "primes" | "class_group_generators") =>
        {
            items.iter().map(|item| format!("${}$", math(item))).collect::<Vec<_>>().join(between)
        }
        _ => format!("${}$", math(value)),
    }
}

/// Writes forms as [`set`] would, or the numbers of their orbits as one tuple.
fn write_list(out: &mut impl Write, key: &str, items: &Stream<Value>) -> io::Result<()> {
    if items.items().next().is_none() {
        return write!(out, "none");
    }
    let [open, between, close] = match key {
        "members" => ["$(", ",\\allowbreak\n", ")$"],
        _ => ["$", "$;\\\\{}\n$", "$"],
    };
    write!(out, "{open}")?;
    items.write(out, between, |out, item| write!(out, "{}", math(item)))?;
    write!(out, "{close}")
}

impl<W: Write> Latex<W> {
    pub fn new(out: W) -> Self {
        let (rings, first_ring, columns) = Default::default();
        Self { out, has_begun: false, has_notation: false, rings, first_ring, columns }
    }

    /// Opens the document, closes the table that is open, and prints the rings that wait.
    fn end_part(&mut self) -> io::Result<()> {
        if !std::mem::replace(&mut self.has_begun, true) {
            let warning = WARNING.replace("`check`", r"\texttt{check}");
            writeln!(self.out, "{PREAMBLE}\n\\textbf{{{warning}}}")?;
        }
        if !std::mem::take(&mut self.columns).is_empty() {
            writeln!(self.out, "\\end{{longtable}}}}")?;
        }
        match (self.first_ring.take(), std::mem::take(&mut self.rings)) {
            (None, _) => Ok(()),
            (Some(only), rings) if rings.len() == 1 => self.claim_entry("class-group", &only),
            (_, rings) => rings::write(&mut self.out, &rings),
        }
    }

    /// Starts a part that needs the notation.
    fn next_part(&mut self) -> io::Result<()> {
        self.end_part()?;
        if !std::mem::replace(&mut self.has_notation, true) {
            writeln!(self.out, "\n\\medskip\n{NOTATION}")?;
        }
        Ok(())
    }

    fn claim_entry(&mut self, kind: &str, entry: &Entry) -> io::Result<()> {
        self.next_part()?;
        let title = TITLES.iter().find(|title| title.0 == kind).map_or(kind, |title| title.1);
        let is_about_k = entry.get("conductor").is_some() && entry.get("ideal").is_none();
        let title = if is_about_k { "The 3-part of a ray class group of $K$" } else { title };
        writeln!(
            self.out,
            "\n\\subsection*{{{title}}}\n\\begin{{description}}\\setlength{{\\itemsep}}{{0pt}}"
        )?;
        if let Some(label) = entry.get("label") {
            writeln!(self.out, "\\item[{{Label:}}] {}", set("label", label, ""))?;
        }
        if entry.facts.iter().all(|fact| !matches!(fact, ("base" | "field", Value::Formula(_)))) {
            writeln!(self.out, r"\item[$K$:] $\mathbb{{Q}}$")?;
        }
        let mut facts: Vec<_> = entry.values().filter(|it| !matches!(it.1, Value::Null)).collect();
        facts.retain(|fact| fact.0 != "label" && (fact.0 != "conductor" || is_about_k));
        facts.sort_by_key(|fact| !matches!(fact.0, "base" | "field" | "radicand"));
        if let Some(rank) = facts.iter().position(|fact| fact.0 == "rank") {
            facts[rank..].sort_by_key(|fact| !LEADING.contains(&fact.0));
        }
        for (key, value) in facts {
            let name = if (kind, *key) == ("composition", "form") {
                Some("Sum")
            } else {
                name(key, false)
            };
            let Some(name) = name else { continue };
            write!(self.out, "\\item[{{{name}:}}] ")?;
            match value {
                Value::Stream(items) => write_list(&mut self.out, key, items)?,
                _ => write!(self.out, "{}", set(key, value, ";\\\\{}\n"))?,
            }
            writeln!(self.out)?;
        }
        writeln!(self.out, "\\end{{description}}")
    }

    fn table_entry(&mut self, entry: &Entry) -> io::Result<()> {
        // The heading names an order's field, and its conductor says whether it is maximal.
        let is_shown = |key: &str| {
            name(key, true).is_some()
                && !(entry.kind == Kind::Order && matches!(key, "field" | "maximal"))
        };
        let facts: Vec<_> = entry.facts.iter().filter(|fact| is_shown(fact.0)).collect();
        let columns: Vec<_> = facts.iter().map(|fact| fact.0).collect();
        if columns != self.columns {
            self.next_part()?;
            if entry.kind == Kind::Mean {
                writeln!(self.out, "\n\\subsection*{{Means}}")?;
            }
            if columns.contains(&"two_term_mean") {
                writeln!(self.out, "{TWO_TERMS}")?;
            }
            let layout = |key: &&str| match (*key, entry.kind) {
                ("forms", Kind::Row) => r">{\raggedright\arraybackslash}p{0.5\linewidth}",
                ("forms", _) => r">{\raggedright\arraybackslash}p{0.27\linewidth}",
                ("ideal" | "disc" | "steinitz_class" | "conductor_ideal", Kind::Order) => {
                    r">{\raggedright\arraybackslash}p{0.1\linewidth}"
                }
                _ => "r",
            };
            let names: Vec<_> = columns.iter().filter_map(|key| name(key, true)).collect();
            writeln!(
                self.out,
                "\n{{\\footnotesize\\setlength{{\\tabcolsep}}{{4pt}}\\renewcommand{{\\arraystretch}}{{1.25}}\n\\begin{{longtable}}{{{}}}\n\\hline\n{} \\\\\n\\hline\n\\endhead\n\\hline\n\\endfoot",
                columns.iter().map(layout).collect::<String>(),
                names.join(" & "),
            )?;
            self.columns = columns;
        }
        let cells: Vec<_> = facts.iter().map(|(key, value)| set(key, value, ",\n")).collect();
        writeln!(self.out, "{} \\\\", cells.join(" & "))
    }
}

impl<W: Write> Printer for Latex<W> {
    fn entry(&mut self, entry: &Entry) -> io::Result<()> {
        match entry.kind {
            Kind::Claim("class-group") => {
                self.rings.push(rings::Row::new(entry));
                self.first_ring.get_or_insert_with(|| entry.clone());
                Ok(())
            }
            Kind::Claim(kind) => self.claim_entry(kind, entry),
            _ => self.table_entry(entry),
        }
    }

    fn table(&mut self, base: &Base, answer: &Answer, label: Option<&str>) -> io::Result<()> {
        let ([first, last], size) = match answer {
            Answer::DiscTable(table) => (table.part, r"\Delta"),
            Answer::NormTable(table) => (table.part, r"N(\operatorname{Disc} S)"),
            _ => return Ok(()),
        };
        self.next_part()?;
        let field = match base.field() {
            None => r"$\mathbb{Z}$".into(),
            Some(polynomial) => format!("the field of ${}$", formula(polynomial)),
        };
        writeln!(
            self.out,
            "\n\\subsection*{{From the table for ${first} \\le {size} \\le {last}$ over {field}}}"
        )?;
        label.map_or(Ok(()), |text| writeln!(self.out, "Label: {}", label::set(text, LINE)))
    }

    fn finish(&mut self) -> io::Result<()> {
        self.end_part()?;
        writeln!(self.out, "\n\\end{{document}}")?;
        self.out.flush()
    }
}
