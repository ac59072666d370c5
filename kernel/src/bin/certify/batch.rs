//! Running jobs in parallel, and writing their claims in order.

use crate::job::{Job, RANK};
use crate::job_list::Jobs;
use crate::output::{self, Complaints, Progress};
use crate::{Failure, file::Output};
use cubicert_kernel::{Answer, BaseRing, Certificate, Claim, Error, Shard};
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::{path::Path, sync::Mutex};

/// The most claims held in memory at once.
const GROUP: usize = 256;

/// In a list of forms with more rows, a bad row is found by reading alone.
const FEW_ROWS: usize = 256;

/// With no file to write, a longer proof is not begun.
const MOST_UNWRITTEN_BYTES: u64 = 5_000_000_000;

/// The ring of each base and field.
type Rings = BTreeMap<RingKey, Result<BaseRing, Error>>;
type RingKey = [Option<String>; 2];

/// What became of the rows of one claim.
#[derive(Default)]
struct Outcome {
    /// Why rows failed, for as many as could be printed.
    faults: Vec<String>,
    more_faults: usize,
    /// The claim of the other rows, and the first of those.
    claim: Option<(Job, Claim)>,
}

/// Writes one claim as its proof is found, so that no size of proof is too large for memory.
pub fn stream(claim: &Claim, output: Output) -> Result<(), Failure> {
    let (mut certificate, progress) = (Certificate::new(output)?, Progress::new(1));
    let summary = certificate.append(claim, |fraction| progress.set(0, fraction))?;
    drop(progress);
    certificate.finish()?.commit()?;
    output::say(&summary)
}

pub fn run_one(job: &Job, shard: Option<Shard>, path: Option<&Path>) -> Result<(), Failure> {
    let (output, ring) = (Output::create(path)?, job.base_ring()?);
    output::explain(&ring);
    let mut claim = job.run(&Progress::new(1).watch(0, &ring))?;
    let whole = claim.expected_bytes();
    if let Some(shard) = shard {
        claim = claim.shard(shard)?;
        if let Some(path) = path.filter(|path| claim.is_shard_in(path)) {
            return output::say(&format!("Skipped: {} already holds this shard", path.display()));
        }
    }
    if let Some(bytes) = whole.filter(|&bytes| path.is_none() && bytes > MOST_UNWRITTEN_BYTES) {
        let size = output::size(bytes);
        return Err(format!("the proof will take about {size}, and is too long to find and throw away; give -o FILE, and perhaps --shard I/N").into());
    }
    output::forecast(whole, shard.map(|_| claim.expected_bytes()));
    stream(&claim, output)
}

/// A bad row is reported and skipped, and the run then fails with the rest kept.
pub fn run_list(jobs: &Jobs, path: Option<&Path>) -> Result<(), Failure> {
    let (units, mut rings) = (jobs.units(), Rings::new());
    let certificate = Certificate::new(Output::create(path)?)?;
    let progress = Progress::new(units.iter().count());
    let (waiting, failures, warnings) = Default::default();
    let mut writer = Writer { certificate, progress, waiting, next: 0, failures, warnings };
    let mut units = units.iter().enumerate().peekable();
    while units.peek().is_some() {
        let group =
            units.by_ref().take(GROUP).map(|(index, rows)| (index, rows, jobs.get(rows[0])));
        let group = Vec::from_iter(group);
        writer.progress.suspend(|| prepare(&mut rings, group.iter().map(|(.., first)| first)));
        // Rows start in order, so that each is printed soon after it is done.
        let (progress, shared) = (writer.progress.clone(), Mutex::new(&mut writer));
        group.into_iter().par_bridge().try_for_each(|(index, rows, first)| {
            let ring = rings[&ring_key(&first)].as_ref().map(|ring| progress.watch(index, ring));
            let outcome = outcome(jobs, rows, &ring.map_err(Clone::clone));
            shared.lock().map_err(|_| "another row stopped the run")?.take(index, outcome)
        })?;
    }
    let Writer { certificate, progress, failures, warnings, .. } = writer;
    drop(progress);
    warnings.finish("ranks that differ");
    let failed = failures.finish("rows that failed");
    if failed == jobs.count() {
        return Err("every row failed, so nothing was written".into());
    }
    certificate.finish()?.commit()?;
    match failed {
        0 => Ok(()),
        _ => {
            output::disclaim(path);
            Err(format!("{failed} of {} rows failed; the others are kept", jobs.count()).into())
        }
    }
}

fn ring_key(job: &Job) -> RingKey {
    job.ring_key().map(|text| text.map(String::from))
}

/// Makes `rings` those of these `jobs`.
fn prepare<'a>(rings: &mut Rings, jobs: impl Iterator<Item = &'a Job>) {
    let mut seen = BTreeSet::new();
    let jobs = jobs.filter(|job| seen.insert(ring_key(job)));
    let new: Vec<_> = jobs.filter(|job| !rings.contains_key(&ring_key(job))).collect();
    rings.retain(|key, _| seen.contains(key));
    let found: Vec<_> = new.par_iter().map(|job| (ring_key(job), job.base_ring())).collect();
    let explained = found.iter().zip(&new).filter(|(_, job)| !job.is_field_alone());
    explained.flat_map(|((_, ring), _)| ring).for_each(output::explain);
    rings.extend(found);
}

fn outcome(jobs: &Jobs, rows: &[u32], ring: &Result<BaseRing, Error>) -> Outcome {
    let claim = |rows: &[u32]| -> Result<Claim, Failure> {
        let job = jobs.joined(rows);
        match job.fault {
            Some(fault) => Err(fault.into()),
            None => Ok(job.run(ring.as_ref().map_err(Clone::clone)?)?.completed()?),
        }
    };
    let (mut outcome, mut good, mut result) = (Outcome::default(), rows.to_vec(), claim(rows));
    if result.is_err() && rows.len() > 1 {
        // Find the rows that are at fault, and make the claim of the others.
        let is_long_list = jobs.get(rows[0]).task.name == "classify" && rows.len() > FEW_ROWS;
        let fault = |&row: &u32| match ring {
            Ok(ring) if is_long_list => jobs.get(row).validate(ring).err(),
            _ => claim(&[row]).err(),
        };
        good.clear();
        for part in rows.chunks(GROUP) {
            for (&row, fault) in part.iter().zip(Vec::from_par_iter(part.par_iter().map(fault))) {
                match fault {
                    None => good.push(row),
                    Some(fault) => outcome.fail(&jobs.get(row), &fault),
                }
            }
        }
        if (1..rows.len()).contains(&good.len()) {
            result = claim(&good);
        }
    }
    match result {
        Ok(claim) => outcome.claim = Some((jobs.get(good[0]), claim)),
        Err(failure) => good.iter().for_each(|&row| outcome.fail(&jobs.get(row), &failure)),
    }
    outcome
}

impl Outcome {
    fn fail(&mut self, row: &Job, failure: &Failure) {
        match self.faults.len() < Complaints::MOST {
            true => self.faults.push(format!("line {}: {failure}", row.line.unwrap_or_default())),
            false => self.more_faults += 1,
        }
    }
}

struct Writer {
    certificate: Certificate<Output>,
    progress: Progress,
    /// What is done, and waits for an earlier row.
    waiting: BTreeMap<usize, Outcome>,
    next: usize,
    failures: Complaints,
    warnings: Complaints,
}

impl Writer {
    fn take(&mut self, index: usize, outcome: Outcome) -> Result<(), Failure> {
        self.waiting.insert(index, outcome);
        while let Some(Outcome { faults, more_faults, claim }) = self.waiting.remove(&self.next) {
            for fault in faults {
                self.progress.suspend(|| self.failures.add(&fault));
            }
            self.failures.add_unprinted(more_faults);
            claim.map_or(Ok(()), |(row, claim)| self.write(&row, &claim))?;
            self.next += 1;
        }
        self.progress.set(self.next + self.waiting.len(), 0.0);
        Ok(())
    }

    fn write(&mut self, row: &Job, claim: &Claim) -> Result<(), Failure> {
        let line = row.line.unwrap_or_default();
        self.certificate.add(claim, |_| {})?;
        let label = claim.label().map_or(String::new(), |label| format!("{label:?}: "));
        self.progress.suspend(|| output::say(&format_args!("Line {line}: {label}{claim}")))?;
        if let Some(difference) = disagreement(row, claim) {
            let warning = format!("line {line}: warning: {difference}");
            self.progress.suspend(|| self.warnings.add(&warning));
        }
        Ok(())
    }
}

/// How the rank that the `row` expects differs from that of its `claim`.
fn disagreement(row: &Job, claim: &Claim) -> Option<String> {
    // A list of forms has no rank, and its answer may not fit in memory.
    let expected = row.get(RANK).filter(|_| row.task.name != "classify")?;
    let expected: usize = expected.trim_end_matches(".0").parse().ok()?;
    let found = match claim.answers().into_iter().next()? {
        Answer::ClassGroup(group) => group.rank,
        Answer::RayClassGroup(group) => group.rank,
        Answer::CubicFields(fields) => fields.group.rank,
        Answer::LowerBound(bound) => {
            let least = bound.least_rank.filter(|&least| least > expected)?;
            return Some(format!("the file says rank {expected}, and it is at least {least}"));
        }
        _ => return None,
    };
    (found != expected).then(|| format!("the file says rank {expected}, and the 3-rank is {found}"))
}
