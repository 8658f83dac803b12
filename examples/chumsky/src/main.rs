//! A calculator whose parser is written with chumsky.

use std::process::ExitCode;

use chumsky::input::{IterInput, ValueInput};
use chumsky::pratt::{infix, left, prefix, right};
use chumsky::prelude::*;
use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+")]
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
    /// Text that no rule matches. The parser reports it as it does any unexpected token.
    Invalid,
}

type Error<'s> = Rich<'s, Token>;

fn expression<'s, I>() -> impl Parser<'s, I, f64, extra::Err<Error<'s>>>
where
    I: ValueInput<'s, Token = Token, Span = SimpleSpan>,
{
    recursive(|expression| {
        let number = select! { Token::Number(value) => value }.labelled("a number");
        let group = expression.delimited_by(just(Token::Open), just(Token::Close));
        number.or(group).pratt((
            infix(right(4), just(Token::Caret), |a: f64, _, b, _| a.powf(b)),
            prefix(3, just(Token::Minus), |_, a: f64, _| -a),
            infix(left(2), just(Token::Star), |a, _, b, _| a * b),
            infix(left(2), just(Token::Slash), |a, _, b, _| a / b),
            infix(left(1), just(Token::Plus), |a, _, b, _| a + b),
            infix(left(1), just(Token::Minus), |a, _, b, _| a - b),
        ))
    })
}

fn evaluate(text: &str) -> Result<f64, Vec<Error<'_>>> {
    // A lexer is cheap to clone, so chumsky can backtrack without a buffer of tokens.
    let tokens = Token::lexer(text)
        .spanned()
        .map(|(token, span)| (token.unwrap_or(Token::Invalid), SimpleSpan::from(span)));
    let end = SimpleSpan::from(text.len()..text.len());
    expression().parse(IterInput::new(tokens, end)).into_result()
}

fn main() -> ExitCode {
    let text = std::env::args().nth(1).unwrap_or_else(|| "2 * (3 + 4) - 2 ^ 3 / 16".into());
    match evaluate(&text) {
        Ok(value) => {
            println!("{text} = {value}");
            ExitCode::SUCCESS
        }
        Err(errors) => {
            errors.iter().for_each(|error| eprintln!("error: {error:?}"));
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
        for (text, found, span) in [
            ("1 + € 2", Some(Token::Invalid), 4..7),
            ("1 + * 2", Some(Token::Star), 4..5),
            ("(1 + 2 ", None, 7..7),
        ] {
            let errors = evaluate(text).unwrap_err();
            assert_eq!((errors[0].found(), errors[0].span().into_range()), (found.as_ref(), span));
        }
    }
}
