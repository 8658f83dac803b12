//! Gives equal values equal numbers.

use alloc::vec::Vec;
use std::collections::HashMap;

/// The position of `value` in a short list, which gains it if it is new.
#[inline]
pub(super) fn number<T: PartialEq>(list: &mut Vec<T>, value: T) -> usize {
    list.iter().position(|known| *known == value).unwrap_or_else(|| {
        list.push(value);
        list.len() - 1
    })
}

/// Each of the values once.
#[inline]
pub(super) fn distinct<T: Copy + PartialEq>(values: &[T]) -> Vec<T> {
    let mut list = Vec::new();
    values.iter().for_each(|&value| _ = number(&mut list, value));
    list
}

/// Positions in a long list of sequences.
#[derive(Default)]
pub(super) struct Numbering {
    pub(super) list: Vec<Vec<u32>>,
    numbers: HashMap<Vec<u32>, usize>,
}

impl Numbering {
    #[inline]
    pub(super) fn number(&mut self, value: &[u32]) -> usize {
        self.numbers.get(value).copied().unwrap_or_else(|| {
            self.numbers.insert(value.to_vec(), self.list.len());
            self.list.push(value.to_vec());
            self.list.len() - 1
        })
    }

    /// The number of `value`, unless it is new and there are `most` already.
    #[inline]
    pub(super) fn number_within(&mut self, value: &[u32], most: usize) -> Option<usize> {
        if self.list.len() < most {
            Some(self.number(value))
        } else {
            self.numbers.get(value).copied()
        }
    }
}
