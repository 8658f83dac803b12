//! A lexer together with the window that it borrows.

use core::mem::MaybeUninit;
use core::panic::RefUnwindSafe;
use core::ptr::NonNull;
use std::boxed::Box;
use std::io::Read;
use std::thread::{self, ThreadId};

use crate::action::Next;
use crate::lexer::Lexer;
use crate::lexicon::Lexicon;
use crate::modes::Modes;
use crate::source::Source;
use crate::stream::Lexed;
use crate::stream::error::StreamError;
use crate::stream::streamable::{Lent, Streamable};
use crate::stream::window::{Place, Rules, Window};
use crate::supply::{Rebind, Review, Supply};

/// The lexer's `'static` stands for "until the window is next borrowed mutably".
pub(crate) struct Tether<T: Streamable, R> {
    /// Always initialised. The wrapper lets its references dangle once the window is gone.
    lexer: MaybeUninit<Lexer<'static, T>>,
    /// Owned. Moving a `Box` would claim that nothing else points into it.
    shared: NonNull<Shared<T::Source, R>>,
}

// SAFETY: a tether owns what it points to, and the window is plain data but for the reader.
unsafe impl<T: Streamable, R: Send> Send for Tether<T, R> where Lexer<'static, T>: Send {}

impl<T: Streamable, R: Read> Tether<T, R> {
    #[inline]
    pub(crate) fn new(reader: R, extras: T::Extras) -> Self {
        let shared = Box::new(Shared { owner: None, window: Window::new(reader) });
        let lexer = Lexer::partial_with_extras(T::Source::empty(), extras);
        Self { lexer: MaybeUninit::new(lexer), shared: NonNull::from(Box::leak(shared)) }
    }

    #[inline(always)]
    pub(crate) fn lexer(&self) -> &Lexer<'_, Lent<'_, T>> {
        // SAFETY: `Lexer` is `repr(C)`, and by `Lend` the two types' fields differ only in their
        // lifetime. The window is not borrowed mutably while `self` is borrowed.
        unsafe { &*self.lexer.as_ptr().cast() }
    }

    /// The lexer, which must be given no source but a part of the window. Callbacks have no other
    /// that it could outlive, since they work for every lifetime.
    #[inline(always)]
    pub(crate) fn lexer_mut(&mut self) -> &mut Lexer<'_, Lent<'_, T>> {
        // SAFETY: as in `lexer`.
        unsafe { &mut *self.lexer.as_mut_ptr().cast() }
    }

    #[inline(always)]
    pub(crate) fn window(&self) -> &Window<T::Source, R> {
        // SAFETY: the pointer is owned, and what it points to changes only under `&mut self`.
        unsafe { &self.shared.as_ref().window }
    }

    /// Lets `change` move the window and the place in it, then shows the lexer the outcome.
    #[inline(always)]
    pub(crate) fn with_window<V>(
        &mut self,
        change: impl FnOnce(&mut Window<T::Source, R>, &mut Place) -> V,
    ) -> V {
        // SAFETY: the lexer is initialised.
        let lexer = unsafe { self.lexer.assume_init_mut() };
        let mut place = Place::take(lexer);
        // SAFETY: the lexer has let go of the window, and `&mut self` rules out any token.
        let window = unsafe { &mut (*self.shared.as_ptr()).window };
        let value = change(window, &mut place);
        let (text, partial) = window.shown();
        // SAFETY: the text stays put until this function runs again or the tether is dropped.
        place.restore(lexer, unsafe { NonNull::from(text).as_ref() }, partial);
        value
    }

    /// What `finish` makes of the next token, and of the lexer that stands at it.
    #[inline(always)]
    pub(crate) fn next<'s, V>(
        &'s mut self,
        finish: impl FnOnce(Lexed<'s, T>, &mut Lexer<'s, Lent<'s, T>>) -> V,
    ) -> Option<Result<V, StreamError>> {
        loop {
            // SAFETY: as in `lexer`. The borrows last for `'s` only where the token is returned,
            // which the borrow checker cannot see. Nothing else keeps them: extras cannot borrow.
            let (lexer, shared): (&mut Lexer<'s, Lent<'s, T>>, &'s mut Shared<T::Source, R>) =
                unsafe { (&mut *self.lexer.as_mut_ptr().cast(), &mut *self.shared.as_ptr()) };
            let (next, stands) = if <T as Rebind<'s>>::HAS_CALLBACKS {
                shared.lex(lexer)
            } else {
                (Lexicon::lex(lexer), true)
            };
            match next {
                Some(item) if stands => return Some(Ok(finish(item, lexer))),
                Some(void) => {
                    drop(void);
                    return Some(Err(self.with_window(Window::explain_void)));
                }
                None => match self.refill() {
                    Ok(true) => {}
                    Ok(false) => return None,
                    Err(error) => return Some(Err(error)),
                },
            }
        }
    }

    #[inline(always)]
    fn refill(&mut self) -> Result<bool, StreamError> {
        let rules = Rules {
            tables: T::__TABLES,
            mode: self.lexer().modes.index(),
            skip: <T as Rebind>::SKIP,
        };
        self.with_window(|window, place| window.refill(place, rules))
    }
}

impl<T: Streamable, R> Drop for Tether<T, R> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: both are owned and are not used again.
        unsafe {
            let _window = Box::from_raw(self.shared.as_ptr());
            self.lexer.assume_init_drop();
        }
    }
}

/// The window as callbacks reach it. A lexer may be sent to another thread and a reader may not,
/// so only the thread that called `next` is let in.
struct Shared<S: ?Sized, R> {
    owner: Option<ThreadId>,
    window: Window<S, R>,
}

// SAFETY: other threads come only through `Supply`, where they read `owner` and nothing else.
unsafe impl<S: ?Sized, R> Sync for Shared<S, R> {}

impl<S: ?Sized, R> RefUnwindSafe for Shared<S, R> {}

impl<S: Source + ?Sized, R: Read> Shared<S, R> {
    /// Lexes with the window open to callbacks, and tells whether the result stands.
    #[inline(always)]
    fn lex<'s, T>(&'s mut self, lexer: &mut Lexer<'s, T>) -> (Next<'s, T>, bool)
    where
        T: Lexicon<'s, Source = S>,
    {
        self.owner = Some(current_thread());
        self.window.forget_callbacks();
        lexer.cursor.supply = Some(self);
        lexer.cursor.is_copy = false;
        let next = T::lex(lexer);
        // The callback that makes an error has not been reviewed yet.
        let stands =
            !self.window.was_asked() || next.is_none() || lexer.cursor.settle(false, false);
        lexer.cursor.supply = None;
        (next, stands)
    }

    fn own_window(&self) -> &Window<S, R> {
        assert!(
            self.owner == Some(current_thread()),
            "a stream's lexer can read on only in the thread that called `next`"
        );
        &self.window
    }
}

impl<S: Source + ?Sized, R: Read> Supply<S> for Shared<S, R> {
    fn extend(&self, start: usize, len: usize) -> (&S, bool) {
        self.own_window().extend(start, len)
    }

    fn spoil(&self) {
        self.own_window().spoil();
    }

    fn review(&self, start: usize, end: usize, rejected: bool) -> Review<'_, S> {
        self.own_window().review(start, end, rejected)
    }
}

#[inline]
fn current_thread() -> ThreadId {
    std::thread_local!(static ID: ThreadId = thread::current().id());
    ID.with(|id| *id)
}
