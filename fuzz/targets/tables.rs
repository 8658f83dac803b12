//! Any text, as a transition table.

#![no_main]

use lexgen_automata::analysis::{
    Automaton, Error, Machine, Model, Table, TableReader, Textbook, TransitionTable, arden,
    close_moves, counter_example, eliminate_states, to_regex, write_machine, write_table,
};
use lexgen_automata::{Dfa, Limits, Parser, Rule, Unit, compile, minimize, subset};
use lexgen_fuzz::MAX_STATES;
use libfuzzer_sys::fuzz_target;

fuzz_target!(|text: &str| {
    let mut reader =
        if text.len().is_multiple_of(2) { TableReader::default() } else { TableReader::textbook() };
    for (name, pattern) in [("letter", "[a-z]"), ("digit", "[0-9]"), ("d", "0+1")] {
        reader.define(name, &Textbook::default().parse(pattern).expect("a class"));
    }
    match reader.read(text) {
        Ok(Table { automaton, notes, .. }) => {
            assert!(!notes.iter().any(|note| note.to_string().contains(char::is_control)));
            match automaton {
                Automaton::Acceptor(table) => _ = check_round_trips(&table),
                Automaton::Machine(machine) => _ = check_outputs(&machine),
            }
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
    }
});

/// The language is the same once minimised, rid of ε-moves, written as a table or a pattern, and read back.
fn check_round_trips(table: &TransitionTable) -> Option<()> {
    let limits = Limits::new(MAX_STATES);
    let dfa = subset(&table.nfa, limits).ok()?.into_dfa();
    let assert_equal = |other: &Dfa, what: &str| {
        let difference = counter_example(&dfa, other, limits).ok().flatten();
        assert_eq!(difference, None, "{what}");
    };
    let minimal = minimize(&dfa);
    assert_equal(&minimal, "minimised");
    if let Ok(removal) = close_moves(&table.nfa, limits) {
        assert_equal(subset(&removal.nfa, limits).ok()?.dfa(), "without ε-moves");
    }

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

    let by_elimination = eliminate_states(&table.nfa, limits).ok()?.regex;
    for regex in [by_elimination, arden(&table.nfa, limits).ok()?.regex] {
        let pattern = Textbook::spell(&regex);
        let regex = match Textbook::default().parse(&pattern) {
            Err(error) if error.to_string().contains("limit") => return None,
            parsed => parsed.unwrap_or_else(|error| panic!("{error}")),
        };
        assert_equal(&compile(Unit::Char, &[Rule::new(regex)], limits).ok()?.minimal, &pattern);
    }
    Some(())
}

/// The outputs are the same once converted, minimised, written as a table and read back.
fn check_outputs(machine: &Machine) -> Option<()> {
    let limits = Limits::new(MAX_STATES);
    let pairs = |states: usize| states * (states - 1) / 2;
    let unmarked: usize = machine.equivalent_states().iter().map(|block| pairs(block.len())).sum();
    if let Ok(marks) = machine.marked_pairs(limits) {
        assert_eq!(marks.len() + unmarked, pairs(machine.reachable().len()));
    }
    for model in [Model::Mealy, Model::Moore] {
        let converted = machine.convert(model, limits).ok()?.minimize();
        assert_eq!(machine.disagreement(&converted, limits).ok()?, None);
        let Ok(written) = write_machine(&converted) else { continue };
        let read = match written.parse::<Table>().expect("it was written").automaton {
            Automaton::Machine(read) => read,
            Automaton::Acceptor(read) => {
                let dfa = subset(&read.nfa, limits).ok()?.into_dfa();
                Machine::of_dfa(&dfa, &[], &read.outputs).expect("a table has no conditions")
            }
        };
        assert_eq!(machine.disagreement(&read, limits).ok()?, None, "{written}");
    }
    Some(())
}
