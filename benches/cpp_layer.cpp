// What the C++ layer costs over the code that it replaces.

#include <twelvefold.hpp>

#include "timing.hpp"

using mint = twf::modint<P>;
using fps = twf::fps<mint>;

static void binomials() {
    constexpr size_t rows = 200000;
    const auto n = randoms(3000000, rows, 1), k = lower_indices(n);
    auto sum = [&](auto &&choose) {
        uint64_t total = 0;
        for (size_t i = 0; i < n.size(); i++) total += choose(n[i], k[i]);
        return total;
    };
    auto ours = [&] {
        twf::counting<mint> C;
        return sum([&](int64_t a, int64_t b) { return static_cast<uint64_t>(C(a, b).val()); });
    };
    auto by_hand = [&] {
        std::vector<uint32_t> direct(rows, 1), inverse(rows);
        for (size_t i = 1; i < rows; i++) direct[i] = static_cast<uint32_t>(direct[i - 1] * i % P);
        inverse.back() = static_cast<uint32_t>(mint(direct.back()).inv().val());
        for (size_t i = rows - 1; i; i--) inverse[i - 1] = static_cast<uint32_t>(inverse[i] * i % P);
        return sum([&](int64_t a, int64_t b) {
            return b < 0 || b > a ? 0 : uint64_t{direct[a]} * inverse[b] % P * inverse[a - b] % P;
        });
    };
    race("3,000,000 of `C(n, k)`, n below 200,000, against a table", ours, by_hand);
}

static void long_product() {
    const twf::context ctx;
    const auto a = ctx.reduce(randoms(200000, P, 2)), b = ctx.reduce(randoms(200000, P, 3));
    const fps f(a), g(b);
    twf::residues out(399999);
    race("a product of two `fps` of 200,000 terms, against the C call", [&] { return (f * g)[12345].val(); }, [&] {
        twf_poly_mul(ctx.get(), out.data(), out.size(), a.data(), a.size(), b.data(), b.size());
        return out[12345];
    });
}

static void short_products() {
    std::vector<fps> factors;
    for (int64_t extra : randoms(1000, 7, 4)) factors.emplace_back(randoms(2 + extra, P, factors.size()));
    auto sum = [&](auto multiply) {
        uint64_t total = 0;
        for (size_t i = 0; i < 100000; i++) total += multiply(factors[i % 1000], factors[i / 100])[1].val();
        return total;
    };
    auto plain = [](const fps &f, const fps &g) {
        std::vector<mint> product(f.size() + g.size() - 1);
        for (size_t i = 0; i < f.size(); i++)
            for (size_t j = 0; j < g.size(); j++) product[i + j] += f[i] * g[j];
        return product;
    };
    race("100,000 products of 2 to 8 terms, against a double loop", [&] { return sum(std::multiplies<>()); },
         [&] { return sum(plain); });
}

int main() {
    heading("baseline");
    binomials();
    long_product();
    short_products();
}
