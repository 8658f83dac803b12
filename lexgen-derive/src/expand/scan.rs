//! The code that finds a lexeme: the fast path of each mode, and the call to the tables behind it.
//!
//! It reads `__text` from `__start` on, moves `__at` to the lexeme's end, and gives its action.

use proc_macro2::{Literal, Span, TokenStream};
use syn::Lifetime;

use super::{code, keyword_table, private};
use crate::actions::{ActionId, Actions};
use crate::fast::{ByteTest, Element, KeywordTable, Node, NodeId, Plan, Run, Step};

/// An expression for the next action.
pub(super) fn scan(plans: &[Plan], actions: &Actions) -> TokenStream {
    let private = private();
    let skip = actions.plain_skip();
    let mut modes: Vec<TokenStream> = plans
        .iter()
        .enumerate()
        .map(|(mode, plan)| Writer { mode, plan, skip, loops: Vec::new() }.mode())
        .collect();
    let fast_path = modes.pop().map(|last| {
        let numbers = (0..modes.len()).map(Literal::usize_unsuffixed);
        code! {
            'tables: {
                if __at >= __text.len() {
                    break 'found #private::STOP;
                }
                match #private::mode(__lexer) {
                    #(#numbers => { #modes })*
                    _ => { #last }
                }
            }
        }
    });
    code! {
        'found: {
            #fast_path
            let __found = #private::scan(__lexer, __start, __at);
            __at = __found.1;
            __found.0
        }
    }
}

struct Writer<'p> {
    mode: usize,
    plan: &'p Plan,
    skip: Option<ActionId>,
    /// The heads of the loops around the code being written.
    loops: Vec<NodeId>,
}

impl Writer<'_> {
    fn mode(mut self) -> TokenStream {
        let nodes = self.sequence(None, &self.plan.layout);
        let Some(keywords) = &self.plan.keywords else { return nodes };
        let (table, ask) = (keyword_table(self.mode), u32::from(KeywordTable::ASK_TABLES));
        let ask_tables =
            keywords.can_ask_tables().then(|| code!(if __keyword == #ask { break 'tables; }));
        code! {
            let __host = 'keyword: { #nodes };
            let __keyword = #table.find(__text, __start, __at, __host);
            #ask_tables
            break 'found __keyword;
        }
    }

    /// `first`, then the elements. Each follows a block that holds all before it, so that a
    /// `break` from any of those lands on it.
    fn sequence(&mut self, first: Option<TokenStream>, elements: &[Element]) -> TokenStream {
        let chain = |before: Option<TokenStream>, element: &Element| {
            let (label, code) = (label("to", element.entry()), self.element(element));
            let before = before.map(|before| code!(#label: { #before }));
            Some(code!(#before #code))
        };
        elements.iter().fold(first, chain).unwrap_or_default()
    }

    fn element(&mut self, element: &Element) -> TokenStream {
        let Element::Loop(head, rest) = element else { return self.node(element.entry()) };
        let private = private();
        let guard = self
            .is_guarded(element)
            .then(|| code!(if #private::is_guarded(__lexer) { break 'tables; }));
        self.loops.push(*head);
        let first = self.node(*head);
        let body = self.sequence(Some(first), rest);
        self.loops.pop();
        let label = label("again", *head);
        code!(#guard #label: loop { #body })
    }

    /// Whether `element` is an outermost loop in which a scan could run far and fail.
    fn is_guarded(&self, element: &Element) -> bool {
        let inner = |element| self.is_guarded(element);
        self.plan.nodes[element.entry().0].guarded
            || matches!(element, Element::Loop(_, rest) if rest.iter().any(inner))
    }

    fn node(&self, id: NodeId) -> TokenStream {
        let private = private();
        let Node { arms, stop, .. } = &self.plan.nodes[id.0];
        let run =
            arms.iter().find(|arm| arm.1 == Step::Enter(id)).map(|(bytes, _)| Run::new(bytes));
        let arms = arms.iter().filter_map(|(bytes, step)| {
            let left: Vec<u8> = bytes
                .iter()
                .copied()
                .filter(|&byte| !run.as_ref().is_some_and(|run| run.passes(byte)))
                .collect();
            let (pattern, step) = (pattern(left)?, self.step(step));
            Some(code!(#private::Some(#pattern) => { #step }))
        });
        let (run, stop) = (run.as_ref().map(self::run), self.step(stop));
        code! {
            #run
            match #private::byte(__text, __at) {
                #(#arms)*
                #private::None if #private::is_partial(__lexer) => break 'tables,
                _ => { #stop }
            }
        }
    }

    fn step(&self, step: &Step) -> TokenStream {
        let private = private();
        match step {
            Step::Enter(target) if self.loops.contains(target) => {
                let label = label("again", *target);
                code!(__at += 1; continue #label;)
            }
            Step::Enter(target) => {
                let label = label("to", *target);
                code!(__at += 1; break #label;)
            }
            Step::Take(then) => {
                let then = self.step(then);
                code!(__at += 1; #then)
            }
            Step::Accept { action: ActionId(action), keyword: true } => {
                code!(break 'keyword #action;)
            }
            Step::Accept { action, .. } if Some(*action) == self.skip => code!(continue 'token;),
            Step::Accept { action: ActionId(action), .. } => code!(break 'found #action;),
            Step::Test { condition, yes, no } => {
                let (yes, no) = (self.step(yes), self.step(no));
                code! {
                    match #private::test(__lexer, #condition, __at) {
                        #private::Some(true) => { #yes }
                        #private::Some(false) => { #no }
                        #private::None => break 'tables,
                    }
                }
            }
            Step::GiveUp => code!(break 'tables;),
        }
    }
}

fn label(purpose: &str, node: NodeId) -> Lifetime {
    Lifetime::new(&format!("'{purpose}_{}", node.0), Span::mixed_site())
}

/// A pattern for `bytes`, if there are any. rustc makes one switch of single values, but a chain
/// of comparisons of ranges, so only the bytes beyond ASCII are written as ranges.
fn pattern(mut bytes: Vec<u8>) -> Option<TokenStream> {
    bytes.sort_unstable();
    let alternatives =
        bytes.chunk_by(|&byte, &next| byte >= 0x80 && byte + 1 == next).map(|stretch| {
            let [low, high] = [stretch[0], stretch[stretch.len() - 1]].map(Literal::u8_unsuffixed);
            if stretch.len() == 1 { code!(#low) } else { code!(#low..=#high) }
        });
    (!bytes.is_empty()).then(|| code!(#(#alternatives)|*))
}

fn run(run: &Run) -> TokenStream {
    let private = private();
    let tests = run.tests.iter().map(|&ByteTest { low, high, caseless }| {
        let block = if caseless { code!(__block.lower()) } else { code!(__block) };
        if low == high { code!(#block.is(#low)) } else { code!(#block.within(#low, #high)) }
    });
    let marked = tests.reduce(|marked, test| code!(#marked.or(#test)));
    let stops = if run.marks_passed { code!(#marked.others()) } else { code!(#marked) };
    let filler = (0..=u8::MAX).find(|&byte| !run.passes(byte));
    code!(__at = #private::run(__text, __at, #filler, |__block| #stops);)
}
