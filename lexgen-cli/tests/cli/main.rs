//! The `lexgen` program, run as a user runs it.

mod diagnostics;
mod enums;
mod files;
mod page;
mod pictures;
mod process;
mod scan;
mod snapshots;
mod views;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// What a run printed, and its exit status.
#[derive(Debug, PartialEq)]
struct Ran {
    out: String,
    err: String,
    status: i32,
}

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli").join(relative)
}

/// The program, in the folder of sample files.
fn lexgen(arguments: &[impl AsRef<str>]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lexgen"));
    command.args(arguments.iter().map(AsRef::as_ref)).current_dir(path("samples"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run(arguments: &[impl AsRef<str>], input: &[u8]) -> Ran {
    finish(&mut lexgen(arguments), input)
}

fn finish(command: &mut Command, input: &[u8]) -> Ran {
    let mut child = command.spawn().unwrap();
    // A command that stops at a bad argument never reads its input.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Ran { out, err, status: output.status.code().unwrap() }
}
