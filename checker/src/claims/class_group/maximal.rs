//! The maximal order O of L, and how primes of R split in it.
//! See `spec/conductor.md`.

use super::*;

/// The integral closure O = R + 𝔟ω of R in L, and its relation to S = R + 𝔣O.
pub struct MaximalOrder<'r, B> {
    /// O, with elements on the basis (1, ω).
    pub order: Order<'r, B>,
    /// Disc O = Δ𝔟².
    pub disc: Ideal<B>,
    pub conductor: Ideal<B>,
    /// The factorization of 𝔣.
    pub conductor_factors: Vec<(&'r PrimeIdeal<B>, u32)>,
    /// The primes of the base that divide 𝐍(Disc S).
    pub disc_primes: Vec<B>,
    /// The first component of ξ, if L = K × K.
    pub root: Option<Element<B>>,
    /// ξ − ω.
    shift: Element<B>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Splitting {
    Split,
    Inert,
    Ramified,
}

impl<'r, B: Base> MaximalOrder<'r, B> {
    /// M1 and M2.
    pub fn new(suborder: &Order<'r, B>, claim: &cert::MaximalOrder) -> Verdict<Self> {
        let mut maximal = Self::overorder(suborder, claim)?;
        let doubtful = maximal.factor(&claim.disc_factors)?;
        for (prime, uniformizer) in paired(&doubtful, &claim.uniformizers)? {
            let uniformizer = Pair::new(suborder.ring, uniformizer)?;
            require(Rule::Maximal, maximal.order.contains(&uniformizer))?;
            let norm = maximal.order.norm(&uniformizer);
            require(Rule::NonzeroIdeal, !norm.is_zero())?;
            require(Rule::Maximal, prime.ideal.contains(&norm) && !prime.square.contains(&norm))?;
        }
        Ok(maximal)
    }

    /// M1: a ring O with S = R + 𝔣O. It is not yet known to be maximal, and 𝔣 is not yet factored.
    fn overorder(suborder: &Order<'r, B>, claim: &cert::MaximalOrder) -> Verdict<Self> {
        let ring = suborder.ring;
        let steinitz = Steinitz::new(ring, &claim.steinitz)?;
        let shift = ring.element(&claim.shift)?;
        let conductor = ring.ideal(ring.elements(&claim.conductor)?)?;
        require(Rule::Conductor, ring.integers.divides(&conductor.basis))?;
        require(Rule::Conductor, steinitz.ideal.product(&conductor)? == suborder.steinitz.ideal)?;
        require(Rule::Conductor, suborder.steinitz.holds(&[(&shift, -1)]))?;

        let omega = Pair { x: shift.negated(), y: ring.integer(1) };
        let (trace, norm) = (suborder.trace(&omega), suborder.norm(&omega));
        let order = Order::with_law(steinitz, trace, norm)?;
        let disc = order.disc_ideal()?;
        let (conductor_factors, disc_primes, root) = Default::default();
        Ok(Self { order, disc, conductor, conductor_factors, disc_primes, root, shift })
    }

    /// Factors 𝐍(Disc S) = 𝐍(Disc O)·𝐍(𝔣)², and through it 𝔣. Returns the primes of R whose squares
    /// divide Disc O.
    fn factor(&mut self, primes: &[cert::Prime]) -> Verdict<Vec<&'r PrimeIdeal<B>>> {
        let (ring, mut doubtful) = (self.order.ring, Vec::new());
        let index = ring.norm(&self.conductor);
        let factors = ring.norm(&self.disc).times(&index).times(&index).factors(primes)?;
        for (below, _) in factors.iter().filter(|(_, exponent)| *exponent > 1) {
            for prime in ring.primes_above(below)? {
                let exponent = valuation(prime, &self.conductor.basis)?;
                if exponent > 0 {
                    self.conductor_factors.push((prime, exponent));
                }
                if prime.square.divides(&self.disc.basis) {
                    doubtful.push(prime);
                }
            }
        }
        self.disc_primes = factors.into_iter().map(|(below, _)| below).collect();
        Ok(doubtful)
    }

    /// The discriminant of O over the base.
    pub fn absolute_disc(&self) -> B {
        let ring = self.order.ring;
        ring.disc.times(&ring.disc).times(&ring.norm(&self.disc))
    }

    /// Rewrites an element from the basis (1, ξ) to the basis (1, ω).
    pub fn rebase(&self, element: &Pair<B>) -> Pair<B> {
        Pair { x: &element.x + &element.y * &self.shift, y: element.y.clone() }
    }

    /// The inverse of [`Self::rebase`].
    pub fn on_xi(&self, element: &Pair<B>) -> Pair<B> {
        Pair { x: &element.x - &element.y * &self.shift, y: element.y.clone() }
    }

    /// Unless 𝔭 ramifies, some bω has a discriminant outside it, and generates O/𝔭O. Then 𝔭 splits
    /// exactly when the polynomial of bω has a root modulo 𝔭. If 𝐍𝔭 is odd, Euler's criterion tells
    /// that, and in any case it is so when the 𝐍𝔭-th power map fixes bω.
    pub fn splitting(&self, prime: &PrimeIdeal<B>) -> Verdict<Splitting> {
        let (ideal, Order { steinitz, t, u, disc, .. }) = (&prime.ideal, &self.order);
        let b = steinitz.ideal.basis.iter().find(|&b| !ideal.contains(&(b * b * disc)));
        let Some(b) = b else { return Ok(Splitting::Ramified) };
        let splits = if prime.norm == prime.below.size() {
            let (trace, norm) = (ideal.reduce(&(b * t)), ideal.reduce(&(b * b * u)));
            Place::of_base(&prime.below).splits(&trace, &norm)?
        } else if prime.norm.bit(0) {
            ideal.power_of(&(b * b * disc), &(&prime.norm / 2u8)).is_one()
        } else {
            let residues = Residues::new(&self.order, ideal, 1)?;
            let generator = residues.reduce(&self.order.xi().scaled(b));
            residues.power(&generator, &prime.norm) == generator
        };
        Ok(if splits { Splitting::Split } else { Splitting::Inert })
    }
}

/// The exponent of 𝔭 in the nonzero integral ideal that `generators` generate.
pub fn valuation<B: Base>(prime: &PrimeIdeal<B>, generators: &[Element<B>]) -> Verdict<u32> {
    require(Rule::NonzeroIdeal, !generators.iter().all(Element::is_zero))?;
    if !prime.square.divides(generators) {
        return Ok(prime.ideal.divides(generators).into());
    }
    // `power` is 𝔭^`exponent`, and divides the ideal. Each power that does becomes a stride by
    // which to go on, and a stride that goes too far is dropped, down to 𝔭 itself.
    let (mut exponent, mut power) = (Checked(2u32), prime.square.clone());
    let mut strides = vec![(Checked(1), prime.ideal.generators.clone())];
    while let Some((length, stride)) = strides.last() {
        let next = power.times(stride)?;
        if next.divides(generators) {
            (exponent, power) = (exponent + *length, next);
            strides.push((exponent, power.basis.clone()));
        } else {
            strides.pop();
        }
    }
    Ok(exponent.0)
}
