//! Whether lanes would beat the ordinary lexer, judged by the tokens so far.
//!
//! Lanes pay for every byte and little else. The fast path passes long tokens almost for nothing, and
//! pays for each token that the processor did not expect. So a sample of tokens is put to a small
//! predictor, which learns what follows each three. Regular data soon holds no surprise, and code does.

use crate::buffer::record::Record;

/// How many tokens a sample has, and how many bytes pass before the next.
const SAMPLE: usize = 256;
const PERIOD: usize = 32 << 10;

/// Rough costs, in cycles.
const LANES_BYTE: f32 = 2.2;
const LANES_TOKEN: f32 = 6.0;
/// A token that the lanes leave to the ordinary lexer costs this much more.
const HELPED: f32 = 40.0;
const FAST_BYTE: f32 = 0.4;
const FAST_TOKEN: f32 = 10.0;
const SURPRISE: f32 = 160.0;
/// A processor remembers more than this predictor, and foresees about this share of all tokens besides.
const FORESEEN: f32 = 0.33;
/// For a lexer without a fast path.
const DRIVER_BYTE: f32 = 10.0;

pub(in crate::buffer) struct Choice {
    has_fast_path: bool,
    /// What followed each context last time.
    expected: [u8; 1024],
    /// The bytes, tokens and surprises of the sample so far.
    sample: [usize; 3],
    /// Those of all samples, the older the less.
    lately: [f32; 3],
    /// The offset from which the next sample is taken.
    due: usize,
    /// Lately, how many tokens came while lanes ran, and how many of those the ordinary lexer read.
    tokens: usize,
    helped: usize,
    pub(in crate::buffer) prefers_lanes: bool,
}

impl Choice {
    #[inline]
    pub(in crate::buffer) fn new(has_fast_path: bool) -> Self {
        let expected = [0; 1024];
        Self {
            has_fast_path,
            expected,
            sample: [0; 3],
            lately: [0.0; 3],
            due: 0,
            tokens: 0,
            helped: 0,
            prefers_lanes: false,
        }
    }

    /// Notes that lanes and the ordinary lexer have written so many tokens.
    #[inline]
    pub(in crate::buffer) fn count(&mut self, by_lanes: usize, helped: usize) {
        (self.tokens, self.helped) = (self.tokens + by_lanes + helped, self.helped + helped);
    }

    /// Learns from the latest tokens, which end at `offset`.
    #[inline]
    pub(in crate::buffer) fn observe(&mut self, records: &[Record], offset: usize) {
        // A thread may have gone back in the text.
        if offset >= self.due || self.due - offset > PERIOD {
            // All is a surprise at first, so the first tokens only teach.
            if self.due == 0 {
                self.sample(&records[..(records.len() / 2).min(SAMPLE)], offset);
                (self.sample, self.due) = ([0; 3], 1);
            }
            self.sample(&records[records.len().saturating_sub(SAMPLE + 1)..], offset);
        }
    }

    #[inline]
    fn sample(&mut self, records: &[Record], offset: usize) {
        let ([mut bytes, mut tokens, mut surprises], mut context) = (self.sample, 0_u32);
        for (last, record) in records.iter().zip(records.iter().skip(1)) {
            let distance = record.end.wrapping_sub(last.end).min(u16::MAX.into());
            let symbol = (record.kind as u8) << 1 | u8::from(distance > record.len.into());
            let expected = &mut self.expected[(context.wrapping_mul(0x9E37_79B1) >> 22) as usize];
            surprises += usize::from(core::mem::replace(expected, symbol) != symbol);
            (bytes, tokens) = (bytes + distance as usize, tokens + 1);
            context = (context << 8 | u32::from(symbol)) & 0xFF_FFFF;
        }
        self.sample = [bytes, tokens, surprises];
        if tokens >= SAMPLE {
            self.decide();
            (self.sample, self.due) = ([0; 3], offset.saturating_add(PERIOD));
        }
    }

    #[inline]
    fn decide(&mut self) {
        // One sample may be of a table, or of one long comment, so the earlier ones count too.
        self.lately = core::array::from_fn(|at| self.lately[at] * 0.75 + self.sample[at] as f32);
        let [bytes, tokens, surprises] = self.lately;
        let surprises = (surprises - tokens * FORESEEN).max(0.0);
        let ordinary = match self.has_fast_path {
            true => bytes * FAST_BYTE + tokens * FAST_TOKEN + surprises * SURPRISE,
            false => bytes * DRIVER_BYTE + tokens * FAST_TOKEN + surprises * SURPRISE,
        };
        let helped = self.helped as f32 / self.tokens.max(1) as f32;
        let lanes =
            bytes * LANES_BYTE + tokens * LANES_TOKEN + helped * (ordinary + tokens * HELPED);
        self.prefers_lanes = lanes < ordinary;
        // What help was needed is forgotten slowly, so that lanes get another try.
        if self.prefers_lanes {
            (self.tokens, self.helped) = (self.tokens / 2, self.helped / 2);
        } else {
            self.helped -= self.helped / 16;
        }
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    /// A choice, and how far its text has come.
    struct Trial(Choice, usize);

    impl Trial {
        fn new(has_fast_path: bool) -> Self {
            Self(Choice::new(has_fast_path), 0)
        }

        /// The choice after `samples` more, of tokens of `len` bytes. Their kinds go round in a
        /// cycle, but for `random` in a hundred. While lanes run, `helped` in a hundred need help.
        fn see(&mut self, samples: usize, len: u16, random: u64, helped: usize) -> bool {
            for _ in 0..samples {
                let mut seed = self.1 as u64;
                let record = |index: u32| {
                    seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                    let is_random = (seed >> 20) % 100 < random;
                    let kind = if is_random { (seed >> 59) as u16 } else { index as u16 % 5 };
                    Record { end: (index + 1) * u32::from(len), len, kind }
                };
                let records: Vec<_> = (0..1000).map(record).collect();
                if self.0.prefers_lanes {
                    self.0.count(10 * (100 - helped), 10 * helped);
                }
                self.1 += PERIOD;
                self.0.observe(&records, self.1);
            }
            self.0.prefers_lanes
        }
    }

    #[test]
    fn lanes_beat_a_fast_path_only_on_short_tokens_that_surprise() {
        for (len, random, expected) in [
            (4, 100, true),
            (4, 30, true),
            (30, 100, true),
            (4, 0, false),
            (4, 5, false),
            (90, 100, false),
        ] {
            for samples in [1, 10] {
                let found = Trial::new(true).see(samples, len, random, 0);
                assert_eq!(found, expected, "{samples} of {len} bytes, {random}% random");
            }
        }
    }

    #[test]
    fn lanes_beat_the_driver_on_any_tokens() {
        for (len, random) in [(1, 0), (4, 100), (90, 0)] {
            assert!(Trial::new(false).see(3, len, random, 0), "{len} bytes, {random}% random");
        }
    }

    #[test]
    fn the_choice_follows_the_text_but_not_one_sample() {
        let mut trial = Trial::new(true);
        assert!(trial.see(10, 4, 100, 0));
        assert!(trial.see(1, 4, 0, 0));
        assert!(!trial.see(10, 4, 0, 0));
        assert!(trial.see(5, 4, 100, 0));
    }

    #[test]
    fn lanes_that_need_much_help_rest_and_get_another_try() {
        for has_fast_path in [false, true] {
            let mut trial = Trial::new(has_fast_path);
            assert!(trial.see(10, 4, 100, 20));
            let tries = (0..40).filter(|_| trial.see(1, 4, 100, 100)).count();
            assert!((2..12).contains(&tries), "{tries} tries");
            assert!(trial.see(20, 4, 100, 0));
        }
    }
}
