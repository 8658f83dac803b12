//! `scan --enum` makes room for stacks, blocks and texts beyond the default sizes.

use super::listing::{save, scan};

fn errors(name: &str, options: &str, rules: &str, text: &str) -> usize {
    let file = save(name, format!("#[derive(Lexer)] #[lexer({options})] enum Token {{ {rules} }}"));
    scan(&file, &[], text.as_bytes()).iter().filter(|it| it.name == "(error)").count()
}

#[test]
fn a_deep_stack_holds_as_many_pushes_as_it_says() {
    let rules = r#"#[token("(", then = push(Code))] #[token(")", then = pop)] Bracket"#;
    let text = "(".repeat(301) + &")".repeat(300);
    assert_eq!(errors("deep.rs", "modes(Code), mode_depth = 300", rules, &text), 1);
}

#[test]
fn modes_carry_as_much_text_as_the_enum_says() {
    let rules = r#"#[regex("(?<tag>a+);", then = switch(Here))] Open"#;
    let text = format!("{0};{0}a;", "a".repeat(300));
    assert_eq!(errors("long.rs", "modes(Here(tag)), mode_text = 300", rules, &text), 1);
}
