//! Answers about the orbits of given forms.

use super::values::{Form, Ideal, Matrix, Obstacle, Pair, Quadruple, Ring};
use super::{Interpreter, LongList, require};
use cubicert_certs::{self as cert, Group, Record};
use std::io;

/// Whether two forms are in one orbit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Equivalence {
    /// The type 𝔞 of the forms.
    pub ideal: Ideal,
    /// The group that acts.
    pub group: Group,
    /// Whether each form `[a, b, c, d]` here is ax³ + bx²y + cxy² + dy³, with no factors 3.
    pub plain: bool,
    /// The two forms.
    pub forms: [Form; 2],
    /// Whether they are equivalent.
    pub equivalent: bool,
    /// If so, a matrix of the group that takes the first to the second.
    pub matrix: Option<Matrix>,
    /// If not, why.
    pub obstacle: Option<Obstacle>,
    pub(crate) transport: Option<Box<Transport>>,
}

/// An equivalence of two forms, as one of their quadruples.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Transport {
    /// The trace and the norm of each ξ.
    pub laws: [[String; 2]; 2],
    pub quadruples: [Quadruple; 2],
    /// The image of the first ξ.
    pub image: Pair,
    pub kappa: Pair,
}

/// Forms sorted into distinct orbits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Classification {
    /// The type 𝔞 of the forms.
    pub ideal: Ideal,
    /// The group that acts.
    pub group: Group,
    /// Whether each form `[a, b, c, d]` here is ax³ + bx²y + cxy² + dy³, with no factors 3.
    pub plain: bool,
    /// One form of each orbit.
    pub representatives: Vec<Form>,
    /// The given forms, in order.
    pub members: Vec<Member>,
    /// Stands for those two lists in an answer that is only printed.
    pub(crate) long: Option<LongList>,
}

/// A form, and the orbit that it is in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Member {
    /// The form.
    pub form: Form,
    /// An index into [`Classification::representatives`]. Printed output counts from 1.
    pub orbit: usize,
    /// A matrix of the group that takes the form to that representative.
    pub matrix: Matrix,
}

/// Every projective orbit of one ring.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Orbits {
    /// S.
    pub ring: Ring,
    /// The orbits, and the place among them of each given form.
    pub classification: Classification,
    /// The quadruple of each representative.
    pub quadruples: Vec<Quadruple>,
}

impl Equivalence {
    pub(super) fn read_yes(field: &Interpreter, claim: &cert::Equivalent, plain: bool) -> Self {
        let law = |law: &cert::Law| [field.element(&law.trace), field.element(&law.norm)];
        let transport = Transport {
            laws: claim.laws.each_ref().map(law),
            quadruples: claim.quadruples.each_ref().map(|each| field.quadruple(each)),
            image: field.elements(&claim.image),
            kappa: field.elements(&claim.kappa),
        };
        Self {
            ideal: field.ideal(&claim.steinitz.ideal),
            group: claim.group,
            plain,
            forms: claim.quadruples.each_ref().map(|each| field.form_as(&each.form, plain)),
            equivalent: true,
            matrix: Some(field.matrix(&claim.matrix)),
            obstacle: None,
            // The quadruples of plain forms would be those of other polynomials.
            transport: (!plain).then(|| Box::new(transport)),
        }
    }

    pub(super) fn read_no(
        field: &Interpreter,
        claim: &cert::Classification,
        plain: bool,
    ) -> io::Result<Self> {
        let [(first, ..), (second, ..)] = &claim.members[..] else {
            return Err(io::Error::other("an inequivalence is not about two forms"));
        };
        let obstacle = match &claim.rings[..] {
            [cert::RingOrbits { quadruples, .. }]
                if quadruples.iter().all(|each| each.delta == quadruples[0].delta) =>
            {
                Obstacle::Ideals
            }
            [_] => Obstacle::Character,
            _ if claim.places.is_empty() => Obstacle::Discriminants,
            _ => Obstacle::Algebras,
        };
        Ok(Self {
            ideal: field.ideal(&claim.steinitz.ideal),
            group: claim.group,
            plain,
            forms: [first, second].map(|form| field.form_as(form, plain)),
            equivalent: false,
            matrix: None,
            obstacle: Some(obstacle),
            transport: None,
        })
    }
}

impl Classification {
    pub(super) fn read(
        field: &Interpreter,
        claim: &cert::Classification,
        plain: bool,
    ) -> io::Result<Self> {
        let mut list = Self::of(field, claim, plain, None);
        list.add(field, &claim.rings, &claim.members)?;
        Ok(list)
    }

    /// The answer of a `claim` whose forms are those of the `long` list.
    pub(crate) fn of(
        field: &Interpreter,
        claim: &cert::Classification,
        plain: bool,
        long: Option<LongList>,
    ) -> Self {
        let (ideal, group) = (field.ideal(&claim.steinitz.ideal), claim.group);
        Self { ideal, group, plain, representatives: Vec::new(), members: Vec::new(), long }
    }

    pub(crate) fn orbit_count(&self) -> usize {
        self.long.as_ref().map_or(self.representatives.len(), |long| long.orbits)
    }

    pub(crate) fn each_representative(&self) -> impl Iterator<Item = io::Result<Form>> + use<> {
        let long = self.long.as_ref().map(LongList::representatives);
        self.representatives.clone().into_iter().map(Ok).chain(long.into_iter().flatten())
    }

    pub(crate) fn each_member(&self) -> impl Iterator<Item = io::Result<Member>> + use<> {
        let long = self.long.as_ref().map(LongList::members);
        self.members.clone().into_iter().map(Ok).chain(long.into_iter().flatten())
    }

    pub(super) fn extend(&mut self, field: &Interpreter, record: &Record) -> io::Result<()> {
        match record {
            Record::MoreOrbits(quadruples) => self.add_orbits(field, quadruples),
            Record::MoreForms(rings, members) => self.add(field, rings, members)?,
            _ => {}
        }
        Ok(())
    }

    fn add_orbits(&mut self, field: &Interpreter, quadruples: &[cert::Quadruple]) {
        let forms = quadruples.iter().map(|each| field.form_as(&each.form, self.plain));
        self.representatives.extend(forms);
    }

    fn add(
        &mut self,
        field: &Interpreter,
        rings: &[cert::RingOrbits],
        members: &[(cert::Form, u32, cert::Matrix)],
    ) -> io::Result<()> {
        rings.iter().for_each(|ring| self.add_orbits(field, &ring.quadruples));
        for (form, orbit, matrix) in members {
            let orbit = *orbit as usize;
            require(
                orbit < self.representatives.len(),
                "a form is in an orbit that is not listed",
            )?;
            let form = field.form_as(form, self.plain);
            self.members.push(Member { form, orbit, matrix: field.matrix(matrix) });
        }
        Ok(())
    }
}

impl Orbits {
    pub(super) fn read(field: &Interpreter, claim: &cert::Classification) -> io::Result<Self> {
        let [ring] = &claim.rings[..] else {
            return Err(io::Error::other("a list of all orbits is not about one ring"));
        };
        Ok(Self {
            ring: field.ring(&claim.steinitz, &ring.law),
            classification: Classification::read(field, claim, false)?,
            quadruples: ring.quadruples.iter().map(|each| field.quadruple(each)).collect(),
        })
    }

    pub(super) fn extend(&mut self, field: &Interpreter, record: &Record) -> io::Result<()> {
        match record {
            Record::MoreOrbits(more) => {
                self.quadruples.extend(more.iter().map(|each| field.quadruple(each)));
            }
            Record::MoreForms(rings, _) => {
                require(rings.is_empty(), "a list of all orbits is not about one ring")?;
            }
            _ => {}
        }
        self.classification.extend(field, record)
    }
}
