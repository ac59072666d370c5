//! The induction: each split prime up to the bound is a product of smaller ones in G(O).
//! See "Steps" in `spec/upper-bound.md`.

use super::{frame::Frame, *};

/// U9: the bound, and the part of the range up to it for which steps follow.
pub fn reach(claim: &cert::Relations, source: &mut Source) -> Verdict<cert::Reach> {
    let Some(&Record::Reach(reach)) = source.peek() else {
        return Ok(cert::Reach { bound: claim.bound.into(), part: [1, claim.bound.into()] });
    };
    let cert::Reach { bound, part: [first, last] } = reach;
    require(Rule::Reach, claim.bound == 0 && [1, first, last, bound].is_sorted())?;
    limit("10¹² for the bound of the steps", bound <= 1_000_000_000_000)?;
    source.next().map(|_| reach)
}

/// Reads and verifies the steps of `shard`, with the records shared among threads.
pub fn verify(relations: &Relations<Int>, shard: Shard, source: &mut Source) -> Verdict<()> {
    let induction = Induction::new(relations.maximal, &relations.claim.frame, shard)?;
    let (threads, mut last) = (source.options.threads.get(), Checked(shard.part[0]) - 1);
    let next = || {
        let Some(Record::Steps(steps)) = source.next()? else { Err(Rule::Intervals)? };
        // U4: the record gives its last number modulo 2³².
        last += (i64::from(steps.last) - last).0.rem_euclid(1 << 32);
        Ok((last.0, steps))
    };
    let check = |range: [i64; 2], steps, _: GoOn| induction.interval(range.map(narrow), &steps);
    parallel::each(threads, (Rule::Intervals, shard.part), next, check, drop)
}

struct Induction<'a> {
    maximal: &'a MaximalOrder<'a, Int>,
    shard: Shard,
    frame: Frame<'a>,
    /// n.
    degree: usize,
    /// The primes ℓ of U6.
    small_primes: Vec<u64>,
    /// The exceptional primes are those that divide this.
    exceptional: Int,
    /// T.
    polynomial: &'a [Int],
    /// Δ times the square of its denominator, as a polynomial in y.
    disc: Vec<Int>,
}

/// What is left of one record.
struct Rest<'a> {
    steps: slice::Chunks<'a, i64>,
    roots: iter::Peekable<std::vec::IntoIter<u64>>,
}

impl<'a> Induction<'a> {
    fn new(maximal: &'a MaximalOrder<Int>, frame: &[cert::Pair], shard: Shard) -> Verdict<Self> {
        let (order, ring) = (&maximal.order, maximal.order.ring);
        let (polynomial, disc) = (ring.one.field.polynomial.numerator(), &order.disc.value);
        // These are the n-th powers of the denominators of R and 𝔟, and the determinant of 𝔟.
        let (_, denominator) = ring.integers.lattice.covolume();
        let (ideal_determinant, ideal_denominator) = order.steinitz.ideal.lattice.covolume();
        let factors =
            [&polynomial[ring.degree()], &denominator, &ideal_denominator, &ideal_determinant];
        Ok(Self {
            maximal,
            shard,
            frame: Frame::new(order, frame)?,
            degree: ring.degree(),
            small_primes: primes_in(2, shard.bound.min(65_535)),
            exceptional: factors.iter().fold(Int::Word(2), |product, each| product.times(each)),
            polynomial,
            disc: disc.scaled_numerator(disc.denominator(), 0),
        })
    }

    /// The table of U5, for the prime numbers from `first` to `last`.
    fn interval(&self, [first, last]: [u64; 2], record: &cert::Steps) -> Verdict<()> {
        limit("2²⁰ numbers in an interval of steps", Checked(last) - first < 1 << 20)?;
        let (step_length, digits) =
            (self.frame.elements.len(), if last >> 32 == 0 { 1 } else { 2 });
        require(Rule::Count, record.coordinates.len().is_multiple_of(step_length))?;
        require(Rule::Count, record.roots.len().is_multiple_of(digits))?;
        let number = |digits: &[u32]| digits.iter().fold(0, |high, &it| high << 32 | u64::from(it));
        let roots = Vec::from_iter(record.roots.chunks(digits).map(number)).into_iter().peekable();
        let mut rest = Rest { steps: record.coordinates.chunks(step_length), roots };
        let (base_bound, root_of_bound) = (self.shard.base_bound, self.shard.bound.isqrt());
        for p in primes_in(first, last) {
            if Modulus(p).residue(&self.exceptional) == 0 {
                self.decomposed_primes(p, base_bound, &mut rest)?;
                continue;
            }
            if p > base_bound {
                self.primes_of_degree_one(Modulus(p), &mut rest)?;
            }
            if self.degree > 1 && p <= root_of_bound {
                self.decomposed_primes(p, base_bound.max(p), &mut rest)?;
            }
        }
        require(Rule::Count, rest.steps.next().is_none() && rest.roots.next().is_none())
    }

    /// Verifies a step for each split prime above `p` whose norm exceeds `done`, up to the bound.
    fn decomposed_primes(&self, p: u64, done: u64, rest: &mut Rest) -> Verdict<()> {
        for prime in self.maximal.order.ring.primes_above(&Int::Word(narrow(p)))? {
            let Ok(target) = u64::try_from(&prime.norm) else { continue };
            let is_due = done < target && target <= self.shard.bound;
            if is_due && self.maximal.splitting(prime)? == Splitting::Split {
                let step = rest.steps.next().ok_or(Rule::Covered)?;
                require(Rule::Covered, prime.ideal.contains(&self.frame.nu(step)))?;
                self.smaller(self.frame.norms(step)?.1, target)?;
            }
        }
        Ok(())
    }

    /// U7. The primes of norm p are the roots of T modulo p. Verifies that the listed roots are all.
    fn primes_of_degree_one(&self, p: Modulus, rest: &mut Rest) -> Verdict<()> {
        if self.degree == 1 {
            // Every element of K is a constant, so the root's value is never used.
            return self.prime_at_root(p, 0, rest);
        }
        let mut w: Vec<_> = self.polynomial.iter().map(|term| p.residue(term)).collect();
        while let Some(root) = rest.roots.next_if(|&x| x < p.0 && p.remove(&mut w, x)) {
            while p.remove(&mut w, root) {}
            self.prime_at_root(p, root, rest)?;
        }
        require(Rule::Roots, p.is_rootless(&w))
    }

    /// The prime (p, y − `root`) splits if Δ is a nonzero square there. Then it needs a step.
    fn prime_at_root(&self, p: Modulus, root: u64, rest: &mut Rest) -> Verdict<()> {
        if !p.is_nonzero_square(p.value(&self.disc, root)) {
            return Ok(());
        }
        let (nu, norm) = self.frame.norms(rest.steps.next().ok_or(Rule::Covered)?)?;
        require(Rule::Covered, p.value(&nu, root) == 0)?;
        self.smaller(norm, p.0)
    }

    /// Verifies that ±𝐍ν is a nonzero multiple of its `target` M, and U6.
    fn smaller(&self, norm: Int, target: u64) -> Verdict<()> {
        let (ring, m) = (self.maximal.order.ring, Int::Word(narrow(target)));
        let mut cofactor = norm.times(&norm.normalizer());
        require(Rule::Covered, cofactor.remove_once(&m))?;
        limit("512 bits in a step's cofactor", cofactor < m || cofactor.big().bits() <= 512)?;
        for &prime in &self.small_primes {
            if cofactor < m {
                break;
            }
            let ell = Int::Word(narrow(prime));
            let exponent = cofactor.remove(&ell).min(narrow(self.degree));
            if prime.saturating_pow(exponent) >= target {
                let above = ring.primes_above(&ell).map_err(|_| Rule::Smaller)?;
                require(Rule::Smaller, above.iter().all(|it| it.norm < target.into()))?;
            }
        }
        require(Rule::Smaller, cofactor < m)
    }
}
