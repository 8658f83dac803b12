//! What happens while a program is compiled.
//!
//! `hygiene` and `messages` are packages, since they need compiler settings of their own.

mod export;
mod imports;
