// Every function of twf::context and twf::poly, against published values.

#include <climits>
#include <list>

#include "cpp_check.hpp"

using R = twf::residues;
using Table = std::vector<R>;

#define IS(call, ...) assert(ctx.call == ctx.reduce({__VA_ARGS__}))

static void counting(const twf::context &ctx) {
    assert(ctx.stirling1u(5, 2) == 50 && ctx.stirling1s(5, 2) == ctx.modulus() - 50 && ctx.stirling2(5, 2) == 15);
    IS(stirling1u_row(3), 0, 2, 3, 1);
    IS(stirling1s_row(3, 2), 0, 2);
    IS(stirling2_row(INT64_MAX, 2), 0, 1);
    IS(stirling1u_col(2, 5), 0, 0, 1, 3, 11);
    IS(stirling1s_col(2, 5), 0, 0, 1, -3, 11);
    IS(stirling2_col(2, 5), 0, 0, 1, 3, 7);
    assert(ctx.stirling1u_table(5, 3)[4][2] == 11 && ctx.stirling1s_table(5, 3)[3][1] == 2);
    assert((ctx.stirling2_table(3, 2) == Table{{1, 0}, {0, 1}, {0, 1}} && ctx.stirling2_table(2, 0) == Table(2)));
    assert(ctx.twelvefold(13, 6)[9] == 71 && ctx.balls_in_boxes(3, TWF_DISTINCT, 5, TWF_DISTINCT, TWF_AT_MOST_ONE) == 60);

    assert(ctx.factorial(5) == 120 && ctx.falling_factorial(5, 2) == 20 && ctx.rising_factorial(5, 2) == 30);
    IS(factorial_seq(4), 1, 1, 2, 6);
    IS(inverse_factorial_seq(3), 1, 1, (ctx.modulus() + 1) / 2);
    assert(ctx.binomial(5, 2) == 10 && ctx.binomial_sum(5, 2) == 16 && ctx.binomial_table(6, 3)[5][2] == 10);
    IS(binomial_many({5, 6}, std::vector<int>{2, -1}), 10, 0);
    IS(binomial_sum_many(std::list<size_t>{5, 6}, {2, 9}), 16, 64);
    IS(binomial_row(3), 1, 3, 3, 1);
    IS(binomial_col(1, 3), 0, 1, 2);
    IS(binomial_series(4, -2, 3), 1, -2, 3);
    assert(twf::factorial_valuation(100, 5) == 24 && twf::binomial_valuation(10, 3, 2) == 3);
    assert(twf::multinomial_valuation({1, 4, 4, 2}, 3) == 2);

    assert(ctx.multichoose(5, 3) == 35 && ctx.multinomial({2, 1}) == 3 && ctx.multiset_no_adjacent({2, 1}) == 1);
    IS(multiset_permutations({2, 1}), 1, 2, 3, 3);

    assert(ctx.fibonacci(10) == 55 && ctx.catalan(4) == 14 && ctx.bell(4) == 15 && ctx.partitions(6) == 11);
    IS(fibonacci_seq(4), 0, 1, 1, 2);
    IS(catalan_seq(5), 1, 1, 2, 5, 14);
    IS(bell_seq(5), 1, 1, 2, 5, 15);
    IS(partitions_seq(5), 1, 1, 2, 3, 5);
    IS(partitions_at_most_seq(2, 5), 1, 1, 2, 2, 3);
    IS(bernoulli_seq(2), 1, ctx.modulus() / 2);
    assert(ctx.eulerian(4, 1) == 11 && ctx.eulerian_table(5, 2)[4][1] == 11);
    assert(ctx.eulerian2(4, 1) == 22 && ctx.eulerian2_table(5, 2)[4][1] == 22);
    IS(eulerian_row(3), 1, 4, 1, 0);
    IS(eulerian2_row(3), 1, 8, 6, 0);
    assert(ctx.power_sum(10, 2) == 385);
    IS(power_sum_seq(10, 3), 11, 55, 385);
    IS(poly_scale(ctx.faulhaber(2), 6, 1), 0, 1, 3, 2);
}

static void vectors(const twf::context &ctx) {
    IS(poly_add({1, 2}, {3}), 4, 2);
    IS(poly_sub({1}, {3, 2}), -2, -2);
    IS(poly_mul({1, -1}, R{1, 1}), 1, 0, -1);
    assert(ctx.poly_mul({}, {1, 1}).empty() && ctx.poly_derivative({}).empty());
    IS(poly_derivative({1, 2, 3}), 2, 6);
    IS(poly_integral({1, 2, 3}), 0, 1, 1, 1);
    IS(poly_taylor_shift({0, 0, 1}, -1), 1, -2, 1);
    IS(poly_product({{1, 1}, {2}, {-1, 1}}), -2, 0, 2);
    IS(poly_product(Table{}), 1);
    assert(ctx.poly_product(Table{{1, 1}, {}}).empty());

    IS(series_inv({1, -1, -1}, 5), 1, 1, 2, 3, 5);
    IS(series_div({0, 1}, {1, -1}, 3), 0, 1, 1);
    IS(series_ln({1, 6, 18}, 3), 0, 6, 0);
    IS(series_exp({0, 6}, 4), 1, 6, 18, 36);
    IS(series_pow({1, 1}, -2, 3), 1, -2, 3);
    IS(series_sqrt({1, -4}, 4), 1, -2, -2, -4);

    IS(binomial_transform({1, 1, 1}), 1, 2, 4);
    IS(binomial_transform_inverse({1, 2, 4}), 1, 1, 1);
    IS(stirling_transform({0, 1}, 4), 0, 1, 1, 1);
    IS(stirling_transform_inverse({1, 1, 2, 5}), 1, 1, 1, 1);
    IS(poly_to_falling({0, 0, 1}), 0, 1, 1);
    IS(poly_from_falling({0, 0, 1}), 0, -1, 1);
    IS(poly_to_rising({0, 0, 1}), 0, -1, 1);
    IS(poly_from_rising({0, 0, 1}), 0, 1, 1);
    IS(falling_to_values({0, 1, 1}, 5), 0, 1, 4, 9, 16);
    IS(falling_from_values({0, 1, 4}), 0, 1, 1);
}

static void toolbox(const twf::context &ctx) {
    IS(poly_mul_from({1, 2}, {3, 4}, 1), 10, 8);
    IS(poly_quotient({5, 3, 2}, {1, 1, 0}), 1, 2);
    IS(poly_remainder({5, 3, 2}, {1, 1, 0}), 4);
    IS(poly_evaluate({1, 2}, {0, 3, -1}), 1, 7, -1);
    IS(poly_interpolate({0, 3}, {1, 7}), 1, 2);
    IS(poly_evaluate_geometric({1, 2}, 3, 2, 3), 7, 13, 25);
    IS(poly_interpolate_geometric({7, 13, 25}, 3, 2), 1, 2, 0);
    IS(poly_extrapolate({0, 1, 4}, -3, 2), 9, 4);
    IS(poly_to_newton({0, 0, 1}, {1, 2}), 1, 3, 1);
    IS(poly_from_newton({1, 3, 1}, {1, 2}), 0, 0, 1);
    IS(euler_transform({0, 1, 1, 1, 1}), 1, 1, 2, 3, 5);
    IS(weigh_transform({0, 1, 1, 1, 1}), 1, 1, 1, 2, 2);
    IS(series_compose({0, 0, 1}, {1, 1}, 3), 1, 2, 1);
    IS(series_revert({0, 1, -1}, 5), 0, 1, 1, 2, 5);
    IS(series_power_projection({1}, {1, 1}, 2, 5), 0, 0, 1, 3, 6);
    IS(series_div_from({0, 1}, {1, -1, -1}, 10, 2), 55, 89);
    IS(recurrence_terms({0, 1}, {1, 1}, 10, 2), 55, 89);
    IS(recurrence_polynomial({1, 2, 4}), -2, 1, 0, 0);
    IS(recurrence_guess({1, 2, 4}, 10, 1), 1024);
    IS(recurrence_find({0, 1, 2, 5, 12}), 2, 1);
    IS(derangements_seq(5), 1, 0, 1, 2, 9);
    IS(fubini_seq(5), 1, 1, 3, 13, 75);
    IS(lah_row(3), 0, 6, 6, 1);
    IS(weighted_power_sums({2, 3}, {1, -1}, 3), 0, -1, -5);
    assert(ctx.power_sum_geometric(3, 1, 2) == 34 && ctx.recurrence_find({0, 0}).empty());
    THROWS(TWF_ERR_NOT_INVERTIBLE, ctx.poly_remainder({1}, {0}));
    THROWS(TWF_ERR_DOMAIN, ctx.poly_mul_from({1}, {1}, -1));
}

static void polynomials(const twf::context &ctx) {
    twf::poly f = ctx.poly({1, -1}), g = ctx.poly({1, 1, 0, 0}), zero = ctx.poly({});
    assert(g.size() == 2 && g[1] == 1 && g[7] == 0 && zero.size() == 0 && f != g);
    assert(f + g == ctx.poly({2}) && f - f == zero && f * g == ctx.poly({1, 0, -1}) && -f == ctx.poly({-1, 1}));
    assert(f * 6 / -2 == -3 * f && (g << 2) == ctx.poly({0, 0, 1, 1}) && (g >> 1) == ctx.poly({1}) && (g >> 9) == zero);
    twf::poly h = f;
    ((((((h += g) *= g) -= f) <<= 3) >>= 1) *= 4) /= 2;
    assert((h.coefficients() == R{0, 0, 2, 6}));
    assert(derivative(g) == ctx.poly({1}) && integral(ctx.poly({0, 2})) == ctx.poly({0, 0, 1}));
    assert(taylor_shift(g, 2) == ctx.poly({3, 1}) && inv(f, 3) == ctx.poly({1, 1, 1}) && div(f * g, g, 9) == f);
    assert(exp(ln(f, 9), 9) == f && sqrt(g * g, 9) == g && pow(g, 2, 9) == g * g);

    twf::poly orphan = twf::context(7).poly({-1, 8});
    assert(((orphan * orphan).coefficients() == R{1, 5, 1}) && orphan == twf::context(7).poly({6, 1}));
    THROWS(TWF_ERR_MODULUS, orphan + f);
    THROWS(TWF_ERR_MODULUS, orphan == f);
    THROWS(TWF_ERR_MODULUS, div(f, orphan, 3));
    THROWS(TWF_ERR_NOT_INVERTIBLE, orphan / 14);
    THROWS(TWF_ERR_DOMAIN, zero / 0);
}

static void exact_integers() {
    using Texts = std::vector<std::string>;
    namespace exact = twf::exact;
    assert(exact::stirling2(26, 10) == "13199555372846848005" && exact::bell(26) == "49631246523618756274");
    assert(exact::stirling1u(5, 2) == "50" && exact::stirling1s(5, 2) == "-50" && exact::twelvefold(13, 6)[9] == "71");
    assert((exact::stirling1s_row(3) == Texts{"0", "2", "-3", "1"} && exact::stirling1u_row(3, 2) == Texts{"0", "2"}));
    assert(exact::stirling2_row(4)[2] == "7" && exact::eulerian_row(4)[1] == "11" && exact::bell_seq(0).empty());
    assert(exact::stirling1u_col(2, 5)[4] == "11" && exact::stirling1s_col(2, 4)[3] == "-3");
    assert(exact::stirling2_col(2, 5)[4] == "7" && exact::partitions_at_most_seq(2, 5)[4] == "3");
    assert(exact::partitions_seq(101)[100] == "190569292");
    assert(exact::balls_in_boxes(3, TWF_DISTINCT, 5, TWF_DISTINCT, TWF_AT_MOST_ONE) == "60");
    THROWS(TWF_ERR_TOO_LARGE, exact::bell(1e9));
}

int main() {
    exact_integers();
    twf::context ctx, small(10);
    assert(ctx.modulus() == 998244353 && !twf::version().empty());
    ctx.set_backend("portable");
    assert(ctx.backend() == "portable");
    counting(ctx);
    vectors(ctx);
    toolbox(ctx);
    polynomials(ctx);

    assert((small.reduce({INT64_MIN, -10, -1, 0, INT64_MAX}) == R{2, 0, 9, 0, 7}));
    assert((small.reduce(std::vector<uint64_t>{UINT64_MAX}) == R{5} && small.reduce(std::vector<int8_t>{-128}) == R{2}));
    THROWS(TWF_ERR_MODULUS, twf::context(0));
    THROWS(TWF_ERR_DOMAIN, ctx.set_backend("none"));
    THROWS(TWF_ERR_DOMAIN, ctx.stirling2_row(-5));
    THROWS(TWF_ERR_DOMAIN, ctx.binomial_many({1, 2}, {1}));
    THROWS(TWF_ERR_DOMAIN, twf::factorial_valuation(5, 4));
    THROWS(TWF_ERR_TOO_LARGE, ctx.stirling2_row(INT64_MAX));
    THROWS(TWF_ERR_TOO_LARGE, ctx.binomial_table(SIZE_MAX, 2));
    THROWS(TWF_ERR_TOO_LARGE, ctx.multinomial(std::vector<uint64_t>{UINT64_MAX}));
}
