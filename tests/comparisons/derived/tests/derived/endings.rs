//! A lexeme ends where the regex crate first finds its closer, whatever memo or lead the search uses.

use lexgen_oracle::{Rng, seeds};
use lexgen_runtime::Lexer;
use regex_automata::Input;
use regex_automata::nfa::thompson::pikevm::PikeVM;

macro_rules! closers {
    ($($opener:literal $closer:literal $pieces:literal,)*) => {
        #[derive(Lexer, Debug, PartialEq)]
        enum Token {
            $(#[token($opener, until = $closer)])*
            Delimited,
        }

        /// Each opener, its closer, and the pieces of texts that come near it.
        const CLOSERS: &[(&str, &str, &str)] = &[$(($opener, $closer, $pieces)),*];
    };
}

closers! {
    "0" "(?:aaa)+b" "a a a aa c b",
    "1" "(?:éa|é)(?:éé)*!" "é é é a x !",
    "2" r"a(?:[ab-]{2})*\b!" "a a b - !",
    "3" "<a[^>3]*b>" "<a <a b > x",
    "4" "(?:ab){2,}c|(?:ba)+d" "ab ab a b c d",
    "5" "[a-gé-ï]x|[0-4]y" "a g h é ï ð 3 x y z",
    "6" "(?m)^ab|cd$|x^y" "a b c d ab cd \n x y",
    "7" "abcd|--" "a ab abc d - xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx",
    "8" "abcd" "a ab abc d xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx",
    "9" "-end" "- -e nd end xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx",
}

#[test]
fn a_closer_is_found_where_the_regex_crate_finds_it() {
    for (opener, closer, pieces) in CLOSERS {
        let (engine, pieces) = (PikeVM::new(closer).unwrap(), Vec::from_iter(pieces.split(' ')));
        let (mut cache, mut closed) = (engine.create_cache(), 0);
        for seed in seeds(4_000) {
            let rng = &mut Rng::new(seed);
            let body: String = (0..rng.between(1, 24)).map(|_| rng.pick(&pieces)).collect();
            let text = opener.to_string() + &body;
            let expected = engine.find(&mut cache, Input::new(&text).range(1..)).map(|it| it.end());
            let mut lex = Token::lexer(&text);
            let found = lex.next().unwrap().ok().map(|_| lex.span().end);
            assert_eq!(found, expected, "`{closer}` in {text:?}");
            closed += usize::from(found.is_some());

            // Partial input may wait, but may not end anywhere else.
            let cut = text.floor_char_boundary(rng.between(1, text.len()));
            let mut lex = Lexer::<Token>::new_partial(&text[..cut]);
            let early = lex.next().map(|_| lex.span().end);
            assert!(early.is_none() || early == expected, "`{closer}` in {text:?} up to {cut}");
        }
        assert!(closed > 0, "`{closer}`");
    }
}
