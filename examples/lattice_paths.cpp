// Paths from (0, 0) to (x, y), by unit steps right and up, that never rise above the diagonal.
// Input: any modulus, prime or not, and q; then q pairs x y with y <= x. Output: the number of paths for each.
// Reflecting a bad path after its first step above the diagonal makes it end at (y - 1, x + 1).

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::dynamic_modint<>;
twf::counting<mint> C;

int main() {
    long long m, q;
    std::cin >> m >> q;
    mint::set_mod(m);
    for (long long x, y; q-- && std::cin >> x >> y;) std::cout << C(x + y, y) - C(x + y, y - 1) << '\n';
}
