//! Sets `lexgen_avx512` where the target may have AVX-512 and the compiler has its intrinsics.

use std::env;
use std::process::Command;

/// They are stable from Rust 1.89 on.
const FIRST_MINOR: u32 = 89;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is_wanted = env::var_os("CARGO_FEATURE_STD").is_some()
        && env::var_os("CARGO_CFG_LEXGEN_PORTABLE").is_none()
        && env::var_os("CARGO_CFG_TARGET_ARCH").is_some_and(|arch| arch == "x86_64")
        // A target without vector registers must not use them.
        && env::var("CARGO_CFG_TARGET_FEATURE").is_ok_and(|list| list.contains("sse2"));
    if is_wanted && minor_version().is_some_and(|minor| minor >= FIRST_MINOR) {
        println!("cargo::rustc-cfg=lexgen_avx512");
    }
}

/// The 89 of `rustc 1.89.0`. A nightly counts as the release before it, whose features it surely has.
fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    minor.checked_sub(version.contains("nightly").into())
}
