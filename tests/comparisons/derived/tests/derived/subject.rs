//! Derived lexers behind one interface, so that the tests are compiled once for all of them.

use std::io::Read;
use std::ops::Range;

use lexgen_oracle::{Grammar, Item};
use lexgen_runtime::buffer::Change;
use lexgen_runtime::state::State;
use lexgen_runtime::{Diagnostic, Location, StreamError};

use crate::prying::Explained;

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
    /// Makes a stream for a reader, in a mode, with a limit.
    pub(crate) limited: for<'r> fn(&'r mut dyn Read, usize, usize) -> Box<dyn AnyStream + 'r>,
    /// Makes a feed in a mode.
    pub(crate) feed: fn(usize) -> Box<dyn AnyStream>,
    /// Makes the lexer that a buffer gets.
    pub(crate) start: for<'t> fn(&'t [u8], Start) -> Box<dyn AnyLexer + 't>,
    /// What a buffer must hold, by the iterator.
    pub(crate) iterated: fn(&[u8], Start) -> Buffered,
    /// Fills a buffer from a text, in pieces of a length if one is given.
    pub(crate) buffer: Fill,
    /// Makes a live buffer for a text.
    pub(crate) live: fn(&[u8], Start) -> Box<dyn AnyLive>,
    /// The bytes that the guard against quadratic time adds to the lexer.
    pub(crate) guard_size: usize,
}

impl Build {
    pub(crate) fn lex(&self, mode: usize, text: &[u8]) -> Vec<Item> {
        drain(&mut *(self.open)(text, mode, false), text)
    }
}

type Fill = fn(&[u8], Start, Option<usize>) -> Box<dyn AnyBuffer>;

/// How a lexer stands when a buffer gets it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Start {
    pub(crate) mode: usize,
    pub(crate) partial: bool,
    /// It has been bumped by so many bytes, and has then given so many items.
    pub(crate) bumped: usize,
    pub(crate) taken: usize,
}

/// What a buffer holds: variants or errors, with their spans.
pub(crate) type Buffered = Vec<(Result<usize, Explained>, Range<usize>)>;

pub(crate) trait AnyBuffer {
    fn items(&self) -> Buffered;
    /// A lexer that was made as `start` says, and has then been put before the item at `index`.
    fn sought<'t>(&self, text: &'t [u8], start: Start, index: usize) -> Box<dyn AnyLexer + 't>;
}

pub(crate) trait AnyLive: AnyBuffer {
    fn edit(&mut self, text: &[u8], start: Start, replaced: Range<usize>, len: usize) -> Change;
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
    /// Delegates one item to a guest, or to a lexer of its own type, and tells whether it is a token.
    fn hand_over(&mut self, to_own_type: bool) -> Option<bool>;
    fn current_span(&self) -> Range<usize>;
    fn diagnostic(&mut self) -> Option<Diagnostic>;
    fn locate(&mut self) -> Location;
    fn lexeme(&self) -> &[u8];
    /// The text of the current mode.
    fn carried(&self) -> &[u8];
    fn look_ahead(&self, n: usize) -> &[u8];
    fn take_bytes(&mut self, n: usize);
    fn save(&self) -> State;
    fn go_on(&mut self, offset: usize, state: &State, count: usize);
    fn extras(&self) -> usize;
}

/// All items, or too many if the lexer makes no progress.
pub(crate) fn drain(lexer: &mut dyn AnyLexer, text: &[u8]) -> Vec<Item> {
    std::iter::from_fn(|| lexer.next_item()).take(most_items(text)).collect()
}

/// Empty rules and a layout give a few items for one byte.
pub(crate) fn most_items(text: &[u8]) -> usize {
    8 * (text.len() + 1)
}

pub(crate) fn ascii_follows(rest: impl AsRef<[u8]>) -> bool {
    rest.as_ref().first().is_some_and(u8::is_ascii)
}

/// Defines `BUILD` for the enum `Token`, given its input, its modes and its variants' numbers.
macro_rules! build {
    (@source text $text:ident) => { str::from_utf8($text).unwrap() };
    (@source bytes $text:ident) => { $text };
    (@guest text) => { Guest };
    (@guest bytes) => { ByteGuest };
    (@mode $lex:expr,) => { 0 };
    (@mode $lex:expr, $($mode:path,)+) => { $lex.mode() as usize };
    (@text $lex:expr,) => { &[] };
    (@text $lex:expr, $($mode:path,)+) => { $lex.mode_text().as_ref() };
    (@enter $lex:ident $index:ident) => {};
    (@enter $lex:ident $index:ident $($mode:path,)+) => { $lex.set_mode([$($mode),+][$index]) };
    (@buffer) => {
        fn items(&self) -> Buffered {
            buffered(self.iter())
        }

        fn sought<'t>(&self, text: &'t [u8], start: Start, index: usize) -> Box<dyn AnyLexer + 't> {
            let mut lexer = started(text, start);
            self.seek(&mut lexer, index);
            Box::new(lexer)
        }
    };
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

            fn hand_over(&mut self, to_own_type: bool) -> Option<bool> {
                match to_own_type {
                    true => self.delegate(0, |own: &mut Self| Some(own.next()?.is_ok())),
                    false => self.delegate::<build!(@guest $source), _>((), |guest| Some(guest.next()?.is_ok())),
                }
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

            fn carried(&self) -> &[u8] {
                build!(@text self, $($mode,)*)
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
            start(text, Start { mode, partial, ..Start::default() })
        }

        fn start<'s>(text: &'s [u8], start: Start) -> Box<dyn AnyLexer + 's> {
            Box::new(started(text, start))
        }

        fn stream<'r>(reader: &'r mut dyn Read, mode: usize, size: usize) -> Box<dyn AnyStream + 'r> {
            let mut stream = Stream::<Token, _>::new(reader).with_buffer_size(size);
            build!(@enter stream mode $($mode,)*);
            Box::new(stream)
        }

        fn limited<'r>(reader: &'r mut dyn Read, mode: usize, limit: usize) -> Box<dyn AnyStream + 'r> {
            let mut stream = Stream::<Token, _>::new(reader).with_buffer_size(limit).with_limit(limit);
            build!(@enter stream mode $($mode,)*);
            Box::new(stream)
        }

        fn feed(mode: usize) -> Box<dyn AnyStream> {
            let mut feed = Feed::<Token>::new();
            build!(@enter feed mode $($mode,)*);
            Box::new(feed)
        }

        fn started<'s>(text: &'s [u8], start: Start) -> Lexer<'s, $type> {
            let (source, mode) = (build!(@source $source text), start.mode);
            let mut lexer = if start.partial { Lexer::<$type>::new_partial(source) } else { Token::lexer(source) };
            build!(@enter lexer mode $($mode,)*);
            lexer.bump(start.bumped);
            for _ in 0..start.taken {
                lexer.next();
            }
            lexer
        }

        type Error = <Unbound<'static> as Lexicon<'static>>::Error;

        fn buffered(items: impl Iterator<Item = (Result<TokenKind, Error>, Range<usize>)>) -> Buffered {
            items.map(|(token, span)| (token.map(|kind| VARIANTS[kind as usize]).map_err(Explained::from), span)).collect()
        }

        fn iterated(text: &[u8], start: Start) -> Buffered {
            buffered(started(text, start).spanned().map(|(token, span)| (token.map(|token| token.kind()), span)))
        }

        fn buffer(text: &[u8], start: Start, piece_len: Option<usize>) -> Box<dyn AnyBuffer> {
            Box::new(match piece_len {
                Some(len) => Tokens::__in_pieces(started(text, start), len),
                None => Tokens::new(started(text, start)),
            })
        }

        impl AnyBuffer for Tokens<TokenKind, Error> {
            build!(@buffer);
        }

        impl AnyBuffer for LiveTokens<TokenKind, Error, usize> {
            build!(@buffer);
        }

        impl AnyLive for LiveTokens<TokenKind, Error, usize> {
            fn edit(&mut self, text: &[u8], start: Start, replaced: Range<usize>, len: usize) -> Change {
                self.relex(started(text, start), replaced, len)
            }
        }

        fn live(text: &[u8], start: Start) -> Box<dyn AnyLive> {
            Box::new(LiveTokens::new(started(text, start)))
        }

        const fn guard_size<'s>() -> usize {
            size_of::<<$type as Lexicon<'s>>::__Guard>()
        }

        pub(super) const BUILD: Build = Build { open, stream, limited, feed, start, iterated, buffer, live, guard_size: guard_size() };
    };
}

pub(crate) use build;
