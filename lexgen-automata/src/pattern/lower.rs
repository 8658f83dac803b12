//! Lowers a syntax tree to a [`Tree`] such as [`Regex`], keeping its shape.
//!
//! regex-syntax's own lowering would turn `a|b` into `[ab]`, and the constructions would then no
//! longer be the ones worked out on paper.

use regex_syntax::ast::{self, Ast};

use super::error::{MAX_DEPTH, Mistake, range};
use super::flags::Flags;
use super::leaf::Leaves;
use super::source::Definitions;
use super::syntax::{Extension, Syntax, bounds};
use super::{Case, Pattern, PatternErrorKind as Kind, Tree};
use crate::Regex;

/// What a pattern shares with the subpatterns that it uses.
pub(super) struct Scope<'p> {
    pub(super) definitions: &'p Definitions,
    pub(super) leaves: &'p mut Leaves,
    /// The subpatterns that are being written out, outermost first.
    pub(super) expanding: Vec<String>,
}

impl Scope<'_> {
    pub(super) fn lower<T: Tree>(&mut self, pattern: Pattern, place: Place) -> Result<T, Mistake> {
        let syntax = Syntax::parse(pattern.text, T::REFERENCE.is_some())?;
        let flags = Flags::new(pattern.case, pattern.unicode);
        Lowering { scope: self, syntax: &syntax, case: pattern.case, flags }
            .lower(&syntax.ast, place)
    }

    /// Writes out the subpattern `name`.
    fn expand<T: Tree>(&mut self, name: &str, case: Case, place: Place) -> Result<T, Kind> {
        let Some((text, unicode)) = self.definitions.get(name).cloned() else {
            return Err(Kind::UnknownSubpattern(name.to_owned()));
        };
        if let Some(first) = self.expanding.iter().position(|outer| outer == name) {
            return Err(Kind::SubpatternCycle(
                [&self.expanding[first..], &[name.to_owned()]].concat(),
            ));
        }
        // Parsing the text again costs as much as making many nodes.
        self.leaves.count_nodes(20 + 2 * text.len())?;
        self.expanding.push(name.to_owned());
        let expanded = self.lower(Pattern { text: &text, case, unicode }, place);
        self.expanding.pop();
        expanded.map_err(|(kind, _)| match kind {
            // These depend on where the subpattern is used.
            Kind::SubpatternCycle(_) | Kind::TooDeep | Kind::TooLarge => kind,
            Kind::MisplacedLookahead if !place.last => kind,
            _ => Kind::BrokenSubpattern(name.to_owned()),
        })
    }
}

struct Lowering<'a, 'p> {
    scope: &'a mut Scope<'p>,
    syntax: &'a Syntax<'a>,
    /// The case option of the whole rule, which reaches into subpatterns as inline flags do not.
    case: Case,
    flags: Flags,
}

/// Where a node stands in its pattern.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) depth: usize,
    /// Whether nothing more can be read after the node.
    pub(super) last: bool,
}

impl Lowering<'_, '_> {
    fn lower<T: Tree>(&mut self, ast: &Ast, place: Place) -> Result<T, Mistake> {
        let here = |kind| (kind, range(ast.span()));
        if place.depth > MAX_DEPTH {
            return Err(here(Kind::TooDeep));
        }
        let place = Place { depth: place.depth + 1, ..place };
        self.scope.leaves.count_nodes(1).map_err(here)?;
        match ast {
            Ast::Empty(_) => Ok(T::leaf(Regex::Empty)),
            Ast::Flags(set) => {
                self.flags.set(&set.flags);
                Ok(T::leaf(Regex::Empty))
            }
            Ast::Alternation(alternation) => {
                let mut parts = Vec::new();
                for ast in &alternation.asts {
                    parts.push(self.lower(ast, place)?);
                }
                Ok(T::alternation(parts))
            }
            Ast::Concat(concat) => self.concat(&concat.asts, place),
            Ast::Repetition(repetition) => self.repetition(repetition, place),
            Ast::Group(group) => self.group(group, place),
            _ => {
                self.scope.leaves.get(self.syntax.text, ast, self.flags).map(T::leaf).map_err(here)
            }
        }
    }

    fn concat<T: Tree>(&mut self, asts: &[Ast], place: Place) -> Result<T, Mistake> {
        let last_reader = asts.iter().rposition(|ast| self.reads(ast)).unwrap_or(0);
        let mut parts = Vec::with_capacity(asts.len());
        for (index, ast) in asts.iter().enumerate() {
            let part =
                self.lower(ast, Place { last: place.last && index >= last_reader, ..place })?;
            if !matches!(ast, Ast::Flags(_)) {
                parts.push(part);
            }
        }
        Ok(T::concat(parts))
    }

    fn repetition<T: Tree>(
        &mut self,
        repetition: &ast::Repetition,
        place: Place,
    ) -> Result<T, Mistake> {
        let (min, max) = bounds(repetition);
        let body =
            self.lower(&repetition.ast, Place { last: place.last && max == Some(1), ..place })?;
        Ok(T::repeat(body, min, max, repetition.greedy == self.flags.swap_greed))
    }

    fn group<T: Tree>(&mut self, group: &ast::Group, place: Place) -> Result<T, Mistake> {
        let here = |kind| (kind, range(&group.span));
        let outer = self.flags;
        let regex = match self.syntax.extension(group) {
            None => {
                group.flags().inspect(|flags| self.flags.set(flags));
                let body = self.lower(&group.ast, place)?;
                match &group.kind {
                    ast::GroupKind::CaptureName { name, .. } => {
                        T::named(&self.syntax.text[range(&name.span)], body)
                    }
                    _ => body,
                }
            }
            Some(Extension::Lookahead { negated }) if place.last => {
                let body = self.lower(&group.ast, Place { last: false, ..place })?;
                T::lookahead(body, negated)
            }
            Some(Extension::Lookahead { .. }) => return Err(here(Kind::MisplacedLookahead)),
            Some(Extension::Lookbehind { negated }) => {
                let body: Regex = self.lower(&group.ast, Place { last: false, ..place })?;
                let set = body.one_symbol().ok_or_else(|| here(Kind::LookBehind))?;
                T::leaf(Regex::Lookbehind { set, negated })
            }
            Some(Extension::Reference(name)) => {
                let reference = T::REFERENCE.ok_or_else(|| here(Kind::BackReference))?;
                reference(name.to_owned(), self.flags.case)
            }
            Some(Extension::Subpattern(name)) => {
                self.scope.expand(name, self.case, place).map_err(here)?
            }
        };
        self.flags = outer;
        Ok(regex)
    }

    /// Whether `ast` may read a symbol that becomes part of the lexeme.
    fn reads(&self, ast: &Ast) -> bool {
        match ast {
            Ast::Empty(_) | Ast::Flags(_) | Ast::Assertion(_) => false,
            Ast::Alternation(alternation) => alternation.asts.iter().any(|ast| self.reads(ast)),
            Ast::Concat(concat) => concat.asts.iter().any(|ast| self.reads(ast)),
            Ast::Group(group) => match self.syntax.extension(group) {
                Some(extension) => {
                    matches!(extension, Extension::Subpattern(_) | Extension::Reference(_))
                }
                None => self.reads(&group.ast),
            },
            _ => true,
        }
    }
}
