//! `scan --html`.

use crate::{Ran, run};

const RULES: [&str; 9] = ["scan", "--html", "-t", "If=if", "-r", "<i>\"=[a-z]+", "-s", r"\s", "-"];

fn unescaped(html: &str) -> String {
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&amp;", "&")];
    entities.iter().fold(html.into(), |text, (entity, plain)| text.replace(entity, plain))
}

/// The title and the text of each lexeme on `page`.
fn lexemes(page: &str) -> Vec<(String, String)> {
    let listing = page.split_once("<pre>").unwrap().1.split_once("</pre>").unwrap().0;
    let lexeme = |span: &str| {
        let (title, text) = span.split_once("title=\"").unwrap().1.split_once("\">").unwrap();
        assert!(!title.contains(['"', '<']) && !text.contains('<'), "{span}");
        (unescaped(title), unescaped(text))
    };
    listing.split_terminator("</span>").map(lexeme).collect()
}

#[test]
fn the_input_and_the_names_stay_text() {
    let text = "\nif </pre><script>alert(\"&amp;\")</script>\n";
    let Ran { out, err, status } = run(&RULES, text.as_bytes());
    assert_eq!(lexemes(&out).into_iter().map(|(_, text)| text).collect::<String>(), text);
    assert!(!["<script", "<i>", "href", "src=", "url("].iter().any(|it| out.contains(it)), "{out}");
    assert!(err.starts_with("<stdin>:2:4: error: no rule matches") && status == 1, "{err}");
}

#[test]
fn each_token_says_why_it_won() {
    let lexemes = lexemes(&run(&RULES, b"if iffy").out);
    assert!(
        lexemes[0].0.starts_with("1:1  If\n")
            && lexemes[0].0.contains("wins: the highest priority")
    );
    assert!(lexemes[2].0.contains("wins: the longest") && lexemes[2].0.contains("loses: shorter"));
}

#[test]
fn nothing_in_the_text_or_a_name_changes_the_direction_of_the_page() {
    let marks = "\u{61C}\u{200E}\u{200F}\u{2029}\u{202B}\u{202E}\u{2067}";
    let out = run(&["scan", "--html", "-r", &format!("{marks}=."), "-"], marks.as_bytes()).out;
    assert!(!out.contains(|c| marks.contains(c)) && out.contains(r">\u{200f}</span>"), "{out}");
}
