//! The working that courses ask for, each against the law that defines it.

use std::collections::BTreeSet;
use std::num::NonZeroU16;

use lexgen_automata::analysis::{
    BufferPair, Combination, Machine, MachineStateId, Operator, close_moves, direct, pieces,
    product, pump_string, syntax_tree,
};
use lexgen_automata::{Dfa, Label, Nfa, NfaStateId, RuleId, StateId, subset};
use lexgen_oracle::{Rng, seeds};

use crate::{
    PLAIN, RandomTable, assert_same, automata, determinised, dfa_of, limits, minimal, parse,
    random_pattern, short_strings,
};

/// The states that paths from `from` end in, if they read `text` and any number of ε.
fn ends(table: &RandomTable, from: usize, text: &[usize]) -> BTreeSet<usize> {
    let (mut seen, mut stack) = (BTreeSet::new(), vec![(from, 0)]);
    while let Some(place @ (state, read)) = stack.pop() {
        if seen.insert(place) {
            let cells = &table.rows[state].1;
            stack.extend(cells[2].iter().map(|&next| (next, read)));
            stack.extend(
                text.get(read).iter().flat_map(|&&it| &cells[it]).map(|&next| (next, read + 1)),
            );
        }
    }
    seen.into_iter().filter(|&(_, read)| read == text.len()).map(|(state, _)| state).collect()
}

#[test]
fn without_epsilon_a_move_goes_wherever_a_path_on_its_symbol_did() {
    let indices = |states: &[NfaStateId]| BTreeSet::from_iter(states.iter().map(|it| it.index()));
    for seed in seeds(400) {
        let table = RandomTable::new(&mut Rng::new(seed));
        let nfa = table.table().nfa;
        let removal = close_moves(&nfa, limits()).unwrap();
        for state in nfa.states() {
            let closure = ends(&table, state.index(), &[]);
            assert_eq!(indices(&removal.closures[state.index()]), closure, "seed {seed}");
            assert_eq!(
                removal.nfa.accept(state).is_some(),
                closure.iter().any(|&it| table.rows[it].0)
            );
            for (column, symbol) in ['a', 'b'].into_iter().enumerate() {
                let class = nfa.alphabet().class_of(symbol.into());
                let step = &removal.moves[state.index()][class.index()];
                let moved = closure.iter().flat_map(|&it| table.rows[it].1[column].clone());
                assert_eq!(indices(&step.moved), moved.collect(), "seed {seed}");
                let edges = removal
                    .nfa
                    .edges(state)
                    .iter()
                    .filter(|it| it.label == Label::Classes([class].into()));
                assert_eq!(Vec::from_iter(edges.map(|edge| edge.target)), step.closed);
                assert_eq!(
                    indices(&step.closed),
                    ends(&table, state.index(), &[column]),
                    "seed {seed}"
                );
            }
        }
        assert_same(&determinised(&removal.nfa), &determinised(&nfa), &format!("seed {seed}"));
    }
}

/// Whether some text of just `len` inputs is accepted from one of two states and not the other.
fn differ_after(machine: &Machine, pair: [MachineStateId; 2], len: usize) -> bool {
    let next = |pair: [MachineStateId; 2], input: usize| {
        pair.map(|state| machine.state(state).moves[input].as_ref().unwrap().target)
    };
    let pairs = (0..len).fold(BTreeSet::from([pair]), |pairs, _| {
        let inputs = 0..machine.inputs().len();
        inputs.flat_map(|input| pairs.iter().map(move |&pair| next(pair, input))).collect()
    });
    pairs.iter().any(|&[p, q]| machine.state(p).accepts != machine.state(q).accepts)
}

#[test]
fn the_pass_and_the_round_that_part_two_states_are_the_length_of_the_text_that_does() {
    let mut late = 0;
    for seed in seeds(300) {
        let nfa = RandomTable::new(&mut Rng::new(seed)).table().nfa;
        let dfa = subset(&nfa, limits()).unwrap().into_dfa();
        let machine = Machine::of_dfa(&dfa, &[], &[]).unwrap().complete("-");
        let (states, marks) = (machine.reachable(), machine.marked_pairs(limits()).unwrap());
        let rounds = Vec::from_iter(machine.rounds());
        for (at, &p) in states.iter().enumerate() {
            for &q in &states[at + 1..] {
                let len = (0..states.len()).find(|&len| differ_after(&machine, [p, q], len));
                let is_apart = |blocks: &Vec<Vec<_>>| {
                    blocks.iter().all(|it| !it.contains(&p) || !it.contains(&q))
                };
                assert_eq!(marks.get(&[p, q]).map(|mark| mark.pass), len, "seed {seed}");
                assert_eq!(rounds.iter().position(is_apart), len, "seed {seed}");
            }
        }
        for (pair, mark) in &marks {
            let Some((input, targets @ [p, q])) = mark.cause else { continue };
            assert_eq!(
                pair.map(|it| machine.state(it).moves[input].as_ref().unwrap().target),
                targets
            );
            assert_eq!(marks[&[p.min(q), p.max(q)]].pass + 1, mark.pass, "seed {seed}");
            late += 1;
        }
    }
    assert!(late > 0);
}

#[test]
fn the_syntax_tree_gives_the_followpos_of_the_direct_construction() {
    for seed in seeds(500) {
        let pattern = random_pattern(&mut Rng::new(seed), PLAIN, 3);
        let (regex, built) = (parse(&pattern), automata(&pattern));
        let direct = direct(&regex, built.nfa.alphabet(), limits()).unwrap();
        let nodes = syntax_tree(&regex, limits()).unwrap().nodes;

        let mut followpos = vec![BTreeSet::<usize>::new(); direct.positions.len()];
        for node in &nodes {
            let (before, after) = match (&node.operator, &node.children[..]) {
                (Operator::Concatenation, &[left, right]) => (&nodes[left], &nodes[right]),
                (Operator::Star | Operator::Plus, _) => (node, node),
                _ => continue,
            };
            before.lastpos.iter().for_each(|it| followpos[it - 1].extend(&after.firstpos));
        }
        let expected = direct.positions.iter().map(|it| BTreeSet::from_iter(it.followpos.clone()));
        assert_eq!(followpos, Vec::from_iter(expected), "{pattern}");
        let root = nodes.last().unwrap();
        assert_eq!(root.firstpos, direct.sets[direct.dfa.start().index()], "{pattern}");
        assert_eq!(nodes[root.children[0]].nullable, built.minimal.accepts(b""), "{pattern}");
    }
}

#[test]
fn each_piece_with_its_parts_is_the_automaton_of_its_subexpression() {
    for seed in seeds(200) {
        let pattern = random_pattern(&mut Rng::new(seed), PLAIN, 3);
        let (regex, whole) = (parse(&pattern), automata(&pattern).nfa);
        let pieces = pieces(&regex, whole.alphabet(), limits()).unwrap();
        for piece in &pieces {
            let mut nfa = Nfa::new(whole.alphabet().clone());
            whole.states().for_each(|_| _ = nfa.add_state());
            nfa.add_start(piece.start);
            nfa.set_accept(piece.end, RuleId::new(0));
            let mut stack = vec![piece];
            while let Some(part) = stack.pop() {
                part.edges
                    .iter()
                    .for_each(|(from, it)| nfa.add_edge(*from, it.label.clone(), it.target));
                stack.extend(part.parts.iter().map(|&index| &pieces[index]));
            }
            assert_same(&determinised(&nfa), &dfa_of(piece.regex), &pattern);
        }
        let edges: usize = whole.states().map(|state| whole.edges(state).len()).sum();
        assert_eq!(pieces.iter().map(|piece| piece.edges.len()).sum::<usize>(), edges, "{pattern}");
    }
}

fn state_after(dfa: &Dfa, text: &[u8]) -> StateId {
    text.iter().fold(dfa.start(), |state, &c| dfa.next(state, dfa.alphabet().class_of(c.into())))
}

#[test]
fn a_text_leads_the_product_to_the_pair_of_states_that_it_leads_each_to() {
    use Combination::{Difference, Intersection, SymmetricDifference};

    for seed in seeds(200) {
        let rng = &mut Rng::new(seed);
        let operands = [(); 2].map(|()| minimal(&random_pattern(rng, PLAIN, 3)));
        let products = [Intersection, Difference, SymmetricDifference]
            .map(|it| product(&operands[0], &operands[1], it, limits()).unwrap());
        for text in short_strings() {
            let [a, b] = operands.each_ref().map(|dfa| dfa.accepts(&text));
            assert_eq!(
                products.each_ref().map(|it| it.dfa.accepts(&text)),
                [a && b, a && !b, a != b]
            );
            let pair = operands.each_ref().map(|dfa| state_after(dfa, &text));
            for built in &products {
                let state = state_after(&built.dfa, &text);
                assert!(
                    state == StateId::DEAD || built.pairs[state.index()] == pair,
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn every_long_string_of_a_language_splits_as_the_lemma_says() {
    let mut split = 0;
    for seed in seeds(200) {
        let pattern = random_pattern(&mut Rng::new(seed), PLAIN, 3);
        let dfa = minimal(&pattern);
        for text in short_strings() {
            let Some(pump) = pump_string(&dfa, &text).unwrap() else {
                assert!(!dfa.accepts(&text) || text.len() < dfa.state_count(), "{pattern}");
                continue;
            };
            let pumped =
                |times| [&*pump.prefix, &pump.repeated.repeat(times), &pump.suffix].concat();
            assert!(pumped(1) == text && !pump.repeated.is_empty(), "{pattern}");
            assert!(pump.prefix.len() + pump.repeated.len() <= dfa.state_count(), "{pattern}");
            assert!((0..4).all(|times| dfa.accepts(&pumped(times))), "{pattern}");
            split += 1;
        }
    }
    assert!(split > 0);
}

#[test]
fn a_buffer_pair_gives_the_text_until_a_lexeme_spans_three_halves() {
    let (mut finished, mut overflowed) = (0, 0);
    'texts: for seed in seeds(1_000) {
        let rng = &mut Rng::new(seed);
        let (size, text) = (rng.between(1, 5), Vec::from_iter(0..rng.below(30) as u32));
        let mut pair = BufferPair::new(text.iter().copied(), NonZeroU16::new(size as u16).unwrap());
        let (mut begin, mut furthest) = (0, 0);
        while begin < text.len() {
            let len = rng.between(1, 3).min(text.len() - begin);
            for at in begin..=(begin + len - 1 + rng.below(3)).min(text.len()) {
                let read = pair.advance();
                assert_eq!(read.is_err(), at / size - begin / size > 1, "seed {seed}");
                let Ok(symbol) = read else {
                    overflowed += 1;
                    continue 'texts;
                };
                furthest = at.max(furthest);
                assert_eq!((symbol, pair.loads()), (text.get(at).copied(), furthest / size + 1));
            }
            assert_eq!(pair.take(len), text[begin..begin + len], "seed {seed}");
            begin += len;
        }
        finished += 1;
    }
    assert!(finished > 0 && overflowed > 0);
}
