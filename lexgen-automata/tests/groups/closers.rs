//! The patterns of `until`, with their references to the opener's groups.

use lexgen_automata::groups::{Closer, Groups, Until, UntilError};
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
    for pattern in [r"[\k<a>]", r"\k<>", r"\k{a}", r"\1"] {
        assert_eq!(closer(pattern), Err(PatternErrorKind::BackReference), "`{pattern}`");
    }
}

fn search(opener: &str, text: &str, nested: bool) -> Result<Until, UntilError> {
    let mut parser = Parser::new(Unit::Char);
    let rule = Rule::new(parser.parse(opener.into()).unwrap());
    let groups = Groups::new(&parser, opener.into()).unwrap();
    Until::new(&closer(text).unwrap(), &rule, &groups, nested, Limits::default())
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
