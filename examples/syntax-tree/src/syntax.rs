//! The kinds of token and of node, as rowan wants them.

use lexgen_runtime::Lexer;
use lexgen_runtime::kind::Kind;

/// Nothing is skipped, since the tree is to hold all of the text. A buffer holds only the kinds,
/// which are called `Token` here.
#[derive(Lexer)]
#[lexer(kind = Token)]
pub enum Lexeme {
    #[regex(r"\s+")]
    Blanks,
    #[regex(r"#[^\r\n]*")]
    Comment,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    #[lexer(name = "a name")]
    Name,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[lexer(name = "a number")]
    Number(u64),
    #[token("let")]
    Let,
    #[token("=")]
    Equal,
    #[token("+")]
    Plus,
    #[token("*")]
    Star,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(";")]
    Semicolon,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Syntax {
    Program,
    Binding,
    Sum,
    Product,
    Group,
    /// Tokens that fit nowhere.
    Error,
    /// Text that is no token.
    Unknown,
    Token(Token),
}

/// All that are no `Token`. They are numbered after those.
const OTHERS: [Syntax; 7] = {
    use Syntax::*;
    [Program, Binding, Sum, Product, Group, Error, Unknown]
};

impl rowan::Language for Syntax {
    type Kind = Self;

    fn kind_from_raw(rowan::SyntaxKind(raw): rowan::SyntaxKind) -> Self {
        let index = usize::from(raw);
        Token::from_index(index).map_or_else(|| OTHERS[index - Token::ALL.len()], Self::Token)
    }

    fn kind_to_raw(kind: Self) -> rowan::SyntaxKind {
        let index = match kind {
            Self::Token(token) => token.index(),
            _ => Token::ALL.len() + OTHERS.iter().take_while(|&&other| other != kind).count(),
        };
        rowan::SyntaxKind(index as u16)
    }
}

pub type Node = rowan::SyntaxNode<Syntax>;
