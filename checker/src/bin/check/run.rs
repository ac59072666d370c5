//! Verifying each file, and printing what it proves.

use crate::expected::Expected;
use crate::input::{self, Progress};
use crate::printout::Printout;
use crate::request::{Format, Request};
use crate::status::{self, DECLINED, REJECTED, UNUSABLE, print};
use cubicert_checker::{Failure, Finding, Row, Statement, join_shards, verify_each};
use std::{io::BufReader, path::Path};

/// An exit status other than 0, and the message that explains it.
type Stop = (u8, String);

/// Fails only if the request cannot be begun. Any later failure is reported as it comes.
pub fn run(mut request: Request) -> Result<(), String> {
    if let Some(seconds) = request.seconds {
        status::limit_time(seconds).map_err(|error| format!("cannot keep the time: {error}"))?;
    }
    let read = |path| Expected::read(path).map_err(|error| format!("{path:?}: {error}"));
    let mut expected = request.expected.as_deref().map_or(Ok(Expected::Anything), read)?;
    if request.format == Format::Csv || matches!(expected, Expected::Rows(_)) {
        request.options.rows_from_rank.get_or_insert(0);
    } else if request.options.rows_from_rank.is_some() {
        return Err("--min-rank needs --csv, or a CSV file for --expect".into());
    }

    if request.format == Format::Csv {
        print(&format!("{}\n", Vec::from_iter(Row::columns()).join(",")));
    }
    let mut shards = Vec::new();
    for path in &request.files {
        match file(&request, path, &mut expected) {
            Ok(more) => shards.extend(more),
            Err((status, message)) => status::fail(status, &format!("{path:?}: {message}")),
        }
    }
    let joined = unions(&request, &shards, &mut expected);
    // A file that was not verified has been reported, and explains a gap or a difference.
    if !status::has_failed() {
        match joined.and_then(|()| expected.finish()) {
            Ok(Some(summary)) if request.format != Format::Quiet => status::note(&summary),
            Ok(_) => {}
            Err(message) => status::fail(REJECTED, &message),
        }
    }
    Ok(())
}

/// Verifies a file, and prints what it proves. Returns its shards.
fn file(request: &Request, path: &Path, expected: &mut Expected) -> Result<Vec<Statement>, Stop> {
    let (name, mut shards) = (format!("{path:?}"), Vec::new());
    let mut printout = Printout::new(request, &name, false);
    let sha256 = pass(request, path, |finding| {
        expected.compare(&name, printout.claim, &finding);
        printout.add(&finding);
        if let Finding::Statement(statement) = finding {
            shards.extend(statement.is_shard().then_some(statement));
        }
    })?;
    if request.format == Format::Report {
        print(&format!("SHA-256 {sha256} {name}\n"));
    }
    if printout.text.is_none() {
        printout = Printout::new(request, &name, true);
        if pass(request, path, |finding| printout.add(&finding))? != sha256 {
            return Err((UNUSABLE, "it changed while it was read".into()));
        }
    }
    print(&printout.text.unwrap_or_default());
    Ok(shards)
}

/// Joins the `shards` of all files, and prints what they prove together.
fn unions(request: &Request, shards: &[Statement], expected: &mut Expected) -> Result<(), String> {
    let name = "the shards together";
    let unions = join_shards(shards).map_err(|failure| format!("{name}: {failure}"))?;
    let mut printout = Printout::new(request, name, true);
    for finding in unions.into_iter().flat_map(|union| union.findings(&request.options)) {
        expected.compare(name, printout.claim, &finding);
        printout.add(&finding);
    }
    print(&printout.text.unwrap_or_default());
    Ok(())
}

/// Verifies a file, and hands each finding to `take`. Returns the digest.
fn pass(request: &Request, path: &Path, take: impl FnMut(Finding)) -> Result<String, Stop> {
    let (file, length) =
        input::open(path).map_err(|error| (UNUSABLE, format!("cannot be read: {error}")))?;
    let progress = Progress { file, length, is_quiet: request.format == Format::Quiet };
    let input = BufReader::with_capacity(1 << 16, progress);
    verify_each(input, length, &request.options, take).map_err(|it| match it.failure {
        Failure::Declined(_) => (DECLINED, it.to_string()),
        Failure::Unreadable(_) => (UNUSABLE, it.to_string()),
        _ => (REJECTED, it.to_string()),
    })
}
