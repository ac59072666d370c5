//! The numbers of a record as text that the parser reads back.

use crate::algebra::function_field::numbered_text;
use crate::algebra::{Base, fraction_text, polynomial_text, sum_text};
use crate::arithmetic::integer::from_cert;
use crate::limits;
use cubicert_certs as cert;
use dashu_int::{IBig, UBig};

/// Far more terms than a polynomial has in any certificate that `check` accepts.
const MOST_TERMS: usize = 1 << 12;

/// The checker's limit on an integer.
const MOST_BYTES: usize = limits::INTEGER_BYTES;

/// `Z` or `F7[t]`, unless the record names no ring.
pub fn base_name(base: &cert::Base) -> Option<String> {
    match *base {
        cert::Base::Integers => Some("Z".into()),
        cert::Base::Polynomials([p, q, _]) if 2 <= p && p <= q => Some(format!("F{q}[t]")),
        _ => None,
    }
}

/// A polynomial of a certificate, in the letter of its `field`. A file may hold anything, and what
/// is no polynomial gives `None`.
pub fn written(
    field: &cert::Field,
    terms: &[cert::Integer],
    denominator: &cert::Integer,
) -> Option<String> {
    let is_small = terms.len() <= MOST_TERMS
        && terms.iter().chain([denominator]).all(|each| each.bytes().len() <= MOST_BYTES);
    let letter =
        Some(char::from(field.letter)).filter(|letter| is_small && letter.is_ascii_alphabetic())?;
    let denominator = Some(from_cert(denominator)).filter(|value| *value > IBig::ZERO)?;
    // A long list of forms over Z has millions of these.
    if let ([integer], cert::Base::Integers) = (terms, field.base)
        && denominator.is_one()
    {
        return Some(from_cert(integer).to_string());
    }
    base_name(&field.base)?;
    let cert::Base::Polynomials([p, q, _]) = field.base else {
        return Some(polynomial_text(
            &terms.iter().map(from_cert).collect::<Vec<_>>(),
            &denominator,
            letter,
        ));
    };
    let text = |number: IBig| numbered_text(p, q, UBig::try_from(number).ok()?);
    let denominator = text(denominator)?;
    let coefficients =
        terms.iter().map(|term| Some(fraction_text(text(from_cert(term))?, &denominator)));
    Some(sum_text(coefficients.collect::<Option<_>>()?, letter))
}

/// A third of `element`, not always in lowest terms.
pub fn third(base: &cert::Base, element: &cert::Element) -> Option<cert::Element> {
    let cert::Base::Polynomials([p, ..]) = *base else {
        let denominator = (from_cert(&element.denominator) * 3u8).encode();
        return Some(cert::Element { denominator, ..element.clone() });
    };
    // The digits of a polynomial's number in base p are its coordinates over F_p.
    let p = Some(u64::from(p)).filter(|&p| p >= 2)?;
    let inverse = [p + 1, 2 * p + 1].into_iter().find(|multiple| multiple % 3 == 0)? / 3;
    let divided = |term: &cert::Integer| {
        let term = Some(term).filter(|term| term.bytes().len() <= limits::POLYNOMIAL_BYTES)?;
        let mut rest = UBig::try_from(from_cert(term)).ok()?;
        let (mut sum, mut place) = (UBig::ZERO, UBig::ONE);
        while !rest.is_zero() {
            sum += &place * (&rest % p * inverse % p);
            place *= p;
            rest /= p;
        }
        Some(IBig::from(sum).encode())
    };
    let numerator = element.numerator.iter().map(divided).collect::<Option<_>>()?;
    Some(cert::Element { numerator, denominator: element.denominator.clone() })
}
