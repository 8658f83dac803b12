use std::alloc::{self, GlobalAlloc, System};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static LAST_COST: Mutex<Cost> = Mutex::new(Cost { nanoseconds: 0, bytes: 0, peak_bytes: 0 });

/// The cost of the part of the last `lex_text` that counts.
#[unsafe(no_mangle)]
pub extern "C" fn last_cost() -> Cost {
    *LAST_COST.lock().unwrap()
}

/// Does the work that counts.
fn measure<T>(work: impl FnOnce() -> T) -> T {
    let held = HEAP.held.load(Relaxed);
    HEAP.peak.store(held, Relaxed);
    let start = std::time::Instant::now();
    let result = std::hint::black_box(work());
    let nanoseconds = start.elapsed().as_nanos() as u64;
    let bytes = HEAP.held.load(Relaxed).saturating_sub(held) as u64;
    let peak_bytes = (HEAP.peak.load(Relaxed) - held) as u64;
    *LAST_COST.lock().unwrap() = Cost { nanoseconds, bytes, peak_bytes };
    result
}

/// The system's allocator, with the number of bytes that are held, and the most that were.
struct Counted {
    held: AtomicUsize,
    peak: AtomicUsize,
}

impl Counted {
    /// Adds `bytes`, which wrap round for a block that shrinks.
    fn grow(&self, bytes: usize) {
        self.peak.fetch_max(self.held.fetch_add(bytes, Relaxed).wrapping_add(bytes), Relaxed);
    }
}

#[global_allocator]
static HEAP: Counted = Counted { held: AtomicUsize::new(0), peak: AtomicUsize::new(0) };

// SAFETY: each method hands its arguments on to `System`, under the same contract.
unsafe impl GlobalAlloc for Counted {
    unsafe fn alloc(&self, layout: alloc::Layout) -> *mut u8 {
        self.grow(layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: alloc::Layout) -> *mut u8 {
        self.grow(layout.size());
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: alloc::Layout, size: usize) -> *mut u8 {
        self.grow(size.wrapping_sub(layout.size()));
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: alloc::Layout) {
        self.held.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}
