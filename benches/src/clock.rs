//! The processor's clock rate, found by timing, since a virtual machine may have no cycle counter.

use std::arch::asm;
use std::sync::LazyLock;
use std::time::Instant;

const ADDITIONS: u32 = 1000;
const CHAINS: u32 = 500;
/// Each trial is short, so that some escape the scheduler.
const TRIALS: u32 = 1000;

static MEGAHERTZ: LazyLock<Option<f64>> =
    LazyLock::new(|| (0..TRIALS).filter_map(|_| trial()).reduce(f64::max));

/// Cycles in a microsecond, on x86-64 and AArch64.
pub fn megahertz() -> Option<f64> {
    *MEGAHERTZ
}

/// The cycles for each byte at a speed in MB/s.
pub fn cycles_per_byte(speed: Option<f64>) -> Option<f64> {
    Some(megahertz()? / speed?)
}

fn trial() -> Option<f64> {
    let start = Instant::now();
    (0..CHAINS).try_fold(1, |value, _| chain(value))?;
    Some(f64::from(ADDITIONS * CHAINS) / start.elapsed().as_secs_f64() / 1e6)
}

/// Additions that each wait for the last, and so take a cycle each. They add a register, because
/// some processors fold additions of constants.
#[inline(always)]
fn chain(mut value: usize) -> Option<usize> {
    // SAFETY: the instructions touch one register, which is declared, and the flags.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!(".rept {}", "add {1}, {1}", ".endr", const ADDITIONS, inout(reg) value);
        #[cfg(target_arch = "aarch64")]
        asm!(".rept {}", "add {1}, {1}, {1}", ".endr", const ADDITIONS, inout(reg) value);
    }
    cfg!(any(target_arch = "x86_64", target_arch = "aarch64")).then_some(value)
}
