//! Machine integers whose overflow stops the program, however the crate is built.
//!
//! Cargo takes `overflow-checks` only from the top-level project, so the crate cannot rely on it.
//! A lint forbids bare `+`, `-` and `*` on machine integers, and they are done on [`Checked`].

use super::*;

/// A machine integer. It mixes with a bare one on either side of an operator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Checked<T>(pub T);

/// The limits of `spec/` rule out every overflow, so one is a fault of this program.
#[inline]
fn exact<T>(result: Option<T>) -> Checked<T> {
    Checked(result.unwrap_or_else(|| unreachable!("a machine integer overflowed")))
}

/// A value that is known to fit a narrower type, such as a remainder.
#[inline]
pub fn narrow<T>(value: impl TryInto<T>) -> T {
    exact(value.try_into().ok()).0
}

macro_rules! operator {
    ($word:ty, $trait:ident, $method:ident, $checked:ident) => {
        impl<Other: Into<Checked<$word>>> ops::$trait<Other> for Checked<$word> {
            type Output = Self;
            #[inline]
            fn $method(self, other: Other) -> Self {
                exact(self.0.$checked(other.into().0))
            }
        }

        impl ops::$trait<Checked<$word>> for $word {
            type Output = Checked<$word>;
            #[inline]
            fn $method(self, other: Checked<$word>) -> Checked<$word> {
                exact(self.$checked(other.0))
            }
        }
    };
}

macro_rules! words {
    ($($word:ty),*) => {$(
        operator!($word, Add, add, checked_add);
        operator!($word, Sub, sub, checked_sub);
        operator!($word, Mul, mul, checked_mul);
        operator!($word, Div, div, checked_div);
        operator!($word, Rem, rem, checked_rem);

        impl<Other: Into<Checked<$word>>> ops::AddAssign<Other> for Checked<$word> {
            fn add_assign(&mut self, other: Other) {
                *self = *self + other;
            }
        }

        #[allow(dead_code, reason = "not every width needs them")]
        impl Checked<$word> {
            #[inline]
            pub fn pow(self, exponent: u32) -> Self {
                exact(self.0.checked_pow(exponent))
            }

            /// ⌊`self`/`divisor`⌋, for a positive divisor.
            #[inline]
            pub fn div_floor(self, divisor: Self) -> Self {
                exact(self.0.checked_div_euclid(divisor.0))
            }

            /// The sum of `terms`. A lint forbids `Iterator::sum`, which wraps on bare integers.
            pub fn total(terms: impl IntoIterator<Item: Into<Self>>) -> Self {
                terms.into_iter().fold(Self(0), |sum, term| sum + term)
            }
        }
    )*};
}

words!(u8, u32, u64, u128, usize, isize, i64, i128);

impl ops::Neg for Checked<i64> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        exact(self.0.checked_neg())
    }
}

impl<T> From<T> for Checked<T> {
    fn from(value: T) -> Self {
        Self(value)
    }
}

impl<T: PartialEq> PartialEq<T> for Checked<T> {
    fn eq(&self, other: &T) -> bool {
        self.0 == *other
    }
}

impl<T: PartialOrd> PartialOrd<T> for Checked<T> {
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        self.0.partial_cmp(other)
    }
}

#[cfg(test)]
mod tests {
    use super::Checked;
    use std::panic::catch_unwind;

    #[test]
    fn each_operation_is_exact_or_stops() {
        let (most, least) = (Checked(i64::MAX), Checked(i64::MIN));
        assert_eq!((most - 1 + 1, -most - 1, 2 * (most / 2) + most % 2), (most, least, most));
        assert!(catch_unwind(|| most + 1).is_err() && catch_unwind(|| 1 + most).is_err());
        assert!(catch_unwind(|| least - 1).is_err() && catch_unwind(|| -least).is_err());
        assert!(catch_unwind(|| most * 2).is_err() && catch_unwind(|| most.pow(2)).is_err());
        assert!(catch_unwind(|| Checked::<i64>::total([most, most])).is_err());
        assert!(catch_unwind(|| Checked(0usize) - 1).is_err());
    }
}
