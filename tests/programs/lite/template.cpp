// The lite header below a contest template, with a modint in the style of the AtCoder Library's.

#if defined(PRAGMAS) && !defined(__clang__)
#pragma GCC optimize("Ofast,unroll-loops")
#endif
#include <cstdlib>
#include <type_traits>
#include <vector>
#if defined(PRAGMAS) && !defined(__clang__)
#pragma GCC target("avx2,bmi,bmi2,lzcnt,popcnt")
#endif

namespace atcoder {

struct modint {
    static constexpr int mod() { return 998244353; }
    static modint raw(int residue) { return residue; }
    modint() = default;
    template <class Integer, std::enable_if_t<std::is_integral_v<Integer>> * = nullptr>
    modint(Integer a) : residue_(unsigned((a % (a * 0 + mod()) + mod()) % mod())) {}
    unsigned val() const { return residue_; }
    modint pow(long long e) const { return e ? (*this * *this).pow(e / 2) * (e % 2 ? *this : 1) : 1; }
    modint operator-() const { return 0 - *this; }
    modint operator--(int) { return (*this -= 1) + 1; }
    modint &operator+=(const modint &b) { return *this = *this + b; }
    modint &operator-=(const modint &b) { return *this = *this - b; }
    modint &operator*=(const modint &b) { return *this = *this * b; }
    friend modint operator+(const modint &a, const modint &b) { return 0LL + a.residue_ + b.residue_; }
    friend modint operator-(const modint &a, const modint &b) { return 0LL + a.residue_ - b.residue_; }
    friend modint operator*(const modint &a, const modint &b) { return 1LL * a.residue_ * b.residue_; }
    friend bool operator==(const modint &a, const modint &b) { return a.residue_ == b.residue_; }
    friend bool operator!=(const modint &a, const modint &b) { return a.residue_ != b.residue_; }

private:
    unsigned residue_ = 0;
};

template <class Mint>
std::vector<Mint> convolution(const std::vector<Mint> &, const std::vector<Mint> &) {
    return {12};
}

}  // namespace atcoder

using namespace std;
int n, m, k, a, b, p, power, length, integer, series;
using mint = atcoder::modint;
#ifdef __clang__
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#define int long long
#define double long double
#define u32 unsigned
#define u64 unsigned long long
#define endl '\n'
#define ln '\n'
#define all(v) (v).begin(), (v).end()
#define inv(v) (1 / (v))
#define size(v) (int)(v).size()
#define len(v) (int)(v).size()
#define min(v, w) ((v) < (w) ? (v) : (w))
#define max(v, w) ((v) < (w) ? (w) : (v))
#define mod 7
#define N 3
#define M 4
#define A 1
#define B 2
#define T 5
#define x first
#define y second

#include "twelvefold_lite.hpp"

static_assert(sizeof(int) == 8 && min(N, M) + max(N, M) == mod && ln == endl && inv(1) == 1);

using namespace twf;
counting<mint> C;

bool refuses_nan() try {
    [[maybe_unused]] const twf::modint<mod> residue = strtod("nan", nullptr);
    return false;
} catch (const error &refusal) {
    return refusal.status() == TWF_ERR_DOMAIN;
}

signed main() {
    const fps<mint> f = {1, -1, -1.0};
    const vector<mint> ones(100, 1);
    const bool holds[] = {
        (f.inv)(100)[10] == 89,
        f.compose(f).evaluate({0, 1})[0] == -1,
        (f * f).sqrt() == f,
        C(10, N) == 120,
        C.stirling1u_row(100)[99] == 4950,
        C.bell_seq(100)[10] == 115975,
        C.power_sum(10, 2) == 385,
        C.twelvefold(13, 6)[0] == 83517427,
        C.series_div_from({1}, f, 10, 1)[0] == 89,
        C.poly_from_falling({0, 0, 1}) == fps<mint>{0, -1, 1},
        convolution(ones, ones)[0] == 12,
        twf::convolution(ones, ones)[99] == 100,
        refuses_nan(),
    };
    return count(begin(holds), end(holds), false) != 0;
}
