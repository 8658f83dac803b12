#![deny(deprecated)]

use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip "--.*", skip(r"--\[\[", until = r"\]\]"))]
#[lexer(modes(Code, Arguments), skip("", mode = Arguments, then = pop))]
enum Token {
    #[regex("0x(?<value>[0-9a-f]+)")]
    Address { value: u32 },
    #[regex(r"<<(?<tag>[A-Z]+)\r?\n", until = r"(?m)^\k<tag>$")]
    Crlf,
    #[regex(r"@(?:(?<a>[A-Z]+)|'(?<b>[A-Z]+)')\n", until = r"(?m)^(\k<a>|\k<b>)\n")]
    Either,
    #[token("=begin", until = "^=end")]
    Anchored,
    #[lexer(other(mode = Arguments))]
    Filler,
    #[lexer(allow(misread_field))]
    #[regex("0b(?<value>[01]+)")]
    Silenced { value: u32 },
}

fn main() {}
