//! Finds a keyword by a perfect hash and one wide compare, without a branch.
//!
//! A lexeme's key is its first 15 bytes, padded with zeros, and then its length, capped at 16.
//! So `if` is `i`, `f`, thirteen zeros and 2. Its hash picks the one slot in which that key could lie,
//! and the lexeme is a keyword if it does. The derive builds the table with the same key and hash.

use core::hint::black_box;

use super::window::{WIDTH, window};

/// The keywords of one mode.
pub struct Keywords {
    /// Odd numbers that hash the two halves of a key.
    pub multipliers: [u64; 2],
    /// The hash's top bits pick a bucket. This many of them.
    pub bucket_bits: u32,
    /// The bits below those pick a slot. This many of them.
    pub slot_bits: u32,
    /// For the low six bits of a first byte, a bit for each length of a keyword, modulo 16.
    pub lengths: &'static [[u8; 2]],
    /// For each bucket, two bytes to XOR into the slot.
    pub displacements: &'static [[u8; 2]],
    /// For each slot, 16 bytes of key.
    pub keys: &'static [[u8; 16]],
    /// For each slot, the bits of the key that must be equal. Empty if case always matters.
    pub significant: &'static [[u8; 16]],
    /// For each slot, two bytes of action.
    pub actions: &'static [[u8; 2]],
}

/// For each length, the bytes of the key that come from the lexeme.
const KEPT: &[u128; WIDTH + 1] = &{
    let (mut kept, mut len) = ([u128::MAX >> 8; WIDTH + 1], 0);
    while len < WIDTH {
        kept[len] = (1 << (8 * len)) - 1;
        len += 1;
    }
    kept
};

impl Keywords {
    /// Whether some keyword begins as the lexeme at `start..end` does, and is as long.
    /// This answers well before [`find`](Self::find), which matters where a branch waits for it.
    #[inline(always)]
    pub fn may_hold(&self, text: &[u8], start: usize, end: usize) -> bool {
        let first = if start < text.len() { text[start] } else { 0 };
        let lengths = u16::from_le_bytes(entry(self.lengths, usize::from(first & 63)));
        lengths >> (end.wrapping_sub(start) & 15) & 1 != 0
    }

    /// The action of the keyword at `start..end`, or `otherwise` if it is none.
    #[inline(always)]
    pub fn find(&self, text: &[u8], start: usize, end: usize, otherwise: u32) -> u32 {
        let len = end.wrapping_sub(start).min(WIDTH);
        let block = match window(text, start) {
            Some((block, _)) => u128::from_le_bytes(block),
            None => tail(text, start),
        };
        let key = block & KEPT[len] | (len as u128) << 120;
        let caseless = !self.significant.is_empty();
        let hashed = if caseless { key | u128::from_le_bytes([0x20; WIDTH]) } else { key };
        let [low, high] = self.multipliers;
        let hash = (hashed as u64)
            .wrapping_mul(low)
            .wrapping_add(((hashed >> 64) as u64).wrapping_mul(high));

        let top = (hash >> (64 - self.bucket_bits - self.slot_bits)) as usize;
        let displacement = u16::from_le_bytes(entry(self.displacements, top >> self.slot_bits));
        let slot = (top ^ usize::from(displacement)) & ((1 << self.slot_bits) - 1);

        let significant =
            if caseless { u128::from_le_bytes(entry(self.significant, slot)) } else { u128::MAX };
        let found = (key ^ u128::from_le_bytes(entry(self.keys, slot))) & significant == 0;
        let action = u32::from(u16::from_le_bytes(entry(self.actions, slot)));
        // If the compiler saw through this, it would turn the choice back into a branch.
        otherwise ^ black_box((action ^ otherwise) & u32::from(found).wrapping_neg())
    }
}

/// The at most 16 bytes from `at` to the end. They are gathered in registers, since a block stored
/// in pieces would stall the load that follows.
#[inline(never)]
fn tail(text: &[u8], at: usize) -> u128 {
    let tail = text.get(at..).unwrap_or_default();
    match text.last_chunk() {
        Some(&last) => {
            let excess = 8 * WIDTH.saturating_sub(tail.len()) as u32;
            u128::from_le_bytes(last).checked_shr(excess).unwrap_or(0)
        }
        None => tail.iter().rfold(0, |block, &byte| block << 8 | u128::from(byte)),
    }
}

#[inline(always)]
fn entry<const N: usize>(array: &[[u8; N]], index: usize) -> [u8; N] {
    if index < array.len() { array[index] } else { [0; N] }
}
