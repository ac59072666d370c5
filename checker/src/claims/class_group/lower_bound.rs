//! Independent elements of H(S), and what they prove. See `spec/class-group.md`.

use super::{number_field::split_places, *};

/// The claim that the rank is at least what some forms show.
pub fn verify(ring: &Ring<Int>, claim: &cert::LowerBound) -> Verdict<Bound<Int>> {
    let order = Order::new(ring, &claim.steinitz, &claim.law)?;
    let split = Checked::<usize>::total(split_places(&order));
    super::split::algebra(&order, &claim.inert, None)?;
    let orbits = Orbits::new(order, &claim.rotation, &claim.irreducible, &claim.characters)?;
    Ok(orbits.lower_bound(split.0))
}

/// An order S, and independent elements of H(S).
pub struct Orbits<'r, B: Base> {
    pub order: Order<'r, B>,
    pub rotation: Option<Pair<B>>,
    pub basis: Vec<Balanced<B>>,
}

impl<'r, B: Base> Orbits<'r, B> {
    /// Verifies that the `forms` are in H(S), and independent modulo its reducible orbits.
    pub fn new(
        order: Order<'r, B>,
        rotation: &cert::Rotation,
        forms: &[cert::Quadruple],
        characters: &[cert::Character],
    ) -> Verdict<Self> {
        limit("256 characters", characters.len() <= 256)?;
        let basis = verify_all(forms, |quadruple| Balanced::projective(&order, quadruple))?;
        let values = verify_all(characters, |character| {
            let character = Character::new(&order, character)?;
            verify_all(&basis, |form| character.value(&form.delta))
        })?;
        require(Rule::Independent, rank::<3>(values) == basis.len())?;
        Ok(Self { rotation: order.rotation(rotation)?, order, basis })
    }

    /// The number of orbits of `group` that the basis spans.
    pub fn count(&self, group: Group) -> BigUint {
        let size = three_to(narrow(self.basis.len()));
        if self.order.conjugates_under(group) { (size + 1u8) / 2u8 } else { size }
    }

    /// Theorem 3: rank + ε is the dimension of H(S), and so at least the number of forms. The units
    /// of norm 1 have this `unit_rank`.
    pub fn lower_bound(&self, unit_rank: usize) -> Bound<B> {
        let has_rotation = self.rotation.as_ref().is_some_and(|zeta| self.order.contains(zeta));
        let Checked(unit_exponent) = Checked(unit_rank) + usize::from(has_rotation);
        Bound {
            order: OrderName::new(&self.order),
            rank: self.basis.len().saturating_sub(unit_exponent),
            unit_exponent,
            forms: self.basis.iter().map(|balanced| balanced.form.clone()).collect(),
            sl_orbits: self.count(Group::Special),
            gl_orbits: self.count(Group::General),
        }
    }
}
