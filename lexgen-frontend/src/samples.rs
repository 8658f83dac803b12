//! The symbols that diagnostics name, and that repairs try.

use lexgen_automata::{Alphabet, SymbolSet, Unit};

/// One symbol of each class, in the order in which a repair should try them.
pub fn samples(alphabet: &Alphabet) -> String {
    let last = if alphabet.unit() == Unit::Char { '\x7F' } else { '\u{FF}' };
    let likely = [' ', '0', '"', '\''].into_iter().chain('1'..='9').chain('a'..='z');
    let low = likely.chain('!'..='~').chain(['\n', '\t', '\r']).chain('\0'..=last);
    let high = alphabet.classes().filter_map(|class| {
        let members = alphabet.members(class);
        char::from_u32(members.sample()?)
    });
    // Assertions tell words and line ends from other symbols, even within one class.
    let mut seen = vec![[false; 3]; alphabet.class_count()];
    let is_new = |&c: &char| {
        let is_word = c.is_ascii_alphanumeric() || c == '_';
        let kind = if c == '\n' { 2 } else { usize::from(is_word) };
        !std::mem::replace(&mut seen[alphabet.class_of(c.into()).index()][kind], true)
    };
    low.chain(high).filter(is_new).collect()
}

/// One character beyond ASCII of each class that has any.
pub fn beyond_ascii(alphabet: &Alphabet) -> String {
    let ascii = SymbolSet::new([(0, 0x7F)]);
    let classes = alphabet.classes().filter(|_| alphabet.unit() == Unit::Char);
    let samples = classes.filter_map(|class| alphabet.members(class).without(&ascii).sample());
    samples.filter_map(char::from_u32).collect()
}
