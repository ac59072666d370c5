//! From a question to a certificate, and to what the checker says of it.

use super::channel::Stage;
use super::failure::{Fault, Kind};
use super::request::Question;
use super::spool::Spool;
use super::unverified;
use super::verified::{self, Theorem};
use crate::job::Job;
use crate::task::GRH;
use crate::{output, table};
use cubicert_checker::Options;
use cubicert_kernel::{BaseRing, Certificate, Claim};
use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

/// With no file to go to, a longer proof is not begun.
const MOST_TEMPORARY_BYTES: u64 = 5_000_000_000;

/// How many base rings are kept for later questions.
const KEPT_RINGS: usize = 32;

/// Is told what is being done, and the fraction of that which is done.
pub type Watch = dyn Fn(Stage, f64) + Send + Sync + std::panic::RefUnwindSafe;

pub struct Proof {
    pub certificate: Spool,
    /// The digest of what was checked.
    pub sha256: Option<String>,
    pub theorems: Vec<Theorem>,
}

/// The base rings that were used last, under the texts of their base and field.
#[derive(Default)]
pub struct Rings(Mutex<VecDeque<([Option<String>; 2], BaseRing)>>);

impl Rings {
    pub fn of(&self, job: &Job) -> Result<BaseRing, Fault> {
        let key = job.ring_key().map(|text| text.map(String::from));
        let kept = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, ring)) = kept().iter().find(|(known, _)| *known == key) {
            return Ok(ring.clone());
        }
        // No lock is held meanwhile, since a field may take long.
        let ring = job.base_ring()?;
        let mut kept = kept();
        kept.push_front((key, ring.clone()));
        kept.truncate(KEPT_RINGS);
        Ok(ring)
    }
}

pub fn options(assume_grh: bool, threads: NonZeroUsize) -> Options {
    // The default counts the cores, which takes longer than a small ring does.
    static DEFAULT: LazyLock<Options> = LazyLock::new(Options::default);
    let mut options = DEFAULT.clone();
    (options.assume_grh, options.threads) = (assume_grh, threads);
    options
}

/// Answers the `question`. The checker has these `threads`, and the kernel has rayon's.
pub fn prove(
    question: &Question,
    rings: &Rings,
    spool: Spool,
    threads: NonZeroUsize,
    watch: &Arc<Watch>,
) -> Result<Proof, Fault> {
    let claim = claim(question, rings, watch)?;
    let too_many = |&bytes: &u64| bytes > MOST_TEMPORARY_BYTES && !question.has_output;
    if let Some(size) = claim.expected_bytes().filter(too_many).map(output::size) {
        let advice = "give output= a file, or make shards with class_group_shard";
        return Err(Fault::new(Kind::Input, format!("the proof will take about {size}; {advice}")));
    }
    let options = options(question.get(GRH).is_some(), threads);
    let mut proof = finish(&claim, spool, (!question.unchecked).then_some(&options), &**watch)?;
    if question.unchecked {
        proof.theorems = unverified::theorems(&claim, question.get("shard").is_some());
    }
    Ok(proof)
}

fn claim(question: &Question, rings: &Rings, watch: &Arc<Watch>) -> Result<Claim, Fault> {
    let claim = if question.task == "table" {
        let word = |(name, value): (&String, &String)| match value.as_str() {
            "true" => format!("--{name}"),
            _ => format!("--{name}={value}"),
        };
        let options = question.values.iter().filter(|(name, _)| *name != "label").map(word);
        table::claim(&parse(table::command(), options)?)?
    } else {
        let (job, watch) = (question.job()?, Arc::clone(watch));
        let ring = rings.of(&job)?.with_progress(move |part| watch(Stage::Searching, part));
        let claim = job.run(&ring)?;
        match question.get("shard") {
            Some(shard) => claim.shard(shard.parse()?)?,
            None => claim,
        }
    };
    match question.get("label") {
        Some(label) => Ok(claim.labelled(label)?),
        None => Ok(claim),
    }
}

/// Reads the `options` of a subcommand. An error keeps its cause, and loses the command's usage.
pub fn parse(
    command: clap::Command,
    options: impl IntoIterator<Item = String>,
) -> Result<clap::ArgMatches, Fault> {
    command.no_binary_name(true).try_get_matches_from(options).map_err(|error| {
        let text = error.to_string();
        let cause = text.trim_start_matches("error: ").split("\n\n").next();
        Fault::new(Kind::Input, cause.unwrap_or_default())
    })
}

/// Writes the certificate of the `claim`, and checks it if there are `options` for that.
pub fn finish(
    claim: &Claim,
    spool: Spool,
    options: Option<&Options>,
    watch: &(impl Fn(Stage, f64) + ?Sized),
) -> Result<Proof, Fault> {
    let mut certificate = Certificate::new(spool)?;
    certificate.add(claim, |part| watch(Stage::Writing, part))?;
    let certificate = certificate.finish()?;
    let Some(options) = options else {
        return Ok(Proof { certificate, sha256: None, theorems: Vec::new() });
    };
    let (sha256, statements) =
        verified::check(certificate.open()?, options, |part| watch(Stage::Checking, part))?;
    let theorems = statements.into_iter().map(Theorem::Verified).collect();
    Ok(Proof { certificate, sha256: Some(sha256), theorems })
}
