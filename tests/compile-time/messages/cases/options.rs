use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skipp " +", colour = red, priority = 1)]
#[lexer(optimize = small, max_states = 0, source = String, utf8 = no)]
#[lexer(extras = u8, extras = u16, error(u8, call = f), skip = " ")]
enum Token {
    #[token("a", priorty = 3)]
    A,
    #[token("b", priority = -1)]
    B,
    #[token("c", priority 3)]
    C,
    #[token("d", ignore(cases))]
    D,
    #[token("e", extras = u8)]
    E,
    #[token("f", "g")]
    F,
    #[token('h')]
    H,
    #[token]
    I,
    #[regex(PATTERN)]
    J,
    #[token("k" |_| true)]
    K,
    #[token("l", |_| true, |_| false)]
    L,
    #[token("m", || true)]
    M,
    #[token("n", ignore_case = true)]
    N,
}

fn main() {}
