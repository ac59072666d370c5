//! The 3-part of A_𝔭 = O_𝔭^× / S_𝔭^×, at one prime of the conductor.
//! See `spec/conductor.md`.

use super::*;

/// A basis of the 3-part of A_𝔭.
pub struct LocalGroup<'o, B: Base> {
    prime: &'o PrimeIdeal<B>,
    is_split: bool,
    /// The valuations of 𝔣 and of 3.
    valuations: [u32; 2],
    /// Modulo 𝔭^e above 3, and elsewhere modulo 𝔭: these residues show the whole 3-part.
    deep: Residues<'o, B>,
    /// Modulo 𝔭^k: these show it modulo cubes.
    shallow: Residues<'o, B>,
    sizes: Sizes,
    pub basis: Vec<BasisElement<B>>,
}

/// A generator g of order 3^a.
pub struct BasisElement<B: Base> {
    element: Pair<B>,
    /// g^(3^(a−1)).
    socle: Pair<B>,
    /// 3^(a−1).
    third: BigUint,
    /// 3^a.
    pub order: BigUint,
}

/// The numbers that depend only on 𝔭^e and how 𝔭 splits.
struct Sizes {
    /// v, where #A_𝔭 = 3^v·m.
    threes: u32,
    /// An exponent that is m modulo 3, and acts on the shallow residues as m does.
    cofactor: BigUint,
    /// h, such that 3^h kills the shallow 3-part.
    height: u32,
}

impl Sizes {
    /// `depth` is k if 𝔭 divides 3, and otherwise `None`.
    fn new(norm: &BigUint, exponent: u32, splitting: Splitting, depth: Option<u32>) -> Self {
        let top = match splitting {
            Splitting::Split => norm - 1u8,
            Splitting::Inert => norm + 1u8,
            Splitting::Ramified => norm.clone(),
        };
        let (threes, cofactor) = without_threes(&top);
        let layers = Checked(exponent) - 1;
        if let Some(height) = depth {
            let (degree, _) = without_threes(norm);
            return Self { threes: (threes + degree * layers).0, cofactor, height };
        }
        let modulus = top * 3u8;
        let cofactor = cofactor * norm.modpow(&layers.0.into(), &modulus) % modulus;
        Self { threes, cofactor, height: threes }
    }
}

impl<'o, B: Base> LocalGroup<'o, B> {
    /// L2 and L3.
    pub fn new(
        maximal: &'o MaximalOrder<B>,
        &(prime, exponent): &(&'o PrimeIdeal<B>, u32),
        claim: &cert::LocalGroup,
    ) -> Verdict<Self> {
        let (order, splitting) = (&maximal.order, maximal.splitting(prime)?);
        let ramification = valuation(prime, &[order.ring.integer(3)])?;
        let is_above_three = ramification > 0;
        let depth = exponent.min((3 * Checked(ramification) / 2 + 1).0);
        let sizes = Sizes::new(&prime.norm, exponent, splitting, is_above_three.then_some(depth));

        require(Rule::LocalOrder, claim.generators.len() <= (Checked(order.ring.degree()) + 1).0)?;
        let total = Checked::<u64>::total(claim.generators.iter().map(|&(_, a)| u64::from(a)));
        require(Rule::LocalOrder, total == u64::from(sizes.threes))?;
        let deep = Residues::new(order, &prime.ideal, if is_above_three { exponent } else { 1 })?;
        let shallow = Residues::new(order, &prime.ideal, depth)?;
        let (is_split, valuations) = (splitting == Splitting::Split, [exponent, ramification]);
        let mut group =
            Self { prime, is_split, valuations, deep, shallow, sizes, basis: Vec::new() };
        for (element, threes) in &claim.generators {
            group.basis.push(group.generator(Pair::new(order.ring, element)?, *threes)?);
        }

        if is_above_three {
            let first = u32::from(splitting != Splitting::Ramified);
            group.generates([first, depth, exponent], &claim.standard)?;
        } else {
            let has_full_order = group.basis.iter().all(|it| !group.deep.is_trivial(&it.socle));
            require(Rule::LocalGenerators, group.basis.len() <= 1 && has_full_order)?;
            require(Rule::Count, claim.standard.is_empty())?;
        }
        Ok(group)
    }

    /// L1.
    fn require_unit(&self, element: &Pair<B>) -> Verdict<()> {
        let order = self.deep.order;
        require(Rule::LocalUnit, order.contains(element))?;
        require(Rule::LocalUnit, !self.prime.ideal.contains(&order.norm(element)))
    }

    /// L2 for one generator, of order 3^`threes`. After h cubings, the rest multiply y by 3 each.
    fn generator(&self, element: Pair<B>, threes: u32) -> Verdict<BasisElement<B>> {
        self.require_unit(&element)?;
        let cubings = threes.checked_sub(1).ok_or(Rule::LocalOrder)?;
        let mut socle = self.deep.power(&element, &three_to(cubings.min(self.sizes.height)));
        if let Some(rest @ 1..) = cubings.checked_sub(self.sizes.height) {
            require(Rule::LocalOrder, self.shallow.is_trivial(&socle))?;
            let three = self.deep.order.ring.base.integer(3);
            let factor = power(&three, &rest.into(), three.integer(1), B::times);
            socle.y = socle.y.scalar(factor) * &socle.y;
        }
        require(Rule::LocalOrder, self.deep.is_trivial(&self.deep.power(&socle, &three_to(1))))?;
        Ok(BasisElement { element, socle, third: three_to(cubings), order: three_to(threes) })
    }

    /// L3 above 3: each 1 + b√Δ has a logarithm, for b in the basis of 𝔭^j𝔟 and `first` ≤ j < k.
    fn generates(&self, [first, k, e]: [u32; 3], logarithms: &[cert::Logarithm]) -> Verdict<()> {
        let (order, ring) = (self.deep.order, self.deep.order.ring);
        let count = |end: u32| (Checked(ring.degree()) * index((Checked(end) - first).0)).0;
        require(Rule::Count, [count(k), count(e)].contains(&logarithms.len()))?;

        let (mut level, mut logarithms) = (order.steinitz.ideal.clone(), logarithms.iter());
        for j in 0..k {
            for (b, logarithm) in level.basis.iter().filter(|_| j >= first).zip(&mut logarithms) {
                // √Δ = 2ω − t.
                let standard = Pair { x: &ring.one - &order.t * b, y: ring.integer(2) * b };
                self.logarithm(&standard, logarithm)?;
            }
            level = level.product(&self.prime.ideal)?;
        }
        Ok(())
    }

    /// Deepens the shallow group, until it shows A_𝔭 modulo the powers to 3^(`more` + 1).
    pub fn refine(&mut self, more: u32) -> Verdict<()> {
        let [e, r] = self.valuations;
        if r > 0 {
            self.sizes.height = e.min((self.sizes.height + Checked(r) * more).0);
            self.shallow = Residues::new(self.deep.order, &self.prime.ideal, self.sizes.height)?;
        }
        Ok(())
    }

    /// L4 in the shallow group. Returns the exponents of `element`^m.
    pub fn logarithm(&self, element: &Pair<B>, claim: &cert::Logarithm) -> Verdict<Vec<BigUint>> {
        self.require_unit(element)?;
        let powers = verify_all(paired(&self.basis, claim)?, |(generator, exponent)| {
            let exponent = exponent_below(exponent, &generator.order)?;
            Ok((&generator.element, exponent % three_to(self.sizes.height)))
        })?;
        // With no 3-part, every m-th power is trivial.
        if !self.basis.is_empty() {
            let power = self.shallow.power(element, &self.sizes.cofactor);
            let product = self.shallow.product(&powers);
            require(Rule::Logarithm, self.shallow.same_class(&power, &product))?;
        }
        Ok(powers.into_iter().map(|(_, exponent)| exponent).collect())
    }

    /// L4 for an `element` known to lie in A\[3\]. Returns the exponents of its m-th power on the socle.
    pub fn socle_row(&self, element: &Pair<B>, claim: &cert::Logarithm) -> Verdict<Vec<BigUint>> {
        self.require_unit(element)?;
        let powers = verify_all(paired(&self.basis, claim)?, |(generator, exponent)| {
            let (digit, rest) =
                exponent_below(exponent, &generator.order)?.div_rem(&generator.third);
            require(Rule::Logarithm, rest == BigUint::ZERO)?;
            Ok((&generator.socle, digit))
        })?;
        let power = self.deep.power(element, &(&self.sizes.cofactor % 3u8));
        require(Rule::Logarithm, self.deep.same_class(&power, &self.deep.product(&powers)))?;
        Ok(powers.into_iter().map(|(_, digit)| digit).collect())
    }

    /// S5. For each list of `exponents`, the 3-part of that product of the units of the `relations`.
    pub fn products(
        &self,
        relations: &[Row<B>],
        rho: &Pair<B>,
        exponents: &[Vec<BigUint>],
    ) -> Verdict<Vec<Pair<B>>> {
        require(Rule::Canceller, self.is_split || rho.y.is_zero())?;
        let mut units = Vec::new();
        for (number, Row { gamma, .. }) in relations.iter().enumerate() {
            if !self.basis.is_empty() && exponents.iter().any(|it| it[number] != BigUint::ZERO) {
                units.push((number, self.unit(gamma, rho)?));
            }
        }
        let period = three_to(self.sizes.height);
        let product = |exponents: &Vec<BigUint>| {
            let powers = units.iter().map(|(number, unit)| (unit, &exponents[*number] % &period));
            self.shallow.product(&Vec::from_iter(powers))
        };
        Ok(exponents.iter().map(product).collect())
    }

    /// Whichever of γ²ρ^v and γ²ρ̄^v is a unit, where v is the valuation of N(γ).
    fn unit(&self, gamma: &Pair<B>, rho: &Pair<B>) -> Verdict<Pair<B>> {
        let (order, mut factor) = (self.deep.order, self.deep.order.one());
        for _ in 0..valuation(self.prime, &[order.norm(gamma)])? {
            factor = order.times(&factor, rho);
            let (Pair { x, y }, bottom) = factor.fraction();
            let weight =
                weight_of([&x, &y, &bottom].into_iter().flat_map(|it| it.value.numerator()));
            limit("2²⁰ in the weight of a canceller's power", weight <= 1 << 20)?;
        }
        let (square, factors) = (order.times(gamma, gamma), [order.conjugate(&factor), factor]);
        let mut products = factors.iter().map(|factor| order.times(&square, factor));
        let unit = products.find(|it| self.require_unit(it).is_ok()).ok_or(Rule::Canceller)?;
        Ok(self.shallow.reduce(&unit))
    }
}

/// Verifies that 0 ≤ `claim` < `order`.
pub fn exponent_below(claim: &cert::Integer, order: &BigUint) -> Verdict<BigUint> {
    let exponent = big_integer(claim)?.to_biguint();
    Ok(exponent.filter(|exponent| exponent < order).ok_or(Rule::Logarithm)?)
}

pub fn three_to(exponent: u32) -> BigUint {
    BigUint::from(3u8).pow(exponent)
}

/// The v and m with `number` = 3^v·m and 3 ∤ m.
fn without_threes(number: &BigUint) -> (u32, BigUint) {
    let mut rest = Int::new(number.clone().into());
    (rest.remove(&Int::Word(3)), rest.size())
}
