//! The sample enums, compiled, against `scan --enum` on random texts.

use lexgen_oracle::{Rng, seeds};

use super::compiled::compare;
use crate::diagnostics::{check, compiled};
use crate::path;

mod template {
    use lexgen_runtime::Lexer;

    include!("../samples/template.rs");
}

#[allow(dead_code)]
mod fields {
    use lexgen_runtime::Lexer;

    /// To the workbench, a type of the user's own.
    type Name = String;

    include!("../samples/fields.rs");
}

/// Texts of the words in `pieces`, and of blanks.
fn texts(pieces: &str) -> impl Iterator<Item = String> {
    let pieces = Vec::from_iter(pieces.split(' ').chain([" ", " ", "\n", "é", "\u{FEFF}"]));
    seeds(60).map(move |seed| {
        let rng = &mut Rng::new(seed);
        (0..rng.below(40)).map(|_| rng.pick(&pieces)).collect()
    })
}

#[test]
fn other_recover_and_end_agree_with_the_compiled_lexer() {
    for text in texts("{{ {{ }} { @ a no ' 'a' 'a!' ?") {
        let file = path("samples/template.rs");
        compare::<template::Token>(&file, &text, |lex| Some(format!("{:?}", lex.mode())));
    }
}

#[test]
fn closers_fields_and_lists_of_changes_agree_with_the_compiled_lexer() {
    for text in
        texts(r##"1 25 6.5 . /**/ /*/**/ */ r"" r#"a"# r#" "# <ab> <a> ! ! ! xf_f %() \) )"##)
    {
        let file = path("samples/fields.rs");
        compare::<fields::Token>(&file, &text, |lex| Some(format!("{:?}", lex.mode())));
    }
}

#[test]
fn errors_get_the_diagnostics_and_repairs_of_the_compiled_lexer() {
    for text in texts("{{ {{ }} { @ a no ' 'a' 'a!' ?") {
        check(&["--enum", "template.rs"], &text, &compiled::<template::Token>(&text));
    }
    for text in texts(r##"1 256 6.5 . /* */ r"" r#" "# <ab> <a> ! ! xf_f %( \) )"##) {
        check(&["--enum", "fields.rs"], &text, &compiled::<fields::Token>(&text));
    }
}
