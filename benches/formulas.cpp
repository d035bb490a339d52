// Formulas, P-recursive sequences, lattice paths and Dirichlet series on AVX2, each against a unit of our own.

#include <cstring>
#include <functional>
#include <string>
#include <twelvefold.hpp>

#include "timing.hpp"

using job = std::function<uint64_t()>;
using words = std::vector<uint32_t>;

static twf_ctx *ctx;
static twf_ints *ints;
static const char *filter = "";
static words out(1 << 20);

static uint64_t checked(twf_status status) {
    if (status == TWF_OK) return 0;
    std::fprintf(stderr, "%s%s\n", twf_ctx_last_error(ctx), twf_ints_last_error(ints));
    std::exit(1);
}

static words residues(size_t count, unsigned seed) {
    const auto numbers = randoms(count, P, seed);
    return words(numbers.begin(), numbers.end());
}

static void row(const std::string &name, job ours, job unit) {
    if (name.find(filter) != std::string::npos) race(name.c_str(), ours, unit, false);
}

static job expansion(const char *formula, size_t len) {
    return [=] { return checked(twf_expand(ctx, out.data(), len, formula, nullptr, 0, nullptr, 0)); };
}

static const char *const formulas[] = {
    "x / (1 - x - x^2)",
    "e.g.f. exp(e^x - 1)",
    "A = 1 + x A^3",
    "e.g.f. T = x exp(T)",
    "T = x mset(T)",
    "x^k / Product_{i=1..k} (1 - i x), k = 100000",
    "1 / Product_{k>=1} (1 - x^k)",
    "Sum_{k>=1} k x^k / (1 - x^k)",
    "e.g.f. A' = 1 + A^2; A(0) = 0",
    "T = x exp(Sum_{k>=1} T(x^k) / k)",
    "A = 1 + x A(x)^2 A(-x)",
};

static void modular_formulas(job product) {
    heading("a product");
    for (const char *formula : formulas) row(formula, expansion(formula, 500000), product);
    row("twenty terms of A = 1 + x A^3", expansion("A = 1 + x A^3", 20), product);

    row("200,000 rooted trees by twf::lazy", rooted_trees<twf::lazy<twf::modint<P>>>, product);

    heading("a tenth of the length");
    for (const char *formula : formulas) {
        const char *shorter = std::strstr(formula, "k = 1") ? "x^k / Product_{i=1..k} (1 - i x), k = 10000" : formula;
        row(std::string("growth of ") + formula, expansion(formula, 500000), expansion(shorter, 50000));
    }

    heading("one thread");
    for (const char *formula : {"A = 1 + x A^3", "T = x mset(T)"}) {
        const auto on = [=](uint32_t threads) {
            return [=] { return checked(twf_ctx_set_threads(ctx, threads)) + expansion(formula, 1000000)(); };
        };
        row(std::string("two threads on ") + formula, on(2), on(1));
    }
}

static void exact_formulas() {
    const job bell = [] { return checked(twf_exact_bell_seq(ints, 5000)); };
    const std::pair<const char *, size_t> jobs[] = {
        {"e.g.f. exp(e^x - 1)", 5000},
        {"e.g.f. sec(x) + tan(x)", 5000},
        {"T = x mset(T)", 5000},
        {"A = 1 + x A^2", 5000},
        {"1 / (1 - x - x^2)", 5000},
        {"exp(e^x - 1)", 2000},
        {"x Product_{k>=1} (1 - x^k)^24", 1000000},
    };
    heading("5000 exact Bell numbers");
    for (const auto &each : jobs) {
        const job ours = [&] { return checked(twf_exact_expand(ints, each.second, each.first, nullptr, nullptr, 0)); };
        row(std::string("exact ") + each.first, ours, bell);
    }

    twf_ints *inputs;
    checked(twf_ints_new(&inputs));
    for (unsigned i = 0; i < 4000; i++) {
        const auto random = randoms(10000 / 8, 256, i);
        const std::vector<uint8_t> bytes(random.begin(), random.end());
        checked(twf_ints_push_bytes(inputs, bytes.data(), bytes.size()));
        checked(twf_ints_push_decimal(inputs, "1"));
    }
    const size_t lens[] = {2000, 2000};
    row("exact $1 $2", [&] { return checked(twf_exact_expand(ints, 3999, "$1 $2", inputs, lens, 2)); }, bell);
    twf_ints_free(inputs);
}

static job recurrence(size_t order, size_t width, int64_t start, size_t len) {
    words coeffs = residues((order + 1) * width, 5);
    // With p0(n) = (n + 1)^(width - 1), nothing below the modulus divides by zero.
    for (size_t j = 0; j < width; j++) checked(twf_binomial(ctx, &coeffs[j], int64_t(width - 1), int64_t(j)));
    const words a = residues(order, 6);
    return [=] {
        return checked(twf_holonomic_terms(ctx, out.data(), len, a.data(), order, coeffs.data(), coeffs.size(), width, start));
    };
}

static void sequences(job product) {
    heading("a product");
    row("term 9e8, r = 2, width 2", recurrence(2, 2, 900000000, 1), product);
    row("term 6e8, r = 7, width 8", recurrence(7, 8, 600000000, 1), product);
    row("the first 1e6 terms, r = 2, width 2", recurrence(2, 2, 0, 1000000), product);

    recurrence(4, 8, 0, 60)();
    const words lawful(out.begin(), out.begin() + 60), a = residues(1000000, 7);
    row("guessing from 60 terms", [&] { return checked(twf_holonomic_find(ctx, out.data(), 32, 32, lawful.data(), 60)); }, product);
    row("failing to guess from 1000", [&] { return uint64_t(twf_holonomic_find(ctx, out.data(), 32, 32, a.data(), 1000)); }, product);

    constexpr size_t side = 1 << 17;
    auto lower = randoms(side, side / 2, 8), upper = randoms(side, side / 2, 9);
    std::sort(lower.begin(), lower.end());
    std::sort(upper.begin(), upper.end());
    for (auto &bound : upper) bound += side / 2;
    const job paths = [&] { return checked(twf_lattice_paths(ctx, out.data(), lower.data(), side, upper.data(), side)); };
    row("lattice paths in a wide band", paths, product);
    for (size_t i = 0; i < side; i++) {
        lower[i] = int64_t(i * i / side);
        upper[i] = int64_t(side - (side - i) * (side - i) / side);
    }
    row("lattice paths in a lens", paths, product);

    words b = a;
    b[0] = 0;
    b[1] = 1;
    const size_t len = b.size();
    row("a Dirichlet product", [&] { return checked(twf_dirichlet_mul(ctx, out.data(), len, b.data(), len, b.data(), len)); }, product);
    row("a Dirichlet power", [&] { return checked(twf_dirichlet_pow(ctx, out.data(), len, b.data(), len, 1000000000000, 7)); }, product);
}

// Only the jobs whose names hold the first argument run.
int main(int count, char **arguments) {
    if (count > 1) filter = arguments[1];
    checked(twf_ctx_new(&ctx, P));
    checked(twf_ints_new(&ints));
    if (twf_ctx_set_backend(ctx, "avx2") == TWF_OK) checked(twf_ints_set_backend(ints, "avx2"));
    const words a = residues(1 << 19, 1), b = residues(1 << 19, 2);
    const job product = [&] {
        return checked(twf_poly_mul(ctx, out.data(), out.size() - 1, a.data(), a.size(), b.data(), b.size()));
    };
    modular_formulas(product);
    exact_formulas();
    sequences(product);
    twf_ints_free(ints);
    twf_ctx_free(ctx);
}
