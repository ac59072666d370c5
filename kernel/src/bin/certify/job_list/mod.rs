//! Reading `--input`: from a file to a sheet of cells, and from that to jobs.

mod bare;
mod cells;
mod columns;
mod comments;
mod delimited;
mod jobs;
mod listing;
mod number_field;
mod text;
mod values;

use crate::Failure;
use crate::job::Job;
use crate::output::{self, Complaints};
use crate::rows::{Row, Rows};
pub use columns::Choice;
use columns::Columns;
pub use jobs::Jobs;
use std::path::Path;

/// The cells of a job list, whatever its layout.
#[derive(Default)]
struct Sheet {
    /// The names of the columns, as written. A list of bare values has none.
    header: Option<Vec<String>>,
    rows: Rows,
    /// Whether the layout is that of the LMFDB's downloads.
    is_lmfdb: bool,
}

impl Sheet {
    fn first_cells(&self) -> Vec<&str> {
        self.rows.iter().find_map(|row| row.cells().ok()).unwrap_or_default()
    }

    fn width(&self) -> usize {
        self.header.as_ref().map_or(self.first_cells().len(), Vec::len)
    }
}

/// One job for each row. A column overrides its option, and a row that cannot be read gives a job
/// with a fault. It fails if the layout as a whole is not understood.
pub fn read(path: &Path, defaults: &Job, choices: &[Choice]) -> Result<Jobs, Failure> {
    let name =
        if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy() };
    let text = text::read(path).map_err(|error| format!("cannot read {name}: {error}"))?;
    let about = |problem: String| format!("{name} {problem}");
    let sheet = sheet(&text, path, defaults, choices).map_err(about)?;
    drop(text);
    if sheet.rows.count() == 0 {
        return Err(about("has no rows".into()).into());
    }
    let columns = Columns::new(&sheet, defaults, choices).map_err(about)?;
    require_understood(&sheet, &columns, defaults).map_err(about)?;

    let (defaults, mut warnings) = (columns.defaults(defaults), Complaints::default());
    let options = |row: Row| {
        let cells = row.cells().map_err(String::from);
        (row.line, cells.and_then(|cells| columns.options(row.line, &cells, &mut warnings)))
    };
    let jobs = Jobs::new(defaults, sheet.rows.iter().map(options));
    values::require_signs(&jobs).map_err(about)?;
    columns.report(&jobs).iter().for_each(|line| output::complain(line));
    warnings.finish("warnings");
    Ok(jobs)
}

/// Tries the layouts in turn.
fn sheet(text: &str, path: &Path, job: &Job, choices: &[Choice]) -> Result<Sheet, String> {
    if let Some(sheet) = listing::sheet(text, job) {
        return sheet;
    }
    let lines: Vec<&str> = text.lines().collect();
    let is_known = |name: &str| columns::is_known(name, job, choices);
    let sheet = delimited::under_a_comment(&lines).or_else(|| delimited::sheet(&lines, &is_known));
    Ok(sheet.unwrap_or_else(|| bare::sheet(&lines, path, job, choices)))
}

/// Refuses a file most of whose rows do not have the shape of a job, since the others may then have
/// it by chance.
fn require_understood(sheet: &Sheet, columns: &Columns, job: &Job) -> Result<(), String> {
    let fault = |row: Row| match row.cells() {
        Ok(cells) => columns.misfit(&cells, job),
        Err(fault) => Some(fault.into()),
    };
    let mut faults = sheet.rows.iter().filter_map(|row| Some((row.line, fault(row)?)));
    let Some((line, first)) = faults.next() else { return Ok(()) };
    let (count, total) = (faults.count() + 1, sheet.rows.count());
    if count > 1 && 2 * count > total {
        return Err(format!(
            "is not understood, so nothing was certified: {count} of its {total} rows cannot be \
             read. In line {line}, {first}"
        ));
    }
    Ok(())
}
