//! A lexer together with the window that it borrows, which the borrow checker cannot follow.
//!
//! The lexer's `'static` stands for "until the window next changes". It is lent out only for as long
//! as the pair is borrowed, and each change of the window ends by showing it the text afresh.

#![allow(unsafe_code)]

use core::cell::Cell;
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::panic::AssertUnwindSafe;
use core::ptr;
use std::io::{ErrorKind, Read};
use std::panic::resume_unwind;
use std::sync::Arc;

use super::error::StreamError;
use super::refill::{Position, Rules};
use super::streamable::{Lent, Streamable};
use super::window::{Rest, Window};
use crate::dfa::guard::Failures;
use crate::dfa::polyfill::cold_path;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::Modes;
use crate::lexer::source::Source;
use crate::notes::reads::Caller;
use crate::position::bookmark::SharedBookmark;
use crate::scanner::Scanner;

pub(super) type Lexed<'s, T> = Result<Lent<'s, T>, <Lent<'s, T> as Lexicon<'s>>::Error>;

pub(super) struct Lender<T: Streamable, R> {
    /// Always initialised. The wrapper lets the lexer's references dangle once the window is gone.
    pair: MaybeUninit<Pair<'static, T, R>>,
    not_sync: PhantomData<AssertUnwindSafe<Cell<()>>>,
}

#[repr(C)]
struct Pair<'s, T: Lexicon<'s>, R> {
    /// Never shared. A `Box` would claim, when moved, that nothing else points into it.
    window: Arc<Window<T::Source, R>>,
    lexer: Lexer<'s, T>,
}

impl<T: Streamable, R: Read> Lender<T, R> {
    #[inline]
    pub(super) fn new(reader: R, extras: T::Extras) -> Self {
        let lexer = Lexer::partial_with_extras(T::Source::empty(), extras);
        let pair = MaybeUninit::new(Pair { window: Arc::new(Window::new(reader)), lexer });
        let mut lender = Self { pair, not_sync: PhantomData };
        lender.show(0);
        lender
    }

    #[inline(always)]
    fn pair(&self) -> &Pair<'_, Lent<'_, T>, R> {
        // SAFETY: both structs are `repr(C)`, and by `Lend` their fields differ only in lifetimes.
        unsafe { &*self.pair.as_ptr().cast() }
    }

    #[inline(always)]
    fn pair_mut(&mut self) -> &mut Pair<'_, Lent<'_, T>, R> {
        // SAFETY: as in `pair`. Nothing keeps a borrow past this one: callbacks work for every
        // lifetime, so they have no source but the window or a static one, and extras cannot borrow.
        unsafe { &mut *self.pair.as_mut_ptr().cast() }
    }

    #[inline(always)]
    pub(super) fn lexer(&self) -> &Lexer<'_, Lent<'_, T>> {
        &self.pair().lexer
    }

    #[inline(always)]
    pub(super) fn lexer_mut(&mut self) -> &mut Lexer<'_, Lent<'_, T>> {
        &mut self.pair_mut().lexer
    }

    /// Whether a callback has put another lexer in this one's place. That one has its own source, in
    /// which it goes on as it would in memory, and with which the stream ends.
    #[inline(always)]
    fn is_replaced(&self) -> bool {
        let Pair { window, lexer } = self.pair();
        T::__grammar().has_callbacks
            && !lexer.notes.host.is_some_and(|host| ptr::addr_eq(host, &**window))
    }

    #[inline(always)]
    fn show(&mut self, len: usize) {
        let Pair { window, lexer } = self.pair_mut();
        lexer.source = window.buffer.text().cut(len);
        lexer.notes.host = Some(&**window);
    }

    /// Lets `change` move the window and the position in it, then shows the lexer the outcome.
    #[inline(always)]
    pub(super) fn change<V>(
        &mut self,
        change: impl FnOnce(&mut Window<T::Source, R>, &mut Position) -> V,
    ) -> V {
        let is_replaced = self.is_replaced();
        let Pair { window, lexer } = self.pair_mut();
        let window = Arc::get_mut(window).expect("the window is never shared");
        let mut at = Position {
            place: lexer.place,
            bookmark: lexer.notes.bookmark.get(),
            shown: lexer.source.len(),
        };
        window.closed |= is_replaced;
        if is_replaced {
            return change(window, &mut at);
        }
        (lexer.source, lexer.notes.host) = (T::Source::empty(), None);
        let value = change(window, &mut at);
        if at.place.origin != lexer.place.origin {
            // Learning again what the guard knew costs no more than the text that was dropped.
            (lexer.guard, lexer.notes.parked) = (Failures::NONE, None);
        }
        (lexer.place, lexer.notes.bookmark) = (at.place, SharedBookmark::new(at.bookmark));
        self.show(at.shown);
        value
    }

    /// Shows the lexer all that its lexeme may see, for as long as it is asked something.
    #[inline(always)]
    pub(super) fn with_all_text<V>(
        &mut self,
        ask: impl for<'s> FnOnce(&mut Lexer<'s, Lent<'s, T>>) -> V,
    ) -> V {
        let shown = self.change(|window, at| {
            let (text, rest) = window.view(at.place.start);
            let shown = (at.shown, at.place.partial);
            at.show((text.len(), rest != Rest::Nothing));
            shown
        });
        let answer = ask(self.lexer_mut());
        self.change(|_, at| at.show(shown));
        answer
    }

    /// What `finish` makes of the next token, and of the lexer that stands at it.
    #[inline(always)]
    pub(super) fn next<'s, V>(
        &'s mut self,
        finish: impl FnOnce(Lexed<'s, T>, &mut Lexer<'s, Lent<'s, T>>) -> V,
    ) -> Option<Result<V, StreamError>> {
        loop {
            // SAFETY: as in `pair_mut`. The borrow lasts for `'s` only where a token is returned,
            // which the borrow checker cannot see.
            let Pair { window, lexer }: &'s mut Pair<'s, Lent<'s, T>, R> =
                unsafe { &mut *self.pair.as_mut_ptr().cast() };
            if T::__grammar().has_callbacks {
                window.admit();
                lexer.notes.reads.caller = Caller::Parser;
            }
            if let Some(token) = Lexicon::lex(lexer) {
                return Some(Ok(finish(token, lexer)));
            }
            cold_path();
            let (modes, mut passed) = (lexer.modes, lexer.modes);
            let rules = Rules {
                grammar: T::__grammar(),
                run: Scanner::run_alone::<T::__Guard>,
                first: modes.start(),
                mode_text: modes.text(),
                pushes: &|| modes.pushes().map(|push| Some(push?.start)),
            };
            let result =
                self.change(|window, at| window.refill(at, &rules, &mut |text| passed.pass(text)));
            self.lexer_mut().modes = passed;
            match result {
                Ok(true) => {}
                Ok(false) => return None,
                Err(failure) => return Some(Err(failure.unwrap_or_else(|it| resume_unwind(it)))),
            }
        }
    }

    /// The text at hand, read on to `len` bytes if it can be.
    #[inline]
    pub(super) fn read_ahead(&self, len: usize) -> &T::Source {
        let Pair { window, lexer } = self.pair();
        let lent = window.lent.take().filter(|span| *span == lexer.place.span());
        let len = if lent.is_some() { 0 } else { len };
        window.lent.set(lent);
        if self.is_replaced() {
            return lexer.source;
        }
        let (text, _) = window.fill(lexer.place.start, len);
        match window.failure.take() {
            Some(Err(panic)) => resume_unwind(panic),
            // By the time that it would be reported, the reader may have more.
            Some(Ok(error))
                if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) => {}
            failure => window.failure.set(failure),
        }
        if text.len() < lexer.source.len() { lexer.source } else { text }
    }

    pub(super) fn reader(&self) -> &R {
        let Pair { window, lexer } = self.pair();
        window.lent.set(Some(lexer.place.span()));
        // SAFETY: through `&self` only `read_ahead` reads, and it does not while `lent` is the span.
        // To change either takes `&mut self`.
        unsafe { window.reader.try_borrow_unguarded() }
            .expect("the reader does not hold its stream")
    }

    pub(super) fn reader_mut(&mut self) -> &mut R {
        let Pair { window, .. } = self.pair_mut();
        // SAFETY: `&mut self` rules out every other use of the reader.
        unsafe { &mut *window.reader.as_ptr() }
    }

    pub(super) fn into_reader(self) -> R {
        let window = Arc::clone(&self.pair().window);
        drop(self);
        Arc::into_inner(window).expect("the window is never shared").reader.into_inner()
    }
}

impl<T: Streamable, R> Drop for Lender<T, R> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the pair is initialised, and is not used again. It is moved out, so that no call
        // learns the address of the lexer.
        let Pair { window: _window, lexer: _lexer } = unsafe { self.pair.assume_init_read() };
    }
}
