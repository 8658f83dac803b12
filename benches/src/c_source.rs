//! Specifications for re2c and flex, which share enough syntax for one printer of patterns.

use anyhow::{Result, bail};
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};

use crate::grammar::{Grammar, caseless_pattern};

/// The template for re2c.
pub const RE2C: &str = include_str!("../drivers/lexer.re");
/// The template for flex.
pub const FLEX: &str = include_str!("../drivers/lexer.l");

/// Fills a template with the rules of `grammar`. Literals come first, since the first rule wins ties.
pub fn specification(template: &str, grammar: &Grammar) -> Result<String> {
    let tokens = (grammar.caseless_tokens.iter().map(|literal| caseless_pattern(literal)))
        .chain(grammar.tokens.iter().map(|literal| regex_syntax::escape(literal)))
        .chain(grammar.regexes.iter().cloned());
    let mut rules = Vec::new();
    for (kind, pattern) in tokens.enumerate() {
        rules.push(format!("{} {{ TOKEN({kind}) }}", translate(&pattern)?));
    }
    for pattern in &grammar.skip {
        rules.push(format!("{} {{ SKIP }}", translate(pattern)?));
    }
    Ok(template.replace("@RULES@", &rules.join("\n")))
}

/// Reads a pattern over bytes, as C lexers do: a negated class passes all bytes from 0x80 up.
fn translate(pattern: &str) -> Result<String> {
    print(&ParserBuilder::new().unicode(false).utf8(false).build().parse(pattern)?)
}

fn print(hir: &Hir) -> Result<String> {
    let all = |parts: &[Hir]| parts.iter().map(print).collect::<Result<Vec<_>>>();
    let class = |ranges: Vec<(u32, u32)>| {
        // No class may pass the NUL that ends the text.
        let ranges = ranges.iter().filter(|&&(_, high)| high > 0);
        let ranges = ranges.map(|(low, high)| format!(r"\x{:02x}-\x{high:02x}", low.max(&1)));
        format!("[{}]", String::from_iter(ranges))
    };
    Ok(match hir.kind() {
        HirKind::Literal(literal) => {
            format!("\"{}\"", String::from_iter(literal.0.iter().map(|b| format!(r"\x{b:02x}"))))
        }
        HirKind::Class(Class::Bytes(set)) => {
            class(set.iter().map(|it| (it.start().into(), it.end().into())).collect())
        }
        HirKind::Class(Class::Unicode(set)) if set.is_ascii() => {
            class(set.iter().map(|it| (it.start().into(), it.end().into())).collect())
        }
        HirKind::Repetition(repeat) => {
            let count = match (repeat.min, repeat.max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (0, Some(1)) => "?".to_owned(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("({}){count}", print(&repeat.sub)?)
        }
        HirKind::Capture(group) => print(&group.sub)?,
        HirKind::Concat(parts) => all(parts)?.concat(),
        HirKind::Alternation(parts) => format!("({})", all(parts)?.join("|")),
        _ => bail!("`{hir}` has no translation for re2c and flex"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn patterns_are_translated_over_bytes() {
        assert_eq!(
            translate(r"a(bc|[^\n]){2}").unwrap(),
            r#""\x61"(("\x62\x63"|[\x01-\x09\x0b-\xff])){2,2}"#
        );
    }

    #[test]
    fn what_has_no_translation_is_refused() {
        assert!(translate(r"a\b").is_err());
        assert!(translate(r"\p{L}").is_err());
    }
}
