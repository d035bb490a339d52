//! Exact integers.

use super::exact_ranges::*;
use super::{Ints, Len, Signed, inside, natural, naturals};
#[cfg(doc)]
use crate::ErrorKind::Domain;
use crate::counting::triangle::Triangle::{self, Eulerian, SignedStirling1, Stirling1, Stirling2};
use crate::counting::twelvefold::{Kind, Rule};
use crate::error::{Result, fits};
use crate::integers::ways::{Count, FindPartitions};
use crate::integers::{self, List, Natural, Work, bernoulli, bounds, factorials, recurrences};
#[cfg(doc)]
use crate::{Kind::*, Rule::*};

/// A call for no entries succeeds, whatever its arguments are.
fn natural_unless_empty(name: &'static str, value: i64, len: usize) -> Result<u64> {
    fits("out", len)?;
    if len == 0 { Ok(0) } else { natural(name, value) }
}

impl Ints {
    fn one(&mut self, job: impl Fn(Work<'_>) -> Result<Natural>) -> Result<()> {
        self.replace(|work| List::of(&job(work)?, false))
    }

    /// One number whose range is a limit on its size.
    fn sized(&mut self, bound: f64, job: impl Fn(Work<'_>) -> Result<Natural>) -> Result<()> {
        within_bits(bound, MOST_BITS)?;
        self.one(job)
    }

    fn choose(&mut self, n: u64, k: u64) -> Result<()> {
        self.sized(bounds::binomial(n, k), |work| factorials::binomial(work, n, k))
    }

    /// The product of `count` integers from `top` down.
    fn consecutive(&mut self, top: i128, count: u64) -> Result<()> {
        let bottom = top - i128::from(count) + 1;
        if count == 0 || (bottom <= 0 && top >= 0) {
            return self.one(|_| Natural::new(u64::from(count == 0)));
        }
        let largest = top.abs().max(bottom.abs()) as u64;
        within_bits(bounds::falling(largest as f64, count as f64), MOST_BITS)?;
        let is_negative = top < 0 && count % 2 == 1;
        self.replace(|work| {
            List::of(
                &factorials::factorial_quotient(work, largest, &[largest - count])?,
                is_negative,
            )
        })
    }

    /// `len` entries, of which there may be `most`.
    fn sequence(
        &mut self,
        len: usize,
        most: u64,
        bound: &dyn Fn(u64) -> f64,
        job: impl Fn(Work<'_>) -> Result<List>,
    ) -> Result<()> {
        fits("out", len)?;
        within("the length of the answer", len as u64, most, || total(len, bound))?;
        self.replace(|work| if len == 0 { Ok(List::default()) } else { job(work) })
    }

    fn entry(&mut self, triangle: Triangle, n: i64, k: i64) -> Result<()> {
        // Any entry outside the triangle is as good as another.
        let (n, k) = inside(n, k).filter(|(n, k)| k <= n).unwrap_or((1, 0));
        stirling_in_range("n", triangle, n, k)?;
        self.replace(|work| integers::stirling(work, triangle, n, k))
    }

    fn row(&mut self, triangle: Triangle, len: usize, n: i64) -> Result<()> {
        let n = natural_unless_empty("n", n, len)?;
        let bound = |k| bounds::entry(triangle, n, k);
        within("n", n, LAST_ROW, || total(len, &bound))?;
        self.sequence(len, LAST_ROW + 1, &bound, |work| {
            integers::row(work, triangle, n as usize, len)
        })
    }

    fn column(&mut self, triangle: Triangle, len: usize, k: i64) -> Result<()> {
        let k = natural_unless_empty("k", k, len)?;
        let bound = |n| bounds::entry(triangle, n, k);
        self.sequence(len, LAST_ROW + 1, &bound, |work| {
            integers::column(work, triangle, k, len)
        })
    }

    fn ways(&mut self, balls: i64, boxes: i64, which: &[(Kind, Kind, Rule)], partitions: FindPartitions) -> Result<()> {
        let n = natural("balls", balls)?;
        let k = natural("boxes", boxes)?;
        let counts = || {
            which
                .iter()
                .map(|&(balls, boxes, rule)| Count::of(n, balls, k, boxes, rule))
        };
        counts().try_for_each(count_in_range)?;
        self.replace(|work| {
            let mut list = List::default();
            for count in counts() {
                list.push_natural(&count.value(work.one_of(which.len()), partitions)?, false)?;
            }
            Ok(list)
        })
    }

    /// n!.
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn factorial(&mut self, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        self.sized(bounds::factorial(n as f64), |work| factorials::factorial(work, n))
    }

    /// x (x - 1) ... (x - n + 1).
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn falling_factorial(&mut self, x: Signed, n: i64) -> Result<()> {
        self.consecutive(x.into(), natural("n", n)?)
    }

    /// x (x + 1) ... (x + n - 1).
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn rising_factorial(&mut self, x: Signed, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        self.consecutive(i128::from(x) + i128::from(n) - 1, n)
    }

    /// C(n, k): the subsets of k among n items. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside, entry_of(binomial_row, k, 400))]
    pub fn binomial(&mut self, n: i64, k: i64) -> Result<()> {
        let (n, k) = inside(n, k).unwrap_or((0, 1));
        self.choose(n, k)
    }

    /// x (x - 1) ... (x - k + 1) / k!, for an `x` of either sign. It is 0 if `k` is negative.
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    pub fn generalized_binomial(&mut self, x: Signed, k: i64) -> Result<()> {
        if x >= 0 || k < 0 {
            return self.binomial(x, k);
        }
        let k = k as u64;
        let n = x.unsigned_abs() - 1 + k;
        within_bits(bounds::binomial(n, k), MOST_BITS)?;
        self.replace(|work| List::of(&factorials::binomial(work, n, k)?, k % 2 == 1))
    }

    /// The multisets of size k from n kinds. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    pub fn multichoose(&mut self, n: i64, k: i64) -> Result<()> {
        match inside(n, k) {
            None => self.choose(0, 1),
            Some((_, 0)) => self.choose(0, 0),
            Some((n, k)) => self.choose(n + k - 1, k),
        }
    }

    /// The distinct orders of a multiset that has `counts[i]` copies of letter i.
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, sample(counts, repeats(1, 0, 3, 0, 0, 2, 0)))]
    pub fn multinomial(&mut self, counts: &[i64]) -> Result<()> {
        let counts = naturals(counts)?;
        self.sized(bounds::multinomial(counts), |work| {
            factorials::multinomial(work, counts)
        })
    }

    /// The Catalan number C(2n, n) / (n + 1).
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, entry_of(catalan_seq, n, 200))]
    pub fn catalan(&mut self, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        self.sized(bounds::catalan(n), |work| factorials::catalan(work, n))
    }

    /// F(n), where F(0) is 0 and F(1) is 1.
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn fibonacci(&mut self, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        self.sized(bounds::fibonacci(n), |work| recurrences::fibonacci(work, n))
    }

    /// The permutations of n items that leave none in its place.
    ///
    /// - Range: an answer of at most 2^25 bits.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn derangements(&mut self, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        self.sized(bounds::factorial(n as f64), |work| recurrences::derangements(work, n))
    }

    /// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^16.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside, entry_of(eulerian_row, k, 64))]
    pub fn eulerian(&mut self, n: i64, k: i64) -> Result<()> {
        let Some((n, k)) = inside(n, k).filter(|&(n, k)| k < n) else {
            return self.one(|_| Natural::new(u64::from(n == 0 && k == 0)));
        };
        within("n", n, LAST_SINGLE, || bounds::entry(Eulerian, n, k))?;
        self.one(|work| integers::eulerian(work, n, k))
    }

    /// The partition number: the ways to write n as an unordered sum.
    ///
    /// - Range: n <= 2^36.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, entry_of(partitions_seq, n, 200))]
    pub fn partitions(&mut self, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        within("n", n, LAST_PARTITION, || bounds::partitions(n, n))?;
        self.one(|work| integers::partition_number(work, n))
    }

    /// The Bernoulli number B(n), in lowest terms. B(1) is -1/2.
    ///
    /// - Range: n <= 2^18.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, fractions, entry_of(bernoulli_seq, n, 100))]
    pub fn bernoulli(&mut self, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        if n % 2 == 0 {
            within("n", n, LAST_BERNOULLI, || bounds::bernoulli(n))?;
        }
        self.replace(|work| bernoulli::number(work, n))
    }

    /// The Bernoulli numbers 1, -1/2, 1/6, 0, ..., in lowest terms.
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, fractions)]
    pub fn bernoulli_seq(&mut self, len: Len) -> Result<()> {
        self.sequence(len, LAST_ROW + 1, &|n| bounds::bernoulli(n) / 2.0, |work| {
            bernoulli::numbers(work, len)
        })
    }

    /// 0^k + 1^k + ... + n^k, where 0^0 is 1.
    ///
    /// - Range: k <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` or `k` is negative. Also the [common errors](crate#errors).
    pub fn power_sum(&mut self, n: i64, k: i64) -> Result<()> {
        let n = natural("n", n)?;
        let k = natural("k", k)?;
        within("k", k, LAST_ROW, || bounds::power_sum(n, k))?;
        self.one(|work| integers::power_sum(work, n, k))
    }

    /// C(n, 0), C(n, 1), ...
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn binomial_row(&mut self, len: Len, n: i64) -> Result<()> {
        let n = natural_unless_empty("n", n, len)?;
        self.sequence(len, LAST_ROW + 1, &|k| bounds::binomial(n, k), |work| {
            recurrences::binomial_row(work, n, len)
        })
    }

    /// The Catalan numbers 1, 1, 2, 5, 14, ...
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn catalan_seq(&mut self, len: Len) -> Result<()> {
        self.sequence(len, LAST_ROW + 1, &bounds::catalan, |work| {
            recurrences::catalan_numbers(work, len)
        })
    }

    /// The Fubini numbers 1, 1, 3, 13, ...: the ordered partitions of a set.
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn fubini_seq(&mut self, len: Len) -> Result<()> {
        self.sequence(len, LAST_ROW + 1, &bounds::fubini, |work| {
            integers::fubini_numbers(work, len)
        })
    }

    /// The Lah numbers: term k is the ways to split n labelled items into k non-empty lists.
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn lah_row(&mut self, len: Len, n: i64) -> Result<()> {
        let n = natural_unless_empty("n", n, len)?;
        let bound = |k| bounds::binomial(n, k) + bounds::falling(n as f64, n.saturating_sub(k) as f64);
        within("n", n, LAST_ROW, || total(len, &bound))?;
        self.sequence(len, LAST_ROW + 1, &bound, |work| recurrences::lah_row(work, n, len))
    }

    /// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside, entry_of(stirling1u_row, k, 8))]
    #[cfg_attr(bindings, entry_of(stirling1u_col, n, 8))]
    pub fn stirling1u(&mut self, n: i64, k: i64) -> Result<()> {
        self.entry(Stirling1, n, k)
    }

    /// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside, entry_of(stirling1s_row, k, 8))]
    #[cfg_attr(bindings, entry_of(stirling1s_col, n, 8))]
    pub fn stirling1s(&mut self, n: i64, k: i64) -> Result<()> {
        self.entry(SignedStirling1, n, k)
    }

    /// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside, entry_of(stirling2_row, k, 40))]
    #[cfg_attr(bindings, entry_of(stirling2_col, n, 40))]
    pub fn stirling2(&mut self, n: i64, k: i64) -> Result<()> {
        self.entry(Stirling2, n, k)
    }

    /// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn stirling1u_row(&mut self, len: Len, n: i64) -> Result<()> {
        self.row(Stirling1, len, n)
    }

    /// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn stirling1s_row(&mut self, len: Len, n: i64) -> Result<()> {
        self.row(SignedStirling1, len, n)
    }

    /// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn stirling2_row(&mut self, len: Len, n: i64) -> Result<()> {
        self.row(Stirling2, len, n)
    }

    /// A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn eulerian_row(&mut self, len: Len, n: i64) -> Result<()> {
        self.row(Eulerian, len, n)
    }

    /// c(0, k), c(1, k), ...: the permutations that have k cycles.
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1u_col(&mut self, len: Len, k: i64) -> Result<()> {
        self.column(Stirling1, len, k)
    }

    /// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1s_col(&mut self, len: Len, k: i64) -> Result<()> {
        self.column(SignedStirling1, len, k)
    }

    /// S(0, k), S(1, k), ...: the set partitions that have k blocks.
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling2_col(&mut self, len: Len, k: i64) -> Result<()> {
        self.column(Stirling2, len, k)
    }

    /// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
    /// any number in a box, 1 for at most one or 2 for at least one.
    ///
    /// - Range: balls <= 2^14, and boxes < 2^32.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, twelve)]
    pub fn twelvefold(&mut self, balls: i64, boxes: i64) -> Result<()> {
        let kinds = [Kind::Distinct, Kind::Identical];
        let rules = [Rule::Any, Rule::AtMostOne, Rule::AtLeastOne];
        self.ways(
            balls,
            boxes,
            &core::array::from_fn::<_, 12, _>(|i| (kinds[i / 6], kinds[i / 3 % 2], rules[i % 3])),
            // The other answers keep the balls to 2^16.
            integers::small_partition_number,
        )
    }

    /// One of the twelve counts of balls in boxes. Each kind is [`Distinct`] or [`Identical`], and the rule is [`Any`],
    /// [`AtMostOne`] or [`AtLeastOne`].
    ///
    /// - Range: balls <= 2^14, and boxes < 2^32; or wherever the function for that one formula answers; or any number of
    ///   identical balls in up to 64 identical boxes.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    pub fn balls_in_boxes(
        &mut self,
        balls: i64,
        ball_kind: Kind,
        boxes: i64,
        box_kind: Kind,
        rule: Rule,
    ) -> Result<()> {
        self.ways(balls, boxes, &[(ball_kind, box_kind, rule)], integers::partition_number)
    }

    /// The Bell number: all the partitions of a set of n items.
    ///
    /// - Range: n <= 2^16.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, entry_of(bell_seq, n, 24))]
    pub fn bell(&mut self, n: i64) -> Result<()> {
        let n = natural("n", n)?;
        within("n", n, LAST_SINGLE, || bounds::bell(n))?;
        self.one(|work| integers::bell(work, n))
    }

    /// The Bell numbers 1, 1, 2, 5, 15, ...
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn bell_seq(&mut self, len: Len) -> Result<()> {
        self.sequence(len, LAST_ROW + 1, &bounds::bell, |work| {
            integers::bell_numbers(work, len)
        })
    }

    /// The partition numbers 1, 1, 2, 3, 5, ...
    ///
    /// - Range: N <= 2^18.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn partitions_seq(&mut self, len: Len) -> Result<()> {
        self.partitions_at_most_seq(len, i64::MAX)
    }

    /// Term n is the number of partitions of n into at most k parts.
    ///
    /// - Range: N <= 2^18.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn partitions_at_most_seq(&mut self, len: Len, k: i64) -> Result<()> {
        let k = natural_unless_empty("k", k, len)?;
        self.sequence(len, MOST_PARTITIONS, &|n| bounds::partitions(n, k), |work| {
            integers::partition_numbers(work, k, len)
        })
    }
}
