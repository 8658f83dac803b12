use logos::{Lexer, Logos};

#[derive(Logos)]
enum Outside {
    #[regex(r"(?s).", text)]
    Text,
    #[token("{#", comment)]
    Comment,
    #[regex(r"\{[{%]")]
    Open,
}

#[derive(Logos)]
#[logos(skip " +")]
enum Inside {
    #[regex(r"[}%]\}")]
    Close = 3,
    #[regex("[a-z_]+")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[regex(r#""[^"]*""#)]
    String,
    #[regex("[.|(),]")]
    Mark,
}

fn text(lexer: &mut Lexer<Outside>) {
    let rest = lexer.remainder().as_bytes();
    let opens = |&at: &usize| matches!(rest.get(at + 1), Some(b'{' | b'%' | b'#'));
    lexer.bump(memchr::memchr_iter(b'{', rest).find(opens).unwrap_or(rest.len()));
}

fn comment(lexer: &mut Lexer<Outside>) -> bool {
    let rest = lexer.remainder().as_bytes();
    let end = memchr::memchr_iter(b'#', rest).find(|at| rest.get(at + 1) == Some(&b'}'));
    lexer.bump(end.map_or(rest.len(), |at| at + 2));
    end.is_some()
}

fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    let mut add = |token: Result<u64, ()>, span: logos::Span| match token {
        Ok(kind) => digest.add(kind, span.start as u64, span.end as u64),
        Err(()) => digest.errors += 1,
    };
    let mut outside = Outside::lexer(text);
    while let Some(token) = outside.next() {
        let opens = matches!(token, Ok(Outside::Open));
        add(token.map(|kind| kind as u64), outside.span());
        if opens {
            let mut inside = outside.morph::<Inside>();
            while let Some(token) = inside.next() {
                let closes = matches!(token, Ok(Inside::Close));
                add(token.map(|kind| kind as u64), inside.span());
                if closes {
                    break;
                }
            }
            outside = inside.morph();
        }
    }
    digest
}
