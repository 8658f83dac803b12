//! All that starts a lexer in the middle of a text: `resume`, threads and edits.

use fastrand::Rng;
use lexgen_runtime::buffer::{Change, LiveTokens, Tokens};
use lexgen_runtime::kind::{HasKind, Kind};
use lexgen_runtime::{Lexer, Lexicon, Source, Span};

use crate::case::Case;

const EDITS: usize = 4;

/// A lexer's source, made of bytes that fit it.
pub(crate) trait View: Source + 'static {
    fn of(bytes: &[u8]) -> &Self;
}

impl View for str {
    fn of(bytes: &[u8]) -> &Self {
        str::from_utf8(bytes).unwrap()
    }
}

impl View for [u8] {
    fn of(bytes: &[u8]) -> &Self {
        bytes
    }
}

pub(crate) trait Extras: Default + Clone + PartialEq + Send {}

impl<X: Default + Clone + PartialEq + Send> Extras for X {}

pub(crate) trait Token<S: ?Sized, X>:
    for<'s> Lexicon<'s, Source = S, Extras = X, Error = ()> + HasKind
{
}

impl<T, S: ?Sized, X> Token<S, X> for T where
    T: for<'s> Lexicon<'s, Source = S, Extras = X, Error = ()> + HasKind
{
}

/// The index of a kind, or an error, and its span.
type Entry = (Result<usize, ()>, Span);

fn lexer<T: Token<S, X>, S: View + ?Sized, X: Extras>(text: &[u8]) -> Lexer<'_, T> {
    Lexer::new(S::of(text))
}

fn lexed<T: HasKind>(items: impl Iterator<Item = (Result<T, ()>, Span)>) -> Vec<Entry> {
    held(items.map(|(token, span)| (token.map(|it| it.kind()), span)))
}

fn held<K: Kind>(items: impl Iterator<Item = (Result<K, ()>, Span)>) -> Vec<Entry> {
    items.map(|(kind, span)| (kind.map(|it| it.index()), span)).collect()
}

/// Each token is lexed by a new lexer, which gets only the state and the extras of the one before.
/// Unless the callbacks ask for their place, it also gets only the rest of the text.
pub(crate) fn check_resume<T: Token<S, X>, S: View + ?Sized, X: Extras>(
    case: Case,
    asks_place: bool,
) {
    let (mut lex, mut base, mut found) = (lexer::<T, S, X>(case.text), 0, Vec::new());
    while let Some(token) = lex.next() {
        let span = base + lex.span().start..base + lex.span().end;
        base = if asks_place { 0 } else { span.end };
        let mut next = Lexer::with_extras(S::of(&case.text[base..]), lex.extras.clone());
        next.resume(span.end - base, &lex.save_state());
        found.push((token, span));
        lex = next;
    }
    assert_eq!(lexed(found.into_iter()), lexed(lexer::<T, S, X>(case.text).spanned()), "`resume`");
}

pub(crate) fn check_buffers<T: Token<S, X>, S: View + ?Sized, X: Extras>(mut case: Case) {
    let (mut text, lexer) = (case.text.to_vec(), lexer::<T, S, X>);
    let mut old = lexed(lexer(&text).spanned());
    let (mut tokens, mut live) = (Tokens::new(lexer(&text)), LiveTokens::new(lexer(&text)));
    assert_eq!(held(tokens.iter()), old, "`Tokens`");
    assert_eq!(held(Tokens::__in_pieces(lexer(&text), case.size()).iter()), old, "pieces");
    assert_eq!(held(live.iter()), old, "`LiveTokens`");

    // What an edit inserts is a copy of some of the first text, where the fuzzer has put delimiters.
    let rng = &mut Rng::with_seed(u64::from(case.sizes) << 8 | case.diagnosed as u64);
    for _ in 0..EDITS {
        let (replaced, copied) = (part::<S>(rng, &text), part::<S>(rng, case.text));
        text.splice(replaced.clone(), case.text[copied.clone()].iter().copied());
        let change = live.relex(lexer(&text), replaced.clone(), copied.len());
        let new = lexed(lexer(&text).spanned());
        assert_eq!(held(live.iter()), new, "{copied:?} in place of {replaced:?}");
        assert_eq!(change, diff(&old, &new, replaced, copied.len()));

        tokens.refill(lexer(&text));
        assert_eq!(held(tokens.iter()), new, "`refill`");
        let offset = rng.usize(..=text.len());
        let index = new.iter().position(|(_, span)| span.contains(&offset));
        assert_eq!([tokens.index_at(offset), live.index_at(offset)], [index; 2], "at {offset}");
        old = new;
    }
}

/// A span of `text` that splits no character, and is short more often than not.
fn part<S: View + ?Sized>(rng: &mut Rng, text: &[u8]) -> Span {
    let source = S::of(text);
    let (start, longest) = (rng.usize(..=text.len()), [0, 2, 8, 200][rng.usize(..4)]);
    let boundary =
        |at: usize| (0..=at.min(text.len())).rfind(|&it| source.is_boundary(it)).unwrap();
    boundary(start)..boundary(start + rng.usize(..=longest))
}

/// Strips the tokens before the edit that are the same, and those after it that have only moved.
fn diff(old: &[Entry], new: &[Entry], replaced: Span, len: usize) -> Change {
    let stays = |(old, new): &(&Entry, &Entry)| old == new && old.1.end <= replaced.start;
    let first = old.iter().zip(new).take_while(stays).count();
    let shift = |offset| offset - replaced.len() + len;
    let moves = |((kind, span), new): &(&Entry, &Entry)| {
        span.start >= replaced.end && **new == (*kind, shift(span.start)..shift(span.end))
    };
    let back = old[first..].iter().rev().zip(new[first..].iter().rev()).take_while(moves).count();
    Change { first, removed: old.len() - first - back, inserted: new.len() - first - back }
}
