//! A closer that fails on ordinary files.

use lexgen_automata::Limits;
use lexgen_automata::groups::{Delimiter, Delimiters, Doubt};

use crate::definition::RuleDefinition;
use crate::errors::Errors;
use crate::rules::until::option;
use crate::warning::{Warning, WarningKind};

/// The warnings about the `delimiters` of `rule`, whose closer `may_be_empty`.
pub(super) fn find<'d>(
    rule: &RuleDefinition<'d>,
    delimiters: &Delimiters,
    may_be_empty: bool,
    limits: Limits,
    errors: &mut Errors,
) -> Vec<Warning<'d>> {
    let mut warnings = Vec::new();
    for delimiter in [Delimiter::Closer, Delimiter::Nested, Delimiter::Escape] {
        let Some(doubt) = delimiters.doubt(delimiter, limits) else { continue };
        let (option, text) = option(rule, delimiter);
        if doubt == Doubt::OnlyAtEnd && !text.pattern().contains('$') {
            continue;
        }
        let (kind, cause) = explain(&doubt);
        let message = format!("in the `{option}` of {}: {cause}", rule.name());
        // Such a closer is allowed to be empty only by the anchor that stands there by mistake.
        let is_surely_wrong = match doubt {
            Doubt::StartOfInput | Doubt::TextAfterEnd => true,
            Doubt::OnlyAtEnd => delimiters.sample_openers().iter().any(|it| it.contains(&b'$')),
            _ => false,
        };
        if is_surely_wrong && may_be_empty && delimiter == Delimiter::Closer {
            errors.at(text.span, message);
        } else {
            warnings.push(Warning { kind, span: text.span, message, variant: rule.variant });
        }
    }
    warnings
}

fn explain(doubt: &Doubt) -> (WarningKind, String) {
    const DOLLAR: &str = r"write `\$` for the sign, or `(?m)$` for the end of a line";
    let missed = |cause: String| (WarningKind::MissedCloser, cause);
    match doubt {
        Doubt::StartOfInput => missed(
            r"the anchor `^` is the start of the input, which never comes after an opener; write `(?m)^` for the start of a line, or `\^` for the sign".into(),
        ),
        Doubt::TextAfterEnd => missed(format!(
            "the anchor `$` is the end of the input, so the text after it can never match; {DOLLAR}"
        )),
        Doubt::OnlyAtEnd => missed(format!(
            r"the anchor `$` is the end of the input, so this matches nowhere else; {DOLLAR}, or `\z` if that is meant"
        )),
        Doubt::HiddenByEscape => missed(
            "an `escape` begins wherever the closer does, and counts first; let the escape take more, \
             as `''` does beside the closer `'`".into(),
        ),
        Doubt::MissesCrlf => missed(
            "the opener allows CRLF, but the closer is not found in a file with such line ends; \
             write `(?mR)$` for `(?m)$`, and `\\r?\\n` for `\\n`".into(),
        ),
        Doubt::AbsentGroup(name) => (
            WarningKind::AbsentGroup,
            format!(
                "the group `{name}` may take no part, and then `\\k<{name}>` matches the empty text, \
                 which closes the lexeme too early; give the groups of all alternatives one name, or \
                 if an empty text is meant, let the group match it, as in `(?<{name}>[a-z]*)`"
            ),
        ),
    }
}
