//! Keeps a loop in a rule with `\k` linear, though the rule is tried at every place.
//!
//! Take `[^;]*;\k<tag>` and a long text before one `;`. The first scan reads up to that. A later one
//! stops as soon as it is in the state that an earlier one was in there, and has that one's end. The
//! memo knows nothing of the tag, so it holds however often the mode's text changes.
//!
//! Only the furthest end is kept. The derive has checked that a match which lies inside another is
//! never followed by the rest of the rule, so a scan with an earlier end may as well have none.

use crate::dfa::guard::Failures;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::Scan;
use crate::dfa::tables::{DEAD, Tables};

/// An offset, and a bit for each of 127 states there.
type States = [u64; 3];

/// What one looping part has learnt, in seven spare words of the guard.
pub(super) struct Memo<'m> {
    /// Where the earlier scans are. For a rule's last part, those that have failed.
    tried: &'m mut States,
    /// Those of them that end at `furthest`.
    hopeful: &'m mut States,
    furthest: &'m mut u64,
}

impl<'m> Memo<'m> {
    /// The memo of that number, unless it has moved past the offset `at`.
    #[inline]
    pub(super) fn new(spare: &'m mut [u64], number: usize, at: usize) -> Option<Self> {
        let (tried, rest) = spare.get_mut(7 * number..)?.split_first_chunk_mut()?;
        let (hopeful, [furthest, ..]) = rest.split_first_chunk_mut()? else { return None };
        if tried[0] == 0 {
            (*hopeful, *furthest) = (States::NONE, 0);
        }
        (tried[0] <= at as u64).then_some(Self { tried, hopeful, furthest })
    }

    /// Runs a scan of a rule's last part. Its match is taken, so only its failure can come again.
    #[inline]
    pub(super) fn run_last(
        self,
        scan: &mut Scan,
        tables: &Tables,
        input: &Input,
    ) -> Result<(), NeedMore> {
        self.tried.lend(|guard| guard.run(scan, tables, input))
    }

    /// Runs a new scan of any other part.
    #[inline]
    pub(super) fn run(
        self,
        scan: &mut Scan,
        tables: &Tables,
        input: &Input,
    ) -> Result<(), NeedMore> {
        let add = |states: &mut States, state, at| {
            states.lend(|it| it.remember(state, at, tables, input))
        };
        let fresh = *scan;
        let (walked, has_joined) = self.tried.lend(|guard| guard.accompany(fresh, tables, input));
        *scan = walked;
        add(self.tried, fresh.state, fresh.at);
        add(self.hopeful, DEAD, fresh.at);
        if has_joined {
            // The result then rests on all that the earlier scan read.
            input.note_reach(input.end());
            let (mut again, mut own, mut hopeful) = (fresh, States::NONE, *self.hopeful);
            while again.at < scan.at && again.step::<false>(tables, input)? {}
            add(&mut own, again.state, again.at);
            add(&mut hopeful, DEAD, again.at);
            if again.at as u64 <= *self.furthest && own[1] & hopeful[1] | own[2] & hopeful[2] != 0 {
                (scan.action, scan.last_end) = (Some(0), *self.furthest as usize);
            }
        }
        scan.run(tables, input)?;
        if scan.action.is_some() && scan.last_end as u64 >= *self.furthest {
            if scan.last_end as u64 > *self.furthest {
                (*self.hopeful, *self.furthest) = (States::NONE, scan.last_end as u64);
            }
            add(self.hopeful, fresh.state, fresh.at);
        }
        Ok(())
    }
}
