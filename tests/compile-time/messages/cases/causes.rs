use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Nul {
    #[regex(r"[^\0]+")]
    Text,
}

#[derive(Lexer)]
#[lexer(extras = u8, error(u8, |lex| lex.extras += 1; 0))]
enum Statements {
    #[token("a", |lex| lex.extras += 1;)]
    #[token("b", callback = |lex| lex.extras += 1; true, priority = 3)]
    Counted,
}

fn main() {}
