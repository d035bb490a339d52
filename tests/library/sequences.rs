use crate::*;

const SIZE: usize = 700;

/// A sequence from its first terms and a rule for the next.
fn grown(first: &[i128], m: u64, next: impl Fn(&[u32]) -> u32) -> Vec<u32> {
    let mut sequence: Vec<_> = first.iter().map(|&x| naive::residue(x, m)).collect();
    while sequence.len() < SIZE {
        sequence.push(next(&sequence));
    }
    sequence
}

/// Partitions into parts of at most k, which are as many as those into at most k parts.
fn partitions(k: usize, len: usize, m: u64) -> Vec<u32> {
    let mut counts = naive::power(&[], 0, len, m);
    for part in 1..=k {
        (part..len).for_each(|n| counts[n] = naive::sum([counts[n], counts[n - part]], m));
    }
    counts
}

#[test]
fn sequences_match_their_recurrences() {
    type Sequence = fn(&mut Context, &mut [u32]) -> Result<(), Error>;
    type Value = fn(&mut Context, i64) -> Result<u32, Error>;
    under(&MODULI, |ctx, m, _| {
        let pascal = naive::pascal(SIZE, m);
        let families: [(Sequence, Value, _); 4] = [
            (
                Context::fibonacci_seq,
                Context::fibonacci,
                grown(&[0, 1], m, |f| naive::sum(f[f.len() - 2..].to_vec(), m)),
            ),
            (
                Context::catalan_seq,
                Context::catalan,
                grown(&[1], m, |c| naive::term(c, c, c.len() - 1, m)),
            ),
            (
                Context::bell_seq,
                Context::bell,
                grown(&[1], m, |b| naive::dot(b, &pascal[b.len() - 1], m)),
            ),
            (Context::partitions_seq, Context::partitions, partitions(SIZE, SIZE, m)),
        ];
        for (sequence, value, expected) in families {
            for len in LENGTHS {
                assert_eq!(terms(len, |out| sequence(ctx, out)), expected[..len]);
                assert_eq!(value(ctx, len as i64 - 1), Ok(expected[len - 1]));
            }
        }
    });
}

#[test]
fn a_huge_fibonacci_number_follows_the_pisano_period() {
    under(&[1000], |ctx, m, _| {
        let mut this = 0;
        let mut next = 1;
        (0..i64::MAX % 1500).for_each(|_| (this, next) = (next, naive::sum([this, next], m)));
        assert_eq!(ctx.fibonacci(i64::MAX), Ok(this));
    });
}

#[test]
fn bounded_partitions_match_the_recurrence_on_every_route() {
    under(&MODULI, |ctx, m, _| {
        for (k, len) in [0, 1, 2, 15, 16, 17, 32, 33, 35, 40, 41, 60, 90, 300, 1198, 1199, 1200]
            .map(|k| (k, 1200))
            .into_iter()
            .chain([(5, 1), (30, 60)])
        {
            assert_eq!(
                terms(len, |out| ctx.partitions_at_most_seq(out, k as i64)),
                partitions(k, len, m),
                "k = {k}"
            );
        }
        assert_eq!(
            terms(90, |out| ctx.partitions_at_most_seq(out, i64::MAX)),
            partitions(90, 90, m)
        );
    });
}

#[test]
fn bernoulli_numbers_satisfy_their_defining_sums() {
    under(&MODULI, |ctx, m, _| {
        let pascal = naive::pascal(SIZE, m);
        for len in LENGTHS.into_iter().chain([96, 640]) {
            let sums = |b: Vec<u32>| (1..=len).map(|n| naive::dot(&b[..n], &pascal[n], m)).collect();
            let expected = dividing_below(len + 1, m, || naive::power(&[], 0, len, m));
            assert_eq!(attempt(len, |out| ctx.bernoulli_seq(out)).map(sums), expected);
        }
    });
}

#[test]
fn eulerian_numbers_match_their_recurrences() {
    under(&MODULI, |ctx, m, random| {
        let first = naive::triangle(SIZE, m, |n, k| (k + 1, n - k));
        let second = naive::triangle(SIZE, m, |n, k| (k + 1, 2 * n - k - 1));
        for n in LENGTHS.into_iter().chain([0]) {
            for k in [n + 2, n, random.below(n as u64 + 1) as usize] {
                assert_eq!(terms(k, |out| ctx.eulerian_row(out, n as i64)), first[n][..k]);
                assert_eq!(terms(k, |out| ctx.eulerian2_row(out, n as i64)), second[n][..k]);
                assert_eq!(
                    [ctx.eulerian(n as i64, k as i64), ctx.eulerian2(n as i64, k as i64)],
                    [Ok(first[n][k]), Ok(second[n][k])]
                );
            }
        }
        assert_eq!(
            terms(40 * 33, |out| ctx.eulerian_table(out, 40, 33)),
            naive::corner(&first, 40, 33)
        );
        assert_eq!(
            terms(33 * 40, |out| ctx.eulerian2_table(out, 33, 40)),
            naive::corner(&second, 33, 40)
        );
        let one_ascent = i128::from(naive::pow(2, i64::MAX as u64, m)) - (1 << 63);
        assert_eq!(ctx.eulerian(i64::MAX, 1), Ok(naive::residue(one_ascent, m)));
    });
}

#[test]
fn power_sums_match_adding_up() {
    under(&MODULI, |ctx, m, _| {
        let added = |n: u64, k: usize| naive::sum((0..=n).map(|i| naive::pow(i as u32, k as u64, m)), m);
        for (n, len) in [(0, 3), (1, 1), (50, 53), (120, 96), (120, 97), (300, 340)] {
            let sums: Vec<_> = (0..len).map(|k| added(n, k)).collect();
            assert_eq!(terms(len, |out| ctx.power_sum_seq(out, n as i64)), sums);
            assert_eq!(
                (0..len)
                    .map(|k| ctx.power_sum(n as i64, k as i64).unwrap())
                    .collect::<Vec<_>>(),
                sums
            );
        }
        for k in [0, 1, 2, 5, 95, 96] {
            let values = |f: Vec<u32>| (0..k as u32 + 3).map(|n| naive::evaluate(&f, n, m)).collect();
            let expected = dividing_below(k + 2, m, || (0..k as u64 + 3).map(|n| added(n, k)).collect());
            assert_eq!(attempt(k + 3, |out| ctx.faulhaber(out, k as i64)).map(values), expected);
        }
        let n = i128::from(i64::MAX);
        let triangular = naive::residue(n * (n + 1) / 2, m);
        assert_eq!(
            terms(2, |out| ctx.power_sum_seq(out, i64::MAX)),
            [naive::residue(n + 1, m), triangular]
        );
        assert_eq!(ctx.power_sum(i64::MAX, 3), Ok(naive::times(triangular, triangular, m)));
    });
}
