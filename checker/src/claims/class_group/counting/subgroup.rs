//! A subgroup of the class group, of known order and of odd index.
//! See "The subgroup" in `spec/counting.md`.

use super::*;

type Factor = Cyclic<BinaryForm>;
pub type Factors = Vec<Factor>;

/// A reduced form, and e for its order ℓ^e.
pub type Entry = ([cert::Integer; 3], u32);

/// The direct product of `factors`, each of whose orders divides the one before.
#[derive(Default)]
pub struct Subgroup {
    pub factors: Factors,
    /// Its 3-Sylow subgroup.
    pub sylow: Factors,
}

impl Subgroup {
    /// `primes` are the prime factors of the fundamental discriminant `disc` < 0.
    pub fn new(disc: &BigInt, primes: &[BigInt], sylows: &[cert::Sylow]) -> Verdict<Self> {
        let (mut group, mut previous) = (Self::default(), BigUint::one());
        let trivial = || Factor { order: BigUint::one(), generator: BinaryForm::identity(disc) };
        for sylow in sylows {
            let ell = Int::Word(1).prime(&sylow.prime)?.size();
            require(Rule::SylowOrder, ell > previous)?;
            let basis = basis(disc, primes, &ell, &sylow.generators)?;
            group.factors.resize_with(group.factors.len().max(basis.len()), trivial);
            for (factor, Factor { order, generator }) in group.factors.iter_mut().zip(&basis) {
                factor.order *= order;
                factor.generator = factor.generator.times(generator);
            }
            if ell == 3u8.into() {
                group.sylow = basis;
            }
            previous = ell;
        }
        every_genus(primes, &group.factors)?;
        Ok(group)
    }
}

/// The order of the direct product.
pub fn size(factors: &[Factor]) -> BigUint {
    factors.iter().fold(BigUint::one(), |size, factor| size * &factor.order)
}

/// H2 to H4 for one prime ℓ. Only ℓ = 2 needs the `primes` of the discriminant.
pub fn basis(disc: &BigInt, primes: &[BigInt], ell: &BigUint, claim: &[Entry]) -> Verdict<Factors> {
    require(Rule::SylowOrder, !claim.is_empty() && claim.is_sorted_by(|a, b| a.1 >= b.1))?;
    let (mut basis, mut socle) = (Vec::new(), Vec::new());
    for (form, e) in claim {
        let generator = BinaryForm::new(disc, form)?;
        require(Rule::SylowOrder, (1..=disc.bits()).contains(&u64::from(*e)))?;
        let order = ell.pow(*e);
        require(Rule::SylowOrder, size(&basis) * &order < *disc.magnitude())?;
        let power = generator.pow(&(&order / ell));
        require(Rule::SylowOrder, power.pow(ell).is_identity())?;
        socle.push(power);
        basis.push(Factor { order, generator });
    }
    if *ell == 2u8.into() {
        independent_ambiguous(disc, primes, &socle)?;
    } else {
        independent(disc, ell, &socle)?;
    }
    Ok(basis)
}

/// Verifies that forms whose order divides the odd prime ℓ are independent.
fn independent(disc: &BigInt, ell: &BigUint, forms: &[BinaryForm]) -> Verdict<()> {
    if let [form] = forms {
        return require(Rule::SylowBasis, !form.is_identity());
    }
    let (first, second) = forms.split_at(forms.len() / 2);
    let [fewer, more] = [first, second].map(|half| num_traits::pow(ell.clone(), half.len()));
    limit("65,536 forms in a span", more <= 65_536u32.into())?;
    // Each span is as large as it can be, and they share only the identity.
    let mut union = span(disc, first);
    union.append(&mut span(disc, second));
    require(Rule::SylowBasis, fewer + more - 1u8 == union.len().into())
}

/// The group that `generators` generate.
fn span(disc: &BigInt, generators: &[BinaryForm]) -> BTreeSet<BinaryForm> {
    let mut group = BTreeSet::from([BinaryForm::identity(disc)]);
    for generator in generators {
        let mut coset = Vec::from_iter(group.iter().map(|form| form.times(generator)));
        while !group.contains(&coset[0]) {
            let next = coset.iter().map(|form| form.times(generator)).collect();
            group.extend(mem::replace(&mut coset, next));
        }
    }
    group
}

/// Verifies that forms whose order divides 2 are independent. Each is the class of a product of
/// ramified primes, and the one relation among those is the ideal of √D or of √(D/4).
fn independent_ambiguous(disc: &BigInt, primes: &[BigInt], forms: &[BinaryForm]) -> Verdict<()> {
    let row = |norm: BigInt| primes.iter().map(|p| norm.is_multiple_of(p).into()).collect();
    let mut rows = vec![row(if disc.is_even() { disc / 4 } else { disc.clone() })];
    for BinaryForm { a, b, c } in forms {
        rows.push(row(if a == c { 2 * a - b } else { a.clone() }));
    }
    require(Rule::SylowBasis, Checked(forms.len()) + 1 == rank::<2>(rows))
}

/// Verifies that the genus characters of the odd `primes` have full rank on the generators.
fn every_genus(primes: &[BigInt], factors: &[Factor]) -> Verdict<()> {
    let mut rows = Vec::new();
    for p in primes.iter().filter(|p| p.is_odd()) {
        let character = |Factor { generator: BinaryForm { a, c, .. }, .. }: &Factor| {
            let value = Int::new(if a.is_multiple_of(p) { c } else { a }.clone());
            u8::from(!value.power_modulo(&(p.magnitude() / 2u8), &Int::new(p.clone())).is_one())
        };
        rows.push(factors.iter().map(character).collect());
    }
    require(Rule::Genus, Checked(rank::<2>(rows)) + 1 == primes.len())
}
