//! The `tokenize` example, run as a user runs it.

mod command_line;
mod count;
mod errors;
mod files;
mod pipes;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;
use std::{fs, thread};

/// Cargo does not tell a test where an example is, nor always build it.
static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let mut build = Command::new(env!("CARGO"));
    // This reuses what plain `cargo test` has built.
    build.args(["build", "--quiet", "--example", "tokenize", "--message-format", "json"]);
    let output = build.current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let messages = String::from_utf8(output.stdout).unwrap();
    let (_, rest) = messages.rsplit_once(r#""executable":""#).unwrap();
    rest.split('"').next().unwrap().replace(r"\\", r"\").into()
});

#[derive(Debug, PartialEq)]
struct Run {
    status: i32,
    out: String,
    errors: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(&*PROGRAM);
    command.args(arguments).current_dir(env!("CARGO_TARGET_TMPDIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn finish(child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Run { status: output.status.code().unwrap(), out, errors }
}

fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = start(arguments);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    thread::scope(|scope| {
        // The program may rightly stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        finish(child)
    })
}

/// Runs the program on a file with this name and content.
fn run_on_file(name: &str, content: impl AsRef<[u8]>) -> Run {
    fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), content).unwrap();
    run(&[name], "")
}

/// Checks for status 2, and one line of message that holds `words`.
#[track_caller]
fn assert_refused(run: &Run, words: &str) {
    assert!(run.status == 2 && run.errors.lines().count() == 1, "{run:?}");
    assert!(run.errors.contains(words), "{run:?}");
}
