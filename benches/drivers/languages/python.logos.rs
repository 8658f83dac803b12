//! Python. Callbacks count brackets, and a wrapper measures the start of each logical line.

use logos::{Filter, Lexer, Logos, Span};

#[derive(Logos, Clone, Copy)]
#[logos(extras = Context, skip r"[ \t\f]+", skip r"\\(\r\n?|\n)", skip("#", comment))]
#[logos(subpattern escape = r"\\(?s:.|\r\n)")]
#[logos(subpattern short = r#"'([^'\\\r\n]|(?&escape))*'|"([^"\\\r\n]|(?&escape))*""#)]
#[logos(subpattern triple = r#"'''|""""#)]
#[logos(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[Ee][+-]?(?&digits)")]
#[logos(subpattern based = "0[Bb](_?[01])+|0[Oo](_?[0-7])+|0[Xx](_?[0-9A-Fa-f])+")]
#[logos(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[logos(subpattern float = "(?&fraction)(?&exponent)?|(?&digits)(?&exponent)")]
enum Token {
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", priority = 1)]
    Name,
    #[regex("False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else")]
    #[regex("except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise")]
    #[regex("return|try|while|with|yield")]
    Keyword,
    #[regex("[1-9](_?[0-9])*|0(_?0)*|(?&based)")]
    Integer,
    #[regex("(?&float)")]
    Float,
    #[regex("((?&float)|(?&digits))[Jj]")]
    Imaginary,
    #[regex("[RUru]?(?&short)")]
    #[regex("[RUru]?(?&triple)", long_string)]
    String,
    #[regex("(?i:b|br|rb)(?&short)")]
    #[regex("(?i:b|br|rb)(?&triple)", long_string)]
    Bytes,
    #[regex("(?i:f|fr|rf)(?&short)")]
    #[regex("(?i:f|fr|rf)(?&triple)", long_string)]
    FormatString,
    #[regex(r"\r\n?|\n", line_end)]
    Newline,
    Indent,
    Dedent,
    #[token("(", open)]
    OpenParen,
    #[token(")", close)]
    CloseParen,
    #[token("[", open)]
    OpenBracket,
    #[token("]", close)]
    CloseBracket,
    #[token("{", open)]
    OpenBrace,
    #[token("}", close)]
    CloseBrace,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token(";")]
    Semicolon,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[token("->")]
    Arrow,
    #[regex(r"([-+*/%@&|^:]|\*\*|//|<<|>>)?=")]
    Assign,
    #[regex(r"[-+*/%@&|^~<>]|\*\*|//|<<|>>|[<>=!]=")]
    Operator,
}

#[derive(Default)]
struct Context {
    brackets: usize,
    line: Line,
}

/// How far the logical line has been read.
#[derive(Clone, Copy, Default, PartialEq)]
enum Line {
    #[default]
    Nothing,
    Indentation,
    Tokens,
}

#[inline]
fn open(lexer: &mut Lexer<Token>) {
    lexer.extras.brackets += 1;
}

#[inline]
fn close(lexer: &mut Lexer<Token>) -> bool {
    lexer.extras.brackets.checked_sub(1).map(|rest| lexer.extras.brackets = rest).is_some()
}

#[inline]
fn line_end(lexer: &mut Lexer<Token>) -> Filter<()> {
    if lexer.extras.brackets > 0 {
        return Filter::Skip;
    }
    lexer.extras.line = Line::Nothing;
    Filter::Emit(())
}

fn comment(lexer: &mut Lexer<Token>) {
    lexer.bump(line_len(lexer.remainder().as_bytes()));
}

fn line_len(text: &[u8]) -> usize {
    memchr::memchr2(b'\r', b'\n', text).unwrap_or(text.len())
}

fn long_string(lexer: &mut Lexer<Token>) -> bool {
    let quote = lexer.source().as_bytes()[lexer.span().end - 1];
    let rest = lexer.remainder().as_bytes();
    let mut unread = 0;
    for at in memchr::memchr2_iter(quote, b'\\', rest) {
        if at >= unread && rest[at] == b'\\' {
            unread = at + 2;
        } else if at >= unread && rest[at..].starts_with(&[quote; 3]) {
            lexer.bump(at + 3);
            return true;
        }
    }
    lexer.bump(rest.len());
    false
}

struct Blocks<'s> {
    lexer: Lexer<'s, Token>,
    span: Span,
    /// The indentation of this line, of the innermost block, and of those around it.
    width: usize,
    block: usize,
    outer: Vec<usize>,
}

impl Token {
    fn lexer(text: &str) -> Blocks<'_> {
        let outer = Vec::with_capacity(16);
        Blocks { lexer: Lexer::new(text), span: 0..0, width: 0, block: 0, outer }
    }
}

impl Blocks<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        if self.lexer.extras.line != Line::Tokens {
            if self.lexer.extras.line == Line::Nothing {
                self.measure();
            }
            if self.width != self.block {
                return Some(self.change_block());
            }
            if self.span.end == self.lexer.source().len() {
                return None;
            }
            self.lexer.extras.line = Line::Tokens;
        }
        let token = self.lexer.next();
        self.span = self.lexer.span();
        token.or_else(|| {
            self.lexer.extras.line = Line::Nothing;
            Some(Ok(Token::Newline))
        })
    }

    #[inline(always)]
    fn span(&self) -> Span {
        self.span.clone()
    }

    /// Passes over blank lines, comments and indentation.
    #[inline]
    fn measure(&mut self) {
        let rest = self.lexer.remainder().as_bytes();
        let (mut at, mut width) = (0, 0);
        self.width = loop {
            let spaces = rest[at..].iter().take_while(|&&it| it == b' ').count();
            (at, width) = (at + spaces, width + spaces);
            match rest.get(at) {
                Some(b'\t') => (at, width) = (at + 1, width / 8 * 8 + 8),
                Some(b'\r' | b'\n' | b'\x0C') => (at, width) = (at + 1, 0),
                Some(b'#') => at += line_len(&rest[at..]),
                Some(_) => break width,
                None => break 0,
            }
        };
        self.lexer.bump(at);
        self.span = self.lexer.span().end..self.lexer.span().end;
        self.lexer.extras.line = Line::Indentation;
    }

    #[inline]
    fn change_block(&mut self) -> Result<Token, ()> {
        if self.width > self.block {
            self.outer.push(std::mem::replace(&mut self.block, self.width));
            return Ok(Token::Indent);
        }
        let outer = self.outer.pop_if(|outer| *outer >= self.width);
        self.block = outer.unwrap_or(self.width);
        outer.map(|_| Token::Dedent).ok_or(())
    }
}
