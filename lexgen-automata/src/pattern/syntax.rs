//! Parses with regex-syntax, plus the groups that it lacks: `(?&name)`, `(?=re)` and `(?!re)`.
//!
//! Each is disguised as `(?:`, which has the same length, so that every span stays right. It is
//! the parser that says which of them are groups, and which are escaped or in a class or comment.

use std::ops::Range;

use regex_syntax::ast::{self, Ast};

use super::{MAX_DEPTH, Mistake, PatternErrorKind as Kind};

/// A group that regex-syntax does not know.
#[derive(Clone, Copy)]
pub(super) enum Extension<'p> {
    Subpattern(&'p str),
    Lookahead { negated: bool },
}

/// A pattern's syntax tree, and what its disguised groups are.
pub(super) struct Syntax<'p> {
    pub(super) text: &'p str,
    pub(super) ast: Ast,
    /// By the offset of the opening parenthesis, ascending.
    extensions: Vec<(usize, Extension<'p>)>,
}

impl<'p> Syntax<'p> {
    pub(super) fn parse(text: &'p str) -> Result<Self, Mistake> {
        let mut extensions: Vec<_> = text
            .match_indices("(?")
            .filter_map(|(at, _)| Some((at, extension(&text[at + 2..])?)))
            .collect();
        let mut ast = parse_disguised(text, &extensions)?;
        if !extensions.is_empty() {
            let Ok(found) = ast::visit(&ast, Layout::default());
            let candidates = extensions.len();
            for &(at, extension) in &extensions {
                let Extension::Subpattern(name) = extension else { continue };
                if found.classes.iter().any(|class| class.contains(&at)) {
                    return Err((Kind::SubpatternInClass, at..at + name.len() + 4));
                }
            }
            extensions.retain(|(at, _)| found.groups.binary_search(at).is_ok());
            if extensions.len() < candidates {
                ast = parse_disguised(text, &extensions)?;
            }
        }
        Ok(Self { text, ast, extensions })
    }

    pub(super) fn extension(&self, group: &ast::Group) -> Option<Extension<'p>> {
        let index =
            self.extensions.binary_search_by_key(&group.span.start.offset, |&(at, _)| at).ok()?;
        Some(self.extensions[index].1)
    }
}

pub(super) fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// The extension that `rest`, which follows a `(?`, begins.
fn extension(rest: &str) -> Option<Extension<'_>> {
    if rest.starts_with(['=', '!']) {
        return Some(Extension::Lookahead { negated: rest.starts_with('!') });
    }
    let rest = rest.strip_prefix('&')?;
    let (name, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_')?);
    (!name.is_empty() && after.starts_with(')')).then_some(Extension::Subpattern(name))
}

fn parse_disguised(text: &str, extensions: &[(usize, Extension)]) -> Result<Ast, Mistake> {
    let mut disguised = text.to_owned();
    for (at, _) in extensions {
        disguised.replace_range(at + 2..at + 3, ":");
    }
    let mut parser = ast::parse::ParserBuilder::new().nest_limit(MAX_DEPTH as u32).build();
    parser.parse(&disguised).map_err(|error| {
        let span = range(error.span());
        let written = text.get(span.clone()).unwrap_or_default();
        let kind = match error.kind() {
            ast::ErrorKind::UnsupportedBackreference => Kind::BackReference,
            ast::ErrorKind::EscapeUnrecognized if written == r"\k" => Kind::BackReference,
            ast::ErrorKind::UnsupportedLookAround if written.contains('<') => Kind::LookBehind,
            ast::ErrorKind::UnsupportedLookAround => {
                Kind::Syntax("write `(?=` or `(?!` without spaces".into())
            }
            ast::ErrorKind::FlagUnrecognized if written == "&" => {
                Kind::Syntax("write a subpattern as `(?&name)`".into())
            }
            ast::ErrorKind::NestLimitExceeded(_) => Kind::TooDeep,
            kind @ (ast::ErrorKind::GroupUnclosed
            | ast::ErrorKind::GroupUnopened
            | ast::ErrorKind::ClassUnclosed
            | ast::ErrorKind::RepetitionMissing) => {
                match text.get(span.start..).and_then(|rest| rest.chars().next()) {
                    Some(c @ ('(' | ')' | '[' | '{' | '*' | '+' | '?')) => {
                        Kind::Syntax(format!("{kind}; to match `{c}` itself, write `\\{c}`"))
                    }
                    _ => Kind::Syntax(kind.to_string()),
                }
            }
            kind => Kind::Syntax(kind.to_string()),
        };
        (kind, span)
    })
}

/// Where a syntax tree's groups begin, and where its classes lie.
#[derive(Default)]
struct Layout {
    groups: Vec<usize>,
    classes: Vec<Range<usize>>,
}

impl ast::Visitor for Layout {
    type Output = Self;
    type Err = std::convert::Infallible;

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        match ast {
            Ast::Group(group) => self.groups.push(group.span.start.offset),
            Ast::ClassBracketed(class) => self.classes.push(range(&class.span)),
            _ => {}
        }
        Ok(())
    }

    fn finish(self) -> Result<Self, Self::Err> {
        Ok(self)
    }
}
