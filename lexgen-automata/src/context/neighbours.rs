//! What assertions can see of each class.

use std::sync::LazyLock;

use crate::look::Neighbour;
use crate::{Alphabet, ClassId, Parser, SymbolSet, Unit};

/// For each class, the kinds of neighbour that its symbols can be, each with a symbol that is one.
pub(crate) struct Neighbours(Vec<Vec<(Neighbour, u32)>>);

impl Neighbours {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        static WORD: LazyLock<SymbolSet> = LazyLock::new(Parser::word_characters);
        let (ascii, breaks) =
            (SymbolSet::of_list(vec![(0, 0x7F)]), SymbolSet::of_list(vec![(10, 10), (13, 13)]));
        let mut all = Vec::new();
        for class in alphabet.classes() {
            let (members, mut kinds) = (alphabet.members(class), Vec::new());
            let mut add = |kind, sample| {
                if let Some(sample) = sample {
                    kinds.push((kind, sample));
                }
            };
            let (high, others) = (members.without(&ascii), members.without(&WORD));
            add(Neighbour::AsciiWord, members.without(&others).without(&high).sample());
            add(Neighbour::Other, others.without(&breaks).sample());
            add(Neighbour::LineFeed, members.contains(10).then_some(10));
            add(Neighbour::CarriageReturn, members.contains(13).then_some(13));
            if alphabet.unit() == Unit::Char {
                add(Neighbour::UnicodeWord, high.without(&others).sample());
            } else {
                // One byte of a character does not tell what the character is.
                add(Neighbour::UnicodeWord, high.sample());
                add(Neighbour::Other, high.sample());
                add(Neighbour::Invalid, high.sample());
            }
            all.push(kinds);
        }
        Self(all)
    }

    /// All that can come next: the end of the text, and each class as each kind of neighbour.
    pub(crate) fn symbols(&self) -> Vec<(Option<ClassId>, Neighbour)> {
        let mut symbols = vec![(None, Neighbour::Edge)];
        for class in 0..self.0.len() {
            for &(kind, _) in &self.0[class] {
                symbols.push((Some(ClassId::new(class)), kind));
            }
        }
        symbols
    }

    /// The kinds of neighbour in `set`, which is made of whole classes.
    pub(crate) fn kinds_in(&self, set: &SymbolSet) -> Vec<Neighbour> {
        self.0.iter().flatten().filter(|it| set.contains(it.1)).map(|it| it.0).collect()
    }

    pub(crate) fn of(&self, class: ClassId) -> &[(Neighbour, u32)] {
        &self.0[class.index()]
    }
}
