//! Numbers that can be loaded and stored through `&self`: atomics, or cells where the target has none.
//!
//! No stable `cfg` tells which atomics a target can load and store. But a glob import in a block hides
//! just those outer names that it brings.

use core::cell::Cell;
use core::panic::RefUnwindSafe;
use core::sync::atomic::Ordering;

/// A number that can be shared.
pub(crate) trait Number {
    type Shared;
}

/// A shared `N`. Only where that is an atomic is it `Sync`, and with it a lexer.
pub(crate) type Atomic<N> = <N as Number>::Shared;

#[allow(dead_code, reason = "most targets have atomics")]
const _: () = {
    type AtomicU8 = Plain<u8>;
    type AtomicU32 = Plain<u32>;
    type AtomicUsize = Plain<usize>;

    const _: () = {
        #[allow(unused_imports, reason = "some targets have none")]
        use core::sync::atomic::*;

        impl Number for u8 {
            type Shared = AtomicU8;
        }
        impl Number for u32 {
            type Shared = AtomicU32;
        }
        impl Number for usize {
            type Shared = AtomicUsize;
        }
    };
};

/// A cell with an atomic's methods.
#[derive(Default)]
pub(crate) struct Plain<N: Copy>(Cell<N>);

impl<N: Copy> RefUnwindSafe for Plain<N> {}

#[allow(dead_code, reason = "most targets have atomics")]
impl<N: Copy> Plain<N> {
    #[inline(always)]
    pub(crate) fn new(value: N) -> Self {
        Self(Cell::new(value))
    }

    #[inline(always)]
    pub(crate) fn load(&self, _: Ordering) -> N {
        self.0.get()
    }

    #[inline(always)]
    pub(crate) fn store(&self, value: N, _: Ordering) {
        self.0.set(value);
    }

    #[inline(always)]
    pub(crate) fn get_mut(&mut self) -> &mut N {
        self.0.get_mut()
    }
}
