// Single values in a loop, and sparse series, against the code that a user would write by hand.
// Each side starts from nothing and pays for its tables.

#include <functional>
#include <twelvefold.hpp>

#include "timing.hpp"

#define BEHIND_A_CALL __attribute__((noinline))

using mint = twf::modint<P>;
using terms = std::vector<mint>;
using numbers = std::vector<int64_t>;

// Sums `ours(ctx, &out, n, k)` and `Table(rows).at(n, k)` over random queries with n below `rows`.
template <class Table, class Ours>
static void loop(const char *name, size_t calls, size_t rows, Ours ours, size_t tabled = 0) {
    const numbers n = randoms(calls, rows, 1), k = lower_indices(n);
    auto library = [&] {
        twf::context context;
        uint64_t sum = 0;
        twf_ctx *ctx = context.get();
        for (size_t i = 0; i < calls; i++) {
            uint32_t out = 0;
            ours(ctx, &out, n[i], k[i]);
            sum += out;
        }
        return sum;
    };
    race(name, library, [&] {
        const Table table(tabled ? tabled : rows);
        uint64_t sum = 0;
        for (size_t i = 0; i < calls; i++) sum += table.at(n[i], k[i]).val();
        return sum;
    });
}

template <twf_status (*Function)(twf_ctx *, uint32_t *, int64_t)>
static twf_status of_n(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t) {
    return Function(ctx, out, n);
}

struct Binomials {
    terms direct, inverse;
    explicit Binomials(size_t rows) : direct(rows, 1), inverse(rows) {
        for (size_t i = 1; i < rows; i++) direct[i] = direct[i - 1] * mint::raw(i);
        inverse.back() = direct.back().inv();
        for (size_t i = rows - 1; i; i--) inverse[i - 1] = inverse[i] * mint::raw(i);
    }
    mint choose(int64_t n, int64_t k) const { return k < 0 || k > n ? 0 : direct[n] * inverse[k] * inverse[n - k]; }
    BEHIND_A_CALL mint at(int64_t n, int64_t k) const { return choose(n, k); }
};
#define FORMULA(Name, ...) \
    struct Name : Binomials { \
        using Binomials::Binomials; \
        BEHIND_A_CALL mint at(int64_t n, [[maybe_unused]] int64_t k) const { return __VA_ARGS__; } \
    }
FORMULA(Catalan, direct[2 * n] * inverse[n] * inverse[n + 1]);
FORMULA(Multichoose, k ? choose(n + k - 1, k) : 1);
FORMULA(Multinomial, direct[n] * inverse[k / 2] * inverse[k - k / 2] * inverse[n - k]);
FORMULA(Falling, direct[n] * inverse[n - k]);

struct Sequence {
    terms table;
    BEHIND_A_CALL mint at(int64_t n, int64_t) const { return table[n]; }
};
struct Factorials : Sequence {
    explicit Factorials(size_t rows) : Sequence{terms(rows, 1)} {
        for (size_t i = 1; i < rows; i++) table[i] = table[i - 1] * mint::raw(i);
    }
};
struct Partitions : Sequence {
    explicit Partitions(size_t rows) : Sequence{terms(rows)} {
        table[0] = 1;
        for (size_t n = 1; n < rows; n++)
            for (size_t j = 1, lag = 1; lag <= n; lag += 3 * j++ + 1) {
                mint pair = table[n - lag] + (lag + j <= n ? table[n - lag - j] : 0);
                table[n] += j % 2 ? pair : -pair;
            }
    }
};
struct Bell : Sequence {
    explicit Bell(size_t rows) : Sequence{{1}} {
        for (terms row = {1}, next; table.size() < rows; row.swap(next)) {
            next.assign(row.size() + 1, row.back());
            for (size_t i = 0; i < row.size(); i++) next[i + 1] = next[i] + row[i];
            table.push_back(next[0]);
        }
    }
};
struct Cubes {
    explicit Cubes(size_t) {}
    BEHIND_A_CALL mint at(int64_t n, int64_t) const {
        mint half = n * (n + 1) / 2;
        return half * half;
    }
};

// T(n, k) = (a + a_n n + a_k k) T(n - 1, k) + (b + b_n n + b_k k) T(n - 1, k - 1).
template <int a, int a_n, int a_k, int b, int b_n, int b_k>
struct Triangle {
    std::vector<std::vector<uint32_t>> table;
    explicit Triangle(int64_t rows) : table(rows, {1, 0}) {
        for (int64_t n = 1; n < rows; n++) {
            table[n].resize(n + 2);
            for (int64_t k = 0; k <= n; k++) {
                uint64_t left = k ? (b + b_n * n + b_k * k) * table[n - 1][k - 1] : 0;
                table[n][k] = static_cast<uint32_t>(((a + a_n * n + a_k * k) * table[n - 1][k] + left) % P);
            }
        }
    }
    BEHIND_A_CALL mint at(int64_t n, int64_t k) const { return mint::raw(table[n][k]); }
};

static void loops() {
    heading("a table");
    loop<Binomials>("3,000,000 of `binomial`, n below 200,000", 3000000, 200000, twf_binomial);
    loop<Factorials>("3,000,000 of `factorial`", 3000000, 200000, of_n<twf_factorial>);
    loop<Catalan>("1,000,000 of `catalan`, n below 100,000", 1000000, 100000, of_n<twf_catalan>, 200000);
    loop<Multichoose>("1,000,000 of `multichoose`", 1000000, 100000, twf_multichoose, 200000);
    loop<Multinomial>("1,000,000 of `multinomial`", 1000000, 200000, [](auto ctx, auto out, int64_t n, int64_t k) {
        const int64_t counts[] = {k / 2, k - k / 2, n - k};
        twf_multinomial(ctx, out, counts, 3);
    });
    loop<Falling>("100,000 of `falling_factorial`, x below 200,000", 100000, 200000, twf_falling_factorial);
    loop<Triangle<-1, 1, 0, 1, 0, 0>>("100,000 of `stirling1u`, n below 2,000", 100000, 2000, twf_stirling1u);
    loop<Triangle<0, 0, 1, 1, 0, 0>>("100,000 of `stirling2`", 100000, 2000, twf_stirling2);
    loop<Triangle<1, 0, 1, 0, 1, -1>>("100,000 of `eulerian`", 100000, 2000, twf_eulerian);
    loop<Triangle<1, 0, 1, -1, 2, -1>>("10,000 of `eulerian2`", 10000, 2000, twf_eulerian2);
    loop<Partitions>("100,000 of `partitions`, n below 1,000", 100000, 1000, of_n<twf_partitions>);
    loop<Bell>("100,000 of `bell`", 100000, 1000, of_n<twf_bell>);
    loop<Cubes>("1,000,000 of `power_sum` with k = 3, against its closed form", 1000000, 1000000000,
                [](auto ctx, auto out, int64_t n, int64_t) { twf_power_sum(ctx, out, n, 3); });
}

// A series that starts with 1 and has t more non-zero terms, the first at x^1.
struct Sparse {
    static constexpr size_t len = 500000;
    std::vector<std::pair<size_t, mint>> later;
    twf::residues padded = twf::residues(len), dense = twf::context().reduce(randoms(len, P, 5));
    explicit Sparse(size_t t) {
        for (int64_t lag : randoms(t - 1, 1000, 3)) padded[lag + 2] = static_cast<uint32_t>(lag * lag + 7);
        padded[0] = 1, padded[1] = 12345;
        for (size_t lag = 1; lag < len; lag++)
            if (padded[lag]) later.emplace_back(lag, padded[lag]);
    }

    // The sum of weight(lag, term) g[n - lag].
    template <class Weight>
    mint sum(const terms &g, size_t n, Weight weight) const {
        mint total = 0;
        for (auto [lag, term] : later) {
            if (lag > n) break;
            total += weight(lag, term) * g[n - lag];
        }
        return total;
    }
    static terms reciprocals() {
        terms over(len, 1);
        for (uint32_t i = 2; i < len; i++) over[i] = mint::raw(P - P / i) * over[P % i];
        return over;
    }
    terms quotient(terms g) const {
        g.resize(len);
        for (size_t n = 1; n < len; n++) g[n] -= sum(g, n, [](size_t, mint term) { return term; });
        return g;
    }
    terms power(mint e) const {
        terms g(len, 1), over = reciprocals();
        for (size_t n = 1; n < len; n++)
            g[n] = over[n] * sum(g, n, [&](size_t lag, mint x) { return (e * mint::raw(lag) - mint::raw(n - lag)) * x; });
        return g;
    }
};

static void sparse(size_t t) {
    const Sparse a(t);
    const size_t len = a.len;
    const terms dense(a.dense.begin(), a.dense.end());
    twf::residues no_constant = a.padded;
    no_constant[0] = 0;
    auto job = [&](const char *name, auto function, const twf::residues &input, auto by_hand, auto... more) {
        auto ours = [&] {
            twf::residues out(len);
            function(twf::context().get(), out.data(), len, input.data(), len, more...);
            return out.back();
        };
        race((name + (", t = " + std::to_string(t))).c_str(), ours, [&] { return by_hand().back().val(); });
    };
    job("inverse", twf_series_inv, a.padded, [&] { return a.quotient({1}); });
    job("quotient", twf_series_div, a.dense, [&] { return a.quotient(dense); }, a.padded.data(), len);
    job("ln", twf_series_ln, a.padded, [&] {
        terms g(len), over = a.reciprocals();
        for (auto [lag, term] : a.later) g[lag] = term * lag;
        g = a.quotient(std::move(g));
        for (size_t n = 1; n < len; n++) g[n] *= over[n];
        return g;
    });
    job("exp", twf_series_exp, no_constant, [&] {
        Sparse weighted = a;
        for (auto &[lag, term] : weighted.later) term *= lag;
        terms g(len, 1), over = a.reciprocals();
        for (size_t n = 1; n < len; n++) g[n] = over[n] * weighted.sum(g, n, [](size_t, mint term) { return term; });
        return g;
    });
    job("power", twf_series_pow, a.padded, [&] { return a.power(1000000); }, 1000000);
    job("square root", twf_series_sqrt, a.padded, [&] { return a.power(mint(2).inv()); });
    job("product", twf_poly_mul, a.dense, [&] {
        terms g = dense;
        for (auto [lag, term] : a.later)
            for (size_t n = lag; n < len; n++) g[n] += term * dense[n - lag];
        return g;
    }, a.padded.data(), len);
}

// Many values that no table of each could hold, and online pushes, against one product of 2^19 by 2^19 terms.
static void in_products() {
    heading("a product");
    const twf::context warm;
    const auto a = warm.reduce(randoms(1 << 19, P, 2)), b = warm.reduce(randoms(1 << 19, P, 3));
    twf::residues out(1 << 20);
    auto product = [&] { return twf_poly_mul(warm.get(), out.data(), out.size(), a.data(), a.size(), b.data(), b.size()); };
    auto each = [&](const char *name, size_t calls, auto start) {
        race(name, [&] {
            auto call = start();
            uint64_t sum = 0;
            for (size_t i = 0; i < calls; i++) sum += call(i);
            return sum;
        }, product, false);
    };
    const numbers n = randoms(100000, INT64_MAX, 4), k = lower_indices(n);
    each("100,000 of `factorial`, n below m", 100000,
         [&] { return [&, ctx = twf::context()](size_t i) { return ctx.factorial(a[i]); }; });
    each("100,000 of `binomial`, n below 2^63", 100000,
         [&] { return [&, ctx = twf::context()](size_t i) { return ctx.binomial(n[i], k[i]); }; });
    each("500,000 online pushes", 500000,
         [&] { return [&, online = twf::online<mint>()](size_t i) mutable { return online.push(a[i], b[i]).val(); }; });
}

int main() {
    loops();
    heading("the O(n t) loop");
    for (size_t t : {2, 10}) sparse(t);
    in_products();
}
