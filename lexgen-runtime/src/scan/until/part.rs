//! One attempt to match a closer.

use super::looping::Attempts;
use super::reference::Comparison;
use crate::scan::driver::{Progress, Scan};
use crate::scan::input::Input;
use crate::scan::tables::{DEAD, Tables};

/// A stretch of a closer, which matches in at most one way.
pub enum Part {
    /// These bytes.
    Literal(&'static [u8]),
    /// `(?m)^`.
    LineStart,
    /// `(?m)$`.
    LineEnd,
    /// The text of a group of the opener.
    Reference {
        /// The group's number.
        group: usize,
        /// Whether the case of ASCII letters is ignored.
        caseless: bool,
        /// The number of its memo.
        memo: usize,
    },
    /// The longest match of an automaton.
    Automaton {
        /// The automaton.
        tables: &'static Tables,
        /// The number of its memo, if it can loop.
        memo: Option<usize>,
        /// A shortest match, for messages.
        sample: &'static [u8],
    },
}

/// What a part has learnt from its attempts so far.
#[derive(Clone, Copy)]
pub(crate) struct Memo {
    comparison: Comparison,
    attempts: Option<Attempts>,
}

impl Memo {
    pub(crate) const NEW: Self = Self { comparison: Comparison::NONE, attempts: None };
}

/// Why there is no match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Miss {
    Differs,
    /// It needs text that has not arrived.
    Starved,
}

/// The end of the match of `parts` at offset `at`. To ask again after starving costs no more than
/// the new text and the size of the pattern.
#[inline(always)]
pub(super) fn match_all<'t>(
    parts: &[Part],
    input: &Input,
    mut at: usize,
    group: &impl Fn(usize) -> &'t [u8],
    memos: &mut [Memo],
) -> Result<usize, Miss> {
    let mut parts = parts.iter();
    // Written out, the first steps fold into plain comparisons where the parts are constants.
    macro_rules! step {
        ($($_:literal)+) => {$(
            let _ = $_;
            let Some(part) = parts.next() else { return Ok(at) };
            at = part.end(input, at, group, memos)?;
        )+};
    }
    step!(1 2 3);
    parts.try_fold(at, |at, part| part.end(input, at, group, memos))
}

impl Part {
    #[inline(always)]
    fn end<'t>(
        &self,
        input: &Input,
        at: usize,
        group: &impl Fn(usize) -> &'t [u8],
        memos: &mut [Memo],
    ) -> Result<usize, Miss> {
        let rest = input.text.get(at..).unwrap_or_default();
        // How many bytes agree, where that is too few.
        let len = match *self {
            Self::Literal(literal) if rest.starts_with(literal) => return Ok(at + literal.len()),
            Self::Literal(literal) => literal.iter().zip(rest).take_while(|(a, b)| a == b).count(),
            Self::LineStart if input.text.get(at.wrapping_sub(1)) == Some(&b'\n') => return Ok(at),
            Self::LineStart => {
                input.note_reach(at);
                return Err(Miss::Differs);
            }
            Self::LineEnd if rest.first().map_or(!input.partial, |&it| it == b'\n') => {
                return Ok(at);
            }
            Self::LineEnd => 0,
            Self::Reference { group: index, caseless, memo } => {
                let (word, memo) = (group(index), memos.get_mut(memo).ok_or(Miss::Differs)?);
                let len =
                    memo.comparison.agreement(word, rest, at, caseless).ok_or(Miss::Differs)?;
                if len == word.len() {
                    return Ok(at + len);
                }
                len
            }
            Self::Automaton { tables, memo, .. } => {
                return longest_match(tables, input, at, memo.and_then(|it| memos.get_mut(it)));
            }
        };
        input.note_reach(at + len);
        Err(if input.partial && len == rest.len() { Miss::Starved } else { Miss::Differs })
    }
}

#[inline]
fn longest_match(
    tables: &Tables,
    input: &Input,
    at: usize,
    memo: Option<&mut Memo>,
) -> Result<usize, Miss> {
    let mut scan = Scan::new(tables.start(0), at);
    let progress = match memo {
        Some(memo) => {
            memo.attempts.get_or_insert(Attempts::new(scan)).run(&mut scan, tables, input)
        }
        None => scan.run(tables, input),
    };
    match progress {
        Progress::Starved => Err(Miss::Starved),
        _ if scan.accepted.state == DEAD => Err(Miss::Differs),
        _ => Ok(scan.accepted.end),
    }
}
