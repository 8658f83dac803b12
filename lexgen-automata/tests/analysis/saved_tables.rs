//! Tables as people save them.

use lexgen_automata::Dfa;
use lexgen_automata::analysis::{Automaton, Table, TableErrorKind as Kind, TableNoteKind as Note};
use lexgen_oracle::{Rng, seeds};

use crate::{RandomTable, assert_same, determinised, minimal};

pub(crate) fn language(table: &Table) -> Dfa {
    let Automaton::Acceptor(table) = &table.automaton else { panic!("{table:?} is a machine") };
    determinised(&table.nfa)
}

pub(crate) fn read(text: &str) -> Table {
    text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// People keep such files, so these never change.
#[test]
fn frozen_tables_accept_an_odd_number_of_ones() {
    for text in [
        include_str!("tables-0.2/commas.csv"),
        include_str!("tables-0.2/empty-cells.tsv"),
        include_str!("tables-0.2/markdown.md"),
        include_str!("tables-0.2/open-bars.md"),
        include_str!("tables-0.2/subsets.csv"),
        include_str!("tables-0.2/title-and-semicolons.csv"),
        include_str!("tables-0.2/typed.table"),
        include_str!("tables-0.3/epsilon-for-no-move.tsv"),
        include_str!("tables-0.3/final-circled.tsv"),
        include_str!("tables-0.3/final-column.csv"),
        include_str!("tables-0.3/final-in-parentheses.tsv"),
        include_str!("tables-0.3/line-break-in-a-cell.csv"),
        include_str!("tables-0.3/remarks-column.csv"),
        include_str!("tables-0.3/signs.table"),
        include_str!("tables-0.3/state-column-last.csv"),
    ] {
        assert_same(&language(&read(text)), &minimal("0*1(0|10*1)*"), text);
        assert_eq!(read(text).notes, [], "{text}");
    }
}

/// The lines of `table` in some style, and the line of its first row.
fn saved(table: &RandomTable, rng: &mut Rng) -> (Vec<String>, usize) {
    let delimiter = rng.pick(&[",", ", ", ";", "\t", " | ", "   "]);
    let is_typed = delimiter == "   ";
    let (prefix, input) = (rng.pick(&["q", "", "S"]), rng.pick(&["", "", "Input ", "x="]));
    let nothing = rng.pick(&["-", "φ", "∅", "{}", if is_typed { "Φ" } else { "" }]);
    let (arrow, star_follows) = (rng.pick(&["->", "→ ", "=> "]), rng.one_in(2));
    let quotes_all = rng.one_in(3) && delimiter != " | ";
    let line = |cells: Vec<String>| {
        let is_quoted = |cell: &str| quotes_all || (cell.contains(',') && delimiter.contains(','));
        let cells =
            cells.into_iter().map(|it| if is_quoted(&it) { format!("\"{it}\"") } else { it });
        let text = Vec::from_iter(cells).join(delimiter);
        if delimiter == " | " { format!("| {text} |") } else { text }
    };

    let title = rng.pick(&["", "", "Exercise 3", "An NFA for homework", "State table"]);
    let mut lines = vec![
        title.to_owned(),
        if rng.one_in(2) && !is_typed { delimiter.repeat(3) } else { "".into() },
    ];
    let corner = rng.pick(&["state", "δ", "Q", "Present State"]);
    let epsilon = rng.pick(&["ε", if corner == "state" { "eps" } else { "λ" }]);
    lines.push(line(vec![corner.into(), format!("{input}a"), format!("{input}b"), epsilon.into()]));
    lines.extend((delimiter == " | ").then(|| "|---|:-:|---|---|".into()));
    let first = lines.len() + 1;
    for (state, (accepts, cells)) in table.rows.iter().enumerate() {
        let arrow = if state == table.start { arrow } else { "" };
        let star = if *accepts { "*" } else { "" };
        let [before, after] = if star_follows { ["", star] } else { [star, ""] };
        let mut row = vec![format!("{arrow}{before}{prefix}{state}{after}")];
        for cell in cells {
            let names = Vec::from_iter(cell.iter().map(|target| format!("{prefix}{target}")));
            row.push(match (names.len(), rng.one_in(2)) {
                (0, _) => nothing.into(),
                (_, true) => format!("{{{}}}", names.join(", ")),
                (_, false) => names.join(","),
            });
        }
        lines.push(line(row));
    }
    (lines, first)
}

#[test]
fn a_saved_table_is_the_automaton_of_the_clean_one() {
    for seed in seeds(600) {
        let rng = &mut Rng::new(seed);
        let table = RandomTable::new(rng);
        let text = saved(&table, rng).0.join(rng.pick(&["\n", "\r\n", "\n\n"]));
        let read = read(&text);
        // A name such as `q*` that no cell holds makes a table of the plain format.
        if !read.notes.iter().any(|note| matches!(note.kind, Note::StarInName(_))) {
            assert_same(&language(&read), &determinised(&table.table().nfa), &text);
        }
    }
}

#[test]
fn a_wrong_name_is_found_on_its_line_in_every_style() {
    for seed in seeds(400) {
        let rng = &mut Rng::new(seed);
        let mut table = RandomTable::new(rng);
        let row = rng.below(table.rows.len());
        table.rows[row].1[rng.below(3)] = vec![77];
        let (lines, first) = saved(&table, rng);
        let text = lines.join("\n");
        let error = text.parse::<Table>().unwrap_err();
        let is_named = matches!(&error.kind, Kind::UnknownState(name) if name.ends_with("77"));
        assert!(is_named && error.line == first + row, "{error}\n{text}");
    }
}

#[test]
fn where_readings_clash_the_plain_one_wins_with_a_note() {
    for (text, pattern, line, note) in [
        ("a\n-> p a/b\n* a/b -", "a", 3, Note::SlashInName("a/b".into())),
        ("a\n-> p φ\n* φ -", "a", 3, Note::PhiIsName("φ".into())),
        ("a λ\n-> p - q\n* q - -", "λ", 1, Note::LambdaIsLetter),
        ("a\n->* p q*\nq* -", "", 3, Note::StarInName("q*".into())),
        ("\ta\tb\n->p\tp q\t\n*q\t-\t-", "a*b", 2, Note::BlankPartsCells),
        ("\na\n-> p p", "[a&&b]", 2, Note::NothingAccepts),
    ] {
        let table = read(text);
        assert_same(&language(&table), &minimal(pattern), text);
        assert_eq!(
            Vec::from_iter(table.notes.into_iter().map(|it| (it.line, it.kind))),
            [(line, note)]
        );
    }
    let textbook = Table::parse_textbook("a λ\n-> p - q\n* q - -").unwrap();
    assert_same(&language(&textbook), &minimal(""), "λ");
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (text, line, kind) in [
        ("Title\n\nQ\ta\tb\n->p\tp q\t\n*q\t-\t-", 4, Kind::AmbiguousRow),
        ("Title,,\n,,\nδ,a,b\n->p,p,q,q\n*q,q,q", 4, Kind::CellCount { columns: 2, cells: 3 }),
        ("δ;a;b\n->p;p;q\n\n*q;q", 4, Kind::CellCount { columns: 2, cells: 1 }),
        ("δ,a,b\n->p,p,q\n*q,\"q,q", 3, Kind::UnclosedQuote),
        ("Title\nstate,0,Input 0\n->p,p,p", 2, Kind::RepeatedHeading("Input 0".into())),
        ("Title\nstate,letter,digit\nq,q,q\n->p,p,p", 2, Kind::BadHeading("letter".into())),
        ("| δ | a |\n|---|---|\n| p | p |", 3, Kind::NoStart),
        ("Title,,\n->p,p,p", 1, Kind::NoColumns),
        ("δ output\n->p {A, B}", 2, Kind::SeveralOutputs),
        ("a b\np p/0 p/1", 2, Kind::NoStart),
        ("a b\n->p p/0 q/1", 2, Kind::UnknownState("q".into())),
        ("a\n->p p,q", 2, Kind::UnknownState("q".into())),
        ("a b\n->p p/0 p", 2, Kind::MissingOutput("p".into())),
        ("a\n->p q/0\nq {p,q}/1", 3, Kind::Nondeterministic),
        ("a ε\n->p p/0 -", 1, Kind::Nondeterministic),
        ("a output\n->p p/0 1", 1, Kind::MixedOutputs),
    ] {
        let error = text.parse::<Table>().unwrap_err();
        assert_eq!((error.line, error.kind), (line, kind), "{text}");
    }
}
