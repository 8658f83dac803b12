//! Patterns as courses print them.

use lexgen_automata::analysis::{Guess, Resemblance, Textbook, to_regex};
use lexgen_oracle::{Rng, seeds};

use crate::{
    AWKWARD, PLAIN, assert_same, dfa_of, limits, minimal, parse, random_pattern, short_strings,
};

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

#[test]
fn a_sign_with_two_uses_is_read_by_its_place() {
    use Guess::*;

    let mut textbook = textbook();
    textbook.define("Σ", "a,b");
    textbook.define("D", "0,1,...,9");
    for (course, regex, guesses) in [
        ("(1+00*1)[ε+(0+10*1)*]", "(1|00*1)(0|10*1)*", &[][..]),
        ("[a+b]*[[a-c]+0]", "[ab]*[a-c0]", &[]),
        ("[ab*][aa]*[digit L]", "ab*(aa)*[01][xy]", &[]),
        (r"[a-c][+-][eE+-][*/][()][ε][^a+b][\w*]", r"[a-c][+-][eE+-][*/][()]ε[^a+b][\w*]", &[]),
        ("[a-z|A-Z]", "[a-z|A-Z]", &[BracketsAreClass]),
        ("a{2,4} b{3} c{2,} (0+1){2, 4}", "a{2,4}b{3}c{2,}[01]{2,4}", &[]),
        ("1{0,1}{0,1} a{01,10} a{1,2}* a·{2,4} a^{0,1}", "1[01]{2}a(01|10)a[12]*a[24]a?", &[]),
        ("a{0,1} {a,b}{1,2}", "a[01][ab][12]", &[BracesAreSet]),
        ("0{1,2} a{10}", "0{1,2}a{10}", &[BracesAreCount]),
        ("Σ* - {ε}", "[ab]+", &[]),
        (r"∑*−ε + c* \ {c}", "[ab]+|(cc+)?", &[]),
        ("(a+b)* - Σ*aaΣ*", "(a?b)*a?", &[MinusIsDifference]),
        ("a-b + (\\+|-)a + L*-D", r"a-b|[+-]a|[xy]*-[0-9]", &[]),
        ("D D - D D", "[0-9]{2}-[0-9]{2}", &[MinusIsSymbol]),
        ("(a-z|0 - 9)", "[a-z0-9]", &[MinusIsRange]),
        ("∧ + a(b+∧)", "(ab?)?", &[]),
        ("c + aΣ* ∩ Σ*b ∖ ab", "c|a[ab]+b", &[]),
        ("¬a*c", "[ab]*b[ab]*c", &[]),
        ("(0, 1, ..., 9)(a,b,c…z)[0..3]", "[0-9][a-z][0-3]", &[]),
        ("{0, 2, . . . , 8}(a|..|e)(;|..|:)", r"[02468][a-e](;|\.\.|:)", &[]),
        ("(a, bc)*", "(a|bc)*", &[CommaIsUnion]),
        ("L(,L)*(L,L)", "[xy](,[xy])*[xy],[xy]", &[CommaIsSymbol]),
        ("(a+b)*.a . b", "[ab]*ab", &[]),
        ("L.(L+D)*", "[xy][xy0-9]*", &[DotIsConcatenation]),
        ("D⁺.D⁺ + digits.digits..a", r"[0-9]+\.[0-9]+|[01]+\.[01]+\.\.a", &[]),
        ("1.5", "15", &[DotIsConcatenation]),
        ("[ab]*[a+b]", "[ab]+", &[BracketsAreClass]),
        ("D.D", r"[0-9]\.[0-9]", &[DotIsSymbol]),
    ] {
        assert_reads(&textbook, course, regex);
        assert_eq!(textbook.read(course, limits()).unwrap().guesses, guesses, "{course}");
    }
}

#[test]
fn set_operations_hold_for_each_short_string() {
    let mut textbook = Textbook::default();
    textbook.define("Σ", "a+b+c");
    for seed in seeds(200) {
        let rng = &mut Rng::new(seed);
        let patterns = [(); 2].map(|()| random_pattern(rng, PLAIN, 2));
        let [a, b] = patterns.each_ref().map(|it| Textbook::spell(&parse(it)));
        let courses = [format!("({a}) ∩ ({b})"), format!("({a}) - {{{b}}}"), format!("¬({a})")];
        let read = courses.each_ref().map(|it| dfa_of(&textbook.parse(it).unwrap()));
        let operands = patterns.map(|it| minimal(&it));
        for text in short_strings() {
            let [in_a, in_b] = operands.each_ref().map(|it| it.accepts(&text));
            let expected = [in_a && in_b, in_a && !in_b, !in_a && !text.contains(&b'd')];
            assert_eq!(read.each_ref().map(|it| it.accepts(&text)), expected, "{courses:?}");
        }
    }
}

#[test]
fn any_run_of_signs_is_read_or_refused_at_a_place_in_it() {
    let signs = Vec::from_iter(r"ab019L()[]{}+*-−.,…·∩∖¬Σε∧^\ é".chars());
    let mut textbook = textbook();
    textbook.define("Σ", "a+b");
    for seed in seeds(20_000) {
        let rng = &mut Rng::new(seed);
        let pattern: String = (0..rng.below(9)).map(|_| rng.pick(&signs)).collect();
        match textbook.parse(&pattern) {
            Ok(regex) => {
                let again = Textbook::default().parse(&Textbook::spell(&regex));
                assert_same(&dfa_of(&again.unwrap()), &dfa_of(&regex), &pattern);
            }
            Err(error) => assert!(pattern.get(error.span).is_some(), "{pattern}"),
        }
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
        0 => (format!("{a}{}{b}", rng.pick(&["", " ", "·", " · ", "."])), x + &y),
        1 => {
            let (open, close) = rng.pick(&[('(', ')'), ('[', ']')]);
            let sign = rng.pick(&["+", " + ", "/", "|", "∪"]);
            (format!("{open}{a}{sign}{b}{close}"), format!("({x}|{y})"))
        }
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
    let signs = [
        AWKWARD,
        &[
            r"\+",
            "/",
            "λ",
            "φ",
            "·",
            "Σ",
            "²",
            r"\.",
            r"\$",
            "a{9}",
            "7",
            "-",
            "∩",
            "¬",
            "∧",
            "[acegikmoq|ε]",
        ],
    ]
    .concat();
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
    let (deep, long) = ("(".repeat(10_000), "a ∩".repeat(300) + "a");
    for (pattern, at, cause) in [
        ("a+", 2, "one or more is `^+`"),
        ("(a|)b", 3, "the empty string is `ε`"),
        ("a(b", 1, "lacks its `)`"),
        ("a)b", 1, "closes nothing"),
        ("*a", 0, "follows no operand"),
        ("a^n", 2, "after `^`"),
        ("0^21", 2, "where this power ends"),
        ("[a+(b]", 3, "lacks its `)`"),
        ("a]", 1, "closes nothing"),
        ("aⁿbⁿ", 1, "no operator"),
        ("a* ∧ b*", 3, "an intersection is `∩`"),
        ("a* - a*", 3, "nothing or everything"),
        ("b¬a", 1, "needs the alphabet"),
        ("a ∩", 5, "operand is missing"),
        (&long, 1252, "pass the limit of 250"),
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
