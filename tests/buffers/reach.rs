//! An edit changes every token whose lexing has looked at it, in whichever way and however far away.

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::LiveTokens;

macro_rules! farsighted {
    ($name:ident, $($option:tt)*) => {
        #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
        #[lexer(skip r"\s+", $($option)*)]
        enum $name {
            #[regex("[0-9;<.f(]")]
            Single,
            #[regex("<[0-9<]*;")]
            #[token(".1234567;")]
            #[regex("f(?=[0-9]*;)", priority = 9)]
            #[token("{", until = r"\}[0-9]{0,12};|\}")]
            #[token("[", until = r"\]1234567;|\]")]
            #[token("a", |lex| lex.ahead(9).ends_with(';'))]
            #[token("d", |lex| lex.delegate((), |other: &mut Lexer<Self>| other.ahead(9).ends_with(';')))]
            #[token("r", |lex| {
                let before = lex.checkpoint();
                let is_closed = lex.nth(8).is_some() && lex.slice() == ";";
                lex.rewind(before);
                is_closed
            })]
            #[token("n", |lex| {
                let mut other = Self::lexer(lex.source());
                other.bump(lex.span().end);
                *lex = other;
                lex.remainder().contains(';')
            })]
            #[token("l", |lex| lex.location().line == 1)]
            #[token("s", |lex| lex.span().start % 2 == 0)]
            Far,
        }
    };
}

farsighted!(Fast,);
farsighted!(Small, optimize = size);

/// Checks an edit of `text` with both lexers, and that it changes more than the token at its place.
fn check(text: &str, at: usize, new: &str) {
    let edited = [&text[..at], new, &text[at + 1..]].concat();
    let mut live = LiveTokens::new(Fast::lexer(text));
    let change = live.relex(Fast::lexer(&edited), at..at + 1, new.len());
    assert!(live.iter().eq(Fast::lexer(&edited).spanned()), "{edited}");
    assert!(change.removed > 1, "{edited}");

    let mut live = LiveTokens::new(Small::lexer(text));
    live.relex(Small::lexer(&edited), at..at + 1, new.len());
    assert!(live.iter().eq(Small::lexer(&edited).spanned()), "{edited}");
}

#[test]
fn text_that_was_read_ahead() {
    let long = format!("<{}<{}", "1".repeat(70), "2".repeat(70));
    let short =
        "<1234567 .1234567 f1234567 {}1234567 []1234567 a12345678 d12345678 r12345678 n12345678";
    for start in short.split(' ').chain([long.as_str()]) {
        // A chunk of 64 tokens ends at each place in it.
        for before in 54..64 {
            let text = "0".repeat(before) + start;
            check(&format!("{text}9{}", "0".repeat(70)), text.len(), ";");
        }
    }
}

#[test]
fn text_that_was_counted_behind() {
    for (token, new) in [("l", "\n"), ("s", "00")] {
        for before in [70, 128, 140, 190] {
            check(&format!("{}{token}{}", "0".repeat(before), "0".repeat(70)), 0, new);
        }
    }
}
