// The sum of i^k for i from 0 to n, and its polynomial, modulo 998244353.
//
// Input:  n and k.
// Output: the sum; then the k + 2 coefficients of that sum as a polynomial in n, lowest first.
//
// The sum is a polynomial of degree k + 1, so its first k + 2 values determine it, however large n is. The
// coefficients are Faulhaber's: Bernoulli numbers times binomials.

#include <iostream>
#include <utility>

#include "twelvefold.hpp"

int main() try {
    long long n, k;
    if (!(std::cin >> n >> k)) throw std::runtime_error("expected: n k");

    twf::context ctx;
    std::cout << ctx.power_sum(n, k) << '\n';
    const char *separator = "";
    for (uint32_t coefficient : ctx.faulhaber(k)) std::cout << std::exchange(separator, " ") << coefficient;
    std::cout << '\n';
} catch (const std::exception &e) {
    std::cerr << e.what() << '\n';
    return 1;
}
