//! Orders in K × K, and through them the ray class groups of K. See `spec/split.md`.

use super::*;

/// C1 and X1: verifies that L is a field, or that X² − tX + u has the `root`, which it returns.
pub fn algebra<B: Base>(
    order: &Order<B>,
    inert: &cert::Place,
    root: Option<&cert::Element>,
) -> Verdict<Option<Element<B>>> {
    let Some(root) = root else {
        require(Rule::Field, !Place::new(order.ring, inert)?.splits(&order.t, &order.u)?)?;
        return Ok(None);
    };
    let root = order.ring.element(root)?;
    require(Rule::Root, (&order.t - &root) * &root == order.u)?;
    require(Rule::Root, *inert == cert::Place { prime: 0.into(), root: 0.into() })?;
    Ok(Some(root))
}

/// X2: verifies that each ideal in the basis is 𝔧 × R, and leaves in the theorem the ideal 𝔧 of R.
pub fn in_field<B: Base>(ring: &Ring<B>, theorem: &mut Rank<B>) -> Verdict<()> {
    let root = theorem.root.as_ref().ok_or(Rule::Root)?;
    for factor in theorem.sylow.iter_mut().flatten() {
        let Generator::Ideal(powers) = &mut factor.generator else { continue };
        for power in powers {
            let Pair { x, y } = power.element.take().ok_or(Rule::FirstFactor)?;
            let (first, second) = (&x + &y * root, x + y * (&theorem.bound.order.t - root));
            let generators = [&power.scalars[..], &[second]].concat();
            require(Rule::FirstFactor, ring.generates(generators)?)?;
            // A prime 𝔭 is named by its own generators.
            if power.scalars.is_empty() {
                power.scalars.push(first);
            }
        }
    }
    Ok(())
}

/// The 3-Sylow subgroup of Cl(R), as a lemma for the claims that follow.
pub struct BaseGroup {
    invariants: Vec<BigUint>,
    assumes_grh: bool,
}

impl BaseGroup {
    /// X3, for a theorem about an order in K × K.
    pub fn new<B: Base>(ClassGroup { theorem, shard, .. }: ClassGroup<B>) -> Verdict<Self> {
        require(Rule::Lemma, theorem.is_maximal && shard.is_none())?;
        let invariants = theorem.sylow.ok_or(Rule::Lemma)?.into_iter().map(|it| it.order).collect();
        Ok(Self { invariants, assumes_grh: theorem.assumes_grh })
    }

    pub fn add_to<B: Base>(&self, theorem: &mut Rank<B>) {
        theorem.base_sylow = Some(self.invariants.clone());
        theorem.assumes_grh |= self.assumes_grh;
    }
}
