//! The meaning of one literal, class or assertion.

use regex_syntax::ast::Ast;
use regex_syntax::hir::HirKind;

use super::class::{self, Classes};
use super::error::{MAX_NODES, range};
use super::flags::Flags;
use super::{PatternErrorKind as Kind, fold, utf8};
use crate::hash::QuickMap;
use crate::{Look, Regex, SymbolSet, Unit};

/// Makes the leaves of one lexer's patterns, and counts all their nodes.
#[derive(Clone, Debug)]
pub(super) struct Leaves {
    pub(super) unit: Unit,
    /// Leaves by their text: large classes are slow to build, and keywords repeat their letters.
    known: QuickMap<(String, Flags), (Regex, usize)>,
    classes: Classes,
    nodes: usize,
}

impl Leaves {
    pub(super) fn new(unit: Unit) -> Self {
        Self { unit, known: QuickMap::default(), classes: Classes::default(), nodes: 0 }
    }

    /// The tree for a leaf of the syntax tree of `text`.
    pub(super) fn get(&mut self, text: &str, ast: &Ast, flags: Flags) -> Result<Regex, Kind> {
        let written = &text[range(ast.span())];
        // Under `(?x)` the same text can be another class, so one with spaces or comments is not kept.
        let cacheable =
            written.len() == 1 || !written.contains(|c: char| c.is_whitespace() || c == '#');
        let key = (written.to_owned(), flags);
        let (regex, size) = match self.known.get(&key) {
            Some(known) => known.clone(),
            None => {
                let regex = lower(ast, flags, self.unit, &mut self.classes)?;
                let size = regex.expanded_size();
                if cacheable {
                    self.known.insert(key, (regex.clone(), size));
                }
                (regex, size)
            }
        };
        self.count_nodes(size).map(|()| regex)
    }

    pub(super) fn count_nodes(&mut self, nodes: usize) -> Result<(), Kind> {
        self.nodes += nodes;
        if self.nodes <= MAX_NODES { Ok(()) } else { Err(Kind::TooLarge) }
    }
}

/// The tree over symbols of `unit` for a leaf of a syntax tree.
fn lower(ast: &Ast, flags: Flags, unit: Unit, classes: &mut Classes) -> Result<Regex, Kind> {
    let mut own = flags.unit();
    let set = match ast {
        Ast::Literal(literal) => {
            // Under `(?-u)`, `é` is still a character, and only `\xE9` a byte.
            if literal.byte().is_none() {
                own = Unit::Char;
            }
            fold::fold(SymbolSet::single(literal.c.into()), flags)
        }
        Ast::ClassBracketed(class) => classes.bracketed(class, flags)?,
        Ast::ClassUnicode(class) => classes.unicode(class, flags)?,
        Ast::ClassPerl(class) => classes.perl(class, flags)?,
        _ => {
            let hir = flags.translate(ast)?;
            if let HirKind::Look(look) = hir.kind() {
                return Ok(Regex::Look(Look::from_hir(*look)));
            }
            class::members(&hir)
        }
    };
    match own {
        _ if own == unit || set.ranges().last().is_none_or(|last| last.1 < 0x80) => {
            Ok(Regex::Set(set))
        }
        Unit::Char => Ok(utf8::encode(&set)),
        Unit::Byte => Err(Kind::InvalidUtf8),
    }
}
