//! What Python asks of a worker.

use super::failure::{Fault, Kind};
use crate::{arguments, job::Job, task::TASKS};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufReader, Read};
use std::ops::Range;
use std::path::PathBuf;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Request {
    /// A certificate for each question. The n-th is the file n of `folder`, if it is long.
    Prove { questions: Vec<Question>, folder: Path },
    /// The theorems of each source, and then those of their shards together.
    Check { sources: Vec<Source>, assume_grh: bool },
    /// The verified rows of one claim, counted from 0.
    Rows { source: Source, claim: usize, min_rank: usize, maximal: bool },
    /// What `certify show` prints, given these options.
    Show { sources: Vec<Source>, options: Vec<String>, folder: Path },
    /// One certificate with the claims of all.
    Merge { sources: Vec<Source>, folder: Path },
}

/// The options of a job by their names on the command line, with `true` for a flag that is set.
pub type Values = BTreeMap<String, String>;

/// One run of a subcommand.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Question {
    pub task: String,
    pub values: Values,
    pub forms: Vec<String>,
    pub pairs: Vec<[String; 2]>,
    pub points: Vec<String>,
    pub unchecked: bool,
    /// Whether the certificate has a place of the user's to go to.
    pub has_output: bool,
}

impl Question {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.values.get(name).map(String::as_str)
    }

    pub fn job(&self) -> Result<Job, Fault> {
        let task = TASKS.iter().find(|task| task.name == self.task);
        let task = task.ok_or_else(|| Fault::new(Kind::Internal, "there is no such task"))?;
        let value = |name: &str| self.values.get(name).cloned();
        let (forms, pairs, points) = (self.forms.clone(), self.pairs.clone(), self.points.clone());
        Ok(arguments::job_with(task, value, forms, pairs, points))
    }
}

/// The bytes of a file's name, which on Unix need not be text.
#[derive(Deserialize)]
pub struct Path(Vec<u8>);

impl Path {
    pub fn get(&self) -> PathBuf {
        #[cfg(unix)]
        return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(&self.0).into();
        #[cfg(not(unix))]
        return String::from_utf8_lossy(&self.0).into_owned().into();
    }
}

/// Where a certificate is.
#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    File(Path),
    /// Among the bytes that came with the request.
    Attached(Range<usize>),
}

impl Source {
    /// Its bytes, and their number. Python has seen that a file is a regular one.
    pub fn open<'a>(&self, attached: &'a [u8]) -> io::Result<(Box<dyn Read + 'a>, u64)> {
        Ok(match self {
            Self::File(path) => {
                let file = File::open(path.get())?;
                let length = file.metadata()?.len();
                (Box::new(BufReader::new(file)), length)
            }
            Self::Attached(range) => (Box::new(&attached[range.clone()]), range.len() as u64),
        })
    }
}
