//! Interleaved timing, with a check that all entrants did the same work.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::digest::Digest;

/// One way to do a race's work.
struct Entrant<'a> {
    name: String,
    run: Box<dyn Fn() -> Result<(Digest, Duration)> + 'a>,
    /// Whether its digest must be that of the others.
    is_compared: bool,
    best: Duration,
}

/// Entrants that must all give the same digest.
pub struct Race<'a> {
    name: &'a str,
    entrants: Vec<Entrant<'a>>,
    /// The first digest, and who gave it.
    expected: Option<(Digest, String)>,
}

impl<'a> Race<'a> {
    /// A race with no entrants yet.
    pub fn new(name: &'a str) -> Self {
        Self { name, entrants: Vec::new(), expected: None }
    }

    /// Adds an entrant.
    pub fn enter(&mut self, name: impl ToString, run: impl Fn() -> Digest + 'a) {
        self.enter_timed(name, move || timed(&run));
    }

    /// Adds an entrant that says how long it took.
    pub fn enter_timed(&mut self, name: impl ToString, run: impl Fn() -> (Digest, Duration) + 'a) {
        self.try_enter(name, move || Ok(run()));
    }

    /// Adds an entrant that says how long it took, or fails.
    pub fn try_enter(
        &mut self,
        name: impl ToString,
        run: impl Fn() -> Result<(Digest, Duration)> + 'a,
    ) {
        self.add(name, true, run);
    }

    /// Adds an entrant with another job than the rest. It need only meet no error.
    pub fn enter_apart(&mut self, name: impl ToString, run: impl Fn() -> Digest + 'a) {
        self.add(name, false, move || Ok(timed(&run)));
    }

    fn add(
        &mut self,
        name: impl ToString,
        is_compared: bool,
        run: impl Fn() -> Result<(Digest, Duration)> + 'a,
    ) {
        let (name, run) = (name.to_string(), Box::new(run));
        self.entrants.push(Entrant { name, run, is_compared, best: Duration::MAX });
    }

    /// The best time of the named entrant, if there is one.
    pub fn best(&self, name: impl ToString) -> Option<Duration> {
        let name = name.to_string();
        self.entrants.iter().find(|it| it.name == name).map(|it| it.best)
    }

    /// Its best speed over so many bytes, in millions a second.
    pub fn speed(&self, name: impl ToString, bytes: usize) -> Option<f64> {
        Some(bytes as f64 / self.best(name)?.as_secs_f64() / 1e6)
    }

    /// The number of lexical errors that each entrant met.
    pub fn errors(&self) -> u64 {
        self.expected.as_ref().map_or(0, |(digest, _)| digest.errors)
    }

    /// Times each entrant once. They take turns at going first, since the first finds the text cold.
    fn round(&mut self, round: usize) -> Result<()> {
        let count = self.entrants.len();
        for turn in 0..count {
            let entrant = &mut self.entrants[(round + turn) % count];
            let (digest, time) = (entrant.run)()?;
            entrant.best = entrant.best.min(time);
            if !entrant.is_compared {
                ensure!(digest.errors == 0, "{} finds errors in {}", entrant.name, self.name);
                continue;
            }
            let (expected, first) =
                self.expected.get_or_insert_with(|| (digest, entrant.name.clone()));
            ensure!(
                digest == *expected,
                "the tokens of {} differ: {first} gives {expected:?}, but {} gives {digest:?}",
                self.name,
                entrant.name
            );
        }
        Ok(())
    }
}

/// Runs all races in each round, so that a busy moment cannot spoil every timing of one of them.
pub fn run(races: &mut [Race], rounds: u32) -> Result<()> {
    (0..rounds as usize)
        .try_for_each(|round| races.iter_mut().try_for_each(|race| race.round(round)))
}

/// What `run` gives, and how long it takes.
pub fn timed(run: impl FnOnce() -> Digest) -> (Digest, Duration) {
    let start = Instant::now();
    (run(), start.elapsed())
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use super::*;

    fn digest(tokens: &[[u64; 3]]) -> Digest {
        let mut digest = Digest::default();
        tokens.iter().for_each(|&[kind, start, end]| digest.add(kind, start, end));
        digest
    }

    #[test]
    fn a_wrong_kind_span_order_or_count_stops_the_race() {
        let right = [[1, 0, 2], [2, 3, 5]];
        let wrong: [&[_]; 5] = [
            &[[1, 0, 2], [3, 3, 5]],
            &[[1, 0, 2], [2, 2, 5]],
            &[[1, 0, 3], [2, 3, 5]],
            &[[2, 3, 5], [1, 0, 2]],
            &[[1, 0, 2]],
        ];
        for tokens in wrong {
            let mut race = Race::new("sample");
            race.enter("right", || digest(&right));
            race.enter("wrong", || digest(tokens));
            let message = run(&mut [race], 1).unwrap_err().to_string();
            assert!(message.starts_with("the tokens of sample differ"), "{message}");
        }
    }

    #[test]
    fn an_entrant_apart_may_differ_but_not_err() {
        let outcome = |errors| {
            let mut race = Race::new("sample");
            race.enter_apart("apart", move || Digest { sum: 7, errors });
            race.enter("ours", || digest(&[[1, 0, 2]]));
            run(&mut [race], 2).map_err(|error| error.to_string())
        };
        assert_eq!(outcome(0), Ok(()));
        assert_eq!(outcome(1), Err("apart finds errors in sample".into()));
    }

    #[test]
    fn entrants_take_turns_at_going_first() {
        let order = &RefCell::new(String::new());
        let mut race = Race::new("sample");
        for name in ['a', 'b', 'c'] {
            race.enter(name, move || {
                order.borrow_mut().push(name);
                Digest::default()
            });
        }
        run(&mut [race], 3).unwrap();
        assert_eq!(*order.borrow(), "abcbcacab");
    }
}
