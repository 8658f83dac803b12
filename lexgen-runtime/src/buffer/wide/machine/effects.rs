//! What becomes of a lexeme of each shape, under each start.

use alloc::vec::Vec;

use super::closers;
use super::product::Contexts;
use super::registers::{Table, table};
use crate::lexer::modes::Then;
use crate::rules::grammar::Grammar;

/// In place of a kind: the lexeme is dropped.
pub(in crate::buffer) const SKIP: u16 = u16::MAX - 1;
/// In place of a kind: the ordinary lexer must read the lexeme.
pub(in crate::buffer) const HELP: u16 = u16::MAX;

/// What a lexeme needs beside its record.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::buffer) enum Need {
    Nothing,
    /// It is `other` text, which ends here only if a match follows.
    NextMatch,
    Push,
    Pop,
    /// It ends a line of a layout.
    LineEnd,
    /// The ordinary lexer.
    Help,
}

#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(in crate::buffer) struct Effect {
    pub(in crate::buffer) kind: u16,
    /// The number of the start that follows. After a pop, the mode is yet to be added.
    pub(in crate::buffer) next: u8,
    /// For a push, the mode that it saves and the one that it enters.
    pub(in crate::buffer) push: [u8; 2],
    pub(in crate::buffer) need: Need,
    /// Whether it begins no line of a layout.
    pub(in crate::buffer) is_trivia: bool,
    /// Whether its shape needs nothing or help under every start. That is known before the start is.
    pub(in crate::buffer) is_plain: bool,
}

pub(in crate::buffer) struct Effects {
    /// For each shape and each kind of byte before it, one for each start. A lexeme's code is the
    /// position of the first that may apply.
    pub(in crate::buffer) cells: Vec<Effect>,
    /// The number of cells for one shape.
    width: usize,
    /// What each byte adds to the code of a lexeme after it, unless that is nothing for all.
    pub(in crate::buffer) after_byte: Option<[Table; 2]>,
}

impl Effect {
    const HELP: Self = Self {
        kind: HELP,
        next: 0,
        push: [0; 2],
        need: Need::Help,
        is_trivia: false,
        is_plain: true,
    };

    /// A buffer drops payloads, so an action whose payload is just the lexeme needs no help.
    #[inline]
    fn new(grammar: &Grammar, start: usize, number: u32) -> Option<Self> {
        let action = grammar.action(number);
        let checks = action.has_callback || action.is_invalid || action.max_len.is_some();
        if checks || grammar.after_match(number).is_some_and(|it| closers::literal(it).is_none()) {
            return None;
        }
        let mode = grammar.after.map_or(start, |after| start % after.modes);
        let (mut need, saved, entered) = match *action.then {
            [] => (Need::Nothing, mode, mode),
            [Then::Switch(entered)] => (Need::Nothing, mode, entered),
            [Then::Push(entered)] => (Need::Push, mode, entered),
            [Then::Switch(saved), Then::Push(entered)] => (Need::Push, saved, entered),
            [Then::Pop] => (Need::Pop, mode, 0),
            _ => return None,
        };
        let first =
            grammar.after.zip(action.variant).and_then(|(after, variant)| after.first(variant));
        let next = first.map_or(start - mode, usize::from) + entered;
        let (ends_line, is_trivia) = grammar.layout.map_or((false, false), |it| {
            (it.line_ends.contains(&number), it.trivia.contains(&number))
        });
        match grammar.others.get(start) {
            Some(Some(other)) if other.action == number => {
                need = (action.then.is_empty() && other.later.0 == next && !ends_line)
                    .then_some(Need::NextMatch)?;
            }
            _ if ends_line => need = action.then.is_empty().then_some(Need::LineEnd)?,
            _ => {}
        }
        Some(Self {
            kind: action.variant.map_or(SKIP, |it| it as u16),
            next: next.try_into().ok()?,
            push: [saved.try_into().ok()?, entered.try_into().ok()?],
            need,
            is_trivia,
            is_plain: true,
        })
    }
}

impl Effects {
    /// `None` if they are too many for a code to number.
    #[inline]
    pub(super) fn new(grammar: &Grammar, shapes: &[Vec<u32>], contexts: &Contexts) -> Option<Self> {
        let (starts, kinds) = (contexts.of_start.len(), contexts.of_start.first()?.len());
        let width = starts * kinds;
        let mut cells = Vec::with_capacity(u16::try_from(shapes.len() * width).ok()?.into());
        for pairs in shapes {
            for kind in 0..kinds {
                for (start, contexts) in contexts.of_start.iter().enumerate() {
                    let action = pairs.chunks(2).find(|pair| pair[0] == contexts[kind]);
                    cells.push(
                        action
                            .and_then(|pair| Effect::new(grammar, start, pair[1]))
                            .unwrap_or(Effect::HELP),
                    );
                }
            }
        }
        for row in cells.chunks_mut(width) {
            let is_plain = row.iter().all(|it| matches!(it.need, Need::Nothing | Need::Help));
            row.iter_mut().for_each(|it| it.is_plain = is_plain);
        }
        u8::try_from(width - starts).ok()?;
        let after_byte =
            [0, 128].map(|first| table(|at| contexts.kinds[first + at] * starts as u8));
        let after_byte = (kinds > 1).then_some(after_byte);
        Some(Self { cells, width, after_byte })
    }

    /// The code of each shape, before the byte in front of a lexeme is added.
    #[inline]
    pub(super) fn codes(&self) -> Vec<u16> {
        (0..self.cells.len() as u16).step_by(self.width).collect()
    }

    /// The kind of each shape, if a lexeme's shape is all that matters.
    #[inline]
    pub(super) fn kinds(&self) -> Option<Vec<u16>> {
        let kind = |it: &Effect| it.is_plain.then_some(it.kind);
        if self.width == 1 { self.cells.iter().map(kind).collect() } else { None }
    }
}
