//! What a lexer with `after` or `layout` must know of its own tokens.

use lexgen_frontend::{Definition, Generics, RuleDefinition, generated};
use proc_macro2::{Literal, TokenStream};

use super::hygiene::{code, private};

/// The impl of `Variants`, if it is needed.
pub(super) fn implementation(definition: &Definition) -> Option<TokenStream> {
    if definition.layout.is_none() && !definition.rules.iter().any(RuleDefinition::is_conditional) {
        return None;
    }
    let Generics { parameters, self_type, where_clause, .. } = &definition.generics;
    let (private, token) = (private(), generated(&definition.input.ident));
    let arm = |position: usize| {
        (Literal::usize_unsuffixed(position), generated(&definition.variants[position].ident))
    };
    let (positions, variants): (Vec<_>, Vec<_>) = (0..definition.variants.len()).map(arm).unzip();
    let named = definition
        .layout
        .iter()
        .flat_map(|it| [it.newline, it.indent, it.dedent].into_iter().chain(it.blank));
    let (bare_positions, bare): (Vec<_>, Vec<_>) = named.map(arm).unzip();
    Some(code! {
        #[automatically_derived]
        impl<#parameters> #private::Variants for #self_type #where_clause {
            #[inline(always)]
            fn position(&self) -> ::core::primitive::u32 {
                match *self { #(#token::#variants { .. } => #positions,)* }
            }

            #[inline(always)]
            fn bare(__position: ::core::primitive::u32) -> #private::Option<Self> {
                match __position { #(#bare_positions => #private::Some(#token::#bare),)* _ => #private::None }
            }
        }
    })
}
