use std::boxed::Box;

use super::context::NEIGHBOURS;
use super::input::{Behind, Input};
use super::records::Records;
use super::tables::{Condition, Tables};

/// Tables whose only condition holds between one pair of neighbours, and for which `é` is a letter.
fn holding_between(before: usize, after: usize) -> Tables {
    Tables {
        conditions: Box::leak(Box::new([Condition::Look(1 << (8 * before + after))])),
        judge: Some(Tables::judge),
        word_edges: b"\xE9\0\0\0\xEA\0\0\0",
        ..Tables::EMPTY
    }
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
            assert_eq!(tables.test(0, &input, at), Some(pair == wanted), "{pair:?}");
            assert_ne!(tables.test_ascii(0, &input, at), Some(pair != wanted), "{pair:?}");
        }
    }
}

#[test]
fn an_assertion_waits_for_just_the_text_that_could_change_its_answer() {
    for after in 0..7 {
        let answer = |text| holding_between(3, after).test(0, &Input::new(text, true), 1);
        assert_eq!(answer(b"a"), None);
        assert_eq!(answer(b"-"), Some(false));
        // Half a character can become a letter, another character or a bad byte.
        assert_eq!(answer(b"a\xC3"), (after < 4).then_some(false));
        assert_eq!(answer(b"a\xC3\xA9"), Some(after == 4));
        assert_eq!(answer(b"a\xFF"), Some(after == 6));
    }
}

#[test]
fn an_assertion_answers_alike_across_a_seam_wherever_that_lies() {
    let text = ["_\n\r-é€".as_bytes(), b"\xFF\xA9\xC3_"].concat();
    for (before, after) in pairs() {
        let (tables, whole) = (holding_between(before, after), Input::new(&text, false));
        for seam in 0..=text.len() {
            let other = [&b"x"[..], &text[seam..]].concat();
            let behind = tables.behind(&whole, seam);
            assert_eq!(behind == Behind::Start, seam == 0);
            let resumed = Input { seam: 1, behind, ..Input::new(&other, false) };
            for at in seam..=text.len() {
                assert_eq!(tables.test(0, &resumed, at - seam + 1), tables.test(0, &whole, at));
                assert_eq!(tables.behind(&resumed, at - seam + 1), tables.behind(&whole, at));
            }
        }
    }
}

#[test]
fn records_of_either_width_give_their_cells_and_zeros_past_the_end() {
    let bytes = b"\x01\x02\x03\x04\x05\x06\x07\x08";
    let (narrow, wide) = (Records::<2>::narrow(bytes), Records::<2>::wide(bytes));
    assert_eq!((narrow.len(), wide.len()), (2, 1));
    assert_eq!([0, 1, 2].map(|at| narrow.get(at)), [[0x201, 0x403], [0x605, 0x807], [0, 0]]);
    assert_eq!([0, 1].map(|at| wide.get(at)), [[0x0403_0201, 0x0807_0605], [0, 0]]);
}
