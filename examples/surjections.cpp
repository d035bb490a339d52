// Maps from n items onto k, modulo 10^9 + 7.
// Input: n and k. Output: their number.
// By inclusion and exclusion over the i targets that a map misses.

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint1000000007;
twf::counting<mint> C;

int main() {
    long long n, k;
    std::cin >> n >> k;
    mint maps = 0;
    for (long long i = 0; i <= k; i++) maps += C(k, i) * mint(k - i).pow(n) * (i & 1 ? -1 : 1);
    std::cout << maps << '\n';
}
