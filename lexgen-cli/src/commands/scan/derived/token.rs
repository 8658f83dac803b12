//! A token type whose rules are known only now. It takes the steps that generated code takes.

use std::marker::PhantomData;

use lexgen_frontend::{FieldSource, RuleDefinition};
use lexgen_runtime::__private::{
    self as steps, Action, AnyProgress, Blocks, Context, Flow, Grammar, LayoutSteps, MaybeTexts,
    ModeStack, Names, Next, Variants,
};
use lexgen_runtime::{FilterResult, Lexer, Lexicon, Source};

use super::fields;
use super::limits::{Guard, LOADED, Loaded, Mode};
use super::program::Program;

/// Any lexeme of a source `S`, by its variant; a skip has none. Its lexer has room for `DEPTH`
/// pushes and fewer than `ROOM` blocks, and keeps the texts of its modes in `X`.
pub(super) struct Token<S: ?Sized, const DEPTH: usize, const ROOM: usize, X: MaybeTexts>(
    pub(super) Option<u32>,
    PhantomData<(X, S)>,
);

impl<S: ?Sized, const DEPTH: usize, const ROOM: usize, X: MaybeTexts> Variants
    for Token<S, DEPTH, ROOM, X>
{
    fn position(&self) -> u32 {
        self.0.unwrap_or(u32::MAX)
    }

    fn bare(position: u32) -> Option<Self> {
        Some(Self(Some(position), PhantomData))
    }
}

/// What is noted of the latest lexeme.
pub(super) struct Notes<'t> {
    program: &'t Program<'t>,
    pub(super) action: u32,
    /// A remark for each field, or what is wrong with one.
    pub(super) fields: Result<Vec<String>, (u8, String)>,
}

impl<S: Source + ?Sized, const DEPTH: usize, const ROOM: usize, X: MaybeTexts>
    Token<S, DEPTH, ROOM, X>
{
    pub(super) fn load<'t>(program: &'t Program, source: &'t S) -> Lexer<'t, Self> {
        LOADED.set(program.loaded);
        Lexer::with_extras(source, Notes { program, action: steps::STOP, fields: Ok(Vec::new()) })
    }

    fn act<'t>(
        lexer: &mut Lexer<'t, Self>,
        action: Action,
        rule: &RuleDefinition,
    ) -> Flow<'t, Self> {
        let (program, mut carried) = (lexer.extras.program, Vec::new());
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
            let (sources, readings) = program.fields(action.number);
            let texts = Vec::from_iter(sources.iter().map(text));
            lexer.extras.fields = fields::fill(rule, readings, &texts);
            if let Err((position, _)) = lexer.extras.fields {
                return steps::bad_field(lexer, action, position);
            }
            let span =
                |group: &Option<usize>| after_match.group((*group)?, opener.clone(), &progress);
            carried.extend(
                program.texts(action.number).iter().map(|group| steps::text_of(lexer, span(group))),
            );
        }
        if action.is_invalid {
            return steps::invalid(lexer, action, &carried);
        }
        let variant = action.variant.filter(|_| !program.lexer.skips(rule));
        action.perform(lexer, &carried, |_| FilterResult::Emit(Self(variant, PhantomData)))
    }
}

impl<'t, S: Source + ?Sized, const DEPTH: usize, const ROOM: usize, X: MaybeTexts> Lexicon<'t>
    for Token<S, DEPTH, ROOM, X>
{
    type Source = S;
    type Extras = Notes<'t>;
    type Error = ();
    type __Modes = Context<ModeStack<Mode, DEPTH>, Loaded, Blocks<ROOM>, X>;
    type __Guard = Guard;

    fn __grammar() -> &'static Grammar {
        LOADED.get().grammar
    }

    fn __names() -> &'static Names {
        LOADED.get().names
    }

    fn __before_error(lexer: &mut Lexer<'t, Self>, start: usize) -> Option<Next<'t, Self>> {
        let next = lexer.begin_line(Self::__grammar().layout?, start)?;
        lexer.extras.action = steps::STOP;
        Some(next)
    }

    fn __lex<const COPY: u8>(lexer: &mut Lexer<'t, Self>) -> Next<'t, Self> {
        let (program, layout, (_, start)) =
            (lexer.extras.program, Self::__grammar().layout, steps::begin(lexer));
        (lexer.extras.action, lexer.extras.fields) = (steps::STOP, Ok(Vec::new()));
        if let Some(next) = layout.and_then(|layout| lexer.owed(layout)) {
            return next;
        }
        let (action, end) = steps::scan(lexer, start, start);
        steps::select(lexer, start, end);
        let act = |lexer: &mut Lexer<'t, Self>, action| {
            lexer.extras.action = action;
            match program.rules.get(&action) {
                Some(rule) => Self::act(lexer, Self::__grammar().action(action), rule),
                None => steps::unmatched(lexer, action),
            }
        };
        let mut flow = match layout {
            Some(layout) => lexer.lay_out(layout, action, |lexer| act(lexer, action)),
            None => act(lexer, action),
        };
        if let Flow::Finish = flow {
            let end = program.lexer.compiled.actions.end();
            lexer.extras.action = steps::STOP;
            flow = match layout {
                Some(layout) => lexer.finish(layout, end.is_some()),
                None => steps::finish(lexer, end.is_some()),
            };
            if let (Flow::Finish, Some((action, _))) = (&flow, end) {
                flow = act(lexer, action.0);
            }
        }
        let Flow::Return(next) = flow else { return Some(Ok(Self(None, PhantomData))) };
        next.iter().flatten().for_each(|token| steps::note_previous(lexer, token));
        next
    }
}
