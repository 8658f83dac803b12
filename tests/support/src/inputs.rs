//! Inputs that walk the states of a grammar's rules.

use crate::matcher::{Matcher, State, spell};
use crate::{Oracle, Pattern, Rng};

/// Characters at the edges of UTF-8's lengths, and those that case folding or assertions single out.
const ODD_CHARACTERS: &str = "\0\t\n\r _09@AKSZ[`aksz{\x7F\u{80}\u{A0}éÉßſ\u{301}Σςσж\u{7FF}\u{800}\u{2028}€\u{212A}中\
                              \u{D7FF}\u{E000}\u{FEFF}\u{FFFF}\u{10000}🦀\u{10FFFF}";
/// Two vectors and a little more.
const LONGEST_RUN: usize = 35;
/// How many states of one rule are visited.
const STATES_PER_RULE: usize = 40;

/// Makes inputs for one grammar.
pub struct Inputs<'o> {
    oracle: &'o Oracle,
    rng: Rng,
    /// The text of each symbol worth trying.
    symbols: Vec<(u32, Vec<u8>)>,
    /// The states of every rule.
    places: Vec<Place<'o>>,
}

/// One state of one rule.
struct Place<'o> {
    matcher: &'o Matcher,
    state: State,
    mode: usize,
    /// The text that leads here, and the one that leads on to a match.
    before: Vec<u8>,
    after: Vec<u8>,
    /// The symbols that lead back here.
    looping: Vec<Vec<u8>>,
}

impl<'o> Inputs<'o> {
    /// Inputs for the grammar of `oracle`.
    pub fn new(oracle: &'o Oracle, seed: u64) -> Self {
        let (mut rng, bytewise) = (Rng::new(seed), oracle.grammar().bytes);
        let mut symbols: Vec<u32> = (0..if bytewise { 256 } else { 128 }).collect();
        if !bytewise {
            symbols.extend(ODD_CHARACTERS.chars().map(u32::from));
            symbols.extend(oracle.matchers.iter().flat_map(|matcher| &matcher.symbols));
        }
        symbols.sort_unstable();
        symbols.dedup();
        let symbols: Vec<_> = symbols.iter().map(|&s| (s, spell(s, bytewise))).collect();
        let mut places = Vec::new();
        for (matcher, rule) in oracle.matchers.iter().zip(&oracle.grammar().rules) {
            for (state, before) in matcher.explore(&matcher.start()).take(STATES_PER_RULE) {
                let loops = |symbol: u32| matcher.after(&state, symbol) == state;
                let looping = match matcher.symbols.iter().any(|&symbol| loops(symbol)) {
                    true => symbols.iter().filter(|s| loops(s.0)).map(|s| s.1.clone()).collect(),
                    false => Vec::new(),
                };
                let after = matcher.completion(&state).unwrap_or_default();
                let mode = rng.pick(&rule.modes);
                places.push(Place { matcher, state, mode, before, after, looping });
            }
        }
        Self { oracle, rng, symbols, places }
    }

    /// About `pieces` lexemes in a row, some of them cut short or damaged.
    pub fn text(&mut self, pieces: usize) -> Vec<u8> {
        let mut text = Vec::new();
        if self.rng.one_in(20) {
            text.extend("\u{FEFF}".as_bytes());
        }
        for _ in 0..pieces {
            if self.oracle.grammar().layout.is_some() && self.rng.one_in(3) {
                text.extend(self.rng.pick(&["\n", "\n", "\n", "\r\n", ""]).bytes());
                (0..self.rng.below(4)).for_each(|_| text.push(self.rng.pick(b"      \t\t\x0C")));
            }
            match self.rng.below(10) {
                0 => text.extend(self.symbol()),
                1 => text.extend(self.rng.pick(&[" ", " ", "\n", "\r\n"]).as_bytes()),
                _ => {
                    let lexeme = self.lexeme();
                    text.extend([&lexeme[..], &self.body_and_closer(&lexeme)].concat());
                }
            }
        }
        text
    }

    /// For up to `count` states, the text that leads there, alone and followed by other symbols.
    /// Each comes with the mode to start in.
    pub fn transitions(&mut self, count: usize) -> Vec<(usize, Vec<u8>)> {
        let mut inputs = Vec::new();
        for index in self.rng.sample((0..self.places.len()).collect(), count) {
            let (symbol, padding) = (self.symbol(), self.text(8));
            let Place { mode, before, after, .. } = &self.places[index];
            let rest = after.get(1..).filter(|_| after[0].is_ascii()).unwrap_or_default();
            let texts: [&[&[u8]]; 5] = [
                &[before],
                &[before, after],
                &[before, after, &symbol, &padding],
                &[before, &symbol, after],
                &[before, &symbol, rest, b" ", &padding],
            ];
            inputs.extend(texts.map(|parts| (*mode, parts.concat())));
        }
        inputs
    }

    /// For up to `count` literals, their text in other cases, cut short, made longer, and with each
    /// character changed into one that a careless hash or compare would take for it.
    pub fn near_misses(&mut self, count: usize) -> Vec<(usize, Vec<u8>)> {
        let literals = self.oracle.grammar().rules.iter().filter_map(|rule| match &rule.pattern {
            Pattern::Token(literal) => Some((str::from_utf8(literal).ok()?, &rule.modes)),
            Pattern::Regex(_) => None,
        });
        let mut inputs = Vec::new();
        for (word, modes) in self.rng.sample(literals.collect(), count) {
            let mut words = vec![word.into(), word.to_uppercase(), word.to_lowercase()];
            words.extend(["a", "_", "0", "\0", "é"].map(|more| format!("{word}{more}")));
            for (at, c) in word.char_indices() {
                let flip = |bit| char::from_u32(u32::from(c) ^ bit);
                let folded = match c {
                    'k' | 'K' => Some('\u{212A}'),
                    's' | 'S' => Some('ſ'),
                    _ => None,
                };
                let (head, tail) = (&word[..at], &word[at + c.len_utf8()..]);
                let changed = [flip(0x20), flip(1), folded].into_iter().flatten();
                words.extend(
                    changed.map(|other| format!("{head}{other}{tail}")).chain([head.into()]),
                );
            }
            for word in words {
                let (lead, trail) = self.rng.pick(&[(0, 0), (0, 1), (0, 17), (17, 0)]);
                let text = format!("{:lead$}{word}{:trail$}", "", "");
                inputs.push((self.rng.pick(modes), text.into_bytes()));
            }
        }
        inputs
    }

    /// For up to `count` looping states, runs of every length around the vector width at the start,
    /// the middle and the end of the input, and runs with each symbol in their midst.
    pub fn runs(&mut self, count: usize) -> Vec<(usize, Vec<u8>)> {
        let mut inputs = Vec::new();
        for index in self.loops(count) {
            let Place { mode, before, after, .. } = &self.places[index];
            let (mode, before, after) = (*mode, before.clone(), after.clone());
            for len in 0..=LONGEST_RUN {
                let (run, lead, trail) = (self.run(index, len), self.text(1), self.text(3));
                let texts: [&[&[u8]]; 4] = [
                    &[&before, &run],
                    &[&before, &run, &after],
                    &[&before, &run, &after, &trail],
                    &[&lead, &before, &run, &after],
                ];
                inputs.extend(texts.map(|parts| (mode, parts.concat())));
            }
            for symbol in 0..self.symbols.len() {
                let len = self.rng.below(20);
                let (head, tail) = (self.run(index, len), self.run(index, 18));
                let parts: [&[u8]; 5] = [&before, &head, &self.symbols[symbol].1, &tail, &after];
                inputs.push((mode, parts.concat()));
            }
        }
        inputs
    }

    /// For up to `count` looping states, a short text that enters the loop and does not leave it.
    /// Repeated, it may start one long failing scan after another.
    pub fn pumps(&mut self, count: usize) -> Vec<(usize, Vec<u8>)> {
        let loops = self.loops(count);
        let pump = |index: usize| {
            let len = self.rng.below(3);
            let run = self.run(index, len);
            (self.places[index].mode, [&self.places[index].before[..], &run].concat())
        };
        loops.into_iter().map(pump).collect()
    }

    fn loops(&mut self, count: usize) -> Vec<usize> {
        let loops = (0..self.places.len()).filter(|&place| !self.places[place].looping.is_empty());
        self.rng.sample(loops.collect(), count)
    }

    /// `len` symbols that keep a looping state where it is: mostly ASCII, at times all the same.
    fn run(&mut self, place: usize, len: usize) -> Vec<u8> {
        let looping = &self.places[place].looping;
        let ascii = looping.iter().take_while(|symbol| symbol.is_ascii()).count();
        let choices = if ascii == 0 || self.rng.one_in(4) { looping } else { &looping[..ascii] };
        let same = self.rng.one_in(4).then(|| self.rng.below(choices.len()));
        let mut pick = || &choices[same.unwrap_or_else(|| self.rng.below(choices.len()))];
        (0..len).flat_map(|_| pick()).copied().collect()
    }

    /// A random walk through one rule.
    fn lexeme(&mut self) -> Vec<u8> {
        // Rules are equally likely half of the time, or else long keywords would crowd out the rest.
        let matcher = &*self.oracle.matchers[self.rng.below(self.oracle.matchers.len())];
        let place = &self.places[self.rng.below(self.places.len())];
        let (matcher, mut state, mut text) = match self.rng.one_in(2) {
            true => (matcher, matcher.start(), Vec::new()),
            false => (place.matcher, place.state.clone(), place.before.clone()),
        };
        let most = self.rng.pick(&[2, 4, 8, 24]);
        for _ in 0..self.rng.below(most + 1) {
            let mut candidates = matcher.symbols.clone();
            candidates.extend((0..3).map(|_| self.symbols[self.rng.below(self.symbols.len())].0));
            let mut moves = (self.rng.sample(candidates, usize::MAX).into_iter())
                .map(|symbol| (symbol, matcher.after(&state, symbol)));
            let Some((symbol, next)) = moves.find(|(_, next)| !next[0].is_empty()) else { break };
            text.extend(spell(symbol, self.oracle.grammar().bytes));
            state = next;
        }
        if !self.rng.one_in(6) {
            text.extend(matcher.completion(&state).unwrap_or_default());
        }
        text
    }

    /// What follows `lexeme` if it is an opener: its delimiters, parts of them, and noise.
    fn body_and_closer(&mut self, lexeme: &[u8]) -> Vec<u8> {
        let (oracle, mut text) = (self.oracle, Vec::new());
        let opens = |&rule: &usize| {
            oracle.grammar().rules[rule].until.is_some()
                && oracle.ends(rule, lexeme, 0).contains(&lexeme.len())
        };
        let rule = (0..oracle.matchers.len()).find(opens);
        let Some(closer) = rule.and_then(|rule| oracle.closer(rule, lexeme)) else { return text };
        let ways: Vec<(_, Vec<_>)> = (closer.matchers())
            .map(|it| (it, it.explore(&it.start()).take(STATES_PER_RULE).collect()))
            .collect();
        for left in (0..self.rng.between(1, 8)).rev() {
            let (matcher, ways) = &ways[if left == 0 { 0 } else { self.rng.below(ways.len()) }];
            let (state, begun) = &ways[self.rng.below(ways.len())];
            let whole = [&begun[..], &matcher.completion(state).unwrap_or_default()].concat();
            match if left == 0 { 0 } else { self.rng.below(8) } {
                0 => text.extend([&b"\n"[..], &whole, b"\n"][self.rng.below(2)..].concat()),
                1 => text.extend([lexeme, &whole].concat()),
                2 => text.extend(self.symbol()),
                3 => text.extend(self.rng.pick(&[b" ", b"\n", b"."]).repeat(self.rng.below(20))),
                _ => text.extend(begun.repeat(self.rng.between(1, 3))),
            }
        }
        text.truncate(text.len() - self.rng.below(2));
        text
    }

    fn symbol(&mut self) -> Vec<u8> {
        if self.rng.one_in(2) {
            return self.symbols[self.rng.below(self.symbols.len())].1.clone();
        }
        let odd: Vec<char> = ODD_CHARACTERS.chars().collect();
        self.rng.pick(&odd).to_string().into_bytes()
    }
}
