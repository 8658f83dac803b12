//! The call of a user's callback.

use lexgen_frontend::leaves;
use proc_macro2::{Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Path, ReturnType, Stmt};

/// The call of `callback` on `__lexer`. A wrong return type is reported over the whole callback.
pub(super) fn call(callback: &Expr) -> TokenStream {
    let tokens = callback.to_token_stream();
    let first = at(callback.span());
    let last = tokens.clone().into_iter().last().map_or(first, |token| at(token.span()));
    let (function, arguments) = match callback {
        Expr::Closure(_) => (
            quote_spanned!(first=> __lexgen_private::call),
            quote_spanned!(last=> (__lexer, #tokens)),
        ),
        Expr::Path(_) => (tokens, quote_spanned!(last=> (__lexer))),
        _ => (quote_spanned!(first=> (#tokens)), quote_spanned!(last=> (__lexer))),
    };
    quote!(#function #arguments)
}

/// The macro's own hygiene, at a place in the user's text.
pub(super) fn at(place: Span) -> Span {
    Span::mixed_site().located_at(place)
}

/// Whether the callback is a closure that never returns, as `|_| todo!()`, and so has no type.
pub(super) fn diverges(callback: &Expr) -> bool {
    let Expr::Closure(closure) = callback else { return false };
    let leaves = leaves(&closure.body);
    let is_call = |index: usize| {
        leaves.get(index + 1).is_some_and(|next| matches!(next, TokenTree::Punct(it) if it.as_char() == '!' && it.spacing() == Spacing::Alone))
    };
    // Any other macro may hide a `return`.
    let may_return = |(index, leaf): (usize, &TokenTree)| match &*leaf.to_string() {
        "return" | "?" => true,
        name => {
            matches!(leaf, TokenTree::Ident(_))
                && is_call(index)
                && !PANICS.contains(&name)
                && !PRINTS.contains(&name)
        }
    };
    matches!(closure.output, ReturnType::Default)
        && ends_in_panic(&closure.body)
        && !leaves.iter().enumerate().any(may_return)
}

const PANICS: &[&str] = &["panic", "todo", "unimplemented", "unreachable"];
const PRINTS: &[&str] = &["dbg", "eprint", "eprintln", "format", "print", "println"];

fn ends_in_panic(body: &Expr) -> bool {
    let is_panic = |path: &Path| {
        path.segments.last().is_some_and(|it| PANICS.iter().any(|name| it.ident == name))
    };
    match body {
        Expr::Macro(call) => is_panic(&call.mac.path),
        Expr::Paren(inner) => ends_in_panic(&inner.expr),
        Expr::Block(block) if block.label.is_none() => match block.block.stmts.last() {
            Some(Stmt::Macro(call)) => is_panic(&call.mac.path),
            Some(Stmt::Expr(last, _)) => ends_in_panic(last),
            _ => false,
        },
        Expr::Call(call) => {
            let path: Vec<String> = leaves(&call.func).iter().map(ToString::to_string).collect();
            ["process::exit", "process::abort"].iter().any(|name| path.concat().ends_with(name))
        }
        _ => false,
    }
}
