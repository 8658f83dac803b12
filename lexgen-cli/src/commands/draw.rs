//! `lexgen draw`.

use std::io::{self, Write};
use std::process::{Command, Stdio};

use lexgen_automata::Diagram;

use crate::enums::EnumArguments;
use crate::error::{GraphvizError, Result};
use crate::input::{Notation, Settings, Source};
use crate::print::{Printer, excerpt, printable};
use crate::stages::Subject;

const EXAMPLES: &str = r"Examples:
  lexgen draw '(a|b)*abb' --stage nfa --format svg > nfa.svg
  lexgen draw '[0-9]+(\.[0-9]+)?' --format mermaid
  lexgen draw @machine.table | dot -Tpng > machine.png
  lexgen draw --enum src/lexer.rs --mode Text";

/// Graphviz can take minutes over a few times this many, and nobody could read the result.
const MOST_EDGES: usize = 200;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen draw [OPTIONS] <PATTERN | --enum FILE[:NAME]>")]
pub(crate) struct Draw {
    /// A pattern, or @FILE for a transition table
    #[arg(
        allow_hyphen_values = true,
        required_unless_present = "enum",
        conflicts_with = "EnumArguments"
    )]
    pattern: Option<String>,
    #[command(flatten)]
    lexer: EnumArguments,
    /// The automaton to draw
    #[arg(long, default_value = "minimal")]
    stage: Stage,
    /// The language to draw it in; svg needs Graphviz
    #[arg(long, default_value = "dot")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Stage {
    Nfa,
    Dfa,
    Minimal,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Dot,
    Mermaid,
    Svg,
}

impl Draw {
    pub(super) fn run(&self, settings: &Settings, printer: &mut Printer) -> Result<()> {
        let source = self.pattern.as_ref().map(|pattern| settings.source(pattern)).transpose()?;
        let diagram = match (source, self.stage) {
            (Some(Source::Machine(machine)), Stage::Minimal) => {
                Diagram::of_machine(&machine.minimize())
            }
            (Some(Source::Machine(machine)), _) => Diagram::of_machine(&machine),
            (Some(source), stage) => stage.diagram(Subject::new(source, settings.limits())?)?,
            (None, stage) => stage.diagram(self.lexer.compile(|lexer| lexer.subject())?)?,
        };
        let diagram = match settings.notation() {
            Notation::Regex => diagram,
            Notation::Textbook => diagram.list_symbols(),
        };
        match self.format {
            Format::Dot => printer.text(diagram.dot()),
            Format::Mermaid => printer.text(diagram.mermaid()),
            Format::Svg => printer.text(svg(&diagram)?),
        }
    }
}

impl Stage {
    fn diagram(self, subject: Subject) -> Result<Diagram> {
        let (outputs, modes) = (subject.outputs.clone(), subject.modes().to_vec());
        let diagram = match self {
            Self::Nfa => Diagram::of_nfa(&subject.nfa).name_states(subject.names),
            Self::Dfa => {
                let named = subject.into_stages()?.dfa;
                Diagram::of_dfa(&named.dfa).name_states(named.names)
            }
            Self::Minimal => Diagram::of_dfa(&subject.minimal()?),
        };
        Ok(diagram.name_rules(outputs).name_modes(modes))
    }
}

fn svg(diagram: &Diagram) -> Result<String, GraphvizError> {
    if diagram.edge_count() > MOST_EDGES {
        return Err(GraphvizError::TooManyEdges { edges: diagram.edge_count(), limit: MOST_EDGES });
    }
    let mut command = Command::new("dot");
    command.arg("-Tsvg").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut dot = command.spawn().map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => GraphvizError::Missing,
        _ => error.into(),
    })?;
    // It reads the whole graph before it writes, so the pipes cannot block each other.
    let source = diagram.dot().to_string();
    let sent = dot.stdin.take().map(|mut input| input.write_all(source.as_bytes()));
    let output = dot.wait_with_output()?;
    if !output.status.success() {
        let said = excerpt(printable(String::from_utf8_lossy(&output.stderr).trim()));
        return Err(GraphvizError::Failed(format!("{said} ({})", output.status)));
    }
    sent.transpose()?;
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
