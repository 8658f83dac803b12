//! Grammars with `after`, look-behind, `layout`, modes that carry text, `invalid` and `default`.
//!
//! Each feature is added to rules that do not tie, in a way that makes no tie.

use super::{Patterns, add_actions, delimited_lexer, gaps, settle, spread_over_modes};
use crate::{Action, Case, Grammar, Layout, Pattern, Rng, Role, Rule, Then, Until};

const BEHIND: &[&str] = &["a", "[ab]", "[^a]", r"\n", r"\w", "[ \t]", "(?s:.)", "[0-9b]"];
const BEHIND_CHARACTERS: &[&str] = &["é", r"\p{L}", r"[^\x00-\x7F]", "[a🦀]", r"\u{FEFF}"];
const EMPTY: &[&str] = &["", r"\n|\z", "(?m)$", "(?=[ a])", ";?", r"\z", r"(?-u:\b)"];
const LINE_ENDS: &[&str] = &[r"\r?\n", r"\r?\n", r"\n", r"\r\n?|\n", r"\n+", r"\n ?"];
const BLANKS: &[&str] =
    &[r"[ \t\x0C]+", r"[ \t\x0C]+", r"[ \t]", r" +|\\\n", r"[ \t]*#[^\n]*|[ \t]+"];

/// The groups of openers, which `<` and `:` surround.
const TAGS: &[&str] = &["[ab]", "[ab]{1,2}", "[ab]*", "a+", "(?:a|é)+", "[aA]b?"];
const REFERRING: &[&str] = &[
    r"\k<g>",
    r"\k<g>;",
    r"(?m)^\k<g>(?:\n|\z)",
    r"(?m)^[ \t]*\k<g>$",
    r"(?m)^\s*\k<g>;\r?\n",
    r"\n\k<g>(?![ab])",
    r"(?-u:\b)\k<g>(?-u:\b)",
    r"(?<!a)\k<g>(?!a)",
    r"</\k<g>[^>]*>",
    r"(?i)end +\k<g>;",
    r"\k<g>|!\n",
    r"\k<g>{2}",
    r"-+\k<g>!",
    r"[ -]*\k<g>=[0-9]*=\k<g>",
    r";(?:\k<g>)?!",
    r"\k<g>[ab]*",
    r"\k<g>(?:-[0-9]*!)?",
    r"(?:--)*=\k<g>",
    r"[^;\n]*;\k<g>",
];

/// A grammar that the derive accepts. The seed's lowest bits pick a feature that it is sure to have.
pub fn contextual_lexer(seed: u64) -> Grammar {
    let rng = &mut Rng::new(seed);
    let mut grammar = match rng.below(8) {
        0 => delimited_lexer(seed),
        1..4 => tangle(rng),
        _ => program(rng),
    };
    if rng.one_in(2) {
        gaps::add_gaps(&mut grammar, rng);
    }
    let has = |feature, rng: &mut Rng| seed % 3 == feature || rng.one_in(2);
    if has(0, rng) {
        add_mode_text(&mut grammar, rng);
    }
    if has(1, rng) {
        add_layout(&mut grammar, rng);
    }
    vary_rules(&mut grammar, rng);
    if has(2, rng) {
        add_conditions(&mut grammar, rng);
    }
    if rng.one_in(3) {
        let Rule { modes, case, .. } = rng.pick(&grammar.rules);
        grammar.default = Some((modes, rng.pick(&[case, Case::Ignored, Case::AsciiIgnored])));
    }
    grammar
}

/// Words, numbers, strings and brackets.
fn program(rng: &mut Rng) -> Grammar {
    let changing = |then, rule| Rule { then: vec![then], ..rule };
    let mut grammar = Grammar::new([
        Rule::regex("[a-z]+"),
        Rule::token("if"),
        Rule::regex(r"[0-9]+(\.[0-9]+)?"),
        Rule::regex("/[^/\n]+/"),
        Rule::token("/"),
        Rule::skip("#[^\n]*"),
        changing(Then::Push(1), Rule::token("(")),
        changing(Then::Pop, Rule::regex(r"\)\n?")),
    ]);
    for rule in &mut grammar.rules {
        rule.modes = if rng.one_in(8) { vec![0] } else { vec![0, 1] };
    }
    grammar.rules[7].modes = vec![0, 1];
    (grammar.bytes, grammar.mode_depth) = (rng.one_in(4), rng.one_in(2).then_some(3));
    if rng.one_in(2) {
        add_actions(&mut grammar, rng);
    }
    grammar
}

/// A few short rules that overlap, with look-behind anywhere in them.
fn tangle(rng: &mut Rng) -> Grammar {
    loop {
        let mut grammar = Grammar { bytes: rng.one_in(3), ..Grammar::default() };
        let mut patterns = Patterns::new(rng, grammar.bytes);
        (0..2).for_each(|_| patterns.add_leaf(&look_behind(grammar.bytes, rng)));
        grammar.rules.extend((0..rng.between(2, 5)).map(|_| Rule::regex(patterns.rule(rng))));
        if rng.one_in(3) {
            spread_over_modes(&mut grammar, rng);
        }
        let modes = grammar.mode_count();
        if rng.one_in(2) {
            add_actions(&mut grammar, rng);
        }
        settle(&mut grammar, rng);
        let is_used = |mode| grammar.rules.iter().any(|rule| rule.modes.contains(&mode));
        if (0..modes).all(is_used) {
            return grammar;
        }
    }
}

fn look_behind(bytes: bool, rng: &mut Rng) -> String {
    let symbol = match bytes {
        true if rng.one_in(4) => r"(?-u:[\x80-\xFF])".into(),
        true => format!("(?-u:{})", rng.pick(BEHIND)),
        false if rng.one_in(3) => rng.pick(BEHIND_CHARACTERS).into(),
        false => rng.pick(BEHIND).to_string(),
    };
    format!("(?<{}{symbol})", rng.pick(&['=', '!']))
}

/// Adds `rule` with a priority of its own, and gives its index.
fn add(grammar: &mut Grammar, rule: Rule) -> usize {
    grammar.rules.push(Rule { priority: Some(500 + grammar.rules.len()), ..rule });
    grammar.rules.len() - 1
}

fn add_mode_text(grammar: &mut Grammar, rng: &mut Rng) {
    let here = grammar.mode_count();
    let (outside, all) = (Vec::from_iter(0..here), Vec::from_iter(0..=here));
    grammar.carrying = vec![here];
    grammar.mode_text = rng.one_in(2).then(|| rng.between(2, 6));
    let (push, queue) = (Then::Push(here), Then::Queue(here));
    let entries: [&[Then]; 6] = [
        &[push],
        &[queue],
        &[queue],
        &[Then::Switch(here)],
        &[queue, push],
        &[queue, queue, Then::Dequeue],
    ];
    let tag = rng.pick(TAGS);
    for sign in ["<", "«"] {
        let rule = Rule {
            modes: rng.pick(&[&outside, &all]).clone(),
            then: rng.pick(&entries).into(),
            margins: (sign.len(), 1),
            action: rng.pick(&[Action::Emit, Action::Slice, Action::RejectOdd, Action::Skip]),
            until: rng.one_in(6).then(|| Until {
                closer: r"(?<![0-9])\k<g>>".into(),
                nested: None,
                escape: None,
                margins: (sign.len(), 1),
            }),
            ..Rule::regex(format!("{sign}(?<g>{tag}):"))
        };
        add(grammar, rule);
    }
    let dequeues = Rule { modes: all, then: vec![Then::Dequeue], ..Rule::regex(r",|,\n") };
    add(grammar, dequeues);
    let within = |then: &[Then], rule| Rule { modes: vec![here], then: then.into(), ..rule };
    for (index, pattern) in rng.sample(REFERRING.to_vec(), 2).into_iter().enumerate() {
        let then = rng.pick(&[&[Then::Pop][..], &[Then::Pop], &[], &[Then::Switch(0)]]);
        let action = rng.pick(&[Action::Emit, Action::Slice, Action::SkipOdd, Action::Skip]);
        let priority = (index == 1).then(|| rng.pick(&[1, 999]));
        grammar.rules.push(within(then, Rule { action, priority, ..Rule::regex(pattern) }));
    }
    add(grammar, within(&[Then::Push(0)], Rule::token("{")));
    add(grammar, Rule { then: vec![Then::Pop], ..Rule::token("}") });
    if rng.one_in(2) {
        add(grammar, within(&[], Rule::regex(rng.pick(&["[ab]+", "[ab];?", "[^\n{]+"]))));
    }
    grammar.rules.extend((!rng.one_in(3)).then(|| within(&[], Rule::other())));
}

fn add_layout(grammar: &mut Grammar, rng: &mut Rng) {
    let is_code = |mode: &usize| !grammar.carrying.contains(mode);
    let modes = Vec::from_iter((0..grammar.mode_count()).filter(is_code));
    let then = Vec::from_iter((!grammar.carrying.is_empty()).then_some(Then::Dequeue));
    let action = rng.pick(&[Action::Emit, Action::Emit, Action::RejectOdd, Action::SkipOdd]);
    let pattern = rng.pick(LINE_ENDS);
    let action = if pattern == r"\n" { Action::Emit } else { action };
    let newline = add(grammar, Rule { modes: modes.clone(), then, action, ..Rule::regex(pattern) });
    if action != Action::Emit || rng.one_in(3) {
        let then = Vec::from_iter((modes.len() > 1 && rng.one_in(2)).then_some(Then::Pop));
        let pattern = if action == Action::Emit { ";" } else { r"\n" };
        add(
            grammar,
            Rule { modes: modes.clone(), then, joins: Some(newline), ..Rule::regex(pattern) },
        );
    }
    let action = rng.pick(&[Action::Skip, Action::Skip, Action::CallSkip, Action::Emit]);
    let trivia = action == Action::Emit && !rng.one_in(3);
    add(grammar, Rule { modes, action, trivia, ..Rule::regex(rng.pick(BLANKS)) });
    let [indent, dedent] = [(); 2].map(|()| add(grammar, Rule::bare()));
    grammar.layout = Some(Layout {
        newline,
        indent,
        dedent,
        blank: rng.one_in(2).then(|| add(grammar, Rule::bare())),
        tab: rng.one_in(2).then(|| rng.between(1, 4)),
        depth: rng.one_in(2).then(|| rng.between(1, 3)),
    });
}

/// Makes some rules trivia or `invalid`, and lets some look behind or choose their variant.
fn vary_rules(grammar: &mut Grammar, rng: &mut Rng) {
    let plain = add(grammar, Rule::token("."));
    let newline = grammar.layout.as_ref().map(|layout| layout.newline);
    for index in 0..plain {
        let (variant, bytes) = (grammar.variant(index), grammar.bytes);
        let is_own = variant == index && grammar.has_variant(index);
        let rule = &mut grammar.rules[index];
        if Some(variant) == newline || matches!(rule.role, Role::Bare | Role::End) {
            continue;
        }
        let is_regex = rule.role == Role::Pattern && matches!(rule.pattern, Pattern::Regex(_));
        let is_plain = is_regex && rule.until.is_none() && rule.referring().is_none();
        match (rng.below(12), rule.action, &mut rule.pattern) {
            (0 | 1, ..) if is_own => rule.trivia = true,
            (2 | 3, Action::Emit | Action::Skip, _) if is_regex && !rule.trivia => {
                rule.action = Action::Invalid
            }
            (4, Action::Emit, _) => rule.action = Action::ChangeEven(plain),
            (5, Action::Emit, _) => rule.action = Action::CallSkip,
            (6, _, Pattern::Regex(pattern)) if is_plain => {
                pattern.insert_str(0, &look_behind(bytes, rng))
            }
            _ => {}
        }
    }
}

fn add_conditions(grammar: &mut Grammar, rng: &mut Rng) {
    let layout = grammar.layout.clone();
    let is_block =
        |variant| layout.as_ref().is_some_and(|it| [it.indent, it.dedent].contains(&variant));
    let variants = Vec::from_iter(grammar.variants().filter(|&it| !is_block(it)));
    let some = |rng: &mut Rng| {
        let count = rng.between(1, variants.len().div_ceil(2));
        rng.sample(variants.clone(), count)
    };
    let with_pattern =
        (0..grammar.rules.len()).filter(|&it| grammar.rules[it].role == Role::Pattern);
    for index in rng.sample(with_pattern.collect(), 3) {
        let (rule, list) = (&mut grammar.rules[index], some(rng));
        match rng.below(4) {
            0 => rule.after = list,
            1 => (rule.after, rule.not_after) = (list, some(rng)),
            // An empty skip has no twin, which would have a variant.
            _ if rule.priority == Some(1000) || rng.one_in(3) => rule.not_after = list,
            _ => {
                let (action, trivia, joins) = (Action::Emit, rng.one_in(6), None);
                let twin = Rule { after: list.clone(), action, trivia, joins, ..rule.clone() };
                if rule.priority.is_some() || rule.referring().is_some() || rng.one_in(2) {
                    rule.not_after = list;
                }
                grammar.rules.push(twin);
            }
        }
    }
    // The second empty rule may follow the first, and neither follows itself.
    let mut after = some(rng);
    for priority in [None, Some(2000)].into_iter().take(rng.below(3)) {
        let even = grammar
            .rules
            .iter()
            .position(|it| matches!(&it.pattern, Pattern::Token(text) if text == b"."));
        let changes = even.map_or(Action::Emit, Action::ChangeEven);
        let action = rng.pick(&[Action::Emit, Action::Emit, Action::Slice, Action::Bump, changes]);
        let modes = Vec::from_iter(0..grammar.mode_count());
        let may_pop = modes.len() > 1 && action != Action::Bump;
        let then = Vec::from_iter((may_pop && rng.one_in(3)).then_some(Then::Pop));
        let pattern = rng.pick(EMPTY);
        grammar.rules.push(Rule { after, priority, action, modes, then, ..Rule::regex(pattern) });
        after = [some(rng), vec![grammar.rules.len() - 1]].concat();
    }
}
