//! Describes each lexeme that the runtime's lexer takes.

use lexgen_automata::{ModeId, Unit};
use lexgen_frontend::RuleDefinition;
use lexgen_runtime::__private::{BYTE_ORDER_MARK, NO_MATCH};
use lexgen_runtime::{Diagnostic, DiagnosticKind, Lexer, Source};

use super::program::Program;
use super::token::{Mode, Token};
use crate::commands::scan::lexeme::{Kind, Lexeme};
use crate::commands::scan::why::Referee;

/// A shallow stack is quicker to copy, which a repair often does.
const SHALLOW: usize = 256;
const DEEP: usize = 65_536;

pub(crate) struct Lexemes<'t>(Box<dyn Iterator<Item = Lexeme<'t>> + 't>);

impl<'t> Lexemes<'t> {
    /// `text` is UTF-8, unless the enum reads bytes.
    pub(crate) fn new(program: &'t Program, text: &'t [u8]) -> Self {
        let is_deep = program.lexer.definition().mode_depth() > SHALLOW;
        Self(match str::from_utf8(text).ok().filter(|_| program.lexer.unit() == Unit::Char) {
            Some(text) if is_deep => Box::new(Reader::<_, DEEP>::new(program, text)),
            Some(text) => Box::new(Reader::<_, SHALLOW>::new(program, text)),
            None if is_deep => Box::new(Reader::<_, DEEP>::new(program, text)),
            None => Box::new(Reader::<_, SHALLOW>::new(program, text)),
        })
    }
}

impl<'t> Iterator for Lexemes<'t> {
    type Item = Lexeme<'t>;

    fn next(&mut self) -> Option<Lexeme<'t>> {
        self.0.next()
    }
}

struct Reader<'t, S: Source + ?Sized, const DEPTH: usize> {
    program: &'t Program<'t>,
    lexer: Lexer<'t, Token<S, DEPTH>>,
    /// The length of a byte-order mark that was passed over, which no rule sees.
    passed: usize,
    referee: Referee<'t>,
}

impl<'t, S: Source + ?Sized, const DEPTH: usize> Reader<'t, S, DEPTH> {
    fn new(program: &'t Program, source: &'t S) -> Self {
        let mut lexer = Token::load(program, source);
        lexer.set_mode(Mode(program.lexer.chosen_mode.map_or(0, |mode| mode.index() as u16)));
        let referee = Referee::new(&program.entrants, &program.lexer.modes, source.raw());
        Self { program, lexer, passed: 0, referee }
    }

    /// What is wrong with a lexeme, as the first words of its line.
    fn complaint(&self, rule: Option<&RuleDefinition>, diagnostic: &Diagnostic) -> Kind {
        let name = rule.map(|rule| self.program.lexer.rule_name(rule));
        Kind::Error(match (diagnostic.kind(), name, &self.lexer.extras.fields) {
            (DiagnosticKind::TooLong { max_len, .. }, Some(name), _) => {
                format!("{name} is longer than its max_len of {max_len}:")
            }
            (.., Err(bad_field)) => bad_field.clone(),
            (DiagnosticKind::Unfinished(_), Some(name), _) => format!("{name} has no closer:"),
            (DiagnosticKind::Unfinished(_), ..) => return Kind::unmatched(true),
            (DiagnosticKind::UnexpectedCharacter(_), ..) => return Kind::unmatched(false),
            (DiagnosticKind::ModeOverflow, ..) => "the stack of modes is full at".into(),
            (DiagnosticKind::ModeUnderflow, ..) => "there is no mode to leave at".into(),
            (DiagnosticKind::UnclosedMode { mode }, ..) => {
                let place = diagnostic.opened_location().unwrap_or(diagnostic.location());
                format!("the text ends in mode {mode}, with the push at {place} still open")
            }
            (kind, ..) => kind.to_string(),
        })
    }
}

impl<'t, S: Source + ?Sized, const DEPTH: usize> Iterator for Reader<'t, S, DEPTH> {
    type Item = Lexeme<'t>;

    fn next(&mut self) -> Option<Lexeme<'t>> {
        let (program, mode) = (self.program, ModeId::new(self.lexer.mode().0.into()));
        let diagnostic = self.lexer.next()?.err().and_then(|()| self.lexer.diagnose());
        let (source, span, action) =
            (self.lexer.source().raw(), self.lexer.span(), self.lexer.extras.action);
        let (lexer, rule, text) =
            (program.lexer, program.rules.get(&action).copied(), &source[span.clone()]);
        let (mut remarks, mut contenders) = (Vec::new(), Vec::new());
        let kind = match (&diagnostic, rule) {
            (Some(diagnostic), _) => self.complaint(rule, diagnostic),
            (None, Some(rule)) => {
                remarks.extend(self.lexer.extras.fields.iter().flatten().cloned());
                remarks.extend(lexer.has_callback(rule).then(|| "callback not run".into()));
                if lexer.skips(rule) { Kind::Skip } else { Kind::Token(lexer.rule_name(rule)) }
            }
            (None, None) => Kind::Skip,
        };
        if action == BYTE_ORDER_MARK {
            self.passed = span.end;
            self.referee = Referee::new(&program.entrants, &lexer.modes, &source[span.end..]);
            remarks.push("a byte-order mark that no rule matches".into());
        } else if action == NO_MATCH || rule.is_some_and(|rule| !rule.modes.is_empty()) {
            contenders.extend(rule.and_then(|rule| program.other(rule, text)));
            contenders.extend(self.referee.judge(mode, span.start - self.passed));
        }
        if action == NO_MATCH {
            contenders.extend(self.referee.absentees(mode, span.start - self.passed));
        }
        Some(Lexeme { text, kind, mode: lexer.mode_name(mode), remarks, contenders })
    }
}
