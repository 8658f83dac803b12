//! The warnings about closers, fields and `other`: each comes where it should, and only there.

use lexgen_frontend::{Definition, Errors, compile};

/// The messages for an enum with `variants`. Each begins with its warning's name, or with `error`.
fn messages(options: &str, variants: &str) -> Vec<String> {
    let input = syn::parse_str(&format!("#[lexer({options})] enum T {{ {variants} }}")).unwrap();
    let mut errors = Errors::default();
    let definition = Definition::new(&input, &mut errors);
    let warnings = compile(&definition, &mut errors).map_or(Vec::new(), |it| it.warnings);
    let warnings = warnings.iter().map(|it| format!("{}: {}", it.kind.name(), it.message));
    warnings.chain(errors.into_iter().map(|error| format!("error: {error}"))).collect()
}

/// Checks that there is just one message, of `kind` and with `words`, or none if `words` is empty.
#[track_caller]
fn check(options: &str, variants: &str, kind: &str, words: &str) {
    let found = messages(options, variants);
    let is_right = match &found[..] {
        [] => words.is_empty(),
        [one] => !words.is_empty() && one.starts_with(kind) && one.contains(words),
        _ => false,
    };
    assert!(is_right, "{options} {variants}\nwanted {kind} with {words:?}, but got {found:#?}");
}

fn rivals(opener: &str, closer: &str, rival: &str, more: &str) -> String {
    format!("#[regex({opener:?}, until = {closer:?})] Block, #[regex({rival:?}, {more})] Rival")
}

#[test]
fn an_opener_that_loses_gets_an_input_that_shows_it_and_a_remedy_that_works() {
    for (opener, closer, rival, shown) in [
        (r"--\[\[", r"\]\]", r"--[^\n]*", r#"in "--[[ a\nb ]]", `Rival` takes "--[[ a""#),
        (r"--\[(?<eq>=*)\[", r"\]\k<eq>\]", "--.*", r#"takes "--[[ a""#),
        (r"/\*|#=", "=#", "#.*", r##"takes "#= a""##),
        (r"#\[(?!!)", r"\]#", r"#.*\n", r##"takes "#[ a\n""##),
        ("<!--", "-->", "<[^>]*>", r#"takes "<!-- a\nb -->""#),
        ("<<(?<tag>[A-Z]+)\n", r"(?m)^\k<tag>$", "[^{]+", r#"in "<<A\n a\nb A""#),
        (r"/\*", r"\*/", "[-+*/]+", r#"in "/** */", `Rival` takes "/**""#),
        (r"#\|", r"\|#", r"[^\s()]+", r##"takes "#|a""##),
    ] {
        for options in ["", "utf8 = false"] {
            let variants = rivals(opener, closer, rival, "");
            check(options, &variants, "opener_loses", shown);
            let message = &messages(options, &variants)[0];
            let remedy = message.split_once("adding `").unwrap().1.trim_end_matches("` to it");
            check(options, &rivals(opener, closer, rival, remedy), "", "");
        }
    }
    let skips = r#"skip "--.*", skip(r"--\[\[", until = r"\]\]")"#;
    check(skips, "A", "opener_loses", r#"the skip "--.*" takes"#);
    check(&format!("{skips}, allow(opener_loses)"), "A", "", "");
}

#[test]
fn an_opener_may_lose_to_a_rule_that_is_written_for_that() {
    for (opener, closer, rival, more) in [
        ("begin", "end", "[a-z]+", ""),
        (r"/\*", r"\*/", r"/\*\*/", ""),
        (r"/\*", r"\*/", r"/\*+!?", r#"until = "!", priority = 1"#),
        ("'", "'", "'[a-z]+", ""),
        ("\"", "\"", "\"\"", ""),
        ("--", r"\n", "[-<>]+", ""),
        ("#", r"\n", "#[a-z]+", ""),
        (r"--\[\[(?=!)", r"\]\]", "--[^!]*", "priority = 1"),
    ] {
        check("", &rivals(opener, closer, rival, more), "", "");
    }
    check("modes(A, B)", &rivals(r"--\[\[", r"\]\]", "--.*", "mode = B"), "", "");
    check("", r#"#[token("'", until = "'")] #[regex("'[^'%]*'")] Text"#, "", "");
}

#[test]
fn a_field_that_reads_other_than_it_looks_is_told_how_to_say_so() {
    for (pattern, options, field, words) in [
        ("0x(?<v>[0-9a-f]+)", "", "u32", "add `radix = 16`"),
        ("#(?<v>[[:xdigit:]]{2})", "", "Option<std::num::NonZeroU8>", "add `radix = 16`"),
        (r"(?i)0x(?<v>\w+)", "", "i64", "add `radix = 16`"),
        ("0b(?<v>[01]+)", "", "u8", "add `radix = 2`"),
        ("0[oO](?<v>[0-9]+)", "", "u8", "add `radix = 8`"),
        (r"\\(?<v>[0-3][0-7][0-7])", "", "u8", "add `radix = 8`"),
        ("(?<v>[0-9]+)|%(?<v>[01]{8})", "", "u8", "add `radix = 2`"),
        ("(?<v>0x[0-9a-f]+)", "radix = 16", "u8", "prefix `0x` inside"),
        ("(?<v>0b[01]+)", "", "u8", "prefix `0b` inside"),
        (r"(?<v>\d[\d_]*)", "", "u64", "add `separator = '_'`"),
        (r"(?<v>[0-9,]+\.[0-9]+)", "", "f64", "add `separator = ','`"),
        ("0x(?<v>[0-9a-f_]+)", "radix = 16", "u8", "add `separator = '_'`"),
        ("0x(?<v>[0-9a-f]+)", "", "f32", "always read as decimal"),
        ("[+-]?(?<v>[0-9]+)", "", "i32", "`-1` gives 1"),
        (r"\\u(?<v>[0-9a-f]{4})", "", "char", "never parses"),
        ("(?<v>yes|no)", "", "bool", "matches neither"),
        ("0x(?<v>[0-9a-f]+)", "radix = 16", "u32", ""),
        ("0b(?<v>[01]+)", "radix = 10", "u32", ""),
        ("0x(?<v>[0-9a-f]+)", "", "String", ""),
        (r"(?<v>\w+)", "", "u32", ""),
        ("=(?<v>[^;]*);", "", "f64", ""),
        ("(?<v>[01][0-9])", "", "u8", ""),
        ("r(?<v>[0-7])", "", "u8", ""),
        ("[0-9]+x(?<v>[0-9]+)", "", "u8", ""),
        (r"(?<v>-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?|inf|NaN)", "", "f64", ""),
        ("(?<sign>-)?(?<v>[0-9]+)", "", "i32", ""),
        ("--?(?<v>[0-9]+)", "", "i32", ""),
        ("'(?<v>.)'", "", "char", ""),
        ("(?<v>(?i)true|false)", "", "bool", ""),
    ] {
        let variants = format!("#[regex({pattern:?}, {options})] A {{ v: {field} }}");
        check("", &variants, "misread_field", words);
        check("utf8 = false", &variants, "misread_field", words);
    }
    check("", r#"#[regex("0x(?<v>[0-9a-f]+)")] A { #[lexer(with = hex)] v: u8 }"#, "", "");
}

#[test]
fn a_closer_that_fails_on_ordinary_files_is_told_why() {
    let (crlf, either) = (r"<<(?<t>[A-Z]+)\r?\n", r"<<(?:(?<a>[A-Z]+)|'(?<b>[A-Z]+)')\n");
    for (opener, closer, kind, words) in [
        (crlf, r"(?m)^[ \t]*\k<t>$", "missed_closer", "CRLF"),
        (crlf, r"\n\k<t>\n", "missed_closer", "CRLF"),
        (crlf, r"\n\k<t>(?=\n)|\z", "missed_closer", "CRLF"),
        (r"(?mR)^=begin$", r"(?m)^=end$", "missed_closer", "CRLF"),
        (r"---\s*\n", r"\n\n", "missed_closer", "CRLF"),
        (crlf, r"(?mR)^\k<t>$", "", ""),
        (crlf, r"(?m)^\k<t>\r?$", "", ""),
        (crlf, r"(?m)^\k<t>\s*$", "", ""),
        (crlf, r"\n\k<t>\b", "", ""),
        (r"<<\s*(?<t>[A-Z]+).*\n", r"(?m)^\k<t>$", "", ""),
        (either, r"(?m)^(\k<a>|\k<b>)\n", "absent_group", "`a` may take no part"),
        (either, r"</\k<a>>|<!\k<b>>", "absent_group", "`a` may take no part"),
        (either, r"(?m)^[ \t]*\k<b>$", "absent_group", "`b` may take no part"),
        (either, r"(?m)^\k<a>\k<b>$", "", ""),
        (r"\$(?<t>[a-z]+)?\$", r"\$\k<t>\$", "", ""),
        (r"<<(?<t>[a-z]*)\n", r"(?m)^\k<t>\n", "", ""),
        (r"\$(?<t>[a-z]+)\$", r"$\k<t>$", "missed_closer", r"write `\$`"),
        (r"\$(?<t>[a-z]*)\$", r"$\k<t>$", "error", r"write `\$`"),
        (r"\$\$", "$$", "error", r"write `\$`"),
        ("=begin", "^=end", "missed_closer", "write `(?m)^`"),
        (crlf, r"\n\k<t>$", "missed_closer", "nowhere else"),
        ("#", "$", "missed_closer", r"`\z` if that is meant"),
        ("#", r"\z", "", ""),
        ("#", r"(?<=;)", "", ""),
        (crlf, r"(?<=\n)\k<t>(?![A-Z])", "", ""),
        ("#", r"\n|$", "", ""),
        ("#", r"(?:;|$)\n?", "", ""),
        (r#"(?<q>["'])"#, r"[\k<q>\n]", "error", "inside a class"),
    ] {
        check("", &format!("#[regex({opener:?}, until = {closer:?})] A"), kind, words);
    }
    for (options, words) in [
        (r#"escape = "'.?""#, "counts first"),
        (r#"nested = "^<""#, "in the `nested` of `A`"),
        (r#"escape = "''""#, ""),
        (r#"escape = r"\$\{[^}]*(?:\}|\z)""#, ""),
    ] {
        check("", &format!(r#"#[token("<", until = "'", {options})] A"#), "missed_closer", words);
    }
}

#[test]
fn an_other_that_no_text_is_left_for_never_wins() {
    let variants = |mode| format!(r#"#[token("@")] At, #[lexer(other(mode = {mode}))] Filler"#);
    let options = |skip| format!("modes(A, B), skip({skip:?}, mode = B, then = pop)");
    check(&options(""), &variants("B"), "rule_never_wins", "the empty text at every place");
    check(&options(" *"), &variants("B"), "rule_never_wins", "the empty text at every place");
    check(&options("[^<]+|<"), &variants("B"), "rule_never_wins", "every character");
    check(&options("(?=;)|$"), &variants("B"), "", "");
    check(&options("."), &variants("B"), "", "");
    check(&options(""), &variants("*"), "", "");
}

#[test]
fn an_option_that_could_not_be_heeded_is_an_error() {
    for (variants, words) in [
        (r#"#[token("a", escape = "b")] A"#, "add `until"),
        (r#"#[token("a", nested = "b")] A"#, "add `until"),
        (r#"#[token("a", until = "b", escape = "c?")] A"#, "in the `escape` of `A`"),
        (r#"#[regex("a", radix = 16)] A"#, "`A` has none"),
        (r#"#[regex("(?<v>1)", radix = 16)] A { v: f32 }"#, "`A` has none"),
        (r#"#[regex("(?<v>1)", radix = 37)] A { v: u8 }"#, "from 2 to 36"),
        (r#"#[regex("(?<v>1)", separator = '_')] A { #[lexer(with = f)] v: u8 }"#, "has none"),
        (r#"#[regex("(?<v>1)", separator = "_")] A { v: u8 }"#, "`separator = '_'`"),
        (r#"#[regex("(?<v>1)", radix = 16, separator = 'a')] A { v: u8 }"#, "is a digit"),
        (r#"#[regex("(?<v>1)", with = f)] A { v: u8 }"#, "on the field"),
        (r#"#[regex("(?<v>1)")] A { #[lexer(wiht = f)] v: u8 }"#, "`with`"),
        (r#"#[regex("(?<v>1)")] A { #[lexer(radix = 2)] v: u8 }"#, "of one rule"),
        (r#"#[regex("1", f)] A(#[lexer(with = f)] u8)"#, "name this field"),
        (r#"#[regex("(?<v>1)(?:a|(?<v>2))")] A { v: u8 }"#, "two groups called `v`"),
        (r#"#[regex("(?<v>1|(?<v>2))")] A { v: u8 }"#, "two groups called `v`"),
        (r#"#[regex(concat!(DIGIT, "+"))] A"#, "cannot read a constant"),
        (r#"#[token("a", until = env!("B"))] A"#, "only `concat!` and `stringify!`"),
    ] {
        check("", variants, "error", words);
    }
    for (count, words) in [(100, ""), (3000, "too many groups")] {
        let alternatives = Vec::from_iter((0..count).map(|index| format!("{index}:(?<value>.)")));
        let variants = format!("#[regex({:?})] A {{ value: char }}", alternatives.join("|"));
        check("", &variants, "error", words);
    }
}
