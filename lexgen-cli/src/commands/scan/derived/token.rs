//! A token type whose rules are known only now. It takes the steps that generated code takes.

use std::cell::Cell;
use std::marker::PhantomData;

use lexgen_frontend::{FieldSource, RuleDefinition};
use lexgen_runtime::__private::{
    self as steps, Action, AnyProgress, Flow, Grammar, ModeStack, Names, Next,
};
use lexgen_runtime::{FilterResult, Lexer, Lexicon, Source};

use super::fields;
use super::program::Program;

thread_local! {
    /// A token type has no room for these, so they are those of the program that runs.
    static LOADED: Cell<(&'static Grammar, &'static Names, usize)> =
        const { Cell::new((&Grammar::EMPTY, &Names::EMPTY, 0)) };
}

/// The most modes that an enum may have here.
pub(super) const MOST_MODES: usize = 4096;

/// Any lexeme, a skip too, of a source `S`, with room for `DEPTH` pushes.
pub(super) struct Token<S: ?Sized, const DEPTH: usize>(PhantomData<S>);

/// What is noted of the latest lexeme.
pub(super) struct Notes<'t> {
    program: &'t Program<'t>,
    pub(super) action: u32,
    /// A remark for each field, or what is wrong with one.
    pub(super) fields: Result<Vec<String>, String>,
}

#[derive(Clone, Copy)]
pub(super) struct Mode(pub(super) u16);

impl steps::Mode for Mode {
    const ALL: &'static [Self] = &{
        let (mut all, mut index) = ([Self(0); MOST_MODES], 0);
        while index < MOST_MODES {
            (all[index], index) = (Self(index as u16), index + 1);
        }
        all
    };

    fn index(self) -> usize {
        self.0.into()
    }

    fn most_pushes() -> usize {
        LOADED.get().2
    }
}

impl<S: Source + ?Sized, const DEPTH: usize> Token<S, DEPTH> {
    pub(super) fn load<'t>(program: &'t Program, source: &'t S) -> Lexer<'t, Self> {
        LOADED.set((program.grammar, program.names, program.lexer.definition().mode_depth()));
        Lexer::with_extras(source, Notes { program, action: steps::STOP, fields: Ok(Vec::new()) })
    }

    fn act<'t>(
        lexer: &mut Lexer<'t, Self>,
        action: Action,
        rule: &RuleDefinition,
    ) -> Flow<'t, Self> {
        if let Some(after_match) = Self::__grammar().after_match(action.number) {
            let (opener, mut progress) = (lexer.span(), AnyProgress::NEW);
            let closed = steps::after_match(lexer, action, |tables, input, opener| {
                after_match.read_any(tables, input, opener, &mut progress)
            });
            let closer = match closed {
                Ok(closer) => closer,
                Err(flow) => return flow,
            };
            let text = |source: &FieldSource| {
                lexer.source().raw().get(match *source {
                    FieldSource::Group(index) | FieldSource::OptionalGroup(index) => {
                        after_match.group(index, opener.clone(), &progress)?
                    }
                    FieldSource::Body => opener.end..closer.start,
                    FieldSource::Absent => return None,
                })
            };
            let (sources, readings) = lexer.extras.program.fields(action.number);
            let texts = Vec::from_iter(sources.iter().map(text));
            lexer.extras.fields = fields::fill(rule, readings, &texts);
            if lexer.extras.fields.is_err() {
                return steps::bad_field(lexer, action);
            }
        }
        action.perform(lexer, |_| FilterResult::Emit(Self(PhantomData)))
    }
}

impl<'t, S: Source + ?Sized, const DEPTH: usize> Lexicon<'t> for Token<S, DEPTH> {
    type Source = S;
    type Extras = Notes<'t>;
    type Error = ();
    type __Modes = ModeStack<Mode, DEPTH>;
    type __Guard = [u64; 128];

    fn __grammar() -> &'static Grammar {
        LOADED.get().0
    }

    fn __names() -> &'static Names {
        LOADED.get().1
    }

    fn __lex<const COPY: u8>(lexer: &mut Lexer<'t, Self>) -> Next<'t, Self> {
        let (program, (_, start)) = (lexer.extras.program, steps::begin(lexer));
        let (action, end) = steps::scan(lexer, start, start);
        steps::select(lexer, start, end);
        let act = |lexer: &mut Lexer<'t, Self>, action| {
            (lexer.extras.action, lexer.extras.fields) = (action, Ok(Vec::new()));
            match program.rules.get(&action) {
                Some(rule) => Self::act(lexer, program.grammar.action(action), rule),
                None => steps::unmatched(lexer, action),
            }
        };
        let (mut flow, end) = (act(lexer, action), program.lexer.compiled.actions.end());
        if let Flow::Finish = flow {
            lexer.extras.action = steps::STOP;
            flow = match (steps::finish(lexer, end.is_some()), end) {
                (Flow::Finish, Some((action, _))) => act(lexer, action.0),
                (flow, _) => flow,
            };
        }
        if let Flow::Return(next) = flow { next } else { Some(Ok(Self(PhantomData))) }
    }
}
