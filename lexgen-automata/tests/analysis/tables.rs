//! Transition tables as text.

use lexgen_automata::analysis::{Error, TableErrorKind as Kind, TransitionTable, write_table};
use lexgen_automata::{Dfa, minimize, subset};
use lexgen_oracle::{Rng, seeds};

use crate::{AWKWARD, PLAIN, assert_same, limits, minimal, random_pattern};

/// Tables as release 0.1 read and wrote them, each with a pattern for its language. People keep
/// such files, so these never change: a new release adds a folder.
const FROZEN: [(&str, &str); 6] = [
    (include_str!("tables-0.1/dfa.table"), "0*1(0|10*1)*"),
    (include_str!("tables-0.1/epsilon-nfa.table"), r"[+-]?([0-9]+\.[0-9]*|\.[0-9]+)"),
    (include_str!("tables-0.1/moore.table"), "[<>]=?|<>|="),
    (include_str!("tables-0.1/spellings.table"), r"[.#ε]*(\[| |\t)[^.#ε\[ \t]?"),
    (include_str!("tables-0.1/windows.table"), "[ab]*ab"),
    (include_str!("tables-0.1/written.table"), r#""([^"\\ ]|\\.)*"|#\w+"#),
];

fn read(text: &str) -> (Dfa, Vec<String>) {
    let table: TransitionTable = text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"));
    (minimize(subset(&table.nfa, limits()).unwrap().dfa()), table.outputs)
}

fn output_of<'t>((dfa, outputs): &'t (Dfa, Vec<String>), text: &str) -> &'t str {
    &outputs[dfa.longest_match(dfa.start(), text.as_bytes(), 0).unwrap().rule.index()]
}

#[test]
fn tables_of_the_first_release_keep_their_meaning() {
    for (text, pattern) in FROZEN {
        assert_same(&read(text).0, &minimal(pattern), text);
    }
}

#[test]
fn minimisation_and_writing_respect_outputs() {
    let machine = read(FROZEN[2].0);
    let again = read(&write_table(&machine.0, &machine.1).unwrap());
    for machine in [machine, again] {
        assert_eq!(machine.0.state_count(), 7);
        let outputs = ["<", "<=", "<>", "=", ">", ">="].map(|text| output_of(&machine, text));
        assert_eq!(outputs, ["LT", "LE", "NE", "EQ", "GT", "GE"]);
    }
    assert_eq!(minimal(FROZEN[2].1).state_count(), 4);
}

#[test]
fn of_two_outputs_the_one_listed_first_wins() {
    let machine = read("a output\n-> s q,p -\np - First\nq - Second");
    assert_eq!(output_of(&machine, "a"), "First");
}

#[test]
fn a_written_table_reads_back() {
    for seed in seeds(400) {
        let leaves = if seed % 4 == 0 { PLAIN } else { AWKWARD };
        let pattern = random_pattern(&mut Rng::new(seed), leaves, 2);
        let dfa = minimal(&pattern);
        assert_same(&read(&write_table(&dfa, &[]).unwrap()).0, &dfa, &pattern);
    }
}

#[test]
fn an_output_that_would_not_print_or_read_back_is_refused() {
    for name in ["two words", "a,b", "-", "#a", "{a}", " a", "\x1B"].map(String::from) {
        let written = write_table(&minimal("a"), std::slice::from_ref(&name));
        assert_eq!(written, Err(Error::OutputName(name)));
    }
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (text, line, kind) in [
        ("# nothing\n\n", 1, Kind::Empty),
        ("\n-> p p", 2, Kind::BadHeading("->".into())),
        ("a-z\n-> p p", 1, Kind::BadHeading("a-z".into())),
        ("[a]+\n-> p p", 1, Kind::BadHeading("[a]+".into())),
        ("a [a]\n-> p p p", 1, Kind::RepeatedHeading("[a]".into())),
        ("a\r\n\r\n-> p q", 3, Kind::UnknownState("q".into())),
        ("a\r-> p p\rp p", 3, Kind::RepeatedState("p".into())),
        ("a b\n-> p p", 2, Kind::CellCount { columns: 2, cells: 1 }),
        ("a\n-> p p p", 2, Kind::CellCount { columns: 1, cells: 2 }),
        ("a\n-> p {p", 2, Kind::UnclosedSet),
        ("a\n-> p p,", 2, Kind::ExpectedName(String::new())),
        ("a\n-> - -", 2, Kind::ExpectedName("-".into())),
        ("a\n->**p -", 2, Kind::ExpectedName("*p".into())),
        ("a\n*p p", 2, Kind::NoStart),
        ("a\n-> p p\n-> q q", 3, Kind::SecondStart),
        ("output\n-> p A,B", 2, Kind::SeveralOutputs),
        ("output\n-> p A\n*q B", 2, Kind::OutputWithoutStar),
    ] {
        let error = text.parse::<TransitionTable>().unwrap_err();
        assert_eq!((error.line, error.kind), (line, kind), "{text}");
    }
    let error = "[\x1B\n".parse::<TransitionTable>().unwrap_err().to_string();
    assert!(error.starts_with(r"line 1: in the heading `[\u{1b}`: unclosed"), "{error}");
}
