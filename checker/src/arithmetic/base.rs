//! The Euclidean ring over which R is finite and free.

use super::*;

/// A Euclidean domain whose proper quotients are finite.
///
/// Methods that make a value from nothing take `self` only to know which ring is meant.
pub trait Base: Clone + Ord + Hash + Display + Send + Sync + RefUnwindSafe + 'static {
    fn is_zero(&self) -> bool;
    fn is_one(&self) -> bool;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// Division by a nonzero `divisor`. The remainder depends only on the residue class.
    fn quotient(&self, divisor: &Self) -> Self;
    fn modulo(&self, divisor: &Self) -> Self;
    /// The unit whose product with `self` is the chosen associate: in Z, the sign.
    fn normalizer(&self) -> Self;
    /// The number of residue classes modulo `self`, or 0 for 0: an absolute value.
    fn size(&self) -> BigUint;
    /// The weight that `spec/format.md` gives it: about the bytes of memory that it takes.
    fn weight(&self) -> Checked<usize>;
    /// The image of the integer `value`.
    fn integer(&self, value: i64) -> Self;
    fn decode(&self, claim: &cert::Integer) -> Verdict<Self>;
    /// Verifies that `claim` is a prime, and the chosen associate.
    fn prime(&self, claim: &cert::Prime) -> Verdict<Self>;

    /// F_q, if the ring is F_q\[t\].
    fn constants(&self) -> Option<Constants>;

    /// May replace two vectors of one length by others with the same span, as many steps of Euclid's
    /// algorithm on their last entries would. It changes only the time.
    fn leap(_: &mut [Self], _: &mut [Self]) {}

    /// Euclid's algorithm.
    fn gcd(&self, other: &Self) -> Self {
        let (mut first, mut second) = (self.clone(), other.clone());
        while !second.is_zero() {
            let rest = first.modulo(&second);
            first = mem::replace(&mut second, rest);
            Self::leap(slice::from_mut(&mut first), slice::from_mut(&mut second));
        }
        first.times(&first.normalizer())
    }

    fn power_modulo(&self, exponent: &BigUint, modulus: &Self) -> Self {
        power(self, exponent, modulus.integer(1), |a, b| a.times(b).modulo(modulus))
    }

    /// Divides out every factor `prime`, a nonzero non-unit, and returns how many there were.
    /// Zero has none.
    fn remove(&mut self, prime: &Self) -> u32 {
        if !self.remove_once(prime) {
            return 0;
        }
        // Removing the square first takes a logarithmic number of divisions.
        let squares = Checked(self.remove(&prime.times(prime)));
        (1 + 2 * squares + u32::from(self.remove_once(prime))).0
    }

    /// Divides by `factor` if that is exact and `self` is not zero, and returns whether it did.
    fn remove_once(&mut self, factor: &Self) -> bool {
        let is_multiple = !self.is_zero() && self.modulo(factor).is_zero();
        if is_multiple {
            *self = self.quotient(factor);
        }
        is_multiple
    }

    /// Verifies that `primes` are the prime factors of `self`, and returns each with its exponent.
    fn factors(&self, primes: &[cert::Prime]) -> Verdict<Vec<(Self, u32)>> {
        limit("4,096 primes in a factorization", primes.len() <= 4096)?;
        let (mut rest, mut factors) = (self.clone(), Vec::new());
        for claim in primes {
            let prime = self.prime(claim)?;
            let exponent = rest.remove(&prime);
            require(Rule::Factorization, exponent > 0)?;
            factors.push((prime, exponent));
        }
        require(Rule::Factorization, rest.size() == 1u8.into())?;
        Ok(factors)
    }
}

/// The weight of all the `values` together.
pub fn weight_of<'a, B: Base>(values: impl IntoIterator<Item = &'a B>) -> Checked<usize> {
    Checked::<usize>::total(values.into_iter().map(B::weight))
}

/// Left-to-right binary powering in the monoid with this `one` and `product`.
pub fn power<T>(base: &T, exponent: &BigUint, one: T, product: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.bits()).rev().fold(one, |result, bit| {
        let square = product(&result, &result);
        if exponent.bit(bit) { product(&square, base) } else { square }
    })
}
