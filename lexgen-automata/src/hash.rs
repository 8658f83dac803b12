//! Hash tables that are quick to compile, and quick when not optimised.
//!
//! Each use of the standard one is thousands of lines for the compiler, and unoptimised it costs
//! more than the rest of the subset construction. Here one table of numbers serves every key type.

use std::borrow::Borrow;
use std::hash::{Hash, Hasher};

const MULTIPLIER: u64 = 0x9E37_79B9;

/// Numbers items in the order that they are first seen. The caller keeps the items.
#[derive(Clone, Debug, Default)]
pub(crate) struct Numbering {
    /// Probed linearly. Each is 0, or a hash in the high half and one more than a number in the low.
    slots: Box<[u64]>,
    count: usize,
}

impl Numbering {
    /// The number of the item with `hash` for which `is_it` holds, or else the slot for that item.
    fn find(&self, hash: u32, is_it: &dyn Fn(usize) -> bool) -> Result<usize, usize> {
        let (slots, mut index) = (&*self.slots, hash as usize);
        if self.count == 0 {
            return Err(index & (Self::FIRST_SIZE - 1));
        }
        loop {
            index &= slots.len() - 1;
            let (slot, number) = (slots[index], slots[index] as u32 as usize);
            if slot == 0 {
                return Err(index);
            } else if (slot >> 32) as u32 == hash && is_it(number - 1) {
                return Ok(number - 1);
            }
            index += 1;
        }
    }

    const FIRST_SIZE: usize = 16;

    /// The number of the item with `hash` for which `is_it` holds. A new item gets the next number.
    pub(crate) fn number(&mut self, hash: u32, is_it: &dyn Fn(usize) -> bool) -> usize {
        if 2 * self.count == self.slots.len() {
            self.grow();
        }
        match self.find(hash, is_it) {
            Ok(number) => number,
            Err(index) => {
                self.count += 1;
                self.slots[index] = (hash as u64) << 32 | self.count as u64;
                self.count - 1
            }
        }
    }

    fn grow(&mut self) {
        let size = Self::FIRST_SIZE.max(2 * self.slots.len());
        let mut grown = vec![0; size].into_boxed_slice();
        let mut rest = &*self.slots;
        while let [slot, later @ ..] = rest {
            let mut index = (*slot >> 32) as usize & (size - 1);
            while *slot != 0 && grown[index] != 0 {
                index = (index + 1) & (size - 1);
            }
            (grown[index], rest) = (grown[index] | *slot, later);
        }
        self.slots = grown;
    }
}

/// `hash` with one more word in it. It has no call in it, and no step that can overflow.
#[inline(always)]
pub(crate) fn mix(hash: u32, word: u32) -> u32 {
    let product = (hash ^ word) as u64 * MULTIPLIER + 1;
    (product ^ product >> 32) as u32
}

pub(crate) fn hash_words(mut words: &[u32]) -> u32 {
    let mut hash = MULTIPLIER as u32;
    while let [word, rest @ ..] = words {
        (hash, words) = (mix(hash, *word), rest);
    }
    hash
}

/// Numbers lists of words, and keeps them end to end.
#[derive(Default)]
pub(crate) struct Lists {
    numbering: Numbering,
    words: Vec<u32>,
    ranges: Vec<(usize, usize)>,
}

impl Lists {
    /// The number of `list`, and whether it is new.
    pub(crate) fn number(&mut self, list: &[u32]) -> (usize, bool) {
        let (words, ranges) = (self.words.as_slice(), self.ranges.as_slice());
        let is_it = |number: usize| words[ranges[number].0..ranges[number].1] == *list;
        let number = self.numbering.number(hash_words(list), &is_it);
        let is_new = number == ranges.len();
        if is_new {
            self.ranges.push((words.len(), words.len() + list.len()));
            self.words.extend_from_slice(list);
        }
        (number, is_new)
    }

    /// The list that has `number`.
    pub(crate) fn get(&self, number: usize) -> &[u32] {
        let (start, end) = self.ranges[number];
        &self.words[start..end]
    }

    pub(crate) fn len(&self) -> usize {
        self.ranges.len()
    }
}

/// A map that only grows.
#[derive(Clone, Debug)]
pub struct QuickMap<K, V> {
    numbering: Numbering,
    entries: Vec<(K, V)>,
}

impl<K, V> Default for QuickMap<K, V> {
    fn default() -> Self {
        Self { numbering: Numbering::default(), entries: Vec::new() }
    }
}

impl<K: Hash + Eq, V> QuickMap<K, V> {
    pub(crate) fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        let is_it = |number: usize| self.entries[number].0.borrow() == key;
        let Ok(number) = self.numbering.find(hash_of(key), &is_it) else { return None };
        Some(&self.entries[number].1)
    }

    pub(crate) fn insert(&mut self, key: K, value: V) {
        match self.number(&key) {
            number if number < self.entries.len() => self.entries[number].1 = value,
            _ => self.entries.push((key, value)),
        }
    }

    /// The value for `key`, which `make` gives if there is none yet.
    pub fn get_or_insert(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        let number = self.number(&key);
        if number == self.entries.len() {
            self.entries.push((key, make()));
        }
        &mut self.entries[number].1
    }

    fn number(&mut self, key: &K) -> usize {
        let entries = self.entries.as_slice();
        self.numbering.number(hash_of(key), &|number| entries[number].0 == *key)
    }
}

fn hash_of<K: Hash + ?Sized>(key: &K) -> u32 {
    let mut hasher = QuickHasher(MULTIPLIER as u32);
    key.hash(&mut hasher);
    hasher.0
}

struct QuickHasher(u32);

impl Hasher for QuickHasher {
    fn write(&mut self, mut bytes: &[u8]) {
        while let [a, b, c, d, rest @ ..] = bytes {
            let word = *a as u32 | (*b as u32) << 8 | (*c as u32) << 16 | (*d as u32) << 24;
            (self.0, bytes) = (mix(self.0, word), rest);
        }
        while let [byte, rest @ ..] = bytes {
            (self.0, bytes) = (mix(self.0, *byte as u32), rest);
        }
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;
    use crate::random::Rng;

    #[test]
    fn the_tables_agree_with_the_standard_map() {
        let rng = &mut Rng::new(1);
        let (mut lists, mut map, mut known) =
            (Lists::default(), QuickMap::default(), HashMap::new());
        let (mut colliding, mut kept) = (Numbering::default(), Vec::new());
        for _ in 0..5_000 {
            let list: Vec<u32> = (0..rng.between(0, 5)).map(|_| rng.between(0, 5) as u32).collect();
            assert_eq!(map.get(&list), known.get(&list));
            let next = known.len();
            let number = *known.entry(list.clone()).or_insert(next);
            assert_eq!(lists.number(&list), (number, number == next));
            assert_eq!(*map.get_or_insert(list.clone(), || next), number);
            assert_eq!(colliding.number(!(list.len() as u32), &|it| kept[it] == list), number);
            kept.extend((number == next).then_some(list));
        }
    }
}
