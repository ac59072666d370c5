//! Reading the command line, with a tip for the usual slips.

use crate::{arguments, task::TASKS};
use clap::ArgMatches;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use std::ffi::OsString;

/// Prints the help or a usage error, and exits, if there is nothing to run.
pub fn matches(words: Vec<OsString>) -> ArgMatches {
    let words = with_values_marked(words);
    arguments::command().try_get_matches_from(&words).unwrap_or_else(|mut error| {
        let kind = match error.kind() {
            ErrorKind::UnknownArgument => ContextKind::InvalidArg,
            ErrorKind::InvalidSubcommand => ContextKind::InvalidSubcommand,
            _ => error.exit(),
        };
        let word = error.get(kind).map(|word| word.to_string().trim().to_string());
        let word = word.unwrap_or_default();
        if let Some(tip) = tip(&words, &word) {
            error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
        }
        error.insert(kind, ContextValue::String(word));
        error.exit()
    })
}

/// What to do about an unexpected `word`.
fn tip(words: &[OsString], word: &str) -> Option<&'static str> {
    let has_wrong_dash = |word: &str| {
        let name = word.trim().strip_prefix(['-', '–', '—']).unwrap_or_default();
        name.len() > 2 && name.bytes().all(|byte| byte.is_ascii_lowercase())
    };
    let subcommand = words.get(1)?.to_str()?;
    Some(match subcommand {
        "check" => "`check` is a program of its own: run `check FILE`",
        _ if word == subcommand || word.starts_with("--") => return None,
        _ if words.iter().filter_map(|word| word.to_str()).any(has_wrong_dash) => {
            "an option starts with two hyphens, as in --field"
        }
        _ if word.ends_with(".csv") || word.ends_with(".txt") => "a job list follows --input",
        "class-group" | "cubic-fields" if word.parse::<i128>().is_ok() => {
            "a discriminant follows --disc"
        }
        "table" if word.parse::<i128>().is_ok() => "give a range as --from A --to B",
        "show" | "completions" => return None,
        _ => "put quotes around a value with spaces, as in '[1, 1, -1, -2]' or 'y^2 + 5'",
    })
}

/// In a task, a value with a minus sign, such as `-1,2,2,2`, gets a space before
/// it, so that it is not taken for an option, and a misspelled option is not taken for a value.
fn with_values_marked(mut words: Vec<OsString>) -> Vec<OsString> {
    if words.get(1).is_some_and(|name| TASKS.iter().any(|task| name == task.name)) {
        for index in 2..words.len() {
            let is_path =
                ["-o", "--output", "--input"].iter().any(|name| words[index - 1] == *name);
            let is_value = |rest: &str| {
                !rest.starts_with(['-', 'o'])
                    && (rest.len() > 1 || rest.starts_with(char::is_numeric))
            };
            let rest = words[index].to_str().and_then(|word| word.strip_prefix('-'));
            if let Some(rest) = rest.filter(|rest| !is_path && is_value(rest)) {
                words[index] = format!(" -{rest}").into();
            }
        }
    }
    words
}
