//! What is read after a rule with `until` or named fields has won.

use lexgen_frontend::{AfterMatch, RuleDefinition, Rules, Tables};
use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;

use super::{fields, mode_text};
use crate::expand::hygiene::{code, private};
use crate::literals;

/// A constant for each such rule.
pub(crate) fn constants(rules: &Rules, tables: &Tables) -> TokenStream {
    let private = private();
    let constants = rules.after_matches.iter().map(|after_match| {
        let (name, value) =
            (name(after_match), literals::after_match(after_match, tables, &private));
        code!(const #name: &#private::AfterMatch = &#value;)
    });
    constants.collect()
}

/// An expression for the grammar's `after_matches`.
pub(crate) fn list(rules: &Rules) -> TokenStream {
    let (private, all) = (private(), &rules.after_matches);
    let (actions, names) = (all.iter().map(|it| it.action.0), all.iter().map(name));
    let list = code!(&#private::AfterMatches { list: &[#((#actions, #names)),*], read: #private::AfterMatch::read_any });
    literals::option((!all.is_empty()).then_some(list), &private)
}

/// Statements that read the rest of the lexeme, and for named fields leave its token in `__filled`.
/// The texts for its modes are left in `__texts`.
/// They return a `Flow` if it is undecided or an error.
pub(crate) fn read(after_match: &AfterMatch, rule: &RuleDefinition, is_small: bool) -> TokenStream {
    let (private, name) = (private(), name(after_match));
    let (slots, memos) =
        (after_match.plan.slots, after_match.until.as_ref().map_or(0, |it| it.memos));
    let (progress, read) = match is_small {
        true => (code!(AnyProgress), code!(read_any)),
        false => (code!(Progress::<#slots, #memos>), code!(read)),
    };
    let filled = fields::fill(rule, after_match, &name);
    let texts = rule
        .gives_text
        .then(|| mode_text::texts(&after_match.texts, &name))
        .map(|it| code!(let __texts = #it;));
    code! {
        let mut __progress = #private::#progress::NEW;
        let __closer = match #private::after_match(__lexer, __rule, |__tables, __input, __opener| #name.#read(__tables, __input, __opener, &mut __progress)) {
            #private::Ok(__closer) => __closer,
            #private::Err(__flow) => return __flow,
        };
        #filled
        #texts
    }
}

fn name(after_match: &AfterMatch) -> Ident {
    format_ident!("__LEXGEN_AFTER_MATCH_{}", after_match.action.0, span = Span::mixed_site())
}
