//! Longest matches in linear time, by Reps's memoisation.
//!
//! A scan that runs far and then falls back would make the next one run as far again. So the
//! scanner remembers from which states and offsets no match came, and a scan that gets there stops.

use std::collections::HashMap;

use lexgen_automata::{Dfa, Match, StateId};

use crate::stages::{past_tests, step};

/// Failures are remembered once in this many bytes, which saves memory and delays a stop little.
const STRIDE: usize = 64;

pub(super) struct Scanner<'a> {
    dfa: &'a Dfa,
    text: &'a [u8],
    /// For a state and offset from which no match comes, the offset at which the scan dies.
    failures: HashMap<(StateId, usize), usize>,
    #[cfg(test)]
    steps: usize,
}

/// What a scan from one offset found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Run {
    pub(super) found: Option<Match>,
    /// How far the text could still have been a token.
    pub(super) reach: usize,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(dfa: &'a Dfa, text: &'a [u8]) -> Self {
        Self {
            dfa,
            text,
            failures: HashMap::new(),
            #[cfg(test)]
            steps: 0,
        }
    }

    pub(super) fn run(&mut self, start: usize) -> Run {
        let (mut state, mut at, mut found) = (self.dfa.start(), start, None);
        let mut since_match = Vec::new();
        let unit = self.dfa.alphabet().unit();
        let reach = loop {
            state = past_tests(self.dfa, state, self.text, at);
            if let Some(rule) = self.dfa.accept(state) {
                found = Some(Match { rule, end: at });
                since_match.clear();
            }
            let Some((symbol, len)) = unit.first(&self.text[at..]) else { break at };
            state = step(self.dfa, state, symbol);
            if state == StateId::DEAD {
                break at;
            }
            at += len;
            #[cfg(test)]
            {
                self.steps += 1;
            }
            if at % STRIDE < len {
                match self.failures.get(&(state, at)) {
                    Some(&reach) => break reach,
                    None => since_match.push((state, at)),
                }
            }
        };
        self.failures.extend(since_match.into_iter().map(|place| (place, reach)));
        Run { found, reach }
    }
}

#[cfg(test)]
mod tests {
    use lexgen_automata::{Limits, Parser, Rule, Unit, compile};

    use super::*;
    use crate::rng::{Rng, seeds};

    fn dfa(pattern: &str) -> Dfa {
        let rules = [Rule::new(Parser::new(Unit::Char).parse(pattern.into()).unwrap())];
        compile(Unit::Char, &rules, Limits::default()).unwrap().minimal
    }

    #[test]
    fn scans_that_fall_back_take_linear_time() {
        for pattern in ["x(.*y)?", "x|(xxx)+y|(xx)+z", "x+y"] {
            let (dfa, text) = (dfa(pattern), "x".repeat(5_000));
            let mut scanner = Scanner::new(&dfa, text.as_bytes());
            assert!((0..text.len()).all(|start| scanner.run(start).reach == text.len()));
            assert!(scanner.steps < 2 * STRIDE * text.len(), "{pattern}: {}", scanner.steps);
        }
    }

    #[test]
    fn what_is_remembered_changes_no_result() {
        let dfa = dfa(r"x|(é|xx)+y|x[xé]*z\b|éx(...)*y$");
        for seed in seeds(20) {
            let rng = &mut Rng::new(seed);
            let mut piece = |_| {
                if rng.one_in(90) { rng.pick(&["y", "z", " "]) } else { rng.pick(&["xx", "é"]) }
            };
            let text: String = (0..250).map(&mut piece).collect();
            let mut scanner = Scanner::new(&dfa, text.as_bytes());
            for (start, _) in text.char_indices() {
                let run = scanner.run(start);
                assert_eq!(run, Scanner::new(&dfa, text.as_bytes()).run(start), "seed {seed}");
                assert_eq!(run.found, dfa.longest_match(dfa.start(), text.as_bytes(), start));
            }
        }
    }
}
