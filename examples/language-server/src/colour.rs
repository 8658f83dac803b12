//! The kinds of token that the client is told of.

use lsp_types::SemanticTokensLegend;

/// In the order of the legend.
#[derive(Clone, Copy)]
pub enum Colour {
    Keyword,
    Variable,
    Parameter,
    Number,
    String,
    Operator,
    Comment,
    Invalid,
}

pub fn legend() -> SemanticTokensLegend {
    let names =
        ["keyword", "variable", "parameter", "number", "string", "operator", "comment", "invalid"];
    SemanticTokensLegend { token_types: names.map(Into::into).into(), token_modifiers: Vec::new() }
}
