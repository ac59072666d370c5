//! The inverse of [`Base::encode`].

use crate::algebra::Base;
use crate::algebra::function_field::Poly;
use dashu_int::{IBig, UBig};

pub trait Decode: Base {
    /// The element of the ring of `self` that a certificate writes as `number`.
    fn decode(&self, number: IBig) -> Option<Self>;
}

impl Decode for IBig {
    fn decode(&self, number: IBig) -> Option<Self> {
        Some(number)
    }
}

impl Decode for Poly {
    /// The coefficients are the base-q digits of `number`.
    fn decode(&self, number: IBig) -> Option<Self> {
        let (mut rest, mut sum) = (UBig::try_from(number).ok()?, Self::zero());
        for degree in 0.. {
            sum = sum.plus(&self.monomial(&rest % self.constants(), degree));
            rest /= self.constants();
            if rest.is_zero() {
                break;
            }
        }
        Some(sum)
    }
}
