//! The ideal and the forms of a claim, with errors that say which of them is wrong.

use super::Written;
use crate::algebra::{Base, Form, Ring, Steinitz};
use crate::error::{Result, refuse};
use crate::spool::Spool;
use rayon::prelude::*;

pub fn read_ideal<B: Base>(ring: &Ring<B>, text: &str) -> Result<Steinitz<B>> {
    super::ideal(ring, text).map_err(|error| error.about("the ideal"))
}

/// The forms of one claim, in one convention. They stay text, which is far smaller than a form.
pub struct FormList<'a, B: Base> {
    ring: &'a Ring<B>,
    steinitz: &'a Steinitz<B>,
    texts: &'a [&'a str],
    /// Whether each form is three times the polynomial that the user means.
    pub plain: bool,
}

impl<'a, B: Base> FormList<'a, B> {
    /// The forms are plain if that is `asked` for, or if one is a polynomial that can only be so.
    pub fn new(
        ring: &'a Ring<B>,
        steinitz: &'a Steinitz<B>,
        texts: &'a [&'a str],
        asked: bool,
    ) -> Result<Self> {
        let is_only_plain = |text: &&str| {
            text.contains(char::is_alphabetic)
                && Written::new(ring, text).is_ok_and(|it| it.is_only_plain(ring, steinitz))
        };
        let is_list = |text: &&str| Written::new(ring, text).is_ok_and(|it| it.is_list());
        let forcing = if asked { None } else { texts.par_iter().position_first(is_only_plain) };
        if let Some(polynomial) = forcing
            && let Some(list) = texts.par_iter().position_first(is_list)
        {
            refuse!(
                "form {} is a polynomial whose middle coefficients are not multiples of 3, and \
                 form {} is a list, which could then mean either of two polynomials. Write it out \
                 too, or add --plain if [a, b, c, d] is ax³ + bx²y + cxy² + dy³",
                polynomial + 1,
                list + 1
            );
        }
        Ok(Self { ring, steinitz, texts, plain: asked || forcing.is_some() })
    }

    pub fn get(&self, index: usize) -> Result<Form<B>> {
        let written = Written::new(self.ring, self.texts[index]);
        let form = written.and_then(|written| written.form(self.ring, self.steinitz, self.plain));
        form.map_err(|error| match self.texts.len() {
            1 => error.about("the form"),
            _ => error.about(&format!("form {}", index + 1)),
        })
    }

    /// [`Self::get`] for a form that has been read once, and so needs no test.
    pub fn get_again(&self, index: usize) -> Form<B> {
        let written = Written::new(self.ring, self.texts[index]);
        written.expect("the form has been read once").untested(self.ring, self.plain)
    }

    /// A line with the [`reading`] of each form, or the error of the first that has none. `progress`
    /// is told the fraction done.
    pub fn readings(&self, progress: impl Fn(f64)) -> Result<Spool> {
        const BATCH: usize = 4096;
        let read = |index| Ok(reading(self.ring, &self.get(index)?, self.plain));
        let (count, mut readings) = (self.texts.len(), Spool::default());
        for start in (0..count).step_by(BATCH) {
            progress(start as f64 / count as f64);
            let lines = (start..count.min(start + BATCH)).into_par_iter().map(read);
            for line in Vec::<Result<String>>::from_par_iter(lines) {
                readings.append_line(&line?)?;
            }
        }
        Ok(readings)
    }
}

/// A line that shows the user which polynomial a `form` has been taken for.
pub fn reading<B: Base>(ring: &Ring<B>, form: &Form<B>, plain: bool) -> String {
    if !plain {
        return format!("Read {} as {}", ring.list(&form.0), form.written(ring));
    }
    // The usual discriminant of 3f is 81 times that of f, and −27 times Δ.
    let (terms, disc) = (form.plain(ring), ring.divide(&form.disc(ring), &ring.integer(-3)));
    let (list, polynomial) = (ring.list(&terms), ring.homogeneous(&terms));
    format!("Read {list} as {polynomial}, of usual discriminant {}", ring.text(&disc))
}

/// Forms for a claim that has no plain statement.
pub fn read_forms<B: Base>(
    ring: &Ring<B>,
    steinitz: &Steinitz<B>,
    texts: &[&str],
) -> Result<Vec<Form<B>>> {
    let list = FormList { ring, steinitz, texts, plain: false };
    (0..texts.len()).map(|index| list.get(index)).collect()
}

/// 𝔞, and forms of that type.
pub fn typed<B: Base, const N: usize>(
    ring: &Ring<B>,
    ideal: &str,
    texts: [&str; N],
) -> Result<(Steinitz<B>, [Form<B>; N])> {
    let steinitz = read_ideal(ring, ideal)?;
    let forms = read_forms(ring, &steinitz, &texts)?;
    Ok((steinitz, std::array::from_fn(|i| forms[i].clone())))
}
