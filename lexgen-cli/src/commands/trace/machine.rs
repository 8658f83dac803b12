//! The run of a machine with outputs.

use lexgen_automata::analysis::Machine;

use crate::error::{Error, Result};
use crate::print::{Detail, Printer, excerpt, printable, quoted, spaced};

pub(super) fn show(machine: &Machine, text: &str, printer: &mut Printer) -> Result<()> {
    let input_name = |input: usize| printable(&machine.inputs()[input].to_string());
    let inputs = machine.read_inputs(text).map_err(|rest| Error::UnknownInput {
        rest: excerpt(quoted(rest.as_bytes())),
        inputs: Detail::Summary.set((0..machine.inputs().len()).map(input_name)),
    })?;

    let mut state = machine.state(machine.start());
    let mut outputs = Vec::from_iter(state.output.as_deref());
    let row = |read: String, state: &str, output: Option<&str>| {
        vec![read, printable(state), output.map_or("-".into(), printable)]
    };
    let mut rows = vec![
        row("read".into(), "state", Some("output")),
        row("start".into(), &state.name, state.output.as_deref()),
    ];
    let mut rest = inputs.iter();
    for (step, &input) in machine.run(&inputs).zip(&mut rest) {
        state = machine.state(step.target);
        outputs.extend(machine.output(step));
        rows.push(row(input_name(input), &state.name, machine.output(step)));
    }
    printer.grid(0, &rows)?;
    printer.line("")?;

    if let Some(&input) = rest.next() {
        let (state, input) = (printable(&state.name), input_name(input));
        printer.line(format_args!("stopped: {state} has no move on {input}"))?;
    } else if machine.has_stars() {
        printer.line(if state.accepts { "accepted" } else { "rejected" })?;
    }
    show_outputs(&outputs, printer)
}

pub(super) fn show_outputs(outputs: &[&str], printer: &mut Printer) -> Result<()> {
    printer.line(format!("outputs: {}", printable(&spaced(outputs))).trim_end())
}
