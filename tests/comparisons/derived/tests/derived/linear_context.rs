//! `after`, look-behind, `layout`, `\k` and `invalid` take linear time, by counts of steps.

use lexgen_oracle::Oracle;
use lexgen_runtime::__private::take_steps;

use crate::subject::Build;
use crate::{agree, compiled};

/// For a lexer of the catalogue, hostile texts: a start, a unit that is repeated, and an end.
const ATTACKS: &[(&str, &[[&str; 3]])] = &[
    (
        "looping_references",
        &[
            // A loop before the reference, which fails, or ends far away before another text.
            ["<a:", "c", ""],
            ["<a:", "c", ";b"],
            // The same while the mode's text changes.
            ["", "<a:c<b:c", ""],
            ["", "<a:c<b:c", ";c"],
            ["", "<a:xy<b:xy", "!?c"],
            // A loop after it, and one between two.
            ["<a:", "a=", ""],
            ["", "<a:a=<b:b=", ""],
            ["<a:", "a+", "#b"],
            ["", "<a:a+<b:b+", "#c"],
            // Scans out of phase, of which every other one comes to an end.
            ["<a:", "--", "%b"],
            ["[a:", "--", "-%a"],
            // The automaton fails from afar, and has no match of its own.
            ["[a:", "a~", ""],
            ["", "[a:a~[b:b~", ""],
        ],
    ),
    (
        "indented",
        &[
            ["<a:\n", " ", "b"],
            ["<a:\n", "\n  ab", ""],
            ["", "<a:\n${", ""],
            ["a\n", " ", "b"],
            ["a\n\x0C", " ", "b"],
            ["", "a\n b\n  c\n   d\n    e\n", ""],
            ["", "a\n  b\n c\n", ""],
            ["a\n ", "b", ""],
            ["", "'a\n", ""],
            ["a\n", "\\\n ", "b"],
        ],
    ),
    (
        "semicolons",
        &[["", "a\n", ""], [";/", "a ", ""], ["", "@", ""], ["}a?", "é!", ""], ["}", "é!", ""]],
    ),
];

fn text([start, unit, end]: [&str; 3], len: usize) -> Vec<u8> {
    [start, &unit.repeat(len / unit.len()), end].concat().into()
}

/// Quadratic time would be 64 times the steps for 8 times the text.
fn check(lex: impl Fn(&Build, &[u8])) {
    let mut faults = Vec::new();
    for (name, attacks) in ATTACKS {
        for (option, build) in compiled(name).into_iter().flat_map(|subject| subject.builds()) {
            for &attack in *attacks {
                let [few, many] = [400, 3200].map(|len| {
                    take_steps();
                    lex(build, &text(attack, len));
                    take_steps()
                });
                if many > 12 * few + 6400 {
                    faults.push(format!(
                        "{name}, {option}, {attack:?}: {many} steps, and {few} for an eighth"
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn hostile_texts_take_linear_time() {
    check(|build, text| _ = build.lex(0, text));
}

#[test]
fn so_they_do_with_a_peek_at_each_item() {
    check(|build, text| {
        let mut lexer = (build.open)(text, 0, false);
        while lexer.peek_item().is_some() && lexer.next_item().is_some() {}
    });
}

#[test]
fn so_they_do_in_a_feed_of_small_pieces() {
    for len in [1, 7] {
        check(|build, text| {
            let mut feed = (build.feed)(0);
            for piece in text.chunks(len).map(Some).chain([None]) {
                feed.give(piece);
                while feed.next_item().is_some() {}
            }
        });
    }
}

#[test]
fn they_lex_as_the_oracle_says() {
    for (name, attacks) in ATTACKS {
        let Some(subject) = compiled(name) else { continue };
        let oracle = Oracle::new(&(subject.grammar)());
        for (attack, len) in attacks.iter().flat_map(|&it| [(it, 30), (it, 101)]) {
            agree(subject, &oracle, 0, &text(attack, len))
                .unwrap_or_else(|fault| panic!("{name}: {fault}"));
        }
    }
}
