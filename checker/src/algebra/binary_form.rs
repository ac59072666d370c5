//! The class group of an imaginary quadratic order, as reduced binary quadratic forms.
//! See "Forms" in `spec/counting.md`.

use super::*;

/// The reduced form aX² + bXY + cY². Its class has no other, so equal classes are equal values.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct BinaryForm {
    pub a: BigInt,
    pub b: BigInt,
    pub c: BigInt,
}

impl BinaryForm {
    /// Verifies that `claim` is a reduced primitive form of the discriminant `disc` < 0.
    pub fn new(disc: &BigInt, claim: &[cert::Integer; 3]) -> Verdict<Self> {
        let [a, b, c] = claim.each_ref().map(big_integer);
        let form = Self { a: a?, b: b?, c: c? };
        require(Rule::ReducedForm, form.disc() == *disc && form.is_reduced())?;
        require(Rule::ReducedForm, form.a.gcd(&form.b).gcd(&form.c).is_one())?;
        Ok(form)
    }

    /// The principal form.
    pub fn identity(disc: &BigInt) -> Self {
        let b = BigInt::from(disc.is_odd());
        Self { a: BigInt::one(), c: (&b - disc) / 4, b }
    }

    pub fn is_identity(&self) -> bool {
        self.a.is_one()
    }

    fn disc(&self) -> BigInt {
        &self.b * &self.b - 4 * &self.a * &self.c
    }

    fn is_reduced(&self) -> bool {
        let Self { a, b, c } = self;
        -a < *b && b <= a && (a < c || (a == c && *b >= BigInt::ZERO))
    }

    /// Dirichlet's composition.
    pub fn times(&self, other: &Self) -> Self {
        if self.is_identity() {
            return other.clone();
        }
        let s: BigInt = (&self.b + &other.b) / 2;
        // g = gcd(a₁, a₂, s) = u·a₁ + v·a₂ + w·s.
        let first = self.a.extended_gcd(&other.a);
        let second = first.gcd.extended_gcd(&s);
        let (g, v, w) = (second.gcd, first.y * second.x, second.y);
        let (a1, a2) = (&self.a / &g, &other.a / &g);
        let k = (v * (s - &other.b) - w * &other.c).mod_floor(&a1);
        let (a, b) = (a1 * &a2, &other.b + 2 * a2 * k);
        let c = (&b * &b - self.disc()) / (4 * &a);
        Self { a, b, c }.reduced()
    }

    /// Gauss's reduction of a positive definite form.
    fn reduced(self) -> Self {
        let Self { mut a, mut b, mut c } = self;
        loop {
            // X ↦ X + kY brings b above −a, and to at most a.
            let k = (&a - &b).div_floor(&(2 * &a));
            let step = &a * &k;
            b += &step;
            c += &b * k;
            b += step;
            if a < c || (a == c && b >= BigInt::ZERO) {
                return Self { a, b, c };
            }
            (a, b, c) = (c, -b, a);
        }
    }

    pub fn pow(&self, exponent: &BigUint) -> Self {
        power(self, exponent, Self::identity(&self.disc()), Self::times)
    }
}

#[cfg(test)]
mod tests {
    use super::BinaryForm;

    #[test]
    fn a_form_with_equal_ends_reduces_to_a_positive_middle() {
        for b in [-1, 1] {
            let form = BinaryForm { a: 2.into(), b: b.into(), c: 2.into() };
            assert_eq!(form.reduced().b, 1.into());
        }
    }
}
