//! Class groups that are too quick to be worth a worker, and so run on the caller's thread.

use super::failure::{Fault, guard};
use super::prove::{self, Proof, Rings};
use super::request::{Question, Values};
use super::spool::Spool;
use crate::task::{ABSOLUTE, IMAGINARY, MAXIMAL, RANK_ONLY};
use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};
use std::num::NonZeroUsize;

/// The search is short if all the numbers of a job have at most this many digits together.
const MOST_DIGITS: usize = 12;

/// The steps are few if they end below this.
const MOST_STEPS: u64 = 1 << 17;

// Other threads and their locks would not survive a fork, such as Sage's `@parallel` makes.
thread_local! {
    static THIS_THREAD: Result<ThreadPool, ThreadPoolBuildError> =
        ThreadPoolBuilder::new().num_threads(1).use_current_thread().build();
    static RINGS: Rings = Rings::default();
}

/// The checked proof, or nothing if the job is not small or fails.
pub fn class_group(values: Values) -> Option<Proof> {
    let digits = values.iter().map(|(name, text)| match name.as_str() {
        "field" | "ideal" | "disc" | "poly" | "radicand" | "conductor" => digits(text),
        ABSOLUTE | IMAGINARY | MAXIMAL | RANK_ONLY => Some(0),
        _ => None,
    });
    if digits.sum::<Option<usize>>()? > MOST_DIGITS {
        return None;
    }
    let question = Question { task: "class-group".into(), values, ..Question::default() };
    let prove = || -> Result<Option<Proof>, Fault> {
        let job = question.job()?;
        let claim = job.run(&RINGS.with(|rings| rings.of(&job))?)?;
        if claim.step_bound() > MOST_STEPS {
            return Ok(None);
        }
        let options = prove::options(false, NonZeroUsize::MIN);
        prove::finish(&claim, Spool::in_memory(), Some(&options), &|_, _| {}).map(Some)
    };
    THIS_THREAD.with(|pool| pool.as_ref().ok()?.install(|| guard(prove).ok()?))
}

/// The digits in a sum or a list of terms such as `7*y^3`, or nothing if the `text` is more than that.
fn digits(text: &str) -> Option<usize> {
    let text = text.strip_prefix('(').and_then(|text| text.strip_suffix(')')).unwrap_or(text);
    let term = |term: &str| {
        let term = term.trim();
        let monomial = term.trim_start_matches(|symbol: char| symbol.is_ascii_digit());
        let mut symbols = monomial.strip_prefix('*').unwrap_or(monomial).chars();
        let is_plain = symbols.next().is_none_or(char::is_alphabetic)
            && matches!(symbols.as_str(), "" | "^2" | "^3");
        is_plain.then_some(term.len() - monomial.len())
    };
    text.split(['+', '-', ',']).map(term).sum::<Option<usize>>().filter(|_| text.len() <= 60)
}
