//! The list of all projective orbits of a ring. See `spec/equivalence.md`.

use super::{super::equivalence::Classes, *};

/// The `classes` are all the projective orbits of `order`.
pub struct EveryOrbit<B> {
    pub order: OrderName<B>,
    pub classes: Classes<B>,
    pub assumes_grh: bool,
}

/// Verifies that `list` has each projective orbit of the ring that `claim` has `counted`.
pub fn verify<B: Base>(
    counted: &Orbits<B>,
    claim: &cert::ClassGroup,
    list: &cert::Classification,
    source: &mut Source,
) -> Verdict<EveryOrbit<B>> {
    let order = &counted.order;
    let laws = list.rings.iter().map(|part| &part.law);
    require(Rule::EveryOrbit, list.steinitz == claim.steinitz && laws.eq([&claim.law]))?;
    let classes = Classes::new(order.ring, list, source)?;
    require(Rule::EveryOrbit, classes.ring_count == 1 && !classes.plain)?;
    for form in classes.orbits.iter() {
        require(Rule::Projective, form.is_projective(&order.steinitz)?)?;
    }
    require(Rule::EveryOrbit, counted.count(list.group) == classes.orbits.len().into())?;
    let assumes_grh = claim.relations.assumes_grh;
    Ok(EveryOrbit { order: OrderName::new(order), classes, assumes_grh })
}
