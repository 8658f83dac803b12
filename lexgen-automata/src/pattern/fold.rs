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

/// Each cased character, ascending, with the position in this list of its lowest case.
static FAMILIES: LazyLock<Vec<(Symbol, Symbol)>> = LazyLock::new(|| {
    let mut families: Vec<(Symbol, Symbol)> = Vec::new();
    for &(low, high) in CASED.ranges() {
        for letter in low..=high {
            let lowest = all_cases(&SymbolSet::single(letter)).ranges()[0].0;
            families.push((letter, families.partition_point(|known| known.0 < lowest) as u32));
        }
    }
    families
});

/// `set`, closed under the folding that `flags` ask for.
pub(super) fn fold(set: SymbolSet, flags: Flags) -> SymbolSet {
    match flags.case {
        Case::Exact => set,
        Case::Ignored if !flags.ascii => set.with(&other_cases(&set)),
        Case::Ignored | Case::AsciiIgnored => set.with(&set.other_ascii_cases()),
    }
}

/// Holds what `set` lacks of its letters' cases. regex-syntax is slow for each letter, so it is
/// asked about those inside the set or those outside it only if they are few.
fn other_cases(set: &SymbolSet) -> SymbolSet {
    const FEW: usize = 256;

    if set.len() <= FEW {
        return all_cases(set);
    }
    match (CASED.within(set), CASED.without(set)) {
        (inside, _) if inside.len() <= FEW => all_cases(&inside),
        (inside, outside) if outside.len() <= FEW => {
            all_cases(&all_cases(&outside).within(&inside))
        }
        (inside, _) => families_of(inside.ranges()),
    }
}

/// All the cases of `ranges`, which hold only cased characters.
fn families_of(mut ranges: &[(Symbol, Symbol)]) -> SymbolSet {
    let mut letters = FAMILIES.as_slice();
    let mut is_met = vec![false; letters.len()].into_boxed_slice();
    while let ([(letter, family), later @ ..], [(low, high), rest @ ..]) = (letters, ranges) {
        is_met[*family as usize] |= *letter >= *low;
        (letters, ranges) = (later, if *letter == *high { rest } else { ranges });
    }
    let (mut letters, mut found) = (FAMILIES.as_slice(), Vec::new());
    while let [(low, family), later @ ..] = letters {
        letters = later;
        if is_met[*family as usize] {
            let mut high = *low;
            while let [(next, family), later @ ..] = letters {
                if *next != high + 1 || !is_met[*family as usize] {
                    break;
                }
                (high, letters) = (*next, later);
            }
            found.push((*low, high));
        }
    }
    SymbolSet::of_list(found)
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
    let mut ranges = Vec::new();
    for range in class.ranges() {
        ranges.push((range.start().into(), range.end().into()));
    }
    SymbolSet::of_list(ranges).within(&Unit::Char.all())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn large_sets_fold_as_their_letters_do() {
        let rng = &mut crate::random::Rng::new(1);
        for _ in 0..100 {
            let range = |_| {
                let top = rng.pick(&[0x600, 0x2200, 0x1_F000]);
                let low = rng.below(top);
                (low as Symbol, (low + rng.below(top / 2)) as Symbol)
            };
            let set = SymbolSet::new((0..3).map(range)).within(&Unit::Char.all());
            assert_eq!(set.with(&other_cases(&set)), all_cases(&CASED.within(&set)).with(&set));
        }
    }

    #[test]
    fn no_character_outside_the_cased_ones_has_another_case() {
        // The planes above hold ideographs, tags and private use.
        for symbol in (0..0x2_0000).filter(|&symbol| !CASED.contains(symbol)) {
            assert!(all_cases(&SymbolSet::single(symbol)).len() <= 1, "{symbol:X}");
        }
        assert!(CASED.len() < 5_000);
    }
}
