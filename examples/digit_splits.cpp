// Digit splits: cut a string of digits into at most k pieces, and total the pieces over all cuttings.
//
// Input:  n and k, with 1 <= k <= n <= 10^6, then n digits.
// Output: the total, modulo 998244353.
//
// Count how often each digit has the place value 10^j. Let P(r, c) = C(r, 0) + ... + C(r, c) be the ways to make at
// most c cuts in r free gaps. If the digit's piece ends inside the string, j gaps are uncut and one is cut, which
// leaves P(n - 2 - j, k - 2). If it is the last piece, only the gaps before the digit are free: P(n - 1 - j, k - 1).
// One column of binomials gives P for every r, since P(r + 1, c) = 2 P(r, c) - C(r, c).

#include <iostream>
#include <string>

#include "twelvefold.hpp"

constexpr uint64_t M = 998244353;

// P(0, cuts), ..., P(len - 1, cuts).
static std::vector<uint64_t> cuttings(const twf::context &ctx, int cuts, int len) {
    std::vector<uint64_t> ways(len, cuts >= 0);
    if (cuts < 0) return ways;
    std::vector<uint32_t> column = ctx.binomial_col(cuts, len);
    for (int r = 1; r < len; r++) ways[r] = (2 * ways[r - 1] + M - column[r - 1]) % M;
    return ways;
}

int main() {
    int n, k;
    std::string digits;
    if (!(std::cin >> n >> k >> digits) || k < 1 || k > n || digits.size() != size_t(n) ||
        digits.find_first_not_of("0123456789") != digits.npos) {
        std::cerr << "expected: n k, with 1 <= k <= n, then n digits\n";
        return 1;
    }

    twf::context ctx(M);
    std::vector<uint64_t> inner = cuttings(ctx, k - 2, n), last = cuttings(ctx, k - 1, n);
    uint64_t total = 0, place = 1, before = 0;
    for (char digit : digits) before += digit - '0';
    for (int i = n - 1; i >= 0; i--, place = place * 10 % M) {
        // Digit i has this place value in the last piece, and any digit before it in an inner one.
        uint64_t digit = digits[i] - '0';
        before -= digit;
        total += (digit * last[i] + (i > 0 ? before * inner[i - 1] : 0)) % M * place % M;
    }
    std::cout << total % M << '\n';
}
