//! The terminal and the progress bar.

use crate::Failure;
use cubicert_kernel::BaseRing;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::{sync::Arc, time::Duration};

/// Prints a line. A reader that has gone away, as `head` does, is no reason to stop.
pub fn say(line: &(impl Display + ?Sized)) -> Result<(), Failure> {
    let mut out = io::BufWriter::new(io::stdout().lock());
    match writeln!(out, "{line}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}").into())
        }
        _ => Ok(()),
    }
}

pub fn complain(message: &dyn Display) {
    // With standard error closed, the exit status is all that can be reported.
    let _ = writeln!(io::stderr(), "certify: {message}");
}

/// Complaints about rows, of which only the first few are printed.
#[derive(Default)]
pub struct Complaints(usize);

impl Complaints {
    pub const MOST: usize = 20;

    pub fn add(&mut self, message: &dyn Display) {
        self.0 += 1;
        if self.0 <= Self::MOST {
            complain(message);
        }
    }

    /// Adds a `count` of them that follow at least [`Self::MOST`] others.
    pub fn add_unprinted(&mut self, count: usize) {
        self.0 += count;
    }

    /// Says how many of these `things` were not printed, and returns the number of them all.
    pub fn finish(self, things: &str) -> usize {
        if self.0 > Self::MOST {
            complain(&format!("there are {} more {things}", self.0 - Self::MOST));
        }
        self.0
    }
}

/// Says what the output calls the field's generator, if the user may call it otherwise.
pub fn explain(ring: &BaseRing) {
    ring.generator_note().inspect(|note| complain(note));
}

pub fn size(bytes: u64) -> String {
    match bytes as f64 / 1e6 {
        megabytes @ ..1e3 => format!("{megabytes:.0} MB"),
        megabytes => format!("{:.1} GB", megabytes / 1e3),
    }
}

/// Says how large a long proof will be, in bytes: the `whole`, and this `shard` if it is one.
pub fn forecast(whole: Option<u64>, shard: Option<Option<u64>>) {
    let Some(whole) = whole.filter(|&bytes| bytes >= 10_000_000) else { return };
    let more = match shard {
        Some(Some(bytes)) => format!(", and this shard about {}", size(bytes)),
        Some(None) => String::new(),
        None => "; --shard I/N splits it among jobs and files".into(),
    };
    complain(&format!("the whole proof will take about {}{more}", size(whole)));
}

/// Says that an answer with no certificate is not a proof.
pub fn disclaim(path: Option<&Path>) {
    if path.is_none() {
        complain(&"not verified; for a proof, add -o FILE and run `check FILE`");
    }
}

/// A bar on standard error, if that is a terminal and the work is long.
#[derive(Clone)]
pub struct Progress(Arc<Bar>);

/// It is cleared when the last copy of its [`Progress`] goes.
struct Bar(ProgressBar);

const TICKS_IN_A_JOB: f64 = 1e4;

impl Progress {
    pub fn new(jobs: usize) -> Self {
        let length = (jobs as f64 * TICKS_IN_A_JOB) as u64;
        let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%, about {eta} left");
        let bar = ProgressBar::with_draw_target(Some(length), ProgressDrawTarget::hidden());
        Self(Arc::new(Bar(bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())))))
    }

    /// The bar never moves back, though jobs run side by side.
    pub fn set(&self, job: usize, fraction: f64) {
        let Bar(bar) = &*self.0;
        let is_long = bar.elapsed() > Duration::from_millis(300);
        if bar.is_hidden() && is_long && io::stderr().is_terminal() {
            bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        bar.set_position(bar.position().max(((job as f64 + fraction) * TICKS_IN_A_JOB) as u64));
    }

    /// The `ring`, with its searches shown as the work of this `job`.
    pub fn watch(&self, job: usize, ring: &BaseRing) -> BaseRing {
        let progress = self.clone();
        ring.with_progress(move |fraction| progress.set(job, fraction))
    }

    /// Hides the bar while `print` runs.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.0.suspend(print)
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
