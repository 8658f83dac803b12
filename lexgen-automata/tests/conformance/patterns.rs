//! Mistakes in patterns, and the syntax that the regex crate lacks.

use lexgen_automata::PatternErrorKind as Kind;
use lexgen_automata::groups::Closer;
use lexgen_automata::{Case, Limits, Parser, Pattern, Regex, Role, Rule, Unit, compile};
use lexgen_oracle::{Rng, seeds};

fn parser() -> Parser {
    let mut parser = Parser::new(Unit::Char);
    let definitions = [
        ("either", "a|b"),
        ("caseless", "(?i)x"),
        ("peek", "a(?=b)"),
        ("broken", "[a"),
        ("early", "(?=a)b"),
        ("ping", "a(?&pong)"),
        ("pong", "b(?&ping)"),
    ];
    for (name, text) in definitions {
        parser.define(name, text.into());
    }
    parser
}

/// The cause of the mistake in `pattern`, and the text that it points at.
fn mistake(pattern: &str) -> (Kind, &str) {
    let error = parser().parse(pattern.into()).expect_err(pattern);
    (error.kind, &pattern[error.span])
}

/// Those of the `texts`, split at spaces, that the pattern matches whole.
fn matched(pattern: &str, case: Case, texts: &str) -> String {
    let mut pattern = Pattern::from(pattern);
    pattern.case = case;
    let rules = [Rule::new(parser().parse(pattern).unwrap())];
    let dfa = compile(Unit::Char, &rules, Limits::default()).unwrap().minimal;
    texts.split(' ').filter(|text| dfa.accepts(text.as_bytes())).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_mistake_has_its_own_cause_and_points_at_its_place() {
    let cycle = ["ping", "pong", "ping"].map(String::from).to_vec();
    for (pattern, kind, place) in [
        (r"(a)\1", Kind::BackReference, r"\1"),
        (r"(?<n>a)\k<n>", Kind::BackReference, r"\k"),
        ("é(?<=ab)b", Kind::LookBehind, "(?<=ab)"),
        ("(?<!a?)b", Kind::LookBehind, "(?<!a?)"),
        ("a(?=b)c", Kind::MisplacedLookahead, "(?=b)"),
        ("(a(?!b))+", Kind::MisplacedLookahead, "(?!b)"),
        ("a(?=b(?=c))", Kind::MisplacedLookahead, "(?=c)"),
        ("(?&peek)b", Kind::MisplacedLookahead, "(?&peek)"),
        (r"a(?-u:\xFF)", Kind::InvalidUtf8, r"\xFF"),
        ("(?-u:[^a])", Kind::InvalidUtf8, "[^a]"),
        ("a(?&missing)", Kind::UnknownSubpattern("missing".into()), "(?&missing)"),
        ("[x(?&either)]", Kind::SubpatternInClass, "(?&either)"),
        ("x(?&ping)", Kind::SubpatternCycle(cycle), "(?&ping)"),
        ("(?&early)", Kind::BrokenSubpattern("early".into()), "(?&early)"),
        (r"a(?-u:\x80)", Kind::InvalidUtf8, r"\x80"),
        ("(?&broken)", Kind::BrokenSubpattern("broken".into()), "(?&broken)"),
    ] {
        assert_eq!(mistake(pattern), (kind, place), "`{pattern}`");
    }
}

#[test]
fn a_mistake_near_an_extension_is_not_taken_for_another() {
    for (pattern, words) in [
        (r"\y", "unrecognized escape"),
        ("(?x)a( ?=b)", "without spaces"),
        ("(?i&either)", "as `(?&name)`"),
        ("(?y)", "unrecognized flag"),
    ] {
        let message = mistake(pattern).0.to_string();
        assert!(message.contains(words), "`{pattern}`: {message}");
    }
}

#[test]
fn what_reads_nothing_may_follow_a_lookahead() {
    for rest in ["$", "(?i)", "()", r"(?:$|\b)", r"(?:$\b)"] {
        assert_eq!(matched(&format!("a(?!b){rest}"), Case::Exact, "a b"), "a", "`{rest}`");
    }
    for rest in ["(?:$|c)", "(?:$c)"] {
        assert_eq!(mistake(&format!("a(?!b){rest}")).0, Kind::MisplacedLookahead, "`{rest}`");
    }
}

#[test]
fn a_message_gives_the_cause_and_a_caret_under_the_place() {
    let message = parser().parse("é\t(a".into()).unwrap_err().to_string();
    assert_eq!(message, "unclosed group; to match `(` itself, write `\\(`\n\n    é\\t(a\n       ^");
}

#[test]
fn a_subpattern_is_one_group_with_its_own_flags() {
    assert_eq!(matched("x(?&either)+y", Case::Exact, "xa by xay xaby"), "xay xaby");
    assert_eq!(matched("(?&caseless)y", Case::Exact, "xy Xy xY"), "xy Xy");
    assert_eq!(matched("(?i)x(?&either)", Case::Exact, "xa Xa xA"), "xa Xa");
    assert_eq!(matched("x(?&either)", Case::Ignored, "xa Xa xA"), "xa Xa xA");
}

#[test]
fn what_only_looks_like_an_extension_is_ordinary_text() {
    assert_eq!(matched(r"\(?=a", Case::Exact, "=a (=a :a a"), "=a (=a");
    assert_eq!(matched("[(?!]+", Case::Exact, "(?! :"), "(?!");
    assert_eq!(matched("(?x)a # (?&missing)\n b", Case::Exact, "ab a"), "ab");
}

#[test]
fn ascii_case_folds_ascii_letters_alone_and_before_negation() {
    assert_eq!(matched("[ké]", Case::AsciiIgnored, "k K \u{212A} é É"), "k K é");
    assert_eq!(matched("[^k]", Case::AsciiIgnored, "k K \u{212A} j"), "\u{212A} j");
    assert_eq!(matched("[a-z&&[^S]]", Case::AsciiIgnored, "s S ſ T"), "T");
    assert_eq!(matched("a(?-i)b", Case::AsciiIgnored, "Ab aB"), "Ab");
}

#[test]
fn any_text_gives_an_automaton_or_a_printable_error() {
    let pieces: Vec<&str> = concat!(
        r"a é 🦀 . ( ) ) (? (?: (?= (?! (?<= (?& (?&either) (?&peek) (?&ping) (?i) (?x) (?-u) (?U) ",
        r"[ [^ ] - && [:alpha:] * + ? {2} {0} {3,1} { } | ^ $ \ \b \b{ \1 \xFF \x{D800} \p{ \pL # ",
        r"\k<é> \k< > \< \> \0 : ",
        "\n \u{1B}"
    )
    .split(' ')
    .collect();
    let (mut built, mut refused) = (0, 0);
    for seed in seeds(5_000) {
        let rng = &mut Rng::new(seed);
        let text: String = (0..rng.between(1, 6)).map(|_| rng.pick(&pieces)).collect();
        for habit in parser().habits(text.as_str().into(), Role::Rule) {
            assert!(text.get(habit.span.clone()).is_some(), "{habit:?}");
            assert!(!habit.to_string().contains('\u{1B}'), "{habit:?}");
        }
        if let Err(error) = Closer::new(&mut parser(), text.as_str().into()) {
            assert!(text.get(error.span.clone()).is_some(), "{error:?}");
        }
        match parser().parse(text.as_str().into()) {
            Ok(regex) => {
                built +=
                    usize::from(compile(Unit::Char, &[Rule::new(regex)], Limits::default()).is_ok())
            }
            Err(error) => {
                assert!(text.get(error.span.clone()).is_some(), "{error:?}");
                assert!(!error.to_string().contains('\u{1B}'), "{error:?}");
                refused += 1;
            }
        }
    }
    assert!(built > 0 && refused > 0);
}

#[test]
fn carets_stand_under_the_whole_place_and_nothing_else() {
    let message = parser().parse("字(?&missing)+ab".into()).unwrap_err().to_string();
    assert!(message.ends_with("\n    字(?&missing)+ab\n      ^^^^^^^^^^^"), "{message}");
}

#[test]
fn the_same_class_differs_where_white_space_is_ignored() {
    assert_eq!(matched("[a\tb](?x)[a\tb]", Case::Exact, "\ta a\t"), "\ta");
    assert_eq!(matched("(?x:[a\tb])[a\tb]", Case::Exact, "\ta a\t"), "a\t");
    assert_eq!(matched("[a#b\n](?x)[a#b\n]", Case::Exact, "ba bb"), "ba");
}

#[test]
fn what_begins_a_lookahead_is_plain_symbols_in_a_class() {
    let members = |class: &str| parser().parse(class.into()).map_err(|error| error.kind);
    for (class, escaped) in [
        ("[(?!-/]", "[?!-/]"),
        ("[^(?!-9(?!-#]", "[^?!-9]"),
        ("(?x)[(?! - /]", "(?x)[?!-/]"),
        ("[(?=-@]", "[(=-@]"),
        ("[(?!-/](?!a)", "[?!-/](?!a)"),
    ] {
        assert_eq!(members(class), Ok(members(escaped).unwrap()), "{class}");
    }
    assert!(mistake("[(?=-<]").0.to_string().contains("range"));
}

#[test]
fn only_unicode_word_boundaries_need_to_know_unicode_words() {
    let needs = |pattern: &str| {
        let regex = parser().parse(pattern.into()).unwrap();
        regex.any(&|part| matches!(part, Regex::Look(look) if look.is_unicode()))
    };
    assert_eq!([r"\b", r"\B", r"\b{start}"].map(needs), [true; 3]);
    assert_eq!([r"(?-u:\b)", "^", "(?m)$"].map(needs), [false; 3]);
}

#[test]
fn an_octal_escape_is_told_its_hexadecimal_form() {
    for (pattern, meant) in [(r"[^\0]", r"`\x00`"), (r"\033\[", r"`\x1B`"), (r"\177", r"`\x7F`")] {
        let message = mistake(pattern).0.to_string();
        assert!(message.contains(meant) && !message.contains("back-reference"), "{message}");
    }
}
