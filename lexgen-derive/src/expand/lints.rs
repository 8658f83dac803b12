//! The user's lint levels, and our own warnings.

use lexgen_frontend::{Definition, Warning, WarningKind};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::Attribute;

/// The `#[allow(..)]` among `attributes`, for the code that is generated from their item.
pub(super) fn allows(attributes: &[Attribute]) -> TokenStream {
    let allows = attributes.iter().filter(|attribute| attribute.path().is_ident("allow"));
    quote!(#(#allows)*)
}

/// Code that makes rustc give `warning`. A stable macro has no way but to use a deprecated item.
pub(crate) fn warn(warning: &Warning, definition: &Definition) -> TokenStream {
    let Warning { kind, span, message, variant } = warning;
    let name = match kind {
        WarningKind::RuleNeverWins => "RULE_NEVER_WINS",
    };
    let name = Ident::new(name, *span);
    // So `#[allow(deprecated)]` on the enum or the variant silences the warning.
    let (of_enum, of_variant) =
        (allows(&definition.input.attrs), variant.map(|variant| allows(&variant.attrs)));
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
