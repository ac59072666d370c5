//! A process that answers Python's requests, one at a time.

use super::channel::{self, Channel, Reply, Stage};
use super::failure::{Fault, Kind, guard};
use super::prove::{self, Rings, Watch};
use super::request::{Question, Request, Source};
use super::rows;
use super::spool::{self, Spool};
use super::verified::{self, Theorem};
use crate::{Failure, show};
use cubicert_certs::{Reader, VERSION, Writer};
use cubicert_checker::join_shards;
use rayon::prelude::*;
use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

struct Worker {
    channel: Arc<Channel>,
    rings: Rings,
    threads: NonZeroUsize,
}

/// Serves with this many `threads`, or for 0 with one for each core.
pub fn serve(threads: usize) -> Result<(), Failure> {
    rayon::ThreadPoolBuilder::new().num_threads(threads).use_current_thread().build_global()?;
    let threads = rayon::current_num_threads().try_into()?;
    let worker = Worker { channel: Channel::open()?, rings: Rings::default(), threads };
    let mut input = io::stdin().lock();
    while let Ok([request, attached]) = channel::receive(&mut input) {
        let request = serde_json::from_slice(&request);
        let request = request.map_err(|error| Fault::new(Kind::Internal, error));
        let outcome = guard(|| worker.answer(request?, &attached));
        worker.channel.end(outcome.as_ref().err());
    }
    Ok(())
}

impl Worker {
    fn answer(&self, request: Request, attached: &[u8]) -> Result<(), Fault> {
        self.channel.begin(match &request {
            Request::Prove { folder, .. }
            | Request::Show { folder, .. }
            | Request::Merge { folder, .. } => Some(folder.get()),
            Request::Check { .. } | Request::Rows { .. } => None,
        });
        match request {
            Request::Prove { questions, folder } => {
                self.prove(&questions, &folder.get());
                Ok(())
            }
            Request::Check { sources, assume_grh } => self.check(&sources, attached, assume_grh),
            Request::Rows { source, claim, min_rank, maximal } => {
                // Other claims of the file may assume GRH, but no table does.
                let mut options = prove::options(true, self.threads);
                options.rows_from_rank = Some(min_rank);
                let input = source.open(attached)?;
                let sha256 = rows::write(input, &options, claim, maximal, self.stream())?;
                self.channel.send(&Reply::Theorems(0, Some(&sha256), &[]), &[]);
                Ok(())
            }
            Request::Show { sources, options, folder } => {
                self.show(&as_files(&sources, attached, &folder.get())?, options)
            }
            Request::Merge { sources, folder } => self.merge(&sources, attached, &folder.get()),
        }
    }

    fn stream(&self) -> impl Write {
        BufWriter::with_capacity(1 << 16, &*self.channel)
    }

    /// Each answer is sent as soon as it is there.
    fn prove(&self, questions: &[Question], folder: &Path) {
        let channel = Arc::clone(&self.channel);
        let watch: Arc<Watch> = match questions {
            [_] => Arc::new(move |stage, fraction| channel.watch(stage, fraction)),
            _ => Arc::new(|_, _| {}),
        };
        // The checker's threads are shared among the jobs that run side by side.
        let threads = NonZeroUsize::new(self.threads.get() / questions.len().max(1));
        let threads = threads.unwrap_or(NonZeroUsize::MIN);
        let answer = |(number, question): (usize, &Question)| {
            let spool = Spool::new(folder.join(number.to_string()));
            let proved = guard(|| {
                let proof = prove::prove(question, &self.rings, spool, threads, &watch)?;
                let reply = Reply::Theorems(number, proof.sha256.as_deref(), &proof.theorems);
                self.channel.send(&reply, &proof.certificate.into_bytes().unwrap_or_default());
                Ok(())
            });
            if let Err(fault) = proved {
                self.channel.send(&Reply::Failed(number, &fault), &[]);
            }
        };
        match questions {
            [question] => answer((0, question)),
            _ => questions.iter().enumerate().par_bridge().for_each(answer),
        }
    }

    /// The unions of shards come last, as if from one more source.
    fn check(&self, sources: &[Source], attached: &[u8], assume_grh: bool) -> Result<(), Fault> {
        let (options, mut shards) = (prove::options(assume_grh, self.threads), Vec::new());
        for (number, source) in sources.iter().enumerate() {
            let progress = |fraction| {
                let fraction = (number as f64 + fraction) / sources.len() as f64;
                self.channel.watch(Stage::Checking, fraction);
            };
            let input = source.open(attached).map_err(Fault::from);
            match input.and_then(|input| verified::check(input, &options, progress)) {
                Ok((sha256, statements)) => {
                    shards.extend(statements.iter().filter(|it| it.is_shard()).cloned());
                    let theorems = Vec::from_iter(statements.into_iter().map(Theorem::Verified));
                    self.channel.send(&Reply::Theorems(number, Some(&sha256), &theorems), &[]);
                }
                Err(fault) => {
                    self.channel.send(&Reply::Failed(number, &fault), &[]);
                    return Ok(());
                }
            }
        }
        let unions = join_shards(&shards).map_err(|failure| {
            Fault::of_checker(&failure, format!("the shards together: {failure}"))
        })?;
        let theorems = Vec::from_iter(unions.into_iter().map(Theorem::Verified));
        self.channel.send(&Reply::Theorems(sources.len(), None, &theorems), &[]);
        Ok(())
    }

    fn show(&self, paths: &[PathBuf], options: Vec<String>) -> Result<(), Fault> {
        let command = show::command().mut_arg("files", |files| files.required(false));
        let (request, mut output) =
            (show::request(&prove::parse(command, options)?)?, self.stream());
        let warnings = request.write_with_warnings(paths, &mut output);
        let warnings = warnings.map_err(|error| Fault::new(Kind::Input, error))?;
        output.flush()?;
        warnings.iter().for_each(|warning| self.channel.send(&Reply::Warning(warning), &[]));
        Ok(())
    }

    /// Each certificate starts by naming its field, so its claims mean the same after any others.
    fn merge(&self, sources: &[Source], attached: &[u8], folder: &Path) -> Result<(), Fault> {
        let unreadable = |error| {
            let failure = cubicert_checker::Failure::from(error);
            Fault::of_checker(&failure, &failure)
        };
        let mut writer = Writer::new(Spool::new(folder.join("0")))?;
        for source in sources {
            let (input, length) = source.open(attached)?;
            let mut reader = Reader::new(input, length);
            if reader.version().map_err(unreadable)? != VERSION {
                let message = "a certificate in an older format cannot be joined to others";
                return Err(Fault::new(Kind::Input, message));
            }
            while let Some(record) = reader.read().map_err(unreadable)? {
                writer.write(&record)?;
            }
            reader.finish().map_err(unreadable)?;
        }
        let bytes = writer.finish()?.into_bytes().unwrap_or_default();
        self.channel.send(&Reply::Theorems(0, None, &[]), &bytes);
        Ok(())
    }
}

/// A file for each source. Those that are attached are written to the `folder`.
fn as_files(sources: &[Source], attached: &[u8], folder: &Path) -> io::Result<Vec<PathBuf>> {
    let file = |(number, source): (usize, &Source)| match source {
        Source::File(path) => Ok(path.get()),
        Source::Attached(range) => {
            let path = folder.join(number.to_string());
            spool::create(&path)?.write_all(&attached[range.clone()]).map(|()| path)
        }
    };
    sources.iter().enumerate().map(file).collect()
}
