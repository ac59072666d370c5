//! Arithmetic in O modulo an ideal of R.

use super::*;

/// The ring O/𝔪O = R/𝔪 + (𝔟/𝔪𝔟)ω, for a proper ideal 𝔪 of R.
///
/// It multiplies on the basis (1, θ), where θ = cω for the constant c in the basis of 𝔟. That
/// changes only the time: a deep conductor gives 𝔟 a long denominator, which 𝔟/c seldom has.
pub struct Residues<'o, B> {
    pub order: &'o Order<'o, B>,
    /// 𝔪.
    first: Ideal<B>,
    /// 𝔪𝔟/c.
    second: Ideal<B>,
    /// 1/c.
    inverse: Element<B>,
    /// The trace and the norm of θ.
    law: [Element<B>; 2],
}

impl<'o, B: Base> Residues<'o, B> {
    /// The residues modulo 𝔪 = `ideal`^`exponent`, for a positive exponent.
    pub fn new(order: &'o Order<B>, ideal: &Ideal<B>, exponent: u32) -> Verdict<Self> {
        let mut first = ideal.clone();
        for bit in (0..exponent.ilog2()).rev() {
            first = first.product(&first)?;
            if (exponent >> bit) & 1 == 1 {
                first = first.product(ideal)?;
            }
        }
        let c = &order.steinitz.ideal.basis[0];
        let (top, bottom) = (c.value.numerator()[0].clone(), c.value.denominator().clone());
        let inverse = c.with(Polynomial::new(vec![bottom], top));
        let second = order.steinitz.ideal.times(slice::from_ref(&inverse))?.product(&first)?;
        Ok(Self { order, first, second, inverse, law: [c * &order.t, c * c * &order.u] })
    }

    fn on_theta(&self, element: &Pair<B>) -> Pair<B> {
        let y = self.second.reduce(&(&element.y * &self.inverse));
        Pair { x: self.first.reduce(&element.x), y }
    }

    fn on_omega(&self, element: Pair<B>) -> Pair<B> {
        Pair { x: element.x, y: element.y * &self.order.steinitz.ideal.basis[0] }
    }

    pub fn reduce(&self, element: &Pair<B>) -> Pair<B> {
        self.on_omega(self.on_theta(element))
    }

    /// On the basis (1, θ).
    fn times(&self, a: &Pair<B>, b: &Pair<B>) -> Pair<B> {
        let ([t, u], top) = (&self.law, &a.y * &b.y);
        Pair {
            x: self.first.reduce(&(&a.x * &b.x - u * &top)),
            y: self.second.reduce(&(&a.x * &b.y + &a.y * &b.x + t * &top)),
        }
    }

    pub fn power(&self, element: &Pair<B>, exponent: &BigUint) -> Pair<B> {
        self.product(&[(element, exponent.clone())])
    }

    /// The product of the `powers`, from their leading bits down, so that they share the squarings.
    pub fn product(&self, powers: &[(&Pair<B>, BigUint)]) -> Pair<B> {
        let bits = powers.iter().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0);
        let powers = Vec::from_iter(powers.iter().map(|(it, power)| (self.on_theta(it), power)));
        self.on_omega((0..bits).rev().fold(self.order.one(), |result, bit| {
            let factors = powers.iter().filter(|(_, exponent)| exponent.bit(bit));
            factors.fold(self.times(&result, &result), |it, (factor, _)| self.times(&it, factor))
        }))
    }

    /// Whether a `unit` is trivial in (O/𝔪O)^× / (R/𝔪)^×, where its conjugate is its inverse.
    pub fn is_trivial(&self, unit: &Pair<B>) -> bool {
        self.second.contains(&(&unit.y * &self.inverse))
    }

    /// Whether two units are equal in that group.
    pub fn same_class(&self, a: &Pair<B>, b: &Pair<B>) -> bool {
        self.is_trivial(&self.order.times(a, &self.order.conjugate(b)))
    }
}
