//! The lexers under test. Each aims at other parts of the runtime.

use lexgen_runtime::{Filter, Lexer, Span};

use crate::drivers::{Drivers, drivers};

pub(crate) struct Grammar {
    pub(crate) utf8: bool,
    /// Whether a callback asks for its offset or column, which the rest of a text does not keep.
    pub(crate) asks_place: bool,
    pub(crate) fast: Drivers,
    /// Under `optimize = size`.
    pub(crate) tables: Drivers,
}

/// Derives the enum `Token` twice, with the fast path and without.
macro_rules! grammar {
    (utf8 = $utf8:tt; $($item:tt)*) => {
        Grammar {
            utf8: $utf8,
            asks_place: false,
            fast: drivers!($utf8, $($item)*),
            tables: drivers!($utf8, #[lexer(optimize = size)] $($item)*),
        }
    };
}

pub(crate) const GRAMMARS: [Grammar; 13] = [
    C, JSON, WORDS, BYTES, MODES, CONTEXT, TAILS, CALLBACKS, TEMPLATE, CLOSERS, FIELDS, LAYOUT,
    PREVIOUS,
];

/// Keywords, runs, and a comment that needs the guard.
const C: Grammar = grammar! {
    utf8 = true;
    #[lexer(skip r"([ \t\r\n]|\\\n)+", skip r"//[^\n]*", skip r"/\*([^*]|\*+[^*/])*\*+/")]
    enum Token {
        #[token("if")] If,
        #[token("do")] Do,
        #[token("double")] Double,
        #[token("unsigned")] Unsigned,
        #[token("_Static_assert")] Assert,
        #[token("__builtin_va_list")] List,
        #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name,
        #[regex(r"\.?[0-9]([0-9a-zA-Z_.]|[eEpP][+-])*")] Number,
        #[regex(r#"(u8|[uUL])?"([^"\\\n]|\\(?s:.))*""#)] String,
        #[regex(r"[/*<-]=?|<<=?|->|\.|\.\.\.|[();]")] Operator,
    }
};

/// Tokens of one byte, runs with exits, and errors that are joined.
const JSON: Grammar = grammar! {
    utf8 = true;
    #[lexer(recover, skip r"[ \t\r\n]+")]
    enum Token {
        #[regex(r"[\[\]{}:,]")] Mark,
        #[token("true")] True,
        #[token("null")] Null,
        #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
        #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)] String,
    }
};

/// Unicode classes and caseless keywords.
const WORDS: Grammar = grammar! {
    utf8 = true;
    #[lexer(skip r"\s+")]
    enum Token {
        #[token("ask", ignore(case))] Ask,
        #[token("été", ignore(case))] Summer,
        #[token("select", ignore(case))] Select,
        #[token("skip", ignore(ascii_case))] Skip,
        #[token("End")] End,
        #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,
        #[regex(r"\d+", max_len = 5)] Number,
        #[regex("«[^»]*»")] Quotation,
    }
};

/// Bytes that are no text.
const BYTES: Grammar = grammar! {
    utf8 = false;
    #[lexer(skip r"\x00+")]
    enum Token {
        #[token(b"\xCA\xFE")] Magic,
        #[token("get", ignore(ascii_case))] Get,
        #[regex(r"(?-u)[a-zA-Z\x80-\xFF]+")] Word,
        #[regex(r"(?s-u)\x02.{3}")] Record,
        #[regex(r"(?-u)<[^>]*>")] Tag,
        #[regex(r"#\p{Greek}+\b")] Greek,
    }
};

/// A mode stack that overflows soon.
const MODES: Grammar = grammar! {
    utf8 = true;
    #[lexer(modes(Code, Text, Comment), mode_depth = 4, skip " +")]
    #[lexer(skip(r"/\*", mode = [Code, Comment], then = push(Comment)))]
    #[lexer(skip(r"\*/", mode = Comment, then = pop), skip(r"[^*/]+|[*/]", mode = Comment))]
    enum Token {
        #[token("let")] Let,
        #[regex("[a-z]+")] Name,
        #[token("\"", then = push(Text))] #[token("\"", mode = Text, then = pop)] Quote,
        #[token("${", mode = Text, then = push(Code))] Open,
        #[token("}", then = pop)] Close,
        #[token("`", then = switch(Text))] Tick,
        #[regex(r#"[^"$]+|\$"#, mode = Text)] Text,
    }
};

/// Lookahead, assertions, lazy repeats and set operations.
const CONTEXT: Grammar = grammar! {
    utf8 = true;
    #[lexer(skip r"\s")]
    enum Token {
        #[regex(r"\A#![^\n]*")] Shebang,
        #[regex(r"(?mR)^#+")] Heading,
        #[regex(r"(?mR)\\$")] Break,
        #[regex(r"[a-z]+(?= *\()", priority = 9)] Call,
        #[regex("[a-z]+", not = "x.*")] Name,
        #[regex(r"[0-9]+\b")] Integer,
        #[regex(r"[0-9]+\.(?![.a-z])")] Float,
        #[regex(r"(?s)<!--.*?-->")] Comment,
        #[regex(r"\B[.(<]|!\z")] Mark,
    }
};

/// Scans that run far and fall back, out of phase with each other.
const TAILS: Grammar = grammar! {
    utf8 = true;
    enum Token {
        #[regex("[ab]")] Letter,
        #[regex("a(..)*X")] Even,
        #[regex("a(...)*Y")] Triple,
        #[regex("x(.*y)?")] Tail,
        #[regex("b{20}b*Z")] Far,
    }
};

/// Callbacks that skip, refuse, count and read on.
const CALLBACKS: Grammar = Grammar {
    asks_place: true,
    ..grammar! {
        utf8 = true;
        #[lexer(extras = usize, skip(",", |lex| lex.extras += 1))]
        enum Token {
            #[regex("[a-z]+", |lex| (lex.span().start + lex.extras) % 3 != 0)] Name,
            #[regex(" +", |lex| if lex.location().column == 1 { Filter::Emit(()) } else { Filter::Skip })]
            Indentation,
            #[token("[[", |lex| lex.remainder().find("]]").map(|len| lex.bump(len + 2)))] Raw,
            #[token("'", |lex| lex.remainder().chars().next().map(|c| lex.bump(c.len_utf8())))] Char,
            #[regex(r"\r\n?|\n")] Newline,
        }
    }
};

/// `other`, `end` and the shorthands for modes.
const TEMPLATE: Grammar = grammar! {
    utf8 = true;
    #[lexer(recover, modes(Text, Tag, Arguments), mode_depth = 2, skip(r"\\\n", mode = *))]
    #[lexer(skip(" +", mode = [Tag, Arguments]), skip(r"(?=\})", mode = Arguments, then = pop))]
    enum Token {
        #[lexer(other)] Text,
        #[regex(r"(?m)^#[a-z]+$|<[^>]*>")] Markup,
        #[token("{{", mode = *, then = [switch(Tag), push(Arguments)])] Open,
        #[token("}}", mode = Tag, then = switch(Text))] Close,
        #[regex(r#"[a-z]+|"([^"\\\n]|\\n)*""#, mode = Arguments)] Argument,
        #[lexer(end)] End,
    }
};

/// `until`, with nesting, references and a limit.
const CLOSERS: Grammar = grammar! {
    utf8 = true;
    #[lexer(skip r"\s+", skip(r"/\*", until = r"\*/", nested))]
    enum Token {
        #[regex("[a-z]+")] Name,
        #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>[a-z]*"#)] Raw { body: String },
        #[regex(r"<<(?<tag>[A-ZÉ]+)\n", until = r"(?m)^ *\k<tag>$")] Heredoc { tag: String },
        #[token("<!--", until = "--+>", max_len = 40)] Comment,
        #[regex(r#"[<"*/#]"#)] Mark,
    }
};

/// Groups at fixed places, in one pass, and in an ambiguous pattern.
const FIELDS: Grammar = grammar! {
    utf8 = false;
    #[lexer(skip " ")]
    enum Token {
        #[regex("'(?<text>(?-u:[^'])*)'")] Quoted { text: Span },
        #[regex("(?<value>[0-9]+)(?<unit>px|em)?")] Length { value: u8, unit: Option<String> },
        #[regex(r"(?<stem>[a-z.]+)\.((?<last>[a-z]+)-?)+")] File { stem: Span, last: String },
    }
};

/// A layout and stacks that overflow soon, with heredocs, trivia and `invalid`.
const LAYOUT: Grammar = grammar! {
    utf8 = true;
    #[lexer(layout(Newline, Indent, Dedent, blank = Blank, depth = 3), default(ignore(case)))]
    #[lexer(modes(Code, Here(tag), Text), mode_depth = 3, mode_text = 6, skip r"[ \t\x0C]+|\\\n")]
    #[lexer(invalid(r"(?=\n)|\z", "unclosed", mode = Text, then = pop), invalid("0[0-9]+", "zero"))]
    enum Token {
        #[token("if")] If,
        #[regex("[a-z]+", |lex| lex.slice().len() != 3)] Name,
        #[regex("[a-z]+", after = Dot)] Field,
        #[regex("[.,]")] Dot,
        #[regex("#.*", max_len = 9)] #[lexer(trivia)] Comment,
        #[token("(", then = push(Code))] #[token("${", mode = Here, then = push(Code))] Open,
        #[regex("[)}]", then = pop)] Close,
        #[token("'", then = push(Text))] #[token("'", mode = Text, then = pop)] Quote,
        #[regex("<<(?<tag>[a-zé]*)", then = queue(Here))] Heredoc,
        #[regex(r"(?m)^ *\k<tag>(\n|\z)", mode = Here, then = pop)] Tag,
        #[lexer(other(mode = [Here, Text]))] Text,
        #[regex(r"\r?\n", then = dequeue)] Newline,
        Indent,
        Dedent,
        Blank,
        #[lexer(end)] End,
    }
};

/// The previous token, empty rules, look-behind, and references among loops.
const PREVIOUS: Grammar = grammar! {
    utf8 = false;
    #[lexer(recover, modes(Code, Here(tag)), skip "[ \n]")]
    enum Token {
        #[regex("[a-z]+")] Name,
        #[token("/")] Divide,
        #[regex("/[^/]+/", not_after = [Name, Pattern])] Pattern,
        #[regex(r"\n|\z|(?=\})", after = [Name, Pattern])] Semicolon,
        #[regex("(?<![a-z])@[a-z]|}")] Mark,
        #[regex("<(?<tag>[ab]+):", mode = *, then = switch(Here))] Open,
        #[regex(r"[^;]*;\k<tag>|(--)*%\k<tag>", mode = Here)] Before,
        #[regex(r"\k<tag>=[^>]*>", mode = Here, not_after = Open, then = switch(Code))] Behind,
        #[lexer(other(mode = Here), trivia)] Text,
    }
};
