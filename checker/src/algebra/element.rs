//! The field K = Frac(base)\[y\]/(f), and its elements.

use super::*;
use std::borrow::Borrow;

/// An irreducible polynomial f, and the name of its root.
#[derive(Clone, PartialEq, Eq)]
pub struct Field<B> {
    pub polynomial: Polynomial<B>,
    pub letter: char,
}

/// An element of K: a polynomial of degree below that of f.
#[derive(Clone, PartialEq, Eq)]
pub struct Element<B> {
    pub field: Arc<Field<B>>,
    pub value: Polynomial<B>,
}

impl<B: Base> Element<B> {
    /// Verifies that `claim` defines a field over the ring of `base`, and returns its 1.
    pub fn one_of(base: &B, claim: &cert::Field) -> Verdict<Self> {
        limit("degree 24", claim.polynomial.len() <= 25)?;
        let degree = claim.polynomial.len().saturating_sub(1);
        let terms = verify_all(&claim.polynomial, |term| base.decode(term))?;
        let polynomial = Polynomial::new(terms, base.integer(1));
        require(Rule::Polynomial, degree > 0 && polynomial.degree() == degree)?;
        require(Rule::Polynomial, claim.letter.is_ascii_lowercase())?;
        irreducible(base, &polynomial, &claim.prime_value)?;
        let field = Arc::new(Field { polynomial, letter: claim.letter.into() });
        Ok(Self { field, value: Polynomial::new(vec![base.integer(1)], base.integer(1)) })
    }

    /// Verifies that `claim` is an element of the same field, reduced and in lowest terms.
    pub fn decode(&self, claim: &cert::Element) -> Verdict<Self> {
        let (base, degree) = (self.value.denominator(), self.field.polynomial.degree());
        require(Rule::LowestTerms, claim.numerator.len() <= degree)?;
        let numerator = verify_all(&claim.numerator, |term| base.decode(term))?;
        let denominator = base.decode(&claim.denominator)?;
        require(Rule::LowestTerms, !denominator.is_zero())?;
        // To cancel a factor or a unit would change the denominator.
        let value = Polynomial::new(numerator, denominator.clone());
        require(Rule::LowestTerms, value.numerator().len() == claim.numerator.len())?;
        require(Rule::LowestTerms, *value.denominator() == denominator)?;
        Ok(self.with(value))
    }

    /// The element of the same field with this `value`, which must already be reduced.
    pub fn with(&self, value: Polynomial<B>) -> Self {
        Self { field: Arc::clone(&self.field), value }
    }

    /// The element `value` of the base, in the same field.
    pub fn scalar(&self, value: B) -> Self {
        self.with(Polynomial::new(vec![value], self.value.denominator().integer(1)))
    }

    pub fn is_zero(&self) -> bool {
        self.value.numerator().is_empty()
    }

    pub fn is_one(&self) -> bool {
        self.value.numerator() == slice::from_ref(self.value.denominator())
    }

    pub fn negated(&self) -> Self {
        self.scalar(self.value.denominator().integer(0)) - self
    }

    pub fn cube(&self) -> Self {
        self * self * self
    }
}

/// Verifies that f(m) = ±dP with P prime, and that every root of f is farther than |d| from m.
fn irreducible<B: Base>(base: &B, f: &Polynomial<B>, claim: &cert::PrimeValue) -> Verdict<()> {
    let point = base.decode(&claim.point)?;
    let cofactor = base.decode(&claim.cofactor)?;
    let value = f.numerator_at(&point);
    let product = cofactor.times(&base.prime(&claim.prime)?);
    require(Rule::Irreducible, value.times(&value.normalizer()) == product)?;
    require(Rule::Irreducible, point.size() > cofactor.size())?;

    // On the circle of radius ρ, the leading term outweighs all the others together.
    let rho = point.size() - cofactor.size();
    let mut sizes = f.numerator().iter().zip(0..).map(|(a, i)| a.size() * rho.pow(i));
    let lower = sizes.by_ref().take(f.degree()).fold(BigUint::ZERO, |sum, size| sum + size);
    require(Rule::Irreducible, sizes.next().is_some_and(|leading| leading > lower))
}

impl<B: Base> fmt::Display for Element<B> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.value.text(self.field.letter))
    }
}

/// Defines an operator for every mix of elements and references to them. A first operand that is
/// given away lends its memory to the result.
macro_rules! operator {
    ($trait:ident, $method:ident, $value:expr) => {
        impl<B: Base, Other: Borrow<Element<B>>> ops::$trait<Other> for &Element<B> {
            type Output = Element<B>;
            fn $method(self, other: Other) -> Element<B> {
                self.with($value(Cow::Borrowed(&self.value), other.borrow()))
            }
        }

        impl<B: Base, Other: Borrow<Element<B>>> ops::$trait<Other> for Element<B> {
            type Output = Element<B>;
            fn $method(self, other: Other) -> Element<B> {
                Element { value: $value(Cow::Owned(self.value), other.borrow()), ..self }
            }
        }
    };
}

type Operand<'a, B> = Cow<'a, Polynomial<B>>;

operator!(Add, add, |a: Operand<B>, b: &Element<B>| a.into_owned().combine(&b.value, B::plus));
operator!(Sub, sub, |a: Operand<B>, b: &Element<B>| a.into_owned().combine(&b.value, B::minus));
operator!(Mul, mul, |a: Operand<B>, b: &Element<B>| a.times_modulo(&b.value, &b.field.polynomial));
