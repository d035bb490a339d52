// Connected graphs on n labelled vertices, modulo 998244353.
// Input: n. Output: their number on 1, 2, ..., n vertices.
// A graph is a set of connected ones, so their exponential generating function is the logarithm of that of all graphs.

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint998244353;

int main() {
    long long n;
    std::cin >> n;
    twf::fps<mint> graphs(n + 1);
    for (long long i = 0; i <= n; i++) graphs[i] = mint(2).pow(i * (i - 1) / 2);
    std::cout << (graphs.to_egf().log().to_ogf() >> 1) << '\n';
}
