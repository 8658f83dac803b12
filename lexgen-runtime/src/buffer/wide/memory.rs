//! What a thread keeps from one text to the next: how its lexers have fared, and room to work in.

use alloc::boxed::Box;
use core::cell::{Cell, RefCell};
use core::ptr;

use super::account::Account;
use super::block::Block;
use super::lexemes::Lexemes;
use super::machine::Machine;
use super::shelf;
use crate::buffer::forced::forced;
use crate::rules::grammar::Grammar;

/// A machine takes some milliseconds to build. A thread that has met less text goes without.
const ENOUGH_TEXT: usize = 512 << 10;
/// A thread remembers this many lexers.
const LEXERS: usize = 16;

/// What a thread knows of a lexer.
#[derive(Clone, Copy)]
pub(super) struct History {
    grammar: &'static Grammar,
    /// How much text it has met.
    met: usize,
    machine: Option<&'static Machine>,
    /// Whether the shelf has no other machine to give.
    is_final: bool,
    pub(super) account: Account,
}

pub(super) struct Room {
    pub(super) block: Block,
    pub(super) lexemes: Lexemes,
}

std::thread_local! {
    /// Those of the latest lexers, the very latest first. A short text must allocate nothing.
    static HISTORIES: RefCell<[Option<History>; LEXERS]> = const { RefCell::new([None; LEXERS]) };
    static ROOM: Cell<Option<Box<Room>>> = const { Cell::new(None) };
}

impl History {
    /// Calls `work` on this thread's history of `grammar`.
    #[inline]
    pub(super) fn with<R>(grammar: &'static Grammar, work: impl FnOnce(&mut Self) -> R) -> R {
        HISTORIES.with_borrow_mut(|all| {
            let at = all.iter().position(|it| it.is_some_and(|it| ptr::eq(it.grammar, grammar)));
            let known = at.and_then(|at| all[at]);
            all.copy_within(..at.unwrap_or(LEXERS - 1), 1);
            work(all[0].insert(known.unwrap_or(Self {
                grammar,
                met: 0,
                machine: None,
                is_final: false,
                account: Account::NEW,
            })))
        })
    }

    /// Notes a text, and gives the machine if there has been enough and the lexer fits.
    #[inline]
    pub(super) fn meet(&mut self, text: &[u8]) -> Option<&'static Machine> {
        self.met = self.met.saturating_add(text.len());
        if !self.is_final && (self.met >= ENOUGH_TEXT || forced().is_some()) {
            (self.machine, self.is_final) = shelf::machine(self.grammar, text);
        }
        self.machine
    }
}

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
}
