//! The textbook's front end: each token is a name and an attribute value, and the attribute of an
//! identifier is its entry in a symbol table, which the lexer fills as it goes.

use std::process::ExitCode;

use lasso::{Key, Rodeo, Spur};
use lexgen_runtime::{Lexer, Location};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = SymbolTable, skip r"\s+")]
enum Token {
    #[regex("[A-Za-z_][A-Za-z0-9_]*", install)]
    Id(Spur),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u64),
    #[token("+", |_| Operator::Add)]
    #[token("-", |_| Operator::Subtract)]
    #[token("*", |_| Operator::Multiply)]
    #[token("/", |_| Operator::Divide)]
    #[token("%", |_| Operator::Remainder)]
    Op(Operator),
    #[token("=")]
    Assign,
    #[token(";")]
    Semicolon,
}

#[derive(Debug, PartialEq)]
enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Default)]
struct SymbolTable {
    names: Rodeo,
    /// Where each name first appears, in the order of the keys.
    first_uses: Vec<Location>,
}

/// The entry of the current lexeme, which is made if the name is new.
fn install(lex: &mut Lexer<Token>) -> Spur {
    let (name, location) = (lex.slice(), lex.location());
    let SymbolTable { names, first_uses } = &mut lex.extras;
    let key = names.get_or_intern(name);
    first_uses.resize(names.len(), location);
    key
}

/// The tokens of `text` in the textbook's notation, then its symbol table.
fn listing(text: &str) -> Result<String, String> {
    let mut lex = Token::lexer(text);
    let mut listing = String::new();
    while let Some(token) = lex.next() {
        let pair = match token {
            Ok(Token::Id(key)) => format!("<id, {}>", key.into_usize()),
            Ok(Token::Number(value)) => format!("<number, {value}>"),
            Ok(Token::Op(operator)) => format!("<op, {operator:?}>"),
            Ok(Token::Assign | Token::Semicolon) => format!("<{}>", lex.slice()),
            Err(()) => return Err(format!("{}: {:?} is no token", lex.location(), lex.slice())),
        };
        listing += &format!("{:<4} {pair}\n", lex.slice());
    }
    listing += "\nentry  name  first use\n";
    for (key, name) in lex.extras.names.iter() {
        let entry = key.into_usize();
        listing += &format!("{entry:<6} {name:<5} {}\n", lex.extras.first_uses[entry]);
    }
    Ok(listing)
}

const SAMPLE: &str = "x = a + b / c * e % h - 50;";

fn main() -> ExitCode {
    match listing(std::env::args().nth(1).as_deref().unwrap_or(SAMPLE)) {
        Ok(listing) => {
            print!("{listing}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(text: &str) -> String {
        listing(text).unwrap().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn the_sample_has_fourteen_tokens_and_six_symbols() {
        assert_eq!(
            words(SAMPLE),
            "x <id, 0> = <=> a <id, 1> + <op, Add> b <id, 2> / <op, Divide> c <id, 3> \
             * <op, Multiply> e <id, 4> % <op, Remainder> h <id, 5> - <op, Subtract> \
             50 <number, 50> ; <;> \
             entry name first use 0 x 1:1 1 a 1:5 2 b 1:9 3 c 1:13 4 e 1:17 5 h 1:21"
        );
    }

    #[test]
    fn a_name_keeps_its_first_entry() {
        assert_eq!(
            words("n\nm n"),
            "n <id, 0> m <id, 1> n <id, 0> entry name first use 0 n 1:1 1 m 2:1"
        );
    }

    #[test]
    fn an_error_names_its_place() {
        assert_eq!(listing("x = $"), Err("1:5: \"$\" is no token".into()));
    }
}
