//! Small tools for tokens that have no syntax tree.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::ToTokens;

/// The names, signs and literals of `syntax` at any depth, in order.
pub fn leaves(syntax: &dyn ToTokens) -> Vec<TokenTree> {
    fn add(tokens: TokenStream, leaves: &mut Vec<TokenTree>) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => add(group.stream(), leaves),
                leaf => leaves.push(leaf),
            }
        }
    }
    let mut leaves = Vec::new();
    add(syntax.to_token_stream(), &mut leaves);
    leaves
}

pub(crate) fn is_punct(token: Option<&TokenTree>, c: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == c)
}

/// A group with the brackets and place of `group`, around `inside`.
pub(crate) fn map_group(group: &Group, inside: TokenStream) -> TokenTree {
    let mut mapped = Group::new(group.delimiter(), inside);
    mapped.set_span(group.span());
    mapped.into()
}
