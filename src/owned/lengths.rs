//! The natural lengths of answers, which a function's description names.
//!
//! The comment of each is its text in the docs. Each is one expression, which `make header` translates to C++. An
//! argument that the function will refuse gets at least one term, since a call for none is never refused.

pub use measures::*;

/// What the lengths are made of. `include/twelvefold/internal_measures.hpp` has these, and the methods of integers.
mod measures {
    /// The nearest length to an integer.
    pub fn clamped(n: i64) -> usize {
        usize::try_from(n.max(0)).unwrap_or(usize::MAX)
    }

    /// The length without trailing zeros.
    pub fn significant(a: &[u32]) -> usize {
        a.iter().rposition(|&term| term != 0).map_or(0, |last| last + 1)
    }

    /// The sum of the nearest lengths.
    pub fn sum_of_counts(counts: &[i64]) -> usize {
        counts.iter().fold(0, |sum, &count| sum.saturating_add(clamped(count)))
    }

    /// Saturating.
    pub fn sum_of(lens: &[usize]) -> usize {
        lens.iter().fold(0, |sum, &len| sum.saturating_add(len))
    }

    /// Saturating.
    pub fn product_of(lens: &[usize]) -> usize {
        lens.iter().fold(1, |product, &len| product.saturating_mul(len))
    }
}

/// `n` + 1.
pub fn through(n: i64) -> usize {
    clamped(n).saturating_add(1)
}

/// `k` + 2.
pub fn through_next(k: i64) -> usize {
    clamped(k).saturating_add(2)
}

/// One more than the sum of `counts`.
pub fn through_sum(counts: &[i64]) -> usize {
    sum_of_counts(counts).saturating_add(1)
}

/// That of `a`.
pub fn same_as<T>(a: &[T]) -> usize {
    a.len()
}

/// One more than that of `a`.
pub fn one_more_than(a: &[u32]) -> usize {
    a.len() + 1
}

/// One less than that of `a`.
pub fn one_less_than(a: &[u32]) -> usize {
    a.len().saturating_sub(1)
}

/// That of the longer of `a` and `b`.
pub fn longer<T>(a: &[T], b: &[T]) -> usize {
    a.len().max(b.len())
}

/// That of the whole product, which is empty if a factor is.
pub fn whole_product<T>(a: &[T], b: &[T]) -> usize {
    if a.len().min(b.len()) == 0 {
        0
    } else {
        a.len() + b.len() - 1
    }
}

/// That of the rest of the product.
pub fn rest_of_product(a: &[u32], b: &[u32], start: i64) -> usize {
    if start.is_negative() {
        1
    } else {
        whole_product(a, b).saturating_sub(clamped(start))
    }
}

/// That of the whole product, which is empty if a factor is.
pub fn product_of_factors(lens: &[usize]) -> usize {
    if product_of(lens) == 0 {
        0
    } else {
        sum_of(lens).saturating_add(1) - lens.len()
    }
}

/// That of `a`, less the degree of `b`.
pub fn whole_quotient(a: &[u32], b: &[u32]) -> usize {
    one_more_than(a).saturating_sub(significant(b))
}

/// The degree of `b`.
pub fn whole_remainder(b: &[u32]) -> usize {
    if significant(b) == 0 { 1 } else { significant(b) - 1 }
}

/// That of `a`, rounded up to a power of two.
pub fn all_subsets(a: &[u32]) -> usize {
    a.len().next_power_of_two()
}

/// That of the longer of `a` and `b`, rounded up to a power of two.
pub fn all_subsets_of_longer(a: &[u32], b: &[u32]) -> usize {
    longer(a, b).next_power_of_two()
}

/// The size.
pub fn size_of_shape(shape: &[usize]) -> usize {
    if product_of(shape) > 1 << 20 {
        1
    } else {
        product_of(shape).max(1)
    }
}

/// That which leaves no trailing zeros.
pub fn longer_or_one(a: &[u32], b: &[u32]) -> usize {
    longer(a, b).max(1)
}
