//! Where each contestant's lexer of a language is.

use std::fs;
use std::path::{Path, PathBuf};

use crate::contestant::Contestant;
use crate::files::package_dir;
use crate::language::Language;

/// Where a checkout keeps the lexers of the example `tokenize`.
const EXAMPLE: &str = "examples/tokenize/languages";

impl Language {
    /// The file of the contestant's lexer, if it has one. The checkout `baseline` takes a lexer of
    /// our example only if its own is the same.
    pub fn file(self, contestant: Contestant, baseline: Option<&Path>) -> Option<PathBuf> {
        let stem = match self {
            Self::Python | Self::OldPython => "python",
            Self::JavaScript | Self::OldJavaScript => "javascript",
            _ => self.name(),
        };
        let driver = |tool| package_dir().join(format!("drivers/languages/{stem}.{tool}.rs"));
        let example = |checkout: &Path| checkout.join(format!("{EXAMPLE}/{stem}.rs"));
        match self {
            _ if contestant.is_logos() => (!self.is_second()).then(|| driver("logos")),
            Self::Html | Self::Css | Self::PhpCallbacks => Some(driver("lexgen")),
            Self::OldPython | Self::OldJavaScript => baseline.map(example),
            Self::Python | Self::JavaScript | Self::Go | Self::Php => {
                let ours = example(&package_dir().join(".."));
                let is_shared =
                    || Some(fs::read(example(baseline?)).ok()? == fs::read(&ours).ok()?);
                (contestant != Contestant::Baseline || is_shared() == Some(true)).then_some(ours)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workload::WORKLOADS;

    #[test]
    fn a_baseline_with_the_same_example_takes_every_lexer() {
        let checkout = package_dir().join("..");
        for language in WORKLOADS.iter().filter_map(|it| it.program.language()) {
            let file = language.file(Contestant::Baseline, Some(&checkout));
            assert!(file.is_some_and(|it| it.exists()), "{language:?}");
        }
    }

    #[test]
    fn a_baseline_without_the_example_sits_it_out() {
        let file = |language: Language| language.file(Contestant::Baseline, Some(package_dir()));
        assert_eq!(file(Language::Go), None);
        assert!(file(Language::Html).is_some());
    }
}
