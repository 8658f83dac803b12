//! Lexes up to 192 stretches of text at once, on a processor whose vector registers can hold the tables.
//!
//! `machine/` makes the tables small enough, and `vector/` has the few operations that are needed.
//! A `Block` of text is cut into lanes. Each guesses its first state from the line before it, and
//! marks where lexemes begin. `Lexemes` lists those, looks up the keywords, and writes the records.
//! Where a kind depends on more than the lexeme, as it does with modes, a `Tracker` finds it.
//!
//! A mark is a place where the lane began afresh. So from any mark that the true run reaches, the lane
//! is right, and so are the next lanes whose guesses it bears out. Up to such a mark, and wherever
//! the machine cannot decide a lexeme, the ordinary lexer reads on.

mod account;
mod block;
mod cache;
mod choice;
mod history;
mod lanes;
mod lexemes;
mod machine;
mod race;
mod room;
mod tracker;
mod vector;

pub(super) use self::choice::Wide;
