//! A perfect hash of the words that were taken out of a machine.
//!
//! A lexeme's key is its first eight bytes and its length. Words that a key cannot tell from every
//! other lexeme are left to the ordinary lexer.

use alloc::vec;
use core::hint::black_box;

use super::mealy::UNKNOWN;
use super::words::Word;

/// The bit that tells the cases of ASCII letters apart, in every byte.
const CASE_BITS: u64 = u64::from_le_bytes([0x20; 8]);
/// How many factors are tried.
const TRIES: usize = 2_000;

/// It is copied into a loop's registers, and so its arrays are leaked, as every machine is.
#[derive(Clone, Copy)]
pub(in crate::buffer) struct Keywords {
    hash: Hash,
    /// For each hash, a position among the entries. No lexeme matches the first.
    slots: &'static [u16],
    entries: &'static [Entry],
}

#[derive(Clone, Copy)]
struct Hash {
    /// The bits that it ignores.
    ignored: u64,
    factor: u64,
    shift: u32,
}

impl Hash {
    #[inline(always)]
    fn of(self, head: u64, len: usize) -> usize {
        let key = (head | self.ignored).wrapping_shl(64 - 8 * len.min(8) as u32);
        (key.wrapping_add(len as u64).wrapping_mul(self.factor) >> self.shift) as usize
    }
}

#[derive(Clone, Copy, Default)]
struct Entry {
    head: u64,
    /// The bits of the head that must be equal.
    significant: u64,
    len: usize,
    code: u16,
}

impl Keywords {
    /// The table, if one is found. `codes` has that of each shape.
    #[inline]
    pub(super) fn new(words: &[Word], codes: &[u16]) -> Option<Self> {
        let is_caseless = words.iter().flat_map(|word| &word.letters).any(|letter| letter.1);
        let ignored = if is_caseless { CASE_BITS } else { 0 };
        let mut entries = vec![Entry::default()];
        for Word { letters, shape } in words {
            let len = letters.len();
            let mut entry = Entry {
                len,
                code: codes[if len > 8 { UNKNOWN } else { *shape }],
                ..Entry::default()
            };
            for (at, &(byte, is_caseless)) in letters.iter().take(8).enumerate() {
                entry.head |= u64::from(byte) << (8 * at);
                entry.significant |= if is_caseless { 0xDF } else { 0xFF } << (8 * at);
            }
            match entries
                .iter_mut()
                .find(|it| it.len == len && (it.head ^ entry.head) & !ignored == 0)
            {
                Some(twin) => {
                    (twin.significant, twin.code) = (twin.significant & !ignored, codes[UNKNOWN])
                }
                None => entries.push(entry),
            }
        }
        // With a quarter of the square of their number for slots, one factor in eight is perfect.
        let size = (entries.len().pow(2) / 4).clamp(64, 1 << 16).next_power_of_two();
        let (mut hash, mut slots) =
            (Hash { ignored, factor: 1, shift: 64 - size.ilog2() }, vec![0; size]);
        let is_perfect = (0..TRIES).any(|_| {
            hash.factor = hash.factor.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(2);
            slots.fill(0);
            let mut all = (1..).zip(&entries[1..]);
            all.all(|(index, it)| {
                core::mem::replace(&mut slots[hash.of(it.head, it.len)], index) == 0
            })
        });
        is_perfect.then(|| Self { hash, slots: slots.leak(), entries: entries.leak() })
    }

    /// The code of the lexeme of `len` bytes that begins with `head`, or `otherwise` if it is no keyword.
    #[inline(always)]
    pub(in crate::buffer) fn find(&self, head: [u8; 8], len: usize, otherwise: u16) -> u16 {
        let head = u64::from_le_bytes(head);
        let entry = &self.entries[usize::from(self.slots[self.hash.of(head, len)])];
        let difference = (head ^ entry.head) & entry.significant | (len ^ entry.len) as u64;
        // No branch could foresee this, and the compiler would make one if it saw through the mask.
        otherwise
            ^ (otherwise ^ entry.code) & black_box(u32::from(difference == 0).wrapping_neg()) as u16
    }
}
