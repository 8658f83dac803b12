//! Plans and searches together, against the regex crate on random patterns.

use lexgen_automata::groups::{Groups, Instruction, PlanError, Search};
use lexgen_automata::{Alphabet, Limits, Parser, Rule, Unit};
use lexgen_oracle::random::{Patterns, loop_text, loops};
use lexgen_oracle::{self as oracle, Grammar, Inputs, Oracle, Rng, seeds};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, PatternID};

use crate::{plan, run};

/// How many lexemes each kind of search has been judged on.
#[derive(Debug, Default)]
struct Tally {
    fixed: usize,
    one_pass: usize,
    pike: usize,
}

/// Checks each stretch of `texts` that `pattern` matches whole.
fn compare(rng: &mut Rng, unit: Unit, pattern: &str, texts: &[Vec<u8>], tally: &mut Tally) {
    let mut parser = Parser::new(unit);
    let alphabet = Alphabet::of_rules(unit, &[Rule::new(parser.parse(pattern.into()).unwrap())]);
    let groups = Groups::new(&parser, pattern.into()).unwrap();
    let names = groups.list().iter().map(|group| group.name.as_str()).collect();
    let count = rng.between(1, 4);
    let names = rng.sample(names, count);
    let plan = match groups.plan(&names, &alphabet, Limits::default()) {
        // Beside raw bytes, each `\w` is thousands of instructions.
        Err(PlanError::TooAmbiguous(_)) if unit == Unit::Byte => return,
        plan => plan.unwrap(),
    };

    // The engine must see the text around the lexeme, and yet end where that does. So each number
    // of bytes after it has a pattern of its own.
    for after in 0..3 {
        let engine = PikeVM::builder()
            .syntax(syntax::Config::new().utf8(false))
            .thompson(thompson::Config::new().utf8(false))
            .build(&format!(r"(?:{pattern})(?s-u:.){{{after}}}\z"))
            .unwrap();
        let (mut cache, mut found) = (engine.create_cache(), engine.create_captures());
        for text in texts {
            let Some(end) = text.len().checked_sub(after) else { continue };
            let is_boundary = |at: usize| !matches!(text.get(at), Some(0x80..=0xBF));
            for start in (0..=end).filter(|&start| is_boundary(start) && is_boundary(end)) {
                let input = Input::new(text).range(start..).anchored(Anchored::Yes);
                engine.captures(&mut cache, input, &mut found);
                if !found.is_match() || names.is_empty() {
                    continue;
                }
                for (name, span) in names.iter().zip(run(&plan, text, start..end)) {
                    let index = engine.get_nfa().group_info().to_index(PatternID::ZERO, name);
                    let expected = index.and_then(|index| found.get_group(index));
                    let expected = expected.map(|span| span.start - start..span.end - start);
                    let text = text.escape_ascii();
                    assert_eq!(
                        span, expected,
                        "{name} of `{pattern}`, {start}..{end} of \"{text}\""
                    );
                    assert!(span.is_some() || groups.get(name).unwrap().optional, "`{pattern}`");
                }
                match plan.search {
                    Search::None => tally.fixed += 1,
                    Search::OnePass(_) => tally.one_pass += 1,
                    Search::Pike(_) => tally.pike += 1,
                }
            }
        }
    }
}

#[test]
fn groups_in_nested_and_empty_repeats_are_the_regex_crates() {
    let mut tally = Tally::default();
    for seed in seeds(700) {
        let rng = &mut Rng::new(seed);
        let (pattern, unit) = (loops(rng, 4), rng.pick(&[Unit::Char, Unit::Byte]));
        let texts: Vec<_> = (0..5).map(|_| loop_text(rng).into_bytes()).collect();
        compare(rng, unit, &pattern, &texts, &mut tally);
    }
    assert!(tally.fixed > 0 && tally.one_pass > 0 && tally.pike > 0, "{tally:?}");
}

#[test]
fn groups_among_classes_bytes_and_assertions_are_the_regex_crates() {
    let mut tally = Tally::default();
    for seed in seeds(300) {
        let rng = &mut Rng::new(seed);
        let bytes = rng.one_in(3);
        let mut patterns = Patterns::new(rng, bytes);
        patterns.lookahead = false;
        let (mut pattern, mut unnamed) = (String::new(), String::new());
        for index in 0..rng.between(2, 3) {
            let (body, repeat) = (patterns.rule(rng), rng.pick(&["", "", "", "?", "*", "+?"]));
            pattern += &format!("(?<g{index}>{body}){repeat}");
            unnamed += &format!("(?:{body}){repeat}");
        }
        let oracle =
            Oracle::new(&Grammar { bytes, ..Grammar::new([oracle::Rule::regex(unnamed)]) });
        let mut inputs = Inputs::new(&oracle, seed);
        // The regex crate's word boundaries look back past a stray continuation byte.
        let is_plain = |text: &Vec<u8>| {
            !text.utf8_chunks().any(|chunk| matches!(chunk.invalid(), [0x80..=0xBF]))
        };
        let texts = (0..6).map(|_| inputs.text(1)).filter(|text| text.len() < 24);
        let texts: Vec<_> = texts.filter(is_plain).collect();
        compare(rng, if bytes { Unit::Byte } else { Unit::Char }, &pattern, &texts, &mut tally);
    }
    assert!(tally.fixed > 0 && tally.one_pass > 0 && tally.pike > 0, "{tally:?}");
}

#[test]
fn no_search_panics_on_a_wrong_lexeme_or_a_wrong_plan() {
    for seed in seeds(500) {
        let rng = &mut Rng::new(seed);
        let mut plan = plan(Unit::Char, loops(rng, 2).as_str().into(), &["g0", "g1"]);
        let mut small = || rng.below(12) as u16;
        match &mut plan.search {
            Search::None => {}
            Search::OnePass(search) => search.steps.iter_mut().for_each(|step| step.row = small()),
            Search::Pike(search) => {
                let index = usize::from(small()) % search.program.len();
                let (a, b) = (small(), small());
                let wrong =
                    [Instruction::Read(a, b), Instruction::Fork(a, b), Instruction::Save(a, b)];
                search.program[index] = wrong[usize::from(small()) % 3];
                search.threads = search.threads.saturating_sub(small() / 8);
                search.scratch = search.scratch.saturating_sub(small().into());
            }
        }
        let text: Vec<u8> = (0..6).map(|_| rng.pick(b"aaab \xC3\xA9\xFF\xF4")).collect();
        for span in run(&plan, &text, 0..text.len()).into_iter().flatten() {
            assert!(text.get(span).is_some());
        }
    }
}
