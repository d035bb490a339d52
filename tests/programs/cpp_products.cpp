// Subsets, several variables, the gcd, 64 bits, exact values and threads, with their natural lengths; rounding modes.

#include <cfenv>

#include "cpp_check.hpp"

using mint = twf::modint998244353;
using fps = twf::fps<mint>;
using R = twf::residues;

static void sets_and_shapes(const twf::context &ctx, const twf::counting<mint> &C) {
    assert((ctx.or_convolution({1, 2, 3}, {1}) == R{1, 2, 3, 0} && ctx.and_convolution({1, 2, 3}, {1}) == R{6, 0, 0}));
    assert((ctx.xor_convolution({1, 2}, {3, 4}) == R{11, 10} && ctx.subset_convolution({}, {}) == R{0}));
    assert((ctx.gcd_convolution({0, 0, 1}, {0, 0, 0, 1}) == R{0, 1, 0, 0}));
    assert((ctx.lcm_convolution({0, 0, 1}, {0, 0, 0, 1}, 7)[6] == 1));
    assert((ctx.set_series_exp({0, 1, 1}) == R{1, 1, 1, 1} && ctx.set_series_exp({}) == R{1}));
    assert((C.set_series_ln(fps{1, 2, 3}) == fps{0, 2, 3, -6}));
    assert((ctx.set_series_compose({0, 0, 1}, {1, 2, 3}) == R{1, 4, 6, 12}));
    assert((ctx.set_series_power_projection({1, 1}, {0, 1}, 4) == R{0, 1, 2, 3}));

    assert((ctx.multivariate_mul({1, 1, 1}, {1, 1, 1}, {2, 2}) == R{1, 2, 2, 2}));
    assert((C.multivariate_inv({1, -1, 0, -1}, std::vector<int>{2, 3}) == fps{1, 1, 1, 1, 2, 3}));
    assert((ctx.multivariate_ln(ctx.multivariate_exp({0, 5, 7}, {2, 2}), {2, 2}, 3) == R{0, 5, 7}));
    THROWS(TWF_ERR_DOMAIN, ctx.multivariate_inv({1}, {2, 0}));
    THROWS(TWF_ERR_DOMAIN, ctx.multivariate_inv({1}, {-2}));
    THROWS(TWF_ERR_TOO_LARGE, ctx.multivariate_inv({1}, {1e18, 1e18}));
}

static void polynomials(const twf::context &ctx, const twf::counting<mint> &C) {
    assert((ctx.poly_gcd({-1, 0, 1}, {2, 2, 0}) == R{1, 1} && ctx.poly_gcd({}, {0}).empty()));
    assert((ctx.poly_gcd({2, 2}, {}, 3) == R{1, 1, 0} && C.poly_inverse_mod({1, 0, 0, 1}, {0, 0, 1}).size() == 1));
    THROWS(TWF_ERR_MODULUS, twf::context(6).poly_gcd({}, {}));
    THROWS(TWF_ERR_NOT_INVERTIBLE, ctx.poly_inverse_mod({}, {}));

    using W = std::vector<uint64_t>;
    assert((C.poly_mul64({-1, 2}, std::vector<int>{-1, 2}, 0) == W{1, UINT64_MAX - 3, 4}));
    assert((ctx.poly_mul64({-1, 12}, {1}, 10, 3) == W{9, 2, 0} && ctx.poly_mul64({0x1p70}, {1}, UINT64_MAX) == W{64}));
    assert((ctx.poly_mul64({-0x1p130}, {1}, UINT64_MAX) == W{UINT64_MAX - 4} && ctx.poly_mul64({-1}, {-1}, 0x1p64) == W{1}));
    THROWS(TWF_ERR_MODULUS, ctx.poly_mul64({1}, {1}, -1));
    assert(C.q_binomial(4, 2, mint(2)) == 35 && C.derangements(4) == 9 && C.bernoulli(2) * 6 == 1);
}

static void exact_values() {
    using Texts = std::vector<std::string>;
    namespace exact = twf::exact;
    exact::set_threads(2);
    assert(exact::factorial(21) == "51090942171709440000" && exact::binomial(5, 2) == "10");
    assert(exact::falling_factorial(-2, 3) == "-24" && exact::rising_factorial(-2, 2) == "2");
    assert(exact::multichoose(3, 2) == "6" && exact::multinomial({1, 4, 4, 2}) == "34650" && exact::catalan(5) == "42");
    assert(exact::fibonacci(10) == "55" && exact::derangements(4) == "9" && exact::eulerian(4, 1) == "11");
    assert(exact::partitions(100) == "190569292" && exact::power_sum(3, 2) == "14" && exact::bernoulli(10) == "5/66");
    assert((exact::bernoulli_seq(4) == Texts{"1", "-1/2", "1/6", "0"} && exact::binomial_row(2) == Texts{"1", "2", "1"}));
    assert(exact::catalan_seq(4)[3] == "5" && exact::fubini_seq(4)[3] == "13" && exact::lah_row(3)[2] == "6");
    exact::set_progress([](void *, double) { return 1; });
    THROWS(TWF_ERR_CANCELLED, exact::bell(20000));
    exact::set_progress(nullptr);
}

// Sets or clears the bits that flush tiny doubles to zero, and tells what they were.
static bool flush_to_zero(bool flush) {
#if defined(__x86_64__)
    const unsigned bits = 0x8040, old = __builtin_ia32_stmxcsr();
    __builtin_ia32_ldmxcsr(flush ? old | bits : old & ~bits);
    return old & bits;
#elif defined(__aarch64__)
    uint64_t bits = 1 << 24, old;
    __asm__ volatile("mrs %0, fpcr" : "=r"(old));
    __asm__ volatile("msr fpcr, %0" : : "r"(flush ? old | bits : old & ~bits));
    return old & bits;
#else
    return flush;
#endif
}

// Products and partition numbers use doubles, but neither heed nor change how the caller has them rounded.
static void under_each_rounding() {
    const uint64_t m = 1000000007;
    R a(40000);
    for (size_t i = 0; i < a.size(); i++) a[i] = static_cast<uint32_t>((i * i * 2654435761u + 1) % m);
    R expected;
    for (size_t k = 0; k < a.size(); k += 1999) {
        uint64_t sum = 0;
        for (size_t i = 0; i <= k; i++) sum = (sum + uint64_t{a[i]} * a[k - i]) % m;
        expected.push_back(static_cast<uint32_t>(sum));
    }
    for (int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
        for (bool flush : {true, false}) {
            std::fesetround(mode);
            flush_to_zero(flush);
            twf::context ctx(m);
            ctx.set_threads(flush ? 2 : 1);
            const R square = ctx.poly_mul(a, a);
            for (size_t i = 0; i < expected.size(); i++) assert(square[1999 * i] == expected[i]);
            assert(ctx.series_div(square, a, 3000) == R(a.begin(), a.begin() + 3000));
            // Ramanujan's congruence modulo 5^4 7^2 11, where 24 n is 1.
            assert(twf::context(336875).partitions(182474) == 0);
            assert(std::fegetround() == mode && flush_to_zero(false) == flush);
        }
    }
}

int main() {
    twf::context ctx;
    twf::counting<mint> C;
    ctx.set_threads(2);
    C.set_threads(0);
    fps::set_threads(2);
    THROWS(TWF_ERR_DOMAIN, ctx.set_threads(-1));
    assert((fps(100000, 1) * fps(100000, 1))[99999] == 100000);
    sets_and_shapes(ctx, C);
    polynomials(ctx, C);
    exact_values();
    under_each_rounding();
}
