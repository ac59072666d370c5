//! Comparing the reduced forms of a segment with its stored bytes. See "The packing" in
//! `spec/tables.md`.

use super::{domain::Form, domain::Run, *};

/// Joins the runs of forms into the longest in which only d changes, by 1 each time.
#[derive(Default)]
pub struct Packing<'a> {
    /// The bytes that are still to be matched.
    stored: slice::Iter<'a, u8>,
    /// The first form of the run before this one.
    previous: Form,
    /// The first form of this run.
    start: Form,
    length: Checked<i64>,
}

impl<'a> Packing<'a> {
    pub fn new(stored: &'a [u8]) -> Self {
        Self { stored: stored.iter(), ..Self::default() }
    }

    /// Takes the next reduced forms.
    pub fn expect(&mut self, run: &Run) -> Verdict<()> {
        let [a, b, c, d] = self.start;
        if run.first != [a, b, c, d + self.length] {
            self.end_run()?;
            self.start = run.first;
        }
        self.length += narrow::<i64>(run.length);
        Ok(())
    }

    /// Verifies the last run, and that no byte is left over.
    pub fn finish(mut self) -> Verdict<()> {
        self.end_run()?;
        require(Rule::Stored, self.stored.next().is_none())
    }

    /// A run is stored as 4·length + k, and the differences of all but k leading coefficients.
    fn end_run(&mut self) -> Verdict<()> {
        if self.length == 0 {
            return Ok(());
        }
        let k = (0..3).find(|&i| self.start[i] != self.previous[i]).unwrap_or(3);
        self.expect_number(self.length * 4 + narrow::<i64>(k))?;
        for i in k..4 {
            self.expect_number(self.start[i] - self.previous[i])?;
        }
        (self.previous, self.length) = (self.start, Checked(0));
        Ok(())
    }

    /// A number v is stored as 2v or −2v − 1, seven bits to a byte.
    fn expect_number(&mut self, v: Checked<i64>) -> Verdict<()> {
        let mut rest = if v >= 0 { v * 2 } else { v * -2 - 1 };
        while rest >= 128 {
            self.expect_byte(rest % 128 + 128)?;
            rest = rest / 128;
        }
        self.expect_byte(rest)
    }

    fn expect_byte(&mut self, value: Checked<i64>) -> Verdict<()> {
        require(Rule::Stored, self.stored.next().is_some_and(|&byte| value == i64::from(byte)))
    }
}
