//! Grouping the forms of a list by their rings, in a few words for each form.

use super::ring_orbits::avoiding;
use super::{List, ring_key};
use crate::algebra::{Base, Order, Place};
use rayon::prelude::*;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// The rings of a list, in the order of their first forms.
pub struct Rings {
    pub all: Vec<Run>,
    /// The indices of the forms. Those of one ring stand together, in order.
    indices: Vec<u32>,
    /// The number of values that the rings give to what the group preserves of Δ.
    keys: u32,
}

/// One ring.
pub struct Run {
    /// The number of its key.
    key: u32,
    /// Where its forms stand.
    start: u32,
    pub count: u32,
}

/// The forms of one ring, and the number of its key among those of one hash.
type Found = (u32, Vec<u32>);

/// So many hashes are looked into at once.
const BATCH: usize = 4096;

impl Rings {
    pub fn new<B: Base>(list: &List<B>) -> Self {
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        let hash = |index| hasher.hash_one(ring_key(&list.order(index), list.group));
        let hashes: Vec<_> = (0..list.count as u32).into_par_iter().map(hash).collect();
        let mut indices = Vec::from_iter(0..list.count as u32);
        indices.par_sort_unstable_by_key(|&index| (hashes[index as usize], index));

        let mut rings = Self { all: Vec::new(), indices: Vec::with_capacity(list.count), keys: 0 };
        let mut alike = indices.chunk_by(|&a, &b| hashes[a as usize] == hashes[b as usize]);
        while rings.indices.len() < list.count {
            let batch = Vec::from_iter(alike.by_ref().take(BATCH));
            let found: Vec<_> = batch.par_iter().map(|alike| among(list, alike)).collect();
            found.into_iter().for_each(|found| rings.add(found));
        }
        rings.all.par_sort_unstable_by_key(|run| rings.indices[run.start as usize]);
        rings
    }

    fn add(&mut self, found: Vec<Found>) {
        let first = self.keys;
        for (key, indices) in found {
            let (start, count) = (self.indices.len() as u32, indices.len() as u32);
            self.all.push(Run { key: first + key, start, count });
            self.indices.extend(indices);
            self.keys = self.keys.max(first + key + 1);
        }
    }

    /// The indices of the forms of one ring.
    pub fn forms(&self, run: &Run) -> &[u32] {
        &self.indices[run.start as usize..][..run.count as usize]
    }

    /// Places, good for every ring, at which any two rings with one key split differently. `order`
    /// gives the ring of the form with some index.
    pub fn separating<B: Base>(
        &self,
        list: &List<B>,
        order: &(dyn Fn(u32) -> Order<B> + Sync),
    ) -> Vec<Place<B>> {
        let splits = |place: &Place<B>, run: &Run| {
            let order = order(self.forms(run)[0]);
            place.splits(&order.t, &order.u)
        };
        let labelled = (0..).zip(&self.all).map(|(ring, run)| (run.key, ring));
        let mut confused = shared(labelled.collect());
        let mut places = list.ring.places_above(avoiding(self.all.len(), list.ring.base.primes()));
        let mut chosen = Vec::new();
        while !confused.is_empty()
            && let Some(place) = places.next()
        {
            let refined = confused.par_iter().map(|&(label, ring)| {
                Some((2 * label + u32::from(splits(&place, &self.all[ring as usize])?), ring))
            });
            let Some(refined) = refined.collect::<Option<Vec<_>>>() else { continue };
            let separates = refined.windows(2).any(|pair| pair[0].0 ^ pair[1].0 == 1);
            if separates && self.all.par_iter().all(|run| splits(&place, run).is_some()) {
                confused = shared(refined);
                chosen.push(place);
            }
        }
        chosen
    }
}

/// Those of the pairs (label, ring) whose label is another's too, sorted, with labels from 0.
fn shared(mut labelled: Vec<(u32, u32)>) -> Vec<(u32, u32)> {
    labelled.sort_unstable();
    let groups = labelled.chunk_by(|a, b| a.0 == b.0).filter(|group| group.len() > 1);
    (0..).zip(groups).flat_map(|(label, group)| group.iter().map(move |it| (label, it.1))).collect()
}

/// The rings of some forms of one hash. Their keys may differ, by chance.
fn among<B: Base>(list: &List<B>, alike: &[u32]) -> Vec<Found> {
    if let [only] = *alike {
        return vec![(0, vec![only])];
    }
    let (mut keys, mut rings) = (Vec::new(), Vec::<(Order<B>, Found)>::new());
    for &index in alike {
        let order = list.order(index);
        let known =
            rings.iter().find(|(ring, _)| ring.disc == order.disc).map(|(_, found)| found.0);
        let key = known.unwrap_or_else(|| {
            let key = ring_key(&order, list.group);
            let number = keys.iter().position(|known| *known == key).unwrap_or(keys.len());
            keys.extend((number == keys.len()).then_some(key));
            number as u32
        });
        let same = rings
            .iter_mut()
            .find(|(ring, found)| found.0 == key && ring.element_with(&order.t, &order.u).is_ok());
        match same {
            Some((_, (_, indices))) => indices.push(index),
            None => rings.push((order, (key, vec![index]))),
        }
    }
    rings.into_iter().map(|(_, found)| found).collect()
}
