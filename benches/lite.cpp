// Races the source edition against the library's AVX2 backend and a hand-written table, and times its compilation.

#include "timing.hpp"
#include "twelvefold.h"
#include "twelvefold/lite/all.hpp"

namespace {

constexpr size_t terms = 500000;

class library {
public:
    explicit library(uint32_t modulus) {
        if (twf_ctx_new(&context_, modulus) != TWF_OK) std::exit(1);
        twf_ctx_set_backend(context_, "avx2");
    }
    library(const library &) = delete;
    ~library() { twf_ctx_free(context_); }

    // Fills a new vector, as the lite header does, and returns a term from its middle.
    template <class Function, class... Arguments>
    uint64_t middle_term(size_t len, Function function, Arguments... arguments) const {
        std::vector<uint32_t> out(len);
        if (function(context_, out.data(), len, arguments...) != TWF_OK) std::exit(1);
        return out[len / 2];
    }

    template <class Function>
    uint32_t value(Function function, int64_t n, int64_t k) const {
        uint32_t out;
        if (function(context_, &out, n, k) != TWF_OK) std::exit(1);
        return out;
    }

private:
    twf_ctx *context_;
};

template <class Series>
uint64_t middle_term(const Series &f) {
    return static_cast<uint64_t>(f[f.size() / 2].val());
}

std::vector<uint32_t> random_series(uint32_t modulus, unsigned seed) {
    const auto numbers = randoms(terms, modulus, seed);
    std::vector<uint32_t> series(numbers.begin(), numbers.end());
    series[0] = 0;
    return series;
}

template <uint32_t Modulus>
void race_product(const char *name) {
    const library full(Modulus);
    const auto a = random_series(Modulus, 1);
    const auto b = random_series(Modulus, 2);
    const twf::fps<twf::modint<Modulus>> f(a), g(b);
    race(
        name, [&] { return middle_term(f * g); },
        [&] { return full.middle_term(2 * terms - 1, twf_poly_mul, a.data(), terms, b.data(), terms); });
}

void race_series() {
    using mint = twf::modint<P>;
    const library full(P);
    const twf::counting<mint> C;
    const auto a = random_series(P, 1);
    const twf::fps<mint> f(a);
    const int64_t n = terms - 1;
    race(
        "exp", [&] { return middle_term(f.exp()); },
        [&] { return full.middle_term(terms, twf_series_exp, a.data(), terms); });
    race(
        "Stirling row, first kind", [&] { return middle_term(C.stirling1u_row(n)); },
        [&] { return full.middle_term(terms, twf_stirling1u_row, n); });
    race(
        "Stirling row, second kind", [&] { return middle_term(C.stirling2_row(n)); },
        [&] { return full.middle_term(terms, twf_stirling2_row, n); });
}

void race_short_series() {
    constexpr size_t n = 10000000;
    const library full(P);
    const twf::fps<twf::modint<P>> f = {1, 1, 1}, g = {0, 1, 1};
    const uint32_t a[] = {1, 1, 1}, b[] = {0, 1, 1};
    const int64_t e = 123456789;
    race(
        "a short power, 10^7 terms", [&] { return middle_term(f.pow(e, n)); },
        [&] { return full.middle_term(n, twf_series_pow, a, 3, e); });
    race(
        "a short square root", [&] { return middle_term(f.sqrt(n)); },
        [&] { return full.middle_term(n, twf_series_sqrt, a, 3); });
    race(
        "a short inverse", [&] { return middle_term(f.inv(n)); }, [&] { return full.middle_term(n, twf_series_inv, a, 3); });
    race(
        "a short log", [&] { return middle_term(f.log(n)); }, [&] { return full.middle_term(n, twf_series_ln, a, 3); });
    race(
        "a short exp", [&] { return middle_term(g.exp(n)); }, [&] { return full.middle_term(n, twf_series_exp, b, 3); });
}

template <class Value>
uint64_t sum_of_triangle(Value value) {
    uint64_t sum = 0;
    for (int n = 0; n <= 1000; n++)
        for (int k = 0; k <= 1000; k++) sum += static_cast<uint64_t>(value(n, k));
    return sum;
}

void race_single_values() {
    using counting = twf::counting<twf::modint<P>>;
    race(
        "each S(n, k) up to 1000",
        [] { return sum_of_triangle([C = counting()](int n, int k) { return C.stirling2(n, k).val(); }); },
        [] {
            const library full(P);
            return sum_of_triangle([&](int n, int k) { return full.value(twf_stirling2, n, k); });
        });
    race(
        "each c(n, k) up to 1000",
        [] { return sum_of_triangle([C = counting()](int n, int k) { return C.stirling1u(n, k).val(); }); },
        [] {
            const library full(P);
            return sum_of_triangle([&](int n, int k) { return full.value(twf_stirling1u, n, k); });
        });
}

void race_large_binomials() {
    using mint = twf::modint<P>;
    constexpr size_t k = 9000000, calls = 300;
    const auto ours = [] {
        const twf::counting<mint> C;
        mint sum;
        for (size_t i = 0; i < calls; i++) sum += C(2 * k + i, k);
        return static_cast<uint64_t>(sum.val());
    };
    race("300 of C(18,000,000 + i, 9,000,000)", ours, [] {
        std::vector<mint> factorial(2 * k + calls, 1);
        for (size_t i = 1; i < factorial.size(); i++) factorial[i] = factorial[i - 1] * i;
        mint sum;
        for (size_t i = 0; i < calls; i++) sum += factorial[2 * k + i] / (factorial[k] * factorial[k + i]);
        return static_cast<uint64_t>(sum.val());
    });
}

// It runs before any other product.
void race_against_a_product() {
    using mint = twf::modint<P>;
    const twf::fps<mint> f(1 << 19, 3), g(1 << 19, 5);
    auto product = [&] { return middle_term(f * g); };
    uint64_t digest;
    const double first = milliseconds(product, digest);
    race("200,000 rooted trees", rooted_trees<twf::lazy<mint>>, product, false);
    const double later = milliseconds(product, digest);
    std::printf("| the first product | %.2f | %.2f | %.2f |\n", first, later, first / later);
}

// Both sides build their tables inside the race.
void race_binomials(const char *name, size_t bound) {
    using mint = twf::modint<P>;
    const auto n = randoms(5000000, bound, 3);
    const auto k = lower_indices(n);
    const auto ours = [&] {
        const twf::counting<mint> C;
        uint64_t sum = 0;
        for (size_t i = 0; i < n.size(); i++) sum += static_cast<uint64_t>(C(n[i], k[i]).val());
        return sum;
    };
    const auto by_hand = [&] {
        std::vector<uint32_t> factorial(bound, 1), inverse(bound);
        for (uint64_t i = 1; i < bound; i++) factorial[i] = static_cast<uint32_t>(factorial[i - 1] * i % P);
        inverse.back() = static_cast<uint32_t>(mint(factorial.back()).inv().val());
        for (uint64_t i = bound - 1; i; i--) inverse[i - 1] = static_cast<uint32_t>(inverse[i] * i % P);
        uint64_t sum = 0;
        for (size_t i = 0; i < n.size(); i++) {
            if (k[i] < 0 || k[i] > n[i]) continue;
            sum += uint64_t{factorial[n[i]]} * inverse[k[i]] % P * inverse[n[i] - k[i]] % P;
        }
        return sum;
    };
    race(name, ours, by_hand);
}

void race_compiler() {
    const auto compile = [](const std::string &program) {
        const std::string compiler = "${CXX:-c++} -std=c++17 -O2 -Iinclude -xc++ -c - -o /dev/null";
        const std::string command = "printf '" + program + "' | " + compiler;
        if (std::system(command.c_str()) != 0) std::exit(1);
        return uint64_t{0};
    };
    const std::string bare = "#include <iostream>\n#include <vector>\n";
    const std::string included = bare + "#include <twelvefold_lite.hpp>\n";
    const std::string row = "int main() { std::cout << twf::counting<twf::modint998244353>().stirling2_row(5); }";
    race("compiling the include", [&] { return compile(included); }, [&] { return compile(bare); });
    race("compiling a Stirling row", [&] { return compile(included + row); }, [&] { return compile(bare); });
}

}  // namespace

int main() {
    heading("a product of 2^19 by 2^19 terms");
    race_against_a_product();
    heading("the library");
    race_product<P>("product");
    race_product<1000000007>("product modulo 10^9 + 7");
    race_series();
    race_short_series();
    race_single_values();
    heading("a hand-written table");
    race_large_binomials();
    race_binomials("5,000,000 binomials, n < 2,000", 2000);
    race_binomials("5,000,000 binomials, n < 1,000,000", 1000000);
    heading("iostream and vector alone");
    race_compiler();
}
