//! The primes of an interval.

use super::*;

/// The primes from `first` to `last`, by the sieve of Eratosthenes.
pub fn primes_in(first: u64, last: u64) -> Vec<u64> {
    let mut primes = Vec::from_iter((first..=last).contains(&2).then_some(2));
    // The other candidates are the 2k + 1 for these k.
    let halves = (first / 2).max(1)..last.div_ceil(2);
    let mut is_composite = vec![false; index(halves.end.saturating_sub(halves.start))];
    let divisors = if last < 9 { Vec::new() } else { primes_in(3, last.isqrt()) };
    for prime in divisors.into_iter().map(Checked) {
        // Its odd multiples from its square on have k = ⌊prime²/2⌋ + j·prime, for j ≥ 0.
        let least = prime * prime / 2;
        let skipped = halves.start.saturating_sub(least.0).div_ceil(prime.0);
        let offset = least + skipped * prime - halves.start;
        for mark in is_composite.iter_mut().skip(index(offset.0)).step_by(index(prime.0)) {
            *mark = true;
        }
    }
    let unmarked = halves.zip(is_composite).filter(|(_, is_composite)| !is_composite);
    primes.extend(unmarked.map(|(k, _)| (2 * Checked(k) + 1).0));
    primes
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_sieve_agrees_with_trial_division() {
        let is_prime = |&n: &u64| n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
        let short = (0..52).flat_map(|first| (0..52).map(move |last| (first, last)));
        for (first, last) in short.chain([((1 << 32) - 100, (1 << 32) + 100)]) {
            let primes: Vec<_> = (first..=last).filter(is_prime).collect();
            assert_eq!(super::primes_in(first, last), primes, "{first} to {last}");
        }
        // From PARI/GP.
        assert_eq!(super::primes_in(68_719_476_714, 1 << 36), [68_719_476_719, 68_719_476_731]);
    }
}
