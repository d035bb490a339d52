// Alkyl groups: nothing, or a carbon atom with a multiset of three groups, which Burnside's lemma counts.
// Input: n. Output: the numbers of groups with 0 to n carbon atoms, modulo 998244353.

#include <iostream>
#include <twelvefold.hpp>

using lazy = twf::lazy<twf::modint998244353>;

int main() {
    int n;
    std::cin >> n;
    lazy x = lazy::variable();
    lazy groups = lazy::unknown();
    lazy triples = (groups.pow(3) + 3 * groups * groups.at_power(2) + 2 * groups.at_power(3)) / 6;
    groups.define(1 + x * triples);
    std::cout << groups.truncated(n + 1) << '\n';
}
