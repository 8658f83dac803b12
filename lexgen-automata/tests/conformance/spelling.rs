//! Sets and trees, as they are written back for people.

use lexgen_automata::{Parser, Regex, SymbolSet, Unit};

fn spelled(unit: Unit, pattern: &str) -> String {
    let parse = |text: &str| Parser::new(unit).parse(text.into()).unwrap();
    let written = parse(pattern).display(unit).to_string();
    assert!(parse(&written) == parse(pattern), "`{pattern}` as `{written}`");
    written
}

#[test]
fn a_large_set_is_told_by_the_nearest_class_that_has_a_name() {
    for pattern in
        [r"\w", r"\p{Greek}", r"[\w@]", r"[\w\-]", r"[\w--a]", r"[\p{L}[0-9]--[x-z]]", r"[\d\&--0]"]
    {
        assert_eq!(spelled(Unit::Char, pattern), pattern);
    }
}

#[test]
fn any_other_set_is_listed() {
    for pattern in ["[a-cx]", "[acegikmoq]", r"[\t\n\r]", r"[\x00\x7F\x{200B}]", r"[^\n]"] {
        assert_eq!(spelled(Unit::Char, pattern), pattern);
    }
    // Bytes have no Unicode classes, even where the numbers are the same.
    let bytes = r"(?-u)[\t-\r 0-9A-Z_a-z\x85\xA0]";
    assert_eq!(spelled(Unit::Byte, bytes), bytes);
}

#[test]
fn what_matches_nothing_has_a_pattern() {
    let empty_range = Regex::Set(SymbolSet::new([(9, 3)]));
    for nothing in [empty_range, Regex::Alternation(Vec::new())] {
        assert_eq!(nothing.display(Unit::Char).to_string(), r"[^\s\S]");
    }
}

#[test]
fn a_byte_beyond_ascii_is_spelled_so_that_it_reads_back() {
    // With braces it would be a character.
    assert_eq!(SymbolSet::single(0xE9).display(Unit::Byte).to_string(), r"\xE9");
}
