// The Stirling numbers of the second kind, modulo 998244353.
// Input: a number of rows, from 2. Output: those rows.
// S(n, k) / n! is the coefficient of x^n y^k in exp(y (e^x - 1)).

#include <iostream>
#include <twelvefold.hpp>

using fps = twf::fps<twf::modint998244353>;
twf::counting<twf::modint998244353> C;

int main() {
    int rows;
    std::cin >> rows;
    fps blocks(rows * rows);
    for (int n = 1; n < rows; n++) blocks[n * rows + 1] = C.inverse_factorial(n);
    const fps triangle = C.multivariate_exp(blocks, {rows, rows});
    for (int n = 0; n < rows; n++) {
        const auto row = triangle.begin() + n * rows;
        std::cout << fps(row, row + n + 1) * C.factorial(n) << '\n';
    }
}
