use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip "[ \t")]
enum Token {
    #[regex("(a|b")]
    Group,
    #[regex("+")]
    Plus,
    #[regex("{")]
    Brace,
    #[regex("[z-a]")]
    Range,
    #[regex(r"\p{Letterr}+")]
    Property,
    #[regex(r"é\q")]
    Escape,
    #[regex(r#"(["']).*\1"#)]
    BackReference,
    #[regex(r"(?<quote>')\k<quote>")]
    NamedBackReference,
    #[regex(r"(?x)
        [0-9]+
        ( \. [0-9]{2,1} )?
    ")]
    Verbose,
}

fn main() {}
