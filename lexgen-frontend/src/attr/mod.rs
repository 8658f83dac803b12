//! The syntax of the attributes. What they mean together is checked in `definition`.

mod allow;
mod field;
mod layout;
mod lexer;
mod modes;
mod options;
mod rule;
mod text;
mod variant;

pub(crate) use self::layout::LayoutOptions;
pub use self::lexer::LexerOptions;
pub(crate) use self::lexer::SourceLifetime;
pub(crate) use self::modes::ModeSet;
pub use self::modes::Then;
pub use self::rule::{RuleAttribute, RuleKind};
pub use self::text::Text;
pub(crate) use self::variant::VariantOptions;
