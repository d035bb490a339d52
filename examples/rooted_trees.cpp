// Unlabelled rooted trees: a root, and a multiset of trees.
// Input: n. Output: the numbers of trees with 0 to n vertices, modulo 998244353.

#include <iostream>
#include <twelvefold.hpp>

using lazy = twf::lazy<twf::modint998244353>;

int main() {
    int n;
    std::cin >> n;
    lazy x = lazy::variable();
    lazy trees = lazy::unknown();
    trees.define(x * trees.mset());
    std::cout << trees.truncated(n + 1) << '\n';
}
