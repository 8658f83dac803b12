//! What the program owes to other programs: JSON, plain text, and a quiet end.

use serde_json::{Value, json};

use crate::{Ran, lexgen, run};

fn explained(pattern: &str, input: &[u8]) -> Value {
    serde_json::from_str(&run(&["explain", "--json", pattern], input).out).unwrap()
}

#[test]
fn json_counts_the_states_of_each_stage() {
    let states = |pattern| explained(pattern, b"")["states"].take();
    assert_eq!(states("(a|b)*abb"), json!({ "nfa": 11, "dfa": 5, "minimal": 4, "direct": 4 }));
    assert_eq!(
        states("@parity.table"),
        json!({ "nfa": 2, "dfa": 2, "minimal": 2, "direct": null })
    );
}

#[test]
fn names_stay_text_in_json() {
    let described = explained("@-", b"output\n-> \"\\\x1B \x07\"");
    let state = json!({ "name": "\"\\\x1B", "accept": "\x07\"", "edges": [] });
    assert_eq!(described["nfa"]["states"][0], state);
}

#[test]
fn no_control_character_reaches_the_terminal() {
    let table = "\x1B output\n-> \x1B[1m \x07 -\n\x07 - \u{9B}\u{202E}".as_bytes();
    let mealy = "δ;a\x1B;b\n-> \x1B;\x1B/\x07;\x1B/0".as_bytes();
    for (arguments, input) in [
        (&["explain", "\x1B(?=\x07)|\u{9B}"][..], &b""[..]),
        (&["explain", "(\x1B"], b""),
        (&["explain", "@\x1B"], b""),
        (&["explain", "@-"], table),
        (&["explain", "@-", "--table"], b"output\n-> p \x1B"),
        (&["trace", "@-", "\x1B"], table),
        (&["draw", "@-", "--stage", "dfa"], table),
        (&["regex", "@-"], table),
        (&["regex", "@-", "--steps"], table),
        (&["regex", "@-", "--steps", "--method", "arden", "--textbook"], table),
        (&["regex", "(a+b)*\x1B"], b""),
        (&["explain", "@-"], mealy),
        (&["trace", "@-", "a\x1B"], mealy),
        (&["trace", "@-", "\x07"], mealy),
        (&["draw", "@-"], mealy),
        (&["equal", "--outputs", "@-", "a"], mealy),
        (&["scan", "--html", "-r", "\x1B=\x1B", "-"], "\x1B\u{202E}".as_bytes()),
        (&["equal", "\x1B", "\x07"], b""),
        (&["equal", "@-", "\x07", "--steps"], table),
        (&["regex", "@-", "--not", "\x07", "--steps"], table),
        (&["explain", "@-", "--minimise", "pairs"], table),
        (&["explain", "@-", "--minimise", "pairs"], mealy),
        (&["explain", "@-", "--json"], table),
        (&["explain", "--steps", "\x1B|\u{202E}"], b""),
        (&["explain", "-r", "\x1B=\x07"], b""),
        (&["draw", "--stage", "tree", "\x1B\u{202E}"], b""),
        (&["pump", "\x1B*", "--string", "\x1B"], b""),
        (&["regex", "--textbook", "[\x1B+a]-\u{202E}⊕"], b""),
        (&["scan", "--json", "-r", "\x1B=.", "-"], "\u{9B}\u{202E}\x7F".as_bytes()),
        (&["scan", "--pairs", "--symbols", "\x1B,\x07", "-r", "\x1B=.", "-"], b"\x1B"),
        (&["scan", "--buffers", "2", "-r", "\x1B=.", "-"], "\x1B\u{202E}".as_bytes()),
        (&["scan", "--why", "-r", "\x1B=\x1B", "-s", "\x07", "-"], b"\x1B\x07\x08"),
        (&["scan", "-r", "\x1B=\x1B", "-s", "\x1B", "-"], b""),
    ] {
        let Ran { out, err, .. } = run(arguments, input);
        let printed = out + &err;
        let is_raw = |c: char| c.is_control() && !"\n\t".contains(c) || c == '\u{202E}';
        assert!(printed.contains('\\') && !printed.contains(is_raw), "{arguments:?}: {printed:?}");
    }
}

#[test]
fn a_large_automaton_gets_a_summary_unless_all_is_asked_for() {
    let lines = |arguments: &[&str]| run(arguments, b"").out.lines().count();
    assert!(lines(&["explain", "[ab]*a[ab]{8}"]) < 200);
    assert!(lines(&["explain", "[ab]*a[ab]{8}", "--all"]) > 5 * 512);
}

#[test]
fn a_closed_pipe_ends_it_quietly_and_keeps_the_verdict() {
    for (arguments, status) in [(["explain", "a{300}", "--all"], 0), (["equal", "a", "b"], 1)] {
        let (_, writer) = std::io::pipe().unwrap();
        let output = lexgen(&arguments).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), &*output.stderr), (Some(status), &b""[..]));
    }
}
