//! Token buffers in a program that has an allocator, and cannot be linked with `std`, since it has a
//! panic handler of its own.

#![no_std]
#![no_main]

use core::alloc::{GlobalAlloc, Layout};
use core::ffi::c_int;

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::{LiveTokens, Tokens};

#[derive(Lexer, PartialEq)]
#[lexer(skip " +")]
enum Token {
    #[regex("[a-z]+")]
    Name,
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    let mut live = LiveTokens::new(Token::lexer("ab cd"));
    live.relex(Token::lexer("ab c d"), 4..4, 1);
    c_int::from(!(live.len() == 3 && live.iter().eq(&Tokens::new(Token::lexer("ab c d")))))
}

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
    fn aligned_alloc(align: usize, size: usize) -> *mut u8;
    fn free(block: *mut u8);
}

#[global_allocator]
static HEAP: Heap = Heap;

struct Heap;

// SAFETY: the C library gives blocks of that size and alignment, and takes them back.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let align = layout.align().max(size_of::<usize>());
        unsafe { aligned_alloc(align, layout.size().next_multiple_of(align)) }
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        unsafe { free(block) }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

/// The precompiled `core` and `alloc` refer to these, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn _Unwind_Resume() -> ! {
    abort()
}
