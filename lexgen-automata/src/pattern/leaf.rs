//! The meaning of one literal, class or assertion. regex-syntax supplies the Unicode data.

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Class, HirKind};

use super::{Case, PatternErrorKind as Kind, utf8};
use crate::{Look, Regex, Symbol, SymbolSet, Unit};

/// The flags in force at one place in a pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Flags {
    pub(super) case: Case,
    pub(super) ascii: bool,
    pub(super) swap_greed: bool,
    multi_line: bool,
    dot_matches_newline: bool,
    crlf: bool,
}

impl Flags {
    pub(super) fn new(case: Case, unicode: bool) -> Self {
        Self { case, ascii: !unicode, ..Self::default() }
    }

    pub(super) fn set(&mut self, written: &ast::Flags) {
        let set = |flag, slot: &mut bool| *slot = written.flag_state(flag).unwrap_or(*slot);
        set(ast::Flag::SwapGreed, &mut self.swap_greed);
        set(ast::Flag::MultiLine, &mut self.multi_line);
        set(ast::Flag::DotMatchesNewLine, &mut self.dot_matches_newline);
        set(ast::Flag::CRLF, &mut self.crlf);
        if let Some(unicode) = written.flag_state(ast::Flag::Unicode) {
            self.ascii = !unicode;
        }
        if let Some(ignored) = written.flag_state(ast::Flag::CaseInsensitive) {
            self.case = if ignored { Case::Ignored } else { Case::Exact };
        }
    }
}

enum Leaf {
    Set(Unit, SymbolSet),
    Look(Look),
}

/// The tree over symbols of `unit` for a leaf of the syntax tree of `text`.
pub(super) fn lower(text: &str, ast: &Ast, flags: Flags, unit: Unit) -> Result<Regex, Kind> {
    let mut leaf = translate(text, ast, flags)?;
    if let (Case::AsciiIgnored, Leaf::Set(_, exact)) = (flags.case, &mut leaf) {
        let letters =
            (b'a'..=b'z').map(|lower| [lower, lower.to_ascii_uppercase()].map(Symbol::from));
        let split: Vec<_> = letters
            .filter(|[lower, upper]| exact.contains(*lower) != exact.contains(*upper))
            .collect();
        // Folding comes before negation, so only the folded class knows whether `[^a]` holds `A`.
        let ignored = Flags { case: Case::Ignored, ..flags };
        let folded = (!split.is_empty()).then(|| translate(text, ast, ignored)).transpose()?;
        if let Some(Leaf::Set(_, folded)) = folded {
            let pairs = SymbolSet::new(split.iter().flatten().map(|&letter| (letter, letter)));
            let widened = SymbolSet::new([exact.ranges(), pairs.ranges()].concat());
            *exact = widened.without(&pairs.without(&folded));
        }
    }
    match leaf {
        Leaf::Look(look) => Ok(Regex::Look(look)),
        Leaf::Set(own, set)
            if own == unit || set.ranges().last().is_none_or(|last| last.1 < 0x80) =>
        {
            Ok(Regex::Set(set))
        }
        Leaf::Set(Unit::Char, set) => Ok(utf8::encode(&set)),
        Leaf::Set(Unit::Byte, _) => Err(Kind::InvalidUtf8),
    }
}

fn translate(text: &str, ast: &Ast, flags: Flags) -> Result<Leaf, Kind> {
    let hir = TranslatorBuilder::new()
        .utf8(false)
        .unicode(!flags.ascii)
        .case_insensitive(flags.case == Case::Ignored)
        .multi_line(flags.multi_line)
        .dot_matches_new_line(flags.dot_matches_newline)
        .crlf(flags.crlf)
        .build()
        .translate(text, ast)
        .map_err(|error| Kind::Syntax(error.kind().to_string()))?;
    Ok(match hir.kind() {
        HirKind::Look(look) => Leaf::Look(Look::from_hir(*look)),
        HirKind::Literal(literal) => match Unit::Char.first(&literal.0) {
            Some((symbol, _)) => Leaf::Set(Unit::Char, SymbolSet::single(symbol)),
            None => Leaf::Set(
                Unit::Byte,
                SymbolSet::new(literal.0.iter().map(|&byte| (byte.into(), byte.into()))),
            ),
        },
        HirKind::Class(Class::Bytes(class)) => Leaf::Set(
            Unit::Byte,
            SymbolSet::new(class.iter().map(|range| (range.start().into(), range.end().into()))),
        ),
        HirKind::Class(Class::Unicode(class)) => {
            // A range may span the surrogates, which are not characters.
            let ranges =
                class.iter().map(|range| (Symbol::from(range.start()), Symbol::from(range.end())));
            let halves =
                ranges.flat_map(|(low, high)| [(low, high.min(0xD7FF)), (low.max(0xE000), high)]);
            Leaf::Set(Unit::Char, SymbolSet::new(halves))
        }
        _ => return Err(Kind::Syntax("this is not a character, a class or an assertion".into())),
    })
}
