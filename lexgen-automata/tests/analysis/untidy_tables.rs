//! Tables with other marks, other columns and headings that name definitions.

use lexgen_automata::analysis::{
    Automaton, Table, TableErrorKind as Kind, TableNoteKind as Note, TableReader, write_table,
};
use lexgen_oracle::{Rng, seeds};

use crate::saved_tables::{language, read};
use crate::{RandomTable, assert_same, determinised, minimal, parse};

/// How a table shows its start and its final states.
#[derive(Clone, Copy, PartialEq)]
enum Marks {
    Stars,
    Parentheses,
    Circles,
    Signs,
    Words,
    FinalColumn,
    BothColumns,
}

/// `table` in some style. A line that is typed has no empty cells.
fn untidy(table: &RandomTable, rng: &mut Rng) -> Vec<String> {
    use Marks::*;

    let delimiter = rng.pick(&[",", ";", "\t", " | ", "   "]);
    let is_typed = delimiter == "   ";
    let marks = rng.pick(&[Stars, Parentheses, Circles, Signs, Words, FinalColumn, BothColumns]);
    let [yes, no] = rng.pick(&[["yes", "no"], ["TRUE", "FALSE"], ["1", "0"], ["✓", "-"]]);
    let nothing = rng.pick(&["-", "ε", "λ", "none", "∅"]);
    let (has_remarks, is_name_last) = (rng.one_in(2), rng.one_in(3));
    let joint = match delimiter {
        " | " => ",<br>",
        "   " => ",",
        _ => rng.pick(&[",", ",\n"]),
    };
    let line = |name: String, mut cells: Vec<String>, answers: [&str; 2], remark: &str| {
        cells.insert(if is_name_last { cells.len() } else { 0 }, name);
        cells.extend((marks == BothColumns).then(|| answers[0].into()));
        cells.extend(matches!(marks, FinalColumn | BothColumns).then(|| answers[1].into()));
        cells.extend(has_remarks.then(|| remark.into()));
        let is_quoted = |cell: &str| cell.contains(',') && !is_typed && delimiter != " | ";
        let cell = |cell: String| if is_quoted(&cell) { format!("\"{cell}\"") } else { cell };
        let text = Vec::from_iter(cells.into_iter().map(cell)).join(delimiter);
        if delimiter == " | " { format!("| {text} |") } else { text }
    };

    let mut lines =
        vec![rng.pick(&["", "Exercise 3", "Final exam", "Notes on a state table"]).into()];
    let headings = ["a", "b", rng.pick(&["ε", "∈"])].map(String::from).to_vec();
    let questions = [rng.pick(&["Start", "Initial?"]), rng.pick(&["Final", "Is accepting?"])];
    let corner = rng.pick(&["State", "Present State", "δ"]);
    lines.push(line(corner.into(), headings, questions, rng.pick(&["Remarks", "NOTES"])));
    let letter = |state: usize| char::from(b'A' + state as u8).to_string();
    for (state, (accepts, cells)) in table.rows.iter().enumerate() {
        let (is_start, name) = (state == table.start, letter(state));
        let arrow = if is_start { "->" } else { "" };
        let name = match (marks, accepts) {
            (Stars, true) => format!("{arrow}*{name}"),
            (Parentheses, true) => format!("{arrow}({name})"),
            (Circles, true) => format!("{arrow}{}", ['Ⓐ', 'Ⓑ', 'Ⓒ', 'Ⓓ', 'Ⓔ'][state]),
            (Signs, true) => format!("{}{name}", if is_start { "±" } else { "+" }),
            (Signs, false) => format!("{}{name}", if is_start { "-" } else { "" }),
            (Words, true) => format!("{arrow}{name} (final)"),
            (BothColumns, _) => name,
            _ => format!("{arrow}{name}"),
        };
        let cell = |targets: &Vec<usize>| match targets.is_empty() {
            true => nothing.into(),
            false => Vec::from_iter(targets.iter().map(|&it| letter(it))).join(joint),
        };
        let answers = [is_start, *accepts].map(|is_so| if is_so { yes } else { no });
        let remark = rng.pick(&["seen A, then B", "an odd # of a", "trap", "B"]);
        lines.push(line(name, cells.iter().map(cell).collect(), answers, remark));
    }
    lines
}

#[test]
fn an_untidy_table_is_the_automaton_of_the_clean_one() {
    for seed in seeds(1_500) {
        let rng = &mut Rng::new(seed);
        let table = RandomTable::new(rng);
        let text = untidy(&table, rng).join(rng.pick(&["\n", "\r\n"]));
        assert_same(&language(&read(&text)), &determinised(&table.table().nfa), &text);
    }
}

#[test]
fn a_wrong_name_in_an_untidy_table_is_named() {
    for seed in seeds(1_000) {
        let rng = &mut Rng::new(seed);
        let mut table = RandomTable::new(rng);
        let row = rng.below(table.rows.len());
        table.rows[row].1[rng.below(3)] = vec![25];
        let text = untidy(&table, rng).join("\n");
        let error = text.parse::<Table>().expect_err(&text);
        assert_eq!(error.kind, Kind::UnknownState("Z".into()), "{text}");
    }
}

#[test]
fn other_marks_are_marks_only_where_they_are_no_part_of_a_name() {
    for (text, pattern) in [
        ("a\n->p (q)\n(q) -", "a"),
        ("a\n->(p) q\n((q)) -", "a"),
        ("a\n->(p) q\n(q) -", "a?"),
        ("a\n->1 2\n② -", "a"),
        ("a\n->*p (q)\n(q) -", ""),
        ("a;b\n->(p,q);(p,q);r\n*r;;", "a*b"),
        ("a\n-> -1 +1\n* +1 -", "a"),
        ("a\n- 1 2\n+ 2 -", "a"),
        ("a\nx1- x2\nx2+ -", "a"),
        ("+ -\n-p q -\n+q - p", r"\+(-\+)*"),
        ("a b state\nq - -> p\n- - * q", "a"),
        ("State,Input,,Final\n,a,b,\n->p,q,,no\nq,,,yes", "a"),
        ("a,,State\nq,->,p\n,*,q", "a"),
        ("State,a,\np,q,start\nq,,final", "a"),
        ("State,a,Accept/Reject\n->p,q,Reject\nq,,Accept", "a"),
        ("State,a,Final (Y/N)\n->p,q,N\nq,,Y", "a"),
        ("State\ta\tb\n->p\t\"p\nq\"\t\n*q\t\t", "a+"),
        ("No.,State,a\n1,->p,q\n2,*q,", "a"),
        ("a,b,\nq,p,->p\n-,-,*q", "b*a"),
        ("State,a,Type\np,q,Initial state\nq,r,final\nr,-,non-final", "a"),
        ("State,a,Final\n->p,q,✗\nq,-,✓", "a"),
        ("State,a,Final\n->p,q,\nq,-,x", "a"),
        ("State,a,Remarks\n->p,q,final\n*q,-,", "a"),
        ("a\n->p ε\n*ε -", "a"),
    ] {
        assert_same(&language(&read(text)), &minimal(pattern), text);
    }
}

#[test]
fn a_sign_like_epsilon_is_a_symbol_among_its_kind_and_in_a_written_table() {
    let slide = include_str!("tables-0.3/element-sign-for-epsilon.tsv");
    for (text, pattern, note) in [
        (slide, "0*1(0|10*1)*", Some(Note::SignIsEpsilon('∈'))),
        ("∈ ∉\n->p q -\n*q - -", "∈", None),
        ("∈ ε\n->p q -\n*q - -", "∈", None),
        ("state  ∈\n-> 1   2\n  *2   -\n", "∈", Some(Note::SignIsSymbol('∈'))),
        (&write_table(&minimal("∈"), &[]).unwrap(), "∈", None),
    ] {
        let table = read(text);
        assert_same(&language(&table), &minimal(pattern), text);
        assert_eq!(table.notes.first().map(|it| it.kind.clone()), note, "{text}");
    }
}

#[test]
fn a_heading_may_name_a_definition() {
    let readers = [TableReader::default(), TableReader::textbook()].map(|mut reader| {
        for (name, pattern) in
            [("letter", "[a-y]|z"), ("digit", "[0-9]"), ("d", "[01]"), ("id", "a+")]
        {
            reader.define(name, &parse(pattern));
        }
        reader
    });
    let check = |reader: &TableReader, text: &str, pattern: &str| {
        let table = reader.read(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_same(&language(&table), &minimal(pattern), text);
        table.notes
    };
    for (text, pattern) in [
        (include_str!("tables-0.3/definitions.table"), "[a-z][a-z0-9]*"),
        ("Names\nδ,Letter,Input digit,other\n1,2,-,-\n->2,-,3,3\n*3,-,-,-", "[^a-z]"),
        ("state;letter, digit;output\n->p;q;\nq;;Name", "[a-z0-9]"),
        ("(?&d)\n->p q\n*q -", "[01]"),
    ] {
        readers.iter().for_each(|reader| assert_eq!(check(reader, text, pattern), []));
    }
    let short = "d\n->p q\n*q -";
    assert_eq!(check(&readers[0], short, "d")[0].kind, Note::LetterIsNoDefinition('d'));
    assert_eq!(check(&readers[1], short, "[01]"), []);
    assert_eq!(readers[0].read("id\n->*p p").unwrap_err().kind, Kind::BadHeading("id".into()));
}

#[test]
fn a_machine_keeps_inputs_that_could_head_an_annotation() {
    for text in [
        "state,Start,Note\n->p,q/1,p/0\nq,q/0,p/1",
        "state,Start,Stop,Remarks\n->p,q/1,p/0,at rest\nq,q/0,p/1,running",
    ] {
        let Automaton::Machine(machine) = read(text).automaton else { panic!("{text}") };
        assert_eq!((machine.inputs().len(), &*machine.inputs()[0].to_string()), (2, "Start"));
    }
}

#[test]
fn what_is_unclear_is_refused_or_warned_of() {
    for (text, line, kind) in [
        ("State,a,Final\n->p,q,no\nq,q,maybe", 3, Kind::ExpectedYesOrNo("maybe".into())),
        ("State,a,Remarks\n->*p,p,p,a loop", 2, Kind::CellCount { columns: 1, cells: 2 }),
        ("State,a,Final\n->*p,q,no\nq,q,yes", 2, Kind::ContradictedMark),
        ("a\n-p q\n-q p", 3, Kind::SecondStart),
    ] {
        let error = text.parse::<Table>().unwrap_err();
        assert_eq!((error.line, error.kind), (line, kind), "{text}");
    }
    for text in ["a\n->(p) (q)\n(q) (p)", "State,a,Notes\n->p,q,final\nq,q,accepts any more"] {
        assert_eq!(read(text).notes[0].kind, Note::NothingAccepts, "{text}");
    }
}
