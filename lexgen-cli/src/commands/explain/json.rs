//! `explain --json`. States go by their numbers, and a DFA's state 0 is the dead one.

use lexgen_automata::analysis::{Direct, Machine, MachineState, Model, Move, Stimulus};
use lexgen_automata::{Dfa, Edge, Label, Regex, RuleId, State, StateId, Unit, compress};
use serde_json::{Value, json};

use crate::stages::{Stages, Subject};

pub(super) fn describe(stages: &Stages, direct: Option<&Direct>) -> Value {
    let Stages { subject, subsets, minimal, .. } = stages;
    let alphabet = subject.nfa.alphabet();
    let spell =
        |class| Regex::Set(alphabet.members(class).clone()).display(subject.unit()).to_string();
    let members = |state| subsets.nfa_states(state).map(|member| member.index()).collect();
    let table = compress(&minimal.dfa);
    let mut described = json!({
        "states": {
            "nfa": subject.nfa.state_count(),
            "dfa": subsets.dfa().state_count(),
            "minimal": minimal.dfa.state_count(),
            "direct": direct.map(|direct| direct.dfa.state_count()),
        },
        "classes": alphabet.classes().map(spell).collect::<Value>(),
        "nfa": nfa(subject),
        "dfa": dfa(subject, subsets.dfa()),
        "subsets": every_state(subsets.dfa()).map(members).collect::<Vec<Value>>(),
        "minimal": dfa(subject, &minimal.dfa),
        "followpos": direct.map(|direct| {
            direct.positions.iter().map(|position| &position.followpos).collect::<Vec<_>>()
        }),
        "compressed": {
            "columns": table.columns,
            "default": numbers(&table.default),
            "base": table.base,
            "next": numbers(&table.next),
            "check": numbers(&table.check),
        },
    });
    let mode = |(mode, name): (usize, &String)| {
        // A mode that has only an `other` may have no start.
        let [dfa, minimal] =
            [subsets.dfa(), &minimal.dfa].map(|dfa| Some(dfa.starts().get(mode)?.index()));
        let nfa = subject.nfa.starts().get(mode).map(|start| start.index());
        json!({ "name": name, "nfa": nfa, "dfa": dfa, "minimal": minimal })
    };
    if !subject.modes().is_empty() {
        described["modes"] = subject.modes().iter().enumerate().map(mode).collect();
    }
    described
}

pub(super) fn describe_machine(machine: &Machine) -> Value {
    let input = |input: &Stimulus| match input {
        Stimulus::Symbols(set) => {
            json!({ "class": Regex::Set(set.clone()).display(Unit::Char).to_string() })
        }
        Stimulus::Word(word) => json!({ "word": word }),
    };
    let step = |step: &Move| json!({ "to": step.target.index(), "output": step.output });
    let state = |MachineState { name, accepts, output, moves, .. }: &MachineState| {
        let moves: Vec<_> = moves.iter().map(|it| it.as_ref().map(step)).collect();
        json!({ "name": name, "accept": accepts, "output": output, "moves": moves })
    };
    let states = |machine: &Machine| {
        let states: Value = machine.states().iter().map(state).collect();
        json!({ "start": machine.start().index(), "states": states })
    };
    let minimal = machine.minimize();
    json!({
        "kind": if machine.model() == Model::Mealy { "mealy" } else { "moore" },
        "states": { "machine": machine.states().len(), "minimal": minimal.states().len() },
        "inputs": machine.inputs().iter().map(input).collect::<Value>(),
        "machine": states(machine),
        "minimal": states(&minimal),
    })
}

fn nfa(subject: &Subject) -> Value {
    let edge = |Edge { label, target, .. }: &Edge| match label {
        Label::Classes(on) => {
            json!({ "to": target.index(), "on": on.iter().map(|it| it.index()).collect::<Value>() })
        }
        Label::If(condition, holds) => {
            json!({ "to": target.index(), "if": condition.to_string(), "is": holds })
        }
        _ => json!({ "to": target.index() }),
    };
    let nfa = &subject.nfa;
    let states = nfa.states().zip(&subject.names).map(|(state, name)| {
        let edges: Value = nfa.edges(state).iter().map(edge).collect();
        json!({ "name": name, "accept": accept(subject, nfa.accept(state)), "edges": edges })
    });
    json!({ "start": subject.start().index(), "states": states.collect::<Value>() })
}

fn dfa(subject: &Subject, dfa: &Dfa) -> Value {
    let states = every_state(dfa).map(|state| match dfa.state(state) {
        State::Test { condition, yes, no } => {
            json!({ "if": condition.to_string(), "yes": yes.index(), "no": no.index() })
        }
        _ => {
            json!({ "accept": accept(subject, dfa.accept(state)), "next": numbers(dfa.row(state)) })
        }
    });
    json!({ "start": dfa.start().index(), "states": states.collect::<Value>() })
}

/// A state's output, or else whether it accepts.
fn accept(subject: &Subject, rule: Option<RuleId>) -> Value {
    rule.and_then(|rule| subject.output(rule)).map_or(rule.is_some().into(), Value::from)
}

fn every_state(dfa: &Dfa) -> impl Iterator<Item = StateId> {
    std::iter::once(StateId::DEAD).chain(dfa.states())
}

fn numbers(states: &[StateId]) -> Value {
    states.iter().map(|state| state.index()).collect()
}
