//! Describes each lexeme that the runtime's lexer takes.

use lexgen_automata::{ModeId, Unit};
use lexgen_frontend::RuleDefinition;
use lexgen_runtime::__private::{BYTE_ORDER_MARK, MaybeTexts, NO_MATCH, Texts, first};
use lexgen_runtime::{Diagnostic, DiagnosticKind, Lexer, Source};

use super::limits::{Loaded, Mode};
use super::program::Program;
use super::token::Token;
use crate::commands::scan::fault::Fault;
use crate::commands::scan::lexeme::{Kind, Lexeme};
use crate::commands::scan::why::Referee;

/// Room for the default sizes, for any depth, and for large layouts and texts. A repair copies all of it.
const SMALL: usize = 257;
const DEEP: usize = 65_536;
const LARGE: usize = 4097;

pub(crate) struct Lexemes<'t>(Box<dyn Iterator<Item = Lexeme<'t>> + 't>);

impl<'t> Lexemes<'t> {
    /// `text` is UTF-8, unless the enum reads bytes.
    pub(crate) fn new(program: &'t Program, text: &'t [u8]) -> Self {
        match str::from_utf8(text).ok().filter(|_| program.lexer.unit() == Unit::Char) {
            Some(text) => Self::with_room(program, text),
            None => Self::with_room(program, text),
        }
    }

    fn with_room<S: Source + ?Sized>(program: &'t Program, source: &'t S) -> Self {
        let Loaded { mode_depth, mode_text, blocks, .. } = program.loaded;
        Self(match program.lexer.definition().mode_text() {
            _ if mode_depth.max(mode_text).max(blocks) < SMALL => {
                Box::new(Reader::<_, SMALL, SMALL, Texts<SMALL, SMALL>>::new(program, source))
            }
            None if blocks == 0 => Box::new(Reader::<_, DEEP, 0, ()>::new(program, source)),
            _ => Box::new(Reader::<_, { LARGE - 1 }, LARGE, Texts<LARGE, LARGE>>::new(
                program, source,
            )),
        })
    }
}

impl<'t> Iterator for Lexemes<'t> {
    type Item = Lexeme<'t>;

    fn next(&mut self) -> Option<Lexeme<'t>> {
        self.0.next()
    }
}

struct Reader<'t, S: Source + ?Sized, const DEPTH: usize, const ROOM: usize, X: MaybeTexts> {
    program: &'t Program<'t>,
    lexer: Lexer<'t, Token<S, DEPTH, ROOM, X>>,
    /// The length of a byte-order mark that was passed over, which no rule sees.
    passed: usize,
    referee: Referee<'t>,
}

impl<'t, S: Source + ?Sized, const DEPTH: usize, const ROOM: usize, X: MaybeTexts>
    Reader<'t, S, DEPTH, ROOM, X>
{
    fn new(program: &'t Program, source: &'t S) -> Self {
        let mut lexer = Token::load(program, source);
        lexer.set_mode(Mode(program.lexer.chosen_mode.map_or(0, |mode| mode.index() as u16)));
        let referee = Referee::new(&program.entrants, &program.lexer.modes, source.raw());
        Self { program, lexer, passed: 0, referee }
    }

    /// What is wrong with the current lexeme. The summary names the `rule` that matched, if one did.
    fn fault(&self, rule: Option<&RuleDefinition>, diagnostic: &Diagnostic) -> Fault {
        let name = rule.map(|rule| self.program.lexer.rule_name(rule));
        let fault = Fault::new(diagnostic);
        let summary = match (diagnostic.kind(), name, &self.lexer.extras.fields) {
            (DiagnosticKind::TooLong { max_len, .. }, Some(name), _) => {
                format!("{name} is longer than its max_len of {max_len}:")
            }
            (.., Err((_, bad_field))) => bad_field.clone(),
            (DiagnosticKind::Unfinished(_), Some(name), _) => format!("{name} has no closer:"),
            _ => return fault,
        };
        Fault { summary, ..fault }
    }
}

impl<'t, S: Source + ?Sized, const DEPTH: usize, const ROOM: usize, X: MaybeTexts> Iterator
    for Reader<'t, S, DEPTH, ROOM, X>
{
    type Item = Lexeme<'t>;

    fn next(&mut self) -> Option<Lexeme<'t>> {
        let (program, mode) = (self.program, ModeId::new(self.lexer.mode().0.into()));
        let start = ModeId::new(first(&self.lexer));
        let token = self.lexer.next()?.map_err(|()| self.lexer.diagnose());
        let (source, span, action) =
            (self.lexer.source().raw(), self.lexer.span(), self.lexer.extras.action);
        let (lexer, rule, text) =
            (program.lexer, program.rules.get(&action).copied(), &source[span.clone()]);
        let (mut remarks, mut contenders) = (Vec::new(), Vec::new());
        let kind = match token {
            Err(diagnostic) => Kind::Error(self.fault(rule, &diagnostic?)),
            Ok(token) => {
                remarks.extend(self.lexer.extras.fields.iter().flatten().cloned());
                remarks.extend(
                    rule.filter(|it| lexer.has_callback(it)).map(|_| "callback not run".into()),
                );
                token
                    .0
                    .map_or(Kind::Skip, |variant| Kind::Token(lexer.variant_name(variant as usize)))
            }
        };
        match (rule, &kind) {
            (None, Kind::Token(_)) => remarks.push("from the layout".into()),
            (Some(rule), Kind::Skip) if rule.ends_line => remarks.push("ends no line".into()),
            _ => {}
        }
        if action == BYTE_ORDER_MARK {
            self.passed = span.end;
            self.referee = Referee::new(&program.entrants, &lexer.modes, &source[span.end..]);
            remarks.push("a byte-order mark that no rule matches".into());
        } else if action == NO_MATCH || rule.is_some_and(|rule| !rule.modes.is_empty()) {
            contenders.extend(rule.and_then(|rule| program.outsider(rule, text)));
            if contenders.is_empty() || rule.is_some_and(|rule| !rule.written.kind.has_pattern()) {
                contenders.extend(self.referee.judge(start, span.start - self.passed));
            }
            contenders.extend(self.referee.absentees(
                start,
                span.start - self.passed,
                action == NO_MATCH,
            ));
        }
        let position = self.lexer.location().into();
        Some(Lexeme { text, position, kind, mode: lexer.mode_name(mode), remarks, contenders })
    }
}
