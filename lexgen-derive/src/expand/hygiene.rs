//! The names of generated code, which the user's code can neither see nor capture.

use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;

/// Like `quote!`, with locals and labels that the user's code cannot see or capture.
macro_rules! code {
    ($($tokens:tt)*) => {
        ::quote::quote_spanned!(::proc_macro2::Span::mixed_site()=> $($tokens)*)
    };
}
pub(super) use code;

/// The name by which generated code knows the runtime's `__private` module.
pub(super) fn private() -> TokenStream {
    code!(__lexgen_private)
}

/// The name of the constant that holds a table of keywords.
pub(super) fn keyword_table(index: usize) -> Ident {
    format_ident!("__LEXGEN_KEYWORDS_{index}", span = Span::mixed_site())
}
