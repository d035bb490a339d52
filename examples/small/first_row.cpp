// Reads n, and prints row n of the Stirling numbers of the first kind.
#include <iostream>
#include <twelvefold.hpp>
twf::counting<twf::modint<167772161>> C;

int main() {
    int n;
    std::cin >> n;
    std::cout << C.stirling1u_row(n) << '\n';
}
