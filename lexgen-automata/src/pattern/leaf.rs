//! The meaning of one literal, class or assertion.

use regex_syntax::ast::Ast;
use regex_syntax::hir::HirKind;

use super::class::{self, Classes};
use super::flags::Flags;
use super::{PatternErrorKind as Kind, fold, utf8};
use crate::{Look, Regex, SymbolSet, Unit};

/// The tree over symbols of `unit` for a leaf of a syntax tree.
pub(super) fn lower(
    ast: &Ast,
    flags: Flags,
    unit: Unit,
    classes: &mut Classes,
) -> Result<Regex, Kind> {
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
