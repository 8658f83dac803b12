//! Finding an enum in a file as people write it, and saying where its mistakes are.

use std::path::Path;

use super::listing::{save, scan};
use crate::{Ran, run};

fn names(file: &Path, options: &[&str], text: &str) -> String {
    Vec::from_iter(scan(file, options, text.as_bytes()).into_iter().map(|it| it.name)).join(" ")
}

fn draw(source: &str) -> Ran {
    run(&["draw", "--enum", "-"], source.as_bytes())
}

#[test]
fn an_enum_is_found_wherever_it_stands() {
    const ENUM: &str = r#"#[derive(Debug, logos::Logos)] pub(crate) enum T { #[token("a")] A }"#;
    for source in [
        format!("mod a {{ pub mod b {{ {ENUM} }} }}"),
        format!("impl S {{ fn f() -> [u8; 1] {{ let _ = || {{ {ENUM} }}; }} }}"),
        format!("cfg_if! {{ if #[cfg(unix)] {{ {ENUM} }} }}"),
        format!("#[derive(Debug)] enum Other {{ B }}\n{ENUM}\nfn unfinished() {{ let = ; }}"),
        format!("#![no_std] {ENUM}"),
        format!("use logos::Logos as L; {}", ENUM.replace("logos::Logos", "L")),
    ] {
        let ran = draw(&source);
        assert!(ran.status == 0 && ran.out.contains("A\""), "{source}: {ran:?}");
    }
}

#[test]
fn the_files_of_modules_are_searched() {
    let root = save("crate/lib.rs", "mod absent; mod lib; mod front { pub mod syntax; }");
    save("crate/front/syntax.rs", "mod tokens;");
    save("crate/front/syntax/tokens/mod.rs", r#"#[derive(Lexer)] enum T { #[token("a")] A }"#);
    assert_eq!(names(&root, &[], "a"), "A");
}

#[test]
fn a_mistake_has_its_line_and_column_however_the_file_is_saved() {
    let source = "#[derive(Lexer)]\nenum T {\n\t/* é */ #[regex(\"(\")]\n    A,\n}\n";
    for (source, place) in [
        (source.to_owned(), "3:18"),
        (format!("\u{FEFF}{}", source.replace('\n', "\r\n")), "3:18"),
        (format!("\u{FEFF}#!/bin/sh -c 'unbalanced(\r\n{source}"), "4:18"),
        (format!("\u{FEFF}{}", source.replacen('\n', "", 2)), "1:42"),
        (source.replace("regex(\"(\")", "cfg_attr(all(), regex(\"(\"))"), "3:34"),
        (source.replace("A,", "A B,"), "4:7"),
    ] {
        let Ran { err, status, .. } = draw(&source);
        assert!(err.starts_with(&format!("<stdin>:{place}: error: ")) && status == 2, "{err}");
    }
}

#[test]
fn a_line_end_inside_a_literal_is_lf_as_in_the_compiler() {
    let file = save("crlf.rs", "#[derive(Lexer)]\r\nenum T { #[token(r\"a\r\nb\")] A }\r\n");
    assert_eq!(names(&file, &[], "a\nb"), "A");
}

#[test]
fn cfg_decides_which_rules_there_are() {
    let source = r#"
        #[cfg_attr(feature = "lex", derive(Logos), logos(skip " "))]
        enum T {
            #[cfg_attr(feature = "lex", cfg_attr(any(a, b), token("a")), token("b"),)] A,
            #[cfg(not(feature = "lex"))] #[token("a")] Other,
            #[cfg(any())] #[token("c")] Never,
            #[cfg(true)] #[regex("[a-c]", priority = 0)] Rest,
        }"#;
    let file = save("cfg.rs", source);
    assert_eq!(names(&file, &[], "ab c"), "A A (skip) Rest");
    assert_eq!(names(&file, &["--cfg", r#"feature = "lex""#], "ab"), "Rest A");
    assert_eq!(names(&file, &["--cfg", "feature=lex,b"], "ab"), "A A");
    assert_eq!(names(&file, &["--cfg", "none"], "ab "), "Other Rest (error)");
    assert!(draw(source).err.contains("as with `--cfg a,b,feature=lex`"));
}

#[test]
fn the_keys_of_a_platform_have_this_ones_values() {
    let source = r#"#[derive(Lexer)] enum T {
        #[cfg(target_endian = "little")] #[token("a")] Little,
        #[cfg(target_endian = "big")] #[token("a")] Big,
        #[cfg(target_env = "gnu")] #[token("b")] Gnu,
        #[cfg(not(target_env = "gnu"))] #[token("b")] Other,
    }"#;
    let file = save("platform.rs", source);
    let endian = if cfg!(target_endian = "big") { "Big" } else { "Little" };
    let env = if cfg!(target_env = "gnu") { "Gnu" } else { "Other" };
    assert_eq!(names(&file, &[], "ab"), format!("{endian} {env}"));
    assert_eq!(names(&file, &["--cfg", "target_endian=big,target_env=musl"], "ab"), "Big Other");
}

#[test]
fn only_the_librarys_skip_is_understood() {
    let source = r#"#[derive(Logos)] enum T {
        #[token("a", skip)] A, #[token("b", logos::skip)] B, #[token("c", |_| { logos::Skip })] C,
        #[token("d", |lex| { lex.bump(1); Skip })] D, #[token("e", mine::skip)] E,
    }
    impl Parser { fn skip(&mut self) {} }"#;
    assert_eq!(names(&save("skip.rs", source), &[], "abcde"), "(skip) (skip) (skip) D E");
    let shadowed = format!("{source} fn skip(_: &mut Lexer<T>) {{}}");
    assert_eq!(names(&save("own-skip.rs", shadowed), &[], "ab"), "A (skip)");
}

#[test]
fn only_a_logos_enum_comes_to_read_bytes_without_saying_so() {
    let source = r#"#[derive(Logos)] enum T { #[regex(b"[^a]")] A }"#;
    assert_eq!(names(&save("old-logos.rs", source), &[], "é"), "A A");
    assert!(draw(source).err.contains("as in logos 0.15"));
    assert_eq!(draw(&source.replace("Logos", "Lexer")).status, 2);
}

#[test]
fn export_dir_writes_nothing() {
    let place = Path::new(env!("CARGO_TARGET_TMPDIR")).join("never-exported");
    let source = format!(r#"#[lexer(export_dir = {place:?})] enum T {{ #[token("a")] A }}"#);
    assert_eq!((draw(&source).status, place.exists()), (0, false));
}

#[test]
fn deep_nesting_is_passed_over_or_refused() {
    let nest = "(".repeat(5_000) + &")".repeat(5_000);
    assert_eq!(draw(&format!(r#"const A: () = {nest}; enum T {{ #[token("a")] A }}"#)).status, 0);
    let Ran { err, status, .. } = draw(&format!(r#"enum T {{ #[token("a", |_| {nest})] A }}"#));
    assert!(status == 2 && err.contains("nested delimiters"), "{err}");
}

#[test]
fn a_page_shows_modes_and_bytes_and_says_that_callbacks_are_not_run() {
    let source = r#"#[lexer(utf8 = false, modes(M))] enum T { #[regex(b"<\xFF", f)] A }"#;
    let file = save("page.rs", source);
    let page = run(&["scan", "--html", "--enum", file.to_str().unwrap(), "-"], b"<\xFF").out;
    for part in
        ["<p>callbacks are not run", "1:1  A  in mode M  (callback not run)", r">&lt;\xff</span>"]
    {
        assert!(page.contains(part), "{part}: {page}");
    }
}
