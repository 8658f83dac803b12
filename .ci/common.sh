# What the scripts beside this one share. They source it.
set -euo pipefail

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# Debug information costs time and disk. All scripts agree on this, and so share what they build.
export CARGO_PROFILE_DEV_DEBUG=0
# The random tests at their full depth.
export LEXGEN_SCALE=${LEXGEN_SCALE-1}
# They then spend most of their time in the reference lexer, so it pays to optimise that.
fast_oracle=(--config=profile.dev.package.lexgen-oracle.{opt-level=2,debug-assertions=false})

step() { echo; echo "== $*"; }
fail() { echo "error: $*" >&2; exit 1; }

# The keys of a dependency on the runtime that needs neither `std` nor `alloc`.
no_std='default-features = false, features = ["derive"]'
# The same with `alloc`, and those of one with threads.
alloc='default-features = false, features = ["derive", "alloc"]'
rayon='features = ["rayon"]'

# Writes a crate in $scratch, with our lock file, and enters it. Arguments: a program of
# .ci/consumer, the keys of its dependency on the runtime, and any further dependency.
consumer() {
    mkdir -p "$scratch/consumer/src"
    cd "$scratch/consumer"
    cp "$checkout/.ci/consumer/$1.rs" src/main.rs
    cp "$checkout/Cargo.lock" .
    cat > Cargo.toml <<TOML
[package]
name = "consumer"
edition = "2024"

[workspace]

[dependencies]
lexgen-runtime = { $2 }
${3-}

[profile.dev]
panic = "abort"
TOML
}
