// twelvefold_lite.hpp: modular integers, formal power series and counting in C++17. MIT licence.
//
//   using mint = twf::modint<998244353>;
//   twf::counting<mint> C;                    // C(5, 2) is 10
//   twf::fps<mint> row = C.stirling2_row(5);  // 0 1 15 25 10 1
//
// Sums, products, inverses and quotients take any modulus; the rest needs a prime above the sizes involved, or throws
// twf::error. Each numbered section needs only those above it, so you may delete the last.

#ifdef TWELVEFOLD_HPP
#error "include only one twelvefold header"
#elif !defined(TWELVEFOLD_LITE_HPP)
#define TWELVEFOLD_LITE_HPP

// Contest templates make macros of these names.
#pragma push_macro("int")
#undef int
#pragma push_macro("double")
#undef double
#pragma push_macro("endl")
#undef endl
#pragma push_macro("u32")
#undef u32
#pragma push_macro("u64")
#undef u64
#pragma push_macro("inv")
#undef inv
#pragma push_macro("log")
#undef log
#pragma push_macro("exp")
#undef exp
#pragma push_macro("pow")
#undef pow
#pragma push_macro("sqrt")
#undef sqrt
#pragma push_macro("div")
#undef div
#pragma push_macro("mul")
#undef mul
#pragma push_macro("size")
#undef size
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("mod")
#undef mod
#pragma push_macro("val")
#undef val
#pragma push_macro("begin")
#undef begin
#pragma push_macro("end")
#undef end

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <istream>
#include <memory>
#include <optional>
#include <stdexcept>
#include <vector>

#if __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

// 1. Errors and arguments

using twf_status = int32_t;
#define TWF_OK 0
#define TWF_ERR_NULL 1
#define TWF_ERR_MODULUS 2
#define TWF_ERR_UNREDUCED 3
#define TWF_ERR_DOMAIN 4
#define TWF_ERR_NOT_INVERTIBLE 5
#define TWF_ERR_TOO_LARGE 6
#define TWF_ERR_NO_MEMORY 7
#define TWF_ERR_INTERNAL 8

namespace twf::lite {
using std::is_same_v, std::istream, std::min, std::optional, std::ostream, std::vector;
using u32 = uint32_t;
using u64 = uint64_t;

class error : public std::runtime_error {
  twf_status code;

public:
  error(twf_status status, const std::string &cause) : runtime_error(cause), code(status) {}
  twf_status status() const { return code; }
};

[[noreturn]] inline void fail(twf_status status, const char *cause) { throw error(status, cause); }
[[noreturn]] inline void refuse(twf_status status, const char *cause) {
  throw error(status, cause + std::string("; the full library, twelvefold.hpp, has wider limits"));
}

template <class Type, class Plain = decltype(+std::declval<Type>())>
using if_number = std::enable_if_t<
#ifdef __SIZEOF_INT128__
  is_same_v<Plain, __int128_t> || is_same_v<Plain, __uint128_t> ||
#endif
  is_same_v<Plain, long double> || (std::is_arithmetic_v<Plain> && sizeof(Plain) <= 8), int>;

#if __GNUC__ > 4
__attribute__((optimize("no-fast-math")))
#endif
constexpr void check_whole(long double real) {
  if (real < 0) real = -real;
  if (real - real != 0 || (real < 0x1p64L && u64(real) != real)) fail(TWF_ERR_DOMAIN, "a number is not whole");
}

template <class Num>
constexpr u32 reduce(Num a, u32 m) {
  if constexpr (std::is_floating_point_v<Num>) {
    check_whole(a);
    if (a < 0) return (m - reduce(-a, m)) % m;
    u64 scale = 1;
    for (; a >= 0x1p64L; check_whole(a /= 2)) scale = scale * 2 % m;
    return u32(u64(a) % m * scale % m);
  } else {
    auto rest = int64_t(a % decltype(a + 0LL)(m));
    return u32(rest < 0 ? rest + m : rest);
  }
}

// An argument where the integer itself matters, and not just its residue.
struct integer {
  int64_t clamped = 0;
  bool fits = true;

  template <class Num, if_number<Num> = 0>
  constexpr integer(Num number) {
    using Wide = decltype(number + 0LL);
    Wide a = +number;
    if constexpr (std::is_floating_point_v<Wide>) check_whole(a);
    if constexpr (!is_same_v<Wide, long long>) fits = a > 0 ? a < Wide(1ULL << 63) : a >= Wide(INT64_MIN) || a == 0;
    clamped = fits ? int64_t(a) : a > 0 ? INT64_MAX : INT64_MIN;
  }
  constexpr operator int64_t() const {
    if (!fits) refuse(TWF_ERR_TOO_LARGE, "an integer is outside int64_t");
    return clamped;
  }
};

struct length {
  size_t terms;

  template <class Num, if_number<Num> = 0>
  length(Num n) {
    if (u64(integer(n)) > 1 << 25) refuse(TWF_ERR_TOO_LARGE, "a length is outside 0 to 2^25");
    terms = size_t(n);
  }
  operator size_t() const { return terms; }
};
using cutoff = optional<length>;
}

// 2. Modular integers

namespace twf::lite {
constexpr u32 power_mod(u64 base, u64 e, u32 m) {
  u64 power = 1 % m;
  for (; e; e /= 2, base = base * base % m)
    if (e % 2) power = power * base % m;
  return u32(power);
}

// The extended Euclidean algorithm.
constexpr u32 inverse_mod(u32 a, u32 m) {
  if (m == 1) return 0;
  if (a == 0) fail(TWF_ERR_NOT_INVERTIBLE, "a divisor is zero");
  if (a > 1 && m % a == 0) fail(TWF_ERR_NOT_INVERTIBLE, "a divisor shares a factor with the modulus");
  return u32((1 + u64(m) * (a - inverse_mod(m % a, a))) / a % m);
}

// These bases suffice below 2^32.
inline bool miller_rabin(u32 n) {
  for (u32 base : {2u, 7u, 61u}) {
    u32 e = n - 1, power = base == n ? 1 : power_mod(base, e, n);
    if (power != 1) return false;
    while (base != n && power == 1 && e % 2 == 0) power = power_mod(base, e /= 2, n);
    if (power != 1 && power != n - 1) return false;
  }
  return true;
}

// The least non-square, by Euler's criterion.
inline u32 nonsquare(u32 p, u32 z = 2) { return power_mod(z, p / 2, p) == 1 ? nonsquare(p, z + 1) : z; }

template <class Mint>
Mint invert(Mint a) { return inverse_mod(u32(a.val()), u32(a.mod())); }

inline bool is_prime(int64_t m) {
  thread_local int64_t known = 2;
  if (m != known && miller_rabin(u32(m))) known = m;
  return m == known;
}
inline void need_prime(int64_t m, size_t least = 0) {
  if (!is_prime(m) || u64(m) < least)
    refuse(TWF_ERR_MODULUS, "this needs a prime modulus above the sizes involved");
}

// The least square root, by Tonelli-Shanks: keep a^i z^j = 1 while halving i, until it is odd.
template <class Mint>
optional<Mint> sqrt_mod(Mint a) {
  if (a.val() < 2) return a;
  need_prime(a.mod());
  u32 half = u32(a.mod() / 2), i = half, j = 0;
  if (a.pow(half) != 1) return {};
  Mint z = nonsquare(u32(a.mod()));
  while (i % 2 == 0)
    if (a.pow(i /= 2) * z.pow(j /= 2) != 1) j += half;
  Mint root = a.pow(i / 2 + 1) * z.pow(j / 2);
  return u32(root.val()) > half ? -root : root;
}

// Reads n decimals of any length. A sentry is slow, so plain spaces between them do without.
template <class Mint>
istream &read(istream &in, Mint *to, size_t n) {
  auto *text = in.rdbuf();
  int c = 256;  // read, but not used
  while (n-- && in) {
    while ((c == ' ' || c == '\n') && in.flags() & in.skipws) c = text->sbumpc();
    if (u32(c - '0') > 9) {
      if (u32(c) < 256) text->sungetc();
      if (!istream::sentry(in)) return in;
      c = text->sbumpc();
    }
    bool minus = c == '-';
    if (minus || c == '+') c = text->sbumpc();
    if (u32(c - '0') > 9) in.setstate(in.failbit);
    u64 value = 0;
    for (; u32(c - '0') <= 9; c = text->sbumpc())
      value = (value >> 60 ? value % u32(to->mod()) : value) * 10 + u32(c - '0');
    if (in) *to++ = minus ? -Mint(value) : value;
  }
  if (u32(c) < 256) text->sungetc();
  if (c < 0) in.setstate(in.eofbit);
  return in;
}

template <u32 Value>
struct fixed_mod {
  static_assert(Value > 0);
  static constexpr std::conditional_t<(Value >> 31) == 0, int, int64_t> mod() { return Value; }
};

template <int Id>
class dynamic_mod {
  static inline u32 current = 998244353;

public:
  static int64_t mod() { return current; }
  static void set_mod(integer m) {
    if (m.clamped < 1 || m.clamped >> 32) fail(TWF_ERR_MODULUS, "a modulus must be from 1 to 2^32 - 1");
    current = u32(m);
  }
};

template <class Mod>
class mint : public Mod {
  u32 value = 0;
  static constexpr u32 m() { return u32(Mod::mod()); }

public:
  mint() = default;
  template <class Num, if_number<Num> = 0>
  constexpr mint(Num a) : value(reduce(+a, m())) {}
  static constexpr mint raw(int64_t residue) {
    mint a;
    a.value = u32(residue);
    return a;
  }

  constexpr decltype(Mod::mod()) val() const { return decltype(val())(value); }
  constexpr mint inv() const { return inverse_mod(value, m()); }
  constexpr mint pow(integer e) const { return e < 0 ? inv().pow(~e) * inv() : power_mod(value, u64(e), m()); }
  optional<mint> sqrt() const { return sqrt_mod(*this); }

  friend constexpr mint operator+(mint a, mint b) { return a - raw(m() - b.value); }
  friend constexpr mint operator-(mint a, mint b) { return raw(a.value - b.value + (a.value < b.value ? m() : 0)); }
  friend constexpr mint operator*(mint a, mint b) { return u64(a.value) * b.value; }
  friend constexpr mint operator/(mint a, mint b) { return a * b.inv(); }
  friend constexpr bool operator==(mint a, mint b) { return a.value == b.value; }
  friend constexpr bool operator!=(mint a, mint b) { return a.value != b.value; }
  constexpr mint operator+() const { return *this; }
  constexpr mint operator-() const { return 0 - *this; }
  constexpr mint &operator+=(mint b) { return *this = *this + b; }
  constexpr mint &operator-=(mint b) { return *this = *this - b; }
  constexpr mint &operator*=(mint b) { return *this = *this * b; }
  constexpr mint &operator/=(mint b) { return *this = *this / b; }
  constexpr mint &operator++() { return *this += 1; }
  constexpr mint &operator--() { return *this -= 1; }
  constexpr mint operator++(int) { return ++*this - 1; }
  constexpr mint operator--(int) { return --*this + 1; }
  friend ostream &operator<<(ostream &out, mint a) { return out << a.value; }
  friend istream &operator>>(istream &in, mint &a) { return read(in, &a, 1); }
};
}

namespace twf {
using lite::error;
template <uint32_t Value>
using modint = lite::mint<lite::fixed_mod<Value>>;
template <int Id = 0>
using dynamic_modint = lite::mint<lite::dynamic_mod<Id>>;
using modint998244353 = modint<998244353>;
using modint1000000007 = modint<1000000007>;
}

template <class Mod>
struct std::hash<twf::lite::mint<Mod>> {
  size_t operator()(twf::lite::mint<Mod> a) const { return size_t(a.val()); }
};

// 3. Convolution, by the number-theoretic transform (NTT)
//
// A product modulo x^2h - w^2 splits into two, modulo x^h - w and x^h + w, and is merged from them. Block k of every
// level has w = roots[k], and splits into blocks 2k and 2k + 1. Blocks of 8 terms are multiplied by the schoolbook.
// As p < 2^30, terms may stay unreduced: any word when split, and below 2p when merged.

namespace twf::lite {
// A constant factor w, with floor(w 2^32 / p) for Shoup's multiplication, which ends below 2p.
struct twiddle {
  u32 value, quotient;
  static twiddle of(u64 w, u32 p) { return {u32(w), u32((w << 32) / p)}; }
  twiddle negated(u32 p) const { return {p - value, ~quotient}; }
};
inline u32 shoup(u32 a, twiddle w, u32 p) { return a * w.value - u32(u64(a) * w.quotient >> 32) * p; }
inline u32 shrink(u32 a, u32 bound) { return min(a, a - bound); }

struct ntt_plan {
  u32 p, p_inverse;  // -1/p modulo 2^32
  twiddle scale;  // 2^32 / blocks, which undoes Montgomery's reduction and the merges' factors of 2
  vector<twiddle> roots, inverses;

  ntt_plan(u32 prime, size_t blocks) : p(prime), p_inverse(p), roots(blocks / 2, twiddle::of(1, p)) {
    for (int i = 0; i < 5; i++) p_inverse *= 2 + p * p_inverse;
    scale = twiddle::of((u64(p - p / blocks) << 32) % p, p);
    inverses = roots;
    for (size_t n = 1, z = nonsquare(p); n < blocks / 2; n *= 2) {
      twiddle step = twiddle::of(power_mod(z, p / (4 * n), p), p);
      for (size_t k = 0; k < n; k++) {
        roots[n + k] = twiddle::of(shrink(shoup(roots[k].value, step, p), p), p);
        inverses[2 * n - 1 - k] = roots[n + k].negated(p);
      }
    }
  }
  twiddle squared(size_t k) const { return k % 2 ? roots[k / 2].negated(p) : roots[k / 2]; }
};

// A kernel takes `count` blocks in a row.
struct plain_kernel {
  template <bool Split>
  static void butterflies(u32 *a, size_t h, size_t count, const twiddle *twiddles, u32 p) {
    for (; count--; a += 2 * h) {
      twiddle w = *twiddles++;
      for (size_t i = 0; i < h; i++) {
        u32 u = Split ? shrink(a[i], 2 * p) : a[i];
        u32 v = Split ? shoup(a[i + h], w, p) : a[i + h];
        a[i] = Split ? u + v : shrink(u + v, 2 * p);
        a[i + h] = Split ? u - v + 2 * p : shoup(u - v + 2 * p, w, p);
      }
    }
  }
  // Each term of a b modulo x^8 - w is a dot product with a window of (w b, b).
  static void multiply(u32 *a, u32 *b, size_t k, size_t count, const ntt_plan &plan) {
    for (u32 p = plan.p, factors[8], window[16]; count--; k++, a += 8, b += 8) {
      for (int i = 0; i < 8; i++) {
        factors[i] = shrink(shoup(a[i], plan.scale, p), p);
        window[i] = shrink(shoup(b[i], plan.squared(k), p), p);
        window[i + 8] = shrink(shoup(b[i], plan.roots[0], p), p);
      }
      for (int j = 0; j < 8; j++) {
        u64 sum = 0;
        for (int i = 0; i < 8; i++) sum += u64(factors[i]) * window[8 + j - i];
        a[j] = shrink(u32((sum + u64(u32(sum) * plan.p_inverse) * p) >> 32), 2 * p);
      }
    }
  }
};

constexpr size_t leaf = 512;

// The same with AVX2. MinGW misaligns its stack, so vectors are unaligned and calls inlined.
#if __GNUC__ && (__x86_64__ || __i386__) && !(_WIN32 && __NO_INLINE__)
#define TWF_AVX2 __attribute__((target("avx2"))) static
#define TWF_INLINE __attribute__((always_inline)) TWF_AVX2
struct avx2_kernel {
  typedef u32 lanes __attribute__((vector_size(32), aligned(4)));
  typedef int ints __attribute__((vector_size(32), aligned(4)));
  typedef u64 wide __attribute__((vector_size(32), aligned(4)));

  TWF_INLINE lanes load(u32 *from) { return *(lanes *)from; }
  TWF_INLINE void store(u32 *to, lanes a) { *(lanes *)to = a; }
  TWF_INLINE wide even_times(lanes a, u32 b) { return wide(__builtin_ia32_pmuludq256(ints(a), ints(lanes{} + b))); }
  TWF_INLINE lanes high_halves(wide even, wide odd) {
    return lanes(__builtin_ia32_pblendd256(ints(even >> 32), ints(odd), 0xaa));
  }
  TWF_INLINE lanes shrink(lanes a, u32 bound) {
    lanes less = a - bound;
    return a < less ? a : less;
  }
  TWF_INLINE lanes shoup(lanes a, twiddle w, u32 p) {
    return a * w.value - high_halves(even_times(a, w.quotient), even_times(lanes(wide(a) >> 32), w.quotient)) * p;
  }

  template <bool Split>
  TWF_AVX2 void butterflies(u32 *a, size_t h, size_t count, const twiddle *twiddles, u32 p) {
    for (; count--; a += 2 * h) {
      twiddle w = *twiddles++;
      for (size_t i = 0; i < h; i += 8) {
        lanes u = Split ? shrink(load(a + i), 2 * p) : load(a + i);
        lanes v = Split ? shoup(load(a + i + h), w, p) : load(a + i + h);
        store(a + i, Split ? u + v : shrink(u + v, 2 * p));
        store(a + i + h, Split ? u - v + 2 * p : shoup(u - v + 2 * p, w, p));
      }
    }
  }
  TWF_AVX2 void multiply(u32 *a, u32 *b, size_t k, size_t count, const ntt_plan &plan) {
    u32 p = plan.p, p_inverse = plan.p_inverse, windows[2 * leaf + 1];
    for (size_t i = 0; i < 8 * count; i += 8) {
      store(a + i, shrink(shoup(load(a + i), plan.scale, p), p));
      store(windows + 2 * i, shrink(shoup(load(b + i), plan.squared(k++), p), p));
      store(windows + 2 * i + 8, shrink(shoup(load(b + i), plan.roots[0], p), p));
    }
    for (u32 *window = windows; count--; a += 8, window += 16) {
      wide even = {}, odd = {};
#if __GNUC__ > 7
#pragma GCC unroll 8
#endif
      for (int i = 0; i < 8; i++) {
        even += even_times(load(window + 8 - i), a[i]);
        odd += even_times(load(window + 9 - i), a[i]);
      }
      even += even_times(lanes(even_times(lanes(even), p_inverse)), p);
      odd += even_times(lanes(even_times(lanes(odd), p_inverse)), p);
      store(a, shrink(high_halves(even, odd), 2 * p));
    }
  }
};
#endif

// a = a b in block k: depth first, down to a leaf that stays in the cache.
template <class Kernel>
void convolve(u32 *a, u32 *b, size_t size, size_t k, const ntt_plan &plan) {
  size_t h = size / 2, pieces = size > leaf ? 2 : size / 8;
  for (size_t n = 1; n < pieces; n *= 2)
    for (u32 *side : {a, b}) Kernel::template butterflies<true>(side, h / n, n, &plan.roots[k * n], plan.p);
  if (size <= leaf) Kernel::multiply(a, b, k * pieces, pieces, plan);
  else for (u32 i : {0u, 1u}) convolve<Kernel>(a + i * h, b + i * h, h, 2 * k + i, plan);
  for (size_t n = pieces / 2; n; n /= 2)
    Kernel::template butterflies<false>(a, h / n, n, &plan.inverses[k * n], plan.p);
}

// a b modulo x^size - 1, for a power of two that neither is longer than.
template <class Mint>
vector<Mint> mul_cyclic(const vector<Mint> &a, const vector<Mint> &b, size_t size) {
  if (size > 1 << 26) refuse(TWF_ERR_TOO_LARGE, "a product is too long");
  vector<Mint> c(size);
  if (min(a.size(), b.size()) <= 16) {
    for (size_t i = 0; i < a.size(); i++)
      for (size_t j = 0; j < b.size(); j++) c[(i + j) & (size - 1)] += a[i] * b[j];
    return c;
  }
  Mint one = 1;
  u32 m = u32(one.mod()), bits = 1 % m;
  if (sizeof one != 4 || std::memcmp(&one, &bits, 4)) refuse(TWF_ERR_MODULUS, "Mint must store its residue");
  auto multiply = convolve<plain_kernel>;
#ifdef TWF_AVX2
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2")) multiply = convolve<avx2_kernel>;
#endif
  auto product_mod = [&](u32 p, u32 *to) {
    std::memcpy(to, &a[0], 4 * a.size());
    std::fill(to + a.size(), to + size, 0);
    std::memcpy(to + size, &b[0], 4 * b.size());
    std::fill(to + size + b.size(), to + 2 * size, 0);
    multiply(to, to + size, size, 0, ntt_plan(p, size / 8));
  };

  bool has_roots = m < 1 << 30 && m % (size / 8) == 1 && is_prime(m);
  std::unique_ptr<u32[]> memory(new u32[(has_roots ? 2 : 4) * size + 8]);
  u32 *r = &memory[(0 - uintptr_t(&memory[0])) % 32 / 4];  // aligned
  if (has_roots) {
    product_mod(m, r);
    for (size_t i = 0; i < size; i++) c[i] = Mint::raw(int(shrink(r[i], m)));
    return c;
  }
  // Three primes, and the Chinese remainder theorem by Garner's algorithm.
  constexpr u32 p1 = 880803841, p2 = 897581057, p3 = 998244353;
  constexpr u64 p12 = u64(p1) * p2, over_p12 = inverse_mod(p12 % p3, p3), over_p2 = inverse_mod(p2, p3);
  twiddle over_p1 = twiddle::of(inverse_mod(p1, p2), p2);
  product_mod(p1, r);
  product_mod(p2, r + size);
  product_mod(p3, r + 2 * size);
  for (size_t i = 0; i < size; i++) {
    u32 u = shrink(r[i], p1);
    u64 v = shrink(shoup(r[size + i] + p2 - u, over_p1, p2), p2);
    u64 w = ((r[2 * size + i] + p3 - u) * over_p12 + v * (p3 - over_p2)) % p3;
    c[i] = u + v * p1 + w * (p12 % m);
  }
  return c;
}

inline size_t bit_ceil(size_t least) { return least > 1 ? 2 * bit_ceil((least + 1) / 2) : 1; }

// The product of two vectors of Mint. Its last term may wrap around, and is then taken back.
template <class Left, class Right>
auto convolution(const Left &a, const Right &b) -> decltype(mul_cyclic(a, b, 0)) {
  if (a.empty() || b.empty()) return {};
  size_t degree = a.size() + b.size() - 2;
  auto c = mul_cyclic(a, b, bit_ceil(degree));
  bool wraps = c.size() == degree;
  c.resize(degree + 1, a.back() * b.back());
  if (wraps) c[0] -= c[degree];
  return c;
}
}
namespace twf { using lite::convolution; }

// 4. Polynomials and formal power series

namespace twf::lite {
// An argument where only the residue matters.
template <class Mint>
struct scalar : Mint {
  scalar(Mint a) : Mint(a) {}
  template <class Num, if_number<Num> = 0>
  scalar(Num a) : Mint(reduce(+a, u32(Mint::mod()))) {}
};

// Coefficients, lowest degree first. A series function gives n terms, or else size() of them.
template <class Mint>
class fps : public vector<Mint> {
  using vector = std::vector<Mint>;
  using scalar = lite::scalar<Mint>;
  template <class>
  friend class counting;

public:
  using vector::begin, vector::data, vector::end, vector::size;

  fps() = default;
  explicit fps(size_t n, Mint value = 0) : vector(n, value) {}
  fps(const vector &terms) : vector(terms) {}
  fps(vector &&terms) : vector(std::move(terms)) {}
  fps(std::initializer_list<scalar> terms) : vector(terms.begin(), terms.end()) {}
  template <class Iter, class = decltype(*Iter())>
  fps(Iter from, Iter to) : vector(from, to) {}
  template <class Range, class = decltype(std::begin(std::declval<Range &>())),
            class = std::enable_if_t<!std::is_convertible_v<Range, vector>>>
  explicit fps(Range &&terms) {
    for (auto &&term : terms) this->push_back(scalar(term));
  }
  struct input;

  Mint coeff(integer i) const { return u64(i.clamped) < size() ? data()[i.clamped] : 0; }
  int64_t degree() const { return std::find_if(this->rbegin(), this->rend(), nonzero).base() - begin() - 1; }
  fps truncated(length n) const {
    fps f = head(n);
    f.resize(n);
    return f;
  }
  fps trimmed() const { return truncated(degree() + 1); }
  fps reversed() const { return fps(this->rbegin(), this->rend()); }
  fps hadamard(const fps &g) const {
    return g.size() < size() ? g.hadamard(*this) : map([&](Mint a, size_t i) { return a * g[i]; });
  }
  fps to_egf() const { return hadamard(reciprocals(size()).products()); }
  fps to_ogf() const { return hadamard(naturals(size()).products()); }
  fps derivative() const { return times_index() >> 1; }
  fps integral() const { return (*this << 1).hadamard(reciprocals(size() + 1)); }

  // Horner's rule.
  Mint operator()(scalar point) const {
    Mint value = 0;
    for (size_t i = size(); i--;) value = value * point + data()[i];
    return value;
  }
  // Multipoint evaluation by Tellegen's principle: f(p) is the dot product of f and 1 / (1 - p x).
  fps evaluate(const input &points) const {
    size_t n = points.size();
    if (n == 0) return {};
    auto tree = tree_of(points.factors());
    tree[1] = middle(tree[1].inv(size() + 1), n);
    for (size_t i = 1; i < n; i++) {
      fps left = tree[2 * i], right = tree[2 * i + 1];
      tree[2 * i] = tree[i].middle(right, left.size() - 1);
      tree[2 * i + 1] = tree[i].middle(left, right.size() - 1);
    }
    return points.map([&](Mint, size_t i) { return tree[n + i][0]; });
  }
  // f(x + c), whose term j times j! is the sum of f[i + j] (i + j)! c^i / i!.
  fps taylor_shift(scalar c) const {
    fps weights = exp_x(size());
    return to_ogf().reversed().mul(fps(size(), c).products().hadamard(weights)).reversed().hadamard(weights);
  }

  fps mul(const fps &g, cutoff n = {}) const {
    size_t k = terms(n);
    fps f = size() > k || g.size() > k ? head(k) * g.head(k) : *this * g;
    f.resize(k);
    return f;
  }
  fps div(const fps &g, cutoff n = {}) const { return mul(g.inv(terms(n)), n); }
  fps inv(cutoff n = {}) const {
    if (!terms(n)) return {};
    fps g = {invert(coeff(0))};
    while (g.size() < terms(n)) g.refine_inv(*this);
    return g.head(terms(n));
  }
  fps log(cutoff n = {}) const {
    if (!terms(n)) return {};
    if (coeff(0) != 1) fail(TWF_ERR_DOMAIN, "log needs a constant term of 1");
    return derivative().div(*this, terms(n) - 1).integral();
  }
  // Newton's iteration g += g (f - log g). With h = 1 / g and D = x d/dx, D (f - log g) = h (g Df - Dg).
  fps exp(cutoff n = {}) const {
    if (terms(n) && coeff(0) != 0) fail(TWF_ERR_DOMAIN, "exp needs a constant term of 0");
    fps over = reciprocals(terms(n)), g = {1}, h = {1};
    for (size_t m = 1; m < terms(n); m *= 2) {
      if (m > 1) h.refine_inv(g);
      fps excess = h.mul(mul_cyclic(g, head(m).times_index(), m) - g.times_index());
      g.append(g.mul(excess.hadamard(over >> m) + (head(2 * m) >> m)));
    }
    return g.head(terms(n));
  }
  // (c x^d h)^e = c^e x^de exp(e log h).
  fps pow(integer e, length n) const {
    if (n == 0 || e == 0) return fps{1}.truncated(n);
    if (e < 0) return inv(n).pow(~e, n).div(*this);
    size_t d = valuation();
    if (d == size() || d > (n - 1) / u64(e)) return fps(n);
    size_t rest = n - d * size_t(e);
    need_prime(Mint::mod(), rest);
    return (((*this >> d) / coeff(d)).log(rest) * e).exp() * coeff(d).pow(e) << (n - rest);
  }
  // Heron's iteration g = (g + f / g) / 2.
  optional<fps> try_sqrt(cutoff n = {}) const {
    if (terms(n) && Mint::mod() % 2 == 0) fail(TWF_ERR_MODULUS, "sqrt needs an odd modulus");
    size_t d = valuation();
    if (!terms(n) || d == size()) return fps(terms(n));
    if (d % 2) need_prime(Mint::mod());
    auto root = sqrt_mod(coeff(d));
    if (d % 2 || !root) return {};
    fps g = {*root};
    while (g.size() < terms(n)) g = (g + (*this >> d).div(g, 2 * g.size())) / 2;
    return (g << d / 2).head(terms(n));
  }
  fps sqrt(cutoff n = {}) const {
    if (auto root = try_sqrt(n)) return *root;
    fail(TWF_ERR_DOMAIN, "the series has no square root");
  }
  // f(g) is the coefficient of y^0 in f(1/y) / (1 - y g).
  fps compose(const fps &g, cutoff n = {}) const {
    size_t width = bit_ceil(terms(n));
    return kinoshita_li(1 - (g.truncated(width) << 2 * width), width, 1).head(terms(n));
  }
  // Newton's iteration g -= (f(g) - x) g' / f(g)'.
  fps revert(cutoff n = {}) const {
    if (!terms(n)) return {};
    if (coeff(0) != 0) fail(TWF_ERR_DOMAIN, "revert needs a constant term of 0");
    fps g = {0, invert(coeff(1))};
    for (size_t m = 2; m < terms(n); m *= 2) {
      fps image = head(2 * m).compose(g, 2 * m);
      g.append(-(image >> m).mul(g.derivative()).div(image.derivative()));
    }
    return g.head(terms(n));
  }

  // Times and over 1 + c x^k, in place.
  fps &mul_binomial(scalar c, integer k) {
    for (size_t i = size(), lag = clamp(k); i-- > lag;) data()[i] += c * data()[i - lag];
    return *this;
  }
  fps &div_binomial(scalar c, integer k) {
    if (k.clamped == 0) return *this /= c + 1;
    for (size_t lag = clamp(k), i = lag; i < size(); i++) data()[i] -= c * data()[i - lag];
    return *this;
  }

  friend fps operator+(fps f, const fps &g) { return f.add(g); }
  friend fps operator-(const fps &f, const fps &g) { return -g + f; }
  friend fps operator*(const fps &f, const fps &g) { return lite::convolution(f, g); }
  // Read backwards, the quotient of polynomials is that of series.
  friend fps operator/(const fps &f, const fps &g) {
    fps divisor = g.trimmed().reversed();
    size_t n = (f << 1 >> divisor.size()).size();
    return f.reversed().div(divisor, n + 1).head(n).reversed().trimmed();
  }
  friend fps operator%(const fps &f, const fps &g) { return (f - f / g * g).trimmed(); }
  std::pair<fps, fps> divmod(const fps &g) const { return {*this / g, *this % g}; }
  friend fps operator+(fps f, scalar c) { return f.add({c}); }
  friend fps operator+(scalar c, const fps &f) { return f + c; }
  friend fps operator-(fps f, scalar c) { return f.add({-c}); }
  friend fps operator-(scalar c, const fps &f) { return -f + c; }
  friend fps operator*(const fps &f, scalar c) { return f.map([c](Mint a, size_t) { return a * c; }); }
  friend fps operator*(scalar c, const fps &f) { return f * c; }
  friend fps operator/(const fps &f, scalar c) { return f * invert<Mint>(c); }
  friend fps operator<<(const fps &f, length k) { return fps(k).append(f); }
  friend fps operator>>(const fps &f, integer k) { return fps(f.data() + f.clamp(k), f.data() + f.size()); }
  fps operator+() const { return *this; }
  fps operator-() const { return map([](Mint a, size_t) { return -a; }); }
  template <class Other = fps> fps &operator+=(const Other &g) { return add(fps{g}); }
  template <class Other = fps> fps &operator-=(const Other &g) { return add(-fps{g}); }
  template <class Other = fps> fps &operator*=(const Other &g) { return *this = *this * g; }
  template <class Other = fps> fps &operator/=(const Other &g) { return *this = *this / g; }
  fps &operator%=(const fps &g) { return *this = *this % g; }
  fps &operator<<=(length k) { return *this = *this << k; }
  fps &operator>>=(integer k) { return *this = *this >> k; }

  // Trailing zeros do not count.
  friend bool operator==(const fps &f, const fps &g) { return (f - g).degree() < 0; }
  friend bool operator==(const fps &f, const vector &g) { return f == fps(g); }
  friend bool operator==(const vector &f, const fps &g) { return fps(f) == g; }
  friend bool operator!=(const fps &f, const fps &g) { return !(f == g); }
  friend bool operator!=(const fps &f, const vector &g) { return !(f == g); }
  friend bool operator!=(const vector &f, const fps &g) { return !(f == g); }

  friend istream &operator>>(istream &in, fps &f) { return read(in, f.data(), f.size()); }
  // Plain decimals are spelt a batch at a time, from its end.
  friend ostream &operator<<(ostream &out, const fps &f) {
    if (out.width() || out.flags() & (out.hex | out.oct) || out.getloc() != std::locale::classic())
      for (size_t i = 0; i < f.size(); i++) (i ? out << ' ' : out) << u32(f[i].val());
    else for (size_t i = 0; i < f.size(); i += 2000) {
      char text[22000], *last = std::end(text), *at = last;
      for (size_t j = min(i + 2000, f.size()); j-- > i; *--at = ' ')
        for (u32 a = u32(f[j].val()); *--at = char('0' + a % 10), a /= 10;) {}
      out.write(at + !i, last - at - !i);
    }
    return out;
  }

private:
  static bool nonzero(Mint a) { return a != 0; }
  size_t valuation() const { return size_t(std::find_if(begin(), end(), nonzero) - begin()); }
  size_t terms(cutoff n) const { return n.value_or(size()); }
  size_t clamp(integer k) const { return length(min(k.clamped, int64_t(size()))); }
  fps head(size_t n) const { return fps(data(), data() + min(n, size())); }
  fps &add(const fps &g) {
    this->resize(std::max(size(), g.size()));
    for (size_t i = 0; i < g.size(); i++) data()[i] += g[i];
    return *this;
  }
  fps &append(const fps &g) {
    this->insert(end(), g.begin(), g.end());
    return *this;
  }
  template <class Change>
  fps map(Change change) const {
    fps g(size());
    for (size_t i = 0; i < g.size(); i++) g[i] = change(data()[i], i);
    return g;
  }

  fps times_index() const { return map([](Mint a, size_t i) { return a * i; }); }
  // f(-x) and f(x^2).
  fps mirror() const { return map([](Mint a, size_t i) { return i % 2 ? -a : a; }); }
  fps spread() const { return fps(2 * size()).map([&](Mint, size_t i) { return i % 2 ? 0 : coeff(i / 2); }); }
  fps evens() const { return fps((size() + 1) / 2).map([&](Mint, size_t i) { return coeff(2 * i); }); }
  // 1, f[1], f[1] f[2], ...
  fps products() const { return map([so_far = Mint(1)](Mint a, size_t i) mutable { return so_far *= i ? a : 1; }); }
  static fps naturals(size_t n) { return fps(n, 1).times_index(); }
  // 1/i = -floor(m / i) / (m mod i).
  static fps reciprocals(size_t n) {
    fps over(n);
    for (u32 i = 1, m = u32(Mint::mod()); i < n; i++) over[i] = m % i ? -over[m % i] * (m / i) : invert<Mint>(i);
    return over;
  }
  static fps exp_x(size_t n) {
    if (n) need_prime(Mint::mod(), n);
    return reciprocals(n).products();
  }

  // The middle product: term j is the sum of f[i + j] g[i].
  fps middle(const fps &g, size_t n) const {
    size_t span = g.size() - 1 + n;
    return (fps(mul_cyclic(head(span), g.reversed(), bit_ceil(span))) >> (span - n)).head(n);
  }
  // Newton's iteration g -= g (f g - 1) doubles the terms of this inverse of f.
  void refine_inv(const fps &f) {
    fps excess = mul_cyclic(f.head(2 * size()), *this, 2 * size());
    append(-mul(excess >> size()));
  }

  std::vector<fps> factors() const {
    std::vector<fps> factors;
    for (Mint point : *this) factors.push_back({1, -point});
    return factors;
  }
  // Node i is the product of nodes 2i and 2i + 1. The factors come last.
  static std::vector<fps> tree_of(std::vector<fps> tree) {
    size_t n = tree.size();
    tree.insert(tree.begin(), n, fps());
    while (--n) tree[n] = tree[2 * n] * tree[2 * n + 1];
    return tree;
  }

  // The terms y^(1-k) .. y^0 of f(1/y) / q(x, y) modulo x^n, each in a row of 2n.
  // As 1 / q = q(-x, y) / v(x^2, y), the problem for v has half of n and twice k.
  fps kinoshita_li(const fps &q, size_t n, size_t k) const {
    if (n == 1) return middle(q.evens().inv(size() + 1), k).reversed().spread();
    auto cut = [](size_t width) { return [=](Mint a, size_t i) { return i & width ? 0 : a; }; };
    fps inner = kinoshita_li((q * q.mirror()).evens().map(cut(n / 2)), n / 2, 2 * k);
    return (fps(mul_cyclic(inner.spread(), q.mirror(), 4 * k * n)) >> 2 * k * n).map(cut(n));
  }
};

template <class Mint>
void operator/(typename fps<Mint>::value_type, const fps<Mint> &) = delete;  // write c * f.inv(n)

// An argument that is any range or braced list.
template <class Mint>
struct fps<Mint>::input : fps {
  input(std::initializer_list<scalar> list) : fps(list) {}
  template <class Range>
  input(Range &&range) : fps(range) {}
};
}
namespace twf { using lite::fps; }

// 5. Counting

namespace twf::lite {
template <class Mint>
class counting {
  using fps = lite::fps<Mint>;
  using input = typename fps::input;

public:
  Mint factorial(integer n) const { return tabled(natural(n)) ? factorials.data()[n] : falling_factorial(n, n); }
  Mint inverse_factorial(integer n) const {
    return n.clamped < 0 ? 0 : tabled(u64(n)) ? inverses.data()[n] : invert(factorial(n));
  }
  Mint inverse(scalar<Mint> a) const {
    u32 n = u32(a.val());
    return n && tabled(n) ? factorials[n - 1] * inverses[n] : invert<Mint>(a);
  }
  Mint falling_factorial(scalar<Mint> top, integer k) const {
    u32 n = u32(top.val());
    if (natural(k) > n) return 0;
    if (tabled(n)) return factorials[n] * inverses[n - u32(k)];
    // Strassen's method takes many factors in steps, as values of one polynomial.
    u32 step = 1 << 15, steps = k >> 22 ? u32(k) / step : 0;
    Mint product = 1;
    for (u32 i = steps * step; i < k; i++) product *= n - i;
    if (steps)
      for (Mint a : falling(step).evaluate(fps(steps, top) - fps::naturals(steps) * step)) product *= a;
    return product;
  }
  Mint permutations(integer n, integer k) const { return k.clamped < 0 || k > n ? 0 : falling_factorial(n, k); }
  Mint binomial(integer n, integer k) const { return k > n || k < 0 ? 0 : choose(u64(n), u64(k)); }
  Mint operator()(integer n, integer k) const { return binomial(n, k); }
  Mint multichoose(integer n, integer k) const {
    return k < 0 || n < 1 ? Mint(+(n == 0 && k == 0)) : choose(u64(n - 1) + u64(k), u64(k));
  }
  Mint catalan(integer n) const { return choose(2 * natural(n), natural(n)) - choose(2 * natural(n), natural(n) + 1); }
  template <class Range = std::initializer_list<integer>>
  Mint multinomial(Range &&counts) const {
    u64 total = 0;
    Mint ways = 1;
    for (integer count : counts) ways *= binomial(total += natural(count), count);
    return ways;
  }

  // 0^k + ... + n^k has degree k + 1 in n: Lagrange interpolation from its first k + 2 values.
  Mint power_sum(integer n, integer k) const {
    u64 count = natural(n) + 1, m = u64(Mint::mod());
    fps sums = powers(length(natural(k) + 2), k).div_binomial(-1, 1);
    if (m < sums.size()) return sums.coeff(m - 1) * (count / m) + sums.coeff(count % m - 1);  // powers repeat
    fps weights = fps::exp_x(sums.size());
    Mint value = 0, prefix = 1, distance = count - 1;
    for (Mint term : sums.hadamard(weights).hadamard(weights.mirror().reversed())) {
      value = value * distance + term * prefix;
      prefix *= distance--;
    }
    return value;
  }

  fps stirling1s_row(integer n, cutoff terms = {}) const {
    return row_len(n, terms) ? falling(length(natural(n))).truncated(row_len(n, terms)) : fps();
  }
  fps stirling1u_row(integer n, cutoff terms = {}) const { return signs(stirling1s_row(n, terms), n); }
  // S(n, k) is the sum of i^n / i! times (-1)^(k-i) / (k-i)!.
  fps stirling2_row(integer n, cutoff terms = {}) const {
    fps values = powers(row_len(n, terms), n), weights = fps::exp_x(values.size());
    return values.hadamard(weights).mul(weights.mirror());
  }
  Mint stirling1s(integer n, integer k) const { return k < 0 || k > n ? 0 : stirling1s_row(n).coeff(k); }
  Mint stirling1u(integer n, integer k) const { return k < 0 || k > n ? 0 : stirling1u_row(n).coeff(k); }
  Mint stirling2(integer n, integer k) const { return k < 0 || k > n ? 0 : stirling2_row(n, u64(k) + 1).back(); }
  // A column's exponential generating function is f^k / k!, for f = -log(1 - x) or e^x - 1.
  fps stirling1u_col(integer k, length n) const { return column(fps::reciprocals, k, n); }
  fps stirling1s_col(integer k, length n) const { return signs(stirling1u_col(k, n), k); }
  fps stirling2_col(integer k, length n) const { return column(fps::exp_x, k, n); }
  // (1 - x)^(n+1) times the sum of (i + 1)^n x^i.
  fps eulerian_row(integer n, cutoff terms = {}) const {
    size_t k = row_len(n, terms);
    return k ? (powers(k + 1, n) >> 1).mul_binomial(-1, 1).mul(fps{1, -1}.pow(n, k)) : fps();
  }
  // n balls in k boxes, in threes: any, at most one a box, at least one a box.
  fps twelvefold(integer n, integer k) const {
    fps blocks = stirling2_row(n, min(natural(n), natural(k)) + 1), parts = partitions_at_most_seq(k, u64(n) + 1);
    return {Mint(int64_t(k)).pow(n), permutations(k, n), blocks.to_ogf().coeff(k),
            blocks(1), n <= k, blocks.coeff(k),                        // identical boxes
            multichoose(k, n), binomial(k, n), multichoose(k, n - k),  // identical balls
            parts.back(), n <= k, parts.coeff(n - k)};                 // both
  }

  fps factorial_seq(length n) const { return fps::naturals(n).products(); }
  fps inverse_factorial_seq(length n) const { return fps::reciprocals(n).products(); }
  // The exponential generating functions are exp(e^x - 1) and x / (e^x - 1).
  fps bell_seq(length n) const { return (fps::exp_x(n) - 1).exp(n).to_ogf(); }
  fps bernoulli_seq(length n) const { return (inverse_factorial_seq(n + 1) >> 1).inv().to_ogf(); }
  // The product of 1 / (1 - x^i) is the exp of the sum of x^ij / j.
  fps partitions_at_most_seq(integer k, length n) const {
    fps sum(n);
    for (size_t i = 1; i <= n && i <= natural(k); i++)
      for (size_t j = i; j < n; j += i) sum[j] += i;
    if (n) need_prime(Mint::mod(), n);
    return sum.hadamard(fps::reciprocals(n)).exp();
  }
  fps partitions_seq(length n) const { return partitions_at_most_seq(n, n); }

  template <class Range = std::initializer_list<input>>
  fps poly_product(Range &&factors, cutoff n = {}) const {
    vector<fps> leaves = {{1}};
    for (auto &&factor : factors) leaves.emplace_back(factor);
    fps whole = fps::tree_of(leaves)[1];
    return whole.truncated(whole.terms(n));
  }
  // Lagrange's formula: the sum of value / q'(p) times q / (x - p), where q is the product of the x - p.
  fps poly_interpolate(const input &points, const input &values, cutoff terms = {}) const {
    size_t n = points.size();
    if (terms == 0u) return {};
    if (n != values.size()) fail(TWF_ERR_DOMAIN, "points and values differ in length");
    if (n == 0) return fps(values.terms(terms));
    auto tree = fps::tree_of(points.factors()), sums = tree;
    fps slopes = tree[1].reversed().derivative().evaluate(points);
    for (size_t i = n; i--;) {
      if (slopes[i] == 0 && Mint::mod() > 1 && std::count(points.begin(), points.end(), points[i]) > 1)
        throw error(TWF_ERR_NOT_INVERTIBLE, "points[" + std::to_string(i) + "] is a repeated point");
      sums[n + i] = {values[i] * invert(slopes[i])};
    }
    while (--n) sums[n] = sums[2 * n] * tree[2 * n + 1] + sums[2 * n + 1] * tree[2 * n];
    return sums[1].reversed().truncated(values.terms(terms));
  }
  // The values at 0, 1, ... are the binomial transform of k! times the falling coefficients.
  fps poly_to_falling(const input &a, cutoff n = {}) const {
    return binomial_transform_inverse(a.evaluate(fps::naturals(a.size()))).to_egf().truncated(a.terms(n));
  }
  fps poly_from_falling(const input &a, cutoff n = {}) const {
    return poly_interpolate(fps::naturals(a.size()), binomial_transform(a.to_ogf()), a.terms(n));
  }
  // The exponential generating function times e^x.
  fps binomial_transform(const input &a, cutoff n = {}) const {
    fps weights = fps::exp_x(a.terms(n));
    return weights.mul(a.hadamard(weights)).to_ogf();
  }
  fps binomial_transform_inverse(const input &a, cutoff n = {}) const {
    return binomial_transform(a.mirror(), n).mirror();
  }
  // n terms of a / b, from x^start on.
  fps series_div_from(const input &a, const input &b, integer start, length n) const {
    return n ? (bostan_mori(b, int64_t(natural(start) - a.size()), a.size() + n) * a >> a.size()).truncated(n) : fps();
  }

private:
  mutable fps factorials, inverses;
  mutable int64_t modulus = 0;

  static u64 natural(integer n) {
    if (n < 0) fail(TWF_ERR_DOMAIN, "an argument is negative");
    return u64(n);
  }
  static size_t row_len(integer n, cutoff terms) { return terms ? *terms : length(natural(n) + 1); }
  static fps signs(const fps &f, integer n) { return n % 2 ? -f.mirror() : f.mirror(); }

  bool tabled(u64 n) const { return (n < inverses.size() && modulus == Mint::mod()) || grow(n); }
  bool grow(u64 n) const {
    u64 room = min<u64>(u32(Mint::mod()), 1 << 24);
    if (n >= room || !is_prime(Mint::mod())) return false;
    if (modulus != Mint::mod()) factorials = inverses = {1};
    modulus = Mint::mod();
    size_t known = inverses.size(), last = size_t(min(room - 1, n + n / 8));
    for (size_t i = known; i <= last; i++) factorials.push_back(factorials.back() * i);
    inverses.resize(last + 1, invert(factorials.back()));
    for (size_t i = last; i > known; i--) inverses[i - 1] = inverses[i] * i;
    return true;
  }
  Mint choose(u64 n, u64 k) const {
    return k > n ? 0 : tabled(n) ? factorials[u32(n)] * inverses[u32(k)] * inverses[u32(n - k)] : lucas(n, k);
  }
  // Lucas's theorem: the product of the binomials of the digits in base p.
  Mint lucas(u64 n, u64 k) const {
    u32 p = u32(Mint::mod());
    need_prime(p);
    k = min(k, n - k);
    return n < p ? falling_factorial(n, k) * inverse_factorial(k) : choose(n / p, k / p) * choose(n % p, k % p);
  }

  // x (x - 1) ... (x - n + 1), whose second half is a Taylor shift of its first.
  static fps falling(size_t n) {
    if (n < 2) return fps{1} << n;
    fps half = falling(n - n / 2);
    return half * (half >> n % 2).taylor_shift(-Mint(n / 2));
  }
  // 0^e, 1^e, ... by a sieve that raises only the primes.
  static fps powers(size_t n, integer e) {
    fps f(n);
    for (size_t i = 0; i < n; i++) {
      if (f[i] != 0) continue;
      f[i] = Mint(i).pow(int64_t(natural(e)));
      for (size_t j = 2; i > 1 && u64(i) * j < n; j++) f[i * j] = f[i] * f[j];
    }
    return f;
  }
  static fps column(fps series(size_t), integer k, size_t n) {
    if (n == 0 || natural(k) >= n) return fps(n);
    Mint scale = fps::exp_x(n).coeff(k);
    return ((series(n) >> 1 << 1).pow(k, n) * scale).to_ogf();
  }
  // n terms of 1 / q from x^start on. As 1 / q = q(-x) / v(x^2), the problem for v has half of start.
  static fps bostan_mori(const fps &q, int64_t start, size_t n) {
    if (start <= 0) return q.inv(int64_t(n) + start) << -start;
    int64_t half = (start - int64_t(q.size())) >> 1;
    size_t skip = size_t(start - 2 * half);
    fps inner = bostan_mori((q * q.mirror()).evens(), half, (skip + n + 1) / 2);
    return (inner.spread() * q.mirror() >> skip).head(n);
  }
};
}
namespace twf { using lite::counting; }

// The end of the sections.

#if __GNUC__
#pragma GCC diagnostic pop
#endif
#pragma pop_macro("int")
#pragma pop_macro("double")
#pragma pop_macro("endl")
#pragma pop_macro("u32")
#pragma pop_macro("u64")
#pragma pop_macro("inv")
#pragma pop_macro("log")
#pragma pop_macro("exp")
#pragma pop_macro("pow")
#pragma pop_macro("sqrt")
#pragma pop_macro("div")
#pragma pop_macro("mul")
#pragma pop_macro("size")
#pragma pop_macro("min")
#pragma pop_macro("max")
#pragma pop_macro("mod")
#pragma pop_macro("val")
#pragma pop_macro("begin")
#pragma pop_macro("end")

#endif
