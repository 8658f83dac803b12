//! Everyday lexers, public and private, under every lint.

use lexgen_runtime::{Filter, Lexer};

/// Callbacks as users write them.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(extras = u32, skip " +", skip("\n", |lex| lex.extras += 1), error(usize, length))]
pub enum Public<'s> {
    /// A keyword.
    #[token("if")]
    If,
    /// A name.
    #[regex("[a-z]+", |lex| lex.slice())]
    Name(&'s str),
    /// A number.
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[regex("#+", |lex| length(lex))]
    #[regex("-+", length)]
    #[regex("=+", |lex| line(lex))]
    #[token("+", |_| Filter::Skip)]
    Number(usize),
    /// A variant on its way out.
    #[deprecated]
    #[token("?", |_| ())]
    Old,
}

fn length<'s>(lex: &Lexer<'s, Public<'s>>) -> usize {
    lex.span().len()
}

const fn line<'s>(lex: &mut Lexer<'s, Public<'s>>) -> usize {
    lex.extras += 1;
    lex.extras as usize
}

/// Nothing calls this one's inherent `lexer`, or names its modes.
#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Private {
    #[token("'", then = switch(Text))]
    #[regex("[^']+", mode = Text)]
    Quote,
}

mod inner {
    /// `pub` would be unreachable here.
    #[derive(lexgen_runtime::Lexer)]
    #[lexer(type T = u8)]
    #[allow(clippy::redundant_pub_crate, clippy::cast_possible_truncation)]
    pub(super) enum Restricted<T> {
        #[regex("a+", |lex| lex.span().len() as u8)]
        #[regex("b+", |lex| lex.span().len() as i8 as u8)]
        #[allow(clippy::cast_possible_wrap, clippy::cast_sign_loss)]
        Run(T),
    }
}

/// Fields and closers.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip("<", until = ">", nested))]
pub enum Parts<'s> {
    /// A tagged text.
    #[regex("(?<tag>[a-z]+)(?<size>[0-9]+)?:", until = r"\s+\k<tag>")]
    #[regex(r"=(?<size>[0-9]*[0-9])[0-9]*\b", |_| true, until = "[;,]")]
    Text {
        /// Its size.
        size: Option<u8>,
        /// What it says.
        body: &'s str,
    },
}

/// Fields that are read in other ways.
#[derive(Lexer, Clone, Copy, Debug)]
pub enum Readings {
    /// A number and a letter.
    #[regex("0x(?<size>[0-9a-f_]+)?:(?<letter>.)?", radix = 16, separator = '_')]
    #[regex(concat!("#", "(?<scale>[0-9_]+)"), separator = '_', until = ";", escape = ";;")]
    Mixed {
        /// Its size.
        size: Option<u8>,
        /// Its scale.
        scale: Option<f32>,
        /// Its letter.
        #[lexer(with = first)]
        letter: Option<char>,
    },
}

fn first(text: &str) -> Option<char> {
    text.chars().next()
}

/// Rules without a pattern, and the shorthands for modes.
#[derive(Lexer, Clone, Copy, Debug)]
#[lexer(recover, modes(Text, Tag), skip("", mode = Tag, then = pop))]
pub enum Template {
    /// What opens a tag.
    #[regex(r"\{\{|<[a-z]+>", mode = *, then = [switch(Text), push(Tag)])]
    Open,
    /// What stands between tags.
    #[lexer(other)]
    Text,
    /// The end.
    #[lexer(end)]
    End,
}

/// No rule at all.
#[derive(Lexer, Clone, Copy, Debug)]
pub enum Empty {}

/// Uses the private lexers.
#[must_use]
pub fn count(source: &str) -> usize {
    let runs = inner::Restricted::lexer(source).flatten();
    let letters: usize = runs.map(|inner::Restricted::Run(len)| usize::from(len)).sum();
    letters + Lexer::<Private>::new(source).flatten().count()
}

#[test]
fn tokens_are_found_under_every_lint() {
    let expected = [Public::If, Public::Name("x"), Public::Number(2)];
    assert!(Public::lexer("if x\n+##").eq(expected.map(Ok)));
    assert_eq!(count("'aa"), 4);
}
