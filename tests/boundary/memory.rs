use crate::allocator::metered;
use crate::*;

/// Fails the first allocation of a call, then the second, and so on until the call needs no more.
fn starve(call: &Call, m: u64) -> usize {
    let expected = call.run(&Ctx::new(m));
    for allowed in 0.. {
        let (ctx, mut asked) = (Ctx::new(m), 0);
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
    for m in ROUTES {
        let failures: usize =
            [90, 3000].into_iter().flat_map(|size| samples(m, size)).map(|call| starve(&call, m)).sum();
        assert!(failures > 500, "only {failures} allocations were made to fail");
    }
}

/// Huge arguments take routes of their own: sub-linear factorials, digits, tables modulo a small prime.
#[test]
fn every_allocation_for_a_huge_argument_may_fail() {
    for m in [998_244_353, 2 * 998_244_353, 7, 720_720] {
        for call in samples(m, 20) {
            let huge = call.parameters(&[Role::Integer]).into_iter().filter(|&(_, name)| name == "n");
            huge.for_each(|(index, _)| _ = starve(&call.with(index, 500_000_006), m));
        }
    }
}

#[test]
fn making_a_context_may_fail() {
    metered(0, || assert!(matches!(Ctx::try_new(97), Err(Status::NoMemory))));
}

#[test]
fn a_freed_context_holds_nothing() {
    for m in ROUTES {
        let calls: Vec<_> = samples(m, 500).collect();
        let meter = metered(usize::MAX, || {
            let ctx = Ctx::new(m);
            calls.iter().for_each(|call| drop(call.run(&ctx)));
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

/// Tables included, in a new context, at a length just over a power of two. Root tables differ between backends.
#[test]
fn working_memory_is_bounded_per_term() {
    let (size, mut excess) = (525_000, vec![]);
    let tight = support::backends().map(|backend| (998_244_353, backend, 64));
    for (m, backend, bound) in tight.chain(support::backends().take(1).map(|best| (1_000_000_000, best, 256))) {
        // A column has the most terms to find when k is small.
        let columns = samples(m, size).filter(|call| call.function.name.ends_with("_col"));
        for call in samples(m, size).chain(columns.map(|call| call.with(3, 100))) {
            let mut peak = 0;
            _ = call.run_inside(&Ctx::new(m).on(backend), |call| peak = metered(usize::MAX, call).peak as usize);
            if peak > bound * size {
                excess.push((m, backend, call.function.name, peak / size));
            }
        }
    }
    assert_eq!(excess, []);
}
