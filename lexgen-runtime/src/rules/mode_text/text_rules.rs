//! The rules with `\k`, which no automaton can match. They are tried part by part, as a closer is.
//!
//! A mode's text has a bound, so to compare it at every place is linear. A part that loops has a memo.

use super::memo::Memo;
use crate::dfa::guard::Guard;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::tables::Tables;
use crate::rules::until::Part;

/// Those of one start state.
pub struct TextRules {
    /// Their alternatives, those of the strongest rule first.
    pub branches: &'static [Branch],
    /// [`TextRules::run`].
    pub run: fn(&Self, &mut Attempt, &Tables, &Input, &mut Guard) -> Result<(), NeedMore>,
}

/// An alternative of such a rule.
pub struct Branch {
    /// The rule's action.
    pub action: u32,
    /// What it matches, one after another.
    pub parts: &'static [Part],
    /// The actions of the automaton's rules that beat it at equal length.
    pub yields_to: &'static [u32],
}

/// How far the search for their longest match at one place has come.
#[derive(Clone, Copy)]
pub struct Attempt {
    start: usize,
    /// The part of a branch that is being tried, the offset of that, and its scan if it has begun one.
    branch: usize,
    part: usize,
    at: usize,
    scan: Option<Scan>,
    /// Where the branch ends, once the parts that are left only look ahead.
    taken: Option<usize>,
    /// The longest match so far, and its end.
    pub(crate) longest: Option<(&'static Branch, usize)>,
}

impl Attempt {
    #[inline]
    pub(crate) fn new(start: usize) -> Self {
        Self { start, branch: 0, part: 0, at: start, scan: None, taken: None, longest: None }
    }
}

impl TextRules {
    /// Tries the branches that are left. `tables` are the lexer's.
    #[inline]
    pub fn run(
        &self,
        attempt: &mut Attempt,
        tables: &Tables,
        input: &Input,
        guard: &mut Guard,
    ) -> Result<(), NeedMore> {
        let memos = guard.spare(tables);
        while let Some(branch) = self.branches.get(attempt.branch) {
            let end = attempt.finish(branch.parts, input, memos)?;
            let least = attempt.longest.map_or(attempt.start, |(_, end)| end);
            let longest =
                end.filter(|&end| end > least).map(|end| (branch, end)).or(attempt.longest);
            *attempt =
                Attempt { branch: attempt.branch + 1, longest, ..Attempt::new(attempt.start) };
        }
        Ok(())
    }
}

impl Attempt {
    /// The end of the match of `parts`, if they match.
    #[inline]
    fn finish(
        &mut self,
        parts: &[Part],
        input: &Input,
        memos: &mut [u64],
    ) -> Result<Option<usize>, NeedMore> {
        while let Some(part) = parts.get(self.part) {
            let end = match *part {
                Part::Automaton { tables, memo, .. } => self.longest_match(
                    tables,
                    input,
                    memo.and_then(|number| Memo::new(memos, number, self.at)),
                    self.part + 1 == parts.len(),
                )?,
                Part::Reference { caseless, .. } => reference(input, self.at, caseless)?,
                Part::Ahead => Some(*self.taken.insert(self.at)),
                _ => part.end(input, self.at, &|_| &[], &mut [])?,
            };
            let Some(end) = end else { return Ok(None) };
            (self.part, self.at, self.scan) = (self.part + 1, end, None);
        }
        Ok(Some(self.taken.inspect(|_| input.note_reach(self.at)).unwrap_or(self.at)))
    }

    #[inline]
    fn longest_match(
        &mut self,
        tables: &Tables,
        input: &Input,
        memo: Option<Memo>,
        is_last: bool,
    ) -> Result<Option<usize>, NeedMore> {
        let (is_new, fresh) =
            (self.scan.is_none(), Scan::new(Goal::LongestMatch, tables.start(0), self.at));
        let scan = self.scan.get_or_insert(fresh);
        match memo {
            Some(memo) if is_last => memo.run_last(scan, tables, input)?,
            Some(memo) if is_new => memo.run(scan, tables, input)?,
            _ => scan.run(tables, input)?,
        }
        Ok(scan.action.map(|_| scan.last_end))
    }
}

/// The end of the mode's text at offset `at`, if it stands there.
#[inline]
fn reference(input: &Input, at: usize, caseless: bool) -> Result<Option<usize>, NeedMore> {
    let (word, rest) = (input.mode_text, input.rest(at));
    let agrees = |(a, b): &(&u8, &u8)| a == b || caseless && a.eq_ignore_ascii_case(b);
    let len = word.iter().zip(rest).take_while(agrees).count();
    input.note_reach(at + len);
    if len < word.len() && len == rest.len() {
        input.ends_at(at + len)?;
    }
    Ok((len == word.len()).then_some(at + len))
}
