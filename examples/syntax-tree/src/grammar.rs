//! Recursive descent. After a mistake it goes on with the next binding.
//!
//! ```text
//! program = binding*
//! binding = "let" name "=" sum ";"
//! sum     = product ("+" product)*
//! product = atom ("*" atom)*
//! atom    = number | name | "(" sum ")"
//! ```

use crate::cursor::Cursor;
use crate::syntax::{Syntax, Token};

/// The most parentheses that may be open, so that no text can overflow the stack.
const DEEPEST: usize = 200;

/// A failure has the message of the mistake.
type Parsed = Result<(), String>;

pub fn program(cursor: &mut Cursor) {
    while cursor.peek().is_some() {
        let start = cursor.start();
        if let Err(message) = binding(cursor) {
            cursor.complain(message);
            skip_binding(cursor);
        }
        cursor.wrap(start, Syntax::Binding);
    }
}

fn binding(cursor: &mut Cursor) -> Parsed {
    [Token::Let, Token::Name, Token::Equal].into_iter().try_for_each(|it| expect(cursor, it))?;
    sum(cursor, 0)?;
    expect(cursor, Token::Semicolon)
}

/// Takes all up to a `let`, or through a `;`.
fn skip_binding(cursor: &mut Cursor) {
    let next = |cursor: &Cursor| Some(cursor.peek()?.0).filter(|&it| it != Ok(Token::Let));
    if next(cursor).is_some() {
        let start = cursor.start();
        while let Some(token) = next(cursor) {
            cursor.take();
            if token == Ok(Token::Semicolon) {
                break;
            }
        }
        cursor.wrap(start, Syntax::Error);
    }
}

fn sum(cursor: &mut Cursor, depth: usize) -> Parsed {
    let product = |cursor: &mut Cursor| {
        list(cursor, Syntax::Product, Token::Star, |cursor| atom(cursor, depth))
    };
    list(cursor, Syntax::Sum, Token::Plus, product)
}

/// Operands with an operator between each two. A single one gets no node.
fn list(
    cursor: &mut Cursor,
    kind: Syntax,
    operator: Token,
    operand: impl Fn(&mut Cursor) -> Parsed,
) -> Parsed {
    let (start, mut parsed, mut is_list) = (cursor.start(), operand(cursor), false);
    while parsed.is_ok() && cursor.eat(operator) {
        (parsed, is_list) = (operand(cursor), true);
    }
    if is_list {
        cursor.wrap(start, kind);
    }
    parsed
}

fn atom(cursor: &mut Cursor, depth: usize) -> Parsed {
    if depth > DEEPEST {
        return Err(format!("more than {DEEPEST} parentheses are open"));
    }
    if cursor.eat(Token::Number) || cursor.eat(Token::Name) {
        return Ok(());
    }
    let start = cursor.start();
    expect(cursor, Token::Open)?;
    let parsed = sum(cursor, depth + 1).and_then(|()| expect(cursor, Token::Close));
    cursor.wrap(start, Syntax::Group);
    parsed
}

fn expect(cursor: &mut Cursor, kind: Token) -> Parsed {
    if cursor.eat(kind) { Ok(()) } else { Err(cursor.expectation()) }
}
