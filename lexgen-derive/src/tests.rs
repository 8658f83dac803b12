//! Whatever it is given, the derive expands to Rust. Fuzzing found what is listed here.
//!
//! The tests of `page` hold docs/expansion.md to the real expansion.

use crate::derive::derive;

/// The expansion of `item`, which must parse.
fn expand(item: &str) -> String {
    let expansion = derive(item.parse().unwrap());
    assert!(syn::parse2::<syn::File>(expansion.clone()).is_ok(), "{item}\n{expansion}");
    expansion.to_string()
}

#[test]
fn options_after_a_pattern_that_is_no_literal_add_no_error() {
    for item in [
        "enum Token { #[token(if, callback)] If }",
        "enum Token { #[regex([a-z]+, priority = 3, ignore(case))] Name }",
        r#"#[lexer(skip(SPACE, priority = 3))] enum Token { #[token("a")] A }"#,
    ] {
        assert_eq!(expand(item).matches("compile_error").count(), 1, "{item}");
    }
}

#[test]
fn an_option_that_cannot_be_written_out_is_one_error() {
    for options in
        ["crate = a<T>", "crate = Self", r#"crate = "a::<T>""#, "type N = !, extras = [u8; N]"]
    {
        let item = format!(r#"#[lexer({options})] enum Token {{ #[token("a")] A }}"#);
        assert_eq!(expand(&item).matches("compile_error").count(), 1, "{item}");
    }
}

#[test]
fn a_fixed_type_replaces_its_parameter_whole_and_nothing_else() {
    let expansion = expand(
        r#"#[lexer(type T = dyn A + B, extras = (&'static T, module::T))]
        enum Token<T: ?Sized> { #[token("a")] A }"#,
    );
    assert!(expansion.replace(' ', "").contains("(&'static(dynA+B),module::T)"), "{expansion}");
}

mod page {
    use proc_macro2::Literal;

    use super::expand;

    /// The page, and the expansion of its enum in the form that [`plain`] gives.
    fn read() -> (String, String) {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/expansion.md");
        let page = std::fs::read_to_string(path).unwrap();
        let expansion = plain(&expand(blocks(&page).next().unwrap()));
        (page, expansion)
    }

    fn blocks(page: &str) -> impl Iterator<Item = &str> {
        page.split("```").filter_map(|block| block.strip_prefix("rust"))
    }

    /// `code` without white space, trailing commas, and what the page says that it leaves out.
    fn plain(code: &str) -> String {
        let noise = ["__lexgen_private::", "__", "usize", "u32", "u8"];
        let code = String::from_iter(code.split_whitespace()).replace(",}", "}");
        noise.iter().fold(code, |code, it| code.replace(it, ""))
    }

    /// The cells of the table row that begins with `title`.
    fn row<'p>(page: &'p str, title: &str) -> Vec<&'p str> {
        let cells = page.lines().find_map(|line| line.strip_prefix(&format!("| {title} |")));
        cells.unwrap().split_terminator('|').map(str::trim).collect()
    }

    /// The narrow records in the field `name` of the tables, with `width` cells each.
    fn records(expansion: &str, name: &str, width: usize) -> Vec<Vec<usize>> {
        let rest = expansion.split_once(&format!("{name}:Records::narrow(")).unwrap().1;
        let literal = rest.split_inclusive('"').take(2).collect::<String>();
        let bytes = syn::parse_str::<syn::LitByteStr>(&literal).unwrap().value();
        let cell = |pair: &[u8]| u16::from_le_bytes([pair[0], pair[1]]).into();
        bytes.chunks(2 * width).map(|record| record.chunks(2).map(cell).collect()).collect()
    }

    #[test]
    #[ignore = "needs the manual, which is outside the crate"]
    fn the_arrays_are_those_of_the_expansion() {
        let (page, expansion) = read();
        let (states, entries) =
            (records(&expansion, "states", 3), records(&expansion, "entries", 2));
        for (title, records, cell) in [
            ("BASE", &states, 1),
            ("DEFAULT", &states, 2),
            ("CHECK", &entries, 0),
            ("NEXT", &entries, 1),
        ] {
            let cells = Vec::from_iter(records.iter().map(|record| record[cell].to_string()));
            assert_eq!(row(&page, title), cells, "{title}");
        }
        let actions = ["", "If", "Name", "Number", "Dot", "skip"];
        let accepts = Vec::from_iter(states.iter().map(|state| actions[state[0] >> 2]));
        assert_eq!(row(&page, "Accepts"), accepts);

        let mut classes = [0; 128];
        for (class, members) in (1..).zip(row(&page, "Characters")) {
            members.trim_matches('`').bytes().for_each(|byte| classes[usize::from(byte)] = class);
        }
        assert!(expansion.contains(&format!("low_classes:{}", Literal::byte_string(&classes))));
    }

    #[test]
    #[ignore = "needs the manual, which is outside the crate"]
    fn the_excerpts_are_in_the_expansion() {
        let (page, expansion) = read();
        for excerpt in blocks(&page).skip(1) {
            let code = String::from_iter(excerpt.lines().flat_map(|line| line.split("//").next()));
            let mut rest = &*expansion;
            for piece in plain(&code).split('…') {
                let found = rest.split_once(piece);
                rest = found.unwrap_or_else(|| panic!("`{piece}` is not in {rest}")).1;
            }
        }
    }
}
