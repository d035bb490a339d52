// The subsets of n positive numbers that have each sum, modulo 998244353.
// Input: n and t, then the numbers. Output: how many subsets sum to 1, 2, ..., t.
// The answer is the product of 1 + x^s, and ln(1 + x^s) is x^s - x^(2s) / 2 + x^(3s) / 3 - ...

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint998244353;
twf::counting<mint> C;

int main() {
    int n, t;
    std::cin >> n >> t;
    twf::fps<mint> copies(t + 1), logarithm(t + 1);
    for (int s; n-- && std::cin >> s;)
        if (s <= t) copies[s]++;
    for (int s = 1; s <= t; s++)
        for (int j = 1; s * j <= t; j++) logarithm[s * j] += copies[s] * C.inverse(j) * (j & 1 ? 1 : -1);
    std::cout << (logarithm.exp() >> 1) << '\n';
}
