// Races twelvefold_lite.hpp against the library's AVX2 backend and a hand-written table, and times its compilation.

#include "timing.hpp"
#include "twelvefold.h"
#include "twelvefold_lite.hpp"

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
    heading("the library");
    race_product<P>("product");
    race_product<1000000007>("product modulo 10^9 + 7");
    race_series();
    heading("a hand-written table");
    race_binomials("5,000,000 binomials, n < 2,000", 2000);
    race_binomials("5,000,000 binomials, n < 1,000,000", 1000000);
    heading("iostream and vector alone");
    race_compiler();
}
