//! Lexes up to 192 stretches of text at once, on a processor whose vector registers can hold the tables.
//!
//! `machine/` makes the tables small enough, and `vector/` has the few operations that are needed.
//! A `Block` of text is cut into lanes. Each guesses its first state from the line before it, and
//! marks where lexemes begin. `Lexemes` lists those, looks up the keywords, and writes the records.
//!
//! A mark is a place where the lane began afresh. So from any mark that the true run reaches, the lane
//! is right, and so are the next lanes whose guesses it bears out. Up to such a mark, and wherever
//! the machine cannot judge a lexeme, the ordinary lexer reads on.

mod account;
mod block;
mod choice;
mod judge;
mod lanes;
mod lexemes;
mod machine;
mod memory;
mod shelf;
mod vector;

pub(super) use self::choice::Wide;
