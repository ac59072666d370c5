//! The command line.

use cubicert_checker::Options;
use std::{ffi::OsString, path::PathBuf, str::FromStr};

pub const USAGE: &str = include_str!("usage.txt");

/// What to print of a verified file. Of two that are asked for, the later here holds.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Format {
    #[default]
    Report,
    Statements,
    Json,
    Csv,
    Quiet,
}

#[derive(Default)]
pub struct Request {
    pub options: Options,
    pub format: Format,
    pub seconds: Option<u32>,
    pub expected: Option<PathBuf>,
    pub files: Vec<PathBuf>,
}

impl Request {
    pub fn read(arguments: Vec<OsString>) -> Result<Self, String> {
        let (mut request, mut arguments) = (Self::default(), arguments.into_iter());
        let mut formats = Vec::new();
        while let Some(argument) = arguments.next() {
            match argument.to_str() {
                Some("--") => request.files.extend(arguments.by_ref().map(PathBuf::from)),
                Some("--statements") => formats.push(Format::Statements),
                Some("--json") => formats.push(Format::Json),
                Some("--csv") => formats.push(Format::Csv),
                Some("--quiet" | "-q") => formats.push(Format::Quiet),
                Some("--assume-grh") => request.options.assume_grh = true,
                Some(flag) if flag.starts_with('-') => match flag.split_once('=') {
                    Some((flag, value)) => request.set(flag, Some(value.into()))?,
                    None => request.set(flag, arguments.next())?,
                },
                _ => request.files.push(argument.into()),
            }
        }
        if request.files.is_empty() {
            return Err(format!("no file given\n\n{USAGE}"));
        }
        let has = |format| formats.contains(&format);
        if has(Format::Csv) && (has(Format::Json) || has(Format::Statements)) {
            return Err("cannot use --csv with --json or --statements".into());
        }
        Ok(Self { format: formats.into_iter().max().unwrap_or_default(), ..request })
    }

    /// Takes a flag that has a value.
    fn set(&mut self, flag: &str, value: Option<OsString>) -> Result<(), String> {
        let Self { options, seconds, .. } = self;
        match flag {
            "--min-rank" => options.rows_from_rank = Some(number(flag, value, "a whole number")?),
            "--time-limit" => *seconds = Some(number(flag, value, "a whole number of seconds")?),
            "--threads" => options.threads = number(flag, value, "a positive number")?,
            "--expect" if self.expected.is_some() => return Err("cannot use --expect twice".into()),
            "--expect" => self.expected = Some(value.ok_or("--expect needs a file")?.into()),
            _ => return Err(format!("cannot use {flag} like that; see --help")),
        }
        Ok(())
    }
}

fn number<T: FromStr>(flag: &str, value: Option<OsString>, kind: &str) -> Result<T, String> {
    value.and_then(|text| text.to_str()?.parse().ok()).ok_or(format!("{flag} needs {kind}"))
}
