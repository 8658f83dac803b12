//! A lexer's state as a value, to go on from in another lexer, text or thread.
//!
//! ```
//! use lexgen_runtime::Lexer;
//! use lexgen_runtime::state::State;
//!
//! #[derive(Lexer, Debug, PartialEq)]
//! #[lexer(modes(Code, Text))]
//! enum Token {
//!     #[token("'", then = push(Text))]
//!     #[token("'", mode = Text, then = pop)]
//!     Quote,
//!     #[regex("[a-z]+", mode = Text)]
//!     Letters,
//! }
//!
//! let mut first = Token::lexer("'");
//! first.next();
//! let inside: State = first.save_state();
//!
//! let mut second = Token::lexer("..abc'");
//! second.resume(2, &inside);
//! assert_eq!((second.next(), second.span()), (Some(Ok(Token::Letters)), 2..5));
//! ```

use core::{fmt, iter};

use super::last_error::LastError;
use super::layers::Hooks;
use super::lexer::Lexer;
use super::lexicon::Lexicon;
use super::modes::Modes;
use super::place::{Place, Stage};
use super::source::Source;
use crate::dfa::guard::Failures;
use crate::dfa::input::Behind;

/// How many bytes of modes a state holds without the heap.
const INLINE: usize = if cfg!(feature = "alloc") { 16 } else { 257 };

/// What a lexer must know, beside the text ahead and the extras, to go on after a lexeme.
///
/// Equal states of one token type lex any text alike. They differ only by their modes, by being at
/// the input's start or end, or by what one of the lexer's assertions can see behind them.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// #[derive(Lexer)]
/// enum Token {
///     #[regex(r"(?m)^#|[a-z\n]")]
///     Any,
/// }
///
/// let after = |text| {
///     let mut lex = Token::lexer(text);
///     lex.next();
///     lex.save_state()
/// };
/// assert_eq!(after("a"), after("b"));
/// assert_ne!(after("a"), after("\n")); // only there can `^` hold
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct State {
    behind: Behind,
    stage: Stage,
    /// The saved modes and then the current one. Each is some bytes of 255 and one below that,
    /// which add up to its index. Bytes of 255 fill the rest.
    first: [u8; INLINE],
    #[cfg(feature = "alloc")]
    more: alloc::boxed::Box<[u8]>,
}

impl State {
    fn modes(&self) -> impl Iterator<Item = usize> + Clone {
        let bytes = self.first.iter();
        #[cfg(feature = "alloc")]
        let bytes = bytes.chain(&self.more);
        let add = |sum: &mut usize, &byte: &u8| {
            *sum += usize::from(byte);
            Some((byte < u8::MAX).then(|| core::mem::take(sum)))
        };
        bytes.scan(0, add).flatten()
    }
}

impl fmt::Debug for State {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("State { modes: ")?;
        out.debug_list().entries(self.modes()).finish()?;
        write!(out, ", behind: {:?}, ended: {} }}", self.behind, self.stage == Stage::Ended)
    }
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// The state in which the lexer goes on from the end of the current lexeme.
    ///
    /// It allocates only for 16 open pushes or more. Without the feature `alloc` it holds 256, and
    /// does not compile for a larger `mode_depth`.
    #[inline]
    pub fn save_state(&self) -> State {
        const {
            let width = (T::__Modes::COUNT - 1) / 255 + 1;
            assert!(
                cfg!(feature = "alloc") || (T::__Modes::CAPACITY + 1) * width <= INLINE,
                "to save a stack this deep, turn on the feature `alloc`, or lower `mode_depth`"
            );
        }
        let encode = |index| iter::repeat_n(u8::MAX, index / 255).chain([(index % 255) as u8]);
        let mut bytes = self.modes.indices().flat_map(encode);
        State {
            behind: self.tables().behind(&self.input(), self.place.end),
            stage: self.place.stage,
            first: core::array::from_fn(|_| bytes.next().unwrap_or(u8::MAX)),
            #[cfg(feature = "alloc")]
            more: bytes.collect(),
        }
    }

    /// Goes on from `offset` of this lexer's own source, in `state`.
    ///
    /// The source may be another text than the state came from, or only the rest of one. Assertions
    /// see what the state says, not the text before `offset`. The extras stay as they are.
    ///
    /// # Panics
    ///
    /// If `offset` is past the end of the source or inside a character, or the state has modes that
    /// this token type cannot be in. The lexer is then as it was.
    #[inline]
    #[track_caller]
    pub fn resume(&mut self, offset: usize, state: &State) {
        let at = offset.wrapping_sub(self.place.origin);
        assert!(
            self.source.is_boundary(at),
            "cannot resume at offset {offset}, which is past the end of the source or inside a character"
        );
        assert!(
            state.modes().all(|mode| mode < T::__Modes::COUNT)
                && state.modes().count() <= T::__Modes::CAPACITY + 1,
            "cannot resume in a state of another token type"
        );
        self.note_jump();
        self.modes.restore(state.modes());
        let State { behind, stage, .. } = *state;
        self.place = Place { start: at, end: at, resumed_at: at, behind, stage, ..self.place };
        (self.last_error, self.guard) = (LastError::NONE, Failures::NONE);
    }
}
