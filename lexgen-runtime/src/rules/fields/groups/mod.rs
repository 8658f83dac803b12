//! Finds the named groups in a lexeme that is known to match its rule.
//!
//! Take `(?<key>[a-z]+)='(?<value>[^']*)'` and the lexeme `id='x'`. `key` starts 0 bytes from the
//! start and `value` ends 1 byte from the end, whatever the lexeme. The other two [`Bound`]s take a
//! search, which notes them in *slots*: here 2 and 4. A [`OnePass`] does that where the next symbol
//! always decides the way, and a [`Pike`] otherwise. Both take linear time and allocate nothing.
//!
//! All offsets count from the start of the lexeme. A wrong plan gives wrong groups, and no panic.

mod backtrack;
mod bound;
mod classes;
mod one_pass;
mod pike;

pub use self::bound::Bound;
pub(crate) use self::bound::span;
pub use self::classes::Classes;
pub use self::one_pass::{OnePass, Step};
pub use self::pike::{Instruction, Pike};
