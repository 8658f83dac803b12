//! The code that tests bytes: one in a `match`, or many in a run.

use proc_macro2::{Ident, Literal, Span, TokenStream};

use super::hygiene::{code, private};
use crate::fast::{ByteTest, Node, NodeId, OtherPlan, Run, Step};

/// A set of more bytes than this is tested through a table.
const FEW_BYTES: usize = 12;

/// A pattern for `bytes`. rustc makes one switch of single values, but a chain of comparisons of
/// ranges, so only the bytes beyond ASCII are written as ranges.
pub(super) fn pattern(bytes: &[u8]) -> TokenStream {
    let bytes: Vec<u8> = (0..=u8::MAX).filter(|byte| bytes.contains(byte)).collect();
    let alternatives =
        bytes.chunk_by(|&byte, &next| byte >= 0x80 && byte + 1 == next).map(|stretch| {
            let [low, high] = [stretch[0], stretch[stretch.len() - 1]].map(Literal::u8_unsuffixed);
            if stretch.len() == 1 { code!(#low) } else { code!(#low..=#high) }
        });
    code!(#(#alternatives)|*)
}

/// A pattern for `classes`. Only long stretches are written as ranges: thousands of single values,
/// as beside keywords in Chinese, take rustc seconds.
pub(super) fn class_pattern(classes: &[usize]) -> TokenStream {
    const LONG: usize = 16;
    let alternatives =
        classes.chunk_by(|&class, &next| class + 1 == next).map(|stretch| match stretch {
            [low, .., high] if stretch.len() >= LONG => code!(#low..=#high),
            _ => code!(#(#stretch)|*),
        });
    code!(#(#alternatives)|*)
}

/// A statement that moves `__at` over the run.
pub(super) fn run(run: &Run) -> TokenStream {
    let (private, probes, passes, stops) = (private(), run.probes(), passes(run), stops(run));
    code!(__at = #private::token_run::<#probes>(__text, __at, #[inline(always)] |__byte| #passes, #[inline(always)] |__block, __after| #stops);)
}

/// An expression for the offset from `__at` on at which a match may begin.
pub(super) fn skip(OtherPlan { run, seconds, .. }: &OtherPlan) -> TokenStream {
    let (private, probes, passes, stops) = (private(), run.probes(), passes(run), stops(run));
    let stops = marked(seconds, &code!(__after)).into_iter().fold(stops, intersection);
    // The run's tests again, for one byte and without a branch, so that the compiler can widen them.
    let tests = run.tests.iter().map(|&ByteTest { low, high, caseless }| {
        let (byte, width) =
            (if caseless { code!((__byte | 0x20)) } else { code!(__byte) }, high - low);
        if low == high {
            code!((#byte == #low))
        } else {
            code!((#byte.wrapping_sub(#low) <= #width))
        }
    });
    let marked =
        tests.reduce(|marked, more| code!(#marked | #more)).unwrap_or_else(|| code!(false));
    let marks = if run.marks_passed { code!(!(#marked)) } else { marked };
    code!(#private::long_run::<#probes>(__text, __at, |__byte| #passes, |__block, __after| #stops, |__byte| #marks))
}

/// A statement that moves `__at` over the characters beyond ASCII that `node` loops on, if it
/// would otherwise decode them one by one.
pub(super) fn run_decoded(node: &Node, id: NodeId) -> Option<TokenStream> {
    let Step::Decode(arms) = node.on(u8::MAX) else { return None };
    let (columns, _) = arms.iter().find(|arm| arm.1 == Step::Enter(id))?;
    let (private, passed) = (private(), marks(columns.iter().copied(), columns.iter().max()? + 1));
    Some(code!(__at = #private::run_decoded::<Self>(__text, __at, #passed);))
}

/// An expression for whether the run passes `__byte`.
pub(super) fn passes(run: &Run) -> TokenStream {
    let stopping: Vec<u8> = (0..=u8::MAX).filter(|&byte| !run.passes(byte)).collect();
    let listed = [(&run.bytes, true), (&stopping, false)];
    match listed.into_iter().find(|(bytes, _)| (1..=FEW_BYTES).contains(&bytes.len())) {
        Some((bytes, passes)) => {
            let pattern = pattern(bytes);
            code!(match __byte { #pattern => #passes, _ => !#passes })
        }
        None => {
            let (private, passed) = (private(), marks(run.bytes.iter().map(|&it| it.into()), 256));
            code!(#private::look_up(#passed, __byte) != 0)
        }
    }
}

fn marked(tests: &[ByteTest], block: &TokenStream) -> Option<TokenStream> {
    let tests = tests.iter().map(|&ByteTest { low, high, caseless }| {
        let block = if caseless { vector("lower", block.clone()) } else { block.clone() };
        let private = private();
        match low == high {
            true => is(&block, low),
            false => code!(#private::Vector::within_const::<#low, #high>(#block)),
        }
    });
    tests.reduce(union)
}

fn stops(run: &Run) -> TokenStream {
    let block = code!(__block);
    let marked = marked(&run.tests, &block);
    let stops =
        marked.map(|marked| if run.marks_passed { vector("others", marked) } else { marked });
    let pair = run
        .pair
        .map(|[first, second]| intersection(is(&block, first), is(&code!(__after), second)));
    // No byte is both 0 and 1, so a run without a stop goes to the end.
    stops
        .into_iter()
        .chain(pair)
        .reduce(union)
        .unwrap_or_else(|| intersection(is(&block, 0), is(&block, 1)))
}

fn union(marked: TokenStream, more: TokenStream) -> TokenStream {
    vector("or", code!(#marked, #more))
}

fn intersection(marked: TokenStream, also: TokenStream) -> TokenStream {
    vector("and", code!(#marked, #also))
}

fn is(block: &TokenStream, byte: u8) -> TokenStream {
    let private = private();
    code!(#private::Vector::is_const::<#byte>(#block))
}

/// A call of a method of `Vector`, by its path, as a user's trait may have one of the same name.
fn vector(method: &str, arguments: TokenStream) -> TokenStream {
    let (private, method) = (private(), Ident::new(method, Span::mixed_site()));
    code!(#private::Vector::#method(#arguments))
}

/// A byte string of `len` zeros, with a one at each of `members`.
fn marks(members: impl Iterator<Item = usize>, len: usize) -> Literal {
    let mut marks = vec![0; len];
    members.for_each(|member| marks[member] = 1);
    Literal::byte_string(&marks)
}
