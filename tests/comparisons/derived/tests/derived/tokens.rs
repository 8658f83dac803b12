//! The same tokens, errors, payloads, modes and extras as the oracle's.

use lexgen_oracle::{Action, Inputs, Oracle};

use crate::subject::{Subject, drain, most_items};
use crate::{Verdict, agree, check_all, compare, show};

/// `count` random texts of up to `pieces` lexemes, each with a mode to start in.
pub(crate) fn texts(
    oracle: &Oracle,
    inputs: &mut Inputs,
    count: usize,
    pieces: usize,
) -> Vec<(usize, Vec<u8>)> {
    let modes = oracle.grammar().mode_count();
    (0..count).map(|round| (round / pieces % modes, inputs.text(1 + round % pieces))).collect()
}

#[test]
fn random_texts_lex_as_the_oracle_says() {
    check_all(|subject, oracle, inputs| {
        agree(subject, oracle, 0, b"")?;
        texts(oracle, inputs, 200, 12)
            .iter()
            .try_for_each(|(mode, text)| agree(subject, oracle, *mode, text))
    });
}

#[test]
fn every_way_out_of_a_state_lexes_as_the_oracle_says() {
    check_all(|subject, oracle, inputs| {
        inputs
            .transitions(250)
            .iter()
            .try_for_each(|(mode, text)| agree(subject, oracle, *mode, text))
    });
}

#[test]
fn runs_of_every_length_and_with_any_intruder_lex_as_the_oracle_says() {
    check_all(|subject, oracle, inputs| {
        inputs.runs(8).iter().try_for_each(|(mode, text)| agree(subject, oracle, *mode, text))
    });
}

#[test]
fn words_that_are_nearly_keywords_lex_as_the_oracle_says() {
    check_all(|subject, oracle, inputs| {
        inputs
            .near_misses(40)
            .iter()
            .try_for_each(|(mode, text)| agree(subject, oracle, *mode, text))
    });
}

#[test]
fn a_partial_lexer_gives_what_is_certain_and_never_a_wrong_item() {
    check_all(|subject, oracle, inputs| {
        // A callback that looks at the remainder is beyond what the lexer can be certain of.
        if oracle.grammar().rules.iter().any(|rule| rule.action == Action::Bump) {
            return Ok(());
        }
        for (mode, text) in [texts(oracle, inputs, 30, 5), inputs.transitions(4)].concat() {
            let is_whole =
                |&len: &usize| oracle.grammar().bytes || str::from_utf8(&text[..len]).is_ok();
            for len in (0..=text.len().min(50)).filter(is_whole) {
                check_prefix(subject, oracle, mode, &text, len)?;
            }
        }
        Ok(())
    });
}

fn check_prefix(
    subject: &Subject,
    oracle: &Oracle,
    mode: usize,
    text: &[u8],
    len: usize,
) -> Verdict {
    let prefix = &text[..len];
    let if_it_ends = oracle.lex(mode, prefix, &subject.size.lex(mode, prefix));
    let if_it_goes_on = subject.size.lex(mode, text);
    let by_tables = drain(&mut *(subject.size.open)(prefix, mode, true), prefix);
    for (name, build) in subject.builds() {
        let what = format!("{name}, partial on the first {len} bytes");
        let mut lexer = (build.open)(prefix, mode, true);
        let given = drain(&mut *lexer, prefix);
        // With conditions, context or `recover` the oracle knows only a part of what is certain.
        let knows_less =
            oracle.has_conditions() || oracle.grammar().recover || oracle.grammar().has_context();
        let due = if_it_ends.certain.max(if knows_less { given.len() } else { 0 });
        for whole in [&if_it_ends.items, &if_it_goes_on] {
            compare(&what, mode, text, &given, &whole[..due.min(whole.len())])?;
        }
        compare(&what, mode, text, &given, &by_tables)?;
        let (rest, last_end) = (lexer.current_span(), given.last().map_or(0, |item| item.span.end));
        let next_start =
            if_it_goes_on.get(given.len()).map_or(len, |item| item.span.start.min(len));
        if !rest.is_empty()
            || !(last_end..=next_start).contains(&rest.start)
            || lexer.next_item().is_some()
        {
            return Err(format!("{what}, {}: stops at {rest:?}", show(mode, text)));
        }
    }
    Ok(())
}

#[test]
fn peeking_and_rewinding_change_nothing() {
    check_all(|subject, oracle, inputs| {
        for (mode, text) in texts(oracle, inputs, 24, 12) {
            for (name, build) in subject.builds() {
                let (mut lexer, mut items) = ((build.open)(&text, mode, false), Vec::new());
                while items.len() < most_items(&text) {
                    let span = lexer.current_span();
                    lexer.stray(items.len() % 3);
                    let peeked = lexer.peek_item();
                    let moved = lexer.current_span() != span;
                    let next = lexer.next_item();
                    if moved
                        || peeked != next.clone().map(|item| (item.variant.is_some(), item.span))
                    {
                        return Err(format!(
                            "{name}, {}: {peeked:?}, then {next:?}",
                            show(mode, &text)
                        ));
                    }
                    let Some(item) = next else { break };
                    items.push(item);
                }
                compare(name, mode, &text, &items, &build.lex(mode, &text))?;
            }
        }
        Ok(())
    });
}
