//! Any text, as a transition table.

#![no_main]

use lexgen_automata::analysis::{Error, TransitionTable, counter_example, to_regex, write_table};
use lexgen_automata::{Dfa, Limits, Parser, Rule, Unit, compile, minimize, subset};
use lexgen_fuzz::MAX_STATES;
use libfuzzer_sys::fuzz_target;

fuzz_target!(|text: &str| {
    match text.parse() {
        Ok(table) => _ = check_round_trips(&table),
        Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
    }
});

/// The language is the same once minimised, written as a table or a pattern, and read back.
fn check_round_trips(table: &TransitionTable) -> Option<()> {
    let limits = Limits::new(MAX_STATES);
    let dfa = subset(&table.nfa, limits).ok()?.into_dfa();
    let assert_equal = |other: &Dfa, what: &str| {
        let difference = counter_example(&dfa, other, limits).ok().flatten();
        assert_eq!(difference, None, "{what}");
    };
    let minimal = minimize(&dfa);
    assert_equal(&minimal, "minimised");

    let written = match write_table(&minimal, &table.outputs) {
        // The reader takes names that are not safe to print, and the writer refuses them.
        Err(Error::OutputName(_)) => write_table(&minimal, &[]),
        written => written,
    };
    let written = written.expect("a table has no conditions");
    let read: TransitionTable =
        written.parse().unwrap_or_else(|error| panic!("{error}\n{written}"));
    assert_equal(subset(&read.nfa, limits).ok()?.dfa(), &written);

    let pattern = to_regex(&minimal, limits).ok()?.display(Unit::Char).to_string();
    let regex = Parser::new(Unit::Char).parse(pattern.as_str().into());
    let rules = [Rule::new(regex.unwrap_or_else(|error| panic!("{error}")))];
    assert_equal(&compile(Unit::Char, &rules, limits).ok()?.minimal, &pattern);
    Some(())
}
