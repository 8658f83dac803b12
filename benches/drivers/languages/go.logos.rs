//! Go. A wrapper notes the previous token, by which callbacks make semicolons of line ends.

use logos::{Filter, FilterResult, Lexer, Logos, Span};

#[derive(Logos, Clone, Copy, Default)]
#[logos(extras = Token, skip r"[ \t\r]+", skip("//", line_comment))]
#[logos(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[+-]?(?&digits)")]
#[logos(subpattern hex = "[0-9A-Fa-f]", subpattern hexes = "(?&hex)(_?(?&hex))*")]
#[logos(subpattern based = "0[Bb](_?[01])+|0[Oo](_?[0-7])+|0[Xx]_?(?&hexes)")]
#[logos(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[logos(subpattern float = "(?&fraction)|((?&fraction)|(?&digits))[Ee](?&exponent)")]
#[logos(subpattern hex_float = r"0[Xx](_?(?&hexes)(\.(?&hexes)?)?|\.(?&hexes))[Pp](?&exponent)")]
#[logos(subpattern code = "[0-3][0-7]{2}|x(?&hex){2}|u(?&hex){4}|U(?&hex){8}")]
#[logos(subpattern escape = r"\\([abfnrtv\\]|(?&code))")]
enum Token {
    #[regex(r"[\p{L}_][\p{L}\p{Nd}_]*", priority = 1)]
    Identifier,
    #[regex("case|chan|const|default|defer|else|for|func|go|goto|if|import|interface|map")]
    #[regex("package|range|select|struct|switch|type|var")]
    Keyword,
    #[regex("break|continue|fallthrough|return")]
    Jump,
    #[regex("[1-9](_?[0-9])*|0(_?[0-7])*|(?&based)")]
    Integer,
    #[regex("(?&float)|(?&hex_float)")]
    Float,
    #[regex("((?&digits)|(?&based)|(?&float)|(?&hex_float))i")]
    Imaginary,
    #[regex(r"'([^'\\\n]|\\'|(?&escape))'")]
    Rune,
    #[regex(r#""([^"\\\n]|\\"|(?&escape))*""#)]
    #[token("`", raw_string)]
    String,
    #[token("/*", block_comment)]
    Comment,
    #[token(";")]
    #[token("\n", line_end)]
    #[default]
    Semicolon,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[regex(r"\+\+|--")]
    Update,
    #[regex(r"([-+*/%&|^:]|<<|>>|&\^)?=")]
    Assign,
    #[regex(r"[-+*/%&|^~!<>]|<<|>>|&\^|&&|\|\||<-|[<>=!]=")]
    Operator,
}

#[inline]
fn ends_statement(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Identifier
            | Jump
            | Integer
            | Float
            | Imaginary
            | Rune
            | String
            | Update
            | CloseParen
            | CloseBracket
            | CloseBrace
    )
}

#[inline]
fn line_end(lexer: &mut Lexer<Token>) -> Filter<()> {
    if ends_statement(lexer.extras) { Filter::Emit(()) } else { Filter::Skip }
}

fn line_comment(lexer: &mut Lexer<Token>) {
    let rest = lexer.remainder().as_bytes();
    lexer.bump(memchr::memchr(b'\n', rest).unwrap_or(rest.len()));
}

fn block_comment(lexer: &mut Lexer<Token>) -> FilterResult<Token, ()> {
    let rest = lexer.remainder().as_bytes();
    let slash = memchr::memchr_iter(b'/', rest).find(|&at| at > 0 && rest[at - 1] == b'*');
    let Some(slash) = slash else { return FilterResult::Error(()) };
    lexer.bump(slash + 1);
    match ends_statement(lexer.extras) && rest[..slash].contains(&b'\n') {
        true => FilterResult::Emit(Token::Semicolon),
        false => FilterResult::Skip,
    }
}

fn raw_string(lexer: &mut Lexer<Token>) -> bool {
    memchr::memchr(b'`', lexer.remainder().as_bytes()).map(|at| lexer.bump(at + 1)).is_some()
}

struct Statements<'s>(Lexer<'s, Token>);

impl Token {
    fn lexer(text: &str) -> Statements<'_> {
        Statements(Lexer::new(text))
    }
}

impl Statements<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        let token = match self.0.next() {
            Some(Ok(token)) => token,
            None if ends_statement(self.0.extras) => Token::Semicolon,
            other => return other,
        };
        self.0.extras = token;
        Some(Ok(token))
    }

    #[inline(always)]
    fn span(&self) -> Span {
        self.0.span()
    }
}
