//! The buffer of a text that is being edited.

use core::marker::PhantomData;

use super::change::Change;
use super::chunks::Chunks;
use super::edit::Edit;
use super::iter::{Iter, Placed, Segments, reading};
use super::pushes::{Pushes, Slots};
use super::relex::relex;
use super::seek::{Text, pass};
use crate::generated::steps::STOPS_AT_SKIPS;
use crate::lexer::kind::{HasKind, Kind};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;

/// Like [`Tokens`](super::Tokens), and follows edits by lexing only what they can have changed.
///
/// It is right for every lexer whose callbacks depend only on the text and on the extras `X`.
///
/// An edit costs the lexing of about a hundred tokens, or of 2 KiB of skips. It costs more only for
/// these reasons:
///
/// | Cause | What is lexed again |
/// |---|---|
/// | The edit changes the modes or the extras | All up to where they are as they were. |
/// | A scan read far ahead and fell back, or a callback took the `remainder` | Some 64 tokens around it, at each edit within what it read. |
/// | A callback asked for `span`, `location`, `peek` or `diagnose` | Some 64 tokens around it, at each edit before it. |
/// | A callback took the `source` or a clone | Some 64 tokens around it, at every edit. |
///
/// The extras are cloned once for every 64 tokens, so keep large ones behind a shared reference.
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
    text: Text,
    /// Those that the lexer came with.
    pushes: Pushes,
    kind: PhantomData<fn() -> K>,
}

impl<K, E: Clone + Default + PartialEq, X: Clone + PartialEq> LiveTokens<K, E, X> {
    /// Lexes all that `lexer` has left.
    pub fn new<'s, T>(mut lexer: Lexer<'s, T>) -> Self
    where
        T: Lexicon<'s, Error = E, Extras = X> + HasKind<Kind = K>,
    {
        let (text, base) = (Text::of(&lexer), lexer.place.span().end);
        let pushes = Pushes::of(&mut lexer.modes);
        let mut chunks = Chunks::new();
        chunks.splice(relex(lexer, &chunks, None), base);
        Self { chunks, text, pushes, kind: PhantomData }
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
    pub fn relex<'s, T>(&mut self, mut lexer: Lexer<'s, T>, replaced: Span, len: usize) -> Change
    where
        T: Lexicon<'s, Error = E, Extras = X> + HasKind<Kind = K>,
    {
        let (text, base) = (Text::of(&lexer), lexer.place.span().end);
        let pushes = Pushes::of(&mut lexer.modes);
        let (old_len, new_len, Span { start, end }) = (self.text.len, text.len, replaced);
        assert!(
            start <= end
                && end <= old_len
                && new_len.checked_sub(len) == Some(old_len - (end - start)),
            "{len} bytes in place of {start}..{end} do not make a text of {old_len} bytes one of {new_len}"
        );
        let edit = Edit { start, end, len };
        let kept = (text.partial == self.text.partial).then_some(edit);
        let splices = relex(lexer, &self.chunks, kept);
        let change = Change::of(&self.chunks, &splices, edit, base);
        self.chunks.splice(splices, base);
        (self.text, self.pushes) = (text, pushes);
        change
    }

    /// As [`Tokens::seek`](super::Tokens::seek), and it restores the extras too. The callbacks of up
    /// to about 100 earlier tokens run again.
    ///
    /// # Panics
    ///
    /// If `index` is past [`len`](Self::len), or the lexer's text has another length.
    #[track_caller]
    pub fn seek<'s, T>(&self, lexer: &mut Lexer<'s, T>, index: usize)
    where
        T: Lexicon<'s, Error = E, Extras = X> + HasKind<Kind = K>,
    {
        self.text.admit(lexer, index, self.count());
        let found = self.chunks.find(|before| before.tokens <= index);
        let (before, chunk) = found.expect("the end of a text has a chunk");
        chunk.start.enter(lexer, before.bytes);
        lexer.extras.clone_from(&chunk.extras);
        self.pushes.write(&mut lexer.modes, 0, Slots::MAX);
        self.chunks.note_pushes(0..before.chunks, 0, &mut lexer.modes);
        pass::<STOPS_AT_SKIPS, T>(lexer, index - before.tokens);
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
        Self { chunks: self.chunks.clone(), pushes: self.pushes.clone(), ..*self }
    }
}
