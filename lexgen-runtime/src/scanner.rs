//! Finds one lexeme: a gap, or the longest match and then its closer.
//!
//! Every way of lexing comes here. A scanner is plain data, so a stream keeps it between reads, and a
//! repair takes it from one piece of an edited text to the next. The input tells how far it has read.

use core::ops::Range;

use crate::dfa::guard::{Failures, Guard};
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::{Goal, Scan};
use crate::rules::after_match::AnyProgress;
use crate::rules::gap::Gap;
use crate::rules::grammar::Grammar;
use crate::rules::mode_text::text_rules::{Attempt, Branch};

/// What stands at a place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Found {
    /// A lexeme with this action, which ends at this offset.
    Match(u32, usize),
    /// Text up to this offset that no rule matches.
    NoMatch(usize),
    /// An opener with this action, for which the input has no closer.
    NoCloser(u32),
    /// A leading byte-order mark that no rule matches, up to this offset.
    ByteOrderMark(usize),
    /// The end of the input.
    End,
}

impl Found {
    /// Where it ends, unless that is with the input.
    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn end(self) -> Option<usize> {
        match self {
            Self::Match(_, end) | Self::NoMatch(end) | Self::ByteOrderMark(end) => Some(end),
            Self::NoCloser(_) | Self::End => None,
        }
    }
}

/// The search for the lexeme at one place. After [`NeedMore`] it can go on in a longer text.
///
/// `P` is its room for groups and closers. Generated code has none, and reads those in line.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<P = Option<AnyProgress>> {
    /// The number of its start state.
    first: usize,
    start: usize,
    task: Task,
    /// The longest match of a rule with `\k`, and its end.
    rival: Option<(&'static Branch, usize)>,
    pub(crate) progress: P,
}

#[derive(Clone, Copy)]
enum Task {
    Begin,
    /// Seeking the end of `other` text, which may prove to be empty.
    Other(Gap),
    /// Trying the rules with `\k`.
    Text(Attempt),
    /// Seeking the longest match.
    Match(Scan),
    /// Seeking the end of an error, under `recover`.
    Recover(Gap),
    /// Reading on after a match with this action and end.
    AfterMatch(u32, usize),
}

impl<P: Default> Scanner<P> {
    /// A scanner for the lexeme at `start`, from the start state of that number.
    #[inline(always)]
    pub(crate) fn new(first: usize, start: usize) -> Self {
        Self { first, start, task: Task::Begin, rival: None, progress: P::default() }
    }

    /// The first half of [`run`](Scanner::run): a match here may be only an opener.
    #[inline(always)]
    pub(crate) fn run_to_match(
        &mut self,
        grammar: &Grammar,
        input: &Input,
        guard: &mut Guard,
    ) -> Result<Found, NeedMore> {
        let (tables, start) = (grammar.tables, self.start);
        let other = grammar.others.get(self.first).and_then(Option::as_ref);
        let longest = Scan::new(Goal::Lexeme, tables.start(self.first), start);
        let text_rules = grammar.text_rules.get(self.first).copied().flatten();
        let matching =
            || text_rules.map_or(Task::Match(longest), |_| Task::Text(Attempt::new(start)));
        let gap = || Gap { first: self.first, text_rules, end: start, scan: None, attempt: None };
        // A byte-order mark is no part of a gap.
        let has_byte_order_mark = || tables.utf8 && input.has_byte_order_mark(start);
        if let Task::Begin = self.task {
            self.task = match other {
                Some(_) if input.rest(start).is_empty() && input.partial => return Err(NeedMore),
                Some(_) if !has_byte_order_mark() => Task::Other(gap()),
                _ => matching(),
            };
        }
        if let (Task::Other(gap), Some(other)) = (&mut self.task, other) {
            (other.find_end)(other, gap, tables, input, guard)?;
            if gap.end > start {
                return Ok(Found::Match(other.action, gap.end));
            }
            self.task = matching();
        }
        if let (Task::Text(attempt), Some(rules)) = (&mut self.task, text_rules) {
            (rules.run)(rules, attempt, tables, input, guard)?;
            // With a rival there is no error, which would take the text that a failing scan has read.
            let goal = if attempt.longest.is_some() { Goal::LongestMatch } else { Goal::Lexeme };
            (self.rival, self.task) = (attempt.longest, Task::Match(Scan { goal, ..longest }));
        }
        if let Task::Match(scan) = &mut self.task {
            guard.run(scan, tables, input)?;
            if let Some((branch, end)) = self.rival {
                let yields = scan.action.is_some_and(|action| branch.yields_to.contains(&action));
                if end > scan.last_end || end == scan.last_end && !yields {
                    return Ok(Found::Match(branch.action, end));
                }
            }
            if let Some(action) = scan.action {
                return Ok(Found::Match(action, scan.last_end));
            }
            // An error's message tells what came next.
            if input.rest(scan.at).is_empty() {
                input.ends_at(scan.at)?;
            }
            let end = match tables.symbol(input, start) {
                Some((_, len)) if has_byte_order_mark() => {
                    return Ok(Found::ByteOrderMark(start + len));
                }
                Some((_, len)) => scan.at.max(start + len),
                None if scan.at == start => return Ok(Found::End),
                None => scan.at,
            };
            if grammar.recovery.is_none() {
                return Ok(Found::NoMatch(end));
            }
            self.task = Task::Recover(gap());
        }
        match (&mut self.task, grammar.recovery) {
            (Task::Recover(gap), Some(recovery)) => {
                (recovery.find_end)(recovery, gap, tables, input, guard)?;
                Ok(Found::NoMatch(gap.end))
            }
            (&mut Task::AfterMatch(action, end), _) => Ok(Found::Match(action, end)),
            _ => Ok(Found::End),
        }
    }
}

/// [`Scanner::run_alone`] for some lexer's guard, so that its callers need not be generic.
pub(crate) type Run = fn(&mut Scanner, &Grammar, &Input) -> Result<Found, NeedMore>;

impl Scanner {
    /// Like [`run`](Self::run), with a guard that knows nothing yet.
    pub(crate) fn run_alone<F: Failures>(
        &mut self,
        grammar: &Grammar,
        input: &Input,
    ) -> Result<Found, NeedMore> {
        { F::NONE }.lend(|guard| self.run(grammar, input, guard))
    }

    /// Reads on until the lexeme is certain.
    #[inline]
    fn run(
        &mut self,
        grammar: &Grammar,
        input: &Input,
        guard: &mut Guard,
    ) -> Result<Found, NeedMore> {
        let found = self.run_to_match(grammar, input, guard)?;
        let (Found::Match(action, end), Some(all)) = (found, grammar.after_matches) else {
            return Ok(found);
        };
        let Some(after_match) = grammar.after_match(action) else { return Ok(found) };
        self.task = Task::AfterMatch(action, end);
        let progress = self.progress.get_or_insert(AnyProgress::NEW);
        let closer = (all.read)(after_match, grammar.tables, input, self.start..end, progress)?;
        Ok(closer.map_or(Found::NoCloser(action), |closer| Found::Match(action, closer.end)))
    }

    /// The span of the opener, once a rule that reads on has won.
    #[inline]
    pub(crate) fn opener(&self) -> Option<Range<usize>> {
        if let Task::AfterMatch(_, end) = self.task { Some(self.start..end) } else { None }
    }

    /// The scan for the longest match, while that is under way.
    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn scan(&self) -> Option<&Scan> {
        if let (Task::Match(scan), None) = (&self.task, self.rival) { Some(scan) } else { None }
    }

    /// How far the lexeme is sure to reach, however the text goes on.
    #[inline]
    pub(crate) fn sure_end(&self) -> usize {
        match self.task {
            Task::Begin | Task::Text(_) | Task::Recover(_) => self.start,
            Task::Other(gap) => gap.end,
            Task::Match(scan) => scan.last_end,
            Task::AfterMatch(_, end) => end,
        }
    }

    /// The offset at which it will read next.
    #[inline]
    pub(crate) fn position(&self, grammar: &Grammar) -> usize {
        match self.task {
            Task::Begin | Task::Text(_) => self.start,
            Task::Other(Gap { scan: Some(scan), .. }) => scan.at,
            Task::Other(gap) | Task::Recover(gap) => gap.end,
            Task::Match(scan) => scan.at,
            // A closer that refers to groups needs the opener's text.
            Task::AfterMatch(action, end) => match grammar.after_match(action) {
                Some(after_match) if !after_match.bounds.is_empty() => self.start,
                _ => self.progress.and_then(|it| it.cursor).map_or(end, |cursor| cursor.at),
            },
        }
    }

    /// The same search for the longest match, from the end of its match so far, in a text that has
    /// lost its first `len` bytes.
    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn without_front(self, len: usize) -> Self {
        let Task::Match(scan) = self.task else { return self };
        let scan = Scan { at: scan.at - len, last_end: scan.last_end - len, ..scan };
        Self { task: Task::Match(scan), start: scan.last_end, ..self }
    }
}
