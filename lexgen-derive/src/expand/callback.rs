//! The call of a user's callback.

use lexgen_frontend::leaves;
use proc_macro2::{Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Block, Expr, Path, ReturnType, Stmt};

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
                && !PLAIN_MACROS.contains(&name)
        }
    };
    matches!(closure.output, ReturnType::Default)
        && never_ends(&closure.body)
        && !leaves.iter().enumerate().any(may_return)
}

const PANICS: &[&str] = &["panic", "todo", "unimplemented", "unreachable"];
const PLAIN_MACROS: &[&str] = &[
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "eprint",
    "eprintln",
    "format",
    "matches",
    "print",
    "println",
];

/// Whether every way through `body` ends in a panic, an exit or a loop with no `break`.
fn never_ends(body: &Expr) -> bool {
    match body {
        Expr::Macro(call) => is_panic(&call.mac.path),
        Expr::Paren(inner) => never_ends(&inner.expr),
        Expr::Block(block) => block.label.is_none() && block_never_ends(&block.block),
        Expr::Unsafe(block) => block_never_ends(&block.block),
        Expr::If(choice) => {
            block_never_ends(&choice.then_branch)
                && choice.else_branch.as_ref().is_some_and(|(_, other)| never_ends(other))
        }
        Expr::Match(choice) => choice.arms.iter().all(|arm| never_ends(&arm.body)),
        Expr::Loop(_) => leaves(body).iter().all(|leaf| leaf.to_string() != "break"),
        Expr::Call(call) => {
            let path: Vec<String> = leaves(&call.func).iter().map(ToString::to_string).collect();
            ["process::exit", "process::abort", "unreachable_unchecked"]
                .iter()
                .any(|name| path.concat().ends_with(name))
        }
        _ => false,
    }
}

fn block_never_ends(block: &Block) -> bool {
    match block.stmts.last() {
        Some(Stmt::Macro(call)) => is_panic(&call.mac.path),
        Some(Stmt::Expr(last, _)) => never_ends(last),
        _ => false,
    }
}

fn is_panic(path: &Path) -> bool {
    path.segments.last().is_some_and(|it| PANICS.iter().any(|name| it.ident == name))
}
