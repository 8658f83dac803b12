//! Explains an error after the fact.
//!
//! The scanning loop notes only why a lexeme failed. All else is worked out here, from the tables
//! and the glossary, so a program that never asks links none of it.

mod burst;
mod glossary;
mod repair;
mod symbol;
mod unfinished;

use core::fmt;

pub(crate) use self::burst::Burst;
pub use self::glossary::{Action, Glossary, with_state_sets};
use self::repair::Search;
pub use self::repair::{Edit, Repair};
pub use self::symbol::Symbol;
pub use self::unfinished::Unfinished;
use crate::action::{self, Cause};
use crate::lexer::{Cursor, Lexer, Span};
use crate::lexicon::Lexicon;
use crate::location::Location;
use crate::modes::{ModeFault, Modes};
use crate::table::{Input, Tables};

/// What is wrong with a lexeme, where it is, and how it might be mended.
///
/// It borrows nothing, so it can outlive the lexer and its source. It displays as its location and
/// its kind: `2:7: unexpected character '@'`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    span: Span,
    location: Location,
    kind: DiagnosticKind,
    repair: Option<Repair>,
}

/// Why a lexeme is an error. It displays as a message of one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiagnosticKind {
    /// No token begins with this character or byte here.
    UnexpectedCharacter(Symbol),
    /// A token began and could not end, as in an unterminated string or an ill-formed number.
    Unfinished(Unfinished),
    /// The lexeme is longer than its rule allows.
    TooLong {
        /// The rule's variant; `None` for a skip.
        variant: Option<&'static str>,
        /// The rule's `max_len`.
        max_len: usize,
    },
    /// The rule's callback refused the lexeme.
    Rejected {
        /// The rule's variant; `None` for a skip.
        variant: Option<&'static str>,
    },
    /// The lexeme pushes a mode, and the stack is full.
    ModeOverflow,
    /// The lexeme pops a mode, and none was pushed.
    ModeUnderflow,
    /// The input ends while a push is still open.
    UnclosedMode {
        /// The mode in which it ends.
        mode: &'static str,
    },
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// Explains the current lexeme, if it is an error.
    ///
    /// Call it before you change the mode, since it reads the lexeme again. It works in an error
    /// callback too. Diagnosing every error of a text takes linear time overall.
    ///
    /// ```
    /// use lexgen_runtime::Lexer;
    ///
    /// #[derive(Lexer)]
    /// enum Token {
    ///     #[regex(r#""[^"\n]*""#)]
    ///     String,
    /// }
    ///
    /// let mut lex = Token::lexer("\"hello");
    /// assert!(lex.next().unwrap().is_err());
    /// let error = lex.diagnose().unwrap();
    /// assert_eq!(
    ///     error.to_string(),
    ///     r#"1:1: unfinished String: expected '"', found the end of the input"#
    /// );
    /// assert_eq!(error.repair().unwrap().to_string(), r#"insert '"'"#);
    /// ```
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnostic> {
        let cause = self.fault.filter(|fault| fault.start == self.cursor.start)?.cause;
        let Cursor { start, end, base, .. } = self.cursor;
        let (input, span, modes) = (action::input(self), start..end, self.modes);
        self.burst = self.burst.with(base.wrapping_add(start)..base.wrapping_add(end));
        let (tables, glossary, burst) = (T::__TABLES, T::__GLOSSARY, self.burst);
        let scene = Scene { tables, glossary, input, span, modes, burst };
        Some(scene.diagnose(cause, self.location())?.shifted(base))
    }
}

/// A copy of what surrounds an error, so that the lexer itself can stay in registers.
struct Scene<'t, M> {
    tables: &'static Tables,
    glossary: &'static Glossary,
    input: Input<'t>,
    span: Span,
    modes: M,
    burst: Burst,
}

impl<M: Modes> Scene<'_, M> {
    #[cold]
    #[inline(never)]
    fn diagnose(self, cause: Cause, location: Location) -> Option<Diagnostic> {
        let Span { start, end } = self.span;
        let variant = |action| self.glossary.variant_name(self.glossary.action(action).variant?);
        let mode = self.modes.index();
        // Beside each kind stands the offset at which a repair is likeliest.
        let (kind, focus) = match cause {
            Cause::NoMatch => {
                match Unfinished::scan(self.tables, self.glossary, &self.input, mode, start) {
                    Some((unfinished, at)) => (DiagnosticKind::Unfinished(unfinished), Some(at)),
                    None => (DiagnosticKind::UnexpectedCharacter(self.symbol(start)?), Some(start)),
                }
            }
            Cause::TooLong { action } => {
                let max_len = self.glossary.action(action).max_len?;
                let excess = (start..end).filter(|&at| self.symbol(at).is_some()).nth(max_len);
                (DiagnosticKind::TooLong { variant: variant(action), max_len }, excess)
            }
            // Only the callback knows what it would take, and it cannot be asked.
            Cause::Rejected { action } => {
                (DiagnosticKind::Rejected { variant: variant(action) }, None)
            }
            Cause::Mode(ModeFault::Overflow) => (DiagnosticKind::ModeOverflow, Some(start)),
            Cause::Mode(ModeFault::Underflow) => (DiagnosticKind::ModeUnderflow, Some(start)),
            Cause::Mode(ModeFault::Unclosed) => {
                (DiagnosticKind::UnclosedMode { mode: self.glossary.mode_name(mode)? }, Some(end))
            }
        };
        let repair = focus.and_then(|focus| Search::new(&self, &kind).run(focus.min(end)));
        Some(Diagnostic { span: self.span, location, kind, repair })
    }

    /// The symbol that begins at offset `at`, if one does.
    fn symbol(&self, at: usize) -> Option<Symbol> {
        Symbol::first(self.input.text.get(at..)?, self.tables.utf8)
    }
}

impl Diagnostic {
    /// Where the lexeme lies in the source, in bytes.
    pub fn span(&self) -> Span {
        self.span.clone()
    }

    /// The line and column at which the lexeme starts.
    pub fn location(&self) -> Location {
        self.location
    }

    /// What is wrong.
    pub fn kind(&self) -> DiagnosticKind {
        self.kind
    }

    /// One deletion, insertion, replacement or transposition that makes the text lex.
    ///
    /// An edit after which the nearby text has no error at all is preferred. Where other errors
    /// follow, it is one that carries the lexer past this error and the character after it.
    ///
    /// Edits are tried against the patterns, `max_len` and `then`. No callback is run: each is
    /// taken to accept, and a lexeme that one has rejected gets no repair. The search spends time
    /// in proportion to the error's length, and gives `None` if that is not enough. After 100
    /// errors close together, it tries only the likeliest edits.
    pub fn repair(&self) -> Option<Repair> {
        self.repair
    }

    /// The same error in a text that has `offset` more bytes before it.
    fn shifted(self, offset: usize) -> Self {
        let span = self.span.start.wrapping_add(offset)..self.span.end.wrapping_add(offset);
        Self { span, repair: self.repair.map(|repair| repair.shifted(offset)), ..self }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}", self.location, self.kind)
    }
}

impl core::error::Error for Diagnostic {}

impl fmt::Display for DiagnosticKind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let name = |variant: Option<_>| variant.unwrap_or("text");
        match *self {
            Self::UnexpectedCharacter(byte @ Symbol::Byte(_)) => {
                write!(out, "unexpected byte {byte}")
            }
            Self::UnexpectedCharacter(c) => write!(out, "unexpected character {c}"),
            Self::Unfinished(unfinished) => unfinished.fmt(out),
            Self::TooLong { variant, max_len } => {
                write!(out, "{} is too long: the limit is {max_len}", name(variant))
            }
            Self::Rejected { variant } => {
                write!(out, "invalid {}: rejected by its callback", name(variant))
            }
            Self::ModeOverflow => out.write_str("nested too deeply: the mode stack is full"),
            Self::ModeUnderflow => out.write_str("nothing to close: the mode stack is empty"),
            Self::UnclosedMode { mode } => write!(out, "unclosed {mode} at the end of the input"),
        }
    }
}
