//! The members of a class, by set arithmetic. regex-syntax supplies only the named sets.
//!
//! Its own arithmetic negates wrongly where two ranges meet across the surrogates, and folds the
//! case of a large class one character at a time.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetBinaryOpKind, ClassSetItem};
use regex_syntax::hir;

use super::flags::Flags;
use super::{Case, PatternErrorKind as Kind, fold};
use crate::hash::QuickMap;
use crate::{Symbol, SymbolSet};

/// Works out classes. Folded sets stay folded under every operation, so only the atoms are folded.
#[derive(Clone, Debug, Default)]
pub(super) struct Classes {
    /// Sets such as `\p{L}`, folded and not negated.
    named: QuickMap<(String, Case, bool), SymbolSet>,
}

impl Classes {
    pub(super) fn bracketed(
        &mut self,
        class: &ast::ClassBracketed,
        flags: Flags,
    ) -> Result<SymbolSet, Kind> {
        Ok(negate(self.set(&class.kind, flags)?, class.negated, flags))
    }

    pub(super) fn unicode(
        &mut self,
        class: &ast::ClassUnicode,
        flags: Flags,
    ) -> Result<SymbolSet, Kind> {
        let mut positive = ast::ClassUnicode { negated: false, ..class.clone() };
        if let ast::ClassUnicodeKind::NamedValue { op, .. } = &mut positive.kind {
            *op = ast::ClassUnicodeOpKind::Equal;
        }
        let set = self.named(format!("{:?}", class.kind), &Ast::class_unicode(positive), flags)?;
        Ok(negate(set, class.is_negated(), flags))
    }

    pub(super) fn perl(&mut self, class: &ast::ClassPerl, flags: Flags) -> Result<SymbolSet, Kind> {
        let positive = Ast::class_perl(ast::ClassPerl { negated: false, ..class.clone() });
        let set = self.named(format!("{:?}", class.kind), &positive, flags)?;
        Ok(negate(set, class.negated, flags))
    }

    fn posix(&mut self, class: &ast::ClassAscii, flags: Flags) -> Result<SymbolSet, Kind> {
        let item = ClassSetItem::Ascii(ast::ClassAscii { negated: false, ..class.clone() });
        let positive =
            ast::ClassBracketed { span: class.span, negated: false, kind: ClassSet::Item(item) };
        let set =
            self.named(format!(":{:?}", class.kind), &Ast::class_bracketed(positive), flags)?;
        Ok(negate(set, class.negated, flags))
    }

    fn named(&mut self, name: String, ast: &Ast, flags: Flags) -> Result<SymbolSet, Kind> {
        let key = (name, flags.case, flags.ascii);
        if let Some(known) = self.named.get(&key) {
            return Ok(known.clone());
        }
        let set = fold::fold(members(&flags.translate(ast)?), flags);
        self.named.insert(key, set.clone());
        Ok(set)
    }

    fn set(&mut self, set: &ClassSet, flags: Flags) -> Result<SymbolSet, Kind> {
        let operation = match set {
            ClassSet::Item(item) => return self.union(std::slice::from_ref(item), flags),
            ClassSet::BinaryOp(operation) => operation,
        };
        let (left, right) = (self.set(&operation.lhs, flags)?, self.set(&operation.rhs, flags)?);
        Ok(match operation.kind {
            ClassSetBinaryOpKind::Intersection => left.within(&right),
            ClassSetBinaryOpKind::Difference => left.without(&right),
            ClassSetBinaryOpKind::SymmetricDifference => {
                left.without(&right).with(&right.without(&left))
            }
        })
    }

    fn union(&mut self, items: &[ClassSetItem], flags: Flags) -> Result<SymbolSet, Kind> {
        let (mut listed, mut union) = (Vec::new(), SymbolSet::of_list(vec![]));
        for item in items {
            match item {
                ClassSetItem::Empty(_) => {}
                ClassSetItem::Literal(only) => {
                    listed.push((symbol(only, flags)?, symbol(only, flags)?));
                }
                ClassSetItem::Range(range) => {
                    listed.push((symbol(&range.start, flags)?, symbol(&range.end, flags)?));
                }
                ClassSetItem::Ascii(class) => union = union.with(&self.posix(class, flags)?),
                ClassSetItem::Unicode(class) => union = union.with(&self.unicode(class, flags)?),
                ClassSetItem::Perl(class) => union = union.with(&self.perl(class, flags)?),
                ClassSetItem::Bracketed(class) => {
                    union = union.with(&self.bracketed(class, flags)?);
                }
                ClassSetItem::Union(inner) => union = union.with(&self.union(&inner.items, flags)?),
            }
        }
        Ok(union.with(&fold::fold(SymbolSet::of_list(listed).within(&flags.unit().all()), flags)))
    }
}

fn negate(set: SymbolSet, negated: bool, flags: Flags) -> SymbolSet {
    if negated { flags.unit().all().without(&set) } else { set }
}

/// What a literal stands for between brackets.
fn symbol(literal: &ast::Literal, flags: Flags) -> Result<Symbol, Kind> {
    if flags.ascii && !literal.c.is_ascii() && literal.byte().is_none() {
        return Err(Kind::Syntax(hir::ErrorKind::UnicodeNotAllowed.to_string()));
    }
    Ok(literal.c.into())
}

/// The members of a class that regex-syntax has translated.
pub(super) fn members(class: &hir::Hir) -> SymbolSet {
    let mut ranges = Vec::new();
    match class.kind() {
        hir::HirKind::Class(hir::Class::Unicode(class)) => return fold::characters(class),
        hir::HirKind::Class(hir::Class::Bytes(class)) => {
            for range in class.ranges() {
                ranges.push((range.start().into(), range.end().into()));
            }
        }
        // It turns a class of one character into a literal.
        hir::HirKind::Literal(only) => {
            for c in String::from_utf8_lossy(&only.0).chars() {
                ranges.push((c.into(), c.into()));
            }
        }
        _ => {}
    }
    SymbolSet::of_list(ranges)
}
