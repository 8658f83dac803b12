//! For WebAssembly, which has no test harness: the fast path against the tables alone, on runs of
//! every length and alignment, each ended by every ASCII character and by one beyond.

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;

macro_rules! lexer {
    ($name:ident, $goal:ident) => {
        #[derive(Lexer)]
        #[lexer(optimize = $goal, skip "[ \n]+")]
        enum $name {
            #[token("while")]
            While,
            #[regex("[A-Za-z_][A-Za-z0-9_]*")]
            Name,
            #[regex("[0-9]+")]
            Number,
            #[regex(r#""([^"\\\x00-\x1F]|\\.)*""#)]
            String,
            #[regex(r"(?s)/\*.*?\*/")]
            Comment,
        }
    };
}
lexer!(Fast, speed);
lexer!(Plain, size);

/// The number of tokens compared. It traps on the first difference.
#[unsafe(no_mangle)]
pub extern "C" fn check() -> usize {
    let runs = [("", " "), ("while", "Zz"), ("", "90"), ("\"", "~ "), ("/*", "*a")];
    let mut count = 0;
    for ((opener, unit), len) in runs.iter().flat_map(|run| (0..50).map(move |len| (run, len))) {
        let body: String = unit.chars().cycle().take(len).collect();
        for (lead, stop) in (0..16).cycle().skip(len).zip(('\0'..='\x7F').chain(['é'])) {
            let text = format!("{:lead$}{opener}{body}{stop}{body}\"*/", "");
            let fast = Tokens::new(Fast::lexer(&text));
            let found = fast.iter().map(|(token, span)| (token.map(|it| it as u8), span));
            let plain = Plain::lexer(&text).spanned();
            assert!(found.eq(plain.map(|(token, span)| (token.map(|it| it as u8), span))));
            count += fast.len();
        }
    }
    count
}
