//! Input that arrives bit by bit, and output that nobody reads.

use std::io::{BufRead, BufReader, Write};

use super::{Run, finish, start};

#[test]
fn tokens_and_errors_come_out_while_the_input_is_still_open() {
    let mut child = start(&["-"]);
    let mut stdin = child.stdin.take().unwrap();
    let mut out = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut errors = BufReader::new(child.stderr.take().unwrap()).lines();
    stdin.write_all(b"a\n").unwrap();
    assert_eq!(out.next().unwrap().unwrap(), "1:1\tIdentifier\ta");
    stdin.write_all(b"@\n").unwrap();
    assert!(errors.next().unwrap().unwrap().starts_with("<stdin>:2:1: error"));
    drop(stdin);
    assert_eq!(finish(child).status, 1);
}

#[test]
fn a_closed_pipe_ends_the_run_quietly_though_the_input_has_no_end() {
    let mut child = start(&["-"]);
    let mut stdin = child.stdin.take().unwrap();
    drop(child.stdout.take());
    while stdin.write_all(b"int a;\n").is_ok() {}
    assert_eq!(finish(child), Run { status: 0, out: "".into(), errors: "".into() });
}

#[cfg(target_os = "linux")]
#[test]
fn memory_does_not_grow_with_the_input() {
    let mut child = start(&["--count", "--lang", "rust", "-"]);
    let mut stdin = child.stdin.take().unwrap();
    let line = format!("r###\"a\"##b\"### \"{}\"\n", "a".repeat(4000));
    (0..5000).for_each(|_| stdin.write_all(line.as_bytes()).unwrap());
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let peak = status.split("VmHWM:").nth(1).and_then(|rest| rest.split_whitespace().next());
    assert!(peak.unwrap().parse::<u32>().unwrap() < 10_000, "{peak:?} kB for 20 MB");
    drop(stdin);
    assert_eq!(finish(child).out, "10000 tokens, 0 errors\n");
}
