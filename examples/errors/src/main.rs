//! Lexical errors and their repairs, rendered in rustc's manner by annotate-snippets.

use std::io::IsTerminal;

use annotate_snippets::{AnnotationKind, Group, Level, Patch, Renderer, Snippet};
use lexgen_runtime::{Diagnostic, Lexer};

#[derive(Lexer)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex(r"[a-z_]+")]
    Name,
    #[regex(r"[0-9]+|0x[0-9A-F]+", |lex| !lex.slice().starts_with("00"))]
    Number,
    #[regex(r#""([^"\\\n]|\\["\\n])*""#)]
    String,
    #[regex(":=|[-+;]")]
    Operator,
}

/// The error under its line, then the line as the repair would leave it.
fn report<'s>(path: &'s str, text: &'s str, error: &Diagnostic) -> Vec<Group<'s>> {
    let place = AnnotationKind::Primary.span(error.span());
    let title = Level::ERROR.primary_title(error.kind().to_string());
    let mut groups = vec![title.element(Snippet::source(text).path(path).annotation(place))];
    if let Some(repair) = error.repair()
        && let Some(replacement) = repair.replacement()
    {
        let patch = Patch::new(repair.span(), replacement.to_owned());
        let help = Level::HELP.secondary_title(repair.to_string());
        groups.push(help.element(Snippet::source(text).path(path).patch(patch)));
    }
    groups
}

fn render_errors(path: &str, text: &str, renderer: &Renderer) -> Vec<String> {
    let mut lex = Token::lexer(text);
    let mut errors = Vec::new();
    while lex.next().is_some() {
        errors.extend(lex.diagnose().map(|error| renderer.render(&report(path, text, &error))));
    }
    errors
}

const SAMPLE: &str = r#"price := 12 € + tax;
agent := 007;
label := "total
"#;

fn main() -> std::io::Result<()> {
    let (path, text) = match std::env::args().nth(1) {
        Some(path) => (path.clone(), std::fs::read_to_string(path)?),
        None => ("sample".into(), SAMPLE.into()),
    };
    let colour = std::io::stdout().is_terminal();
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    for error in render_errors(&path, &text, &renderer) {
        println!("{error}\n");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(text: &str) -> Vec<String> {
        render_errors("file", text, &Renderer::plain())
    }

    #[test]
    fn an_error_shows_under_its_line_and_then_its_repair() {
        let expected = r#"error: unfinished String: expected '"', found the end of the line
 --> file:2:6
  |
2 | b := "total
  |      ^^^^^^
  |
help: insert '"'
  |
2 | b := "total"
  |            +"#;
        assert_eq!(plain("a := 1;\nb := \"total\n"), [expected]);
    }

    #[test]
    fn each_error_is_reported_and_no_token_is() {
        assert_eq!(plain(SAMPLE).len(), 3);
        assert!(plain("a := 0xFF + \"b\";").is_empty());
    }

    #[test]
    fn an_escape_in_the_text_does_not_reach_the_terminal() {
        let errors = plain("a \x1B[2J");
        assert!(!errors.is_empty() && !errors.concat().contains('\x1B'));
    }
}
