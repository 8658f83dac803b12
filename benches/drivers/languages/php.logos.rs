//! PHP. logos reads the code, and a wrapper reads HTML and the strings with holes.

use logos::{Lexer, Logos, Span};

use Token::*;

#[derive(Logos, Clone, Copy, Default, PartialEq)]
#[logos(extras = Context)]
#[logos(subpattern newline = r"\r\n?|\n", subpattern escape = r"\\(?s:.)")]
#[logos(subpattern name = "[A-Za-z_[:^ascii:]][0-9A-Za-z_[:^ascii:]]*")]
#[logos(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[Ee][+-]?(?&digits)")]
#[logos(subpattern based = "(?i-u:0b[01](_?[01])*|0o[0-7](_?[0-7])*|0x[0-9a-f](_?[0-9a-f])*)")]
#[logos(subpattern cast = "(?i-u:array|binary|bool(ean)?|double|float|int(eger)?|object|string|unset)")]
enum Token {
    #[default]
    InlineHtml,
    OpenTag,
    #[regex(r"\?>(?&newline)?", |lexer| lexer.extras.mode = Mode::Html)]
    CloseTag,
    #[regex(r"[ \t\r\n]+")]
    Whitespace,
    #[token("/*", block_comment)]
    #[regex("//|#", line_comment)]
    Comment,
    #[regex(r"/\*\*[ \t\r\n]", block_comment)]
    DocComment,
    #[regex("(?&name)", priority = 1)]
    Name,
    #[regex(r"(?&name)?(\\(?&name))+")]
    QualifiedName,
    #[regex("(?i-u)abstract|and|array|as|break|callable|case|catch|class|clone|const", keyword)]
    #[regex("(?i-u)continue|declare|default|die|do|echo|else|elseif|empty|eval|exit", keyword)]
    #[regex("(?i-u)end(declare|for|foreach|if|switch|while)|extends|final|finally|fn", keyword)]
    #[regex("(?i-u)for|foreach|function|global|goto|if|implements|instanceof|insteadof", keyword)]
    #[regex("(?i-u)(include|require)(_once)?|interface|isset|list|match|namespace|new", keyword)]
    #[regex("(?i-u)or|print|private|protected|public|readonly|return|static|switch", keyword)]
    #[regex(r"(?i-u)throw|trait|try|unset|use|var|while|xor|yield([ \t\r\n]+from\b)?", keyword)]
    #[regex("(?i-u)__(class|dir|file|function|line|method|namespace|trait)__", keyword)]
    #[regex("(?i-u)enum", enum_keyword)]
    Keyword,
    #[regex(r"\$(?&name)")]
    Variable,
    #[regex("(?&digits)|(?&based)")]
    Integer,
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
    Float,
    #[regex(r"\([ \t]*(?&cast)[ \t]*\)")]
    Cast,
    #[regex(r"[Bb]?'([^'\\]|(?&escape))*'")]
    String,
    #[regex("[Bb]?\"", quote)]
    Quote,
    #[token("`", |lexer| lexer.extras.push(Mode::Command))]
    Backquote,
    #[regex(r#"[Bb]?<<<[ \t]*((?&name)|"(?&name)"|'(?&name)')(?&newline)"#, heredoc)]
    OpenHeredoc,
    CloseHeredoc,
    Text,
    HeredocText,
    OpenHole,
    VariableName,
    #[regex(r"\??->")]
    Arrow,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[regex(r"#?\[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{", |lexer| lexer.extras.push(Mode::Code))]
    OpenBrace,
    #[token("}", |lexer| lexer.extras.pop())]
    CloseBrace,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[regex(r"([-+*/%.&|^]|\*\*|<<|>>|\?\?)?=")]
    Assign,
    #[regex(r"[-+*/%.&|^~!?:<>@$\\]|\+\+|--|\*\*|<<|>>|&&|\|\||\?\?|::|=>|\.\.\.")]
    #[regex("[<>]=|[=!]==?|<>|<=>")]
    Operator,
}

#[derive(Default)]
struct Context {
    /// The last token that is neither blank nor a comment.
    previous: Token,
    mode: Mode,
    outer: Vec<Mode>,
    /// Where the tags of the open heredocs lie.
    tags: Vec<Span>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Mode {
    #[default]
    Html,
    Code,
    Quoted,
    Command,
    Heredoc,
    Nowdoc,
    Index,
    /// Just after `${`, where a variable's name follows.
    Hole,
}

impl Context {
    #[inline]
    fn push(&mut self, mode: Mode) {
        self.outer.push(std::mem::replace(&mut self.mode, mode));
    }

    #[inline]
    fn pop(&mut self) -> bool {
        self.outer.pop().map(|mode| self.mode = mode).is_some()
    }
}

#[inline]
fn keyword(lexer: &mut Lexer<Token>) -> Token {
    if lexer.extras.previous == Arrow { Name } else { Keyword }
}

fn enum_keyword(lexer: &mut Lexer<Token>) -> Token {
    let rest = lexer.remainder().as_bytes().trim_ascii_start();
    let declares = name_len(rest) > 0 && !begins(rest, "extends") && !begins(rest, "implements");
    if declares { keyword(lexer) } else { Name }
}

fn line_comment(lexer: &mut Lexer<Token>) {
    let rest = lexer.remainder().as_bytes();
    let ends = |&at: &usize| rest[at] != b'?' || rest.get(at + 1) == Some(&b'>');
    lexer.bump(memchr::memchr3_iter(b'\r', b'\n', b'?', rest).find(ends).unwrap_or(rest.len()));
}

fn block_comment(lexer: &mut Lexer<Token>) -> bool {
    let rest = lexer.remainder().as_bytes();
    let slash = memchr::memchr_iter(b'/', rest).find(|&at| at > 0 && rest[at - 1] == b'*');
    slash.map(|at| lexer.bump(at + 1)).is_some()
}

fn quote(lexer: &mut Lexer<Token>) -> Token {
    let rest = lexer.remainder().as_bytes();
    let len = text_len(rest, b'"');
    if rest.get(len) == Some(&b'"') {
        lexer.bump(len + 1);
        return String;
    }
    lexer.extras.push(Mode::Quoted);
    Quote
}

fn heredoc(lexer: &mut Lexer<Token>) {
    let line = lexer.slice().trim_ascii_end();
    let tag = line.trim_end_matches(['"', '\'']);
    let start = tag.rfind(['<', ' ', '\t', '"', '\'']).map_or(0, |at| at + 1);
    lexer.extras.tags.push(lexer.span().start + start..lexer.span().start + tag.len());
    lexer.extras.push(if line.ends_with('\'') { Mode::Nowdoc } else { Mode::Heredoc });
}

fn begins(text: &[u8], word: &str) -> bool {
    text.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word.as_bytes()))
}

fn word_len(text: &[u8]) -> usize {
    text.iter().take_while(|&&it| it.is_ascii_alphanumeric() || it == b'_' || it >= 0x80).count()
}

fn name_len(text: &[u8]) -> usize {
    if text.first().is_some_and(u8::is_ascii_digit) { 0 } else { word_len(text) }
}

/// The length of the text before the first `end` or hole that is not escaped.
fn text_len(text: &[u8], end: u8) -> usize {
    let mut unread = 0;
    for at in memchr::memchr3_iter(end, b'$', b'\\', text) {
        match text[at..] {
            _ if at < unread => {}
            [b'\\', ..] => unread = at + 2,
            [b'$', ..] if at > unread && text[at - 1] == b'{' => return at - 1,
            [b'$', b'{', ..] => return at,
            [b'$', ..] if name_len(&text[at + 1..]) == 0 => {}
            _ => return at,
        }
    }
    text.len()
}

fn open_tag_len(text: &[u8]) -> Option<usize> {
    match text.get(5..) {
        _ if text.starts_with(b"<?=") => Some(3),
        _ if !begins(text, "<?php") => None,
        Some([b'\r', b'\n', ..]) => Some(7),
        Some([b' ' | b'\t' | b'\r' | b'\n', ..]) => Some(6),
        rest => rest?.is_empty().then_some(5),
    }
}

struct Modes<'s> {
    lexer: Lexer<'s, Token>,
    start: usize,
}

impl Token {
    fn lexer(text: &str) -> Modes<'_> {
        let context = Context { outer: Vec::with_capacity(32), ..Context::default() };
        Modes { lexer: Lexer::with_extras(text, context), start: 0 }
    }
}

impl Modes<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        let token = if self.lexer.extras.mode == Mode::Code {
            let token = self.lexer.next()?;
            self.start = self.lexer.span().start;
            token
        } else {
            self.start = self.lexer.span().end;
            outside_code(&mut self.lexer)?
        };
        match token {
            Ok(Whitespace | Comment | DocComment) | Err(()) => {}
            Ok(token) => self.lexer.extras.previous = token,
        }
        Some(token)
    }

    #[inline(always)]
    fn span(&self) -> Span {
        self.start..self.lexer.span().end
    }
}

#[inline(never)]
fn outside_code(lexer: &mut Lexer<Token>) -> Option<Result<Token, ()>> {
    let (source, rest) = (lexer.source().as_bytes(), lexer.remainder().as_bytes());
    rest.first()?;
    let context = &mut lexer.extras;
    let found = match context.mode {
        Mode::Html => Some(in_html(context, rest)),
        Mode::Index => in_index(context, rest),
        Mode::Hole => context.pop().then(|| (VariableName, name_len(rest))),
        Mode::Quoted => Some(in_string(context, rest, b'"', Quote)),
        Mode::Command => Some(in_string(context, rest, b'`', Backquote)),
        _ => Some(in_heredoc(context, source, source.len() - rest.len())),
    };
    lexer.bump(found.map_or(1, |(_, len)| len));
    Some(found.map(|(token, _)| token).ok_or(()))
}

fn in_html(context: &mut Context, rest: &[u8]) -> (Token, usize) {
    if let Some(len) = open_tag_len(rest) {
        context.mode = Mode::Code;
        return (OpenTag, len);
    }
    // A question mark is rarer in HTML than a bracket.
    let mut starts = memchr::memchr_iter(b'?', rest).map(|at| at.saturating_sub(1));
    (InlineHtml, starts.find(|&at| open_tag_len(&rest[at..]).is_some()).unwrap_or(rest.len()))
}

fn in_index(context: &mut Context, rest: &[u8]) -> Option<(Token, usize)> {
    match rest[0] {
        b']' => context.pop().then_some((CloseBracket, 1)),
        b'-' => Some((Operator, 1)),
        b'$' => Some((Variable, 1 + name_len(&rest[1..]))),
        b'0'..=b'9' => Some((Integer, word_len(rest))),
        _ => Some((Name, name_len(rest))).filter(|&(_, len)| len > 0),
    }
}

fn in_string(context: &mut Context, rest: &[u8], end: u8, closer: Token) -> (Token, usize) {
    if rest[0] == end {
        context.pop();
        return (closer, 1);
    }
    in_hole(context, rest).unwrap_or_else(|| (Text, text_len(rest, end)))
}

fn in_heredoc(context: &mut Context, source: &[u8], start: usize) -> (Token, usize) {
    let tag = &source[context.tags.last().cloned().unwrap_or_default()];
    let closer_len = |at: usize| {
        let blanks = source[at..].iter().take_while(|it| matches!(it, b' ' | b'\t')).count();
        let word = &source[at + blanks..];
        (source[at - 1] == b'\n' && word[..word_len(word)] == *tag).then_some(blanks + tag.len())
    };
    if let Some(len) = closer_len(start) {
        context.tags.pop();
        context.pop();
        return (CloseHeredoc, len);
    }
    let has_holes = context.mode == Mode::Heredoc;
    if let Some(found) = has_holes.then(|| in_hole(context, &source[start..])).flatten() {
        return found;
    }
    let mut at = start;
    while at < source.len() && closer_len(at).is_none() {
        let rest = &source[at..];
        let line = &rest[..memchr::memchr(b'\n', rest).map_or(rest.len(), |end| end + 1)];
        let len = if has_holes { text_len(line, b'$') } else { line.len() };
        at += len;
        if len < line.len() {
            break;
        }
    }
    (HeredocText, at - start)
}

/// The token of a hole that begins or goes on here, if any does.
fn in_hole(context: &mut Context, rest: &[u8]) -> Option<(Token, usize)> {
    match (context.previous, rest) {
        (Arrow, _) => Some((Name, name_len(rest))),
        (Variable, [b'[', ..]) => {
            context.push(Mode::Index);
            Some((OpenBracket, 1))
        }
        (Variable, [b'-', b'>', name @ ..] | [b'?', b'-', b'>', name @ ..]) => {
            (name_len(name) > 0).then_some((Arrow, rest.len() - name.len()))
        }
        (_, [b'{', b'$', ..]) => {
            context.push(Mode::Code);
            Some((OpenHole, 1))
        }
        (_, [b'$', b'{', name @ ..]) => {
            context.push(Mode::Code);
            if name_len(name) > 0 && matches!(name.get(name_len(name)), Some(b'[' | b'}')) {
                context.push(Mode::Hole);
            }
            Some((OpenHole, 2))
        }
        (_, [b'$', name @ ..]) => (name_len(name) > 0).then(|| (Variable, 1 + name_len(name))),
        _ => None,
    }
}
