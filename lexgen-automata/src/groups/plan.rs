//! Plans as data. The runtime has a type of the same name and fields for each of the searches'.

use std::fmt;

use crate::{Alphabet, Condition, Symbol, TooLarge, Unit};

/// How to find some groups of one rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    /// The start and the end of each group that was asked for.
    pub bounds: Vec<[Bound; 2]>,
    /// The number of slots that the search fills.
    pub slots: usize,
    /// The search.
    pub search: Search,
}

/// Where a group starts or ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    /// This many bytes after the start of the lexeme.
    FromStart(usize),
    /// This many bytes before its end.
    FromEnd(usize),
    /// Where the search says, in this slot.
    Slot(usize),
}

/// What fills the slots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Search {
    /// There are none.
    None,
    /// The next symbol always decides the way.
    OnePass(OnePass),
    /// Several ways must be followed at once.
    Pike(Pike),
}

/// The class of each symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classes {
    /// Whether a symbol is a character of UTF-8, and not a byte. It may be in a lexer of bytes too.
    pub utf8: bool,
    /// The class of each ASCII symbol.
    pub ascii: [u16; 128],
    /// Where each stretch of the other symbols starts, ascending, and its class.
    pub stretches: Vec<(Symbol, u16)>,
}

impl Classes {
    pub(super) fn new(alphabet: &Alphabet) -> Self {
        let mut stretches = vec![(0x80, alphabet.class_of(0x80).0 as u16)];
        for (start, class) in alphabet.intervals() {
            if start > 0x80 && class.0 as u16 != stretches[stretches.len() - 1].1 {
                stretches.push((start, class.0 as u16));
            }
        }
        let ascii = std::array::from_fn(|symbol| alphabet.class_of(symbol as Symbol).0 as u16);
        Self { utf8: alphabet.unit() == Unit::Char, ascii, stretches }
    }
}

/// A DFA whose transitions note offsets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OnePass {
    /// The columns of the table.
    pub classes: Classes,
    /// The steps that every match begins with. They read nothing, so `forced` is all that they pass.
    pub prefix: Vec<Step>,
    /// The rows, the start's first. Each has a step for the lexeme's end, then one for each class.
    pub steps: Vec<Step>,
}

/// A transition of a [`OnePass`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// Where the next row begins; `u16::MAX`, if nothing is left to find.
    pub row: u16,
    /// A bit for each slot that gets the offset before the symbol.
    pub saves: u16,
    /// How many bytes after the symbol leave no choice, and are passed unread.
    pub forced: u16,
    /// The one byte that leaves the next row, if all others keep to it.
    pub exit: Option<u8>,
}

/// A program for Pike's simulation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pike {
    /// The members of the sets.
    pub classes: Classes,
    /// The sets, each with a bit for each class.
    pub sets: Vec<u8>,
    /// The instructions.
    pub program: Vec<Instruction>,
    /// The one to start at.
    pub start: u16,
    /// The most threads that can wait for a symbol at once.
    pub threads: u16,
    /// What the program asks, by number. The caller of the search answers.
    pub conditions: Vec<Condition>,
    /// The words of scratch space that the search needs.
    pub scratch: usize,
}

/// A step of a [`Pike`]. Its last number is the instruction that follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// Reads a symbol of the set that starts at this byte of [`Pike::sets`].
    Read(u16, u16),
    /// Goes both ways, and prefers the first.
    Fork(u16, u16),
    /// Notes the offset in this slot.
    Save(u16, u16),
    /// Goes on if the condition of this number gives this answer.
    Check(u16, bool, u16),
    /// Ends the pattern.
    Match,
}

/// Why there is no plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlanError {
    /// With its repeats written out, the pattern does not fit the tables.
    TooLong,
    /// The search would keep this many words on the stack, which is too many.
    TooAmbiguous(usize),
    /// A lookahead passed the limits.
    Lookahead(TooLarge),
}

impl fmt::Display for PlanError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::TooLong => out.write_str(
                "with its repeats written out, the pattern is too long to find groups in; use smaller counts",
            ),
            Self::TooAmbiguous(words) => write!(
                out,
                "finding the groups would take {words} words of stack; use smaller counts or fewer fields, \
                 or let the next character decide where each group ends",
            ),
            Self::Lookahead(error) => error.fmt(out),
        }
    }
}

impl std::error::Error for PlanError {}
