//! Z as a [`Base`].

use super::*;

/// An integer. It is a word whenever it fits one, so that equal integers are equal values. The order
/// is the usual one on those that are not negative.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Int {
    Word(i64),
    Big(Box<BigInt>),
}

impl Int {
    pub fn new(value: BigInt) -> Self {
        i64::try_from(&value).map_or_else(|_| Self::Big(value.into()), Self::Word)
    }

    pub fn big(&self) -> Cow<'_, BigInt> {
        match self {
            Self::Word(word) => Cow::Owned((*word).into()),
            Self::Big(value) => Cow::Borrowed(value),
        }
    }
}

pub fn big_integer(claim: &cert::Integer) -> Verdict<BigInt> {
    limit("65,536 bytes in an integer", claim.bytes().len() <= 1 << 16)?;
    Ok(BigInt::from_signed_bytes_le(claim.bytes()))
}

/// Defines operations that use machine integers unless those overflow.
macro_rules! operations {
    ($($name:ident: $checked:path, $exact:expr;)*) => {$(
        fn $name(&self, other: &Self) -> Self {
            let exact = || Self::new($exact(&*self.big(), &*other.big()));
            let (Self::Word(a), Self::Word(b)) = (self, other) else { return exact() };
            $checked(*a, *b).map_or_else(exact, Self::Word)
        }
    )*};
}

impl Base for Int {
    operations! {
        plus: i64::checked_add, ops::Add::add;
        minus: i64::checked_sub, ops::Sub::sub;
        times: i64::checked_mul, ops::Mul::mul;
        quotient: i64::checked_div_euclid, Euclid::div_euclid;
        modulo: i64::checked_rem_euclid, Euclid::rem_euclid;
    }

    fn is_zero(&self) -> bool {
        matches!(self, Self::Word(0))
    }

    fn is_one(&self) -> bool {
        matches!(self, Self::Word(1))
    }

    fn normalizer(&self) -> Self {
        Self::Word(if self.big().sign() == num_bigint::Sign::Minus { -1 } else { 1 })
    }

    fn size(&self) -> BigUint {
        self.big().magnitude().clone()
    }

    fn weight(&self) -> Checked<usize> {
        match self {
            Self::Word(_) => Checked(16),
            Self::Big(value) => 80 + Checked(index(value.bits().div_ceil(8))),
        }
    }

    fn integer(&self, value: i64) -> Self {
        Self::Word(value)
    }

    fn decode(&self, claim: &cert::Integer) -> Verdict<Self> {
        match *claim.bytes() {
            [] => Ok(Self::Word(0)),
            [byte] => Ok(Self::Word(byte.cast_signed().into())),
            _ => big_integer(claim).map(Self::new),
        }
    }

    fn prime(&self, claim: &cert::Prime) -> Verdict<Self> {
        primality::verify(claim)
    }

    /// Lehmer's method: the steps are found from the leading bits. Each has determinant −1.
    fn leap(first: &mut [Self], second: &mut [Self]) {
        let ([.., Self::Big(a)], [.., Self::Big(b)]) = (&*first, &*second) else { return };
        let shift = a.bits().max(b.bits()).saturating_sub(126);
        // Each (x, u, v) has x = ua′ + vb′ for the leading parts a′ and b′. So |u|, |v| ≤ 2⁶².
        let leading = |value: &BigInt| Checked(narrow::<i128>(value >> shift));
        let mut upper = [leading(a), Checked(1), Checked(0)];
        let mut lower = [leading(b), Checked(0), Checked(1)];
        while lower[0].0.unsigned_abs() >= 1 << 64 {
            let quotient = upper[0] / lower[0];
            (upper, lower) = (lower, [0, 1, 2].map(|i| upper[i] - quotient * lower[i]));
        }
        let rows = [upper, lower].map(|[_, u, v]| [u, v].map(|it| Self::Word(narrow(it.0))));
        for (a, b) in first.iter_mut().zip(second) {
            [*a, *b] = rows.each_ref().map(|[u, v]| u.times(a).plus(&v.times(b)));
        }
    }

    fn constants(&self) -> Option<Constants> {
        None
    }
}

impl fmt::Display for Int {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.big().fmt(out)
    }
}

#[cfg(test)]
mod tests {
    use super::{Base, BigInt, Int};
    use num_integer::Integer;

    /// The crate `num-integer` has a binary algorithm. Consecutive Fibonacci numbers have the most
    /// steps, and numbers around a power of 2 have the longest quotients.
    #[test]
    fn leaps_keep_the_greatest_common_divisor() {
        let mut numbers = vec![BigInt::from(0), BigInt::from(1)];
        for i in 2..700 {
            numbers.push(&numbers[i - 1] + &numbers[i - 2]);
        }
        numbers.drain(1..698);
        for bits in [62u32, 63, 64, 65, 125, 126, 127, 128, 189, 190, 191, 400] {
            numbers.extend([-1, 0, 1].map(|gap| (BigInt::from(1) << bits) + gap));
            numbers.extend([BigInt::from(-3).pow(bits), BigInt::from(-10).pow(bits + 1) + 6]);
        }
        for common in [BigInt::from(1), BigInt::from(-1), BigInt::from(7).pow(90)] {
            for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
                let (a, b) = (a * &common, b * &common);
                let found = Int::new(a.clone()).gcd(&Int::new(b.clone()));
                assert_eq!(*found.big(), a.gcd(&b), "{a} and {b}");
            }
        }
    }
}
