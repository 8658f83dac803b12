//! Patterns as courses print them.

use lexgen_automata::analysis::{Resemblance, Textbook, to_regex};
use lexgen_oracle::{Rng, seeds};

use crate::{AWKWARD, PLAIN, assert_same, dfa_of, limits, minimal, parse, random_pattern};

fn textbook() -> Textbook {
    let mut textbook = Textbook::default();
    for (name, pattern) in [("digit", "0+1"), ("digits", "digit digit*"), ("L", "x ∪ y")] {
        textbook.define(name, pattern);
    }
    textbook
}

#[track_caller]
fn assert_reads(textbook: &Textbook, course: &str, regex: &str) {
    let read = textbook.parse(course).unwrap_or_else(|error| panic!("{error}"));
    assert_same(&dfa_of(&read), &minimal(regex), course);
}

#[test]
fn what_courses_print_reads_as_they_mean_it() {
    for (course, regex) in [
        ("(a+b)*abb", "[ab]*abb"),
        ("ab* / c", "(a(b*))|c"),
        ("(a|ε)b", "a?b"),
        ("(0 ∪ 1)∗ · 0 · (0 ∪ 1)³", "[01]*0[01]{3}"),
        ("a^+b + a⁺ + b^{+}c^*", "a+b|a+|b+c*"),
        ("∅* + aφ", ""),
        ("{a, bc}*{}+{λ}", ""),
        ("1{0,1}^{12}", "1[01]{12}"),
        ("a + b + … + z", "[a-z]"),
        ("L(L+digit)*", "[xy][xy01]*"),
        ("digits (. digits)?", r"[01]+(\.[01]+)?"),
        (r"\+[L]\ \x41\ε", r"\+L Aε"),
    ] {
        assert_reads(&textbook(), course, regex);
    }
}

/// One pattern in both notations.
fn random_pair(rng: &mut Rng, depth: usize) -> (String, String) {
    let Some(below) = depth.checked_sub(1) else {
        let leaves =
            [("a", "a"), ("b", "b"), ("L", "[xy]"), ("ε", "()"), ("λ", "()"), ("φ", "[a&&b]")];
        let (course, regex) = rng.pick(&[&leaves[..3], &leaves].concat());
        return (course.into(), regex.into());
    };
    let ((a, x), (b, y)) = (random_pair(rng, below), random_pair(rng, below));
    match rng.below(3) {
        0 => (format!("{a}{}{b}", rng.pick(&["", " ", "·", " · "])), x + &y),
        1 => (format!("({a}{}{b})", rng.pick(&["+", " + ", "/", "|", "∪"])), format!("({x}|{y})")),
        _ => {
            let (course, regex) = rng.pick(&[("*", "*"), (" ∗", "*"), ("^+", "+"), ("⁺", "+")]);
            (format!("({a}){course}"), format!("({x}){regex}"))
        }
    }
}

#[test]
fn every_spelling_means_what_its_regex_does() {
    for seed in seeds(300) {
        let (course, regex) = random_pair(&mut Rng::new(seed), 3);
        assert_reads(&textbook(), &course, &regex);
    }
}

#[test]
fn a_spelled_pattern_reads_back() {
    let signs =
        [AWKWARD, &[r"\+", "/", "λ", "φ", "·", "Σ", "²", r"\.", r"\$", "a{9}", "7"]].concat();
    for seed in seeds(300) {
        let pattern =
            random_pattern(&mut Rng::new(seed), if seed % 3 == 0 { PLAIN } else { &signs }, 2);
        for regex in [parse(&pattern), to_regex(&minimal(&pattern), limits()).unwrap()] {
            assert_reads(&Textbook::default(), &Textbook::spell(&regex), &pattern);
        }
    }
    assert_eq!(Textbook::spell(&parse("[ab]*c?d+e{2}|[a&&b]")), "(a+b)*(c+ε)d⁺ee+∅");
}

#[test]
fn a_mistake_is_named_at_its_place() {
    let mut textbook = textbook();
    textbook.define("S", "aS + b");
    let deep = "(".repeat(10_000);
    for (pattern, at, cause) in [
        ("a+", 2, "one or more is `^+`"),
        ("(a|)b", 3, "the empty string is `ε`"),
        ("a(b", 1, "lacks its `)`"),
        ("a)b", 1, "closes nothing"),
        ("*a", 0, "follows no operand"),
        ("a^n", 2, "after `^`"),
        ("0^21", 2, "where this power ends"),
        ("a{3}", 1, "a power is written"),
        ("z+...+a", 2, "in order"),
        ("Σ*", 0, "needs a definition"),
        ("a[z-a]", 2, "range"),
        ("bS", 1, "cycle: S -> S"),
        (&deep, 125, "deeper than the limit"),
    ] {
        let error = textbook.parse(pattern).unwrap_err();
        assert!(error.to_string().contains(cause) && error.span.start == at, "{error:?}");
    }
}

#[test]
fn a_regex_resembles_a_course_only_where_it_reads_well_as_one() {
    use Resemblance::{Name, Sign, Union};

    for (pattern, sign) in [
        ("(a|ε)b", Sign('ε')),
        ("a·b", Sign('·')),
        ("(a+b)*abb", Union('+')),
        ("(0 + 10*1)*", Union('+')),
        ("x(a/b)*", Union('/')),
        ("a*+b*", Union('+')),
        ("digit+", Name("digit".into())),
        ("_|Ldigit*", Name("L".into())),
    ] {
        assert_eq!(textbook().resemblance(pattern), Some(sign), "{pattern}");
    }
    let regexes =
        r"a+b (ab)+c (a+)* (a+b+)* [a+b]* (?:a+b)* (\w+x)* a/b (//)* [α-ε] (?&digit)+ Long \p{L}";
    for pattern in regexes.split(' ') {
        assert_eq!(textbook().resemblance(pattern), None, "{pattern}");
    }
}
