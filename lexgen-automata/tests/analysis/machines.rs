//! Mealy and Moore machines, judged by running them.

use lexgen_automata::Diagram;
use lexgen_automata::analysis::{Automaton, Error, Machine, Model, Table, write_machine};
use lexgen_oracle::{Rng, seeds};

use crate::{determinised, limits};

fn read(text: &str) -> Machine {
    match text.parse::<Table>().unwrap_or_else(|error| panic!("{error}\n{text}")).automaton {
        Automaton::Machine(machine) => machine,
        Automaton::Acceptor(it) => {
            Machine::of_dfa(&determinised(&it.nfa), &[], &it.outputs).unwrap()
        }
    }
}

fn written(machine: &Machine, inputs: &[usize]) -> Vec<Option<String>> {
    machine.run(inputs).map(|step| machine.output(step).map(Into::into)).collect()
}

fn outputs(table: &str, text: &str) -> String {
    let machine = read(table);
    let outputs = written(&machine, &machine.read_inputs(text).unwrap());
    Vec::from_iter(outputs.into_iter().flatten()).join("|")
}

/// People keep such files, so these never change.
#[test]
fn frozen_machines_keep_their_outputs() {
    for table in [
        include_str!("tables-0.2/mealy.table"),
        include_str!("tables-0.2/mealy-columns.csv"),
        include_str!("tables-0.2/mealy-commas.table"),
        include_str!("tables-0.2/mealy-pairs.md"),
        include_str!("tables-0.2/moore-columns.csv"),
        include_str!("tables-0.2/moore-names.table"),
    ] {
        assert_eq!(outputs(table, "0011101"), "0|1|0|1|1|0|0", "{table}");
    }
    for table in [
        include_str!("tables-0.2/turnstile.csv"),
        include_str!("tables-0.2/turnstile.table"),
        include_str!("tables-0.2/turnstile-written.table"),
    ] {
        let inputs = "Push, Insert card Insert card; Push";
        assert_eq!(outputs(table, inputs), "Alarm|Access granted|Thank you", "{table}");
    }
}

#[test]
fn a_row_of_single_letters_is_not_taken_for_the_header() {
    assert_eq!(outputs("state,coin,output\nA,B,0\n->B,A,1", "coin coin"), "0|1");
}

/// A machine of up to four states over two words. With `is_complete` it has every move.
fn random(rng: &mut Rng, model: Model, is_complete: bool) -> Machine {
    let size = rng.between(1, 4);
    let output = |rng: &mut Rng| rng.pick(&["0", "0", "0", "go on", "-"]);
    let mut text =
        format!("state;coin;push it{}", if model == Model::Moore { ";output" } else { "" });
    for state in 0..size {
        text += &format!("\n{}q{state}", if state == 0 { "->" } else { "" });
        for input in 0..2 {
            let target = rng.below(size);
            text += &match model {
                _ if !is_complete && state + input > 0 && rng.one_in(4) => ";-".into(),
                Model::Mealy => format!(";q{target}/{}", output(rng)),
                Model::Moore => format!(";q{target}"),
            };
        }
        if model == Model::Moore {
            text += &format!(";{}", output(rng));
        }
    }
    read(&text)
}

fn cases(count: u64) -> impl Iterator<Item = (Rng, Model, u64)> {
    seeds(count).flat_map(|seed| [Model::Mealy, Model::Moore].map(|it| (Rng::new(seed), it, seed)))
}

/// The runs of seven inputs, which tell any two machines of four states apart.
fn runs() -> impl Iterator<Item = Vec<usize>> {
    (0..1 << 7).map(|bits: usize| (0..7).map(|place| bits >> place & 1).collect())
}

#[test]
fn conversion_and_minimisation_keep_every_output() {
    for (mut rng, model, seed) in cases(100) {
        let machine = random(&mut rng, model, false);
        let converted =
            [Model::Mealy, Model::Moore].map(|it| machine.convert(it, limits()).unwrap());
        assert_eq!(converted.each_ref().map(Machine::model), [Model::Mealy, Model::Moore]);
        for other in converted.into_iter().chain([machine.minimize()]) {
            assert!(
                runs().all(|run| written(&machine, &run) == written(&other, &run)),
                "seed {seed}"
            );
            assert_eq!(machine.disagreement(&other, limits()), Ok(None), "seed {seed}");
            assert_eq!(read(&write_machine(&other).unwrap()), other, "seed {seed}");
        }
    }
}

#[test]
fn the_minimal_machine_has_a_state_for_each_behaviour() {
    for (mut rng, model, seed) in cases(100) {
        let machine = random(&mut rng, model, false);
        let behaviour = |prefix: &[usize]| {
            let last =
                machine.run(prefix).map(|step| step.target).nth(prefix.len().wrapping_sub(1));
            let state = if prefix.is_empty() { machine.start() } else { last? };
            let after = |run: Vec<_>| {
                written(&machine, &[prefix, &run[..4]].concat()).split_off(prefix.len())
            };
            Some((&machine.state(state).output, Vec::from_iter(runs().take(16).map(after))))
        };
        let prefixes = runs().take(8).flat_map(|run| (0..=3).map(move |len| run[..len].to_vec()));
        let behaviours =
            std::collections::HashSet::<_>::from_iter(prefixes.filter_map(|it| behaviour(&it)));
        assert_eq!(machine.minimize().states().len(), behaviours.len(), "seed {seed}");
        assert_eq!(machine.rounds().last(), Some(machine.equivalent_states()), "seed {seed}");
    }
}

#[test]
fn a_disagreement_is_a_shortest_input_with_other_outputs() {
    for (mut rng, model, seed) in cases(150) {
        let (a, b) = (random(&mut rng, Model::Mealy, true), random(&mut rng, model, true));
        let first = |run: Vec<_>| {
            written(&a, &run).iter().zip(&written(&b, &run)).position(|(a, b)| a != b)
        };
        let found = a.disagreement(&b, limits()).unwrap();
        let last = found.as_ref().map(|found| found.inputs.len() - 1);
        assert_eq!(last, runs().filter_map(first).min(), "seed {seed}");
        if let Some(found) = found {
            let inputs = a.read_inputs(&found.inputs.join(",")).unwrap();
            assert_eq!(found.outputs, [&a, &b].map(|it| written(it, &inputs).pop().unwrap()));
        }
    }
}

#[test]
fn machines_are_compared_by_what_their_columns_mean() {
    let differs =
        |a, b| read(a).disagreement(&read(b), limits()).unwrap().map(|it| it.inputs.concat());
    assert_eq!(differs("[ab] c\n->p p/0 p/1", "c b a\n->q q/1 q/0 q/0"), None);
    assert_eq!(differs("[a-c]\n->p p/0", "a b\n->q q/0 q/0").unwrap(), "c");
    assert_eq!(differs("a\n->*p q/0\nq q/0", "a\n->*p p/0").unwrap(), "a");
    assert_eq!(differs("a output\n->p q 0\nq q 1", "a output\n->q q 1").unwrap(), "");
}

#[test]
fn a_diagram_has_the_outputs_on_its_edges() {
    let dot = Diagram::of_machine(&read("a b c\n->p p/0 p/- q/\"&\nq - - -")).dot().to_string();
    assert!(dot.contains(r#"s0 -> s0 [label="a/0, b/ε"]"#), "{dot}");
    assert!(dot.contains(r#"s0 -> s1 [label="c/\"&amp;"]"#), "{dot}");
}

#[test]
fn a_machine_that_would_not_print_is_refused() {
    assert_eq!(write_machine(&read("a\n->p p/\x1B")), Err(Error::UnwritableMachine));
}
