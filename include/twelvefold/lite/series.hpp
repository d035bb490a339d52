// Quotients, log, exp, powers and square roots of series.
//
// A series with few terms gives a short recurrence. Any other takes Newton's iteration, which doubles the terms that are
// right. D is x d/dx.

#ifndef TWELVEFOLD_LITE_SERIES_HPP
#define TWELVEFOLD_LITE_SERIES_HPP

#include "fps.hpp"

namespace twf::lite {

// The indices, from 1 to n - 1, of the terms that are not zero; unless a recurrence on so many would be too slow.
template <class Mint>
std::optional<vector<size_t>> few_terms(const fps<Mint> &f, size_t n) {
    vector<size_t> indices;
    for (size_t i = 1; i < std::min(n, f.size()); i++) {
        if (f[i] != 0) indices.push_back(i);
        if (indices.size() > 12) return {};
    }
    return indices;
}

// The g that starts with 1 and solves a Dg = b g, where a starts with 1, and both have their other terms at these indices.
template <class Mint>
fps<Mint> solve_short(const fps<Mint> &a, const fps<Mint> &b, const vector<size_t> &indices, size_t n) {
    fps<Mint> g = reciprocals<Mint>(n);
    g[0] = 1;
    for (size_t k = 1; k < n; k++) {
        Mint total = 0;
        for (size_t i : indices)
            if (i <= k) total += (b[i] - a.coeff(i) * (k - i)) * g[k] * g[k - i];
        g[k] = total;
    }
    return g;
}

// Doubles the terms of g, the inverse of f: g -= g (f g - 1). The known half of f g may wrap around.
template <class Mint>
void refine_inverse(fps<Mint> &g, const fps<Mint> &f) {
    fps<Mint> product = mul_cyclic(head(f, 2 * g.size()), g, 2 * g.size());
    append(g, -g.mul(product >> g.size()));
}

template <class Mint>
fps<Mint> fps<Mint>::inv(cutoff terms) const {
    size_t n = wanted(terms);
    if (few_terms(*this, n)) return fps{1}.div(*this, n);
    fps g = {invert(coeff(0))};
    while (g.size() < n) refine_inverse(g, *this);
    return resized(std::move(g), n);
}

template <class Mint>
fps<Mint> fps<Mint>::div(const fps &g, cutoff terms) const {
    size_t n = wanted(terms);
    if (n == 0) return {};
    auto indices = few_terms(g, n);
    if (!indices) return mul(g.inv(n), n);
    Mint unit = invert(g.coeff(0));
    fps factors = head(g, n) * unit;
    fps quotient = resized(head(*this, n) * unit, n);
    for (size_t k = 1; k < n; k++)
        for (size_t i : *indices)
            if (i <= k) quotient[k] -= factors[i] * quotient[k - i];
    return quotient;
}

// The integral of f' / f.
template <class Mint>
fps<Mint> fps<Mint>::log(cutoff terms) const {
    size_t n = wanted(terms);
    if (n == 0) return {};
    if (coeff(0) != 1) fail(TWF_ERR_DOMAIN, "log needs a constant term of 1");
    return head(*this, n).derivative().div(*this, n - 1).integral();
}

// g += g (f - log g). With h = 1 / g, D (f - log g) is h (g Df - Dg).
template <class Mint>
fps<Mint> fps<Mint>::exp(cutoff terms) const {
    size_t n = wanted(terms);
    if (n == 0) return {};
    if (coeff(0) != 0) fail(TWF_ERR_DOMAIN, "exp needs a constant term of 0");
    if (auto indices = few_terms(*this, n)) return solve_short(fps{1}, times_index(head(*this, n)), *indices, n);
    fps over = reciprocals<Mint>(n);
    fps g = {1};
    fps h = {1};
    for (size_t m = 1; m < n; m *= 2) {
        if (m > 1) refine_inverse(h, g);
        // g Df is Dg below x^m, so what differs from that has wrapped around from the next m terms.
        fps wrapped = mul_cyclic(g, times_index(head(*this, m)), m);
        fps slope = h.mul(wrapped - times_index(g));
        fps excess = slope.hadamard(over >> m) + (head(*this, 2 * m) >> m);
        append(g, g.mul(excess));
    }
    return resized(std::move(g), n);
}

// For an f that starts with 1, under a prime from n on. It is exp(e log f), and solves f Dg = e Df g.
template <class Mint>
fps<Mint> power_of_unit(const fps<Mint> &f, Mint e, size_t n) {
    if (auto indices = few_terms(f, n)) return solve_short(f, times_index(f) * e, *indices, n);
    return (f.log(n) * e).exp();
}

template <class Mint>
fps<Mint> power_by_squaring(const fps<Mint> &f, u64 e, size_t n) {
    if (e == 1) return f;
    fps<Mint> root = power_by_squaring(f, e / 2, n);
    fps<Mint> square = head(root * root, n);
    return e % 2 ? head(square * f, n) : square;
}

// (c x^d h)^e is c^e x^de h^e.
template <class Mint>
fps<Mint> fps<Mint>::pow(integer e, length n) const {
    u64 factors = e.magnitude();
    if (n == 0 || factors == 0) return fps{1}.truncated(n);
    bool is_negative = e.clamped < 0;
    fps f = head(*this, n);
    if (!is_prime_from<Mint>(n)) return resized(power_by_squaring(is_negative ? f.inv(n) : f, factors, n), n);
    size_t d = valuation(f);
    Mint c = is_negative ? invert(f.coeff(0)) : f.coeff(d);
    if (d == f.size() || d > (n - 1) / factors) return fps(n);
    size_t shift = d * size_t(factors);
    Mint scale = power_mod(residue_of(c), factors, modulus_of<Mint>());
    fps h = (f >> d) / f[d];
    return (power_of_unit(h, Mint(e.clamped), n - shift) * scale) << shift;
}

// Heron's iteration, g = (g + f / g) / 2, on what is left once x^d is taken out.
template <class Mint>
std::optional<fps<Mint>> fps<Mint>::try_sqrt(cutoff terms) const {
    size_t n = wanted(terms);
    if (n && Mint::mod() % 2 == 0) fail(TWF_ERR_MODULUS, "sqrt needs an odd modulus");
    size_t d = valuation(*this);
    if (n == 0 || d == size()) return fps(n);
    if (d % 2) {
        need_prime_from<Mint>(0);
        return {};
    }
    auto root = sqrt_mod(coeff(d));
    if (!root) return {};
    fps f(data() + d, data() + std::min(size(), d + n));
    fps g = {*root};
    if (is_prime_from<Mint>(n) && few_terms(f, n)) g = power_of_unit(f / f[0], invert<Mint>(2), n) * *root;
    while (g.size() < n) g = (g + f.div(g, 2 * g.size())) / 2;
    return resized(std::move(g) << d / 2, n);
}

}  // namespace twf::lite

#endif
