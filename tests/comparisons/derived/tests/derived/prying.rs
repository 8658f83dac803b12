//! Lets the callbacks of random lexers ask their lexer things, and use it.

use std::cell::Cell;
use std::hash::{DefaultHasher, Hash, Hasher};

use lexgen_runtime::{Diagnostic, Lexer};

use crate::subject::AnyLexer;

/// How far callbacks go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Prying {
    Not,
    /// They look ahead, bump and peek.
    Ahead,
    /// They also ask where they are, lex on, and delegate.
    Anywhere,
    /// Those of errors also diagnose, which is slow.
    Explaining,
}

/// An error, with its diagnostic if its callback has asked for that.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Explained(Option<Box<Diagnostic>>);

impl From<()> for Explained {
    fn from((): ()) -> Self {
        Self(None)
    }
}

/// What callbacks delegate to. It may read far and fall back.
#[derive(Lexer)]
pub(crate) enum Guest {
    #[regex(r"(?s).|[a-z0-9][^\r]*\r\n")]
    Any,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
pub(crate) enum ByteGuest {
    #[regex(r"(?s-u).|[a-z0-9][^\r]*\r\n")]
    Any,
}

thread_local! {
    static PRYING: Cell<Prying> = const { Cell::new(Prying::Not) };
    /// A digest of what the last callback has learnt.
    static ANSWER: Cell<u64> = const { Cell::new(0) };
    static DEPTH: Cell<usize> = const { Cell::new(0) };
}

/// Sets how far the callbacks of this thread go.
pub(crate) fn set(prying: Prying) {
    PRYING.set(prying);
}

/// What the callback that ended last has learnt.
pub(crate) fn answer() -> u64 {
    ANSWER.get()
}

pub(crate) fn pry<L: AnyLexer>(lexer: &mut L) -> &mut L {
    if PRYING.get() != Prying::Not {
        DEPTH.set(DEPTH.get() + 1);
        let answer = ask(lexer);
        DEPTH.set(DEPTH.get() - 1);
        ANSWER.set(answer);
    }
    lexer
}

pub(crate) fn explain(lexer: &mut dyn AnyLexer) -> Explained {
    // A third of the errors, among them the empty one for an unclosed mode.
    let sum: usize = lexer.lexeme().iter().map(|&byte| usize::from(byte)).sum();
    let is_asked = PRYING.get() == Prying::Explaining && sum.is_multiple_of(3);
    let diagnostic = if is_asked { lexer.diagnostic() } else { None };
    Explained(diagnostic.map(Box::new))
}

/// The lexeme picks the question, so that every way of lexing asks the same.
fn ask(lexer: &mut dyn AnyLexer) -> u64 {
    let mut digest = DefaultHasher::new();
    lexer.lexeme().hash(&mut digest);
    let choice = digest.finish() as usize;
    match choice % if PRYING.get() >= Prying::Anywhere { 9 } else { 4 } {
        0 => lexer.look_ahead(choice / 9 % 40).hash(&mut digest),
        1 => {
            let len = lexer.look_ahead(1 + choice / 9 % 3).len();
            lexer.take_bytes(len);
        }
        2 => lexer.peek_item().map(|(is_token, span)| (is_token, span.len())).hash(&mut digest),
        4 => (lexer.current_span(), lexer.locate()).hash(&mut digest),
        5 if DEPTH.get() < 3 => lexer.next_item().map(|it| (it.variant, it.span)).hash(&mut digest),
        6 if DEPTH.get() < 3 => lexer.stray(2),
        7 => lexer.hand_over(false).hash(&mut digest),
        8 if DEPTH.get() < 3 => lexer.hand_over(true).hash(&mut digest),
        _ => {}
    }
    digest.finish()
}
