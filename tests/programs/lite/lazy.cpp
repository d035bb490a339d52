// What lazy series promise, in either edition. The expected terms are those of fps, or published ones.

#include <cassert>
#include <twelvefold.hpp>

using mint = twf::modint998244353;
using fps = twf::fps<mint>;
using lazy = twf::lazy<mint>;

template <class Body>
static bool is_refused(Body body) try {
    body();
    return false;
} catch (const twf::error &refusal) {
    return refusal.status() == TWF_ERR_DOMAIN;
}

static void operations() {
    const int n = 700;
    fps f(n);
    for (int i = 1; i < n; i++) f[size_t(i)] = i * i + 3;
    const fps g = f + 1;
    const lazy a = f, b = g;
    assert((a * b - 2 * a + g).truncated(n) == f.mul(g) - 2 * f + g && (-a + mint(5)).truncated(n) == 5 - f);
    assert((a / b).truncated(n) == f.div(g) && (1 / b).truncated(n) == g.inv() && (g / b / 2)[0] == mint(2).inv());
    assert(a.exp().truncated(n) == f.exp() && b.log().truncated(n) == g.log() && b.sqrt().truncated(n) == g.sqrt());
    assert(a.pow(5).truncated(n) == f.pow(5, n) && b.pow(-1e9).truncated(n) == g.pow(-1e9, n) && a.pow(0)[0] == 1);
    assert(b.derivative().truncated(n) == g.derivative() && (a << 9).integral().truncated(2 * n) == (f << 9).integral());
    assert((b >> 3).truncated(n) == g >> 3 && b.at_power(3).truncated(n) == g.at_power(3));
    assert(a.mset().truncated(n) == twf::counting<mint>().euler_transform(f));
    assert(a.pow(INT64_MAX)[n] == 0 && (a << INT64_MAX)[n] == 0 && lazy(0).at_power(INT64_MAX)[n] == 0 && a[-1] == 0);
}

static void definitions() {
    const lazy x = lazy::variable();
    lazy binary = lazy::unknown(1);
    binary.define(x + binary * binary);
    assert(binary[11] == 16796 && binary[100000] == twf::counting<mint>().catalan(99999));

    lazy copy = binary;
    copy = x;
    assert(binary[3] == 2 && copy[3] == 0);

    int calls = 0;
    const lazy factorials = lazy::unknown();
    factorials.define(lazy::from([factorials, &calls](int64_t n) {
        assert(n == calls++);
        return n ? factorials[n - 1] * n : 1;
    }));
    assert(factorials[10] == 3628800 && factorials[5] == 120 && calls == 11);
}

static void refusals() {
    const lazy x = lazy::variable();
    const lazy itself = lazy::unknown(), liar = lazy::unknown(2);
    itself.define(1 + itself * itself);
    liar.define(x + x * liar);
    for (int again = 0; again < 2; again++) assert(is_refused([&] { itself[0]; }));
    assert(is_refused([&] { liar[1]; }) && is_refused([&] { (liar + 1)[5]; }));
    assert(is_refused([&] { lazy::unknown(1)[0]; }) && is_refused([&] { liar.define(x); }));
    assert(is_refused([&] { (1 + x).exp()[3]; }) && is_refused([&] { x.log()[0]; }));
}

// A circle goes with its last handle, though x stays.
static void memory() {
    const lazy x = lazy::variable();
    const auto token = std::make_shared<int>(1);
    lazy kept;
    {
        const lazy f = lazy::unknown(), g = lazy::unknown();
        f.define(x * g + lazy::from([token, g](int64_t n) { return n ? g[n - 1] : *token; }));
        g.define(1 + f);
        kept = f + x;
    }
    assert(kept[2] == 8 && token.use_count() == 2);
    kept = x;
    assert(token.use_count() == 1 && x[1] == 1);
}

int main() {
    operations();
    definitions();
    refusals();
    memory();
}
