//! Whatever it is given, the derive expands to Rust. Fuzzing found what is listed here.

use crate::derive::derive;

/// The expansion of `item`, which must parse.
fn expand(item: &str) -> String {
    let expansion = derive(item.parse().unwrap());
    assert!(syn::parse2::<syn::File>(expansion.clone()).is_ok(), "{item}\n{expansion}");
    expansion.to_string()
}

#[test]
fn options_after_a_pattern_that_is_no_literal_add_no_error() {
    for item in [
        "enum Token { #[token(if, callback)] If }",
        "enum Token { #[regex([a-z]+, priority = 3, ignore(case))] Name }",
        r#"#[lexer(skip(SPACE, priority = 3))] enum Token { #[token("a")] A }"#,
    ] {
        assert_eq!(expand(item).matches("compile_error").count(), 1, "{item}");
    }
}
