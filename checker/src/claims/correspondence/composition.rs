//! The group law of H(S).

use super::*;

/// In H(S), the third quadruple is the sum of the first two: it is κ times their product.
pub struct Composition<B: Base> {
    pub order: OrderName<B>,
    pub quadruples: [Balanced<B>; 3],
    pub kappa: Pair<B>,
    /// Whether the sum is given as (S, 1, 1).
    pub is_zero: bool,
}

pub fn verify<B: Base>(ring: &Ring<B>, claim: &cert::Composition) -> Verdict<Composition<B>> {
    let order = Order::new(ring, &claim.steinitz, &claim.law)?;
    let first = Balanced::projective(&order, &claim.quadruples[0])?;
    let second = Balanced::projective(&order, &claim.quadruples[1])?;
    let sum = Balanced::projective(&order, &claim.quadruples[2])?;
    let kappa = Pair::new(ring, &claim.kappa)?;

    let products = first.basis(&order, &kappa).flat_map(|a| second.basis(&order, &a));
    let product = order.span(Rule::Kappa, products)?;
    require(Rule::Kappa, product == order.span(Rule::Kappa, sum.basis(&order, &order.one()))?)?;
    let scale = (order.times(&first.delta, &second.delta), &first.s * &second.s);
    sum.is_multiple(&order, &kappa, scale)?;

    let is_zero = sum.delta == order.one() && sum.alpha == order.one() && sum.beta == order.xi();
    Ok(Composition {
        order: OrderName::new(&order),
        quadruples: [first, second, sum],
        kappa,
        is_zero,
    })
}
