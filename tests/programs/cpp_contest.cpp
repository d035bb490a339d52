// modint, fps and counting, with our modular integers and with a stranger's.

#include <sstream>
#include <unordered_set>

#include "cpp_check.hpp"

// Montgomery form, an odd modulus that is 0 until it is set, no streams, and only the operators that are promised.
class Montgomery {
public:
    static inline int modulus = 0;
    Montgomery() = default;
    explicit Montgomery(long long x) : form_((static_cast<uint64_t>(x % modulus + modulus) << 32) % wide()) {}
    static int mod() { return modulus; }
    int val() const { return static_cast<int>(unshifted(form_)); }
    Montgomery operator+(Montgomery b) const { return of((form_ + b.form_) % wide()); }
    Montgomery operator-(Montgomery b) const { return of((form_ + wide() - b.form_) % wide()); }
    Montgomery operator*(Montgomery b) const { return of(unshifted(form_ * b.form_)); }
    bool operator==(Montgomery b) const { return form_ == b.form_; }

private:
    uint64_t form_ = 0;
    static uint64_t wide() { return static_cast<uint64_t>(modulus); }
    static uint64_t unshifted(uint64_t x) {
        for (int bit = 0; bit < 32; bit++) x = (x + x % 2 * wide()) / 2;
        return x % wide();
    }
    static Montgomery of(uint64_t form) {
        Montgomery x;
        x.form_ = form;
        return x;
    }
};

// Spelt another way.
struct Plain {
    uint64_t v = 0;
    Plain operator+(Plain b) const { return {(v + b.v) % 998244353}; }
    Plain operator-(Plain b) const { return {(v + 998244353 - b.v) % 998244353}; }
    Plain operator*(Plain b) const { return {v * b.v % 998244353}; }
    bool operator==(Plain b) const { return v == b.v; }
};
template <>
struct twf::modint_traits<Plain> {
    static uint32_t mod() { return 998244353; }
    static uint64_t val(Plain x) { return x.v; }
    static Plain make(uint32_t residue) { return {residue}; }
};

using mint = twf::modint998244353;
using wide = twf::modint<4294967295>;
using dynamic = twf::dynamic_modint<>;

static_assert(sizeof(mint) == 4 && sizeof(dynamic) == 4 && std::is_trivially_copyable_v<mint>);
static_assert(std::is_same_v<decltype(mint().val()), int> && std::is_same_v<decltype(wide::mod()), int64_t>);
static_assert((mint(2).pow(-3) * 8 - 3).val() == 998244351 && mint(1e9).val() == 1755647 && mint(6) / 3 == 2);
static_assert(wide(-1) + wide(-2) == -3 && wide(-1) * wide(-2) == 2 && twf::modint<1>(5).inv().pow(0).val() == 0);
static_assert(!std::is_convertible_v<int, twf::fps<mint>> && !std::is_convertible_v<wide, mint>);

template <class A, class B, class = void>
constexpr bool divides = false;
template <class A, class B>
constexpr bool divides<A, B, std::void_t<decltype(std::declval<A>() / std::declval<B>())>> = true;
static_assert(divides<twf::fps<mint>, int> && !divides<int, twf::fps<mint>> && !divides<mint, twf::fps<mint>>);

twf::counting<Montgomery> made_before_the_modulus;

struct Global {
    static void square() { assert((twf::fps<mint>{1, 1}.pow(2, 3) == twf::fps<mint>{1, 2, 1})); }
    Global() { square(); }
    ~Global() { square(); }
} global;

template <class T>
std::string text(const T &x) {
    std::ostringstream out;
    out << x;
    return out.str();
}

static void modular_integers() {
    mint x = 5, y;
    assert(x++ == 5 && ++x == 7 && x-- == 7 && --x == 5 && +x == 5 && -x != x && mint::raw(3).val() == 3);
    assert(((((y += 9) -= 1) *= 3) /= 4) == 6 && (std::unordered_set<mint>{1, 998244354}.size() == 1));
    std::istringstream in("-1 +100000000000000000000000000000,x");
    assert(in >> x >> y && text(x) == "998244352" && y == mint(10).pow(29) && in.get() == ',' && !(in >> x));
    THROWS(TWF_ERR_NOT_INVERTIBLE, x / 0);
    THROWS(TWF_ERR_NOT_INVERTIBLE, wide(3).pow(-1));
    THROWS(TWF_ERR_MODULUS, dynamic::set_mod(1LL << 32));
    for (int64_t m : {int64_t{1}, int64_t{10}, int64_t{4294967291}}) {
        dynamic::set_mod(m);
        assert((dynamic(-2) * -3).val() == 6 % m && dynamic::mod() == m && twf::dynamic_modint<1>::mod() == 998244353);
    }
}

template <class Mint>
void series() {
    using fps = twf::fps<Mint>;
    const fps f{1, -1}, x{0, 1};
    const Mint three = fps{3}[0];
    assert(text(fps(2)) == "0 0" && text(fps{5}) == "5" && text(fps(2, three)) == "3 3" && text(fps()).empty());
    assert(text(fps(std::vector<int>{4, 5})) == "4 5" && text(fps{three, three}) == "3 3");
    assert(1 - x == f && f + x == fps{1} && text(f + x) == "1 0" && -f == x - 1 && 2 + f - three == -x);
    assert((f * f == fps{1, -2, 1}) && (f * fps()).empty() && three * f == f * 6 / 2 && text(fps() + 1) == "1");
    const std::vector<Mint> padded = f.truncated(4);
    assert(f == padded && padded == f && !(f != padded) && padded != x && fps(padded).trimmed().size() == 2);
    assert(text(x << 2) == "0 0 0 1" && text(x >> 1) == "1" && (x >> 9).empty() && text(x.reversed()) == "1 0");
    assert(f(-2) == three && f.coeff(-1) == Mint() && f.coeff(1e30) == Mint() && fps(3).degree() == -1);
    assert(text(fps{2, 3, 4}.hadamard({5, 6})) == "10 18" && text(fps{1, 1, 2, 6}.to_egf()) == "1 1 1 1");
    assert(text((x.exp(8) - 1).exp().to_ogf()) == "1 1 2 5 15 52 203 877" && f.log(6).exp() == f);
    assert(text(fps{1, 2, 3}.derivative().integral()) == "0 2 3" && x.taylor_shift(three) == x + 3);
    assert(text(f.inv(3)) == "1 1 1" && text(x.div(f, 3)) == "0 1 1" && f.mul(f).size() == 2);
    assert(text(f.pow(-2, 3)) == "1 2 3" && (f * f).sqrt() == f && *(f * f).try_sqrt() == f && !x.try_sqrt());

    assert(text(fps{5, 3, 2, 0} / fps{1, 1, 0}) == "1 2" && text(fps{5, 3, 2} % fps{1, 1}) == "4" && (x % x).empty());
    assert(text(x.evaluate({4, three})) == "4 3" && f.compose(f) == x && (x * f).revert(5) == (fps{0, 1, 1, 2, 5}));
    THROWS(TWF_ERR_NOT_INVERTIBLE, fps() / fps());
    twf::online<Mint> square;
    fps catalan{1};
    while (catalan.size() < 6) catalan.push_back(square.push(catalan.back(), catalan.back()));
    assert(text(catalan) == "1 1 2 5 14 42");

    fps g{1, 2, 3, 4};
    assert(text(g.mul_binomial(2, 2)) == "1 2 5 8" && text(g.div_binomial(2, 2)) == "1 2 3 4");
    assert(text(g.mul_binomial(1, 0)) == "2 4 6 8" && text(g.div_binomial(1, 0).mul_binomial(1, 1e18)) == "1 2 3 4");
    g *= g[1], g -= g[0], g += g, g /= 4, g *= {1, 1}, g >>= 1, g <<= 1;
    assert(text(g) == "0 2 5 7 4");
    std::istringstream in("5 4 3 2 -1 9");
    assert((in >> g && g == fps{5, 4, 3, 2, -1}));
    THROWS(TWF_ERR_DOMAIN, f.exp());
    THROWS(TWF_ERR_NOT_INVERTIBLE, f / 0);
    THROWS(TWF_ERR_NOT_INVERTIBLE, g.div_binomial(-1, 0));
}

// Against Pascal's triangle and running products, under whatever modulus Mint has now.
template <class Mint>
void look_ups(const twf::counting<Mint> &C) {
    using fps = twf::fps<Mint>;
    auto of = [](int64_t x) { return fps{x}[0]; };
    fps row{1};
    Mint factorial = of(1);
    bool is_unit = true;
    for (int64_t n = 0; n < 300; n++, factorial = factorial * of(n), row += row << 1) {
        is_unit &= n < 2 || C.modulus() % n;
        assert(C.factorial(n) == factorial && C(n, -1) == Mint() && C(-n - 1, 0) == Mint());
        if (is_unit) assert(C.inverse_factorial(n) * factorial == of(1) && (!n || C.inverse(n) * of(n) == of(1)));
        else THROWS(TWF_ERR_NOT_INVERTIBLE, C.inverse_factorial(n));
        Mint falling = of(1);
        for (int64_t k = 0; k <= n + 1; falling = falling * of(n - k++)) {
            assert(C(n, k) == row.coeff(k) && C.binomial(n, k) == C(n, k) && C.multichoose(n - k + 1, k) == C(n, k));
            assert(C.permutations(n, k) == falling && C.falling_factorial(n, k) == falling);
        }
    }
    assert(C(1e18, 1) == of(1000000000000000000) && C.falling_factorial(-2, 2) == of(6) && C.inverse(-1) == of(-1));
    assert(C.permutations(-2, 2) == Mint() && C.inverse_factorial(-1) == Mint() && C.multichoose(0, 0) == of(1));
    assert((C.stirling2_row(4) == fps{0, 1, 7, 6, 1}) && C.twelvefold(13, 6)[9] == of(71) && C.bell(5) == of(52));
    assert((C.binomial_table(3, 3)[2] == fps{1, 2, 1}) && (C.poly_product({row, fps{2}}) == row * 2));
    assert((C.poly_product({{1, -2}, {3, 4.0}}) == fps{3, -2, -8}) && C.poly_product({{1, 2}, {}}).empty());
    THROWS(TWF_ERR_DOMAIN, C.factorial(-1));
    THROWS(TWF_ERR_DOMAIN, C.falling_factorial(5, -1));
}

int main() {
    modular_integers();
    Montgomery::modulus = 1000000007;
    series<mint>();
    series<Montgomery>();
    series<Plain>();

    twf::counting<mint> C;
    assert(C(100, 50) * C.factorial(20) == 772434201);
    THROWS(TWF_ERR_NOT_INVERTIBLE, C.inverse(0));
    look_ups(C);
    twf::counting<dynamic> follower;
    follower.set_backend("portable");
    for (int m : {1000000007, 13, 1, 35, 101 * 103, 998244353}) {
        dynamic::set_mod(m);
        Montgomery::modulus = m;
        look_ups(follower);
        look_ups(made_before_the_modulus);
        assert(follower.backend() == "portable");
    }
}
