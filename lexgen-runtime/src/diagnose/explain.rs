//! From the note that an error left to its diagnostic.

use super::diagnostic::{Detail, Diagnostic, DiagnosticKind};
use super::scene::Scene;
use super::search::{REACH, Search};
use super::stack::Stack;
use super::unfinished::Unfinished;
use crate::lexer::fault::{Cause, Fault};
use crate::lexer::iterator::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::lines::Location;
use crate::lexer::modes::{Mode, ModeFault, Modes};
use crate::lexer::place::Span;
use crate::lexer::source::Source;

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// Explains the current lexeme, if it is an error.
    ///
    /// Call it before you change the mode, since it reads the lexeme again. It works in an error
    /// callback too. Diagnosing every error of a text takes linear time overall.
    ///
    /// ```
    /// use lexgen_runtime::Lexer;
    ///
    /// #[derive(Lexer)]
    /// enum Token {
    ///     #[regex(r#""[^"\n]*""#)]
    ///     String,
    /// }
    ///
    /// let mut lex = Token::lexer("\"hello");
    /// assert!(lex.next().unwrap().is_err());
    /// let error = lex.diagnose().unwrap();
    /// assert_eq!(
    ///     error.to_string(),
    ///     r#"1:1: unfinished String: expected '"', found the end of the input"#
    /// );
    /// assert_eq!(error.repair().unwrap().to_string(), r#"insert '"'"#);
    /// ```
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnostic> {
        let (fault, place) = (self.fault, self.place);
        let cause = fault.cause.filter(|_| fault.start == place.span().start)?;
        self.watch.note_ahead(REACH);
        let location = self.locate();
        let [outermost, latest] = self.modes.pushes();
        let push =
            latest.or(outermost).filter(|_| matches!(cause, Cause::Mode(ModeFault::Unclosed)));
        let opened = push.and_then(|push| {
            let offset = push.start.wrapping_sub(place.origin);
            let location = match offset <= self.source.raw().len() {
                true => self.text().locate(self.mark.get(), offset).1,
                false => self.host?.recall(Some(push.start))?,
            };
            Some((push.start..push.end, location))
        });
        let scene = Scene {
            tables: T::__TABLES,
            glossary: T::__GLOSSARY,
            input: self.input(),
            span: place.start..place.end,
            modes: Stack::new(&self.modes),
            streak: fault.streak,
        };
        let mode = push.map_or(self.modes.current(), |push| push.mode).index();
        explain(&scene, fault, location, mode, opened)
    }
}

#[cold]
#[inline]
fn explain(
    scene: &Scene,
    fault: Fault,
    location: Location,
    mode: usize,
    opened: Option<(Span, Location)>,
) -> Option<Diagnostic> {
    let (Span { start, end }, glossary) = (scene.span.clone(), scene.glossary);
    let action = glossary.action(fault.action);
    let variant = action.variant.and_then(|variant| glossary.variant_name(variant));
    // Beside each kind stands the offset at which a repair is likeliest.
    let (kind, focus) = match fault.cause? {
        Cause::NoMatch => match Unfinished::scan(scene.tables, glossary, &scene.input, mode, start)
        {
            Some((unfinished, at)) => (DiagnosticKind::Unfinished(unfinished), Some(at)),
            None => (DiagnosticKind::UnexpectedCharacter(scene.symbol(start)?), Some(start)),
        },
        Cause::NoCloser => {
            let unfinished =
                Unfinished::unclosed(scene.tables, glossary, &scene.input, mode, start)?;
            (DiagnosticKind::Unfinished(unfinished), Some(end))
        }
        Cause::TooLong => {
            let max_len = action.max_len?;
            let excess = (start..end).filter(|&at| scene.symbol(at).is_some()).nth(max_len);
            (DiagnosticKind::TooLong { variant, max_len }, excess)
        }
        // Only the callback knows what it would take, and it cannot be asked.
        Cause::Rejected | Cause::BadField => (DiagnosticKind::Rejected { variant }, None),
        Cause::Mode(ModeFault::Overflow) => (DiagnosticKind::ModeOverflow, Some(start)),
        Cause::Mode(ModeFault::Underflow) => (DiagnosticKind::ModeUnderflow, Some(start)),
        Cause::Mode(ModeFault::Unclosed) => {
            (DiagnosticKind::UnclosedMode { mode: glossary.mode_name(mode)? }, Some(end))
        }
    };
    let origin = fault.start.wrapping_sub(start);
    let repair = focus.and_then(|focus| Search::new(scene, &kind).run(focus.min(end)));
    Some(Diagnostic {
        span: fault.start..origin.wrapping_add(end),
        location,
        glossary,
        detail: match kind {
            DiagnosticKind::UnclosedMode { .. } => Detail::Unclosed(opened),
            DiagnosticKind::Rejected { variant }
                if matches!(fault.cause, Some(Cause::BadField)) =>
            {
                Detail::BadField(variant)
            }
            kind => Detail::Lexeme(kind),
        },
        mode: mode as u32,
        edit: repair.map(|repair| repair.edit()),
        edit_at: repair.map_or(0, |repair| origin.wrapping_add(repair.span().start)),
    })
}
