//! The forms and totals for one window of discriminants.

use super::enumerate::{Visitor, enumerate};
use super::form::{Form, disc};
use super::packing::Packer;
use super::primitive::{Primes, is_primitive};
use cubicert_certs::{Segment, Tally};

struct Counter {
    /// A multiple of 4, at or just before the window.
    origin: i64,
    /// The projective GL-orbits so far, modulo 256. Those of Δ are at ⌈(Δ − origin)/2⌉.
    counts: Vec<u8>,
    orbits: [u64; 2],
    packer: Option<Packer>,
}

/// The window must not hold 0.
pub fn segment(window @ [first, last]: [i64; 2], has_forms: bool) -> Segment {
    let origin = first & !3;
    let counts = vec![0; (last - origin) as usize / 4 * 2 + 2];
    let mut counter =
        Counter { origin, counts, orbits: [0; 2], packer: has_forms.then(Packer::default) };
    enumerate(window, &mut counter);

    let mut kinds = kinds([origin, last | 3]);
    kinds[..(first - origin) as usize].fill(Kind::Other);
    kinds[(last + 1 - origin) as usize..].fill(Kind::Other);
    // The number of Δ of each kind with each count, apart for even and odd Δ.
    let mut seen = [[[0u32; 256]; 3]; 2];
    for (counts, kinds) in counter.counts.chunks_exact(2).zip(kinds.chunks_exact(4)) {
        (0..2).for_each(|i| seen[i][kinds[i] as usize][usize::from(counts[i])] += 1);
    }
    let mut tally = Tally { orbits: counter.orbits, ..Tally::default() };
    // A group H(S) of order 3ⁿ has (3ⁿ + 1)/2 orbits, and their number modulo 256 fixes n.
    let mut count = if first > 0 { 2u8 } else { 1 };
    for rank in 0..64 {
        let number = |kind: Kind| {
            seen.iter().map(|it| u64::from(it[kind as usize][usize::from(count)])).sum()
        };
        let [orders, maximal]: [u64; 2] = [Kind::Order, Kind::Maximal].map(number);
        tally.count(0, rank, orders + maximal);
        tally.count(1, rank, maximal);
        count = count.wrapping_mul(3).wrapping_sub(1);
    }
    // Z[ζ₃] is the one imaginary order with a unit that is no cube, and it has rank 0.
    if (first..=last).contains(&-3) {
        for ranks in &mut tally.ranks {
            (ranks[0], ranks[1]) = (ranks[0] + 1, ranks[1] - 1);
            ranks.pop_if(|top| *top == 0);
        }
    }
    Segment { last, tally, forms: counter.packer.map_or(Vec::new(), Packer::finish) }
}

/// What ring a number is the discriminant of.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub enum Kind {
    /// None, or one that is not in a field.
    Other,
    /// An order of a field, not maximal.
    Order,
    Maximal,
}

/// The kind of each number of a window.
pub fn kinds([first, last]: [i64; 2]) -> Vec<Kind> {
    let at_two = |disc: i64| match disc & 15 {
        0 | 4 => Kind::Order,
        rest if rest & 2 == 0 => Kind::Maximal,
        _ => Kind::Other,
    };
    let length = (last + 1 - first) as usize;
    let mut kinds = (first..first + 16).map(at_two).collect::<Vec<_>>().repeat(length / 16 + 1);
    kinds.truncate(length);
    let root = last.max(-first).isqrt();
    for prime in
        primal::Sieve::new(root as usize + 3).primes_from(3).take_while(|&p| p as i64 <= root)
    {
        // A square may pass 32 bits, but any distance beyond the segment has the same effect.
        let square = (prime as i64).pow(2);
        let [offset, step] =
            [(-first).rem_euclid(square), square].map(|it| it.min(length as i64) as usize);
        kinds.iter_mut().skip(offset).step_by(step).for_each(|kind| *kind = Kind::Order.min(*kind));
    }
    for square in (0..=root).map(|k| k * k).filter(|square| (first..=last).contains(square)) {
        kinds[(square - first) as usize] = Kind::Other;
    }
    kinds
}

impl Visitor for Counter {
    #[inline]
    fn run(&mut self, first @ [a, b, c, d]: Form, length: i64, sl_orbits: u16) {
        if let Some(packer) = &mut self.packer {
            packer.push(first, length);
        }
        self.orbits[1] += length as u64 * u64::from(sl_orbits);
        let (p, q, r) = (b * b - a * c, b * c - a * d, c * c - b * d);
        let (mut place, mut step) =
            (disc(first) - self.origin + 1, disc([a, b, c, d + 1]) - disc(first));
        let (counts, mut projective) = (&mut self.counts[..], 0);
        let mut count = |is_projective: bool| {
            let count = &mut counts[place as usize / 2];
            *count = count.wrapping_add(is_projective.into());
            projective += u64::from(is_projective);
            (place, step) = (place + step, step + 2 * a * a);
        };
        if a == 0 {
            let is_projective = is_primitive(b, c, 0);
            (0..length * i64::from(is_projective)).for_each(|_| count(true));
        } else if let Some(mut primes) = Primes::of_hessian(first, length) {
            (0..length).for_each(|_| count(primes.next_is_projective()));
        } else {
            (0..length).for_each(|i| count(is_primitive(p, q - a * i, r - b * i)));
        }
        self.orbits[0] += projective * u64::from(sl_orbits);
    }
}
