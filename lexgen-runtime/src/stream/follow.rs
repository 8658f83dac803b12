//! Follows the rest of a lexeme whose rule has won, as its text arrives.

use core::cell::Cell;
use std::boxed::Box;

use crate::lexer::place::{Place, Span};
use crate::scan::driver::{NO_MATCH, STOP};
use crate::scan::input::Input;
use crate::scan::sequel::{AnyReading, Sequels};
use crate::scan::tables::Tables;
use crate::scan::until::Ending;

/// The latest reading of a sequel, which goes on for as long as the same one is asked for.
#[derive(Default)]
pub(super) struct Follower(Cell<Option<Box<(Subject, AnyReading)>>>);

/// The action, the opener, and the origin that its offsets count from. The window moves at most
/// once under one lexeme, so starting afresh then keeps time linear.
type Subject = (u32, Span, usize);

impl Follower {
    /// The action and the end of the whole lexeme at `place`, given those of the automaton.
    #[inline]
    pub(super) fn follow(
        &self,
        (action, end): (u32, usize),
        place: &Place,
        input: &Input,
        tables: &Tables,
        sequels: Option<&Sequels>,
    ) -> (u32, usize) {
        let Some((read, sequel)) = sequels.and_then(|it| Some((it.read, it.of(action)?))) else {
            return (action, end);
        };
        let subject = (action, place.start..end, place.origin);
        let latest = self.0.take().filter(|latest| latest.0 == subject);
        let mut latest = latest.unwrap_or_else(|| Box::new((subject, AnyReading::NEW)));
        let ending = read(sequel, tables, input, place.start..end, &mut latest.1);
        self.0.set(Some(latest));
        match ending {
            Ending::Closed(closer) => (action, closer.end),
            Ending::Unclosed => (NO_MATCH, input.text.len()),
            Ending::Undecided => (STOP, place.start),
        }
    }
}
