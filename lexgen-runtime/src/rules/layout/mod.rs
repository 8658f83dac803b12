//! `#[lexer(layout(Newline, Indent, Dedent))]`: blocks that indentation opens and closes.
//!
//! Take `a\n  b`. The line end is given, since its line has begun. The blanks after it are measured as
//! they are skipped. Then `b` is found, and would begin a line that is wider than its block. So the
//! lexer steps back to before `b`, gives `Indent`, and finds `b` again in the next call.

pub(crate) mod blocks;

/// What a layout names, by the positions of variants and the numbers of actions.
pub struct Layout {
    /// The variant that ends a line.
    pub newline: u32,
    /// The one that opens a block.
    pub indent: u32,
    /// The one that closes a block.
    pub dedent: u32,
    /// The one for a line end that is not given as such, if that is given at all.
    pub blank: Option<u32>,
    /// The actions of the rules for line ends.
    pub line_ends: &'static [u32],
    /// The actions that begin no line, beside those.
    pub trivia: &'static [u32],
}
