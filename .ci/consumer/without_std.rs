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

/// All that a state can hold, at its default size.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(layout(Line, In, Out), modes(Code, Here(tag)), skip " +")]
enum Block {
    #[token("(", then = push(Code))]
    Open,
    #[regex("(?<tag>z+)", after = Open, then = queue(Here))]
    Tag,
    #[regex(r"\k<tag>", mode = Here, then = pop)]
    Close,
    #[token("\n", then = dequeue)]
    #[token(";")]
    Line,
    #[token("x")]
    X,
    In,
    Out,
}

/// Saves a state with the most blocks, pushes and text, none of which is a small number.
fn resumes_the_largest_state() -> bool {
    let (mut text, mut len) = ([b' '; 40_000], 0);
    for width in 300..400 {
        text[len + width..][..2].copy_from_slice(b"x;");
        len += width + 2;
    }
    text[len - 1..][..255].fill(b'(');
    text[len + 254..][..256].fill(b'z');
    let Ok(text) = core::str::from_utf8(&text) else { return false };
    let mut lex = Block::lexer(text);
    lex.find(|token| *token == Ok(Block::Tag));
    let mut rest = Block::lexer("\n");
    rest.resume(0, &lex.save_state());
    let is_same = rest.save_state() == lex.save_state();
    let dedents = rest.by_ref().filter(|token| *token == Ok(Block::Out)).count();
    is_same && dedents == 100 && rest.mode_text() == &text[len + 254..][..256]
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    use Token::*;
    let expected = [Ok(If), Ok(Name("été")), Ok(Quote), Ok(Text("a ?")), Ok(Quote), Err(())];
    let mut lex = Token::lexer("if été \"a ?\" ?");
    let lexed = lex.by_ref().take(expected.len()).eq(expected);
    let diagnosed = lex.diagnose().is_some_and(|error| error.location().column == 14);
    c_int::from(!(lexed && diagnosed && resumes_the_largest_state()))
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
