// Reads the numbers of balls and of boxes, and prints the twelve answers of the twelvefold way.
#include <iostream>
#include <twelvefold.hpp>
twf::counting<twf::modint<998244353>> C;

int main() {
    int balls, boxes;
    std::cin >> balls >> boxes;
    for (auto ways : C.twelvefold(balls, boxes)) std::cout << ways << '\n';
}
