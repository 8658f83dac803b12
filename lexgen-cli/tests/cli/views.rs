//! `scan --json`, `--pairs` and `--buffers`.

use lexgen_oracle::{Rng, seeds};
use serde_json::{Value, json};

use crate::run;

const RULES: [&str; 7] = ["scan", "-r", "Name=[a-zé]+", "-t", "Quote=\"", "-s", r"\s"];

fn objects(arguments: &[&str], text: &[u8]) -> Vec<Value> {
    run(arguments, text).out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn random_text(rng: &mut Rng) -> String {
    let pieces = ["a", "b", "é", " ", "\"", "\r\n", "\r", "\n", "?", "\u{2028}", "\u{E0001}"];
    (0..rng.below(12)).map(|_| rng.pick(&pieces)).collect()
}

#[test]
fn json_offsets_slice_the_file_as_it_was_saved() {
    for seed in seeds(100) {
        let rng = &mut Rng::new(seed);
        let mark = rng.pick(&["", "\u{FEFF}"]);
        let text = mark.to_owned() + &random_text(rng);
        let option = rng.pick(&["--keep-cr", "--max-states=99"]);
        let all =
            objects(&[&RULES[..], &["--json", "--why", option, "-"]].concat(), text.as_bytes());
        let mut at = mark.len();
        for object in &all {
            let end = object["end"].as_u64().unwrap() as usize;
            assert_eq!((&object["start"], &object["text"]), (&json!(at), &json!(text[at..end])));
            at = end;
        }
        assert_eq!(at, text.len(), "{text:?}");

        let tokens = objects(&[&RULES[..], &["--json", option, "-"]].concat(), text.as_bytes());
        let line = |it: &Value| {
            let [rule, text] = ["rule", "text"].map(|key| it[key].as_str().unwrap());
            format!("{}:{}\t{rule}\t{text:?}\n", it["line"], it["column"])
        };
        let listed = run(&[&RULES[..], &[option, "-"]].concat(), text.as_bytes()).out;
        assert_eq!(tokens.iter().map(line).collect::<String>(), listed);
    }
}

#[test]
fn json_gives_the_bytes_of_a_lexeme_that_is_not_utf8() {
    let source = r#"#[derive(Lexer)] #[lexer(utf8 = false)] enum T { #[regex(b"[^a]+")] B }"#;
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("json-bytes.rs");
    std::fs::write(&file, source).unwrap();
    let found = objects(&["scan", "--json", "--enum", file.to_str().unwrap(), "-"], b"b\xFF");
    assert_eq!((&found[0]["bytes"], &found[0]["end"]), (&json!([98, 255]), &json!(2)));
}

#[test]
fn equal_names_and_no_others_share_an_entry_of_the_symbol_table() {
    for seed in seeds(60) {
        let text = random_text(&mut Rng::new(seed));
        let out = run(&[&RULES[..], &["--pairs", "-"]].concat(), text.as_bytes()).out;
        let (pairs, table) = out.split_once("Symbol table").unwrap();
        let entries = Vec::from_iter(table.split('"').skip(1).step_by(2));
        let entry =
            |rest: &str| entries[rest.split('⟩').next().unwrap().parse::<usize>().unwrap() - 1];
        let mut names =
            Vec::from_iter(text.split(|c| !"abé".contains(c)).filter(|it| !it.is_empty()));
        assert_eq!(Vec::from_iter(pairs.split("⟨Name, ").skip(1).map(entry)), names, "{text:?}");
        names.sort_unstable();
        names.dedup();
        assert_eq!(entries.len(), names.len(), "{text:?}");
    }
}
