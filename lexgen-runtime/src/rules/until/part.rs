//! One attempt to match a closer.

use super::comparison::Comparison;
use crate::dfa::guard::Failures;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::tables::Tables;
use crate::rules::conditions::begins_line;

/// A stretch of a closer, which matches in at most one way.
pub enum Part {
    /// These bytes.
    Literal(&'static [u8]),
    /// `(?m)^`.
    LineStart,
    /// `(?m)$`.
    LineEnd,
    /// The match ends here, if the parts after this match too.
    Ahead,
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
    /// Where the latest attempt of its automaton began, and how far that has come.
    latest: Option<(usize, Scan)>,
    /// The guard's memory of all attempts, with room for 127 states.
    failures: [u64; 3],
}

impl Memo {
    pub(crate) const NEW: Self =
        Self { comparison: Comparison::NONE, latest: None, failures: Failures::NONE };
}

/// The end of the match of `parts` at offset `at`, if they match. To ask again after [`NeedMore`]
/// costs no more than the new text and the size of the pattern.
#[inline(always)]
pub(super) fn match_all<'t>(
    parts: &[Part],
    input: &Input,
    mut at: usize,
    group: &impl Fn(usize) -> &'t [u8],
    memos: &mut [Memo],
) -> Result<Option<usize>, NeedMore> {
    let (mut parts, mut taken) = (parts.iter(), None);
    // Written out, the first steps fold into plain comparisons where the parts are constants.
    macro_rules! step {
        () => {
            let Some(part) = parts.next() else {
                return Ok(Some(taken.inspect(|_| input.note_reach(at)).unwrap_or(at)));
            };
            if let Part::Ahead = part {
                taken = Some(at);
            }
            let Some(end) = part.end(input, at, group, memos)? else { return Ok(None) };
            at = end;
        };
    }
    step!();
    step!();
    step!();
    loop {
        step!();
    }
}

/// Tells the memos of `parts` that they may have matched. An automaton's memo takes each attempt
/// before the present one to have failed, while a comparison stays true.
#[inline(always)]
pub(super) fn forget_attempts(parts: &[Part], memos: &mut [Memo]) {
    for part in parts {
        let Part::Automaton { memo: Some(number), .. } = *part else { continue };
        if let Some(memo) = memos.get_mut(number) {
            *memo = Memo::NEW;
        }
    }
}

impl Part {
    #[inline(always)]
    pub(crate) fn end<'t>(
        &self,
        input: &Input,
        at: usize,
        group: &impl Fn(usize) -> &'t [u8],
        memos: &mut [Memo],
    ) -> Result<Option<usize>, NeedMore> {
        let rest = input.rest(at);
        // How many bytes agree, where that is too few.
        let len = match *self {
            Self::Literal(literal) if rest.starts_with(literal) => {
                return Ok(Some(at + literal.len()));
            }
            Self::Literal(literal) => literal.iter().zip(rest).take_while(|(a, b)| a == b).count(),
            Self::LineStart => {
                input.note_reach(at);
                return Ok(begins_line(input, at).then_some(at));
            }
            Self::LineEnd if rest.first().map_or(!input.partial, |&it| it == b'\n') => {
                input.note_reach(at);
                return Ok(Some(at));
            }
            Self::LineEnd => 0,
            Self::Ahead => return Ok(Some(at)),
            Self::Reference { group: index, caseless, memo } => {
                let (word, memo) = (group(index), memos.get_mut(memo));
                match memo.and_then(|memo| memo.comparison.agreement(word, rest, at, caseless)) {
                    Some(len) if len < word.len() => len,
                    whole => return Ok(whole.map(|len| at + len)),
                }
            }
            Self::Automaton { tables, memo, .. } => {
                return longest_match(tables, input, at, memo.and_then(|it| memos.get_mut(it)));
            }
        };
        input.note_reach(at + len);
        if len == rest.len() { input.ends_at(at + len).map(|()| None) } else { Ok(None) }
    }
}

/// Take the closer `</a[^>]*>` and the text `</a</a</a`. The first attempt reads to the end, and
/// fails. The guard stops the second as soon as it is in the state that the first was in there.
#[inline]
fn longest_match(
    tables: &Tables,
    input: &Input,
    at: usize,
    memo: Option<&mut Memo>,
) -> Result<Option<usize>, NeedMore> {
    let mut fresh = Scan::new(Goal::LongestMatch, tables.start(0), at);
    let scan = match memo {
        Some(Memo { latest: Some((start, scan)), .. }) if *start == at => scan,
        Some(memo) if memo.latest.is_none_or(|(start, _)| start < at) => {
            let scan = memo.failures.lend(|guard| {
                let (scan, _) = guard.accompany(fresh, tables, input);
                // If there is a further attempt, this one has come to nothing.
                guard.remember(fresh.state, at, tables, input);
                scan
            });
            &mut memo.latest.insert((at, scan)).1
        }
        // The derive has checked that an attempt further back is over at its first symbol.
        _ => &mut fresh,
    };
    scan.run(tables, input)?;
    Ok(scan.action.map(|_| scan.last_end))
}
