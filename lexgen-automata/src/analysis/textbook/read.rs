//! Recursive descent over the notation of courses.

use std::ops::Range;

use super::definitions::Definitions;
use super::signs::{
    CONCATENATION, EMPTY_SET, EMPTY_STRING, STAR, SUPERSCRIPTS, UNION, class_len, is_sign,
};
use crate::{Parser, PatternErrorKind as Kind, Regex, SymbolSet, Unit};

// These two bound the depth of the tree, and so every later recursion on it.
const MAX_GROUPS: usize = 125;
const MAX_REPEATS: usize = 4;
/// The most characters read, with definitions written out.
const MAX_LENGTH: usize = 1_000_000;
const ELLIPSES: [&str; 4] = ["...", "···", "…", "⋯"];

type Mistake = (Kind, Range<usize>);

pub(super) struct Reader<'t> {
    definitions: &'t Definitions,
    /// Reads classes and escapes, which mean what they do in any pattern.
    parser: Parser,
    text: &'t str,
    at: usize,
    /// The definitions that are being written out, outermost first.
    expanding: Vec<&'t str>,
    depth: usize,
    length: usize,
}

impl<'t> Reader<'t> {
    pub(super) fn new(definitions: &'t Definitions) -> Self {
        let parser = Parser::new(Unit::Char);
        Self { definitions, parser, text: "", at: 0, expanding: Vec::new(), depth: 0, length: 0 }
    }

    pub(super) fn pattern(&mut self, text: &'t str) -> Result<Regex, Mistake> {
        (self.text, self.at, self.length) = (text, 0, self.length + text.len());
        if self.length > MAX_LENGTH {
            return Err((Kind::TooLarge, 0..text.len()));
        }
        let regex = self.union(false)?;
        match self.peek() {
            None => Ok(regex),
            Some(_) => Err(self.mistake("this closes nothing")),
        }
    }

    /// Between braces, commas part the alternatives too.
    fn union(&mut self, in_braces: bool) -> Result<Regex, Mistake> {
        if self.depth == MAX_GROUPS {
            return Err(self.mistake(&format!("groups nest deeper than the limit of {MAX_GROUPS}")));
        }
        self.depth += 1;
        let parts = |reader: &mut Self| reader.eat(UNION) || (in_braces && reader.eat(","));
        let mut choices = vec![self.concatenation(in_braces)?];
        while parts(self) {
            let (rest, from) = (self.rest(), self.at);
            let Some(dots) = ELLIPSES.iter().find(|dots| rest.starts_with(**dots)) else {
                choices.push(self.concatenation(in_braces)?);
                continue;
            };
            self.at += dots.len();
            let last = if parts(self) { Some(self.concatenation(in_braces)?) } else { None };
            match (choices.pop().and_then(only_symbol), last.and_then(only_symbol)) {
                (Some(low), Some(high)) if low < high => {
                    let outside = Unit::Char.all().without(&SymbolSet::new([(low, high)]));
                    choices.push(Regex::Set(Unit::Char.all().without(&outside)));
                }
                _ => {
                    let message = "dots stand between two symbols in order, as in `a + … + z`";
                    return Err((Kind::Syntax(message.into()), from..from + dots.len()));
                }
            }
        }
        self.depth -= 1;
        Ok(if choices.len() == 1 { choices.remove(0) } else { Regex::Alternation(choices) })
    }

    fn concatenation(&mut self, in_braces: bool) -> Result<Regex, Mistake> {
        let ends = |c: char| UNION.contains(c) || ")}".contains(c) || (in_braces && c == ',');
        let mut parts = Vec::new();
        loop {
            if self.peek().is_none_or(ends) {
                let is_after_plus = self.text[..self.at].trim_end().ends_with('+');
                return Err(self.mistake(match is_after_plus {
                    true => "`+` is a union here, and lacks its right side; one or more is `^+`",
                    false => "an operand is missing here; the empty string is `ε`",
                }));
            }
            parts.push(self.repeat()?);
            if !self.eat(CONCATENATION) && self.peek().is_none_or(ends) {
                return Ok(if parts.len() == 1 { parts.remove(0) } else { Regex::Concat(parts) });
            }
        }
    }

    fn repeat(&mut self) -> Result<Regex, Mistake> {
        let mut regex = self.operand()?;
        for _ in 0..=MAX_REPEATS {
            let Some((min, max)) = self.bounds()? else { return Ok(regex) };
            regex = Regex::Repeat { body: Box::new(regex), min, max, lazy: false };
        }
        Err(self.mistake(&format!("more than {MAX_REPEATS} repeats follow one another")))
    }

    /// The least and the most that the next sign repeats by, if it is a repeat.
    fn bounds(&mut self) -> Result<Option<(u32, Option<u32>)>, Mistake> {
        let is_raised = self.eat("^");
        let is_braced = is_raised && self.eat("{");
        let bounds = if self.eat(STAR) {
            (0, None)
        } else if self.eat(if is_raised { "+" } else { "⁺" }) {
            (1, None)
        } else if self.eat("?") {
            (0, Some(1))
        } else if let Some(power) = self.power(is_raised, is_braced)? {
            (power, Some(power))
        } else if is_raised {
            return Err(self.mistake("expected `+`, `*` or a number after `^`"));
        } else {
            return Ok(None);
        };
        if is_braced && !self.eat("}") {
            return Err(self.mistake("expected `}`"));
        }
        Ok(Some(bounds))
    }

    fn power(&mut self, is_raised: bool, is_braced: bool) -> Result<Option<u32>, Mistake> {
        let numerals = if is_raised { "0123456789" } else { SUPERSCRIPTS };
        let value = |c| Some((c, numerals.chars().position(|numeral| numeral == c)? as u32));
        let digits: Vec<(char, u32)> = self.rest().chars().map_while(value).collect();
        if is_raised && !is_braced && digits.len() > 1 {
            return Err(self.mistake("it is unclear where this power ends; write it as `^{12}`"));
        }
        self.at += digits.iter().map(|(c, _)| c.len_utf8()).sum::<usize>();
        let values = digits.into_iter().map(|(_, value)| value);
        Ok(values.reduce(|power, digit| power.saturating_mul(10).saturating_add(digit)))
    }

    fn operand(&mut self) -> Result<Regex, Mistake> {
        let (rest, from) = (self.rest(), self.at);
        if let Some((name, pattern)) = self.definitions.at(rest) {
            let (text, end) = (self.text, from + name.len());
            let regex = self.expand(name, pattern).map_err(|kind| (kind, from..end))?;
            (self.text, self.at) = (text, end);
            return Ok(regex);
        }
        let mut ahead = rest.chars();
        let (first, second) = (ahead.next().unwrap_or_default(), ahead.next());
        let (regex, len) = match (first, second) {
            ('(', _) => return self.group(")"),
            ('{', _) if is_count(rest) && from > 0 => {
                return Err(self.mistake("braces hold a set here; a power is written `^3`"));
            }
            ('{', _) => return self.group("}"),
            ('\\', Some(c)) if !c.is_ascii_alphanumeric() => (symbol(c), 1 + c.len_utf8()),
            ('[' | '\\', _) => return self.class(),
            ('Σ', _) => return Err(self.mistake("`Σ` needs a definition, such as `Σ=0+1`")),
            (c, _) if EMPTY_STRING.contains(c) => (Regex::Empty, c.len_utf8()),
            (c, _) if EMPTY_SET.contains(c) => (Regex::Set(SymbolSet::new([])), c.len_utf8()),
            (c, _) if is_sign(c) => {
                let message = format!("`{c}` follows no operand; the symbol itself is `\\{c}`");
                return Err(self.mistake(&message));
            }
            (c, _) => (symbol(c), c.len_utf8()),
        };
        self.at += len;
        Ok(regex)
    }

    fn group(&mut self, closer: &str) -> Result<Regex, Mistake> {
        let (opener, in_braces) = (self.at, closer == "}");
        self.at += 1;
        if self.eat(closer) {
            return Ok(if in_braces { Regex::Set(SymbolSet::new([])) } else { Regex::Empty });
        }
        let regex = self.union(in_braces)?;
        let unclosed = || (Kind::Syntax(format!("this lacks its `{closer}`")), opener..opener + 1);
        self.eat(closer).then_some(regex).ok_or_else(unclosed)
    }

    fn class(&mut self) -> Result<Regex, Mistake> {
        let (rest, from) = (self.rest(), self.at);
        let text = &rest[..class_len(rest)];
        self.at += text.len();
        match self.parser.parse(text.into()) {
            Ok(set @ Regex::Set(_)) => Ok(set),
            Ok(_) => Err((Kind::Syntax("this stands for no symbol".into()), from..self.at)),
            Err(error) => Err((error.kind, from + error.span.start..from + error.span.end)),
        }
    }

    fn expand(&mut self, name: &'t str, pattern: &'t str) -> Result<Regex, Kind> {
        if let Some(first) = self.expanding.iter().position(|outer| *outer == name) {
            let cycle = [&self.expanding[first..], &[name]].concat().join(" -> ");
            return Err(Kind::Syntax(format!(
                "definitions form a cycle: {}; a symbol that is also a name goes in `[ ]`",
                crate::diagram::printable(&cycle)
            )));
        }
        self.expanding.push(name);
        let expanded = self.pattern(pattern);
        self.expanding.pop();
        expanded.map_err(|(kind, _)| kind)
    }

    /// What is left, from the next character that is no blank.
    fn rest(&mut self) -> &'t str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest
    }

    fn peek(&mut self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Passes the next character if it is one of `signs`.
    fn eat(&mut self, signs: &str) -> bool {
        self.peek().filter(|&c| signs.contains(c)).map(|c| self.at += c.len_utf8()).is_some()
    }

    fn mistake(&mut self, message: &str) -> Mistake {
        let len = self.peek().map_or(0, char::len_utf8);
        (Kind::Syntax(message.into()), self.at..self.at + len)
    }
}

fn symbol(c: char) -> Regex {
    Regex::Set(SymbolSet::single(c.into()))
}

fn only_symbol(regex: Regex) -> Option<u32> {
    match regex {
        Regex::Set(set) if set.len() == 1 => set.sample(),
        _ => None,
    }
}

/// Whether `text` begins as `{3}` does, which is a count rather than a set. `{0}` and `{1}` are sets.
fn is_count(text: &str) -> bool {
    matches!(text.as_bytes(), [b'{', b'2'..=b'9', b'}', ..])
}
