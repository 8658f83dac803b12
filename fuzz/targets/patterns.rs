//! Patterns through every stage.
//!
//! The input's first byte picks characters or bytes, and the automata alone or the whole derive.
//! The rest of its line is a text to match, and each further line a pattern.

#![no_main]

use lexgen_automata::analysis::Simulation;
use lexgen_automata::{Automata, Diagram, Limits, Parser, Rule, Unit, compile, compress};
use lexgen_fuzz::{MAX_STATES, check_derive};
use libfuzzer_sys::fuzz_target;
use quote::{format_ident, quote};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

fuzz_target!(|input: &[u8]| {
    let [flags, lines @ ..] = input else { return };
    let Ok(Some((text, patterns))) = str::from_utf8(lines).map(|all| all.split_once('\n')) else {
        return;
    };
    let patterns: Vec<&str> = patterns.lines().take(8).collect();
    let (utf8, derive) = (flags & 1 == 0, flags & 2 != 0);
    if derive {
        let variants = (0..patterns.len()).map(|index| format_ident!("V{index}"));
        let variants = quote!(#(#[regex(#patterns)] #variants),*);
        check_derive(quote!(#[lexer(utf8 = #utf8)] enum Token { #variants }));
    } else {
        check_stages(if utf8 { Unit::Char } else { Unit::Byte }, &patterns, text);
    }
});

fn check_stages(unit: Unit, patterns: &[&str], text: &str) -> Option<()> {
    let mut parser = Parser::new(unit);
    let rules = patterns.iter().map(|&pattern| parser.parse(pattern.into()).map(Rule::new));
    let rules: Vec<Rule> = rules.collect::<Result<_, _>>().ok()?;
    let Automata { nfa, subsets, minimal, .. } =
        compile(unit, &rules, Limits::new(MAX_STATES)).ok()?;

    let table = compress(&minimal);
    for state in minimal.states() {
        let row = minimal.alphabet().classes().map(|class| table.lookup(state, class));
        assert!(row.eq(minimal.row(state).iter().copied()), "compression changed {state:?}");
    }
    let diagram = Diagram::of_dfa(&minimal);
    for drawing in [diagram.dot().to_string(), diagram.mermaid().to_string()] {
        assert!(!drawing.contains(|c: char| c.is_control() && c != '\n'), "{drawing:?}");
    }

    let peers: Option<Vec<PikeVM>> =
        patterns.iter().zip(&rules).map(|(pattern, rule)| peer(pattern, rule)).collect();
    for (at, _) in text.char_indices().take(8) {
        let [end, unminimised] = [&minimal, subsets.dfa()]
            .map(|dfa| dfa.longest_match(dfa.start(), text.as_bytes(), at).map(|found| found.end));
        assert_eq!(end, unminimised, "the DFA before minimisation, from {at}");
        // It takes the subset construction to make a lazy rule stop.
        if !rules.iter().any(|rule| rule.regex.is_lazy()) {
            let found = Simulation::new(&nfa, nfa.starts()[0], text.as_bytes(), at).longest_match();
            assert_eq!(end, found.map(|found| found.end), "the NFA, from {at}");
        }
        if let Some(peers) = &peers {
            let input = Input::new(text).range(at..).anchored(Anchored::Yes);
            let found =
                peers.iter().filter_map(|vm| vm.find(&mut vm.create_cache(), input.clone()));
            assert_eq!(end, found.map(|found| found.end()).max(), "the regex crate, from {at}");
        }
    }
    Some(())
}

/// The regex crate's engine for `pattern`, unless that has a lookahead or is large.
fn peer(pattern: &str, rule: &Rule) -> Option<PikeVM> {
    let kind = if rule.regex.is_lazy() { MatchKind::LeftmostFirst } else { MatchKind::All };
    PikeVM::builder()
        .configure(PikeVM::config().match_kind(kind))
        .syntax(syntax::Config::new().utf8(false))
        .thompson(thompson::Config::new().utf8(false).nfa_size_limit(Some(1 << 18)))
        .build(pattern)
        .ok()
}
