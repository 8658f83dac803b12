//! No lexer reads outside its input: one that did would hit an unreadable page here, and crash.

use std::ptr;

use crate::subject::drain;
use crate::{check_all, compare};

/// One readable page between two that are not.
struct Fenced {
    mapping: *mut libc::c_void,
    page: usize,
}

impl Fenced {
    fn new() -> Self {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
        // SAFETY: this maps fresh memory, and changes the protection of a page inside it.
        unsafe {
            let page = usize::try_from(libc::sysconf(libc::_SC_PAGESIZE)).unwrap();
            let mapping = libc::mmap(ptr::null_mut(), 3 * page, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(mapping, libc::MAP_FAILED);
            assert_eq!(
                libc::mprotect(mapping.byte_add(page), page, libc::PROT_READ | libc::PROT_WRITE),
                0
            );
            Self { mapping, page }
        }
    }

    /// A copy of `text` that begins or ends with the readable page.
    fn place(&mut self, text: &[u8], at_end: bool) -> &[u8] {
        // SAFETY: the middle page is readable, writable, zeroed, and borrowed through `self` alone.
        let page = unsafe {
            std::slice::from_raw_parts_mut(self.mapping.byte_add(self.page).cast(), self.page)
        };
        let start = if at_end { self.page - text.len() } else { 0 };
        let copy = &mut page[start..][..text.len()];
        copy.copy_from_slice(text);
        copy
    }
}

impl Drop for Fenced {
    fn drop(&mut self) {
        // SAFETY: this is the mapping that `new` made, and no borrow of it outlives `self`.
        unsafe { libc::munmap(self.mapping, 3 * self.page) };
    }
}

#[test]
fn input_against_an_unreadable_page_lexes_as_anywhere_else() {
    let mut fenced = Fenced::new();
    check_all(|subject, _, inputs| {
        for (mode, text) in [vec![(0, Vec::new())], inputs.runs(2), inputs.transitions(20)].concat()
        {
            let expected = subject.size.lex(mode, &text);
            for at_end in [false, true] {
                let placed = fenced.place(&text, at_end);
                compare("default", mode, &text, &subject.default.lex(mode, placed), &expected)?;
                if at_end {
                    compare(
                        "optimize = size",
                        mode,
                        &text,
                        &subject.size.lex(mode, placed),
                        &expected,
                    )?;
                    drain(&mut *(subject.default.open)(placed, mode, true), placed);
                }
            }
        }
        Ok(())
    });
}
