//! Finds the strings and comments in an automaton, so that `recover` can go on inside them.
//!
//! In `"([^"\\]|\\n)*"`, the state after the quote loops on letters without accepting, only
//! punctuation leads to it, and only punctuation ends the token. That makes it the string's body.
//! After a bad symbol, it and the state after the backslash go on in that body. `[0-9]+\.[0-9]+` has no body.

use lexgen_automata::{Dfa, State, StateId};

use crate::tables::guard::{reach, successors};

/// For each state, the one in which to go on after a bad symbol, or else the dead state.
pub(super) fn bodies(dfa: &Dfa) -> Vec<StateId> {
    let finder = Finder::new(dfa);
    let mut bodies = vec![StateId::DEAD; dfa.state_count() + 1];
    let loops = finder.loops();
    let mut order = vec![0; bodies.len()];
    finder.order.iter().enumerate().for_each(|(place, state)| order[state.index()] = place);
    // A loop inside an escape belongs to the string around it, but a wider loop is a body of its own.
    let mut widths = vec![0; bodies.len()];
    for &(body, width) in &loops {
        let mut pending = vec![body];
        while let Some(state) = pending.pop() {
            let is_outer = widths[state.index()] > 0 && order[state.index()] < order[body.index()];
            if widths[state.index()] < width && !is_outer && dfa.accept(state).is_none() {
                (bodies[state.index()], widths[state.index()]) = (body, width);
                pending.extend(&finder.successors[state.index()]);
            }
        }
    }
    for state in dfa.states().filter(|&state| dfa.accept(state).is_none()) {
        // One that waits for nothing but a line feed is at the end of its line already.
        if finder.reads_only(state, b'\n') {
            bodies[state.index()] = StateId::DEAD;
        } else if bodies[state.index()] == StateId::DEAD {
            bodies[state.index()] = finder.entered_body(state, &bodies).unwrap_or(StateId::DEAD);
        }
    }
    for quote in *b"'\"`" {
        finder.add_quoted(quote, &mut bodies);
    }
    bodies
}

struct Finder<'d> {
    dfa: &'d Dfa,
    successors: Vec<Vec<StateId>>,
    /// The states, those nearest to a start first.
    order: Vec<StateId>,
    /// Whether a word alone leads to each state, so that no delimiter has opened it.
    bare: Vec<bool>,
}

const WORD_BYTES: &[u8] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";

impl<'d> Finder<'d> {
    fn new(dfa: &'d Dfa) -> Self {
        let successors = successors(dfa);
        let order = reach(dfa, dfa.starts(), &|state| successors[state.index()].clone());
        let mut finder = Self { dfa, bare: vec![false; successors.len()], successors, order };
        for state in reach(dfa, dfa.starts(), &|state| finder.by_words(state)) {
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
            State::Read(_) => WORD_BYTES.iter().map(|&byte| self.next(state, byte)).collect(),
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
    fn loops(&self) -> Vec<(StateId, usize)> {
        let (mut predecessors, mut last) = (vec![Vec::new(); self.successors.len()], Vec::new());
        for state in self.dfa.states().filter(|&state| self.is_open(state)) {
            for next in &self.successors[state.index()] {
                predecessors[next.index()].push(state);
            }
            if WORD_BYTES.iter().any(|&byte| self.may_accept(self.next(state, byte))) {
                last.push(state);
            }
        }
        let mut lacks_closer = vec![false; predecessors.len()];
        for state in reach(self.dfa, &last, &|state| predecessors[state.index()].clone()) {
            lacks_closer[state.index()] = true;
        }
        let mut bodies = Vec::new();
        for &state in &self.order {
            let loops = |byte: &u8| self.next(state, *byte) == state;
            // What holds blanks is prose, even if a word such as `=end` closes it.
            let is_closed = !lacks_closer[state.index()] || loops(&b' ');
            let is_inside = self.is_open(state) && !self.bare[state.index()];
            if is_inside && is_closed && WORD_BYTES.iter().any(loops) {
                bodies.push((state, (0..0x80).filter(loops).count()));
            }
        }
        bodies
    }

    /// The body whose first symbol `state` reads, as after the quote of `"[a-z]+"`.
    fn entered_body(&self, state: StateId, bodies: &[StateId]) -> Option<StateId> {
        let is_entered = |&&body: &&StateId| {
            let loops = |byte: &u8| self.next(body, *byte) == body;
            bodies[body.index()] == body
                && !self.bare[state.index()]
                && WORD_BYTES.iter().any(loops)
                && WORD_BYTES.iter().all(|byte| !loops(byte) || self.next(state, *byte) == body)
        };
        self.successors[state.index()].iter().find(is_entered).copied()
    }

    fn is_open(&self, state: StateId) -> bool {
        self.dfa.accept(state).is_none()
    }

    fn reads_only(&self, state: StateId, byte: u8) -> bool {
        let class = self.dfa.alphabet().class_of(byte.into());
        let mut live =
            self.dfa.alphabet().classes().filter(|&it| self.dfa.next(state, it) != StateId::DEAD);
        self.next(state, byte) != StateId::DEAD && live.all(|it| it == class)
    }

    /// A literal such as `'a'` or `b'\u{61}'` has no loop, unless in an escape. Its body is the state
    /// that waits for the second `quote`.
    fn add_quoted(&self, quote: u8, bodies: &mut [StateId]) {
        let mut is_opened = vec![false; bodies.len()];
        for prefix in self.dfa.states() {
            is_opened[self.next(prefix, quote).index()] |= self.bare[prefix.index()];
        }
        for opened in self.dfa.states() {
            if !is_opened[opened.index()]
                || !self.is_open(opened)
                || bodies[opened.index()] != StateId::DEAD
            {
                continue;
            }
            let holds_prose = |state: &StateId| {
                let body = bodies[state.index()];
                body != StateId::DEAD && self.next(body, b' ') == body
            };
            let inside = reach(self.dfa, &[opened], &|state| {
                let mut next = self.successors[state.index()].clone();
                next.retain(|next| self.is_open(*next) && !holds_prose(next));
                next
            });
            let closes = |state: &&StateId| self.may_accept(self.next(**state, quote));
            let only_closes = |state: &&StateId| closes(state) && self.reads_only(**state, quote);
            if let Some(&body) = inside.iter().find(only_closes).or(inside.iter().find(closes)) {
                for state in inside {
                    bodies[state.index()] = body;
                }
            }
        }
    }
}
