//! One name for groups in several alternatives, as in `"(?<text>.*)"|'(?<text>.*)'`.
//!
//! regex-syntax refuses a name that comes twice. So each later one is parsed under another name of
//! the same length, and a group's true name is read from the pattern's text.

use regex_syntax::ast::{self, Ast};

use super::error::{Mistake, PatternErrorKind as Kind, range};

/// What a name is made of, at any place.
const LETTERS: &[u8] = b"_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// The most names to try. Each that is taken costs one more parse.
const MOST_NAMES: usize = 256;

/// Parses `text`, in which names may come twice, and tells whether any does.
pub(super) fn parse(
    parser: &ast::parse::ParserBuilder,
    mut text: String,
) -> Result<(Ast, bool), Box<ast::Error>> {
    let mut numbers = 0..MOST_NAMES;
    loop {
        let error = match parser.build().parse(&text) {
            Ok(ast) => return Ok((ast, numbers.start > 0)),
            Err(error) => Box::new(error),
        };
        let ast::ErrorKind::GroupNameDuplicate { .. } = error.kind() else { return Err(error) };
        let span = range(error.span());
        let mut names = numbers.by_ref().map(|number| name(number, span.len()));
        let is_unused = |name: &String| !text.contains(&format!("<{name}>"));
        let Some(name) = names.find(is_unused) else { return Err(error) };
        text.replace_range(span, &name);
    }
}

/// The name of `len` bytes with this `number`.
fn name(mut number: usize, len: usize) -> String {
    let letter = |_| {
        let letter = LETTERS[number % LETTERS.len()];
        number /= LETTERS.len();
        char::from(letter)
    };
    (0..len).map(letter).collect()
}

/// The names in `ast`, unless one stands twice in a row. `text` is the pattern as it was written.
pub(super) fn check<'t>(ast: &'t Ast, text: &'t str) -> Result<Vec<&'t ast::Span>, Mistake> {
    let (parts, is_row, mut names) = match ast {
        Ast::Alternation(alternation) => (&alternation.asts[..], false, Vec::new()),
        Ast::Concat(concat) => (&concat.asts[..], true, Vec::new()),
        Ast::Repetition(repetition) => return check(&repetition.ast, text),
        Ast::Group(group) => match &group.kind {
            ast::GroupKind::CaptureName { name, .. } => {
                (std::slice::from_ref(&*group.ast), true, vec![&name.span])
            }
            _ => return check(&group.ast, text),
        },
        _ => return Ok(Vec::new()),
    };
    for part in parts {
        for span in check(part, text)? {
            let name = &text[range(span)];
            if !names.iter().any(|earlier| text[range(earlier)] == *name) {
                names.push(span);
            } else if is_row {
                let message = format!(
                    "one match could pass two groups called `{name}`; rename one, or put them in \
                     different alternatives"
                );
                return Err((Kind::Syntax(message), range(span)));
            }
        }
    }
    Ok(names)
}
