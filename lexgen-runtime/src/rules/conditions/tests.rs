use std::boxed::Box;

use super::{Condition, Conditions, NEIGHBOURS, holds_in_ascii};
use crate::dfa::input::{Behind, Input};
use crate::dfa::tables::Tables;

fn truth(before: usize, after: usize) -> u64 {
    1 << (8 * before + after)
}

/// Tables whose only condition holds between one pair of neighbours, and for which `é` is a letter.
fn holding_between(before: usize, after: usize) -> Tables {
    let list = Box::leak(Box::new([Condition::Look(truth(before, after))]));
    let conditions = Conditions { list, samples: &[], word_edges: b"\xE9\0\0\0\xEA\0\0\0" };
    Tables { tests: Some(Box::leak(Box::new(conditions))), ..Tables::EMPTY }
}

fn pairs() -> impl Iterator<Item = (usize, usize)> {
    (0..7).flat_map(|before| (0..7).map(move |after| (before, after)))
}

#[test]
fn an_assertion_tells_every_pair_of_neighbours_apart() {
    for wanted in pairs() {
        let tables = holding_between(wanted.0, wanted.1);
        for pair @ (before, after) in pairs() {
            let text = [NEIGHBOURS[before], NEIGHBOURS[after]].concat();
            let (input, at) = (Input::new(&text, false), NEIGHBOURS[before].len());
            assert_eq!(tables.test(0, &input, at), Ok(pair == wanted), "{pair:?}");
            let is_ascii = text.len() == 2 && at == 1 && text.is_ascii();
            let quick = holds_in_ascii(truth(wanted.0, wanted.1), &input, at);
            assert_eq!(quick, is_ascii.then_some(pair == wanted), "{pair:?}");
        }
    }
}

#[test]
fn an_assertion_waits_for_just_the_text_that_could_change_its_answer() {
    for after in 0..7 {
        let answer = |text| holding_between(3, after).test(0, &Input::new(text, true), 1).ok();
        assert_eq!(answer(b"a"), None);
        assert_eq!(answer(b"-"), Some(false));
        // Half a character can become a letter, another character or a bad byte.
        assert_eq!(answer(b"a\xC3"), (after < 4).then_some(false));
        assert_eq!(answer(b"a\xC3\xA9"), Some(after == 4));
        assert_eq!(answer(b"a\xFF"), Some(after == 6));
    }
}

#[test]
fn an_assertion_answers_alike_wherever_lexing_is_resumed() {
    let text = ["_\n\r-é€".as_bytes(), b"\xFF\xA9\xC3_"].concat();
    for (before, after) in pairs() {
        let (tables, whole) = (holding_between(before, after), Input::new(&text, false));
        for cut in 0..=text.len() {
            let other = [&b"x"[..], &text[cut..]].concat();
            let behind = tables.behind(&whole, cut);
            assert_eq!(behind == Behind::Start, cut == 0);
            let resumed = Input { resumed_at: 1, behind, ..Input::new(&other, false) };
            for at in cut..=text.len() {
                assert_eq!(tables.test(0, &resumed, at - cut + 1), tables.test(0, &whole, at));
                assert_eq!(tables.behind(&resumed, at - cut + 1), tables.behind(&whole, at));
            }
        }
    }
}
