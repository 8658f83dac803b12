//! Runs the search for a lexeme's groups, whichever the derive has chosen.

use super::groups::{OnePass, Pike};
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::steps;
use crate::dfa::tables::Tables;
use crate::simd::{Vector, WIDTH, run};

/// What fills the slots.
pub enum GroupSearch {
    /// There are none.
    None,
    /// The next symbol always decides the way.
    OnePass(OnePass<'static>),
    /// Several ways must be followed at once.
    Pike {
        /// The program.
        pike: Pike<'static>,
        /// The lexer's number for each condition that the program asks.
        conditions: &'static [usize],
        /// [`with_words`], sized for the program's scratch space.
        with_words: fn(UseWords),
    },
}

type UseWords<'f> = &'f mut dyn FnMut(&mut [usize]);

/// Lends `WORDS` words from the stack, for as long as they are needed and no longer.
#[inline(never)]
pub fn with_words<const WORDS: usize>(borrower: UseWords) {
    borrower(&mut [0; WORDS]);
}

impl GroupSearch {
    /// Fills `slots` for the `lexeme` at offset `start`.
    #[inline(always)]
    pub(crate) fn fill(
        &self,
        slots: &mut [usize],
        tables: &Tables,
        input: &Input,
        lexeme: &[u8],
        start: usize,
    ) -> Result<(), NeedMore> {
        let mut result = Ok(());
        match self {
            Self::None => return result,
            Self::OnePass(one_pass) => {
                // Blocks may reach past the lexeme, which spares testing its last bytes singly.
                let text = input.rest(start);
                let text = &text[..text.len().min(lexeme.len() + WIDTH)];
                one_pass.run(lexeme, slots, |at, exit| {
                    run::<0>(text, at, |byte| byte != exit, |block, _| block.is(exit))
                });
            }
            Self::Pike { pike, .. } if pike.backtrack(lexeme, slots).is_some() => {}
            Self::Pike { pike, conditions, with_words } => with_words(&mut |scratch| {
                pike.run(lexeme, slots, scratch, |condition, at| {
                    let number = conditions.get(condition).copied().unwrap_or(0);
                    let holds = tables.test(number, input, start + at);
                    result = result.and(holds.map(drop));
                    holds == Ok(true)
                });
            }),
        }
        steps::count(lexeme.len());
        result
    }
}
