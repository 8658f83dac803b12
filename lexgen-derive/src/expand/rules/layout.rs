//! `#[lexer(layout(..))]`.

use lexgen_frontend::{Actions, Definition, Layout};
use proc_macro2::{Ident, Span, TokenStream};

use crate::expand::hygiene::{code, private};
use crate::literals::option;

/// An expression for the grammar's `layout`.
pub(crate) fn data(definition: &Definition, actions: &Actions) -> TokenStream {
    let private = private();
    let layout = |layout: &Layout| {
        let [newline, indent, dedent] =
            [layout.newline, layout.indent, layout.dedent].map(|it| it as u32);
        let blank = option(layout.blank.map(|it| it as u32), &private);
        let line_ends = actions.filter(|rule| rule.ends_line);
        let trivia = actions.filter(|rule| definition.is_trivia_rule(rule));
        code! {
            &#private::Layout {
                newline: #newline,
                indent: #indent,
                dedent: #dedent,
                blank: #blank,
                line_ends: &[#(#line_ends),*],
                trivia: &[#(#trivia),*],
            }
        }
    };
    option(definition.layout.as_ref().map(layout), &private)
}

/// A call of the layout's step `name`, if there is a layout.
pub(crate) fn step(
    definition: &Definition,
    name: &str,
    arguments: TokenStream,
) -> Option<TokenStream> {
    let (private, name) = (private(), Ident::new(name, Span::mixed_site()));
    let call = |_| code!(#private::LayoutSteps::#name(__lexer, const { __LEXGEN_GRAMMAR.layout.unwrap() }, #arguments));
    definition.layout.as_ref().map(call)
}

/// The method that lets an error begin a line.
pub(crate) fn before_error(definition: &Definition) -> Option<TokenStream> {
    let (private, lifetime) = (private(), &definition.generics.source);
    let step = step(definition, "begin_line", code!(__start))?;
    Some(code! {
        #[inline]
        fn __before_error(__lexer: &mut __lexgen::Lexer<#lifetime, Self>, __start: ::core::primitive::usize) -> #private::Option<#private::Next<#lifetime, Self>> {
            #step
        }
    })
}
