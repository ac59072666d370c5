//! A list of algebraic values, of which only the first few stay in memory.

use crate::algebra::{Base, Element, Ring, Vector};
use crate::claims::Decode;
use crate::error::Result;
use crate::spool::{Reader, Spool};
use dashu_int::IBig;
use std::borrow::Cow;
use std::io::Read;

/// The values that stay in memory.
pub const HELD: usize = 2048;

pub trait Shelved<B: Base>: Clone {
    fn write(&self, bytes: &mut Vec<u8>);
    fn read(source: &mut Source<B>) -> Self;
}

/// Each later value takes 8 bytes of memory.
pub struct Shelf<'a, B: Decode, T> {
    ring: &'a Ring<B>,
    held: Vec<T>,
    later: Spool,
    /// Where each later value ends.
    ends: Vec<u64>,
}

impl<'a, B: Decode, T: Shelved<B>> Shelf<'a, B, T> {
    pub fn new(ring: &'a Ring<B>) -> Self {
        Self { ring, held: Vec::new(), later: Spool::default(), ends: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.held.len() + self.ends.len()
    }

    pub fn push(&mut self, value: T) -> Result<()> {
        if self.held.len() < HELD {
            // Most rings of a long list have one form.
            self.held.reserve_exact(usize::from(self.held.is_empty()));
            self.held.push(value);
            return Ok(());
        }
        let mut bytes = Vec::with_capacity(128);
        value.write(&mut bytes);
        self.later.append(&bytes)?;
        self.ends.push(self.later.length());
        Ok(())
    }

    pub fn get(&self, index: usize) -> Result<Cow<'_, T>> {
        let Some(later) = index.checked_sub(HELD) else {
            return Ok(Cow::Borrowed(&self.held[index]));
        };
        let position = later.checked_sub(1).map_or(0, |before| self.ends[before]);
        let mut bytes = vec![0; (self.ends[later] - position) as usize];
        Reader { spool: &self.later, position }.read_exact(&mut bytes)?;
        Ok(Cow::Owned(T::read(&mut Source { ring: self.ring, bytes: &bytes })))
    }
}

pub fn write_number(number: usize, bytes: &mut Vec<u8>) {
    bytes.extend((number as u32).to_le_bytes());
}

pub fn write_element<B: Decode>(element: &Element<B>, bytes: &mut Vec<u8>) {
    for integer in element.terms.iter().chain([&element.denominator]).map(B::encode) {
        write_number(integer.bytes().len(), bytes);
        bytes.extend(integer.bytes());
    }
}

/// What is still to be read of one value.
pub struct Source<'a, B: Base> {
    ring: &'a Ring<B>,
    bytes: &'a [u8],
}

impl<B: Decode> Source<'_, B> {
    pub fn number(&mut self) -> usize {
        let (number, rest) = self.bytes.split_first_chunk().expect("a number was written");
        self.bytes = rest;
        u32::from_le_bytes(*number) as usize
    }

    pub fn element(&mut self) -> Element<B> {
        let terms = (0..self.ring.degree()).map(|_| self.integer()).collect();
        Vector { terms, denominator: self.integer() }
    }

    fn integer(&mut self) -> B {
        let (length, integer) = (self.number(), self.bytes);
        self.bytes = &integer[length..];
        let number = IBig::from_le_bytes(&integer[..length]);
        self.ring.base.decode(number).expect("an element of the base was written")
    }
}
