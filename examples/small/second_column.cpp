// Reads n and k, and prints column k of the Stirling numbers of the second kind, down to row n.
#include <iostream>
#include <twelvefold.hpp>
twf::counting<twf::modint<167772161>> C;

int main() {
    int n, k;
    std::cin >> n >> k;
    std::cout << C.stirling2_col(k, n + 1) << '\n';
}
