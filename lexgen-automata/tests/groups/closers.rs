//! The patterns of `until`, with their references to the opener's groups.

use lexgen_automata::groups::Closer;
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
