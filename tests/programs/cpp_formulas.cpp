// Formulas, guesses, lattice paths and Dirichlet series through the C++ layer, against published terms.

#include <array>

#include "cpp_check.hpp"

using mint = twf::modint998244353;
using fps = twf::fps<mint>;
using Texts = std::vector<std::string>;
namespace exact = twf::exact;

static void formulas(twf::counting<mint> &C) {
    const fps weights = {1, 1};
    assert((C.expand("T = x mset(T)", 6) == fps{0, 1, 1, 2, 4, 9}));
    assert((C.expand(std::string("A = 1 + x $1 A^2"), {weights}, 4) == fps{1, 1, 3, 9}));
    assert((twf::context(1000).expand("$1 $2", {{1, -1}, {1, 1}}, 3) == twf::residues{1, 0, 999}));
    THROWS(TWF_ERR_DOMAIN, C.expand(std::string_view("x\0+ 1", 5), 2));
    C.set_progress([](void *, double) { return 1; });
    THROWS(TWF_ERR_CANCELLED, C.expand("Sum_{i=1..8000} Sum_{j=1..8000} x sigma(i j)", 2));
    C.set_progress(nullptr);

    assert((exact::expand("log(1 + x)", 4) == Texts{"0", "1", "-1/2", "1/3"}));
    assert((exact::expand("$1 $2", {{"1/2", "2/4"}, {2, -2}}, 3) == Texts{"1", "0", "-1"}));
    const std::vector<int64_t> least = {INT64_MIN};
    assert(exact::expand("$1", {least}, 1)[0] == "-9223372036854775808");
    assert(exact::expand("$1", {{UINT64_MAX}}, 1)[0] == "18446744073709551615");
    assert(exact::expand("$1", {Texts{"7"}}, 1)[0] == "7");
    THROWS(TWF_ERR_DOMAIN, exact::expand("$1", {{"1/0"}}, 1));
    THROWS(TWF_ERR_DOMAIN, exact::expand("$1", {{0.5}}, 1));
}

static void sequences(twf::counting<mint> &C) {
    const fps catalan = C.catalan_seq(10);
    const std::vector<fps> table = C.holonomic_find(catalan);
    assert((table == std::vector<fps>{{1, 1}, {2, -4}}));
    assert(C.holonomic_terms({1}, table, 10, 1)[0] == 16796 && C.holonomic_guess(catalan, 10, 1)[0] == 16796);
    assert(C.holonomic_terms({1}, {{1}, {0, -1}}, 5, 1)[0] == 120);
    assert(exact::holonomic_guess(exact::catalan_seq(10), 30, 1)[0] == "3814986502092304");
    assert((exact::holonomic_find({1, 1, 2, 6, 24, 120, 720, 5040}) == std::vector<Texts>{{"1", "0"}, {"0", "-1"}}));

    assert(C.lattice_paths({0, 0, 0}, std::array<int, 3>{0, 1, 2}) == 5);
    assert(C.generalized_binomial(-3, 3) == -10 && exact::generalized_binomial(-3, 3) == "-10");
    const fps zeta = {0, 1, 1, 1, 1};
    assert((C.dirichlet_mul(zeta, zeta) == fps{0, 1, 2, 2, 3}));
    assert((C.dirichlet_div({0, 1}, zeta) == fps{0, 1, -1, -1, 0} && C.dirichlet_pow(zeta, 2, 1)[4] == 3));
}

int main() {
    twf::counting<mint> C;
    formulas(C);
    sequences(C);
}
