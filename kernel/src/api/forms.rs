//! Comparing, sorting and reducing forms, in either convention.

use super::base_ring::Either;
use super::{BaseRing, Claim};
use crate::algebra::{Base, Form, Ring, Steinitz};
use crate::answer::{Classification, Interpreter, Listing};
use crate::claims::equivalence::{self, List, Pieces};
use crate::claims::{Body, Decode};
use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::notation::{FormList, read_ideal, reading};
use cubicert_certs::{Group, Record};
use dashu_int::IBig;
use std::sync::Arc;

/// The most forms in one list.
const MOST_FORMS: usize = 4_000_000;

/// About the part of the time for a list that goes to reading it.
const READING: f64 = 0.15;

/// The nondegenerate binary cubic forms of one type 𝔞, from [`BaseRing::forms`].
///
/// A list `[a, b, c, d]` is ax³ + 3bx²y + 3cxy² + dy³, unless the forms are [plain](Self::plain).
/// A polynomial is read as written. If its middle coefficients are not multiples of 3, all the
/// forms of its claim are plain, and none may be a list.
///
/// ```
/// use cubicert_kernel::{Answer, BaseRing};
/// use cubicert_kernel::Group::General;
///
/// let ring = BaseRing::integers();
/// let claim = ring.forms("1").plain(true).equivalent(General, "[1, 0, -1, 1]", "[1, 3, 2, 1]")?;
/// let Answer::Equivalence(answer) = claim.answer() else { unreachable!() };
/// assert!(answer.plain && answer.equivalent);
/// # Ok::<(), cubicert_kernel::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Forms<'a> {
    base: &'a BaseRing,
    ideal: &'a str,
    plain: bool,
}

impl<'a> Forms<'a> {
    pub(super) fn new(base: &'a BaseRing, ideal: &'a str) -> Self {
        Self { base, ideal, plain: false }
    }

    /// Whether `[a, b, c, d]` is ax³ + bx²y + cxy² + dy³, in the input, the answer and the theorem.
    pub fn plain(self, plain: bool) -> Self {
        Self { plain, ..self }
    }

    /// Fails unless `form` is one of them. This is much quicker than any claim.
    pub fn validate(&self, form: &str) -> Result<()> {
        match &self.base.ring {
            Either::Numbers(ring) => self.read(ring, &[form]).map(drop),
            Either::Functions(ring) => self.read(ring, &[form]).map(drop),
        }
    }

    /// Whether two forms are in one orbit.
    pub fn equivalent(&self, group: Group, first: &str, second: &str) -> Result<Claim> {
        self.base.claim(match &self.base.ring {
            Either::Numbers(ring) => self.read(ring, &[first, second])?.compared(group)?,
            Either::Functions(ring) => self.read(ring, &[first, second])?.compared(group)?,
        })
    }

    /// The orbits into which from 1 to 4,000,000 `forms` fall.
    ///
    /// The claim of a long list is kept in temporary files. Displaying it, and
    /// [`Certificate::add`](crate::Certificate::add), read those a part at a
    /// time, while [`Claim::answer`] holds every form.
    pub fn classify(&self, group: Group, forms: &[&str]) -> Result<Claim> {
        if forms.is_empty() {
            refuse!("there are no forms to classify");
        }
        if forms.len() > MOST_FORMS {
            refuse!("there are {} forms, and one list holds at most {MOST_FORMS}", forms.len());
        }
        match &self.base.ring {
            Either::Numbers(ring) => self.classified(ring, group, forms),
            Either::Functions(ring) => self.classified(ring, group, forms),
        }
    }

    /// A small form in the orbit of `form`. The claim is the equivalence.
    ///
    /// For R = 𝔞 = Z the result depends only on the orbit. It is the form that a table stores for
    /// the GL-orbit, or its conjugate if that is not in the SL-orbit which was asked for.
    pub fn reduce(&self, group: Group, form: &str) -> Result<Claim> {
        self.base.claim(match &self.base.ring {
            Either::Numbers(ring) => {
                self.read(ring, &[form])?.with_small().canonical(group).compared(group)?
            }
            Either::Functions(ring) if ring.degree() > 1 => {
                refuse!("forms are reduced over number rings and F_q[t], not over a curve's ring");
            }
            Either::Functions(ring) => self.read(ring, &[form])?.with_small().compared(group)?,
        })
    }

    fn read<'r, B: Base>(&self, ring: &'r Arc<Ring<B>>, texts: &[&str]) -> Result<Given<'r, B>> {
        let steinitz = read_ideal(ring, self.ideal)?;
        let list = FormList::new(ring, &steinitz, texts, self.plain)?;
        let forms = (0..texts.len()).map(|index| list.get(index)).collect::<Result<Vec<_>>>()?;
        let plain = list.plain;
        let notes = forms.iter().map(|form| reading(ring, form, plain)).collect();
        Ok(Given { ring, steinitz, plain, forms, notes })
    }

    fn classified<B: Decode>(
        &self,
        ring: &Arc<Ring<B>>,
        group: Group,
        texts: &[&str],
    ) -> Result<Claim> {
        let (steinitz, progress) = (&read_ideal(ring, self.ideal)?, &self.base.progress);
        let forms = FormList::new(ring, steinitz, texts, self.plain)?;
        let readings = forms.readings(|fraction| progress(READING * fraction))?;
        let list = List {
            ring,
            steinitz,
            group,
            count: texts.len(),
            form: &|index| forms.get_again(index),
            progress: &|fraction| progress(READING + (1.0 - READING) * fraction),
        };
        let field = Interpreter::new(Arc::clone(&self.base.field));
        let (mut pieces, mut listing) = (Pieces::default(), Listing::new(forms.plain));
        let head = list.sort(None, &mut |part| {
            limits::admit(&self.base.field, &part)?;
            listing.add(&field, &part.rings, &part.members)?;
            pieces.add(part.rings, part.members)
        })?;
        let printed = Classification::of(&field, &head, forms.plain, Some(listing.finish()));
        let (first, more) = pieces.finish(head)?;
        let mut body =
            Body { more, ..body(Record::Classification(first), forms.plain, Vec::new()) };
        body.findings.readings = readings;
        Ok(self.base.claim(body)?.printed_as(printed))
    }
}

/// One form or two, with what the user is told about them.
struct Given<'a, B: Base> {
    ring: &'a Arc<Ring<B>>,
    steinitz: Steinitz<B>,
    plain: bool,
    forms: Vec<Form<B>>,
    notes: Vec<String>,
}

impl<B: Decode> Given<'_, B> {
    /// The one form, and a small one in its SL-orbit.
    fn with_small(mut self) -> Self {
        self.forms.push(equivalence::reduce(self.ring, &self.steinitz, &self.forms[0]));
        self
    }

    fn compared(self, group: Group) -> Result<Body> {
        let forms = [0, 1].map(|index| self.forms[index].clone());
        let record = equivalence::decide(self.ring, &self.steinitz, group, &forms)?;
        Ok(body(Record::Equivalence(record), self.plain, self.notes))
    }
}

impl Given<'_, IBig> {
    /// Over Z, puts the form that stands for the orbit in the place of the second.
    fn canonical(mut self, group: Group) -> Self {
        let ring = self.ring;
        if ring.degree() > 1 || self.steinitz.ideal != ring.integers() {
            return self;
        }
        let (reduced, stored) = equivalence::canonical(ring, group, &self.forms[1]);
        let name = if self.plain { "the canonical form" } else { "the table's form" };
        let text = |form: &Form<IBig>| match self.plain {
            true => ring.list(&form.plain(ring)),
            false => ring.list(&form.0),
        };
        self.notes.push(match stored {
            None => format!("{} is {name} of its GL₂(Z)-orbit", text(&reduced)),
            Some(stored) => format!(
                "{} is the conjugate of {}, {name} of its GL₂(Z)-orbit, which --group gl gives",
                text(&reduced),
                text(&stored)
            ),
        });
        self.forms[1] = reduced;
        self
    }
}

fn body(claim: Record, plain: bool, notes: Vec<String>) -> Body {
    let mut body = Body::from(claim);
    body.records.extend(plain.then_some(Record::Plain));
    body.findings.notes = notes;
    body
}

/// The `outcome` of a search, which also shows the user's `forms` as the polynomials that were read.
pub(super) fn as_read<B: Base>(
    ring: &Ring<B>,
    forms: &[Form<B>],
    outcome: Result<impl Into<Body>>,
) -> Result<Body> {
    let readings = Vec::from_iter(forms.iter().map(|form| reading(ring, form, false)));
    let shown = |error| Error::new(format!("{error}. {}", readings.join(". ")));
    let mut body = outcome.map_err(shown)?.into();
    body.findings.notes.extend(readings);
    Ok(body)
}
