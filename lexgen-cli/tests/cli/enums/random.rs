//! `scan --enum` on the random grammars that `tests/comparisons/derived` compiles, against the same oracle.
//!
//! The enum keeps its callbacks. The oracle gets the same rules without them.

use lexgen_oracle::{Action, Grammar, Inputs, Item, Oracle, random, seeds};

use super::listing::{Listed, save, scan};

fn without_callbacks(mut grammar: Grammar) -> Grammar {
    for rule in &mut grammar.rules {
        rule.action = match rule.action {
            Action::CountAndSkip => Action::Skip,
            Action::Measure | Action::RejectOdd | Action::SkipOdd => Action::Emit,
            Action::Count | Action::Bump | Action::ChangeEven(_) => Action::Emit,
            action => action,
        };
    }
    grammar
}

/// The tokens and errors of `list`. The mode after one is that of the next line, if there is any.
fn items(list: &[Listed]) -> Vec<(Item, bool)> {
    let number = |name: &str| name[1..].parse().ok();
    let item = |(index, listed): (usize, &Listed)| {
        let next = list.get(index + 1);
        let mode = next.and_then(|next| number(next.mode.as_ref()?)).unwrap_or(0);
        let (variant, span) = (number(&listed.name), listed.span.clone());
        (Item { variant, span, mode, count: 0 }, next.is_some())
    };
    list.iter().enumerate().filter(|(_, it)| it.name != "(skip)").map(item).collect()
}

#[test]
fn random_enums_give_the_tokens_errors_and_modes_of_the_oracle() {
    check("plain", 64, random::lexer);
}

#[test]
fn random_enums_with_closers_do_too() {
    check("until", 32, random::delimited_lexer);
}

#[test]
fn random_enums_with_other_end_recover_and_the_shorthands_do_too() {
    check("gaps", 48, random::gapped_lexer);
}

#[test]
fn random_enums_with_a_previous_token_a_layout_or_texts_in_their_modes_do_too() {
    check("context", 96, random::contextual_lexer);
}

fn check(family: &str, count: u64, make: fn(u64) -> Grammar) {
    for seed in seeds(count) {
        let grammar = make(seed);
        let file = save(&format!("{family}/{seed}.rs"), format!("#[derive(Lexer)]\n{grammar}"));
        let oracle = Oracle::new(&without_callbacks(grammar.clone()));
        let mut inputs = Inputs::new(&oracle, seed);
        let mut texts = vec![(0, inputs.text(60)), (grammar.mode_count() - 1, inputs.text(20))];
        texts.push((0, ["\u{FEFF}".into(), inputs.text(4)].concat()));
        texts.extend(inputs.pumps(1).into_iter().take(1));
        // A text that begins with NULs in every other place is taken for UTF-16.
        texts.retain(|(_, text)| grammar.bytes || !text.iter().take(2).any(|&byte| byte == 0));

        for (mode, text) in texts {
            let context = format!("from mode {mode} on \"{}\":\n{grammar}", text.escape_ascii());
            let option = format!("--mode=M{mode}");
            let list = scan(&file, &[&*option][..usize::from(mode > 0)], &text);
            let (found, shows_mode): (Vec<Item>, Vec<bool>) = items(&list).into_iter().unzip();
            let mut expected = oracle.lex(mode, &text, &found).items;
            expected.iter_mut().zip(shows_mode).filter(|it| !it.1).for_each(|it| it.0.mode = 0);
            assert_eq!(found, expected, "{context}");

            // The `end` has no text, and so no rival.
            let mut tokens =
                list.iter().filter(|it| it.name.starts_with('R') && !it.span.is_empty());
            // A line end may be given as the layout's `blank`.
            let rule = |name: &String| match &grammar.layout {
                Some(it) if it.blank == name[1..].parse().ok() => format!("R{}", it.newline),
                _ => name.clone(),
            };
            let misjudged = tokens.find(|it| it.winner != Some(rule(&it.name)));
            assert!(misjudged.is_none(), "{misjudged:?} {context}");
        }
    }
}
