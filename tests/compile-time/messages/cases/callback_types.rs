use lexgen_runtime::Lexer;

struct Name;
struct Mine;

#[derive(Lexer)]
enum Token {
    #[regex("[0-9]+", |lex| lex.slice())]
    Number(u64),
    #[regex("a+", length)]
    Unit,
    #[regex("b+", |_| Err::<u8, _>(Mine))]
    WrongError(u8),
    #[regex("c+", of_text)]
    WrongParameter(usize),
    #[regex("d+")]
    Unfilled(Name),
    #[regex("e+", missing)]
    Missing,
    #[regex("f+", |_| Some("text"))]
    WrongOption(u8),
    #[regex("g+", |_| Err::<(), _>(Mine))]
    WrongErrorWithoutPayload,
}

fn length(lex: &mut Lexer<Token>) -> usize {
    lex.slice().len()
}

fn of_text(text: &str) -> usize {
    text.len()
}

#[derive(Lexer)]
#[lexer(error(u8, |_| "text"))]
enum WrongErrorCallback {
    #[token("a")]
    A,
}

fn main() {}
