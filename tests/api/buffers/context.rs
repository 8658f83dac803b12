//! Buffers follow lexers that remember much: where modes were opened, their texts, and a layout.

use lexgen_runtime::buffer::{LiveTokens, Tokens};
use lexgen_runtime::{Lexer, Span};

use crate::support::Rng;

/// Where the unclosed mode was opened.
#[derive(Clone, Debug, Default, PartialEq)]
struct Opened(Option<Span>);

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(modes(Code, Here(tag)), mode_depth = 40, layout(Newline, Indent, Dedent))]
#[lexer(skip " +", skip "#[^\n]*")]
#[lexer(error(Opened, |lex| {
    let is_last = lex.slice().is_empty() && lex.ahead(1).is_empty();
    Opened(is_last.then(|| lex.diagnose()?.opened()).flatten())
}))]
enum Script {
    #[regex("[a-z]")]
    Letter,
    #[token("(", then = push(Code))]
    Open,
    #[token(")", then = pop)]
    Close,
    #[regex("<(?<tag>[A-Z])", then = queue(Here))]
    Heredoc,
    #[regex(r"\k<tag>", mode = Here, then = pop)]
    Tag,
    #[regex("(?s).", mode = Here)]
    Body,
    #[token("\n", then = dequeue)]
    Newline,
    Indent,
    Dedent,
}

fn follow_edits(seed: u64, pieces: &[&str]) {
    let rng = &mut Rng::new(seed);
    let mut text: String = (0..rng.below(40)).map(|_| rng.pick(pieces)).collect();
    let mut live = LiveTokens::new(Script::lexer(&text));
    for _ in 0..25 {
        let (start, longest) = (rng.below(text.len() + 1), rng.pick(&[1, 2, 100]));
        let (replaced, new) = (start..text.len().min(start + rng.below(longest)), rng.pick(pieces));
        text.replace_range(replaced.clone(), new);
        live.relex(Script::lexer(&text), replaced, new.len());
        let fresh = Vec::from_iter(Script::lexer(&text).spanned());
        assert!(live.iter().eq(fresh.iter().cloned()), "seed {seed}: {text:?}");

        let (mut lex, index) = (Script::lexer(&text), rng.below(fresh.len() + 1));
        if rng.one_in(3) {
            let tokens = Tokens::__in_pieces(lex.clone(), rng.between(50, 2000));
            assert!(tokens.iter().eq(fresh.iter().cloned()), "seed {seed}: {text:?}");
            tokens.seek(&mut lex, index);
        } else {
            live.seek(&mut lex, index);
        }
        assert!(lex.spanned().eq(fresh[index..].iter().cloned()), "seed {seed}, {index}: {text:?}");
    }
}

#[test]
fn brackets_that_stay_open_at_any_depth() {
    let pieces = ["(", ")", "(a)", ")(", "a", &"b".repeat(70), &"(".repeat(9), &")".repeat(9)];
    (0..10).for_each(|seed| follow_edits(seed, &pieces));
}

#[test]
fn heredocs_that_are_noted_in_one_chunk_and_opened_in_another() {
    let pieces = ["<A", "<B", "A", "B", "\n", "a", &"b".repeat(70), &"c".repeat(30)];
    (0..10).for_each(|seed| follow_edits(seed, &pieces));
}

#[test]
fn blocks_that_close_by_the_hundred() {
    let stairs = String::from_iter((0..90).map(|width| format!("\n{:width$}a", "")));
    let pieces = ["\n", " ", "a", "\na", "\n  b", "(c\n)", &stairs, &"\n# d".repeat(600), "#"];
    (0..3).for_each(|seed| follow_edits(seed, &pieces));
}
