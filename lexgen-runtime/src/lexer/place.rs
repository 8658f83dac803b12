//! Where a lexer stands in its source.

use core::ops::Range;

use crate::scan::input::{Behind, Input};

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
    pub(crate) seam: usize,
    pub(crate) behind: Behind,
    /// Whether more text may follow the source.
    pub(crate) partial: bool,
    /// Whether the end of the input has been met, and a mode left open has been reported.
    pub(crate) ended: bool,
    /// Whether the `end` token is still to follow that report.
    pub(crate) owes_end: bool,
}

impl Place {
    #[inline]
    pub(crate) fn new(partial: bool) -> Self {
        Self {
            start: 0,
            end: 0,
            origin: 0,
            seam: 0,
            behind: Behind::Start,
            partial,
            ended: false,
            owes_end: false,
        }
    }

    #[inline(always)]
    pub(crate) fn span(&self) -> Span {
        self.origin.wrapping_add(self.start)..self.origin.wrapping_add(self.end)
    }

    #[inline(always)]
    pub(crate) fn input<'t>(&self, text: &'t [u8]) -> Input<'t> {
        let (partial, seam, behind) = (self.partial, self.seam, self.behind);
        Input { text, partial, seam, behind, reach: 0.into() }
    }
}
