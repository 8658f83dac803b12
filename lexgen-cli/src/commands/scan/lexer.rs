//! Parts a text into lexemes, as the derived lexer of the same rules would.

use lexgen_automata::{Dfa, ModeId};

use super::lexeme::{Kind, Lexeme};
use super::rules::Rules;
use super::scanner::{Run, Scanner};
use super::why::{Entrant, Referee};
use crate::error::Result;

pub(super) struct Lexer<'r> {
    rules: &'r Rules<'r>,
    pub(super) dfa: Dfa,
    /// None, unless the contenders for each lexeme are wanted.
    entrants: Vec<Entrant>,
}

impl<'r> Lexer<'r> {
    pub(super) fn new(rules: &'r Rules, finds_contenders: bool) -> Result<Self> {
        let dfa = rules.compile()?;
        let entrants = if finds_contenders { rules.entrants()? } else { Vec::new() };
        Ok(Self { rules, dfa, entrants })
    }

    pub(super) fn lexemes<'t>(&'t self, text: &'t str) -> impl Iterator<Item = Lexeme<'t>> {
        let mut scanner = Scanner::new(&self.dfa, text.as_bytes());
        let mut referee = Referee::new(&self.entrants, &[], text.as_bytes());
        let mut start = 0;
        std::iter::from_fn(move || {
            let Run { found, reach } = (start < text.len()).then(|| scanner.run(start))?;
            let kind = match found {
                Some(found) if self.rules.is_skip(found.rule) => Kind::Skip,
                Some(found) => Kind::Token(self.rules.name(found.rule)),
                None => Kind::unmatched(reach > start),
            };
            let contenders = referee.judge(ModeId::new(0), start);
            let end = text.ceil_char_boundary(found.map_or(reach, |it| it.end).max(start + 1));
            let text = &text.as_bytes()[std::mem::replace(&mut start, end)..end];
            Some(Lexeme { text, kind, mode: None, remarks: Vec::new(), contenders })
        })
    }
}
