//! Turns the tutorial into doctests that also check what its programs print.
//!
//! A doctest cannot see its own output, and a reader should be able to copy each program as it stands.
//! So each is wrapped here, with a `println!` that collects the lines and an assertion that they are
//! those of the `text` block after it.

use std::path::Path;
use std::{env, fs};

const TUTORIAL: &str = "lexgen-runtime/guide/tutorial.md";

const COLLECT: &str = r#"
static PRINTED: std::sync::Mutex<String> = std::sync::Mutex::new(String::new());
macro_rules! println {
    ($($argument:tt)*) => {{
        let line = format!($($argument)*) + "\n";
        PRINTED.lock().unwrap().push_str(&line)
    }};
}
"#;

fn main() {
    println!("cargo::rerun-if-changed={TUTORIAL}");
    let page = fs::read_to_string(TUTORIAL).expect("the tutorial can be read").replace('\r', "");
    let mut blocks = page.split("```").skip(1).step_by(2);
    let mut tests = String::new();
    while let Some(program) = blocks.find_map(|block| block.strip_prefix("rust\n")) {
        let output = blocks.next().and_then(|block| block.strip_prefix("text\n"));
        let output = output.expect("each program of the tutorial is followed by its output");
        let check = format!("main();\nassert_eq!(*PRINTED.lock().unwrap(), {output:?});");
        tests += &format!("```\nfn main() {{{COLLECT}{program}{check}\n}}\n```\n\n");
    }
    let folder = env::var_os("OUT_DIR").expect("Cargo runs this");
    fs::write(Path::new(&folder).join("tutorial.md"), tests).expect("the tests can be written");
}
