//! Python 3.11, where an f-string is one token. No pattern can compare a line's indentation with
//! that of the lines before, so [`Blocks`] does that, and [`Layout`] puts it around a stream.

use std::collections::VecDeque;
use std::io::Read;
use std::iter::repeat_n;

use lexgen_runtime::{Lexer, Span, Stream, StreamError};

/// A token of Python.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(recover, skip "(?&blank)+", skip r"#[^\r\n]*", skip r"\\(?&newline)(?&blank)*")]
#[lexer(subpattern blank = r"[ \t\f]", subpattern newline = r"\r\n?|\n")]
#[lexer(subpattern escape = r"\\(?s:.|\r\n)")]
#[lexer(subpattern single = r"'([^'\\\r\n]|(?&escape))+'|''(?!')")]
#[lexer(subpattern double = r#""([^"\\\r\n]|(?&escape))+"|""(?!")"#)]
#[lexer(subpattern long_single = r"'''('{0,2}([^'\\]|(?&escape)))*'''")]
#[lexer(subpattern long_double = r#""""("{0,2}([^"\\]|(?&escape)))*""""#)]
#[lexer(subpattern quoted = "(?&single)|(?&double)|(?&long_single)|(?&long_double)")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[Ee][+-]?(?&digits)")]
#[lexer(subpattern based = "0[Bb](_?[01])+|0[Oo](_?[0-7])+|0[Xx](_?[0-9A-Fa-f])+")]
#[lexer(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[lexer(subpattern float = "(?&fraction)(?&exponent)?|(?&digits)(?&exponent)")]
// Only these words may touch the end of a number, as in `1if a else 2`.
#[lexer(subpattern joiner = "(?=and|else|for|i[fns]|not|or)")]
#[lexer(subpattern number_end = r"(?!\p{XID_Continue})|(?&joiner)")]
pub enum Token {
    /// `größe`, and soft keywords such as `match`
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    /// `def` or `None`
    #[regex("False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else")]
    #[regex("except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise")]
    #[regex("return|try|while|with|yield")]
    Keyword,
    /// `1_000` or `0xFF`
    #[regex(r"([1-9](_?[0-9])*|0(_?0)*)((?![\p{XID_Continue}.])|(?&joiner))")]
    #[regex("(?&based)(?&number_end)")]
    Integer,
    /// `1.`, `.5` or `1e-3`
    #[regex("(?&float)(?&number_end)")]
    Float,
    /// `1.5j`
    #[regex("((?&float)|(?&digits))[Jj](?&number_end)")]
    Imaginary,
    /// `'text'` or `r"""text"""`
    #[regex("[RUru]?(?&quoted)")]
    String,
    /// `b'bytes'`
    #[regex("(?i:b|br|rb)(?&quoted)")]
    Bytes,
    /// `f'{a} and {b!r}'`
    #[regex("(?i:f|fr|rf)(?&quoted)")]
    FormatString,

    /// The end of a logical line. [`Blocks`] drops those of blank lines and within brackets.
    #[regex("(?&newline)")]
    Newline,
    /// The blanks before a line's first token. [`Blocks`] keeps those that open a block.
    #[regex(r"(?mR)^(?&blank)+(?=[^ \t\f\r\n#])", priority = 3)]
    Indent,
    /// The end of a block, which has no text. Only [`Blocks`] gives it.
    Dedent,

    /// `(`
    #[token("(")]
    OpenParen,
    /// `)`
    #[token(")")]
    CloseParen,
    /// `[`
    #[token("[")]
    OpenBracket,
    /// `]`
    #[token("]")]
    CloseBracket,
    /// `{`
    #[token("{")]
    OpenBrace,
    /// `}`
    #[token("}")]
    CloseBrace,
    /// `,`
    #[token(",")]
    Comma,
    /// `:`
    #[token(":")]
    Colon,
    /// `;`
    #[token(";")]
    Semicolon,
    /// `.`
    #[token(".")]
    Dot,
    /// `...`
    #[token("...")]
    Ellipsis,
    /// `->`
    #[token("->")]
    Arrow,
    /// `=`, `:=` or `//=`
    #[regex(r"([-+*/%@&|^:]|\*\*|//|<<|>>)?=")]
    Assign,
    /// `+`, `**` or `!=`
    #[regex(r"[-+*/%@&|^~<>]|\*\*|//|<<|>>|[<>=!]=")]
    Operator,
}

/// What is wrong with a lexeme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// It is no token. The stream can diagnose it.
    Lexical,
    /// It indents its line less than the line before, but as no enclosing block does.
    Misaligned,
}

/// A token or an error, and where it lies. One with an empty span lies just before the lexeme that
/// was read last, and any other is that lexeme.
pub type Item = (Result<Token, Error>, Span);

/// Turns the lexer's tokens into those that a parser reads, with `Newline`, `Indent` and `Dedent` as
/// CPython gives them.
#[derive(Default)]
pub struct Blocks {
    /// The width of each open block's indentation.
    widths: Vec<usize>,
    /// How many blocks are open as far as the tokens have said.
    announced: usize,
    open_brackets: usize,
    line: Line,
    ready: VecDeque<Item>,
}

/// How much of the logical line has been read.
#[derive(Clone, Copy, Default, PartialEq)]
enum Line {
    #[default]
    Nothing,
    Indentation,
    Tokens,
}

impl Blocks {
    /// The next item that is decided.
    pub fn pop(&mut self) -> Option<Item> {
        self.ready.pop_front()
    }

    /// Takes the lexer's next token.
    pub fn push(&mut self, token: Result<Token, ()>, span: Span, lexeme: &str) {
        match token {
            Ok(Token::Newline | Token::Indent) if self.open_brackets > 0 => return,
            Ok(Token::Indent) => return self.indent(span, lexeme),
            Ok(Token::Newline) if self.line != Line::Tokens => return self.line = Line::Nothing,
            Ok(Token::OpenParen | Token::OpenBracket | Token::OpenBrace) => self.open_brackets += 1,
            Ok(Token::CloseParen | Token::CloseBracket | Token::CloseBrace) => {
                self.open_brackets = self.open_brackets.saturating_sub(1);
            }
            _ => {}
        }
        if self.line == Line::Nothing {
            self.widths.clear();
        }
        self.dedent(span.start);
        self.line = if token == Ok(Token::Newline) { Line::Nothing } else { Line::Tokens };
        self.ready.push_back((token.map_err(|()| Error::Lexical), span));
    }

    /// Makes `blanks` the indentation of the innermost block.
    fn indent(&mut self, span: Span, blanks: &str) {
        let width = blanks.chars().fold(0, |width, blank| match blank {
            ' ' => width + 1,
            '\t' => width / 8 * 8 + 8,
            _ => 0,
        });
        if width == 0 {
            return;
        }
        self.line = Line::Indentation;
        let outer = self.widths.partition_point(|&block| block < width);
        match self.widths.get(outer) {
            Some(&block) if block == width => {}
            Some(_) => self.ready.push_back((Err(Error::Misaligned), span)),
            None => {
                self.announced += 1;
                self.ready.push_back((Ok(Token::Indent), span));
            }
        }
        self.widths.truncate(outer);
        self.widths.push(width);
    }

    /// Gives a `Dedent` for each block that has been closed.
    fn dedent(&mut self, at: usize) {
        let closed = std::mem::replace(&mut self.announced, self.widths.len()) - self.widths.len();
        self.ready.extend(repeat_n((Ok(Token::Dedent), at..at), closed));
    }

    /// Ends the last line and every block, at the `end` of the text.
    pub fn finish(&mut self, end: usize) {
        if std::mem::replace(&mut self.line, Line::Nothing) == Line::Tokens {
            self.ready.push_back((Ok(Token::Newline), end..end));
        }
        self.widths.clear();
        self.dedent(end);
    }
}

/// The items that [`Blocks`] makes of a stream.
pub struct Layout<R> {
    /// Where the tokens come from.
    pub stream: Stream<Token, R>,
    blocks: Blocks,
}

impl<R: Read> Layout<R> {
    /// Starts outside any block.
    pub fn new(reader: R) -> Self {
        Self { stream: Stream::new(reader), blocks: Blocks::default() }
    }
}

impl<R: Read> Iterator for Layout<R> {
    type Item = Result<Item, StreamError>;

    fn next(&mut self) -> Option<Self::Item> {
        let Self { stream, blocks } = self;
        while blocks.ready.is_empty() {
            match stream.next() {
                Some(Ok(token)) => blocks.push(token, stream.span(), stream.slice()),
                Some(Err(error)) => return Some(Err(error)),
                None => {
                    blocks.finish(stream.span().end);
                    break;
                }
            }
        }
        blocks.pop().map(Ok)
    }
}
