// A few answers from each layer. The check of bundles puts other moduli in place of this one.

#include <iostream>
#include <twelvefold.hpp>

using mint = twf::modint<998244353>;
twf::counting<mint> C;

int main() {
    const twf::fps<mint> row = C.stirling2_row(3000);
    std::cout << row << '\n' << C.stirling1u_row(3000) << '\n' << C.bell_seq(2000) << '\n';
    std::cout << (1 + row).inv() << '\n' << row.pow(5, 4000) << '\n' << row.taylor_shift(7) << '\n';
    std::cout << C.twelvefold(2000, 70) << '\n' << C(123456789012, 5000) << '\n';
}
