//! Sorting that is quick to compile.
//!
//! Each use of the standard library's sorts or B-trees is thousands of lines for the compiler, and
//! every user's first build waits for this crate. So all sorts share one merge sort, which is also
//! the quicker when not optimised.

/// A stable sort of `items` by `key`.
pub(crate) fn sort_by_key<T: Copy>(items: &mut [T], key: &dyn Fn(T) -> u32) {
    let (mut order, mut index) = (vec![0; items.len()].into_boxed_slice(), 0);
    while index < items.len() {
        (order[index], index) = ((key(items[index]) as u64) << 32 | index as u64, index + 1);
    }
    merge_sort(&mut order, &mut vec![0; items.len() / 2]);
    let unsorted = items.to_vec();
    let unsorted = unsorted.as_slice();
    while index > 0 {
        index -= 1;
        items[index] = unsorted[order[index] as u32 as usize];
    }
}

/// `spare` has room for half of `words`.
fn merge_sort(words: &mut [u64], spare: &mut [u64]) {
    let middle = words.len() / 2;
    if words.len() > 2 {
        let (front, back) = words.split_at_mut(middle);
        merge_sort(front, spare);
        merge_sort(back, spare);
    }
    if middle == 0 || words[middle - 1] <= words[middle] {
        return;
    }
    let (mut left, mut right) = (0, middle);
    while left < middle {
        (spare[left], left) = (words[left], left + 1);
    }
    left = 0;
    while left < middle {
        let place = left + right - middle;
        if right < words.len() && words[right] < spare[left] {
            (words[place], right) = (words[right], right + 1);
        } else {
            (words[place], left) = (spare[left], left + 1);
        }
    }
}

/// Sorts numbers that are mostly in order already: by insertion, for as long as that pays.
pub(crate) fn sort_numbers(numbers: &mut [u32]) {
    let (mut sorted, mut moves) = (1, 0);
    while sorted < numbers.len() && moves < 4 * numbers.len() {
        let (number, mut index) = (numbers[sorted], sorted);
        while index > 0 && numbers[index - 1] > number {
            (numbers[index], index) = (numbers[index - 1], index - 1);
        }
        moves += sorted - index;
        (numbers[index], sorted) = (number, sorted + 1);
    }
    if sorted < numbers.len() {
        sort_by_key(numbers, &|number| number);
    }
}

/// Adds `item` to `sorted`, which is in the order of `key`, unless one with its key is there.
pub(crate) fn insert<T, K: Ord>(sorted: &mut Vec<T>, item: T, key: impl Fn(&T) -> K) {
    if let Err(index) = sorted.binary_search_by_key(&key(&item), &key) {
        sorted.insert(index, item);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Rng;

    #[test]
    fn the_sorts_agree_with_the_standard_one() {
        let rng = &mut Rng::new(1);
        for len in 0..200 {
            let mut pairs: Vec<_> = (0..len).map(|it| (!rng.below(40) as u32, it)).collect();
            let mut numbers: Vec<u32> = pairs.iter().map(|pair| pair.0).collect();
            let mut expected = pairs.clone();
            expected.sort_by_key(|pair| pair.0);
            sort_by_key(&mut pairs, &|pair| pair.0);
            sort_numbers(&mut numbers);
            assert_eq!(pairs, expected);
            assert!(numbers.iter().eq(expected.iter().map(|pair| &pair.0)));
        }
    }
}
