//! `#[lexer(export_dir = "..")]`. The files are written while this test is compiled.

use lexgen_runtime::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(export_dir = "target/export/v1.0", skip " +")]
enum Exported {
    #[token("if")]
    If,
    #[token("x")]
    X,
    #[regex("[a-z]+")]
    Name,
    #[token("\"\\\x1B")]
    Odd,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(export_dir = "target/export/alone/picture.mmd", modes(Code, Text))]
enum Modal {
    #[token("<", then = push(Text))]
    Open,
    #[token(">", mode = Text, then = pop)]
    Close,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(export_dir = "target/export/alone/picture.dot", utf8 = false, optimize = size)]
enum Bytes {
    #[token(b"\xFF")]
    High,
}

fn exported(path: &str) -> String {
    let path = format!("{}/target/export/{path}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

#[test]
fn a_directory_gets_every_stage_in_both_formats() {
    assert_eq!(Exported::lexer("if").next(), Some(Ok(Exported::If)));
    for stage in ["", ".nfa", ".dfa"] {
        let dot = exported(&format!("v1.0/exported{stage}.dot"));
        assert!(dot.starts_with("digraph") && dot.contains(r"\nName"), "{dot}");
        assert!(dot.contains(r#"[label="\""]"#) && dot.contains(r#"[label="\\x1B"]"#), "{dot}");
        let mermaid = exported(&format!("v1.0/exported{stage}.mmd"));
        assert!(mermaid.starts_with("flowchart") && mermaid.contains("<br>Name"), "{mermaid}");
    }
}

#[test]
fn the_report_tells_of_stages_rules_overlaps_and_the_fast_path() {
    let report = exported("v1.0/exported.txt");
    let words = report.split_whitespace().collect::<Vec<_>>().join(" ");
    for fact in [
        "minimal DFA 9 324",
        r#"4 If token("if") "if""#,
        r#"2 Name regex("[a-z]+") "a""#,
        r#"6 Odd token("\"\\\u{1b}")"#,
        r#""if": If token("if") wins over Name regex("[a-z]+") (priority 4 against 2)"#,
        r#""x": X token("x") wins over Name regex("[a-z]+") (a token beats a pattern)"#,
        "and finish: (skip),",
    ] {
        assert!(words.contains(fact), "{fact} is not in\n{report}");
    }
}

#[test]
fn a_path_to_a_diagram_gets_the_minimal_dfa_in_that_format() {
    assert_eq!(Modal::lexer("<>").collect::<Vec<_>>(), [Ok(Modal::Open), Ok(Modal::Close)]);
    let mermaid = exported("alone/picture.mmd");
    assert!(mermaid.contains(r#"m1["Text"] --> s1"#) && mermaid.contains("Close"), "{mermaid}");

    assert_eq!(Bytes::lexer(b"\xFF").next(), Some(Ok(Bytes::High)));
    assert!(exported("alone/picture.dot").contains(r#"s0 -> s1 [label="\\xFF"]"#));
}

#[test]
fn the_report_tells_how_groups_and_closers_are_found() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(export_dir = "target/export/sequels", skip("<", until = ">", nested))]
    enum Parts {
        #[regex("(?<size>[0-9]+)[a-z]+")]
        Length { size: u8 },
    }
    assert_eq!(Parts::lexer("<<>>1px").next(), Some(Ok(Parts::Length { size: 1 })));
    let report = exported("sequels/parts.txt");
    assert!(report.contains(r#"(skip) regex("<"): no groups; until ">", nested"#), "{report}");
    assert!(report.contains(r#"[a-z]+"): groups in one pass"#), "{report}");
}

#[test]
fn the_report_tells_what_happens_where_no_rule_matches() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(export_dir = "target/export/gaps", recover, modes(Code, Text))]
    enum Gaps {
        #[token("<", mode = *)]
        Open,
        #[lexer(other(mode = Text))]
        Words,
        #[lexer(end)]
        End,
    }

    assert_eq!(Gaps::lexer("").next(), Some(Ok(Gaps::End)));
    let report = exported("gaps/gaps.txt");
    for fact in [
        "Words takes the other text in mode Text",
        "End stands at the end",
        "errors are joined",
        "over the 255 bytes",
    ] {
        assert!(report.contains(fact), "{fact} is not in\n{report}");
    }
}
