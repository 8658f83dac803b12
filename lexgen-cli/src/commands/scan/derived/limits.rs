//! What a derived lexer has in its types, and the workbench learns only when it runs.

use std::cell::Cell;

use lexgen_runtime::__private::{self as runtime, Grammar, Names, Settings};

/// The most modes that an enum may have here.
const MOST_MODES: usize = 4096;

/// Room for what the guard remembers of about 8,000 states.
pub(super) type Guard = [u64; 128];

/// What holds for the program that runs.
#[derive(Clone, Copy)]
pub(super) struct Loaded {
    pub(super) grammar: &'static Grammar,
    pub(super) names: &'static Names,
    pub(super) mode_depth: usize,
    pub(super) mode_text: usize,
    pub(super) blocks: usize,
    pub(super) tab: u32,
}

impl Loaded {
    /// No rules, no modes and no layout.
    pub(super) const EMPTY: Self = Self {
        grammar: &Grammar::EMPTY,
        names: &Names::EMPTY,
        mode_depth: 0,
        mode_text: 0,
        blocks: 0,
        tab: 1,
    };
}

thread_local! {
    pub(super) static LOADED: Cell<Loaded> = const { Cell::new(Loaded::EMPTY) };
}

impl Settings for Loaded {
    fn tab() -> u32 {
        LOADED.get().tab
    }

    fn limits() -> (usize, usize) {
        (LOADED.get().blocks, LOADED.get().mode_text)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Mode(pub(super) u16);

impl runtime::Mode for Mode {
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
        LOADED.get().mode_depth
    }
}
