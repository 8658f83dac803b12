//! What is read after a rule has won: the groups of its match, and its closer.
//!
//! The lexer's own automaton knows nothing of either, so other tokens pay nothing for them.

use core::ops::Range;

use super::fast::{LANES, Vector, run};
use super::groups::{self, Bound, OnePass, Pike};
use super::input::Input;
use super::steps;
use super::tables::Tables;
use super::until::{Cursor, Ending, Memo, Until};

/// What remains to be read for one action.
pub struct Sequel {
    /// The start and the end of each group. Those that the closer refers to come first.
    pub bounds: &'static [[Bound; 2]],
    /// The number of slots that the search fills.
    pub slots: usize,
    /// The search for the bounds that are not fixed.
    pub search: Search,
    /// The search for the closer, if the rule has one.
    pub until: Option<Until>,
}

/// What fills the slots.
pub enum Search {
    /// There are none.
    None,
    /// The next symbol always decides the way.
    OnePass(OnePass<'static>),
    /// Several ways must be followed at once.
    Pike {
        /// The program.
        pike: Pike<'static>,
        /// The lexer's number for each condition that the program asks.
        conditions: &'static [usize],
        /// [`with_words`], sized for the program's scratch space.
        with_words: fn(UseWords),
    },
}

type UseWords<'f> = &'f mut dyn FnMut(&mut [usize]);

/// Lends `WORDS` words from the stack, for as long as they are needed and no longer.
#[inline(never)]
pub fn with_words<const WORDS: usize>(borrower: UseWords) {
    borrower(&mut [0; WORDS]);
}

/// What has been found out about one lexeme. It can wait for more text and go on where it was.
#[derive(Clone)]
pub struct Reading<const SLOTS: usize, const MEMOS: usize> {
    slots: [usize; SLOTS],
    memos: [Memo; MEMOS],
    /// The search for the closer, once the groups are known.
    cursor: Option<Cursor>,
}

/// A reading with room for any sequel that the derive accepts.
pub type AnyReading = Reading<64, 8>;

impl<const SLOTS: usize, const MEMOS: usize> Reading<SLOTS, MEMOS> {
    /// Nothing is known yet.
    pub const NEW: Self = Self { slots: [0; SLOTS], memos: [Memo::NEW; MEMOS], cursor: None };
}

impl Sequel {
    /// Reads on after the rule's own pattern has matched `opener`. Without `until`, the closer is
    /// the empty text at its end.
    #[inline(always)]
    pub fn read<const SLOTS: usize, const MEMOS: usize>(
        &self,
        tables: &Tables,
        input: &Input,
        opener: Range<usize>,
        reading: &mut Reading<SLOTS, MEMOS>,
    ) -> Ending {
        let lexeme = input.text.get(opener.clone()).unwrap_or_default();
        let slots = &mut reading.slots[..self.slots.min(SLOTS)];
        if reading.cursor.is_none() && !self.search.fill(slots, tables, input, lexeme, opener.start)
        {
            return Ending::Undecided;
        }
        let cursor = reading.cursor.get_or_insert(Cursor { at: opener.end, depth: 0 });
        let Some(until) = &self.until else { return Ending::Closed(opener.end..opener.end) };
        until.search(input, &|index| self.text(index, lexeme, slots), cursor, &mut reading.memos)
    }

    /// [`read`](Self::read), as one function for every sequel.
    #[inline]
    pub fn read_any(
        &self,
        tables: &Tables,
        input: &Input,
        opener: Range<usize>,
        reading: &mut AnyReading,
    ) -> Ending {
        self.read(tables, input, opener, reading)
    }

    /// The span of a group of `opener`, which has been read, unless it took no part.
    #[inline(always)]
    pub fn group<const SLOTS: usize, const MEMOS: usize>(
        &self,
        index: usize,
        opener: Range<usize>,
        reading: &Reading<SLOTS, MEMOS>,
    ) -> Option<Range<usize>> {
        let span = groups::span(*self.bounds.get(index)?, opener.len(), &reading.slots)?;
        Some(opener.start + span.start..opener.start + span.end)
    }

    /// The pieces of a short text that would close the lexeme that began with `opener`.
    #[inline]
    pub(crate) fn closer<'t>(
        &'t self,
        opener: &'t [u8],
        reading: &'t AnyReading,
    ) -> impl Iterator<Item = &'t [u8]> {
        let group = move |index| self.text(index, opener, &reading.slots);
        self.until.iter().flat_map(move |until| until.sample(group))
    }

    /// The text of a group, which is empty if it took no part.
    #[inline(always)]
    fn text<'t>(&self, index: usize, opener: &'t [u8], slots: &[usize]) -> &'t [u8] {
        let Some(&bounds) = self.bounds.get(index) else { return &[] };
        groups::span(bounds, opener.len(), slots).and_then(|it| opener.get(it)).unwrap_or_default()
    }
}

impl Search {
    /// Fills `slots` for the `lexeme` at offset `start`, unless that takes text that has not arrived.
    #[inline(always)]
    fn fill(
        &self,
        slots: &mut [usize],
        tables: &Tables,
        input: &Input,
        lexeme: &[u8],
        start: usize,
    ) -> bool {
        let mut is_decided = true;
        match self {
            Self::None => return true,
            Self::OnePass(one_pass) => {
                // Blocks may reach past the lexeme, which spares testing its last bytes singly.
                let text =
                    input.text.get(start..input.text.len().min(start + lexeme.len() + LANES));
                let text = text.unwrap_or_default();
                one_pass.run(lexeme, slots, |at, exit| {
                    run::<0>(text, at, |byte| byte != exit, |block, _| block.is(exit))
                });
            }
            Self::Pike { pike, conditions, with_words } => with_words(&mut |scratch| {
                pike.run(lexeme, slots, scratch, |condition, at| {
                    let number = conditions.get(condition).copied().unwrap_or(0);
                    let holds = tables.test(number, input, start + at);
                    is_decided &= holds.is_some();
                    holds == Some(true)
                });
            }),
        }
        steps::count(lexeme.len());
        is_decided
    }
}

/// The sequels of a lexer, for streams and diagnostics. They reach the code through this value
/// alone, so the linker drops it where there is none.
pub struct Sequels {
    /// Each action that has a sequel.
    pub list: &'static [(u32, &'static Sequel)],
    /// [`Sequel::read_any`].
    pub read: fn(&Sequel, &Tables, &Input, Range<usize>, &mut AnyReading) -> Ending,
}

impl Sequels {
    /// The sequel of `action`, if it has one.
    #[inline]
    pub(crate) fn of(&self, action: u32) -> Option<&'static Sequel> {
        self.list.iter().find(|entry| entry.0 == action).map(|entry| entry.1)
    }
}
