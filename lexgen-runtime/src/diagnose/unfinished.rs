//! A token that began and could not end: what the automaton could still do where it stopped.

use core::num::NonZero;
use core::{fmt, iter, ptr};

use super::missing_closer::MissingCloser;
use super::names::Names;
use super::scene::Scene;
use super::symbol::Symbol;
use crate::dfa::input::Input;
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::tables::{DEAD, StateKind};
use crate::position::location::Location;
use crate::rules::grammar::Grammar;
use crate::scanner::{Found, Scanner};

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
    pub(super) grammar: &'static Grammar,
    pub(super) names: &'static Names,
    stop: Stop,
}

/// Where a token has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    /// In the state after the last symbol, before any test of what follows.
    Stuck { state: usize, found: Option<Symbol>, line_and_column: Option<[NonZero<u32>; 2]> },
    /// Past its opener, and without this closer.
    Unclosed(MissingCloser),
}

impl Unfinished {
    /// Scans the error again, to the offset where it sticks. `None` if that is at once.
    #[inline]
    pub(super) fn stuck(scene: &Scene) -> Option<(Self, usize)> {
        let &Scene { grammar, names, ref input, first, .. } = scene;
        let (tables, start) = (grammar.tables, scene.span.start);
        let mut scan = Scan::new(Goal::Lexeme, tables.start(first), start);
        let (mut state, mut at) = (DEAD, start);
        while scan.step::<false>(tables, input) == Ok(true) {
            if scan.at > at {
                (state, at) = (scan.state, scan.at);
            }
        }
        let (lines, bookmark) = scene.lines;
        let (found, (_, location)) = (scene.symbol(at), lines.locate(bookmark, at));
        // A diagnostic must stay small, and has no room for larger numbers.
        let narrow = |number| NonZero::new(u32::try_from(number).ok()?);
        let line_and_column = narrow(location.line).zip(narrow(location.column)).map(Into::into);
        let stop = Stop::Stuck { state, found, line_and_column };
        (at > start).then_some((Self { grammar, names, stop }, at))
    }

    /// Scans the opener again, for which the input has no closer. It also gives the opener's end.
    #[inline]
    pub(super) fn unclosed(scene: &Scene) -> Option<(Self, usize)> {
        let &Scene { grammar, names, ref input, first, .. } = scene;
        let mut scanner = Scanner::new(first, scene.span.start);
        let found = (scene.run)(&mut scanner, grammar, input);
        let Ok(Found::NoCloser(action)) = found else { return None };
        let (opener, progress) = (input.get(scanner.opener()?).ok()?, scanner.progress.as_ref()?);
        let after_match = grammar.after_match(action)?;
        let pieces = after_match.sample_closer(opener, progress);
        let is_example = after_match.until.as_ref()?.has_choices;
        let closer = MissingCloser::new(action, grammar.tables.utf8, is_example, pieces);
        Some((Self { grammar, names, stop: Stop::Unclosed(closer) }, scanner.opener()?.end))
    }

    /// What came next; `None` at the end of the input.
    #[inline]
    pub fn found(&self) -> Option<Symbol> {
        if let Stop::Stuck { found, .. } = self.stop { found } else { None }
    }

    /// The line and column of what was [`found`](Self::found), such as the `q` of a bad escape `\q`.
    #[inline]
    pub fn found_location(&self) -> Option<Location> {
        let Stop::Stuck { found: Some(_), line_and_column, .. } = self.stop else { return None };
        let [line, column] = line_and_column?.map(|number| number.get() as usize);
        Some(Location { line, column })
    }

    #[inline]
    pub(super) fn state(&self) -> usize {
        if let Stop::Stuck { state, .. } = self.stop { state } else { DEAD }
    }

    #[inline]
    pub(super) fn closer(&self) -> Option<MissingCloser> {
        if let Stop::Unclosed(closer) = self.stop { Some(closer) } else { None }
    }

    /// The names of the variants that the token could have become, in the order of the enum.
    /// One with `#[lexer(name = "..")]` goes by that. A skip has no name and is left out.
    #[inline]
    pub fn candidates(&self) -> impl Iterator<Item = &'static str> + use<> {
        let (this, mut marks) = (*self, 0);
        // A search answers for 128 variants, which spares a set as large as the enum.
        self.names.variants.split('\0').zip(0..).filter_map(move |(name, variant)| {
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
        let (this, utf8) = (*self, self.grammar.tables.utf8);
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
        match self.grammar.tables.kind(state) {
            StateKind::Test { yes, no, .. } => {
                self.successors(yes, symbol, visit);
                self.successors(no, symbol, visit);
            }
            StateKind::Read { is_final: true, .. } => {}
            StateKind::Read { row, .. } => {
                let class =
                    self.grammar.tables.symbol(&Input::new(symbol.encode(&mut [0; 4]), false), 0);
                let next = class.map(|(class, _)| self.grammar.tables.next(row, class));
                next.filter(|&next| next != DEAD).into_iter().for_each(visit);
            }
        }
    }

    /// An action that `state` accepts with, if its tests turn out well.
    #[inline]
    pub(super) fn action(&self, state: usize) -> Option<u32> {
        match self.grammar.tables.kind(state) {
            StateKind::Test { yes, no, .. } => self.action(yes).or_else(|| self.action(no)),
            StateKind::Read { action, .. } => action,
        }
    }

    /// A bit for each variant from `first` on that a reachable state accepts.
    #[inline]
    fn reachable_variants(&self, first: u32) -> u128 {
        let mark = |action: Option<u32>| {
            let variant = self.grammar.action(action?).variant?;
            1_u128.checked_shl(variant.checked_sub(first)?)
        };
        let mut marks = mark(self.closer().map(|closer| closer.action)).unwrap_or(0);
        (self.names.with_state_sets)(&mut |seen, done| {
            insert(seen, self.state());
            while let Some(state) = first_difference(seen, done) {
                insert(done, state);
                match self.grammar.tables.kind(state) {
                    StateKind::Test { yes, no, .. } => {
                        [yes, no].into_iter().for_each(|next| insert(seen, next))
                    }
                    StateKind::Read { action, .. } => {
                        marks |= mark(action).unwrap_or(0);
                        for symbol in Symbol::samples(self.names, self.grammar.tables.utf8) {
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
        ptr::eq(self.grammar.tables, other.grammar.tables)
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
