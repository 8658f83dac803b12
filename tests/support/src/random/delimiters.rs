//! Grammars whose rules have `until`.

use crate::{Grammar, Rng, Rule, Until};

/// Openers, and how many bytes of each stand before and after its group. `@` is a sign of their own.
const TAGGED: [(&str, (usize, usize)); 4] = [
    ("@(?<g>[ab]+):", (1, 1)),
    ("@(?<g>a+b?)", (1, 0)),
    (r"@@(?<g>(?:ab|é)+)\n", (2, 1)),
    ("@(?<g>#+)", (1, 0)),
];

/// Closers for those.
const REFERRING: [&str; 16] = [
    r"\k<g>",
    r"\k<g>;",
    r"a\k<g>b",
    r#""\k<g>"#,
    r"(?m)^\k<g>$",
    r"(?m)^[ \t]*\k<g>$",
    r"(?m)^\s*\k<g>[ \t]*$",
    r"\r?\n\k<g>(?:\n|\z)",
    r"(?-u:\b)\k<g>(?![ab#])",
    r"</\k<g>[^>]*>",
    r"(?i)end +\k<g>",
    r"\k<g>|\n",
    r"\k<g>{2}",
    r"\k<g>-[0-9]?-\k<g>",
    r";(?:\k<g>)?!",
    r"\k<g>[ab]*",
];

/// Openers and closers without a reference, which may nest.
const PLAIN: [(&str, &str); 12] = [
    (r"@\*", r"\*@"),
    ("@", "@"),
    ("@-", "-é"),
    ("@+", "x+"),
    (r"@[ab]\b", r"\b[ab]!"),
    ("@", r"\r?\n"),
    ("@", "x|xy|yx|zxy|w"),
    ("@a?", "xyz|y"),
    ("@", r"(?m)^=end.*$"),
    (r"@\{ *", r" *\}"),
    ("@", r"x(?=yy)"),
    ("@", r"[α-ω]{2}"),
];

/// An opener, a closer, a `nested` and an `escape`, of which the last two may be left empty.
const ESCAPED: [[&str; 4]; 16] = [
    ["@", "@", "", "@@"],
    [r"@\(", r"\)", r"\(", r"(?s)\\."],
    [r"@\*\*", r"\*/|\z", r"/\*", ""],
    ["@", r"(?i)(?=</x)|\z", "", ""],
    ["@(?<g>[ab]):", r"\k<g>", "", r"\k<g>\k<g>|\\\k<g>|\\\k<g>!"],
    ["@(?<g>[ab]+):", r"</\k<g>>", r"<\k<g> *>", ""],
    ["@", r"(?m)$", "", r"\\|\\\r?\n"],
    ["@", r"x[^@;x]*;", r"\{+", r#""[^"]*""#],
    ["@", r"(?m)^(?![ \t])", "", "é+"],
    ["@", r"(?=;)", "<", r"\\;"],
    ["@(?<g>#*):", r"\k<g>(?=;)", "", ""],
    ["@", r"a*\b", "", "ab"],
    ["@", r"(?m)^ *(?:\n|\z)", "", ""],
    ["@", r"a+b", "a+c", "a+d|ba"],
    ["@(?<g>[ab]+):", r"(?m)^$|-?(?=</\k<g>\b)", "", ""],
    ["@(?<g>[ab]*):", r"(?m)^ *\k<g>$", "", r"\\\n"],
];

/// A few rules with `until`, among words and blanks. `round` picks the first closers, so that
/// successive rounds come to each.
pub(super) fn delimiters(rng: &mut Rng, round: usize) -> Grammar {
    let bytes = rng.one_in(3);
    let mut rules = vec![Rule::regex("[a-z]+"), Rule::skip(r"[ \n]+")];
    for (index, sign) in ["%", "~", "`", "ж"].into_iter().enumerate() {
        let choice = round * 2 + index / 2;
        let (opener, closer, margins) = if index % 2 == 0 {
            let (opener, margins) = rng.pick(&TAGGED);
            (opener, REFERRING[choice % REFERRING.len()], margins)
        } else {
            let (opener, closer) = PLAIN[choice % PLAIN.len()];
            (opener, closer, (0, 0))
        };
        // Over bytes, `.*` can run over openers and then fail at one that is not UTF-8.
        let nested = index % 2 == 1 && !rng.one_in(3) && !(bytes && closer.contains(".*"));
        let (closer, nested) = (closer.replace('@', sign), nested.then_some(None));
        let until = Some(Until { closer, nested, escape: None, margins });
        rules.push(Rule { until, ..Rule::regex(opener.replace('@', sign)) });
    }
    for (index, sign) in ["=", "'"].into_iter().enumerate() {
        let [opener, closer, nested, escape] =
            ESCAPED[(round * 2 + index) % ESCAPED.len()].map(|it| it.replace('@', sign));
        let given = |pattern: String| (!pattern.is_empty()).then_some(pattern);
        let (nested, escape) = (given(nested).map(Some), given(escape));
        let until = Some(Until { closer, nested, escape, margins: (1, 1) });
        rules.push(Rule { until, ..Rule::regex(opener) });
    }
    Grammar { bytes, ..Grammar::new(rules) }
}
