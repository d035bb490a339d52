// Products and functions of series whose index is the bit mask of a set.

#ifndef TWELVEFOLD_LITE_SUBSETS_HPP
#define TWELVEFOLD_LITE_SUBSETS_HPP

#include <bitset>

#include "fps.hpp"

namespace twf::lite {

// Calls `butterfly` on each pair of terms whose sets differ in one element, an element at a time. A set has `width` terms.
template <class Mint, class Butterfly>
void each_pair(fps<Mint> &f, size_t width, Butterfly butterfly) {
    for (size_t gap = width; gap < f.size(); gap *= 2)
        for (size_t block = 0; block < f.size(); block += 2 * gap)
            for (size_t i = block; i < block + gap; i++) butterfly(f[i], f[i + gap]);
}

// The zeta transform sums over subsets, and the Moebius transform undoes it.
template <class Mint>
void zeta_transform(fps<Mint> &f, size_t width = 1) {
    each_pair(f, width, [](Mint without, Mint &with) { with += without; });
}

template <class Mint>
void moebius_transform(fps<Mint> &f, size_t width = 1) {
    each_pair(f, width, [](Mint without, Mint &with) { with -= without; });
}

template <class Mint>
void walsh_hadamard(fps<Mint> &f) {
    each_pair(f, 1, [](Mint &without, Mint &with) {
        Mint difference = without - with;
        without += with;
        with = difference;
    });
}

inline size_t elements(size_t mask) { return std::bitset<32>(mask).count(); }

// The ranked zeta transform: each set gets a polynomial, whose term r sums over its subsets of r elements.
template <class Mint>
fps<Mint> ranked(const fps<Mint> &f, size_t sets) {
    size_t width = elements(sets - 1) + 1;
    fps<Mint> by_rank(sets * width);
    for (size_t mask = 0; mask < std::min(sets, f.size()); mask++) by_rank[mask * width + elements(mask)] = f[mask];
    zeta_transform(by_rank, width);
    return by_rank;
}

// Replaces a's polynomial at each set by what `combine` makes of it and b's, and undoes the transform.
template <class Mint, class Combine>
fps<Mint> combine_ranked(const fps<Mint> &a, const fps<Mint> &b, size_t sets, Combine combine) {
    size_t width = elements(sets - 1) + 1;
    fps<Mint> f = ranked(a, sets);
    fps<Mint> g = ranked(b, sets);
    for (size_t mask = 0; mask < sets; mask++) combine(&f[mask * width], &g[mask * width], width, elements(mask));
    moebius_transform(f, width);
    for (size_t mask = 0; mask < sets; mask++) f[mask] = f[mask * width + elements(mask)];
    return head(f, sets);
}

// The subset convolution of Bjoerklund, Husfeldt, Kaski and Koivisto.
template <class Mint>
fps<Mint> subset_product(const fps<Mint> &a, const fps<Mint> &b, size_t sets) {
    return combine_ranked(a, b, sets, [](Mint *f, const Mint *g, size_t width, size_t highest) {
        for (size_t r = width; r--;) {
            Mint total = 0;
            for (size_t i = r - std::min(r, highest); i <= std::min(r, highest); i++) total += f[i] * g[r - i];
            f[r] = total;
        }
    });
}

// For a b that starts with 1.
template <class Mint>
fps<Mint> subset_quotient(const fps<Mint> &a, const fps<Mint> &b, size_t sets) {
    return combine_ranked(a, b, sets, [](Mint *f, const Mint *g, size_t width, size_t highest) {
        for (size_t r = 1; r < width; r++)
            for (size_t i = 1; i <= std::min(r, highest); i++) f[r] -= g[i] * f[r - i];
    });
}

template <class Mint>
class set_series {
    using fps = lite::fps<Mint>;
    using argument = typename fps::argument;

public:
    fps or_convolution(const argument &a, const argument &b, cutoff terms = {}) const {
        size_t sets = sets_for(a, b);
        return resized(union_product(a.truncated(sets), b.truncated(sets)), terms.value_or(sets));
    }
    // The complement of an intersection is the union of the complements.
    fps and_convolution(const argument &a, const argument &b, cutoff terms = {}) const {
        size_t sets = sets_for(a, b);
        fps product = union_product(a.truncated(sets).reversed(), b.truncated(sets).reversed());
        return resized(product.reversed(), terms.value_or(std::max(a.size(), b.size())));
    }
    fps xor_convolution(const argument &a, const argument &b, cutoff terms = {}) const {
        size_t sets = sets_for(a, b);
        if (Mint::mod() % 2 == 0) refuse(TWF_ERR_MODULUS, "this needs an odd modulus");
        fps f = a.truncated(sets);
        fps g = b.truncated(sets);
        walsh_hadamard(f);
        walsh_hadamard(g);
        f = f.hadamard(g) / sets;
        walsh_hadamard(f);
        return resized(f, terms.value_or(sets));
    }
    fps subset_convolution(const argument &a, const argument &b, cutoff terms = {}) const {
        size_t sets = sets_for(a, b);
        return resized(subset_product<Mint>(a, b, sets), terms.value_or(sets));
    }

    // A partition of a set is the block of its last element, and a partition of the rest.
    fps set_series_exp(const argument &a, cutoff terms = {}) const {
        size_t n = terms.value_or(sets_for(a, a));
        if (n && a.coeff(0) != 0) fail(TWF_ERR_DOMAIN, "exp needs a constant term of 0");
        fps f = {1};
        while (f.size() < std::min(n, a.size())) append(f, subset_product(a >> f.size(), f, f.size()));
        return resized(f, n);
    }
    fps set_series_ln(const argument &a, cutoff terms = {}) const {
        size_t n = terms.value_or(sets_for(a, a));
        if (n && a.coeff(0) != 1) fail(TWF_ERR_DOMAIN, "ln needs a constant term of 1");
        fps f = {0};
        while (f.size() < std::min(n, a.size())) append(f, subset_quotient<Mint>(a >> f.size(), a, f.size()));
        return resized(f, n);
    }

private:
    static size_t sets_for(const fps &a, const fps &b) {
        size_t sets = bit_ceil(std::max(a.size(), b.size()));
        if (sets > 1 << 22) fail(TWF_ERR_TOO_LARGE, "a set series has more than 2^22 terms");
        return sets;
    }
    static fps union_product(fps f, fps g) {
        zeta_transform(f);
        zeta_transform(g);
        f = f.hadamard(g);
        moebius_transform(f);
        return f;
    }
};

}  // namespace twf::lite

#endif
