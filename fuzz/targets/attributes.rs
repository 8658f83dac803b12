//! Any text, as the item under `#[derive(Lexer)]`.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};

fuzz_target!(|text: &str| -> Corpus {
    // That option writes files wherever it is told to.
    if text.contains("export_dir") {
        return Corpus::Reject;
    }
    let Ok(item) = text.parse() else { return Corpus::Reject };
    lexgen_fuzz::check_derive(item);
    Corpus::Keep
});
