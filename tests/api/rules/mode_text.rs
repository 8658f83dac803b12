//! Modes that carry text, `\k`, `queue` and `dequeue`.

use lexgen_runtime::buffer::LiveTokens;
use lexgen_runtime::stream::Feed;
use lexgen_runtime::{DiagnosticKind, Lexer};

use super::shown::{messages, names, spans};

#[derive(Lexer, Debug, PartialEq, Clone, Copy)]
#[lexer(modes(Page, Element(name)), mode_depth = 3, mode_text = 6, default(mode = *))]
enum Markup {
    #[regex("<(?<name>[a-zé]*)>", then = push(Element))]
    Open,
    #[regex("=(?<name>[a-z]+);", mode = Element, then = switch(Element))]
    Rename,
    #[regex(r"\+(?<name>[a-z]+);", then = queue(Element))]
    Later,
    #[token("!", then = dequeue)]
    Now,
    #[token("*", |lex| _ = lex.push_mode(MarkupMode::Element))]
    ByHand,
    #[regex(r"</\k<name> *>", mode = Element, then = pop, ignore(case))]
    Close,
    #[lexer(other)]
    Text,
}

/// The text of the mode after each item.
fn texts(text: &str) -> String {
    let mut lex = Markup::lexer(text);
    let next = || lex.next().map(|_| lex.mode_text().to_owned());
    Vec::from_iter(std::iter::from_fn(next)).join(",")
}

#[test]
fn each_open_mode_has_the_text_of_the_rule_that_entered_it() {
    assert_eq!(texts("<a><bé>x</bé></a>"), "a,bé,bé,a,");
    assert_eq!(texts("<a><b>=cd;</cd></a>"), "a,b,cd,a,");
}

#[test]
fn a_mode_that_a_callback_entered_has_none() {
    assert_eq!(texts("<a>*</a></></a>"), "a,,,a,");
}

#[test]
fn a_reference_matches_only_the_current_text_and_ends_other_text() {
    assert_eq!(
        spans(Markup::lexer("<a><b></a></bb></B ></a>")),
        "Open@0..3 Open@3..6 Text@6..15 Close@15..20 Close@20..24"
    );
}

#[test]
fn over_bytes_the_text_is_bytes() {
    #[derive(Lexer, Debug)]
    #[lexer(utf8 = false, modes(Start, Frame(flag)))]
    enum Frames {
        #[regex("(?s-u)(?<flag>.)", then = push(Frame))]
        Open,
        #[regex(r"\k<flag>", mode = Frame, then = pop)]
        Close,
        #[lexer(other(mode = Frame))]
        Data,
    }
    let mut lex = Frames::lexer(b"\xFFa\xFE\xFF");
    lex.next();
    assert_eq!(lex.mode_text(), b"\xFF");
    assert_eq!(spans(lex), "Data@1..3 Close@3..4");
}

#[test]
fn it_competes_by_length_wins_ties_and_is_never_empty() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Start, Body(word)), skip(" ", mode = Body))]
    enum Token {
        #[regex("(?<word>[a-z]*):", then = switch(Body))]
        Define,
        #[regex(r"\k<word>", mode = Body)]
        Same,
        #[regex("[a-z]{1,3}", mode = Body, priority = 1000)]
        Short,
    }
    assert_eq!(names(Token::lexer("ab:ab abc a")), "Define Same Short Short");
    assert_eq!(names(Token::lexer("abcd:abcd abc")), "Define Same Short");
    assert_eq!(spans(Token::lexer(":?")), "Define@0..1 !@1..2");
}

#[test]
fn with_a_written_priority_it_yields_to_just_the_rules_that_have_more() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Start, Body(word)))]
    enum Token {
        #[regex("(?<word>[a-z]):", mode = *, then = switch(Body))]
        Define,
        #[regex(r"\k<word>", mode = Body, priority = 5)]
        Same,
        #[token("a", mode = Body, priority = 9)]
        #[token("b", mode = Body, priority = 1)]
        Letter,
    }
    assert_eq!(names(Token::lexer("a:abb:ab")), "Define Letter Letter Define Letter Same");
}

#[test]
fn dequeue_makes_the_first_noted_mode_the_current_one_and_with_none_does_nothing() {
    assert_eq!(texts("!+a;+b;+c;!</a></b>!</c>"), ",,,,a,b,c,c,");
    assert_eq!(texts("<a>+b;<c>!</b></c></a>"), "a,a,c,b,c,a,");
}

#[test]
fn noted_modes_count_towards_the_depth() {
    assert_eq!(
        names(Markup::lexer("<a>+b;+c;+d;<e>!</b></c></a>")),
        "Open Later Later ! ! Now Close Close Close"
    );
}

#[test]
fn a_mode_that_is_still_noted_at_the_end_is_unclosed() {
    assert_eq!(spans(Markup::lexer("x+a;y")), "Text@0..1 Later@1..4 Text@4..5 !@5..5");
    assert_eq!(messages(Markup::lexer("x+a;y")), ["1:2: unclosed Element at the end of the input"]);
}

#[test]
fn open_and_noted_modes_share_their_bytes_and_a_lexeme_that_needs_more_changes_nothing() {
    assert_eq!(texts("<abc>+de;<fg><f></f>=wxyz;=vwxyz;"), "abc,abc,abc,f,abc,wxyz,wxyz,wxyz");
    let mut lex = Markup::lexer("<ééé><a>");
    assert_eq!((lex.next(), lex.next()), (Some(Ok(Markup::Open)), Some(Err(()))));
    assert_eq!(lex.diagnose().unwrap().kind(), DiagnosticKind::ModeOverflow);
}

#[test]
fn without_a_setting_they_have_256() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Start, Body(word)))]
    enum Token {
        #[regex("(?<word>a+)", then = switch(Body))]
        Define,
        #[regex(r":\k<word>", mode = Body)]
        Same,
    }
    assert_eq!(names(Token::lexer(&format!("{0}:{0}", "a".repeat(256)))), "Define Same");
    assert_eq!(names(Token::lexer(&"a".repeat(257))), "!");
}

#[test]
fn the_state_holds_the_texts_and_the_queue_and_no_trace_of_earlier_ones() {
    let state = |text| {
        let mut lex = Lexer::<Markup>::new_partial(text);
        lex.by_ref().for_each(drop);
        lex.save_state()
    };
    assert_eq!(state("<xyz></xyz><a>+b;"), state("+a;!+b;"));
    assert_ne!(state("<a>+b;"), state("<a>+c;"));

    let mut lex = Markup::lexer("!</b></a>");
    lex.resume(0, &state("<a>+b;"));
    assert_eq!(names(lex), "Now Close Close");
}

#[test]
fn a_feed_waits_while_a_reference_may_yet_match() {
    let mut feed = Feed::<Markup>::new();
    feed.push(b"<ab>x</a");
    assert_eq!(feed.next().unwrap().unwrap(), Ok(Markup::Open));
    assert!(feed.next().is_none());
    feed.push(b"b>");
    assert_eq!((feed.next().unwrap().unwrap(), feed.mode_text()), (Ok(Markup::Text), "ab"));
    assert_eq!(feed.next().unwrap().unwrap(), Ok(Markup::Close));
}

#[test]
fn an_edit_of_the_opener_moves_the_close() {
    let body = "<c>.</c>".repeat(500);
    let mut live = LiveTokens::new(Markup::lexer(&format!("<a>{body}</a></b>")));
    live.relex(Markup::lexer(&format!("<b>{body}</a></b>")), 1..2, 1);
    let last = Vec::from_iter(live.iter().skip(1501).map(|(kind, _)| kind));
    assert_eq!(last, [Ok(Markup::Text), Ok(Markup::Close)]);
}

#[test]
fn a_repair_does_not_take_the_text_for_empty() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Start, Body(word)))]
    enum Token {
        #[regex("(?<word>[a-z]):", then = push(Body))]
        Define,
        #[regex(r"\k<word>;", mode = Body, then = pop)]
        Close,
    }
    let mut lex = Token::lexer("a:?a;");
    assert_eq!(lex.nth(1).map(|it| it.is_err()), Some(true));
    assert_eq!(lex.diagnose().unwrap().repair().unwrap().to_string(), "delete '?'");
}

#[test]
fn a_mode_without_text_can_be_noted_and_dequeue_needs_no_queue() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Start, Later))]
    enum Noting {
        #[token("+", then = queue(Later))]
        #[token("!", then = dequeue)]
        Sign,
        #[token("x", mode = Later, then = pop)]
        X,
    }
    assert_eq!(names(Noting::lexer("++x!xx")), "Sign Sign ! Sign X X");

    #[derive(Lexer, Debug)]
    #[lexer(modes(Start))]
    enum Idle {
        #[token("!", then = dequeue)]
        Sign,
    }
    assert_eq!(names(Idle::lexer("!!")), "Sign Sign");
}
