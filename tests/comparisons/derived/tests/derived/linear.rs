//! Linear time, by counting the steps that scans take. Only a debug build counts them.

use lexgen_oracle::{MockReader, Oracle, Pattern, scaled};
use lexgen_runtime::__private::take_steps;
use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::LiveTokens;

use crate::streams::pour;
use crate::subject::{Build, Subject};
use crate::{Verdict, agree, check_all, compiled, show, subject};

/// Lexers of the catalogue, each with texts that make plain longest match quadratic when repeated.
const ATTACKS: &[(&str, &[&str])] = &[
    ("c", &["/* ", "/*é\n", "/* a \"b\" 1.5 ", "L\"\\\" /* "]),
    ("optional_tail", &["x", "x🦀", "xaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"]),
    ("byte_tail", &["x", "xé"]),
    ("out_of_phase", &["a", "ab", "aab", "abbbaba"]),
    ("many_phases", &["a"]),
    ("far_loop", &["a"]),
    ("loop_beyond_ascii", &["é", "ж"]),
    ("loop_after_loop", &["ab12;", "a1;"]),
    ("lazy_comment", &["/* "]),
    ("asserting_tail", &["x "]),
    ("peeking_tail", &["x"]),
    ("filtered_tail", &["x", "xa"]),
    ("tails_in_modes", &["x", "xw", "xxxw"]),
    ("skips", &["x", "x, ;", "x."]),
    ("template", &["{#", "{#{%", "{# {{a}}", "{{aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"]),
    ("other_tails", &["<", "<x", "a", "ax", "é", "<aéx"]),
    ("other_bytes", &["\"\"\"a\"\"aé", "\"\""]),
    ("recovering_tags", &["<a1", "<a1,", "<1[1,", "`1``,", "@"]),
];

/// The steps for all of `text`, with or without a look at each item before it is taken.
fn steps(build: &Build, mode: usize, text: &[u8], peeking: bool) -> usize {
    let mut lexer = (build.open)(text, mode, false);
    take_steps();
    while (!peeking || lexer.peek_item().is_some()) && lexer.next_item().is_some() {}
    take_steps()
}

/// Quadratic time would be 64 times the steps for 8 times the text.
fn check_growth(subject: &Subject, mode: usize, unit: &[u8], len: usize, peeking: bool) -> Verdict {
    let short = unit.repeat(len.div_ceil(unit.len()).max(12));
    let long = short.repeat(8);
    for (name, build) in subject.builds() {
        let [few, many] = [&short, &long].map(|text| steps(build, mode, text, peeking));
        if many > 12 * few + 2 * long.len() {
            return Err(format!(
                "{name}, {}: {many} steps, and {few} for an eighth",
                show(mode, &long)
            ));
        }
    }
    Ok(())
}

fn for_each_attack(check: impl Fn(&Subject, &str) -> Verdict) {
    for (name, units) in ATTACKS {
        let Some(subject) = compiled(name) else { continue };
        for unit in *units {
            check(subject, unit).unwrap_or_else(|fault| panic!("{name}: {fault}"));
        }
    }
}

#[test]
fn scans_that_fail_from_afar_take_linear_time() {
    for_each_attack(|subject, unit| check_growth(subject, 0, unit.as_bytes(), 500, false));
}

#[test]
fn peeking_at_every_token_takes_linear_time() {
    for_each_attack(|subject, unit| check_growth(subject, 0, unit.as_bytes(), 500, true));
}

#[test]
fn a_diagnosis_costs_the_same_however_much_text_surrounds_its_error() {
    let attacks =
        [("c", "@"), ("c", "@ /* "), ("c", "\"abc\n"), ("json", "\"\\q"), ("json", "tru ")];
    for (name, unit) in attacks {
        let [short, long] = [1_000, 10_000].map(|copies| {
            let text = unit.repeat(copies);
            diagnosis_steps(name, &text, text.len() / 2)
        });
        assert_eq!(short, long, "{name} on {unit:?}");
    }
}

#[test]
fn a_diagnosis_costs_in_proportion_to_the_length_of_its_error() {
    // No edit mends these, so the search goes on for as long as it may.
    let [few, many] = [5_000, 40_000]
        .map(|len| diagnosis_steps("json", &format!("\"{}\0\0", "x".repeat(len)), 0));
    assert!(few > 5_000 && many <= 8 * few, "{many} steps, and {few} for an eighth");
}

#[test]
fn a_flood_of_errors_is_diagnosed_more_cheaply_and_still_repaired() {
    let text = "@ ".repeat(200) + &"a ".repeat(200);
    let mut lexer = (subject("c").default.open)(text.as_bytes(), 0, false);
    let mut costs = Vec::new();
    while let Some(item) = lexer.next_item() {
        take_steps();
        let repair = lexer.diagnostic().and_then(|error| error.repair());
        costs.push(take_steps());
        assert_eq!(repair.map(|repair| repair.span()), item.variant.is_none().then_some(item.span));
    }
    assert!(costs[110] * 4 < costs[90], "{} steps, and {} before", costs[110], costs[90]);
}

/// The steps to diagnose and repair the first error that starts at `from` or later.
fn diagnosis_steps(name: &str, text: &str, from: usize) -> usize {
    let mut lexer = (subject(name).default.open)(text.as_bytes(), 0, false);
    std::iter::from_fn(|| lexer.next_item())
        .find(|item| item.variant.is_none() && item.span.start >= from);
    take_steps();
    assert!(lexer.diagnostic().is_some());
    take_steps()
}

#[test]
fn a_stream_takes_linear_time_on_text_that_arrives_a_byte_at_a_time() {
    let check = |subject: &Subject, opening: &str, unit: &str| {
        let text = |len: usize| opening.to_owned() + &unit.repeat(len / unit.len()) + "\n";
        for (name, build) in subject.builds() {
            for fails in [false, true] {
                let [few, many] = [text(500), text(4000)].map(|text| {
                    take_steps();
                    pour(build, 0, MockReader::chunks(&text.repeat(2), 1).stalling(fails), 16);
                    take_steps()
                });
                if many > 12 * few + 16_000 {
                    return Err(format!("{name}, {unit:?}: {many} steps, and {few} for an eighth"));
                }
            }
        }
        Ok(())
    };
    let texts = [
        ("json", "\"", "a"),
        ("c", "/*", "é"),
        ("optional_tail", "", "x"),
        ("asserting_tail", "", "x "),
        ("tails_in_modes", "", "xw"),
        ("skips", "", "x."),
        ("template", "", "a"),
        ("template", "{{", "a"),
        ("template", "a", "{#"),
        ("template", "", "{{a "),
        ("other_tails", "", "é"),
        ("other_tails", " ", "<x"),
        ("recovering_json", "", "@"),
        ("recovering_json", "\"\\q", "a"),
        ("recovering_json", "@\"", "a"),
        ("recovering_tags", "", "<a1"),
        ("recovering_tags", "", "<1[1,"),
    ];
    for (name, opening, unit) in texts {
        let Some(subject) = compiled(name) else { continue };
        check(subject, opening, unit).unwrap_or_else(|fault| panic!("{name}: {fault}"));
    }
}

#[test]
fn the_steps_of_a_scan_are_counted() {
    for (_, build) in subject("optional_tail").builds() {
        assert!(steps(build, 0, format!("x{}", "a".repeat(999)).as_bytes(), false) >= 1000);
    }
}

#[test]
fn no_lexer_is_quadratic_on_a_text_that_keeps_entering_a_loop() {
    check_all(|subject, oracle, inputs| {
        let looks_far = |pattern: &Pattern| match pattern {
            Pattern::Regex(text) => ["(?=", "(?!"]
                .iter()
                .filter_map(|open| text.split_once(open))
                .any(|(_, rest)| rest.contains(['*', '+', ','])),
            Pattern::Token(_) => false,
        };
        if oracle.grammar().rules.iter().any(|rule| looks_far(&rule.pattern)) {
            return Ok(());
        }
        let len = if subject.name.starts_with("many") { 1_000 } else { 200 };
        let mut pumps = inputs.pumps(8).into_iter().filter(|(_, unit)| !unit.is_empty());
        pumps.try_for_each(|(mode, unit)| check_growth(subject, mode, &unit, len, false))
    });
}

#[test]
fn the_guard_changes_no_token_of_an_attack_however_it_ends() {
    for_each_attack(|subject, unit| {
        let oracle = Oracle::new(&(subject.grammar)());
        for ending in ["", "y", "z", "X", "Y", "Z", "*/", "!", "\n", "y\n"] {
            for copies in [40, 71, 72, 73].into_iter().take(scaled(4)) {
                let attack = unit.repeat(copies.min(300 / unit.len()));
                agree(subject, &oracle, 0, [&attack, ending, &attack].concat().as_bytes())?;
            }
        }
        Ok(())
    });
}

#[test]
fn the_guard_changes_no_token_of_a_random_text() {
    check_all(|subject, oracle, inputs| {
        for _ in 0..if subject.size.guard_size > 0 { 6 } else { 0 } {
            let pumps = inputs.pumps(3);
            let mut text = Vec::new();
            for (_, unit) in &pumps {
                text.extend(unit.repeat(50 / unit.len().max(1) + 2));
                text.extend(inputs.text(text.len() % 3));
            }
            pumps.iter().try_for_each(|&(mode, _)| agree(subject, oracle, mode, &text))?;
        }
        Ok(())
    });
}

#[test]
fn only_a_lexer_that_can_go_quadratic_carries_a_guard() {
    let guards = |subject: &Subject| subject.builds().map(|(_, build)| build.guard_size > 0);
    for subject in
        ["json", "caseless", "long_keywords", "byte_order_mark"].into_iter().filter_map(compiled)
    {
        assert_eq!(guards(subject), [false; 2], "{}", subject.name);
    }
    for subject in ATTACKS.iter().filter_map(|(name, _)| compiled(name)) {
        assert_eq!(guards(subject), [true; 2], "{}", subject.name);
    }
}

#[derive(Lexer, Clone, Copy)]
enum Slashes {
    #[regex(r"[/* ]|(?s)/\*.*?\*/")]
    Any,
}

#[derive(Lexer)]
enum Stars {
    #[regex(r"[/* ]|\*[^!]*!")]
    Any,
}

fn assert_linear(work: impl Fn(&str)) {
    let [few, many] = [2_000, 16_000].map(|copies| {
        take_steps();
        work(&"/* ".repeat(copies));
        take_steps()
    });
    assert!(few > 0 && many < 12 * few, "{many} steps, and {few} for an eighth");
}

#[test]
fn morphing_at_every_token_takes_linear_time() {
    assert_linear(|text| {
        let mut lex = Slashes::lexer(text);
        while lex.next().is_some() {
            let mut other = lex.morph::<Slashes>().morph::<Stars>();
            other.next();
            lex = other.morph();
            lex.delegate((), |other: &mut Lexer<Stars>| other.nth(1));
        }
    });
}

#[test]
fn morphing_at_every_other_text_takes_linear_time() {
    #[derive(Lexer)]
    enum Text {
        #[regex(r" |/[^!]*!")]
        #[lexer(other)]
        Any,
    }

    assert_linear(|text| {
        let mut lex = Text::lexer(text);
        while lex.next().is_some() {
            lex = lex.morph::<Slashes>().morph();
        }
    });
}

#[test]
fn asking_a_fresh_clone_for_its_location_at_every_token_takes_linear_time() {
    assert_linear(|text| {
        let mut lex = Slashes::lexer(text);
        while lex.next().is_some() {
            assert_eq!(lex.clone().location().column, lex.span().start + 1);
        }
    });
}

#[test]
fn an_edit_among_callbacks_that_delegate_takes_linear_time() {
    #[derive(Lexer, Clone, Copy)]
    enum Outer {
        #[regex("[*a ]")]
        Single,
        #[token("$", |lex| lex.delegate((), |inner: &mut Lexer<Slashes>| inner.next().is_some()))]
        Embedded,
    }

    assert_linear(|text| {
        // Each comment that never closes is followed by chunks that the edit spares.
        let old = format!("$/*{}", "a".repeat(200)).repeat(text.len() / 200);
        let mut live = LiveTokens::new(Outer::lexer(&old));
        take_steps();
        live.relex(Outer::lexer(&format!("{old}a")), old.len()..old.len(), 1);
    });
}

#[test]
fn a_keystroke_takes_about_the_same_steps_however_long_the_text() {
    let [few, many] = [4_000, 400_000].map(|len| {
        let old = "* ".repeat(len / 2);
        let mut live = LiveTokens::new(Slashes::lexer(&old));
        take_steps();
        live.relex(Slashes::lexer(&format!("{old} ")), 1000..1000, 1);
        take_steps()
    });
    assert!(few > 0 && many < 3 * few, "{many} steps, and {few} for a hundredth");
}

#[test]
fn locations_take_linear_time_for_a_parser_that_goes_on_with_clones() {
    assert_linear(|text| {
        let mut lex = Slashes::lexer(text);
        lex.nth(text.len() / 2);
        while let mut attempt = lex.clone()
            && attempt.next().is_some()
        {
            assert_eq!(attempt.clone().location().column, attempt.span().start + 1);
            lex = attempt;
        }
    });
}

#[test]
fn locations_take_linear_time_in_callbacks_that_only_peeks_run() {
    #[derive(Lexer)]
    enum Placed {
        #[token("/", |lex| lex.location().column)]
        #[token("*", |lex| lex.clone().location().column)]
        #[token(" ", |lex| lex.delegate((), |own: &mut Lexer<Self>| own.clone().location().column))]
        Column(usize),
    }

    for symbol in ["/", "*", " "] {
        assert_linear(|text| {
            let text = symbol.repeat(text.len());
            let mut lex = Placed::lexer(&text);
            while let Some((Ok(Placed::Column(column)), span)) = lex.peek() {
                assert_eq!(column, span.end);
                lex.bump(1);
                lex.resume(span.end, &lex.save_state());
            }
        });
    }
}

#[test]
fn the_locations_of_offsets_take_linear_time_in_either_direction() {
    assert_linear(|text| {
        let mut lex = Slashes::lexer(text);
        for offset in (0..text.len()).chain((0..=text.len()).rev()) {
            assert_eq!(lex.location_at(offset).column, offset + 1);
        }
    });
}

#[test]
fn a_keystroke_among_skips_takes_the_same_steps_however_long_their_run() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(skip r"\s+", skip "#[^\n]*", optimize = size)]
    enum Remarked {
        #[regex("[a-z]+")]
        Name,
    }

    let [few, many] = [2_000, 16_000].map(|lines| {
        let mut text = format!("first\n{}last", "# a remark\n".repeat(lines));
        let (mut live, mut most) = (LiveTokens::new(Remarked::lexer(&text)), 0);
        for (at, key) in (9_000..).step_by(7).zip("a#\n ".repeat(50).chars()) {
            text.insert(at, key);
            take_steps();
            live.relex(Remarked::lexer(&text), at..at, 1);
            most = most.max(take_steps());
        }
        assert!(live.iter().eq(Remarked::lexer(&text).spanned()));
        most
    });
    assert!(few > 0 && many < few + 500, "{many} steps, and {few} for an eighth");
}

#[test]
fn an_unclosed_mode_makes_neither_a_keystroke_nor_a_seek_lex_the_whole_text() {
    #[derive(Lexer, Clone, Copy)]
    #[lexer(modes(Code), optimize = size)]
    #[lexer(error(Option<usize>, |lex| lex.diagnose().and_then(|it| Some(it.opened()?.start))))]
    enum Nesting {
        #[token("(", then = push(Code))]
        Open,
        #[token(")", then = pop)]
        Close,
    }

    let [few, many] = [2_000, 64_000].map(|pairs| {
        let old = format!("(({}", "()".repeat(pairs));
        let (new, mut live) = (format!("(){old}"), LiveTokens::new(Nesting::lexer(&old)));
        take_steps();
        live.relex(Nesting::lexer(&new), 0..0, 2);
        live.seek(&mut Nesting::lexer(&new), live.len());
        assert_eq!(live.iter().next_back().unwrap().0.err(), Some(Some(3)));
        take_steps()
    });
    assert!(many < 2 * few, "{many} steps, and {few} for a short text");
}
