//! What a diagram shows, and that names stay text in it.

use lexgen_automata::Diagram;

use crate::minimal;

const HOSTILE: &str = "\"]; \\N <b>&lt;\n`#";

#[test]
fn all_symbols_between_two_states_share_an_edge() {
    let diagram = Diagram::of_dfa(&minimal("a|b|c|x"));
    assert_eq!(diagram.edge_count(), 1);
    assert!(diagram.dot().to_string().contains(r#"s0 -> s1 [label="[a-cx]"]"#));
}

#[test]
fn names_stay_text_in_dot() {
    let dot = Diagram::of_dfa(&minimal("a")).name_states([HOSTILE]).dot().to_string();
    assert!(dot.contains(r#"s0 [label="\"]; \\N <b>&amp;lt;\\n`#"]"#), "{dot}");
}

#[test]
fn names_stay_text_in_mermaid() {
    let mermaid = Diagram::of_dfa(&minimal("a")).name_states([HOSTILE]).mermaid().to_string();
    let escaped = "#34;]#59; #92;N #60;b#62;#38;lt#59;#92;n#96;#35;";
    assert!(mermaid.contains(&format!("s0((\"{escaped}\"))")), "{mermaid}");
}

#[test]
fn no_label_is_a_statement_to_mermaid() {
    let diagram =
        Diagram::of_dfa(&minimal("a")).name_states(["a direction  TB", "direction\u{A0}LR"]);
    let mermaid = diagram.name_modes(["direction BT"]).mermaid().to_string();
    let mut rests = mermaid.split("direction").skip(1);
    assert_eq!(rests.clone().count(), 3);
    assert!(rests.all(|rest| rest.starts_with('#')), "{mermaid}");
}
