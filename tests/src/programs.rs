//! Running `certify` and `check` as a user does.

use std::path::{Path, PathBuf};
use std::{env, iter, process::Command, sync::LazyLock};

/// A shell that runs `script` in `folder`, with `certify` and `check` on its path. On Windows,
/// that is the `sh` which comes with Git.
pub fn shell(folder: &Path, script: &str) -> Command {
    // Cargo builds no other package's programs for a test.
    static PROGRAMS: LazyLock<PathBuf> = LazyLock::new(|| {
        let mut build = Command::new(env!("CARGO"));
        build.args(["build", "--quiet", "--workspace", "--bins"]);
        build.args((!cfg!(debug_assertions)).then_some("--release"));
        assert!(build.status().unwrap().success());
        env::current_exe().unwrap().ancestors().nth(2).unwrap().into()
    });
    let others = env::var_os("PATH").unwrap();
    let path = env::join_paths(iter::once(PROGRAMS.clone()).chain(env::split_paths(&others)));
    let mut shell = Command::new("sh");
    shell.args(["-c", script]).current_dir(folder).env("PATH", path.unwrap());
    shell
}

/// The exit code of `script`, if it has one, and all that it printed.
pub fn run(folder: &Path, script: &str) -> (Option<i32>, String) {
    let output = shell(folder, script).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

/// Runs each `$` line of a manual page in one folder, and compares what it prints with the page.
/// A page may leave out the notice that an answer is not verified.
pub fn replay(page: &str) {
    let folder = tempfile::tempdir().unwrap();
    let answer = |text: &str| -> Vec<String> {
        let lines = text.trim_end().lines();
        lines.filter(|line| !line.starts_with("certify: not verified")).map(Into::into).collect()
    };
    for example in page.split("\n$ ").skip(1) {
        let (line, rest) = example.split_once('\n').unwrap_or((example, ""));
        let (_, printed) = run(folder.path(), &format!("({line}) 2>&1"));
        assert_eq!(answer(&printed), answer(rest.split("```").next().unwrap()), "{line}");
    }
}

/// What `script` prints on standard output. It stops at the first failure, and must not have one.
#[track_caller]
pub fn output(folder: &Path, script: &str) -> String {
    let output = shell(folder, &format!("set -e; {script}")).output().unwrap();
    assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// [`output`], as one JSON value for each line.
#[track_caller]
pub fn json_lines(folder: &Path, script: &str) -> Vec<serde_json::Value> {
    output(folder, script).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
