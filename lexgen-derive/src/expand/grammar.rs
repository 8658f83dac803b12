//! The constants that say what the rules do beside their patterns.

use lexgen_frontend::{ActionId, Actions, RuleDefinition, Rules, Tables, Then};
use proc_macro2::{Literal, TokenStream};

use super::hygiene::{code, private};
use super::rules::{after, after_match, layout, mode_text, other, recover};
use crate::fast::FastPath;
use crate::literals::{self, option};

/// The items up to `__LEXGEN_GRAMMAR`. Their values are known where they are used, so they fold into code.
pub(super) fn items(
    rules: &Rules,
    actions: &Actions,
    tables: &Tables,
    fast_path: Option<&FastPath>,
) -> TokenStream {
    let (private, plain) = (private(), actions.plain);
    let data = literals::tables(tables, &private);
    // Actions get their numbers in the order of the list.
    let listed = actions
        .list
        .iter()
        .filter(|(id, _)| id.0 >= plain)
        .map(|&(id, rule)| action(rules, id, rule));
    let (others, recovery) = (other::list(rules, fast_path), recover::recovery(tables));
    let (constants, after_matches) =
        (after_match::constants(rules, tables), after_match::list(rules));
    let (after, layout) = (after::data(rules.definition), layout::data(rules.definition, actions));
    let (text_constants, text_rules) = (mode_text::constants(rules), mode_text::list(rules));
    let skip = option(actions.plain_skip().map(|skip| skip.0), &private);
    let (has_callbacks, has_fast_path) = (rules.definition.has_callbacks(), fast_path.is_some());
    // A named field may be parsed by the user's `FromStr`.
    let runs_user_code = has_callbacks || actions.list.iter().any(|it| it.1.has_named_fields());
    let may_abort =
        if runs_user_code { code!(::core::cfg!(panic = "abort")) } else { code!(false) };
    // A layout may read beyond a lexeme, as a callback does.
    let has_callbacks = has_callbacks || rules.definition.layout.is_some();
    code! {
        static __LEXGEN_TABLES: #private::Tables = #data;
        const __LEXGEN_ACTIONS: &[#private::Action] = &[#(#listed),*];
        #constants
        #text_constants
        const __LEXGEN_GRAMMAR: &#private::Grammar = &#private::Grammar {
            tables: &__LEXGEN_TABLES,
            others: #others,
            text_rules: #text_rules,
            after: #after,
            layout: #layout,
            recovery: #recovery,
            after_matches: #after_matches,
            plain: #plain,
            actions: __LEXGEN_ACTIONS,
            skip: #skip,
            has_callbacks: #has_callbacks,
            may_abort: #may_abort,
            has_fast_path: #has_fast_path,
        };
    }
}

fn action(
    rules: &Rules,
    action @ ActionId(number): ActionId,
    rule: &RuleDefinition,
) -> TokenStream {
    let private = private();
    let [variant, max_len] = [rule.variant.map(|(position, _)| position), rule.written.max_len]
        .map(|value| option(value.map(Literal::usize_unsuffixed), &private));
    let then = rule.then.iter().map(|change| {
        let (name, mode) = match change {
            Then::Pop => return code!(Pop),
            Then::Dequeue => return code!(Dequeue),
            Then::Queue(mode) => (code!(Queue), mode.index()),
            Then::Push(mode) => (code!(Push), mode.index()),
            Then::Switch(mode) => (code!(Switch), mode.index()),
        };
        code!(#name(#mode))
    });
    let (has_callback, may_be_empty) =
        (rule.written.callback.is_some(), rules.empty.contains(&action));
    let gives_text = rule.gives_text;
    let (must_pop, is_invalid) = (may_be_empty && rule.pops(), rule.written.message.is_some());
    code! {
        #private::Action {
            number: #number,
            variant: #variant,
            max_len: #max_len,
            then: &[#(#private::Then::#then),*],
            has_callback: #has_callback,
            may_be_empty: #may_be_empty,
            must_pop: #must_pop,
            is_invalid: #is_invalid,
            gives_text: #gives_text,
        }
    }
}
