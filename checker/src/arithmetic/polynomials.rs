//! The ring F_q\[t\].

use super::*;

/// Coefficients, constant term first, with no trailing zero.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Poly {
    pub terms: Vec<u32>,
    pub field: Constants,
}

impl Poly {
    /// Verifies that `claim` describes a field, and returns the 1 of the polynomials over it.
    pub fn one_of(claim: [u32; 3]) -> Verdict<Self> {
        let [p, q, top] = claim.map(u64::from);
        limit("2²⁰ elements in the field of constants", q <= 1 << 20)?;
        require(Rule::Constants, is_prime(p.into()) && p != 3 && top < q)?;
        require(Rule::Constants, Checked(p).pow(q.ilog(p)) == q)?;
        // Over F_p, the polynomial numbered q is the k-th power of the variable.
        let prime_field = Self { terms: Vec::new(), field: Constants { p, q: p, top: 0 } };
        let modulus = prime_field.numbered(q.into()).minus(&prime_field.numbered(top.into()));
        require(Rule::Constants, modulus.is_prime())?;
        Ok(Self { terms: vec![1], field: Constants { p, q, top } })
    }

    /// The polynomial over the same field with these `terms`.
    pub fn with(&self, mut terms: Vec<u32>) -> Self {
        while terms.pop_if(|top| *top == 0).is_some() {}
        Self { terms, field: self.field }
    }

    /// The degree, or 0 for zero.
    pub fn degree(&self) -> usize {
        self.terms.len().saturating_sub(1)
    }

    /// The polynomial whose coefficients are the base-q digits of `number`.
    pub fn numbered(&self, mut number: BigUint) -> Self {
        if let Ok(q @ ..=256) = u32::try_from(self.field.q) {
            return self.with(number.to_radix_le(q).into_iter().map(u32::from).collect());
        }
        let (q, mut terms) = (BigUint::from(self.field.q), Vec::new());
        while number != BigUint::ZERO {
            let (quotient, digit) = number.div_rem(&q);
            terms.push(narrow(digit));
            number = quotient;
        }
        self.with(terms)
    }

    /// Whether it is monic, and has no factor in common with t^(q^i) − t up to half its degree.
    pub fn is_prime(&self) -> bool {
        let [lower @ .., 1] = &self.terms[..] else { return false };
        let t = self.with(vec![0, 1]);
        // The q-th power map is linear over F_q, and takes each t^j to its image t^(qj).
        let t_to_the_q = t.power_modulo(&self.field.q.into(), self);
        let next = |image: &Self| Some(t_to_the_q.times(image).modulo(self));
        let powers = iter::successors(Some(self.integer(1)), next);
        let images = Vec::from_iter(powers.take(lower.len()));
        let mut frobenius = t.clone();
        for _ in 0..lower.len() / 2 {
            let terms = frobenius.terms.iter().zip(&images);
            frobenius = terms.fold(self.integer(0), |sum, (&c, image)| sum.plus_multiple(c, image));
            if !frobenius.minus(&t).gcd(self).is_one() {
                return false;
            }
        }
        !lower.is_empty()
    }

    /// `self` + `factor`·`other`, for a constant `factor`.
    fn plus_multiple(&self, factor: u32, other: &Self) -> Self {
        let mut terms = self.terms.clone();
        terms.resize(terms.len().max(other.terms.len()), 0);
        self.field.add_multiple(&mut terms, factor, &other.terms);
        self.with(terms)
    }

    /// The inverse of the leading coefficient, or 1 for zero.
    fn inverse_of_leading(&self) -> u32 {
        self.terms.last().map_or(1, |&leading| self.field.inverse(leading))
    }

    /// Long division by a nonzero `divisor`: the quotient and the remainder.
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        let (field, inverse) = (self.field, divisor.inverse_of_leading());
        let (mut quotient, mut rest) = (Vec::new(), self.terms.clone());
        while let Some(shift) = rest.len().checked_sub(divisor.terms.len())
            && let Some(&top) = rest.last()
        {
            let term = field.times(top, inverse);
            let negated = field.times(term, field.integer(-1));
            field.add_multiple(&mut rest[shift..], negated, &divisor.terms);
            // The top term is now zero.
            rest.pop();
            quotient.push(term);
        }
        quotient.reverse();
        (self.with(quotient), self.with(rest))
    }
}

impl Base for Poly {
    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    fn is_one(&self) -> bool {
        self.terms == [1]
    }

    fn plus(&self, other: &Self) -> Self {
        self.plus_multiple(1, other)
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus_multiple(self.field.integer(-1), other)
    }

    fn times(&self, other: &Self) -> Self {
        let mut terms = vec![0; (Checked(self.terms.len()) + other.terms.len()).0];
        for (shift, &term) in self.terms.iter().enumerate() {
            self.field.add_multiple(&mut terms[shift..], term, &other.terms);
        }
        self.with(terms)
    }

    fn quotient(&self, divisor: &Self) -> Self {
        self.divide(divisor).0
    }

    fn modulo(&self, divisor: &Self) -> Self {
        self.divide(divisor).1
    }

    fn normalizer(&self) -> Self {
        self.with(vec![self.inverse_of_leading()])
    }

    fn size(&self) -> BigUint {
        let degree = self.terms.len().checked_sub(1);
        degree.map_or(BigUint::ZERO, |degree| num_traits::pow(self.field.q.into(), degree))
    }

    fn weight(&self) -> Checked<usize> {
        80 + 4 * Checked(self.terms.len())
    }

    fn integer(&self, value: i64) -> Self {
        self.with(vec![self.field.integer(value)])
    }

    fn decode(&self, claim: &cert::Integer) -> Verdict<Self> {
        limit("4,096 bytes in a polynomial", claim.bytes().len() <= 1 << 12)?;
        let number = BigInt::from_signed_bytes_le(claim.bytes()).to_biguint();
        Ok(self.numbered(number.ok_or(Rule::LowestTerms)?))
    }

    fn prime(&self, claim: &cert::Prime) -> Verdict<Self> {
        limit("128 bytes in a prime polynomial", claim.value.bytes().len() <= 128)?;
        let value = self.decode(&claim.value)?;
        require(Rule::Prime, claim.chain.is_empty() && value.is_prime())?;
        Ok(value)
    }

    fn constants(&self) -> Option<Constants> {
        Some(self.field)
    }
}

impl fmt::Display for Poly {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let constants = self.terms.iter().map(|&term| self.field.text(term.into()));
        out.write_str(&sum_text(constants.collect(), 't'))
    }
}
