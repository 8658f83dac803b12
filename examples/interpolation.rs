//! String interpolation through modes: code holds strings, which hold code in turn.
//!
//! `cargo run --example interpolation -- '"Hello, ${name}!"'`

use std::process::ExitCode;

use lexgen_runtime::{Diagnostic, Lexer};

const SAMPLE: &str = r#"print("Hi ${name}, you owe \$${sum({a, "${b}0"})}.")"#;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Code, Text), skip r"\s+")]
pub(crate) enum Token<'s> {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(&'s str),
    #[regex("[-+*/=(),.;]")]
    Punctuation(&'s str),
    // Every brace pushes, so that only the `}` that matches a `${` returns to the string.
    #[token("{", then = push(Code))]
    OpenBrace,
    #[token("}", then = pop)]
    CloseBrace,
    #[token("\"", then = push(Text))]
    OpenQuote,

    #[regex(r#"[^"\\$]+|\$"#, mode = Text)]
    Text(&'s str),
    #[regex(r#"\\["\\$]"#, |lex| &lex.slice()[1..], mode = Text)]
    #[token(r"\n", |_| "\n", mode = Text)]
    Escape(&'s str),
    #[token("${", mode = Text, then = push(Code))]
    OpenInterpolation,
    #[token("\"", mode = Text, then = pop)]
    CloseQuote,
}

/// The tokens of `source`, or its first error.
fn tokens(source: &str) -> Result<Vec<Token<'_>>, Diagnostic> {
    let mut lex = Token::lexer(source);
    let mut tokens = Vec::new();
    while let Some(token) = lex.next() {
        tokens.push(token.map_err(|()| lex.diagnose().expect("an error has a diagnostic"))?);
    }
    Ok(tokens)
}

fn main() -> ExitCode {
    let source = std::env::args_os().nth(1).unwrap_or(SAMPLE.into());
    match tokens(&source.to_string_lossy()) {
        Ok(tokens) => {
            tokens.iter().for_each(|token| println!("{token:?}"));
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Token::*;
    use super::{SAMPLE, tokens};

    #[test]
    fn a_string_holds_code_that_holds_a_string() {
        let inner = [OpenQuote, Text("b"), CloseQuote];
        let outer = [OpenQuote, Text("a "), OpenInterpolation].into_iter().chain(inner);
        let expected: Vec<_> = outer.chain([CloseBrace, CloseQuote, Name("c")]).collect();
        assert_eq!(tokens(r#""a ${ "b" }" c"#), Ok(expected));
    }

    #[test]
    fn braces_inside_an_interpolation_do_not_end_it() {
        let found = tokens(r#""${{}a}b""#).unwrap();
        assert_eq!(found[2..7], [OpenBrace, CloseBrace, Name("a"), CloseBrace, Text("b")]);
    }

    #[test]
    fn a_lone_or_escaped_dollar_is_text() {
        let found = tokens(r#""$1\${\n""#).unwrap();
        assert_eq!(found[1..6], [Text("$"), Text("1"), Escape("$"), Text("{"), Escape("\n")]);
    }

    #[test]
    fn what_is_left_open_or_closed_twice_is_an_error() {
        let message = |source| tokens(source).unwrap_err().to_string();
        assert_eq!(message("\"a"), "1:1: unclosed Text at the end of the input");
        assert_eq!(message("\"${a"), "1:2: unclosed Code at the end of the input");
        assert_eq!(message("a}"), "1:2: nothing to close: the mode stack is empty");
    }

    #[test]
    fn the_sample_lexes() {
        assert_eq!(tokens(SAMPLE).unwrap().last(), Some(&Punctuation(")")));
    }
}
