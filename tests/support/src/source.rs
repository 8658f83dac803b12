//! Writes a grammar as the enum that a user would, so that a failing one can be pasted into a test.

use std::fmt::{self, Write};

use crate::{Action, Case, Grammar, Pattern, Role, Rule, Then, Until};

/// The enum `Token` with its attributes. Variants are `R` and modes `M`, followed by their index.
impl fmt::Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(
            out,
            "#[lexer(extras = usize{})]",
            if self.bytes { ", utf8 = false" } else { "" }
        )?;
        if self.mode_count() > 1 {
            writeln!(out, "#[lexer(modes({}))]", mode_names(0..self.mode_count()))?;
        }
        if self.recover {
            writeln!(out, "#[lexer(recover)]")?;
        }
        if let Some(depth) = self.mode_depth {
            writeln!(out, "#[lexer(mode_depth = {depth})]")?;
        }
        for (name, text) in &self.subpatterns {
            writeln!(out, "#[lexer(subpattern {name} = {text:?})]")?;
        }
        for rule in self.rules.iter().filter(|rule| rule.action.is_skip()) {
            writeln!(out, "#[lexer(skip({}))]", arguments(rule, self)?)?;
        }
        let borrows = self.rules.iter().any(|rule| rule.action == Action::Slice);
        writeln!(out, "enum Token{} {{", if borrows { "<'s>" } else { "" })?;
        for index in self.variants() {
            for rule in (0..self.rules.len()).filter(|&rule| self.variant(rule) == index) {
                let rule = &self.rules[rule];
                let name = if let Pattern::Token(_) = rule.pattern { "token" } else { "regex" };
                let arguments = arguments(rule, self)?;
                match rule.role {
                    Role::Pattern => write!(out, "    #[{name}({arguments})]")?,
                    Role::Other => {
                        write!(out, "    #[lexer(other({}))]", arguments.trim_start_matches(", "))?
                    }
                    Role::End => write!(out, "    #[lexer(end)]")?,
                }
            }
            let payload = match self.rules[index].action {
                Action::Slice if self.bytes => "(&'s [u8])",
                Action::Slice => "(&'s str)",
                Action::Measure => "(usize)",
                _ => "",
            };
            writeln!(out, " R{index}{payload},")?;
        }
        writeln!(out, "}}")
    }
}

fn mode_names(modes: impl Iterator<Item = usize>) -> String {
    modes.map(|mode| format!("M{mode}")).collect::<Vec<_>>().join(", ")
}

fn arguments(rule: &Rule, grammar: &Grammar) -> Result<String, fmt::Error> {
    let mut out = match &rule.pattern {
        _ if rule.role != Role::Pattern => String::new(),
        Pattern::Regex(text) => format!("{text:?}"),
        Pattern::Token(bytes) => match str::from_utf8(bytes) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
        },
    };
    out += match rule.action {
        Action::Emit | Action::Stacked | Action::Slice | Action::Skip => "",
        Action::Measure => ", |lex| lex.slice().len()",
        Action::RejectOdd => ", |lex| lex.span().len() % 2 == 0",
        Action::SkipOdd => {
            ", |lex| if lex.span().len() % 2 == 0 { Filter::Emit(()) } else { Filter::Skip }"
        }
        Action::Count | Action::CountAndSkip => ", |lex| lex.extras += lex.span().len()",
        Action::Bump => ", |lex| lex.bump(ascii_follows(lex.remainder()).into())",
    };
    out += match rule.case {
        Case::Exact => "",
        Case::Ignored => ", ignore(case)",
        Case::AsciiIgnored => ", ignore(ascii_case)",
    };
    for (name, number) in [("priority", rule.priority), ("max_len", rule.max_len)] {
        number.map_or(Ok(()), |number| write!(out, ", {name} = {number}"))?;
    }
    for (name, text) in [("and", &rule.and), ("not", &rule.not)] {
        text.as_ref().map_or(Ok(()), |text| write!(out, ", {name} = {text:?}"))?;
    }
    if let Some(Until { closer, nested, escape, .. }) = &rule.until {
        write!(out, ", until = {closer:?}{}", if nested.is_some() { ", nested" } else { "" })?;
        nested.iter().flatten().try_for_each(|opener| write!(out, " = {opener:?}"))?;
        escape.iter().try_for_each(|escape| write!(out, ", escape = {escape:?}"))?;
    }
    if grammar.mode_count() > 1 && rule.modes.iter().copied().eq(0..grammar.mode_count()) {
        out += ", mode = *";
    } else if rule.modes != [0] {
        write!(out, ", mode = [{}]", mode_names(rule.modes.iter().copied()))?;
    }
    let change = |then: &Then| match then {
        Then::Push(mode) => format!("push(M{mode})"),
        Then::Switch(mode) => format!("switch(M{mode})"),
        Then::Pop => "pop".into(),
    };
    match &Vec::from_iter(rule.then.iter().map(change))[..] {
        [] => {}
        [one] => write!(out, ", then = {one}")?,
        several => write!(out, ", then = [{}]", several.join(", "))?,
    }
    Ok(out)
}
