// Product trees, a polynomial at many points, and the Taylor shift.

#ifndef TWELVEFOLD_LITE_EVALUATION_HPP
#define TWELVEFOLD_LITE_EVALUATION_HPP

#include "series.hpp"

namespace twf::lite {

// Node i is the product of the nodes 2i and 2i + 1. So the root is node 1, and the factors come last.
template <class Mint>
vector<fps<Mint>> product_tree(vector<fps<Mint>> tree) {
    size_t n = tree.size();
    tree.insert(tree.begin(), n, fps<Mint>());
    for (size_t i = n - 1; i > 0; i--) tree[i] = tree[2 * i] * tree[2 * i + 1];
    return tree;
}

// That of the factors 1 - p x, for at least one point p.
template <class Mint>
vector<fps<Mint>> tree_of_points(const fps<Mint> &points) {
    vector<fps<Mint>> factors;
    for (Mint point : points) factors.push_back({1, -point});
    return product_tree(std::move(factors));
}

// The numerator of the sum of weight / (1 - p x), over the root of that tree.
template <class Mint>
fps<Mint> sum_of_fractions(const vector<fps<Mint>> &tree, const fps<Mint> &weights, size_t node = 1) {
    if (node >= weights.size()) return {weights[node - weights.size()]};
    return sum_of_fractions(tree, weights, 2 * node) * tree[2 * node + 1] +
           sum_of_fractions(tree, weights, 2 * node + 1) * tree[2 * node];
}

// By Tellegen's principle. f(p) is the dot product of f and 1 / (1 - p x), so this is the transpose of that sum.
template <class Mint>
fps<Mint> fps<Mint>::evaluate(const argument &points) const {
    size_t n = points.size();
    if (n == 0) return {};
    auto tree = tree_of_points<Mint>(points);
    tree[1] = middle_product(*this, tree[1].inv(size() + 1), n);
    for (size_t i = 1; i < n; i++) {
        fps even = std::move(tree[2 * i]);
        fps odd = std::move(tree[2 * i + 1]);
        tree[2 * i] = middle_product(tree[i], odd, even.size() - 1);
        tree[2 * i + 1] = middle_product(tree[i], even, odd.size() - 1);
    }
    fps values(n);
    for (size_t i = 0; i < n; i++) values[i] = tree[n + i][0];
    return values;
}

// f(x + c), whose term j times j! is the sum of f[i + j] (i + j)! c^i / i!.
template <class Mint>
fps<Mint> fps<Mint>::taylor_shift(scalar c) const {
    if (size() == 0) return {};
    fps over = exp_terms<Mint>(size());
    fps exp_cx = over.hadamard(geometric<Mint>(c, size()));
    return middle_product(to_ogf(), exp_cx, size()).hadamard(over);
}

}  // namespace twf::lite

#endif
