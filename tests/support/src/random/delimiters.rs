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
        let until = Some(Until { closer: closer.replace('@', sign), nested, margins });
        rules.push(Rule { until, ..Rule::regex(opener.replace('@', sign)) });
    }
    Grammar { bytes, ..Grammar::new(rules) }
}
