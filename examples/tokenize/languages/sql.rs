//! SQL, in SQLite's dialect.

use lexgen_runtime::{Lexer, skip};

/// A token of SQL.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(recover, skip r"[ \t\r\n\f]+")]
#[lexer(subpattern digits = "[0-9]+(_[0-9]+)*", subpattern exponent = "[Ee][+-]?(?&digits)")]
// SQLite takes every character beyond ASCII for a letter, but for a byte-order mark.
#[lexer(subpattern letter = r"[A-Za-z_[^\x00-\x7F\u{FEFF}]]")]
#[lexer(subpattern word = "(?&letter)|[0-9$]")]
pub enum Token {
    /// `SELECT`, in any letter case
    #[regex(
        "(?x) ABORT | ACTION | ADD | AFTER | ALL | ALTER | ALWAYS | ANALYZE | AND | AS | ASC | ATTACH
        | AUTOINCREMENT | BEFORE | BEGIN | BETWEEN | BY | CASCADE | CASE | CAST | CHECK
        | COLLATE | COLUMN | COMMIT | CONFLICT | CONSTRAINT | CREATE | CROSS | CURRENT
        | CURRENT_DATE | CURRENT_TIME | CURRENT_TIMESTAMP | DATABASE | DEFAULT | DEFERRABLE
        | DEFERRED | DELETE | DESC | DETACH | DISTINCT | DO | DROP | EACH | ELSE | END | ESCAPE
        | EXCEPT | EXCLUDE | EXCLUSIVE | EXISTS | EXPLAIN | FAIL | FILTER | FIRST | FOLLOWING
        | FOR | FOREIGN | FROM | FULL | GENERATED | GLOB | GROUP | GROUPS | HAVING | IF | IGNORE
        | IMMEDIATE | IN | INDEX | INDEXED | INITIALLY | INNER | INSERT | INSTEAD | INTERSECT
        | INTO | IS | ISNULL | JOIN | KEY | LAST | LEFT | LIKE | LIMIT | MATCH | MATERIALIZED
        | NATURAL | NO | NOT | NOTHING | NOTNULL | NULL | NULLS | OF | OFFSET | ON | OR | ORDER
        | OTHERS | OUTER | OVER | PARTITION | PLAN | PRAGMA | PRECEDING | PRIMARY | QUERY
        | RAISE | RANGE | RECURSIVE | REFERENCES | REGEXP | REINDEX | RELEASE | RENAME | REPLACE
        | RESTRICT | RETURNING | RIGHT | ROLLBACK | ROW | ROWS | SAVEPOINT | SELECT | SET
        | TABLE | TEMP | TEMPORARY | THEN | TIES | TO | TRANSACTION | TRIGGER | UNBOUNDED
        | UNION | UNIQUE | UPDATE | USING | VACUUM | VALUES | VIEW | VIRTUAL | WHEN | WHERE
        | WINDOW | WITH | WITHOUT",
        ignore(ascii_case),
        priority = 10
    )]
    Keyword,
    /// `Album`
    // A lone `x` before a quote opens a blob, even one that turns out to be ill-formed.
    #[regex("(?&letter)(?&word)*", not = "[Xx]")]
    #[regex("[Xx](?!')")]
    Identifier,
    /// `"Album"`, `[Album]` or `` `Album` ``
    #[regex(r#""([^"]|"")*"(?!")"#)]
    #[regex(r"\[[^\]]*\]")]
    #[regex("`([^`]|``)*`(?!`)")]
    QuotedIdentifier,
    /// `?`, `?1`, `:name`, `@name` or `$name`
    #[regex(r"\?[0-9]*|[:@$](?&word)+")]
    Parameter,
    /// `42` or `0x2A`
    // The lookahead makes `1st` and `1e+` errors, not a number and then something else.
    #[regex(r"((?&digits)|0[Xx][0-9A-Fa-f]+(_[0-9A-Fa-f]+)*)(?!(?&word)|\.)")]
    Integer,
    /// `0.99`, `.5` or `1e-3`
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?(?!(?&word)|\.)")]
    #[regex(r"(?&digits)(?&exponent)(?!(?&word)|\.)")]
    Real,
    /// `'it''s'`
    #[regex("'([^']|'')*'(?!')")]
    String,
    /// `x'C0FFEE'`
    #[regex("[Xx]'([0-9A-Fa-f]{2})*'")]
    Blob,
    /// `-- note` or `/* note */`. It is skipped, and is a variant so that errors can name it.
    #[regex(r"--[^\r\n]*", skip)]
    #[regex(r"(?s)/\*.*?\*/", skip)]
    Comment,

    /// `(`
    #[token("(")]
    OpenParen,
    /// `)`
    #[token(")")]
    CloseParen,
    /// `,`
    #[token(",")]
    Comma,
    /// `;`
    #[token(";")]
    Semicolon,
    /// `.`, unless it begins a number
    #[regex(r"\.(?![0-9])")]
    Dot,
    /// `+`
    #[token("+")]
    Plus,
    /// `-`
    #[token("-")]
    Minus,
    /// `*`
    #[token("*")]
    Star,
    /// `/`, unless it opens a comment
    #[regex(r"/(?!\*)")]
    Slash,
    /// `%`
    #[token("%")]
    Percent,
    /// `=` or `==`
    #[token("=")]
    #[token("==")]
    Equal,
    /// `<>` or `!=`
    #[token("<>")]
    #[token("!=")]
    NotEqual,
    /// `<`
    #[token("<")]
    Less,
    /// `<=`
    #[token("<=")]
    LessEqual,
    /// `>`
    #[token(">")]
    Greater,
    /// `>=`
    #[token(">=")]
    GreaterEqual,
    /// `||`
    #[token("||")]
    Concatenate,
    /// `&`
    #[token("&")]
    Ampersand,
    /// `|`
    #[token("|")]
    Pipe,
    /// `~`
    #[token("~")]
    Tilde,
    /// `<<`
    #[token("<<")]
    ShiftLeft,
    /// `>>`
    #[token(">>")]
    ShiftRight,
    /// `->`
    #[token("->")]
    Arrow,
    /// `->>`
    #[token("->>")]
    LongArrow,
}
