//! The patterns of `until`, with their references to the opener's groups.

use lexgen_automata::groups::{
    Closer, Delimiter, Delimiters, Groups, Nested, Part, Until, UntilError,
};
use lexgen_automata::{Case, Limits, Parser, PatternErrorKind, Regex, Rule, Unit, compile};

fn closer(pattern: &str) -> Result<Closer, PatternErrorKind> {
    Closer::new(&mut Parser::new(Unit::Char), pattern.into()).map_err(|error| error.kind)
}

#[test]
fn a_reference_stands_between_the_plain_parts() {
    let Ok(Closer::Concat(parts)) = closer(r"(?m)^ *(?i:\k<tag>;)$") else { panic!() };
    let [Closer::Plain(_), Closer::Reference(name, Case::Ignored), Closer::Plain(_)] = &parts[..]
    else {
        panic!("{parts:?}")
    };
    assert_eq!(name, "tag");
}

#[test]
fn a_closer_with_its_references_filled_in_is_the_pattern_written_out() {
    let parse = |text: &str| Parser::new(Unit::Char).parse(text.into()).unwrap();
    let minimal =
        |regex: Regex| compile(Unit::Char, &[Rule::new(regex)], Limits::default()).unwrap().minimal;
    for pattern in
        [r#""\k<é_1>"#, r"(?m)^\k<é_1>$", r"a(b\k<é_1>+|c)d(?!\k<é_1>)", r"\\\k<é_1>", r"\*/|x+"]
    {
        let filled = closer(pattern).unwrap().substitute(&mut |name, _| parse(name));
        let written = parse(&pattern.replace(r"\k<é_1>", "(é_1)"));
        assert_eq!(minimal(filled), minimal(written), "`{pattern}`");
    }
}

#[test]
fn what_only_looks_like_a_reference_is_none() {
    for pattern in [r"\\k<a>", "(?x)a # \\k<a>\n"] {
        assert!(matches!(closer(pattern), Ok(Closer::Plain(_))), "`{pattern}`");
    }
    for pattern in [r"[\k<a>]", r"x[^\n\k<a>]"] {
        assert_eq!(closer(pattern), Err(PatternErrorKind::ReferenceInClass), "`{pattern}`");
    }
    for pattern in [r"\k<>", r"\k{a}", r"\1"] {
        assert_eq!(closer(pattern), Err(PatternErrorKind::BackReference), "`{pattern}`");
    }
}

fn search(opener: &str, text: &str, nested: bool) -> Result<Until, UntilError> {
    let mut parser = Parser::new(Unit::Char);
    let rule = Rule::new(parser.parse(opener.into()).unwrap());
    let groups = Groups::new(&parser, opener.into()).unwrap();
    let (closer, nested) = (closer(text).unwrap(), nested.then_some(Nested::Own));
    let delimiters = Delimiters { nested, ..Delimiters::new(&rule, &groups, &closer) };
    Until::new(&delimiters, Limits::default()).map_err(|(_, error)| error)
}

/// Why the opener `<(?<t>a*)` and these delimiters have no search.
fn refusal_of(text: &str, nested: &str, escape: &str) -> Option<(Delimiter, UntilError)> {
    let (mut parser, opener) = (Parser::new(Unit::Char), "<(?<t>a*)".into());
    let rule = Rule::new(parser.parse(opener).unwrap());
    let groups = Groups::new(&parser, opener).unwrap();
    let [closer, nested, escape] = [text, nested, escape].map(|text| closer(text).unwrap());
    let delimiters = Delimiters {
        nested: Some(Nested::Pattern(&nested)),
        escape: Some(&escape),
        ..Delimiters::new(&rule, &groups, &closer)
    };
    Until::new(&delimiters, Limits::default()).err()
}

#[test]
fn only_a_closer_may_be_empty_and_only_under_a_condition() {
    for closer in [r"\z", r">|\z", "(?=>)", "(?<=>)", r"a*\b", r"(?m)^\k<t>$"] {
        assert_eq!(refusal_of(closer, "<", "%"), None, "`{closer}`");
    }
    let empty = |delimiter| Some((delimiter, UntilError::Empty(None)));
    for closer in ["", ">|", r"\b?", r"\z|a*"] {
        assert_eq!(refusal_of(closer, "<", "%"), empty(Delimiter::Closer), "`{closer}`");
    }
    assert_eq!(refusal_of(">", r"\b", "%"), empty(Delimiter::Nested));
    assert_eq!(refusal_of(">", "<", "(?=%)"), empty(Delimiter::Escape));
}

#[test]
fn an_escape_or_an_opener_may_not_loop_in_vain_over_its_own_matches() {
    let overrun = |delimiter| Some((delimiter, UntilError::Overrun));
    assert_eq!(refusal_of(">", "<", "%[^;<]*;|!"), overrun(Delimiter::Escape));
    assert_eq!(refusal_of(">", "%[^;<]*;|!", "#"), overrun(Delimiter::Nested));
    assert_eq!(refusal_of(">", "<", r"%[^;]*;"), overrun(Delimiter::Escape));
    // No second attempt begins inside the first, or the first cannot fail.
    assert_eq!(refusal_of(">", "<", "'[^']*'|`[^`]*`"), None);
    assert_eq!(refusal_of(">", "<", r"%[^;]*(?:;|\z)"), None);
    // The closer's memo outlasts the matches of the others.
    assert_eq!(refusal_of("x[^>]*>", "<", "%"), None);
}

#[test]
fn the_closers_of_real_languages_have_a_search() {
    for (opener, closer) in [
        (r"\[(?<eq>=*)\[", r"\]\k<eq>\]"),
        (r#"R"(?<d>[^()\\ ]{0,16})\("#, r#"\)\k<d>""#),
        (r"<<~(?<tag>\w+)", r"(?m)^\s*\k<tag>\s*$"),
        (r"<<<(?<tag>\w+)\r?\n", r"\r?\n[ \t]*\k<tag>\b"),
        (r"<<(?<tag>\w+)", r"(?m)^\k<tag>.*$"),
        ("(?<fence>`{3,}|~{3,})", r"(?m)^ {0,3}\k<fence>[`~]*[ \t]*$"),
        ("(?<ticks>`+)", r"\k<ticks>(?!`)"),
        (r"<(?<tag>\w+)>", r"(?i)</\s*\k<tag>\s*>"),
        (r"\\begin\{(?<name>[^}]+)\}", r"\\end\s*\{\k<name>\}"),
        ("(?m)^=begin", "(?m)^=end.*$"),
        (r"\{%\s*raw\s*%\}", r"\{%-?\s*endraw\s*-?%\}"),
        ("<!--", "--!?>"),
        (r"<<(?:(?<a>\w+)|'(?<b>\w+)')\n", r"(?m)^\s*\k<a>\k<b>\n"),
        ("(?<a>'+)|(?<b>`+)", r"\k<a>\k<b>"),
    ] {
        assert_eq!(search(opener, closer, false).err(), None, "`{closer}`");
    }
}

#[test]
fn a_loop_that_can_run_over_delimiters_in_vain_is_refused() {
    // On `<ab<ab<ab`, each token would read to the end for a `;`.
    for closer in ["a[^;]*;|b", "a(?:[^;]*;)?"] {
        assert_eq!(search("<", closer, false).err(), Some(UntilError::Overrun), "`{closer}`");
    }
    assert!(search("<", "a[^;<]*;|b", false).is_ok());
    assert_eq!(search("<", "a[^;<]*;|b", true).err(), Some(UntilError::Overrun));
}

#[test]
fn a_loop_that_cannot_fail_or_holds_no_delimiters_is_allowed() {
    for (opener, closer) in [
        ("<", "a[^;]*;?|b"),
        ("<", "a[^;]*(?:;|$)|b"),
        ("<", "a[a<]*;"),
        ("<", "a(?:[<a]b)*"),
        ("<", "a(?:xy)*<;|b"),
        ("<", "ax*<*b*;|b"),
        ("<", "a(?:<xb)*;|b"),
        (r"<\b", "-[-<+]*;|[+]"),
    ] {
        assert_eq!(search(opener, closer, false).err(), None, "`{closer}`");
    }
    for closer in ["a(?:<ab)*;|b", "ax*y[<ab]*;|b", "a(?:[<a]*xyz)?"] {
        assert_eq!(search("<", closer, false).err(), Some(UntilError::Overrun), "`{closer}`");
    }
    assert_eq!(search(r"<\b", "-[-<b]*;|b", false).err(), Some(UntilError::Overrun));
}

#[test]
fn each_closer_that_has_no_exact_and_linear_search_is_refused_for_its_own_reason() {
    let far = Some(UntilError::UnboundedLookahead);
    assert_eq!(search("<", ">(?=a*;)", false).err(), far);
    assert_eq!(search("<(?=a*;)", ">", true).err(), far);
    assert_eq!(search("<(?=a*;)", ">", false).err(), None);

    let refusal = |opener, closer| search(opener, closer, false).err();
    assert_eq!(refusal("(?<t>a*)<", r"\k<t>"), Some(UntilError::Empty(Some("t".into()))));
    for closer in [r"x(?!\k<t>)", r"(?=\k<t>)\b", r"(?=\k<t>)(?=\k<t>b)"] {
        assert_eq!(refusal("(?<t>a)", closer), Some(UntilError::MisplacedReference), "`{closer}`");
    }
    assert_eq!(refusal("(?<t>a)", r"(?=\k<t> *;)"), far);
    assert_eq!(refusal("(?<t>a)", r"(?:x\k<t>){65}"), Some(UntilError::TooManyParts));
    for (closer, group) in [
        (r">a*\k<t>", Some("t")),
        (r">A*(?i:\k<t>)", Some("t")),
        (r">c*\k<u>", Some("u")),
        (r">c*(?:\k<t>|c\k<t>)", None),
    ] {
        let blamed = match refusal("(?<t>a+)(?<u>(?:b|c)x)<", closer) {
            Some(UntilError::AmbiguousGroup(name, _)) => Some(name),
            Some(UntilError::Ambiguous(_)) => None,
            other => panic!("`{closer}`: {other:?}"),
        };
        assert_eq!(blamed.as_deref(), group, "`{closer}`");
    }
    for closer in [r">A*\k<t>", r">x*\k<u>", r">a*\k<u>"] {
        assert_eq!(refusal("(?<t>a+)(?<u>(?:b|c)x)<", closer), None, "`{closer}`");
    }
}

#[test]
fn a_closer_is_written_out_as_the_cheapest_parts_in_order_of_preference() {
    let describe = |part: &Part| match part {
        Part::Literal(bytes) => String::from_utf8_lossy(bytes).into_owned(),
        Part::LineStart => "^".into(),
        Part::LineEnd => "$".into(),
        Part::Ahead => "?=".into(),
        Part::Reference { group, caseless, memo } => {
            format!("{}{group}@{memo}", if *caseless { "I" } else { "R" })
        }
        Part::Automaton { memo, .. } => memo.map_or("A".into(), |memo| format!("A@{memo}")),
    };
    for (closer, expected) in [
        (r"(?m)^é(?:nd)$", "^ énd $"),
        (r"x\b", "x A"),
        (r"x(?=</\k<t>)", "x ?= </ R0@0"),
        (r"\*/|\z", "*/ | A"),
        (r"x[yz]", "x A"),
        (r"(?m)^ *\k<u>;(?i:\k<t>),\k<u>", "^ A@0 R0@1 ; I1@2 , R0@3"),
        (r"<\k<t>{1,2}", "< R0@0 R0@1 | < R0@2"),
        (r"<\k<t>??", "< | < R0@0"),
    ] {
        let until = search("(?<t>a+)(?<u>b+)", closer, false).unwrap();
        let branches =
            until.branches.iter().map(|parts| Vec::from_iter(parts.iter().map(describe)).join(" "));
        assert_eq!(Vec::from_iter(branches).join(" | "), expected);
    }
}

#[test]
fn a_nested_opener_keeps_what_its_rule_excludes() {
    let mut parser = Parser::new(Unit::Char);
    let mut rule = Rule::new(parser.parse("<[a-z]".into()).unwrap());
    rule.not.push(parser.parse("<x".into()).unwrap());
    let groups = Groups::new(&parser, "<[a-z]".into()).unwrap();
    let (closer, nested) = (closer(">").unwrap(), Some(Nested::Own));
    let delimiters = Delimiters { nested, ..Delimiters::new(&rule, &groups, &closer) };
    let until = Until::new(&delimiters, Limits::default()).unwrap();
    let [Part::Automaton { dfa, .. }] = &until.openers[0][..] else { panic!("{until:?}") };
    assert!(dfa.accepts(b"<a") && !dfa.accepts(b"<x"));
}
