//! The comments of GP, Sage, Magma, Oscar, GAP and Mathematica.

use std::borrow::Cow;

/// How a comment starts, and how it ends. Each starts a line, or follows white space.
const MARKS: [(&str, &str); 6] =
    [("#=", "=#"), ("/*", "*/"), ("(*", "*)"), ("#", "\n"), ("// ", "\n"), ("\\\\", "\n")];

/// The `text` without its comments, with its lines where they were, and then the comments.
pub fn separated(text: &str) -> (Cow<'_, str>, String) {
    let (mut code, mut comments, mut rest) = (String::new(), String::new(), text);
    while let Some(first) = rest.chars().next() {
        let may_start = code.is_empty() || code.ends_with(char::is_whitespace);
        if let Some(length) = may_start.then(|| comment_length(rest, &code)).flatten() {
            let comment;
            (comment, rest) = rest.split_at(length);
            comments.extend([comment, "\n"]);
            code.extend(comment.matches('\n'));
            continue;
        }
        let quoted = rest.strip_prefix('"').and_then(|inner| inner.find(['"', '\n']));
        let piece;
        (piece, rest) = rest.split_at(quoted.map_or(first.len_utf8(), |end| end + 2));
        code += piece;
    }
    (if comments.is_empty() { text.into() } else { code.into() }, comments)
}

/// The length of the comment that starts `rest`, which follows `code`.
fn comment_length(rest: &str, code: &str) -> Option<usize> {
    // Oscar writes a fraction with two slashes, but not at the start of a line.
    let starts_line =
        || code.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|c| c == '\n');
    let bare = (rest.starts_with("//") && starts_line()).then_some(("//", "\n"));
    let (start, end) = MARKS.into_iter().find(|(start, _)| rest.starts_with(start)).or(bare)?;
    let length = rest[start.len()..].find(end).map(|at| start.len() + at + end.len());
    length.or(rest.find('\n').map(|at| at + 1)).or(Some(rest.len()))
}

/// The names in a comment such as `# [Label, Polynomial, Discriminant]`, by which the LMFDB gives
/// the entries of a row.
pub fn names<'a>(mut comments: impl Iterator<Item = &'a str>) -> Option<Vec<String>> {
    comments.find_map(|line| {
        let line = line.trim_start_matches(['#', '/', '\\', ' ', '\t']).trim_end();
        let inner = line.strip_prefix('[')?.strip_suffix(']')?;
        let names = super::cells::split(&[inner], ',', true)?.cells;
        let is_name = |name: &String| name.contains(char::is_alphabetic);
        names.iter().all(is_name).then_some(names)
    })
}
