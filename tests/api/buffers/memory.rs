//! What a buffer allocates, and that `refill` keeps it.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;

use super::Token;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static BYTES: Cell<usize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: it hands every call on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        BYTES.set(BYTES.get().wrapping_add(layout.size()));
        PEAK.set(PEAK.get().max(BYTES.get().cast_signed()));
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        BYTES.set(BYTES.get().wrapping_sub(layout.size()));
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_refill_of_no_more_tokens_allocates_nothing() {
    for count in [1, 4095, 4096, 4097, 10_000] {
        let (text, before) = ("ab ".repeat(count), ALLOCATIONS.get());
        let mut tokens = Tokens::new(Token::lexer(&text));
        let after = ALLOCATIONS.get();
        for part in [&text[..], "", &text[..text.len() / 2], &text[..]] {
            tokens.refill(Token::lexer(part));
        }
        assert!(before < after);
        assert_eq!((ALLOCATIONS.get(), tokens.len()), (after, count));
    }
}

#[test]
fn a_plain_token_takes_at_most_ten_bytes() {
    for count in [500, 4097, 5000] {
        let (text, before) = ("name ".repeat(count), BYTES.get());
        let tokens = Tokens::new(Token::lexer(&text));
        let bytes = BYTES.get().wrapping_sub(before);
        assert_eq!(tokens.len(), count);
        assert!((count..=10 * count).contains(&bytes), "{bytes} bytes for {count} tokens");
    }
}

#[test]
fn guesses_keep_no_copies_of_extras_that_grow_or_are_large() {
    #[derive(Lexer, Clone, Copy, PartialEq)]
    #[lexer(skip r"\s+", extras = Vec<u64>)]
    enum Table {
        #[token("+", |lex| lex.extras.push(0))]
        Entry,
        #[token("=")]
        Use,
    }
    let peak = |lex: &dyn Fn() -> Tokens<Table>| {
        BYTES.set(0);
        PEAK.set(0);
        (lex(), PEAK.get())
    };
    for (line, entries) in [("+ + +\n", 0), ("= = =\n", 50_000)] {
        let text = line.repeat(40_000);
        let lexer = || Lexer::<Table>::with_extras(&text, vec![0; entries]);
        let (expected, alone) = peak(&|| Tokens::new(lexer()));
        let (tokens, guessing) = peak(&|| Tokens::__in_pieces(lexer(), 16 << 10));
        assert!(tokens == expected && guessing < 2 * alone, "{guessing} bytes for {alone}");
    }
}
