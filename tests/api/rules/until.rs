//! Tokens that no regular expression describes.

use lexgen_runtime::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token<'s> {
    #[regex("[a-z]+")]
    Name,
    #[token("/*", until = r"\*/", nested)]
    Comment(&'s str),
    #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)]
    Raw { body: &'s str },
    #[regex(r"<<(?<tag>[A-Z]+)\n", until = r"(?m)^\k<tag>$")]
    Here { tag: &'s str, body: &'s str },
}

#[test]
fn a_lexeme_runs_through_its_closer() {
    use Token::*;
    let tokens = |text| Token::lexer(text).collect::<Vec<_>>();
    assert_eq!(tokens("/*/ a /* b */ */ c"), [Ok(Comment("/*/ a /* b */ */")), Ok(Name)]);
    assert_eq!(tokens(r###"r##"a"#b"## r"""###), [Ok(Raw { body: "a\"#b" }), Ok(Raw { body: "" })]);
    assert_eq!(
        tokens("<<END\n END\nENDS\nEND\nx"),
        [Ok(Here { tag: "END", body: " END\nENDS\n" }), Ok(Name)]
    );

    let mut lex = Token::lexer("a /* b /* c */ d");
    assert_eq!((lex.nth(1), lex.span()), (Some(Err(())), 2..16));
    assert!(lex.diagnose().unwrap().to_string().starts_with("1:3: unfinished Comment"));
    assert_eq!(lex.next(), None);
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +", skip("--", until = r"\n"), skip(r"\(\*", until = r"\*\)", nested))]
enum Text<'s> {
    #[regex("[a-z]+")]
    Word,
    #[regex("<(?<tag>[a-zA-Z]+)>", until = r"(?i)</\k<tag>\s*>")]
    Element { body: &'s str },
    #[regex("(?<hashes>#+)(?<quotes>'''|')", until = r"\k<quotes>\k<hashes>")]
    Quoted { body: &'s str },
    #[regex(r"\$(?<tag>[a-z]+)?\$", until = r"\$\k<tag>\$")]
    Dollar { tag: Option<&'s str>, body: &'s str },
    #[token("begin", ignore(case), until = r"\bend\b")]
    Block,
    #[token("{", until = r"\}", max_len = 4)]
    Short,
    #[token("[", |lex| lex.slice().len(), until = r"\]+")]
    Measured(usize),
    #[token("\"", until = "\"")]
    String,
}

fn tokens(text: &str) -> Vec<Result<Text<'_>, ()>> {
    Text::lexer(text).collect()
}

fn message(text: &str) -> String {
    let mut lex = Text::lexer(text);
    lex.find(Result::is_err);
    lex.diagnose().unwrap().to_string()
}

#[test]
fn skips_have_closers_too() {
    assert_eq!(tokens("a -- b\nc (* (* *) d *) e"), [const { Ok(Text::Word) }; 3]);
    assert_eq!(tokens("a (* (* *)"), [Ok(Text::Word), Err(())]);
}

#[test]
fn references_may_be_caseless_many_or_empty() {
    assert_eq!(tokens("<B>x</i></b >"), [Ok(Text::Element { body: "x</i>" })]);
    assert_eq!(tokens("##'''a'##'''#'''##"), [Ok(Text::Quoted { body: "a'##'''#" })]);
    assert_eq!(tokens("$$a$b$ $$"), [Ok(Text::Dollar { tag: None, body: "a$b$ " })]);
    assert_eq!(tokens("$b$$$$b$"), [Ok(Text::Dollar { tag: Some("b"), body: "$$" })]);
}

#[test]
fn the_opener_competes_by_its_own_length_and_its_case_holds_for_the_closer() {
    assert_eq!(tokens("beginning end"), [Ok(Text::Word), Ok(Text::Word)]);
    assert_eq!(tokens("BEGIN bend END a"), [Ok(Text::Block), Ok(Text::Word)]);
}

#[test]
fn max_len_and_callbacks_see_the_whole_lexeme() {
    assert_eq!(tokens("{éé}{abc}[a]]]"), [Ok(Text::Short), Err(()), Ok(Text::Measured(5))]);
}

#[test]
fn a_missing_closer_is_named() {
    let end = "found the end of the input";
    assert_eq!(message("a $fn$ $$"), format!("1:3: unfinished Dollar: expected '$fn$', {end}"));
    assert_eq!(message("(* a"), format!("1:1: unfinished token: expected '*)', {end}"));
    assert_eq!(message("\"a"), format!("1:1: unfinished String: expected '\"', {end}"));
    assert!(message(&format!("{}'", "#".repeat(99))).contains("###'..., found"));
}

#[test]
fn a_repair_knows_of_closers() {
    let repair = |text| {
        let mut lex = Text::lexer(text);
        lex.find(Result::is_err);
        lex.diagnose().unwrap().repair().map(|repair| (repair.span(), repair.to_string()))
    };
    assert_eq!(repair("{ab"), Some((3..3, "insert '}'".into())));
    assert_eq!(repair("(* ?? *"), Some((7..7, "insert ')'".into())));
    assert_eq!(repair("(*ab"), None);
    assert_eq!(repair("a? \"??\"").map(|repair| repair.0), Some(1..2));
}

#[test]
fn a_feed_gives_the_token_with_the_last_byte_of_its_closer() {
    let mut feed = lexgen_runtime::stream::Feed::<Text>::new();
    for byte in b"$ab$ $a$ $ab".chunks(1) {
        feed.push(byte);
        assert!(feed.next().is_none());
    }
    feed.push(b"$");
    assert_eq!(feed.next().unwrap().unwrap(), Ok(Text::Dollar { tag: Some("ab"), body: " $a$ " }));
}

#[test]
fn a_limit_and_a_bad_byte_act_alike_whatever_the_buffer_size() {
    use lexgen_runtime::{Stream, StreamError};

    let cases: [(&[u8], &[&str]); 6] = [
        (b"a \"123456\" b", &["Word", "String", "Word"]),
        (b"a \"1234567\" b", &["Word", "too long"]),
        (b"a \"1234567", &["Word", "error"]),
        (b"a \"12345678", &["Word", "too long"]),
        (b"\"1\xFF\"", &["not UTF-8"]),
        (b"[1]\xFF", &["Measured(3)", "not UTF-8"]),
    ];
    for ((text, expected), size) in cases.iter().flat_map(|case| (1..16).map(move |it| (case, it)))
    {
        let mut stream = Stream::<Text, _>::new(*text).with_limit(8).with_buffer_size(size);
        let mut found = Vec::new();
        while let Some(item) = stream.next() {
            found.push(match item {
                Ok(token) => token.map_or("error".into(), |token| format!("{token:?}")),
                Err(StreamError::TooLong { .. }) => "too long".into(),
                Err(StreamError::InvalidUtf8 { .. }) => "not UTF-8".into(),
                Err(other) => panic!("{other}"),
            });
        }
        assert_eq!(found, *expected, "{} in reads of {size}", text.escape_ascii());
    }
}

#[test]
fn nesting_needs_no_stack() {
    let text = "(*".repeat(300_000) + &"*)".repeat(300_000) + "a";
    let lexer = std::thread::Builder::new().stack_size(64 << 10);
    assert!(lexer.spawn(move || tokens(&text) == [Ok(Text::Word)]).unwrap().join().unwrap());
}

#[test]
fn without_until_a_callback_may_be_called_nested() {
    fn nested(lex: &mut Lexer<Old>) {
        lex.bump(1);
    }
    #[derive(Lexer)]
    enum Old {
        #[token("/*", nested)]
        Comment,
        #[token("(", nested, until = r"\)")]
        Group,
    }
    let spans: Vec<_> = Old::lexer("/*x(())").spanned().map(|item| item.1).collect();
    assert_eq!(spans, [0..3, 3..7]);
}

#[test]
fn other_text_ends_at_an_opener_and_a_feed_agrees() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(recover, skip(r"\{#", until = r"#\}"))]
    enum Template {
        #[regex(r"\{(?<level>%+)", until = r"\k<level>\}")]
        Tag { body: String },
        #[lexer(other)]
        Text,
    }
    let text = "a {{# b #}{%% %} %%} c {% d";
    let items: Vec<_> = Template::lexer(text).spanned().collect();
    let tag = Template::Tag { body: " %} ".into() };
    let other = |span| (Ok(Template::Text), span);
    assert_eq!(items, [other(0..3), (Ok(tag), 10..20), other(20..23), (Err(()), 23..27)]);

    let (mut feed, mut fed) = (lexgen_runtime::stream::Feed::<Template>::new(), Vec::new());
    for byte in text.as_bytes().chunks(1).map(Some).chain([None]) {
        match byte {
            Some(byte) => feed.push(byte),
            None => feed.finish(),
        }
        while let Some(token) = feed.next() {
            fed.push((token.unwrap(), feed.span()));
        }
    }
    assert_eq!(fed, items);
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +")]
enum Source {
    #[token("/**", until = r"\*/", nested = r"/\*")]
    #[token("%q(", until = r"\)", nested = r"\(", escape = r"(?s)\\.")]
    #[token("'", until = "'", escape = "''")]
    #[token("<script>", until = r"(?i)(?=</script)|\z")]
    #[token("{-", until = r"-\}|\z", nested)]
    #[token("#", until = r"(?m)$", escape = r"\\.|\\\r?\n")]
    #[token("(*", until = r"\*\)", nested, escape = r#""[^"]*""#)]
    #[token("[", until = r"(?=\]!)")]
    #[regex("&(?<tag>[a-z]+):", until = r"(?=</\k<tag>>)")]
    #[regex(r#"@(?<quote>["`])"#, until = r"\k<quote>", escape = r"\k<quote>{2}")]
    #[regex("<(?<tag>[A-Z]+)>", until = r"</\k<tag>>", nested = r"<\k<tag>>")]
    #[regex(r"<<(?:(?<bare>[A-Z]+)|'(?<quoted>[A-Z]+)')\n", until = r"(?m)^ *\k<bare>\k<quoted>$")]
    Text { body: String },
    #[regex(r"(?i)</script>|\n|\]!")]
    End,
}

/// Checks each token's body, where `$` is `End` and `?` an error, in memory and fed byte by byte.
#[track_caller]
fn assert_bodies(text: &str, expected: &[&str]) {
    let body = |token| match token {
        Ok(Source::Text { body }) => body,
        Ok(Source::End) => "$".to_owned(),
        Err(()) => "?".to_owned(),
    };
    assert_eq!(Vec::from_iter(Source::lexer(text).map(body)), expected);

    let (mut feed, mut fed) = (lexgen_runtime::stream::Feed::<Source>::new(), Vec::new());
    for byte in text.as_bytes().chunks(1).map(Some).chain([None]) {
        match byte {
            Some(byte) => feed.push(byte),
            None => feed.finish(),
        }
        while let Some(token) = feed.next() {
            fed.push(body(token.unwrap()));
        }
    }
    assert_eq!(fed, expected);
}

#[test]
fn nested_may_have_a_pattern_of_its_own() {
    assert_bodies("/** a /* b */ c */ /** /* */", &[" a /* b */ c ", "?"]);
    assert_bodies("<A><B><A></A></A>", &["<B><A></A>"]);
}

#[test]
fn nothing_begins_inside_an_escape() {
    assert_bodies(r"%q(a (b) \) \( \\) %q(\é)", &[r"a (b) \) \( \\", r"\é"]);
    assert_bodies(r#"(* "*)" "(*" (* *) *)"#, &[r#" "*)" "(*" (* *) "#]);
    assert_bodies(r#"@`a``"` @"`""""#, &["a``\"", "`\"\""]);
}

#[test]
fn an_escape_counts_before_the_closer_and_takes_its_longest_match() {
    assert_bodies("'' 'it''s' 'open''", &["", "it''s", "?"]);
    assert_bodies("#a\\\r\nb\\\\\n#", &["a\\\r\nb\\\\", "$", ""]);
}

#[test]
fn a_closer_may_be_empty() {
    assert_bodies("<script>a<b</SCRIPT><script></script><script>c", &["a<b", "$", "", "$", "c"]);
    assert_bodies("&script:</s></script>", &["</s>", "$"]);
    assert_bodies("[a]b]![c]", &["a]b", "$", "?"]);
}

#[test]
fn an_empty_closer_ends_every_level() {
    assert_bodies("{- {- -} -}{- {- {-", &[" {- -} ", " {- {-"]);
}

#[test]
fn a_closer_may_join_groups_of_which_one_takes_part() {
    assert_bodies("<<A\na\n\n A\n<<'B'\n\nA\nB", &["a\n\n", "$", "\nA\n"]);
}

#[test]
fn a_message_calls_a_sample_one_and_names_what_a_lookahead_lacks() {
    #[derive(Lexer)]
    enum Token {
        #[token("a", until = "END[0-9]{2}")]
        #[token("b", until = "x|yz")]
        #[token("c", until = r"(?=\]!)")]
        #[token("d", until = r"(?m)^")]
        #[token("e", until = r" *-\b")]
        Open,
    }
    let expected = |text| {
        let mut lex = Token::lexer(text);
        lex.next();
        let message = lex.diagnose().unwrap().to_string();
        message.replace("1:1: unfinished Open: ", "").replace(", found the end of the input", "")
    };
    assert_eq!(expected("a"), "expected a closer such as 'END00'");
    assert_eq!(expected("b"), "expected a closer such as 'x'");
    assert_eq!(expected("c"), "expected ']!'");
    assert_eq!(expected("d"), "expected its closer");
    assert_eq!(expected("e"), "expected '-'");
}

#[test]
fn a_callback_may_be_called_escape() {
    fn escape(lex: &mut Lexer<Old>) {
        lex.bump(1);
    }
    #[derive(Lexer)]
    enum Old {
        #[token("\\", escape)]
        #[token("<", escape, until = ">")]
        Escape,
    }
    let spans: Vec<_> = Old::lexer(r"\x<a>b").spanned().map(|item| item.1).collect();
    assert_eq!(spans, [0..2, 2..6]);
}

#[test]
fn a_rule_of_a_mode_may_look_ahead_for_its_text_as_a_closer_may() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Code, Here(tag)))]
    enum Token {
        #[regex("<(?<tag>[a-z]+)>", then = push(Here))]
        Open,
        #[regex(r"/(?=\k<tag>>)", mode = Here, then = pop)]
        Slash,
        #[regex("[a-z]+>")]
        #[lexer(other(mode = Here))]
        Text,
    }
    let (tokens, spans): (Vec<_>, Vec<_>) = Token::lexer("<ab>/a>/ab>").spanned().unzip();
    assert_eq!(tokens, [Token::Open, Token::Text, Token::Slash, Token::Text].map(Ok));
    assert_eq!(spans, [0..4, 4..7, 7..8, 8..11]);
}
