//! The reference lexer.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

use crate::closer::Closer;
use crate::matcher::{Matcher, representatives, spell};
use crate::text::Text;
use crate::{Action, Grammar, Role, Rule, Then};

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// One thing that a lexer yields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    /// The variant, or `None` for an error.
    pub variant: Option<usize>,
    /// Where it lies.
    pub span: Range<usize>,
    /// The mode that the lexer is in afterwards.
    pub mode: usize,
    /// The extras afterwards.
    pub count: usize,
}

/// What a text comes to.
#[derive(Clone, Debug)]
pub struct Lexed {
    /// The tokens and errors.
    pub items: Vec<Item>,
    /// How many of the first items are known to stand whatever is appended to the text.
    pub certain: usize,
}

/// What a grammar means.
pub struct Oracle {
    grammar: Grammar,
    pub(crate) matchers: Vec<Matcher>,
}

impl Oracle {
    /// The oracle for `grammar`.
    pub fn new(grammar: &Grammar) -> Self {
        let matchers = grammar.rules.iter().map(|rule| Matcher::new(rule, grammar)).collect();
        Self { grammar: grammar.clone(), matchers }
    }

    /// The grammar.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The priority of `rule`, and whether it is a literal. The greater rank wins.
    pub fn rank(&self, rule: usize) -> (usize, bool) {
        self.matchers[rule].rank
    }

    /// Whether any rule has an assertion or a lookahead.
    pub fn has_conditions(&self) -> bool {
        let mut closers = (0..self.matchers.len()).filter_map(|rule| self.closer(rule, b""));
        self.matchers.iter().any(Matcher::has_conditions)
            || closers.any(|closer| closer.matchers().any(Matcher::has_conditions))
    }

    /// One symbol of each class that the rules can tell apart.
    pub fn alphabet(&self) -> Vec<Vec<u8>> {
        let bytewise = self.grammar.bytes;
        let symbols = representatives(self.matchers.iter().flat_map(Matcher::sets), bytewise);
        symbols.into_iter().map(|symbol| spell(symbol, bytewise)).collect()
    }

    /// Where each lexeme of `rule` that begins at `at` ends, ascending.
    pub fn ends(&self, rule: usize, text: &[u8], at: usize) -> Vec<usize> {
        let mut ends = Vec::new();
        let visit = |end, _: &_, matches: bool| ends.extend(matches.then_some(end));
        self.matchers[rule].scan(&self.text(text), at, visit);
        ends
    }

    /// The rule that wins at `at`, and where its lexeme ends. A tie goes to the earlier rule.
    pub fn longest_match(&self, mode: usize, text: &[u8], at: usize) -> Option<(usize, usize)> {
        let matches =
            self.rules(mode).filter_map(|rule| Some((rule, self.ends(rule, text, at).pop()?)));
        matches.max_by_key(|&(rule, end)| (end, self.rank(rule), Reverse(rule)))
    }

    /// Where the error at `at` may end.
    ///
    /// That is one offset, unless conditions still to come decide whether a token could follow.
    /// Then it runs from the last offset for which a token was found to the last that may have one.
    pub fn error_ends(&self, mode: usize, text: &[u8], at: usize) -> RangeInclusive<usize> {
        let input = self.text(text);
        let (_, first) = input.symbol(at).expect("an error covers a symbol");
        let (mut proven, mut possible) = (first, first);
        for rule in self.rules(mode) {
            let matcher = &self.matchers[rule];
            let mut hopes = Vec::new();
            matcher.scan(&input, at, |end, state, _| {
                hopes.extend(matcher.completion(state).map(|rest| (end, rest)));
            });
            let comes_true = |(end, rest): &&(usize, Vec<u8>)| {
                ["", " ", "a", "\n"].iter().any(|follower| {
                    let whole = [&text[..*end], rest, follower.as_bytes()].concat();
                    self.ends(rule, &whole, at).last() >= Some(end)
                })
            };
            possible = possible.max(hopes.last().map_or(0, |hope| hope.0));
            let longer = hopes.iter().rev().take_while(|hope| hope.0 > proven).find(comes_true);
            proven = longer.map_or(proven, |hope| hope.0);
        }
        // A lookahead that saw the real text may have ruled out what another text would allow.
        proven.min(possible)..=possible
    }

    /// Lexes `text`, starting in `mode`. Where an error may end at several offsets, it ends as the
    /// one in `hints` does, if that is among them.
    pub fn lex(&self, mut mode: usize, mut text: &[u8], hints: &[Item]) -> Lexed {
        let mut lexed = Lexed { items: Vec::new(), certain: 0 };
        let (mut at, mut count, mut stack, mut certain) = (0, 0, Vec::new(), true);
        // The length of a byte-order mark that was passed over, and is no part of `text` any more.
        let mut mark = 0;
        loop {
            certain = certain && self.is_certain(mode, text, at);
            let start = at;
            let has_mark =
                at + mark == 0 && !self.grammar.bytes && text.starts_with(BYTE_ORDER_MARK);
            let mut found = self.longest_match(mode, text, at);
            if let Some(other) = self
                .rule_in(Role::Other, mode)
                .filter(|_| found.is_none() && !has_mark && at < text.len())
            {
                let end = self
                    .places(text, at)
                    .find(|&at| self.begins_match(mode, text, at))
                    .unwrap_or(text.len());
                let mut passed = self.places(text, at).take_while(|&at| at < end);
                certain = certain
                    && passed.all(|at| self.is_certain(mode, text, at))
                    && self.surely_matches(mode, text, end);
                found = Some((other, end));
            }
            let outcome = match found {
                Some((index, end)) => {
                    let rule = &self.grammar.rules[index];
                    let input = self.text(text);
                    let closer = self.closer(index, &text[start..end]);
                    let closed = closer.map_or(Some(end), |closer| closer.end(&input, end));
                    certain &= !input.end_mattered.get();
                    at = closed.unwrap_or(text.len());
                    let act = |_| self.act(rule, text, start, &mut at, &mut count);
                    match closed.map_or(Outcome::Error, act) {
                        Outcome::Error => Some(None),
                        _ if !self.change_mode(&rule.then, &mut mode, &mut stack) => Some(None),
                        Outcome::Token => Some(Some(self.grammar.variant(index))),
                        Outcome::Skipped => None,
                    }
                }
                None if at == text.len() => break,
                None if has_mark => {
                    mark = BYTE_ORDER_MARK.len();
                    text = &text[mark..];
                    None
                }
                None => {
                    certain &= !self.grammar.recover;
                    let hint =
                        hints.get(lexed.items.len()).map(|hint| hint.span.end.saturating_sub(mark));
                    let ends = self.joined_error_ends(mode, text, at, hint.unwrap_or(at));
                    at = hint
                        .filter(|end| ends.contains(end))
                        .or(ends.last().copied())
                        .unwrap_or(text.len());
                    Some(None)
                }
            };
            // An empty lexeme that fails takes a symbol, unless there is none.
            if at == start && outcome.is_some() {
                let Some((_, end)) = self.text(text).symbol(at) else { break };
                at = end;
            }
            if let Some(variant) = outcome {
                lexed.items.push(Item { variant, span: start + mark..at + mark, mode, count });
                lexed.certain += usize::from(certain);
            }
        }
        if !stack.is_empty() {
            lexed.items.push(Item { variant: None, span: at + mark..at + mark, mode, count });
        }
        if let Some(end) = self.grammar.rules.iter().position(|rule| rule.role == Role::End) {
            lexed.items.push(Item { variant: Some(end), span: at + mark..at + mark, mode, count });
        }
        lexed
    }

    /// Where the error at `at` may end, which under `recover` is where a match or the end follows.
    ///
    /// What counts as a string or comment is left open: any error that has read a delimiter may run
    /// on through a closer on the line where it stuck, as far as `hint`.
    fn joined_error_ends(
        &self,
        mode: usize,
        text: &[u8],
        at: usize,
        hint: usize,
    ) -> BTreeSet<usize> {
        if !self.grammar.recover {
            return self.error_ends(mode, text, at).collect();
        }
        let (mut pending, mut ends) = (BTreeSet::from([at]), BTreeSet::new());
        while let Some(at) = pending.pop_first() {
            if at == text.len() || self.begins_match(mode, text, at) {
                ends.insert(at);
                continue;
            }
            let stuck = self.error_ends(mode, text, at);
            let (first, last) = (*stuck.start(), *stuck.end());
            let opens = |rule: usize| {
                let mut reads = false;
                self.matchers[rule].scan(&self.text(text), at, |end, _, _| reads |= end > at);
                reads
            };
            let is_open = !text[at..last].iter().all(u8::is_ascii_alphanumeric)
                && self.rules(mode).any(opens);
            let line_end =
                (last..text.len()).find(|&at| text[at] == b'\n').map_or(text.len(), |at| at + 1);
            let furthest = if is_open { line_end.min(hint).max(last) } else { last };
            pending.extend(
                self.places(text, at).skip_while(|&at| at < first).take_while(|&at| at <= furthest),
            );
        }
        ends
    }

    fn begins_match(&self, mode: usize, text: &[u8], at: usize) -> bool {
        self.longest_match(mode, text, at).is_some()
    }

    /// Whether some rule matches at `at` whatever text is appended. It errs toward no.
    fn surely_matches(&self, mode: usize, text: &[u8], at: usize) -> bool {
        let is_sure = |rule: usize| {
            let (input, mut is_sure) = (self.text(text), false);
            self.matchers[rule].scan(&input, at, |_, _, matches| is_sure |= matches);
            is_sure && !input.end_mattered.get()
        };
        at < text.len() && self.rules(mode).any(is_sure)
    }

    /// `at`, and the end of each symbol from there on.
    fn places(&self, text: &[u8], at: usize) -> impl Iterator<Item = usize> {
        let input = self.text(text);
        std::iter::successors(Some(at), move |&at| input.symbol(at).map(|(_, end)| end))
    }

    fn rule_in(&self, role: Role, mode: usize) -> Option<usize> {
        self.rules(mode).find(|&rule| self.grammar.rules[rule].role == role)
    }

    /// The closer of the lexeme of `rule` that begins with `opener`, if the rule has `until`.
    pub(crate) fn closer(&self, rule: usize, opener: &[u8]) -> Option<Closer> {
        Closer::new(&self.grammar.rules[rule], opener, &self.grammar)
    }

    /// Whether no text appended could change what is found at `at`. It errs toward no.
    fn is_certain(&self, mode: usize, text: &[u8], at: usize) -> bool {
        let input = self.text(text);
        let mut can_grow = false;
        for matcher in self.rules(mode).map(|rule| &self.matchers[rule]) {
            matcher.scan(&input, at, |end, state, _| {
                can_grow |= end == text.len() && matcher.can_grow(state);
            });
        }
        !can_grow && !input.end_mattered.get()
    }

    fn act(
        &self,
        rule: &Rule,
        text: &[u8],
        start: usize,
        end: &mut usize,
        count: &mut usize,
    ) -> Outcome {
        let len = *end - start;
        let is_first = |byte: &&u8| self.grammar.bytes || !matches!(byte, 0x80..=0xBF);
        if rule.max_len.is_some_and(|most| text[start..*end].iter().filter(is_first).count() > most)
        {
            return Outcome::Error;
        }
        match rule.action {
            Action::Count | Action::CountAndSkip => *count += len,
            Action::Bump => *end += usize::from(text.get(*end).is_some_and(u8::is_ascii)),
            _ => {}
        }
        match rule.action {
            Action::RejectOdd if len % 2 == 1 => Outcome::Error,
            Action::SkipOdd if len % 2 == 1 => Outcome::Skipped,
            action if action.is_skip() => Outcome::Skipped,
            _ => Outcome::Token,
        }
    }

    /// Returns whether the stack allowed all the changes. If not, none is made.
    fn change_mode(&self, changes: &[Then], mode: &mut usize, stack: &mut Vec<usize>) -> bool {
        let before = (*mode, stack.clone());
        let is_allowed = changes.iter().all(|&then| self.change_once(then, mode, stack));
        if !is_allowed {
            (*mode, *stack) = before;
        }
        is_allowed
    }

    fn change_once(&self, then: Then, mode: &mut usize, stack: &mut Vec<usize>) -> bool {
        let next = match then {
            Then::Switch(next) => Some(next),
            Then::Pop => stack.pop(),
            Then::Push(_) if stack.len() == self.grammar.mode_depth.unwrap_or(256) => None,
            Then::Push(next) => {
                stack.push(*mode);
                Some(next)
            }
        };
        next.inspect(|&next| *mode = next).is_some()
    }

    fn rules(&self, mode: usize) -> impl Iterator<Item = usize> {
        (0..self.matchers.len()).filter(move |&rule| self.grammar.rules[rule].modes.contains(&mode))
    }

    fn text<'t>(&self, text: &'t [u8]) -> Text<'t> {
        Text::new(text, self.grammar.bytes)
    }
}

/// What a rule's action makes of a lexeme.
enum Outcome {
    Token,
    Skipped,
    Error,
}
