//! A form of a list on its way to its orbit.

use super::shelf::{Shelf, Shelved, Source, write_element, write_number};
use crate::algebra::{Element, Pair, Quadruple, Ring};
use crate::claims::Decode;
use crate::error::Result;

/// A form of the list, carried to the ring that stands for its own.
#[derive(Clone)]
pub struct Member<B> {
    pub quadruple: Quadruple<B>,
    /// The quadruple's form is diag(`unit`, 1) times the listed one.
    pub unit: Element<B>,
}

/// The orbit of a member, and a matrix that takes it to that orbit's form.
#[derive(Clone)]
pub struct Located<B> {
    pub orbit: usize,
    pub matrix: [[Element<B>; 2]; 2],
}

/// Where the members of one ring lie. The orbits of each level are the members of the next.
pub struct Locations<'a, B: Decode> {
    pub ring: &'a Ring<B>,
    pub levels: Vec<Shelf<'a, B, Located<B>>>,
}

impl<B: Decode> Locations<'_, B> {
    pub fn get(&self, member: usize) -> Result<Located<B>> {
        let (ring, mut located) = (self.ring, self.levels[0].get(member)?.into_owned());
        for level in &self.levels[1..] {
            let (then, [upper, lower]) = (level.get(located.orbit)?, &located.matrix);
            let row = |[x, y]: &[Element<B>; 2]| {
                [0, 1].map(|j| ring.times(x, &upper[j]) + ring.times(y, &lower[j]))
            };
            located = Located { orbit: then.orbit, matrix: then.matrix.each_ref().map(row) };
        }
        Ok(located)
    }
}

impl<B: Decode> Shelved<B> for Member<B> {
    fn write(&self, bytes: &mut Vec<u8>) {
        let Quadruple { alpha, beta, delta, s } = &self.quadruple;
        let pairs = [alpha, beta, delta].into_iter().flat_map(|pair| [&pair.x, &pair.y]);
        pairs.chain([s, &self.unit]).for_each(|element| write_element(element, bytes));
    }

    fn read(source: &mut Source<B>) -> Self {
        let [alpha, beta, delta] =
            [(); 3].map(|()| Pair { x: source.element(), y: source.element() });
        let quadruple = Quadruple { alpha, beta, delta, s: source.element() };
        Self { quadruple, unit: source.element() }
    }
}

impl<B: Decode> Shelved<B> for Located<B> {
    fn write(&self, bytes: &mut Vec<u8>) {
        write_number(self.orbit, bytes);
        self.matrix.as_flattened().iter().for_each(|entry| write_element(entry, bytes));
    }

    fn read(source: &mut Source<B>) -> Self {
        let orbit = source.number();
        Self { orbit, matrix: [(); 2].map(|()| [source.element(), source.element()]) }
    }
}
