//! What `diagnose` says of each kind of error, and which repair it prefers.

use std::error::Error;

use lexgen_runtime::{Diagnostic, DiagnosticKind, Edit, Lexer, Lexicon, Symbol};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", skip "#.*", skip r"(?s)<!--.*?-->")]
enum Token {
    #[regex("[A-Z]+", max_len = 4)]
    Name,
    #[token("true")]
    True,
    #[token("try")]
    Try,
    #[regex(r"[0-9]+(?![0-9A-Z.])", |lex| lex.slice().parse().ok())]
    Byte(u8),
    #[regex(r"[0-9]+\.[0-9]+")]
    Real,
    #[regex(r#""([^"\\\n]|\\[n"\\])*""#)]
    String,
    #[token("⟦⟧")]
    Unit,
}

#[derive(Lexer)]
#[lexer(modes(Code, Text), mode_depth = 2)]
enum Nested {
    #[token("(", then = push(Code))]
    Open,
    #[token(")", then = pop)]
    Close,
    #[token("'", then = push(Text))]
    #[token("'", mode = Text, then = pop)]
    Quote,
    #[regex("[a-z]+|%%", mode = Text)]
    Chars,
}

#[derive(Lexer)]
#[lexer(utf8 = false, optimize = size)]
enum Frame {
    #[token(b"\xCA\xFE")]
    Magic,
}

fn first_error<'s, T: Lexicon<'s>>(mut lex: Lexer<'s, T>) -> Diagnostic {
    assert!(lex.any(|token| token.is_err()), "the text lexes");
    lex.diagnose().expect("an error has a diagnostic")
}

fn message(text: &str) -> String {
    first_error(Token::lexer(text)).to_string()
}

fn repaired(text: &str) -> Option<String> {
    let repair = first_error(Token::lexer(text)).repair()?;
    let mut text = text.to_owned();
    text.replace_range(repair.span(), repair.replacement()?);
    Some(text)
}

#[test]
fn each_kind_of_error_has_its_message() {
    for (text, expected) in [
        ("A\n  @", "2:3: unexpected character '@'"),
        ("\u{202E}", r"1:1: unexpected character '\u{202e}' (U+202E)"),
        ("tr ", "1:1: unfinished True or Try: expected 'u' or 'y', found ' '"),
        ("1.X", "1:1: unfinished Real: expected '0'-'9', found 'X'"),
        ("1X", "1:1: ill-formed Byte: it cannot end before 'X'"),
        ("\"a\n", "1:1: unfinished String: expected '\"', found the end of the line"),
        ("<!-- a", "1:1: unfinished token: expected '-->', found the end of the input"),
        ("ABCDE", "1:1: Name is too long: the limit is 4"),
        ("256", "1:1: invalid Byte: rejected by its callback"),
    ] {
        assert_eq!(message(text), expected);
    }
}

#[test]
fn a_message_tells_a_field_from_a_callback_and_one_line_end_from_another() {
    #[derive(Lexer)]
    enum Line {
        #[regex("(?<value>[0-9]+)")]
        Byte { value: u8 },
        #[regex("<<[A-Z]+\n")]
        Here,
    }

    assert!(matches!(Line::lexer("30").next(), Some(Ok(Line::Byte { value: 30 }))));
    let error = first_error(Line::lexer("300"));
    assert_eq!(error.kind(), DiagnosticKind::Rejected { variant: Some("Byte") });
    assert_eq!(error.to_string(), "1:1: invalid Byte: the field `value` does not parse");
    assert_eq!(
        first_error(Line::lexer("<<E\r\n")).to_string(),
        r"1:1: unfinished Here: expected '\n' or 'A'-'Z', found '\r'"
    );
}

#[test]
fn a_message_names_the_field_that_does_not_parse() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Pair {
        #[token(",")]
        Comma,
        #[regex("(?<type>[0-9]+):(?<size>[0-9]+)")]
        #[regex("(?<size>[0-9]+)@(?<type>[0-9]+)")]
        Sized { r#type: u8, size: u8 },
        #[regex("#(?<id>[0-9]+)")]
        Id { id: u8 },
    }
    for (text, expected) in [
        ("300:1", "Sized: the field `type`"),
        ("1:300", "Sized: the field `size`"),
        ("300@1", "Sized: the field `size`"),
        ("#300", "Id: the field `id`"),
    ] {
        let message = first_error(Pair::lexer(text)).to_string();
        assert_eq!(message, format!("1:1: invalid {expected} does not parse"));
    }
}

#[test]
fn a_repair_spoils_no_opener() {
    #[derive(Lexer)]
    #[lexer(modes(Code, Block), skip r"\s+", skip(r"(?m)^=begin\b", until = r"(?m)^=end\b.*"))]
    enum Script {
        #[regex("[a-z]+|=|''")]
        Plain,
        #[regex("<(?<tag>[A-Z]+)", until = r">\k<tag>")]
        Raw,
        #[token("do", then = push(Block))]
        #[token("'", then = push(Block))]
        #[token("done", mode = Block, then = pop)]
        Block,
    }
    let repair = |text| first_error(Script::lexer(text)).repair().map(|it| it.to_string());
    for text in ["=begin\nnever", "=begin", "do"] {
        assert_eq!(repair(text), None, "{text}");
    }
    assert_eq!(repair("=begin\n=en").as_deref(), Some("insert 'd'"));
    assert_eq!(repair("<A>A <AB>A").as_deref(), Some("insert 'B'"));
    assert_eq!(repair("'").as_deref(), Some(r#"insert "'""#));
}

#[test]
fn a_repair_mends_its_error_in_a_mode_that_carries_text() {
    #[derive(Lexer)]
    #[lexer(modes(Code, Here(tag), Raw(tag)), skip " +")]
    enum Shell {
        #[regex("<<(?<tag>[A-Z]+)", then = queue(Here))]
        #[regex("%(?<tag>[A-Z]+)", then = push(Raw))]
        Open,
        #[token("\n", mode = [Code, Here], then = dequeue)]
        Line,
        #[regex(r"(?m)^[ \t]*\k<tag>(\n|\z)", mode = Here, then = pop)]
        #[regex(r"\k<tag>", mode = Raw, then = pop)]
        Close,
        #[token(" ", mode = Raw)]
        #[lexer(other(mode = Here))]
        Text,
    }
    let repaired = |text: &str| {
        let mut lex = Shell::lexer(text);
        let _ = lex.find(Result::is_err)?;
        let (error, mut text) = (lex.diagnose()?, text.to_owned());
        let (repair, len) = (error.repair()?, text.len());
        text.replace_range(repair.span(), repair.replacement()?);
        let past = error.span().end + text.len() - len;
        let next = Shell::lexer(&text).spanned().find(|(token, _)| token.is_err());
        assert!(next.is_none_or(|(_, span)| span.start > past), "{error}: {repair} gives {text:?}");
        Some(text)
    };
    assert_eq!(repaired("<<EOS\nabc\n"), None);
    assert_eq!(repaired("%E"), None);
    assert_eq!(repaired("%E?E").as_deref(), Some("%E E"));

    let mut texts = vec![String::new()];
    for _ in 0..5 {
        let longer = |text| ["<<", "%", "E", "\n", " ", "?"].map(|piece| format!("{text}{piece}"));
        texts = texts.iter().flat_map(longer).collect();
        assert!(texts.iter().filter_map(|text| repaired(text)).count() > 0);
    }
}

#[test]
fn a_repair_opens_no_mode_that_stays_open() {
    #[derive(Lexer)]
    #[lexer(skip " ", modes(Code, Text))]
    enum Quoted {
        #[regex("[a-z]+")]
        Name,
        #[token("\"", then = push(Text))]
        #[token("\"", mode = Text, then = pop)]
        Quote,
        #[lexer(other(mode = Text))]
        Text,
    }

    let edit = |text| first_error(Quoted::lexer(text)).repair().map(|repair| repair.edit());
    assert_ne!(edit("a ?? b"), Some(Edit::Insert(Symbol::Char('"'))));
    assert_eq!(edit("a ?? b\""), Some(Edit::Insert(Symbol::Char('"'))));
}

#[test]
fn a_message_says_whether_characters_beyond_ascii_could_come_next() {
    #[derive(Lexer)]
    enum Escape {
        #[regex(r"\\.|%[[:ascii:]]|\$[xé]")]
        Escape,
    }

    for (text, expected) in [
        ("\\", r"a character other than '\n'"),
        ("%", "an ASCII character"),
        ("$", "'x' or a character such as 'é' (U+00E9)"),
    ] {
        assert_eq!(
            first_error(Escape::lexer(text)).kind().to_string(),
            format!("unfinished Escape: expected {expected}, found the end of the input")
        );
    }
}

#[test]
fn an_unfinished_token_tells_its_candidates_and_what_had_to_come_next() {
    let unfinished = |text| match first_error(Token::lexer(text)).kind() {
        DiagnosticKind::Unfinished(unfinished) => unfinished,
        other => panic!("{other}"),
    };
    let word = unfinished("tr!");
    assert!(word.candidates().eq(["True", "Try"]));
    assert!(word.expected().eq(['u', 'y'].map(Symbol::Char)));
    assert_eq!(word.found(), Some(Symbol::Char('!')));
    assert_eq!(unfinished("⟦").expected().next(), Some(Symbol::Char('⟧')));
    assert_eq!(unfinished("⟦").found(), None);
}

#[test]
fn a_repair_is_the_edit_that_a_person_would_make() {
    for (text, expected) in [
        ("A @ B", "A  B"),
        ("tre", "true"),
        ("trrue", "true"),
        ("grue", "true"),
        ("ture", "true"),
        ("1. ", "1.0 "),
        ("\"ab\nA", "\"ab\"\nA"),
        (r#""C:\temp""#, r#""C:\\temp""#),
        ("AB\" C", "AB\" C\""),
        ("ABCDE", "ABCD"),
        ("ABCDEF", "ABCD EF"),
        ("⟦", "⟦⟧"),
        ("⟧⟦", "⟦⟧"),
    ] {
        assert_eq!(repaired(text).as_deref(), Some(expected), "{text}");
    }
}

#[test]
fn a_repair_does_not_join_its_neighbours_into_an_error() {
    assert_eq!(repaired("1@A").as_deref(), Some("1 A"));
    assert_eq!(repaired("ABC@DE").as_deref(), Some("ABC DE"));
}

#[test]
fn a_repair_leaves_later_errors_alone_and_hides_none_in_a_comment() {
    assert_eq!(repaired("A @ B @ C").as_deref(), Some("A  B @ C"));
}

#[test]
fn there_is_no_repair_where_one_edit_is_too_few_or_a_callback_decides() {
    for text in ["@@", "ABCDEFGHIJK", "256"] {
        assert_eq!(repaired(text), None, "{text}");
    }
}

#[test]
fn a_very_long_error_is_repaired_at_its_end() {
    let text = format!("\"{}", "é".repeat(100_000));
    assert_eq!(repaired(&text), Some(text + "\""));
}

#[test]
fn the_mode_stack_explains_itself() {
    let explain = |text| {
        let error = first_error(Nested::lexer(text));
        (error.span(), error.kind(), error.repair().map(|repair| repair.edit()))
    };
    let [open, close, quote] = ['(', ')', '\''].map(Symbol::Char);
    assert_eq!(explain("())"), (2..3, DiagnosticKind::ModeUnderflow, Some(Edit::Delete(close))));
    assert_eq!(explain("((())"), (2..3, DiagnosticKind::ModeOverflow, Some(Edit::Delete(open))));
    let unclosed = DiagnosticKind::UnclosedMode { mode: "Text" };
    assert_eq!(explain("'ab"), (3..3, unclosed, Some(Edit::Insert(quote))));
    assert_eq!(explain("('ab"), (4..4, unclosed, None));
}

#[test]
fn an_error_is_judged_by_the_rules_of_its_mode() {
    assert_eq!(first_error(Nested::lexer("%")).to_string(), "1:1: unexpected character '%'");
    let error = first_error(Nested::lexer("'%a'"));
    assert_eq!(error.to_string(), "1:2: unfinished Chars: expected '%', found 'a' (in mode Text)");
}

#[test]
fn a_change_of_mode_before_the_diagnosis_cannot_make_it_panic() {
    let text = "a".repeat(1000);
    let mut lex = Nested::lexer(&text);
    lex.next();
    lex.set_mode(NestedMode::Text);
    assert_eq!(lex.diagnose().map(|error| error.span()), Some(0..1));
}

#[test]
fn a_lexer_of_bytes_speaks_of_bytes() {
    assert_eq!(first_error(Frame::lexer(b"\xFF")).to_string(), "1:1: unexpected byte 0xFF");
    let error = first_error(Frame::lexer(b"\xCA\x00"));
    assert_eq!(error.to_string(), "1:1: unfinished Magic: expected 0xFE, found 0x00");
    let repair = error.repair().unwrap();
    assert_eq!((repair.span(), repair.replacement_bytes()), (1..2, &b"\xFE"[..]));
    assert_eq!(repair.replacement(), None);
}

#[test]
fn a_partial_lexer_offers_no_repair_that_rests_on_text_to_come() {
    let repair = |text| first_error(Lexer::<Token>::new_partial(text)).repair();
    assert_eq!(repair("@"), None);
    assert_eq!(repair("@ ").map(|repair| repair.span()), Some(0..1));
}

#[test]
fn only_a_current_error_has_a_diagnostic() {
    let mut lex = Token::lexer("@A@");
    let mut seen = vec![lex.diagnose().is_some()];
    for _ in 0..4 {
        lex.next();
        seen.push(lex.diagnose().is_some());
    }
    assert_eq!(seen, [false, true, false, true, false]);
}

#[test]
fn a_diagnostic_outlives_its_text_in_a_boxed_error() {
    fn check(text: String) -> Result<(), Box<dyn Error + Send + Sync>> {
        Err(first_error(Token::lexer(&text)))?
    }
    assert_eq!(check("@".into()).unwrap_err().to_string(), "1:1: unexpected character '@'");
}

#[test]
fn a_message_tells_where_a_long_token_stuck() {
    #[derive(Lexer)]
    #[lexer(recover, skip " ")]
    enum Text {
        #[regex(r#""([^"\\]|\\["n])*""#)]
        String,
    }
    let place = |text: &str| {
        let message = first_error(Text::lexer(text)).to_string();
        message.split_once(", found ").unwrap().1.to_owned()
    };
    assert_eq!(place(" \"a\r\nb\né\\q and more\""), "'q' at 3:3");
    assert_eq!(place(r#" "some more text\q""#), "'q' at 1:18");
    assert_eq!(place(r#" "a\q""#), "'q'");
    assert_eq!(place("\"a\n\n"), "the end of the input");
}

#[test]
fn a_name_loses_its_article_after_an_adjective() {
    #[derive(Lexer)]
    enum Named {
        #[regex("'[a-z]*'", max_len = 4)]
        #[lexer(name = "a string")]
        Short,
        #[regex("'[a-z]*'!")]
        #[lexer(name = "a string")]
        Loud,
        #[regex("'[a-z]*'[?]")]
        #[lexer(name = "The question")]
        Question,
        #[regex("(?<value>[0-9]+)(?![0-9a-z])", |lex| lex.slice() != "0")]
        #[lexer(name = "an integer")]
        Digits { value: u8 },
    }
    assert!(matches!(Named::lexer("1").next(), Some(Ok(Named::Digits { value: 1 }))));
    for (text, expected) in [
        ("'a", "1:1: unfinished string or question: "),
        ("'abc'", "1:1: a string is too long"),
        ("1x", "1:1: ill-formed integer: "),
        ("0", "1:1: invalid integer: rejected"),
        ("300", "1:1: invalid integer: the field"),
    ] {
        let message = first_error(Named::lexer(text)).to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn a_message_passes_no_sample_off_as_the_only_ending() {
    #[derive(Lexer)]
    enum Ended {
        #[regex(r"<[^>]*>[0-9]|(?i)\{[^}]*\}x|(?s)'([^'\\]|\\.)*'")]
        Text,
    }
    for (text, expected) in
        [("<a", "an ending such as '>0'"), ("{a", "'}x'"), (r"'\", "a character")]
    {
        assert_eq!(
            first_error(Ended::lexer(text)).kind().to_string().to_lowercase(),
            format!("unfinished text: expected {expected}, found the end of the input")
        );
    }
}

#[test]
fn a_repair_opens_nothing_that_runs_through_the_rest_of_the_text() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s+", modes(Code, Template))]
    enum Code {
        #[regex(r##"[a-z0-9]+|[=;\[\]<%{-]|"[^"\n]*""##)]
        Plain,
        #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)]
        #[token("[[", until = r"\]\]")]
        #[token("{-", until = r"-\}|\z")]
        Raw,
        #[token("<%", then = push(Template))]
        #[token("%>", mode = Template, then = pop)]
        #[lexer(other(mode = Template))]
        Template,
    }
    for line in [r##"a = #"b"; c = d ? e;"##, "a = t[?[1] ];", "a = {?-1;", "a <?% b;"] {
        for lines in [3, 1000] {
            let mut text = line.to_owned() + &"\nb = 1;".repeat(lines);
            let Some(repair) = first_error(Code::lexer(&text)).repair() else { continue };
            text.replace_range(repair.span(), repair.replacement().unwrap());
            assert_eq!(Code::lexer(&text).last(), Some(Ok(Code::Plain)), "{line}: {repair}");
        }
    }
    // An opener that was there already does not keep an error from being mended.
    let text = format!("a ?[[{}]]", " ".repeat(5000));
    assert_eq!(first_error(Code::lexer(&text)).repair().map(|it| it.span()), Some(2..3));
}

#[test]
fn a_mode_left_open_is_blamed_on_the_innermost_open_push() {
    #[derive(Lexer)]
    #[lexer(modes(Code, Block, List))]
    enum Brackets {
        #[token("{", mode = *, then = push(Block))]
        #[token("[", mode = *, then = push(List))]
        Open,
        #[regex(r"[}\]]", mode = *, then = pop)]
        Close,
    }
    let error = first_error(Brackets::lexer("{[{}"));
    assert_eq!(error.opened(), Some(1..2));
    assert_eq!(error.to_string(), "1:2: unclosed List at the end of the input");
}

/// From 128 bytes on, clippy warns of every function that returns one as its error.
#[test]
fn a_diagnostic_is_small_enough_to_return() {
    assert!(size_of::<Diagnostic>() < 128, "{} bytes", size_of::<Diagnostic>());
}
