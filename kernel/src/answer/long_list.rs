//! The forms of a classification as lines of text, which need not fit in memory.

use super::values::Form;
use super::{Interpreter, Member, require};
use crate::spool::{self, Spool};
use cubicert_certs as cert;
use std::{fmt, io, sync::Arc};

/// A list that is still being read. A line has tabs between its elements.
pub struct Listing {
    plain: bool,
    orbits: usize,
    representatives: Spool,
    members: Spool,
}

impl Listing {
    pub fn new(plain: bool) -> Self {
        Self { plain, orbits: 0, representatives: Spool::default(), members: Spool::default() }
    }

    pub fn add_orbits(
        &mut self,
        field: &Interpreter,
        quadruples: &[cert::Quadruple],
    ) -> io::Result<()> {
        self.orbits += quadruples.len();
        let mut forms = quadruples.iter().map(|each| field.form_as(&each.form, self.plain));
        forms.try_for_each(|form| self.representatives.append_line(&form.coefficients.join("\t")))
    }

    pub fn add(
        &mut self,
        field: &Interpreter,
        rings: &[cert::RingOrbits],
        members: &[(cert::Form, u32, cert::Matrix)],
    ) -> io::Result<()> {
        rings.iter().try_for_each(|ring| self.add_orbits(field, &ring.quadruples))?;
        for (form, orbit, matrix) in members {
            require((*orbit as usize) < self.orbits, "a form is in an orbit that is not listed")?;
            let form = field.form_as(form, self.plain).coefficients.join("\t");
            let matrix = field.matrix(matrix).as_flattened().join("\t");
            self.members.append_line(&format!("{form}\t{matrix}\t{orbit}"))?;
        }
        Ok(())
    }

    pub fn finish(self) -> LongList {
        let Self { orbits, representatives, members, .. } = self;
        LongList { orbits, representatives: representatives.into(), members: members.into() }
    }
}

/// A whole list, which can be gone through any number of times.
#[derive(Clone)]
pub struct LongList {
    pub orbits: usize,
    representatives: Arc<Spool>,
    members: Arc<Spool>,
}

impl LongList {
    pub fn representatives(&self) -> impl Iterator<Item = io::Result<Form>> + use<> {
        let lines = spool::lines(Arc::clone(&self.representatives));
        lines.map(|line| Ok(Form { coefficients: elements(&mut line?.split('\t')) }))
    }

    pub fn members(&self) -> impl Iterator<Item = io::Result<Member>> + use<> {
        spool::lines(Arc::clone(&self.members)).map(|line| {
            let line = line?;
            let mut texts = line.split('\t');
            let form = Form { coefficients: elements(&mut texts) };
            let matrix = [elements(&mut texts), elements(&mut texts)];
            let orbit = texts.next().unwrap_or_default().parse().map_err(io::Error::other)?;
            Ok(Member { form, orbit, matrix })
        })
    }
}

fn elements<'a, const N: usize>(texts: &mut impl Iterator<Item = &'a str>) -> [String; N] {
    std::array::from_fn(|_| texts.next().unwrap_or_default().into())
}

/// No caller is given one, so a list need only equal its own copies.
impl PartialEq for LongList {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.members, &other.members)
    }
}

impl Eq for LongList {}

impl fmt::Debug for LongList {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("LongList").field("orbits", &self.orbits).finish_non_exhaustive()
    }
}
