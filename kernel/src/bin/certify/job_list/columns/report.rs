//! Telling the user how the columns were read.

use super::{Choice, Column, Columns, Meaning, Sheet, names, spelled};
use crate::job::Job;
use crate::job_list::Jobs;

impl Columns {
    /// What to ask, when no column gives an option.
    pub(super) fn question(&self, sheet: &Sheet) -> String {
        let task = self.flags.task;
        let option = task.bare_column().or(task.arguments.first().copied()).unwrap_or("disc");
        let thing = if option == "disc" { "discriminant" } else { option };
        if !self.has_header {
            let first = sheet.first_cells().join(", ");
            return format!(
                "has several numbers in a row, such as {first:.60}. Which entry is the {thing}? Say \
                 so with --column, such as --column 1={option} for the first. If every entry is \
                 one, make them a single list in square brackets"
            );
        }
        let likely =
            |it: &Column| Some((it.name.clone(), *names::likely(&it.name, &self.flags).first()?));
        let (name, option) =
            self.all.iter().find_map(likely).unwrap_or((self.all[0].name.clone(), option));
        format!(
            "has none of the columns {}; it has {:.200}. Say which is which, such as --column {}",
            Vec::from_iter(self.flags.options()).join(", "),
            Vec::from_iter(self.all.iter().map(|column| column.name.as_str())).join(", "),
            Choice::text(&name, option),
        )
    }

    /// One line that names the columns used and those ignored, and then any warnings.
    pub fn report(&self, jobs: &Jobs) -> Vec<String> {
        let describe = |Column { name, meaning }: &Column| match *meaning {
            Meaning::Option(option) if spelled(name) == option => Some(option.into()),
            Meaning::Option(option) => Some(format!("{name:.40} as {option}")),
            Meaning::NumberField => Some(format!("{name:.40} as a number field")),
            Meaning::Coefficient(_) => Some(format!("{name} of the form")),
            Meaning::Dropped | Meaning::Unknown => None,
        };
        let used = Vec::from_iter(self.all.iter().filter_map(describe)).join(", ");
        let ignored = self.all.iter().filter(|it| describe(it).is_none());
        let ignored = Vec::from_iter(ignored.map(|column| format!("{:.40}", column.name)));
        let ignored = if ignored.is_empty() { "none".into() } else { ignored.join(", ") };
        let mut lines = vec![match used.strip_prefix("1 as ").filter(|_| self.all.len() == 1) {
            Some(meaning) => format!("no header; each value is read as {meaning}"),
            None => format!("columns used: {used}; ignored: {ignored}"),
        }];

        let is_doubtful =
            |it: &&Column| it.meaning == Meaning::Unknown && !self.has(Meaning::NumberField);
        for Column { name, .. } in self.all.iter().filter(is_doubtful) {
            let mut options = names::likely(name, &self.flags);
            options.retain(|option| !self.has(Meaning::Option(option)));
            if let Some(first) = options.first() {
                let ways = Vec::from_iter(
                    options.iter().map(|it| format!("--column {}", Choice::text(name, it))),
                );
                let ways = ways.join(" or ");
                lines.push(format!(
                    "warning: the column {name} is ignored; did you mean {first}? Then add {ways}"
                ));
            }
        }
        for option in self.flags.options().filter(|option| self.flags.get(option).is_some()) {
            let differs =
                |job: &Job| job.fault.is_none() && job.get(option) != self.flags.get(option);
            if let Some(line) = jobs.iter().find(differs).and_then(|job| job.line) {
                lines.push(format!("warning: a column overrides --{option}, first in line {line}"));
            }
        }
        lines
    }
}
