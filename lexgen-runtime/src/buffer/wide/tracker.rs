//! Follows a lexer's modes, previous token and layout from one lexeme to the next, and so finds their kinds.

use core::cmp::Ordering;

use super::machine::{Effect, Need, SKIP};
use crate::lexer::modes::{LinePart, Modes, Then};
use crate::lexer::place::Span;
use crate::rules::grammar::Grammar;

/// Some lexemes in a row, and the lexer that meets them.
pub(super) struct Tracker<'j, M> {
    pub(super) grammar: &'j Grammar,
    pub(super) effects: &'j [Effect],
    pub(super) modes: &'j mut M,
    pub(super) text: &'j [u8],
    /// The offset that the bounds count from.
    pub(super) origin: usize,
    /// Where each lexeme begins, and where the last ends.
    pub(super) bounds: &'j [u16],
    pub(super) codes: &'j mut [u16],
}

/// Why a lexeme was not taken.
pub(super) enum Stop {
    Help,
    /// An empty token of this variant comes before it, which the modes have already noted.
    Empty(u32),
}

impl<M: Modes> Tracker<'_, M> {
    /// Replaces up to `most` codes with kinds, and changes the modes as the lexer would. It gives
    /// their number, and what is to be done if that is less.
    #[inline(always)]
    pub(super) fn run(mut self, most: usize) -> (usize, Stop) {
        // The modes learn of switches and previous tokens only at the end.
        let (mut done, mut start) = (0, self.modes.start());
        let stop = loop {
            // A switch would take its text from a mode.
            if !self.modes.text().is_empty() {
                break Stop::Help;
            }
            if self.modes.line() == LinePart::Tokens {
                (done, start) = plain(self.effects, &mut self.codes[..most], done, start);
            }
            let taken = if done < most { self.take(done, start) } else { Err(Stop::Help) };
            match taken {
                Ok(taken) => (self.codes[done], start) = taken,
                Err(stop) => break stop,
            }
            done += 1;
        };
        let mode = self.grammar.after.map_or(start, |after| start % after.modes);
        if mode != self.modes.current() {
            _ = self.modes.apply(&[Then::Switch(mode)], 0..0, &[]);
        }
        self.modes.follow((start - mode) as u16);
        if let (Stop::Empty(variant), Some(after)) = (&stop, self.grammar.after) {
            after.note(*variant, self.modes);
        }
        (done, stop)
    }

    /// The kind of the lexeme at `index`, and the start after it.
    #[inline(always)]
    fn take(&mut self, index: usize, start: usize) -> Result<(u16, usize), Stop> {
        let effect = self.effect(index, start)?;
        let (span, next) = (self.span(index), usize::from(effect.next));
        if effect.need == Need::NextMatch {
            self.effect(index + 1, next)?;
        }
        if self.modes.line() != LinePart::Tokens {
            self.enter_line(effect, span.clone())?;
        }
        let next = match effect.need {
            Need::Push => {
                let [saved, entered] = effect.push.map(usize::from);
                self.change(Then::Switch(saved), 0..0)?;
                self.change(Then::Push(entered), span).map(|()| next)?
            }
            Need::Pop => self.change(Then::Pop, span).map(|()| next + self.modes.current())?,
            Need::LineEnd => {
                return Ok(self.end_line().map_or((effect.kind, next), |kind| (kind, start)));
            }
            _ => next,
        };
        Ok((effect.kind, next))
    }

    #[inline(always)]
    fn effect(&self, index: usize, start: usize) -> Result<Effect, Stop> {
        let effect =
            self.codes.get(index).and_then(|&code| self.effects.get(usize::from(code) + start));
        effect.copied().filter(|it| it.need != Need::Help).ok_or(Stop::Help)
    }

    #[inline(always)]
    fn span(&self, index: usize) -> Span {
        self.origin + usize::from(self.bounds[index])
            ..self.origin + usize::from(self.bounds[index + 1])
    }

    #[inline(always)]
    fn change(&mut self, then: Then, span: Span) -> Result<(), Stop> {
        self.modes.apply(&[then], span, &[]).map_err(|_| Stop::Help)
    }

    /// Takes in a lexeme of a line that has not begun.
    #[inline(always)]
    fn enter_line(&mut self, effect: Effect, span: Span) -> Result<(), Stop> {
        let layout = self.grammar.layout.filter(|_| self.modes.depth() == 0).ok_or(Stop::Help)?;
        let is_margin = self.modes.line() == LinePart::Margin;
        match effect.need {
            Need::LineEnd if is_margin => {}
            Need::Push | Need::Pop if is_margin && effect.is_trivia => return Err(Stop::Help),
            _ if is_margin && effect.is_trivia => self.modes.pass(&self.text[span]),
            _ => match self.modes.indent(&self.text[span]).ok_or(Stop::Help)? {
                Ordering::Greater => return Err(Stop::Empty(layout.indent)),
                Ordering::Less => return Err(Stop::Empty(layout.dedent)),
                Ordering::Equal => {}
            },
        }
        Ok(())
    }

    /// Takes in a line end, and gives its kind if it is not given as such.
    #[inline(always)]
    fn end_line(&mut self) -> Option<u16> {
        let is_blank = self.modes.line() != LinePart::Tokens;
        if self.modes.depth() == 0 {
            self.modes.end_line();
        }
        let blank = self.grammar.layout.and_then(|it| it.blank).map_or(SKIP, |kind| kind as u16);
        (is_blank || self.modes.depth() > 0).then_some(blank)
    }
}

/// Takes the lexemes from `done` on that need nothing, and gives how far it came and the start there.
#[inline(always)]
fn plain(
    effects: &[Effect],
    codes: &mut [u16],
    mut done: usize,
    mut start: usize,
) -> (usize, usize) {
    while let Some(code) = codes.get_mut(done) {
        // This is the branch that surprises. It need not wait for the start, which each lexeme gets from the last.
        let first = usize::from(*code);
        let Some(Effect { is_plain: true, .. }) = effects.get(first) else { break };
        let Some(effect @ Effect { need: Need::Nothing, .. }) = effects.get(first + start) else {
            break;
        };
        (*code, start, done) = (effect.kind, effect.next.into(), done + 1);
    }
    (done, start)
}
