//! The `show` subcommand.

use crate::file::{Kind, Output};
use crate::{Failure, arguments, output, table};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use cubicert_kernel::{Format, Show};
use std::io::{self, BufWriter};
use std::path::PathBuf;

pub fn command() -> Command {
    let option = |name, value, help| Arg::new(name).long(name).value_name(value).help(help);
    let bound = |name, value, help| {
        option(name, value, help).allow_hyphen_values(true).value_parser(arguments::bound)
    };
    let flag = |name, help| Arg::new(name).long(name).action(ArgAction::SetTrue).help(help);
    let files = Arg::new("files").value_name("FILE").num_args(1..).required(true);
    Command::new("show")
        .about("Print what certificates say, without verifying them")
        .after_help("Example:\n  certify show table.cert --format csv --min-rank 2 --maximal\n  certify show ring.cert --format gp -o ring.gp\n  certify show ring.cert fields.cert --format latex -o table.tex")
        .arg(files.value_parser(value_parser!(PathBuf)).help("Certificates, such as all shards"))
        .arg(
            option("format", "FORMAT", "How to print")
                .value_parser(value_parser!(Format))
                .default_value("text"),
        )
        .arg(arguments::output().help("Write here, and not to standard output"))
        .arg(flag("means", "For tables, print the means of #Cl(S/R)[3] in place of the rows"))
        .next_help_heading("Filters, for claims and for tables that are not counts-only")
        .arg(option("min-rank", "K", "Orders of 3-rank K or more").value_parser(value_parser!(u32)))
        .arg(flag("maximal", "Maximal orders"))
        .arg(bound("from", "A", "Δ ≥ A or, over a number field, N(Disc S) ≥ A"))
        .arg(bound("to", "B", "Δ ≤ B or, over a number field, N(Disc S) ≤ B"))
        .arg(option("signature", "R1,R2", "Orders of fields with R1 real and R2 complex places").value_parser(table::signature))
        .arg(option("steinitz", "IDEAL", "Orders whose Steinitz class is that of IDEAL").allow_hyphen_values(true))
}

/// What the options ask for.
pub fn request(matches: &ArgMatches) -> Result<Show, Failure> {
    let mut show = Show::default();
    show.format = matches.get_one("format").copied().unwrap_or_default();
    show.min_rank = matches.get_one("min-rank").copied();
    show.maximal = matches.get_flag("maximal");
    show.means = matches.get_flag("means");
    show.signature = matches.get_one("signature").copied();
    show.steinitz = matches.get_one("steinitz").cloned();
    show.range = match ["from", "to"].map(|name| matches.get_one::<i64>(name).copied()) {
        [None, None] => None,
        [Some(from), Some(to)] if from > to => return Err("--from is larger than --to".into()),
        [from, to] => Some(from.unwrap_or(i64::MIN)..=to.unwrap_or(i64::MAX)),
    };
    Ok(show)
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let show = request(matches)?;
    if show.format != Format::Text {
        // Every format says so itself, but only text is read at once.
        output::complain(&"not verified; run `check` on the files for a proof");
    }
    let paths: Vec<&PathBuf> = matches.get_many("files").into_iter().flatten().collect();
    if let Some(path) = matches.get_one::<PathBuf>("output").filter(|path| path.as_os_str() != "-")
    {
        let mut file = Output::of_kind(path, Kind::Export)?;
        warn(&show.write_with_warnings(&paths, &mut file)?);
        return file.commit();
    }
    match show.write_with_warnings(&paths, BufWriter::with_capacity(1 << 16, io::stdout().lock())) {
        Ok(warnings) => warn(&warnings),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
        Err(error) => return Err(error.into()),
    }
    Ok(())
}

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| output::complain(&format!("warning: {warning}")));
}
