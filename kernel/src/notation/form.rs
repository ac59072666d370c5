//! Reading a binary form: its coefficients, or a polynomial in two variables.

use super::expression::Parser;
use super::passage::Passage;
use super::require_member;
use crate::algebra::{Base, Element, Form, Ring, Steinitz};
use crate::error::{Error, Result, refuse};
use dashu_int::IBig;

/// A cubic form as the user wrote it.
pub struct Written<B> {
    /// The entries of a list, or the coefficients of a polynomial.
    terms: [Element<B>; 4],
    /// Those of a polynomial.
    variables: Option<[String; 2]>,
}

impl<B: Base> Written<B> {
    pub fn new(ring: &Ring<B>, text: &str) -> Result<Self> {
        if let Some(integers) = four_integers(text) {
            return Ok(Self { terms: integers.map(|term| ring.integer(term)), variables: None });
        }
        let (terms, variables) = coefficients(ring, Passage::new(text), 3)?;
        let count = terms.len();
        let Ok(terms) = <[_; 4]>::try_from(terms) else {
            refuse!(
                "give four coefficients [a, b, c, d] of ax³ + 3bx²y + 3cxy² + dy³, not {count}"
            );
        };
        Ok(Self { terms, variables })
    }

    pub fn is_list(&self) -> bool {
        self.variables.is_none()
    }

    /// Whether it is a polynomial with a middle coefficient that is no multiple of 3.
    pub fn is_only_plain(&self, ring: &Ring<B>, steinitz: &Steinitz<B>) -> bool {
        !self.is_list() && self.indivisible(ring, steinitz).is_some()
    }

    /// The nondegenerate form of type 𝔞 that it stands for. If `plain`, that is three times the
    /// polynomial whose coefficients are its terms.
    pub fn form(&self, ring: &Ring<B>, steinitz: &Steinitz<B>, plain: bool) -> Result<Form<B>> {
        let is_as_written = plain || !self.is_list();
        let polynomial = || match is_as_written {
            true => ring.homogeneous(&self.terms),
            false => Form(self.terms.clone()).written(ring),
        };
        let shown =
            |problem: String| Error::new(format!("{problem}. It is read as {}", polynomial()));
        for ((term, name), exponent) in
            self.terms.iter().zip(["a", "b", "c", "d"]).zip([1, 0, -1, -2])
        {
            require_member(ring, steinitz, (name, term), exponent)
                .map_err(|error| shown(error.to_string()))?;
        }
        if !plain && let Some(variables) = &self.variables {
            self.require_threes(ring, steinitz, variables)?;
        }
        let form = self.untested(ring, plain);
        if !form.disc(ring).is_zero() {
            return Ok(form);
        }
        let error = shown(
            "its discriminant is 0, as it has a repeated factor; give a nondegenerate form".into(),
        );
        if is_as_written || self.untested(ring, true).disc(ring).is_zero() {
            return Err(error);
        }
        refuse!(
            "{error}. To `equivalent`, `reduce` and `classify` with --plain, it is {}",
            ring.homogeneous(&self.terms)
        )
    }

    /// [`Self::form`], if that is known not to fail.
    pub fn untested(&self, ring: &Ring<B>, plain: bool) -> Form<B> {
        if plain {
            return Form::of_plain(ring, self.terms.clone());
        }
        if self.is_list() {
            return Form(self.terms.clone());
        }
        let ([a, b, c, d], three) = (self.terms.clone(), ring.integer(3));
        Form([a, ring.divide(&b, &three), ring.divide(&c, &three), d])
    }

    /// The index of a middle term that is no multiple of 3 in its ideal.
    fn indivisible(&self, ring: &Ring<B>, steinitz: &Steinitz<B>) -> Option<usize> {
        let third = |index: usize| ring.divide(&self.terms[index], &ring.integer(3));
        let is_multiple = [third(1).is_integral(), steinitz.inverse.contains(&third(2))];
        (1..=2).find(|index| !is_multiple[index - 1])
    }

    /// Refuses a polynomial that is no form.
    fn require_threes(
        &self,
        ring: &Ring<B>,
        steinitz: &Steinitz<B>,
        [x, y]: &[String; 2],
    ) -> Result<()> {
        if let Some(index) = self.indivisible(ring, steinitz) {
            let (monomial, ideal) = match index {
                1 => (format!("{x}^2*{y}"), "R"),
                _ => (format!("{x}*{y}^2"), "𝔞⁻¹"),
            };
            refuse!(
                "the coefficient of {monomial} is {}, which is not a multiple of 3 in {ideal}, and \
                 the forms here are ax³ + 3bx²y + 3cxy² + dy³. `equivalent`, `reduce` and \
                 `classify` take this polynomial as it is. `form` and `local` take 3 times it, \
                 '{}', which has another discriminant",
                ring.text(&self.terms[index]),
                ring.list(&Form::of_plain(ring, self.terms.clone()).0)
            );
        }
        Ok(())
    }
}

/// The entries of `[a, b, c, d]` or `a b c d`, if they are short integers in their usual spelling.
/// Most rows of a long list are, and need no parser.
fn four_integers(text: &str) -> Option<[i64; 4]> {
    let inner = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let mut words = inner.map_or(text.split(' '), |inner| inner.split(',')).map(str::trim);
    let mut integer = || {
        let is_usual =
            |word: &&str| *word == "0" || !word.trim_start_matches('-').starts_with(['0', '+']);
        words.next().filter(is_usual)?.parse().ok()
    };
    let integers = [integer()?, integer()?, integer()?, integer()?];
    words.next().is_none().then_some(integers)
}

/// The coefficients of a binary quadratic form, as a list, GP's `Qfb(p, q, r)` or a polynomial.
pub fn list<B: Base>(ring: &Ring<B>, text: &str) -> Result<Vec<Element<B>>> {
    let passage = Passage::new(text);
    Ok(coefficients(ring, passage.strip_prefix("Qfb").unwrap_or(passage), 2)?.0)
}

/// The coefficients of a binary quadratic form, if `text` is meant as one and not as a cubic.
pub fn quadratic<B: Base>(ring: &Ring<B>, text: &str) -> Result<Option<[Element<B>; 3]>> {
    if !text.trim_start().starts_with("Qfb") {
        return Ok(list(ring, text).ok().and_then(|terms| terms.try_into().ok()));
    }
    // Before version 2.14, GP prints a distance after the coefficients of an indefinite form.
    let text = match text.rsplit_once(',') {
        Some((first, last)) if last.contains('.') => format!("{first})"),
        _ => text.into(),
    };
    match list(ring, &text)?.try_into() {
        Ok(terms) => Ok(Some(terms)),
        Err(_) => refuse!("give three coefficients, as in Qfb(2, 1, 3)"),
    }
}

/// A point of a plane curve: `[x, y]`, or Sage's `(x : y : 1)`.
pub fn point<B: Base>(ring: &Ring<B>, text: &str) -> Result<[Element<B>; 2]> {
    let affine = text.replace(':', ",");
    match &Parser::new(ring, Passage::new(&affine), 0)?.elements()?[..] {
        [x, y] => Ok([x.clone(), y.clone()]),
        [x, y, z] if text.contains(':') && *z == ring.one() => Ok([x.clone(), y.clone()]),
        _ => refuse!("give its two coordinates, as [x, y]"),
    }
}

/// The coefficients as written, and the two variables if the text is a polynomial.
#[expect(clippy::type_complexity)]
fn coefficients<B: Base>(
    ring: &Ring<B>,
    passage: Passage,
    degree: usize,
) -> Result<(Vec<Element<B>>, Option<[String; 2]>)> {
    let inner = passage.text.trim_matches(['[', ']', '(', ')']);
    let words: Vec<_> = inner.split([' ', '\t', ';']).filter(|word| !word.is_empty()).collect();
    let is_integer = |word: &&str| word.replace('−', "-").parse::<IBig>().is_ok();
    if words.len() == degree + 1 && words.iter().all(is_integer) {
        let terms = words.into_iter().map(|word| super::element(ring, word));
        return Ok((terms.collect::<Result<_>>()?, None));
    }
    let mut parser = Parser::new(ring, passage, 2)?;
    if parser.is_list() || parser.scope.variables.is_empty() {
        if !parser.is_list() && passage.text.split_whitespace().count() == degree + 1 {
            refuse!("put commas between the coefficients");
        }
        return Ok((Parser::new(ring, passage, 0)?.elements()?, None));
    }
    let polynomial = parser.whole()?;
    let Ok([x, y]) = <[_; 2]>::try_from(parser.scope.variables.clone()) else {
        let taken = ring.named_letter().map_or(String::new(), |letter| {
            format!(". As {letter} is the field's letter, use two others, such as X and Y")
        });
        refuse!(
            "a form is homogeneous in two variables, and this has only {:.40}{taken}",
            parser.scope.variables[0]
        );
    };
    if let Some([i, j]) = polynomial.0.keys().find(|[i, j]| i + j != degree) {
        refuse!("it is not homogeneous of degree {degree} in {x} and {y}: it has {x}^{i}*{y}^{j}");
    }
    let terms = (0..=degree).map(|j| polynomial.coefficient(ring, [degree - j, j])).collect();
    Ok((terms, Some([x, y])))
}
