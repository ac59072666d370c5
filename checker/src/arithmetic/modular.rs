//! Residues and polynomials modulo an odd prime below 2⁴⁰. See "Modulo p" in `spec/upper-bound.md`.

use super::*;

/// A sum of products of residues, not yet reduced.
type Sum = Checked<u128>;

/// The odd prime p. A residue is below p. A polynomial is its residues, constant term first, with no
/// trailing zero.
#[derive(Clone, Copy)]
pub struct Modulus(pub u64);

impl Modulus {
    pub fn residue(self, value: &Int) -> u64 {
        match value {
            &Int::Word(word) => narrow(word.rem_euclid(narrow(self.0))),
            Int::Big(_) => self.residue(&value.modulo(&Int::Word(narrow(self.0)))),
        }
    }

    /// Dividing 64 bits is much the quicker.
    fn reduce(self, sum: Sum) -> u64 {
        match u64::try_from(sum.0) {
            Ok(word) => (Checked(word) % self.0).0,
            Err(_) => narrow((sum % u128::from(self.0)).0),
        }
    }

    /// a·b + c.
    pub fn multiply_add(self, a: u64, b: u64, c: u64) -> u64 {
        self.reduce(product(a, b) + u128::from(c))
    }

    /// A number from 1 to p that is congruent to −a.
    fn minus(self, a: u64) -> u64 {
        (Checked(self.0) - a).0
    }

    /// The value of an integer polynomial at `point`, by Horner's rule.
    pub fn value(self, terms: &[Int], point: u64) -> u64 {
        let residues = terms.iter().rev().map(|term| self.residue(term));
        residues.reduce(|sum, term| self.multiply_add(sum, point, term)).unwrap_or(0)
    }

    pub fn is_nonzero_square(self, residue: u64) -> bool {
        jacobi(residue, self.0) == 1
    }

    /// Divides a nonzero `w` by y − `root`, if that is a factor, and returns whether it is.
    pub fn remove(self, w: &mut Vec<u64>, root: u64) -> bool {
        let horner = |sum, term| self.multiply_add(sum, root, term);
        if w.iter().rev().copied().reduce(horner) != Some(0) {
            return false;
        }
        // The partial sums of Horner's rule are the terms of the quotient.
        w.remove(0);
        let mut sum = 0;
        for term in w.iter_mut().rev() {
            sum = horner(sum, *term);
            *term = sum;
        }
        true
    }

    /// Whether `w` has no root.
    pub fn is_rootless(self, w: &[u64]) -> bool {
        match *w {
            [_] => true,
            [] | [_, _] => false,
            [c, b, a] => {
                let disc = self.reduce(product(b, b) + 4 * product(self.minus(a), c));
                disc != 0 && !self.is_nonzero_square(disc)
            }
            [ref lower @ .., top] => {
                // Multiplying the roots by the leading coefficient makes the polynomial monic.
                let (mut monic, mut scale) = (lower.to_vec(), 1);
                for term in monic.iter_mut().rev() {
                    *term = self.multiply_add(*term, scale, 0);
                    scale = self.multiply_add(scale, top, 0);
                }
                let mut difference = self.y_to_the_p(&monic);
                difference[1] = self.multiply_add(1, difference[1], self.minus(1));
                monic.push(1);
                self.are_coprime(monic, difference)
            }
        }
    }

    /// The d terms of y^p modulo y^d + `lower`, where `lower` has d terms.
    fn y_to_the_p(self, lower: &[u64]) -> Vec<u64> {
        let (mut power, mut sums) =
            (vec![0; lower.len()], vec![Checked(0); (2 * Checked(lower.len())).0]);
        power[0] = 1;
        for bit in (0..=self.0.ilog2()).rev() {
            // Square, and multiply by y if this bit of p is set.
            for (place, &term) in (usize::from(self.0 >> bit & 1 == 1)..).zip(&power) {
                add_multiple(&mut sums[place..], term, &power);
            }
            // Replace y^d by −`lower`, from the top down. Each sum is left at zero.
            for (place, top) in (0..lower.len()).zip(lower.len()..sums.len()).rev() {
                let top = self.reduce(mem::take(&mut sums[top]));
                add_multiple(&mut sums[place..], self.minus(top), lower);
            }
            let reduced = sums.iter_mut().map(|sum| self.reduce(mem::take(sum)));
            power.iter_mut().zip(reduced).for_each(|(term, value)| *term = value);
        }
        power
    }

    /// Euclid's algorithm, one leading term at a time. Trailing zeros are allowed.
    fn are_coprime(self, mut long: Vec<u64>, mut short: Vec<u64>) -> bool {
        loop {
            while long.pop_if(|top| *top == 0).is_some() {}
            while short.pop_if(|top| *top == 0).is_some() {}
            if long.len() < short.len() {
                mem::swap(&mut long, &mut short);
            }
            let (&[.., long_top], &[_, .., short_top]) = (&long[..], &short[..]) else {
                return short.len() == 1 || long.len() == 1;
            };
            // short_top·long − long_top·yᵏ·short, where k lines up the leading terms.
            let factor = self.minus(long_top);
            let shifted = short.iter().rev().chain(iter::repeat(&0));
            for (term, &other) in long.iter_mut().rev().zip(shifted) {
                *term = self.reduce(product(short_top, *term) + product(factor, other));
            }
        }
    }
}

/// The Jacobi symbol (`top`/`bottom`) for an odd `bottom`, by quadratic reciprocity.
pub fn jacobi(mut top: u64, mut bottom: u64) -> i8 {
    let mut is_negated = false;
    while top != 0 {
        let twos = top.trailing_zeros();
        let odd = top >> twos;
        is_negated ^= (twos % 2 == 1) & ((bottom % 8 == 3) | (bottom % 8 == 5));
        is_negated ^= (odd % 4 == 3) & (bottom % 4 == 3);
        (top, bottom) = ((Checked(bottom) % odd).0, odd);
    }
    let sign = if is_negated { -1 } else { 1 };
    if bottom == 1 { sign } else { 0 }
}

fn product(a: u64, b: u64) -> Sum {
    Checked(u128::from(a)) * u128::from(b)
}

fn add_multiple(sums: &mut [Sum], factor: u64, terms: &[u64]) {
    for (sum, &term) in sums.iter_mut().zip(terms) {
        *sum += product(factor, term);
    }
}

#[cfg(test)]
#[allow(clippy::arithmetic_side_effects)]
mod tests {
    use super::Modulus;

    /// The largest prime below 2⁴⁰ that is 3 mod 4, so that y² + 1 has no root.
    const LARGEST: u64 = 1_099_511_627_563;

    fn product(factors: &[&[u64]]) -> Vec<u64> {
        factors.iter().fold(vec![1], |first, second| {
            let mut terms = vec![0; first.len() + second.len() - 1];
            for (i, &a) in first.iter().enumerate() {
                for (j, &b) in (i..).zip(*second) {
                    let sum = u128::from(terms[j]) + u128::from(a) * u128::from(b);
                    terms[j] = u64::try_from(sum % u128::from(LARGEST)).unwrap();
                }
            }
            terms
        })
    }

    #[test]
    fn a_residue_is_a_nonzero_square_just_if_a_search_says_so() {
        for p in crate::arithmetic::primes_in(3, 200) {
            for a in 0..p {
                assert_eq!(Modulus(p).is_nonzero_square(a), (1..p).any(|x| x * x % p == a));
            }
        }
    }

    #[test]
    fn every_polynomial_up_to_degree_five_is_rootless_just_if_a_search_says_so() {
        for p in [3u64, 5, 7] {
            for number in 1..p.pow(6) {
                let w: Vec<_> = (0..=number.ilog(p)).map(|i| number / p.pow(i) % p).collect();
                let value = |y: u64| (0..).zip(&w).map(|(i, a)| a * y.pow(i)).sum::<u64>() % p;
                assert_eq!(Modulus(p).is_rootless(&w), (0..p).all(|y| value(y) != 0), "{w:?}");
            }
        }
    }

    #[test]
    fn nothing_overflows_at_the_largest_prime() {
        let (p, modulus) = (LARGEST, Modulus(LARGEST));
        // −3((y + m)² + 1) for two large m, times (y + 2)(y + 5).
        let rootless = |m: u64| {
            let square = product(&[&[m, 1], &[m, 1]]);
            product(&[&[p - 3], &[square[0] + 1, square[1], 1]])
        };
        let (first, second) = (rootless(p - 7), rootless(900_000_000_001));
        let mut w = product(&[&first, &second, &[2, 1], &[5, 1]]);
        assert!(modulus.is_rootless(&first) && !modulus.remove(&mut w, p - 1));
        for root in [p - 2, p - 5] {
            assert!(!modulus.is_rootless(&w) && modulus.remove(&mut w, root));
        }
        assert_eq!(w, product(&[&first, &second]));
        assert!(modulus.is_rootless(&w));
    }
}
