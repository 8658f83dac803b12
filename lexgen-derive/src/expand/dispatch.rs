//! The code that turns an action's number into a token.

use lexgen_automata::ModeId;
use lexgen_frontend::{
    ActionId, Actions, Definition, RuleDefinition, RuleKind, Rules, Then, generated,
};
use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;
use syn::Type;
use syn::spanned::Spanned;

use super::callback::{at, call, diverges};
use super::hygiene::{code, private};
use super::lints::allows;
use super::{modes, sequel};

/// Statements that return what the action of `scan` stands for, or go on if the lexeme is skipped.
pub(super) fn dispatch(rules: &Rules, actions: &Actions, scan: &TokenStream) -> TokenStream {
    let (definition, private) = (rules.definition, private());
    let (mut plain, mut others) = (Vec::new(), Vec::new());
    for &(action, rule) in &actions.list {
        let number = Literal::u32_unsuffixed(action.0);
        match rule.variant {
            _ if rule.written.kind == RuleKind::End => {}
            Some((_, variant)) if rule.is_plain() => {
                plain.push((number, generated(&variant.ident)))
            }
            None if rule.is_plain() => others.push(code!(#number => {})),
            _ => {
                let (allows, act) = (allows_of(rule), act(rules, action, rule));
                // An empty skip that fails at the end of the text goes on to what is due there.
                let act = match rules.empty.contains(&action) {
                    false => act,
                    true => code! {
                        let __depth = #private::depth(__lexer);
                        #act
                        if !#private::is_stuck(__lexer, __start, __depth) {
                            continue 'token;
                        }
                        break 'lexeme;
                    },
                };
                others.push(code!(#allows #number => { #act }));
            }
        }
    }
    let select = code!(#private::select(__lexer, __start, __at););
    // Any lexer may be lent to a callback by `delegate`, and then has to wait for a stream.
    let read_on = code!(if #private::read_on(__lexer) {
        (__text, __at) = #private::begin(__lexer);
        continue 'token;
    });
    let finish = match actions.end() {
        None => code!(return #private::finish(__lexer);),
        Some((action, rule)) => {
            let (allows, act) = (allows_of(rule), act(rules, action, rule));
            code! {
                if let #private::Some(__next) = #private::finish_before_end(__lexer) {
                    return __next;
                }
                #allows
                { #act }
                continue 'token;
            }
        }
    };
    let others = code! {
        #select
        'lexeme: {
            match __action {
                #(#others)*
                #private::PASS_OVER => #private::pass_over(__lexer),
                #private::NO_MATCH => return #private::no_match(__lexer),
                _ => break 'lexeme,
            }
            continue 'token;
        }
        #read_on
        #finish
    };
    let Some((_, last)) = plain.pop() else { return code!(let __action = #scan; #others) };
    // Only actions that were looked up come to this match, and only its arms to the fence after
    // it. On those terms it compiles to no branch at all.
    let token = generated(&definition.input.ident);
    let arms = plain.iter().map(|(number, variant)| code!(#number => #token::#variant,));
    let limit = actions.plain;
    code! {
        let __token = 'variant: {
            let __action = 'plain: {
                let __action = #scan;
                if __action < #limit {
                    break 'plain __action;
                }
                #others
            };
            let __token = match __action { #(#arms)* _ => #token::#last };
            #private::fence();
            __token
        };
        #select
        return #private::Some(#private::Ok(__token));
    }
}

/// Statements that act on the current lexeme by `rule`, and return unless lexing goes on.
fn act(rules: &Rules, action: ActionId, rule: &RuleDefinition) -> TokenStream {
    let (private, number) = (private(), Literal::u32_unsuffixed(action.0));
    let max_len = rule
        .written
        .max_len
        .map_or_else(|| code!(#private::None), |len| code!(#private::Some(#len)));
    let then = rule.then.iter().map(|change| then(rules.definition, change));
    let (may_be_empty, outcome) = (rules.empty.contains(&action), outcome(rule));
    let act = if rule.written.callback.is_some() { code!(act_by) } else { code!(act) };
    let is_small = rules.definition.options.small;
    let sequel = rules.sequel(action).map(|sequel| sequel::read(sequel, rule, is_small));
    code! {
        let __rule = #private::Rule { action: #number, max_len: #max_len, then: &[#(#then),*], may_be_empty: #may_be_empty };
        #sequel
        if let #private::Some(__next) = #private::#act(__lexer, __rule, #[inline(always)] |__lexer| #outcome) {
            return __next;
        }
        (__text, __at) = #private::begin(__lexer);
    }
}

fn allows_of(rule: &RuleDefinition) -> Option<TokenStream> {
    rule.variant.map(|(_, variant)| allows(&variant.attrs))
}

/// The method that makes errors, if the enum names a callback for them.
pub(super) fn error(definition: &Definition) -> TokenStream {
    let Some((_, Some(callback))) = &definition.options.error else { return TokenStream::new() };
    let (lifetime, made) = (&definition.generics.source, call(callback));
    let converted = if diverges(callback) {
        made
    } else {
        quote_spanned!(at(callback.span())=> __lexgen_private::IntoError::into_error(#made))
    };
    code! {
        #[inline]
        fn __error(__lexer: &mut __lexgen::Lexer<#lifetime, Self>, __start: ::core::primitive::usize) -> __lexgen_private::Option<<Self as __lexgen::Lexicon<#lifetime>>::Error> {
            __lexgen_private::make_error(__lexer, __start, |__lexer| #converted)
        }
    }
}

/// An expression for what becomes of the lexeme in `__lexer`.
fn outcome(rule: &RuleDefinition) -> TokenStream {
    let variant = rule.variant.map(|(_, variant)| generated(&variant.ident));
    let holds_unit = matches!(rule.payload(), Some(Type::Tuple(tuple)) if tuple.elems.is_empty());
    let approved = match &variant {
        None => code!(__lexgen::FilterResult::Skip),
        Some(_) if rule.has_named_fields() => code!(__lexgen::FilterResult::Emit(__filled)),
        Some(variant) if holds_unit => code!(__lexgen::FilterResult::Emit(Self::#variant(()))),
        Some(variant) => code!(__lexgen::FilterResult::Emit(Self::#variant)),
    };
    let has_payload = rule.payload().is_some() && !holds_unit;
    // A wrong type is reported at the user's callback, or at the rule that lacks one.
    match &rule.written.callback {
        // It has no return type of its own, so it is given one.
        Some(callback) if diverges(callback) => match call(callback) {
            never if has_payload => code!(__lexgen::FilterResult::Emit(Self::#variant(#never))),
            never => code!(__lexgen_private::judge::<Self, ()>(#approved, #never)),
        },
        Some(callback) if has_payload => {
            let returned = call(callback);
            quote_spanned!(at(callback.span())=> __lexgen_private::fill(Self::#variant, #returned))
        }
        Some(callback) => {
            let returned = call(callback);
            quote_spanned!(at(callback.span())=> __lexgen_private::judge::<Self, _>(#approved, #returned))
        }
        None if has_payload => {
            let payload = quote_spanned!(at(rule.written.text.span)=> __lexgen_private::FromLexeme::from_lexeme(__lexgen::Lexer::slice(__lexer)));
            code!(__lexgen::FilterResult::Emit(Self::#variant(#payload)))
        }
        None => approved,
    }
}

fn then(definition: &Definition, change: &Then<ModeId>) -> TokenStream {
    let private = private();
    let mode = |mode: &ModeId| {
        let (modes, mode) = (modes::enum_name(definition), &definition.modes()[mode.index()]);
        code!(#modes::#mode)
    };
    match change {
        Then::Pop => code!(#private::Then::Pop),
        Then::Push(to) => {
            let to = mode(to);
            code!(#private::Then::Push(#to))
        }
        Then::Switch(to) => {
            let to = mode(to);
            code!(#private::Then::Switch(#to))
        }
    }
}
