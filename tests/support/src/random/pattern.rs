//! Random patterns.

use super::Rng;

const LETTERS: &[&str] = &[
    "a", "b", "c", "a", "b", "k", "s", "A", "0", "_", " ", "\n", "\r", "-", "é", "ſ", "€", "🦀",
    "\0", "\u{FEFF}",
];
const CLASSES: &[&str] = &[
    "[ab]",
    "[a-c]",
    "[^a]",
    "[^ab]",
    ".",
    "(?s:.)",
    "(?R:.)",
    "[a-z]",
    "[0-9a-f]",
    r"\s",
    "[α-ω]",
    r"[^\x00-\x7F]",
    r"[\x00-\x7F]",
    "[a-z&&[^b]]",
    r"(?-u:\w)",
    "[[:punct:]]",
    "[b-é]",
    r"[^\n ]",
    r"[\x{7F}-\x{800}]",
    r"[\x{D7FF}-\x{E000}]",
    "[acegikmoqsuwy02468]",
];
const LARGE_CLASSES: &[&str] = &[r"\w", r"\W", r"\d", r"\p{L}", r"\p{Lu}", r"\P{Ll}", r"\p{Greek}"];
const BYTE_CLASSES: &[&str] = &[
    r"(?-u:\xFF)",
    r"(?-u:\x80)",
    r"(?-u:[\x80-\xBF])",
    r"(?-u:[\xC0-\xFF])",
    r"(?-u:[^a])",
    r"(?s-u:.)",
    r"(?-u:[\x70-\x90])",
    r"(?-u:\W)",
];
const ASSERTIONS: &[&str] = &[
    "^",
    "$",
    r"\A",
    r"\z",
    "(?m:^)",
    "(?m:$)",
    "(?mR:^)",
    "(?mR:$)",
    r"\b",
    r"\b",
    r"\B",
    r"(?-u:\b)",
    r"(?-u:\B)",
    r"\b{start}",
    r"\b{end}",
    r"\b{start-half}",
    r"\b{end-half}",
    r"(?-u:\<)",
    r"(?-u:\>)",
    r"(?-u:\b{start-half})",
    r"(?-u:\b{end-half})",
];
const REPEATS: &[&str] = &["*", "*", "+", "+", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}"];

/// A small stock of symbols and features, from which the patterns of one grammar are made.
pub struct Patterns {
    letters: Vec<Vec<u8>>,
    leaves: Vec<String>,
    assertions: Vec<&'static str>,
    lazy: bool,
    /// Whether rules may end in a lookahead.
    pub lookahead: bool,
}

impl Patterns {
    /// A random stock, for a lexer over bytes or over characters.
    pub fn new(rng: &mut Rng, bytes: bool) -> Self {
        let letters = [vec!["a", "b"], rng.sample(LETTERS.to_vec(), 2)].concat();
        let mut leaves: Vec<String> = letters.iter().map(|c| regex_syntax::escape(c)).collect();
        let mut letters: Vec<Vec<u8>> = letters.into_iter().map(Vec::from).collect();
        let classes = rng.below(4);
        leaves.extend(rng.sample(CLASSES.to_vec(), classes).into_iter().map(String::from));
        if rng.one_in(if bytes { 40 } else { 4 }) {
            leaves.push(rng.pick(LARGE_CLASSES).into());
        }
        if bytes {
            leaves.push(rng.pick(BYTE_CLASSES).into());
            letters.push(vec![0xFF]);
        }
        let assertions = if rng.one_in(3) { rng.between(1, 3) } else { 0 };
        let assertions = rng.sample(ASSERTIONS.to_vec(), assertions);
        Self { letters, leaves, assertions, lazy: rng.one_in(3), lookahead: rng.one_in(3) }
    }

    pub(super) fn add_leaf(&mut self, leaf: &str) {
        self.leaves.push(leaf.into());
    }

    pub(super) fn literal(&self, rng: &mut Rng) -> Vec<u8> {
        (0..rng.between(1, 4)).flat_map(|_| rng.pick(&self.letters)).collect()
    }

    /// The pattern of a rule.
    pub fn rule(&self, rng: &mut Rng) -> String {
        let alternatives = rng.pick(&[1, 1, 1, 2]);
        let alternative = |_| {
            let depth = rng.between(1, 4 - alternatives);
            let mut text = self.regex(rng, depth);
            while self.lookahead && rng.one_in(3) {
                let depth = rng.below(3);
                text += &format!("(?{}{})", rng.pick(&['=', '!']), self.regex(rng, depth));
            }
            text
        };
        (0..alternatives).map(alternative).collect::<Vec<_>>().join("|")
    }

    /// A pattern for `and` or `not`, which matches a fair share of all lexemes.
    pub(super) fn filter(&self, rng: &mut Rng) -> String {
        let anything = |rng: &mut Rng| rng.pick(&["", "(?s:.*)", "(?s:.*)", "[ab]*"]);
        format!("{}{}{}", anything(rng), self.regex(rng, 1), anything(rng))
    }

    /// A pattern without lookahead, that can stand in a concatenation.
    pub(super) fn regex(&self, rng: &mut Rng, depth: usize) -> String {
        if depth == 0 {
            let asserts = !self.assertions.is_empty() && rng.one_in(4);
            return if asserts {
                rng.pick(&self.assertions).into()
            } else {
                rng.pick(&self.leaves)
            };
        }
        let part = |rng: &mut Rng| {
            let depth = if rng.one_in(3) { 0 } else { depth - 1 };
            self.regex(rng, depth)
        };
        match rng.below(20) {
            0..=7 => (0..rng.between(2, 3)).map(|_| part(rng)).collect(),
            8..=10 => format!("({}|{})", part(rng), part(rng)),
            11 if rng.one_in(2) => format!("(?:{}|)", part(rng)),
            11 => format!("(?:|{})", part(rng)),
            12 => format!("(?i:{})", part(rng)),
            _ => {
                let laziness = if self.lazy && rng.one_in(2) { "?" } else { "" };
                format!("(?:{}){}{laziness}", part(rng), rng.pick(REPEATS))
            }
        }
    }
}
