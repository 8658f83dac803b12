//! Modes that carry text, and their rules with `\k`.

use lexgen_automata::ModeId;
use lexgen_frontend::Rules;
use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;

use crate::expand::hygiene::{code, private};
use crate::literals::{option, parts};

/// A constant with the parts of each such rule, and one with the rules of each start state that has any.
pub(crate) fn constants(rules: &Rules) -> TokenStream {
    let (private, mut constants) = (private(), TokenStream::new());
    for (index, rule) in rules.text_rules.iter().enumerate() {
        let (name, branches) =
            (name("PARTS", index), rule.plan.branches.iter().map(|it| parts(it, &private)));
        constants.extend(code!(const #name: &[&[#private::Part]] = &[#(#branches),*];));
    }
    for start in starts(rules) {
        let mut branches = Vec::new();
        for (index, yields_to) in rules.text_rules_of(start) {
            let (rule, parts, yields_to) = (
                &rules.text_rules[index],
                name("PARTS", index),
                Vec::from_iter(yields_to.iter().map(|it| it.0)),
            );
            let action = rule.action.0;
            let branch = |branch| code!(#private::Branch { action: #action, parts: #parts[#branch], yields_to: &[#(#yields_to),*] });
            branches.extend((0..rule.plan.branches.len()).map(branch));
        }
        let name = name("RULES", start.index());
        constants.extend((!branches.is_empty()).then(|| code! {
            const #name: &#private::TextRules = &#private::TextRules { branches: &[#(#branches),*], run: #private::TextRules::run };
        }));
    }
    constants
}

/// An expression for the grammar's `text_rules`.
pub(crate) fn list(rules: &Rules) -> TokenStream {
    let list = starts(rules).map(|start| of(rules, start));
    code!(&[#(#list),*])
}

/// An expression for those of `start`.
pub(super) fn of(rules: &Rules, start: ModeId) -> TokenStream {
    option(
        (!rules.text_rules_of(start).is_empty()).then(|| name("RULES", start.index())),
        &private(),
    )
}

/// An expression for the texts of a rule's changes of mode, which come from `groups`. The constant
/// `after_match` knows those.
pub(super) fn texts(groups: &[Option<usize>], after_match: &Ident) -> TokenStream {
    let private = private();
    let texts = groups.iter().map(|group| match group {
        Some(index) => code!(#private::text_of(__lexer, #after_match.group(#index, __start..__at, &__progress))),
        None => code!(#private::text_of(__lexer, #private::None)),
    });
    code!(&[#(#texts),*])
}

fn starts(rules: &Rules) -> impl Iterator<Item = ModeId> {
    (0..if rules.text_rules.is_empty() { 0 } else { rules.definition.start_count() })
        .map(ModeId::new)
}

fn name(what: &str, index: usize) -> Ident {
    format_ident!("__LEXGEN_TEXT_{what}_{index}", span = Span::mixed_site())
}
