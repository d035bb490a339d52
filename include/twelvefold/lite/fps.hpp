// Polynomials and formal power series. This file has the class and its operators.
//
// series.hpp, evaluation.hpp and composition.hpp define the members that are only declared here.

#ifndef TWELVEFOLD_LITE_FPS_HPP
#define TWELVEFOLD_LITE_FPS_HPP

#include "streams.hpp"
#include "tables.hpp"

// Ends the declaration of an overload that only a mistake would call. Clang prints the advice. GCC prints the
// declaration, so that has the advice in a name.
#ifdef __clang__
#define TWF_MISTAKE(advice) __attribute__((unavailable(advice)))
#else
#define TWF_MISTAKE(advice) = delete
#endif

namespace twf::lite {

// Coefficients, lowest degree first. Nothing trims its zeros unasked.
template <class Mint>
class fps : public vector<Mint> {
    using vector = std::vector<Mint>;
    using scalar = lite::scalar<Mint>;

public:
    using vector::begin, vector::data, vector::end, vector::size;

    fps() = default;
    explicit fps(size_t n, Mint term = 0) : vector(n, term) {}
    fps(const vector &terms) : vector(terms) {}
    fps(vector &&terms) : vector(std::move(terms)) {}
    fps(std::initializer_list<scalar> terms) : vector(terms.begin(), terms.end()) {}
    template <class Iter, class = decltype(*Iter())>
    fps(Iter from, Iter to) : vector(from, to) {}
    template <class Terms, class = decltype(std::begin(std::declval<Terms &>())),
              class = std::enable_if_t<!std::is_convertible_v<Terms, vector>>>
    explicit fps(Terms &&terms) {
        for (auto &&term : terms) this->push_back(scalar(term));
    }
    // An argument that is any range or braced list.
    struct argument;

    // 0 for any i outside.
    Mint coeff(integer i) const { return u64(i.clamped) < size() ? data()[i.clamped] : 0; }
    // -1 for zero.
    int64_t degree() const {
        size_t n = size();
        while (n && data()[n - 1] == 0) n--;
        return int64_t(n) - 1;
    }
    // Exactly n terms.
    fps truncated(length n) const { return resized(head(*this, n), n); }
    fps trimmed() const { return truncated(degree() + 1); }
    fps reversed() const { return fps(this->rbegin(), this->rend()); }
    // The termwise product, as long as the shorter.
    fps hadamard(const fps &g) const {
        fps f = head(*this, g.size());
        for (size_t i = 0; i < f.size(); i++) f[i] *= g[i];
        return f;
    }
    // Term i over i!, and times i!.
    fps to_egf() const { return hadamard(inverse_products<Mint>(1, rising_products<Mint>(1, size()))); }
    fps to_ogf() const { return hadamard(rising_products<Mint>(1, size())); }
    fps derivative() const { return times_index(*this) >> 1; }
    fps integral() const {
        fps f = reciprocals<Mint>(size() + 1);
        for (size_t i = 0; i < size(); i++) f[i + 1] *= data()[i];
        return f;
    }

    // Horner's rule.
    Mint operator()(scalar point) const {
        Mint total = 0;
        for (size_t i = size(); i--;) total = total * point + data()[i];
        return total;
    }
    fps evaluate(const argument &points) const;
    fps taylor_shift(scalar c) const;

    // A series function gives so many terms, or else size() of them.
    fps at_power(integer k, cutoff terms = {}) const {
        if (k.clamped < 1) fail(TWF_ERR_DOMAIN, "at_power needs a positive k");
        fps f(wanted(terms));
        size_t stride = size_t(std::min(k.clamped, int64_t(f.size())));
        for (size_t i = 0; i < size() && i * stride < f.size(); i++) f[i * stride] = data()[i];
        return f;
    }
    fps mul(const fps &g, cutoff terms = {}) const {
        size_t n = wanted(terms);
        bool is_cut = size() > n || g.size() > n;
        return resized(is_cut ? head(*this, n) * head(g, n) : *this * g, n);
    }
    fps div(const fps &g, cutoff terms = {}) const;
    fps inv(cutoff terms = {}) const;
    fps log(cutoff terms = {}) const;
    fps exp(cutoff terms = {}) const;
    fps pow(integer e, length n) const;
    template <class Other, std::enable_if_t<is_same_v<Other, Mint>, int> write_e_val_or_the_exp_of_e_times_log = 0>
    fps pow(Other, length) const TWF_MISTAKE("an exponent is an integer: write e.val(), or (f.log(n) * e).exp()");
    std::optional<fps> try_sqrt(cutoff terms = {}) const;
    fps sqrt(cutoff terms = {}) const {
        if (auto root = try_sqrt(terms)) return std::move(*root);
        fail(TWF_ERR_DOMAIN, "the series has no square root");
    }
    fps compose(const fps &g, cutoff terms = {}) const;
    fps revert(cutoff terms = {}) const;

    // Times and over 1 + c x^k, in place.
    fps &mul_binomial(scalar c, integer k) {
        size_t lag = within(k);
        for (size_t i = size(); i-- > lag;) data()[i] += c * data()[i - lag];
        return *this;
    }
    fps &div_binomial(scalar c, integer k) {
        if (k.clamped == 0) return *this /= c + 1;
        size_t lag = within(k);
        for (size_t i = lag; i < size(); i++) data()[i] -= c * data()[i - lag];
        return *this;
    }

    friend fps operator+(fps f, const fps &g) { return std::move(f += g); }
    friend fps operator-(fps f, const fps &g) { return std::move(f -= g); }
    friend fps operator*(const fps &f, const fps &g) { return lite::convolution(f, g); }
    // Read backwards, the quotient of polynomials is that of series.
    friend fps operator/(const fps &f, const fps &g) {
        fps divisor = g.trimmed().reversed();
        invert(divisor.coeff(0));  // This throws where it must, even if the quotient is empty.
        if (f.size() < divisor.size()) return {};
        size_t quotient_size = f.size() - divisor.size() + 1;
        fps backwards = f.reversed().div(divisor, quotient_size);
        return backwards.reversed().trimmed();
    }
    friend fps operator%(const fps &f, const fps &g) { return f.divmod(g).second; }
    std::pair<fps, fps> divmod(const fps &g) const {
        fps quotient = *this / g;
        return {quotient, (*this - quotient * g).trimmed()};
    }

    friend fps operator+(fps f, scalar c) { return std::move(f += c); }
    friend fps operator+(scalar c, const fps &f) { return f + c; }
    friend fps operator-(fps f, scalar c) { return std::move(f -= c); }
    friend fps operator-(scalar c, const fps &f) { return -f + c; }
    friend fps operator*(fps f, scalar c) {
        for (Mint &term : f) term *= c;
        return f;
    }
    friend fps operator*(scalar c, const fps &f) { return f * c; }
    friend fps operator/(const fps &f, scalar c) { return f * invert<Mint>(c); }
    // Times x^k, and over x^k without the terms below it.
    friend fps operator<<(fps f, length k) { return std::move(f <<= k); }
    friend fps operator>>(const fps &f, integer k) { return fps(f.data() + f.within(k), f.data() + f.size()); }
    fps operator+() const { return *this; }
    fps operator-() const { return fps() - *this; }

    // The other side is a series, a braced list or a scalar.
    template <class Other = fps>
    fps &operator+=(const Other &other) {
        const vector &g = as_series(other);
        this->resize(std::max(size(), g.size()));
        for (size_t i = 0; i < g.size(); i++) data()[i] += g[i];
        return *this;
    }
    template <class Other = fps>
    fps &operator-=(const Other &other) {
        const vector &g = as_series(other);
        this->resize(std::max(size(), g.size()));
        for (size_t i = 0; i < g.size(); i++) data()[i] -= g[i];
        return *this;
    }
    template <class Other = fps>
    fps &operator*=(const Other &g) { return *this = *this * g; }
    template <class Other = fps>
    fps &operator/=(const Other &g) { return *this = *this / g; }
    fps &operator%=(const fps &g) { return *this = *this % g; }
    fps &operator<<=(length k) {
        this->insert(begin(), k, Mint());
        return *this;
    }
    fps &operator>>=(integer k) { return *this = *this >> k; }

    // Trailing zeros do not count. A plain vector has its own overloads, or the standard's would be as good a match.
    friend bool operator==(const fps &f, const fps &g) { return are_equal(f, g); }
    friend bool operator==(const fps &f, const vector &g) { return are_equal(f, g); }
    friend bool operator==(const vector &f, const fps &g) { return are_equal(f, g); }
    friend bool operator!=(const fps &f, const fps &g) { return !are_equal(f, g); }
    friend bool operator!=(const fps &f, const vector &g) { return !are_equal(f, g); }
    friend bool operator!=(const vector &f, const fps &g) { return !are_equal(f, g); }

    friend std::istream &operator>>(std::istream &in, fps &f) { return read_residues(in, f.data(), f.size()); }
    friend std::ostream &operator<<(std::ostream &out, const fps &f) { return write_residues(out, f); }

private:
    size_t wanted(cutoff terms) const { return terms.value_or(size()); }
    size_t within(integer k) const { return length(std::min(k.clamped, int64_t(size()))); }
    static const vector &as_series(const vector &g) { return g; }
    static fps as_series(scalar c) { return {c}; }
    static bool are_equal(const vector &f, const vector &g) {
        for (size_t i = 0; i < std::max(f.size(), g.size()); i++)
            if ((i < f.size() ? f[i] : 0) != (i < g.size() ? g[i] : 0)) return false;
        return true;
    }
};

template <class Mint, int write_c_times_f_inv_n = 0>
void operator/(typename fps<Mint>::value_type, const fps<Mint> &) TWF_MISTAKE("write c * f.inv(n)");

template <class Mint>
struct fps<Mint>::argument : fps {
    argument(std::initializer_list<scalar> terms) : fps(terms) {}
    template <class Terms>
    argument(Terms &&terms) : fps(terms) {}
};

// At most n terms.
template <class Mint>
fps<Mint> head(const fps<Mint> &f, size_t n) { return fps<Mint>(f.data(), f.data() + std::min(n, f.size())); }

template <class Mint>
fps<Mint> resized(fps<Mint> f, size_t n) {
    f.resize(n);
    return f;
}

template <class Mint>
void append(fps<Mint> &f, const fps<Mint> &g) { f.insert(f.end(), g.begin(), g.end()); }

// The index of the first term that is not zero, or else the size.
template <class Mint>
size_t valuation(const fps<Mint> &f) {
    size_t i = 0;
    while (i < f.size() && f[i] == 0) i++;
    return i;
}

// x f'(x).
template <class Mint>
fps<Mint> times_index(fps<Mint> f) {
    for (size_t i = 0; i < f.size(); i++) f[i] *= i;
    return f;
}

// f(-x).
template <class Mint>
fps<Mint> mirror(fps<Mint> f) {
    for (size_t i = 1; i < f.size(); i += 2) f[i] = -f[i];
    return f;
}

// f(x^2).
template <class Mint>
fps<Mint> spread(const fps<Mint> &f) { return f.at_power(2, 2 * f.size()); }

// The terms 0, 2, 4, ...
template <class Mint>
fps<Mint> evens(fps<Mint> f) {
    for (size_t i = 0; 2 * i < f.size(); i++) f[i] = f[2 * i];
    f.resize((f.size() + 1) / 2);
    return f;
}

// The middle product, which is the transpose of a product by g: term j is the sum of f[i + j] g[i].
template <class Mint>
fps<Mint> middle_product(const fps<Mint> &f, const fps<Mint> &g, size_t n) {
    size_t unwanted = g.size() - 1;
    size_t span = unwanted + n;
    fps<Mint> wrapped = mul_cyclic(head(f, span), g.reversed(), bit_ceil(span));
    return head(wrapped >> unwanted, n);
}

}  // namespace twf::lite

namespace twf {
using lite::fps;
}  // namespace twf

#endif
