//! The steps that a layout adds around each lexeme.

use super::steps::{BYTE_ORDER_MARK, STOP};
use crate::dfa::polyfill::cold_path;
use crate::dfa::steps;
use crate::lexer::action::{Flow, Next, fail, finish};
use crate::lexer::last_error::Cause;
use crate::lexer::layers::{Hooks, Need};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::Modes;
use crate::lexer::place::Stage;
use crate::lexer::source::Source;
use crate::rules::context::{Context, Settings};
use crate::rules::layout::Layout;
use crate::rules::layout::blocks::{Blocks, Due, Line, Phase};
use crate::rules::mode_text::texts::MaybeTexts;
use crate::rules::variants::Variants;

/// Those steps, for a lexer whose token type has a layout.
pub trait LayoutSteps<'s, T: Lexicon<'s>> {
    /// What an earlier call has left to give, before any text is read.
    fn owed(&mut self, layout: &Layout) -> Option<Next<'s, T>>;

    /// Lets `act` do `action` to the current lexeme, unless something is due before that.
    fn lay_out(
        &mut self,
        layout: &Layout,
        action: u32,
        act: impl FnOnce(&mut Self) -> Flow<'s, T>,
    ) -> Flow<'s, T>;

    /// Begins a line at `start` if one begins there, and gives what is due before its first token.
    fn begin_line(&mut self, layout: &Layout, start: usize) -> Option<Next<'s, T>>;

    /// Takes a step towards the start of the line at offset `at`, and gives what is due for it.
    fn step(&mut self, layout: &Layout, at: usize) -> Option<Next<'s, T>>;

    /// [`finish`], with a last line end and a `Dedent` for each open block before the `end` token.
    fn finish(&mut self, layout: &Layout, has_end: bool) -> Flow<'s, T>;
}

impl<'s, T, S: Modes, P: Settings, X: MaybeTexts, const BLOCKS: usize> LayoutSteps<'s, T>
    for Lexer<'s, T>
where
    T: Lexicon<'s, __Modes = Context<S, P, Blocks<BLOCKS>, X>> + Variants,
{
    #[inline(always)]
    fn owed(&mut self, layout: &Layout) -> Option<Next<'s, T>> {
        if self.modes.blocks.line.phase != Phase::Closing {
            return None;
        }
        cold_path();
        self.step(layout, self.place.end)
    }

    #[inline(always)]
    fn lay_out(
        &mut self,
        layout: &Layout,
        action: u32,
        act: impl FnOnce(&mut Self) -> Flow<'s, T>,
    ) -> Flow<'s, T> {
        let (start, depth, ends_line) =
            (self.place.start, self.modes.depth(), layout.line_ends.contains(&action));
        let has_begun = self.modes.blocks.line.phase == Phase::Begun;
        let is_lexeme = action != STOP && action != BYTE_ORDER_MARK;
        if !has_begun && !ends_line && is_lexeme && !layout.trivia.contains(&action) {
            if let Some(next) = self.begin_line(layout, start) {
                return Flow::Return(next);
            }
        }
        let mut flow = act(self);
        let mut is_new_line =
            ends_line && matches!(flow, Flow::Continue | Flow::Return(Some(Ok(_))));
        if ends_line
            && matches!(&flow, Flow::Return(Some(Ok(token))) if token.position() == layout.newline)
        {
            if has_begun && depth == 0 {
                self.modes.blocks.line = Line::NEW;
                return flow;
            }
            flow = layout
                .blank
                .and_then(T::bare)
                .map_or(Flow::Continue, |blank| Flow::Return(Some(Ok(blank))));
        }
        if matches!(self.modes.blocks.line.phase, Phase::Measuring | Phase::Measured) && is_lexeme {
            let lexeme = self.source.raw().get(start..self.place.end).unwrap_or_default();
            is_new_line |=
                depth > 0 && self.modes.depth() == 0 && matches!(lexeme, [.., b'\n' | b'\r']);
            if is_new_line { self.modes.blocks.line = Line::NEW } else { self.modes.pass(lexeme) }
        }
        flow
    }

    #[inline(always)]
    fn begin_line(&mut self, layout: &Layout, start: usize) -> Option<Next<'s, T>> {
        let (mut line, end) = (self.modes.blocks.line, self.place.end);
        if line.phase == Phase::Begun || self.modes.depth() > 0 {
            return None;
        }
        line.measure(self.source.raw().get(start..end).unwrap_or_default(), P::tab());
        if line.phase == Phase::Measuring {
            cold_path();
            // The lexeme is blank itself, so the rest of the width lies beyond it.
            let read_on = |lexer: &mut Self| {
                let mut at = end;
                while line.phase == Phase::Measuring {
                    // A feed measures afresh when it has that much, so the steps grow with the blanks.
                    let to = at + 1 + (at - end).saturating_sub(64) / 8;
                    let text = lexer.reveal(Need::UpTo(to)).0.raw();
                    let piece = text.get(at..to.min(text.len())).unwrap_or_default();
                    steps::count(piece.len());
                    line.measure(piece, P::tab());
                    if text.len() < to {
                        break;
                    }
                    at = to;
                }
                Ok::<_, ()>(())
            };
            if self.supervise(start, read_on).is_none() {
                return Some(None);
            }
        }
        // Until the line has begun, what has been measured of this lexeme must not count.
        let before = core::mem::replace(&mut self.modes.blocks.line, line);
        let next = self.step(layout, start)?;
        self.notes.reads.note_reach(end);
        if next.is_none() {
            self.modes.blocks.line = before;
        }
        Some(next)
    }

    #[inline(always)]
    fn step(&mut self, layout: &Layout, at: usize) -> Option<Next<'s, T>> {
        let due = self.modes.blocks.due(P::limits().0);
        let mut next = None;
        if let Some(due) = due {
            (self.place.start, self.place.end, self.last_error.cause) = (at, at, None);
            next = Some(match due {
                Due::Indent => T::bare(layout.indent).map(Ok),
                Due::Dedent => T::bare(layout.dedent).map(Ok),
                Due::Misaligned => fail(self, at, 0, Cause::Misaligned, None),
                Due::TooDeep => fail(self, at, 0, Cause::TooDeep, None),
            });
        }
        // An error whose callback has lacked text will come again.
        if !matches!(next, Some(None)) {
            self.modes.blocks.settle(due);
        }
        next
    }

    #[inline(always)]
    fn finish(&mut self, layout: &Layout, has_end: bool) -> Flow<'s, T> {
        let flow = finish(self, true);
        let Flow::Finish = flow else { return flow };
        let blocks = &mut self.modes.blocks;
        let variant = match core::mem::replace(&mut blocks.line, Line::NEW).phase {
            Phase::Begun => layout.newline,
            _ if blocks.close() => layout.dedent,
            _ if has_end => return flow,
            _ => return Flow::Return(None),
        };
        self.place.stage = Stage::Closing;
        Flow::Return(T::bare(variant).map(Ok))
    }
}
