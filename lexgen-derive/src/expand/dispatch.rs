//! The code that turns an action's number into a token.

use lexgen_frontend::{ActionId, Actions, Definition, RuleDefinition, RuleKind, Rules, generated};
use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;
use syn::Type;
use syn::spanned::Spanned;

use super::callback::{at, call, diverges};
use super::hygiene::{code, private};
use super::lints::allows;
use super::rules::{after, after_match, layout};

/// Statements that return what the action of `scan` stands for, or go on if the lexeme is skipped.
pub(super) fn dispatch(rules: &Rules, actions: &Actions, scan: &TokenStream) -> TokenStream {
    let (definition, private) = (rules.definition, private());
    let (mut plain, mut others) = (Vec::new(), Vec::new());
    for &(action, rule) in &actions.list {
        let number = Literal::u32_unsuffixed(action.0);
        match rule.variant {
            _ if rule.written.kind == RuleKind::End => {}
            // It can never apply, so nothing was planned for its groups.
            _ if rule.starts.is_empty() && rule.reads_after_match() => {}
            Some((_, variant)) if rule.is_plain() => {
                plain.push((number, generated(&variant.ident)))
            }
            None if rule.is_plain() && definition.layout.is_some() => {
                others.push(code!(#number => #private::Flow::Continue,))
            }
            None if rule.is_plain() => others.push(code!(#number => continue 'token,)),
            _ => {
                let (allows, act) = (allows_of(rule), act(rules, actions, action, rule));
                others.push(code!(#allows #number => #act,));
            }
        }
    }
    let select = code!(#private::select(__lexer, __start, __at););
    let has_end = actions.end().is_some();
    let end = actions.end().map(|(action, rule)| {
        let (allows, act) = (allows_of(rule), act(rules, actions, action, rule));
        code!(#allows if let #private::Flow::Finish = __flow { __flow = #act; })
    });
    let laid_out = |action: TokenStream, flow: TokenStream| {
        layout::step(definition, "lay_out", code!(#action, #[inline(always)] |__lexer| #flow))
    };
    let flow = code!(match __action { #(#others)* _ => #private::unmatched(__lexer, __action) });
    let flow = laid_out(code!(__action), flow.clone()).unwrap_or(flow);
    let finish = layout::step(definition, "finish", code!(#has_end));
    let finish = finish.unwrap_or_else(|| code!(#private::finish(__lexer, #has_end)));
    let has_empty_errors = definition.layout.is_some()
        || actions
            .list
            .iter()
            .any(|(action, rule)| rule.written.message.is_some() && rules.empty.contains(action));
    let forget = has_empty_errors.then(|| code!(#private::forget_error(__lexer);));
    let note = after::note(definition, &code!(&__token));
    let note = code!(#forget #note);
    let note_next = (!note.is_empty())
        .then(|| code!(if let #private::Some(#private::Ok(__token)) = &__next { #note }));
    let give = code! {
        if let #private::Flow::Return(__next) = __flow {
            #note_next
            return __next;
        }
    };
    let others = code! {
        #select
        let mut __flow = #flow;
        if let #private::Flow::Finish = __flow {
            __flow = #finish;
            #end
        }
        #give
        (__text, __at) = #private::begin(__lexer);
        continue 'token;
    };
    let Some((_, last)) = plain.pop() else { return code!(let __action = #scan; #others) };
    // Only actions that were looked up come to this match, and only its arms to the fence after
    // it. On those terms it compiles to no branch at all.
    let token = generated(&definition.input.ident);
    let arms = plain.iter().map(|(number, variant)| code!(#number => #token::#variant,));
    let (limit, given) = (actions.plain, code!(#private::Some(#private::Ok(__token))));
    let give = match laid_out(
        code!(#private::Variants::position(&__token)),
        code!(#private::Flow::Return(#given)),
    ) {
        Some(flow) => code!(let __flow = #flow; #give),
        None => code!(#note return #given;),
    };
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
        #give
    }
}

/// An expression that acts on the current lexeme by `rule`, and gives a `Flow`.
fn act(rules: &Rules, actions: &Actions, action: ActionId, rule: &RuleDefinition) -> TokenStream {
    let (private, index) = (private(), Literal::u32_unsuffixed(action.0 - actions.plain));
    let (is_small, texts) =
        (rules.definition.options.small, if rule.gives_text { code!(__texts) } else { code!(&[]) });
    let outcome = match outcome(rule) {
        outcome
            if rule.written.callback.is_some() && rules.empty.contains(&action) && !rule.pops() =>
        {
            code!(#private::own_if_empty(#outcome, __lexer, __rule, __start))
        }
        outcome => outcome,
    };
    let perform = match (&rule.written.message, &rule.written.callback) {
        (Some(_), _) => code!(invalid(__lexer, __rule, #texts)),
        (_, Some(_)) => {
            code!(Action::perform_with(__rule, __lexer, #texts, #[inline(always)] |__lexer| #outcome))
        }
        _ => code!(Action::perform(__rule, __lexer, #texts, #[inline(always)] |__lexer| #outcome)),
    };
    let read_on = rules.after_match(action).map(|it| after_match::read(it, rule, is_small));
    // Without optimisation a closure has a frame of its own, so the stack does not grow with the rules.
    code! {
        #private::call(__lexer, #[inline] |__lexer| {
            let __rule = __LEXGEN_ACTIONS[#index];
            #read_on
            #private::#perform
        })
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
            never => code!(__lexgen_private::approve::<Self, ()>(#approved, #never)),
        },
        Some(callback) if has_payload => {
            let returned = call(callback);
            quote_spanned!(at(callback.span())=> __lexgen_private::fill(Self::#variant, #returned))
        }
        Some(callback) => {
            let returned = call(callback);
            quote_spanned!(at(callback.span())=> __lexgen_private::approve::<Self, _>(#approved, #returned))
        }
        None if has_payload => {
            let payload = quote_spanned!(at(rule.written.text.span)=> __lexgen_private::FromLexeme::from_lexeme(__lexgen::Lexer::slice(__lexer)));
            code!(__lexgen::FilterResult::Emit(Self::#variant(#payload)))
        }
        None => approved,
    }
}
