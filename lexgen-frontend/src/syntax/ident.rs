//! The user's names in generated code.

use proc_macro2::{Ident, Span};

/// `name` as the macro's own, so that no lint blames the user for a use that we wrote, such as of
/// a deprecated variant. `#[allow(..)]` would do as well, but is an error under `#[forbid(..)]`.
pub fn generated(name: &Ident) -> Ident {
    let span = Span::call_site().located_at(name.span());
    // The name now has our edition, which may reserve more words than the user's.
    if let Some(word) = ["async", "await", "dyn", "gen", "try"].iter().find(|word| name == word) {
        return Ident::new_raw(word, span);
    }
    let mut name = name.clone();
    name.set_span(span);
    name
}
