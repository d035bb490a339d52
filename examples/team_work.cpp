// The sum of C(n, i) i^k over i = 0 .. n, modulo 10^9 + 7, for a huge n.
// Input: n and k. Output: that sum.
// i^k is the sum of S(k, j) times the falling power j of i, and each falling power sums to that of n times 2^(n - j).

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint1000000007;
twf::counting<mint> C;

int main() {
    long long n, k;
    std::cin >> n >> k;
    twf::fps<mint> row = C.stirling2_row(k);
    mint sum = 0, falling = 1;
    for (long long j = 0; j <= k; falling *= n - j++) sum += row[j] * falling * mint(2).pow(n - j);
    std::cout << sum << '\n';
}
