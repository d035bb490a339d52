// The connected spanning subgraphs of a graph, modulo 998244353.
// Input: n and the number of edges, then the two ends of each, from 0. Output: their number.
// Any subgraph on a set of vertices is a partition of it into connected ones, so those are the logarithm.

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint998244353;
twf::counting<mint> C;

int main() {
    int n, edges;
    std::cin >> n >> edges;
    twf::fps<mint> subgraphs(1 << n, 1);
    for (int u, v; edges-- && std::cin >> u >> v;) {
        const int ends = 1 << u | 1 << v;
        for (int set = ends; set < 1 << n; set = (set + 1) | ends) subgraphs[set] *= 2;
    }
    std::cout << C.set_series_ln(subgraphs).back() << '\n';
}
