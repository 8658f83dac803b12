//! Text that can grow while it is borrowed, as a callback holds slices while it asks for more.

#![allow(unsafe_code)]

use core::cell::RefCell;
use core::marker::PhantomData;
use core::{mem, slice, str};
use std::io::{self, Read};
use std::vec::Vec;

use super::utf8;
use crate::lexer::source::Source;

/// What has been read and not yet dropped. Only `&mut self` moves, changes or frees its text.
pub(super) struct Buffer<S: ?Sized> {
    store: RefCell<Store>,
    source: PhantomData<fn(&S)>,
}

#[derive(Default)]
struct Store {
    /// The text, then bytes that are no whole character, then room that has been zeroed before.
    bytes: Vec<u8>,
    text_len: usize,
    filled: usize,
    /// Allocations that were outgrown while their text may have been borrowed.
    retired: Vec<Vec<u8>>,
}

impl<S: Source + ?Sized> Buffer<S> {
    pub(super) fn new() -> Self {
        Self { store: RefCell::default(), source: PhantomData }
    }

    /// All that has been read, up to the first byte that is not part of a whole character.
    pub(super) fn text(&self) -> &S {
        let store = self.store.borrow();
        // SAFETY: these bytes are initialised, and stay as and where they are until `&mut self`. If
        // `S` is `str`, `read` has checked them, and `drop_front` cuts at a boundary.
        unsafe {
            let bytes = slice::from_raw_parts(store.bytes.as_ptr(), store.text_len);
            S::choose(bytes, || str::from_utf8_unchecked(bytes))
        }
    }

    /// Whether bytes follow the text that cannot become a character. None can if input has `ended`.
    pub(super) fn is_invalid(&self, ended: bool) -> bool {
        let store = self.store.borrow();
        str::from_utf8(&store.bytes[store.text_len..store.filled])
            .is_err_and(|error| ended || error.error_len().is_some())
    }

    /// Reads once, up to `size` bytes, and tells how many came.
    pub(super) fn read(&self, reader: &mut dyn Read, size: usize) -> io::Result<usize> {
        let store = &mut *self.store.borrow_mut();
        let (needed, leftover) = (store.filled + size, store.filled - store.text_len);
        if needed > store.bytes.capacity() {
            // Room that is never written costs nothing, while each retired copy does.
            let mut larger = Vec::with_capacity(needed.saturating_mul(4));
            larger.extend_from_slice(&store.bytes[..store.filled]);
            store.retired.push(mem::replace(&mut store.bytes, larger));
        }
        // Within its capacity a vector does not move.
        store.bytes.resize(needed.max(store.bytes.len()), 0);
        let tail = &mut store.tail()[..leftover + size];
        let count = reader.read(&mut tail[leftover..])?;
        let unchecked = &tail[..leftover + count];
        let whole = if S::UTF8 { utf8::valid_len(unchecked) } else { unchecked.len() };
        (store.text_len, store.filled) = (store.text_len + whole, store.filled + count);
        Ok(count)
    }

    /// Makes room for a read of `size` bytes, without keeping a copy as `read` would have to.
    pub(super) fn reserve(&mut self, size: usize) {
        let store = self.store.get_mut();
        store.retired.clear();
        store.bytes.reserve((store.filled + size).saturating_sub(store.bytes.len()));
    }

    /// Drops the first `len` bytes of the text.
    pub(super) fn drop_front(&mut self, len: usize) {
        assert!(self.text().is_boundary(len));
        let store = self.store.get_mut();
        store.retired.clear();
        store.bytes.copy_within(len..store.filled, 0);
        (store.text_len, store.filled) = (store.text_len - len, store.filled - len);
    }
}

impl Store {
    /// The bytes after the text. Indexing would borrow the text too.
    fn tail(&mut self) -> &mut [u8] {
        let len = self.bytes.len() - self.text_len;
        // SAFETY: the range is within the vector's length, and no slice of the text overlaps it.
        unsafe { slice::from_raw_parts_mut(self.bytes.as_mut_ptr().add(self.text_len), len) }
    }
}
