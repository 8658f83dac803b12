#[derive(Lexer, Debug)]
#[lexer(modes(Code, Line), mode_depth = 2, skip(" +", mode = *))]
#[lexer(skip(r"/\*", until = r"\*/", nested), skip(r"(?m)$", mode = Line, then = pop))]
pub(crate) enum Token<'s> {
    #[regex(r"(?<whole>[0-9]+)(\.(?<part>[0-9]+))?", mode = *)]
    Number { whole: u8, part: Option<&'s str> },
    #[regex(r##"r(?<fence>#*)""##, until = r#""\k<fence>"#, max_len = 12)]
    Raw { body: &'s str },
    #[regex(r"<(?<left>[a-z]*)\B(?<right>[a-z]+)>")]
    Pair { left: String, right: Name },
    #[token("!", mode = *, then = [switch(Code), push(Line)])]
    Bang,
    #[regex("x(?<whole>[0-9a-f_]+)", radix = 16, separator = '_')]
    Hex { whole: u8 },
    #[token("%", until = r"\)|\z", nested = r"\(", escape = r"\\.")]
    Quoted { body: &'s str },
}
