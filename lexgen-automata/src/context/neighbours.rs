//! What assertions can see of each class.

use std::sync::LazyLock;

use crate::look::Neighbour;
use crate::{Alphabet, ClassId, Parser, SymbolSet, Unit};

/// For each class, the kinds of neighbour that its symbols can be, each with a symbol that is one.
pub(crate) struct Neighbours(Vec<Vec<(Neighbour, u32)>>);

impl Neighbours {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        static WORD: LazyLock<SymbolSet> = LazyLock::new(Parser::word_characters);
        let (ascii, breaks) = (SymbolSet::new([(0, 0x7F)]), SymbolSet::new([(10, 10), (13, 13)]));
        let kinds = |members: &SymbolSet| {
            let (high, others) = (members.without(&ascii), members.without(&WORD));
            let mut kinds = vec![
                (Neighbour::AsciiWord, members.without(&others).without(&high).sample()),
                (Neighbour::Other, others.without(&breaks).sample()),
                (Neighbour::LineFeed, members.contains(10).then_some(10)),
                (Neighbour::CarriageReturn, members.contains(13).then_some(13)),
            ];
            match alphabet.unit() {
                Unit::Char => kinds.push((Neighbour::UnicodeWord, high.without(&others).sample())),
                // One byte of a character does not tell what the character is.
                Unit::Byte => kinds.extend(
                    [Neighbour::UnicodeWord, Neighbour::Other, Neighbour::Invalid]
                        .map(|kind| (kind, high.sample())),
                ),
            }
            kinds.into_iter().filter_map(|(kind, sample)| Some((kind, sample?))).collect()
        };
        Self(alphabet.classes().map(|class| kinds(alphabet.members(class))).collect())
    }

    pub(crate) fn of(&self, class: ClassId) -> &[(Neighbour, u32)] {
        &self.0[class.index()]
    }
}
