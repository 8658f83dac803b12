//! The catalogue's grammars that remember more than their modes.

use lexgen_oracle::{Action, Case, Grammar, Layout, Rule, Then};

fn within(modes: &[usize], then: &[Then], rule: Rule) -> Rule {
    Rule { modes: modes.into(), then: then.into(), ..rule }
}

/// An opener such as `<ab:`, whose group a mode carries.
fn opener(modes: &[usize], then: Then) -> Rule {
    Rule { margins: (1, 1), ..within(modes, &[then], Rule::regex("<(?<g>[ab]{1,2}):")) }
}

/// Blocks, brackets, comments that are tokens, heredocs, and strings that end with their line.
pub(crate) fn indented() -> Grammar {
    let code = |then: &[Then], rule| within(&[0], then, rule);
    let rules = [
        code(&[Then::Dequeue], Rule::regex(r"\r?\n")),
        Rule::bare(),
        Rule::bare(),
        Rule::bare(),
        Rule { action: Action::Slice, ..Rule::regex("[a-z]+") },
        Rule { case: Case::Ignored, ..Rule::token("if") },
        Rule::token("."),
        Rule { after: vec![6], action: Action::Measure, ..Rule::regex("[a-z]+") },
        Rule { trivia: true, max_len: Some(6), ..Rule::regex("#[^\r\n]*") },
        Rule::skip(r"[ \t]+|\\\n"),
        Rule::invalid(r"\x0C"),
        code(&[Then::Push(0)], Rule::token("(")),
        code(&[Then::Pop], Rule::token(")")),
        opener(&[0], Then::Queue(1)),
        within(&[1], &[Then::Pop], Rule::regex(r"(?m)^[ \t]*\k<g>(?:\n|\z)")),
        within(&[1], &[Then::Push(0)], Rule::token("${")),
        within(&[1], &[], Rule::other()),
        code(&[Then::Push(2)], Rule::token("'")),
        within(&[2], &[Then::Pop], Rule::token("'")),
        within(&[2], &[], Rule::regex("[^'\n]+")),
        within(&[2], &[Then::Pop], Rule::invalid(r"(?=\n)|\z")),
        Rule::end(),
    ];
    let layout =
        Layout { newline: 0, indent: 1, dedent: 2, blank: Some(3), tab: None, depth: Some(3) };
    Grammar { carrying: vec![1], layout: Some(layout), ..Grammar::new(rules) }
}

/// Semicolons at the ends of lines, regular expressions, and a skip that changes mode unseen.
pub(crate) fn semicolons() -> Grammar {
    let rules = [
        Rule::regex("[a-z]+"),
        Rule::token("/"),
        Rule { not_after: vec![0, 2], ..Rule::regex("/[^/]+/") },
        Rule::token(";"),
        Rule { after: vec![0, 2], joins: Some(3), ..Rule::regex(r"\n|\z|(?=\})") },
        Rule::skip("[ \n]"),
        Rule::token("}"),
        Rule { after: vec![6], ..within(&[0], &[Then::Switch(1)], Rule::skip("")) },
        within(&[1], &[Then::Switch(0)], Rule::regex(r"(?<![\p{L}}])!")),
        Rule { after: vec![10], ..within(&[1], &[Then::Switch(0)], Rule::regex(r"\?[^?]*\?")) },
        within(&[1], &[], Rule::other()),
    ];
    Grammar { recover: true, ..Grammar::new(rules) }
}

/// Rules with `\k` that loop before, between and after their references. Mode 1 has `other`, and in
/// mode 2 they compete with rules that fail from afar.
pub(crate) fn looping_references() -> Grammar {
    let patterns = [
        r"[^;]*;\k<g>",
        r"\k<g>=[^>]*>",
        r"(?:--)*%\k<g>",
        r"(?:x[xy<ab:]*!|y[xy<ab:]*!?\?)\k<g>",
        r"\k<g>\+[^#]*#\k<g>",
        r"\k<g>~",
    ];
    let referring = patterns.into_iter().zip(10..).map(|(pattern, priority)| Rule {
        priority: Some(priority),
        ..within(&[1, 2], &[], Rule::regex(pattern))
    });
    let others = [
        opener(&[0, 1], Then::Switch(1)),
        Rule {
            margins: (1, 1),
            ..within(&[0, 2], &[Then::Switch(2)], Rule::regex(r"\[(?<g>[ab]):"))
        },
        within(&[1], &[], Rule::other()),
        within(&[2], &[], Rule::regex("[ab]~[^&]*&")),
        within(&[2], &[], Rule::regex("--|[-xy]")),
    ];
    Grammar { carrying: vec![1, 2], ..Grammar::new(referring.chain(others)) }
}

/// Rules on one variant, or skips, of which only one beats a rule with `\k`.
pub(crate) fn rivals() -> Grammar {
    let ranked = |priority, rule| Rule { priority: Some(priority), ..within(&[1], &[], rule) };
    let rules = [
        opener(&[0, 1], Then::Switch(1)),
        ranked(5, Rule::regex(r"\k<g>")),
        ranked(9, Rule::regex("a")),
        Rule { joins: Some(2), ..ranked(1, Rule::regex("b")) },
        ranked(9, Rule::skip("aa")),
        ranked(1, Rule::skip("[ab]b")),
    ];
    Grammar { carrying: vec![1], ..Grammar::new(rules) }
}
