//! SVG, which comes from Graphviz, and the limits of Mermaid.

use crate::{Ran, finish, lexgen, run};

#[test]
fn without_graphviz_svg_is_a_clear_error() {
    let mut command = lexgen(&["draw", "a", "--format", "svg"]);
    let Ran { err, status, .. } = finish(command.env("PATH", crate::path("samples")), b"");
    assert!(err.contains("install Graphviz"), "{err}");
    assert_eq!(status, 2);
}

#[test]
#[ignore = "needs Graphviz"]
fn names_stay_text_in_svg() {
    let table = b"\" \\ output\n-> <b>&amp; \\N \\N -\n\\N - - \"];\x1B";
    let Ran { out, status, .. } = run(&["draw", "@-", "--stage", "nfa", "--format", "svg"], table);
    assert_eq!(status, 0);
    for text in ["&lt;b&gt;&amp;amp;", r"\N", r"&quot;];\u{1b}", r"[&quot;\\]"] {
        assert!(out.contains(&format!(">{text}</text>")), "{text} is not in {out}");
    }
}

#[test]
fn a_diagram_that_mermaid_would_not_draw_gets_a_warning() {
    let warning = |arguments: &[&str]| {
        let ran = run(&[&["draw", "--format", "mermaid"], arguments].concat(), b"");
        assert!(ran.out.starts_with("flowchart") && ran.status == 0, "{ran:?}");
        ran.err
    };
    assert_eq!(warning(&["a{499}"]), "");
    assert!(warning(&["a{500}"]).starts_with("warning: the diagram has 501 edges"));
    assert!(warning(&["-t", &format!("{}=a", "!".repeat(13_000))]).contains("`maxTextSize`"));
}
