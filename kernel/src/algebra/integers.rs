//! Z as a [`Base`].

use super::{Base, Order, Pair, polynomial_text, power, words};
use crate::algebra::metric;
use crate::arithmetic::integer::{self, word};
use crate::arithmetic::numeric::Roots;
use crate::error::{Error, Result, refuse};
use cubicert_certs as cert;
use dashu_base::{Abs, BitTest, DivRemEuclid, ExtendedGcd, Gcd, RemEuclid, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig, Word};

/// Most numbers fit a word, and take a short path.
impl Base for IBig {
    type Infinity = Roots;

    const HAS_WORDS: bool = true;

    const INPUT_LIMIT: &str = "a number has at most 20,000 digits";

    fn is_past_input_limit(&self) -> bool {
        self.bit_len() > 66_441
    }

    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn one() -> Self {
        Self::ONE
    }

    #[inline]
    fn is_zero(&self) -> bool {
        IBig::is_zero(self)
    }

    #[inline]
    fn is_one(&self) -> bool {
        IBig::is_one(self)
    }

    #[inline(always)]
    #[allow(clippy::useless_conversion, reason = "a `Word` has 32 bits on some machines")]
    fn word(&self) -> Option<i64> {
        let (sign, words) = self.as_sign_words();
        let digit = |place: usize| u64::from(*words.get(place).unwrap_or(&0));
        let (low, length) =
            if Word::BITS == 64 { (digit(0), 1) } else { (digit(1) << 32 | digit(0), 2) };
        let size = i64::try_from(low).ok().filter(|_| words.len() <= length)?;
        Some(std::hint::select_unpredictable(sign == Sign::Negative, -size, size))
    }

    #[inline(always)]
    fn of_word(&self, word: i128) -> Self {
        word.into()
    }

    #[inline]
    fn add_product(&mut self, a: &Self, b: &Self) {
        match (self.word(), words(a, b)) {
            (Some(sum), Some([a, b])) => *self = (i128::from(sum) + a * b).into(),
            _ => *self += a * b,
        }
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        words(self, other).map_or_else(|| self + other, |[a, b]| (a + b).into())
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        words(self, other).map_or_else(|| self - other, |[a, b]| (a - b).into())
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        words(self, other).map_or_else(|| self * other, |[a, b]| (a * b).into())
    }

    #[inline]
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        if let (Some(a), Some(b)) = (self.word(), divisor.word()) {
            return (a.div_euclid(b).into(), a.rem_euclid(b).into());
        }
        let (quotient, remainder) = self.div_rem_euclid(divisor);
        (quotient, remainder.into())
    }

    fn centered(&self, modulus: &Self) -> Self {
        let residue = Self::from(self.rem_euclid(modulus));
        if &residue << 1 > *modulus { residue - modulus } else { residue }
    }

    fn gcd(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.word(), other.word()) {
            return words::gcd(a.unsigned_abs(), b.unsigned_abs()).into();
        }
        if IBig::is_zero(self) { other.abs() } else { Gcd::gcd(self, other).into() }
    }

    fn bezout(&self, other: &Self) -> (Self, Self, Self) {
        if let Some((gcd, first, second)) =
            self.word().zip(other.word()).and_then(|(a, b)| words::bezout(a, b))
        {
            return (gcd.into(), first.into(), second.into());
        }
        let (gcd, first, second) = self.gcd_ext(other);
        (gcd.into(), first, second)
    }

    fn power_modulo(&self, exponent: &UBig, modulus: &Self) -> Self {
        if let (Ok(exponent), Ok(modulus @ 2..)) = (exponent.try_into(), u32::try_from(modulus)) {
            let modulus = word::Modulus::new(modulus.into());
            return modulus.pow(modulus.big(self), exponent).into();
        }
        power(self, exponent, Self::ONE, |a, b| a.times(b).modulo(modulus)).modulo(modulus)
    }

    fn normalizer(&self) -> Self {
        if *self < Self::ZERO { Self::NEG_ONE } else { Self::ONE }
    }

    fn size(&self) -> UBig {
        self.unsigned_abs()
    }

    fn bits(&self) -> usize {
        self.bit_len()
    }

    fn integer(&self, value: &IBig) -> Self {
        value.clone()
    }

    fn nth(&self, index: u64) -> Self {
        let magnitude = Self::from(index.div_ceil(2));
        if index % 2 == 1 { magnitude } else { -magnitude }
    }

    fn primes(&self) -> impl Iterator<Item = Self> {
        (2..).filter(|&n| primal::is_prime(n)).map(Self::from)
    }

    fn factor(&self) -> std::result::Result<Vec<(Self, u32)>, Self> {
        integer::factor(self)
    }

    fn factor_briefly(&self) -> std::result::Result<Vec<(Self, u32)>, Self> {
        integer::factor_briefly(self)
    }

    fn roots_modulo(polynomial: &[Self], prime: &Self) -> Vec<Self> {
        let mut roots = Vec::new();
        if let Some((modulus, residues)) = reduce(polynomial, prime) {
            word::roots(modulus, &residues, &mut roots);
        }
        roots.into_iter().map(Self::from).collect()
    }

    fn factor_modulo(polynomial: &[Self], prime: &Self) -> Option<Vec<(Vec<Self>, u32)>> {
        let (modulus, residues) = reduce(polynomial, prime)?;
        let lift = |(factor, exponent): (Vec<u64>, u32)| {
            (factor.into_iter().map(|term| Self::from(term).centered(prime)).collect(), exponent)
        };
        Some(word::factor(modulus, &residues).into_iter().map(lift).collect())
    }

    fn encode(&self) -> cert::Integer {
        integer::to_cert(self)
    }

    fn encode_base(&self) -> cert::Base {
        cert::Base::Integers
    }

    fn prove_prime(&self) -> Result<cert::Prime> {
        integer::prove_prime(self).ok_or_else(|| {
            Error::new(format!(
                "the certificate needs a proof that {self} is prime, and one less than it is too \
                 hard to factor for that"
            ))
        })
    }

    fn prove_irreducible(polynomial: &[Self], letter: char) -> Result<cert::PrimeValue> {
        let text = |terms: &[Self]| polynomial_text(terms, &Self::ONE, letter);
        if let Some(factor) = integer::proper_factor(polynomial) {
            refuse!(
                "{} is reducible, with the factor {}; give an irreducible polynomial",
                text(polynomial),
                text(&factor)
            );
        }
        integer::prime_value(polynomial).ok_or_else(|| {
            Error::new(
                "found no proof that the polynomial is irreducible; give one with smaller \
                 coefficients for the same field (polredbest in PARI/GP finds one)",
            )
        })
    }

    fn infinity(polynomial: &[Self]) -> Roots {
        Roots::new(polynomial)
    }

    fn shorten(order: &Order<Self>, delta: &Pair<Self>, basis: Vec<Pair<Self>>) -> Vec<Pair<Self>> {
        metric::reduce(order, delta, basis).basis
    }

    fn shorten_modulo(
        order: &Order<Self>,
        delta: &Pair<Self>,
        basis: Vec<Pair<Self>>,
        target: Pair<Self>,
    ) -> Pair<Self> {
        metric::reduce_modulo(order, delta, basis, target)
    }
}

#[inline]
fn words(a: &IBig, b: &IBig) -> Option<[i128; 2]> {
    Some([a.word()?.into(), b.word()?.into()])
}

fn reduce(polynomial: &[IBig], prime: &IBig) -> Option<(word::Modulus, Vec<u64>)> {
    let modulus = word::Modulus::new(u32::try_from(prime).ok()?.into());
    Some((modulus, polynomial.iter().map(|term| modulus.big(term)).collect()))
}

#[cfg(test)]
mod tests {
    use super::{Base, IBig};

    #[test]
    fn a_word_has_63_bits_and_a_sign_on_every_machine() {
        for size in [0, 1, (1 << 32) - 1, 1 << 32, (5 << 32) + 7, i64::MAX] {
            assert_eq!([size, -size].map(|it| IBig::from(it).word()), [Some(size), Some(-size)]);
        }
        for size in [1i128 << 63, 1 << 64, (1 << 64) + 1, 1 << 96] {
            assert_eq!([size, -size].map(|it| IBig::from(it).word()), [None, None]);
        }
    }
}
