//! The natural lengths of answers, which a function's description names.
//!
//! The comment of each is its text in the docs. An argument that the function will refuse gets at least one term,
//! since a call for none is never refused. `include/twelvefold/internal_lengths.hpp` has the same for C++.

/// `n` + 1.
pub fn through(n: i64) -> usize {
    usize::try_from(n.max(0)).map_or(usize::MAX, |n| n.saturating_add(1))
}

/// `k` + 2.
pub fn through_next(k: i64) -> usize {
    through(k).saturating_add(1)
}

/// One more than the sum of `counts`.
pub fn through_sum(counts: &[i64]) -> usize {
    through(counts.iter().fold(0, |sum, &count| sum.saturating_add(count.max(0))))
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
    product_of_factors(&[a.len(), b.len()])
}

/// That of the rest of the product.
pub fn rest_of_product(a: &[u32], b: &[u32], start: i64) -> usize {
    if start < 0 {
        return 1;
    }
    whole_product(a, b).saturating_sub(usize::try_from(start).unwrap_or(usize::MAX))
}

/// That of the whole product, which is empty if a factor is.
pub fn product_of_factors(lens: &[usize]) -> usize {
    if lens.contains(&0) {
        return 0;
    }
    lens.iter().fold(1, |terms, len| terms.saturating_add(len - 1))
}

/// That of `a`, less the degree of `b`.
pub fn whole_quotient(a: &[u32], b: &[u32]) -> usize {
    degree(b).map_or(a.len() + 1, |degree| a.len().saturating_sub(degree))
}

/// The degree of `b`.
pub fn whole_remainder(b: &[u32]) -> usize {
    degree(b).unwrap_or(1)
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
    let size = shape.iter().fold(1, |size: usize, &side| size.saturating_mul(side));
    if (1..=1 << 20).contains(&size) { size } else { 1 }
}

/// That which leaves no trailing zeros.
pub fn trimmed_from_longer(a: &[u32], b: &[u32]) -> usize {
    longer(a, b).max(1)
}

/// None for zero.
pub fn degree(a: &[u32]) -> Option<usize> {
    a.iter().rposition(|&term| term != 0)
}
