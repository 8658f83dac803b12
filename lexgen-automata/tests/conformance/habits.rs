//! Habits from other engines are found, and intended uses are left alone.

use lexgen_automata::{Habit, HabitKind as Kind, Parser, Role, Unit};

fn habits(pattern: &str, role: Role) -> Vec<Habit> {
    let mut parser = Parser::new(Unit::Char);
    for (name, text) in [("rest", ".*?"), ("blank", " *"), ("word", "[a-z]+"), ("me", "(?&me)")] {
        parser.define(name, text.into());
    }
    parser.habits(pattern.into(), role)
}

#[test]
fn each_habit_is_found_and_its_replacement_mends_it() {
    for (pattern, kind, mended) in [
        (r"//[^\n]*?", Kind::LazyAtEnd, r"//[^\n]*"),
        (r"#.+?\n?(?&blank)", Kind::LazyAtEnd, r"#.+\n?(?&blank)"),
        ("a(b{2,5}?|c??)", Kind::LazyAtEnd, "a(b{2,5}|c?)"),
        ("(?:a.*?)+", Kind::LazyAtEnd, "(?:a.*)+"),
        ("a+?(?:b|)", Kind::LazyAtEnd, "a+(?:b|)"),
        ("(?U)a+", Kind::LazyAtEnd, "(?U)a+?"),
        ("a++b*+c?+", Kind::Possessive, "a+b*c?"),
        ("a{1,3}+", Kind::Possessive, "a{1,3}"),
        ("[:alpha:]+", Kind::BarePosixClass, "[[:alpha:]]+"),
        ("[:^digit:]", Kind::BarePosixClass, "[[:^digit:]]"),
        ("[^:space:]", Kind::BarePosixClass, "[^[:space:]]"),
        ("é[_:alnum:]", Kind::BarePosixClass, "é[_[:alnum:]]"),
        ("[!&&|]", Kind::ClassOperator, "[!&|]"),
        ("[a-z&&]", Kind::ClassOperator, "[a-z&]"),
        ("[^~~=]", Kind::ClassOperator, "[^~=]"),
        ("[+--*]", Kind::ClassOperator, r"[+\-*]"),
        (r"\<=", Kind::EscapedAngle, "<="),
        (r"\>=", Kind::EscapedAngle, ">="),
        (r"-\>|\<\<", Kind::EscapedAngle, "->|<<"),
        (r"(\<|\>)=?", Kind::EscapedAngle, "(<|>)=?"),
        (r"\</?[a-z]+\>", Kind::EscapedAngle, "</?[a-z]+>"),
        (r"\<[^>]*\>", Kind::EscapedAngle, "<[^>]*>"),
        (r"\<+", Kind::EscapedAngle, "<+"),
        (r"\<\>", Kind::EscapedAngle, "<>"),
        (r"\<[!?]", Kind::EscapedAngle, "<[!?]"),
        (r"\<(?:!a|/b)", Kind::EscapedAngle, "<(?:!a|/b)"),
        (r"Vec\<\w+\>", Kind::EscapedAngle, r"Vec<\w+>"),
    ] {
        let mut text = pattern.to_owned();
        for habit in habits(pattern, Role::Rule).into_iter().rev() {
            assert_eq!(habit.kind, kind, "`{pattern}`");
            text.replace_range(habit.span, &habit.replacement.unwrap());
        }
        assert_eq!(text, mended);
        assert_eq!(habits(mended, Role::Rule), []);
    }
}

#[test]
fn some_habits_have_a_place_but_no_sure_replacement() {
    for (pattern, kind, place) in [
        ("//(?&rest)", Kind::LazyAtEnd, "(?&rest)"),
        ("[[:letter:]_]", Kind::UnknownPosixClass, "[:letter:]"),
        ("[[=e=]]", Kind::UnknownPosixClass, "[=e=]"),
    ] {
        let [habit] = &habits(pattern, Role::Rule)[..] else { panic!("`{pattern}`") };
        assert_eq!((habit.kind, &pattern[habit.span.clone()]), (kind, place));
        assert_eq!(habit.replacement, None);
    }
}

#[test]
fn intended_uses_raise_no_alarm() {
    for pattern in [r"[\w--_]", "[a-z&&[^aeiou]]", "(?i)[a-z--K]", "[+*/--/]", "[!-~--#]", "[--+]"]
    {
        assert_eq!(habits(pattern, Role::Rule), [], "`{pattern}`");
    }
    let intended = concat!(
        r"/\*.*?\*/ //.*?(?m:$) //.*?(?=\n) a.*?\b <(?&rest)> (?:a.*?){2} a{2}? a(?=b*?) (?U:a)b+ ",
        r"\++ [+]+ (a+)+ [0-9a-f]{2}+ a+\+ [[:alpha:]] [:;] [:a-z:] [::] [a[.,]] \[:alpha:\] ",
        r"\<if\> \<[a-z]+\> \<(?&word)\> (?:\<|_)x x(?:\>|_) \s+\< \>' \w+\>= -\<\d+ [\<\>] \\<= ",
        r"\<[a_]x \<(?:!|a) \<(?!-)a -(?=\<) a+{2}b (?:a+?+)b a++?b a+*b [[:1:]] ",
        r"a\>(?!\() (?&me) (?&missing) (",
    );
    for pattern in intended.split(' ') {
        assert_eq!(habits(pattern, Role::Rule), [], "`{pattern}`");
    }
    for pattern in [".*?", r"\<"] {
        assert_eq!(habits(pattern, Role::Part), [], "`{pattern}`");
    }
    assert_eq!(habits("a++", Role::Part).len(), 1);
}

#[test]
fn a_long_chain_of_subpatterns_is_followed_only_as_deep_as_a_pattern_may_nest() {
    for link in ["(?&p#)", "(?:a(?&p#)?|b)"] {
        let mut parser = Parser::new(Unit::Char);
        for index in 0..1_000 {
            let text = link.replace('#', &(index + 1).to_string());
            parser.define(&format!("p{index}"), text.as_str().into());
        }
        parser.define("p1000", "a*?".into());
        let count = |pattern: &str| parser.habits(pattern.into(), Role::Rule).len();
        assert_eq!(["(?&p970)", "(?&p700)"].map(count), [1, 0], "`{link}`");
    }
}

#[test]
fn a_habit_shows_its_remedy_and_its_place() {
    let message = habits("x[:alpha:]", Role::Rule)[0].to_string();
    assert!(
        message.ends_with("write `[[:alpha:]]`\n\n    x[:alpha:]\n     ^^^^^^^^^"),
        "{message}"
    );
}

#[test]
fn syntax_from_other_engines_is_refused_with_what_to_write() {
    for (pattern, remedy) in [
        (r"\Qa.b\E", r"a\.b"),
        (r"\e\[", r"\x1B"),
        (r"\h+", r"[ \t]"),
        (r"a\R", r"(?:\r\n?|\n)"),
        (r"a\Z", r"\z"),
        ("(?>a+)b", "(?:..)"),
        (r"[\b]", r"\x08"),
        (r"[\w-.]", r"\-"),
        ("[+-*/]", r"\-"),
        (r"\uD83D\uDE00", r"\u{1F600}"),
        ("a{,2}", "{0,2}"),
        (r"\${x", r"\{"),
        (r"\${", r"\{"),
        ("a[^]", "(?s:.)"),
    ] {
        let parse = |pattern: &str| Parser::new(Unit::Char).parse(pattern.into());
        let message = parse(pattern).unwrap_err().kind.to_string();
        assert!(message.contains(&format!("`{remedy}`")), "`{pattern}`: {message}");
        assert!(parse(&format!("a{remedy}")).is_ok(), "`{remedy}`");
    }
}
