//! Whether wide lanes have paid lately.
//!
//! They cost the same for every byte, and more wherever they need help. The ordinary lexer passes long
//! tokens almost for nothing. So where tokens are long, or most need help, the lanes rest for a while.

/// Rough costs, in cycles.
const BLOCK: isize = 1_500;
const TWO_BYTES: isize = 1;
const HELP: isize = 100;
/// What the ordinary lexer would have spent on a token, and without a fast path on a byte.
const TOKEN: isize = 20;
const DRIVER_BYTE: isize = 8;

/// Gains are remembered up to this, so that one long comment brings no rest.
const MOST_SAVED: isize = 40_000;
/// The first rest, in bytes, and the longest.
const RESTS: [usize; 2] = [16 << 10, 1 << 20];

#[derive(Clone, Copy)]
pub(super) struct Account {
    saved: isize,
    /// How many more bytes the ordinary lexer is to read.
    rest: usize,
    next_rest: usize,
}

impl Account {
    pub(super) const NEW: Self = Self { saved: MOST_SAVED / 2, rest: 0, next_rest: RESTS[0] };

    #[inline]
    pub(super) fn note_block(&mut self, len: usize) {
        self.saved = self.saved.saturating_sub(BLOCK + len as isize / 2 * TWO_BYTES);
    }

    /// Notes that lanes wrote so many tokens, and passed so many bytes that the driver would have read.
    #[inline]
    pub(super) fn note_tokens(&mut self, count: usize, driver_bytes: usize) {
        self.saved =
            self.saved.saturating_add(count as isize * TOKEN + driver_bytes as isize * DRIVER_BYTE);
    }

    #[inline]
    pub(super) fn note_help(&mut self) {
        self.saved = self.saved.saturating_sub(HELP);
    }

    /// Notes that the ordinary lexer has read so many bytes.
    #[inline]
    pub(super) fn note_rest(&mut self, len: usize) {
        self.rest = self.rest.saturating_sub(len);
    }

    /// Between two blocks: how many bytes the ordinary lexer is to read first.
    #[inline]
    pub(super) fn settle(&mut self) -> usize {
        if self.saved < 0 {
            *self = Self {
                saved: 0,
                rest: self.next_rest,
                next_rest: RESTS[1].min(2 * self.next_rest),
            };
        } else if self.saved >= MOST_SAVED {
            *self = Self { saved: MOST_SAVED, ..Self::NEW };
        }
        self.rest
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The percentage of 10 MB that lanes run on, in blocks of 32 KB with so many tokens and so much help.
    fn share(account: &mut Account, tokens: usize, helps: usize) -> usize {
        let (mut by_lanes, mut all) = (0, 0);
        while all < 10_000_000 {
            let rest = account.settle();
            account.note_rest(rest);
            account.note_block(32_000);
            account.note_tokens(tokens, 0);
            (0..helps).for_each(|_| account.note_help());
            (by_lanes, all) = (by_lanes + 32_000, all + rest + 32_000);
        }
        100 * by_lanes / all
    }

    #[test]
    fn lanes_rest_on_long_tokens_and_on_much_help_and_then_come_back() {
        let mut account = Account::NEW;
        for (tokens, helps) in [(300, 0), (4_000, 3_000)] {
            assert_eq!(share(&mut account, 6_000, 300), 100);
            assert!((1..8).contains(&share(&mut account, tokens, helps)));
            assert!(share(&mut account, 6_000, 300) > 85);
        }
    }
}
