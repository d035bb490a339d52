// Products of many factors, interpolation, changes of basis, and the far terms of a quotient.

#ifndef TWELVEFOLD_LITE_POLYNOMIALS_HPP
#define TWELVEFOLD_LITE_POLYNOMIALS_HPP

#include "evaluation.hpp"

namespace twf::lite {

// n terms of 1 / q from x^offset on, by Bostan and Mori's algorithm. With q(x) q(-x) = v(x^2), 1 / q is q(-x) / v(x^2),
// and the problem for v has half the offset.
template <class Mint>
fps<Mint> bostan_mori(const fps<Mint> &q, int64_t offset, size_t n) {
    // The terms at negative powers are zeros.
    if (offset <= 0) return q.inv(int64_t(n) + offset) << -offset;
    int64_t inner_offset = (offset - int64_t(q.size())) >> 1;
    size_t unwanted = size_t(offset - 2 * inner_offset);
    fps<Mint> mirrored = mirror(q);
    fps<Mint> over_v = bostan_mori(evens(q * mirrored), inner_offset, (unwanted + n + 1) / 2);
    fps<Mint> product = spread(over_v) * mirrored;
    return head(product >> unwanted, n);
}

// n terms of a / b from x^offset on.
template <class Mint>
fps<Mint> quotient_from(const fps<Mint> &a, const fps<Mint> &b, u64 offset, size_t n) {
    fps<Mint> over_b = bostan_mori(b, int64_t(offset - a.size()), a.size() + n);
    return resized((over_b * a) >> a.size(), n);
}

template <class Mint>
class polynomials {
    using fps = lite::fps<Mint>;
    using argument = typename fps::argument;

public:
    template <class Factors = std::initializer_list<argument>>
    fps poly_product(Factors &&factors, cutoff terms = {}) const {
        vector<fps> leaves = {{1}};
        for (auto &&factor : factors) leaves.emplace_back(factor);
        fps product = product_tree(std::move(leaves))[1];
        return product.truncated(terms.value_or(product.size()));
    }
    // Lagrange's formula: the sum of value / q'(p) times q / (x - p), where q is the product of the x - p.
    fps poly_interpolate(const argument &points, const argument &values, cutoff terms = {}) const {
        size_t n = points.size();
        if (terms && *terms == 0) return {};
        if (n != values.size()) fail(TWF_ERR_DOMAIN, "points and values differ in length");
        if (n == 0) return fps(terms.value_or(0));
        auto tree = tree_of_points<Mint>(points);
        fps weights = tree[1].reversed().derivative().evaluate(points);
        for (size_t i = n; i--;) {
            if (weights[i] == 0 && Mint::mod() > 1 && std::count(points.begin(), points.end(), points[i]) > 1)
                throw error(TWF_ERR_NOT_INVERTIBLE, "points[" + std::to_string(i) + "] is a repeated point");
            weights[i] = values[i] * invert(weights[i]);
        }
        return sum_of_fractions(tree, weights).reversed().truncated(terms.value_or(n));
    }
    // The values at 0, 1, ... are the binomial transform of k! times the falling coefficients.
    fps poly_to_falling(const argument &a, cutoff terms = {}) const {
        fps values = a.evaluate(naturals<Mint>(a.size()));
        return binomial_transform_inverse(values).to_egf().truncated(terms.value_or(a.size()));
    }
    fps poly_from_falling(const argument &a, cutoff terms = {}) const {
        fps values = binomial_transform(a.to_ogf());
        return poly_interpolate(naturals<Mint>(a.size()), values, terms.value_or(a.size()));
    }
    // The exponential generating function times e^x.
    fps binomial_transform(const argument &a, cutoff terms = {}) const {
        fps over = exp_terms<Mint>(terms.value_or(a.size()));
        return over.mul(a.hadamard(over)).to_ogf();
    }
    fps binomial_transform_inverse(const argument &a, cutoff terms = {}) const {
        return mirror(binomial_transform(mirror<Mint>(a), terms));
    }
    fps series_div_from(const argument &a, const argument &b, integer offset, length n) const {
        return n ? quotient_from<Mint>(a, b, offset.natural(), n) : fps();
    }
};

}  // namespace twf::lite

#endif
