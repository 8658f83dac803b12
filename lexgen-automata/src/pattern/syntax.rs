//! Parses with regex-syntax, plus what it lacks: `(?&name)`, `(?=re)`, `(?!re)`, `(?<=c)`,
//! `(?<!c)` and `\k<name>`.
//!
//! Each is disguised as a group without a name, of the same length, so that every span stays right. It is
//! the parser that says which of them are groups, and which are escaped or in a class or comment.

use std::ops::Range;

use regex_syntax::ast::{self, Ast, RepetitionKind, RepetitionRange};

use super::error::{MAX_DEPTH, Mistake, PatternErrorKind as Kind, range};
use super::{foreign, shared_names};
use crate::sort;

/// A group that regex-syntax does not know.
#[derive(Clone, Copy)]
pub(super) enum Extension<'p> {
    Subpattern(&'p str),
    /// `\k<name>`, which is as long as `(?:name)`.
    Reference(&'p str),
    Lookahead {
        negated: bool,
    },
    /// Disguised as `(?u:`, whose flag is not heeded.
    Lookbehind {
        negated: bool,
    },
}

/// A pattern's syntax tree, and what its disguised groups are.
pub(super) struct Syntax<'p> {
    pub(super) text: &'p str,
    pub(super) ast: Ast,
    /// By the offset of the opening parenthesis, ascending.
    extensions: Vec<(usize, Extension<'p>)>,
}

impl<'p> Syntax<'p> {
    /// Parses a pattern, in which `\k<name>` is allowed if `references` is set.
    pub(super) fn parse(text: &'p str, references: bool) -> Result<Self, Mistake> {
        let mut extensions: Vec<_> = text
            .match_indices("(?")
            .filter_map(|(at, _)| Some((at, extension(&text[at + 2..])?)))
            .collect();
        for (at, _) in text.match_indices(r"\k<").filter(|_| references) {
            let escaped =
                text[..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
            if let Some(name) = name(&text[at + 3..], '>').filter(|_| !escaped) {
                sort::insert(&mut extensions, (at, Extension::Reference(name)), |&(at, _)| at);
            }
        }
        let mut ast = parse_disguised(text, &mut extensions)?;
        if !extensions.is_empty() {
            let found = Layout::of(&ast);
            let candidates = extensions.len();
            for &(at, extension) in &extensions {
                let (kind, name) = match extension {
                    Extension::Subpattern(name) => (Kind::SubpatternInClass, name),
                    Extension::Reference(name) => (Kind::ReferenceInClass, name),
                    _ => continue,
                };
                if found.classes.iter().any(|class| class.contains(&at)) {
                    return Err((kind, at..at + name.len() + 4));
                }
            }
            extensions.retain(|(at, _)| found.groups.binary_search(at).is_ok());
            if extensions.len() < candidates {
                ast = parse_disguised(text, &mut extensions)?;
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

/// The fewest and the most repetitions.
pub(super) fn bounds(repetition: &ast::Repetition) -> (u32, Option<u32>) {
    match repetition.op.kind {
        RepetitionKind::ZeroOrOne => (0, Some(1)),
        RepetitionKind::ZeroOrMore => (0, None),
        RepetitionKind::OneOrMore => (1, None),
        RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
        RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
    }
}

/// `root` and every node below it, in the order of the text.
pub(super) fn descendants(root: &Ast) -> impl Iterator<Item = &Ast> {
    let mut stack = vec![root];
    std::iter::from_fn(move || {
        let ast = stack.pop()?;
        match ast {
            Ast::Alternation(alternation) => stack.extend(alternation.asts.iter().rev()),
            Ast::Concat(concat) => stack.extend(concat.asts.iter().rev()),
            Ast::Repetition(repetition) => stack.push(&repetition.ast),
            Ast::Group(group) => stack.push(&group.ast),
            _ => {}
        }
        Some(ast)
    })
}

/// The extension that `rest`, which follows a `(?`, begins.
fn extension(rest: &str) -> Option<Extension<'_>> {
    if rest.starts_with(['=', '!']) {
        return Some(Extension::Lookahead { negated: rest.starts_with('!') });
    }
    if rest.starts_with("<=") || rest.starts_with("<!") {
        return Some(Extension::Lookbehind { negated: rest.starts_with("<!") });
    }
    name(rest.strip_prefix('&')?, ')').map(Extension::Subpattern)
}

/// The name that `rest` begins with, if `closer` follows it.
fn name(rest: &str, closer: char) -> Option<&str> {
    let (name, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_')?);
    (!name.is_empty() && after.starts_with(closer)).then_some(name)
}

/// Drops those of `extensions` whose disguise spoils a class, as `(?:` would in `[(?!-/]`.
fn parse_disguised(text: &str, extensions: &mut Vec<(usize, Extension)>) -> Result<Ast, Mistake> {
    loop {
        let mut disguised = text.to_owned();
        for &(at, extension) in &*extensions {
            let disguise =
                if let Extension::Lookbehind { .. } = extension { "(?u:" } else { "(?:" };
            disguised.replace_range(at..at + disguise.len(), disguise);
            if let Extension::Reference(name) = extension {
                disguised.replace_range(at + 3 + name.len()..at + 4 + name.len(), ")");
            }
        }
        let mut parser = ast::parse::ParserBuilder::new();
        let error = match shared_names::parse(parser.nest_limit(MAX_DEPTH as u32), disguised) {
            Ok((ast, false)) => return Ok(ast),
            Ok((ast, true)) => return shared_names::check(&ast, text).map(drop).map(|()| ast),
            Err(error) => error,
        };
        let is_range = *error.kind() == ast::ErrorKind::ClassRangeInvalid;
        match extensions
            .iter()
            .position(|&(at, _)| (at + 2..at + 4).contains(&error.span().start.offset))
        {
            Some(index) if is_range => _ = extensions.remove(index),
            _ => return Err(mistake(text, &error)),
        }
    }
}

/// `error` in the words of this crate, with a remedy where one is known.
fn mistake(text: &str, error: &ast::Error) -> Mistake {
    let span = range(error.span());
    let written = text.get(span.clone()).unwrap_or_default();
    let rest = text.get(span.start..).unwrap_or_default();
    if let Some(remedy) = foreign::remedy(error.kind(), rest) {
        return (Kind::Syntax(format!("{}; {remedy}", error.kind())), span);
    }
    let kind = match error.kind() {
        ast::ErrorKind::UnsupportedBackreference => {
            octal(text, span.start).unwrap_or(Kind::BackReference)
        }
        ast::ErrorKind::EscapeUnrecognized if written == r"\k" => Kind::BackReference,
        ast::ErrorKind::UnsupportedLookAround if written.contains('<') => {
            Kind::Syntax("write `(?<=` or `(?<!` without spaces".into())
        }
        ast::ErrorKind::UnsupportedLookAround => {
            Kind::Syntax("write `(?=` or `(?!` without spaces".into())
        }
        ast::ErrorKind::FlagUnrecognized if written == "&" => {
            Kind::Syntax("write a subpattern as `(?&name)`".into())
        }
        ast::ErrorKind::GroupNameDuplicate { .. } => Kind::Syntax(
            "too many groups share their names; put some of the alternatives in a further rule"
                .into(),
        ),
        ast::ErrorKind::NestLimitExceeded(_) => Kind::TooDeep,
        kind @ (ast::ErrorKind::GroupUnclosed
        | ast::ErrorKind::GroupUnopened
        | ast::ErrorKind::ClassUnclosed
        | ast::ErrorKind::RepetitionMissing) => match rest.chars().next() {
            Some(c @ ('(' | ')' | '[' | '{' | '*' | '+' | '?')) => {
                Kind::Syntax(format!("{kind}; to match `{c}` itself, write `\\{c}`"))
            }
            _ => Kind::Syntax(kind.to_string()),
        },
        kind => Kind::Syntax(kind.to_string()),
    };
    (kind, span)
}

/// The mistake, if the escape at offset `at` is octal: `\0`, `\033` or `\177`.
fn octal(text: &str, at: usize) -> Option<Kind> {
    let rest = text.get(at + 1..)?;
    let digits = &rest[..rest.bytes().take(3).take_while(|b| matches!(b, b'0'..=b'7')).count()];
    let code = u8::from_str_radix(digits, 8).ok()?;
    (digits.starts_with('0') || digits.len() == 3).then(|| {
        Kind::Syntax(format!(r"there are no octal escapes; for `\{digits}`, write `\x{code:02X}`"))
    })
}

/// Where a syntax tree's groups begin, and where its classes lie.
#[derive(Default)]
struct Layout {
    groups: Vec<usize>,
    classes: Vec<Range<usize>>,
}

impl Layout {
    fn of(root: &Ast) -> Self {
        let mut layout = Self::default();
        for ast in descendants(root) {
            match ast {
                Ast::Group(group) => layout.groups.push(group.span.start.offset),
                Ast::ClassBracketed(class) => layout.classes.push(range(&class.span)),
                _ => {}
            }
        }
        layout
    }
}
