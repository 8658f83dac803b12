//! Parts a text into lexemes, as the derived lexer of the same rules would.

use lexgen_automata::Dfa;

use super::lexeme::{Kind, Lexeme};
use super::rules::Rules;
use super::scanner::{Run, Scanner};
use super::why::Referee;
use crate::error::Result;

pub(super) struct Lexer<'r> {
    rules: &'r Rules<'r>,
    dfa: Dfa,
    /// The automaton of each rule by itself, if the contenders for each lexeme are wanted.
    separate: Option<Vec<Dfa>>,
}

impl<'r> Lexer<'r> {
    pub(super) fn new(rules: &'r Rules, finds_contenders: bool) -> Result<Self> {
        let dfa = rules.compile()?;
        Ok(Self {
            rules,
            dfa,
            separate: finds_contenders.then(|| rules.compile_each()).transpose()?,
        })
    }

    pub(super) fn lexemes<'t>(&'t self, text: &'t str) -> impl Iterator<Item = Lexeme<'t>> {
        let mut scanner = Scanner::new(&self.dfa, text);
        let mut referee = self.separate.as_ref().map(|dfas| Referee::new(self.rules, dfas, text));
        let mut start = 0;
        std::iter::from_fn(move || {
            let Run { found, reach } = (start < text.len()).then(|| scanner.run(start))?;
            let kind = match found {
                Some(found) if self.rules.is_skip(found.rule) => Kind::Skip,
                Some(found) => Kind::Token(self.rules.name(found.rule)),
                None if reach > start => Kind::Error("unfinished token"),
                None => Kind::Error("no rule matches"),
            };
            let contenders = referee.as_mut().map_or(Vec::new(), |it| it.judge(start, found));
            let end = text.ceil_char_boundary(found.map_or(reach, |it| it.end).max(start + 1));
            let text = &text[std::mem::replace(&mut start, end)..end];
            Some(Lexeme { text, kind, contenders })
        })
    }
}
