//! What a `Stream` must know of a token type: above all, the same type with another lifetime.

use lexgen_frontend::{ActionId, Definition, Generics};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};

use super::{code, private};

/// The impl of `Rebind`, unless something else in the enum's generics may be tied to the source's
/// lifetime. `skip` is the action that only drops its lexeme.
pub(super) fn rebind(definition: &Definition, skip: Option<ActionId>) -> TokenStream {
    let Generics { source, holds_source, parameters, self_type, where_clause, .. } =
        &definition.generics;
    let mut mentions = 0;
    make_static(code!(#parameters #where_clause), &source.ident, &mut mentions);
    if *holds_source && (mentions > 1 || definition.input.generics.lifetimes().count() > 1) {
        return TokenStream::new();
    }
    let private = private();
    let own_lifetime = (!holds_source).then(|| code!(#source,));
    let unbound = make_static(self_type.clone(), &source.ident, &mut 0);
    let has_callbacks = matches!(definition.options.error, Some((_, Some(_))))
        || definition.rules.iter().any(|rule| rule.written.callback.is_some());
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

/// `tokens` with `'static` in place of `lifetime`, whose mentions it counts.
fn make_static(tokens: TokenStream, lifetime: &Ident, mentions: &mut usize) -> TokenStream {
    let mut after_apostrophe = false;
    let replace = |token| {
        let token: TokenTree = match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), make_static(group.stream(), lifetime, mentions))
                    .into()
            }
            TokenTree::Ident(name) if after_apostrophe && name == *lifetime => {
                *mentions += 1;
                Ident::new("static", name.span()).into()
            }
            other => other,
        };
        after_apostrophe = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        token
    };
    tokens.into_iter().map(replace).collect()
}
