//! Each file in `cases/` must fail to compile with just the messages in the file beside it.
//!
//! After changing a message, run with `TRYBUILD=overwrite` and `-- --ignored`, and read the difference.

#[test]
#[ignore = "builds the derive a second time"]
fn each_mistake_gives_one_clear_message() {
    trybuild::TestCases::new().compile_fail("cases/*.rs");
}
