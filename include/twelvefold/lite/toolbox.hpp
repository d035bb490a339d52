// The Euler transform, weighted power sums, shifted sample points and Gaussian binomials.

#ifndef TWELVEFOLD_LITE_TOOLBOX_HPP
#define TWELVEFOLD_LITE_TOOLBOX_HPP

#include "binomials.hpp"
#include "evaluation.hpp"
#include "sequences.hpp"

namespace twf::lite {

template <class Mint>
class toolbox {
    using fps = lite::fps<Mint>;
    using argument = typename fps::argument;

public:
    fps euler_transform(const argument &a, cutoff terms = {}) const {
        size_t n = terms.value_or(a.size());
        if (n && a.coeff(0) != 0) fail(TWF_ERR_DOMAIN, "the Euler transform needs a constant term of 0");
        return multisets<Mint>(a, n);
    }

    // Their generating function is the sum of weight / (1 - p x).
    fps weighted_power_sums(const argument &points, const argument &weights, length n) const {
        if (n && points.size() != weights.size()) fail(TWF_ERR_DOMAIN, "points and weights differ in length");
        if (n == 0 || points.empty()) return fps(n);
        auto tree = tree_of_points<Mint>(points);
        return sum_of_fractions<Mint>(tree, weights).div(tree[1], n);
    }

    // From a polynomial's values at 0, 1, ... to those at c, c + 1, ..., which may pass the given ones.
    fps poly_extrapolate(const argument &values, integer c, cutoff terms = {}) const {
        size_t n = terms.value_or(values.size());
        if (n == 0 || values.empty()) return fps(n);
        need_prime_from<Mint>(values.size());
        u32 p = modulus_of<Mint>();
        fps shifted;
        while (shifted.size() < n) {
            u32 t = residue_of(Mint(c.whole()) + Mint(shifted.size()));
            if (t < values.size()) shifted.push_back(values[t]);
            else append<Mint>(shifted, shift_samples<Mint>(values, t, std::min<size_t>(n - shifted.size(), p - t)));
        }
        return shifted;
    }

    // By the q-Lucas theorem: if q has the order d, it is C(n / d, k / d) times that of the remainders.
    Mint q_binomial(integer dimensions, integer subspace, scalar<Mint> q) const {
        if (subspace.whole() < 0 || subspace.clamped > dimensions.whole()) return 0;
        u64 n = dimensions.natural();
        u64 k = std::min(subspace.natural(), n - subspace.natural());
        if (k == 0 || q == 0) return 1;
        need_prime_from<Mint>(0);
        if (q != base || modulus != modulus_of<Mint>()) start_tables(q);
        Mint ways = 1;
        if (n >= order) ways = ordinary(n / order, k / order);
        n %= order;
        k %= order;
        if (k > n) return 0;
        k = std::min(k, n - k);
        paid += 64 + k;
        if (n < 1 << 24 && paid >= n) extend_tables(size_t(n));
        if (n < products.size()) return ways * products[size_t(n)] * inverses[size_t(k)] * inverses[size_t(n - k)];
        if (k > 1 << 25) fail(TWF_ERR_TOO_LARGE, "k is above 2^25");
        return ways * run_of(n - k, k) * invert(run_of(0, k));
    }

private:
    binomials<Mint> ordinary;
    // For the latest q: its order, and the products (1 - q) ... (1 - q^n) with their inverses.
    mutable Mint base;
    mutable u32 modulus = 0;
    mutable u32 order = 0;
    mutable u64 paid = 0;
    mutable vector<Mint> products, inverses;

    void start_tables(Mint q) const {
        base = q;
        modulus = modulus_of<Mint>();
        products = inverses = vector<Mint>(1, 1);
        paid = 0;
        order = modulus - 1;
        u32 unfactored = order;
        for (u32 d = 2; unfactored > 1; d++) {
            if (u64(d) * d > unfactored) d = unfactored;
            for (; unfactored % d == 0; unfactored /= d)
                if (q.pow(order / d) == 1) order /= d;
        }
    }
    void extend_tables(size_t n) const {
        size_t known = products.size();
        if (n < known) return;
        size_t highest = std::min<size_t>(order - 1, n + n / 4);
        Mint raised = base.pow(int64_t(known));
        vector<Mint> factors;
        for (size_t i = known; i <= highest; i++) {
            factors.push_back(1 - raised);
            products.push_back(products.back() * factors.back());
            raised *= base;
        }
        inverses.resize(highest + 1, invert(products.back()));
        for (size_t i = highest; i > known; i--) inverses[i - 1] = inverses[i] * factors[i - known];
    }
    // The product of 1 - q^i over the k exponents after this one.
    Mint run_of(u64 exponent, u64 k) const {
        Mint product = 1;
        Mint raised = base.pow(int64_t(exponent));
        for (u64 i = 0; i < k; i++) {
            raised *= base;
            product *= 1 - raised;
        }
        return product;
    }
};

}  // namespace twf::lite

#endif
