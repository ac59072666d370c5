//! The `check` command.

pub(crate) mod expected;
pub(crate) mod input;
pub(crate) mod printout;
pub(crate) mod request;
pub(crate) mod run;
pub(crate) mod status;

use request::{Request, USAGE};

const VERSION: &str = concat!("check ", env!("CARGO_PKG_VERSION"), "\n");

fn main() {
    start(std::env::args_os().skip(1).collect())
}

/// The Python package starts the command here.
pub(crate) fn start(arguments: Vec<std::ffi::OsString>) -> ! {
    let unusable = |message: String| status::fail(status::UNUSABLE, &message);
    // With a file named, exit status 0 must mean that it is verified.
    match &arguments[..] {
        [alone] if alone == "--help" || alone == "-h" => status::print(USAGE),
        [alone] if alone == "--version" || alone == "-V" => status::print(VERSION),
        _ => Request::read(arguments).and_then(run::run).unwrap_or_else(unusable),
    }
    status::exit()
}
