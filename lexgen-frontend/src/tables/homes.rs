//! Finds the strings and comments in an automaton, so that `recover` can go on inside them.
//!
//! In `"([^"\\]|\\n)*"`, the state after the quote loops on letters without accepting, only
//! punctuation leads to it, and only punctuation ends the token. That makes it a *body*. It is the
//! *home* of itself and of the state after the backslash. `[0-9]+\.[0-9]+` has no body.

use std::collections::BTreeSet;

use lexgen_automata::{Dfa, State, StateId};

/// For each state, the one in which to go on after a bad symbol, or else the dead state.
pub(super) fn homes(dfa: &Dfa) -> Vec<StateId> {
    let finder = Finder::new(dfa);
    let mut homes = vec![StateId::DEAD; dfa.state_count() + 1];
    let bodies = finder.bodies();
    let mut order = vec![0; homes.len()];
    finder.order.iter().enumerate().for_each(|(place, state)| order[state.index()] = place);
    // A loop inside an escape belongs to the string around it, but a wider loop is its own home.
    let mut widths = vec![0; homes.len()];
    for &(body, width) in &bodies {
        let mut pending = vec![body];
        while let Some(state) = pending.pop() {
            let is_outer = widths[state.index()] > 0 && order[state.index()] < order[body.index()];
            if widths[state.index()] < width && !is_outer && dfa.accept(state).is_none() {
                (homes[state.index()], widths[state.index()]) = (body, width);
                pending.extend(&finder.successors[state.index()]);
            }
        }
    }
    for state in dfa.states().filter(|&state| dfa.accept(state).is_none()) {
        // One that waits for nothing but a line feed is at the end of its line already.
        if finder.reads_only(state, b'\n') {
            homes[state.index()] = StateId::DEAD;
        } else if homes[state.index()] == StateId::DEAD {
            homes[state.index()] = finder.entered_body(state, &homes).unwrap_or(StateId::DEAD);
        }
    }
    for quote in *b"'\"`" {
        finder.add_quoted(quote, &mut homes);
    }
    homes
}

struct Finder<'d> {
    dfa: &'d Dfa,
    successors: Vec<Vec<StateId>>,
    /// The states, those nearest to a start first.
    order: Vec<StateId>,
    /// Whether a word alone leads to each state, so that no delimiter has opened it.
    bare: Vec<bool>,
}

fn word_bytes() -> impl Iterator<Item = u8> + Clone {
    (b'0'..=b'z').filter(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// The states that `next` leads to from `first`, in breadth-first order.
pub(super) fn reach(
    dfa: &Dfa,
    first: &[StateId],
    next: impl Fn(StateId) -> Vec<StateId>,
) -> Vec<StateId> {
    let mut seen = vec![false; dfa.state_count() + 1];
    let mut is_new = |state: &StateId| {
        *state != StateId::DEAD && !std::mem::replace(&mut seen[state.index()], true)
    };
    let (mut found, mut index) = (Vec::from_iter(first.iter().copied().filter(&mut is_new)), 0);
    while let Some(&state) = found.get(index) {
        found.extend(next(state).into_iter().filter(&mut is_new));
        index += 1;
    }
    found
}

impl<'d> Finder<'d> {
    fn new(dfa: &'d Dfa) -> Self {
        let all = std::iter::once(StateId::DEAD).chain(dfa.states());
        let successors: Vec<_> = all.map(|state| dfa.successors(state)).collect();
        let order = reach(dfa, dfa.starts(), |state| successors[state.index()].clone());
        let mut finder = Self { dfa, bare: vec![false; successors.len()], successors, order };
        for state in reach(dfa, dfa.starts(), |state| finder.by_words(state)) {
            finder.bare[state.index()] = true;
        }
        finder
    }

    fn next(&self, state: StateId, byte: u8) -> StateId {
        self.dfa.next(state, self.dfa.alphabet().class_of(byte.into()))
    }

    /// Where a letter, a digit or a test takes `state`.
    fn by_words(&self, state: StateId) -> Vec<StateId> {
        match self.dfa.state(state) {
            State::Read(_) => word_bytes().map(|byte| self.next(state, byte)).collect(),
            _ => self.successors[state.index()].clone(),
        }
    }

    /// Whether `state` accepts, if its tests turn out well.
    fn may_accept(&self, state: StateId) -> bool {
        match *self.dfa.state(state) {
            State::Test { yes, no, .. } => self.may_accept(yes) || self.may_accept(no),
            _ => self.dfa.accept(state).is_some(),
        }
    }

    /// Each body, the outermost first, with the number of ASCII characters that it loops on.
    fn bodies(&self) -> Vec<(StateId, usize)> {
        let is_open = |state: &StateId| self.dfa.accept(*state).is_none();
        let mut predecessors = vec![Vec::new(); self.successors.len()];
        for state in self.dfa.states().filter(is_open) {
            self.successors[state.index()]
                .iter()
                .for_each(|next| predecessors[next.index()].push(state));
        }
        let ends_in_word =
            |&state: &StateId| word_bytes().any(|byte| self.may_accept(self.next(state, byte)));
        let last: Vec<_> = self.dfa.states().filter(is_open).filter(ends_in_word).collect();
        let mut lacks_closer = vec![false; predecessors.len()];
        for state in reach(self.dfa, &last, |state| predecessors[state.index()].clone()) {
            lacks_closer[state.index()] = true;
        }
        let body = |&state: &StateId| {
            let loops = |byte: &u8| self.next(state, *byte) == state;
            // What holds blanks is prose, even if a word such as `=end` closes it.
            let is_closed = !lacks_closer[state.index()] || loops(&b' ');
            (!self.bare[state.index()] && is_closed && word_bytes().any(|byte| loops(&byte)))
                .then(|| (state, (0..0x80).filter(loops).count()))
        };
        self.order.iter().filter(|state| is_open(state)).filter_map(body).collect()
    }

    /// The body whose first symbol `state` reads, as after the quote of `"[a-z]+"`.
    fn entered_body(&self, state: StateId, homes: &[StateId]) -> Option<StateId> {
        let is_entered = |body: &StateId| {
            let mut looping =
                word_bytes().filter(|&byte| self.next(*body, byte) == *body).peekable();
            homes[body.index()] == *body
                && looping.peek().is_some()
                && looping.all(|byte| self.next(state, byte) == *body)
        };
        let bodies =
            self.successors[state.index()].iter().filter(|body| homes[body.index()] == **body);
        bodies.copied().filter(|_| !self.bare[state.index()]).find(is_entered)
    }

    fn reads_only(&self, state: StateId, byte: u8) -> bool {
        let class = self.dfa.alphabet().class_of(byte.into());
        let mut live =
            self.dfa.alphabet().classes().filter(|&it| self.dfa.next(state, it) != StateId::DEAD);
        self.next(state, byte) != StateId::DEAD && live.all(|it| it == class)
    }

    /// A literal such as `'a'` or `b'\u{61}'` has no loop, unless in an escape. Its home is the state
    /// that waits for the second `quote`.
    fn add_quoted(&self, quote: u8, homes: &mut [StateId]) {
        let is_open = |state: &StateId| self.dfa.accept(*state).is_none();
        let prefixes = self.dfa.states().filter(|state| self.bare[state.index()]);
        let opened: BTreeSet<StateId> =
            prefixes.map(|state| self.next(state, quote)).filter(is_open).collect();
        for opened in opened {
            if homes[opened.index()] != StateId::DEAD {
                continue;
            }
            let holds_prose = |state: &StateId| {
                let home = homes[state.index()];
                home != StateId::DEAD && self.next(home, b' ') == home
            };
            let inside = reach(self.dfa, &[opened], |state| {
                let next = self.successors[state.index()].iter().copied();
                next.filter(|next| is_open(next) && !holds_prose(next)).collect()
            });
            let closing = inside.iter().filter(|&&state| self.may_accept(self.next(state, quote)));
            if let Some(&home) = closing.min_by_key(|&&state| !self.reads_only(state, quote)) {
                inside.iter().for_each(|state| homes[state.index()] = home);
            }
        }
    }
}
