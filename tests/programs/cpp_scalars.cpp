// A number is never silently changed, and the released classes take what they always took.

#include <atomic>
#include <cmath>
#include <forward_list>
#include <limits>

#include "cpp_check.hpp"

using mint = twf::modint998244353;
using fps = twf::fps<mint>;
using R = twf::residues;

constexpr unsigned long long huge = 10000000000000000000ULL;
constexpr uint32_t M = 998244353, huge_residue = 172998509;

template <class T>
struct Boxed {
    T inside;
    operator T() { return inside; }
};
struct Ambiguous {
    operator int64_t() const { return 5; }
    operator double() const { return 5; }
};

static void residues_are_reduced(const twf::context &ctx) {
    const twf::poly one = ctx.poly({1});
    unsigned long long n = huge;
    assert((one * huge)[0] == huge_residue && (huge * one)[0] == huge_residue && ctx.poly({n})[0] == huge_residue);
    assert((one * 1e19)[0] == huge_residue && (one * Boxed<uint64_t>{huge})[0] == huge_residue);
    assert(one * huge / huge == one && taylor_shift(one << 1, huge)[0] == huge_residue);
    assert(ctx.falling_factorial(huge, 1) == huge_residue && ctx.rising_factorial(mint(3), 2) == 12);
    assert((ctx.reduce({-1, n, 2e5, mint(7), true}) == R{M - 1, huge_residue, 200000, 7, 1}));
    assert((ctx.reduce(std::forward_list<double>{-0.0, -1e19}) == R{0, M - huge_residue}));
    assert((ctx.poly_mul(std::vector<mint>{1, 1}, std::vector<bool>{true, true}) == R{1, 2, 1}));
    assert(mint(std::ldexp(-3.0, 900)) == -3 * mint(2).pow(900) && mint(INT64_MIN) == -mint(2).pow(63));
    assert((fps{1} * huge)[0] == huge_residue && (fps{n, 1})(n) == 2 * huge_residue);
#ifdef __SIZEOF_INT128__
    const __int128_t wide = __int128_t(1) << 70;
    assert((one * wide)[0] == 754905413 && ctx.poly({-wide})[0] == M - 754905413 && one[wide] == 0);
    assert(mint(~__uint128_t(0)) == mint(2).pow(128) - 1 && mint(-wide - 1) == -754905414);
    THROWS(TWF_ERR_TOO_LARGE, ctx.bell_seq(wide + 1));
    THROWS(TWF_ERR_TOO_LARGE, ctx.factorial(wide));
    THROWS(TWF_ERR_MODULUS, twf::context(wide + 7));
    THROWS(TWF_ERR_NOT_INVERTIBLE, one / (wide * M));
#endif
    THROWS(TWF_ERR_MODULUS, one * twf::modint<7>(1));
    THROWS(TWF_ERR_MODULUS, ctx.reduce(std::vector<twf::modint<7>>{1}));
}

static void other_numbers_are_refused(const twf::context &ctx) {
    const twf::poly f = ctx.poly({2});
    THROWS(TWF_ERR_TOO_LARGE, ctx.binomial(huge, 2));
    THROWS(TWF_ERR_TOO_LARGE, ctx.binomial(Boxed<uint64_t>{huge}, 2));
    THROWS(TWF_ERR_TOO_LARGE, pow(f, huge, 1));
    THROWS(TWF_ERR_TOO_LARGE, ctx.multinomial({huge, 1}));
    THROWS(TWF_ERR_TOO_LARGE, twf::factorial_valuation(huge, 2));
    THROWS(TWF_ERR_TOO_LARGE, twf::counting<mint>()(huge, 2));
    THROWS(TWF_ERR_TOO_LARGE, ctx.bell_seq(-1));
    THROWS(TWF_ERR_TOO_LARGE, f >> -1);
    THROWS(TWF_ERR_DOMAIN, ctx.balls_in_boxes(3, (1LL << 32) + TWF_DISTINCT, 5, TWF_DISTINCT, TWF_ANY));
    for (double x : {0.5, -6.5, 1e-300, std::nan(""), std::numeric_limits<double>::infinity()}) {
        THROWS(TWF_ERR_DOMAIN, f * x);
        THROWS(TWF_ERR_DOMAIN, f << x);
        THROWS(TWF_ERR_DOMAIN, f[x]);
        THROWS(TWF_ERR_DOMAIN, ctx.binomial(x, 2));
        THROWS(TWF_ERR_DOMAIN, ctx.stirling2_row(5, x));
        THROWS(TWF_ERR_DOMAIN, ctx.stirling2_row(5, std::optional<double>(x)));
        THROWS(TWF_ERR_DOMAIN, ctx.binomial_table(2, x));
        THROWS(TWF_ERR_DOMAIN, ctx.poly({1, x}));
        THROWS(TWF_ERR_DOMAIN, twf::binomial_valuation(7, x, 2));
        THROWS(TWF_ERR_DOMAIN, twf::context(x));
        THROWS(TWF_ERR_DOMAIN, mint(x));
        THROWS(TWF_ERR_DOMAIN, fps{1} * x);
        THROWS(TWF_ERR_DOMAIN, fps{1}.try_sqrt(x));
    }
}

static void released_arguments_are_taken(const twf::context &ctx) {
    enum { five = 5 };
    struct {
        int bits : 4;
    } field{5};
    std::atomic<int> shared{5};
    assert(ctx.bell_seq(2e3).size() == 2000 && twf::context(1e9 + 7).modulus() == 1000000007);
    assert(ctx.binomial(five, 2) == 10 && ctx.binomial(field.bits, 2) == 10 && ctx.binomial(shared, 2) == 10);
    assert(ctx.binomial(Boxed<int>{5}, {2}) == 10 && ctx.binomial(Ambiguous(), {}) == 1 && ctx.bell_seq({}).empty());
    assert(ctx.binomial_row(5, {}).size() == 6 && ctx.binomial_row(5, std::nullopt).size() == 6);
    assert(ctx.binomial_row(5, std::optional<size_t>(2)).size() == 2 && ctx.binomial_row(5, five).size() == 5);
    assert((ctx.poly({1}) >> SIZE_MAX).size() == 0 && ctx.poly({1})[-1] == 0);
    assert(twf::factorial_valuation(shared, 2) == 3 && inv(ctx.poly({1, 1}), shared).size() == 5);

    // Free functions keep their types.
    int64_t (*valuation)(int64_t, int64_t) = twf::factorial_valuation;
    twf::poly (*series)(const twf::poly &, size_t) = twf::exp;
    twf::poly (*power)(const twf::poly &, int64_t, size_t) = twf::pow;
    assert(valuation(100, 5) == 24 && series(ctx.poly({}), 3) == power(ctx.poly({7}), 0, 3));
}

int main() {
    twf::context ctx;
    residues_are_reduced(ctx);
    other_numbers_are_refused(ctx);
    released_arguments_are_taken(ctx);
}
