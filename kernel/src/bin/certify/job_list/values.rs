//! What a spreadsheet, or a convention, may have done to a value.

use super::Jobs;
use super::cells::{is_digits, is_error_value};
use crate::job::{Job, RING_NAMES};
use crate::task::IMAGINARY;

/// The value in the cell for this `option`, or what is wrong with it.
pub fn read(option: &str, cell: &str) -> Result<String, String> {
    let cell = unmarked(cell);
    match damage(option, cell) {
        Some(fault) => Err(format!("the {option} {cell:.40} {fault}")),
        None => Ok(cell.chars().map(narrow).collect()),
    }
}

/// The cell without the marks that keep it as text in a spreadsheet: `="-23"` or `'-23`.
pub fn unmarked(cell: &str) -> &str {
    let formula = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    formula.or(cell.strip_prefix('\'').filter(|rest| !rest.ends_with('\''))).unwrap_or(cell)
}

/// A label, less the apostrophe by which `show` keeps it from being a formula, however it ends.
pub fn label(cell: &str) -> &str {
    let is_guarded = |rest: &&str| rest.trim_start_matches('\'').starts_with(['=', '+', '-', '@']);
    cell.strip_prefix('\'').filter(is_guarded).unwrap_or_else(|| unmarked(cell))
}

/// The ASCII character for a full-width one, as East Asian keyboards type them.
fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from_u32(u32::from(character) - 0xFEE0).unwrap_or(character),
        _ => character,
    }
}

/// What is wrong with a cell that might otherwise be read as another value.
fn damage(name: &str, cell: &str) -> Option<&'static str> {
    let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    if cell.contains(char::REPLACEMENT_CHARACTER) {
        Some("is neither UTF-8 nor UTF-16; save the file as CSV UTF-8")
    } else if cell.strip_prefix('#').is_some_and(is_error_value) {
        Some("is a spreadsheet's error, and no value")
    } else if is_date(cell) {
        Some("is a date; format the column as text and enter it again")
    } else if RING_NAMES.contains(&name) && bracketed.is_some_and(is_digits) {
        Some("may be a spreadsheet's negative number; write it with a sign and no brackets")
    } else {
        None
    }
}

pub fn is_date(cell: &str) -> bool {
    ['/', '-'].into_iter().any(|separator| {
        let parts: Vec<_> = cell.split(separator).collect();
        parts.len() == 3 && parts.into_iter().all(is_digits)
    })
}

/// Spreadsheets keep 15 digits. A number with many more zeros than that was meant to be round.
pub fn may_be_rounded(cell: &str) -> bool {
    let digits = cell.trim_start_matches('-');
    is_digits(digits)
        && digits.len() >= 17
        && (12..=15).contains(&digits.trim_end_matches('0').len())
}

/// Refuses a list of discriminants over Z that must be absolute values: none is 1 modulo 4, and
/// one is 3. Its multiples of 4 would otherwise be taken for real fields.
pub fn require_signs(jobs: &Jobs) -> Result<(), String> {
    let residue = |job: Job| {
        let is_plain = ["field", "base", "ideal", IMAGINARY].iter().all(|it| job.get(it).is_none());
        let disc = job.get("disc").filter(|disc| is_plain && is_digits(disc))?;
        Some(disc[disc.len().saturating_sub(2)..].parse::<u8>().ok()? % 4)
    };
    let rows = jobs.iter().filter(|job| job.fault.is_none());
    let Some(residues) = rows.map(residue).collect::<Option<Vec<_>>>() else { return Ok(()) };
    if residues.contains(&3) && residues.iter().all(|residue| matches!(residue, 0 | 3)) {
        return Err(
            "seems to list |Δ|: its numbers are all positive, and only their negatives are \
            all discriminants. For imaginary fields, add --imaginary"
                .into(),
        );
    }
    Ok(())
}
