//! `scan` against the oracle that judges derived lexers.

use lexgen_oracle::random::Patterns;
use lexgen_oracle::{Grammar, Inputs, Oracle, Rng, Rule, seeds};

use crate::run;

#[test]
fn scan_gives_the_tokens_and_errors_of_a_derived_lexer() {
    let (cases, mut compared) = (seeds(150), 0);
    for seed in cases.clone() {
        let rng = &mut Rng::new(seed);
        let stock = Patterns::new(rng, false);
        let patterns =
            [(); 3].map(|()| format!("[ab](?:{})", stock.rule(rng).replace('\0', r"\x00")));
        let oracle = Oracle::new(&Grammar::new(patterns.iter().map(Rule::regex)));
        // The leading letters keep the text from looking like another encoding.
        let text = format!("ab{}", String::from_utf8(Inputs::new(&oracle, seed).text(8)).unwrap());
        let mut arguments = ["scan", "--why", "--keep-cr", "-"].map(String::from).to_vec();
        arguments.extend((0..).zip(&patterns).map(|(rule, it)| format!("--rule={rule}={it}")));
        let ran = run(&arguments, text.as_bytes());
        if ran.err.contains("both match") || ran.err.contains("passes the limit") {
            continue;
        }

        let mut at = 0;
        for (_, token) in ran.out.lines().filter_map(|line| line.split_once('\t')) {
            let (name, ends) = match oracle.longest_match(0, text.as_bytes(), at) {
                Some((rule, end)) => (rule.to_string(), end..=end),
                None => ("(error)".into(), oracle.error_ends(0, text.as_bytes(), at)),
            };
            let spelled = |end: usize| Some(format!("{name}\t{:?}", text.get(at..end)?));
            let end = ends.clone().find(|&end| spelled(end).as_deref() == Some(token));
            at = end.unwrap_or_else(|| panic!("seed {seed}: {token} is not {name} to {ends:?}"));
        }
        assert_eq!(at, text.len(), "seed {seed}: {}", ran.err);
        assert_eq!(ran.status, i32::from(ran.out.contains("\t(error)\t")), "seed {seed}");
        compared += 1;
    }
    assert!(compared >= cases.count() / 4, "only {compared} grammars had no tie");
}
