//! Sorting the forms of one ring into orbits: by δ modulo cubes, and then by the ideal.

use super::members::{Located, Locations, Member};
use super::shelf::{HELD, Shelf};
use super::{conjugates, matrix};
use crate::algebra::{Base, Character, Element, Order, Pair, Quadruple, Ring, Vector};
use crate::arithmetic::echelon::Echelon;
use crate::claims::Decode;
use crate::error::Result;
use cubicert_certs::{self as cert, Group};
use dashu_int::UBig;
use rayon::prelude::*;
use std::collections::BTreeMap;

/// So many forms are sorted together.
const CHUNK: usize = HELD;

/// So many values leave enough small primes that divide none of them.
const FEW: usize = 256;

struct Sorted<'r, B: Decode> {
    characters: Vec<Character<B>>,
    orbits: Vec<Quadruple<B>>,
    locations: Locations<'r, B>,
}

type Members<'a, B> = dyn Fn(usize) -> Result<Member<B>> + Sync + 'a;

/// The orbits of `count` members, and where each of those lies. The `order` is over the `ring`.
pub fn sort<'r, B: Decode>(
    ring: &'r Ring<B>,
    order: &Order<B>,
    group: Group,
    count: usize,
    member: &Members<B>,
) -> Result<(cert::RingOrbits, Locations<'r, B>)> {
    let rotation = order.rotation();
    let rotations = order.roots_of_one(&rotation).split_off(1);
    let sorter = Sorter { ring, order, conjugates: conjugates(order, group), rotations };
    let Sorted { characters, orbits, locations } = sorter.in_chunks(count, member)?;
    let part = cert::RingOrbits {
        law: order.encode_law(),
        rotation: order.encode_rotation(&rotation),
        characters: characters.iter().map(Character::encode).collect(),
        quadruples: orbits.iter().map(|quadruple| order.encode_quadruple(quadruple)).collect(),
    };
    Ok((part, locations))
}

/// Those of the `primes` that have a fair chance to divide none of `count` values.
pub fn avoiding<B: Base>(count: usize, primes: impl Iterator<Item = B>) -> impl Iterator<Item = B> {
    let least = UBig::from(if count <= FEW { 0 } else { 4 * count });
    primes.skip_while(move |prime| prime.size() < least)
}

struct Sorter<'r, 'o, B: Base> {
    ring: &'r Ring<B>,
    order: &'o Order<B>,
    conjugates: bool,
    /// The κ ≠ 1 with κ³ = N(κ) = 1.
    rotations: Vec<Pair<B>>,
}

/// The values of the characters at δ.
type Values = Vec<u8>;

/// The orbits found so far.
struct Orbits<B> {
    /// The δ and s that are given to all members with the same values.
    pairs: BTreeMap<Values, (Pair<B>, Element<B>)>,
    quadruples: Vec<Quadruple<B>>,
    /// The number of each, by its values and its ideal.
    numbers: BTreeMap<(Values, Vec<Vector<B>>), usize>,
}

impl<'r, B: Decode> Sorter<'r, '_, B> {
    /// Sorts each chunk of the members, and then the forms that stand for the orbits of the chunks.
    fn in_chunks(&self, count: usize, member: &Members<B>) -> Result<Sorted<'r, B>> {
        let chunk = |start: usize| {
            let mut members = Shelf::new(self.ring);
            (start..count.min(start + CHUNK)).try_for_each(|index| members.push(member(index)?))?;
            self.together(&members)
        };
        if count <= CHUNK {
            return chunk(0);
        }
        let (mut firsts, mut level) = (Shelf::new(self.ring), Shelf::new(self.ring));
        let starts = Vec::from_iter((0..count).step_by(CHUNK));
        for starts in starts.chunks(2 * rayon::current_num_threads()) {
            let chunks: Vec<_> = starts.par_iter().map(|&start| chunk(start)).collect();
            for sorted in chunks {
                let Sorted { orbits, locations, .. } = sorted?;
                for index in 0..locations.levels[0].count() {
                    let Located { orbit, matrix } = locations.get(index)?;
                    level.push(Located { orbit: firsts.count() + orbit, matrix })?;
                }
                for quadruple in orbits {
                    firsts.push(Member { quadruple, unit: self.ring.one() })?;
                }
            }
        }
        let mut top = match 2 * firsts.count() <= count {
            true => self.in_chunks(firsts.count(), &|index| Ok(firsts.get(index)?.into_owned()))?,
            false => self.together(&firsts)?,
        };
        top.locations.levels.insert(0, level);
        Ok(top)
    }

    fn together(&self, members: &Shelf<B, Member<B>>) -> Result<Sorted<'r, B>> {
        let mut tries = 12;
        loop {
            if let Some(sorted) = self.with(self.characters(members, tries)?, members)? {
                return Ok(sorted);
            }
            tries *= 2;
        }
    }

    /// Characters that are independent on the members, up to a run of this many useless `tries`.
    fn characters(&self, members: &Shelf<B, Member<B>>, tries: usize) -> Result<Vec<Character<B>>> {
        let (mut echelon, mut chosen, mut idle) = (Echelon::default(), Vec::new(), 0);
        let primes = avoiding(members.count(), self.ring.base.primes_with_cube_roots());
        let mut characters = self.order.characters_above(primes);
        while idle < tries
            && chosen.len() < members.count()
            && let Some(character) = characters.next()
        {
            let value = |index| {
                let delta = &members.get(index)?.quadruple.delta;
                Ok(character.value(&self.order.conjugate(delta)).and(character.value(delta)))
            };
            let values: Result<Option<Values>> = (0..members.count()).map(value).collect();
            let Some(values) = values? else { continue };
            idle += 1;
            if echelon.keeps(values) {
                chosen.push(character);
                idle = 0;
            }
        }
        Ok(chosen)
    }

    /// `None` if more `characters` are needed.
    fn with(
        &self,
        characters: Vec<Character<B>>,
        members: &Shelf<B, Member<B>>,
    ) -> Result<Option<Sorted<'r, B>>> {
        let cubes = (vec![0; characters.len()], (self.order.one(), self.ring.one()));
        let (quadruples, numbers) = Default::default();
        let mut orbits = Orbits { pairs: BTreeMap::from([cubes]), quadruples, numbers };
        let mut level = Shelf::new(self.ring);
        for index in 0..members.count() {
            let member = members.get(index)?.into_owned();
            let Some((values, member)) = self.align(&characters, member, &mut orbits) else {
                return Ok(None);
            };
            level.push(self.locate(values, member, &mut orbits))?;
        }
        let locations = Locations { ring: self.ring, levels: vec![level] };
        Ok(Some(Sorted { characters, orbits: orbits.quadruples, locations }))
    }

    /// Gives the `member` the δ and s of all those with its values, if that can be done.
    fn align(
        &self,
        characters: &[Character<B>],
        mut member: Member<B>,
        orbits: &mut Orbits<B>,
    ) -> Option<(Values, Member<B>)> {
        let values_of = |member: &Member<B>| -> Option<Values> {
            characters.iter().map(|each| each.value(&member.quadruple.delta)).collect()
        };
        let mut values = values_of(&member)?;
        if self.conjugates && values.iter().find(|&&value| value != 0) == Some(&2) {
            member = self.conjugate(&member);
            values = values_of(&member)?;
        }
        let own = &mut member.quadruple;
        match orbits.pairs.get(&values) {
            Some((delta, s)) => *own = own.scaled(self.order, &own.kappa(self.order, delta, s)?),
            None => drop(orbits.pairs.insert(values.clone(), (own.delta.clone(), own.s.clone()))),
        }
        Some((values, member))
    }

    /// Looks for each ideal that can go with the δ of an aligned `member`, and else starts an orbit.
    fn locate(&self, values: Values, member: Member<B>, orbits: &mut Orbits<B>) -> Located<B> {
        let order = self.order;
        let key = |quadruple: &Quadruple<B>| {
            let ideal = Pair::span(quadruple.basis(order));
            (values.clone(), Vec::from_iter(ideal.iter().map(Pair::flat)))
        };
        let found = |key, quadruple: &Quadruple<B>, unit: &Element<B>| {
            let orbit = *orbits.numbers.get(&key)?;
            Some(Located {
                orbit,
                matrix: matrix(order, quadruple, unit, &orbits.quadruples[orbit]),
            })
        };
        let rotated = |Member { quadruple, unit }: &Member<B>| {
            let mut images = self.rotations.iter().map(|root| quadruple.scaled(order, root));
            images.find_map(|image| found(key(&image), &image, unit))
        };
        let conjugated = || {
            let is_cube = values.iter().all(|&value| value == 0);
            let image = (self.conjugates && is_cube).then(|| self.conjugate(&member))?;
            found(key(&image.quadruple), &image.quadruple, &image.unit).or_else(|| rotated(&image))
        };
        let own_key = key(&member.quadruple);
        let own = found(own_key.clone(), &member.quadruple, &member.unit);
        if let Some(located) = own.or_else(|| rotated(&member)).or_else(conjugated) {
            return located;
        }
        let (orbit, ring) = (orbits.quadruples.len(), self.ring);
        orbits.numbers.insert(own_key, orbit);
        orbits.quadruples.push(member.quadruple);
        Located { orbit, matrix: [[member.unit, ring.zero()], [ring.zero(), ring.one()]] }
    }

    /// The member for diag(−1, 1)·f.
    fn conjugate(&self, Member { quadruple, unit }: &Member<B>) -> Member<B> {
        let image = self.order.conjugate(&self.order.xi());
        Member { quadruple: quadruple.mapped(self.order, &image).0, unit: -unit }
    }
}
