//! The regex crate's own cases, from `../shared/regex-testdata` beside the repository.
//!
//! They expect the first match of a search, and a lexer takes the longest at one place. So each
//! match is tried at its own offset, and every offset that the search passed over must fail.

use std::collections::BTreeSet;
use std::path::Path;

use lexgen_automata::{Case, Dfa, Limits, Parser, Pattern, Rule, Unit, compile};
use toml::{Table, Value};

use crate::offsets;

const FILES: &str = "bytes crazy crlf flags misc multiline no-unicode unicode utf8 word-boundary \
                     fowler/basic fowler/nullsubexpr fowler/repetition";

/// Matches that rightly end later than the regex crate's, which prefers an earlier alternative:
/// the case, where the match starts, and where the longest ends.
const LONGER: &[(&str, usize, usize)] = &[
    ("crazy/empty10", 1, 2),
    ("fowler/repetition/repetition-expensive127", 0, 6),
    ("fowler/repetition/repetition-expensive129", 0, 6),
    ("fowler/repetition/repetition-expensive134", 0, 6),
    ("fowler/repetition/repetition-expensive136", 0, 6),
    ("fowler/repetition/repetition-expensive141", 0, 6),
    ("fowler/repetition/repetition-expensive143", 0, 6),
    ("multiline/repeat2", 0, 1),
    ("multiline/repeat2", 2, 5),
    ("multiline/repeat2-crlf", 0, 1),
    ("multiline/repeat2-crlf", 2, 5),
    ("multiline/repeat2-crlf-cr", 0, 1),
    ("multiline/repeat2-crlf-cr", 2, 5),
    ("multiline/repeat2-no-multi", 0, 1),
    ("multiline/repeat2-no-multi-crlf", 0, 1),
    ("multiline/repeat2-no-multi-crlf-cr", 0, 1),
    ("multiline/repeat3", 0, 1),
    ("multiline/repeat3", 2, 5),
    ("multiline/repeat3-crlf", 0, 1),
    ("multiline/repeat3-crlf", 2, 5),
    ("multiline/repeat3-crlf-cr", 0, 1),
    ("multiline/repeat3-crlf-cr", 2, 5),
    ("multiline/repeat3-no-multi", 0, 1),
    ("multiline/repeat3-no-multi-crlf", 0, 1),
    ("multiline/repeat3-no-multi-crlf-cr", 0, 1),
    ("multiline/repeat4", 0, 1),
    ("multiline/repeat4", 2, 5),
    ("multiline/repeat4-crlf", 0, 1),
    ("multiline/repeat4-crlf", 2, 5),
    ("multiline/repeat4-crlf-cr", 0, 1),
    ("multiline/repeat4-crlf-cr", 2, 5),
    ("multiline/repeat4-no-multi", 0, 1),
    ("multiline/repeat4-no-multi-crlf", 0, 1),
    ("multiline/repeat4-no-multi-crlf-cr", 0, 1),
    ("multiline/repeat5", 0, 1),
    ("multiline/repeat5", 2, 5),
    ("multiline/repeat5-crlf", 0, 1),
    ("multiline/repeat5-crlf", 2, 5),
    ("multiline/repeat5-crlf-cr", 0, 1),
    ("multiline/repeat5-crlf-cr", 2, 5),
    ("multiline/repeat5-no-multi", 0, 1),
    ("multiline/repeat5-no-multi-crlf", 0, 1),
    ("multiline/repeat5-no-multi-crlf-cr", 0, 1),
    ("word-boundary/alt-with-assertion-repetition", 1, 2),
];

fn flag(case: &Table, name: &str) -> Option<bool> {
    case.get(name).and_then(Value::as_bool)
}

/// A span, which for a match with capture groups is the first of several.
fn span(value: &Value) -> (usize, usize) {
    match (value[0].as_integer(), value.get(1).and_then(Value::as_integer)) {
        (Some(start), Some(end)) => (start as usize, end as usize),
        _ => span(&value[0]),
    }
}

fn unescape(text: &str) -> Vec<u8> {
    let Some((plain, rest)) = text.split_once('\\') else { return text.into() };
    let (byte, len) = match rest.as_bytes()[0] {
        b'x' => (u8::from_str_radix(&rest[1..3], 16).unwrap(), 3),
        b'n' => (b'\n', 1),
        b'r' => (b'\r', 1),
        b't' => (b'\t', 1),
        other => (other, 1),
    };
    [plain.as_bytes(), &[byte], &unescape(&rest[len..])].concat()
}

fn dfa(case: &Table, text: &str, unit: Unit) -> Dfa {
    let mut pattern = Pattern::from(text);
    pattern.unicode = flag(case, "unicode").unwrap_or(true);
    pattern.case =
        if flag(case, "case-insensitive") == Some(true) { Case::Ignored } else { Case::Exact };
    let regex = Parser::new(unit).parse(pattern).unwrap_or_else(|error| panic!("{error}"));
    compile(unit, &[Rule::new(regex)], Limits::default()).unwrap().minimal
}

/// Each offset of the case at which `dfa` disagrees, with the end that it finds there.
fn differences(case: &Table, dfa: &Dfa, text: &[u8], unit: Unit) -> Vec<(usize, Option<usize>)> {
    let (from, to) = case.get("bounds").map_or((0, text.len()), span);
    let matches: Vec<_> = case["matches"].as_array().unwrap().iter().map(span).collect();
    let searched = match (flag(case, "anchored"), case.get("match-limit"), matches.last()) {
        (Some(true), _, last) => last.map_or(from, |last| last.0),
        (_, Some(_), Some(last)) => last.0,
        _ => to,
    };
    let mut differences = Vec::new();
    for at in offsets(text, unit).filter(|at| (from..=searched).contains(at)) {
        let expected = matches.iter().find(|span| span.0 == at).map(|span| span.1);
        let found = dfa.longest_match(dfa.start(), text, at).map(|found| found.end);
        // A search reports no match inside another, and no empty one where another ends.
        let hidden =
            |&(start, end): &(usize, usize)| start < at && (at < end || found == Some(end));
        let unseen = matches.iter().any(hidden) || found > Some(to);
        if found != expected && !(expected.is_none() && unseen) {
            differences.push((at, found));
        }
    }
    differences
}

#[test]
#[ignore = "needs ../shared/regex-testdata"]
fn the_regex_crates_cases_match_alike_over_characters_and_over_bytes() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/regex-testdata");
    let (mut found, mut count) = (BTreeSet::new(), 0);
    for file in FILES.split(' ') {
        let text = std::fs::read_to_string(folder.join(format!("{file}.toml"))).unwrap();
        let cases: Table = text.parse().unwrap();
        for case in cases["test"].as_array().unwrap().iter().filter_map(Value::as_table) {
            let is = |key, default| case.get(key).is_none_or(|kind| kind.as_str() == Some(default));
            let Some(pattern) = case["regex"].as_str() else { continue };
            if !is("match-kind", "leftmost-first") || !is("search-kind", "leftmost") {
                continue;
            }
            let name = format!("{file}/{}", case["name"].as_str().unwrap());
            let text = case["haystack"].as_str().unwrap();
            let text =
                if flag(case, "unescape") == Some(true) { unescape(text) } else { text.into() };
            let steps = if flag(case, "utf8") == Some(false) { Unit::Byte } else { Unit::Char };
            for unit in [Unit::Byte, Unit::Char] {
                if unit == Unit::Byte || steps == Unit::Char && str::from_utf8(&text).is_ok() {
                    let differences = differences(case, &dfa(case, pattern, unit), &text, steps);
                    found.extend(differences.into_iter().map(|(at, end)| (name.clone(), at, end)));
                }
            }
            count += 1;
        }
    }
    assert_eq!(found, LONGER.iter().map(|&(name, at, end)| (name.into(), at, Some(end))).collect());
    assert!(count > 800, "only {count} cases ran");
}
