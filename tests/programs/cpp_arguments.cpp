// Unusual arguments: views, modular integers spelt otherwise, very wide integers, and a NaN under fast math.

#ifndef __clang__
#pragma GCC optimize("Ofast")
#endif

#include <cstdlib>
#include <cstring>

#include "cpp_check.hpp"

using mint = twf::modint998244353;
using fps = twf::fps<mint>;

// As std::views::filter, it has no const begin.
struct view {
    std::vector<int> items;
    auto begin() { return items.begin(); }
    auto end() { return items.end(); }
};

struct spelt_get {
    static constexpr int get_mod() { return 13; }
    spelt_get(long long value = 0) : value_(static_cast<int>(value % 13)) {}
    int get() const { return value_; }

private:
    int value_;
};

template <class Body>
bool says(const char *text, Body body) try {
    body();
    return false;
} catch (const twf::error &refusal) {
    return std::strstr(refusal.what(), text) != nullptr;
}

int main() {
    const twf::counting<mint> C;
    assert(C.poly_mul(view{{1, 2}}, view{{3, 4}}) == (fps{3, 10, 8}));
    assert(C.poly_product(std::vector<view>{{{1, 2}}, {{3, 4}}}) == (fps{3, 10, 8}));
    assert(C.multinomial(view{{2, 2}}) == 6 && fps(view{{1, 2}}).evaluate(view{{5}})[0] == 11);

    assert(twf::counting<spelt_get>().bell(5).get() == 52 % 13);

    THROWS(TWF_ERR_DOMAIN, mint(std::strtod("nan", nullptr)));
    THROWS(TWF_ERR_DOMAIN, C.bell(std::strtod("inf", nullptr)));
    THROWS(TWF_ERR_DOMAIN, C.poly_interpolate({1, 2, 3}, {}));
    assert(says("points[2] is a repeated", [&] { C.poly_interpolate({5, 6, 5}, {1, 2, 3}); }));
    assert(says("is zero", [] { mint(0).inv(); }) && says("is zero", [] { fps{0, 1}.inv(); }));

#if defined(__clang__) && __BITINT_MAXWIDTH__ >= 256
#pragma clang diagnostic ignored "-Wbit-int-extension"
    const _BitInt(256) huge = (_BitInt(256))1 << 200;
    assert(mint(huge) == mint(2).pow(200) && (fps{1} * (-huge - 1))[0] == -mint(2).pow(200) - 1);
    assert(C(huge >> 197, 2) == 28);
    THROWS(TWF_ERR_TOO_LARGE, C(huge, 2));
#endif
}
