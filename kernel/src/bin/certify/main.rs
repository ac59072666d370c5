//! The `certify` command.

pub(crate) mod arguments;
pub(crate) mod batch;
pub(crate) mod command_line;
pub(crate) mod completions;
pub(crate) mod file;
pub(crate) mod job;
pub(crate) mod job_list;
pub(crate) mod output;
pub(crate) mod rows;
pub(crate) mod show;
pub(crate) mod table;
pub(crate) mod task;

use clap::ArgMatches;
use std::{ffi::OsString, path::PathBuf, process::ExitCode};

/// A message for the user.
pub(crate) type Failure = Box<dyn std::error::Error + Send + Sync>;

fn main() -> ExitCode {
    start(std::env::args_os().collect()).into()
}

/// Runs the command whose `words` start with its name, and returns the exit status. The Python
/// package starts it here.
pub(crate) fn start(words: Vec<OsString>) -> u8 {
    match run(&command_line::matches(words)) {
        Ok(()) => 0,
        Err(failure) => {
            output::complain(&failure);
            1
        }
    }
}

fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let (name, matches) = matches.subcommand().ok_or("name a subcommand")?;
    match name {
        "show" => return show::run(matches),
        "completions" => return completions::run(matches),
        _ => {}
    }
    let threads = matches.get_one::<u16>("threads").map_or(0, |&count| count.into());
    rayon::ThreadPoolBuilder::new().num_threads(threads).use_current_thread().build_global()?;
    let path = |name| matches.get_one::<PathBuf>(name).map(PathBuf::as_path);
    match task::TASKS.iter().find(|task| task.name == name) {
        None => table::run(matches)?,
        Some(task) => {
            let job = arguments::job(task, matches);
            match path("input") {
                Some(input) => {
                    let choices =
                        Vec::from_iter(matches.get_many("column").into_iter().flatten().cloned());
                    batch::run_list(&job_list::read(input, &job, &choices)?, path("output"))?;
                }
                None => {
                    let shard = matches.try_get_one("shard").ok().flatten().copied();
                    batch::run_one(&job, shard, path("output"))?;
                }
            }
        }
    }
    output::disclaim(path("output"));
    Ok(())
}
