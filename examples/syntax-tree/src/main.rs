//! A hand-written parser over `Tokens`. Its rowan tree holds every byte of any text, and its
//! messages come from the names of the kinds, and from a lexer that `seek` puts at the mistake.

mod cursor;
mod grammar;
mod syntax;

use std::process::ExitCode;

use crate::cursor::{Cursor, Mistake};

const SAMPLE: &str = "let area = 2 * (width + 1); # twice\n";

fn main() -> ExitCode {
    let text = std::env::args().nth(1).unwrap_or(SAMPLE.into());
    let (tree, mistakes) = Cursor::parse(&text, grammar::program);
    print!("{tree:#?}");
    for Mistake { location, message } in &mistakes {
        eprintln!("{location}: {message}");
    }
    ExitCode::from(u8::from(!mistakes.is_empty()))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each node below the root, outermost first.
    fn nodes(text: &str) -> Vec<String> {
        let (tree, _) = Cursor::parse(text, grammar::program);
        tree.descendants().skip(1).map(|node| format!("{:?} {node}", node.kind())).collect()
    }

    fn messages(text: &str) -> Vec<String> {
        let (_, mistakes) = Cursor::parse(text, grammar::program);
        mistakes.iter().map(|it| format!("{}: {}", it.location, it.message)).collect()
    }

    #[test]
    fn a_product_binds_tighter_than_a_sum() {
        assert_eq!(
            nodes(" let a = 1 + 2 * (b) ; # c"),
            ["Binding let a = 1 + 2 * (b) ;", "Sum 1 + 2 * (b)", "Product 2 * (b)", "Group (b)"]
        );
        assert!(messages(SAMPLE).is_empty());
    }

    #[test]
    fn messages_name_all_that_could_have_come() {
        assert_eq!(
            messages("let a = (1 02); let = 3;\nlet b = ? let c = 1"),
            [
                "1:12: expected `*`, `+` or `)`, but found the number 2",
                "1:21: expected a name, but found `=`",
                "2:9: unexpected character '?'",
                "2:20: expected `*`, `+` or `;`, but found the end",
            ]
        );
    }

    #[test]
    fn a_mistake_stays_in_its_binding() {
        assert_eq!(
            nodes("let a 1; let b = 2 let c = 3;"),
            ["Binding let a 1;", "Error 1;", "Binding let b = 2", "Binding let c = 3;"]
        );
        assert_eq!(
            messages("let a let"),
            ["1:7: expected `=`, but found `let`", "1:10: expected a name, but found the end",]
        );
    }

    #[test]
    fn deep_nesting_is_one_mistake() {
        let text = format!("let a = {}", "(".repeat(100_000));
        assert_eq!(messages(&text), ["1:210: more than 200 parentheses are open"]);
    }

    #[test]
    fn the_tree_of_any_text_is_that_text() {
        let parts = Vec::from_iter("let |let a=|é|1|=|+|*|(|)|;| |\r\n|#|?|\u{FEFF}".split('|'));
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let text: String = (0..rng.u8(..20)).map(|_| parts[rng.usize(..parts.len())]).collect();
            assert_eq!(Cursor::parse(&text, grammar::program).0.to_string(), text);
        }
    }
}
