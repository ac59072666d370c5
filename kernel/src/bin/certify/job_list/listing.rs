//! A list as a computer algebra system prints or saves it, the LMFDB's downloads included.

use super::{Rows, Sheet, cells, comments};
use crate::job::Job;

/// The brackets of lists, sets and tuples. Of two that start alike, the longer comes first.
const BRACKETS: [(&str, &str); 6] =
    [("[*", "*]"), ("{@", "@}"), ("[", "]"), ("{", "}"), ("<", ">"), ("(", ")")];

/// What may stand before the bracket of a list.
const WRAPPERS: [&str; 6] = ["List(", "Vecsmall(", "Vec(", "Set(", "vector(", "array("];

/// The sheet, or `None` if the text is no such list.
pub fn sheet(text: &str, job: &Job) -> Option<Result<Sheet, String>> {
    let (code, comments) = comments::separated(text);
    // Sage and GP continue a line after a backslash.
    let code = if code.contains("\\\n") { code.replace("\\\n", "\n").into() } else { code };
    if let Some(sheet) = of_julia(&code) {
        return Some(sheet);
    }
    let data = assigned(&code, "data");
    let start = data.or_else(|| first_value(&code))?;
    let list = match List::at(&code, start) {
        Ok(list) => list,
        Err(problem) => return is_one_list(&code[start..]).then_some(Err(problem)),
    };
    let after = code[list.end..].trim_matches(|c: char| c.is_whitespace() || "~;)}".contains(c));
    if data.is_none() && !after.is_empty() {
        let is_named = code[..start].contains('=');
        return is_named
            .then(|| Err("holds more than one list; keep only the one to certify".into()));
    }
    if let Some((line, _)) = list.items.iter().find(|(_, item)| is_ellipsis(item)) {
        return Some(Err(cut_short(*line)));
    }

    let named = assigned(&code, "columns").and_then(|at| List::at(&code, at).ok());
    let header = named.map(|names| names.texts()).or_else(|| comments::names(comments.lines()));
    let is_lmfdb = data.is_some() && header.is_some();
    let rows = list.rows(job, header.is_some());
    let width = rows.iter().find_map(|row| row.cells().ok()).map_or(0, |cells| cells.len());
    let header = header.filter(|names| names.len() == width);
    Some(Ok(Sheet { header, rows, is_lmfdb }))
}

struct List<'a> {
    /// Each with its line.
    items: Vec<(usize, &'a str)>,
    /// Whether semicolons part its rows, as in GP's matrices.
    is_matrix: bool,
    /// The byte after it.
    end: usize,
}

impl<'a> List<'a> {
    /// The list whose bracket opens at the byte `start`.
    fn at(code: &'a str, start: usize) -> Result<Self, String> {
        let mut line = 1 + code[..start].matches('\n').count();
        let unclosed = format!("has a list, from line {line}, that is not closed");
        let opening = BRACKETS.iter().find(|(open, _)| code[start..].starts_with(open));
        let (open, close) = *opening.ok_or(&unclosed)?;
        let inner = start + open.len();
        let end = inner + top_level(&code[inner..], &[close]).next().ok_or(&unclosed)?;
        let body = &code[inner..end];
        let is_matrix = top_level(body, &[";"]).next().is_some();

        let (mut items, mut from) = (Vec::new(), 0);
        for cut in top_level(body, &[if is_matrix { ";" } else { "," }]).chain([body.len()]) {
            let piece = &body[from..cut];
            let skipped = &piece[..piece.len() - piece.trim_start().len()];
            items.push((line + skipped.matches('\n').count(), piece.trim()));
            (line, from) = (line + piece.matches('\n').count(), cut + 1);
        }
        items.pop_if(|(_, item)| item.is_empty());
        Ok(Self { items, is_matrix, end: end + close.len() })
    }

    fn texts(&self) -> Vec<String> {
        self.items.iter().map(|(_, item)| unquoted(item)).collect()
    }

    /// A row for each item. A form is a list itself, and is one cell unless a header says otherwise.
    fn rows(&self, job: &Job, has_header: bool) -> Rows {
        let wants_forms = job.task.bare_column() == Some("form") && !has_header;
        if let [(line, only)] = self.items[..]
            && let Some(integers) = cells::integers(only).filter(|_| !wants_forms)
        {
            return Rows::of_values(integers.into_iter().map(|integer| (line, integer)));
        }
        let is_form = |item: &str| {
            entries(item).is_some() || item.contains(['^', '³']) || item.starts_with("Qfb")
        };
        if wants_forms && !self.is_matrix && !self.items.iter().any(|(_, item)| is_form(item)) {
            let line = self.items.first().map(|(line, _)| *line);
            return Rows::of_values(line.map(|line| (line, self.texts().join(", "))));
        }
        let cells = |item: &str| {
            let entries =
                if self.is_matrix { entries(&format!("[{item}]")) } else { entries(item) };
            match entries {
                Some(entries) if wants_forms => vec![format!("[{}]", entries.join(", "))],
                Some(entries) => entries,
                None => vec![unquoted(item)],
            }
        };
        let width = self.items.first().map_or(0, |(_, item)| cells(item).len());
        let mut rows = Rows::default();
        self.items.iter().for_each(|&(line, item)| rows.push_of_width(line, cells(item), width));
        rows
    }
}

/// The bytes at which one of the `marks` stands in no bracket or string.
fn top_level<'a>(text: &'a str, marks: &[&'a str]) -> impl Iterator<Item = usize> + use<'a> {
    let (mut depth, mut is_quoted, marks) = (0usize, false, marks.to_vec());
    text.char_indices().filter_map(move |(at, character)| {
        let is_mark = depth == 0 && !is_quoted && marks.iter().any(|it| text[at..].starts_with(it));
        match character {
            '"' => is_quoted = !is_quoted,
            '(' | '[' | '{' | '<' if !is_quoted => depth += 1,
            ')' | ']' | '}' | '>' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        is_mark.then_some(at)
    })
}

/// The entries of an item that is a list, or a tuple of several.
fn entries(item: &str) -> Option<Vec<String>> {
    let list = List::at(item, 0).ok()?;
    let is_whole = matches!(item[list.end..].trim(), "" | "~");
    (is_whole && (list.items.len() > 1 || !item.starts_with('('))).then(|| list.texts())
}

fn unquoted(item: &str) -> String {
    let inner = ['"', '\''].iter().find_map(|&mark| item.strip_prefix(mark)?.strip_suffix(mark));
    inner.unwrap_or(item).split('\n').map(str::trim).collect::<Vec<_>>().join(" ")
}

/// The byte at which the list of this `name` opens, in `name = [` or `name := [`.
fn assigned(code: &str, name: &str) -> Option<usize> {
    code.match_indices(name).find_map(|(at, _)| {
        (at == 0 || code[..at].ends_with('\n')).then_some(())?;
        let rest = code[at + name.len()..].trim_start();
        opening(code, rest.strip_prefix(':').unwrap_or(rest).strip_prefix('=')?)
    })
}

/// The byte at which a list opens, if the code starts with one, or with `V =` or GP's `%1 =`.
fn first_value(code: &str) -> Option<usize> {
    let is_name = |name: &str| {
        let name = name.trim().trim_end_matches(':').trim_end();
        !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_%".contains(c))
    };
    let named = code.split_once('=').filter(|(name, _)| is_name(name));
    opening(code, named.map_or(code, |(_, value)| value))
}

/// The place in `code` of the bracket that opens `value`, which is the end of it.
fn opening(code: &str, value: &str) -> Option<usize> {
    let value = value.trim_start();
    let value = WRAPPERS.iter().find_map(|it| value.strip_prefix(it)).unwrap_or(value).trim_start();
    // In GP, braces let a list run over several lines.
    let braced = value.strip_prefix('{').map(str::trim_start);
    let value = braced.filter(|inner| inner.starts_with('[')).unwrap_or(value);
    // Julia puts the type of the entries first.
    let typed = ["ZZRingElem", "fmpz", "BigInt", "Int64", "Int", "Any"];
    let value = typed.iter().find_map(|it| value.strip_prefix(it)).unwrap_or(value);
    value.starts_with(['[', '{']).then_some(code.len() - value.len())
}

/// Whether the list runs past its first line, so that the lines are not rows by themselves.
fn is_one_list(code: &str) -> bool {
    !code
        .lines()
        .skip(1)
        .take(3)
        .any(|line| line.starts_with('[') && line.trim_end().ends_with(']'))
}

/// Julia's `3-element Vector{ZZRingElem}:`, with an entry on each line after it.
fn of_julia(code: &str) -> Option<Result<Sheet, String>> {
    let mut lines = (1..).zip(code.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    let (count, kind) = lines.next()?.1.split_once("-element ")?;
    let count: usize = count.parse().ok().filter(|_| kind.ends_with(':'))?;
    let rows = Rows::of_values(lines);
    if let Some(row) = rows.iter().find(|row| is_ellipsis(row.value())) {
        return Some(Err(cut_short(row.line)));
    } else if rows.count() != count {
        return Some(Err(format!("announces {count} entries, and has {}", rows.count())));
    }
    Some(Ok(Sheet { rows, ..Sheet::default() }))
}

fn is_ellipsis(item: &str) -> bool {
    ["...", "…", "⋮", "[+++]"].iter().any(|mark| item.contains(mark)) && !item.contains('"')
}

fn cut_short(line: usize) -> String {
    format!("has entries left out, at line {line}; write the whole list to a file")
}
