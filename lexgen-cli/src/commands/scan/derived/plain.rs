//! The runtime's lexer on the rules of the command line, which are patterns and nothing more.

use lexgen_automata::{Dfa, ModeId, RuleId, Unit};
use lexgen_frontend::Tables;
use lexgen_runtime::__private::{self as steps, Action, Flow, Grammar, Names, Next};
use lexgen_runtime::{Lexer, Lexicon};

use super::grammar::symbol_names;
use super::limits::{Guard, LOADED, Loaded};
use super::tables::{self, keep, leak};
use crate::commands::scan::fault::Fault;
use crate::commands::scan::lexeme::{Kind, Lexeme};
use crate::commands::scan::rules::Rules;
use crate::commands::scan::why::{Entrant, Referee};
use crate::error::Result;
use crate::position::Position;

pub(crate) struct PlainLexer<'r> {
    rules: &'r Rules<'r>,
    pub(crate) dfa: Dfa,
    loaded: Loaded,
    /// None, unless the contenders for each lexeme are wanted.
    entrants: Vec<Entrant>,
}

impl<'r> PlainLexer<'r> {
    pub(crate) fn new(rules: &'r Rules, finds_contenders: bool) -> Result<Self> {
        let dfa = rules.compile()?;
        let entrants = if finds_contenders { rules.entrants()? } else { Vec::new() };
        Ok(Self { rules, loaded: load(rules, &dfa), dfa, entrants })
    }

    pub(crate) fn lexemes<'t>(&'t self, text: &'t str) -> impl Iterator<Item = Lexeme<'t>> {
        LOADED.set(self.loaded);
        let mut lexer = Winner::lexer(text);
        let mut referee = Referee::new(&self.entrants, &[], text.as_bytes());
        // Not the lexer's `location`: under `--keep-cr`, the LF of a CRLF is listed on the next line.
        let mut next = Position::START;
        std::iter::from_fn(move || {
            let kind = match lexer.next()? {
                Ok(Winner(rule)) if self.rules.is_skip(rule) => Kind::Skip,
                Ok(Winner(rule)) => Kind::Token(self.rules.name(rule)),
                Err(()) => Kind::Error(Fault::new(&lexer.diagnose()?)),
            };
            let contenders = referee.judge(ModeId::new(0), lexer.span().start);
            let (text, position) = (lexer.slice().as_bytes(), next);
            next = match lexer.span().start {
                0 => Position::past(text, Unit::Char),
                _ => position.after(text, Unit::Char),
            };
            Some(Lexeme { text, position, kind, mode: None, remarks: Vec::new(), contenders })
        })
    }
}

/// An action has the number of the first rule with it, so that of the skips follows the tokens'.
fn load(rules: &Rules, dfa: &Dfa) -> Loaded {
    let laid_out = Tables::of_patterns(dfa, &|rule| rules.first_alike(rule).index() as u32);
    let names = rules.token_names();
    let skip = names.len() as u32;
    Loaded {
        grammar: keep(Grammar {
            tables: keep(tables::load(&laid_out)),
            plain: skip,
            actions: leak(&[Action { variant: None, ..Action::plain(skip) }]),
            ..Grammar::EMPTY
        }),
        names: keep(Names { variants: names.join("\0").leak(), ..symbol_names(&laid_out) }),
        ..Loaded::EMPTY
    }
}

/// A token or a skip, by the first rule of its name.
struct Winner(RuleId);

impl<'t> Lexicon<'t> for Winner {
    type Source = str;
    type Extras = ();
    type Error = ();
    type __Modes = ();
    type __Guard = Guard;

    fn __grammar() -> &'static Grammar {
        LOADED.get().grammar
    }

    fn __names() -> &'static Names {
        LOADED.get().names
    }

    fn __lex<const COPY: u8>(lexer: &mut Lexer<'t, Self>) -> Next<'t, Self> {
        let (_, start) = steps::begin(lexer);
        let (action, end) = steps::scan(lexer, start, start);
        steps::select(lexer, start, end);
        match action {
            steps::STOP => None,
            // The file's own byte-order mark is gone by now, so this one is text.
            steps::NO_MATCH | steps::BYTE_ORDER_MARK => {
                let Flow::Return(error) = steps::unmatched(lexer, steps::NO_MATCH) else {
                    return None;
                };
                error
            }
            rule => Some(Ok(Self(RuleId::new(rule as usize)))),
        }
    }
}
