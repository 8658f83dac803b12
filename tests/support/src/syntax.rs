//! Turns patterns into regex-syntax's trees.
//!
//! Subpatterns are pasted in as text, and a lookahead or look-behind becomes a capture group with a telling name.
//! That is too naive for users' patterns, and enough for those of the tests.

use regex_syntax::ast::{Ast, GroupKind};
use regex_syntax::hir::{Hir, HirKind, translate::TranslatorBuilder};

use crate::{Case, Grammar, Pattern};

/// A parsed pattern.
pub(crate) struct Tree {
    pub(crate) hir: Hir,
    /// Whether it holds a lazy repeat outside any lookahead.
    pub(crate) lazy: bool,
}

pub(crate) fn parse(pattern: &Pattern, case: Case, grammar: &Grammar) -> Tree {
    let mut text = match pattern {
        Pattern::Token(literal) => escape(literal),
        Pattern::Regex(text) => text.replace("(?<g>", "(?:"),
    };
    let flags = if case == Case::Ignored { "iu-msR" } else { "u-imsR" };
    for (name, definition) in grammar.subpatterns.iter().rev() {
        text = text.replace(&format!("(?&{name})"), &format!("(?{flags}:{definition})"));
    }
    for (opening, name) in
        [("(?<=", "is_behind"), ("(?<!", "not_behind"), ("(?=", "is"), ("(?!", "not")]
    {
        while let Some(at) = text.rfind(opening) {
            text.replace_range(at..at + opening.len(), &format!("(?<{name}{at}>"));
        }
    }
    let ast = regex_syntax::ast::parse::Parser::new().parse(&text);
    let ast = ast.unwrap_or_else(|error| panic!("{error}"));
    let mut translator =
        TranslatorBuilder::new().utf8(false).case_insensitive(case == Case::Ignored).build();
    let hir = translator.translate(&text, &ast).unwrap_or_else(|error| panic!("{error}"));
    Tree { hir, lazy: is_lazy(&ast) }
}

/// What stands inside the group `g` of `pattern`, where no parenthesis is escaped.
pub(crate) fn group(pattern: &Pattern) -> Option<&str> {
    let Pattern::Regex(text) = pattern else { return None };
    let rest = text.split_once("(?<g>")?.1;
    let mut insides = rest.match_indices(')').map(|(at, _)| &rest[..at]);
    insides.find(|inside| inside.matches('(').count() == inside.matches(')').count())
}

pub(crate) fn escape(literal: &[u8]) -> String {
    let mut text = String::new();
    for chunk in literal.utf8_chunks() {
        text += &regex_syntax::escape(chunk.valid());
        text.extend(chunk.invalid().iter().map(|byte| format!(r"(?-u:\x{byte:02X})")));
    }
    text
}

fn is_lazy(ast: &Ast) -> bool {
    match ast {
        Ast::Repetition(repetition) => !repetition.greedy || is_lazy(&repetition.ast),
        Ast::Group(group) => {
            !matches!(group.kind, GroupKind::CaptureName { .. }) && is_lazy(&group.ast)
        }
        Ast::Alternation(alternation) => alternation.asts.iter().any(is_lazy),
        Ast::Concat(concat) => concat.asts.iter().any(is_lazy),
        _ => false,
    }
}

/// The number of characters in the shortest match, if every assertion holds.
pub(crate) fn shortest(hir: &Hir) -> Option<usize> {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => Some(0),
        HirKind::Literal(literal) => {
            let chunks = literal.0.utf8_chunks();
            Some(chunks.map(|chunk| chunk.valid().chars().count() + chunk.invalid().len()).sum())
        }
        HirKind::Class(class) => (!class.is_empty()).then_some(1),
        HirKind::Repetition(repetition) if repetition.min == 0 => Some(0),
        HirKind::Repetition(repetition) => {
            Some(shortest(&repetition.sub)? * repetition.min as usize)
        }
        HirKind::Capture(group) if group.name.is_some() => Some(0),
        HirKind::Capture(group) => shortest(&group.sub),
        HirKind::Concat(parts) => parts.iter().map(shortest).sum(),
        HirKind::Alternation(parts) => parts.iter().filter_map(shortest).min(),
    }
}
