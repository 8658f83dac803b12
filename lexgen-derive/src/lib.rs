//! The `Lexer` derive. Use it through `lexgen-runtime`, which holds what its expansion calls.

#![forbid(unsafe_code)]

mod derive;
mod expand;
mod export;
mod fast;
mod literals;
#[cfg(test)]
mod tests;

/// Makes a lexer for an enum of tokens, by implementing `Lexicon` and an inherent `lexer`.
///
/// # On a variant
///
/// `#[token("text", ..)]` matches text as written and `#[regex("pattern", ..)]` a pattern in the
/// regex crate's syntax. A variant may have any number of them. The longest match wins; then the
/// highest priority; then a `#[token]`. A tie that remains is an error, and a rule that can never
/// win is a warning, as is a pattern that seems written for another engine.
///
/// | Option | Meaning |
/// |---|---|
/// | a closure or path, or `callback = ..` | Runs on the lexeme; fills the payload, skips or fails. |
/// | `priority = N` | In place of twice the characters in the shortest match. |
/// | `ignore(case)`, `ignore(ascii_case)` | Letters match in either case. `ignore(none)` sets a default aside. |
/// | `and = "re"`, `not = "re"` | The lexeme must, or must not, match `re` too. |
/// | `until = "re"` | The lexeme runs on through the first match of `re`, where `\k<name>` is a group's text. |
/// | `nested`, `nested = "re"` | With `until`: each further opener, or match of `re`, needs a closer of its own. |
/// | `escape = "re"` | With `until`: matches of `re` are passed over. |
/// | `radix = 16`, `separator = '_'` | The base of its integer fields, and what is left out of its number fields. |
/// | `max_len = N` | A lexeme of more than `N` characters is an error. |
/// | `after = V`, `[V, W]`; `not_after` | The previous token must, or must not, be one of those. |
/// | `mode = M`, `[M, N]`, `*` or `* - M` | The modes in which the rule applies. |
/// | `then = push(M)`, `switch(M)` or `pop` | Changes mode after the lexeme. A list in `[..]` is done whole or not at all. |
/// | `then = queue(M)`, `dequeue` | Notes a mode for later, or pushes all that are noted. |
///
/// A variant with named fields gets each from the group `(?<name>..)` of that name. A field is a
/// slice of the source, a `Span`, any `FromStr` type, or an `Option` of one. Under `until`, a field
/// `body` gets the text between opener and closer. `#[lexer(with = path)]` on a field makes it by
/// that function, which takes the text and gives an `Option`.
///
/// A pattern or a literal may be written with `concat!` and `stringify!`.
///
/// `#[lexer(other)]` takes the text up to the next place where a rule or skip matches, and
/// `other(..)` a callback, `mode`, `then` and `max_len`. `#[lexer(end)]` gives its variant once, with
/// an empty span, after everything else.
///
/// `#[lexer(trivia)]` marks a variant, such as a comment, that is no previous token and begins no line.
/// `#[lexer(name = "a number")]` says what diagnostics and kinds call the variant, and
/// `#[lexer(allow(..))]` silences the warnings that it names.
///
/// # Callbacks
///
/// A callback takes `&mut Lexer`. A variant that holds `&str` or `&[u8]` needs none: it gets the
/// lexeme.
///
/// | The variant holds | The callback returns |
/// |---|---|
/// | `T` | `T`, `Option<T>`, `Result<T, E>`, `Filter<T>` or `FilterResult<T, E>` |
/// | nothing | `()`, `bool`, `Option<()>`, `Skip`, any token, or a `Result`, `Filter` or `FilterResult` of one |
///
/// `None` and `false` give the lexer's error, and `E` is converted into it.
///
/// # On the enum
///
/// | `#[lexer(..)]` | Meaning |
/// |---|---|
/// | `skip "re"`, `skip("re", ..)` | Drops what matches. It takes the options above. |
/// | `invalid("re", "message", ..)` | Makes what matches an error with that message. It takes them too, but no callback. |
/// | `default(mode = .., ignore(..))` | Those options, for each rule that does not give its own. |
/// | `layout(Newline, Indent, Dedent)` | Blocks by indentation. `blank = V`, `tab = N` (8) and `depth = N` (100) may follow. |
/// | `subpattern name = "re"` | Defines `(?&name)`. |
/// | `extras = T` | The type of `lex.extras`. |
/// | `error = T`, `error(T, callback)` | The error type, and what makes one. |
/// | `recover` | Joins unmatched text into one error, through the closer of a bad string or comment. |
/// | `kind = K` | Declares the enum `K` of tokens without payloads, and the method `kind`. |
/// | `utf8 = false` | Reads `[u8]`, not `str`. |
/// | `modes(A, B)`, `mode_depth = N` | Declares modes, and the depth of their stack (256). |
/// | `modes(A, B(tag))`, `mode_text = N` | `B` carries the group `tag` of the rule that enters it, for `\k<tag>`. All such texts share `N` bytes (256). |
/// | `optimize = size` | Emits the tables alone, without the fast path. |
/// | `max_states = N` | Raises the limit of 50,000 DFA states. |
/// | `allow(..)` | Silences warnings, by the names that they give. |
/// | `lifetime = 'a`, `lifetime = none` | Which lifetime is the source's. |
/// | `type T = U` | Fixes a type parameter. |
/// | `crate = path` | Where `lexgen_runtime` is. |
/// | `export_dir = "dir"` | Writes diagrams and a report there. |
///
/// # Rare cases
///
/// **Ties.** Two rules may tie if they have the same variant, callback, `max_len` and `then`, and neither
/// has `until` or named fields. A rule whose `after` fails does not lengthen an error.
///
/// **Letter case.** `ignore(case)` follows Unicode, so `k` also matches the Kelvin sign.
///
/// **`other`** is never empty, and leaves out a byte-order mark that is passed over. A pattern's match ends
/// it, even if a callback or `max_len` then refuses that match, or its `until` finds no closer.
///
/// **`end`** follows the error for a mode left open. It never comes from a partial lexer, or from a stream
/// that breaks off. After `morph`, the new enum gives its own.
///
/// **Fields.** A callback runs once they are filled. Over bytes, the text of a `&str` field must be UTF-8, and
/// a `with` function may take `&[u8]` or `&str`. That function sees the text with its separators, and is not
/// called for a group that takes no part. `radix` and `separator` apply to the primitive types and `NonZero`,
/// under any alias, and leave other fields as they are.
///
/// **`until`.** `and`, `not` and the priority concern the opener. A group that takes no part is empty in `\k`.
/// Escapes and nested openers take their longest match, and can never be empty. Without `until`, a bare
/// `nested` names a callback.
///
/// **Lifetimes.** In the type of an option, `&T`, `'_` and `'s` have the source's lifetime, unless the enum or
/// a `for<..>` declares `'s` as another. In a signature, such as `Fn(&str)`, a lifetime that is left out is the
/// function's own.
///
/// **Lints.** `#[allow(..)]` on the enum or a variant also covers the callbacks written there. So does
/// `#[expect(..)]`, but rustc counts it as met only by the enum's own text, so write it inside the callback.
/// The derive's warnings follow the level of the lint `deprecated`.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex))]
pub fn derive_lexer(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive::derive(input.into()).into()
}
