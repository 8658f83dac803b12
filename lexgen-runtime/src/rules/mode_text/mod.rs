//! Modes that carry text, such as a heredoc's tag, and the rules that refer to it with `\k`.

mod memo;
pub(crate) mod text_rules;
pub(crate) mod texts;
