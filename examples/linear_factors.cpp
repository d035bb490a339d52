// The sum over the subsets of each size of the product of their numbers, modulo 998244353.
// Input: n, then the numbers. Output: that sum for the sizes 0, 1, ..., n.
// These are the coefficients of the product of 1 + a x.

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint998244353;
twf::counting<mint> C;

int main() {
    int n;
    std::cin >> n;
    std::vector<twf::fps<mint>> factors(n, {1, 0});
    for (auto &factor : factors) std::cin >> factor[1];
    std::cout << C.poly_product(factors) << '\n';
}
