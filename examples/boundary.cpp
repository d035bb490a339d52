// Paths from the origin, by unit steps right and up, whose step number i to the right is at most at the height h[i].
// Input: n, and then n heights; all up to 10^6. Output: the number of paths of n such steps, modulo 998244353.

#include <iostream>
#include <twelvefold.hpp>

twf::counting<twf::modint998244353> C;

int main() {
    size_t n;
    std::cin >> n;
    std::vector<int> ground(n, 0);
    std::vector<int> heights(n);
    for (int &height : heights) std::cin >> height;
    std::cout << C.lattice_paths(ground, heights) << '\n';
}
