//! A lexer is no larger for a feature that it does not use.

use lexgen_runtime::Lexer;

/// The size of a lexer with these options, and with a first variant that has these.
macro_rules! size {
    ([$($options:tt)*] $(#[$attribute:meta])* $(, $bare:ident)*) => {{
        #[derive(Lexer)]
        #[lexer($($options)*)]
        enum Token {
            $(#[$attribute])*
            First,
            #[token("b", mode = *)]
            Second,
            $($bare,)*
        }
        size_of::<Lexer<'static, Token>>()
    }};
}

#[test]
fn trivia_look_behind_invalid_and_default_take_no_room() {
    let plain = size!([] #[token("a")]);
    assert_eq!(size!([] #[token("a")] #[lexer(trivia)]), plain);
    assert_eq!(size!([] #[regex("(?<=b)a")]), plain);
    assert_eq!(size!([invalid("c", "no c"), default(ignore(case))] #[token("a")]), plain);
}

#[test]
fn each_other_feature_takes_only_its_own() {
    let (plain, modes) = (size!([] #[token("a")]), size!([modes(A, B)] #[token("a")]));
    let after = size!([] #[token("a", after = Second)]) - plain;
    assert!((1..=8).contains(&after), "{after}");
    let layout = size!([layout(First, In, Out, depth = 10)] #[token("a")], In, Out) - plain;
    assert!((40..=64).contains(&layout), "{layout}");
    let text = size!([modes(A, B(g)), mode_text = 16] #[regex("(?<g>a)", then = push(B))]) - modes;
    assert!((16..=1200).contains(&text), "{text}");
}
