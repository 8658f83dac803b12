//! The Rust source of a contestant's crate: a token enum, and a driver from `drivers/`.

use anyhow::{Context, Result};

use crate::contestant::Contestant;
use crate::files::read;
use crate::grammar::{Grammar, caseless_pattern};
use crate::language::Language;
use crate::options::Options;
use crate::program::{Program, Rule, Way};

const DERIVE: &str = "#[derive(lexgen_runtime::Lexer)]";
/// What the drivers of buffers need to know of an enum without fields.
const OWN_KIND: &str = "type Kind = Token;";
const DIGEST: &str = include_str!("../drivers/digest.rs");
const TOKENS: &str = include_str!("../drivers/tokens.rs");
const STREAM: &str = include_str!("../drivers/stream.rs");
const FEED: &str = include_str!("../drivers/feed.rs");
const COST: &str = include_str!("../drivers/metered/cost.rs");
const METER: &str = include_str!("../drivers/metered/meter.rs");
const DIGEST_OF: &str = include_str!("../drivers/metered/digest_of.rs");
const PULL: &str = include_str!("../drivers/payloads/pull.rs");
const COLLECT: &str = include_str!("../drivers/payloads/collect.rs");
const ADD: &str = include_str!("../drivers/payloads/add.rs");
const JSON_PARSER: &str = include_str!("../drivers/json_parser.rs");
const FIELDS: &str = include_str!("../drivers/rules/fields.rs");
const WITH_FIELDS: &str = include_str!("../drivers/languages/fields.rs");
const STEPS: &str = include_str!("../drivers/languages/steps.rs");
const NO_LEXER: &str = include_str!("../drivers/no_lexer.rs");
const LIBRARY: &str = include_str!("../drivers/library.rs");
const MODULE: &str = include_str!("../drivers/wasm/module.rs");
const RUSTC_LEXER: &str = include_str!("../drivers/rustc_lexer.rs");
const BINARY: &str = include_str!("../drivers/binary.rs");

/// A shared library that runs `program`.
pub fn library(contestant: Contestant, program: Program, options: &Options) -> Result<String> {
    Ok([&driver(contestant, program, options)?, DIGEST, LIBRARY].join("\n"))
}

/// A WebAssembly module that runs `program`.
pub fn module(contestant: Contestant, program: Program, options: &Options) -> Result<String> {
    Ok([&driver(contestant, program, options)?, DIGEST, MODULE].join("\n"))
}

/// The lexer, and a function `digest` that runs `program` with it.
fn driver(contestant: Contestant, program: Program, options: &Options) -> Result<String> {
    let body = match program {
        _ if contestant == Contestant::RustcLexer => RUSTC_LEXER.to_owned(),
        Program::Tokens(name) => token_enum(contestant, &Grammar::named(name)?) + TOKENS,
        Program::Pull(name) => {
            [&payload_enum(contestant, &Grammar::named(name)?), PULL, ADD].join("\n")
        }
        Program::Collect(name) => {
            let token = payload_enum(contestant, &Grammar::named(name)?);
            [&token, COLLECT, ADD, COST, METER].join("\n")
        }
        Program::Stream(name) => token_enum(contestant, &Grammar::named(name)?) + STREAM,
        Program::Feed(name) => token_enum(contestant, &Grammar::named(name)?) + FEED,
        Program::Metered(name, way) => {
            let derives = "#[derive(Clone, Copy, Debug, PartialEq, Eq)]\nenum Token";
            let token =
                token_enum(contestant, &Grammar::named(name)?).replace("enum Token", derives);
            [&token, OWN_KIND, metered_driver(way), DIGEST_OF, COST, METER].join("\n")
        }
        Program::JsonParser => JSON_PARSER.to_owned(),
        Program::Declared(rule) => rule_driver(contestant, rule).join("\n"),
        Program::Whole(language, way) => language_driver(contestant, language, way, options)?,
        Program::Steps(language) => language_driver(contestant, language, None, options)? + STEPS,
    };
    Ok(port(contestant, &body))
}

/// The contestant's lexer of a whole language, and its loop or its driver for `way`.
fn language_driver(
    contestant: Contestant,
    language: Language,
    way: Option<Way>,
    options: &Options,
) -> Result<String> {
    let file = language.file(contestant, options.baseline.as_deref());
    let lexer = read(&file.with_context(|| format!("{contestant} has no {language:?}"))?)?;
    let has_fields = language == Language::Css;
    let kind = if has_fields { "" } else { OWN_KIND };
    Ok(match way {
        Some(way) => [&lexer, kind, metered_driver(way), DIGEST_OF, COST, METER].join("\n"),
        None if has_fields => [&lexer, WITH_FIELDS, DIGEST_OF].join("\n"),
        None => lexer + TOKENS,
    })
}

fn metered_driver(way: Way) -> &'static str {
    match way {
        Way::Iterator => include_str!("../drivers/metered/iterator.rs"),
        Way::Stream => include_str!("../drivers/metered/stream.rs"),
        Way::Feed => include_str!("../drivers/metered/feed.rs"),
        Way::Arrays => include_str!("../drivers/metered/arrays.rs"),
        Way::Refill => include_str!("../drivers/metered/refill.rs"),
        Way::New => include_str!("../drivers/metered/new.rs"),
        Way::Parallel => include_str!("../drivers/metered/parallel.rs"),
        Way::TwoThreads => include_str!("../drivers/metered/two_threads.rs"),
        Way::Live => include_str!("../drivers/metered/live.rs"),
        Way::Keystroke => include_str!("../drivers/metered/keystroke.rs"),
        Way::Append => include_str!("../drivers/metered/append.rs"),
    }
}

/// The contestant's lexer for `rule`, and its loop unless it has its own.
fn rule_driver(contestant: Contestant, rule: Rule) -> [&'static str; 2] {
    match (rule, contestant.is_logos()) {
        (Rule::Other, false) => [include_str!("../drivers/rules/template.lexgen.rs"), TOKENS],
        (Rule::Other, true) => [include_str!("../drivers/rules/template.logos.rs"), ""],
        (Rule::Fields, false) => [include_str!("../drivers/rules/log.lexgen.rs"), FIELDS],
        (Rule::Fields, true) => [include_str!("../drivers/rules/log.logos.rs"), FIELDS],
        (Rule::Nested, false) => [include_str!("../drivers/rules/nested.lexgen.rs"), TOKENS],
        (Rule::Nested, true) => [include_str!("../drivers/rules/nested.logos.rs"), TOKENS],
    }
}

/// A command that lexes its standard input.
pub fn binary(contestant: Contestant, grammar: &Grammar) -> String {
    [&port(contestant, &token_enum(contestant, grammar)), TOKENS, DIGEST, BINARY].join("\n")
}

/// The same command as [`binary`] gives, less the lexer.
pub fn binary_without_lexer() -> String {
    [NO_LEXER, DIGEST, BINARY].join("\n")
}

/// The enum for `grammar` under lexgen's names, with only such options as `contestant` takes.
fn token_enum(contestant: Contestant, grammar: &Grammar) -> String {
    let is_logos = contestant.is_logos();
    let greedy = if is_logos { ", allow_greedy = true" } else { "" };
    let skips = grammar.skip.iter().map(|pattern| match is_logos {
        true => format!("#[lexer(skip({pattern:?}{greedy}))]\n"),
        false => format!("#[lexer(skip {pattern:?})]\n"),
    });
    // The peers' `ignore(case)` would also match U+017F and U+212A, and cost them states.
    let caseless = grammar.caseless_tokens.iter().map(|literal| {
        match is_logos || contestant == Contestant::Herring {
            true => format!("regex({:?})", caseless_pattern(literal)),
            false => format!("token({literal:?}, ignore(ascii_case))"),
        }
    });
    let variants = caseless
        .chain(grammar.tokens.iter().map(|literal| format!("token({literal:?})")))
        .chain(grammar.regexes.iter().map(|pattern| format!("regex({pattern:?}{greedy})")))
        .chain(grammar.attributes.iter().cloned())
        .enumerate()
        .map(|(kind, rule)| format!("    #[{rule}]\n    T{kind},\n"));
    format!(
        "{DERIVE}\n{}enum Token {{\n{}}}\n\n",
        String::from_iter(skips),
        String::from_iter(variants)
    )
}

/// The same enum with a slice in the variant of each regex, and a method that reads it.
fn payload_enum(contestant: Contestant, grammar: &Grammar) -> String {
    let mut source = token_enum(contestant, grammar).replace("enum Token", "enum Token<'s>");
    let mut patterns = Vec::new();
    let literals = grammar.caseless_tokens.len() + grammar.tokens.len();
    for kind in literals..literals + grammar.regexes.len() {
        source = source.replace(&format!(" T{kind},\n"), &format!(" T{kind}(&'s str),\n"));
        patterns.push(format!("Self::T{kind}(slice)"));
    }
    let otherwise = if literals > 0 { r#", _ => """# } else { "" };
    format!(
        "{source}impl Token<'_> {{\n    fn payload(&self) -> &str {{\n        \
         match self {{ {} => slice{otherwise} }}\n    }}\n}}\n",
        patterns.join(" | ")
    )
}

/// Renames lexgen's derive and attribute to the contestant's.
fn port(contestant: Contestant, source: &str) -> String {
    let rename = |derive, attribute| source.replace("#[lexer(", attribute).replace(DERIVE, derive);
    match contestant {
        Contestant::LexgenSize => {
            source.replace(DERIVE, &format!("{DERIVE}\n#[lexer(optimize = size)]"))
        }
        Contestant::Logos | Contestant::LogosSm => {
            rename("use logos::Logos;\n\n#[derive(Logos)]", "#[logos(")
        }
        Contestant::Herring => rename("use herring::Herring;\n\n#[derive(Herring)]", "#[herring("),
        _ => source.to_owned(),
    }
}
