//! Deciding equivalence, with no reduction theory: `spec/equivalence.md`.

mod canonical;
mod classes;
mod members;
mod orbits;
mod pieces;
mod ring_orbits;
mod rings;
mod shelf;

pub use classes::List;
pub use orbits::orbits;
pub use pieces::Pieces;

use crate::algebra::{Base, Element, Form, Order, Pair, Quadruple, Ring, Steinitz};
use crate::claims::Decode;
use crate::error::Result;
use canonical::Canonical;
use classes::classify;
use cubicert_certs::{self as cert, Group};
use dashu_int::IBig;
use std::sync::Arc;

pub fn decide<B: Decode>(
    ring: &Arc<Ring<B>>,
    steinitz: &Steinitz<B>,
    group: Group,
    forms: &[Form<B>; 2],
) -> Result<cert::Equivalence> {
    Ok(match equivalent(ring, steinitz, group, forms) {
        Some(witness) => cert::Equivalence::Yes(Box::new(witness)),
        None => cert::Equivalence::No(classify(ring, steinitz, group, forms, None)?),
    })
}

/// A small form in the SL-orbit of `form`.
pub fn reduce<B: Base>(ring: &Arc<Ring<B>>, steinitz: &Steinitz<B>, form: &Form<B>) -> Form<B> {
    let order = form.order(ring, steinitz);
    let quadruple = form.quadruple(&order);
    Quadruple::reduced(&order, quadruple.basis(&order), quadruple.delta, quadruple.s).form(&order)
}

/// For a form over Z, the one form that stands for its orbit under the `group`. Also the table's form
/// for its GL-orbit, if that is another.
pub fn canonical(
    ring: &Ring<IBig>,
    group: Group,
    form: &Form<IBig>,
) -> (Form<IBig>, Option<Form<IBig>>) {
    let is_real = form.disc(ring).terms[0] > IBig::ZERO;
    let found = Canonical::new(form.0.each_ref().map(|term| term.terms[0].clone()), is_real);
    let form = |terms: [IBig; 4]| Form(terms.map(|term| ring.scalar(term)));
    match found.is_proper || group == Group::General {
        true => (form(found.form), None),
        false => (form(found.conjugate()), Some(form(found.form))),
    }
}

/// Tries each isomorphism φ of the rings, and each κ that takes φ(δ) and s to δ′ and s′.
fn equivalent<B: Base>(
    ring: &Arc<Ring<B>>,
    steinitz: &Steinitz<B>,
    group: Group,
    forms: &[Form<B>; 2],
) -> Option<cert::Equivalent> {
    let [source, target] = forms.each_ref().map(|form| form.order(ring, steinitz));
    if ring_key(&source, group) != ring_key(&target, group) {
        return None;
    }
    let mut images = vec![target.element_with(&source.t, &source.u).ok()?];
    images.extend(conjugates(&target, group).then(|| target.conjugate(&images[0])));
    let (first, second) = (forms[0].quadruple(&source), forms[1].quadruple(&target));
    let roots = target.roots_of_one(&target.rotation());
    for image in images {
        let (mapped, unit) = first.mapped(&target, &image);
        let Some(kappa) = mapped.kappa(&target, &second.delta, &second.s) else { continue };
        for kappa in roots.iter().map(|root| target.times(root, &kappa)) {
            let (alpha, beta) =
                (target.times(&kappa, &mapped.alpha), target.times(&kappa, &mapped.beta));
            let scaled = Quadruple { alpha, beta, ..second.clone() };
            let [[a, b], [c, d]] = &matrix(&target, &scaled, &unit, &second);
            if a.is_integral()
                && d.is_integral()
                && steinitz.ideal.contains(b)
                && steinitz.inverse.contains(c)
            {
                return Some(cert::Equivalent {
                    group,
                    steinitz: ring.encode_steinitz(steinitz),
                    laws: [source.encode_law(), target.encode_law()],
                    quadruples: [source.encode_quadruple(&first), target.encode_quadruple(&second)],
                    matrix: [[a, b], [c, d]].map(|row| row.map(|entry| ring.encode(entry))),
                    image: ring.encode_pair(&image),
                    kappa: ring.encode_pair(&kappa),
                });
            }
        }
    }
    None
}

/// What the group preserves of Δ.
fn ring_key<B: Base>(order: &Order<B>, group: Group) -> Vec<Element<B>> {
    match group {
        Group::General => order.ring.ideal(std::slice::from_ref(&order.disc)).basis(),
        Group::Special => vec![order.disc.clone()],
    }
}

/// Whether the group has a matrix of determinant −1, and so joins each orbit to its conjugate.
fn conjugates<B: Base>(order: &Order<B>, group: Group) -> bool {
    group == Group::General || order.ring.integer(2).is_zero()
}

/// The matrix that takes a form f to that of `to`, if `from` has the δ and s of `to` and the form
/// diag(`unit`, 1)·f.
fn matrix<B: Base>(
    order: &Order<B>,
    from: &Quadruple<B>,
    unit: &Element<B>,
    to: &Quadruple<B>,
) -> [[Element<B>; 2]; 2] {
    [&to.alpha, &to.beta].map(|element: &Pair<B>| {
        let [x, y] = from.coordinates(order, element);
        [order.ring.times(&x, unit), y]
    })
}
