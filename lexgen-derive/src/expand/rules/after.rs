//! `after` and `not_after`.

use lexgen_frontend::Definition;
use proc_macro2::TokenStream;

use crate::expand::hygiene::{code, private};
use crate::literals::option;

/// An expression for the grammar's `after`.
pub(crate) fn data(definition: &Definition) -> TokenStream {
    let (private, modes) = (private(), definition.mode_count());
    let after = |firsts: Vec<Option<u16>>| {
        let firsts = firsts
            .into_iter()
            .map(|first| first.map_or(code!(#private::After::TRIVIA), |it| code!(#it)));
        code!(&#private::After { modes: #modes, firsts: &[#(#firsts),*] })
    };
    option(definition.first_starts().map(after), &private)
}

/// A statement that notes `token`, a reference, as the previous one.
pub(crate) fn note(definition: &Definition, token: &TokenStream) -> Option<TokenStream> {
    let private = private();
    (definition.previous.groups > 1).then(|| code!(#private::note_previous(__lexer, #token);))
}
