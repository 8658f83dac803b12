//! `#[lexer(export_dir = "..")]`: a diagram of each stage, and a report.

mod report;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use lexgen_automata::{Automata, Diagram};
use lexgen_frontend::{Errors, Rules, Tables};
use syn::ext::IdentExt;

use self::report::{Report, name};
use crate::fast::FastPath;

pub(crate) fn export(
    rules: &Rules,
    automata: &Automata,
    tables: &Tables,
    fast_path: Option<&FastPath>,
    errors: &mut Errors,
) {
    let Some(place) = &rules.definition.options.export_dir else { return };
    if is_dependency() {
        return;
    }
    let report = Report { rules, automata, tables, fast_path };
    for (path, text) in files(place.value().into(), &report) {
        if let Err(error) = write(&path, &text) {
            return errors.over(place, format!("`export_dir` cannot write {path:?}: {error}"));
        }
    }
}

/// Whether Cargo, or an editor in its name, builds this package only for another's sake. Its source
/// may then be read-only, and nobody has asked for the files.
fn is_dependency() -> bool {
    let is_set = |name| env::var_os(name).is_some();
    // Only the package being worked on runs its doctests, though Cargo does not say so there.
    is_set("CARGO_CRATE_NAME")
        && !is_set("CARGO_PRIMARY_PACKAGE")
        && !is_set("UNSTABLE_RUSTDOC_TEST_PATH")
}

/// A path that ends as a diagram's does gets the minimal DFA alone. Any other is a directory.
fn files(place: PathBuf, report: &Report) -> Vec<(PathBuf, String)> {
    let Report { rules, automata, .. } = *report;
    let named = |diagram: Diagram| {
        let names: Vec<String> = rules.ids().map(|rule| name(rules, rule)).collect();
        let modes: Vec<String> = rules.definition.start_names();
        let diagram = diagram.name_rules(names).name_modes(modes);
        (diagram.dot().to_string(), diagram.mermaid().to_string())
    };
    let minimal = named(Diagram::of_dfa(&automata.minimal));
    match place.extension().and_then(|extension| extension.to_str()) {
        Some("dot") => return vec![(place, minimal.0)],
        Some("mmd") => return vec![(place, minimal.1)],
        _ => {}
    }

    let stem = rules.definition.input.ident.unraw().to_string().to_lowercase();
    let mut files = vec![(place.join(format!("{stem}.txt")), report.to_string())];
    let nfa = named(Diagram::of_nfa(&automata.nfa));
    let dfa = named(Diagram::of_dfa(automata.subsets.dfa()));
    for (stage, (dot, mermaid)) in [("", minimal), (".nfa", nfa), (".dfa", dfa)] {
        files.push((place.join(format!("{stem}{stage}.dot")), dot));
        files.push((place.join(format!("{stem}{stage}.mmd")), mermaid));
    }
    files
}

/// Leaves a file alone that is up to date, or else a tool that builds on every change would loop.
fn write(path: &Path, text: &str) -> io::Result<()> {
    if path.is_file() && fs::read(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::write(path, text)
}
