//! `Tokens::parallel` uses a pool that has time, and does without one that has none.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, Barrier, mpsc};
use std::thread::{self, ThreadId};

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;
use rayon_core::{ThreadPool, ThreadPoolBuilder};

#[derive(Lexer, Clone, Copy)]
#[lexer(skip r"\s+")]
enum Word {
    #[regex("[a-z]+")]
    Word,
}

fn text() -> String {
    "some words on a line\n".repeat(8_000)
}

fn pool() -> ThreadPool {
    ThreadPoolBuilder::new().num_threads(2).build().unwrap()
}

#[test]
fn the_caller_finishes_alone_while_the_pool_waits_for_it() {
    let barrier = Arc::new(Barrier::new(rayon_core::current_num_threads() + 1));
    let own = Arc::clone(&barrier);
    rayon_core::spawn_broadcast(move |_| _ = (barrier.wait(), barrier.wait()));
    own.wait();
    let count = Tokens::parallel(Word::lexer(&text())).len();
    own.wait();
    assert_eq!(count, 40_000);
}

#[test]
fn a_caller_in_the_pool_runs_none_of_its_other_jobs() {
    #[derive(Lexer, Clone, Copy)]
    #[lexer(skip r"[a-z\s]+", extras = Flag)]
    enum Spawning {
        #[token("!", |lex| {
            let has_run = Arc::clone(&lex.extras.0);
            rayon_core::spawn(move || has_run.store(true, SeqCst));
        })]
        Job,
    }
    #[derive(Clone, Default)]
    struct Flag(Arc<AtomicBool>);
    impl PartialEq for Flag {
        fn eq(&self, _: &Self) -> bool {
            true
        }
    }

    let (pool, (release, released), (start, started)) = (pool(), mpsc::channel(), mpsc::channel());
    pool.spawn(move || _ = (start.send(()), released.recv()));
    started.recv().unwrap();
    let (flag, text) = (Flag::default(), format!("!{}", text()));
    let has_run = pool.install(|| {
        Tokens::parallel(Lexer::<Spawning>::with_extras(&text, flag.clone()));
        flag.0.load(SeqCst)
    });
    release.send(()).unwrap();
    assert!(!has_run);
}

#[test]
fn a_thread_that_has_time_helps() {
    static HAS_HELPED: AtomicBool = AtomicBool::new(false);
    #[derive(Lexer, Clone, Copy)]
    #[lexer(skip r"\s+", extras = ThreadId)]
    enum Waiting {
        #[regex("[a-z]+", wait_for_help)]
        Word,
    }
    fn wait_for_help(lex: &mut Lexer<Waiting>) {
        HAS_HELPED.fetch_or(thread::current().id() != lex.extras, SeqCst);
        while !HAS_HELPED.load(SeqCst) {
            thread::yield_now();
        }
    }

    let lex = |text| Tokens::parallel(Lexer::<Waiting>::with_extras(text, thread::current().id()));
    let text = text();
    assert_eq!(pool().install(|| lex(&text).len()), 40_000);
}
