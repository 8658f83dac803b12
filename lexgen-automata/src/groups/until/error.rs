//! What can be wrong with a closer.

use std::fmt;

use crate::TooLarge;

/// The most parts that the runtime keeps a memo for.
pub(super) const MOST_MEMOS: usize = 8;
/// A memo holds the states of an automaton, and the dead one, as the bits of a `u128`.
pub(super) const MOST_LOOPING_STATES: usize = 127;

/// Why a closer has no search.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UntilError {
    /// `\k<name>`, where the opener has no such group.
    UnknownGroup(String),
    /// `\k<name>`, where the group stands in a lookahead.
    GroupInLookahead(String),
    /// `\k<name>` under `nested`.
    NestedReference(String),
    /// The delimiter can match the empty string where it may not, perhaps since this group can.
    Empty(Option<String>),
    /// A reference in a lookahead that is negated or not last, or in a repeat without a bound.
    MisplacedReference,
    /// The closer has too many references, loops or alternatives that hold a reference.
    TooManyParts,
    /// What precedes a reference could end in two places of this text.
    Ambiguous(Vec<u8>),
    /// So it could, since this group can begin with a symbol that it takes.
    AmbiguousGroup(String, Vec<u8>),
    /// A lookahead without a bound on its length.
    UnboundedLookahead,
    /// A repeat could run over any number of delimiters, and then fail.
    Overrun,
    /// A part that loops has this many states.
    TooManyStates(usize),
    /// An automaton passed the limits.
    TooLarge(TooLarge),
}

impl fmt::Display for UntilError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::UnknownGroup(name) => write!(out, r"`\k<{name}>` names no group of the opener"),
            Self::GroupInLookahead(name) => write!(
                out,
                "the group `{name}` stands in a lookahead, so the opener does not hold its text; \
                 move it out"
            ),
            Self::NestedReference(name) => write!(
                out,
                "`\\k<{name}>` cannot go with a bare `nested`, since each level would need a text \
                 of its own; give all levels one text, as in `nested = r\"<\\k<{name}>>\"`, or use modes"
            ),
            Self::Empty(None) => {
                out.write_str("it can match the empty string; make it take at least one character")
            }
            Self::Empty(Some(name)) => write!(
                out,
                "it can match the empty string; make it, or the group `{name}`, take at \
                 least one character"
            ),
            Self::MisplacedReference => out.write_str(
                "a reference cannot stand in `(?!..)`, in a lookahead that more follows, or in a repeat \
                 without a bound; write it \
                 once, and a class for what follows, as in `\\k<ticks>(?!')` or `\\k<ticks>'*`",
            ),
            Self::TooManyParts => write!(
                out,
                "with its alternatives and counts written out, the delimiters have more than \
                 {MOST_MEMOS} references and loops; put the texts that they repeat in one group"
            ),
            Self::Ambiguous(text) => write!(
                out,
                "a part could end in two places of {:?}, so the search would not be linear; let what \
                 follows it begin with a character that it cannot go on with",
                String::from_utf8_lossy(text)
            ),
            Self::AmbiguousGroup(name, text) => write!(
                out,
                "the group `{name}` can begin with a character that the part before `\\k<{name}>` \
                 takes too, as in {:?}, so the search would not be linear; in the opener, let `{name}` \
                 begin with no such character, or leave them out of that part",
                String::from_utf8_lossy(text)
            ),
            Self::UnboundedLookahead => out.write_str(
                "a lookahead without a bound would read the same text again at each place; bound \
                 its repeats, as in `{0,80}`, or let the delimiter take that text",
            ),
            Self::Overrun => out.write_str(
                "a repeat could run over any number of delimiters and then fail, so the search \
                 would not be linear; bound it, leave a character of the delimiters out of its \
                 class, as in `[^>]*>` for `.*>`, or let it end with the input too, by `(?:>|\\z)`",
            ),
            Self::TooManyStates(states) => write!(
                out,
                "a delimiter that loops may have {MOST_LOOPING_STATES} states, and this has \
                 {states}; use smaller counts, or ASCII classes such as `(?-u:\\w)`"
            ),
            Self::TooLarge(error) => write!(out, "{error}; simplify it, or raise `max_states`"),
        }
    }
}

impl std::error::Error for UntilError {}
