//! Decoding elements, and computing with them. What would take long to work with is not decoded.

use crate::algebra::function_field::{Poly, one_of_base};
use crate::algebra::{Base, Pair, Vector, polynomial_text, times_modulo};
use crate::arithmetic::integer::from_cert;
use crate::claims::Decode;
use crate::limits;
use cubicert_certs as cert;
use dashu_int::IBig;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// Each field of constants keeps its tables in memory, and a file may name any number of them. So
/// only so many are built that have more than a few elements.
const MOST_LARGE_FIELDS: usize = 64;
const FEW_CONSTANTS: u32 = 1 << 12;

pub struct Decoder<B> {
    one: B,
    /// The most bytes in an integer when K has degree 1.
    most_bytes: usize,
    decode: fn(&B, IBig) -> Option<B>,
}

impl Decoder<IBig> {
    pub const INTEGERS: Self = Self { one: IBig::ONE, most_bytes: 1 << 16, decode: IBig::decode };
}

impl<B: Base> Decoder<B> {
    fn integer(&self, degree: usize, integer: &cert::Integer) -> Option<B> {
        let is_small = integer.bytes().len() <= (self.most_bytes / degree.pow(3)).max(128);
        (self.decode)(&self.one, is_small.then(|| from_cert(integer))?)
    }

    fn fraction(
        &self,
        degree: usize,
        terms: &[cert::Integer],
        under: &cert::Integer,
    ) -> Option<Vector<B>> {
        let under = self.integer(degree, under).filter(|under| !under.is_zero())?;
        let terms = terms.iter().map(|term| self.integer(degree, term)).collect::<Option<_>>()?;
        Some(Vector::new(terms, under))
    }

    /// The coordinates of `element` on the powers of the field's letter.
    pub fn element(&self, degree: usize, element: &cert::Element) -> Option<Vector<B>> {
        let terms = Some(&element.numerator).filter(|terms| terms.len() <= degree)?;
        let mut vector = self.fraction(degree, terms, &element.denominator)?;
        vector.terms.resize(degree, B::zero());
        Some(vector)
    }

    /// The field's polynomial, made primitive.
    pub fn polynomial(&self, field: &cert::Field) -> Option<Vec<B>> {
        let terms = Some(&field.polynomial).filter(|terms| (2..=25).contains(&terms.len()))?;
        Some(self.fraction(terms.len() + 2, terms, terms.last()?)?.terms.into_vec())
    }

    /// The field K of this record.
    pub fn field(self, field: &cert::Field) -> Option<Powers<B>> {
        let polynomial = self.polynomial(field)?;
        let letter = Some(field.letter.into()).filter(char::is_ascii_lowercase)?;
        Some(Powers { decoder: self, polynomial, letter })
    }
}

impl Decoder<Poly> {
    /// For the polynomials of `base` that have up to a thousand terms.
    pub fn polynomials(base: cert::Base) -> Option<Self> {
        let cert::Base::Polynomials([_, q @ 2..=limits::BASE_BOUND, _]) = base else { return None };
        let one = has_room_for(q).then(|| one_of_base(q.into()).ok())??;
        let most_bytes = 512.max(128 * (q.ilog2() as usize + 1));
        (one.encode_base() == base).then_some(Self { one, most_bytes, decode: Poly::decode })
    }
}

/// Whether the tables of the field of `q` elements may be built.
fn has_room_for(q: u32) -> bool {
    static LARGE: Mutex<BTreeSet<u32>> = Mutex::new(BTreeSet::new());
    let mut large = LARGE.lock().unwrap_or_else(PoisonError::into_inner);
    if q > FEW_CONSTANTS && large.len() < MOST_LARGE_FIELDS {
        large.insert(q);
    }
    q <= FEW_CONSTANTS || large.contains(&q)
}

/// Arithmetic in K, on the powers of its letter. It is safe whatever the field's polynomial is.
pub struct Powers<B> {
    decoder: Decoder<B>,
    pub polynomial: Vec<B>,
    letter: char,
}

impl<B: Base> Powers<B> {
    pub fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    pub fn element(&self, element: &cert::Element) -> Option<Vector<B>> {
        self.decoder.element(self.degree(), element)
    }

    pub fn elements(&self, elements: &[cert::Element]) -> Option<Vec<Vector<B>>> {
        elements.iter().map(|each| self.element(each)).collect()
    }

    pub fn pair(&self, [x, y]: &cert::Pair) -> Option<Pair<B>> {
        Some(Pair { x: self.element(x)?, y: self.element(y)? })
    }

    /// The element of the base that a certificate writes as `number`.
    pub fn numbered(&self, number: u32) -> Option<B> {
        (self.decoder.decode)(&self.decoder.one, number.into())
    }

    pub fn scalar(&self, value: B) -> Vector<B> {
        Vector::single(self.degree(), 0, value)
    }

    pub fn integer(&self, value: i64) -> Vector<B> {
        self.scalar(self.decoder.one.integer(&value.into()))
    }

    pub fn times(&self, a: &Vector<B>, b: &Vector<B>) -> Vector<B> {
        times_modulo(a, b, &self.polynomial)
    }

    pub fn text(&self, element: &Vector<B>) -> String {
        polynomial_text(&element.terms, &element.denominator, self.letter)
    }

    /// t² − 4u.
    pub fn disc(&self, t: &Vector<B>, u: &Vector<B>) -> Vector<B> {
        self.times(t, t) - self.times(&self.integer(4), u)
    }

    /// The trace and the norm of ω = ξ − `shift`, and that shift.
    pub fn omega(&self, claim: &cert::ClassGroup) -> Option<[Vector<B>; 3]> {
        let (t, u) = (self.element(&claim.law.trace)?, self.element(&claim.law.norm)?);
        let shift = self.element(&claim.maximal.shift)?;
        let rest = t - &shift;
        Some([&rest - &shift, u - self.times(&rest, &shift), shift])
    }

    fn disc_text(&self, law: &cert::Law) -> Option<String> {
        Some(self.text(&self.disc(&self.element(&law.trace)?, &self.element(&law.norm)?)))
    }
}

/// Δ, as text.
pub fn disc(field: &cert::Field, law: &cert::Law) -> Option<String> {
    match field.base {
        cert::Base::Integers => Decoder::INTEGERS.field(field)?.disc_text(law),
        cert::Base::Polynomials([_, 0..=FEW_CONSTANTS, _]) => {
            let decoder = Decoder { most_bytes: 512, ..Decoder::polynomials(field.base)? };
            decoder.field(field)?.disc_text(law)
        }
        _ => None,
    }
}
