//! How lanes have fared with each lexer on this thread, so that many short texts count as one long one.

use core::cell::RefCell;
use core::ptr;

use super::account::Account;
use super::cache;
use super::machine::Machine;
use super::race::Race;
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
    /// Whether the cache has no other machine to give.
    is_final: bool,
    pub(super) account: Account,
    pub(super) race: Race,
}

std::thread_local! {
    /// Those of the latest lexers, the very latest first. A short text must allocate nothing.
    static HISTORIES: RefCell<[Option<History>; LEXERS]> = const { RefCell::new([None; LEXERS]) };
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
                race: Race::NEW,
            })))
        })
    }

    /// Notes a text, and gives the machine if there has been enough and the lexer fits.
    #[inline]
    pub(super) fn meet(&mut self, text: &[u8]) -> Option<&'static Machine> {
        self.met = self.met.saturating_add(text.len());
        if !self.is_final && (self.met >= ENOUGH_TEXT || forced().is_some()) {
            (self.machine, self.is_final) = cache::machine(self.grammar, text);
        }
        self.machine
    }
}
