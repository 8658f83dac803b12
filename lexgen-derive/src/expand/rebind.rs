//! The token type with another lifetime, which is what a `Stream` lends.

use lexgen_frontend::{Definition, Generics};
use proc_macro2::TokenStream;

use super::hygiene::{code, private};

/// The impl of `Rebind`, unless something else in the enum's generics may be tied to the source's
/// lifetime.
pub(super) fn rebind(definition: &Definition) -> TokenStream {
    let Generics { source, holds_source, parameters, self_type, where_clause, .. } =
        &definition.generics;
    let Some(unbound) = definition.generics.static_type() else { return TokenStream::new() };
    let private = private();
    let own_lifetime = (!holds_source).then(|| code!(#source,));
    code! {
        #[automatically_derived]
        impl<#own_lifetime #parameters> #private::Rebind<#source> for #unbound #where_clause {
            type Token = #self_type;
        }
    }
}
