//! Options, and the form of the output.

use super::{Run, assert_refused, run, run_on_file};

#[test]
fn each_token_is_one_line_of_location_kind_and_lexeme() {
    let out = "1:1\tOpenBracket\t[\n2:2\tString\t\"é\"\n2:5\tCloseBracket\t]\n".into();
    assert_eq!(
        run(&["--lang", "json", "-"], "[\n \"é\"]"),
        Run { status: 0, out, errors: "".into() }
    );
}

#[test]
fn python_has_a_line_for_each_block_that_opens_or_closes() {
    let expected = "1:1\tName\ta\n1:2\tNewline\t\\n\n2:1\tIndent\t \n2:2\tName\tb\n2:3\tNewline\t\\n\n\
        3:1\tDedent\t\n3:1\tName\tc\n3:2\tNewline\t\n";
    assert_eq!(run(&["--lang", "python", "-"], "a\n b\nc").out, expected);
}

#[test]
fn javascript_has_one_kind_for_variants_that_differ_in_what_follows() {
    let out = run(&["--lang", "javascript", "-"], "for (a of {}) return this, b++").out;
    let kinds = Vec::from_iter(out.lines().map(|line| line.split('\t').nth(1).unwrap()));
    let expected = "Keyword OpenParen Identifier Identifier OpenBrace CloseBrace CloseParen \
        Keyword Keyword Comma Identifier Update";
    assert_eq!(kinds.join(" "), expected);
}

#[test]
fn without_a_file_the_sample_is_read() {
    let sample = run(&[], "@");
    assert!(sample.status == 0 && sample.out.contains("\tIdentifier\tmain\n"), "{sample:?}");
    let count = format!("{} tokens, 0 errors\n", sample.out.lines().count());
    assert_eq!(run(&["--count"], "").out, count);
}

#[test]
fn count_prints_the_totals_alone() {
    let counted = run(&["-", "--count"], "a @ b;");
    assert_eq!((counted.status, &*counted.out), (1, "3 tokens, 1 errors\n"));
    assert_eq!(run(&["--count", "-"], "").out, "0 tokens, 0 errors\n");
}

#[test]
fn the_extension_chooses_the_language_unless_one_is_given() {
    let text = "null fn select begin int";
    let files = [
        ("json", "a.json"),
        ("rust", "a.rs"),
        ("sql", "b.SQL"),
        ("pascal", "a.pas"),
        ("c", "a.h"),
        ("python", "a.py"),
        ("javascript", "a.mjs"),
        ("go", "a.go"),
        ("php", "a.php"),
    ];
    let mut outputs = Vec::new();
    for (language, name) in files {
        let out = run_on_file(name, text).out;
        assert_eq!(run(&[&format!("--lang={language}"), "a.json"], "").out, out);
        assert!(!outputs.contains(&out), "{language}");
        outputs.push(out);
    }
}

#[test]
fn a_mistake_gets_one_line_that_names_it() {
    assert_refused(&run(&["--lang", "cobol"], ""), "unknown language `cobol`");
    assert_refused(&run(&["--lang"], ""), "--lang needs");
    assert_refused(&run(&["--lang", "sql"], ""), "name a file");
    assert_refused(&run(&["--cont"], ""), "unknown option `--cont`");
    assert_refused(&run(&["a.c", "b.c"], ""), "one file");
    assert_refused(&run_on_file("notes.txt", "a"), "give --lang");
}

#[test]
fn help_shows_the_usage() {
    let help = run(&["--help"], "");
    assert!(help.status == 0 && help.out.contains("Usage: tokenize [--lang"), "{help:?}");
}

#[test]
fn a_lexeme_cannot_break_its_line_or_steer_the_terminal() {
    let out = run(&["--lang", "rust", "-"], "\"a\n\t\x1B[2J\u{202E}\"").out;
    assert_eq!(out, "1:1\tString\t\"a\\n\\t\\u{1b}[2J\\u{202e}\"\n");
}
