//! What a generated `lex` does around each scan, but for callbacks.

use lexgen_automata::{ModeId, StateId};
use lexgen_frontend::FieldSource;
use lexgen_runtime::__private::{Input, ModeFault, NO_MATCH, PASS_OVER, exceeds};

use super::driver::Driver;
use super::fields;
use super::modes::Stack;
use super::program::{Action, Program};
use crate::commands::scan::lexeme::{Kind, Lexeme};
use crate::commands::scan::why::Referee;
use crate::position::Position;
use crate::stages::{past_tests, step};

pub(crate) struct Lexemes<'t> {
    program: &'t Program<'t>,
    text: &'t [u8],
    driver: Driver<'t>,
    /// Where the next lexeme starts.
    at: usize,
    /// The length of a byte-order mark that was passed over, which no rule sees.
    mark: usize,
    modes: Stack,
    stage: Stage,
    referee: Referee<'t>,
}

/// What is due next.
#[derive(Clone, Copy)]
enum Stage {
    Text,
    /// The error for a mode that is left open.
    OpenMode,
    EndToken,
    Nothing,
}

impl<'t> Lexemes<'t> {
    pub(crate) fn new(program: &'t Program, text: &'t [u8]) -> Self {
        let lexer = program.lexer;
        let first = lexer.chosen_mode.unwrap_or(ModeId::new(0));
        Self {
            program,
            text,
            driver: Driver::new(&program.tables, Input::new(text, false)),
            at: 0,
            mark: 0,
            modes: Stack::new(first, lexer.definition().mode_depth()),
            stage: Stage::Text,
            referee: Referee::new(&program.entrants, &lexer.modes, text),
        }
    }

    /// Takes the next lexeme, unless the text has run out.
    fn read(&mut self) -> Option<Lexeme<'t>> {
        let (program, mode, start) = (self.program, self.modes.current, self.at);
        let action;
        (action, self.at) = self.driver.scan(mode, start);
        let known = program.actions.get(&action);
        let lexeme = match (action, known) {
            (_, Some(action)) => self.act(action, start)?,
            (PASS_OVER, _) => return Some(self.pass_over()),
            (NO_MATCH, _) => self.lexeme(start, mode, Kind::unmatched(self.can_begin(mode, start))),
            _ => return None,
        };
        let mut contenders = Vec::new();
        contenders.extend(known.and_then(|it| program.other(it.rule, lexeme.text)));
        contenders.extend(self.referee.judge(mode, start - self.mark));
        if action == NO_MATCH {
            contenders.extend(self.referee.absentees(mode, start - self.mark));
        }
        Some(Lexeme { contenders, ..lexeme })
    }

    fn pass_over(&mut self) -> Lexeme<'t> {
        let (Program { entrants, lexer, tables, .. }, text) = (self.program, self.text);
        self.mark = self.at;
        self.driver = Driver::new(tables, Input::new(text, false).past_mark(self.at));
        self.referee = Referee::new(entrants, &lexer.modes, &text[self.at..]);
        let remarks = vec!["a byte-order mark that no rule matches".into()];
        Lexeme { remarks, ..self.lexeme(0, self.modes.current, Kind::Skip) }
    }

    /// The lexeme that matched from `start`, once `action` is done. One that is refused is an error.
    fn act(&mut self, action: &Action, start: usize) -> Option<Lexeme<'t>> {
        let (lexer, rule, mode) = (self.program.lexer, action.rule, self.modes.current);
        match self.admit(action, start) {
            Ok(mut remarks) => {
                remarks.extend(lexer.has_callback(rule).then(|| "callback not run".into()));
                let kind =
                    if lexer.skips(rule) { Kind::Skip } else { Kind::Token(lexer.rule_name(rule)) };
                Some(Lexeme { remarks, ..self.lexeme(start, mode, kind) })
            }
            Err(refusal) => {
                // An empty skip that fails takes a symbol, so that the lexer moves on.
                if self.at == start && rule.variant.is_none() {
                    self.at += lexer.unit().first(&self.text[start..])?.1;
                }
                Some(self.lexeme(start, mode, Kind::Error(refusal)))
            }
        }
    }

    /// Finds the closer, checks the length, fills the fields and changes mode, or says what failed.
    fn admit(&mut self, action: &Action, start: usize) -> Result<Vec<String>, String> {
        let (rule, name) = (action.rule, self.program.lexer.rule_name(action.rule));
        let Some(texts) = self.read_on(action, start) else {
            self.at = self.text.len();
            return Err(format!("{name} has no closer:"));
        };
        let is_passed =
            |most: &usize| exceeds(&self.text[start..self.at], self.program.tables.utf8, *most);
        if let Some(most) = rule.written.max_len.filter(is_passed) {
            return Err(format!("{name} is longer than its max_len of {most}:"));
        }
        let remarks = fields::fill(rule, &texts)?;
        match self.modes.apply(&rule.then, start) {
            Ok(()) => Ok(remarks),
            Err(ModeFault::Overflow) => Err("the stack of modes is full at".into()),
            Err(_) => Err("there is no mode to leave at".into()),
        }
    }

    /// Takes the text through the closer, and gives that of each field. `None` if it is missing.
    fn read_on(&mut self, action: &Action, start: usize) -> Option<Vec<Option<&'t [u8]>>> {
        let Some((sequel, sources)) = &action.sequel else { return Some(Vec::new()) };
        let (text, opener) = (self.text, start..self.at);
        let (closer, reading) = self.driver.read_on(sequel, opener.clone())?;
        self.at = closer.end;
        let span = |source: &FieldSource| match *source {
            FieldSource::Group(index) | FieldSource::OptionalGroup(index) => {
                sequel.group(index, opener.clone(), &reading)
            }
            FieldSource::Body => Some(opener.end..closer.start),
            FieldSource::Absent => None,
        };
        Some(sources.iter().map(|source| text.get(span(source)?)).collect())
    }

    /// Whether some rule reads the symbol at `start`. Only the wording of an error depends on it.
    fn can_begin(&self, mode: ModeId, start: usize) -> bool {
        let (lexer, text, start) = (self.program.lexer, &self.text[self.mark..], start - self.mark);
        let dfa = &lexer.compiled.automata.minimal;
        let state = past_tests(dfa, dfa.starts()[mode.index()], text, start);
        lexer.unit().first(&text[start..]).is_some_and(|it| step(dfa, state, it.0) != StateId::DEAD)
    }

    /// The error for the pushes that are open at the end of the text.
    fn open_mode(&self) -> Option<Lexeme<'t>> {
        let (lexer, mode) = (self.program.lexer, self.modes.current);
        let place = Position::past(&self.text[..self.modes.open_push()?], lexer.unit());
        let name = lexer.mode_name(mode)?;
        let error = format!("the text ends in mode {name}, with the push at {place} still open");
        Some(self.lexeme(self.at, mode, Kind::Error(error)))
    }

    /// The text from `start` that has been taken.
    fn lexeme(&self, start: usize, mode: ModeId, kind: Kind) -> Lexeme<'t> {
        let (text, mode) = (&self.text[start..self.at], self.program.lexer.mode_name(mode));
        Lexeme { text, kind, mode, remarks: Vec::new(), contenders: Vec::new() }
    }
}

impl<'t> Iterator for Lexemes<'t> {
    type Item = Lexeme<'t>;

    fn next(&mut self) -> Option<Lexeme<'t>> {
        loop {
            let lexeme;
            (lexeme, self.stage) = match self.stage {
                Stage::Text => match self.read() {
                    Some(lexeme) => return Some(lexeme),
                    None => (None, Stage::OpenMode),
                },
                Stage::OpenMode => (self.open_mode(), Stage::EndToken),
                Stage::EndToken => {
                    let Program { lexer, actions, .. } = self.program;
                    let end = lexer.compiled.actions.end().map(|(id, _)| &actions[&id.0]);
                    (end.and_then(|action| self.act(action, self.at)), Stage::Nothing)
                }
                Stage::Nothing => return None,
            };
            if lexeme.is_some() {
                return lexeme;
            }
        }
    }
}
