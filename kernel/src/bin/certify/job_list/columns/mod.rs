//! What each column of a sheet means.

mod choice;
mod names;
mod report;
mod rows;

pub use choice::Choice;
pub use names::{is_known, spelled};

use super::{Sheet, number_field};
use crate::job::{Job, LABEL, RANK, RING_NAMES};

const COEFFICIENTS: [&str; 4] = ["a", "b", "c", "d"];

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// An option, the label, or the rank that is expected.
    Option(&'static str),
    /// The row is this number field.
    NumberField,
    /// One of a form's four coefficients.
    Coefficient(usize),
    /// The user has said to ignore it.
    Dropped,
    Unknown,
}

struct Column {
    /// As written, or else its number.
    name: String,
    meaning: Meaning,
}

pub struct Columns {
    all: Vec<Column>,
    has_header: bool,
    /// The job of the command line.
    flags: Job,
}

impl Columns {
    pub fn new(sheet: &Sheet, job: &Job, choices: &[Choice]) -> Result<Self, String> {
        let column = |at: usize| {
            let name = sheet.header.as_ref().map(|names| &names[at]).filter(|it| !it.is_empty());
            Column {
                name: name.cloned().unwrap_or((at + 1).to_string()),
                meaning: Meaning::Unknown,
            }
        };
        let all = (0..sheet.width()).map(column).collect();
        let mut columns = Self { all, has_header: sheet.header.is_some(), flags: job.clone() };
        for choice in choices {
            let (at, meaning) = choice.resolve(&columns.all, job)?;
            columns.all[at].meaning = meaning;
        }
        if columns.has_header {
            columns.by_name(sheet)?;
        } else if let [only] = &mut columns.all[..]
            && only.meaning == Meaning::Unknown
        {
            only.meaning = bare_meaning(sheet.first_cells()[0], job);
        }
        let is_job = |it: &Column| {
            !matches!(
                it.meaning,
                Meaning::Unknown | Meaning::Dropped | Meaning::Option(LABEL | RANK)
            )
        };
        if !columns.all.iter().any(is_job) {
            return Err(columns.question(sheet));
        }
        if columns.has(Meaning::NumberField)
            && (job.get("field").is_some() || job.get("base").is_some())
        {
            return Err(
                "lists number fields, so --field and --base do not apply; leave them out, or \
                say with --column which column names the ring"
                    .into(),
            );
        }
        Ok(columns)
    }

    /// Gives a meaning to each column that has the name of an option, and then to those with another.
    fn by_name(&mut self, sheet: &Sheet) -> Result<(), String> {
        let job = self.flags.clone();
        let is_chosen: Vec<_> = self.all.iter().map(|column| column.meaning).collect();
        let fields = self.fields(sheet);
        // An object of the LMFDB has a discriminant and a conductor of its own.
        let is_foreign = sheet.is_lmfdb || fields.is_some();
        for option in job.options().filter(|_| !sheet.is_lmfdb).chain([LABEL, RANK]) {
            let meaning = Meaning::Option(option);
            if is_chosen.contains(&meaning) || (is_foreign && option == "disc") {
                continue;
            }
            if self.claim(meaning, &[option]) && self.unknown(&[option]).is_some() {
                return Err(format!("has a header in which the column {option} comes twice"));
            }
        }
        if let Some(at) = fields {
            let is_base = self.names_a_ring() || !job.task.takes_number_fields();
            self.all[at].meaning =
                if is_base { Meaning::Option("field") } else { Meaning::NumberField };
        }
        for (option, others) in names::OTHERS {
            let is_wanted = match option {
                "disc" => !is_foreign && !RING_NAMES.iter().any(|it| self.has(Meaning::Option(it))),
                "conductor" => !is_foreign && !["disc", "poly"].iter().any(|it| self.gives(it)),
                "ideal" => !is_foreign && !self.gives("radicand"),
                _ => true,
            };
            let is_taken = job.takes(option) || [LABEL, RANK].contains(&option);
            if is_wanted && is_taken && !self.has(Meaning::Option(option)) {
                self.claim(Meaning::Option(option), others);
            }
        }
        let has_all = COEFFICIENTS.iter().all(|name| self.unknown(&[name]).is_some());
        if has_all && job.takes("form") && !self.has(Meaning::Option("form")) {
            for (i, name) in COEFFICIENTS.iter().enumerate() {
                self.claim(Meaning::Coefficient(i), &[name]);
            }
        }
        Ok(())
    }

    /// The column that gives each row's number field, if the rows are number fields.
    fn fields(&self, sheet: &Sheet) -> Option<usize> {
        let has_column =
            |names: &[&str]| self.all.iter().any(|it| names.contains(&&*spelled(&it.name)));
        let is_chosen = RING_NAMES.iter().chain(&["field"]).any(|it| self.has(Meaning::Option(it)));
        if is_chosen || has_column(&["field"]) {
            return None;
        }
        let is_label =
            |&at: &usize| sheet.first_cells().get(at).is_some_and(|it| number_field::is_label(it));
        let label = self.unknown(&["label"]).filter(is_label);
        let has_ring = has_column(&RING_NAMES) || has_column(&["discriminant"]);
        let polynomial = match sheet.is_lmfdb || label.is_some() {
            true => self.unknown(&names::FIELD_POLYNOMIALS).or(self.unknown(&["polynomial"])),
            false => self.unknown(&names::FIELD_POLYNOMIALS).filter(|_| !has_ring),
        };
        let is_alone = !has_column(&["radicand", "poly"]) && self.flags.get("field").is_none();
        polynomial
            .filter(|_| self.flags.task.bare_column() != Some("form"))
            .or(label.filter(|_| is_alone))
    }

    /// Gives `meaning` to the first column that has none, and has one of these `names`.
    fn claim(&mut self, meaning: Meaning, names: &[&str]) -> bool {
        self.unknown(names).map(|at| self.all[at].meaning = meaning).is_some()
    }

    fn unknown(&self, names: &[&str]) -> Option<usize> {
        let is_it =
            |it: &Column| it.meaning == Meaning::Unknown && names.contains(&&*spelled(&it.name));
        self.all.iter().position(is_it)
    }

    fn has(&self, meaning: Meaning) -> bool {
        self.all.iter().any(|column| column.meaning == meaning)
    }

    /// Whether a column or a flag gives this option.
    fn gives(&self, option: &'static str) -> bool {
        self.has(Meaning::Option(option)) || self.flags.get(option).is_some()
    }

    fn names_a_ring(&self) -> bool {
        RING_NAMES.into_iter().any(|name| self.gives(name))
    }
}

/// What the values of a list with no header are, given the `first`.
fn bare_meaning(first: &str, job: &Job) -> Meaning {
    let is_over_q = job.get("field").is_none() && job.get("base").is_none();
    let is_field = number_field::is_label(first) || number_field::is_polynomial(first);
    match job.task.bare_column() {
        Some("disc")
            if is_over_q && is_field && RING_NAMES.iter().any(|it| job.get(it).is_some()) =>
        {
            Meaning::Option("field")
        }
        Some("disc") if is_over_q && is_field => Meaning::NumberField,
        Some(option) => Meaning::Option(option),
        None => Meaning::Unknown,
    }
}
