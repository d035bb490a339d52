// The first n terms of the sequences that the algorithms weigh their terms by.

#ifndef TWELVEFOLD_LITE_TABLES_HPP
#define TWELVEFOLD_LITE_TABLES_HPP

#include "convolution.hpp"

namespace twf::lite {

// 0, 1, 2, ...
template <class Mint>
vector<Mint> naturals(size_t n) {
    vector<Mint> terms(n);
    for (size_t i = 0; i < n; i++) terms[i] = i;
    return terms;
}

// 1, c, c^2, ...
template <class Mint>
vector<Mint> geometric(Mint c, size_t n) {
    vector<Mint> terms(n, 1);
    for (size_t i = 1; i < n; i++) terms[i] = terms[i - 1] * c;
    return terms;
}

// 1, c, c (c + 1), ...: the factorials, for a c of 1.
template <class Mint>
vector<Mint> rising_products(Mint c, size_t n) {
    vector<Mint> terms(n);
    Mint product = 1;
    for (Mint &term : terms) {
        term = product;
        product *= c;
        c += 1;
    }
    return terms;
}

// The inverses of those, from the last one down.
template <class Mint>
vector<Mint> inverse_products(Mint c, vector<Mint> products) {
    if (products.empty()) return {};
    Mint product = invert(products.back());
    for (size_t i = products.size(); i--;) {
        products[i] = product;
        product *= c + Mint(i) - 1;
    }
    return products;
}

// 1 / 0!, 1 / 1!, ...: the terms of e^x.
template <class Mint>
vector<Mint> exp_terms(size_t n) {
    if (n) need_prime_from<Mint>(n);
    return inverse_products<Mint>(1, rising_products<Mint>(1, n));
}

// 0, 1, 1/2, 1/3, ... With m = q i + r, 1 / i is -q / r.
template <class Mint>
vector<Mint> reciprocals(size_t n) {
    u32 m = modulus_of<Mint>();
    vector<Mint> terms(n);
    for (u32 i = 1; i < n; i++) terms[i] = m % i ? -terms[m % i] * (m / i) : invert<Mint>(i);
    return terms;
}

// 0^e, 1^e, 2^e, ..., by a linear sieve that raises only the primes.
template <class Mint>
vector<Mint> nth_powers(u64 e, size_t n) {
    vector<Mint> terms(n);
    vector<char> is_composite(n);
    vector<u32> primes;
    for (u32 i = 0; i < n; i++) {
        if (!is_composite[i]) terms[i] = Mint(i).pow(int64_t(e));
        if (!is_composite[i] && i > 1) primes.push_back(i);
        for (u32 p : primes) {
            if (u64(i) * p >= n) break;
            terms[i * p] = terms[i] * terms[p];
            is_composite[i * p] = true;
            if (i % p == 0) break;
        }
    }
    return terms;
}

// From a polynomial's values at 0 ..= d to n values from t on, where d < t and t + n is at most the prime.
//
// By Lagrange's formula, f(t) is t (t - 1) ... (t - d) times the sum of w(i) / (t - i), where w(i) is
// (-1)^(d-i) f(i) / (i! (d - i)!). Those sums are one product.
template <class Mint>
vector<Mint> shift_samples(vector<Mint> weights, u64 t, size_t n) {
    size_t d = weights.size() - 1;
    vector<Mint> over = exp_terms<Mint>(d + 1);
    for (size_t i = 0; i <= d; i++) {
        weights[i] *= over[i] * over[d - i];
        if ((d - i) % 2) weights[i] = -weights[i];
    }
    vector<Mint> products = rising_products<Mint>(t - d, d + n + 1);
    over = inverse_products<Mint>(t - d, products);
    vector<Mint> fractions(d + n);
    for (size_t i = 0; i < d + n; i++) fractions[i] = products[i] * over[i + 1];
    vector<Mint> values = mul_cyclic(fractions, weights, bit_ceil(d + n));
    for (size_t i = 0; i < n; i++) values[i] = values[d + i] * products[d + i + 1] * over[i];
    values.resize(n);
    return values;
}

}  // namespace twf::lite

#endif
