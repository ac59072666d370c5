//! Rows of cells under a header: CSV and its like.

use super::values::is_date;
use super::{Rows, Sheet, cells, columns::spelled, comments};

pub const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// The header is among the first lines.
const MAX_LINE: usize = 1000;

struct Header {
    /// The index of its line.
    index: usize,
    separator: char,
    names: Vec<String>,
    /// How many of those mean something.
    known: usize,
    /// Whether its cells are links, as the LMFDB writes them.
    has_links: bool,
}

/// The rows under the first line with a known column, unless that is a title above a better one.
pub fn sheet(lines: &[&str], is_known: &dyn Fn(&str) -> bool) -> Option<Sheet> {
    let at = |index| Header::at(lines, index, is_known).filter(|header| header.known > 0);
    let last = lines.len().min(MAX_LINE);
    let first = (0..last).find_map(at)?;
    let next = (first.index + 1..last).find(|&index| !cells::is_blank(lines[index]));
    let better = next.and_then(at).filter(|next| next.known >= first.known);
    Some(better.unwrap_or(first).sheet(lines, is_known))
}

/// The rows under the line at `index`, none of whose names is known.
pub fn under(lines: &[&str], index: usize) -> Option<Sheet> {
    Some(Header::at(lines, index, &|_| false)?.sheet(lines, &|_| false))
}

/// The LMFDB's text download: a comment names the entries, and tabs part them.
pub fn under_a_comment(lines: &[&str]) -> Option<Sheet> {
    let start = lines.iter().position(|line| !cells::is_blank(line))?;
    let names = comments::names(lines[..start].iter().copied())?;
    let first = cells::split(&lines[start..=start], '\t', false)?.cells;
    let has_number = first.iter().any(|cell| cell.contains(char::is_numeric));
    (names.len() > 1 && first.len() == names.len() && has_number).then_some(())?;
    let header = Header { index: start - 1, separator: '\t', names, known: 0, has_links: true };
    Some(header.sheet(lines, &|_| true))
}

impl Header {
    /// The line as a header, with the separator that makes the most of it.
    fn at(lines: &[&str], index: usize, is_known: &dyn Fn(&str) -> bool) -> Option<Self> {
        let with = |&separator: &char| {
            let cells = cells::split(&lines[index..=index], separator, false)?.cells;
            let has_links = cells.iter().any(|cell| link_text(cell).is_some());
            let names = names(&cells);
            let known = names.iter().filter(|name| is_known(name)).count();
            Some(Self { index, separator, names, known, has_links })
        };
        let headers = SEPARATORS.iter().rev().filter_map(with);
        headers.max_by_key(|header| (header.known, header.names.len()))
    }

    fn sheet(self, lines: &[&str], is_known: &dyn Fn(&str) -> bool) -> Sheet {
        let is_data = |line: &str| {
            line.contains(|c: char| c.is_ascii_digit())
                && !line.contains(char::is_alphabetic)
                && !cells::is_blank(line)
                && !is_date(line.trim_matches([',', ';', '\t', ' ']))
        };
        let early = (1..).zip(&lines[..self.index]).filter(|(_, line)| is_data(line));
        let (mut rows, mut index) = (Rows::default(), self.index + 1);
        early.for_each(|(line, _)| rows.push_fault(line, "it is above the header"));
        // A first cell such as #3 starts no comment, if its column names no option.
        let may_be_numbered = self.names.first().is_some_and(|name| !is_known(name));
        while index < lines.len() {
            let (rest, line) = (&lines[index..], index + 1);
            let is_numbered = may_be_numbered
                && rest[0].strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_numeric));
            if cells::is_blank(rest[0]) && !is_numbered {
                index += 1;
                continue;
            }
            let row = self.row(rest);
            index += row.as_ref().map_or(1, |row| row.lines);
            match row {
                Ok(row) if self.is_repeated_by(&row.cells) => {}
                Ok(row) => rows.push(line, row.cells),
                Err(fault) => rows.push_fault(line, &fault),
            }
        }
        Sheet { header: Some(self.names), rows, is_lmfdb: self.has_links }
    }

    /// The row as CSV, or else as typed, with commas inside brackets.
    fn row(&self, lines: &[&str]) -> Result<cells::Row, String> {
        let width = self.names.len();
        if width == 1 {
            return Ok(cells::Row { cells: vec![cells::whole(lines[0])], lines: 1 });
        }
        let split = |keeps_brackets| cells::split(lines, self.separator, keeps_brackets);
        let fits = |row: &cells::Row| {
            row.cells.get(width..).is_some_and(|extra| extra.iter().all(String::is_empty))
        };
        [false, true].into_iter().filter_map(split).find(fits).ok_or_else(|| {
            let Some(count) = split(false).map(|row| row.cells.len()) else {
                return "a quote does not close its cell".into();
            };
            let hint =
                if count > width { "; put a value with commas in double quotes" } else { "" };
            format!("the header has {width} cells, and this row has {count}{hint}")
        })
    }

    /// Whether these cells are the header again, as in files that were joined.
    fn is_repeated_by(&self, cells: &[String]) -> bool {
        let is_same = |cell: &String, name: &String| {
            spelled(link_text(cell).unwrap_or(cell)) == spelled(name)
        };
        cells.iter().zip(&self.names).all(|(cell, name)| is_same(cell, name))
    }
}

fn names(cells: &[String]) -> Vec<String> {
    let name = |cell: &String| {
        let name = link_text(cell).unwrap_or(cell);
        name.trim_start_matches(['#', '-', ' ']).trim_matches('\'').to_string()
    };
    let mut names: Vec<_> = cells.iter().map(name).collect();
    while names.pop_if(|name| name.is_empty()).is_some() {}
    names
}

/// The text of a spreadsheet's `=HYPERLINK("address", "text")`.
fn link_text(cell: &str) -> Option<&str> {
    let arguments = cell.strip_prefix("=HYPERLINK(")?.strip_suffix("\")")?;
    Some(arguments.rsplit_once('"')?.1)
}
