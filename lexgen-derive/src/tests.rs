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

#[test]
fn an_option_that_cannot_be_written_out_is_one_error() {
    for options in
        ["crate = a<T>", "crate = Self", r#"crate = "a::<T>""#, "type N = !, extras = [u8; N]"]
    {
        let item = format!(r#"#[lexer({options})] enum Token {{ #[token("a")] A }}"#);
        assert_eq!(expand(&item).matches("compile_error").count(), 1, "{item}");
    }
}

#[test]
fn a_fixed_type_replaces_its_parameter_whole_and_nothing_else() {
    let expansion = expand(
        r#"#[lexer(type T = dyn A + B, extras = (&'static T, module::T))]
        enum Token<T: ?Sized> { #[token("a")] A }"#,
    );
    assert!(expansion.replace(' ', "").contains("(&'static(dynA+B),module::T)"), "{expansion}");
}
