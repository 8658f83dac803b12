//! Where the list shows a token otherwise than its lexer gives it.

use lexgen_runtime::Location;

use crate::options::Language;

/// The kind that is listed for a variant. Some variants differ only in what may follow them.
pub(crate) fn kind(language: Language, variant: &str) -> &str {
    match (language, variant) {
        (Language::JavaScript, "ValueKeyword" | "OperandKeyword" | "HeadKeyword") => "Keyword",
        (Language::JavaScript, "Of") => "Identifier",
        (Language::JavaScript, "CloseHead") => "CloseParen",
        (Language::JavaScript, "CloseObject") => "CloseBrace",
        (Language::JavaScript, "Postfix") => "Update",
        _ => variant,
    }
}

/// The blanks that end the text `behind` a line's first token, and where they start. They are shown
/// for an `Indent` or a misaligned line, whose own span is empty.
pub(crate) fn indentation(mut location: Location, behind: &str) -> (Location, &str) {
    let blanks = &behind[behind.trim_end_matches([' ', '\t', '\x0C']).len()..];
    location.column -= blanks.len();
    (location, blanks)
}
