//! What the derive would write for an enum's rules, as the runtime's data.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use lexgen_frontend::{self as frontend, ActionId, Compiled, RuleDefinition, Tables};
use lexgen_runtime::__private::{
    Action, AfterMatch, AfterMatches, Grammar, Names, Other, Recovery, Then,
};

use super::after_match;
use super::tables::{self, keep, leak_each, records};

pub(super) fn grammar(Compiled { rules, actions, .. }: &Compiled, laid_out: &Tables) -> Grammar {
    let other = |ActionId(action)| Other { action, skip: |_| 0, find_end: Other::find_end };
    let recovery =
        |lenient| keep(Recovery { lenient: records(lenient), find_end: Recovery::find_end });
    let list =
        leak_each(&rules.after_matches, |it| (it.action.0, keep(after_match::load(it, laid_out))));
    let action = |&(id, rule): &(ActionId, &RuleDefinition)| Action {
        number: id.0,
        variant: rule.variant.map(|(position, _)| position as u32),
        max_len: rule.written.max_len,
        then: leak_each(&rule.then, |change| match *change {
            frontend::Then::Push(mode) => Then::Push(mode.index()),
            frontend::Then::Switch(mode) => Then::Switch(mode.index()),
            frontend::Then::Pop => Then::Pop,
        }),
        has_callback: false,
        may_be_empty: rules.empty.contains(&id),
    };
    Grammar {
        tables: keep(tables::load(laid_out)),
        others: leak_each(&rules.others, |action| action.map(other)),
        recovery: laid_out.lenient.as_ref().map(recovery),
        after_matches: Some(keep(AfterMatches { list, read: AfterMatch::read_any })),
        plain: actions.plain,
        actions: Vec::from_iter(
            actions.list.iter().filter(|it| it.0.0 >= actions.plain).map(action),
        )
        .leak(),
        ..Grammar::EMPTY
    }
}

pub(super) fn names(Compiled { rules, .. }: &Compiled, laid_out: &Tables) -> Names {
    /// What lends the sets is a plain function, and so holds no number.
    static WORDS: AtomicUsize = AtomicUsize::new(0);
    WORDS.fetch_max(laid_out.dfa.state_count() / 64 + 1, Relaxed);
    Names {
        variants: rules.definition.diagnostic_names().join("\0").leak(),
        modes: rules.definition.mode_names().join(" ").leak(),
        samples: frontend::samples(laid_out.dfa.alphabet()).leak(),
        beyond_ascii: frontend::beyond_ascii(laid_out.dfa.alphabet()).leak(),
        with_state_sets: |borrower| {
            borrower(&mut vec![0; WORDS.load(Relaxed)], &mut vec![0; WORDS.load(Relaxed)]);
        },
    }
}
