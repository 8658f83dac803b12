use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static LAST_COST: Mutex<Cost> = Mutex::new(Cost { nanoseconds: 0, bytes: 0 });

/// The cost of the part of the last `lex_text` that counts.
#[unsafe(no_mangle)]
pub extern "C" fn last_cost() -> Cost {
    *LAST_COST.lock().unwrap()
}

/// Does the work that counts.
fn measure<T>(work: impl FnOnce() -> T) -> T {
    let (held, start) = (HEAP.0.load(Relaxed), std::time::Instant::now());
    let result = std::hint::black_box(work());
    let nanoseconds = start.elapsed().as_nanos() as u64;
    let bytes = HEAP.0.load(Relaxed).saturating_sub(held) as u64;
    *LAST_COST.lock().unwrap() = Cost { nanoseconds, bytes };
    result
}

/// The system's allocator, and the number of bytes that are held.
struct Counted(AtomicUsize);

#[global_allocator]
static HEAP: Counted = Counted(AtomicUsize::new(0));

// SAFETY: each method hands its arguments on to `System`, under the same contract.
unsafe impl GlobalAlloc for Counted {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        self.0.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        self.0.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        self.0.fetch_add(size.wrapping_sub(layout.size()), Relaxed);
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        self.0.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}
