//! Named groups: the library's plans, run by the runtime's searches.

mod closers;
mod random;
mod run;
#[allow(unreachable_pub)]
#[path = "../../../lexgen-runtime/src/rules/fields/groups/mod.rs"]
mod runtime;

use std::ops::Range;

use lexgen_automata::groups::{Bound, Groups, Plan, PlanError, Search};
use lexgen_automata::{Alphabet, Case, Limits, Parser, Pattern, Rule, Unit};

use self::run::run;

fn parser(unit: Unit) -> Parser {
    let mut parser = Parser::new(unit);
    parser.define("pair", "(?<key>[a-z]+)=(?<digit>[0-9])".into());
    parser
}

fn try_plan(unit: Unit, pattern: Pattern, names: &[&str]) -> Result<Plan, PlanError> {
    let alphabet = Alphabet::of_rules(unit, &[Rule::new(parser(unit).parse(pattern).unwrap())]);
    Groups::new(&parser(unit), pattern).unwrap().plan(names, &alphabet, Limits::default())
}

fn plan(unit: Unit, pattern: Pattern, names: &[&str]) -> Plan {
    try_plan(unit, pattern, names).unwrap()
}

/// The text of each group in the `lexeme` of `text`, or `-`. Characters and bytes must agree.
fn texts(pattern: Pattern, names: &[&str], text: &str, lexeme: Range<usize>) -> String {
    let [spans, in_bytes] = [Unit::Char, Unit::Byte]
        .map(|unit| run(&plan(unit, pattern, names), text.as_bytes(), lexeme.clone()));
    assert_eq!(spans, in_bytes);
    let text = |span: Option<Range<usize>>| span.map_or("-", |span| &text[lexeme.clone()][span]);
    spans.into_iter().map(text).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_group_says_whether_it_may_take_no_part() {
    let pattern = "(?<a>x)(?<b>y)?(?:(?<c>z)|w)(?<d>v)+(?:(?&pair)|-(?&pair))(?=(?<e>u))";
    let groups = Groups::new(&parser(Unit::Char), pattern.into()).unwrap();
    let described = groups.list().iter().map(|group| {
        let mark = |holds, mark| if holds { mark } else { "" };
        format!("{}{}{}", group.name, mark(group.optional, "?"), mark(group.in_lookahead, ">"))
    });
    assert_eq!(described.collect::<Vec<_>>(), ["a", "b?", "c?", "d", "key", "digit", "e?>"]);
}

#[test]
fn groups_at_a_fixed_distance_need_no_search() {
    for unit in [Unit::Char, Unit::Byte] {
        let plan = plan(unit, r"«(?<a>x|y)(?<b>\w*)[0-9]{2}»\b(?!a)".into(), &["b", "a"]);
        let (start, end) = (Bound::FromStart, Bound::FromEnd);
        assert_eq!(plan.bounds, [[start(3), end(4)], [start(2), start(3)]]);
        assert_eq!(plan.search, Search::None);
    }
}

#[test]
fn one_pass_serves_wherever_the_next_symbol_decides() {
    for (pattern, one_pass) in [
        ("(?<a>[0-9]+)(?<b>px|em)?", true),
        (r#"(?<a>\w+)="(?<b>[^"]*)""#, true),
        (r"\b(?<a>[a-z]+)\b:(?<b>.*x.*y)(?!z)", true),
        ("(?:(?<a>[a-z]+)=(?<b>[0-9]+);)+", true),
        ("(?<a>.*),(?<b>.*)", false),
        (r"x(?:(?<a>\b)|(?<b>\B))[a ]", false),
    ] {
        for unit in [Unit::Char, Unit::Byte] {
            let search = plan(unit, pattern.into(), &["a", "b"]).search;
            assert_eq!(matches!(search, Search::OnePass(_)), one_pass, "`{pattern}`");
        }
    }
}

#[test]
fn a_lookahead_decides_between_alternatives() {
    let pattern = r"(?<call>\w+)(?=é)|(?<name>\w+)(?![0-9])|(?<other>\w+)".into();
    let found =
        ["abé", "ab ", "ab1"].map(|text| texts(pattern, &["call", "name", "other"], text, 0..2));
    assert_eq!(found, ["ab - -", "- ab -", "- - ab"]);
}

#[test]
fn subpatterns_bring_their_groups_and_the_last_or_the_outer_counts() {
    let names = ["key", "digit", "key"];
    assert_eq!(texts("(?&pair),(?&pair)".into(), &names, "a=1,bc=2", 0..8), "bc 2 bc");
    assert_eq!(texts("(?&pair)(?:,(?&pair))?".into(), &names, "a=1", 0..3), "a 1 a");
    assert_eq!(texts("(?<key><(?&pair)>)+".into(), &names, "<a=1>", 0..5), "<a=1> 1 <a=1>");
}

#[test]
fn an_optional_group_is_not_taken_for_an_earlier_one_of_its_name() {
    let pattern = "(?<digit>x)y?(?:,(?&pair))?".into();
    assert_eq!(texts(pattern, &["digit"], "xy", 0..2), "x");
    assert_eq!(texts(pattern, &["digit"], "x,a=1", 0..5), "1");
}

#[test]
fn an_ambiguous_pattern_may_tell_many_classes_apart() {
    let pattern = "(?<a>.*)(?:abcde|fghij|klmno|pqrst)(?<b>.*)".into();
    assert!(matches!(plan(Unit::Char, pattern, &["a", "b"]).search, Search::Pike(_)));
    assert_eq!(texts(pattern, &["a", "b"], "abcdefklmnopqrs", 0..15), "abcdef pqrs");
}

#[test]
fn a_pattern_of_more_states_than_one_pass_can_number_still_finds_its_groups() {
    let word: String = ('一'..).take(260).collect();
    let (pattern, text) = (format!("(?<a>x)?{word}(?<b>y)?z*"), format!("{word}yz"));
    let plan = plan(Unit::Char, pattern.as_str().into(), &["a", "b"]);
    assert_eq!(run(&plan, text.as_bytes(), 0..text.len()), [None, Some(780..781)]);
}

#[test]
fn case_options_reach_the_groups() {
    let mut pattern = Pattern::from("(?<k>k*)(?<rest>.*)");
    for (case, expected) in [
        (Case::Exact, "k K\u{212A}x"),
        (Case::AsciiIgnored, "kK \u{212A}x"),
        (Case::Ignored, "kK\u{212A} x"),
    ] {
        pattern.case = case;
        assert_eq!(texts(pattern, &["k", "rest"], "kK\u{212A}x", 0..6), expected);
    }
}

#[test]
fn many_groups_fill_all_their_slots() {
    for count in [8, 9, 12] {
        let names: Vec<String> = ('a'..).take(count).map(String::from).collect();
        let pattern: String = names.iter().map(|name| format!("(?<{name}>{name})?")).collect();
        let (text, names) = (names.concat(), Vec::from_iter(names.iter().map(String::as_str)));
        assert_eq!(texts(pattern.as_str().into(), &names, &text, 0..count), names.join(" "));
    }
}

#[test]
fn a_pattern_that_would_backtrack_for_ever_is_searched_in_one_sweep() {
    let text = "a".repeat(20_000) + "c";
    let plan = plan(Unit::Char, "(?:(?<x>a*)*b|(?<y>a+)+c)".into(), &["x", "y"]);
    assert_eq!(run(&plan, text.as_bytes(), 0..text.len()), [None, Some(0..20_000)]);
}

#[test]
fn a_plan_past_its_limits_is_refused() {
    let refusal = |pattern: &str| try_plan(Unit::Char, pattern.into(), &["a"]).unwrap_err();
    assert_eq!(refusal("(?<a>x)?y{99999}"), PlanError::TooLong);
    assert_eq!(refusal("(?<a>x)?(){4000000000}"), PlanError::TooLong);
    assert!(matches!(refusal("(?<a>x{1,5000})x*"), PlanError::TooAmbiguous(_)));
}
