//! The command line.

use std::ffi::OsString;

use crate::input::Input;

pub(crate) const HELP: &str = "\
Prints one line for each token: line and column, kind and lexeme, with tabs between.

Usage: tokenize [--lang c|json|rust|sql|pascal|python|javascript|go|php] [--count] [FILE|-]

  FILE         UTF-8, or UTF-16 with a byte-order mark. `-` is standard input.
               With no file, a built-in C sample is read.
  --lang NAME  The language. Without it, the file's extension decides, and standard input is C.
  --count      Print only `N tokens, M errors`. A file of up to 1 GiB is then read whole, and
               lexed on every core.
  -h, --help   Print this text.

Errors go to standard error. The exit status is 0 when the input is clean, 1 after lexical errors,
and 2 when it cannot be read.";

const CHOICES: &str = "c, json, rust, sql, pascal, python, javascript, go or php";

pub(crate) enum Command {
    Help,
    Tokenize(Options),
}

pub(crate) struct Options {
    pub(crate) input: Input,
    pub(crate) count: bool,
    language: Option<Language>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Language {
    C,
    Go,
    JavaScript,
    Json,
    Pascal,
    Php,
    Python,
    Rust,
    Sql,
}

impl Language {
    /// The language with this name, or whose files have this extension.
    fn named(name: &str) -> Option<Self> {
        Some(match name.to_ascii_lowercase().as_str() {
            "c" | "h" | "i" => Self::C,
            "go" => Self::Go,
            "javascript" | "js" | "mjs" | "cjs" => Self::JavaScript,
            "json" | "jsonl" | "ndjson" => Self::Json,
            "pascal" | "pas" | "pp" | "p" => Self::Pascal,
            "php" | "phtml" => Self::Php,
            "python" | "py" | "pyi" | "pyw" => Self::Python,
            "rust" | "rs" => Self::Rust,
            "sql" => Self::Sql,
            _ => return None,
        })
    }
}

impl Command {
    pub(crate) fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let (mut language, mut count, mut files) = (None, false, Vec::new());
        while let Some(argument) = arguments.next() {
            match &*argument.to_string_lossy() {
                "-h" | "--help" => return Ok(Self::Help),
                "--count" => count = true,
                "--lang" => {
                    let name = arguments.next().ok_or(format!("--lang needs {CHOICES}"))?;
                    language = Some(parse_language(&name.to_string_lossy())?);
                }
                "--" => files.extend(&mut arguments),
                option if let Some(name) = option.strip_prefix("--lang=") => {
                    language = Some(parse_language(name)?);
                }
                option if option.starts_with('-') && option != "-" => {
                    return Err(format!("unknown option `{option}`"));
                }
                _ => files.push(argument),
            }
        }
        let input = match &files[..] {
            [] => Input::Sample,
            [file] if file == "-" => Input::Standard,
            [file] => Input::File(file.into()),
            _ => return Err("give one file at a time".into()),
        };
        Ok(Self::Tokenize(Options { input, count, language }))
    }
}

fn parse_language(name: &str) -> Result<Language, String> {
    Language::named(name).ok_or_else(|| format!("unknown language `{name}`: choose {CHOICES}"))
}

impl Options {
    pub(crate) fn language(&self) -> Result<Language, String> {
        match (&self.input, self.language) {
            (Input::Sample, Some(language)) if language != Language::C => {
                Err("the built-in sample is C: name a file, or `-` for standard input".into())
            }
            (_, Some(language)) => Ok(language),
            (Input::Sample | Input::Standard, None) => Ok(Language::C),
            (Input::File(path), None) => {
                let known = path.extension().and_then(|it| Language::named(it.to_str()?));
                known.ok_or_else(|| {
                    format!("cannot tell the language of {}: give --lang {CHOICES}", path.display())
                })
            }
        }
    }
}
