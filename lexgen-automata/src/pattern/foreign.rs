//! What to write for syntax that other engines have.

use regex_syntax::ast::ErrorKind;

/// Each with how the text begins at the mistake, and the remedy.
const ESCAPES: &[(&str, &str)] = &[
    (r"\Q", r"escape each sign, as in `a\.b`, or use `#[token]`"),
    (r"\e", r"for the escape character, write `\x1B`"),
    (r"\c", r"write a control character by its code, as in `\x01`"),
    (r"\h", r"write `[ \t]` for a blank, or `[[:xdigit:]]` for a hexadecimal digit"),
    (r"\H", r"write `[^ \t]`"),
    (r"\R", r"for a line break, write `(?:\r\n?|\n)`"),
    (r"\N", r"write `[^\n]`, or a character by its code, as in `\u{E9}`"),
    (r"\Z", r"for the end of the text, write `\z`"),
    (r"\G", "leave it out, as every rule begins where the last token ended"),
    (r"\K", "take the part that you want in a callback"),
];

/// The same, for what follows `(?`.
const GROUPS: &[(&str, &str)] = &[
    (">", "nothing backtracks here, so write an atomic group as `(?:..)`"),
    ("#", "a comment needs `(?x)`, and runs from `#` to the end of its line"),
    ("|", "write the group as `(?:..)`"),
    ("'", "name a group as in `(?<name>..)`"),
];

/// The remedy for a mistake of `kind`, where `rest` is the pattern from there on.
pub(super) fn remedy(kind: &ErrorKind, rest: &str) -> Option<&'static str> {
    let remedies = match kind {
        ErrorKind::EscapeUnrecognized => ESCAPES,
        ErrorKind::FlagUnrecognized => GROUPS,
        ErrorKind::ClassEscapeInvalid => &[(r"\b", r"for a backspace, write `\x08`")],
        ErrorKind::ClassRangeLiteral => &[("", r"to match `-` itself, write `\-`")],
        ErrorKind::ClassRangeInvalid => {
            &[("", r"swap its ends, or to match `-` itself, write `\-`")]
        }
        ErrorKind::EscapeHexInvalid => {
            &[("", r"write the whole character, as in `\u{1F600}`, and no surrogates")]
        }
        ErrorKind::RepetitionCountDecimalEmpty => &[
            (",", "give the lower bound too, as in `{0,2}`"),
            ("", r"to match `{` itself, write `\{`"),
        ],
        ErrorKind::RepetitionCountUnclosed => &[("", r"to match `{` itself, write `\{`")],
        ErrorKind::ClassUnclosed => &[("[^]", "for any character, write `(?s:.)`")],
        _ => &[],
    };
    remedies.iter().find(|(start, _)| rest.starts_with(start)).map(|&(_, remedy)| remedy)
}
