//! A context remembers nothing that matters, shares nothing, and needs little stack.

use crate::*;
use std::thread;

/// Seeded calls of any function at any size on one context, some of them bad, each against a new context.
fn mixed_calls(m: u64, seed: u64, count: usize) {
    let modular: Vec<_> = FUNCTIONS.iter().filter(|function| !function.is_exact()).collect();
    let mut ctx = Ctx::new(m);
    let mut random = Random(seed);
    let backends = support::backends().collect::<Vec<_>>();
    for _ in 0..count {
        let function = modular[random.below(modular.len() as u64) as usize];
        let bits = random.below(13);
        let mut call = Call::sample(function, m, 1 + random.below(1 << bits) as usize, &mut random);
        match (random.below(300), call.parameters(&INTEGERS).first()) {
            (0, _) => ctx = ctx.on(backends[random.below(backends.len() as u64) as usize]),
            (1..20, Some(&(index, _))) => call = call.with(index, u64::MAX),
            _ => {}
        }
        assert_eq!(call.run(&ctx), call.run(&Ctx::new(m)), "{call:?} modulo {m}");
    }
}

#[test]
fn a_long_used_context_answers_as_a_new_one_does() {
    support::MODULI.into_iter().for_each(|m| mixed_calls(m, m, 1500));
}

#[test]
fn many_threads_may_each_use_a_context() {
    thread::scope(|scope| {
        for (seed, m) in (0..16).zip(KINDS_OF_MODULUS.into_iter().cycle()) {
            scope.spawn(move || mixed_calls(m, seed, 200));
        }
    });
}

#[test]
fn every_function_runs_on_a_stack_of_128_kib() {
    let work = || {
        for (m, backend) in [KINDS_OF_MODULUS[0], KINDS_OF_MODULUS[3]]
            .into_iter()
            .flat_map(|m| support::backends().map(move |name| (m, name)))
        {
            let ctx = Ctx::new(m).on(backend);
            let other = Ctx::new(m);
            samples(m, 8000).for_each(|call| assert_eq!(call.run(&ctx), call.run(&other), "{call:?}"));
        }
    };
    thread::Builder::new()
        .stack_size(128 << 10)
        .spawn(work)
        .unwrap()
        .join()
        .unwrap();
}
