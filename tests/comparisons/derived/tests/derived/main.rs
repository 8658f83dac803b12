//! Lexers compiled through the derive, by default and with `optimize = size`, against the oracle.
//!
//! The build script writes them: those of [`catalogue`], and random ones. `LEXGEN_SEED=7` picks
//! other random lexers and inputs, and `LEXGEN_SCALE=1` compiles them all, as CI does. A failure
//! prints the enum and the input.

mod buffers;
mod catalogue;
mod characters;
#[cfg(debug_assertions)]
mod closers;
mod context;
mod diagnostics;
mod endings;
#[cfg(unix)]
mod fence;
mod fields;
mod keywords;
mod languages;
#[cfg(debug_assertions)]
mod linear;
#[cfg(debug_assertions)]
mod linear_context;
mod model;
mod patterns;
mod prying;
#[cfg(debug_assertions)]
mod shortcuts;
mod stack;
mod streams;
mod subject;
mod threads;
mod tokens;
mod vocabularies;
#[cfg(debug_assertions)]
mod wide_lanes;

// Random rules often never win, which the derive warns of, and not every lexer uses all of this.
#[allow(warnings, clippy::all)]
mod lexers {
    use std::io::Read;
    use std::ops::Range;

    use lexgen_oracle::{Item, random};
    use lexgen_runtime::buffer::{Change, LiveTokens, Tokens};
    use lexgen_runtime::state::State;
    use lexgen_runtime::stream::Feed;
    use lexgen_runtime::{Diagnostic, Filter, Lexer, Lexicon, Location, Stream, StreamError};

    use crate::catalogue;
    use crate::prying::{ByteGuest, Explained, Guest, explain, pry};
    use crate::subject::{
        AnyBuffer, AnyLexer, AnyLive, AnyStream, Buffered, Build, Start, Subject, ascii_follows,
        build,
    };

    include!(concat!(env!("OUT_DIR"), "/lexers.rs"));
}

use lexgen_oracle::{Inputs, Item, Oracle, is_deep, seeds};

use crate::lexers::SUBJECTS;
use crate::subject::Subject;

fn subject(name: &str) -> &'static Subject {
    compiled(name).expect(name)
}

/// The subject of that name, unless a quick run leaves it out.
fn compiled(name: &str) -> Option<&'static Subject> {
    let found = SUBJECTS.iter().find(|subject| subject.name == name);
    assert!(found.is_some() || !is_deep(), "no subject is named {name}");
    found
}

/// What is wrong, for a person to read.
type Verdict = Result<(), String>;

/// Runs `check` on every subject, and fails with the first few of those that it finds wrong.
fn check_all(mut check: impl FnMut(&Subject, &Oracle, &mut Inputs) -> Verdict) {
    let mut failures = Vec::new();
    for subject in SUBJECTS {
        let oracle = Oracle::new(&(subject.grammar)());
        if let Err(fault) = check(subject, &oracle, &mut Inputs::new(&oracle, seeds(1).start)) {
            failures.push(format!("{}: {fault}\n{}", subject.name, oracle.grammar()));
        }
    }
    let count = failures.len();
    failures.sort_by_key(String::len);
    failures.truncate(3);
    assert!(
        count == 0,
        "{count} of {} lexers fail, such as:\n\n{}",
        SUBJECTS.len(),
        failures.join("\n")
    );
}

/// Names the first item in which two results for `text` differ.
fn compare(what: &str, mode: usize, text: &[u8], found: &[Item], expected: &[Item]) -> Verdict {
    if found == expected {
        return Ok(());
    }
    let index = found.iter().zip(expected).take_while(|(a, b)| a == b).count();
    let (found, expected) = (found.get(index), expected.get(index));
    Err(format!(
        "{what}, {}, item {index}:\n   found {found:?}\nexpected {expected:?}",
        show(mode, text)
    ))
}

fn show(mode: usize, text: &[u8]) -> String {
    let shown = text[..text.len().min(300)].escape_ascii();
    format!("from mode {mode} on the {} bytes \"{shown}\"", text.len())
}

/// Checks that both builds give the oracle's items, and the same ones where it allows several.
fn agree(subject: &Subject, oracle: &Oracle, mode: usize, text: &[u8]) -> Verdict {
    let size = subject.size.lex(mode, text);
    let expected = oracle.lex(mode, text, &size).items;
    compare("optimize = size", mode, text, &size, &expected)?;
    compare("default", mode, text, &subject.default.lex(mode, text), &expected)
}
