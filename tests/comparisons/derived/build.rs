//! Writes each grammar under test as two derived enums: as it is, and with `optimize = size` and a
//! callback for its errors.

#[path = "tests/derived/catalogue.rs"]
mod catalogue;
#[path = "tests/derived/languages.rs"]
mod languages;
#[path = "tests/derived/patterns.rs"]
mod patterns;
#[path = "tests/derived/vocabularies.rs"]
mod vocabularies;

use std::fmt::Write;
use std::path::PathBuf;

use lexgen_oracle::{Action, Grammar, is_deep, random, seeds};

/// The grammars of the catalogue that even a quick run compiles.
const ALWAYS: [&str; 6] = ["c", "indented", "json", "optional_tail", "skips", "template"];
/// How many random grammars are compiled with `LEXGEN_SCALE=1`.
const RANDOM_GRAMMARS: u64 = 64;
/// How many more, whose rules have `until`. Eight come to each kind of closer.
const DELIMITED_GRAMMARS: u64 = 8;
/// How many more, with `other`, `end`, `recover` or the shorthands for modes.
const GAPPED_GRAMMARS: u64 = 16;
/// How many more, with `after`, look-behind, `layout`, modes that carry text, `invalid` or `default`.
const CONTEXTUAL_GRAMMARS: u64 = 24;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-env-changed=LEXGEN_SEED");
    println!("cargo::rerun-if-env-changed=LEXGEN_SCALE");
    let is_wanted = |name| is_deep() || ALWAYS.contains(&name);
    let named = (catalogue::GRAMMARS.iter().enumerate()).filter(|(_, (name, _))| is_wanted(*name));
    let named = named.map(|(index, (name, grammar))| {
        (name.to_string(), format!("catalogue::GRAMMARS[{index}].1"), grammar())
    });
    let random = seeds(RANDOM_GRAMMARS).map(|seed| {
        (format!("seed_{seed}"), format!("|| random::lexer({seed})"), random::lexer(seed))
    });
    let delimited = seeds(DELIMITED_GRAMMARS).map(|seed| {
        let recipe = format!("|| random::delimited_lexer({seed})");
        (format!("until_{seed}"), recipe, random::delimited_lexer(seed))
    });
    let gapped = seeds(GAPPED_GRAMMARS).map(|seed| {
        (
            format!("gaps_{seed}"),
            format!("|| random::gapped_lexer({seed})"),
            random::gapped_lexer(seed),
        )
    });
    let contextual = seeds(CONTEXTUAL_GRAMMARS).map(|seed| {
        let recipe = format!("|| random::contextual_lexer({seed})");
        (format!("context_{seed}"), recipe, random::contextual_lexer(seed))
    });
    let (mut modules, mut subjects) = (String::new(), String::new());
    for (name, recipe, grammar) in
        named.chain(random).chain(delimited).chain(gapped).chain(contextual)
    {
        writeln!(modules, "mod {name}_default {{\n{}}}", lexer(&grammar, "")?)?;
        writeln!(
            modules,
            "mod {name}_size {{\n{}}}",
            lexer(&grammar, "#[lexer(optimize = size, error(Explained, |lex| explain(lex)))]")?
        )?;
        writeln!(
            subjects,
            "Subject {{ name: {name:?}, grammar: {recipe}, default: {name}_default::BUILD, size: {name}_size::BUILD }},"
        )?;
    }
    let code = format!("{modules}\npub(crate) static SUBJECTS: &[Subject] = &[\n{subjects}];\n");
    let folder = PathBuf::from(std::env::var("OUT_DIR")?);
    std::fs::write(folder.join("fields.rs"), fields())?;
    let latin = keywords("Latin", &vocabularies::latin(), "ignore(case)");
    let chinese = keywords("Chinese", &vocabularies::chinese(), "");
    std::fs::write(folder.join("keywords.rs"), latin + &chinese)?;
    Ok(std::fs::write(folder.join("lexers.rs"), code)?)
}

/// An enum with a variant for names, and then one for each word.
fn keywords(name: &str, words: &[String], option: &str) -> String {
    let variant = |(index, word)| format!("#[token({word:?}, {option})] K{index},\n");
    let variants: String = words.iter().enumerate().map(variant).collect();
    let names = r#"#[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name"#;
    format!("#[derive(Lexer)] #[lexer(skip \" \")] enum {name} {{ {names},\n{variants}}}\n")
}

/// For each pattern with groups, a function that lexes with a variant that has a field for each.
fn fields() -> String {
    let function = |(index, pattern): (usize, &String)| {
        let names = patterns::names(pattern);
        let (fields, names) = (names.join(": Option<Span>, "), names.join(", "));
        let (option, text) =
            [("", ""), ("optimize = size", ""), ("utf8 = false", ".as_bytes()")][index % 3];
        format!(
            "|text| {{
                #[derive(Lexer)] #[lexer(allow(possessive_repeat, rule_never_wins), {option})]
                enum Token {{ #[regex({pattern:?})] Fields {{ {fields}: Option<Span> }} }}
                let mut lex = Token::lexer(text{text});
                let Token::Fields {{ {names} }} = lex.next()?.ok()?;
                Some((vec![{names}], lex.span().end))
            }},\n"
        )
    };
    let functions: String = patterns::patterns().iter().enumerate().map(function).collect();
    format!("const FIRST_TOKENS: &[FirstToken] = &[\n{functions}];\n")
}

fn lexer(grammar: &Grammar, option: &str) -> Result<String, std::fmt::Error> {
    let (mut arms, mut numbers) = (String::new(), String::new());
    for variant in grammar.variants() {
        let (fields, check) = match grammar.rules[variant].action {
            Action::Slice => ("(slice)", " if slice == lex.slice()"),
            Action::Measure => ("(len)", " if len == lex.span().len()"),
            _ => ("", ""),
        };
        write!(arms, "Token::R{variant}{fields}{check} => {variant}, ")?;
        write!(numbers, "Token::R{variant} {{ .. }} => {variant}, ")?;
    }
    let modes: String = match grammar.mode_count() {
        1 => String::new(),
        count => (0..count).map(|mode| format!("TokenMode::M{mode}, ")).collect(),
    };
    let source = if grammar.bytes { "bytes" } else { "text" };
    let borrows = grammar.rules.iter().any(|rule| rule.action == Action::Slice);
    let variants: Vec<usize> = grammar.variants().collect();
    let lifetime = if borrows { "<'s>" } else { "" };
    // The callbacks that leave the extras alone also ask the lexer things, where a test wants that.
    let definition = (grammar.to_string().replace("|lex| lex.s", "|lex| pry(lex).s"))
        .replace("|lex| if lex.s", "|lex| if pry(lex).s");
    Ok(format!(
        "use super::*;\n#[derive(Lexer)] #[lexer(kind = TokenKind)] {option}\n{definition}\
         impl{lifetime} Token{lifetime} {{ fn number(self) -> usize {{ match self {{ {numbers} }} }} }}\n\
         const VARIANTS: &[usize] = &{variants:?};\n\
         build!({source}, Token{lifetime}, [{modes}], |token, lex| match token {{ {arms}_ => usize::MAX }});\n"
    ))
}
