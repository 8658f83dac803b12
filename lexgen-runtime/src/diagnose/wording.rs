//! Puts an unfinished token into one short line.

use core::fmt::{self, Display, Formatter};
use core::iter;

use super::symbol::Symbol;
use super::unfinished::Unfinished;
use crate::position::location::Location;

/// The most items that a list spells out.
const LONGEST_LIST: usize = 8;
/// So many expected symbols are no help to list.
const NEARLY_ANYTHING: usize = 80;
/// The most states that the search for an ending visits.
const ENDING_STATES: usize = 32;
/// So many columns into a lexeme, a character is no longer seen at a glance.
const FAR: usize = 8;

/// `name` as it stands after an adjective: the kind "a string" gives "unfinished string".
#[inline]
pub(super) fn without_article(name: &str) -> &str {
    let is_article = |word: &str| ["a", "an", "the"].iter().any(|it| word.eq_ignore_ascii_case(it));
    name.split_once(' ')
        .filter(|(word, noun)| is_article(word) && !noun.is_empty())
        .map_or(name, |it| it.1)
}

impl Display for Unfinished {
    #[inline]
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let found = self.found();
        // Where one line end is listed and another stands, the difference is the point.
        let wants_line_end =
            self.expects_few() && ['\r', '\n'].into_iter().any(|c| self.expects(Symbol::Char(c)));
        let found: &dyn Display = match &found {
            None => &"the end of the input",
            Some(Symbol::Char('\r' | '\n')) if !wants_line_end => &"the end of the line",
            Some(symbol) => symbol,
        };
        // The lexeme is whole, and an assertion or a lookahead refused what follows it.
        if let Some(action) = self.action(self.state()) {
            let name = self.names.variant(self.grammar.action(action).variant);
            return write!(
                out,
                "ill-formed {}: it cannot end before {found}",
                name.map_or("token", without_article)
            );
        }
        out.write_str("unfinished ")?;
        write_list(out, self.nouns(), "token")?;
        out.write_str(": expected ")?;
        self.write_expected(out)?;
        write!(out, ", found {found}")
    }
}

impl Unfinished {
    /// Writes the message for a lexeme that begins at `start`. It also tells where the lexer stuck,
    /// unless that is close by or the end of the same line.
    #[inline]
    pub(super) fn write(&self, out: &mut Formatter, start: Location) -> fmt::Result {
        let is_line_end = matches!(self.found().map(Symbol::to_char), Some('\r' | '\n'));
        let is_far = |at: &Location| {
            at.line != start.line || at.column >= start.column + FAR && !is_line_end
        };
        self.fmt(out)?;
        self.found_location().filter(is_far).map_or(Ok(()), |at| write!(out, " at {at}"))
    }

    /// The candidates as a message lists them, where variants may share a name.
    #[inline]
    fn nouns(&self) -> impl Iterator<Item = &'static str> {
        let (mut listed, mut len) = ([""; LONGEST_LIST], 0);
        self.candidates().map(without_article).filter(move |noun| {
            let is_new = !listed.contains(noun);
            if let Some(slot) = listed.get_mut(len).filter(|_| is_new) {
                (*slot, len) = (noun, len + 1);
            }
            is_new
        })
    }

    /// ASCII, or every byte.
    #[inline]
    fn low_symbols(&self) -> impl Iterator<Item = Symbol> + Clone {
        let utf8 = self.grammar.tables.utf8;
        ('\0'..=if utf8 { '\x7F' } else { '\u{FF}' }).map(move |c| Symbol::new(c, utf8))
    }

    #[inline]
    fn expects_few(&self) -> bool {
        self.low_symbols().filter(|&symbol| self.expects(symbol)).count() < NEARLY_ANYTHING
    }

    #[inline]
    fn write_expected(&self, out: &mut Formatter) -> fmt::Result {
        if let Some(closer) = self.closer() {
            return closer.fmt(out);
        }
        let (utf8, low) = (self.grammar.tables.utf8, self.low_symbols());
        let expected = low.clone().filter(|&symbol| self.expects(symbol));
        let mut samples = self.names.beyond_ascii.chars().map(Symbol::Char);
        let beyond = samples.find(|&symbol| self.expects(symbol));
        if self.expects_few() {
            return write_list(out, runs(expected).chain(beyond.map(Item::BeyondAscii)), "more");
        }
        // Nearly anything could go on, as in a string or a comment. What is missing is its end.
        if let Some(ending) = self.ending() {
            return ending.fmt(out);
        }
        out.write_str(match (utf8, beyond) {
            (true, Some(_)) => "a character",
            (true, None) => "an ASCII character",
            (false, _) => "a byte",
        })?;
        let mut refused = runs(low.filter(|&symbol| !self.expects(symbol))).peekable();
        if refused.peek().is_some() {
            out.write_str(" other than ")?;
        }
        write_list(out, refused, "")
    }

    /// A shortest text that ends the token, by breadth-first search, if one is near and begins
    /// like a delimiter.
    #[inline]
    fn ending(&self) -> Option<Ending> {
        let samples = Symbol::samples(self.names, self.grammar.tables.utf8);
        let mut visits =
            [Visit { state: self.state(), from: 0, symbol: Symbol::Byte(0) }; ENDING_STATES];
        let (mut last, mut len) = (0, 1);
        while self.action(visits[..len].get(last)?.state).is_none() {
            for symbol in samples.clone() {
                self.successors(visits[last].state, symbol, &mut |state| {
                    if len < ENDING_STATES && visits[..len].iter().all(|seen| seen.state != state) {
                        visits[len] = Visit { state, from: last, symbol };
                        len += 1;
                    }
                });
            }
            last += 1;
        }
        let mut ending = Ending { visits, last, is_example: false };
        let first = ending.backwards().last()?;
        let is_example = ending.backwards().any(|visit| self.alternatives(&visits, visit) > 0);
        ending.is_example = is_example;
        let is_sign = first.symbol.to_char() != ' ' && !first.symbol.to_char().is_alphanumeric();
        (is_sign && self.alternatives(&visits, first) < LONGEST_LIST).then_some(ending)
    }

    /// How many other symbols would have led to `visit`. A letter's other case is none.
    #[inline]
    fn alternatives(&self, visits: &[Visit], visit: Visit) -> usize {
        let leads_there = |&symbol: &Symbol| {
            let mut arrives = false;
            self.successors(visits[visit.from].state, symbol, &mut |next| {
                arrives |= next == visit.state
            });
            arrives && !symbol.to_char().eq_ignore_ascii_case(&visit.symbol.to_char())
        };
        self.low_symbols().filter(leads_there).count()
    }
}

#[derive(Clone, Copy)]
struct Visit {
    state: usize,
    /// The index of the visit from which `symbol` led here.
    from: usize,
    symbol: Symbol,
}

/// The path from the first visit to the one at index `last`.
struct Ending {
    visits: [Visit; ENDING_STATES],
    last: usize,
    /// Whether other texts take the same path.
    is_example: bool,
}

impl Ending {
    #[inline]
    fn backwards(&self) -> impl Iterator<Item = Visit> {
        let indices = iter::successors(Some(self.last), |&index| Some(self.visits[index].from));
        indices.take_while(|&index| index != 0).map(|index| self.visits[index])
    }
}

impl Display for Ending {
    #[inline]
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        if self.is_example {
            out.write_str("an ending such as ")?;
        }
        let len = self.backwards().count();
        if len == 1 {
            return self.visits[self.last].symbol.fmt(out);
        }
        out.write_str("'")?;
        for visit in (0..len).rev().filter_map(|index| self.backwards().nth(index)) {
            visit.symbol.write_unquoted(out)?;
        }
        out.write_str("'")
    }
}

/// An item in a list of symbols.
enum Item {
    Run(Symbol, Symbol),
    BeyondAscii(Symbol),
}

impl Display for Item {
    #[inline]
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::Run(first, last) if first == last => first.fmt(out),
            Self::Run(first, last) => write!(out, "{first}-{last}"),
            Self::BeyondAscii(sample) => write!(out, "a character such as {sample}"),
        }
    }
}

/// Joins ascending symbols into runs of three or more. Punctuation stays apart, since nobody knows
/// its order.
fn runs(mut symbols: impl Iterator<Item = Symbol> + Clone) -> impl Iterator<Item = Item> {
    let is_ordered = |c: char| c != ' ' && !c.is_ascii_punctuation();
    iter::from_fn(move || {
        let first = symbols.next()?;
        let pairs = iter::zip(iter::once(first).chain(symbols.clone()), first.to_char()..);
        let len = pairs.take_while(|&(symbol, c)| symbol.to_char() == c && is_ordered(c)).count();
        Some(Item::Run(first, if len < 3 { first } else { symbols.nth(len - 2)? }))
    })
}

/// Writes `a, b or c`, or `otherwise` if there are no items.
fn write_list(
    out: &mut Formatter,
    items: impl Iterator<Item = impl Display>,
    otherwise: &str,
) -> fmt::Result {
    let mut items = items.enumerate().peekable();
    if items.peek().is_none() {
        return out.write_str(otherwise);
    }
    while let Some((index, item)) = items.next() {
        match (index, items.peek()) {
            (0, _) => write!(out, "{item}")?,
            (_, None) => write!(out, " or {item}")?,
            (LONGEST_LIST, _) => return out.write_str(" or another"),
            _ => write!(out, ", {item}")?,
        }
    }
    Ok(())
}
