//! Diagnostics of random lexers, and their repairs against trying every edit.

use std::ops::Range;

use lexgen_oracle::{Action, Grammar, Rule, scaled};
use lexgen_runtime::{Diagnostic, DiagnosticKind};

use crate::subject::Build;
use crate::{check_all, show};

/// A text short enough for a repair to see all of it.
const SHORT: usize = 16;

/// The span of each token or error, with its diagnostic.
fn diagnose(
    build: &Build,
    text: &[u8],
    partial: bool,
) -> Vec<(bool, Range<usize>, Option<Diagnostic>)> {
    let mut lexer = (build.open)(text, 0, partial);
    let mut items = Vec::new();
    while let Some(item) = lexer.next_item() {
        items.push((item.variant.is_none(), item.span, lexer.diagnostic()));
    }
    assert_eq!(lexer.diagnostic(), None, "no error is current at the end");
    items
}

fn first_error(build: &Build, text: &[u8]) -> Option<usize> {
    build.lex(0, text).into_iter().find(|item| item.variant.is_none()).map(|item| item.span.start)
}

fn edited(text: &[u8], gone: Range<usize>, new: &[u8]) -> Vec<u8> {
    [&text[..gone.start], new, &text[gone.end..]].concat()
}

/// The symbols of `text`, each with its offset.
fn symbols<'t>(grammar: &Grammar, text: &'t [u8]) -> Vec<(usize, &'t [u8])> {
    let split = text.chunk_by(|_, next| !grammar.bytes && next & 0xC0 == 0x80);
    split.scan(0, |at, symbol| Some((std::mem::replace(at, *at + symbol.len()), symbol))).collect()
}

/// Every text that one edit within `span`, or at its end, makes with the symbols of `alphabet`.
fn every_edit(
    grammar: &Grammar,
    text: &[u8],
    span: Range<usize>,
    alphabet: &[&[u8]],
) -> Vec<Vec<u8>> {
    let mut symbols = symbols(grammar, text);
    symbols.extend([(text.len(), &[][..]); 2]);
    let mut texts = Vec::new();
    for &[(at, old), (_, next)] in symbols.array_windows() {
        if (span.start..=span.end).contains(&at) {
            texts.push(edited(text, at..at + old.len(), &[]));
            texts.push(edited(text, at..at + old.len() + next.len(), &[next, old].concat()));
            for new in alphabet {
                texts.push(edited(text, at..at, new));
                texts.push(edited(text, at..at + old.len(), new));
            }
        }
    }
    texts
}

#[test]
fn every_error_and_no_token_has_a_diagnostic_of_one_printable_line() {
    check_all(|subject, _, inputs| {
        for round in 0..24 {
            let (text, partial) = (inputs.text(1 + round % 6), round % 4 == 0);
            let items = diagnose(&subject.default, &text, partial);
            for (is_error, span, diagnostic) in &items {
                let message = diagnostic.as_ref().map(Diagnostic::to_string).unwrap_or_default();
                if diagnostic.as_ref().map(Diagnostic::span) != is_error.then(|| span.clone())
                    || message.contains(char::is_control)
                {
                    return Err(format!("{}, at {span:?}: {diagnostic:?}", show(0, &text)));
                }
            }
            let small = diagnose(&subject.size, &text, partial);
            if format!("{items:?}") != format!("{small:?}") {
                return Err(format!("{}:\n{items:?}\nbut small\n{small:?}", show(0, &text)));
            }
        }
        Ok(())
    });
}

#[test]
fn a_repair_mends_its_error_and_the_whole_text_if_any_edit_there_does() {
    let (mut repairs, mut hopeless) = (0, 0);
    check_all(|subject, oracle, inputs| {
        let (grammar, build) = (oracle.grammar(), &subject.default);
        // A repair runs no callback, and lays nothing out.
        let has_a_say = |rule: &Rule| match rule.action {
            Action::RejectOdd | Action::Bump => true,
            Action::SkipOdd | Action::ChangeEven(_) => grammar.has_context(),
            _ => false,
        };
        if grammar.rules.iter().any(has_a_say) || grammar.layout.is_some() {
            return Ok(());
        }
        let sample = inputs.text(40);
        let mut alphabet: Vec<_> = symbols(grammar, &sample).into_iter().map(|it| it.1).collect();
        alphabet.sort_unstable();
        alphabet.dedup();
        // Punctuation that may open a comment is no repair.
        let skips = grammar.rules.iter().any(|rule| rule.action.is_skip());
        alphabet.retain(|symbol| {
            let line = [symbol, &b" a ~"[..]].concat();
            let is_one_token = |mode| {
                build
                    .lex(mode, &line)
                    .first()
                    .is_some_and(|it| it.span.len() == line.len() && it.variant.is_some())
            };
            !(symbol[0].is_ascii_punctuation()
                && (skips || (0..grammar.mode_count()).any(is_one_token)))
        });
        for text in (0..120).map(|round| inputs.text(1 + round % 3)) {
            let errors = (text.len() <= SHORT).then(|| diagnose(build, &text, false));
            let Some(error) = errors.into_iter().flatten().find_map(|item| item.2) else {
                continue;
            };
            let is_right = match error.repair() {
                Some(repair) => {
                    repairs += 1;
                    let (gone, new) = (repair.span(), repair.replacement_bytes());
                    let goal = error.span().end.max(gone.end) - gone.len() + new.len();
                    match first_error(build, &edited(&text, gone, new)) {
                        None => continue,
                        Some(next) => next > goal,
                    }
                }
                None => {
                    hopeless += 1;
                    true
                }
            };
            let mut span = error.span();
            if let DiagnosticKind::UnexpectedCharacter(_) = error.kind() {
                span.end = span.start;
            }
            let edits = every_edit(grammar, &text, span, &alphabet);
            // A repair inserts only symbols that the rules or the missing closer spell out.
            let has_until = grammar.rules.iter().any(|rule| rule.until.is_some());
            // Nor does it know the previous token further back, or what an `invalid` objects to.
            // And it spoils no opener that ends the text.
            let knows_less = has_until
                || error.opened().is_some_and(|opener| opener.end == text.len())
                || grammar.has_context()
                || matches!(error.kind(), DiagnosticKind::Invalid { .. });
            let better =
                edits.iter().find(|text| !knows_less && first_error(build, text).is_none());
            if !is_right || better.is_some() {
                let better = better.map(|text| text.escape_ascii().to_string());
                return Err(format!("{}: {error:?}, but {better:?} lexes", show(0, &text)));
            }
        }
        Ok(())
    });
    assert!(repairs.min(hopeless) > scaled(200), "only {repairs} repairs and {hopeless} without");
}
