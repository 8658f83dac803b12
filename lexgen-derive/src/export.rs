//! `#[lexer(export_dir = "..")]`.

use lexgen_automata::Automata;

use crate::errors::Errors;
use crate::fast::FastPath;
use crate::rules::Rules;
use crate::tables::Tables;

pub(crate) fn export(
    rules: &Rules,
    _: &Automata,
    _: &Tables,
    _: Option<&FastPath>,
    errors: &mut Errors,
) {
    if let Some(directory) = &rules.definition.options.export_dir {
        errors.over(directory, "`export_dir` is not supported yet");
    }
}
