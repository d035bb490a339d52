// Walks of n steps, each up, down or level, that start and end on the ground and never go below it.
// Input: n, up to 9 * 10^8. Output: their number modulo 998244353.
// Brute force counts the first thirty, and the library finds their recurrence and follows it.

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint998244353;
twf::counting<mint> C;

int main() {
    const int known = 30;
    std::vector<mint> walks;
    std::vector<mint> by_height(known + 1);
    by_height[0] = 1;
    for (int step = 0; step < known; step++) {
        walks.push_back(by_height[0]);
        std::vector<mint> next = by_height;
        for (int height = 0; height < known; height++) {
            next[height] += by_height[height + 1];
            next[height + 1] += by_height[height];
        }
        by_height = next;
    }

    long long n;
    std::cin >> n;
    std::cout << C.holonomic_guess(walks, n, 1) << '\n';
}
