//! Writes a grammar as the enum that a user would, so that a failing one can be pasted into a test.

use std::fmt::{self, Write};

use crate::{Action, Case, Grammar, Layout, Pattern, Role, Then, Until};

/// The enum `Token` with its attributes. Variants are `R` and modes `M`, followed by their index.
impl fmt::Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(
            out,
            "#[lexer(extras = usize{})]",
            if self.bytes { ", utf8 = false" } else { "" }
        )?;
        if self.mode_count() > 1 {
            let group = |mode| if self.carrying.contains(&mode) { "(g)" } else { "" };
            let modes = (0..self.mode_count()).map(|mode| format!("M{mode}{}", group(mode)));
            writeln!(out, "#[lexer(modes({}))]", Vec::from_iter(modes).join(", "))?;
        }
        if let Some(bytes) = self.mode_text {
            writeln!(out, "#[lexer(mode_text = {bytes})]")?;
        }
        if let Some((modes, case)) = &self.default {
            let options = mode_option(modes, self) + case_option(*case, Case::Exact);
            writeln!(out, "#[lexer(default({}))]", &options[", ".len()..])?;
        }
        if let Some(Layout { newline, indent, dedent, blank, tab, depth }) = self.layout {
            write!(out, "#[lexer(layout(R{newline}, R{indent}, R{dedent}")?;
            for (option, number) in [("blank = R", blank), ("tab = ", tab), ("depth = ", depth)] {
                number.map_or(Ok(()), |number| write!(out, ", {option}{number}"))?;
            }
            writeln!(out, "))]")?;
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
        for rule in (0..self.rules.len()).filter(|&rule| !self.has_variant(rule)) {
            let name = if self.rules[rule].action.is_skip() { "skip" } else { "invalid" };
            writeln!(out, "#[lexer({name}({}))]", arguments(rule, self)?)?;
        }
        let borrows = self.rules.iter().any(|rule| rule.action == Action::Slice);
        writeln!(out, "enum Token{} {{", if borrows { "<'s>" } else { "" })?;
        for index in self.variants() {
            for rule in (0..self.rules.len()).filter(|&rule| self.variant(rule) == index) {
                let (arguments, rule) = (arguments(rule, self)?, &self.rules[rule]);
                let name = if let Pattern::Token(_) = rule.pattern { "token" } else { "regex" };
                match rule.role {
                    Role::Pattern => write!(out, "    #[{name}({arguments})]")?,
                    Role::Other => {
                        write!(out, "    #[lexer(other({}))]", arguments.trim_start_matches(", "))?
                    }
                    Role::End => write!(out, "    #[lexer(end)]")?,
                    Role::Bare => write!(out, "   ")?,
                }
            }
            if self.rules[index].trivia {
                write!(out, " #[lexer(trivia)]")?;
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

fn mode_option(modes: &[usize], grammar: &Grammar) -> String {
    match modes.iter().copied().eq(0..grammar.mode_count()) {
        true => ", mode = *".into(),
        false => format!(
            ", mode = [{}]",
            Vec::from_iter(modes.iter().map(|it| format!("M{it}"))).join(", ")
        ),
    }
}

fn case_option(case: Case, usual: Case) -> &'static str {
    match case {
        _ if case == usual => "",
        Case::Exact => ", ignore(none)",
        Case::Ignored => ", ignore(case)",
        Case::AsciiIgnored => ", ignore(ascii_case)",
    }
}

fn arguments(index: usize, grammar: &Grammar) -> Result<String, fmt::Error> {
    let rule = &grammar.rules[index];
    let (usual_modes, usual_case) = grammar.default.clone().unwrap_or((vec![0], Case::Exact));
    let mut out = match &rule.pattern {
        _ if rule.role != Role::Pattern => String::new(),
        Pattern::Regex(text) => format!("{text:?}"),
        Pattern::Token(bytes) => match str::from_utf8(bytes) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
        },
    };
    let callback = match rule.action {
        Action::Emit | Action::Stacked | Action::Slice | Action::Skip => "",
        Action::Invalid => ", \"its own message\"",
        Action::CallSkip => ", lexgen_runtime::skip",
        Action::ChangeEven(even) => &format!(
            ", |lex| if lex.span().len() % 2 == 0 {{ Token::R{even} }} else {{ Token::R{} }}",
            grammar.variant(index)
        ),
        Action::Measure => ", |lex| lex.slice().len()",
        Action::RejectOdd => ", |lex| lex.span().len() % 2 == 0",
        Action::SkipOdd => {
            ", |lex| if lex.span().len() % 2 == 0 { Filter::Emit(()) } else { Filter::Skip }"
        }
        Action::Count | Action::CountAndSkip => ", |lex| lex.extras += lex.span().len()",
        Action::Bump => ", |lex| lex.bump(ascii_follows(lex.remainder()).into())",
    };
    out += callback;
    if rule.role == Role::Pattern {
        out += case_option(rule.case, usual_case);
    }
    for (name, variants) in [("after", &rule.after), ("not_after", &rule.not_after)] {
        match &Vec::from_iter(variants.iter().map(|variant| format!("R{variant}")))[..] {
            [] => {}
            [one] => write!(out, ", {name} = {one}")?,
            several => write!(out, ", {name} = [{}]", several.join(", "))?,
        }
    }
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
    if rule.modes != usual_modes {
        out += &mode_option(&rule.modes, grammar);
    }
    let change = |then: &Then| match then {
        Then::Push(mode) => format!("push(M{mode})"),
        Then::Switch(mode) => format!("switch(M{mode})"),
        Then::Pop => "pop".into(),
        Then::Queue(mode) => format!("queue(M{mode})"),
        Then::Dequeue => "dequeue".into(),
    };
    match &Vec::from_iter(rule.then.iter().map(change))[..] {
        [] => {}
        [one] => write!(out, ", then = {one}")?,
        several => write!(out, ", then = [{}]", several.join(", "))?,
    }
    Ok(out)
}
