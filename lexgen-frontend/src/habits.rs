//! Warns of patterns that are valid, but almost surely written for another engine.

use lexgen_automata::{HabitKind, Parser, Role};
use syn::Variant;

use crate::attr::Text;
use crate::definition::Definition;
use crate::warning::{Warning, WarningKind};

/// The warnings about every literal of `definition`, whose subpatterns `parser` knows.
pub(crate) fn find<'d>(definition: &Definition<'d>, parser: &Parser) -> Vec<Warning<'d>> {
    let mut finder = Finder { parser, variant: None, warnings: Vec::new() };
    for (_, text) in &definition.options.subpatterns {
        finder.pattern(text, Role::Part);
    }
    for rule in definition.rules.iter().filter(|rule| rule.written.kind.has_pattern()) {
        let written = &rule.written;
        finder.variant = rule.variant;
        if rule.is_token() {
            finder.suffix(&written.text, "remove it; for either case, add `ignore(case)`");
        } else {
            finder.pattern(&written.text, Role::Rule);
        }
        written.and.iter().chain(&written.not).for_each(|text| finder.pattern(text, Role::Part));
        let delimiters = written.until.iter().chain(written.nested.iter().flatten());
        delimiters.chain(&written.escape).for_each(|text| finder.pattern(text, Role::Rule));
    }
    finder.warnings
}

struct Finder<'p, 'd> {
    parser: &'p Parser,
    variant: Option<(usize, &'d Variant)>,
    warnings: Vec<Warning<'d>>,
}

impl Finder<'_, '_> {
    fn pattern(&mut self, text: &Text, role: Role) {
        self.suffix(text, "remove it, and begin the pattern with its flags, as in `(?i)`");
        let mut seen = Vec::new();
        for habit in self.parser.habits(text.pattern().as_str().into(), role) {
            let kind = match habit.kind {
                HabitKind::LazyAtEnd => WarningKind::LazyAtEnd,
                HabitKind::Possessive => WarningKind::PossessiveRepeat,
                HabitKind::BarePosixClass | HabitKind::UnknownPosixClass => WarningKind::PosixClass,
                HabitKind::EscapedAngle => WarningKind::EscapedAngle,
                HabitKind::ClassOperator => WarningKind::ClassOperator,
                _ => continue,
            };
            // Each warning repeats the pattern, so one of a kind is enough.
            if !seen.contains(&habit.kind) {
                seen.push(habit.kind);
                self.warn(kind, text, habit.to_string());
            }
        }
    }

    fn suffix(&mut self, text: &Text, remedy: &str) {
        if !text.suffix.is_empty() {
            let message = format!("the suffix `{}` means nothing; {remedy}", text.suffix);
            self.warn(WarningKind::LiteralSuffix, text, message);
        }
    }

    fn warn(&mut self, kind: WarningKind, text: &Text, message: String) {
        self.warnings.push(Warning { kind, span: text.span, message, variant: self.variant });
    }
}
