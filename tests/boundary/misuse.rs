use crate::allocator::metered;
use crate::*;

const M: u64 = 998_244_353;
const MAX_LEN: u64 = twelvefold::MAX_LEN as u64;
const LENGTHS: [Role; 3] = [Role::Length, Role::Count, Role::Side];

fn pointers(call: &Call) -> Vec<(usize, &'static str)> {
    let others = [
        Role::Context,
        Role::Output,
        Role::WideOutput,
        Role::List,
        Role::Residues,
        Role::Words,
        Role::Text,
    ];
    call.parameters(&[&others[..], &INTEGER_ARRAYS].concat())
}

#[test]
fn every_sample_is_accepted() {
    all_samples(M, 40).for_each(|call| assert_eq!(call.run(&Ctx::new(M)).err(), None, "{call:?}"));
}

#[test]
fn a_null_pointer_is_refused_and_named() {
    let ctx = Ctx::new(M);
    for call in all_samples(M, 9) {
        for (index, name) in pointers(&call) {
            let call = call.with(index, 0);
            assert_eq!(call.run(&ctx), Err(Status::Null), "{call:?}");
            let has_handle = index > 0 && (call.has("ctx") || call.function.is_exact());
            assert!(!has_handle || *call.last_error.borrow() == format!("{name} is NULL"));
        }
    }
}

#[test]
fn an_empty_output_is_accepted_with_null_pointers_and_any_integers() {
    for mut call in all_samples(M, 9).filter(|call| !call.parameters(&[Role::Count, Role::Side]).is_empty()) {
        for (index, _) in [&pointers(&call)[1..], &call.parameters(&LENGTHS)].concat() {
            // A string has no length that could excuse it.
            if call.function.parameters[index].1 != Role::Text {
                call = call.with(index, 0);
            }
        }
        for (index, _) in call.parameters(&INTEGERS) {
            call = call.with(index, -1_i64 as u64);
        }
        call.out_words = 0;
        assert_eq!(call.run(&Ctx::new(M)), Ok(vec![]), "{call:?}");
    }
}

/// The buffers are far shorter than these lengths claim, so reading first would crash.
#[test]
fn a_length_past_the_limit_is_refused_before_anything_else() {
    let ctx = Ctx::new(M);
    for call in all_samples(M, 16) {
        for (index, _) in call.parameters(&LENGTHS) {
            for len in [MAX_LEN + 1, 1 << 32, 1 << 62, 1 << 63, u64::MAX] {
                let call = call.with(index, len);
                assert_eq!(call.run(&ctx), Err(Status::TooLarge), "{call:?}");
                for (pointer, _) in pointers(&call) {
                    assert_eq!(call.with(pointer, 0).run(&ctx), Err(Status::TooLarge), "{call:?}");
                }
            }
        }
    }
}

#[test]
fn an_unreduced_term_is_refused_with_its_index_and_value() {
    for backend in support::backends() {
        let ctx = Ctx::new(M).on(backend);
        for call in all_samples(M, 70) {
            for (index, name) in call.parameters(&[Role::Residues]) {
                for (at, value) in [(0, M as u32), (33, u32::MAX), (69, M as u32)] {
                    let mut call = call.clone();
                    let at = at.min(call.arrays[index].len() - 1);
                    call.arrays[index][at] = value;
                    assert_eq!(call.run(&ctx), Err(Status::Unreduced), "{call:?}");
                    assert!(ctx.last_error().starts_with(&format!("{name}[{at}] is {value},")));
                    // Even when no term is wanted.
                    assert_eq!(call.with(2, 0).run(&ctx), Err(Status::Unreduced), "{call:?}");
                }
            }
        }
    }
}

#[test]
fn a_constant_out_of_place_is_refused_with_its_value() {
    let ctx = Ctx::new(M);
    for call in all_samples(M, 9) {
        for (index, name) in call.parameters(&[Role::Kind, Role::Rule]) {
            for value in [0, 6, u32::MAX.into(), if name == "rule" { 2 } else { 3 }] {
                let call = call.with(index, value);
                assert_eq!(call.run(&ctx), Err(Status::Domain));
                assert!(call.last_error.borrow().starts_with(&format!("{name} is {value},")));
            }
        }
    }
}

#[test]
fn a_negative_integer_is_signed_or_outside_or_refused() {
    for call in all_samples(M, 9) {
        let negated = |index| call.with(index, -2_i64 as u64).run(&Ctx::new(M));
        for (index, _) in call.parameters(&[Role::Signed]) {
            assert!(negated(index).is_ok(), "{call:?}");
        }
        for (index, _) in call.parameters(&[Role::Natural]) {
            let expected = call.function.is_zero_outside.then(|| vec![0]).ok_or(Status::Domain);
            assert_eq!(negated(index), expected, "{call:?}");
        }
    }
}

/// An overflow would panic in this build, and a panic fails `Status::of`.
#[test]
fn extreme_integers_never_wrap_and_are_refused_before_any_allocation() {
    let extremes = [
        i64::MIN,
        -1,
        0,
        1,
        6,
        1 << 26,
        (1 << 31) - 1,
        (1 << 32) - 1,
        1 << 32,
        i64::MAX - 1,
        i64::MAX,
    ]
    .map(|x| x as u64);
    let mut refusals = 0;
    for m in support::MODULI {
        let exact = exact_samples(4).filter(|_| m == M);
        // Once its integers are bent, a single value is the same call at both sizes.
        let has_a_size = |call: &Call| !call.parameters(&[Role::Length, Role::Count, Role::Side]).is_empty();
        for sample in samples(m, 9).chain(samples(m, 4).filter(has_a_size)).chain(exact) {
            let mut calls = vec![sample.clone()];
            for (index, _) in sample.parameters(&[&INTEGERS[..], &INTEGER_ARRAYS].concat()) {
                let bent = |call: &Call, value: u64| match call.arrays[index].len() {
                    0 => call.with(index, value),
                    len => {
                        let mut call = call.clone();
                        call.arrays[index] = call::words(vec![value; len / 2]);
                        call
                    }
                };
                calls = calls
                    .iter()
                    .flat_map(|call| extremes.map(|value| bent(call, value)))
                    .collect();
            }
            let ctx = Ctx::new(m);
            for call in calls.iter().filter(|call| call.run(&ctx) == Err(Status::TooLarge)) {
                assert_eq!(
                    call.run_inside(&Ctx::new(m), |call| _ = metered(0, call)),
                    Err(Status::TooLarge),
                    "{call:?}"
                );
                refusals += 1;
            }
        }
    }
    assert!(refusals > 1000);
}

#[test]
fn an_output_longer_than_l_is_filled_or_refused_before_any_allocation() {
    let m = 1_000_000_000;
    let len = (1 << 22) + 1;
    for call in all_samples(m, 9).filter(|call| call.has("out_len")) {
        // L does not apply to a modulus of 64 bits, whose range is four times as long.
        let len = if call.has("modulus") { 4 * len } else { len };
        let answer = call
            .with_out_len(len)
            .run_inside(&Ctx::new(m), |call| _ = metered(0, call));
        assert_ne!(answer.err(), Some(Status::NoMemory), "{call:?}");
    }
}

/// Missing terms are zero, down to an empty array. Modulo 1 that is even a unit.
#[test]
fn a_short_array_is_the_same_as_one_padded_with_zeros() {
    for m in support::MODULI {
        let ctx = Ctx::new(m);
        for call in [3, 9, 330].into_iter().flat_map(|size| samples(m, size)) {
            for (index, name) in call.parameters(&[Role::Residues]) {
                for kept in 0..3 {
                    let mut padded = call.clone();
                    padded.arrays[index][kept..].fill(0);
                    let short = call.with(index + 1, kept as u64).run(&ctx);
                    let padded = padded.run(&ctx);
                    assert!(
                        short == padded || call.function.length_matters.contains(&name),
                        "{call:?} modulo {m}"
                    );
                }
            }
        }
    }
}

/// Each length and integer is drawn apart from the others. A panic fails `Status::of`.
#[test]
fn unrelated_arguments_get_the_same_terms_on_every_backend_and_at_any_length() {
    let calls_each = 12;
    for m in support::MODULI {
        let contexts = support::backends().map(|name| Ctx::new(m).on(name)).collect::<Vec<_>>();
        let mut random = Random(m);
        for sample in samples(m, 400)
            .collect::<Vec<_>>()
            .iter()
            .cycle()
            .take(calls_each * samples(m, 1).count())
        {
            let mut call = sample.clone();
            for (index, name) in sample.parameters(&[Role::Length, Role::Count, Role::Natural, Role::Signed]) {
                let bound = [3, 20, 70, 400][random.below(4) as usize];
                if name == "out_len" {
                    call = call.with_out_len(random.below(bound) as usize);
                } else if name == "a_len" || name == "b_len" {
                    let room = sample.arrays[index - 1].len() as u64;
                    call = call.with(index, random.below(bound).min(room));
                } else if INTEGERS.contains(&sample.function.parameters[index].1) {
                    call = call.with(index, random.below(bound));
                }
            }
            let answers: Vec<_> = contexts.iter().map(|ctx| call.run(ctx)).collect();
            assert!(
                answers.iter().all(|answer| *answer == answers[0]),
                "{call:?} modulo {m}"
            );
            if let (Ok(terms), true) = (&answers[0], call.has("out_len")) {
                call = call.with_out_len(400);
                assert!(
                    call.run(&contexts[0]).ok().is_none_or(|more| more.starts_with(terms)),
                    "{call:?} modulo {m}"
                );
            }
        }
    }
}

#[test]
fn an_exact_answer_has_the_residues_of_its_modular_twin() {
    let ctx = Ctx::new(M);
    for exact in [5, 140].into_iter().flat_map(exact_samples) {
        // Five terms confirm no recurrence.
        if exact.function.name == "twf_exact_holonomic_find" && exact.out_words < 9 {
            continue;
        }
        let twin = exact.twin();
        let entries = exact.run(&ctx).unwrap();
        let residues = twin.run(&ctx).unwrap();
        if entries.len() == residues.len() {
            assert_eq!(entries, residues, "{exact:?}");
            continue;
        }
        assert_eq!(entries.len(), 2 * residues.len());
        for (fraction, &residue) in entries.chunks(2).zip(&residues) {
            assert_eq!(
                u64::from(fraction[0]),
                u64::from(fraction[1]) * u64::from(residue) % M,
                "{exact:?}"
            );
        }
    }
}
