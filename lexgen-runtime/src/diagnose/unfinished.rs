//! A token that began and could not end: what the automaton could still do where it stopped.

use core::{fmt, iter, ptr};

use super::closer::Closer;
use super::symbol::Symbol;
use crate::lexer::glossary::Glossary;
use crate::scan::driver::{Progress, Scan};
use crate::scan::input::Input;
use crate::scan::sequel::AnyReading;
use crate::scan::tables::{DEAD, StateKind, Tables};

/// A token that began and could not end.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::{DiagnosticKind, Symbol};
///
/// #[derive(Lexer)]
/// enum Token {
///     #[token("true")]
///     True,
/// }
///
/// let mut lex = Token::lexer("try");
/// lex.next();
/// let DiagnosticKind::Unfinished(token) = lex.diagnose().unwrap().kind() else { panic!() };
/// assert!(token.candidates().eq(["True"]));
/// assert!(token.expected().eq([Symbol::Char('u')]));
/// assert_eq!(token.found(), Some(Symbol::Char('y')));
/// ```
#[derive(Clone, Copy)]
pub struct Unfinished {
    pub(super) tables: &'static Tables,
    pub(super) glossary: &'static Glossary,
    stop: Stop,
}

/// Where a token has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    /// In the state after the last symbol, before any test of what follows.
    Stuck { state: usize, found: Option<Symbol> },
    /// Past its opener, and without this closer.
    Unclosed(Closer),
}

impl Unfinished {
    /// Scans the error at `start` again, to the offset where it sticks. `None` if that is at once.
    #[inline]
    pub(super) fn scan(
        tables: &'static Tables,
        glossary: &'static Glossary,
        input: &Input,
        mode: usize,
        start: usize,
    ) -> Option<(Self, usize)> {
        let mut scan = Scan::new(tables.start(mode), start);
        let (mut state, mut at) = (DEAD, start);
        while scan.step::<false>(tables, input) == Progress::Stepped {
            if scan.at > at {
                (state, at) = (scan.state, scan.at);
            }
        }
        let found = Symbol::first(input.text.get(at..)?, tables.utf8);
        (at > start).then_some((Self { tables, glossary, stop: Stop::Stuck { state, found } }, at))
    }

    /// Scans the opener at `start` again, for which the input has no closer.
    #[inline]
    pub(super) fn unclosed(
        tables: &'static Tables,
        glossary: &'static Glossary,
        input: &Input,
        mode: usize,
        start: usize,
    ) -> Option<Self> {
        let (sequels, (action, end)) = (glossary.sequels?, tables.scan(input, mode, start));
        let (sequel, mut reading) = (sequels.of(action)?, AnyReading::NEW);
        (sequels.read)(sequel, tables, input, start..end, &mut reading);
        let pieces = sequel.closer(input.text.get(start..end)?, &reading);
        let closer = Closer::new(action, tables.utf8, pieces);
        Some(Self { tables, glossary, stop: Stop::Unclosed(closer) })
    }

    /// What came next; `None` at the end of the input.
    #[inline]
    pub fn found(&self) -> Option<Symbol> {
        if let Stop::Stuck { found, .. } = self.stop { found } else { None }
    }

    #[inline]
    pub(super) fn state(&self) -> usize {
        if let Stop::Stuck { state, .. } = self.stop { state } else { DEAD }
    }

    #[inline]
    pub(super) fn closer(&self) -> Option<Closer> {
        if let Stop::Unclosed(closer) = self.stop { Some(closer) } else { None }
    }

    /// The names of the variants that the token could have become, in the order of the enum.
    /// One with `#[lexer(name = "..")]` goes by that. A skip has no name and is left out.
    #[inline]
    pub fn candidates(&self) -> impl Iterator<Item = &'static str> + use<> {
        let (this, mut marks) = (*self, 0);
        // A search answers for 128 variants, which spares a set as large as the enum.
        self.glossary.variants.split('\0').zip(0..).filter_map(move |(name, variant)| {
            if variant % u128::BITS == 0 {
                marks = this.reachable_variants(variant);
            }
            (marks >> (variant % u128::BITS) & 1 != 0).then_some(name)
        })
    }

    /// The characters, or bytes, with which the token could have gone on, in ascending order.
    ///
    /// Inside a string that is most of Unicode. Assertions and lookahead are taken to hold.
    #[inline]
    pub fn expected(&self) -> impl Iterator<Item = Symbol> + use<> {
        let (this, utf8) = (*self, self.tables.utf8);
        let symbols =
            ('\0'..=if utf8 { char::MAX } else { '\u{FF}' }).map(move |c| Symbol::new(c, utf8));
        symbols.filter(move |&symbol| this.expects(symbol))
    }

    #[inline]
    pub(super) fn expects(&self, symbol: Symbol) -> bool {
        let mut alive = self.closer().is_some();
        self.successors(self.state(), symbol, &mut |_| alive = true);
        alive
    }

    /// Visits the live states that `symbol` can lead to from `state`, however its tests turn out.
    #[inline]
    pub(super) fn successors(&self, state: usize, symbol: Symbol, visit: &mut dyn FnMut(usize)) {
        match self.tables.kind(state) {
            StateKind::Test { yes, no, .. } => {
                self.successors(yes, symbol, visit);
                self.successors(no, symbol, visit);
            }
            StateKind::Read { is_final: true, .. } => {}
            StateKind::Read { row, .. } => {
                let class = self.tables.symbol(symbol.encode(&mut [0; 4]), 0);
                let next = class.map(|(class, _)| self.tables.next(row, class));
                next.filter(|&next| next != DEAD).into_iter().for_each(visit);
            }
        }
    }

    /// An action that `state` accepts with, if its tests turn out well.
    #[inline]
    pub(super) fn action(&self, state: usize) -> Option<u32> {
        match self.tables.kind(state) {
            StateKind::Test { yes, no, .. } => self.action(yes).or_else(|| self.action(no)),
            StateKind::Read { action, .. } => action,
        }
    }

    /// A bit for each variant from `first` on that a reachable state accepts.
    #[inline]
    fn reachable_variants(&self, first: u32) -> u128 {
        let mark = |action: Option<u32>| {
            let variant = self.glossary.action(action?).variant?;
            1_u128.checked_shl(variant.checked_sub(first)?)
        };
        let mut marks = mark(self.closer().map(|closer| closer.action)).unwrap_or(0);
        (self.glossary.with_state_sets)(&mut |seen, done| {
            insert(seen, self.state());
            while let Some(state) = first_difference(seen, done) {
                insert(done, state);
                match self.tables.kind(state) {
                    StateKind::Test { yes, no, .. } => {
                        [yes, no].into_iter().for_each(|next| insert(seen, next))
                    }
                    StateKind::Read { action, .. } => {
                        marks |= mark(action).unwrap_or(0);
                        for symbol in Symbol::samples(self.glossary, self.tables.utf8) {
                            self.successors(state, symbol, &mut |next| insert(seen, next));
                        }
                    }
                }
            }
        });
        marks
    }
}

#[inline]
fn insert(set: &mut [u64], state: usize) {
    if let Some(word) = set.get_mut(state / 64) {
        *word |= 1 << (state % 64);
    }
}

/// The lowest member of `set` that is not in `other`.
#[inline]
fn first_difference(set: &[u64], other: &[u64]) -> Option<usize> {
    let rests = iter::zip(set, other).map(|(word, other)| word & !other);
    let (index, rest) = rests.enumerate().find(|&(_, rest)| rest != 0)?;
    Some(index * 64 + rest.trailing_zeros() as usize)
}

impl PartialEq for Unfinished {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.tables, other.tables)
            && (self.state(), self.found(), self.closer())
                == (other.state(), other.found(), other.closer())
    }
}

impl Eq for Unfinished {}

impl fmt::Debug for Unfinished {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("Unfinished { candidates: ")?;
        out.debug_list().entries(self.candidates()).finish()?;
        write!(out, ", found: {:?}, .. }}", self.found())
    }
}
