// Composition and reversion of series, by the algorithm of Kinoshita and Li (2024).

#ifndef TWELVEFOLD_LITE_COMPOSITION_HPP
#define TWELVEFOLD_LITE_COMPOSITION_HPP

#include "series.hpp"

namespace twf::lite {

// A series in x and y lies in rows of 2n terms, one for each power of y. This cuts it modulo x^n.
template <class Mint>
fps<Mint> cut_rows(fps<Mint> f, size_t n) {
    for (size_t i = 0; i < f.size(); i++)
        if (i & n) f[i] = 0;
    return f;
}

// The terms in y^(1-k) ..= y^0 of f(1/y) / q(x, y), modulo x^n. The degree of q in y is k.
//
// Graeffe's step: q(x, y) q(-x, y) is even in x, say v(x^2, y). So 1 / q is q(-x, y) / v(x^2, y), and the problem for
// v has half of n and twice k. Each level is thus two products of the same size.
template <class Mint>
fps<Mint> kinoshita_li(const fps<Mint> &f, const fps<Mint> &q, size_t n, size_t k) {
    if (n == 1) {
        fps<Mint> inverse_in_y = evens(q).inv(f.size() + 1);
        fps<Mint> backwards = middle_product(f, inverse_in_y, k);
        return spread(backwards.reversed());
    }
    fps<Mint> mirrored = mirror(q);
    fps<Mint> v = cut_rows(evens(q * mirrored), n / 2);
    fps<Mint> over_v = spread(kinoshita_li(f, v, n / 2, 2 * k));
    // Only the upper k of its 2k rows are wanted, so the others may be wrapped onto.
    fps<Mint> product = mul_cyclic(over_v, mirrored, 4 * k * n);
    return cut_rows(product >> 2 * k * n, n);
}

// f(g) is the coefficient of y^0 in f(1/y) / (1 - y g(x)).
template <class Mint>
fps<Mint> fps<Mint>::compose(const fps &g, cutoff terms) const {
    size_t n = bit_ceil(wanted(terms));
    fps q = 1 - (g.truncated(n) << 2 * n);
    return head(kinoshita_li(*this, q, n, 1), wanted(terms));
}

// Newton's iteration, g -= (f(g) - x) / f'(g), in which f'(g) is f(g)' / g'.
template <class Mint>
fps<Mint> fps<Mint>::revert(cutoff terms) const {
    size_t n = wanted(terms);
    if (n == 0) return {};
    if (coeff(0) != 0) fail(TWF_ERR_DOMAIN, "revert needs a constant term of 0");
    fps g = {0, invert(coeff(1))};
    for (size_t m = 2; m < n; m *= 2) {
        fps image = head(*this, 2 * m).compose(g, 2 * m);
        fps excess = image >> m;
        fps step = excess.mul(g.derivative()).div(image.derivative());
        append(g, -step);
    }
    return head(g, n);
}

}  // namespace twf::lite

#endif
