//! What both buffers do to put a lexer before one of their tokens.

use alloc::vec::Vec;

use super::record::{Record, write};
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::source::Source;

/// What a buffer knows of its text.
#[derive(Clone, Copy, Default)]
pub(super) struct Text {
    pub(super) len: usize,
    /// Whether more may follow it.
    pub(super) partial: bool,
}

impl Text {
    #[inline]
    pub(super) fn of<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> Self {
        Self { len: lexer.source.len(), partial: lexer.place.partial }
    }

    /// Readies `lexer` to give the token at `index` of the `count` that this text has.
    #[track_caller]
    pub(super) fn admit<'s, T: Lexicon<'s>>(
        self,
        lexer: &mut Lexer<'s, T>,
        index: usize,
        count: usize,
    ) {
        let (len, other) = (self.len, lexer.source.len());
        assert!(index <= count, "cannot seek token {index} of {count}");
        assert!(
            len == other,
            "the tokens are of a text of {len} bytes, and the lexer's has {other}"
        );
        lexer.place.partial &= self.partial;
    }
}

/// Drops the next `count` tokens. It uses the buffer's copy of the lexer's code, since one more caller
/// of the iterator's would keep that from being inlined.
pub(super) fn pass<'s, const COPY: u8, T: Lexicon<'s> + HasKind>(
    lexer: &mut Lexer<'s, T>,
    mut count: usize,
) {
    let (mut records, mut goes_on) = ([Record::default(); 64], true);
    while count > 0 && goes_on {
        let (slots, base) = (&mut records[..count.min(64)], lexer.place.span().end);
        let (written, has_more) = write::<COPY, T>(lexer, slots, &mut Vec::new(), base, usize::MAX);
        (count, goes_on) = (count - written, has_more);
    }
}
