//! Embeddings of K and L in ℓ-adic fields. They tell quadratic algebras apart, and cubes from
//! other elements.

use super::*;

/// A simple root of f modulo ℓ. By Hensel's lemma it embeds K in the completion at ℓ.
pub struct Place<B> {
    prime: B,
    root: B,
}

impl<B: Base> Place<B> {
    pub fn new(ring: &Ring<B>, claim: &cert::Place) -> Verdict<Self> {
        let prime = ring.base.prime(&cert::Prime { value: claim.prime.clone(), chain: vec![] })?;
        let (root, f) = (ring.base.decode(&claim.root)?, &ring.one.field.polynomial);
        require(Rule::Place, root.modulo(&prime) == root)?;
        require(Rule::Place, f.numerator_at(&root).modulo(&prime).is_zero())?;
        require(Rule::Place, !f.derivative().numerator_at(&root).modulo(&prime).is_zero())?;
        Ok(Self { prime, root })
    }

    /// The residue map at a prime of the base, for elements of the base.
    pub fn of_base(prime: &B) -> Self {
        Self { prime: prime.clone(), root: prime.integer(0) }
    }

    /// The residue of `element`, whose denominator must be prime to ℓ.
    fn residue(&self, element: &Element<B>) -> Verdict<B> {
        let inverse = self.inverse(element.value.denominator())?;
        Ok(element.value.numerator_at(&self.root).times(&inverse).modulo(&self.prime))
    }

    /// The inverse modulo ℓ, by Fermat's little theorem.
    fn inverse(&self, unit: &B) -> Verdict<B> {
        if unit.is_one() {
            return Ok(unit.clone());
        }
        let residue = unit.modulo(&self.prime);
        require(Rule::Residue, !residue.is_zero())?;
        Ok(residue.power_modulo(&(self.prime.size() - 2u8), &self.prime))
    }

    /// Whether X² − tX + u has a root here. Its discriminant must be a unit.
    pub fn splits(&self, t: &Element<B>, u: &Element<B>) -> Verdict<bool> {
        let (t, u) = (self.residue(t)?, self.residue(u)?);
        let disc = t.times(&t).minus(&u.times(&u.integer(4))).modulo(&self.prime);
        require(Rule::Residue, !disc.is_zero())?;
        if self.prime.size().is_odd() {
            // Euler's criterion.
            return Ok(disc.power_modulo(&(self.prime.size() / 2u8), &self.prime).is_one());
        }
        // In characteristic 2 the discriminant is t², and there is a root if u/t² has trace 0.
        Ok(self.trace(&u.times(&self.inverse(&disc)?)).is_zero())
    }

    /// The trace a + a² + a⁴ + … down to F₂, in a residue field of 2^k elements. It has k terms.
    fn trace(&self, a: &B) -> B {
        let k = self.prime.size().trailing_zeros().unwrap_or(0);
        (0..k).fold(a.integer(0), |sum, _| sum.times(&sum).plus(a).modulo(&self.prime))
    }

    /// Whether the `cubic` aX³ + bX²Y + cXY² + dY³ has a root at this place of a number field. Its
    /// discriminant `disc` must be a unit, and so must 2.
    pub fn has_root(&self, cubic: &[Element<B>; 4], disc: &Element<B>) -> Verdict<bool> {
        require(Rule::Residue, self.prime.size().is_odd() && !self.residue(disc)?.is_zero())?;
        limit("32 bits in the place of a cubic ring", self.prime.size().bits() <= 32)?;
        let terms = verify_all(cubic.iter().rev(), |term| Ok(narrow(self.residue(term)?.size())))?;
        Ok(terms[3] == 0 || !Modulus(narrow(self.prime.size())).is_rootless(&terms))
    }
}

/// A homomorphism from L^× to F₃, known on the elements that are units at one place.
pub struct Character<B> {
    place: Place<B>,
    xi: B,
}

impl<B: Base> Character<B> {
    pub fn new(order: &Order<B>, claim: &cert::Character) -> Verdict<Self> {
        let place = Place::new(order.ring, &claim.place)?;
        let xi = place.prime.decode(&claim.xi)?;
        let (t, u) = (place.residue(&order.t)?, place.residue(&order.u)?);
        require(Rule::Character, place.prime.size() % 3u8 == 1u8.into())?;
        require(Rule::Character, xi.modulo(&place.prime) == xi)?;
        require(Rule::Character, xi.minus(&t).times(&xi).plus(&u).modulo(&place.prime).is_zero())?;
        require(Rule::Character, !place.residue(&order.disc)?.is_zero())?;
        Ok(Self { place, xi })
    }

    /// The value 0, 1 or 2. The smaller primitive cube root of 1 modulo ℓ stands for 1.
    pub fn value(&self, element: &Pair<B>) -> Verdict<u8> {
        let (x, y) = (self.place.residue(&element.x)?, self.place.residue(&element.y)?);
        let (residue, prime) = (x.plus(&y.times(&self.xi)), &self.place.prime);
        let symbol = residue.power_modulo(&(prime.size() / 3u8), prime);
        require(Rule::Residue, !symbol.is_zero())?;
        let square = symbol.times(&symbol).modulo(prime);
        Ok(match symbol.cmp(&square) {
            Ordering::Equal => 0,
            Ordering::Less => 1,
            Ordering::Greater => 2,
        })
    }
}
