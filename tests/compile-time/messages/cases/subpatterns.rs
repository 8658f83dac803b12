use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern broken = "[a-", subpattern digit = "[0-7]")]
enum Defined {
    #[regex("(?&broken)+")]
    NoSecondError,
    #[regex("[(?&digit)_]+")]
    InAClass,
}

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern letter = "[a-z]")]
enum Unknown {
    #[regex("(?&digits)+")]
    Near,
    #[regex("(?&space)+")]
    Far,
}

#[derive(Lexer)]
enum NoneDefined {
    #[regex("(?&digit)+")]
    Number,
}

#[derive(Lexer)]
#[lexer(subpattern list = r"\((?&item)*\)", subpattern item = "a|(?&list)")]
enum Cycle {
    #[regex("(?&list)")]
    List,
}

fn main() {}
