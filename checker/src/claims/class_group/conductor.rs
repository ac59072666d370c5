//! What the conductor adds to both bounds, through the group A = ⊕ A_𝔭.
//! See `spec/conductor.md`.

use super::*;

/// Adds to `orbits` a basis of the reducible orbits. Returns the summands of A, and the excess.
pub fn verify<'o, B: Base>(
    orbits: &mut Orbits<B>,
    maximal: &'o MaximalOrder<B>,
    claim: &cert::ConductorPart,
) -> Verdict<(Vec<LocalGroup<'o, B>>, Checked<usize>)> {
    let (order, ring) = (&maximal.order, maximal.order.ring);
    // Each group holds two multiples of 𝔟.
    let weight = order.steinitz.ideal.lattice.weight().0.saturating_mul(claim.groups.len());
    limit("2²³ in the weight of the local groups", weight <= 1 << 23)?;
    let factors = paired(&maximal.conductor_factors, &claim.groups)?;
    let groups = verify_all(factors, |(factor, group)| LocalGroup::new(maximal, factor, group))?;
    let Checked(dimension) = Checked::<usize>::total(groups.iter().map(|group| group.basis.len()));

    // L6: the rotation, if it is outside S, and the reducible forms give a basis of A[3].
    let mut socle = Vec::new();
    match orbits.rotation.as_ref().filter(|zeta| !orbits.order.contains(zeta)) {
        Some(zeta) => {
            let zeta = maximal.rebase(zeta);
            socle.push(row(&groups, LocalGroup::socle_row, &zeta, &claim.rotation)?);
        }
        None => require(Rule::Count, claim.rotation.is_empty())?,
    }
    require(Rule::Socle, Checked(socle.len()) + claim.reducible.len() == dimension)?;
    for form in &claim.reducible {
        let balanced = Balanced::projective(&orbits.order, &form.quadruple)?;
        // L5: I³ = S, and I has the element xα + yβ.
        let [x, y] = ring.array(&form.coordinates)?;
        require(Rule::CubeRoot, balanced.delta == orbits.order.one() && balanced.s == ring.one)?;
        require(Rule::CubeRoot, orbits.order.steinitz.holds(&[(&x, 0), (&y, 1)]))?;
        let element = maximal.rebase(&Pair::combination(&[x, y], &balanced.alpha, &balanced.beta));
        socle.push(row(&groups, LocalGroup::socle_row, &element, &form.logarithms)?);
        orbits.basis.push(balanced);
    }
    require(Rule::Socle, rank::<3>(socle) == dimension)?;

    // L7: the excess is the dimension of A/3, less the rank of the obstructions.
    let relations = verify_all(&claim.obstructions, |witness| {
        // η ∈ O is prime to its conjugate and has a cube as its norm, so ηO is a cube.
        let (eta, root) = (Pair::new(ring, &witness.element)?, ring.element(&witness.root)?);
        require(Rule::Obstruction, order.contains(&eta) && order.norm(&eta) == root.cube())?;
        require(Rule::Obstruction, ring.generates(vec![order.trace(&eta), root])?)?;
        row(&groups, LocalGroup::logarithm, &eta, &witness.logarithms)
    })?;
    Ok((groups, Checked(dimension) - rank::<3>(relations)))
}

/// Verifies the `logarithms` of `element`, and joins the `part` of its row from each group, modulo 3.
fn row<'o, B: Base>(
    groups: &[LocalGroup<'o, B>],
    part: impl Fn(&LocalGroup<'o, B>, &Pair<B>, &cert::Logarithm) -> Verdict<Vec<BigUint>>,
    element: &Pair<B>,
    logarithms: &[cert::Logarithm],
) -> Verdict<Vec<u8>> {
    let pairs = paired(groups, logarithms)?;
    let parts = verify_all(pairs, |(group, logarithm)| part(group, element, logarithm))?;
    Ok(parts.into_iter().flatten().map(|entry| narrow(entry % 3u8)).collect())
}
