//! `lexgen draw`.

use std::io::{self, Write};
use std::process::{Command, Stdio};

use lexgen_automata::Diagram;
use lexgen_automata::analysis::syntax_tree;

use super::filters::FilterArguments;
use super::scan::{RuleArguments, Rules};
use crate::enums::EnumArguments;
use crate::error::{Error, GraphvizError, Result};
use crate::input::{Notation, Settings, Source};
use crate::print::{Printer, complain, excerpt, printable};
use crate::stages::{Origin, Subject};

const EXAMPLES: &str = r"Examples:
  lexgen draw '(a|b)*abb' --stage nfa --format svg > nfa.svg
  lexgen draw '[0-9]+(\.[0-9]+)?' --format mermaid
  lexgen draw @machine.table | dot -Tpng > machine.png
  lexgen draw -t If=if -r 'Name=[a-z]+'
  lexgen draw --enum src/lexer.rs --mode Text";

/// Graphviz can take minutes over a few times this many, and nobody could read the result.
const MOST_EDGES: usize = 200;
/// Past either of these Mermaid draws nothing, unless its settings are raised.
const MERMAID_EDGES: usize = 500;
const MERMAID_CHARACTERS: usize = 50_000;

#[derive(clap::Args)]
#[command(mut_group("FilterArguments", |group| group.conflicts_with_all(["RuleArguments", "EnumArguments"])))]
#[command(after_help = EXAMPLES, override_usage = "lexgen draw [OPTIONS] <PATTERN | --rule NAME=PATTERN.. | --enum FILE[:NAME]>")]
pub(crate) struct Draw {
    /// A pattern, or @FILE for a transition table
    #[arg(
        allow_hyphen_values = true,
        required_unless_present_any = ["rule", "token", "skip", "enum"],
        conflicts_with_all = ["RuleArguments", "EnumArguments"]
    )]
    pattern: Option<String>,
    #[command(flatten)]
    rules: RuleArguments,
    #[command(flatten)]
    lexer: EnumArguments,
    #[command(flatten)]
    filters: FilterArguments,
    /// What to draw
    #[arg(long, default_value = "minimal")]
    stage: Stage,
    /// The language to draw it in; svg needs Graphviz
    #[arg(long, default_value = "dot")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Stage {
    /// The syntax tree, with nullable, firstpos and lastpos
    Tree,
    /// Thompson's NFA, or the table as it is
    Nfa,
    /// The subset DFA, or with --and or --not the product
    Dfa,
    /// The minimal DFA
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
        let diagram = self.diagram(settings)?;
        let diagram = match settings.notation() {
            Notation::Regex => diagram,
            Notation::Textbook => diagram.list_symbols(),
        };
        match self.format {
            Format::Dot => printer.text(diagram.dot()),
            Format::Mermaid => printer.text(mermaid(&diagram)),
            Format::Svg => printer.text(svg(&diagram)?),
        }
    }

    fn diagram(&self, settings: &Settings) -> Result<Diagram> {
        let source = self.pattern.as_ref().map(|pattern| settings.source(pattern)).transpose()?;
        let subject = match (source, self.stage) {
            (Some(Source::Machine(machine)), Stage::Minimal) if self.filters.is_empty() => {
                return Ok(Diagram::of_machine(&machine.minimize()));
            }
            (Some(Source::Machine(machine)), Stage::Nfa | Stage::Dfa)
                if self.filters.is_empty() =>
            {
                return Ok(Diagram::of_machine(&machine));
            }
            (Some(source), _) => Subject::new(source, settings.limits())?,
            (None, _) if self.lexer.file().is_some() => self.lexer.compile(|it| it.subject())?,
            (None, _) => Rules::new(&self.rules, settings)?.subject()?,
        };
        match self.stage {
            stage if self.filters.is_empty() => stage.diagram(subject),
            Stage::Tree => Err(Error::NoTree),
            Stage::Minimal => Ok(Diagram::of_dfa(&self.filters.language(&subject, settings)?)),
            Stage::Nfa | Stage::Dfa => {
                let product = self.filters.product(subject, settings, |_| Ok(()))?;
                Ok(Diagram::of_dfa(&product.dfa).name_states(product.names))
            }
        }
    }
}

impl Stage {
    fn diagram(self, subject: Subject) -> Result<Diagram> {
        let (outputs, modes) = (subject.outputs.clone(), subject.modes().to_vec());
        let diagram = match self {
            Self::Tree => match &subject.origin {
                Origin::Pattern(regex) => {
                    Diagram::of_syntax_tree(&syntax_tree(regex, subject.limits)?)
                }
                _ => return Err(Error::NoTree),
            },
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

fn mermaid(diagram: &Diagram) -> String {
    let text = diagram.mermaid().to_string();
    // Mermaid counts as JavaScript does, and the arrow into a start is an edge to it.
    let (characters, edges) =
        (text.encode_utf16().count(), diagram.edge_count() + diagram.start_count());
    for (count, limit, unit, setting) in [
        (characters, MERMAID_CHARACTERS, "characters", "maxTextSize"),
        (edges, MERMAID_EDGES, "edges", "maxEdges"),
    ] {
        if count > limit {
            complain(format_args!(
                "warning: the diagram has {count} {unit}, and by default Mermaid draws none with \
                 more than {limit}; raise its `{setting}`, or use `--format dot`"
            ));
        }
    }
    text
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
