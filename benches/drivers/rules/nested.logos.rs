use logos::{Lexer, Logos};

#[derive(Logos)]
#[logos(skip r"[ \t\r\n]+")]
enum Token {
    #[token("/*", comment)]
    Comment,
    #[regex("[0-9A-Za-z_]+")]
    Word,
    #[regex(r#""[^"\n]*""#)]
    String,
    #[regex(r"[!#-/:-@\[-^{-~]")]
    Mark,
}

/// Both delimiters have a slash, which is rarer in comments than a star.
fn comment(lexer: &mut Lexer<Token>) -> bool {
    let rest = lexer.remainder().as_bytes();
    // `unread` is where the last delimiter ends.
    let (mut depth, mut unread) = (1_usize, 0);
    for at in memchr::memchr_iter(b'/', rest) {
        if at > unread && rest[at - 1] == b'*' {
            (depth, unread) = (depth - 1, at + 1);
            if depth == 0 {
                lexer.bump(unread);
                return true;
            }
        } else if rest.get(at + 1) == Some(&b'*') {
            (depth, unread) = (depth + 1, at + 2);
        }
    }
    lexer.bump(rest.len());
    false
}
