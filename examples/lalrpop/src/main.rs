//! A calculator whose parser LALRPOP generates from `grammar.lalrpop`.

use std::process::ExitCode;

use lalrpop_util::{ParseError, lalrpop_mod};
use lexgen_runtime::{Lexer, Span};

lalrpop_mod!(grammar);

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+", error(Invalid, |lex| Invalid(lex.span())))]
enum Token {
    #[regex(r"[0-9]+(\.[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("^")]
    Caret,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

/// Where text that no rule matches lies.
#[derive(Clone, Debug, Default, PartialEq)]
struct Invalid(Span);

fn evaluate(text: &str) -> Result<f64, ParseError<usize, Token, Invalid>> {
    grammar::SumParser::new().parse(Token::lexer(text).triples())
}

fn main() -> ExitCode {
    let text = std::env::args().nth(1).unwrap_or_else(|| "2 * (3 + 4) - 2 ^ 3 / 16".into());
    match evaluate(&text) {
        Ok(value) => {
            println!("{text} = {value}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            let error = error.map_token(|token| format!("{token:?}"));
            let error = error.map_error(|Invalid(span)| format!("Invalid text at {span:?}"));
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_bind_as_in_arithmetic() {
        assert_eq!(evaluate("2 * (3 + 4) - 2 ^ 3 / 16"), Ok(13.5));
        assert_eq!(evaluate("10 - 4 - 1.5"), Ok(4.5));
        assert_eq!(evaluate("-2 ^ 3 ^ 2"), Ok(-512.0));
    }

    #[test]
    fn errors_of_lexer_and_parser_have_their_spans() {
        assert_eq!(evaluate("1 + € 2"), Err(ParseError::User { error: Invalid(4..7) }));
        assert!(matches!(
            evaluate("1 + * 2"),
            Err(ParseError::UnrecognizedToken { token: (4, Token::Star, 5), .. })
        ));
    }
}
