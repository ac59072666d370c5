//! Reading an ideal's generators, as the usual systems print them.

use super::expression::Parser;
use super::field::Field;
use super::passage::Passage;
use super::scope::is_over_integers;
use super::token::BASIS;
use crate::algebra::{Base, Element, Order, Pair, Ring, Steinitz};
use crate::error::{Result, refuse};
use crate::limits;
use std::sync::OnceLock;

/// A nonzero fractional ideal, named by its generators.
pub fn ideal<B: Base>(ring: &Ring<B>, text: &str) -> Result<Steinitz<B>> {
    let (passage, norm) = without_remarks(Passage::new(text));
    let (passage, parent) = generators(passage);
    let (passage, factor) = without_factor(ring, passage)?;
    if let Some(parent) = parent
        && Field::read(&ring.below(), parent)?.polynomial != ring.polynomial
    {
        refuse!("it is an ideal of another field, {:.80}", parent.text);
    }
    let mut generators = Parser::new(ring, passage, 0)?.elements()?;
    let is_scalar = |a: &Element<B>| a.terms[1..].iter().all(B::is_zero);
    let could_be_coordinates = generators.len() == ring.degree()
        && generators.iter().all(is_scalar)
        && !passage.text.contains("Mod");
    if passage.text.starts_with('[') && ring.degree() > 1 && could_be_coordinates {
        refuse!("if these are generators, put them in round brackets. Otherwise {BASIS}");
    }
    if has_thousands(passage.text) {
        refuse!(
            "{:.40} may be one number or several; leave out the commas, or put generators in brackets",
            passage.text
        );
    }
    generators.retain(|generator| !generator.is_zero());
    if generators.is_empty() {
        refuse!("this is the zero ideal; give a nonzero generator");
    }
    if let Some(norm) = norm.and_then(|norm| super::element(ring, norm.text).ok())
        && let (top, bottom) = ring.ideal(&generators).covolume()
        && norm != ring.scalar(top).divided(&bottom)
    {
        refuse!(
            "its generators do not have the norm {} in this field; check --field",
            ring.text(&norm)
        );
    }
    Ok(Steinitz::named(ring, generators.iter().map(|each| ring.times(each, &factor)).collect()))
}

/// Oscar's ideal without the lines that it prints after the generators, and the norm among them.
fn without_remarks(passage: Passage) -> (Passage, Option<Passage>) {
    let marks = ["Norm:", "Minimum:", "principal generator", "two normal wrt", "basis_matrix"];
    let Some(start) = marks.iter().filter_map(|mark| passage.text.find(mark)).min() else {
        return (passage, None);
    };
    let (generators, remarks) = passage.split_at(start);
    let norm = remarks.split("Norm:").map(|(_, rest)| {
        rest.split_at(rest.text.find(char::is_whitespace).unwrap_or(rest.text.len())).0
    });
    (generators, norm)
}

/// The generators and the factor in `<2, y + 1>//2`, `(2, y + 1)/2` or `1//2 * <2, y + 1>`.
fn without_factor<'a, B: Base>(
    ring: &Ring<B>,
    passage: Passage<'a>,
) -> Result<(Passage<'a>, Element<B>)> {
    if let Some(at) = passage.text.find('<').filter(|&at| at > 0)
        && let (before, generators) = passage.split_at(at)
        && let Some(factor) = before.strip_suffix("*")
    {
        return Ok((generators, nonzero(ring, factor)?));
    }
    if let Some(at) = passage.text.rfind(['>', ')', '⟩'])
        && let (generators, after) =
            passage.split_at(at + passage.text[at..].chars().next().map_or(0, char::len_utf8))
        && let Some(divisor) = after.strip_prefix("//").or(after.strip_prefix("/"))
        && generators.text.starts_with(['<', '(', '⟨'])
        && Parser::new(ring, generators, 0)?.is_one_list()
        && divisor.text.bytes().all(|byte| byte.is_ascii_digit())
    {
        return Ok((generators, ring.inverse(&nonzero(ring, divisor)?)));
    }
    Ok((passage, ring.one()))
}

fn nonzero<B: Base>(ring: &Ring<B>, text: Passage) -> Result<Element<B>> {
    let value = super::element(ring, text.text)?;
    if value.is_zero() {
        refuse!("an ideal cannot be multiplied or divided by 0");
    }
    Ok(value)
}

/// A list of elements of L, as polynomials in a `letter` that stands for `root`. The first text
/// that has such a letter fixes it.
pub fn pairs<B: Base>(
    order: &Order<B>,
    root: &Pair<B>,
    letter: &OnceLock<String>,
    text: &str,
) -> Result<Vec<Pair<B>>> {
    let ring = &*order.ring;
    let mut parser = Parser::new(ring, generators(Passage::new(text)).0, 1)?;
    let has_a_meaning =
        |name: &&String| matches!(name.as_str(), "i" | "I") || name.starts_with("zeta");
    if let Some(name) = parser.scope.variables.first().filter(has_a_meaning) {
        refuse!("{name:.40} is not the field's letter; write the generator of L over K as x");
    }
    if parser.scope.variables.first().is_some_and(|name| name == "xi") && *root != order.xi() {
        refuse!(
            "the letter in an element of L would not stand for the ξ of the output here; write x for √Δ, √D or the root of your polynomial, or name the ring by --poly with the polynomial of ξ"
        );
    }
    if let Some(name) = parser.scope.variables.first()
        && let earlier = letter.get_or_init(|| name.clone())
        && earlier != name
    {
        refuse!(
            "both {earlier:.40} and {name:.40} would stand for the generator of L over K; use one letter for it, and the field's letter for the generator of K"
        );
    }
    parser.scope.relation = Some([order.trace(root), order.norm(root)]);
    parser.list()?.iter().map(|polynomial| value_at(order, root, polynomial.terms(ring))).collect()
}

/// The value of a polynomial at `root`. Its powers may grow past what any certificate holds.
fn value_at<B: Base>(order: &Order<B>, root: &Pair<B>, terms: Vec<Element<B>>) -> Result<Pair<B>> {
    let ring = &order.ring;
    let most_bytes = match is_over_integers(&ring.base) {
        true => limits::INTEGER_BYTES,
        false => limits::POLYNOMIAL_BYTES,
    };
    let is_too_long = |a: &Element<B>| {
        a.terms.iter().chain([&a.denominator]).any(|it| it.bits() / 8 > most_bytes)
    };
    let mut value = order.scalar(ring.zero());
    for term in terms.into_iter().rev() {
        value = order.times(&value, root).plus(&order.scalar(term));
        if is_too_long(&value.x) || is_too_long(&value.y) {
            refuse!(
                "a coefficient of this element passes {most_bytes} bytes, the limit of `check`"
            );
        }
    }
    Ok(value)
}

/// The generators without a system's words around them, and the field if Sage names it.
fn generators(passage: Passage) -> (Passage, Option<Passage>) {
    let words = ["Fractional ideal", "Principal ideal", "Ideal"];
    let Some(rest) = words.iter().find_map(|prefix| passage.strip_prefix(prefix)) else {
        return (passage, None);
    };
    let magma = rest.strip_prefix("<").and_then(|rest| rest.strip_suffix(">")?.split("|"));
    match (magma, rest.split(" of ")) {
        (Some((_, generators)), _) => (generators, None),
        (_, Some((generators, parent))) => (generators, Some(parent)),
        _ => (rest, None),
    }
}

/// Whether the text looks like 1,234,567.
fn has_thousands(text: &str) -> bool {
    let is_group = |group: &str| group.len() == 3 && group.bytes().all(|b| b.is_ascii_digit());
    text.split_once(',').is_some_and(|(first, rest)| {
        first.len() <= 3 && first.parse::<u16>().is_ok() && rest.split(',').all(is_group)
    })
}
