//! Patterns that are valid, but almost surely written for another engine.

mod angles;
mod finding;
mod operators;
mod posix;
mod repeats;

pub use self::finding::{Habit, HabitKind, Role};
use super::source::Definitions;
use super::syntax::Syntax;

/// The habits in the pattern `text`, from left to right.
pub(super) fn find(text: &str, role: Role, definitions: &Definitions) -> Vec<Habit> {
    let Ok(syntax) = Syntax::parse(text, true) else { return Vec::new() };
    let mut found = repeats::find(definitions, &syntax, role);
    found.extend(posix::find(&syntax));
    found.extend(angles::find(&syntax, role));
    let mut habits = Vec::new();
    for (kind, span, replacement) in found {
        let habit = Habit { kind, pattern: text.to_owned(), span, replacement };
        crate::sort::insert(&mut habits, habit, |habit| (habit.span.start, habit.span.end));
    }
    habits
}
