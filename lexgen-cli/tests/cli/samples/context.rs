#[derive(Lexer, Debug)]
#[lexer(layout(Newline, Indent, Dedent), modes(Code, Here(tag)), skip " +")]
#[lexer(invalid("\t", "indent with spaces"))]
pub enum Token {
    #[token("if")]
    If,
    #[regex("[a-z]+", after = Dot)]
    Field,
    #[token(".")]
    Dot,
    #[regex("<(?<tag>[A-Z])", then = queue(Here))]
    Open,
    #[regex(r"(?<=\n)\k<tag>\n", mode = Here, then = pop)]
    Close,
    #[lexer(other(mode = Here))]
    Text,
    #[token("\n", then = dequeue)]
    Newline,
    Indent,
    Dedent,
}
