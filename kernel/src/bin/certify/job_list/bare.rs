//! A job list with no header that we know: values one a line, a run of integers, or a b-file.

use super::delimited::{self, SEPARATORS};
use super::{Choice, Row, Rows, Sheet, cells};
use crate::{job::Job, output};
use std::path::Path;

pub fn sheet(lines: &[&str], path: &Path, job: &Job, choices: &[Choice]) -> Sheet {
    let rows = (1..).zip(lines).filter(|(_, line)| !cells::is_blank(line));
    let rows = rows.map(|(number, line)| (number, cells::whole(line)));
    let titles = rows.clone().take_while(|(_, text)| is_title(text));
    let rows = Rows::of_values(rows.skip(titles.clone().count()));
    if let Some(first) = rows.iter().next()
        && is_header(first.value(), job)
        && let Some(sheet) = delimited::under(lines, first.line - 1)
    {
        return sheet;
    }
    for (line, _) in titles {
        output::complain(&format!("line {line} is read as a title"));
    }

    let wants_forms = job.task.bare_column() == Some("form");
    let has_columns = choices.iter().any(|choice| choice.position().is_some_and(|at| at > 0));
    let rows = match run(&rows, lines).or_else(|| b_file(&rows, path)) {
        _ if has_columns => table(&rows),
        _ if wants_forms && choices.is_empty() => rows,
        Some(values)
            if choices.is_empty() || rows.count() == 1 || values.count() != rows.count() =>
        {
            values
        }
        _ if is_table(&rows) => table(&rows),
        _ => rows,
    };
    Sheet { rows, ..Sheet::default() }
}

/// Whether the line is prose, or says that discriminants or forms follow.
fn is_title(text: &str) -> bool {
    let is_word = |word: &&str| word.len() > 1 && word.chars().all(char::is_alphabetic);
    let is_prose = text.split(' ').filter(is_word).count() > 1 && !text.contains(['+', '*', '^']);
    is_prose
        || ["discs", "discriminants", "forms"]
            .contains(&text.trim_end_matches(':').to_lowercase().as_str())
}

/// Whether the line has only words, which may name columns that mean something else.
fn is_header(text: &str, job: &Job) -> bool {
    let is_over_q = job.get("field").is_none() && job.get("base").is_none();
    let is_word = |cell: &str| {
        let cell = cell.trim_matches([' ', '"']);
        cell.chars().all(|c| c.is_alphanumeric() || " _|()".contains(c))
            && !cell.starts_with(char::is_numeric)
    };
    let letters = text.chars().filter(|c| c.is_alphabetic()).count();
    text.split(SEPARATORS).all(is_word) && letters > if is_over_q { 0 } else { 4 }
}

/// The integers of one line of them, or of several lines that each end with a comma but the last.
fn run(rows: &Rows, lines: &[&str]) -> Option<Rows> {
    let mut earlier = rows.iter();
    let last = earlier.next_back()?;
    if rows.count() == 1 {
        let integers = cells::integers(last.value())?;
        return Some(Rows::of_values(integers.into_iter().map(|it| (last.line, it))));
    }
    let is_continued = |row: Row| lines[row.line - 1].trim_end().ends_with(',');
    (earlier.all(is_continued) && !is_continued(last)).then_some(())?;
    let mut values = Rows::default();
    for (line, text) in rows.iter().map(|row| (row.line, row.value())) {
        // Of 229,257,316 and 3,299, only the second is likely to be one number.
        let parts: Vec<_> = text.split(',').map(str::trim).collect();
        let is_even = parts.iter().all(|it| cells::is_integer(it) && it.len() == parts[0].len());
        let items = match is_even && !parts.iter().any(|part| part.starts_with('0')) {
            true => parts,
            false => cells::integers(text)?,
        };
        items.into_iter().for_each(|item| values.push(line, [item]));
    }
    Some(values)
}

/// The terms of an OEIS b-file, whose lines are `n a(n)` for consecutive n.
fn b_file(rows: &Rows, path: &Path) -> Option<Rows> {
    let (mut indices, mut terms) = (Vec::new(), Rows::default());
    for row in rows.iter() {
        let [index, term] = row.value().split_whitespace().collect::<Vec<_>>().try_into().ok()?;
        indices.push(index.parse::<i64>().ok().filter(|_| cells::is_integer(term))?);
        terms.push(row.line, [term]);
    }
    let name = path.file_stem().and_then(|name| name.to_str()?.strip_prefix('b'));
    let is_named = name.is_some_and(|number| number.len() == 6 && cells::is_integer(number));
    let is_consecutive = indices.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
    (is_consecutive && (is_named || matches!(indices.first()?, 0 | 1))).then(|| {
        output::complain(&"this is read as an OEIS b-file, whose second column has the values");
        terms
    })
}

fn is_table(rows: &Rows) -> bool {
    2 * rows.iter().filter(|row| entries(row.value()).len() > 1).count() > rows.count()
}

/// The entries of a line, which may be in brackets. Spaces part them only if all are integers.
fn entries(text: &str) -> Vec<String> {
    let inner = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
    if inner.split([',', ' ', '\t', ';']).filter(|it| !it.is_empty()).all(cells::is_integer) {
        return cells::integers(inner)
            .unwrap_or(vec![text])
            .into_iter()
            .map(String::from)
            .collect();
    }
    let split = |separator: &char| Some(cells::split(&[inner], *separator, true)?.cells);
    let best = SEPARATORS.iter().filter_map(split).max_by_key(Vec::len);
    best.filter(|cells| cells.len() > 1).unwrap_or_else(|| vec![text.into()])
}

fn table(rows: &Rows) -> Rows {
    let width = rows.iter().next().map_or(0, |row| entries(row.value()).len());
    let mut table = Rows::default();
    rows.iter().for_each(|row| table.push_of_width(row.line, entries(row.value()), width));
    table
}
