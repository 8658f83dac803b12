//! A field that reads its text otherwise than the pattern suggests, as `0x(?<value>..)` in decimal.

use lexgen_automata::groups::Site;
use lexgen_automata::{Limits, Regex, Rule, Unit, compile};
use syn::ext::IdentExt;

use crate::attr::RuleAttribute;
use crate::definition::RuleDefinition;
use crate::rules::field_type::FieldType;
use crate::rules::{AfterMatch, Reading};
use crate::warning::{Warning, WarningKind};

/// The letter after the `0` that announces each base.
const PREFIXES: [(char, u32); 3] = [('x', 16), ('o', 8), ('b', 2)];
const WITH: &str = "put `#[lexer(with = function)]` on the field";

/// The warnings about the fields of `rule`.
pub(super) fn find<'d>(
    rule: &RuleDefinition<'d>,
    after_match: &AfterMatch,
    limits: Limits,
) -> Vec<Warning<'d>> {
    let fields = rule.fields().zip(&after_match.readings);
    let fields = fields.filter(|(_, reading)| !matches!(reading, Reading::With(_)));
    let warnings = fields.filter_map(|(field, _)| {
        let (name, kind) = (field.ident.as_ref()?.unraw().to_string(), FieldType::of(&field.ty));
        let cause = after_match.groups.sites(&name).iter().find_map(|site| match kind {
            FieldType::Signed | FieldType::Unsigned | FieldType::Float => {
                misread_number(site, kind, &rule.written)
            }
            FieldType::Char if site.body.shortest_len()? > 1 => Some(format!(
                "is one `char`, but its group always takes more, so it never parses; {WITH}"
            )),
            FieldType::Bool if !can_be_bool(&site.body, limits)? => Some(format!(
                "parses only `true` and `false`, and its group matches neither; {WITH}"
            )),
            _ => None,
        })?;
        Some(Warning {
            kind: WarningKind::MisreadField,
            span: rule.written.text.span,
            message: format!("the field `{name}` of {} {cause}", rule.name()),
            variant: rule.variant,
        })
    });
    warnings.collect()
}

fn misread_number(site: &Site, kind: FieldType, rule: &RuleAttribute) -> Option<String> {
    let written = characters(&site.body);
    if kind != FieldType::Unsigned && is_optional_minus(&site.before) && !written.contains('-') {
        return Some(
            "leaves the sign outside its group, so `-1` gives 1; move the sign into the group"
                .into(),
        );
    }
    let announced = announced_radix(&site.before);
    // A group that takes any word is meant to reject those that are no number.
    if announced.is_none() && written.contains(['g', 'G']) {
        return None;
    }
    let radix = announced.or_else(|| apparent_radix(&site.body, &written));
    let is_foreign =
        |c: char| !c.is_digit(rule.radix.or(radix).unwrap_or(10)) && written.contains(c);
    let inner_prefix =
        PREFIXES.iter().find(|(letter, _)| is_foreign(*letter) && written.contains('0'));
    let separator = ['_', '\'', ','].into_iter().find(|&c| written.contains(c));
    match (radix, inner_prefix, separator) {
        _ if kind == FieldType::Float && (announced.is_some() || radix == Some(16)) => {
            Some(format!("is a float, which is always read as decimal; {WITH}"))
        }
        (_, Some((letter, radix)), _) if announced.is_none() => Some(format!(
            "has the prefix `0{letter}` inside its group, where it never parses; move that before \
             the group, in a rule with `radix = {radix}`"
        )),
        (Some(radix), ..) if rule.radix.is_none() && kind != FieldType::Float => Some(format!(
            "is read as decimal, so its text `10` gives 10 and not {radix}; add `radix = {radix}` \
             to the rule, or `radix = 10` if decimal is meant"
        )),
        (.., Some(separator)) if rule.separator.is_none() && !written.contains(['g', 'G']) => {
            Some(format!(
                "does not parse where its group takes {separator:?}; add `separator = {separator:?}` to the rule"
            ))
        }
        _ => None,
    }
}

/// The printable ASCII characters that a match of `regex` can hold.
fn characters(regex: &Regex) -> String {
    let holds = |&c: &char| holds(regex, c);
    (' '..='~').filter(holds).collect()
}

fn holds(regex: &Regex, c: char) -> bool {
    match regex {
        Regex::Set(set) => set.contains(c.into()),
        Regex::Lookahead { .. } => false,
        _ => regex.children().iter().any(|child| holds(child, c)),
    }
}

/// The base that the factors `before` a group announce, as `0x` does.
fn announced_radix(before: &[Regex]) -> Option<u32> {
    let [.., zero, letter] = before else { return None };
    let letter = characters(letter).to_lowercase();
    let is_letter =
        |&&(prefix, _): &&(char, u32)| !letter.is_empty() && letter.chars().all(|c| c == prefix);
    PREFIXES.iter().find(is_letter).filter(|_| characters(zero) == "0").map(|prefix| prefix.1)
}

/// The base whose digits are just those `written` in `body`. One digit below 8 reads alike in any.
fn apparent_radix(body: &Regex, written: &str) -> Option<u32> {
    let digits: String = written.chars().filter(char::is_ascii_digit).collect();
    match &*digits {
        _ if ["abcdef", "ABCDEF"].iter().any(|letters| written.contains(letters)) => Some(16),
        "01" if can_be_long(body) => Some(2),
        "01234567" if can_be_long(body) => Some(8),
        _ => None,
    }
}

/// Whether a match of `regex` can hold two digits.
fn can_be_long(regex: &Regex) -> bool {
    let has_digit = |part: &&Regex| ('0'..='9').any(|digit| holds(part, digit));
    regex.any(&|part| match part {
        Regex::Repeat { body, max, .. } => max.is_none_or(|max| max > 1) && has_digit(&&**body),
        Regex::Concat(parts) => parts.iter().filter(has_digit).count() > 1,
        _ => false,
    })
}

/// Whether `before` is only `-?` or `[+-]?`.
fn is_optional_minus(before: &[Regex]) -> bool {
    matches!(before, [sign @ Regex::Repeat { min: 0, max: Some(1), .. }]
        if matches!(&*characters(sign), "-" | "+-"))
}

fn can_be_bool(body: &Regex, limits: Limits) -> Option<bool> {
    // A condition cannot be judged without the text around the group.
    if body.any(&Regex::is_condition) {
        return None;
    }
    let dfa = compile(Unit::Char, &[Rule::new(body.clone())], limits).ok()?.minimal;
    Some(dfa.accepts(b"true") || dfa.accepts(b"false"))
}
