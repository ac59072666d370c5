//! Balanced quadruples (S, I, δ, s).

use super::*;

/// A balanced quadruple with I = Rα + 𝔞β, and the form that it gives.
pub struct Balanced<B: Base> {
    pub form: Form<B>,
    pub alpha: Pair<B>,
    pub beta: Pair<B>,
    pub delta: Pair<B>,
    pub s: Element<B>,
}

/// The δ and s of a quadruple.
pub type Scale<B> = (Pair<B>, Element<B>);

impl<B: Base> Balanced<B> {
    /// Verifies that `claim` is balanced over `order`, and gives its form.
    pub fn new(order: &Order<B>, claim: &cert::Quadruple) -> Verdict<Self> {
        let (ring, steinitz) = (order.ring, &order.steinitz);
        let form = Form::new(steinitz, &claim.form)?;
        let (alpha, beta) = (Pair::new(ring, &claim.alpha)?, Pair::new(ring, &claim.beta)?);
        let (delta, s) = (Pair::new(ring, &claim.delta)?, ring.element(&claim.s)?);
        require(Rule::Index, alpha.wedge(&beta) == s && !s.is_zero())?;

        // ξα lies in 𝔞⁻¹α + Rβ, and ξβ in 𝔞⁻²α + 𝔞⁻¹β.
        let rows = [(&alpha, [-1, 0]), (&beta, [-2, -1])];
        for ((element, [j, k]), row) in rows.into_iter().zip(&claim.action) {
            let row = ring.array(row)?;
            let image = order.times(&order.xi(), element);
            require(Rule::Module, image == Pair::combination(&row, &alpha, &beta))?;
            require(Rule::Module, steinitz.holds(&[(&row[0], j), (&row[1], k)]))?;
        }
        require(Rule::NormIsCube, s.cube() == order.norm(&delta))?;

        // α^(3−i)·βⁱ/δ lies in 𝔞⁻ⁱS = 𝔞⁻ⁱ + 𝔞^(1−i)ξ.
        let squares = [&alpha, &beta].map(|it| order.times(it, it));
        for (i, [j, k]) in [[0, 1], [-1, 0], [-2, -1], [-3, -2]].into_iter().enumerate() {
            let monomial = order.times(&squares[i / 2], [&alpha, &beta][i % 2]);
            let cube = Pair::new(ring, &claim.cubes[i])?;
            require(Rule::Cubes, monomial == order.times(&delta, &cube))?;
            require(Rule::Cubes, steinitz.holds(&[(&cube.x, j), (&cube.y, k)]))?;
            require(Rule::GivesForm, cube.y == form.0[i])?;
        }
        Ok(Self { form, alpha, beta, delta, s })
    }

    /// Verifies also that the form is projective, so that `claim` is an element of H(S).
    pub fn projective(order: &Order<B>, claim: &cert::Quadruple) -> Verdict<Self> {
        let balanced = Self::new(order, claim)?;
        require(Rule::Projective, balanced.form.is_projective(&order.steinitz)?)?;
        Ok(balanced)
    }

    /// A basis of `factor`·I over the base.
    pub fn basis<'o>(&self, order: &'o Order<B>, factor: &Pair<B>) -> Pairs<'o, B> {
        let (alpha, beta) = (order.times(factor, &self.alpha), order.times(factor, &self.beta));
        order.basis(alpha, &order.steinitz.ideal, beta)
    }

    /// Verifies that this quadruple's δ and s are κ³δ′ and N(κ)s′, for the `scale` (δ′, s′).
    pub fn is_multiple(&self, order: &Order<B>, kappa: &Pair<B>, scale: Scale<B>) -> Verdict<()> {
        let (delta, s) = scale;
        let (top, bottom) = kappa.fraction();
        let product = (0..3).fold(delta, |product, _| order.times(&top, &product));
        require(Rule::Kappa, product == self.delta.scaled(&bottom.cube()))?;
        require(Rule::Kappa, order.norm(&top) * s == &bottom * &bottom * &self.s)
    }
}
