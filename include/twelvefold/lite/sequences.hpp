// Factorials, Bell, Bernoulli and partition numbers, and sums of powers.

#ifndef TWELVEFOLD_LITE_SEQUENCES_HPP
#define TWELVEFOLD_LITE_SEQUENCES_HPP

#include "series.hpp"

namespace twf::lite {

// The Euler transform: the product of (1 - x^i)^-a[i] is the exp of the sum of a[i] x^ij / j.
template <class Mint>
fps<Mint> multisets(const fps<Mint> &a, size_t n) {
    fps<Mint> weighted(n);
    for (size_t i = 1; i < std::min(n, a.size()); i++) {
        Mint weight = a[i] * i;
        for (size_t j = i; j < n; j += i) weighted[j] += weight;
    }
    return weighted.hadamard(reciprocals<Mint>(n)).exp();
}

template <class Mint>
class sequences {
    using fps = lite::fps<Mint>;

public:
    fps factorial_seq(length n) const { return rising_products<Mint>(1, n); }
    fps inverse_factorial_seq(length n) const { return inverse_products<Mint>(1, factorial_seq(n)); }
    // The exponential generating functions are exp(e^x - 1) and x / (e^x - 1).
    fps bell_seq(length n) const {
        fps blocks = fps(exp_terms<Mint>(n)) - 1;
        return blocks.exp(n).to_ogf();
    }
    fps bernoulli_seq(length n) const {
        fps denominator = inverse_factorial_seq(n + 1) >> 1;
        return denominator.inv().to_ogf();
    }
    fps partitions_at_most_seq(integer k, length n) const {
        if (n == 0) return {};
        fps parts(size_t(std::min<u64>(k.natural(), n)) + 1, 1);
        need_prime_from<Mint>(n);
        return multisets(parts, n);
    }
    fps partitions_seq(length n) const { return partitions_at_most_seq(size_t(n), n); }

    // 0^k + ... + n^k has the degree k + 1 in n, so Lagrange's formula gives it from its first k + 2 values.
    Mint power_sum(integer n, integer k) const {
        u64 terms = n.natural() + 1;
        u64 m = modulus_of<Mint>();
        fps sums = nth_powers<Mint>(k.natural(), length(k.natural() + 2));
        // Dividing by 1 - x takes the running sums.
        sums.div_binomial(-1, 1);
        // The powers repeat with the period m.
        if (m < sums.size()) return sums.coeff(m - 1) * (terms / m) + sums.coeff(terms % m - 1);
        fps over = exp_terms<Mint>(sums.size());
        fps weights = sums.hadamard(over).hadamard(mirror(over).reversed());
        // The sum of each weight times the distances to all the other points.
        Mint total = 0;
        Mint product = 1;
        Mint distance = n.natural();
        for (Mint weight : weights) {
            total = total * distance + weight * product;
            product *= distance;
            distance -= 1;
        }
        return total;
    }
};

}  // namespace twf::lite

#endif
