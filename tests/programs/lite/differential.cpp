// Holds the source edition to the library. Built against twelvefold.hpp, this prints a line for each seeded case. Built
// with -DLITE, it reads those lines and compares. With the argument `large`, both take a few long cases instead.
// With `brief`, for a slow build or an emulator, most moduli leave out the longest cases.
// -DCORE takes twelvefold_lite.hpp alone, and leaves out what that lacks. -DDYNAMIC_ONLY leaves out the last cases, whose
// modulus is fixed, and halves the time to compile.

#if defined(LITE) && defined(CORE)
#include "twelvefold_lite.hpp"
#elif defined(LITE)
#include "twelvefold/lite/all.hpp"
#else
#include "twelvefold.hpp"
#endif

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <list>
#include <random>
#include <sstream>

namespace {

using std::string;

std::mt19937_64 random_bits(12);
string context;
int cases = 0;
bool is_brief = false;

template <class Mint>
auto show(const Mint &a) -> decltype(std::to_string(a.val())) {
    return std::to_string(a.val());
}
template <class Mint>
string show(const std::vector<Mint> &terms) {
    uint64_t digest = 0;
    for (const Mint &a : terms) digest = digest * 0x9e3779b97f4a7c15 + uint64_t(a.val()) + 1;
    return std::to_string(terms.size()) + " terms, digest " + std::to_string(digest);
}
string show(const string &text) { return text; }
string show(int64_t number) { return std::to_string(number); }
template <class First, class Second>
string show(const std::pair<First, Second> &both) {
    return show(both.first) + " and " + show(both.second);
}
template <class Value>
string show(const std::optional<Value> &value) {
    return value ? show(*value) : "none";
}

// Where an answer is not `promised`, the lite header may instead point to the full library.
template <class Body>
void check([[maybe_unused]] bool promised, const char *expression, Body body) {
    string line = context + ": " + expression + " = ";
    [[maybe_unused]] bool beyond_lite = false;
    try {
        line += show(body());
    } catch (const twf::error &refusal) {
        line += "status " + std::to_string(refusal.status());
        beyond_lite = string(refusal.what()).find("twelvefold.hpp") != string::npos;
    }
    cases++;
#ifdef LITE
    string expected;
    std::getline(std::cin, expected);
    if (line == expected || (beyond_lite && !promised)) return;
    std::cerr << "library: " << expected << "\n   lite: " << line << '\n';
    std::exit(1);
#else
    std::cout << line << '\n';
#endif
}

#define CHECK_IF(promised, ...) check(promised, #__VA_ARGS__, [&] { return __VA_ARGS__; })
#define CHECK(...) check(true, #__VA_ARGS__, [&] { return __VA_ARGS__; })

bool is_prime(int64_t m) {
    for (int64_t d = 2; d * d <= m; d++)
        if (m % d == 0) return false;
    return m > 1;
}

template <class Mint>
twf::fps<Mint> random_series(int n) {
    twf::fps<Mint> f(static_cast<size_t>(n));
    for (Mint &a : f) a = random_bits();
    return f;
}

template <class Mint>
void name_case(const string &what, int64_t n, int64_t k) {
    context = what + " modulo " + show(Mint::mod()) + ", sizes " + show(n) + " and " + show(k);
}

template <class Mint>
void scalars(bool prime) {
    for (int round = 0; round < 12; round++) {
        name_case<Mint>("scalars", round, 0);
        Mint a = round < 3 ? Mint(round - 1) : Mint(random_bits());
        const Mint b = random_bits();
        const auto e = static_cast<int64_t>(random_bits());
        CHECK(std::vector<Mint>{a + b, a - b, a * b, -a, +a, a == b, a != a, e, Mint::raw(0)});
        CHECK(a / b);
        CHECK(a.inv());
        CHECK(a.pow(e));
        CHECK(a.pow(INT64_MIN));
        CHECK_IF(prime, a.sqrt());
        CHECK_IF(prime, (a * a).sqrt());
        CHECK(std::vector<Mint>{a++, a--, ++a, --a, a += b, a -= 3, a *= b});
        CHECK(std::hash<Mint>()(a) == std::hash<Mint>()(a + 0));
    }
    const twf::counting<Mint> C;
    const twf::fps<Mint> f = {3, -1, 2e5, Mint(4)};
    enum { seven = 7 };
    CHECK(twf::fps<Mint>{INT64_MIN, UINT64_MAX, -2e5, 1e30, -1e300, 1e19L, 7.0f, 'a', true, seven, int8_t{-5}});
    CHECK(Mint(0x1p70L + 1) - (0x1p70L + 1 > 0x1p70L));
    CHECK(int64_t{bool(Mint(7))});
    CHECK(Mint(0.5));
    CHECK(Mint(HUGE_VAL));
    CHECK(Mint(std::strtod("nan", nullptr)));
    CHECK(f.truncated(2.5));
    CHECK(f.truncated(-1));
    CHECK(f.truncated(1LL << 32));
    CHECK(f.truncated(6.0));
    CHECK(std::vector<Mint>{f.coeff(-1), f.coeff(UINT64_MAX), f.coeff(1e30), f.coeff(1LL << 32), f.coeff(2.0)});
    CHECK(f >> UINT64_MAX);
    CHECK(f >> -1);
    CHECK(C(UINT64_MAX, 1));
    CHECK(C(1e19, 1));
    CHECK(C.factorial(-1));
    CHECK(C.catalan(-1));
    CHECK(C.power_sum(-1, 2));
    CHECK(C.power_sum(2, -1));
    CHECK(C.stirling1u_row(-1));
    CHECK(C.stirling2_row(-1, 3));
    CHECK(C.stirling2_row(-1, 0));
    CHECK(C.stirling2_col(-1, 2));
    CHECK(C.eulerian_row(-1));
    CHECK(C.twelvefold(2, -1));
    CHECK(C.partitions_at_most_seq(-1, 1));
    CHECK(C.series_div_from({1}, {1, 1}, -1, 1));
    CHECK(C.poly_product({{1, 2}, {3, 4, 5}, {-1}}));
    CHECK(C.poly_product({f, f}, 9));
    CHECK(C.poly_product({f, {}}));
    CHECK(C.poly_product(std::vector<std::list<int>>()));
    CHECK(C.poly_interpolate({1, 2, 1}, {4, 5, 6}));
    CHECK(C.poly_interpolate({1, 2}, std::list<int>{4}));
    CHECK(twf::fps<Mint>(std::list<long long>{-1, 5}));
    CHECK(twf::fps<Mint>(f) *= {2, 1});
    CHECK(twf::fps<Mint>(f) -= std::vector<Mint>(6, 1));
    CHECK(((twf::fps<Mint>(f) += 2) <<= 3) >>= 1);
    CHECK(twf::fps<Mint>(f) %= {1, 1});
    CHECK(twf::fps<Mint>(f) /= -1);
    CHECK(twf::fps<Mint>(f) /= {-1});
    for (const char *text : {" -12\n+123456789012345678901234567890 7x", "1 2", "1 - 2", "1 2 3", ""}) {
        std::istringstream in(text);
        std::ostringstream out;
        twf::fps<Mint> read(3, 9);
        in >> read;
        out << read << ' ' << read[0] << ' ' << in.fail() << in.eof() << ' ' << in.rdbuf()->sgetc();
        CHECK(out.str());
    }
}

template <class Mint>
void series(bool prime, int n, int k) {
    using fps = twf::fps<Mint>;
    name_case<Mint>("series", n, k);
    const bool large_prime = prime && Mint::mod() > std::max(n, k);
    const twf::counting<Mint> C;
    const fps f = random_series<Mint>(n);
    const fps g = random_series<Mint>(k);
    const fps nilpotent = f >> 1 << 1;
    const fps unit = nilpotent + 1;
    const Mint c = random_bits();
    const auto far = static_cast<int64_t>(random_bits() >> 1);

    CHECK(f + g);
    CHECK(f - g);
    CHECK(f * g);
    CHECK(fps(f.size(), -1) * fps(g.size(), -1));
    CHECK(twf::convolution(std::vector<Mint>(f), std::vector<Mint>(g)));
    CHECK(c - 3 * (c + -f * c - 2));
    CHECK(f / c);
    CHECK(f / g);
    CHECK(f % (g << 1));
    CHECK(f.divmod(g.truncated(k + 2)));
    CHECK(f << k >> 3);
    CHECK((f == f.truncated(n + 2)) + 2 * (f != g) + 4 * (std::vector<Mint>(f) == f.trimmed()));
    CHECK(f.truncated(k).degree());
    CHECK(f.reversed().hadamard(g));
    CHECK(f(c));
    CHECK(f.evaluate(g));
    CHECK(f.at_power(k));
    CHECK(f.at_power(3, k));
    CHECK(f.derivative());
    CHECK(f.integral());
    CHECK(f.to_egf());
    CHECK(f.to_ogf());
    CHECK(f.mul(g));
    CHECK(f.mul(g, k));
    CHECK(f.inv());
    CHECK(unit.inv(k));
    CHECK(g.div(unit));
    CHECK(f.log());
    CHECK(unit.log(k));
    CHECK(f.exp());
    CHECK(nilpotent.exp());
    CHECK(nilpotent.exp(k));
    CHECK_IF(prime, f.try_sqrt());
    CHECK_IF(prime, (f * f << k % 4).sqrt(k));
    CHECK(unit.sqrt());
    CHECK(f.compose(g));
    CHECK(f.compose(g << 1, k));
    CHECK(f.revert());
    CHECK((unit << 1).revert(k));
    CHECK(fps(f).mul_binomial(c, k % 5));
    CHECK(fps(f).div_binomial(c, k % 5));
    CHECK(C.poly_product({f, g, f}));
    CHECK(C.poly_interpolate(f, f.reversed()));
    CHECK(C.poly_interpolate(f, f.reversed(), k));
    CHECK(C.series_div_from(g, f, 3, n));
    CHECK(C.series_div_from(g, unit, far, k));
    for (int64_t e : {int64_t{0}, int64_t{2}, int64_t{-3}, far, INT64_MIN}) {
        CHECK_IF(large_prime, f.pow(e, k));
        CHECK_IF(large_prime, (f << 2).pow(e, n));
    }
    const fps few = unit.truncated(3) + (fps{c} << 40);
    CHECK(f.pow(5, k));
    CHECK(few.pow(7, n));
    CHECK_IF(large_prime, few.pow(-far, n));
    CHECK(few.sqrt(n));
    CHECK(few.log(n));
    CHECK((few - 1).exp(n));
    CHECK(g.div(few));
    CHECK_IF(large_prime, f.taylor_shift(c));
    CHECK_IF(large_prime, C.poly_to_falling(f));
    CHECK_IF(large_prime, C.poly_to_falling(f, k));
    CHECK_IF(large_prime, C.poly_from_falling(f));
    CHECK_IF(large_prime, C.poly_from_falling(f, k));
    CHECK_IF(large_prime, C.binomial_transform(f));
    CHECK_IF(large_prime, C.binomial_transform_inverse(f, k));
}

template <class Mint>
void counts(const twf::counting<Mint> &C, bool prime, int n, int k) {
    name_case<Mint>("counts", n, k);
    const bool large_prime = prime && Mint::mod() > std::max(n, k);
    const auto far = static_cast<int64_t>(random_bits() >> 1);

    CHECK(C.factorial(n));
    CHECK(C.inverse_factorial(n - 1));
    CHECK(C.inverse(n - k));
    CHECK(C.permutations(n, k - 1));
    CHECK(C.falling_factorial(-n, k));
    CHECK(C.factorial_seq(n));
    CHECK(C.inverse_factorial_seq(n));
    CHECK(C.bernoulli_seq(n));
    CHECK(C(n - 1, k - 1));
    CHECK_IF(prime, C.binomial(far, k));
    CHECK_IF(prime, C.binomial(far, Mint::mod() < 1 << 24 ? far / 3 : far - k));
    CHECK_IF(prime, C.multichoose(n - 1, k - 1));
    CHECK_IF(prime, C.multinomial({n, k, 3}));
    CHECK_IF(prime, C.catalan(n));
    CHECK_IF(prime, C.power_sum(n, k));
    CHECK_IF(prime, C.power_sum(far, k));
    CHECK_IF(large_prime, C.stirling1u(n, k - 1));
    CHECK_IF(large_prime, C.stirling1s(n, k));
    CHECK_IF(large_prime, C.stirling2(n, k - 1));
    CHECK_IF(large_prime, C.stirling2(far, k));
    CHECK_IF(large_prime, C.stirling1u_row(n));
    CHECK_IF(large_prime, C.stirling1s_row(n, k));
    CHECK_IF(large_prime, C.stirling2_row(n));
    CHECK_IF(large_prime, C.stirling2_row(far, k));
    CHECK_IF(large_prime, C.stirling1u_col(k / 2, n));
    CHECK_IF(large_prime, C.stirling1s_col(k, n));
    CHECK_IF(large_prime, C.stirling2_col(k / 2, n));
    CHECK_IF(large_prime, C.eulerian_row(n));
    CHECK_IF(large_prime, C.eulerian_row(far, k));
    CHECK_IF(large_prime, C.twelvefold(n, k));
    CHECK_IF(large_prime, C.bell_seq(n));
    CHECK_IF(large_prime, C.partitions_seq(n));
    CHECK_IF(large_prime, C.partitions_at_most_seq(k, n));
}

#ifndef CORE
template <class Mint>
void beyond_the_core(const twf::counting<Mint> &C, bool prime, int n, int k) {
    using fps = twf::fps<Mint>;
    using lazy = twf::lazy<Mint>;
    name_case<Mint>("beyond the core", n, k);
    const bool large_prime = prime && Mint::mod() > 2 * std::max(n, k);
    const fps f = random_series<Mint>(n);
    const fps g = random_series<Mint>(k);
    const fps nilpotent = f >> 1 << 1;
    const Mint c = random_bits();
    const auto far = static_cast<int64_t>(random_bits() >> 1);

    CHECK_IF(large_prime, C.euler_transform(nilpotent, k));
    CHECK(C.weighted_power_sums(f, f.reversed(), k));
    CHECK_IF(large_prime, C.poly_extrapolate(f, -3, k));
    CHECK_IF(large_prime, C.poly_extrapolate(f, far));
    CHECK_IF(prime, C.q_binomial(n, k, c));
    CHECK_IF(prime, C.q_binomial(n + k, k, -1));
    CHECK(C.recurrence_terms(f, g, far, 3));
    CHECK(C.recurrence_terms(f, g.truncated(n / 2), 1, n + 2));
    const fps rational = g.truncated(k / 3).div(nilpotent.truncated(n / 3) + 1, n + k);
    CHECK(C.recurrence_find(rational).size() * 2 > rational.size() ? fps() : C.recurrence_find(rational));
    CHECK(C.recurrence_guess(rational, far, 2));
    CHECK(C.holonomic_terms(g, {{1}, f.truncated(3), {c}}, n, k));
    CHECK(C.holonomic_terms(g, {{c, 1}, {1}}, 0, n));
    CHECK(C.holonomic_guess(C.factorial_seq(std::min(n, 30)), k, 3));
    if (n == 17) CHECK_IF(large_prime && Mint::mod() > 1 << 20, C.holonomic_terms(g, {{1, 1}, {c, 2, 3}, {c}}, 300001, 2));
    CHECK(C.or_convolution(f, g));
    CHECK(C.and_convolution(f, g));
    CHECK_IF(large_prime && Mint::mod() > 2, C.xor_convolution(f, g));
    CHECK(C.subset_convolution(f, g));
    CHECK(C.subset_convolution(f, g, 5));
    CHECK(C.set_series_exp(nilpotent));
    CHECK(C.set_series_ln(nilpotent + 1, k));
    CHECK((lazy(f) * lazy(g) / (lazy(nilpotent) + 1)).truncated(n + k));
    CHECK(lazy(nilpotent).mset().truncated(k));
}
#endif

// The sizes lie around the schoolbook's limit, the panel of the NTT, the small primes, and the roots that 257 has.
template <class Mint>
void everything(const twf::counting<Mint> &C) {
    const bool prime = is_prime(Mint::mod());
    scalars<Mint>(prime);
    const std::pair<int, int> sizes[] = {{0, 0},   {0, 1},   {1, 0},    {1, 1},     {2, 3},
                                         {3, 2},   {6, 6},   {7, 4},    {16, 40},   {17, 17},
                                         {33, 18}, {64, 65}, {20, 257}, {513, 256}, {1100, 1000}};
    const bool takes_every_size = !is_brief || Mint::mod() == 998244353 || Mint::mod() == 4294967291;
    for (const auto &size : sizes) {
        if (size.second > 100 && !takes_every_size) continue;
        series<Mint>(prime, size.first, size.second);
        counts(C, prime, size.first, size.second);
#ifndef CORE
        beyond_the_core(C, prime, size.first, size.second);
#endif
    }
}

template <class Mint>
void long_cases(int n) {
    name_case<Mint>("long", n, n);
    const twf::counting<Mint> C;
    const twf::fps<Mint> f = random_series<Mint>(n);
    const twf::fps<Mint> largest(f.size(), -1);
    CHECK(f * f.reversed());
    CHECK(largest * largest);
    CHECK((f << 1).exp(n / 16));
    CHECK(C.stirling1u_row(n / 16));
    CHECK(C.stirling2_row(n / 16));
    CHECK(C(1 << 24, 1 << 23));
    CHECK(C.factorial(Mint::mod() - 77));
    CHECK(C.binomial(INT64_MAX, INT64_MAX / 7));
}

}  // namespace

int main(int argc, char **argv) {
    const string mode = argc > 1 ? argv[1] : "";
    is_brief = mode == "brief";
    using dynamic = twf::dynamic_modint<>;
    if (mode == "large") {
        for (int64_t m : {998244353LL, 167772161LL, 1000000007LL, 4294967291LL}) {
            dynamic::set_mod(m);
            long_cases<dynamic>(600000);
        }
    } else {
        const twf::counting<dynamic> follows_set_mod;
        const int64_t primes[] = {998244353, 167772161, 7340033, 1000000007, 3221225473, 4294967291,
                                  2, 3, 7, 17, 257, 1009};
        const int64_t others[] = {1, 4, 1 << 20, 1000000000, 65 * 1024 + 1, 3215031751, 4294967295};
        for (int64_t m : primes) dynamic::set_mod(m), everything(follows_set_mod);
        for (int64_t m : others) dynamic::set_mod(m), everything(follows_set_mod);
        CHECK(dynamic::set_mod(0), 0);
        CHECK(dynamic::set_mod(1LL << 32), 0);
    }
#ifndef DYNAMIC_ONLY
    if (mode == "large") long_cases<twf::modint<7340033>>((1 << 22) + 5);
    else everything(twf::counting<twf::modint998244353>());
#ifdef LITE
    if (std::cin.peek() != EOF) return 1;
#endif
#endif
#ifdef LITE
    std::cout << cases << " cases agree\n";
#endif
}
