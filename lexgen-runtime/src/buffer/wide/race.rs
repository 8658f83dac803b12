//! Lets the clock choose between wide lanes and the ordinary lexer, where neither is sure to win.
//!
//! A `Tracker` meets the same surprises as generated code does, so no count of tokens tells which
//! is faster. Each therefore runs a few laps of text. Then the faster runs on, and the other has a
//! lap now and then. The tokens are the same either way.

use std::time::Instant;

/// The least length of a lap, in bytes.
const LAP: usize = 32 << 10;
/// So many bytes count as much as a token.
const BYTES_PER_TOKEN: usize = 16;
/// For so many laps they take turns.
const FIRST_LAPS: usize = 6;
/// One lap in so many goes to the slower: if it is close behind, and if it is not.
const PERIODS: [usize; 2] = [16, 64];

#[derive(Clone, Copy)]
pub(super) struct Race {
    /// The time that a token has lately taken without lanes, and with them.
    paces: [f32; 2],
    laps: usize,
    has_lanes: bool,
    /// What the present lap has had so far.
    seconds: f32,
    bytes: usize,
    tokens: usize,
    /// Since when its time has not been counted, while a buffer is filled.
    since: Option<Instant>,
}

impl Race {
    pub(super) const NEW: Self = Self {
        paces: [0.0; 2],
        laps: 0,
        has_lanes: true,
        seconds: 0.0,
        bytes: 0,
        tokens: 0,
        since: None,
    };

    #[inline]
    pub(super) fn resume(&mut self) {
        self.since = Some(Instant::now());
    }

    #[inline]
    pub(super) fn pause(&mut self) {
        self.seconds += self.since.take().map_or(0.0, |since| since.elapsed().as_secs_f32());
    }

    /// Notes that so much has been lexed.
    #[inline]
    pub(super) fn note(&mut self, bytes: usize, tokens: usize) {
        (self.bytes, self.tokens) = (self.bytes.saturating_add(bytes), self.tokens + tokens);
    }

    /// Between two blocks: how many bytes the ordinary lexer is to read first.
    #[inline]
    pub(super) fn settle(&mut self) -> usize {
        if self.bytes >= LAP {
            self.pause();
            self.end_lap();
            self.resume();
        }
        if self.has_lanes { 0 } else { LAP - self.bytes }
    }

    #[inline]
    fn end_lap(&mut self) {
        let pace = self.seconds / (self.tokens + self.bytes / BYTES_PER_TOKEN) as f32;
        let known = &mut self.paces[usize::from(self.has_lanes)];
        // The thread may have lost its processor, so a slow lap is not wholly believed.
        *known = if *known == 0.0 {
            pace
        } else {
            pace.min(2.0 * *known).midpoint(known.min(2.0 * pace))
        };
        let ([without, with], laps) = (self.paces, self.laps.wrapping_add(1));
        let period = PERIODS[usize::from(with.max(without) > 1.5 * with.min(without))];
        let has_lanes = if laps < FIRST_LAPS {
            !self.has_lanes
        } else {
            (with <= without) != (laps % period == 0)
        };
        *self = Self { paces: self.paces, laps, has_lanes, ..Self::NEW };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many of 200 laps the lanes get, if a lap takes so long without them and with them. Every
    /// seventh takes a hundred times as long.
    fn share(race: &mut Race, seconds: [f32; 2]) -> usize {
        let lap = |&lap: &usize| {
            let has_lanes = race.has_lanes;
            race.note(LAP, 5_000);
            race.seconds = seconds[usize::from(has_lanes)] * if lap % 7 == 0 { 100.0 } else { 1.0 };
            race.end_lap();
            has_lanes
        };
        (0..200).filter(lap).count()
    }

    #[test]
    fn the_faster_gets_nearly_all_laps_despite_interruptions_and_changes() {
        let mut race = Race::NEW;
        assert!((180..200).contains(&share(&mut race, [4.0, 1.0])));
        assert!((1..20).contains(&share(&mut race, [4.0, 16.0])));
        share(&mut race, [4.0, 1.0]);
        assert!(share(&mut race, [4.0, 1.0]) > 190);
    }
}
