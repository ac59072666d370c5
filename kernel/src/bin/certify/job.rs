//! One request, from the command line or from a row of a job list.

use crate::Failure;
use crate::rows::Rows;
use crate::task::{ABSOLUTE, GRH, IMAGINARY, MAXIMAL, PLAIN, RANK_ONLY, Task};
use cubicert_kernel::{BaseRing, Claim, ClassGroupOptions, Error, Forms, Group, QuadraticRing};
use std::{collections::BTreeMap, sync::Arc};

/// The options that each name a quadratic ring.
pub const RING_NAMES: [&str; 3] = ["disc", "poly", "radicand"];

/// The column of a job list that names a row for its author.
pub const LABEL: &str = "label";

/// The column of a job list that has the rank which its author expects.
pub const RANK: &str = "rank";

const NAME_THE_RING: &str = "name the ring by exactly one of --disc, --poly and --radicand";

#[derive(Clone)]
pub struct Job {
    pub task: &'static Task,
    /// Its line in the job list.
    pub line: Option<usize>,
    /// Why its row could not be read.
    pub fault: Option<String>,
    /// Why its job list may be meant to name a ring, in a row that names none.
    pub ring_doubt: Option<Arc<str>>,
    /// Each option that the task takes, with its value on the command line.
    pub flags: Arc<BTreeMap<&'static str, Option<String>>>,
    /// The values of its row, which override those.
    pub cells: Vec<(&'static str, String)>,
    /// The forms, for a task that takes any number.
    pub forms: Vec<String>,
    /// More of them: those of these rows of a job list, where they stay.
    pub joined: Option<(Arc<Rows>, Vec<u32>)>,
    /// The pairs (generators of I, δ), likewise.
    pub pairs: Vec<[String; 2]>,
    /// The points, likewise.
    pub points: Vec<String>,
}

impl Job {
    pub fn get(&self, name: &str) -> Option<&str> {
        if let Some((_, value)) = self.cells.iter().find(|(option, _)| *option == name) {
            return Some(value);
        }
        // A row that names its ring replaces the default ring, however that was named.
        let is_replaced = RING_NAMES.contains(&name)
            && self.cells.iter().any(|(option, _)| RING_NAMES.contains(option));
        self.flags.get(name)?.as_deref().filter(|_| !is_replaced)
    }

    /// The options that its task takes.
    pub fn options(&self) -> impl Iterator<Item = &'static str> {
        self.flags.keys().copied()
    }

    pub fn takes(&self, option: &str) -> bool {
        self.flags.contains_key(option)
    }

    pub fn run(&self, ring: &BaseRing) -> Result<Claim, Failure> {
        let claim = (self.task.run)(ring, self)?;
        match self.get(LABEL) {
            Some(label) => Ok(claim.labelled(label)?),
            None => Ok(claim),
        }
    }

    /// The job of a row with these `cells`.
    pub fn row(&self, line: usize, cells: Vec<(&'static str, String)>) -> Self {
        Self { line: Some(line), cells, ..self.clone() }
    }

    /// Stands for a row that could not be read.
    pub fn faulty(&self, line: usize, fault: &str) -> Self {
        Self { line: Some(line), fault: Some(fault.into()), ..self.clone() }
    }

    /// What [`Self::base_ring`] depends on.
    pub fn ring_key(&self) -> [Option<&str>; 2] {
        [self.get("base"), self.get("field")]
    }

    pub fn base_ring(&self) -> Result<BaseRing, Error> {
        BaseRing::over(self.get("base").unwrap_or("Z"), self.get("field"))
    }

    pub fn forms(&self) -> Vec<&str> {
        let joined = self.joined.iter().flat_map(|(rows, indices)| {
            indices.iter().filter_map(|&index| rows.get(index as usize).value_of("form"))
        });
        self.forms.iter().map(String::as_str).chain(joined).chain(self.get("form")).collect()
    }

    /// The forms of its type and convention.
    pub fn space<'a>(&'a self, ring: &'a BaseRing) -> Result<Forms<'a>, Failure> {
        Ok(ring.forms(self.ideal()).plain(self.flag(PLAIN)?))
    }

    /// Fails if a form of its own cannot be read. This is much quicker than a claim.
    pub fn validate(&self, ring: &BaseRing) -> Result<(), Failure> {
        let space = self.space(ring)?;
        Ok(self.get("form").map_or(Ok(()), |form| space.validate(form))?)
    }

    pub fn flag(&self, name: &str) -> Result<bool, Failure> {
        match self.get(name).unwrap_or("false").to_lowercase().as_str() {
            "true" | "yes" | "1" => Ok(true),
            "false" | "no" | "0" => Ok(false),
            other => Err(format!("{name} is true or false, not {other:?}").into()),
        }
    }

    pub fn class_group_options(&self) -> Result<ClassGroupOptions, Failure> {
        Ok(ClassGroupOptions::default()
            .assume_grh(self.flag(GRH)?)
            .absolute(self.flag(ABSOLUTE)?)
            .rank_only(self.flag(RANK_ONLY)?))
    }

    pub fn group(&self) -> Result<Group, Failure> {
        let default = if self.task.name == "reduce" { "sl" } else { "gl" };
        match self.get("group").unwrap_or(default).to_lowercase().as_str() {
            "gl" | "gl2" => Ok(Group::General),
            "sl" | "sl2" => Ok(Group::Special),
            other => Err(format!("the group is gl or sl, not {other:?}").into()),
        }
    }

    pub fn ideal(&self) -> &str {
        self.get("ideal").unwrap_or("1")
    }

    pub fn required(&self, name: &str) -> Result<&str, Failure> {
        Ok(self.get(name).ok_or_else(|| format!("{name} is missing"))?)
    }

    /// Whether it asks only for the class group of K, and so has no element of K.
    pub fn is_field_alone(&self) -> bool {
        self.task.takes_number_fields() && matches!(self.field_conductor(), Ok(Some("1")))
    }

    /// The conductor, if the job names no ring and so asks for a class group of K itself.
    pub fn field_conductor(&self) -> Result<Option<&str>, Failure> {
        let has = |name: &str| self.get(name).is_some();
        if RING_NAMES.into_iter().any(has) {
            return Ok(None);
        }
        let problem = match &self.ring_doubt {
            _ if !has("field") && !has("conductor") => {
                "or for the class group of a number field give --field alone"
            }
            Some(doubt) => doubt,
            None if has("ideal") => {
                "or for the class group of the field itself leave out \
                                     --ideal; a ray class group's modulus follows --conductor"
            }
            None => return Ok(Some(self.get("conductor").unwrap_or("1"))),
        };
        Err(format!("{NAME_THE_RING}, {problem}").into())
    }

    pub fn order(&self) -> Result<QuadraticRing, Failure> {
        let order = self.named_order()?;
        let order = if self.flag(IMAGINARY)? { order.imaginary() } else { order };
        Ok(if self.flag(MAXIMAL)? { order.maximal() } else { order })
    }

    fn named_order(&self) -> Result<QuadraticRing, Failure> {
        match ["disc", "poly", "radicand", "conductor", "ideal"].map(|name| self.get(name)) {
            [Some(disc), None, None, None, _] => Ok(QuadraticRing::with_disc(self.ideal(), disc)),
            [None, Some(poly), None, None, _] => Ok(QuadraticRing::with_poly(self.ideal(), poly)),
            [None, None, Some(radicand), conductor, None] => {
                Ok(QuadraticRing::with_radicand(radicand, conductor.unwrap_or("1")))
            }
            // A row of `check --csv` names its ring in both ways.
            [Some(disc), None, Some(radicand), Some(conductor), _] if self.line.is_some() => {
                let other = QuadraticRing::with_radicand(radicand, conductor);
                Ok(QuadraticRing::with_disc(self.ideal(), disc).also(other))
            }
            [None, None, Some(_), _, Some(_)] => {
                Err("--radicand finds 𝔞 itself; leave out --ideal, or give --disc instead".into())
            }
            [_, _, None, Some(_), _] => Err("--conductor needs --radicand".into()),
            [None, None, None, ..] if self.get("field").is_some() => Err(format!(
                "{NAME_THE_RING}. --field is only the base K; for the ring of integers of Q(√D), \
                 give --radicand D alone"
            )
            .into()),
            _ => Err(NAME_THE_RING.into()),
        }
    }
}
