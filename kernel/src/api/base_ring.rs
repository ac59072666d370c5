//! The base ring R, and the claims that can be made over it.

use super::forms::as_read;
use super::{Claim, ClassGroupOptions, Forms};
use crate::algebra::Ring;
use crate::algebra::function_field::Poly;
use crate::claims::Body;
use crate::claims::class_group::{self, Global, Request, generation};
use crate::claims::correspondence::{
    composition, form, isomorphism, local, quadratic_form, quadruple,
};
use crate::claims::{cubic_fields, equivalence};
use crate::error::{Result, refuse};
use crate::limits;
use crate::notation::{self, QuadraticRing, read_forms, read_ideal, typed};
use cubicert_certs::{self as cert, Group, Record, Subject};
use dashu_base::BitTest;
use dashu_int::IBig;
use std::mem::take;
use std::panic::RefUnwindSafe;
use std::sync::{Arc, Mutex};

/// The most bits in the discriminant of a quadratic field whose class group is proved by steps.
const STEPPED_BITS: usize = 50;

const COUNTED_OVER_Q: &str = "The field is quadratic, so its class group is stated over Q, where \
    the proof is shorter and needs no hypothesis: S is the field's ring of integers";

/// A Dedekind domain R. Prepare it once, and make any number of claims over it, from any thread.
#[derive(Clone)]
pub struct BaseRing {
    pub(super) ring: Either,
    pub(super) field: Arc<cert::Field>,
    pub(super) progress: Arc<dyn Fn(f64) + Send + Sync + RefUnwindSafe>,
    /// The claims about Cl(R) found so far: with no hypothesis, and under GRH.
    lemmas: Arc<[Mutex<Option<Arc<Body>>>; 2]>,
}

#[derive(Clone)]
pub(super) enum Either {
    Numbers(Arc<Ring<IBig>>),
    Functions(Arc<Ring<Poly>>),
}

/// The claim whose records `body` makes from the ring, of either kind.
macro_rules! claim {
    ($base:ident, |$ring:ident| $body:expr) => {
        match &$base.ring {
            Either::Numbers($ring) => $base.claim($body),
            Either::Functions($ring) => $base.claim($body),
        }
    };
}

impl BaseRing {
    /// Z.
    pub fn integers() -> Self {
        Self::of_field("y").expect("y is irreducible")
    }

    /// The ring of integers of the number field of an irreducible `polynomial`, such as `y^2 + 5`.
    pub fn of_field(polynomial: &str) -> Result<Self> {
        let integers = Ring::of_base(&IBig::ONE);
        let (ring, field) = notation::field(&integers, polynomial)
            .and_then(|field| field.ring(&integers))
            .map_err(|error| error.about("the field"))?;
        limits::admit(&field, &field).map_err(|error| error.about("the field"))?;
        Ok(Self::new(Either::Numbers(Arc::new(ring)), field))
    }

    /// The `base` itself, which is `Z` or a ring such as `F7[t]`, or its integral closure in the
    /// `field` of a polynomial. Over F_q\[t\], that must be the equation of a smooth affine curve,
    /// such as `y^2 - t^3 - t - 1`. The letter w is the Conway generator of F_q.
    pub fn over(base: &str, field: Option<&str>) -> Result<Self> {
        if ["Z", "ZZ", "ℤ"].contains(&base.trim().to_uppercase().as_str()) {
            return Self::of_field(field.unwrap_or("y"));
        }
        let base = notation::base_named(base).map_err(|error| error.about("the base"))?;
        let (ring, field) =
            notation::curve(&base, field).map_err(|error| error.about("the field"))?;
        limits::admit(&field, &field).map_err(|error| error.about("the field"))?;
        Ok(Self::new(Either::Functions(Arc::new(ring)), field))
    }

    fn new(ring: Either, field: cert::Field) -> Self {
        Self { ring, field: Arc::new(field), progress: Arc::new(|_| {}), lemmas: Arc::default() }
    }

    /// The same ring, which tells `progress` the fraction done of a long search for a class group
    /// over Q, or of sorting a list of forms. It may be called from any thread.
    pub fn with_progress(
        &self,
        progress: impl Fn(f64) + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        Self { progress: Arc::new(progress), ..self.clone() }
    }

    /// Says which letter the output has for the field's generator, if input may use another name.
    pub fn generator_note(&self) -> Option<String> {
        match &self.ring {
            Either::Numbers(ring) => notation::generator_note(ring),
            Either::Functions(ring) => notation::generator_note(ring),
        }
    }

    /// The exact rank of Cl(S/R)\[3\] for an order S in a quadratic field over K or in K × K, with a
    /// basis of its projective orbits, and the 3-Sylow subgroup if that is within reach. For an
    /// imaginary maximal order over Z it has the whole class group.
    pub fn class_group(&self, order: &QuadraticRing) -> Result<Claim> {
        self.class_group_with(order, ClassGroupOptions::default())
    }

    /// [`Self::class_group`] with a statement that assumes GRH, which over a number ring reaches far
    /// larger discriminants. It changes nothing over F_q\[t\], or past 36 digits over Z.
    pub fn class_group_grh(&self, order: &QuadraticRing) -> Result<Claim> {
        self.class_group_with(order, ClassGroupOptions::default().assume_grh(true))
    }

    /// [`Self::class_group`], with `options`.
    pub fn class_group_with(
        &self,
        order: &QuadraticRing,
        options: ClassGroupOptions,
    ) -> Result<Claim> {
        claim!(self, |ring| {
            let search = |request| Ok(class_group::claim(order.read(ring)?, request)?.0);
            self.with_options(ring, options, search)?
        })
    }

    /// The 3-Sylow subgroup of the ray class group of K modulo the ideal `conductor`. For the
    /// conductor `1` that is Cl(R).
    ///
    /// The class group of a quadratic field with more than 15 digits in its discriminant is stated
    /// over Z, as that of a maximal order, where the proof is far shorter.
    ///
    /// ```
    /// use cubicert_kernel::{BaseRing, ClassGroupOptions};
    ///
    /// let field = BaseRing::of_field("y^3 - 7")?;
    /// field.ray_class_group("1", ClassGroupOptions::default())?;
    /// # Ok::<(), cubicert_kernel::Error>(())
    /// ```
    pub fn ray_class_group(&self, conductor: &str, options: ClassGroupOptions) -> Result<Claim> {
        if let Either::Numbers(ring) = &self.ring
            && is_better_counted(ring, options)
            && notation::split_ring(ring, conductor)?.order.steinitz.ideal == ring.integers()
        {
            return self.counted_class_group(ring, options);
        }
        claim!(self, |ring| {
            let named = notation::split_ring(ring, conductor)?;
            class_group::claim_about(Subject::Field, named, self.request(options))?.0
        })
    }

    /// [`Self::class_group_with`] for the maximal order of a field L over a number ring, and in the
    /// same statement a small polynomial for each cubic extension of K whose normal closure holds L
    /// and is unramified over it. The rank of L may be at most 10.
    pub fn cubic_fields(&self, order: &QuadraticRing, options: ClassGroupOptions) -> Result<Claim> {
        let ring = self.number_ring("a list of cubic fields")?;
        let search = |request| cubic_fields::claim(order.read(ring)?, request);
        self.claim(self.with_options(ring, options, search)?)
    }

    /// A lower bound for the rank, at any size, from projective `forms` of the ring and from `pairs`
    /// (generators of I, δ) with I³ = δS. Over Z, a form may also be a binary quadratic one of order
    /// 3, such as `Qfb(2, 1, 3)`. The summary names those that add nothing.
    pub fn lower_bound(
        &self,
        order: &QuadraticRing,
        forms: &[&str],
        pairs: &[(&str, &str)],
    ) -> Result<Claim> {
        self.lower_bound_with_points(order, forms, pairs, &[])
    }

    /// [`Self::lower_bound`], over Z also from rational `points` `[x, y]` on y² = x³ + D, where D is
    /// the radicand that names the ring, or else its discriminant.
    pub fn lower_bound_with_points(
        &self,
        order: &QuadraticRing,
        forms: &[&str],
        pairs: &[(&str, &str)],
        points: &[&str],
    ) -> Result<Claim> {
        let named = order.read(self.number_ring("a lower bound")?)?;
        self.claim(super::lower_bound::body(&named, forms, pairs, points)?)
    }

    /// [`Self::class_group`], and then a second claim: a reduced form for every projective orbit
    /// of the ring, and the orbit of each of `forms`.
    pub fn orbits(&self, order: &QuadraticRing, group: Group, forms: &[&str]) -> Result<Claim> {
        claim!(self, |ring| {
            let named = order.read(ring)?;
            let (order, forms) =
                (named.order.clone(), read_forms(ring, &named.order.steinitz, forms)?);
            let request = self.request(ClassGroupOptions::default().rank_only(true));
            let (body, basis) = class_group::claim(named, request)?;
            let mut list = equivalence::orbits(&order, &basis, group, &forms)?;
            limits::admit(&self.field, &list)?;
            let mut pieces = equivalence::Pieces::default();
            pieces.add(take(&mut list.rings), take(&mut list.members))?;
            let (list, more) = pieces.finish(list)?;
            as_read(ring, &forms, Ok(Body { last: Some(Record::Orbits(list)), more, ..body }))?
        })
    }

    /// The quadruple of a nondegenerate `form` `[a, b, c, d]` of type 𝔞 = `ideal`, and whether the
    /// form is projective and reducible.
    pub fn form(&self, ideal: &str, form: &str) -> Result<Claim> {
        claim!(self, |ring| {
            let (steinitz, [form]) = typed(ring, ideal, [form])?;
            let order = form.order(ring, &steinitz);
            let record = form::record(&order, &form.quadruple(&order));
            as_read(ring, &[form], Ok(Record::Form(record.into())))?
        })
    }

    /// The form of the balanced quadruple (S, I, δ, s), where `generators` generate I over S.
    /// Without `s`, a cube root of N(δ) is found.
    pub fn quadruple(
        &self,
        order: &QuadraticRing,
        generators: &str,
        delta: &str,
        s: Option<&str>,
    ) -> Result<Claim> {
        claim!(self, |ring| {
            let named = order.read(ring)?;
            let (generators, delta) =
                (named.elements("the generators", generators)?, named.element("δ", delta)?);
            let s = s.map(|s| notation::element(ring, s).map_err(|error| error.about("s")));
            Record::Form(
                quadruple::record(&named.order, &generators, delta, s.transpose()?)?.into(),
            )
        })
    }

    /// The forms of type 𝔞 = `ideal`, to compare, sort or reduce in either convention.
    pub fn forms<'a>(&'a self, ideal: &'a str) -> Forms<'a> {
        Forms::new(self, ideal)
    }

    /// Whether two nondegenerate forms of type 𝔞 = `ideal` are in one orbit.
    pub fn equivalent(
        &self,
        ideal: &str,
        group: Group,
        first: &str,
        second: &str,
    ) -> Result<Claim> {
        self.forms(ideal).equivalent(group, first, second)
    }

    /// The orbits into which one or more nondegenerate `forms` of type 𝔞 = `ideal` fall.
    pub fn classify(&self, ideal: &str, group: Group, forms: &[&str]) -> Result<Claim> {
        self.forms(ideal).classify(group, forms)
    }

    /// [`Forms::reduce`] under SL(R⊕𝔞).
    pub fn reduce(&self, ideal: &str, form: &str) -> Result<Claim> {
        self.forms(ideal).reduce(Group::Special, form)
    }

    /// The sum in H(S) of two projective forms of one discriminant, reduced.
    pub fn compose(&self, ideal: &str, first: &str, second: &str) -> Result<Claim> {
        claim!(self, |ring| {
            let (steinitz, forms) = typed(ring, ideal, [first, second])?;
            let sum = composition::compose(ring, &steinitz, &forms);
            as_read(ring, &forms, sum.map(|sum| Record::Composition(sum.into())))?
        })
    }

    /// The inverse in H(S) of a projective form. The claim is that their sum is zero.
    pub fn invert(&self, ideal: &str, form: &str) -> Result<Claim> {
        claim!(self, |ring| {
            let (steinitz, [form]) = typed(ring, ideal, [form])?;
            let sum = composition::invert(ring, &steinitz, &form);
            as_read(ring, &[form], sum.map(|sum| Record::Composition(sum.into())))?
        })
    }

    /// Whether two quadratic rings are isomorphic over R.
    pub fn isomorphic(&self, first: &QuadraticRing, second: &QuadraticRing) -> Result<Claim> {
        claim!(self, |ring| {
            let first = first.read(ring).map_err(|error| error.about("the first ring"))?;
            let second = second.read(ring).map_err(|error| error.about("the second ring"))?;
            Record::Isomorphism(isomorphism::record(&first.order, &second.order).into())
        })
    }

    /// The linear binary quadratic form of the ideal of S that `generators` generate.
    pub fn ideal_to_form(&self, order: &QuadraticRing, generators: &str) -> Result<Claim> {
        claim!(self, |ring| {
            let named = order.read(ring)?;
            let generators = named.elements("the generators", generators)?;
            Record::QuadraticForm(quadratic_form::of_ideal(&named.order, &generators)?.into())
        })
    }

    /// The ring R + 𝔞ξ and its ideal Rα + 𝔟β that belong to the quadratic `form` `[p, q, r]`, where
    /// 𝔞 is `ideal` and 𝔟 is `class`.
    pub fn form_to_ideal(&self, ideal: &str, class: &str, form: &str) -> Result<Claim> {
        claim!(self, |ring| {
            let class = notation::ideal(ring, class).map_err(|error| error.about("the ideal 𝔟"))?;
            let terms = notation::list(ring, form).map_err(|error| error.about("the form"))?;
            let Ok(terms) = terms.try_into() else {
                refuse!("give three coefficients [p, q, r] of px² + qxy + ry²");
            };
            let record = quadratic_form::of_form(ring, read_ideal(ring, ideal)?, &class, &terms)?;
            let mut body = Body::from(Record::QuadraticForm(record.into()));
            let note = format!("Read {} as {}", ring.list(&terms), ring.homogeneous(&terms));
            body.findings.notes.push(note);
            body
        })
    }

    /// The orbit and stabilizer of `form` at each infinite place, and the primes at which it is not
    /// projective.
    pub fn local_data(&self, ideal: &str, form: &str) -> Result<Claim> {
        let ring = self.number_ring("a form's local data")?;
        let (steinitz, [form]) = typed(ring, ideal, [form])?;
        let body = local::claim(ring, &steinitz, &form);
        self.claim(as_read(ring, &[form], body)?)
    }

    /// What a `search` for a class group finds, with the lemma that makes it absolute if asked.
    fn with_options<'a, B: Global>(
        &'a self,
        ring: &Arc<Ring<B>>,
        options: ClassGroupOptions,
        search: impl FnOnce(Request<'a>) -> Result<Body>,
    ) -> Result<Body> {
        if options.absolute && options.rank_only {
            refuse!("--absolute adds 3-Sylow subgroups, and --rank-only leaves them out; give one");
        }
        let mut body = search(self.request(options))?;
        if options.absolute && ring.degree() > 1 {
            body.lemma = Some(self.lemma(ring, options)?);
        }
        Ok(body)
    }

    /// Cl(R) for a quadratic field, as the class group of a maximal order over Z.
    fn counted_class_group(&self, ring: &Ring<IBig>, options: ClassGroupOptions) -> Result<Claim> {
        let integers = Self::integers();
        let disc = if ring.infinity().real_count() == 0 { -&ring.disc } else { ring.disc.clone() };
        let order = QuadraticRing::with_disc("1", &disc.to_string());
        let mut named = order.read(integers.number_ring("a count")?)?;
        let primes = self.field.disc_factors.iter();
        named.primes = primes.map(|prime| IBig::from_le_bytes(prime.value.bytes())).collect();
        let (mut body, _) = class_group::claim(named, self.request(options))?;
        body.findings.remark = Some(COUNTED_OVER_Q);
        integers.claim(body)
    }

    /// The claim about Cl(R) that an absolute class group rests on.
    fn lemma<B: Global>(
        &self,
        ring: &Arc<Ring<B>>,
        options: ClassGroupOptions,
    ) -> Result<Arc<Body>> {
        let known = || self.lemmas[usize::from(options.assume_grh)].lock().ok();
        if let Some(lemma) = known().and_then(|known| known.clone()) {
            return Ok(lemma);
        }
        // No lock is held in the search, during which this thread may take up another claim.
        let request = Request { progress: &|_| {}, ..self.request(options) };
        let (lemma, _) =
            class_group::claim_about(Subject::Lemma, notation::split_ring(ring, "1")?, request)
                .map_err(|error| error.about("the class group of K, for --absolute"))?;
        let is_trivial = matches!(&lemma.records[0], Record::Split(split) if split.group.rank == 0);
        if !is_trivial && lemma.closing.is_empty() {
            refuse!("the 3-Sylow subgroup of Cl(R) is out of reach; leave out --absolute");
        }
        self.admit(&lemma)?;
        let lemma = Arc::new(lemma);
        if let Some(mut known) = known() {
            *known = Some(Arc::clone(&lemma));
        }
        Ok(lemma)
    }

    fn request(&self, options: ClassGroupOptions) -> Request<'_> {
        Request {
            assumes_grh: options.assume_grh,
            wants_structure: !options.rank_only,
            progress: &*self.progress,
        }
    }

    /// The ring, if it is a number ring, as this `task` needs.
    pub(crate) fn number_ring(&self, task: &str) -> Result<&Arc<Ring<IBig>>> {
        let Either::Numbers(ring) = &self.ring else {
            refuse!("{task} needs Z or a number ring as the base");
        };
        Ok(ring)
    }

    /// The claim, unless `check` would decline it.
    pub(crate) fn claim(&self, body: impl Into<Body>) -> Result<Claim> {
        let body = body.into();
        self.admit(&body)?;
        Ok(Claim::new(Arc::clone(&self.field), body))
    }

    fn admit(&self, body: &Body) -> Result<()> {
        for lemma in &body.decompositions {
            limits::admit(&self.field, lemma)?;
        }
        for record in body.records.iter().chain(&body.closing).chain(&body.last) {
            limits::admit(&self.field, record)?;
        }
        Ok(())
    }
}

/// Whether K is quadratic, and its steps would be slow or past their limit.
fn is_better_counted(ring: &Ring<IBig>, options: ClassGroupOptions) -> bool {
    let most_bits = if options.assume_grh { generation::QUADRATIC_BITS } else { STEPPED_BITS };
    ring.degree() == 2 && ring.disc.bit_len() > most_bits
}
