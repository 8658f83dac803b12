//! What a `Stream` must know of a token type: above all, the same type with another lifetime.

use lexgen_frontend::{ActionId, Definition, Generics};
use proc_macro2::TokenStream;

use super::hygiene::{code, private};

/// The impl of `Rebind`, unless something else in the enum's generics may be tied to the source's
/// lifetime. `skip` is the action that only drops its lexeme.
pub(super) fn rebind(definition: &Definition, skip: Option<ActionId>) -> TokenStream {
    let Generics { source, holds_source, parameters, self_type, where_clause, .. } =
        &definition.generics;
    let Some(unbound) = definition.generics.static_type() else { return TokenStream::new() };
    let private = private();
    let own_lifetime = (!holds_source).then(|| code!(#source,));
    let has_callbacks = has_callbacks(definition);
    let skip =
        skip.map_or_else(|| code!(#private::None), |ActionId(skip)| code!(#private::Some(#skip)));
    code! {
        #[automatically_derived]
        impl<#own_lifetime #parameters> #private::Rebind<#source> for #unbound #where_clause {
            type Token = #self_type;
            const HAS_CALLBACKS: ::core::primitive::bool = #has_callbacks;
            const SKIP: #private::Option<::core::primitive::u32> = #skip;
        }
    }
}

/// Whether lexing runs any of the user's code.
fn has_callbacks(definition: &Definition) -> bool {
    matches!(definition.options.error, Some((_, Some(_))))
        || definition.rules.iter().any(|rule| rule.written.callback.is_some())
}
