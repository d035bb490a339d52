// The C++ layer: vectors, polynomials and exceptions.

#include <cassert>
#include <iostream>

#include "twelvefold.hpp"

int main() {
    twf::context ctx;                                  // modulo 998244353 unless told otherwise
    std::vector<uint32_t> row = ctx.stirling2_row(5);  // 0 1 15 25 10 1
    assert((row == std::vector<uint32_t>{0, 1, 15, 25, 10, 1}));
    for (uint32_t ways : ctx.twelvefold(13, 6)) std::cout << ways << '\n';

    twf::poly f = ctx.poly({0, 1, -1});             // x - x^2
    assert(ln(exp(f, 8), 8) * ctx.poly({1}) == f);  // trailing zeros do not matter
    try {
        exp(ctx.poly({1}), 4);
    } catch (const twf::error &e) {
        assert(e.status() == TWF_ERR_DOMAIN);
        std::cout << e.what() << '\n';
    }
}
