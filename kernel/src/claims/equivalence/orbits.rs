//! Every projective orbit of a ring, from a basis of H(S).

use super::classify;
use crate::algebra::{Form, Order, Quadruple};
use crate::claims::Decode;
use crate::error::{Result, refuse};
use cubicert_certs::{self as cert, Group};
use rayon::prelude::*;

/// The largest dimension of H(S) whose orbits are listed.
const MAX_DIMENSION: usize = 9;

/// The list, with the place in it of each of the user's `forms`.
pub fn orbits<B: Decode>(
    order: &Order<B>,
    basis: &[Quadruple<B>],
    group: Group,
    forms: &[Form<B>],
) -> Result<cert::Classification> {
    let (ring, steinitz) = (&order.ring, &order.steinitz);
    if basis.len() > MAX_DIMENSION {
        refuse!(
            "the ring has 3^{} orbits, and a list holds at most 3^{MAX_DIMENSION}; class-group gives a basis",
            basis.len()
        );
    }
    let mut all = vec![Quadruple::zero(order)];
    for generator in basis {
        let moved = |part: &[Quadruple<B>]| -> Vec<_> {
            part.par_iter().map(|each| each.times(order, generator).small(order)).collect()
        };
        let once = moved(&all);
        let twice = moved(&once);
        all.extend(once.into_iter().chain(twice));
    }
    let listed: Vec<_> =
        all.iter().map(|each| each.form(order)).chain(forms.iter().cloned()).collect();
    let mut list = classify(ring, steinitz, group, &listed, Some(order))?;
    let members = list.members.split_off(all.len());
    let last = list.members.iter().map(|(_, orbit, _)| *orbit).max();
    if let Some((form, _)) =
        forms.iter().zip(&members).find(|(_, (_, orbit, _))| Some(*orbit) > last)
    {
        let reason = match form.is_projective(ring, steinitz) {
            true => format!(
                "it belongs to another ring, of Δ = {}",
                ring.text(&form.order(ring, steinitz).disc)
            ),
            false => "it is not projective".into(),
        };
        let (terms, written) = (ring.tuple(&form.0), form.written(ring));
        refuse!("{terms} is in none of the projective orbits: {reason}. It is read as {written}");
    }
    Ok(cert::Classification { members, ..list })
}
