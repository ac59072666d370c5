//! Over a number field: the infinite places of L, and the primes that generate Cl(O).
//! See "Generators" in `spec/upper-bound.md`.

use super::*;

/// The number of real places of K at which Δ > 0, and the number of complex ones.
pub fn split_places(order: &Order<Int>) -> [usize; 2] {
    let real = Checked(sum_of_signs(&order.ring.one));
    let positive = (real + sum_of_signs(&order.disc)) / 2;
    let complex = (Checked(order.ring.degree()) - index(real.0)) / 2;
    [index(positive.0), complex.0]
}

impl Global for Int {
    fn primes_up_to(&self, size: u32) -> Vec<Self> {
        primes_in(2, size.into()).into_iter().map(|p| Self::Word(narrow(p))).collect()
    }

    fn upper_bound(relations: &Relations<Self>, source: &mut Source) -> Verdict<UpperBound> {
        let Relations { maximal, claim, .. } = *relations;
        let (ring, [positive, complex]) = (maximal.order.ring, split_places(&maximal.order));
        let (n, Checked(split_places)) = (Checked(ring.degree()), Checked(positive) + complex);
        if claim.bound == 0 && claim.frame.is_empty() {
            let counted = counting::verify(relations, source)?;
            let dimension = counted.rank;
            return Ok(UpperBound { dimension, split_places, shard: None, counted: Some(counted) });
        }
        let dimension = relations.dimension(&[])?;
        // The field whose primes must generate: K if L = K × K, and otherwise L, which has
        // 2·positive real places.
        let (disc, degree, r2) = match maximal.root {
            Some(_) => (ring.disc.size(), n, Checked(complex)),
            None => (maximal.absolute_disc().size(), 2 * n, n - positive),
        };
        let cert::Reach { bound, part } = steps::reach(claim, source)?;
        let is_minkowski = reaches_minkowski(bound, &disc, degree.0, r2.0);
        require(Rule::Minkowski, is_minkowski || claim.assumes_grh)?;
        require(Rule::Bach, is_minkowski || reaches_grh_bound(bound, &disc))?;
        let steps = Shard { base_bound: claim.base_bound.into(), bound, part: part.map(narrow) };
        steps::verify(relations, steps, source)?;
        let shard = (part != [1, bound]).then_some(steps);
        Ok(UpperBound { dimension, split_places, shard, counted: None })
    }
}

/// Whether `bound` + 1 exceeds 4·log²`disc`, the bound of Grenié and Molteni. It uses log 2 < 0.6932.
fn reaches_grh_bound(bound: u64, disc: &BigUint) -> bool {
    let digits = Checked(u128::from(disc.bits()));
    4 * (6932 * digits).pow(2) / 100_000_000 <= u128::from(bound)
}
