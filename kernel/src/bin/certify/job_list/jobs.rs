//! The jobs of a list, each of which is made from its text when it is needed.

use crate::job::{Job, LABEL};
use crate::rows::Rows;
use crate::task::POINT;
use std::collections::{BTreeSet, HashMap};
use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

/// The columns in which rows may differ and still join in one claim.
const MEMBERS: [&str; 4] = ["form", "generators", "delta", POINT];

/// The options of a row with their values, or why it could not be read.
pub type Cells = Result<Vec<(&'static str, String)>, String>;

pub struct Jobs {
    /// The job of the command line.
    defaults: Job,
    /// The cells of a row are options and values in turn.
    rows: Arc<Rows>,
    options: BTreeSet<&'static str>,
}

/// The rows of each claim.
pub struct Units {
    /// For each row, the first of its claim.
    firsts: Vec<u32>,
    /// The rows, in the order of those.
    rows: Vec<u32>,
}

impl Jobs {
    /// Each row comes with its line.
    pub fn new(defaults: Job, all: impl Iterator<Item = (usize, Cells)>) -> Self {
        let (mut rows, mut options) = (Rows::default(), BTreeSet::new());
        for (line, cells) in all {
            match cells {
                Ok(cells) => {
                    options.extend(cells.iter().map(|(option, _)| *option));
                    rows.push(line, cells.iter().flat_map(|(option, value)| [option, &**value]));
                }
                Err(fault) => rows.push_fault(line, &fault),
            }
        }
        Self { defaults, rows: Arc::new(rows), options }
    }

    pub fn count(&self) -> usize {
        self.rows.count()
    }

    pub fn get(&self, index: u32) -> Job {
        let row = self.rows.get(index as usize);
        let cell = |pair: &[&str]| Some((*self.options.get(pair[0])?, pair[1].to_string()));
        match row.cells() {
            Ok(cells) => self.defaults.row(row.line, cells.chunks(2).filter_map(cell).collect()),
            Err(fault) => self.defaults.faulty(row.line, fault),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Job> {
        (0..self.count() as u32).map(|index| self.get(index))
    }

    /// Where a task joins rows, those that agree in all but their forms, pairs and points go
    /// together, at the first of their lines.
    pub fn units(&self) -> Units {
        let mut rows = Vec::from_iter(0..self.count() as u32);
        let mut firsts = rows.clone();
        if !self.defaults.task.joins_rows() {
            return Units { firsts, rows };
        }
        // A setting is kept only as its hash. If another has that by chance, it takes the next.
        let (hasher, mut seen) = (RandomState::new(), HashMap::new());
        for (index, job) in (0..).zip(self.iter()).filter(|(_, job)| job.fault.is_none()) {
            let own = setting(&job);
            let mut hash = hasher.hash_one(&own) as u32;
            firsts[index as usize] = loop {
                let first = *seen.entry(hash).or_insert(index);
                if first == index || setting(&self.get(first)) == own {
                    break first;
                }
                hash = hash.wrapping_add(1);
            };
        }
        rows.sort_unstable_by_key(|&index| (firsts[index as usize], index));
        Units { firsts, rows }
    }

    /// One job with the forms, pairs and points of all the rows of a unit.
    pub fn joined(&self, indices: &[u32]) -> Job {
        let mut job = self.get(indices[0]);
        if !job.task.joins_rows() {
            return job;
        }
        // The label of one row is not that of them all.
        let is_kept =
            |name: &str| !MEMBERS.contains(&name) && (name != LABEL || indices.len() == 1);
        job.cells.retain(|(name, _)| is_kept(name));
        job.joined = Some((Arc::clone(&self.rows), indices.to_vec()));
        for row in indices.iter().map(|&index| self.rows.get(index as usize)) {
            let [ideal, delta, point] = ["generators", "delta", POINT].map(|it| row.value_of(it));
            job.points.extend(point.map(String::from));
            let pair = [ideal, delta].map(|text| text.unwrap_or_default().to_string());
            job.pairs.extend(ideal.or(delta).map(|_| pair));
        }
        job
    }
}

impl Units {
    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        self.rows.chunk_by(|&a, &b| self.firsts[a as usize] == self.firsts[b as usize])
    }
}

/// All the values of a `job` but its forms, pairs and points.
fn setting(job: &Job) -> Vec<Option<&str>> {
    job.options().filter(|name| !MEMBERS.contains(name)).map(|name| job.get(name)).collect()
}
