//! Sorting that is quick to compile.
//!
//! Each use of the standard library's sorts or B-trees is thousands of lines for the compiler, and
//! every user's first build waits for this crate. So all sorts by a key share one.

/// A stable sort of `items` by `key`.
pub(crate) fn sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(T) -> u32) {
    let unsorted = items.to_vec();
    let mut order = Vec::with_capacity(items.len());
    for &item in &unsorted {
        order.push((key(item), order.len() as u32));
    }
    order.sort_unstable();
    for index in 0..items.len() {
        items[index] = unsorted[order[index].1 as usize];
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
        numbers.sort_unstable();
    }
}

/// Adds `item` to `sorted`, which is in the order of `key`, unless one with its key is there.
pub(crate) fn insert<T, K: Ord>(sorted: &mut Vec<T>, item: T, key: impl Fn(&T) -> K) {
    if let Err(index) = sorted.binary_search_by_key(&key(&item), &key) {
        sorted.insert(index, item);
    }
}
