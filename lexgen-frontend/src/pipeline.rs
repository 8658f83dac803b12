//! From a checked definition to its automata, a call for each pass.

use lexgen_automata::{Automata, Parser};

use crate::actions::Actions;
use crate::definition::Definition;
use crate::errors::Errors;
use crate::rules::{Rules, succession};
use crate::warning::Warning;
use crate::{conflicts, habits, pitfalls};

/// All that follows from a definition without mistakes.
pub struct Compiled<'d> {
    /// What is done with each lexeme.
    pub actions: Actions<'d>,
    /// The rules, as the automata number them.
    pub rules: Rules<'d>,
    /// Each stage, from the NFA to the minimal DFA.
    pub automata: Automata,
    /// What is allowed, but hardly meant.
    pub warnings: Vec<Warning<'d>>,
}

/// Compiles `definition`. `None` if `errors` has any afterwards, old or new.
pub fn compile<'d>(definition: &'d Definition, errors: &mut Errors) -> Option<Compiled<'d>> {
    let actions = Actions::new(definition);
    let mut parser = Parser::new(definition.unit());
    // Rules with mistakes are left out and the rest go on, so that every error comes at once.
    let rules = Rules::new(definition, &mut parser, &actions, errors)?;
    let automata = rules.compile(errors)?;
    conflicts::report_ties(&rules, &automata.contest, errors);
    if !errors.is_empty() {
        return None;
    }
    let mut warnings = habits::find(definition, &parser);
    warnings.extend(succession::never_applying(definition));
    warnings.extend(conflicts::shadowed_rules(&rules, &automata.contest));
    warnings.extend(rules.slow_to_build());
    warnings.extend(pitfalls::find(&rules, &automata, errors));
    warnings.retain(|warning| !definition.allows(warning));
    errors.is_empty().then_some(Compiled { actions, rules, automata, warnings })
}
