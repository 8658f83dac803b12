//! Equivalence of automata, by a search of their product that stops at the first difference.

use super::search::shortest_path;
use super::{Error, require_plain};
use crate::product::common_alphabet;
use crate::{ClassId, Dfa, Limits, minimize};

/// A shortest string that exactly one of `a` and `b` accepts, or `None` if they are equivalent.
///
/// # Errors
///
/// If either has tests, if their units differ, or if the search is too long for `limits`.
pub fn counter_example(a: &Dfa, b: &Dfa, limits: Limits) -> Result<Option<Vec<u8>>, Error> {
    if a.alphabet().unit() != b.alphabet().unit() {
        return Err(Error::MixedUnits);
    }
    let (a, b) = (minimize(a), minimize(b));
    require_plain(&a)?;
    require_plain(&b)?;
    let (alphabet, columns) = common_alphabet(a.alphabet(), b.alphabet());
    let mut work = 0;
    let next = |(in_a, in_b), class: ClassId| {
        work += 3;
        limits.check_work(work)?;
        let (of_a, of_b) = columns[class.index()];
        Ok((a.next(in_a, of_a), b.next(in_b, of_b)))
    };
    let differ = |(in_a, in_b)| a.accept(in_a).is_some() != b.accept(in_b).is_some();
    shortest_path(&alphabet, (a.start(), b.start()), true, next, differ)
}
