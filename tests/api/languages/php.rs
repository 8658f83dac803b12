//! PHP.

use super::lexers::php::Token;
use super::{errors, kinds, lexemes, lexes_alike_in_every_way};

#[test]
fn code_lies_between_its_tags() {
    lexemes::<Token>(&[
        "<?xml <?phpa |<?PHP\r\n|a| |// b |?>\n|c|<?=|'?>'|?>",
        "\u{FEFF}a|<?php |{|?>|}|<?php |}|# b",
        "<?php |__halt_compiler|(|)| |;| <?php '",
    ]);
}

#[test]
fn a_keyword_is_a_name_in_some_places() {
    kinds::<Token>(&[
        ("<?=List?->/**/list", "OpenTag Keyword Arrow Comment Name"),
        ("<?=enum a", "OpenTag Keyword Whitespace Name"),
        ("<?=enum extends", "OpenTag Name Whitespace Keyword"),
        (r"<?=list\a,yield from( INT )", "OpenTag QualifiedName Comma Keyword Cast"),
        ("<?=/** a *//**/#[1_0.e3]", "OpenTag DocComment Comment OpenBracket Float CloseBracket"),
    ]);
}

#[test]
fn a_string_with_holes_comes_in_parts() {
    lexemes::<Token>(&[
        r#"<?=|b"\$a $ {a} \""|'$a\''"#,
        r#"<?=|"|a\\|$b|[|-|1|]|[2] |$c|->|list|->e \{|$f|-> $|""#,
        r#"<?=|"|{|$a|[|"|$b|"|]|}|[0]|${|c|}|"|`|"|$d|`"#,
    ]);
    kinds::<Token>(&[(
        r#"<?="${a}${a()}""#,
        "OpenTag Quote OpenHole VariableName CloseBrace OpenHole Name OpenParen CloseParen CloseBrace Quote",
    )]);
}

#[test]
fn a_heredoc_ends_at_its_own_tag() {
    lexemes::<Token>(&[
        "<?=|<<<A\n|A|;",
        "<?=|<<< \"A\"\r\n|AB\r\na\r\n A\u{E9} \\$b |$c|[|0|]|\r\n|  A|;",
        "<?=|<<<A\n|{|$a|(|<<<'B'\n|A\n$b\\\n|B|)|}|\n|A",
    ]);
}

/// `token_get_all` has `a\\` as one token.
#[test]
fn escaped_backslashes_before_a_hole_of_a_heredoc_are_a_token_apart() {
    lexemes::<Token>(&["<?=|<<<A\n|a|\\\\|$b| \\\\\\$c\n|A"]);
}

#[test]
fn errors_are_told_apart() {
    errors::<Token>(&[
        ("<?php 'a", "unfinished String"),
        ("<?php /* a", "unfinished Comment"),
        ("<?php \"$a", "unclosed Quoted"),
        ("<?php <<<A\nB\n", "unclosed Heredoc"),
        ("<?php }", "nothing to close"),
    ]);
}

#[test]
fn streams_and_threads_give_the_same_tokens() {
    let text = "é <?php f(\"a $b[0] {$c->d}\", <<<END\n ENDS \\$e $f\n END); // g ?>\n";
    lexes_alike_in_every_way!(Token, text);
}
