//! What users type and paste: `docs/notation.md`.

mod columns;
mod commands;
mod elements;
mod fields;
mod forms;
mod guesses;
mod job_lists;
mod layouts;
mod limits;
mod list_run;
mod printouts;
mod rings;

use cubicert_kernel::{Claim, Error};

/// Requires an error that has this `message`.
#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, input: &str, message: &str) {
    let error = result.err().unwrap_or_else(|| panic!("{input:.80} was accepted")).to_string();
    assert!(error.contains(message), "{input:.80}: {error}");
}

/// The certificate of a claim about `input`.
#[track_caller]
fn bytes(claim: Result<Claim, Error>, input: &str) -> Vec<u8> {
    cubicert_tests::certificate(&claim.unwrap_or_else(|error| panic!("{input}: {error}")))
}
