//! What is said of an error.

use core::fmt;

use super::names::Names;
use super::repair::{Edit, Repair};
use super::symbol::Symbol;
use super::unfinished::Unfinished;
use super::wording::without_article;
use crate::lexer::place::Span;
use crate::position::location::Location;

/// What is wrong with a lexeme, where it is, and how it might be mended.
///
/// It borrows nothing, so it can outlive the lexer and its source. It displays as its location and
/// its kind: `2:7: unexpected character '@'`. A mode left open shows where it was opened, and any
/// other error names its mode, unless that is the first or the message is an `invalid` rule's.
///
/// Characters of the input are escaped in the message. If a token stuck on a later line, or far into
/// its first, the message also says where: `found 'q' at 37:52`. A variant's `name` loses its article
/// after an adjective, so "a string" gives `unfinished string`.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// #[derive(Lexer)]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lex = Token::lexer("me@home");
/// lex.nth(1);
/// let error = lex.diagnose().unwrap();
/// assert_eq!((error.span(), error.to_string()), (2..3, "1:3: unexpected character '@'".into()));
/// ```
#[derive(Clone)]
pub struct Diagnostic {
    pub(super) span: Span,
    pub(super) location: Location,
    pub(super) names: &'static Names,
    pub(super) detail: Detail,
    /// The mode in which the lexeme was read, or which was left open.
    pub(super) mode: u16,
    /// The variant of a rule that would have matched but for its `after`, or a larger number.
    pub(super) barred: u16,
    /// The repair, and its offset. Kept apart, they take less room.
    pub(super) edit: Option<Edit>,
    pub(super) edit_at: usize,
}

#[derive(Clone)]
pub(super) enum Detail {
    Lexeme(DiagnosticKind),
    /// A lexeme of this variant that is rejected for a field, and not by a callback.
    BadField {
        variant: Option<&'static str>,
        field: Option<&'static str>,
    },
    /// A mode left open, and the push that opened it.
    Unclosed(Option<(Span, Location)>),
}

/// Why a lexeme is an error. It displays as a message of one line.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::DiagnosticKind;
///
/// #[derive(Lexer)]
/// enum Token {
///     #[regex("[a-z]+", max_len = 4)]
///     Word,
/// }
///
/// let mut lex = Token::lexer("lengthy");
/// lex.next();
/// let kind = lex.diagnose().unwrap().kind();
/// assert_eq!(kind, DiagnosticKind::TooLong { variant: Some("Word"), max_len: 4 });
/// assert_eq!(kind.to_string(), "Word is too long: the limit is 4");
/// ```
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
    /// The rule's callback refused the lexeme, or one of its named fields did not parse.
    Rejected {
        /// The rule's variant; `None` for a skip.
        variant: Option<&'static str>,
    },
    /// The lexeme enters a mode, and there is no room for that or for its text.
    ModeOverflow,
    /// The lexeme pops a mode, and none was pushed.
    ModeUnderflow,
    /// The input ends while a push is still open.
    UnclosedMode {
        /// The mode that the push entered.
        mode: &'static str,
    },
    /// An `invalid` rule has matched.
    Invalid {
        /// The rule's message.
        message: &'static str,
    },
    /// Under `layout`, a line is indented less than its block, and not as any block around that.
    Misaligned,
    /// Under `layout`, a line would open more blocks than its `depth` allows.
    TooDeep,
}

impl Diagnostic {
    /// Where the lexeme lies in the source, in bytes.
    #[inline]
    pub fn span(&self) -> Span {
        self.span.clone()
    }

    /// The line and column at which the lexeme starts.
    #[inline]
    pub fn location(&self) -> Location {
        self.location
    }

    /// What is wrong.
    #[inline]
    pub fn kind(&self) -> DiagnosticKind {
        match self.detail {
            Detail::Lexeme(kind) => kind,
            Detail::BadField { variant, .. } => DiagnosticKind::Rejected { variant },
            Detail::Unclosed(_) => DiagnosticKind::UnclosedMode { mode: self.mode_name() },
        }
    }

    /// One deletion, insertion, replacement or transposition that makes the text lex.
    ///
    /// An edit after which the nearby text has no error at all is preferred. Where other errors
    /// follow, it is one that carries the lexer past this error and the character after it.
    ///
    /// Edits are tried where the lexer stuck, and then elsewhere in the error, against the patterns,
    /// `max_len` and `then`. No callback is run: each is taken to accept, and a lexeme that one has
    /// rejected gets no repair. To comment an error out does not mend it, so no edit begins skipped
    /// text, a token that takes the rest of its line, or an opener or a push whose end is not nearby.
    /// Nor does one spoil an opener to hide that its closer is missing.
    ///
    /// "Nearby" is 32 bytes before the error, from which the earlier tokens and modes are worked out
    /// again, and 128 bytes after it for each of its own, up to 2,048. A partial lexer judges by the
    /// text that has arrived. The search spends time in proportion to the error's length, and gives
    /// `None` if that is not enough. After 100 errors that start at most 64 bytes apart, as in a
    /// binary file, it tries only the likeliest edits.
    #[inline]
    pub fn repair(&self) -> Option<Repair> {
        self.edit.map(|edit| Repair::new(self.edit_at, edit))
    }

    /// For a mode left open, the span of the innermost open push whose place is known. The lexer
    /// keeps those of the 8 outermost and the 8 latest, and none from before a
    /// [`resume`](crate::Lexer::resume).
    #[inline]
    pub fn opened(&self) -> Option<Span> {
        self.push().map(|(span, _)| span.clone())
    }

    /// The line and column at which [`opened`](Self::opened) starts.
    #[inline]
    pub fn opened_location(&self) -> Option<Location> {
        self.push().map(|&(_, location)| location)
    }

    #[inline]
    fn push(&self) -> Option<&(Span, Location)> {
        if let Detail::Unclosed(push) = &self.detail { push.as_ref() } else { None }
    }

    #[inline]
    fn mode_name(&self) -> &'static str {
        self.names.mode(self.mode as usize).unwrap_or_default()
    }

    /// The mode in which the lexeme was read, unless that is the first.
    #[inline]
    fn mode(&self) -> Option<&'static str> {
        (!matches!(
            self.detail,
            Detail::Unclosed(_) | Detail::Lexeme(DiagnosticKind::Invalid { .. })
        ) && self.mode > 0)
            .then(|| self.mode_name())
    }
}

impl PartialEq for Diagnostic {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let facts = |it: &Self| (it.span(), it.location, it.kind(), it.repair(), it.mode());
        facts(self) == facts(other) && self.push() == other.push()
    }
}

impl Eq for Diagnostic {}

impl fmt::Debug for Diagnostic {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Diagnostic")
            .field("span", &self.span)
            .field("location", &self.location)
            .field("kind", &self.kind())
            .field("repair", &self.repair())
            .finish()
    }
}

impl fmt::Display for Diagnostic {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: ", self.opened_location().unwrap_or(self.location))?;
        match self.detail {
            Detail::BadField { variant: Some(name), field } => {
                write!(out, "invalid {}: ", without_article(name))?;
                match field {
                    Some(field) => write!(out, "the field `{field}` does not parse")?,
                    None => out.write_str("a field does not parse")?,
                }
            }
            Detail::Lexeme(DiagnosticKind::Unfinished(token)) => token.write(out, self.location)?,
            _ => write!(out, "{}", self.kind())?,
        }
        self.mode().map_or(Ok(()), |mode| write!(out, " (in mode {mode})"))?;
        let barred =
            self.names.variant(Some(self.barred.into()).filter(|_| self.barred < u16::MAX));
        barred.map_or(Ok(()), |name| {
            write!(out, "; {name} would match here, but not after the previous token")
        })
    }
}

impl core::error::Error for Diagnostic {}

impl fmt::Display for DiagnosticKind {
    #[inline]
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
                write!(out, "invalid {}: rejected by its callback", without_article(name(variant)))
            }
            Self::ModeOverflow => out.write_str("nested too deeply: the mode stack is full"),
            Self::ModeUnderflow => out.write_str("nothing to close: the mode stack is empty"),
            Self::Invalid { message } => out.write_str(message),
            Self::Misaligned => out.write_str("this line's indentation is that of no open block"),
            Self::TooDeep => out.write_str("too many levels of indentation"),
            Self::UnclosedMode { mode } => write!(out, "unclosed {mode} at the end of the input"),
        }
    }
}
