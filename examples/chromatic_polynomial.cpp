// The chromatic polynomial of a graph, modulo 998244353.
// Input: n and the number of edges, then the two ends of each, from 0. Output: the n + 1 coefficients, lowest first.
// A colouring with k colours splits the vertices into k independent sets, so it is a term of a k-th power.

#include <iostream>
#include <numeric>
#include <twelvefold.hpp>

twf::counting<twf::modint998244353> C;

int main() {
    int n, edges;
    std::cin >> n >> edges;
    std::vector<int> independent(1 << n, 1);
    for (int u, v; edges-- && std::cin >> u >> v;) independent[1 << u | 1 << v] = 0;
    for (int set = 0; set < 1 << n; set++)
        for (int vertex = 0; vertex < n; vertex++) independent[set] &= independent[set & ~(1 << vertex)];

    std::vector<int> everything(1 << n);
    everything.back() = 1;
    std::vector<int> colours(n + 1);
    std::iota(colours.begin(), colours.end(), 0);
    std::cout << C.poly_interpolate(colours, C.set_series_power_projection(independent, everything, n + 1)) << '\n';
}
