//! Binary cubic forms of type 𝔞, and the action on them of GL(R⊕𝔞) and SL(R⊕𝔞).

use super::*;

/// The form ax³ + 3bx²y + 3cxy² + dy³, with a ∈ 𝔞, b ∈ R, c ∈ 𝔞⁻¹ and d ∈ 𝔞⁻².
#[derive(Clone, PartialEq)]
pub struct Form<B>(pub(super) Arc<[Element<B>; 4]>);

impl<B: Base> Form<B> {
    pub fn new(steinitz: &Steinitz<B>, claim: &cert::Form) -> Verdict<Self> {
        let [a, b, c, d] = steinitz.ring.array(claim)?;
        require(Rule::Coefficients, steinitz.holds(&[(&a, 1), (&b, 0), (&c, -1), (&d, -2)]))?;
        Ok(Self([a, b, c, d].into()))
    }

    /// (a, b, c, d).
    pub fn coefficients(&self) -> &[Element<B>; 4] {
        &self.0
    }

    /// The coefficients of x³, x²y, xy² and y³ in f/3. No base has characteristic 3.
    pub fn plain(&self) -> [Element<B>; 4] {
        let [a, b, c, d] = self.coefficients();
        let base = a.value.denominator();
        let third = a.with(Polynomial::new(vec![base.integer(1)], base.integer(3)));
        [a * &third, b.clone(), c.clone(), d * &third]
    }

    /// Whether those coefficients lie in 𝔞, R, 𝔞⁻¹ and 𝔞⁻².
    pub fn is_plain(&self, steinitz: &Steinitz<B>) -> bool {
        let [a, _, _, d] = self.plain();
        steinitz.holds(&[(&a, 1), (&d, -2)])
    }

    /// The symmetric trilinear form whose diagonal is f.
    pub fn trilinear(&self, [first, second, third]: [&[Element<B>; 2]; 3]) -> Element<B> {
        let contract = |terms: &[Element<B>], [x, y]: &[Element<B>; 2]| -> Vec<Element<B>> {
            terms.windows(2).map(|pair| &pair[0] * x + &pair[1] * y).collect()
        };
        contract(&contract(&contract(&*self.0, first), second), third).remove(0)
    }

    /// (p, q, r).
    pub fn hessian(&self) -> [Element<B>; 3] {
        let [a, b, c, d] = self.coefficients();
        [b * b - a * c, b * c - a * d, c * c - b * d]
    }

    /// Whether pR + q𝔞 + r𝔞² = R. The Hessian must not be zero.
    pub fn is_projective(&self, steinitz: &Steinitz<B>) -> Verdict<bool> {
        Ok(steinitz.content(&self.hessian())? == steinitz.ring.integers)
    }

    /// G2: verifies that g·f = f′ for the `target` f′. That is, f((x, y)g) = det(g)·f′(x, y).
    pub fn moves_to(&self, [u @ [a, b], v @ [c, d]]: &Matrix<B>, target: &Self) -> Verdict<()> {
        let determinant = a * d - b * c;
        let terms = [[u, u, u], [u, u, v], [u, v, v], [v, v, v]].map(|rows| self.trilinear(rows));
        require(Rule::Acts, terms == target.0.each_ref().map(|term| term * &determinant))
    }
}

/// The rows of a matrix.
pub type Matrix<B> = [[Element<B>; 2]; 2];
