//! Proofs that an integer is prime.

use super::*;

/// Below this, a strong probable prime to all of [`BASES`] is prime (Sorenson and Webster, 2017).
const MILLER_RABIN_RANGE: u128 = 3_317_044_064_679_887_385_961_981;
const BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// Verifies that `claim` is a prime number.
pub fn verify(claim: &cert::Prime) -> Verdict<Int> {
    limit("2,048 entries in a chain", claim.chain.len() <= 2048)?;
    let mut proven = Vec::new();
    for step in &claim.chain {
        proven.push(pocklington(step, &proven)?);
    }
    known_prime(&claim.value, &proven)
}

/// Verifies that `claim` is among the `proven` primes, or is a prime in Miller–Rabin's range.
fn known_prime(claim: &cert::Integer, proven: &[Int]) -> Verdict<Int> {
    let value = Int::Word(1).decode(claim)?;
    require(Rule::Prime, proven.contains(&value) || value.big().to_u128().is_some_and(is_prime))?;
    Ok(value)
}

/// Whether `n` is in Miller–Rabin's range, and passes the test to each of [`BASES`].
pub fn is_prime(n: u128) -> bool {
    if !(2..MILLER_RABIN_RANGE).contains(&n) {
        return false;
    }
    let bases = BASES.map(u128::from);
    if bases.iter().any(|&base| n.is_multiple_of(base)) {
        return bases.contains(&n);
    }
    // A composite with no prime factor up to 41 is at least 43².
    n < 43 * 43 || bases.iter().all(|&base| is_strong_probable_prime(n, base))
}

/// With n − 1 = 2^s·d and d odd: whether `base`^d is 1 modulo n, or one of `base`^(2^r·d) for
/// r < s is −1.
fn is_strong_probable_prime(n: u128, base: u128) -> bool {
    let minus_one = Checked(n) - 1;
    let s = minus_one.0.trailing_zeros();
    let d = minus_one / Checked(2u128).pow(s);
    let first = power(&base, &d.0.into(), 1, |a, b| product_modulo(*a, *b, n));
    let squares = iter::successors(Some(first), |&a| Some(product_modulo(a, a, n)));
    first == 1 || (0..s).zip(squares).any(|(_, value)| minus_one == value)
}

fn product_modulo(a: u128, b: u128, n: u128) -> u128 {
    match a.checked_mul(b) {
        Some(product) => (Checked(product) % n).0,
        None => narrow(BigUint::from(a) * b % n),
    }
}

/// Verifies that every prime factor of m is 1 modulo some F > √m, so that m is prime.
fn pocklington(step: &cert::Pocklington, proven: &[Int]) -> Verdict<Int> {
    let one = Int::Word(1);
    let m = one.decode(&step.value)?;
    limit("2,048 bits in a prime", m.size().bits() <= 2048)?;
    require(Rule::Pocklington, m.normalizer() == one && m > one)?;
    let power = |base: &Int, exponent: &Int| Int::new(base.big().modpow(&exponent.big(), &m.big()));

    let order = m.minus(&one);
    let mut unfactored = order.clone();
    for (q, a) in &step.factors {
        let (q, a) = (known_prime(q, proven)?, one.decode(a)?);
        require(Rule::Pocklington, unfactored.remove(&q) > 0)?;
        let partial = power(&a, &order.quotient(&q));
        require(Rule::Pocklington, power(&partial, &q) == one)?;
        require(Rule::Pocklington, partial.minus(&one).gcd(&m) == one)?;
    }
    let factored = order.quotient(&unfactored);
    require(Rule::Pocklington, factored.size().pow(2) > m.size())?;
    Ok(m)
}

#[cfg(test)]
mod tests {
    use super::is_prime;

    #[test]
    fn small_numbers_agree_with_trial_division() {
        for n in 0..4000u128 {
            assert_eq!(is_prime(n), n > 1 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
    }

    /// PARI/GP's `isprime` gave the answers. Each composite passes the test to the first few bases,
    /// and the last to all of them.
    #[test]
    fn large_primes_pass_within_the_range_and_strong_pseudoprimes_do_not() {
        assert!(is_prime((1 << 64) + 13) && is_prime(3_317_044_064_679_887_385_961_813));
        assert!(!is_prime(3_317_044_064_679_887_385_962_123), "a prime, but past the range");
        for composite in [
            25_326_001,
            341_550_071_728_321,
            3_825_123_056_546_413_051,
            318_665_857_834_031_151_167_461,
            3_317_044_064_679_887_385_961_981,
        ] {
            assert!(!is_prime(composite), "{composite}");
        }
    }
}
