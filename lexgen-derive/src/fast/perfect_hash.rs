//! Builds the perfect hash that `lexgen-runtime/src/simd/keywords.rs` reads: hash and displace.

use std::collections::HashMap;

use lexgen_frontend::ActionId;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::word_list::Letter;
use crate::literals::bytes;

/// The bit that tells the cases of ASCII letters apart, in every byte of a key.
const CASE_BITS: u128 = u128::from_le_bytes([0x20; 16]);

/// A word's first 15 bytes and its length, with what to do on finding them.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Key {
    bits: u128,
    significant: u128,
    action: u16,
}

impl Key {
    /// `action` is `None` where the tables must decide. They also do for a word longer than its key.
    pub(super) fn new(word: &[Letter], action: Option<ActionId>) -> Self {
        let action =
            action.filter(|_| word.len() < 16).and_then(|action| u16::try_from(action.0).ok());
        let mut key = Self {
            bits: (word.len().min(16) as u128) << 120,
            significant: u128::MAX,
            action: action.unwrap_or(KeywordTable::ASK_TABLES),
        };
        for (index, letter) in word.iter().take(15).enumerate() {
            key.bits |= u128::from(letter.byte) << (8 * index);
            key.significant ^= u128::from(letter.caseless) << (8 * index + 5);
        }
        key
    }
}

pub(crate) struct KeywordTable {
    /// How many words it holds.
    pub(crate) len: usize,
    caseless: bool,
    multipliers: [u64; 2],
    displacements: Vec<usize>,
    slots: Vec<Option<Key>>,
}

impl KeywordTable {
    /// The action of a key that does not decide its token.
    pub(crate) const ASK_TABLES: u16 = u16::MAX;

    pub(super) fn new(words: &[Key]) -> Option<Self> {
        let len = words.len();
        let caseless = words.iter().any(|key| key.significant != u128::MAX);
        let ignored = if caseless { CASE_BITS } else { 0 };
        // Words that the hash cannot tell apart share a key, which leaves them to the tables.
        let (mut keys, mut indices) = (Vec::new(), HashMap::new());
        for &word in words {
            let index = *indices.entry(word.bits | ignored).or_insert(keys.len());
            match keys.get_mut(index) {
                None => keys.push(word),
                Some(key) if *key == word => {}
                Some(key) => (key.significant, key.action) = (!ignored, Self::ASK_TABLES),
            }
        }

        let mut seed = 0;
        let fewest = (keys.len() + keys.len() / 8).next_power_of_two().max(2);
        let sizes = [fewest, 2 * fewest, 4 * fewest].into_iter().filter(|&size| size <= 1 << 16);
        sizes.flat_map(|size| [size; 24]).find_map(|size| {
            let multipliers = [split_mix(&mut seed) | 1, split_mix(&mut seed) | 1];
            let table = Self {
                len,
                caseless,
                multipliers,
                displacements: vec![0; size],
                slots: vec![None; size],
            };
            table.fill(&keys, ignored)
        })
    }

    /// Places the fullest buckets first, each at the first displacement that finds its keys room.
    fn fill(mut self, keys: &[Key], ignored: u128) -> Option<Self> {
        let (bits, size) = (self.slots.len().ilog2(), self.slots.len());
        let mut buckets: Vec<Vec<(usize, Key)>> = vec![Vec::new(); size];
        for &key in keys {
            let (hashed, [low, high]) = (key.bits | ignored, self.multipliers);
            let hash = (hashed as u64)
                .wrapping_mul(low)
                .wrapping_add(((hashed >> 64) as u64).wrapping_mul(high));
            let top = (hash >> (64 - 2 * bits)) as usize;
            let (bucket, slot) = (&mut buckets[top >> bits], top % size);
            if bucket.iter().any(|&(taken, _)| taken == slot) {
                return None;
            }
            bucket.push((slot, key));
        }
        for len in (1..=buckets.iter().map(Vec::len).max()?).rev() {
            for (bucket, members) in buckets.iter().enumerate().filter(|it| it.1.len() == len) {
                let displacement = (0..size)
                    .find(|by| members.iter().all(|(slot, _)| self.slots[slot ^ by].is_none()))?;
                self.displacements[bucket] = displacement;
                members.iter().for_each(|&(slot, key)| self.slots[slot ^ displacement] = Some(key));
            }
        }
        Some(self)
    }

    /// The actions that a look-up can give.
    pub(crate) fn actions(&self) -> Vec<ActionId> {
        let decided = self.slots.iter().flatten().filter(|key| key.action != Self::ASK_TABLES);
        decided.map(|key| ActionId(key.action.into())).collect()
    }

    /// Whether a look-up can give [`Self::ASK_TABLES`].
    pub(crate) fn can_ask_tables(&self) -> bool {
        self.slots.iter().flatten().any(|key| key.action == Self::ASK_TABLES)
    }

    /// For the low six bits of a first byte, a bit for each length that a key's words may have.
    fn lengths(&self) -> [usize; 64] {
        let mut lengths = [0; 64];
        for key in self.slots.iter().flatten() {
            let (first, len) = (key.bits as usize & 63, (key.bits >> 120) as usize);
            for first in [first, first ^ (!key.significant as usize & 0x20)] {
                lengths[first] |= if len < 16 { 1 << len } else { 0xFFFF };
            }
        }
        lengths
    }

    /// The runtime's `Keywords`, as an expression.
    pub(crate) fn to_tokens(&self, private: &TokenStream) -> TokenStream {
        // No lexeme has a length of 0, so none finds an empty slot.
        let slots = || {
            self.slots
                .iter()
                .map(|slot| slot.unwrap_or(Key { bits: 0, significant: u128::MAX, action: 0 }))
        };
        let wide = |values: Vec<u128>| {
            Literal::byte_string(
                &values.into_iter().flat_map(u128::to_le_bytes).collect::<Vec<u8>>(),
            )
        };
        let keys = wide(slots().map(|key| key.bits).collect());
        let significant =
            wide(slots().filter(|_| self.caseless).map(|key| key.significant).collect());
        let actions = bytes(&slots().map(|key| key.action.into()).collect::<Vec<usize>>(), 2);
        let ([low, high], bits, displacements) =
            (self.multipliers, self.slots.len().ilog2(), bytes(&self.displacements, 2));
        let lengths = bytes(&self.lengths(), 2);
        quote! {
            #private::Keywords {
                lengths: #private::as_chunks(#lengths),
                multipliers: [#low, #high],
                bucket_bits: #bits,
                slot_bits: #bits,
                displacements: #private::as_chunks(#displacements),
                keys: #private::as_chunks(#keys),
                significant: #private::as_chunks(#significant),
                actions: #private::as_chunks(#actions),
            }
        }
    }
}

/// SplitMix64. A fixed sequence keeps the expansion the same from build to build.
fn split_mix(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let mixed = (*state ^ *state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    mixed ^ mixed >> 31
}
