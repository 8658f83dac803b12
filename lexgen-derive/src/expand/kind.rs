//! Kinds: the enum that `kind = ..` asks for, and the impls of `Kind` and `HasKind`.
//!
//! Items are named through their traits, as the user's enum may have others of the same names.

use lexgen_frontend::{Definition, Generics, generated};
use proc_macro2::{Ident, Literal, TokenStream};
use syn::Attribute;

use super::hygiene::{code, private};
use super::lints::{allows, expects_dead_code};

/// The enum of kinds, which stands beside the user's, if one is asked for.
pub(super) fn declaration(definition: &Definition) -> Option<TokenStream> {
    let (input, name) = (definition.input, definition.options.kind.as_ref()?);
    let summary = format!("The kinds of `{}`: its variants without their payloads.", input.ident);
    let variants = definition.variants.iter().map(|variant| {
        let summary = format!("The kind of `{}::{}`.", input.ident, variant.ident);
        let is_documented = named(&variant.attrs, "doc").next().is_some();
        let summary = (!is_documented).then(|| code!(#[doc = #summary]));
        let (docs, name) = (named(&variant.attrs, "doc"), generated(&variant.ident));
        code!(#summary #(#docs)* #name)
    });
    let (visibility, allows) = (&input.vis, allows(&input.attrs));
    let non_exhaustive = named(&input.attrs, "non_exhaustive");
    Some(code! {
        #[doc = #summary]
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::cmp::PartialOrd,
            ::core::cmp::Ord,
            ::core::hash::Hash,
        )]
        #allows
        #(#non_exhaustive)*
        #visibility enum #name { #(#variants,)* }
    })
}

fn named<'a>(attributes: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attributes.iter().filter(move |attribute| attribute.path().is_ident(name))
}

/// The impls that make the token its own kind, or tie it to the declared one.
pub(super) fn implementation(definition: &Definition) -> TokenStream {
    let Generics { parameters, self_type, where_clause, .. } = &definition.generics;
    let token = generated(&definition.input.ident);
    let variants: Vec<Ident> = definition.variants.iter().map(|it| generated(&it.ident)).collect();
    let header =
        |name| code!(#[automatically_derived] impl<#parameters> #name for #self_type #where_clause);
    let (kind_header, has_kind_header) =
        (header(code!(__lexgen::kind::Kind)), header(code!(__lexgen::kind::HasKind)));
    let own_kind = is_own_kind(definition).then(|| {
        let items = kind_items(definition, &token, &variants);
        code!(#kind_header { #items })
    });
    let Some(kind) = &definition.options.kind else {
        let items = own_kind_items();
        return own_kind.map(|own| code!(#own #has_kind_header { #items })).unwrap_or_default();
    };
    let (kind_items, own_kind_items) = (kind_items(definition, kind, &variants), own_kind_items());
    let visibility = &definition.input.vis;
    code! {
        #own_kind

        impl<#parameters> #self_type #where_clause {
            /// This token without its payload.
            #[inline]
            #visibility const fn kind(&self) -> #kind {
                match *self { #(#token::#variants { .. } => #kind::#variants,)* }
            }
        }

        #has_kind_header {
            type Kind = #kind;

            #[inline]
            fn kind(&self) -> #kind {
                self.kind()
            }
        }

        #[automatically_derived]
        impl __lexgen::kind::Kind for #kind { #kind_items }

        #[automatically_derived]
        impl __lexgen::kind::HasKind for #kind { #own_kind_items }

        #[automatically_derived]
        impl ::core::fmt::Display for #kind {
            fn fmt(&self, __out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __out.pad(__lexgen::kind::Kind::name(self))
            }
        }
    }
}

/// `Kind::ALL` constructs every variant, so an enum that expects one to be dead must do without.
fn is_own_kind(Definition { input, variants, .. }: &Definition) -> bool {
    matches!(input.data, syn::Data::Enum(_))
        && !expects_dead_code(&input.attrs)
        && variants.iter().all(|it| it.fields.is_empty() && !expects_dead_code(&it.attrs))
}

/// The items of `Kind` for the enum `owner`. Braces fit `A`, `A()` and `A {}` alike, and the enum's
/// name compiles sooner than `Self`, for which rustc searches the variants one by one.
fn kind_items(definition: &Definition, owner: &Ident, variants: &[Ident]) -> TokenStream {
    let (private, names) = (private(), definition.kind_names());
    let indices: Vec<Literal> = (0..variants.len()).map(Literal::usize_unsuffixed).collect();
    let from_index = match variants {
        [] => code!(#private::None),
        _ => code! {
            #private::Some(match __index {
                #(#indices => #owner::#variants {},)*
                _ => return #private::None,
            })
        },
    };
    let trivia = Vec::from_iter(
        indices.iter().enumerate().filter(|it| definition.is_trivia(it.0)).map(|it| it.1),
    );
    let is_trivia = (!trivia.is_empty()).then(|| {
        code! {
            #[inline]
            fn is_trivia(&self) -> ::core::primitive::bool {
                match __lexgen::kind::Kind::index(self) { #(#trivia)|* => true, _ => false }
            }
        }
    });
    code! {
        const ALL: &'static [Self] = &[#(#owner::#variants {}),*];

        #[inline]
        fn index(&self) -> ::core::primitive::usize {
            match *self { #(#owner::#variants {} => #indices,)* }
        }

        #[inline]
        fn from_index(__index: ::core::primitive::usize) -> #private::Option<Self> {
            #from_index
        }

        #[inline]
        fn name(&self) -> &'static ::core::primitive::str {
            const __NAMES: &[&::core::primitive::str] = &[#(#names),*];
            __NAMES[__lexgen::kind::Kind::index(self)]
        }

        #is_trivia
    }
}

/// The items of `HasKind` for a kind, which need not be `Clone`.
fn own_kind_items() -> TokenStream {
    code! {
        type Kind = Self;

        #[inline]
        fn kind(&self) -> Self {
            <Self as __lexgen::kind::Kind>::from_index(__lexgen::kind::Kind::index(self)).unwrap()
        }
    }
}
