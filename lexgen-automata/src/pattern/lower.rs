//! Lowers a syntax tree to a [`Tree`] such as [`Regex`], keeping its shape.
//!
//! regex-syntax's own lowering would turn `a|b` into `[ab]`, and the constructions would then no
//! longer be the ones worked out on paper.

use regex_syntax::ast::{self, Ast};

use super::flags::Flags;
use super::syntax::{Extension, Syntax, bounds, range};
use super::{Case, MAX_DEPTH, Mistake, Parser, PatternErrorKind as Kind, Tree};
use crate::Regex;

pub(super) struct Lowering<'a> {
    pub(super) parser: &'a mut Parser,
    pub(super) syntax: &'a Syntax<'a>,
    /// The case option of the whole rule, which reaches into subpatterns as inline flags do not.
    pub(super) case: Case,
    pub(super) flags: Flags,
}

/// Where a node stands in its pattern.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) depth: usize,
    /// Whether nothing more can be read after the node.
    pub(super) last: bool,
}

impl Lowering<'_> {
    pub(super) fn lower<T: Tree>(&mut self, ast: &Ast, place: Place) -> Result<T, Mistake> {
        let here = |kind| (kind, range(ast.span()));
        if place.depth > MAX_DEPTH {
            return Err(here(Kind::TooDeep));
        }
        let place = Place { depth: place.depth + 1, ..place };
        self.parser.count_nodes(1).map_err(here)?;
        match ast {
            Ast::Empty(_) => Ok(T::leaf(Regex::Empty)),
            Ast::Flags(set) => {
                self.flags.set(&set.flags);
                Ok(T::leaf(Regex::Empty))
            }
            Ast::Alternation(alternation) => alternation
                .asts
                .iter()
                .map(|ast| self.lower(ast, place))
                .collect::<Result<_, _>>()
                .map(T::alternation),
            Ast::Concat(concat) => self.concat(&concat.asts, place),
            Ast::Repetition(repetition) => self.repetition(repetition, place),
            Ast::Group(group) => self.group(group, place),
            _ => self.parser.leaf(self.syntax.text, ast, self.flags).map(T::leaf).map_err(here),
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
                    ast::GroupKind::CaptureName { name, .. } => T::named(&name.name, body),
                    _ => body,
                }
            }
            Some(Extension::Lookahead { negated }) if place.last => {
                let body = self.lower(&group.ast, Place { last: false, ..place })?;
                T::lookahead(body, negated)
            }
            Some(Extension::Lookahead { .. }) => return Err(here(Kind::MisplacedLookahead)),
            Some(Extension::Subpattern(name)) => {
                self.parser.expand(name, self.case, place).map_err(here)?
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
                Some(extension) => matches!(extension, Extension::Subpattern(_)),
                None => self.reads(&group.ast),
            },
            _ => true,
        }
    }
}
