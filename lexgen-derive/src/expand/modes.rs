//! The enum of a lexer's modes.

use lexgen_frontend::{Definition, generated};
use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;

use super::hygiene::{code, private};

pub(super) struct Modes {
    /// The enum, which stands beside the user's.
    pub(super) declaration: TokenStream,
    pub(super) implementation: TokenStream,
    /// The type that holds the modes in a lexer, and whatever else its rules remember.
    pub(super) stack: TokenStream,
}

impl Modes {
    pub(super) fn new(definition: &Definition) -> Self {
        let private = private();
        let mut modes: Vec<Ident> = Vec::new();
        // The stub of a definition that repeats a mode must still compile.
        for mode in definition.modes() {
            if !modes.contains(mode) {
                modes.push(generated(mode));
            }
        }
        let Some(first) = modes.first() else {
            return Self {
                declaration: code!(),
                implementation: code!(),
                stack: with_context(definition, code!(())),
            };
        };
        let (name, visibility) = (enum_name(definition), &definition.input.vis);
        let summary = format!(
            "The modes of the lexer for `{}`. It starts in `{first}`.",
            definition.input.ident
        );
        let summaries = modes.iter().map(|mode| format!("The mode `{mode}`."));
        let depth = definition.mode_depth();
        Self {
            declaration: code! {
                #[doc = #summary]
                #[derive(
                    ::core::clone::Clone,
                    ::core::marker::Copy,
                    ::core::fmt::Debug,
                    ::core::cmp::PartialEq,
                    ::core::cmp::Eq,
                    ::core::hash::Hash,
                )]
                #visibility enum #name {
                    #(#[doc = #summaries] #modes,)*
                }
            },
            implementation: code! {
                impl #private::Mode for #name {
                    const ALL: &'static [Self] = &[#(Self::#modes),*];

                    #[inline]
                    fn index(self) -> ::core::primitive::usize {
                        self as ::core::primitive::usize
                    }
                }
            },
            stack: with_context(definition, code!(#private::ModeStack<#name, #depth>)),
        }
    }
}

fn with_context(definition: &Definition, stack: TokenStream) -> TokenStream {
    let (private, layout, text) = (private(), &definition.layout, definition.mode_text());
    if definition.previous.groups == 1 && layout.is_none() && text.is_none() {
        return stack;
    }
    let (tab, slots) = (layout.as_ref().map_or(1, |it| it.tab), definition.mode_depth() + 1);
    let blocks = layout.as_ref().map(|it| it.depth);
    let blocks = blocks.map_or(code!(()), |depth| code!(#private::Blocks<#depth>));
    let texts = text.map_or(code!(()), |bytes| code!(#private::Texts<#slots, #bytes>));
    code!(#private::Context<#stack, #private::Tab<#tab>, #blocks, #texts>)
}

fn enum_name(definition: &Definition) -> Ident {
    format_ident!("{}Mode", definition.input.ident, span = Span::call_site())
}
