//! Patterns mean what the regex crate documents.

use lexgen_automata::{Dfa, Limits, Parser, Regex, Rule, SymbolSet, Unit, compile};
use lexgen_oracle::random::{Class, EDGES, loop_text, loops};
use lexgen_oracle::{self as oracle, Grammar, Oracle, Rng, seeds};
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::{Anchored, Input};
use regex_syntax::hir::{self, HirKind};

fn minimal(unit: Unit, pattern: &str) -> Dfa {
    let rules = [Rule::new(Parser::new(unit).parse(pattern.into()).unwrap())];
    compile(unit, &rules, Limits::default()).unwrap().minimal
}

fn end(dfa: &Dfa, text: &str) -> Option<usize> {
    dfa.longest_match(dfa.start(), text.as_bytes(), 0).map(|found| found.end)
}

#[test]
fn a_lazy_repeat_in_a_loop_stops_at_the_first_closer() {
    assert_eq!(end(&minimal(Unit::Char, "<(?:.*?)+>"), "<a><b>"), Some(3));
    assert_eq!(end(&minimal(Unit::Char, r"/\*(?:.*?\n?)*\*/"), "/* a *//* b */"), Some(7));
}

#[test]
fn a_lazy_repeat_in_a_lookahead_leaves_its_rule_the_longest_match() {
    assert_eq!(end(&minimal(Unit::Char, "(?:a|ab)(?=.*?;)"), "ab;"), Some(2));
}

#[test]
fn nested_and_empty_lazy_repeats_end_where_the_regex_crates_do() {
    let mut matches = 0;
    for seed in seeds(2_000) {
        let rng = &mut Rng::new(seed);
        let (pattern, unit) = (loops(rng, 0), rng.pick(&[Unit::Char, Unit::Char, Unit::Byte]));
        if !Parser::new(unit).parse(pattern.as_str().into()).unwrap().is_lazy() {
            continue;
        }
        let (dfa, engine) = (minimal(unit, &pattern), PikeVM::new(&pattern).unwrap());
        let oracle = Oracle::new(&Grammar::new([oracle::Rule::regex(&pattern)]));
        let mut cache = engine.create_cache();
        for text in (0..12).map(|_| loop_text(rng)) {
            let found = engine.find(&mut cache, Input::new(&text).anchored(Anchored::Yes));
            let expected = found.map(|found| found.end());
            assert_eq!(end(&dfa, &text), expected, "`{pattern}` on {text:?}");
            let judged = oracle.ends(0, text.as_bytes(), 0).pop();
            assert_eq!(judged, expected, "the oracle, `{pattern}` on {text:?}");
            matches += usize::from(expected.is_some());
        }
    }
    assert!(matches > seeds(2_000).count());
}

#[test]
fn classes_hold_what_set_arithmetic_says_at_the_edges_of_unicode() {
    for seed in seeds(500) {
        let rng = &mut Rng::new(seed);
        let caseless = rng.one_in(4);
        let class = Class::random(rng, 2, caseless);
        let pattern = format!("{}{}", if caseless { "(?i)" } else { "" }, class.text);
        let unit = if rng.one_in(8) { Unit::Byte } else { Unit::Char };
        let dfa = minimal(unit, &pattern);
        for (index, c) in EDGES.iter().enumerate() {
            let expected = class.members >> index & 1 == 1;
            assert_eq!(dfa.accepts(c.to_string().as_bytes()), expected, "`{pattern}` on {c:?}");
        }
    }
}

#[test]
fn a_negated_class_holds_none_of_what_it_names_around_the_surrogates() {
    for pattern in [r"[^\x20-\x{D7FF}\x{E000}-\x{FFFD}]", r"\P{Other}", r"[^\p{Cn}\p{Co}]"] {
        let dfa = minimal(Unit::Char, pattern);
        assert_eq!([end(&dfa, "\u{D7FF}"), end(&dfa, "\u{E000}")], [None; 2], "`{pattern}`");
    }
}

#[test]
fn large_classes_fold_as_the_regex_crate_folds_them() {
    let classes =
        r"\p{Lu} \P{Ll} \p{Greek} \w \W [\w--k] [^\p{Latin}ß] [\x{100}-\x{2200}] [[:^upper:]]";
    for class in classes.split(' ') {
        let pattern = format!("(?i:{class})");
        let hir = regex_syntax::parse(&pattern).unwrap();
        let HirKind::Class(hir::Class::Unicode(expected)) = hir.kind() else { panic!("{hir}") };
        let ranges = expected.iter().map(|range| (range.start().into(), range.end().into()));
        let expected = SymbolSet::new(ranges).without(&SymbolSet::new([(0xD800, 0xDFFF)]));
        let found = Parser::new(Unit::Char).parse(pattern.as_str().into()).unwrap();
        assert!(found == Regex::Set(expected), "`{pattern}`");
    }
}

#[test]
fn minimal_automata_are_equal_only_if_their_languages_are() {
    // These differ in their moves, their size, their alphabet, or only in which states accept.
    let patterns = ["a(?:ba)*", "ab*", "ac*", "ab", "ab?", "abb"];
    for (one, other) in patterns.iter().flat_map(|one| patterns.map(|other| (*one, other))) {
        let are_equal = minimal(Unit::Char, one) == minimal(Unit::Char, other);
        assert_eq!(are_equal, one == other, "`{one}` and `{other}`");
    }
}
