//! The flags of a pattern, such as `(?i)`.

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::Hir;
use regex_syntax::hir::translate::TranslatorBuilder;

use super::{Case, PatternErrorKind as Kind};
use crate::Unit;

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

    /// What the members of a class are.
    pub(super) fn unit(self) -> Unit {
        if self.ascii { Unit::Byte } else { Unit::Char }
    }

    /// What regex-syntax makes of `ast`, without folding its case.
    pub(super) fn translate(self, ast: &Ast) -> Result<Hir, Kind> {
        TranslatorBuilder::new()
            .utf8(false)
            .unicode(!self.ascii)
            .multi_line(self.multi_line)
            .dot_matches_new_line(self.dot_matches_newline)
            .crlf(self.crlf)
            .build()
            .translate("", ast)
            .map_err(|error| Kind::Syntax(error.kind().to_string()))
    }
}
