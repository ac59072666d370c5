//! Over a function field: the infinite places, and the primes that generate Cl(O).
//! See "Class groups" in `spec/function-fields.md`.

use super::{second_chart::second_chart, *};

impl Global for Poly {
    fn primes_up_to(&self, size: u32) -> Vec<Self> {
        // The monic polynomials of size Q have the numbers from Q to 2Q − 1.
        let all = (0..(2 * Checked(size)).0).map(|number| self.numbered(number.into()));
        all.filter(|each| each.size() <= size.into() && each.is_prime()).collect()
    }

    fn upper_bound(relations: &Relations<Self>, source: &mut Source) -> Verdict<UpperBound> {
        let Relations { maximal, claim, ref columns, .. } = *relations;
        let (ring, dimension) = (maximal.order.ring, relations.dimension(&[])?);
        require(Rule::Count, claim.frame.is_empty() && claim.bound == 0 && !claim.assumes_grh)?;
        let (disc_degree, split_places) = if ring.degree() == 1 {
            let (m, splits) = infinity(&maximal.order)?;
            ((2 * m).0, splits.into())
        } else {
            second_chart(maximal, source)?
        };
        // By the Riemann–Hurwitz formula, a negative excess means g = 0, and any other bounds 2g.
        let excess = disc_degree.checked_sub((4 * Checked(ring.degree())).0).map(Checked);
        let curves = if maximal.root.is_some() { 2 } else { 1 };
        let twice_genus = excess.map_or(Checked(0), |excess| 2 + excess / curves);

        // Weil's bound asks for a power Q = q^D that is at least (4g − 2)².
        let (q, base_bound) = (ring.base.field.q, u64::from(claim.base_bound));
        require(Rule::Weil, base_bound >= q)?;
        let exponent = base_bound.ilog(q);
        let size = index(Checked(q).pow(exponent).0);
        require(Rule::Weil, (2 * twice_genus).0.saturating_sub(2) <= size.isqrt())?;
        if ring.degree() > 1 {
            let mut degrees = columns.iter().map(|it| ring.norm(&it.prime.ideal).degree());
            require(Rule::HasPoints, degrees.any(|degree| index(exponent).is_multiple_of(degree)))?;
            let is_enough = !exponent.is_multiple_of(3) || twice_genus.pow(3) <= size;
            require(Rule::ConstantCubic, maximal.root.is_none() || is_enough)?;
        }
        Ok(UpperBound { dimension, split_places, shard: None, counted: None })
    }

    fn jacobian_rank(Proof { maximal, orbits, .. }: &Proof<Self>, rank: usize) -> Option<usize> {
        let order = &maximal.order;
        if order.ring.degree() > 1 || maximal.root.is_some() {
            return None;
        }
        // If δ has two different valuations at infinity, its trace has the lesser.
        let is_ramified = |form: &Balanced<Self>| {
            let delta = maximal.rebase(&form.delta);
            let degrees = degree(&order.trace(&delta)).zip(degree(&order.norm(&delta)));
            degrees.is_some_and(|(trace, norm)| 2 * trace > norm && trace % 3 != 0)
        };
        let (_, splits) = infinity(order).ok()?;
        Some((Checked(rank) + usize::from(splits && !orbits.basis.iter().any(is_ramified))).0)
    }
}

/// The degree of an element of F(t), unless it is zero.
fn degree(Element { value, .. }: &Element<Poly>) -> Option<Checked<i64>> {
    let [top, bottom] = [value.numerator().first()?, value.denominator()];
    Some(Checked(narrow::<i64>(top.degree())) - narrow::<i64>(bottom.degree()))
}

/// W2. Returns the least m for which θ/t^m is integral at the infinite place of F(t), and whether that
/// place splits.
fn infinity(order: &Order<Poly>) -> Verdict<(Checked<usize>, bool)> {
    let (ring, base) = (order.ring, &order.ring.base);
    // O = F[t][θ] for θ = bω, and θ² − hθ + f = 0. Each has one term more than its degree.
    let b = &order.steinitz.ideal.basis[0];
    let [h, f] = [b * &order.t, b * b * &order.u].map(|a| a.value.numerator_at(base).terms);
    let m = Checked(h.len().saturating_sub(1).max(f.len() / 2));
    let is_eisenstein = m >= h.len() && 2 * m == f.len();
    if is_eisenstein {
        return Ok((m, false));
    }

    let coefficient = |terms: &[u32], degree: Checked<usize>| {
        ring.one.scalar(base.with(vec![terms.get(degree.0).copied().unwrap_or(0)]))
    };
    let (h_top, f_top) = (coefficient(&h, m), coefficient(&f, 2 * m));
    require(Rule::Infinity, &h_top * &h_top != ring.integer(4) * &f_top)?;
    // The residue field at the prime t is F.
    let t = base.with(vec![0, 1]);
    Ok((m, Place::of_base(&t).splits(&h_top, &f_top)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_denominator_lowers_the_degree() {
        let one = Poly::one_of([5, 5, 0]).unwrap();
        let polynomial = Polynomial::new(vec![one.integer(0), one.clone()], one.clone());
        let field = Field { polynomial, letter: 'y' }.into();
        let value = Polynomial::new(vec![one.with(vec![1, 1])], one.with(vec![0, 0, 0, 1]));
        assert_eq!(degree(&Element { field, value }), Some(Checked(-2)));
    }
}
