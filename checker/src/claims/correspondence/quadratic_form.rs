//! An ideal of S, and its linear binary quadratic form.

use super::*;

/// The fractional ideal I of S with these `generators` is Rα + 𝔟β, and has this form.
pub struct QuadraticForm<B: Base> {
    pub order: OrderName<B>,
    pub generators: Vec<Pair<B>>,
    /// The generators of 𝔟.
    pub class: Vec<Element<B>>,
    pub alpha: Pair<B>,
    pub beta: Pair<B>,
    /// (p, q, r).
    pub form: [Element<B>; 3],
    pub is_primitive: bool,
}

pub fn verify<B: Base>(ring: &Ring<B>, claim: &cert::QuadraticForm) -> Verdict<QuadraticForm<B>> {
    let order = Order::new(ring, &claim.steinitz, &claim.law)?;
    let (class, form) = (Steinitz::new(ring, &claim.class)?, ring.array(&claim.form)?);
    let (alpha, beta) = (Pair::new(ring, &claim.basis[0])?, Pair::new(ring, &claim.basis[1])?);
    let s = alpha.wedge(&beta);
    require(Rule::Index, !s.is_zero())?;
    let basis = order.basis(alpha.clone(), &class.ideal, beta.clone());
    let generators = order.generated(&claim.generators, basis)?;

    let value = |a: &Pair<B>, b: &Pair<B>| a.wedge(&order.times(&order.xi(), b));
    let terms =
        [value(&alpha, &alpha), value(&alpha, &beta) + value(&beta, &alpha), value(&beta, &beta)];
    require(Rule::QuadraticForm, terms == form.each_ref().map(|term| term * &s))?;
    let image = class.content(&form)?.product(&order.steinitz.ideal)?;
    let is_primitive = image == class.ideal;
    require(Rule::Primitive, is_primitive == claim.primitive)?;

    let (order, class) = (OrderName::new(&order), class.ideal.generators.to_vec());
    Ok(QuadraticForm { order, generators, class, alpha, beta, form, is_primitive })
}
