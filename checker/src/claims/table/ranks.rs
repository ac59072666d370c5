//! From the reduced forms of a segment to the rank of each order. See "The totals" in
//! `spec/tables.md`.

use super::{domain::Run, domain::Word, *};

/// Conductors are found for this many numbers at a time, so that the work stays in the cache.
const BLOCK: usize = 1 << 17;

/// dim H(S) is below this.
pub const DIMENSIONS: usize = 40;

/// The number M of projective reduced forms for each Δ in a window.
pub struct Counts {
    window: Range,
    /// M modulo 256, at the `place` of Δ.
    counts: Vec<u8>,
    /// A prime factor of each number from 2 to √X.
    factors: Vec<u32>,
    /// Whether each form of the latest run is projective.
    marks: Vec<bool>,
}

/// ⌈Δ/2⌉ − ⌊`first`/2⌋, which tells apart the Δ that are 0 or 1 modulo 4.
fn place(disc: Word, first: i64) -> usize {
    index((disc + 1 - (first & !1)).0 >> 1)
}

impl Counts {
    pub fn new(window @ [first, last]: Range) -> Self {
        let mut factors = Vec::from_iter(0..=largest_root(window));
        for prime in primes_in(2, largest_root(window).into()) {
            factors.iter_mut().step_by(index(prime)).for_each(|factor| *factor = narrow(prime));
        }
        let counts = vec![0; place(Checked(last) + 2, first)];
        Self { window, counts, factors, marks: Vec::new() }
    }

    /// Counts the projective forms of a run, and returns their number.
    pub fn add(&mut self, run: &Run) -> Checked<u64> {
        let [a, b, c, d] = run.first;
        let [p, q, r] = [b * b - a * c, b * c - a * d, c * c - b * d];
        self.sieve(run, [p, q, r]);
        // As d grows by 1, q falls by a and r by b.
        let (mut disc, mut step) = (q * q - 4 * p * r, a * a - 2 * a * q + 4 * p * b);
        let (growth, mut total) = (2 * a * a, Checked(0));
        for &is_projective in &self.marks {
            let count = &mut self.counts[place(disc, self.window[0])];
            *count = count.wrapping_add(is_projective.into());
            total += u64::from(is_projective);
            (disc, step) = (disc + step, step + growth);
        }
        total
    }

    /// Marks the forms of a run whose Hessian no prime divides. That of the first is (p, q, r).
    fn sieve(&mut self, &Run { first: [a, b, ..], length, .. }: &Run, [p, q, r]: [Word; 3]) {
        self.marks.clear();
        self.marks.resize(length, true);
        let mut rest = Checked(index(if p == 0 { q } else { p }.0.unsigned_abs()));
        while rest > 1 {
            let prime = index(self.factors[rest.0]);
            let divides = |term: Word| term.0.unsigned_abs().is_multiple_of(narrow(prime));
            for (start, i) in (0..prime.min(length)).zip(0i64..) {
                if divides(q - a * i) && divides(r - b * i) {
                    self.marks[start..].iter_mut().step_by(prime).for_each(|mark| *mark = false);
                }
            }
            while rest % prime == 0 {
                rest = rest / prime;
            }
        }
    }

    /// Calls `visit` with Δ, the conductor and the rank of each order in a field, by increasing Δ.
    pub fn for_each_order(&self, mut visit: impl FnMut(i64, i64, usize)) {
        // #H(S) = 2M − 1 is a power of 3, and M modulo 256 says which. No other entry is read.
        let mut dimensions = [usize::MAX; 256];
        for dimension in 0..DIMENSIONS {
            let count = (Checked(3u64).pow(narrow(dimension)) + 1) / 2;
            dimensions[index(count.0 % 256)] = dimension;
        }
        let [first, last] = self.window;
        for start in (first..=last).step_by(BLOCK) {
            for (disc, conductor) in (start..=last).zip(conductors(start, last)) {
                let is_square = Checked(conductor) * conductor == disc;
                if disc.rem_euclid(4) <= 1 && !is_square {
                    let dimension = dimensions[usize::from(self.counts[place(disc.into(), first)])];
                    let unit_exponent = usize::from(disc > 0 || disc == -3);
                    visit(disc, conductor, (Checked(dimension) - unit_exponent).0);
                }
            }
        }
    }
}

/// For each Δ in the block from `start`, as far as `last`: the largest f for which Δ/f² is 0 or 1
/// modulo 4, or else 1. No Δ is 0.
fn conductors(start: i64, last: i64) -> Vec<i64> {
    let mut conductors = vec![1; BLOCK.min(index((Checked(last) - start + 1).0))];
    for f in 2..=largest_root([start, last]).into() {
        let square = Checked::<i64>(f) * f;
        for residue in [Checked(0), square] {
            let offset = index((residue - start).0.rem_euclid((4 * square).0));
            let step = index((4 * square).0);
            conductors.iter_mut().skip(offset).step_by(step).for_each(|conductor| *conductor = f);
        }
    }
    conductors
}

/// ⌊√X⌋.
fn largest_root([first, last]: Range) -> u32 {
    narrow(first.unsigned_abs().max(last.unsigned_abs()).isqrt())
}
