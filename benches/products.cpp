// Products over subsets, divisors and several variables, in units of one product of 2^19 by 2^19 terms; and a subset
// convolution on two threads. The variable BACKEND chooses a backend.

#include <twelvefold.hpp>

#include "timing.hpp"

constexpr size_t terms = 1 << 20;
using convolution = decltype(twf_poly_mul);

static void check(twf_status status) {
    if (status != TWF_OK) throw twf::error(status, "a benchmark failed");
}

static twf::context context_for(uint32_t modulus, uint32_t threads = 1) {
    twf::context context(modulus);
    if (const char *backend = std::getenv("BACKEND")) context.set_backend(backend);
    context.set_threads(threads);
    return context;
}

static void gaussian_binomials() {
    constexpr size_t rows = 200000;
    constexpr uint64_t q = 3;
    const auto n = randoms(3000000, rows, 1);
    const auto k = lower_indices(n);
    auto ours = [&] {
        const twf::context context(P);
        uint64_t total = 0;
        for (size_t i = 0; i < n.size(); i++) total += context.q_binomial(n[i], k[i], q);
        return total;
    };
    auto by_hand = [&] {
        std::vector<uint32_t> factors(rows), direct(rows, 1), inverse(rows);
        for (uint64_t i = 1, power = q; i < rows; i++, power = power * q % P) {
            factors[i] = static_cast<uint32_t>(power - 1);
            direct[i] = static_cast<uint32_t>(direct[i - 1] * (power - 1) % P);
        }
        inverse.back() = static_cast<uint32_t>(twf::modint<P>(direct.back()).inv().val());
        for (size_t i = rows - 1; i; i--) inverse[i - 1] = static_cast<uint32_t>(uint64_t{inverse[i]} * factors[i] % P);
        uint64_t total = 0;
        for (size_t i = 0; i < n.size(); i++) total += uint64_t{direct[n[i]]} * inverse[k[i]] % P * inverse[n[i] - k[i]] % P;
        return total;
    };
    heading("a table");
    race("3,000,000 of `q_binomial`, n below 200,000", ours, by_hand);
}

int main() {
    const twf::context context = context_for(P);
    twf::residues a = context.reduce(randoms(terms, P, 1));
    const twf::residues b = context.reduce(randoms(terms, P, 2));
    twf::residues out(terms);
    a[0] = 0;
    auto job = [&](const twf::context &under, convolution *function, size_t len) {
        return [&, under, function, len] {
            check(function(under.get(), out.data(), terms, a.data(), len, b.data(), len));
            return uint64_t{out[terms / 3]};
        };
    };
    auto in_products = [&](const char *name, auto ours) {
        race(name, [&] { return ours(), uint64_t{0}; }, job(context, twf_poly_mul, terms / 2), false);
    };
    auto in_variables = [&](const char *name, const std::vector<size_t> &shape) {
        constexpr size_t size = 1 << 18;
        in_products(name, [&] {
            check(twf_multivariate_mul(context.get(), out.data(), size, a.data(), size, b.data(), size, shape.data(),
                                       shape.size()));
        });
    };

    heading("a product");
    in_products("or convolution, 2^20", job(context, twf_or_convolution, terms));
    in_products("and convolution", job(context, twf_and_convolution, terms));
    in_products("xor convolution", job(context, twf_xor_convolution, terms));
    in_products("gcd convolution", job(context, twf_gcd_convolution, terms));
    in_products("lcm convolution", job(context, twf_lcm_convolution, terms));
    in_products("subset convolution", job(context, twf_subset_convolution, terms));
    in_products("the same modulo 10^9 + 7", job(context_for(1000000007), twf_subset_convolution, terms));
    in_products("set exp", [&] { check(twf_set_series_exp(context.get(), out.data(), terms, a.data(), terms)); });
    in_variables("product in 2 variables of 512", {512, 512});
    in_variables("product in 9 variables of 4", std::vector<size_t>(9, 4));

    std::vector<uint64_t> words(terms), wide(terms);
    std::generate(words.begin(), words.end(), std::mt19937_64(3));
    in_products("product modulo 2^64, 2^19 by 2^19", [&] {
        check(twf_poly_mul64(context.get(), wide.data(), terms, words.data(), terms / 2, &words[terms / 2], terms / 2, 0));
    });

    heading("one thread");
    race("subset convolution on two threads", job(context_for(P, 2), twf_subset_convolution, terms),
         job(context, twf_subset_convolution, terms));
    gaussian_binomials();
}
