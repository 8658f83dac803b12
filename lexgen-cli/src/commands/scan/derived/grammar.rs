//! What the derive would write for an enum's rules, as the runtime's data.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use lexgen_automata::ModeId;
use lexgen_frontend::{self as frontend, ActionId, Compiled, RuleDefinition, Rules, Tables};
use lexgen_runtime::__private::{
    Action, After, AfterMatch, AfterMatches, Branch, Grammar, Layout, Names, Other, Recovery,
    TextRules, Then,
};

use super::after_match;
use super::tables::{self, keep, leak_each, records};

pub(super) fn grammar(Compiled { rules, actions, .. }: &Compiled, laid_out: &Tables) -> Grammar {
    let definition = rules.definition;
    let starts = Vec::from_iter((0..definition.start_count()).map(ModeId::new));
    let text_rules = leak_each(&starts, |&start| text_rules(rules, start));
    let other = |&start: &ModeId| {
        let (ActionId(action), later) =
            (rules.others[start.index()]?, rules.start_in_other(start).index());
        Some(Other {
            action,
            later: (later, text_rules[later]),
            skip: |_| 0,
            find_end: Other::find_end,
        })
    };
    let after = |firsts: Vec<Option<u16>>| {
        keep(After {
            modes: definition.mode_count(),
            firsts: leak_each(&firsts, |it| it.unwrap_or(After::TRIVIA)),
        })
    };
    let layout = |layout: &frontend::Layout| {
        keep(Layout {
            newline: layout.newline as u32,
            indent: layout.indent as u32,
            dedent: layout.dedent as u32,
            blank: layout.blank.map(|it| it as u32),
            line_ends: actions.filter(|rule| rule.ends_line).leak(),
            trivia: actions.filter(|rule| definition.is_trivia_rule(rule)).leak(),
        })
    };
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
            frontend::Then::Queue(mode) => Then::Queue(mode.index()),
            frontend::Then::Dequeue => Then::Dequeue,
        }),
        has_callback: false,
        may_be_empty: rules.empty.contains(&id),
        must_pop: rule.pops(),
        is_invalid: rule.written.message.is_some(),
        gives_text: rule.gives_text,
    };
    Grammar {
        tables: keep(tables::load(laid_out)),
        others: leak_each(&starts, other),
        text_rules,
        after: definition.first_starts().map(after),
        layout: definition.layout.as_ref().map(layout),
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

fn text_rules(rules: &Rules, start: ModeId) -> Option<&'static TextRules> {
    let mut branches = Vec::new();
    for (index, yields_to) in rules.text_rules_of(start) {
        let (rule, yields_to) = (&rules.text_rules[index], leak_each(&yields_to, |it| it.0));
        let branch = |parts: &Vec<_>| Branch {
            action: rule.action.0,
            parts: leak_each(parts, after_match::part),
            yields_to,
        };
        branches.extend(rule.plan.branches.iter().map(branch));
    }
    (!branches.is_empty())
        .then(|| keep(TextRules { branches: branches.leak(), run: TextRules::run }))
}

pub(super) fn names(Compiled { rules, actions, .. }: &Compiled, laid_out: &Tables) -> Names {
    Names {
        variants: rules.definition.diagnostic_names().join("\0").leak(),
        fields: Vec::from_iter(
            rules.definition.field_names().map(|(variant, names)| (variant, &*names.leak())),
        )
        .leak(),
        modes: rules.definition.mode_names().join(" ").leak(),
        messages: Vec::from_iter(
            actions.messages().map(|(action, text)| (action.0, &*text.to_owned().leak())),
        )
        .leak(),
        ..symbol_names(laid_out)
    }
}

/// The part of the names that follows from the automaton alone.
pub(super) fn symbol_names(Tables { dfa, .. }: &Tables) -> Names {
    /// What lends the sets is a plain function, and so holds no number.
    static WORDS: AtomicUsize = AtomicUsize::new(0);
    WORDS.fetch_max(dfa.state_count() / 64 + 1, Relaxed);
    Names {
        samples: frontend::samples(dfa.alphabet()).leak(),
        beyond_ascii: frontend::beyond_ascii(dfa.alphabet()).leak(),
        with_state_sets: |borrower| {
            borrower(&mut vec![0; WORDS.load(Relaxed)], &mut vec![0; WORDS.load(Relaxed)]);
        },
        ..Names::EMPTY
    }
}
