//! What a parser asks of a lexer beside its next token: to look ahead, go back, hand over, and say
//! where it is.

pub(crate) mod checkpoint;
mod copy;
mod location;
mod morph;
pub(crate) mod spanned_iter;
