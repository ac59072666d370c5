//! Quadratic rings S = R + 𝔞ξ, the algebra L = K + Kξ, and lattices in it.

use super::*;

/// The element x + yξ of L.
#[derive(Clone, PartialEq)]
pub struct Pair<B: Base> {
    pub x: Element<B>,
    pub y: Element<B>,
}

/// Elements of L, made one at a time, since together they could be too long to keep.
pub type Pairs<'a, B> = Box<dyn Iterator<Item = Pair<B>> + 'a>;

impl<B: Base> Pair<B> {
    pub fn new(ring: &Ring<B>, claim: &cert::Pair) -> Verdict<Self> {
        let [x, y] = ring.array(claim)?;
        Ok(Self { x, y })
    }

    pub fn scaled(&self, factor: &Element<B>) -> Self {
        Self { x: factor * &self.x, y: factor * &self.y }
    }

    /// A numerator, and a nonzero denominator in the base. Products of numerators need no long gcd.
    pub fn fraction(&self) -> (Self, Element<B>) {
        let bottom = self.x.scalar(self.x.value.denominator().times(self.y.value.denominator()));
        (self.scaled(&bottom), bottom)
    }

    /// `a·first + b·second`.
    pub fn combination([a, b]: &[Element<B>; 2], first: &Self, second: &Self) -> Self {
        Self { x: a * &first.x + b * &second.x, y: a * &first.y + b * &second.y }
    }

    /// `self ∧ other`, as a multiple of 1∧ξ.
    pub fn wedge(&self, other: &Self) -> Element<B> {
        &self.x * &other.y - &self.y * &other.x
    }
}

/// A nondegenerate quadratic ring R + 𝔞ξ, with ξ² = tξ − u.
pub struct Order<'r, B> {
    pub ring: &'r Ring<B>,
    pub steinitz: Steinitz<'r, B>,
    pub t: Element<B>,
    pub u: Element<B>,
    /// Δ = t² − 4u.
    pub disc: Element<B>,
}

impl<'r, B: Base> Order<'r, B> {
    pub fn new(ring: &'r Ring<B>, ideal: &cert::Steinitz, law: &cert::Law) -> Verdict<Self> {
        let steinitz = Steinitz::new(ring, ideal)?;
        Self::with_law(steinitz, ring.element(&law.trace)?, ring.element(&law.norm)?)
    }

    pub fn with_law(steinitz: Steinitz<'r, B>, t: Element<B>, u: Element<B>) -> Verdict<Self> {
        require(Rule::Law, steinitz.holds(&[(&t, -1), (&u, -2)]))?;
        let disc = &t * &t - steinitz.ring.integer(4) * &u;
        require(Rule::Nondegenerate, !disc.is_zero())?;
        Ok(Self { ring: steinitz.ring, steinitz, t, u, disc })
    }

    pub fn one(&self) -> Pair<B> {
        Pair { x: self.ring.integer(1), y: self.ring.integer(0) }
    }

    pub fn xi(&self) -> Pair<B> {
        Pair { x: self.ring.integer(0), y: self.ring.integer(1) }
    }

    /// Disc S = Δ𝔞².
    pub fn disc_ideal(&self) -> Verdict<Ideal<B>> {
        let ideal = &self.steinitz.ideal;
        ideal.product(ideal)?.times(slice::from_ref(&self.disc))
    }

    /// Whether `group` has a matrix of determinant −1, and so joins each orbit to its conjugate.
    pub fn conjugates_under(&self, group: Group) -> bool {
        group == Group::General || self.ring.integer(2).is_zero()
    }

    pub fn contains(&self, a: &Pair<B>) -> bool {
        self.steinitz.holds(&[(&a.x, 0), (&a.y, 1)])
    }

    pub fn times(&self, a: &Pair<B>, b: &Pair<B>) -> Pair<B> {
        let top = &a.y * &b.y;
        Pair { x: &a.x * &b.x - &self.u * &top, y: &a.x * &b.y + &a.y * &b.x + &self.t * &top }
    }

    pub fn conjugate(&self, a: &Pair<B>) -> Pair<B> {
        Pair { x: &a.x + &self.t * &a.y, y: a.y.negated() }
    }

    pub fn trace(&self, a: &Pair<B>) -> Element<B> {
        &a.x + &a.x + &self.t * &a.y
    }

    pub fn norm(&self, a: &Pair<B>) -> Element<B> {
        (&a.x + &self.t * &a.y) * &a.x + &self.u * &a.y * &a.y
    }

    /// The map from b to Tr(a·b̄), the polar form of the norm.
    pub fn pairing(&self, a: &Pair<B>) -> impl Fn(&Pair<B>) -> Element<B> + use<B> {
        let (with_one, with_xi) = (self.trace(a), &self.t * &a.x + &self.u * (&a.y + &a.y));
        move |b| &with_one * &b.x + &with_xi * &b.y
    }

    /// A generator of the group of κ in L with κ³ = N(κ) = 1, or `None` if that group is trivial.
    pub fn rotation(&self, claim: &cert::Rotation) -> Verdict<Option<Pair<B>>> {
        match claim {
            cert::Rotation::Present(claim) => {
                let zeta = Pair::new(self.ring, claim)?;
                require(Rule::Rotation, self.trace(&zeta) == self.ring.integer(-1))?;
                require(Rule::Rotation, self.norm(&zeta) == self.ring.one)?;
                Ok(Some(zeta))
            }
            cert::Rotation::Absent(claim) => {
                let place = Place::new(self.ring, claim)?;
                let cyclotomic = place.splits(&self.ring.integer(-1), &self.ring.one)?;
                require(Rule::Rotation, place.splits(&self.t, &self.u)? != cyclotomic)?;
                Ok(None)
            }
        }
    }

    /// A basis of Rα + 𝔟β over the base.
    pub fn basis(&self, alpha: Pair<B>, ideal: &'r Ideal<B>, beta: Pair<B>) -> Pairs<'r, B> {
        let first = self.ring.integers.basis.iter().map(move |a| alpha.scaled(a));
        Box::new(first.chain(ideal.basis.iter().map(move |b| beta.scaled(b))))
    }

    /// The span of `elements` over the base. A rank below 2n breaks the `rule`.
    pub fn span(&self, rule: Rule, elements: impl Iterator<Item = Pair<B>>) -> Verdict<Lattice<B>> {
        Lattice::span(rule, (2 * Checked(self.ring.degree())).0, elements.map(|a| self.vector(&a)))
    }

    /// The n coefficients of x and then those of y, over one denominator.
    fn vector(&self, Pair { x, y }: &Pair<B>) -> Polynomial<B> {
        let (first, second) = (x.value.denominator(), y.value.denominator());
        let mut terms = x.value.scaled_numerator(second, self.ring.degree());
        terms.extend(y.value.scaled_numerator(first, 0));
        Polynomial::new(terms, first.times(second))
    }

    /// Verifies that the elements of `claim` generate the span of `basis` over S, and returns them.
    pub fn generated(&self, claim: &[cert::Pair], basis: Pairs<B>) -> Verdict<Vec<Pair<B>>> {
        let generators = verify_all(claim, |generator| Pair::new(self.ring, generator))?;
        let (ideal, xi) = (&self.steinitz.ideal, self.xi());
        let multiples = |a: &Pair<B>| self.basis(a.clone(), ideal, self.times(a, &xi));
        let generated = self.span(Rule::Generators, generators.iter().flat_map(multiples))?;
        require(Rule::Generators, generated == self.span(Rule::Generators, basis)?)?;
        Ok(generators)
    }

    /// Verifies that ξ ↦ `claim` is an isomorphism onto `target`, and returns that image.
    pub fn isomorphism(&self, target: &Self, claim: &cert::Pair) -> Verdict<Pair<B>> {
        let image = Pair::new(self.ring, claim)?;
        require(Rule::Isomorphism, target.trace(&image) == self.t)?;
        require(Rule::Isomorphism, target.norm(&image) == self.u)?;
        let onto = self.steinitz.ideal.times(slice::from_ref(&image.y))?;
        require(Rule::Isomorphism, onto == target.steinitz.ideal)?;
        Ok(image)
    }
}
