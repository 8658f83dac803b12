//! From the note that an error left to its diagnostic.

use core::cell::RefCell;

use super::barred::barred;
use super::diagnostic::{Detail, Diagnostic, DiagnosticKind};
use super::repair_search::{REACH, RepairSearch};
use super::scene::Scene;
use super::unfinished::Unfinished;
use crate::dfa::input::Input;
use crate::lexer::last_error::{Cause, LastError};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::{ModeError, Modes};
use crate::lexer::place::Span;
use crate::lexer::source::Source;
use crate::position::location::Location;
use crate::scanner::Scanner;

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
        let (error, place) = (self.last_error, self.place);
        let cause = error.cause.filter(|_| error.start == place.span().start)?;
        self.notes.reads.note_reach(place.end.saturating_add(REACH));
        let location = self.locate();
        let is_unclosed = cause == Cause::Mode(ModeError::Unclosed);
        let push = is_unclosed.then(|| self.modes.pushes().into_iter().flatten().last()).flatten();
        let opened = push.and_then(|push| {
            let offset = push.start.wrapping_sub(place.origin);
            let location = match offset <= self.source.raw().len() {
                true => self.lines().locate(self.notes.bookmark.get(), offset).1,
                false => self.notes.host?.push_location(push.start)?,
            };
            Some((push.start..push.start.wrapping_add(push.len as usize), location))
        });
        let scene = Scene {
            grammar: T::__grammar(),
            names: T::__names(),
            run: Scanner::run_alone::<T::__Guard>,
            input: Input { mode_text: self.modes.text(), ..self.input() },
            span: place.start..place.end,
            lines: (self.lines(), self.notes.bookmark.get()),
            first: self.modes.start(),
            streak: error.streak,
        };
        let mode = if is_unclosed { self.modes.innermost() } else { self.modes.current() };
        let mode = push.map_or(mode, |push| push.mode.into());
        explain(&scene, &RefCell::new(self.modes), error, location, mode, opened)
    }
}

#[cold]
fn explain(
    scene: &Scene,
    modes: &RefCell<impl Modes>,
    error: LastError,
    location: Location,
    mode: usize,
    opened: Option<(Span, Location)>,
) -> Option<Diagnostic> {
    let (Span { start, end }, names) = (scene.span.clone(), scene.names);
    let action = scene.grammar.action(error.action);
    let variant = names.variant(action.variant);
    let mut earliest = 0;
    // Beside each kind stands the offset at which a repair is likeliest.
    let (kind, focus) = match error.cause? {
        Cause::NoMatch => match Unfinished::stuck(scene) {
            Some((unfinished, at)) => (DiagnosticKind::Unfinished(unfinished), Some(at)),
            None => (DiagnosticKind::UnexpectedCharacter(scene.symbol(start)?), Some(start)),
        },
        Cause::NoCloser => {
            // To spoil an opener would hide that its closer is missing.
            let unfinished;
            (unfinished, earliest) = Unfinished::unclosed(scene)?;
            (DiagnosticKind::Unfinished(unfinished), Some(end))
        }
        Cause::TooLong => {
            let max_len = action.max_len?;
            let excess = (start..end).filter(|&at| scene.symbol(at).is_some()).nth(max_len);
            (DiagnosticKind::TooLong { variant, max_len }, excess)
        }
        // Only the callback knows what it would take, and it cannot be asked.
        Cause::Rejected | Cause::BadField(_) => (DiagnosticKind::Rejected { variant }, None),
        Cause::Invalid => {
            let &(_, message) = names.messages.iter().find(|it| it.0 == error.action)?;
            (DiagnosticKind::Invalid { message }, None)
        }
        Cause::Misaligned => (DiagnosticKind::Misaligned, None),
        Cause::TooDeep => (DiagnosticKind::TooDeep, None),
        Cause::Mode(ModeError::Overflow) => (DiagnosticKind::ModeOverflow, Some(start)),
        Cause::Mode(ModeError::Underflow) => (DiagnosticKind::ModeUnderflow, Some(start)),
        Cause::Mode(ModeError::Unclosed) => {
            (DiagnosticKind::UnclosedMode { mode: names.mode(mode)? }, Some(end))
        }
    };
    let origin = error.start.wrapping_sub(start);
    let repair = focus.and_then(|focus| {
        RepairSearch::new(scene, modes, &kind, error.start).run(focus.min(end), earliest)
    });
    Some(Diagnostic {
        span: error.start..origin.wrapping_add(end),
        location,
        names,
        detail: match error.cause? {
            Cause::Mode(ModeError::Unclosed) => Detail::Unclosed(opened),
            Cause::BadField(position) => {
                Detail::BadField { variant, field: names.field(action.variant, position) }
            }
            _ => Detail::Lexeme(kind),
        },
        mode: mode as u16,
        barred: barred(scene).filter(|_| error.cause == Some(Cause::NoMatch)).unwrap_or(u16::MAX),
        edit: repair.map(|repair| repair.edit()),
        edit_at: repair.map_or(0, |repair| origin.wrapping_add(repair.span().start)),
    })
}
