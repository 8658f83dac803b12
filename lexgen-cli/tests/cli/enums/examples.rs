//! `scan --enum` on the examples' source files, against the lexers compiled from those files.
//!
//! `skip` is understood, and other callbacks may only fill a payload.

use std::fs;
use std::path::PathBuf;

use lexgen_oracle::{Rng, seeds};

use super::compiled::compare;
use crate::path;

#[allow(dead_code, unreachable_pub)]
#[path = "../../../../examples/tokenize/languages/mod.rs"]
mod languages;

#[allow(dead_code)]
#[path = "../../../../examples/interpolation.rs"]
mod interpolation;

fn example(file: &str) -> PathBuf {
    path("../../../examples").join(file)
}

/// Real code, then pieces of every language in no order, which makes errors of every kind.
fn texts() -> Vec<String> {
    let read = |file| fs::read_to_string(example(file)).unwrap();
    let cases = ["mod", "go", "javascript", "php", "python"]
        .map(|name| {
            fs::read_to_string(example(&format!("../tests/api/languages/{name}.rs"))).unwrap()
        })
        .concat();
    let (pieces, rng) = (Vec::from_iter(cases.split('"')), &mut Rng::new(seeds(1).start));
    let mut piece = |_| rng.pick(&pieces).to_owned() + rng.pick(&["", "\"", "\r\n"]);
    let mixture = "\u{FEFF}".to_owned() + &String::from_iter((0..400).map(&mut piece));
    let php = "<?php ".to_owned() + &mixture.replace("?>", "");
    vec![read("tokenize/sample.c") + &read("interpolation.rs"), mixture, php]
}

macro_rules! language {
    ($name:ident, $mode:expr) => {
        #[test]
        fn $name() {
            let file = &example(concat!("tokenize/languages/", stringify!($name), ".rs"));
            texts().iter().for_each(|text| compare::<languages::$name::Token>(file, text, $mode));
        }
    };
}

language!(c, |_| None);
language!(go, |_| None);
language!(javascript, |lex| Some(format!("{:?}", lex.mode())));
language!(json, |_| None);
language!(pascal, |_| None);
language!(php, |lex| Some(format!("{:?}", lex.mode())));
language!(python, |lex| Some(format!("{:?}", lex.mode())));
language!(rust, |_| None);
language!(sql, |_| None);

#[test]
fn interpolation() {
    let (file, rng) = (example("interpolation.rs"), &mut Rng::new(seeds(1).start));
    let pieces = ["\"", "${", "{", "}", "$", "\\n", "\\$", "\\", "a", "1", " ", "é"];
    let random = (0..20).map(|_| (0..40).map(|_| rng.pick(&pieces)).collect());
    // The last fills the stack of modes.
    for text in random.chain(texts()).chain(["\"${".repeat(150)]) {
        compare::<interpolation::Token>(&file, &text, |lex| Some(format!("{:?}", lex.mode())));
    }
}
