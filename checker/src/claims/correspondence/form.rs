//! The claim about one form: `spec/forms.md`.

use super::*;

/// A form, its quadruple over `order`, and its properties.
pub struct FormTheorem<B: Base> {
    pub order: OrderName<B>,
    pub balanced: Balanced<B>,
    pub is_projective: bool,
    pub is_reducible: bool,
    /// Generators of I over S, if the claim names it by them, and otherwise none.
    pub generators: Vec<Pair<B>>,
}

pub fn verify<B: Base>(ring: &Ring<B>, claim: &cert::FormClaim) -> Verdict<FormTheorem<B>> {
    let order = Order::new(ring, &claim.steinitz, &claim.law)?;
    let balanced = Balanced::new(&order, &claim.quadruple)?;
    let is_projective = balanced.form.is_projective(&order.steinitz)?;
    require(Rule::Projective, is_projective == claim.projective)?;
    // A form has a zero over K exactly when δ is a cube.
    let is_reducible = match &claim.reducibility {
        cert::Reducibility::Zero(point) => {
            let point = ring.array(point)?;
            require(Rule::Zero, !point.iter().all(Element::is_zero))?;
            require(Rule::Zero, balanced.form.trilinear([&point; 3]).is_zero())?;
            true
        }
        cert::Reducibility::Irreducible(character) => {
            let value = Character::new(&order, character)?.value(&balanced.delta)?;
            require(Rule::NotCube, value != 0)?;
            false
        }
    };
    let generators = match &claim.generators {
        Some(given) => order.generated(given, balanced.basis(&order, &order.one()))?,
        None => Vec::new(),
    };
    Ok(FormTheorem {
        order: OrderName::new(&order),
        balanced,
        is_projective,
        is_reducible,
        generators,
    })
}
