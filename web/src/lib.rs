//! What `check` does with its files, with `page/worker.js` in place of the operating system.

#[path = "../../checker/src/bin/check/expected/mod.rs"]
mod expected;
mod input;
mod memory;
mod status;

use cubicert_checker::{Failure, Finding, Options, Row, Statement, join_shards, verify_each};
use expected::Expected;
use input::File;
use status::tell;
use std::{io, panic, path::Path};

/// Checks the worker's files. Tells it the findings and then the verdict of each certificate, then
/// what their shards prove together, and last whether the whole has passed.
#[unsafe(no_mangle)]
pub extern "C" fn check(assume_grh: bool, least_rank: usize) {
    panic::set_hook(Box::new(|panic| status::note(&panic.to_string())));
    tell("columns", &Vec::from_iter(Row::columns()).join("\n"));
    let mut options = Options::default();
    options.assume_grh = assume_grh;
    options.rows_from_rank = Some(least_rank);
    match run(&options) {
        Ok(summary) => tell("passed", &summary.unwrap_or_default()),
        Err(message) => tell("failed", &message),
    }
}

/// Succeeds exactly when `check` would exit with status 0.
fn run(options: &Options) -> Result<Option<String>, String> {
    let names = io::read_to_string(File::NAMES).map_err(|error| error.to_string())?;
    let mut names = names.split('\0');
    let mut expected = match names.next() {
        None | Some("") => Expected::Anything,
        Some(name) => {
            Expected::read(Path::new(name)).map_err(|error| format!("{name:?}: {error}"))?
        }
    };
    if !matches!(expected, Expected::Anything) {
        let has_rows = matches!(expected, Expected::Rows(_));
        let kind = if has_rows { "expected rows" } else { "expected statements" };
        tell(kind, &File::EXPECTED.sha256().map_err(|error| error.to_string())?);
    }

    let (mut shards, mut has_failed) = (Vec::new(), false);
    for (number, name) in names.enumerate() {
        match certificate(File::certificate(number), &format!("{name:?}"), options, &mut expected) {
            Some(more) => shards.extend(more),
            None => has_failed = true,
        }
    }
    let joined = unions(&shards, options, &mut expected);
    // A file that was not verified has been reported, and explains a gap or a difference.
    if has_failed { Err(String::new()) } else { joined.and_then(|()| expected.finish()) }
}

/// Returns the shards of a file, if all of it is verified.
fn certificate(
    file: File,
    name: &str,
    options: &Options,
    expected: &mut Expected,
) -> Option<Vec<Statement>> {
    let (mut claim, mut shards) = (1, Vec::new());
    let verdict = verify_each(file, file.length(), options, |finding| {
        expected.compare(name, claim, &finding);
        report(&finding);
        if let Finding::Statement(statement) = finding {
            claim += 1;
            shards.extend(statement.is_shard().then_some(statement));
        }
    });
    match verdict {
        Ok(sha256) => {
            tell("sha256", &sha256);
            tell("verified", "");
            Some(shards)
        }
        Err(refusal) => {
            let kind = match refusal.failure {
                Failure::Declined(_) => "declined",
                Failure::Unreadable(_) => "unreadable",
                _ => "rejected",
            };
            // The checker gives no digest with a refusal. A file that cannot be read has none.
            tell("sha256", &file.sha256().unwrap_or_default());
            tell(kind, &refusal.to_string());
            None
        }
    }
}

/// Joins the `shards` of all files.
fn unions(shards: &[Statement], options: &Options, expected: &mut Expected) -> Result<(), String> {
    let name = "the shards together";
    let unions = join_shards(shards).map_err(|failure| format!("{name}: {failure}"))?;
    for (claim, union) in (1..).zip(unions) {
        for finding in union.findings(options) {
            expected.compare(name, claim, &finding);
            report(&finding);
        }
    }
    Ok(())
}

fn report(finding: &Finding) {
    match finding {
        // No cell holds a line break.
        Finding::Row(row) => {
            tell("row", &Vec::from_iter(Row::columns().map(|it| row.get(it))).join("\n"))
        }
        Finding::Statement(statement) => {
            if let Some(conventions) = statement.conventions() {
                tell("conventions", &conventions);
            }
            tell(if statement.is_shard() { "shard" } else { "theorem" }, &statement.json());
        }
        _ => {}
    }
}
