//! The user's lint levels, and our own warnings.

use lexgen_frontend::{Definition, Warning, leaves};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Attribute, Meta, MetaList};

/// What `attributes` allow, for the code that is generated from their item. An `#[expect(..)]` is
/// allowed too: it could not be met in each of its copies.
pub(super) fn allows(attributes: &[Attribute]) -> TokenStream {
    let allow = |attribute: &Attribute| match &attribute.meta {
        Meta::List(list) if list.path.is_ident("allow") => Some(quote!(#attribute)),
        Meta::List(MetaList { path, tokens, .. }) if path.is_ident("expect") => {
            Some(quote!(#[allow(#tokens)]))
        }
        _ => None,
    };
    // What is allowed to be dead counts as used, and so would the enum that it names.
    let dead_code = expects_dead_code(attributes).then(|| quote!(#[warn(dead_code)]));
    attributes.iter().filter_map(allow).chain(dead_code).collect()
}

/// Whether `attributes` are met only if something in their item is never used.
pub(super) fn expects_dead_code(attributes: &[Attribute]) -> bool {
    let is_dead_code = |leaf: &TokenTree| matches!(&*leaf.to_string(), "dead_code" | "unused");
    attributes.iter().any(|it| it.path().is_ident("expect") && leaves(it).iter().any(is_dead_code))
}

/// Code that makes rustc give `warning`. A stable macro has no way but to use a deprecated item.
pub(crate) fn warn(warning: &Warning, definition: &Definition) -> TokenStream {
    let Warning { kind, span, message, variant } = warning;
    let name = Ident::new(&kind.name().to_uppercase(), *span);
    let place = if variant.is_some() { "variant" } else { "enum" };
    let message =
        format!("{message}\nif it is meant, put `#[lexer(allow({}))]` on the {place}", kind.name());
    // So `#[allow(deprecated)]` on the enum or the variant silences the warning too.
    let (of_enum, of_variant) =
        (allows(&definition.input.attrs), variant.map(|(_, variant)| allows(&variant.attrs)));
    quote_spanned! {*span=>
        #of_enum
        #of_variant
        const _: () = {
            #[deprecated(note = #message)]
            const #name: () = ();
            #name
        };
    }
}
