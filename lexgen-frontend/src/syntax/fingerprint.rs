//! Tells whether two callbacks are the same code.

use std::fmt::Write;

use proc_macro2::{Span, TokenTree};
use quote::ToTokens;
use syn::Expr;

use super::leaves;

/// Equal for callbacks that mean the same because they read the same.
///
/// The text is not enough: an `x` from a macro's body and an `x` from its caller are two variables.
/// So each name is also told by the first of its spelling that has its hygiene.
pub(crate) fn fingerprint(callback: &Expr) -> String {
    let mut fingerprint = callback.to_token_stream().to_string();
    let mut names: Vec<String> = Vec::new();
    for leaf in leaves(callback) {
        let TokenTree::Ident(name) = leaf else { continue };
        // Spans cannot be compared, but two at one place print alike just if their hygiene is.
        let name = format!("{name} {:?}", Span::call_site().resolved_at(name.span()));
        let first = names.iter().position(|known| *known == name).unwrap_or(names.len());
        let _ = write!(fingerprint, " {first}");
        names.push(name);
    }
    fingerprint
}
