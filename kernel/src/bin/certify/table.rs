//! The `table` subcommand.

use crate::file::{self, Output};
use crate::output;
use crate::{Failure, arguments, batch};
use clap::{Arg, ArgAction, ArgMatches, Command};
use cubicert_kernel::{BaseRing, Claim, FieldTable, IntegerTable, Shard};
use std::path::PathBuf;

const EXAMPLES: &str = "\
A bound may be written as 100000, 10^5 or 1e5.

Example:
  certify table --from -10^5 --to 10^5 -o table.cert
  certify table --field 'y^2+5' --max-norm 1000 -o orders.cert";

pub fn command() -> Command {
    let option = |name, value, help| Arg::new(name).long(name).value_name(value).help(help);
    let flag = |name, help| Arg::new(name).long(name).action(ArgAction::SetTrue).help(help);
    let bound = |name, value, help| {
        option(name, value, help).allow_hyphen_values(true).value_parser(arguments::bound)
    };
    let over_z = [
        bound("from", "A", "The first discriminant").requires("to").conflicts_with_all([
            "field",
            "max-norm",
            "maximal",
            "signature",
        ]),
        bound("to", "B", "The last discriminant").requires("from"),
        flag("counts-only", "Store the totals and no forms").conflicts_with("max-norm"),
    ];
    let over_a_field = [
        arguments::option("field"),
        bound("max-norm", "X", "The largest N(Disc S)").required_unless_present_any(["from", "to"]),
        flag("maximal", "List only maximal orders"),
        option(
            "signature",
            "R1,R2",
            "List only orders of fields with R1 real and R2 complex places",
        )
        .value_parser(signature),
    ];
    let shard = "Do only the I-th of N parts of about equal work, unless FILE has it already";
    Command::new("table")
        .about("Every orbit, and the rank of every order, in a range of discriminants or norms")
        .override_usage(
            "certify table [OPTIONS] --from <A> --to <B>\n       \
             certify table [OPTIONS] [--field <FIELD>] --max-norm <X>",
        )
        .after_help(EXAMPLES)
        .arg(option("shard", "I/N", shard).value_parser(clap::value_parser!(Shard)))
        .arg(option("base", "BASE", "").value_parser(base).hide(true))
        .args([arguments::output(), arguments::threads()])
        .next_help_heading("Over Z, by discriminant")
        .args(over_z)
        .next_help_heading("Over a number field, by norm")
        .args(over_a_field)
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let (claim, path) = (claim(matches)?, matches.get_one::<PathBuf>("output"));
    let is_shard = matches.contains_id("shard");
    if let Some(path) = path.filter(|path| is_shard && claim.is_table_in(path)) {
        file::remove_stale_parts(path);
        return output::say(&format!("Skipped: {} already holds this shard", path.display()));
    }
    batch::stream(&claim, Output::create(path.map(PathBuf::as_path))?)
}

pub fn claim(matches: &ArgMatches) -> Result<Claim, Failure> {
    let shard = matches.get_one::<Shard>("shard").copied().unwrap_or_default();
    if let Some(&max_norm) = matches.get_one::<i64>("max-norm") {
        let field = matches
            .get_one::<String>("field")
            .map_or(Ok(BaseRing::integers()), |text| BaseRing::of_field(text))?;
        output::explain(&field);
        let mut table = FieldTable::new(&field, max_norm).shard(shard);
        if let Some(&(real, complex)) = matches.get_one("signature") {
            table = table.signature(real, complex);
        }
        return Ok(if matches.get_flag("maximal") { table.maximal_only() } else { table }.claim()?);
    }
    let bound = |name| matches.get_one::<i64>(name).copied().ok_or("give --from and --to");
    let table = IntegerTable::new(bound("from")?, bound("to")?).shard(shard);
    Ok(if matches.get_flag("counts-only") { table.counts_only() } else { table }.claim()?)
}

pub fn signature(text: &str) -> Result<(u32, u32), &'static str> {
    let numbers = text.trim_matches(['(', ')', '[', ']']).split_once(',');
    numbers
        .and_then(|(real, complex)| real.trim().parse().ok().zip(complex.trim().parse().ok()))
        .ok_or("give two numbers, such as 0,2")
}

fn base(text: &str) -> Result<(), &'static str> {
    (text == "Z").then_some(()).ok_or(
        "tables are over Z and number rings only; over F_q[t], give `certify class-group` a job list",
    )
}
