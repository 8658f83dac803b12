//! The memory that lanes work in, which a thread keeps from one text to the next.

use alloc::boxed::Box;
use core::cell::Cell;

use super::block::Block;
use super::lexemes::{Lexemes, Output};
use super::machine::Machine;
use super::tracker::{Stop, Tracker};
use super::vector::Vectors;
use crate::lexer::modes::Modes;

pub(super) struct Room {
    pub(super) block: Block,
    pub(super) lexemes: Lexemes,
}

std::thread_local!(static ROOM: Cell<Option<Box<Room>>> = const { Cell::new(None) });

impl Room {
    /// This thread's room, with no block in it. A callback that fills a buffer of its own gets another.
    #[inline]
    pub(super) fn take() -> Box<Self> {
        let kept = ROOM.try_with(Cell::take).ok().flatten();
        let mut room = kept.unwrap_or_else(|| {
            Box::new(const { Self { block: Block::EMPTY, lexemes: Lexemes::EMPTY } })
        });
        room.block.span = 0..0;
        room
    }

    /// Keeps it for the next text, unless the thread is ending.
    #[inline]
    pub(super) fn keep(self: Box<Self>) {
        _ = ROOM.try_with(|kept| kept.set(Some(self)));
    }

    /// Writes the block's tokens from `at` on. It gives where they end, and how far the ordinary lexer must read.
    #[inline(always)]
    pub(super) fn write<V: Vectors>(
        &mut self,
        v: V,
        machine: &Machine,
        text: &[u8],
        mut at: usize,
        modes: &mut impl Modes,
        output: &mut Output,
    ) -> (usize, usize) {
        let Self { block, lexemes } = self;
        loop {
            if !lexemes.seek(v, at) {
                let reach = block.reach(at);
                lexemes.list(v, machine, block, text, at, reach);
                if !lexemes.has_more() {
                    return (at, reach);
                }
            }
            if lexemes.offset() != at {
                return (at, lexemes.offset());
            }
            let allowed = lexemes.allowed(output);
            let (tracked, stop) = match machine.effects {
                None => (allowed, Stop::Help),
                Some(effects) => {
                    let ((bounds, codes), origin) = (lexemes.rest(), block.span.start);
                    let (grammar, effects) = (machine.grammar, &effects.cells);
                    Tracker { grammar, effects, modes, text, origin, bounds, codes }.run(allowed)
                }
            };
            let written = lexemes.write(v, tracked, output);
            at = lexemes.offset();
            match stop {
                Stop::Empty(variant) => output.push_empty(variant as u16, at),
                Stop::Help if written < allowed || allowed == 0 => {
                    return (at, lexemes.next_offset());
                }
                Stop::Help => {}
            }
            if output.count == output.records.len() {
                return (at, lexemes.next_offset());
            }
        }
    }
}
