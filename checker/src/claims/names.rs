//! What a theorem keeps of the rings that it is about: enough to name them.

use super::*;

/// The field K and the fractional ideal 𝔞, which fix the space V_𝔞 of forms.
pub struct Space<B> {
    /// The generators of 𝔞. There is at least one, and each knows K.
    pub ideal: Vec<Element<B>>,
    /// Whether 𝔞 = R.
    pub is_unit_ideal: bool,
}

impl<B: Base> Space<B> {
    pub fn new(Steinitz { ring, ideal, .. }: &Steinitz<B>) -> Self {
        Self { ideal: ideal.generators.to_vec(), is_unit_ideal: *ideal == ring.integers }
    }
}

/// The ring S = R + 𝔞ξ, with ξ² = tξ − u.
pub struct OrderName<B> {
    pub space: Space<B>,
    pub t: Element<B>,
    pub u: Element<B>,
}

impl<B: Base> OrderName<B> {
    pub fn new(order: &Order<B>) -> Self {
        Self { space: Space::new(&order.steinitz), t: order.t.clone(), u: order.u.clone() }
    }

    /// Δ = t² − 4u. It can be far longer than t and u, so it is not kept.
    pub fn disc(&self) -> Element<B> {
        &self.t * &self.t - self.u.scalar(self.u.value.denominator().integer(4)) * &self.u
    }

    /// Whether 2 = 0. Then Δ does not determine S, and L has no radicand.
    pub fn is_even(&self) -> bool {
        self.t.value.denominator().integer(2).is_zero()
    }
}
