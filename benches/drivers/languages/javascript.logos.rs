//! JavaScript. Callbacks decide by the previous token and the open brackets, and a wrapper reads the
//! text of templates.

use logos::{Lexer, Logos, Span};

use Token::*;

#[derive(Logos, Clone, Copy, Default, PartialEq)]
#[logos(extras = Context, skip r"[\s\u{FEFF}--\x85]+")]
#[logos(skip("//|#!", line_comment))]
#[logos(skip(r"/\*", block_comment))]
#[logos(subpattern unicode = r"\\u([0-9A-Fa-f]{4}|\{[0-9A-Fa-f]+\})")]
#[logos(subpattern word = r"[\p{ID_Continue}$\u{200C}\u{200D}]")]
#[logos(subpattern name = r"([\p{ID_Start}$_]|(?&unicode))((?&word)|(?&unicode))*")]
#[logos(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[Ee][+-]?(?&digits)")]
#[logos(subpattern hex = "[0-9A-Fa-f]")]
#[logos(subpattern based = "0([Bb][01](_?[01])*|[Oo][0-7](_?[0-7])*|[Xx](?&hex)(_?(?&hex))*)")]
#[logos(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[logos(subpattern escape = r"\\(?s:.|\r\n)")]
enum Token {
    #[regex("(?&name)", priority = 1)]
    Identifier,
    #[token("#", private_name)]
    PrivateName,
    #[regex("break|catch|class|continue|debugger|do|else|enum", |lexer| word(lexer, Keyword))]
    #[regex("export|finally|function|switch|try", |lexer| word(lexer, Keyword))]
    Keyword,
    #[regex("false|null|super|this|true", |lexer| word(lexer, ValueKeyword))]
    ValueKeyword,
    #[regex("case|const|default|delete|extends|import|in", |lexer| word(lexer, OperandKeyword))]
    #[regex("instanceof|new|return|throw|typeof|var|void|yield", |lexer| word(lexer, OperandKeyword))]
    #[token("await", await_keyword)]
    OperandKeyword,
    #[regex("for|if|while|with", |lexer| word(lexer, HeadKeyword))]
    HeadKeyword,
    #[token("of", of)]
    Of,
    #[regex("(?&based)|((?&fraction)|(?&digits))(?&exponent)?")]
    Number,
    #[regex("(0|[1-9](_?[0-9])*|(?&based))n")]
    BigInt,
    #[regex(r#"'([^'\\\r\n]|(?&escape))*'|"([^"\\\r\n]|(?&escape))*""#)]
    String,
    #[token("/", slash)]
    RegularExpression,
    #[expect(dead_code, reason = "the kinds are numbered as lexgen's are")]
    Comment,
    #[token("`", |lexer| lexer.extras.push(Bracket::Template))]
    Backquote,
    TemplateText,
    OpenSubstitution,
    #[token("(", open_paren)]
    OpenParen,
    CloseHead,
    #[token(")", |lexer| close(lexer, Bracket::Head, CloseHead, CloseParen))]
    CloseParen,
    #[token("{", open_brace)]
    OpenBrace,
    #[token("}", |lexer| close(lexer, Bracket::Object, CloseObject, CloseBrace))]
    CloseBrace,
    CloseObject,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token(";")]
    #[default]
    Semicolon,
    #[token("=>")]
    Arrow,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[regex(r"\+\+|--", update)]
    Update,
    Postfix,
    #[regex(r"([-+*%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=")]
    Assign,
    #[regex(r"[-+*%&|^~!<>]|\*\*|<<|>>>?|&&|\|\||\?\?|[<>]=|[=!]==?")]
    #[token("?", question_mark)]
    Operator,
}

#[derive(Default)]
struct Context {
    previous: Token,
    innermost: Bracket,
    outer: Vec<Bracket>,
}

/// What a bracket holds.
#[derive(Clone, Copy, Default, PartialEq)]
enum Bracket {
    #[default]
    Code,
    Head,
    Object,
    Template,
}

impl Context {
    #[inline]
    fn push(&mut self, bracket: Bracket) {
        self.outer.push(std::mem::replace(&mut self.innermost, bracket));
    }

    #[inline]
    fn pop(&mut self) -> Result<Bracket, ()> {
        Ok(std::mem::replace(&mut self.innermost, self.outer.pop().ok_or(())?))
    }
}

#[inline]
fn word(lexer: &Lexer<Token>, keyword: Token) -> Token {
    if lexer.extras.previous == Dot { Identifier } else { keyword }
}

fn await_keyword(lexer: &mut Lexer<Token>) -> Token {
    word(lexer, if lexer.extras.previous == HeadKeyword { HeadKeyword } else { OperandKeyword })
}

fn of(lexer: &mut Lexer<Token>) -> Token {
    match lexer.extras.previous {
        Identifier | CloseBracket | CloseObject | CloseBrace => Of,
        _ => Identifier,
    }
}

#[inline]
fn update(lexer: &mut Lexer<Token>) -> Token {
    match lexer.extras.previous {
        Identifier | PrivateName | CloseParen | CloseBracket => Postfix,
        _ => Update,
    }
}

#[inline]
fn open_paren(lexer: &mut Lexer<Token>) {
    let is_head = lexer.extras.previous == HeadKeyword;
    lexer.extras.push(if is_head { Bracket::Head } else { Bracket::Code });
}

#[inline]
fn open_brace(lexer: &mut Lexer<Token>) {
    let is_object = matches!(
        lexer.extras.previous,
        OperandKeyword
            | Of
            | OpenSubstitution
            | OpenParen
            | OpenBracket
            | Comma
            | Ellipsis
            | Assign
            | Operator
    );
    lexer.extras.push(if is_object { Bracket::Object } else { Bracket::Code });
}

#[inline]
fn close(
    lexer: &mut Lexer<Token>,
    bracket: Bracket,
    its: Token,
    other: Token,
) -> Result<Token, ()> {
    Ok(if lexer.extras.pop()? == bracket { its } else { other })
}

fn question_mark(lexer: &mut Lexer<Token>) -> Token {
    match lexer.remainder().as_bytes() {
        [b'.', b'0'..=b'9', ..] => Operator,
        [b'.', ..] => {
            lexer.bump(1);
            Dot
        }
        _ => Operator,
    }
}

/// A second copy of the pattern of names would double the automaton.
fn private_name(lexer: &mut Lexer<Token>) -> bool {
    let mut name = Lexer::<Token>::new(lexer.remainder());
    let is_name = matches!(
        name.next(),
        Some(Ok(Identifier | Keyword | ValueKeyword | OperandKeyword | HeadKeyword))
    );
    lexer.bump(name.span().end);
    is_name && name.span().start == 0
}

fn slash(lexer: &mut Lexer<Token>) -> Result<Token, ()> {
    let rest = lexer.remainder().as_bytes();
    if matches!(
        lexer.extras.previous,
        Identifier
            | PrivateName
            | ValueKeyword
            | Number
            | BigInt
            | String
            | RegularExpression
            | Backquote
            | CloseParen
            | CloseObject
            | CloseBracket
            | Postfix
    ) {
        let assigns = rest.first() == Some(&b'=');
        lexer.bump(assigns.into());
        return Ok(if assigns { Assign } else { Operator });
    }
    let (mut at, mut is_in_class) = (0, false);
    loop {
        match rest.get(at).ok_or(())? {
            b'/' if !is_in_class => break,
            b'\r' | b'\n' => return Err(()),
            b'\\' => at += 1,
            b'[' => is_in_class = true,
            b']' => is_in_class = false,
            _ => {}
        }
        at += 1;
    }
    lexer.bump(at + 1 + rest[at + 1..].iter().take_while(|it| it.is_ascii_alphabetic()).count());
    Ok(RegularExpression)
}

fn line_comment(lexer: &mut Lexer<Token>) {
    let rest = lexer.remainder().as_bytes();
    let ends = |&at: &usize| matches!(rest[at..], [b'\r' | b'\n', ..] | [_, 0x80, 0xA8 | 0xA9, ..]);
    lexer.bump(memchr::memchr3_iter(b'\r', b'\n', 0xE2, rest).find(ends).unwrap_or(rest.len()));
}

fn block_comment(lexer: &mut Lexer<Token>) -> Result<(), ()> {
    let rest = lexer.remainder().as_bytes();
    let slash = memchr::memchr_iter(b'/', rest).find(|&at| at > 0 && rest[at - 1] == b'*');
    slash.map(|at| lexer.bump(at + 1)).ok_or(())
}

struct Templates<'s> {
    lexer: Lexer<'s, Token>,
    start: usize,
}

impl Token {
    fn lexer(text: &str) -> Templates<'_> {
        let context = Context { outer: Vec::with_capacity(64), ..Context::default() };
        Templates { lexer: Lexer::with_extras(text, context), start: 0 }
    }
}

impl Templates<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        let token = if self.lexer.extras.innermost == Bracket::Template {
            self.start = self.lexer.span().end;
            in_template(&mut self.lexer)?
        } else {
            let token = self.lexer.next()?;
            self.start = self.lexer.span().start;
            token
        };
        if let Ok(token) = token {
            self.lexer.extras.previous = token;
        }
        Some(token)
    }

    #[inline(always)]
    fn span(&self) -> Span {
        self.start..self.lexer.span().end
    }
}

#[cold]
fn in_template(lexer: &mut Lexer<Token>) -> Option<Result<Token, ()>> {
    let rest = lexer.remainder().as_bytes();
    let (token, len) = match rest {
        [] => return None,
        [b'`', ..] => (lexer.extras.pop().map(|_| Backquote), 1),
        [b'$', b'{', ..] => {
            lexer.extras.push(Bracket::Code);
            (Ok(OpenSubstitution), 2)
        }
        _ => {
            let mut unread = 0;
            let ends = |&at: &usize| match rest[at..] {
                _ if at < unread => false,
                [b'\\', ..] => {
                    unread = at + 2;
                    false
                }
                [b'`', ..] | [b'$', b'{', ..] => true,
                _ => false,
            };
            let end = memchr::memchr3_iter(b'`', b'$', b'\\', rest).find(ends);
            (Ok(TemplateText), end.unwrap_or(rest.len()))
        }
    };
    lexer.bump(len);
    Some(token)
}
