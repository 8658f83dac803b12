//! Compares one word with a text at ascending offsets, in linear time and constant space.
//!
//! Take the word `AAAAAAAB` and a text of `A`s. Seven bytes agree at offset 0. The word can stand
//! at offset 1 only if 1 is a period of those seven, and then six are known to agree already.
//!
//! This is Crochemore's string matching on ordered alphabets. Only a period of less than a third
//! matters, since a longer step pays for comparing afresh, and the maximal suffix gives that one.

use core::cmp::Ordering;

use crate::dfa::steps;

/// The latest comparison.
#[derive(Clone, Copy)]
pub(super) struct Comparison {
    /// The offset at which the first `len` bytes of the word stand.
    at: usize,
    len: usize,
    /// The least period of the first `periodic` bytes, or else their number. It is 0 until needed.
    period: usize,
    periodic: usize,
}

impl Comparison {
    pub(super) const NONE: Self = Self { at: 0, len: 0, period: 0, periodic: 0 };

    /// How many bytes of `word` agree with `rest`, which is the text from offset `at` on. `None` if
    /// it is known without a look that one differs.
    #[inline(always)]
    pub(super) fn agreement(
        &mut self,
        word: &[u8],
        rest: &[u8],
        at: usize,
        caseless: bool,
    ) -> Option<usize> {
        let fold = |byte: u8| if caseless { byte.to_ascii_lowercase() } else { byte };
        // Only a comparison that gets past its first byte is sure to be in ascending order.
        if word.first().zip(rest.first()).is_none_or(|(&a, &b)| fold(a) != fold(b)) {
            return Some(0);
        }
        let shift = at.wrapping_sub(self.at);
        let known = if shift >= self.len / 3 {
            *self = Self::NONE;
            1
        } else if shift == 0 || shift.checked_rem(self.learn_period(word, caseless)) == Some(0) {
            self.len - shift
        } else {
            return None;
        };
        let pairs = word.get(known..)?.iter().zip(rest.get(known..)?);
        let more = pairs.take_while(|&(&a, &b)| fold(a) == fold(b)).count();
        steps::count(more);
        (self.at, self.len) = (at, known + more);
        Some(self.len)
    }

    /// The least period of the bytes that agreed, if it is less than a third of them. Otherwise a
    /// number that is not.
    #[inline(always)]
    fn learn_period(&mut self, word: &[u8], caseless: bool) -> usize {
        let agreed = word.get(..self.len).unwrap_or_default();
        self.period = period(agreed, self.period, self.periodic, caseless);
        self.periodic = self.len;
        self.period
    }
}

/// As [`Comparison::learn_period`], given the answer `known` for the first `checked` bytes.
#[cold]
#[inline]
fn period(word: &[u8], known: usize, checked: usize, caseless: bool) -> usize {
    let byte = |index: usize| {
        steps::count(1);
        word.get(index).map(|&byte| if caseless { byte.to_ascii_lowercase() } else { byte })
    };
    let holds = |period: usize, from: usize| {
        (from.max(period)..word.len()).all(|index| byte(index) == byte(index - period))
    };
    if known != 0 && (checked == word.len() || known <= checked / 2 && holds(known, checked)) {
        return known;
    }
    // The period of the greatest suffix, which starts at `suffix`.
    let (mut suffix, mut rival, mut agreed, mut period) = (0, 1, 0, 1);
    while rival + agreed < word.len() {
        match byte(rival + agreed).cmp(&byte(suffix + agreed)) {
            Ordering::Equal if agreed + 1 == period => (rival, agreed) = (rival + period, 0),
            Ordering::Equal => agreed += 1,
            Ordering::Less => {
                (rival, agreed) = (rival + agreed + 1, 0);
                period = rival - suffix;
            }
            Ordering::Greater => (suffix, rival, agreed, period) = (rival, rival + 1, 0, 1),
        }
    }
    if holds(period, 0) { period } else { word.len() }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::Comparison;

    #[test]
    fn every_word_is_found_just_where_it_stands() {
        let mut seed = 1_u32;
        let mut below = |bound: usize| {
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (seed >> 16) as usize % bound
        };
        for _ in 0..4000 {
            // Repeats of repeats, with a few flaws, have periods at every scale.
            let mut text: Vec<u8> = Vec::new();
            while text.len() < 150 {
                text.push(b"abA"[below(3)]);
                text = text.repeat(1 + below(5));
            }
            let (from, caseless, sparse) = (below(60), below(2) == 0, 1 + below(3));
            let mut word = text[from..from + 1 + below(80)].to_vec();
            word.extend(&b"ab"[below(3)..]);
            let mut comparison = Comparison::NONE;
            for at in (0..text.len()).filter(|_| below(sparse) == 0) {
                let stands = text.get(at..at + word.len()).is_some_and(|there| {
                    there == word || caseless && there.eq_ignore_ascii_case(&word)
                });
                let len = comparison.agreement(&word, &text[at..], at, caseless);
                assert_eq!(len == Some(word.len()), stands, "{word:?} at {at} of {text:?}");
            }
        }
    }
}
