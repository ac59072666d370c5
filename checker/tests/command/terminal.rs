//! What only a terminal shows.
#![cfg(target_os = "linux")]

use crate::support::frozen;
use std::io::{BufRead, BufReader, Write};
use std::{fs::File, process::Command};

/// What `check` writes to standard error, if that is a new terminal. Its master side echoes it.
fn shown(arguments: &[&str]) -> String {
    let mut terminal = File::options().read(true).write(true).open("/dev/ptmx").unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_check"));
    command.args(arguments).current_dir(frozen()).stderr(terminal.try_clone().unwrap());
    assert!(command.output().unwrap().status.success());

    terminal.write_all(b"#").unwrap();
    let mut echo = Vec::new();
    BufReader::new(terminal).read_until(b'#', &mut echo).unwrap();
    String::from_utf8(echo).unwrap()
}

#[test]
fn progress_is_shown_and_then_erased_unless_it_is_to_be_quiet() {
    let text = shown(&["form.cert"]);
    assert!(text.contains("checking: 0% read") && text.ends_with("[K#"), "{text:?}");
    assert!(!shown(&["--quiet", "form.cert"]).contains("checking"));
}
