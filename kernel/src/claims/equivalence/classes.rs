//! Sorting forms by their rings, and then into orbits.

use super::members::{Located, Locations, Member};
use super::ring_orbits;
use super::rings::{Rings, Run};
use super::shelf::Shelf;
use crate::algebra::{Base, Form, Order, Place, Ring, Steinitz};
use crate::claims::Decode;
use crate::error::Result;
use cubicert_certs::{self as cert, Group};
use rayon::prelude::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// After so many rings come the members that can then be given.
const RINGS_IN_A_ROUND: usize = 4096;

/// About so many forms are held as certificate data at once.
const BATCH: usize = 1024;

/// Nondegenerate forms, each of which is made again whenever it is needed.
pub struct List<'a, B: Base> {
    pub ring: &'a Arc<Ring<B>>,
    pub steinitz: &'a Steinitz<B>,
    pub group: Group,
    pub count: usize,
    pub form: &'a (dyn Fn(usize) -> Form<B> + Sync),
    /// It is told the fraction of the forms that have been sorted.
    pub progress: &'a (dyn Fn(f64) + Sync),
}

/// Classifies nondegenerate `forms`. If `first` is given, it stands for the ring of the first.
pub fn classify<B: Decode>(
    ring: &Arc<Ring<B>>,
    steinitz: &Steinitz<B>,
    group: Group,
    forms: &[Form<B>],
    first: Option<&Order<B>>,
) -> Result<cert::Classification> {
    let form = &|index: usize| forms[index].clone();
    let list = List { ring, steinitz, group, count: forms.len(), form, progress: &|_| {} };
    let (mut rings, mut members) = (Vec::new(), Vec::new());
    let head = list.sort(first, &mut |part| {
        rings.extend(part.rings);
        members.extend(part.members);
        Ok(())
    })?;
    Ok(cert::Classification { rings, members, ..head })
}

impl<B: Base> List<'_, B> {
    /// The ring of one form.
    pub(super) fn order(&self, index: u32) -> Order<B> {
        (self.form)(index as usize).order(self.ring, self.steinitz)
    }
}

impl<B: Decode> List<'_, B> {
    /// Gives `take` the classification in parts: the rings in the order of their first forms, and
    /// the members in order, each after its orbit. Returns it without rings and members.
    pub fn sort(
        &self,
        first: Option<&Order<B>>,
        take: &mut dyn FnMut(cert::Classification) -> Result<()>,
    ) -> Result<cert::Classification> {
        let rings = Rings::new(self);
        let order = |index| match first {
            Some(order) if index == 0 => order.clone(),
            _ => self.order(index),
        };
        let head = cert::Classification {
            group: self.group,
            steinitz: self.ring.encode_steinitz(self.steinitz),
            rings: Vec::new(),
            places: rings.separating(self, &order).iter().map(Place::encode).collect(),
            members: Vec::new(),
        };
        let (mut waiting, begun) = (Waiting::new(self.ring, self.count), AtomicUsize::new(0));
        for round in rings.all.chunks(RINGS_IN_A_ROUND) {
            for batch in batches(round) {
                let forms = batch.par_iter().map(|run| rings.forms(run));
                let sorted = forms.map(|forms| self.sort_ring(&order(forms[0]), forms, &begun));
                let mut parts = Vec::new();
                for (sorted, run) in Vec::from_par_iter(sorted).into_iter().zip(batch) {
                    let (part, locations) = sorted?;
                    waiting.add(rings.forms(run), &locations, part.quadruples.len())?;
                    parts.push(part);
                }
                take(cert::Classification { rings: parts, ..head.clone() })?;
            }
            while waiting.is_ready() {
                let ready = waiting.next_batch()?;
                let members = ready.into_par_iter().map(|(index, it)| self.member(index, &it));
                take(cert::Classification { members: members.collect(), ..head.clone() })?;
            }
        }
        Ok(head)
    }

    fn member(&self, index: usize, located: &Located<B>) -> (cert::Form, u32, cert::Matrix) {
        let matrix = located.matrix.each_ref().map(|row| self.ring.encode_array(row));
        (self.ring.encode_array(&(self.form)(index).0), located.orbit as u32, matrix)
    }

    /// The orbits of the forms at these `indices`, whose rings are isomorphic to `order`. Each adds
    /// to the count of those `begun`.
    fn sort_ring(
        &self,
        order: &Order<B>,
        indices: &[u32],
        begun: &AtomicUsize,
    ) -> Result<(cert::RingOrbits, Locations<'_, B>)> {
        let member = |place: usize| {
            let before = begun.fetch_add(1, Relaxed);
            if before.is_multiple_of(BATCH) {
                (self.progress)(before as f64 / self.count as f64);
            }
            let form = (self.form)(indices[place] as usize);
            let own = form.order(self.ring, self.steinitz);
            let quadruple = form.quadruple(&own);
            if own.t == order.t && own.u == order.u {
                return Ok(Member { quadruple, unit: self.ring.one() });
            }
            let image = order.element_with(&own.t, &own.u).ok().expect("the rings are isomorphic");
            let (quadruple, unit) = quadruple.mapped(order, &image);
            Ok(Member { quadruple, unit })
        };
        ring_orbits::sort(self.ring, order, self.group, indices.len(), &member)
    }
}

/// Cuts the `rings` wherever they have come to [`BATCH`] forms.
fn batches(rings: &[Run]) -> impl Iterator<Item = &[Run]> {
    let mut forms = 0;
    rings.split_inclusive(move |run| {
        forms += run.count as usize;
        let is_full = forms >= BATCH;
        forms = if is_full { 0 } else { forms };
        is_full
    })
}

/// The forms whose orbits are known, each of which waits for all those before it.
struct Waiting<'a, B: Decode> {
    located: Shelf<'a, B, Located<B>>,
    /// For each form of the list, its place among those.
    places: Vec<u32>,
    /// The first form that has not been given.
    next: usize,
    /// The orbits of the rings so far.
    orbits: usize,
}

impl<'a, B: Decode> Waiting<'a, B> {
    const UNSORTED: u32 = u32::MAX;

    fn new(ring: &'a Ring<B>, count: usize) -> Self {
        Self { located: Shelf::new(ring), places: vec![Self::UNSORTED; count], next: 0, orbits: 0 }
    }

    /// Takes the forms of one more ring, which has this many `orbits`.
    fn add(&mut self, indices: &[u32], locations: &Locations<B>, orbits: usize) -> Result<()> {
        for (member, &index) in indices.iter().enumerate() {
            let Located { orbit, matrix } = locations.get(member)?;
            self.places[index as usize] = self.located.count() as u32;
            self.located.push(Located { orbit: self.orbits + orbit, matrix })?;
        }
        self.orbits += orbits;
        Ok(())
    }

    fn is_ready(&self) -> bool {
        self.places.get(self.next).is_some_and(|&place| place != Self::UNSORTED)
    }

    /// The next forms with their indices, up to one that is not sorted.
    fn next_batch(&mut self) -> Result<Vec<(usize, Located<B>)>> {
        let places = self.places[self.next..].iter().take(BATCH);
        let mut ready = Vec::new();
        for &place in places.take_while(|&&place| place != Self::UNSORTED) {
            ready.push((self.next, self.located.get(place as usize)?.into_owned()));
            self.next += 1;
        }
        Ok(ready)
    }
}
