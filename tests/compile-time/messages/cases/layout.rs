use lexgen_runtime::Lexer;

macro_rules! with_options {
    ($($name:ident $options:tt)*) => {$(
        #[derive(Lexer)]
        #[lexer $options]
        enum $name {
            #[token("\n")]
            Line,
            In,
            Out,
        }
    )*};
}

with_options! {
    Short (layout(Line, In))
    Unknown (layout(Line, In, Uot))
    Repeated (layout(Line, In, Out, blank = In))
    NoTab (layout(Line, In, Out, tab = 0))
    NoDepth (layout(Line, In, Out, depth = 0))
    Misspelt (layout(Line, In, Out, tabs = 4))
    Twice (layout(Line, In, Out), layout(Line, In, Out))
}

#[derive(Lexer)]
#[lexer(layout(Line, In, Out))]
enum Misfits {
    Line,
    #[token("\t")]
    In,
    Out(u8),
}

#[derive(Lexer)]
#[lexer(layout(Line, In, Out))]
enum Roles {
    #[token("\n")]
    #[lexer(end)]
    Line,
    #[lexer(trivia)]
    In,
    Out,
}

#[derive(Lexer)]
#[lexer(layout(Line, In, Out))]
enum Conditions {
    #[token("a", after = In)]
    #[token("b", not_after = [Line, Out])]
    Word,
    #[regex(r"\n|\z", after = Word)]
    Line,
    In,
    Out,
}

fn main() {}
