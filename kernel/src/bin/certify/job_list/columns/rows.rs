//! From the cells of a row to its job.

use super::{Choice, Column, Columns, Meaning, names};
use crate::job::{Job, LABEL, RANK, RING_NAMES};
use crate::job_list::{cells, jobs::Cells, number_field, values};
use crate::output::Complaints;

impl Columns {
    /// Why the `cells` of a bare list cannot be a job at all.
    pub fn misfit(&self, cells: &[&str], job: &Job) -> Option<String> {
        let [cell] = cells else { return None };
        let is_over_q = job.get("field").is_none() && job.get("base").is_none();
        let is_word = |word: &str| word.chars().filter(|c| c.is_alphabetic()).count() > 4;
        let is_junk = cell.contains([':', '=', '"', '@', '#', '%', '&', '!', '?'])
            || cell.split(|c: char| !c.is_alphabetic()).any(is_word);
        let is_value = match self.all[0].meaning {
            _ if self.has_header => true,
            Meaning::Option("disc" | "radicand") if is_over_q => {
                cells::integers(cell).is_none()
                    && !cell.contains(|c: char| {
                        c.is_alphabetic() && !"eEx".contains(c) || "[{".contains(c)
                    })
                    && !is_junk
            }
            Meaning::Option("disc" | "radicand" | "form") => !is_junk,
            _ => true,
        };
        (!is_value).then(|| format!("{cell:.60} is no value of that kind"))
    }

    /// The job of the command line, which knows whether a column may be meant to name a ring.
    pub fn defaults(&self, job: &Job) -> Job {
        let is_ring = |it: &&Column| matches!(it.meaning, Meaning::Option(name) if name == "ideal" || RING_NAMES.contains(&name));
        let is_unknown =
            |it: &&Column| it.meaning == Meaning::Unknown && !names::is_answer(&it.name);
        let suspect = self.all.iter().find(is_ring).or(self.all.iter().find(is_unknown));
        let suspect = suspect.filter(|_| !self.has(Meaning::NumberField));
        let problem = |Column { name, meaning }: &Column| {
            let cause = match meaning {
                Meaning::Unknown => format!("and not by a column {name:?}"),
                _ => "which this row leaves empty".into(),
            };
            let choice = Choice::text(name, "ignore");
            format!("{cause}. For the class group of the field itself, add --column {choice}")
        };
        Job { ring_doubt: suspect.map(|column| problem(column).into()), ..job.clone() }
    }

    /// The options that the row at this `line` gives.
    pub fn options(&self, line: usize, cells: &[&str], warnings: &mut Complaints) -> Cells {
        let (mut own, mut form) = (Vec::new(), [""; 4]);
        for (column, &cell) in self.all.iter().zip(cells).filter(|(_, cell)| !cell.is_empty()) {
            match column.meaning {
                Meaning::Option(LABEL) => own.push((LABEL, values::label(cell).into())),
                Meaning::Option(RANK) => own.push((RANK, cell.into())),
                Meaning::Option(option) => own.push((option, values::read(option, cell)?)),
                Meaning::NumberField => {
                    let ring = number_field::as_ring(cell).filter(|_| !self.gives("conductor"));
                    own.extend(ring.unwrap_or_else(|| vec![("field", cell.into())]));
                    own.extend(number_field::is_label(cell).then(|| (LABEL, cell.into())));
                }
                Meaning::Coefficient(i) => form[i] = values::unmarked(cell),
                Meaning::Dropped | Meaning::Unknown => {}
            }
        }
        own.extend((form != [""; 4]).then(|| ("form", format!("[{}]", form.join(", ")))));
        if let Some((_, value)) =
            own.iter().find(|(name, value)| *name != LABEL && values::may_be_rounded(value))
        {
            warnings.add(&format!(
                "line {line}: warning: {value:.40} has only zeros after its 15th digit, as if a \
                 spreadsheet had rounded it"
            ));
        }
        let is_sum = |label: &str| ["total", "sum"].contains(&&*label.to_lowercase());
        if let Some((_, label)) = own.iter().find(|(name, value)| *name == LABEL && is_sum(value)) {
            warnings
                .add(&format!("line {line}: warning: the row {label} may be a sum, and no job"));
        }
        Ok(own)
    }
}
