//! The call of a user's callback.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

/// The call of `callback` on `__lexer`. A wrong return type is reported over the whole callback.
pub(super) fn call(callback: &Expr) -> TokenStream {
    let tokens = keep_precedence(callback.to_token_stream());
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

/// Puts parentheses around each `$expr` of `macro_rules!` that holds an operator. rustc ignores
/// the invisible ones in a derive's output, so `$sum * 2` would double only the last term.
fn keep_precedence(tokens: TokenStream) -> TokenStream {
    let each = |token| {
        let TokenTree::Group(group) = token else { return token };
        let (mut delimiter, mut span) = (group.delimiter(), group.span());
        if delimiter == Delimiter::None && holds_operator(group.stream()) {
            (delimiter, span) = (Delimiter::Parenthesis, at(span));
        }
        let mut group = Group::new(delimiter, keep_precedence(group.stream()));
        group.set_span(span);
        group.into()
    };
    tokens.into_iter().map(each).collect()
}

fn holds_operator(tokens: TokenStream) -> bool {
    match syn::parse2(tokens) {
        // A negative literal may stand in a pattern, where parentheses may not.
        Ok(Expr::Unary(unary)) => !matches!(*unary.expr, Expr::Lit(_)),
        Ok(
            Expr::Binary(_)
            | Expr::Cast(_)
            | Expr::Closure(_)
            | Expr::Range(_)
            | Expr::Reference(_),
        ) => true,
        _ => false,
    }
}

/// Whether the callback is a closure that never returns, as `|_| todo!()`.
pub(super) fn diverges(callback: &Expr) -> bool {
    let Expr::Closure(closure) = callback else { return false };
    let Expr::Macro(body) = &*closure.body else { return false };
    ["panic", "todo", "unimplemented", "unreachable"].iter().any(|it| body.mac.path.is_ident(it))
}
