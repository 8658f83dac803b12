//! Where a lexer stands in its source.

use core::ops::Range;

use crate::dfa::input::{Behind, Input};

/// Where a lexeme lies in its source, in bytes.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// #[derive(Lexer)]
/// #[lexer(skip "[«»]")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lex = Token::lexer("«one»");
/// lex.next();
/// assert_eq!((lex.span(), &lex.source()[lex.span()]), (2..5, "one"));
/// ```
pub type Span = Range<usize>;

/// Plain numbers, so that code out of line can work on a copy and never learn the lexer's address.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    /// The current lexeme is `start..end`.
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// The offset of the source in the input, which spans count from.
    pub(crate) origin: usize,
    /// Where lexing began or was resumed, and what stood before that.
    pub(crate) resumed_at: usize,
    pub(crate) behind: Behind,
    /// Whether more text may follow the source.
    pub(crate) partial: bool,
    pub(crate) stage: Stage,
}

/// What is due where the input ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Stage {
    /// All: the error for a mode left open, and then the last tokens.
    Reading,
    /// Only those tokens.
    Closing,
    /// Nothing.
    Ended,
}

impl Place {
    #[inline]
    pub(crate) fn new(partial: bool) -> Self {
        let (behind, stage) = (Behind::Start, Stage::Reading);
        Self { start: 0, end: 0, origin: 0, resumed_at: 0, behind, partial, stage }
    }

    #[inline(always)]
    pub(crate) fn span(&self) -> Span {
        self.origin.wrapping_add(self.start)..self.origin.wrapping_add(self.end)
    }

    #[inline(always)]
    pub(crate) fn input<'t>(&self, text: &'t [u8]) -> Input<'t> {
        Input { resumed_at: self.resumed_at, behind: self.behind, ..Input::new(text, self.partial) }
    }
}
