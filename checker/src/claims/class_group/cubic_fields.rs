//! The cubic extensions of K that belong to a maximal order. See `spec/cubic-fields.md`.

use super::*;

/// Verifies the list of fields for the order of `group`, and adds it to the theorem.
pub fn verify<B: Base>(group: &mut ClassGroup<B>, claim: &cert::CubicFields) -> Verdict<()> {
    let ClassGroup { orbits: Orbits { order, .. }, theorem, .. } = group;
    let ring = order.ring;
    require(Rule::EveryField, theorem.is_maximal && theorem.root.is_none())?;
    require(Rule::EveryField, ring.base.constants().is_none())?;
    let count = three_to(narrow(theorem.bound.rank)) / 2u8;
    require(Rule::EveryField, count == claim.fields.len().into())?;
    limit("256 places or characters", claim.places.len() <= 256)?;
    let places = verify_all(&claim.places, |place| Place::new(ring, place))?;

    let mut patterns = BTreeSet::new();
    let polynomials = verify_all(&claim.fields, |(form, shift)| {
        let cubic = cubic_ring(order, form)?;
        let pattern = verify_all(&places, |place| place.has_root(&cubic, &order.disc))?;
        require(Rule::FieldsDiffer, pattern.contains(&false) && patterns.insert(pattern))?;

        // x³ + bx² + acx + a²d, at x + h.
        let ([a, b, c, d], h, three) = (cubic, ring.element(shift)?, ring.integer(3));
        require(Rule::CubicRing, ring.integers.contains(&h))?;
        let constant = ((&h + &b) * &h + &a * &c) * &h + &a * &a * d;
        let linear = (&three * &h + &b + &b) * &h + a * c;
        Ok([constant, linear, three * h + b, ring.one.clone()])
    })?;
    theorem.cubic_fields = Some(polynomials);
    Ok(())
}

/// Y1: verifies that aX³ + bX²Y + cXY² + dY³ is a cubic ring with the discriminant of `order`.
pub fn cubic_ring<B: Base>(order: &Order<B>, claim: &cert::Form) -> Verdict<[Element<B>; 4]> {
    let form = Form::new(&order.steinitz, claim)?;
    let ([a, b, c, d], number) = (form.coefficients(), |value| order.ring.integer(value));
    // The Hessian of such a form has −3 times its discriminant.
    let (p, r) = (b * b - number(3) * a * c, c * c - number(3) * b * d);
    let q = b * c - number(9) * a * d;
    require(Rule::CubicRing, &q * &q - number(4) * p * r == number(-3) * &order.disc)?;
    Ok(form.coefficients().clone())
}
