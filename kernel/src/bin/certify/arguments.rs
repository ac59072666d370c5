//! The subcommands and their options.

use crate::job::Job;
use crate::job_list::Choice;
use crate::task::{
    ABSOLUTE, FLAGS, FORMS, GRH, IMAGINARY, MAXIMAL, PAIR, PLAIN, POINT, RANK_ONLY, TASKS, Task,
};
use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint, value_parser};
use cubicert_kernel::Shard;
use std::{path::PathBuf, sync::Arc};

/// The name, the name of the value, and the help of each option that describes a job.
const OPTIONS: &[[&str; 3]] = &[
    ["field", "FIELD", "The base field K, such as 'y^2+5', 'Q(i)' or 2.0.20.1 [default: Q]"],
    [
        "base",
        "BASE",
        "Z, or for a function field a ring such as 'F7[t]' or 'GF(4)[t]' [default: Z]",
    ],
    ["ideal", "IDEAL", "Generators of the fractional ideal 𝔞, such as '(2, y+1)' [default: 1]"],
    ["disc", "Δ", "S = R + 𝔞ξ has this based discriminant, such as -3299"],
    ["poly", "POLY", "S = R + 𝔞ξ, where ξ is a root of this monic quadratic, such as 'x^2-x+6'"],
    ["radicand", "D", "S is an order of K(√D), and 𝔞 is found"],
    [
        "conductor",
        "IDEAL",
        "With --radicand, the conductor of S. For class-group with no S, that of a ray class group of K [default: 1]",
    ],
    [IMAGINARY, "", "A positive discriminant or radicand stands for its negative"],
    [MAXIMAL, "", "S is the maximal order of the algebra that --poly or --disc names"],
    [ABSOLUTE, "", "Also prove the 3-Sylow subgroups of Cl(S) and Cl(R)"],
    [RANK_ONLY, "", "Prove the rank, and do not search for the 3-Sylow subgroup"],
    [
        GRH,
        "",
        "Assume GRH, and reach 52 digits over a number field. Over Q it is not needed. `check` then needs the same flag",
    ],
    [PAIR, "", "Generators of I, and δ with I³ = δS, in a letter for ξ (--poly), √Δ or √D"],
    [POINT, "", "A rational point on y² = x³ + D, for the D of --radicand or --disc"],
    ["group", "gl|sl", "GL(R⊕𝔞) or SL(R⊕𝔞) [default: gl, but sl for reduce]"],
    [PLAIN, "", "A form [a, b, c, d] is ax³ + bx²y + cxy² + dy³, in the input and the output"],
    [
        "generators",
        "LIST",
        "Generators of I, in a letter for ξ (--poly), √Δ (--disc) or √D (--radicand)",
    ],
    ["delta", "ELEMENT", "δ, in the same letter"],
    ["s", "ELEMENT", "s [default: a cube root of N(δ)]"],
    ["second-ideal", "IDEAL", "The second ring's 𝔞 [default: the first's]"],
    ["class", "IDEAL", "The ideal 𝔟 [default: 1]"],
];

/// The options that every task takes.
const COMMON: [&str; 3] = ["field", "ideal", "base"];

const NOTATION: &str = "\
R is the ring of integers of the base field K, and S = R + 𝔞ξ is a quadratic ring over it.

Notation:
  Field    'y^2+5', '[5, 0, 1]', 'Q(i)', 'Q(sqrt(-5))', Qzeta5 or 2.0.20.1. A named field's letter is y, or i
  Element  A polynomial in the field's letter: '(1 + y)/2', '2y - 3' or 'Mod(y+1, y^2+5)'
  Ideal    Its generators: '(2, y+1)' or 3
  Form     '[a, b, c, d]' is ax³ + 3bx²y + 3cxy² + dy³. Or write it out: 'u^3 - 3u v^2 + v^3'
           To equivalent, reduce and classify with --plain, it is ax³ + bx²y + cxy² + dy³";

const FIRST_STEPS: &str = "\
An answer is proved only when `check` accepts its certificate.

Example:
  certify class-group --disc -3299 -o ring.cert && check ring.cert";

pub fn command() -> Command {
    Command::new("certify")
        .about(
            "Computes 3-class groups and binary cubic forms, and writes certificates for `check`",
        )
        .after_help(format!("{NOTATION}\n\n{FIRST_STEPS}"))
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(TASKS.iter().map(subcommand))
        .subcommand(crate::table::command())
        .subcommand(crate::show::command())
        .subcommand(crate::completions::command())
}

fn subcommand(task: &Task) -> Command {
    let input = Arg::new("input").long("input").value_name("JOBS.csv");
    let input = input.value_parser(value_parser!(PathBuf)).help(
        "Run each row of a file: CSV with columns named as the options are, a download from the \
         LMFDB, a b-file, or a list from GP, Sage, Magma or Oscar; - is standard input",
    );
    let column = Arg::new("column").long("column").value_name("NAME=OPTION").requires("input");
    let column = column.action(ArgAction::Append).value_parser(value_parser!(Choice)).help(
        "Read the column of this name, or number from 1, as that option, or as label, rank or ignore",
    );
    let shard =
        Arg::new("shard").long("shard").value_name("I/N").conflicts_with_all(["input", GRH]);
    let shard = shard.value_parser(value_parser!(Shard)).requires("output").help(
        "Write only the I-th of N parts of the proof, unless FILE has it already. `check` takes all N together",
    );
    let names = task.options.iter().chain(&COMMON);
    Command::new(task.name)
        .about(task.about)
        .after_help(format!("{NOTATION}\n\nExample:\n  certify {} {}", task.name, task.example))
        .arg_required_else_help(true)
        .args(names.map(|name| option(name)))
        .args(task.arguments.iter().map(|name| positional(task, name)))
        .args([input, column, output(), threads()])
        .args((task.name == "class-group").then_some(shard))
}

fn positional(task: &Task, name: &'static str) -> Arg {
    let argument = Arg::new(name).help(match task.name {
        "isomorphic" => "A based discriminant, or a monic quadratic",
        "form-to-ideal" => "'[p, q, r]' for px² + qxy + ry²",
        "lower-bound" => {
            "A cubic form, or over Z a quadratic form of order 3, such as 'Qfb(2, 1, 3)'"
        }
        _ => "A cubic form, such as '[1, 1, -1, -2]'",
    });
    match name {
        FORMS => argument.value_name("FORM").num_args(0..),
        _ => argument
            .value_name(match name {
                "first" => "FIRST",
                "second" => "SECOND",
                _ => "FORM",
            })
            .required_unless_present("input"),
    }
}

pub fn option(name: &str) -> Arg {
    let [name, value, help] =
        *OPTIONS.iter().find(|entry| entry[0] == name).expect("a known option");
    let option = Arg::new(name).long(name).help(help);
    match name {
        _ if FLAGS.contains(&name) => option.action(ArgAction::SetTrue),
        PAIR => option.value_names(["I", "δ"]).action(ArgAction::Append).allow_hyphen_values(true),
        POINT => option.value_names(["X", "Y"]).action(ArgAction::Append).allow_hyphen_values(true),
        _ => option.value_name(value).value_hint(ValueHint::Other).allow_hyphen_values(true),
    }
}

pub fn output() -> Arg {
    Arg::new("output")
        .short('o')
        .long("output")
        .value_name("FILE")
        .value_parser(value_parser!(PathBuf))
        .help("Write the certificate here. Without this, the answer is only printed")
}

pub fn threads() -> Arg {
    Arg::new("threads")
        .long("threads")
        .value_name("N")
        .value_parser(value_parser!(u16).range(1..=1024))
        .help("Use at most this many threads [default: one for each core]")
}

/// The value parser of a table's bounds, such as `-10^6` or `1e7`. It gives an `i64`.
pub fn bound(text: &str) -> Result<i64, cubicert_kernel::Error> {
    cubicert_kernel::parse_bound(text)
}

/// The job that the options describe.
pub fn job(task: &'static Task, matches: &ArgMatches) -> Job {
    let value = |name: &str| match FLAGS.contains(&name) {
        true => matches.get_flag(name).then(|| "true".into()),
        false => matches.get_one::<String>(name).map(|text| text.trim().into()),
    };
    let all = |name| -> Vec<String> {
        let texts = matches.try_get_many::<String>(name).ok().flatten();
        texts.into_iter().flatten().map(|text| text.trim().into()).collect()
    };
    let points = all(POINT).chunks(2).map(|point| format!("[{}]", point.join(", "))).collect();
    job_with(task, value, all(FORMS), all(PAIR).as_chunks().0.to_vec(), points)
}

/// The job in which each option has that `value`, which for a flag that is set is `true`.
pub fn job_with(
    task: &'static Task,
    value: impl Fn(&str) -> Option<String>,
    forms: Vec<String>,
    pairs: Vec<[String; 2]>,
    points: Vec<String>,
) -> Job {
    let names = COMMON.iter().chain(task.options).chain(task.arguments);
    let values = names.flat_map(|&name| match name {
        FORMS => vec![("form", None)],
        PAIR => vec![("generators", None), ("delta", None)],
        POINT => vec![(POINT, None)],
        _ => vec![(name, value(name))],
    });
    let flags = Arc::new(values.collect());
    Job {
        task,
        line: None,
        fault: None,
        ring_doubt: None,
        flags,
        cells: Vec::new(),
        forms,
        joined: None,
        pairs,
        points,
    }
}
