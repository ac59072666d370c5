//! Estimates for the time that `check` takes over the ideals of one claim, from lengths alone.
//!
//! A Hermite basis takes time quadratic in the length of its integers, so a short claim can be slow.
//! The factors are fitted to timings in degrees 4 to 24, such as those of `docs/class-groups.md`. Nothing
//! else in a claim comes near the limit, unless it is a long proof, a list or a table.

use super::Gauge;
use crate::error::{Result, refuse};
use cubicert_certs as cert;

const MOST_SECONDS: f64 = 600.0;

/// The seconds for 𝔞⁻² and 𝔞⁻³, over the square of n times the size of 𝔞⁻¹.
const INVERSE_POWERS: f64 = 8e-10;

/// The seconds for the multiples of an element, over the square of n² times its length.
const MULTIPLES: f64 = 3.5e-11;

/// Polynomials over F_q take so many times as long as integers of their weight.
const POLYNOMIALS: f64 = 5.0;

impl Gauge {
    /// Counts the powers of the ideal with these `generators`, which is 𝔞⁻¹.
    pub(super) fn spend_on_inverse(&self, generators: &[cert::Element]) -> Result<()> {
        self.spend(INVERSE_POWERS, self.degree * self.size_of_ideal(generators))
    }

    /// Counts the ideal of Δ.
    pub(super) fn spend_on_disc(&self, law: &cert::Law) -> Result<()> {
        self.spend_on_ideal([(&law.trace, 2), (&law.norm, 1)])
    }

    /// Counts the ideal of a polynomial in some elements. Each comes with its degree there. The
    /// multiples of a monomial are almost a Hermite basis as they stand.
    pub(super) fn spend_on_ideal<'a>(
        &self,
        elements: impl IntoIterator<Item = (&'a cert::Element, usize)>,
    ) -> Result<()> {
        let is_sum = |element: &cert::Element| {
            element.numerator.iter().filter(|term| !term.bytes().is_empty()).count() > 1
        };
        let sums = elements.into_iter().filter(|(element, _)| is_sum(element));
        let lengths = sums.map(|(element, degree)| degree * self.longest(&element.numerator));
        self.spend(MULTIPLES, self.degree.pow(2) * lengths.max().unwrap_or(0))
    }

    /// Measures one entry of a list, whose time does not add to that of the others.
    pub(super) fn apart(&self, measure: impl FnOnce() -> Result<()>) -> Result<()> {
        let before = self.seconds.get();
        measure().map(|()| self.seconds.set(before))
    }

    fn spend(&self, factor: f64, length: usize) -> Result<()> {
        let factor = if self.constants.is_some() { POLYNOMIALS * factor } else { factor };
        let seconds = self.seconds.get() + factor * length as f64 * length as f64;
        self.seconds.set(seconds);
        if seconds > MOST_SECONDS {
            refuse!(
                "the coefficients are too long for a field of degree {}: by an estimate from their \
                 lengths, `check` would take more than ten minutes over this claim",
                self.degree
            );
        }
        Ok(())
    }
}
