// The layer below a contest template: its macros, or with GLOBALS its globals, and with STANDARD the usual first line.

#if defined(STANDARD) && __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>
#endif
namespace std {}
using namespace std;

#ifdef __clang__
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#define int long long
#define endl '\n'
#ifdef GLOBALS
int ln, inv[9], size, len, all, min, max, mod = 7, N = 3, M = 4;
#else
#define ln '\n'
#define inv(x) (1 / (x))
#define size(x) (int)(x).size()
#define len(x) (int)(x).size()
#define all(x) (x).begin(), (x).end()
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) < (b) ? (b) : (a))
#define mod 7
#define N 3
#define M 4
static_assert(min(N, M) + max(N, M) == mod && ln == endl);
#endif

#include "twelvefold.hpp"

static_assert(sizeof(int) == 8 && endl == '\n');
#ifndef GLOBALS
static_assert(min(N, M) + max(N, M) == mod && ln == endl && inv(1) == 1);
#endif

using mint = twf::modint<998244353>;
twf::counting<mint> C;

signed main() {
    int n = 10;
    twf::fps<mint> f = {1, -1, -1}, g = (f.inv)(n + 1);
    return !(g[10] == 89 && C(n, N) == 120 && C.stirling2(M, 2) == mod && twf::context(mod).bell(M) == 1);
}
