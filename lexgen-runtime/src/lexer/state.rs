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

/// How many bytes a state holds without the heap. Without one, all features fit at their default sizes.
const INLINE: usize = if cfg!(feature = "alloc") { 16 } else { 1400 };

/// What a lexer must know, beside the text ahead and the extras, to go on after a lexeme.
///
/// Equal states of one token type lex any text alike. They differ only by what its rules can tell apart:
/// the modes and their texts, the previous token, the open blocks of a layout, being at the input's
/// start or end, and what an assertion can see behind them.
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
    /// Numbers. A small one is a byte, and any other is [`LARGE`] and four more. 255 fills the rest.
    first: [u8; INLINE],
    #[cfg(feature = "alloc")]
    more: alloc::boxed::Box<[u8]>,
}

const LARGE: u8 = 254;

impl State {
    #[inline]
    fn numbers(&self) -> impl Iterator<Item = u32> {
        let bytes = self.first.iter();
        #[cfg(feature = "alloc")]
        let bytes = bytes.chain(&self.more);
        let mut bytes = bytes.copied();
        iter::from_fn(move || match bytes.next()? {
            LARGE => Some(u32::from_le_bytes([
                bytes.next()?,
                bytes.next()?,
                bytes.next()?,
                bytes.next()?,
            ])),
            byte => (byte < LARGE).then_some(byte.into()),
        })
    }
}

impl fmt::Debug for State {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("State { modes: ")?;
        out.debug_list().entries(self.numbers()).finish()?;
        write!(out, ", behind: {:?}, ended: {} }}", self.behind, self.stage == Stage::Ended)
    }
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// The state in which the lexer goes on from the end of the current lexeme.
    ///
    /// It allocates only past 16 bytes, of which an open push or block takes about one. Without the
    /// feature `alloc` it holds 1,400, and does not compile for a lexer that may need more.
    #[inline]
    pub fn save_state(&self) -> State {
        const {
            assert!(
                cfg!(feature = "alloc") || T::__Modes::SAVED_BYTES <= INLINE,
                "to save a state this large, turn on the feature `alloc`, or lower `mode_depth`, `mode_text` or the layout's `depth`"
            );
        }
        let mut bytes = self.modes.save().flat_map(|number| {
            let ([a, b, c, d], is_large) = (number.to_le_bytes(), number >= LARGE.into());
            [if is_large { LARGE } else { a }, a, b, c, d].into_iter().take(if is_large {
                5
            } else {
                1
            })
        });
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
        let modes = Modes::load(state.numbers());
        self.modes = modes.expect("cannot resume in a state of another token type");
        self.note_jump();
        let State { behind, stage, .. } = *state;
        self.place = Place { start: at, end: at, resumed_at: at, behind, stage, ..self.place };
        (self.last_error, self.guard) = (LastError::NONE, Failures::NONE);
    }
}
