//! Splitting a row into cells.
//!
//! A general CSV reader lets one stray quote swallow the rows after it, and splits `(2, y + 1)`.
//! Here a quote that does not close its cell spoils one line only.

/// The most lines in one quoted cell.
const MAX_LINES: usize = 100;

pub struct Row {
    pub cells: Vec<String>,
    /// The lines that it takes up.
    pub lines: usize,
}

/// The row that starts `lines`, or `None` if its quotes are wrong. With `keeps_brackets`, a
/// separator inside brackets is text.
pub fn split(lines: &[&str], separator: char, keeps_brackets: bool) -> Option<Row> {
    let (mut rest, mut row) = (*lines.first()?, Row { cells: Vec::new(), lines: 1 });
    let is_padding = |c: char| c.is_whitespace() && c != separator;
    loop {
        let mut cell = String::new();
        if let Some(quoted) = rest.trim_start_matches(is_padding).strip_prefix('"') {
            rest = quoted;
            loop {
                let Some((part, after)) = rest.split_once('"') else {
                    cell.extend([rest, "\n"]);
                    rest = lines.get(row.lines).filter(|_| row.lines < MAX_LINES)?;
                    row.lines += 1;
                    continue;
                };
                cell += part;
                rest = after.strip_prefix('"').unwrap_or(after);
                if rest.len() == after.len() {
                    break;
                }
                cell.push('"');
            }
            rest = rest.trim_start_matches(is_padding);
        } else {
            let plain;
            (plain, rest) = rest.split_at(plain_length(rest, separator, keeps_brackets));
            cell += plain;
        }
        row.cells.push(cell.trim().into());
        if rest.is_empty() {
            return Some(row);
        }
        rest = rest.strip_prefix(separator)?;
    }
}

fn plain_length(text: &str, separator: char, keeps_brackets: bool) -> usize {
    let mut depth = 0usize;
    let is_end = |c: char| {
        match c {
            '(' | '[' if keeps_brackets => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        c == separator && depth == 0
    };
    text.find(is_end).unwrap_or(text.len())
}

/// The whole line as one cell, less any quotes and empty cells after it.
pub fn whole(line: &str) -> String {
    let line = line.trim_end_matches(|c: char| c.is_whitespace() || matches!(c, ',' | ';'));
    split(&[line], '\n', false).map_or(line.into(), |mut row| row.cells.swap_remove(0))
}

/// Whether the line has only separators, or is a comment, Excel's `sep=;` or a Markdown fence.
pub fn is_blank(line: &str) -> bool {
    let line = line.trim();
    line.strip_prefix('#').is_some_and(|rest| !is_error_value(rest))
        || ["sep=", "\"sep=", "```"].iter().any(|mark| line.starts_with(mark))
        || line.chars().all(|c| c.is_whitespace() || ",;|\"".contains(c))
}

/// Whether what follows a `#` makes a spreadsheet's error, such as `#VALUE!` or `#N/A`.
pub fn is_error_value(rest: &str) -> bool {
    rest.starts_with(char::is_uppercase)
        && rest.trim_start_matches(char::is_uppercase).starts_with(['!', '?', '/'])
}

/// The integers of a line that has several and nothing else, unless they may be one, as in 3,299.
pub fn integers(text: &str) -> Option<Vec<&str>> {
    let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | ';');
    let items: Vec<&str> = text.split(is_separator).filter(|item| !item.is_empty()).collect();
    let is_group = |item: &&str| item.len() == 3 && is_digits(item);
    let may_be_one = !text.contains(", ") && items.iter().skip(1).all(is_group);
    (items.len() > 1 && items.iter().all(|item| is_integer(item)) && !may_be_one).then_some(items)
}

pub fn is_integer(text: &str) -> bool {
    is_digits(text.strip_prefix(['-', '−']).unwrap_or(text))
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
