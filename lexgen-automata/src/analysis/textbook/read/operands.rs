//! Symbols, classes, groups and definitions.

use std::ops::Range;

use super::{Comma, Kind, Mistake, Reader, symbol};
use crate::analysis::textbook::brackets::{List, Square};
use crate::analysis::textbook::guess::Guess;
use crate::analysis::textbook::signs::{
    ALPHABET, EMPTY_SET, EMPTY_STRING, UNKNOWN, class_len, is_sign,
};
use crate::diagram::printable;
use crate::{Regex, SymbolSet};

impl<'t> Reader<'t> {
    pub(super) fn operand(&mut self) -> Result<Regex, Mistake> {
        let (rest, from) = (self.rest(), self.at);
        if let Some(definition @ (name, _)) = self.definitions.at(rest) {
            self.at += name.len();
            return self.expand(definition, from..self.at);
        }
        let mut ahead = rest.chars();
        let Some(first) = ahead.next() else {
            return Err(self.mistake("an operand is missing here"));
        };
        let len = first.len_utf8();
        let (regex, len) = match (first, ahead.next()) {
            ('(', _) => return self.group(')'),
            ('{', _) => return self.group('}'),
            ('[', _) => return self.square(),
            ('\\', Some(c)) if !c.is_ascii_alphanumeric() => (symbol(c), 1 + c.len_utf8()),
            ('\\', _) => return self.class(),
            _ if ALPHABET.contains(&&rest[..len]) => {
                (self.alphabet("`Σ` needs a definition", from..from + len)?, len)
            }
            (c, _) if EMPTY_STRING.contains(c) => (Regex::Empty, len),
            (c, _) if EMPTY_SET.contains(c) => (Regex::Set(SymbolSet::new([])), len),
            (c, _) if is_sign(c) => {
                let fault = match c {
                    _ if UNKNOWN.contains(c) => "is no operator of this notation",
                    '…' | '⋯' => "stands between two symbols in order, as in `a + … + z`",
                    _ => "follows no operand",
                };
                let c = printable(&rest[..len]);
                return Err(self.mistake(&format!(
                    "`{c}` {fault}; the symbol itself is `\\{}`",
                    c.trim_start_matches('\\')
                )));
            }
            (c, _) => (symbol(c), len),
        };
        self.at += len;
        Ok(regex)
    }

    fn square(&mut self) -> Result<Regex, Mistake> {
        let rest = self.rest();
        let square = Square::of(&rest[..class_len(rest)], self.definitions);
        if !self.squares.contains(&square) {
            self.squares.push(square);
        }
        let is_mixed = [Square::Group, Square::Letters].iter().all(|it| self.squares.contains(it));
        self.guess(
            (is_mixed || square == Square::DoubtfulClass).then_some(Guess::BracketsAreClass),
        );
        if square == Square::Group { self.group(']') } else { self.class() }
    }

    fn group(&mut self, closer: char) -> Result<Regex, Mistake> {
        let (opener, sign) = (self.at, closer.to_string());
        self.at += 1;
        if self.eat(&sign) {
            return Ok(if closer == '}' { Regex::Set(SymbolSet::new([])) } else { Regex::Empty });
        }
        let comma = match closer {
            '}' => Comma::Union,
            _ => {
                let list = List::at(self.rest(), Some(closer));
                self.comma_of(list)
            }
        };
        let regex = self.union(comma)?;
        let unclosed = || (Kind::Syntax(format!("this lacks its `{closer}`")), opener..opener + 1);
        self.eat(&sign).then_some(regex).ok_or_else(unclosed)
    }

    fn class(&mut self) -> Result<Regex, Mistake> {
        let (rest, from) = (self.rest(), self.at);
        let text = &rest[..class_len(rest)];
        (self.at, self.is_lexical) = (from + text.len(), true);
        match self.parser.parse(text.into()) {
            Ok(set @ Regex::Set(_)) => Ok(set),
            Ok(_) => Err((Kind::Syntax("this stands for no symbol".into()), from..self.at)),
            Err(error) => Err((error.kind, from + error.span.start..from + error.span.end)),
        }
    }

    /// The definition of `Σ`. Without one, the mistake is at `place` and begins with `need`.
    pub(super) fn alphabet(&mut self, need: &str, place: Range<usize>) -> Result<Regex, Mistake> {
        match self.definitions.alphabet() {
            Some(definition) => self.expand(definition, place),
            None => Err((Kind::Syntax(format!("{need}, such as `Σ=0+1`")), place)),
        }
    }

    /// Reads a definition that is used at `place`, which is where any mistake in it is shown.
    fn expand(
        &mut self,
        (name, pattern): (&'t str, &'t str),
        place: Range<usize>,
    ) -> Result<Regex, Mistake> {
        if let Some(first) = self.expanding.iter().position(|outer| *outer == name) {
            let cycle = printable(&[&self.expanding[first..], &[name]].concat().join(" -> "));
            let message = format!(
                "definitions form a cycle: {cycle}; a symbol that is also a name goes in `[ ]`"
            );
            return Err((Kind::Syntax(message), place));
        }
        let resume = (self.text, self.at);
        self.is_lexical |= !ALPHABET.contains(&name);
        self.expanding.push(name);
        let expanded = self.pattern(pattern);
        self.expanding.pop();
        (self.text, self.at) = resume;
        expanded.map_err(|(kind, _)| (kind, place))
    }
}
