//! The reference lexer: what it finds at one place.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use crate::closer::{Closer, with_reference};
use crate::matcher::{Matcher, representatives, spell};
use crate::text::Text;
use crate::{Grammar, Pattern, Role, Rule, Then, syntax};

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

/// Why an item is an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// No rule matches, or a closer is missing.
    NoMatch,
    /// A callback or `max_len` refuses it.
    Refused,
    /// An `invalid` matches.
    Invalid,
    /// There is no room for a mode or its text.
    Overflow,
    /// There is no mode to pop.
    Underflow,
    /// A mode is open or noted at the end.
    Unclosed,
    /// A line's width is no open block's.
    Misaligned,
    /// A line would open a block too many.
    TooDeep,
}

/// What decides which rules apply at a place, and what they match.
#[derive(Default)]
pub(crate) struct Context {
    pub(crate) mode: usize,
    pub(crate) previous: Option<usize>,
    pub(crate) mode_text: Vec<u8>,
}

/// What a text comes to.
#[derive(Clone, Debug, Default)]
pub struct Lexed {
    /// The tokens and errors.
    pub items: Vec<Item>,
    /// For each of those, its cause if it is an error, and the mode's text afterwards.
    pub details: Vec<(Option<Cause>, Vec<u8>)>,
    /// How many of the first items are known to stand whatever is appended to the text.
    pub certain: usize,
}

/// What a grammar means.
pub struct Oracle {
    grammar: Grammar,
    pub(crate) matchers: Vec<Rc<Matcher>>,
    with_texts: RefCell<WithTexts>,
}

/// The matchers of the rules with `\k`, by rule and text.
type WithTexts = HashMap<(usize, Vec<u8>), Rc<Matcher>>;

impl Oracle {
    /// The oracle for `grammar`.
    pub fn new(grammar: &Grammar) -> Self {
        let matcher = |rule| Rc::new(Matcher::new(&with_any_text(rule, grammar), grammar));
        let matchers = grammar.rules.iter().map(matcher).collect();
        Self { grammar: grammar.clone(), matchers, with_texts: RefCell::default() }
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
        self.matchers.iter().any(|matcher| matcher.has_conditions())
            || closers.any(|closer| closer.matchers().any(Matcher::has_conditions))
    }

    /// One symbol of each class that the rules can tell apart.
    pub fn alphabet(&self) -> Vec<Vec<u8>> {
        let bytewise = self.grammar.bytes;
        let symbols = representatives(self.matchers.iter().flat_map(|it| it.sets()), bytewise);
        symbols.into_iter().map(|symbol| spell(symbol, bytewise)).collect()
    }

    /// Where each lexeme of `rule` that begins at `at` ends, ascending.
    pub fn ends(&self, rule: usize, text: &[u8], at: usize) -> Vec<usize> {
        self.matchers[rule].ends(&self.text(text), at)
    }

    /// The rule that wins at `at`, and where its lexeme ends. A tie goes to the earlier rule.
    pub fn longest_match(&self, mode: usize, text: &[u8], at: usize) -> Option<(usize, usize)> {
        self.winner(&Context { mode, ..Context::default() }, text, at)
    }

    pub(crate) fn winner(
        &self,
        context: &Context,
        text: &[u8],
        at: usize,
    ) -> Option<(usize, usize)> {
        let matches = self.rules(context).filter_map(|(index, matcher)| {
            let (rule, end) =
                (&self.grammar.rules[index], matcher.ends(&self.text(text), at).pop()?);
            let refers = rule.referring().is_some();
            let comes_first = (refers || rule.is_conditional()) && rule.priority.is_none();
            (end > at || !refers).then_some((
                end,
                comes_first,
                self.rank(index),
                refers,
                Reverse(index),
            ))
        });
        matches.max().map(|(end, .., Reverse(rule))| (rule, end))
    }

    /// Where the error at `at` may end.
    ///
    /// That is one offset, unless conditions still to come decide whether a token could follow.
    /// Then it runs from the last offset for which a token was found to the last that may have one.
    pub fn error_ends(&self, mode: usize, text: &[u8], at: usize) -> RangeInclusive<usize> {
        self.stuck(&Context { mode, ..Context::default() }, text, at)
    }

    /// Whether a rule with `\k` lengthens an error is left open.
    fn stuck(&self, context: &Context, text: &[u8], at: usize) -> RangeInclusive<usize> {
        let input = self.text(text);
        let (_, first) = input.symbol(at).expect("an error covers a symbol");
        let (mut proven, mut possible) = (first, first);
        for (rule, matcher) in self.rules(context) {
            let mut hopes = Vec::new();
            matcher.scan(&input, at, |end, state, _| {
                hopes.extend(matcher.completion(state).map(|rest| (end, rest)));
            });
            let comes_true = |(end, rest): &&(usize, Vec<u8>)| {
                ["", " ", "a", "\n"].iter().any(|follower| {
                    let whole = [&text[..*end], rest, follower.as_bytes()].concat();
                    self.grammar.rules[rule].referring().is_none()
                        && self.ends(rule, &whole, at).last() >= Some(end)
                })
            };
            possible = possible.max(hopes.last().map_or(0, |hope| hope.0));
            let longer = hopes.iter().rev().take_while(|hope| hope.0 > proven).find(comes_true);
            proven = longer.map_or(proven, |hope| hope.0);
        }
        // A lookahead that saw the real text may have ruled out what another text would allow.
        proven.min(possible)..=possible
    }

    /// Where the error at `at` may end, which under `recover` is where a match or the end follows.
    ///
    /// What counts as a string or comment is left open: any error that has read a delimiter may run
    /// on through a closer on the line where it stuck, as far as `hint`.
    pub(crate) fn joined_error_ends(
        &self,
        context: &Context,
        text: &[u8],
        at: usize,
        hint: usize,
    ) -> BTreeSet<usize> {
        if !self.grammar.recover {
            return self.stuck(context, text, at).collect();
        }
        let (mut pending, mut ends) = (BTreeSet::from([at]), BTreeSet::new());
        while let Some(at) = pending.pop_first() {
            if at == text.len() || self.winner(context, text, at).is_some() {
                ends.insert(at);
                continue;
            }
            let stuck = self.stuck(context, text, at);
            let (first, last) = (*stuck.start(), *stuck.end());
            let opens = |(_, matcher): (usize, Rc<Matcher>)| {
                let mut reads = false;
                matcher.scan(&self.text(text), at, |end, _, _| reads |= end > at);
                reads
            };
            let is_open = !text[at..last].iter().all(u8::is_ascii_alphanumeric)
                && self.rules(context).any(opens);
            let line_end =
                (last..text.len()).find(|&at| text[at] == b'\n').map_or(text.len(), |at| at + 1);
            let furthest = if is_open { line_end.min(hint).max(last) } else { last };
            pending.extend(
                self.places(text, at).skip_while(|&at| at < first).take_while(|&at| at <= furthest),
            );
        }
        ends
    }

    /// Whether some rule matches at `at` whatever text is appended. It errs toward no.
    pub(crate) fn surely_matches(&self, context: &Context, text: &[u8], at: usize) -> bool {
        let is_sure = |(_, matcher): (usize, Rc<Matcher>)| {
            let input = self.text(text);
            !matcher.ends(&input, at).is_empty() && !input.end_mattered.get()
        };
        let refers = |(rule, _): &(usize, _)| self.grammar.rules[*rule].referring().is_some();
        at < text.len()
            && self.rules(context).filter(|it| !refers(it)).any(is_sure)
            && self.rules(context).filter(refers).all(|it| self.is_settled(&it.1, text, at))
    }

    /// `at`, and the end of each symbol from there on.
    pub(crate) fn places(&self, text: &[u8], at: usize) -> impl Iterator<Item = usize> {
        let input = self.text(text);
        std::iter::successors(Some(at), move |&at| input.symbol(at).map(|(_, end)| end))
    }

    pub(crate) fn rule_in(&self, role: Role, context: &Context) -> Option<usize> {
        self.rules(context).map(|it| it.0).find(|&rule| self.grammar.rules[rule].role == role)
    }

    /// The closer of the lexeme of `rule` that begins with `opener`, if the rule has `until`.
    pub(crate) fn closer(&self, rule: usize, opener: &[u8]) -> Option<Closer> {
        Closer::new(&self.grammar.rules[rule], opener, &self.grammar)
    }

    /// Whether no text appended could change what is found at `at`. It errs toward no.
    pub(crate) fn is_certain(&self, context: &Context, text: &[u8], at: usize) -> bool {
        self.rules(context).all(|(_, matcher)| self.is_settled(&matcher, text, at))
    }

    fn is_settled(&self, matcher: &Matcher, text: &[u8], at: usize) -> bool {
        let (input, mut can_grow) = (self.text(text), false);
        matcher.scan(&input, at, |end, state, _| {
            can_grow |= end == text.len() && matcher.can_grow(state);
        });
        !can_grow && !input.end_mattered.get()
    }

    /// The rules that apply in `context`, each with its matcher there.
    fn rules(&self, context: &Context) -> impl Iterator<Item = (usize, Rc<Matcher>)> {
        let is_in = |list: &[usize]| context.previous.is_some_and(|it| list.contains(&it));
        let applies = move |(_, rule): &(usize, &Rule)| {
            rule.modes.contains(&context.mode)
                && (rule.after.is_empty() || is_in(&rule.after))
                && !is_in(&rule.not_after)
        };
        self.grammar.rules.iter().enumerate().filter(applies).map(|(index, rule)| {
            let Some(pattern) = rule.referring() else {
                return (index, self.matchers[index].clone());
            };
            let make = || {
                let pattern = with_reference(pattern, &context.mode_text);
                Rc::new(Matcher::new(&Rule { pattern, ..rule.clone() }, &self.grammar))
            };
            let mut known = self.with_texts.borrow_mut();
            (index, known.entry((index, context.mode_text.clone())).or_insert_with(make).clone())
        })
    }

    pub(crate) fn text<'t>(&self, text: &'t [u8]) -> Text<'t> {
        Text::new(text, self.grammar.bytes)
    }
}

/// `rule` with the groups that give its modes their texts in place of each `\k<g>`.
fn with_any_text(rule: &Rule, grammar: &Grammar) -> Rule {
    let Some(pattern) = rule.referring() else { return rule.clone() };
    let enters = |then: &Then| matches!(then, Then::Push(to) | Then::Switch(to) | Then::Queue(to) if rule.modes.contains(to));
    let entries = grammar.rules.iter().filter(|entry| entry.then.iter().any(enters));
    let groups = Vec::from_iter(entries.filter_map(|entry| syntax::group(&entry.pattern)));
    let pattern = pattern.replace(r"\k<g>", &format!("(?:{})", groups.join("|")));
    Rule { pattern: Pattern::Regex(pattern), ..rule.clone() }
}
