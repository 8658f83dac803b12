//! Derived lexers behind one interface, so that the tests are compiled once for all of them.

use std::io::Read;
use std::ops::Range;

use lexgen_oracle::{Grammar, Item};
use lexgen_runtime::buffer::Change;
use lexgen_runtime::state::State;
use lexgen_runtime::{Diagnostic, Location, StreamError};

/// A grammar, and what the derive made of it.
pub(crate) struct Subject {
    pub(crate) name: &'static str,
    pub(crate) grammar: fn() -> Grammar,
    pub(crate) default: Build,
    pub(crate) size: Build,
}

impl Subject {
    pub(crate) fn builds(&self) -> [(&'static str, &Build); 2] {
        [("default", &self.default), ("optimize = size", &self.size)]
    }
}

/// One derived enum.
pub(crate) struct Build {
    /// Makes a lexer for a text, in a mode, partial or not.
    pub(crate) open: for<'t> fn(&'t [u8], usize, bool) -> Box<dyn AnyLexer + 't>,
    /// Makes a stream for a reader, in a mode, with a buffer size.
    pub(crate) stream: for<'r> fn(&'r mut dyn Read, usize, usize) -> Box<dyn AnyStream + 'r>,
    /// Makes a feed in a mode.
    pub(crate) feed: fn(usize) -> Box<dyn AnyStream>,
    /// Fills a buffer from a text and a mode, in pieces of a length if one is given.
    pub(crate) buffer: fn(&[u8], usize, Option<usize>) -> Buffered,
    /// Makes a live buffer for a text, in a mode.
    pub(crate) live: fn(&[u8], usize) -> Box<dyn AnyLive>,
    /// The bytes that the guard against quadratic time adds to the lexer.
    pub(crate) guard_size: usize,
}

impl Build {
    pub(crate) fn lex(&self, mode: usize, text: &[u8]) -> Vec<Item> {
        drain(&mut *(self.open)(text, mode, false), text)
    }
}

/// What a buffer holds: variants or errors, with their spans.
pub(crate) type Buffered = Vec<(Option<usize>, Range<usize>)>;

pub(crate) trait AnyLive {
    fn items(&self) -> Buffered;
    fn edit(&mut self, text: &[u8], mode: usize, replaced: Range<usize>, len: usize) -> Change;
}

/// A `Stream` or a `Feed`.
pub(crate) trait AnyStream {
    fn next_item(&mut self) -> Option<Result<Item, StreamError>>;
    fn current_span(&self) -> Range<usize>;
    fn locate(&mut self) -> Location;
    fn diagnostic(&mut self) -> Option<Diagnostic>;
    /// The text behind the lexeme, the lexeme, and `n` bytes ahead.
    fn around(&self, n: usize) -> [&[u8]; 3];
    /// Pushes to a feed, or finishes it.
    fn give(&mut self, _: Option<&[u8]>) {}
}

pub(crate) trait AnyLexer {
    fn next_item(&mut self) -> Option<Item>;
    /// Whether the next item is a token, and its span.
    fn peek_item(&mut self) -> Option<(bool, Range<usize>)>;
    /// Reads `count` items and rewinds.
    fn stray(&mut self, count: usize);
    fn current_span(&self) -> Range<usize>;
    fn diagnostic(&mut self) -> Option<Diagnostic>;
    fn locate(&mut self) -> Location;
    fn lexeme(&self) -> &[u8];
    fn look_ahead(&self, n: usize) -> &[u8];
    fn take_bytes(&mut self, n: usize);
    fn save(&self) -> State;
    fn go_on(&mut self, offset: usize, state: &State, count: usize);
    fn extras(&self) -> usize;
}

/// All items, or too many if the lexer makes no progress.
pub(crate) fn drain(lexer: &mut dyn AnyLexer, text: &[u8]) -> Vec<Item> {
    std::iter::from_fn(|| lexer.next_item()).take(text.len() + 2).collect()
}

pub(crate) fn ascii_follows(rest: impl AsRef<[u8]>) -> bool {
    rest.as_ref().first().is_some_and(u8::is_ascii)
}

/// Defines `BUILD` for the enum `Token`, given its input, its modes and its variants' numbers.
macro_rules! build {
    (@source text $text:ident) => { str::from_utf8($text).unwrap() };
    (@source bytes $text:ident) => { $text };
    (@mode $lex:expr,) => { 0 };
    (@mode $lex:expr, $($mode:path,)+) => { $lex.mode() as usize };
    (@enter $lex:ident $index:ident) => {};
    (@enter $lex:ident $index:ident $($mode:path,)+) => { $lex.set_mode([$($mode),+][$index]) };
    (@stream $($mode:path,)*) => {
        fn next_item(&mut self) -> Option<Result<Item, StreamError>> {
            let next = self.next()?.map(|next| next.ok().map(Token::number));
            let (mode, count) = (build!(@mode self, $($mode,)*), *self.extras());
            Some(next.map(|variant| Item { variant, span: self.span(), mode, count }))
        }

        fn current_span(&self) -> Range<usize> {
            self.span()
        }

        fn locate(&mut self) -> Location {
            self.location()
        }

        fn diagnostic(&mut self) -> Option<Diagnostic> {
            self.diagnose()
        }

        fn around(&self, n: usize) -> [&[u8]; 3] {
            [self.behind().as_ref(), self.slice().as_ref(), self.ahead(n).as_ref()]
        }
    };
    ($source:ident, $type:ty, [$($mode:path,)*], |$token:ident, $lex:ident| $variant:expr) => {
        impl<'s> AnyLexer for Lexer<'s, $type> {
            fn next_item(&mut self) -> Option<Item> {
                let (next, $lex) = (self.next()?, &*self);
                let variant = next.ok().map(|$token| $variant);
                let mode = build!(@mode self, $($mode,)*);
                Some(Item { variant, span: self.span(), mode, count: self.extras })
            }

            fn peek_item(&mut self) -> Option<(bool, Range<usize>)> {
                let (next, span) = self.peek()?;
                Some((next.is_ok(), span))
            }

            fn stray(&mut self, count: usize) {
                let checkpoint = self.checkpoint();
                for _ in 0..count {
                    self.next();
                }
                self.rewind(checkpoint);
            }

            fn current_span(&self) -> Range<usize> {
                self.span()
            }

            fn diagnostic(&mut self) -> Option<lexgen_runtime::Diagnostic> {
                self.diagnose()
            }

            fn locate(&mut self) -> Location {
                self.location()
            }

            fn lexeme(&self) -> &[u8] {
                self.slice().as_ref()
            }

            fn look_ahead(&self, n: usize) -> &[u8] {
                self.ahead(n).as_ref()
            }

            fn take_bytes(&mut self, n: usize) {
                self.bump(n);
            }

            fn save(&self) -> State {
                self.save_state()
            }

            fn go_on(&mut self, offset: usize, state: &State, count: usize) {
                self.resume(offset, state);
                self.extras = count;
            }

            fn extras(&self) -> usize {
                self.extras
            }
        }

        type Unbound<'s> = $type;

        impl AnyStream for Stream<Unbound<'static>, &mut dyn Read> {
            build!(@stream $($mode,)*);
        }

        impl AnyStream for Feed<Unbound<'static>> {
            build!(@stream $($mode,)*);

            fn give(&mut self, bytes: Option<&[u8]>) {
                match bytes {
                    Some(bytes) => self.push(bytes),
                    None => self.finish(),
                }
            }
        }

        fn open<'s>(text: &'s [u8], mode: usize, partial: bool) -> Box<dyn AnyLexer + 's> {
            let source = build!(@source $source text);
            let mut lexer = if partial { Lexer::<$type>::new_partial(source) } else { Token::lexer(source) };
            build!(@enter lexer mode $($mode,)*);
            Box::new(lexer)
        }

        fn stream<'r>(reader: &'r mut dyn Read, mode: usize, size: usize) -> Box<dyn AnyStream + 'r> {
            let mut stream = Stream::<Token, _>::new(reader).with_buffer_size(size);
            build!(@enter stream mode $($mode,)*);
            Box::new(stream)
        }

        fn feed(mode: usize) -> Box<dyn AnyStream> {
            let mut feed = Feed::<Token>::new();
            build!(@enter feed mode $($mode,)*);
            Box::new(feed)
        }

        fn in_mode<'s>(text: &'s [u8], mode: usize) -> Lexer<'s, $type> {
            let mut lexer = Token::lexer(build!(@source $source text));
            build!(@enter lexer mode $($mode,)*);
            lexer
        }

        fn buffered((token, span): (Result<TokenKind, ()>, Range<usize>)) -> (Option<usize>, Range<usize>) {
            (token.ok().map(|kind| VARIANTS[kind as usize]), span)
        }

        fn buffer(text: &[u8], mode: usize, piece_len: Option<usize>) -> Buffered {
            let tokens = match piece_len {
                Some(len) => Tokens::__in_pieces(in_mode(text, mode), len),
                None => Tokens::new(in_mode(text, mode)),
            };
            tokens.iter().map(buffered).collect()
        }

        impl AnyLive for LiveTokens<TokenKind, (), usize> {
            fn items(&self) -> Buffered {
                self.iter().map(buffered).collect()
            }

            fn edit(&mut self, text: &[u8], mode: usize, replaced: Range<usize>, len: usize) -> Change {
                self.relex(in_mode(text, mode), replaced, len)
            }
        }

        fn live(text: &[u8], mode: usize) -> Box<dyn AnyLive> {
            Box::new(LiveTokens::new(in_mode(text, mode)))
        }

        const fn guard_size<'s>() -> usize {
            size_of::<<$type as Lexicon<'s>>::__Guard>()
        }

        pub(super) const BUILD: Build = Build { open, stream, feed, buffer, live, guard_size: guard_size() };
    };
}

pub(crate) use build;
