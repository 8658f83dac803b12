//! `#[lexer(recover)]`: one error for one mistake.
//!
//! Errors that touch are joined. One that gets stuck inside a string or comment goes on in a lenient
//! copy of that part of the automaton, which passes over bad symbols to the closing delimiter.

use super::gap::{FindEnd, Gap};
use crate::dfa::guard::Guard;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::records::Records;
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::tables::{DEAD, Tables};

/// What `recover` adds to the tables.
pub struct Recovery {
    /// For each state inside a string or comment, its lenient copy; for others, the dead state.
    pub lenient: Records<1>,
    /// [`Recovery::find_end`].
    pub find_end: FindEnd<Self>,
}

impl Recovery {
    /// Moves the end of `gap`, an error at a time, to the next match or the end of the input.
    #[inline]
    pub fn find_end(
        &self,
        gap: &mut Gap,
        tables: &Tables,
        input: &Input,
        guard: &mut Guard,
    ) -> Result<(), NeedMore> {
        while let Some((_, len)) = tables.symbol(input, gap.end) {
            if gap.meets_text(tables, input, guard)? {
                return Ok(());
            }
            let scan =
                gap.scan.get_or_insert(Scan::new(Goal::AnyMatch, tables.start(gap.first), gap.end));
            if scan.goal == Goal::AnyMatch {
                // An error takes all that it has read, so this needs no guard.
                scan.run(tables, input)?;
                if scan.action.is_some() {
                    return Ok(());
                }
                let lenient =
                    if scan.at > gap.end { self.lenient.get(scan.state)[0] } else { DEAD };
                *scan = Scan::new(Goal::LongestMatch, lenient, scan.at);
            }
            guard.run(scan, tables, input)?;
            let end = scan.last_end.max(gap.end + len);
            gap.grow_to(end);
        }
        input.ends_at(gap.end)
    }
}
