//! Claims that forms are, or are not, in one orbit: `spec/equivalence.md`.

mod classes;

pub use classes::Classes;

use super::*;

/// Two forms in one orbit, and the equivalence of their quadruples.
pub struct Equivalent<B: Base> {
    pub group: Group,
    /// Whether the theorem is about a third of each form.
    pub plain: bool,
    /// S and S′.
    pub orders: [OrderName<B>; 2],
    pub quadruples: [Balanced<B>; 2],
    /// g, with g·f = f′.
    pub matrix: Matrix<B>,
    /// φ(ξ).
    pub image: Pair<B>,
    pub kappa: Pair<B>,
}

/// Verifies an equivalence both of the forms and of their quadruples.
pub fn verify<B: Base>(
    ring: &Ring<B>,
    claim: &cert::Equivalent,
    rest: &mut Source,
) -> Verdict<Equivalent<B>> {
    let source = Order::new(ring, &claim.steinitz, &claim.laws[0])?;
    let target = Order::new(ring, &claim.steinitz, &claim.laws[1])?;
    let first = Balanced::new(&source, &claim.quadruples[0])?;
    let second = Balanced::new(&target, &claim.quadruples[1])?;
    let matrix = source.steinitz.matrix(claim.group, &claim.matrix)?;
    first.form.moves_to(&matrix, &second.form)?;
    let plain = rest.next_if(|it| *it == Record::Plain).is_some();
    require(Rule::Plain, !plain || second.form.is_plain(&source.steinitz))?;

    let image = source.isomorphism(&target, &claim.image)?;
    let kappa = Pair::new(ring, &claim.kappa)?;
    let phi = |a: &Pair<B>| Pair { x: &a.x + &a.y * &image.x, y: &a.y * &image.y };
    let (top, bottom) = kappa.fraction();
    for (row, due) in matrix.iter().zip([&second.alpha, &second.beta]) {
        let moved = phi(&Pair::combination(row, &first.alpha, &first.beta));
        require(Rule::Kappa, target.times(&top, &moved) == due.scaled(&bottom))?;
    }
    second.is_multiple(&target, &kappa, (phi(&first.delta), first.s.clone()))?;

    let orders = [OrderName::new(&source), OrderName::new(&target)];
    let quadruples = [first, second];
    Ok(Equivalent { group: claim.group, plain, orders, quadruples, matrix, image, kappa })
}
