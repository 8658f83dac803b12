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

/// Adds `item` to `sorted`, which is in the order of `key`, unless one with its key is there.
pub(crate) fn insert<T, K: Ord>(sorted: &mut Vec<T>, item: T, key: impl Fn(&T) -> K) {
    if let Err(index) = sorted.binary_search_by_key(&key(&item), &key) {
        sorted.insert(index, item);
    }
}
