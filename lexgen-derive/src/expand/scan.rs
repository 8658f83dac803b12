//! The code that finds a lexeme: the fast path, and the call to the scanner behind it.
//!
//! It reads `__text` from `__start` on, moves `__at` to the lexeme's end, and gives its action.
//! Where it knows that the action only gives a variant, it leaves by the label `'plain`, or
//! with the variant itself by `'variant`.

use lexgen_frontend::{ActionId, Actions, Rules, generated};
use proc_macro2::{Literal, Span, TokenStream};
use syn::Lifetime;

use super::hygiene::{code, keyword_table, private};
use super::rules::other;
use super::run::{self, class_pattern, pattern};
use crate::fast::{Asked, Element, FastPath, KeywordTable, Likely, Node, NodeId, Plan, Run, Step};

use crate::literals::option;

/// An expression for the next action.
pub(super) fn scan(fast_path: Option<&FastPath>, rules: &Rules, actions: &Actions) -> TokenStream {
    let private = private();
    let fast_path = fast_path.filter(|it| it.plan.entries > 0).map(|fast_path| {
        // Only an empty lexeme can stand at the end.
        let at_end = match rules.empty.is_empty() {
            true => code!(break 'found #private::STOP;),
            false => code!(break 'tables;),
        };
        let writer = |plan, is_probe| Writer { plan, rules, actions, is_probe, loops: Vec::new() };
        let entry = entry(fast_path, &|probe| writer(probe, true).sequence(None, &probe.layout));
        let nodes = writer(&fast_path.plan, false).sequence(entry, &fast_path.plan.layout);
        let nodes = fast_path.keywords.iter().enumerate().fold(nodes, look_up_keyword);
        code! {
            'tables: {
                if __at >= __text.len() {
                    #private::cold_path();
                    #at_end
                }
                #nodes
            }
            #private::cold_path();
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

/// The jump to the node for the start state, by way of its `other`. `None` if there is only one way.
fn entry<'p>(
    fast_path: &'p FastPath,
    write: &dyn Fn(&'p Plan) -> TokenStream,
) -> Option<TokenStream> {
    let FastPath { entries, others, .. } = fast_path;
    let shortcut = |start: usize| {
        others[start].as_ref().and_then(|other| Some((other, other.shortcut.as_ref()?)))
    };
    if (0..entries.len())
        .all(|start| entries[start] == Some(NodeId(0)) && shortcut(start).is_none())
    {
        return None;
    }
    let mut arms: Vec<(Vec<usize>, String, TokenStream)> = Vec::new();
    for (start, entry) in entries.iter().enumerate() {
        let shortcut = shortcut(start)
            .map(|(other, (first, probe))| other::shortcut(other, first, &write(probe)));
        let label =
            entry.map_or(Lifetime::new("'tables", Span::mixed_site()), |node| label("to", node));
        let jump = code!(#shortcut break #label;);
        let text = jump.to_string();
        match arms.iter_mut().find(|arm| arm.1 == text) {
            Some(arm) => arm.0.push(start),
            None => arms.push((vec![start], text, jump)),
        }
    }
    Some(by_start(arms.into_iter().map(|(starts, _, jump)| (starts, jump)).collect()))
}

/// A statement that runs the code for the present start state.
fn by_start(mut arms: Vec<(Vec<usize>, TokenStream)>) -> TokenStream {
    let (private, last) = (private(), arms.pop().map(|(_, code)| code));
    let arms = arms.iter().map(|(starts, code)| code!(#(#starts)|* => { #code }));
    code!(match #private::first(__lexer) { #(#arms)* _ => { #last } })
}

/// `nodes`, and the code to which they hand a lexeme that may be in `table`.
fn look_up_keyword(nodes: TokenStream, (index, table): (usize, &KeywordTable)) -> TokenStream {
    let (private, name, label) = (private(), keyword_table(index), label("keyword", NodeId(index)));
    let ask = u32::from(KeywordTable::ASK_TABLES);
    let ask_tables = table.can_ask_tables().then(|| code!(if __keyword == #ask { break 'tables; }));
    code! {
        let __host = #label: { #nodes };
        let __keyword = #private::Keywords::find(&#name, __text, __start, __at, __host);
        #ask_tables
        break 'found __keyword;
    }
}

struct Writer<'p> {
    plan: &'p Plan,
    rules: &'p Rules<'p>,
    actions: &'p Actions<'p>,
    /// Whether a match only shows that an `other` ends at `__end`.
    is_probe: bool,
    /// The heads of the loops around the code being written.
    loops: Vec<NodeId>,
}

impl Writer<'_> {
    /// `first`, then the elements. Each follows a block that holds all before it, so that a
    /// `break` from any of those lands on it.
    fn sequence(&mut self, first: Option<TokenStream>, elements: &[Element]) -> TokenStream {
        let chain = |before: Option<TokenStream>, element: &Element| {
            let (label, code) = (self.label("to", element.entry()), self.element(element));
            let before = before.map(|before| code!(#label: { #before }));
            Some(code!(#before #code))
        };
        elements.iter().fold(first, chain).unwrap_or_default()
    }

    /// A probe stands inside the blocks of the main plan, so it has labels of its own.
    fn label(&self, purpose: &str, node: NodeId) -> Lifetime {
        label(&format!("{}{purpose}", if self.is_probe { "probe_" } else { "" }), node)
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
        let label = self.label("again", *head);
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
        let run = Run::new(&self.plan.nodes, id);
        let mut arms = arms.clone();
        if let Some(run) = &run {
            let looping = arms.iter_mut().filter(|arm| arm.1 == Step::Enter(id));
            looping.for_each(|arm| arm.0.retain(|&byte| !run.passes(byte)));
        }
        let likely =
            Likely::take(&mut arms, id.0 < self.plan.entries, |step| self.plain_token(step))
                .map(|likely| self.likely(&likely));
        let arms = arms.iter().filter(|arm| !arm.0.is_empty()).map(|(bytes, step)| {
            let (pattern, step) = (pattern(bytes), self.step(step, Taken::Byte));
            code!(#pattern => { #step })
        });
        let (run, stop) = (run.as_ref().map(run::run), self.step(stop, Taken::Byte));
        code! {
            #run
            if __at < __text.len() {
                #likely
                match __text[__at] {
                    #(#arms)*
                    _ => {}
                }
            } else {
                #private::cold_path();
                if #private::is_partial(__lexer) {
                    break 'tables;
                }
            }
            #stop
        }
    }

    /// The tests that come before a node's `match`.
    fn likely(&self, Likely { table, first_token, steps }: &Likely) -> TokenStream {
        let (private, table, limit) =
            (private(), Literal::byte_string(table), u32::from(Likely::STEPS));
        let tokens = first_token.map(|first| {
            code!(if __entry < #limit {
                __at += 1;
                break 'plain #first + __entry;
            })
        });
        let steps = (limit..).zip(steps).map(|(entry, step)| {
            let step = self.step(step, Taken::Byte);
            code!(if __entry == #entry { #step })
        });
        code! {
            let __entry = #private::look_up(#table, __text[__at]);
            #tokens
            #(#steps)*
        }
    }

    /// The action of `step`, if that does nothing but give a variant.
    fn plain_token(&self, step: &Step) -> Option<u32> {
        match *step {
            Step::Accept { action: ActionId(action), keywords: None }
                if action < self.actions.plain && !self.is_probe =>
            {
                Some(action)
            }
            _ => None,
        }
    }

    fn step(&self, step: &Step, taken: Taken) -> TokenStream {
        let private = private();
        let take = match taken {
            Taken::Byte => code!(__at += 1;),
            Taken::Character => code!(__at += __len;),
        };
        match step {
            &Step::Enter(target) => {
                let (node, is_again) = (&self.plan.nodes[target.0], self.loops.contains(&target));
                // The guard is asked on the way into a loop, so no run may come before that.
                let run = (taken == Taken::Character && (is_again || !node.guarded))
                    .then(|| run::run_decoded(node, target));
                if is_again {
                    let label = self.label("again", target);
                    code!(#take #run continue #label;)
                } else {
                    let label = self.label("to", target);
                    code!(#take #run break #label;)
                }
            }
            Step::Take(then) => {
                let then = self.step(then, taken);
                code!(#take #then)
            }
            // At the end of a partial text, the tables may wait for a test that the probe has left out.
            Step::Accept { action: ActionId(action), .. } if self.is_probe => code! {
                if #private::is_partial(__lexer) && __at >= __text.len() {
                    break 'tables;
                }
                #private::note_reach(__lexer, __at);
                __at = __end;
                break 'found #action;
            },
            Step::Accept { action: ActionId(action), keywords: Some(table) } => {
                // A plain token needs no branch to be told from a keyword, and any other does.
                let (table, label) = (keyword_table(*table), label("keyword", NodeId(*table)));
                let filter = (*action >= self.actions.plain).then(|| {
                    code! {
                        if !#private::Keywords::may_hold(&#table, __text, __start, __at) {
                            break 'found #action;
                        }
                    }
                });
                code!(#filter break #label #action;)
            }
            Step::Accept { action, .. } if Some(*action) == self.actions.plain_skip() => {
                let pass = self
                    .rules
                    .definition
                    .layout
                    .as_ref()
                    .map(|_| code!(#private::pass(__lexer, __start, __at);));
                code!(#pass continue 'token;)
            }
            &Step::Accept { action: action @ ActionId(number), .. } => {
                match self.actions.variant(action) {
                    Some(variant) => {
                        let variant = generated(variant);
                        code!(break 'variant Self::#variant;)
                    }
                    None => code!(break 'found #number;),
                }
            }
            Step::Test { condition: Asked { number, truth }, yes, no } => {
                let truth = option(*truth, &private);
                let (yes, no) = (self.step(yes, taken), self.step(no, taken));
                code! {
                    match #private::test(__lexer, #number, #truth, __at) {
                        #private::Ok(true) => { #yes }
                        #private::Ok(false) => { #no }
                        _ => break 'tables,
                    }
                }
            }
            Step::Decode(arms) => {
                let arms = arms.iter().map(|(columns, step)| {
                    let step = self.step(step, Taken::Character);
                    let pattern = class_pattern(columns);
                    code!(#pattern => { #step })
                });
                code! {
                    #private::cold_path();
                    let (__class, __len) = #private::decode::<Self>(__text, __at);
                    match __class { #(#arms)* _ => break 'tables }
                }
            }
            Step::ByStart(arms) => by_start(
                arms.iter()
                    .map(|(starts, step)| (starts.clone(), self.step(step, taken)))
                    .collect(),
            ),
            Step::Fail => code!(break 'failed;),
            Step::GiveUp => code!(break 'tables;),
        }
    }
}

/// The symbol that a step is for.
#[derive(Clone, Copy, PartialEq)]
enum Taken {
    Byte,
    /// One of `__len` bytes.
    Character,
}

fn label(purpose: &str, node: NodeId) -> Lifetime {
    Lifetime::new(&format!("'{purpose}_{}", node.0), Span::mixed_site())
}
