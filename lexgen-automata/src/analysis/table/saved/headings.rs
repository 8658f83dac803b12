//! What a heading such as `Input 0`, `Output x=1` or `Insert card` means.

use crate::SymbolSet;
use crate::analysis::table::TableErrorKind as Kind;
use crate::analysis::table::classes::Classes;
use crate::analysis::table::sheet::{Heading, LAMBDAS};

const CORNERS: &str =
    "|δ|𝛿|∂|q|s|ps|delta|state|states|present state|present states|current state|δ(q,a)";
const MOVES: [&str; 4] = ["next states", "next state", "state", "ns"];
const OUTPUTS: [&str; 3] = ["outputs", "output", "o/p"];
const INPUTS: [&str; 5] = ["for input", "of input", "on input", "input", "i/p"];

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Column {
    Headed(Heading),
    /// A Mealy machine's outputs on one input, where they have a column to themselves.
    OutputsOn(Heading),
    /// It must hold nothing.
    Unheaded,
}

impl Column {
    pub(super) fn parse(field: &str, classes: &Classes) -> Result<Self, Kind> {
        match (after(field, &OUTPUTS), after(field, &MOVES)) {
            _ if field.is_empty() => Ok(Self::Unheaded),
            (Some(""), _) => Ok(Self::Headed(Heading::Output)),
            // In `Output (z)` and `Output Z` the letter names the output.
            (Some("z" | "Z" | "λ"), _) => Ok(Self::Headed(Heading::Output)),
            (Some(rest), _) => input(rest, classes).map(Self::OutputsOn),
            (_, Some("")) => Err(Kind::BadHeading(field.into())),
            (_, Some(rest)) => input(rest, classes).map(Self::Headed),
            _ => input(field, classes).map(Self::Headed),
        }
    }
}

/// The input that `text` names, as in `0`, `Input 0`, `x = 0`, `'0'`, `0,1` or `Insert card`.
fn input(text: &str, classes: &Classes) -> Result<Heading, Kind> {
    let named = after(text, &INPUTS).filter(|rest| !rest.is_empty()).unwrap_or(text);
    let bare = match named.split_once('=').map(|(variable, value)| (variable.trim(), value.trim()))
    {
        Some((variable, value))
            if !value.is_empty()
                && variable.len() <= 1
                && variable.chars().all(char::is_alphabetic) =>
        {
            value
        }
        _ => named,
    };
    let list = bare.split(',').map(|member| member.trim().parse::<char>().ok());
    let symbols = |members: &[char]| {
        Ok(Heading::Symbols(SymbolSet::new(members.iter().map(|&c| (c.into(), c.into())))))
    };
    match (&Vec::from_iter(bare.chars())[..], list.collect::<Option<Vec<char>>>()) {
        _ if LAMBDAS.contains(&bare) || bare == "∈" || bare == "lambda" => Ok(Heading::Epsilon),
        (&['\'', only, '\''], _) => symbols(&[only]),
        (_, Some(members)) if members.len() > 1 && classes.named(bare).is_none() => {
            symbols(&members)
        }
        // A range is a class without its brackets, and the rest are cells of a state's row.
        (chars, _) => match Heading::parse(bare, classes) {
            Err(Kind::BadHeading(_))
                if chars.first().is_some_and(|c| c.is_alphanumeric() || "$€£".contains(*c))
                    && !matches!(chars, [_, '-', _])
                    && !bare.contains(['/', ',', ';', '|', '\t', '\n']) =>
            {
                let is_number = bare.chars().all(|c| c.is_ascii_digit());
                Ok(Heading::Word(if is_number || text.contains('=') { bare } else { text }.into()))
            }
            parsed => parsed,
        },
    }
}

/// What follows the first of `keywords` that `text` begins with, in any case, out of its brackets.
fn after<'t>(text: &'t str, keywords: &[&str]) -> Option<&'t str> {
    let rest = keywords.iter().find_map(|keyword| {
        let (head, rest) = text.split_at_checked(keyword.len())?;
        let is_whole = !rest.starts_with(char::is_alphabetic);
        (head.eq_ignore_ascii_case(keyword) && is_whole).then_some(rest.trim())
    })?;
    let inside = rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let labelled = rest.strip_prefix([':', '_']).filter(|rest| !rest.is_empty());
    Some(inside.or(labelled).unwrap_or(rest).trim())
}

/// Whether `field` is a usual heading for the names of states, such as `δ` or `Q\Σ`.
pub(super) fn is_corner(field: &str) -> bool {
    let first = field.split_once(['\\', '/']).filter(|(first, _)| !first.is_empty());
    let word = first.map_or(field, |(first, _)| first.trim()).to_lowercase();
    let word = word.replace(['_', '\n'], " ").replace(", ", ",");
    CORNERS.split('|').any(|corner| corner == word)
}

fn is_one_of(text: &str, keywords: &[&str]) -> bool {
    after(text, keywords) == Some("")
}

/// The headings among `words`, where one such as `Input` joins the word after it.
pub(super) fn of_words(words: &[String]) -> Vec<String> {
    let mut headings: Vec<String> = Vec::new();
    for word in words {
        match headings.last_mut() {
            Some(last)
                if is_one_of(last, &["present", "current", "next state", "next", "input"]) =>
            {
                last.extend([" ", word]);
            }
            _ => headings.push(word.clone()),
        }
    }
    headings
}

/// Whether `cells` say `State` and `Output` under each input of the line above.
pub(super) fn are_pairs(cells: &[String]) -> bool {
    let is_pair = |pair: &[String]| is_one_of(&pair[0], &MOVES) && is_one_of(&pair[1], &OUTPUTS);
    cells.len() > 3 && cells[1..].chunks_exact(2).all(is_pair)
}

/// The headings in `cells`. Each may have a half `above` it, in a cell that spans several columns.
pub(super) fn of_cells(cells: &[String], above: &[String]) -> Vec<String> {
    let (mut span, are_pairs) = ("", are_pairs(cells));
    let heading = |(column, cell): (usize, &String)| {
        let over = above.get(column).filter(|_| column > 0).map_or("", String::as_str);
        span = if over.is_empty() { span } else { over };
        match cell.is_empty() {
            true if is_one_of(over, &OUTPUTS) => over.into(),
            false if is_one_of(span, &OUTPUTS) => format!("{span} {cell}"),
            false if are_pairs && column > 0 => format!("{cell} {span}"),
            _ => cell.clone(),
        }
    };
    cells.iter().enumerate().map(heading).collect()
}
