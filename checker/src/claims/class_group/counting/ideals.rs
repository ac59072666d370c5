//! The bound U for the number of primitive ideals of norm at most x, and so for the class number.
//! See "The count" in `spec/counting.md`.

use super::*;

/// A thread sieves this many numbers at a time.
const INTERVAL: i64 = 1 << 19;

/// For each weight from 0 to W, a number of primes.
type ByWeight = Vec<Checked<u128>>;

/// Primes that a primitive ideal may hold.
struct Primes {
    split: ByWeight,
    ramified: ByWeight,
    /// How many there are with the inert ones.
    all: Checked<u128>,
}

/// U, for the fundamental discriminant `disc` < 0.
pub fn count(disc: &BigInt, y: u64, m: u32, options: &Options) -> Verdict<u128> {
    let x = (disc.magnitude() / 3u8).sqrt().to_u128().ok_or(Rule::Parameters)?;
    require(Rule::Parameters, y >= 1 && u128::from(y) <= x && m >= 1)?;
    limit("2³⁶ for y, and 256 for m", y <= 1 << 36 && m <= 256)?;
    let count = || past("128 bits in a count");
    let t = thresholds(m, x).ok_or_else(count)?;
    let mut primes = primes_up_to(disc, y, &t, options)?;
    if u128::from(y) < x {
        add_stand_ins(&mut primes, y, m, &t).ok_or_else(count)?;
    }
    sum_of_coefficients(&primes).ok_or_else(count)
}

/// t₀, …, t_(W+1), where t_k = ⌈(1 + 1/m)^k⌉ is the least number of weight at least k.
fn thresholds(m: u32, x: u128) -> Option<Vec<u128>> {
    let (mut top, mut bottom, mut thresholds) = (BigUint::one(), BigUint::one(), vec![1]);
    while *thresholds.last()? <= x {
        top *= BigUint::from(m) + 1u8;
        bottom *= m;
        thresholds.push(((&top + &bottom - 1u8) / &bottom).to_u128()?);
    }
    Some(thresholds)
}

/// w(n), for 1 ≤ n ≤ x.
fn weight(thresholds: &[u128], n: u128) -> usize {
    thresholds[1..].partition_point(|&threshold| threshold <= n)
}

/// Sorts the primes up to y by their symbols and weights.
fn primes_up_to(disc: &BigInt, y: u64, t: &[u128], options: &Options) -> Verdict<Primes> {
    let zeros = vec![Checked(0); t[1..].len()];
    let mut total = Primes { split: zeros.clone(), ramified: zeros, all: Checked(0) };
    let mut done = Checked(0);
    let next = || {
        done = (done + INTERVAL).min(Checked(narrow(y)));
        Ok((done.0, ()))
    };
    let sieve = |[first, last]: [i64; 2], (), _: GoOn| {
        let primes = primes_in(narrow(first), narrow(last)).into_iter();
        Ok(Vec::from_iter(primes.map(|p| (kronecker(disc, p), weight(t, p.into())))))
    };
    let add = |primes: Vec<(i8, usize)>| {
        for (symbol, k) in primes {
            total.split[k] += u128::from(symbol == 1);
            total.ramified[k] += u128::from(symbol == 0);
            total.all += 1;
        }
    };
    parallel::each(options.threads.get(), (Rule::Parameters, [1, narrow(y)]), next, sieve, add)?;
    Ok(total)
}

/// (D/p) for a prime p, where D = `disc` is negative.
fn kronecker(disc: &BigInt, p: u64) -> i8 {
    let rest = |modulus: u64| narrow::<u64>(disc.magnitude() % modulus);
    match p {
        2 if rest(8) == 7 => 1,
        2 if rest(8) == 3 => -1,
        2 => 0,
        _ => jacobi((p - Checked(rest(p))).0, p),
    }
}

/// Adds a split prime for each prime above y, with no greater weight.
fn add_stand_ins(primes: &mut Primes, y: u64, m: u32, t: &[u128]) -> Option<()> {
    let big_m = 2u8 * BigUint::from(m) + 1u8;
    let least = weight(t, (Checked(u128::from(y)) + 1).0);
    for (k, j) in (least..primes.split.len()).map(|k| (k, (Checked(k) + 1).0)) {
        // Rosser and Schoenfeld: at most this many primes have weight at most k.
        let (t, j) = (t[j], BigUint::from(j));
        let p = (t * &big_m * (4u8 * &j + 3u8 * &big_m) / (8u8 * &j * &j)).to_u128()?;
        if primes.all < p {
            primes.split[k] += p - primes.all;
            primes.all = Checked(p);
        }
    }
    Some(())
}

/// The sum of the coefficients, up to z^W, of ∏ ((1 + z^k)/(1 − z^k))^split · ∏ (1 + z^k)^ramified.
/// It is `None` if 128 bits do not hold some value.
fn sum_of_coefficients(primes: &Primes) -> Option<u128> {
    // L_j is the coefficient of z^j in z·d/dz of the logarithm of the first product.
    let mut l = vec![0u128; primes.split.len()];
    for (k, split) in primes.split.iter().enumerate().skip(1) {
        let term = split.0.checked_mul(2)?.checked_mul(k.try_into().ok()?)?;
        for odd_multiple in l.iter_mut().skip(k).step_by(k).step_by(2) {
            *odd_multiple = odd_multiple.checked_add(term)?;
        }
    }
    // n·a_n = L₁·a_(n−1) + … + L_n·a₀.
    let mut a = vec![1u128];
    for n in 1..l.len() {
        let mut terms = l[1..].iter().zip(a.iter().rev());
        let sum = terms.try_fold(0u128, |sum, (l, a)| sum.checked_add(l.checked_mul(*a)?))?;
        a.push(sum.checked_div(n.try_into().ok()?)?);
    }
    for (k, ramified) in primes.ramified.iter().enumerate() {
        for _ in 0..index(ramified.0) {
            for n in (k..a.len()).rev() {
                a[n] = a[n].checked_add(a[(Checked(n) - k).0])?;
            }
        }
    }
    a.into_iter().try_fold(0, u128::checked_add)
}

#[cfg(test)]
mod tests;
