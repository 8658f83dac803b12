//! Small lexers with their right tokens, by default and with `optimize = size`.
//!
//! Each stands for a kind of fault that lexer generators have shipped.

/// A test of one enum. An expected item is `Variant:lexeme` or `error:text`.
macro_rules! case {
    ($name:ident, $(#[$option:meta])* enum $variants:tt $($input:literal => $items:expr;)+) => {
        #[test]
        fn $name() {
            case!(@check Fast, [$($option)*], $variants, $($input => $items;)+);
            case!(@check Small, [$($option)* lexer(optimize = size)], $variants, $($input => $items;)+);
        }
    };
    (@check $enum:ident, [$($option:meta)*], $variants:tt, $($input:literal => $items:expr;)+) => {{
        #[derive(lexgen_runtime::Lexer, Debug)]
        $(#[$option])*
        enum $enum $variants

        $(
            let show = |(item, span): (Result<$enum, ()>, lexgen_runtime::Span)| match item {
                Ok(token) => format!("{token:?}:{}", &$input[span]),
                Err(()) => format!("error:{}", &$input[span]),
            };
            let found: Vec<String> = $enum::lexer($input).spanned().map(show).collect();
            let expected: &[&str] = &$items;
            assert_eq!(found, expected, "{} on {:?}", stringify!($enum), $input);
        )+
    }};
}

case! {
    fall_back_after_a_loop_dies,
    enum {
        #[token("x")] X,
        #[token("y")] Y,
        #[regex("[xy]*z", priority = 3)] Run,
    }
    "xyx" => ["X:x", "Y:y", "X:x"];
    "xyzx" => ["Run:xyz", "X:x"];
}

case! {
    keyword_survives_a_longer_keyword_that_fails,
    #[lexer(skip " +")]
    enum {
        #[regex("[a-z]+")] Word,
        #[token("is")] Is,
        #[token("is not")] IsNot,
    }
    "is ok" => ["Is:is", "Word:ok"];
    "is no" => ["Is:is", "Word:no"];
    "is nothing" => ["IsNot:is not", "Word:hing"];
    "isle i" => ["Word:isle", "Word:i"];
}

case! {
    fall_back_to_the_last_accepting_state_not_the_first,
    enum {
        #[token("<")] Lt,
        #[token("<%")] Open,
        #[token("<%=")] Echo,
        #[token("<%end")] End,
        #[regex("[^<]+")] Text,
    }
    "<%en" => ["Open:<%", "Text:en"];
    "<<%end<%=" => ["Lt:<", "End:<%end", "Echo:<%="];
}

case! {
    half_an_optional_suffix_is_given_back,
    enum {
        #[regex("[0-9]+(e[+-]?[0-9]+)?")] Num,
        #[regex("em|px")] Unit,
    }
    "12em" => ["Num:12", "Unit:em"];
    "12e" => ["Num:12", "error:e"];
    "12e+3px" => ["Num:12e+3", "Unit:px"];
}

case! {
    a_loop_leaves_what_the_rest_of_the_pattern_needs,
    enum {
        #[regex("[0-9][0-9]*[0-9]")] Code,
    }
    "123" => ["Code:123"];
    "1" => ["error:1"];
}

case! {
    block_comment,
    #[lexer(skip " +")]
    enum {
        #[regex("[a-z]+")] Word,
        #[token("/")] Slash,
        #[token("*")] Star,
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Comment,
    }
    "a /* b */ c" => ["Word:a", "Comment:/* b */", "Word:c"];
    "/***/" => ["Comment:/***/"];
    "/* b *" => ["Slash:/", "Star:*", "Word:b", "Star:*"];
}

case! {
    input_shorter_than_the_only_literal,
    enum {
        #[token("STOP")] Stop,
    }
    "" => [];
    "go" => ["error:g", "error:o"];
    "STOSTOP" => ["error:STO", "Stop:STOP"];
}

case! {
    length_beats_priority,
    #[lexer(skip(" +", priority = 1))]
    enum {
        #[token("  ", priority = 20)] Indent,
        #[regex("[0-9]+")] Num,
    }
    "    1" => ["Num:1"];
    "  1" => ["Indent:  ", "Num:1"];
}

case! {
    a_one_letter_token_beats_the_identifier_without_a_priority,
    #[lexer(skip " +")]
    enum {
        #[token("e")] E,
        #[regex("[a-z]+")] Word,
    }
    "e ee" => ["E:e", "Word:ee"];
}

case! {
    loop_whose_body_can_be_empty,
    enum {
        #[regex("<(x*y?)*>")] Tag,
        #[regex("k()*")] K,
        #[regex("m(n|)+")] M,
    }
    "<xxyx>kmnnm<" => ["Tag:<xxyx>", "K:k", "M:mnn", "M:m", "error:<"];
}

case! {
    errors_and_dots_take_whole_characters,
    enum {
        #[token("b")] B,
        #[regex("'.'")] Char,
        #[token("aé")] Accent,
    }
    "🦀b" => ["error:🦀", "B:b"];
    "'é''€''🦀'" => ["Char:'é'", "Char:'€'", "Char:'🦀'"];
    "aèb" => ["error:a", "error:è", "B:b"];
}

case! {
    case_folding_in_repeats_and_beyond_ascii,
    #[lexer(skip " +")]
    enum {
        #[regex("(?i)k{1,2}")] K,
        #[token("été", ignore(case))] Summer,
        #[token("select", ignore(case))] Select,
        #[regex(r"\p{L}+", priority = 1)] Word,
    }
    "kK \u{212A} ÉTÉ" => ["K:kK", "K:\u{212A}", "Summer:ÉTÉ"];
    "SeLeCt \u{17F}elect selects" => ["Select:SeLeCt", "Select:\u{17F}elect", "Word:selects"];
}

case! {
    counted_repeat_of_a_unicode_class,
    enum {
        #[regex(r"\p{L}{1,10}")] Word,
        #[regex(".+", priority = 0)] Rest,
    }
    "héllo" => ["Word:héllo"];
    "абвгдежзикл" => ["Rest:абвгдежзикл"];
}

case! {
    nul_is_an_ordinary_character,
    enum {
        #[regex(r#""[^"]*""#)] Text,
        #[token("\0")] Nul,
        #[regex("[a-z]+")] Word,
    }
    "a\0\"\0\"\0" => ["Word:a", "Nul:\0", "Text:\"\0\"", "Nul:\0"];
}

case! {
    a_leading_byte_order_mark_is_passed_over,
    enum {
        #[regex("[a-z]+")] Word,
    }
    "\u{FEFF}ab" => ["Word:ab"];
    "a\u{FEFF}b" => ["Word:a", "error:\u{FEFF}", "Word:b"];
}

case! {
    regular_definitions,
    #[lexer(skip " +")]
    #[lexer(subpattern digits = "[0-9]+")]
    #[lexer(subpattern sign = "[+]|-")]
    enum {
        #[regex(r"(?&digits)(\.(?&digits))?(E(?&sign)?(?&digits))?")] Number,
    }
    "5280 0.01234 6.336E4 1.89E-4" => [
        "Number:5280", "Number:0.01234", "Number:6.336E4", "Number:1.89E-4",
    ];
}

case! {
    a_variant_may_be_named_like_anything_in_the_prelude,
    enum {
        #[token("k")] Error,
        #[token("s")] Some,
        #[token("n")] None,
        #[token("o")] Ok,
        #[allow(dead_code)] Extras,
        #[allow(dead_code)] Source,
    }
    "ksno" => ["Error:k", "Some:s", "None:n", "Ok:o"];
}

case! {
    a_lazy_repeat_stops_at_the_first_terminator,
    #[lexer(skip " +")]
    enum {
        #[regex(r"(?s)/\*.*?\*/")] Comment,
        #[regex("[a-z]+")] Word,
    }
    "/*a*/ b /*c*/" => ["Comment:/*a*/", "Word:b", "Comment:/*c*/"];
}

case! {
    two_lookaheads_at_once,
    enum {
        #[regex("xyy(?=z)")] Long,
        #[regex("x(?=y)")] Short,
        #[token("y")] Y,
        #[regex("[wz]")] Other,
    }
    "xyyw" => ["Short:x", "Y:y", "Y:y", "Other:w"];
    "xyyz" => ["Long:xyy", "Other:z"];
}

case! {
    the_head_could_swallow_its_own_lookahead,
    enum {
        #[regex("[xy]+(?=y)", priority = 1)] Head,
        #[token("y")] Y,
    }
    "xxy" => ["Head:xx", "Y:y"];
}

case! {
    float_range_or_method_call,
    enum {
        #[regex("[0-9]+")] Int,
        #[regex(r"[0-9]+\.(?![.a-z])")] #[regex(r"[0-9]+\.[0-9]+")] Float,
        #[token(".")] Dot,
        #[token("..")] Range,
        #[regex("[a-z]+")] Word,
    }
    "1..2" => ["Int:1", "Range:..", "Int:2"];
    "1.max" => ["Int:1", "Dot:.", "Word:max"];
    "1." => ["Float:1."];
    "1.5" => ["Float:1.5"];
}

case! {
    line_start_and_word_boundary,
    #[lexer(skip r"\s+")]
    enum {
        #[regex("(?m)^#[a-z]+")] Directive,
        #[token("#")] Hash,
        #[regex(r"is not\b")] IsNot,
        #[regex(r"\w+")] Word,
    }
    "#if #x\n#end" => ["Directive:#if", "Hash:#", "Word:x", "Directive:#end"];
    "is not is noté" => ["IsNot:is not", "Word:is", "Word:noté"];
}

case! {
    difference_intersection_and_length_bound,
    #[lexer(skip " +")]
    enum {
        #[regex("[a-z]+", not = ".*xx.*", max_len = 4)] Word,
        #[regex("[0-9]+", and = ".*[05]")] Five,
    }
    "axxb" => ["Word:ax", "Word:xb"];
    "abcd abcde 125" => ["Word:abcd", "error:abcde", "Five:125"];
}

case! {
    string_interpolation_with_modes,
    #[lexer(modes(Code, Text))]
    #[lexer(skip " +")]
    enum {
        #[token("\"", then = push(Text))] #[token("\"", mode = Text, then = pop)] Quote,
        #[regex("[a-z ]+", mode = Text)] Chars,
        #[token("${", mode = Text, then = push(Code))] Open,
        #[token("}", then = pop)] Close,
        #[regex("[a-z]+")] Word,
    }
    "a \"b ${ c \"d\"}\" e" => [
        "Word:a", "Quote:\"", "Chars:b ", "Open:${", "Word:c", "Quote:\"", "Chars:d", "Quote:\"",
        "Close:}", "Quote:\"", "Word:e",
    ];
    "\"?q\"" => ["Quote:\"", "error:?", "Chars:q", "Quote:\""];
    "}a\"b" => ["error:}", "Word:a", "Quote:\"", "Chars:b", "error:"];
}
