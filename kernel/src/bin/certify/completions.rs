//! The `completions` subcommand.

use crate::{Failure, arguments, output};
use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

pub fn command() -> Command {
    let shell = Arg::new("shell").value_name("SHELL").value_parser(value_parser!(Shell));
    Command::new("completions")
        .about("Print a script that completes subcommands and options in a shell")
        .after_help("Example:\n  certify completions bash > certify.bash")
        .arg(shell.required(true).help("The shell"))
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let shell = *matches.get_one::<Shell>("shell").ok_or("name a shell")?;
    output::say(script(shell).trim_end())
}

pub fn script(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::command(), "certify", &mut script);
    String::from_utf8_lossy(&script).into()
}
