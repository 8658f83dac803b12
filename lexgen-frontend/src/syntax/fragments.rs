//! Keeps each fragment of `macro_rules!` in one piece.
//!
//! With `1 + 1` for `$sum`, `$sum * 2` arrives with invisible brackets around the sum. rustc ignores
//! those in a derive's output, and would read `1 + 1 * 2`. So they must become visible.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Macro, Pat, Token, Type, TypeParen, token};

use super::{is_punct, leaves, map_group};

/// Takes the invisible brackets out of a tree. syn then prints parentheses wherever an
/// expression's shape needs them.
pub(crate) struct Fragments;

impl VisitMut for Fragments {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        match expr {
            // It is a `$stmt`, which must not get parentheses.
            Expr::Group(group) if matches!(*group.expr, Expr::Let(_)) => {}
            Expr::Group(group) if group.attrs.is_empty() => {
                *expr = std::mem::replace(&mut group.expr, Expr::PLACEHOLDER);
            }
            _ => {}
        }
        // As one token, which is how a `$literal` may come, `-5` has no shape to keep.
        if let Expr::Lit(literal) = expr {
            let text = literal.lit.to_token_stream().to_string();
            if let Some(Ok(magnitude)) = text.strip_prefix('-').map(str::parse::<TokenStream>) {
                let span = literal.lit.span();
                let magnitude = magnitude.into_iter().map(|mut token| {
                    token.set_span(span);
                    token
                });
                *expr = syn::parse_quote_spanned!(span=> -#(#magnitude)*);
            }
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        if let Type::Group(group) = ty {
            *ty = Self::in_one_piece((*group.elem).clone());
        }
    }

    /// A range's ends take no parentheses, and hold no fragment that needs them.
    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        if !matches!(pattern, Pat::Range(_)) {
            visit_mut::visit_pat_mut(self, pattern);
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        enclose(&mut call.tokens, &is_torn_in_a_macro);
    }
}

impl Fragments {
    /// `ty`, in parentheses if it could join what stands around it, as in `&dyn A + B`.
    pub(crate) fn in_one_piece(ty: Type) -> Type {
        if !matches!(ty, Type::TraitObject(_) | Type::ImplTrait(_) | Type::FnPtr(_)) {
            return ty;
        }
        let paren_token = token::Paren(Span::mixed_site());
        Type::Paren(TypeParen { attrs: Vec::new(), paren_token, elem: Box::new(ty) })
    }
}

/// Puts parentheses around each `$pat` that has an operator. This comes before parsing, since
/// syn's patterns forget where a fragment was.
pub(crate) fn enclose_patterns(tokens: &mut TokenStream) {
    enclose(tokens, &|fragment, _| {
        let pattern = Pat::parse_multi.parse2(fragment.stream());
        matches!(pattern, Ok(Pat::Or(_) | Pat::Range(_)))
    });
}

/// Whether a fragment among a macro's arguments needs parentheses before `after`. Only the macro
/// knows their grammar, so a fragment that might be no expression is left alone.
fn is_torn_in_a_macro(fragment: &Group, after: &[TokenTree]) -> bool {
    let has_postfix = match after.first() {
        Some(TokenTree::Group(group)) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
        }
        next => is_punct(next, '?') || is_punct(next, '.') && !is_punct(after.get(1), '.'),
    };
    let is_called = matches!(after.first(), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis);
    let Ok(mut expr) = syn::parse2(fragment.stream()) else {
        let bounds = Punctuated::<Type, Token![,]>::parse_terminated.parse2(fragment.stream());
        return bounds.is_ok_and(|it| matches!(it.first(), Some(Type::TraitObject(_))));
    };
    while let Expr::Group(group) = expr {
        expr = *group.expr;
    }
    match expr {
        // A negative literal may end a range in a pattern, where parentheses may not.
        Expr::Lit(_) => has_postfix && leaves(fragment)[0].to_string().starts_with('-'),
        Expr::Unary(unary) => has_postfix || !matches!(*unary.expr, Expr::Lit(_)),
        Expr::Field(_) => is_called,
        Expr::Assign(_) | Expr::Break(_) | Expr::Return(_) => has_postfix,
        Expr::Binary(_)
        | Expr::Cast(_)
        | Expr::Closure(_)
        | Expr::Range(_)
        | Expr::RawAddr(_)
        | Expr::Reference(_) => true,
        _ => false,
    }
}

/// Shows the brackets of each fragment for which `is_torn` holds, given the tokens after it.
/// Returns whether there was any: other groups are left as they are, with the places of both ends.
fn enclose(stream: &mut TokenStream, is_torn: &dyn Fn(&Group, &[TokenTree]) -> bool) -> bool {
    let (mut tokens, mut changed): (Vec<TokenTree>, _) =
        (stream.clone().into_iter().collect(), false);
    for index in 0..tokens.len() {
        let TokenTree::Group(group) = &tokens[index] else { continue };
        let mut inside = group.stream();
        let is_changed_inside = enclose(&mut inside, is_torn);
        if group.delimiter() == Delimiter::None && is_torn(group, &tokens[index + 1..]) {
            let mut shown = Group::new(Delimiter::Parenthesis, inside);
            shown.set_span(Span::mixed_site().located_at(group.span()));
            (tokens[index], changed) = (shown.into(), true);
        } else if is_changed_inside {
            (tokens[index], changed) = (map_group(group, inside), true);
        }
    }
    if changed {
        *stream = tokens.into_iter().collect();
    }
    changed
}
