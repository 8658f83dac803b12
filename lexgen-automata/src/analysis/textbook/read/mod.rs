//! Recursive descent over the notation of courses. From the loosest binding to the tightest, it
//! has union here, then `operations`, `concatenation`, `repeats` and `operands`.

mod concatenation;
mod operands;
mod operations;
mod repeats;

use std::ops::Range;

use super::brackets::{List, Square};
use super::definitions::Definitions;
use super::guess::Guess;
use super::ranges::{Span, between, dots_len};
use super::reading::Reading;
use super::signs::UNION;
use crate::{Limits, Parser, PatternErrorKind as Kind, Regex, SymbolSet, Unit};

/// This and the limit on repeats bound the depth of the tree, and so every later recursion on it.
const MAX_GROUPS: usize = 125;
/// The most characters read, with definitions written out.
const MAX_LENGTH: usize = 1_000_000;

type Mistake = (Kind, Range<usize>);

pub(super) struct Reader<'t> {
    definitions: &'t Definitions,
    limits: Limits,
    /// Reads classes and escapes, which mean what they do in any pattern.
    parser: Parser,
    text: &'t str,
    at: usize,
    /// The definitions that are being written out, outermost first.
    expanding: Vec<&'t str>,
    depth: usize,
    length: usize,
    /// How many set operations have been worked out.
    operations: usize,
    /// Whether the pattern seems to be for real text: it has a definition, a class or a digit
    /// beyond 1 beside a dot.
    is_lexical: bool,
    /// The uses of square brackets so far.
    squares: Vec<Square>,
    guesses: Vec<Guess>,
}

/// What a comma is between the nearest brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Comma {
    Symbol,
    Union,
}

impl<'t> Reader<'t> {
    pub(super) fn new(definitions: &'t Definitions, limits: Limits) -> Self {
        Self {
            definitions,
            limits,
            parser: Parser::new(Unit::Char),
            text: "",
            at: 0,
            expanding: Vec::new(),
            depth: 0,
            length: 0,
            operations: 0,
            is_lexical: false,
            squares: Vec::new(),
            guesses: Vec::new(),
        }
    }

    pub(super) fn read(mut self, text: &'t str) -> Result<Reading, Mistake> {
        let regex = self.pattern(text)?;
        // An exercise on a few symbols has no use for a point.
        self.guesses.retain(|guess| *guess != Guess::DotIsConcatenation || self.is_lexical);
        Ok(Reading { regex, guesses: self.guesses })
    }

    fn pattern(&mut self, text: &'t str) -> Result<Regex, Mistake> {
        (self.text, self.at) = (text, 0);
        self.lengthen(text.len()).map_err(|kind| (kind, 0..text.len()))?;
        let is_alphabet = self.definitions.alphabet().is_some_and(|(_, pattern)| pattern == text);
        let comma = match List::at(text, None) {
            Some(_) if is_alphabet => Comma::Union,
            list => self.comma_of(list.filter(|list| list.has_dots || list.len > 2)),
        };
        let regex = self.union(comma)?;
        match self.peek() {
            None => Ok(regex),
            Some(_) => Err(self.mistake("this closes nothing")),
        }
    }

    fn lengthen(&mut self, len: usize) -> Result<(), Kind> {
        self.length = self.length.saturating_add(len);
        if self.length > MAX_LENGTH { Err(Kind::TooLarge) } else { Ok(()) }
    }

    fn comma_of(&mut self, list: Option<List>) -> Comma {
        let Some(list) = list else { return Comma::Symbol };
        self.guess((!list.has_dots).then_some(Guess::CommaIsUnion));
        Comma::Union
    }

    fn union(&mut self, comma: Comma) -> Result<Regex, Mistake> {
        if self.depth == MAX_GROUPS {
            return Err(self.mistake(&format!("groups nest deeper than the limit of {MAX_GROUPS}")));
        }
        self.depth += 1;
        let mut choices = vec![self.choice(None, comma)?];
        while self.eat_separator(comma) {
            let dots = &self.rest()[..dots_len(self.rest())];
            let choice = match dots {
                // Two dots alone are a token of many languages.
                "" | ".." => self.choice(choices.last(), comma)?,
                _ => self.rest_of_range(choices.pop(), dots, comma)?,
            };
            choices.push(choice);
        }
        self.depth -= 1;
        Ok(if choices.len() == 1 { choices.remove(0) } else { Regex::Alternation(choices) })
    }

    fn eat_separator(&mut self, comma: Comma) -> bool {
        self.eat(UNION) || (comma == Comma::Union && self.eat(","))
    }

    /// One alternative, which may be a range of letters or digits.
    fn choice(&mut self, previous: Option<&Regex>, comma: Comma) -> Result<Regex, Mistake> {
        let rest = self.rest();
        let is_name = |at: usize| self.definitions.at(&rest[at..]).is_some();
        match Span::at(rest, comma == Comma::Union).filter(|it| !is_name(0) && !is_name(it.len - 1))
        {
            Some(span) => {
                self.at += span.len;
                self.guess(span.has_minus.then_some(Guess::MinusIsRange));
                Ok(Regex::Set(span.symbols(previous.and_then(only_symbol))))
            }
            None => self.operations(comma),
        }
    }

    /// A range between any two symbols, from its `dots` on.
    fn rest_of_range(
        &mut self,
        first: Option<Regex>,
        dots: &str,
        comma: Comma,
    ) -> Result<Regex, Mistake> {
        let place = self.at..self.at + dots.len();
        self.at = place.end;
        let last = if self.eat_separator(comma) { Some(self.operations(comma)?) } else { None };
        match [first, last].map(|end| only_symbol(&end?)) {
            [Some(low), Some(high)] if low < high => Ok(Regex::Set(between(low, high))),
            _ => {
                let message = "dots stand between two symbols in order, as in `a + … + z`";
                Err((Kind::Syntax(message.into()), place))
            }
        }
    }

    /// What is left, from the next character that is no blank.
    fn rest(&mut self) -> &'t str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest
    }

    /// What has been read, with the blanks after it.
    fn before(&mut self) -> &'t str {
        &self.text[..self.text.len() - self.rest().len()]
    }

    fn peek(&mut self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Passes the next character if it is one of `signs`.
    fn eat(&mut self, signs: &str) -> bool {
        self.peek().filter(|&c| signs.contains(c)).map(|c| self.at += c.len_utf8()).is_some()
    }

    fn guess(&mut self, guess: Option<Guess>) {
        let is_new = |guess: &Guess| self.expanding.is_empty() && !self.guesses.contains(guess);
        self.guesses.extend(guess.filter(is_new));
    }

    fn mistake(&mut self, message: &str) -> Mistake {
        let len = self.peek().map_or(0, char::len_utf8);
        (Kind::Syntax(message.into()), self.at..self.at + len)
    }
}

fn symbol(c: char) -> Regex {
    Regex::Set(SymbolSet::single(c.into()))
}

fn only_symbol(regex: &Regex) -> Option<u32> {
    match regex {
        Regex::Set(set) if set.len() == 1 => set.sample(),
        _ => None,
    }
}

fn is_unbounded(regex: &Regex) -> bool {
    regex.any(&|part| matches!(part, Regex::Repeat { max: None, .. }))
}
