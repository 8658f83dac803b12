//! The derive as a plain function.

include!(concat!(env!("OUT_DIR"), "/modules.rs"));

// The modules name each other from the crate's root.
use modules::*;
use proc_macro2::TokenStream;
use quote::quote;

/// Far below the default, so that a pattern which blows up costs little time.
pub const MAX_STATES: usize = 300;

/// Runs the whole derive on `item`, and checks that errors and code alike come out as Rust.
pub fn check_derive(item: TokenStream) {
    let max_states = proc_macro2::Literal::usize_unsuffixed(MAX_STATES);
    let expansion = derive::derive(quote!(#[lexer(max_states = #max_states)] #item));
    if let Err(error) = syn::parse2::<syn::File>(expansion.clone()) {
        panic!("the expansion is not Rust: {error}\n{expansion}");
    }
}
