//! Whether two quadratic rings are isomorphic over R.

use super::*;
use cert::Isomorphic;

/// Two rings, and how they compare.
pub struct Isomorphism<B: Base> {
    pub first: OrderName<B>,
    pub second: OrderName<B>,
    pub answer: Comparison<B>,
}

pub enum Comparison<B: Base> {
    /// They are isomorphic, by the map that takes the first ξ to this.
    Isomorphic(Pair<B>),
    DiscsDiffer,
    AlgebrasDiffer,
}

pub fn verify<B: Base>(ring: &Ring<B>, claim: &cert::Isomorphism) -> Verdict<Isomorphism<B>> {
    let [(first_ideal, first_law), (second_ideal, second_law)] = &claim.rings;
    let first = Order::new(ring, first_ideal, first_law)?;
    let second = Order::new(ring, second_ideal, second_law)?;
    let answer = match &claim.answer {
        Isomorphic::Yes(image) => Comparison::Isomorphic(first.isomorphism(&second, image)?),
        Isomorphic::DiscsDiffer => {
            require(Rule::NotIsomorphic, first.disc_ideal()? != second.disc_ideal()?)?;
            Comparison::DiscsDiffer
        }
        Isomorphic::SplittingDiffers(place) => {
            let place = Place::new(ring, place)?;
            let first_splits = place.splits(&first.t, &first.u)?;
            require(Rule::NotIsomorphic, first_splits != place.splits(&second.t, &second.u)?)?;
            Comparison::AlgebrasDiffer
        }
    };
    Ok(Isomorphism { first: OrderName::new(&first), second: OrderName::new(&second), answer })
}
