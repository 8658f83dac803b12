//! A program that cannot be linked with `std`, since it has a panic handler of its own, nor with
//! `alloc`, since it has no allocator.

#![no_std]
#![no_main]

use core::ffi::c_int;

use lexgen_runtime::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", modes(Code, Text))]
enum Token<'s> {
    #[token("if")]
    If,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[token("\"", then = push(Text))]
    #[token("\"", mode = Text, then = pop)]
    Quote,
    #[regex("[^\"]+", mode = Text)]
    Text(&'s str),
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    use Token::*;
    let expected = [Ok(If), Ok(Name("été")), Ok(Quote), Ok(Text("a ?")), Ok(Quote), Err(())];
    let mut lex = Token::lexer("if été \"a ?\" ?");
    let lexed = lex.by_ref().take(expected.len()).eq(expected);
    let diagnosed = lex.diagnose().is_some_and(|error| error.location().column == 14);
    c_int::from(!(lexed && diagnosed))
}

// The C library starts the process, and supplies `memcpy`.
#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

/// The precompiled `core` refers to this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
