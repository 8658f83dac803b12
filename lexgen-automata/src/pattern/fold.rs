//! Case folding: adds to a set the other cases of its letters.

use std::sync::LazyLock;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use super::Case;
use super::flags::Flags;
use crate::{Symbol, SymbolSet, Unit};

/// Holds every character that has another case.
static CASED: LazyLock<SymbolSet> = LazyLock::new(|| {
    match regex_syntax::parse(r"\p{Changes_When_Casemapped}").map(|hir| hir.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => characters(&class),
        _ => Unit::Char.all(),
    }
});

/// `set`, closed under the folding that `flags` ask for.
pub(super) fn fold(set: SymbolSet, flags: Flags) -> SymbolSet {
    match flags.case {
        Case::Exact => set,
        Case::Ignored if !flags.ascii => set.with(&other_cases(&set)),
        Case::Ignored | Case::AsciiIgnored => {
            let letters = (b'A'..=b'Z').chain(b'a'..=b'z').map(Symbol::from);
            let others = letters.filter(|letter| set.contains(letter ^ 0x20));
            set.with(&SymbolSet::new(others.map(|letter| (letter, letter))))
        }
    }
}

/// Holds what `set` lacks of its letters' cases. The work follows the letters inside the set or
/// those outside it, whichever are fewer.
fn other_cases(set: &SymbolSet) -> SymbolSet {
    const FEW: usize = 128;

    if set.len() <= FEW {
        return all_cases(set);
    }
    let (inside, outside) = (CASED.within(set), CASED.without(set));
    if inside.len() <= outside.len() {
        all_cases(&inside)
    } else {
        all_cases(&all_cases(&outside).within(&inside))
    }
}

fn all_cases(letters: &SymbolSet) -> SymbolSet {
    let range = |&(low, high): &(Symbol, Symbol)| {
        Some(ClassUnicodeRange::new(char::from_u32(low)?, char::from_u32(high)?))
    };
    let mut class = ClassUnicode::new(letters.ranges().iter().filter_map(range));
    class.case_fold_simple();
    characters(&class)
}

/// The members of `class`. Its ranges may span the surrogates, which are not characters.
pub(super) fn characters(class: &ClassUnicode) -> SymbolSet {
    let ranges = class.iter().map(|range| (range.start().into(), range.end().into()));
    SymbolSet::new(ranges).within(&Unit::Char.all())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_character_outside_the_cased_ones_has_another_case() {
        // The planes above hold ideographs, tags and private use.
        for symbol in (0..0x2_0000).filter(|&symbol| !CASED.contains(symbol)) {
            assert!(all_cases(&SymbolSet::single(symbol)).len() <= 1, "{symbol:X}");
        }
        assert!(CASED.len() < 5_000);
    }
}
