//! Pieces of messages: suggestions, lists and quoted lexemes.

/// A lexeme as a Rust literal, cut short if it is long.
pub fn quoted(lexeme: &[u8]) -> String {
    const MOST: usize = 60;
    match std::str::from_utf8(lexeme) {
        Ok(text) if text.chars().nth(MOST).is_none() => format!("{text:?}"),
        Ok(text) => format!("{:?}...", text.chars().take(MOST).collect::<String>()),
        Err(_) if lexeme.len() <= MOST => format!("b\"{}\"", lexeme.escape_ascii()),
        Err(_) => format!("b\"{}\"...", lexeme[..MOST].escape_ascii()),
    }
}

/// The name among `known` that `wrong` is likeliest a slip for, if any is close.
pub(crate) fn nearest<'k>(wrong: &str, known: &[&'k str]) -> Option<&'k str> {
    let (wrong, mut nearest, mut least) = (wrong.to_lowercase(), None, usize::MAX);
    for &name in known {
        let lower = name.to_lowercase();
        let distance = distance(&wrong, &lower);
        let is_slip = distance <= wrong.len().max(lower.len()).div_ceil(3);
        // As `call` is of `callback`, and `ignore` of `ignore_case`.
        let is_stem = wrong.len().min(lower.len()) >= 4
            && (wrong.starts_with(&lower) || lower.starts_with(&wrong));
        if (is_slip || is_stem) && distance < least {
            (nearest, least) = (Some(name), distance);
        }
    }
    nearest
}

/// The end of a message about an unknown name: the nearest known one, or else all of them.
pub(crate) fn suggestion(wrong: &str, known: &[&str]) -> String {
    match nearest(wrong, known) {
        Some(name) => format!("did you mean `{name}`?"),
        None => format!("expected {}", choices(known)),
    }
}

/// "`a`, `b` or `c`".
pub(crate) fn choices(names: &[&str]) -> String {
    list(names.iter().map(|name| format!("`{name}`")).collect(), "or")
}

/// "a, b and c", cut short if it is long.
pub(crate) fn list(mut items: Vec<String>, conjunction: &str) -> String {
    const MOST: usize = 20;
    if items.len() > MOST {
        let others = items.split_off(MOST - 1).len();
        items.push(format!("{others} more"));
    }
    match items.pop() {
        Some(last) if items.is_empty() => last,
        Some(last) => format!("{} {conjunction} {last}", items.join(", ")),
        None => String::new(),
    }
}

/// Levenshtein's edit distance.
fn distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..b.chars().count() + 1).collect();
    for (i, from) in a.chars().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, to) in b.chars().enumerate() {
            let best = (diagonal + usize::from(from != to)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[row.len() - 1]
}
