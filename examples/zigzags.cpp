// Alternating permutations, whose exponential generating function solves 2 y' = 1 + y^2 with y(0) = 1.
// Input: n. Output: their numbers for 0 to n items, modulo 998244353.

#include <iostream>
#include <twelvefold.hpp>

using lazy = twf::lazy<twf::modint998244353>;

int main() {
    int n;
    std::cin >> n;
    lazy y = lazy::unknown();
    y.define(1 + ((1 + y * y) / 2).integral());
    std::cout << y.truncated(n + 1).to_ogf() << '\n';
}
