use crate::allocator::metered;
use crate::*;

/// Fails the first allocation of a call, then the second, and so on until the call needs no more.
fn starve(call: &Call, m: u64) -> usize {
    let expected = call.run(&Ctx::new(m));
    for allowed in 0.. {
        let ctx = Ctx::new(m);
        let mut asked = 0;
        let answer = call.run_inside(&ctx, |call| asked = metered(allowed, call).count);
        if asked <= allowed {
            assert_eq!(answer, expected, "{call:?}");
            return allowed;
        }
        assert_eq!(answer, Err(Status::NoMemory), "{call:?} with {allowed} allocations");
        assert_eq!(call.run(&ctx), expected, "{call:?} after running out at {allowed}");
    }
    unreachable!()
}

#[test]
fn every_allocation_of_every_function_may_fail() {
    for m in KINDS_OF_MODULUS {
        let failures: usize = [90, 3000]
            .into_iter()
            .flat_map(|size| samples(m, size))
            .map(|call| starve(&call, m))
            .sum();
        assert!(failures > 500, "only {failures} allocations were made to fail");
    }
}

#[test]
fn every_allocation_of_every_exact_function_may_fail() {
    let calls = [20, 70].into_iter().flat_map(exact_samples);
    let failures: usize = calls.map(|call| starve(&call, KINDS_OF_MODULUS[0])).sum();
    assert!(failures > 500, "only {failures} allocations were made to fail");
}

/// Huge arguments take algorithms of their own: sub-linear factorials, digits, tables modulo a small prime.
#[test]
fn every_allocation_for_a_huge_argument_may_fail() {
    for m in [998_244_353, 2 * 998_244_353, 7, 720_720] {
        for call in samples(m, 20) {
            let huge = call.parameters(&INTEGERS).into_iter().filter(|&(_, name)| name == "n");
            // Rademacher's series allocates for each of its steps.
            let n = if call.function.name == "twf_partitions" {
                17_000
            } else {
                500_000_006
            };
            huge.for_each(|(index, _)| _ = starve(&call.with(index, n), m));
        }
    }
}

#[test]
fn every_allocation_of_a_wide_product_may_fail() {
    let a = [u64::MAX; 200];
    let attempt = |out: &mut [u64]| twelvefold::Context::new(1).unwrap().poly_mul64(out, &a, &a, 0);
    let mut out = [7; 300];
    let count = metered(usize::MAX, || attempt(&mut [0; 300]).unwrap()).count;
    assert!(count > 5);
    for allowed in 0..count {
        metered(allowed, || {
            assert_eq!(attempt(&mut out).unwrap_err().kind(), twelvefold::ErrorKind::NoMemory)
        });
    }
    assert_eq!(out, [7; 300]);
}

#[test]
fn the_largest_products_of_integers_fit_their_allowance() {
    let calls: [Exact; 3] = [
        |ints| ints.factorial(1_730_000),
        |ints| ints.fibonacci(48_000_000),
        |ints| ints.derangements(1_730_000),
    ];
    for call in calls {
        let mut ints = twelvefold::Ints::new();
        let peak = metered(usize::MAX, || call(&mut ints).unwrap()).peak as usize;
        assert!(peak <= 4 * ints.get(0).unwrap().bytes().len() + (64 << 20), "{peak}");
    }
}

#[test]
fn making_a_context_may_fail() {
    metered(0, || assert!(matches!(Ctx::try_new(97), Err(Status::NoMemory))));
}

#[test]
fn a_freed_context_holds_nothing() {
    for m in KINDS_OF_MODULUS {
        let calls: Vec<_> = samples(m, 500).collect();
        let meter = metered(usize::MAX, || {
            let ctx = Ctx::new(m);
            calls.iter().for_each(|call| drop(call.clone().run(&ctx)));
        });
        assert!(meter.peak > 0 && meter.held == 0);
    }
}

#[test]
fn one_binomial_with_a_small_lower_index_builds_no_table() {
    let mut ctx = twelvefold::Context::new(1_000_000_007).unwrap();
    // 10^9 - 1 is -8.
    assert_eq!(metered(0, || assert_eq!(ctx.binomial(999_999_999, 2), Ok(36))).count, 0);
}

#[test]
fn evaluation_and_composition_of_2_to_the_17_terms_fit_in_64_mib() {
    for m in KINDS_OF_MODULUS {
        for call in
            samples(m, 1 << 17).filter(|call| ["twf_poly_evaluate", "twf_series_compose"].contains(&call.function.name))
        {
            assert!(
                call.run_inside(&Ctx::new(m), |call| assert!(metered(usize::MAX, call).peak <= 64 << 20))
                    .is_ok()
            );
        }
    }
}

#[test]
fn a_sparse_power_needs_no_memory_but_its_output() {
    let mut ctx = twelvefold::Context::new(998_244_353).unwrap();
    let mut out = vec![0; 100_000];
    assert_eq!(
        metered(0, || ctx.series_pow(&mut out, &[1, 3, 1], 1 << 40).unwrap()).count,
        0
    );
}

#[test]
fn every_allocation_of_an_online_product_may_fail() {
    for m in KINDS_OF_MODULUS {
        let a = Random(m).series(1, 1100, m);
        let ctx = twelvefold::Context::new(m).unwrap();
        let mut starved = ctx.online();
        let mut fed = ctx.online();
        let mut failures = 0;
        for &term in &a {
            let mut answer = None;
            for allowed in 0..100 {
                metered(allowed, || answer = starved.push(term, term).ok());
                if answer.is_some() {
                    break;
                }
                failures += 1;
            }
            assert_eq!(answer, fed.push(term, term).ok());
        }
        assert!(failures > 20);
    }
}

/// Tables included, in a new context, at a length just over a power of two.
fn assert_bytes_per_term(m: u64, backend: &str, factor: usize) {
    let size = 525_000;
    let mut excess = vec![];
    // A column has the most terms to find when k is small.
    let columns = samples(m, size).filter(|call| call.has("out_len") && call.has("k") && !call.has("n"));
    for call in samples(m, size).chain(columns.map(|call| call.with(3, 100))) {
        let name = call.function.name;
        let is_set_series = call.function.bytes_per_term == 200;
        // They are slow, and have no roots.
        if is_set_series && (m, Some(backend)) != (998_244_353, support::backends().next()) {
            continue;
        }
        let mut call = call;
        let mut terms = size;
        let mut peak = 0;
        let outcome = loop {
            let ctx = Ctx::new(m).on(backend);
            match call.run_inside(&ctx, |call| peak = metered(usize::MAX, call).peak as usize) {
                Err(Status::TooLarge) => terms /= 4,
                outcome => break outcome,
            }
            call = Call::sample(call.function, m, terms, &mut Random(m));
        };
        // Only a modulus that cannot divide may refuse a sample.
        let is_excused = m != 998_244_353 && matches!(outcome, Err(Status::NotInvertible | Status::Modulus));
        assert!(outcome.is_ok() || is_excused, "{call:?} gave {:?}", outcome.err());
        let huge_pages = if terms < size { 4 << 20 } else { 0 };
        if peak > factor * call.function.bytes_per_term * terms + huge_pages {
            excess.push((name, peak / terms));
        }
    }
    assert_eq!(excess, [], "modulo {m} on {backend}");
}

/// Root tables differ between backends. This is the longest test, so they run side by side.
#[test]
fn bytes_per_term_are_bounded_under_a_prime() {
    std::thread::scope(|scope| {
        for backend in support::backends() {
            scope.spawn(move || assert_bytes_per_term(998_244_353, backend, 1));
        }
    });
}

#[test]
fn bytes_per_term_are_bounded_without_division() {
    assert_bytes_per_term(1_000_000_000, support::backends().next().unwrap(), 4);
}

type Exact = fn(&mut twelvefold::Ints) -> Result<(), twelvefold::Error>;

#[test]
fn every_allocation_of_an_exact_call_may_fail() {
    let calls: [Exact; 17] = [
        |ints| ints.factorial(3000),
        |ints| ints.binomial(1 << 40, 30),
        |ints| ints.multinomial(&[5, 70, 9]),
        |ints| ints.fibonacci(20_000),
        |ints| ints.derangements(200),
        |ints| ints.stirling1u(140, 6),
        |ints| ints.stirling2(140, 6),
        |ints| ints.bell(200),
        |ints| ints.bernoulli_seq(20),
        |ints| ints.lah_row(9, 8),
        |ints| ints.stirling1s_row(9, 8),
        |ints| ints.stirling1s_row(20, 130),
        |ints| ints.stirling2_row(20, 130),
        |ints| ints.stirling1u(130, 125),
        |ints| ints.stirling2_col(40, 7),
        |ints| ints.twelvefold(20, 9),
        |ints| ints.bell_seq(40),
    ];
    for call in calls {
        let mut ints = twelvefold::Ints::new();
        let mut outcome = Ok(());
        ints.bell(10).unwrap();
        for allowed in 0..metered(usize::MAX, || call(&mut twelvefold::Ints::new()).unwrap()).count {
            metered(allowed, || outcome = call(&mut ints));
            assert_eq!(
                outcome.map_err(|error| error.kind()),
                Err(twelvefold::ErrorKind::NoMemory)
            );
            assert_eq!(format!("{ints:?}"), "[115975]");
        }
    }
}

/// The allocations of a join in groups of primes come last, and are too many to try them all.
#[test]
fn a_long_exact_call_may_fail_while_it_joins() {
    let mut ints = twelvefold::Ints::new();
    let mut outcome = Ok(());
    let count = metered(usize::MAX, || {
        twelvefold::Ints::new().stirling1u_row(512, 2500).unwrap()
    })
    .count;
    for short in [3, 100, 1400, 1550, 1570] {
        metered(count - short, || outcome = ints.stirling1u_row(512, 2500));
        assert_eq!(
            outcome.map_err(|error| error.kind()),
            Err(twelvefold::ErrorKind::NoMemory)
        );
        assert!(ints.is_empty());
    }
}

/// Without the 64 MiB that the manual allows besides, which would hide everything at these sizes.
#[test]
fn exact_answers_take_at_most_four_times_their_size() {
    let calls: [Exact; 3] = [
        |ints| ints.stirling1u_row(3001, 3000),
        |ints| ints.stirling2_row(3001, 3000),
        |ints| ints.eulerian_row(3000, 3000),
    ];
    for call in calls {
        let mut ints = twelvefold::Ints::new();
        let peak = metered(usize::MAX, || call(&mut ints).unwrap()).peak as usize;
        assert!(peak <= 4 * ints.iter().map(|int| int.bytes().len()).sum::<usize>());
    }
}
