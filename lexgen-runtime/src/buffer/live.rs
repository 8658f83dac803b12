//! The buffer of a text that is being edited.

use core::marker::PhantomData;

use super::change::Change;
use super::chunks::Chunks;
use super::edit::Edit;
use super::filler::Filler;
use super::iter::{Iter, Placed, Segments, reading};
use super::relex::Relexer;
use crate::lexer::kind::{HasKind, Kind};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;
use crate::lexer::source::Source;

/// Like [`Tokens`](super::Tokens), and follows edits by lexing only what they can have changed.
///
/// It is right for every lexer whose callbacks depend only on the text and on the extras `X`.
///
/// ```
/// use lexgen_runtime::Lexer;
/// use lexgen_runtime::buffer::LiveTokens;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut text = String::from("one twothree");
/// let mut live = LiveTokens::new(Token::lexer(&text));
///
/// text.insert(7, ' ');
/// let change = live.relex(Token::lexer(&text), 7..7, 1);
/// assert_eq!((change.first, change.removed, change.inserted), (1, 1, 2));
/// assert!(live.iter().eq(Token::lexer(&text).spanned()));
/// ```
pub struct LiveTokens<K, E = (), X = ()> {
    chunks: Chunks<E, X>,
    /// The length of the text, and whether more may follow it.
    text_len: usize,
    partial: bool,
    kind: PhantomData<fn() -> K>,
}

impl<K, E: Clone + Default + PartialEq, X: Clone + PartialEq> LiveTokens<K, E, X> {
    /// Lexes all that `lexer` has left.
    pub fn new<'s, T>(lexer: Lexer<'s, T>) -> Self
    where
        T: Lexicon<'s, Error = E, Extras = X> + HasKind<Kind = K>,
    {
        let (text_len, partial, base) =
            (lexer.source.len(), lexer.place.partial, lexer.place.span().end);
        let mut chunks = Chunks::new();
        chunks.splice(
            Relexer { lexer, old: &chunks, edit: None, filler: &mut Filler::default() }.run(),
            base,
        );
        Self { chunks, text_len, partial, kind: PhantomData }
    }

    /// Follows an edit, in which `len` bytes took the place of the old span `replaced`. `lexer` is a
    /// new one on the edited text, and the tokens become those that it would give.
    ///
    /// The result is the shortest run of tokens outside which the old and the new differ only by
    /// the shift. A token that overlaps the edit is inside it.
    ///
    /// # Panics
    ///
    /// If the edit does not fit the lengths of the two texts. The buffer is then as it was, as it is
    /// if a callback panics.
    #[track_caller]
    pub fn relex<'s, T>(&mut self, lexer: Lexer<'s, T>, replaced: Span, len: usize) -> Change
    where
        T: Lexicon<'s, Error = E, Extras = X> + HasKind<Kind = K>,
    {
        let (old_len, new_len, Span { start, end }) = (self.text_len, lexer.source.len(), replaced);
        assert!(
            start <= end
                && end <= old_len
                && new_len.checked_sub(len) == Some(old_len - (end - start)),
            "{len} bytes in place of {start}..{end} do not make a text of {old_len} bytes one of {new_len}"
        );
        let (edit, partial, base) =
            (Edit { start, end, len }, lexer.place.partial, lexer.place.span().end);
        let kept = (partial == self.partial).then_some(edit);
        let splices =
            Relexer { lexer, old: &self.chunks, edit: kept, filler: &mut Filler::default() }.run();
        let change = Change::of(&self.chunks, &splices, edit, base);
        self.chunks.splice(splices, base);
        (self.text_len, self.partial) = (new_len, partial);
        change
    }
}

impl<K, E, X> LiveTokens<K, E, X> {
    fn count(&self) -> usize {
        self.chunks.total().tokens
    }

    fn at_offset(&self, offset: usize) -> Option<Placed<'_, E>> {
        self.chunks.last(|before| before.bytes <= offset)
    }
}

impl<K, E, X> Segments for LiveTokens<K, E, X> {
    type Error = E;

    fn holding(&self, index: usize) -> Option<Placed<'_, E>> {
        self.chunks.last(|before| before.tokens <= index)
    }
}

reading!(LiveTokens<K, E, X>);

impl<K, E: Clone, X: Clone> Clone for LiveTokens<K, E, X> {
    fn clone(&self) -> Self {
        Self { chunks: self.chunks.clone(), ..*self }
    }
}
