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
