#ifndef TWELVEFOLD_FPS_HPP
#define TWELVEFOLD_FPS_HPP

#include "internal_engine.hpp"
#include "internal_streams.hpp"

namespace twf {

// A polynomial or a power series: a vector of coefficients, lowest degree first. Nothing trims its zeros unasked.
template <class Mint>
class fps : public std::vector<Mint> {
    using vector = std::vector<Mint>;
    using allocator = std::allocator<Mint>;
    using integer = detail::integer;
    using length = detail::length;
    using scalar = detail::scalar;
    using library = detail::per_thread<detail::engine<Mint, fps>>;
    // An operand is deduced, so that a braced list always means a series.
    template <class T>
    using if_scalar = detail::only_if<detail::is_scalar<T>>;

public:
    using vector::size;

    fps() = default;
    explicit fps(const allocator &) {}
    explicit fps(size_t n, const allocator & = {}) : vector(n) {}
    fps(size_t n, const Mint &x, const allocator & = {}) : vector(n, x) {}
    template <class Iterator, class = typename std::iterator_traits<Iterator>::iterator_category>
    fps(Iterator from, Iterator to, const allocator & = {}) : vector(from, to) {}
    fps(const vector &terms, const allocator & = {}) : vector(terms) {}
    fps(vector &&terms, const allocator & = {}) noexcept : vector(std::move(terms)) {}
    fps(detail::scalar_list terms) {
        this->reserve(terms.size());
        append(terms);
    }
    template <class T, detail::only_for<T, Mint> = 0>
    fps(std::initializer_list<T> terms) : vector(terms) {}
    // From any other range of scalars, such as a vector of int.
    template <class Range, class = decltype(scalar(*std::begin(std::declval<Range &>()))),
              detail::only_if<!std::is_base_of_v<vector, Range>> = 0>
    explicit fps(const Range &terms) {
        append(terms);
    }

    // The most threads that this thread's operations on these series may use, or 0 for as many as the machine runs.
    static void set_threads(integer threads) { library()->set_threads(threads); }

    // Terms

    // Any coefficient: those outside the vector are 0.
    Mint coeff(integer i) const {
        const auto index = static_cast<uint64_t>(i.clamped());
        return index < size() ? (*this)[static_cast<size_t>(index)] : Mint();
    }
    // -1 for zero.
    int64_t degree() const {
        size_t len = size();
        while (len && (*this)[len - 1] == Mint()) len--;
        return static_cast<int64_t>(len) - 1;
    }
    // Exactly n terms.
    fps truncated(integer n) const {
        fps f(n.terms());
        std::copy_n(this->begin(), std::min(size(), f.size()), f.begin());
        return f;
    }
    fps trimmed() const { return truncated(degree() + 1); }
    fps reversed() const { return fps(this->rbegin(), this->rend()); }
    // The termwise product, as long as the shorter.
    fps hadamard(const fps &g) const {
        fps f = truncated(std::min(size(), g.size()));
        for (size_t i = 0; i < f.size(); i++) f[i] = f[i] * g[i];
        return f;
    }
    // Term i over i!, and times i!.
    fps to_egf() const { return hadamard(library()->inverse_factorial_seq(size())); }
    fps to_ogf() const { return hadamard(library()->factorial_seq(size())); }

    // As a polynomial

    Mint operator()(scalar point) const {
        const Mint x = point.as<Mint>();
        Mint sum = Mint();
        for (size_t i = size(); i--;) sum = sum * x + (*this)[i];
        return sum;
    }
    template <class Points = detail::scalar_list>
    fps evaluate(const Points &points) const { return library()->poly_evaluate(*this, points); }
    fps derivative() const { return library()->poly_derivative(*this); }
    fps integral() const { return library()->poly_integral(*this); }
    fps taylor_shift(scalar c) const { return library()->poly_taylor_shift(*this, c); }

    // As a series: n terms, or size() of them

    // f(x^k), for a positive k.
    fps at_power(integer k, length n = {}) const {
        if (k.clamped() < 1) detail::fail(TWF_ERR_DOMAIN, "at_power needs a positive k");
        fps f(n.value_or(size()).terms());
        const size_t stride = k.terms_up_to(f.size());
        for (size_t i = 0; i < size() && i * stride < f.size(); i++) f[i * stride] = (*this)[i];
        return f;
    }
    fps inv(length n = {}) const { return library()->series_inv(*this, n.value_or(size())); }
    fps log(length n = {}) const { return library()->series_ln(*this, n.value_or(size())); }
    fps exp(length n = {}) const { return library()->series_exp(*this, n.value_or(size())); }
    fps sqrt(length n = {}) const { return library()->series_sqrt(*this, n.value_or(size())); }
    fps mul(const fps &g, length n = {}) const { return library()->poly_mul(*this, g, n.value_or(size())); }
    fps div(const fps &g, length n = {}) const { return library()->series_div(*this, g, n.value_or(size())); }
    fps compose(const fps &g, length n = {}) const { return library()->series_compose(*this, g, n.value_or(size())); }
    fps revert(length n = {}) const { return library()->series_revert(*this, n.value_or(size())); }
    // A default for n would silently cut (1 + x)^4 short.
    fps pow(integer exponent, integer n) const { return library()->series_pow(*this, exponent, n); }
    template <class T, detail::only_if<detail::is_only_mint<T>> write_e_val_or_the_exp_of_e_times_log = 0>
    fps pow(T, integer) const TWELVEFOLD_MISTAKE("an exponent is an integer: write e.val(), or (f.log(n) * e).exp()");
    // Nothing, where there is no root.
    std::optional<fps> try_sqrt(length n = {}) const {
        try {
            return sqrt(n);
        } catch (const error &refusal) {
            if (refusal.status() != TWF_ERR_DOMAIN) throw;
            return std::nullopt;
        }
    }

    // Times and over 1 + c x^k, in place, keeping the size.
    fps &mul_binomial(scalar c, integer k) {
        const Mint factor = c.as<Mint>();
        const size_t lag = k.terms_up_to(size());
        if (detail::holds_residue<Mint> && size() - lag > std::max(fewest_by_library, size() / 2)) {
            fps binomial(lag + 1);
            binomial[lag] = factor;
            const fps product = mul(binomial += 1);
            std::copy(product.begin(), product.end(), this->begin());
            return *this;
        }
        for (size_t i = size(); i-- > lag;) (*this)[i] = (*this)[i] + factor * (*this)[i - lag];
        return *this;
    }
    fps &div_binomial(scalar c, integer k) {
        const Mint factor = c.as<Mint>();
        if (k.clamped() == 0) return *this /= factor + scalar(1).as<Mint>();
        const size_t lag = k.terms_up_to(size());
        for (size_t i = lag; i < size(); i++) (*this)[i] = (*this)[i] - factor * (*this)[i - lag];
        return *this;
    }

    // Operators

    fps &operator+=(const fps &g) {
        this->resize(std::max(size(), g.size()));
        for (size_t i = 0; i < g.size(); i++) (*this)[i] = (*this)[i] + g[i];
        return *this;
    }
    fps &operator-=(const fps &g) {
        this->resize(std::max(size(), g.size()));
        for (size_t i = 0; i < g.size(); i++) (*this)[i] = (*this)[i] - g[i];
        return *this;
    }
    fps &operator*=(const fps &g) { return *this = *this * g; }
    fps &operator/=(const fps &g) { return *this = *this / g; }
    fps &operator%=(const fps &g) { return *this = *this % g; }
    friend fps operator+(fps f, const fps &g) { return std::move(f += g); }
    friend fps operator-(fps f, const fps &g) { return std::move(f -= g); }
    friend fps operator*(const fps &f, const fps &g) {
        const bool is_tiny = f.size() && g.size() && f.size() <= most_inline / g.size();
        return is_tiny ? schoolbook(f, g) : library()->poly_mul(f, g);
    }
    // The quotient and the remainder of polynomials, trimmed. The spare term gets even 0 / 0 refused.
    friend fps operator/(const fps &f, const fps &g) { return library()->poly_quotient(f, g, f.size() + 1).trimmed(); }
    friend fps operator%(const fps &f, const fps &g) { return library()->poly_remainder(f, g, g.size() + 1).trimmed(); }
    std::pair<fps, fps> divmod(const fps &g) const {
        fps quotient = *this / g;
        fps remainder = (*this - quotient * g).trimmed();
        return {std::move(quotient), std::move(remainder)};
    }
    fps operator+() const { return *this; }
    fps operator-() const { return fps() - *this; }

    template <class T, if_scalar<T> = 0>
    fps &operator+=(T c) { return *this += fps{scalar(c)}; }
    template <class T, if_scalar<T> = 0>
    fps &operator-=(T c) { return *this -= fps{scalar(c)}; }
    template <class T, if_scalar<T> = 0>
    fps &operator*=(T c) {
        const Mint factor = scalar(c).as<Mint>();
        for (Mint &x : *this) x = x * factor;
        return *this;
    }
    template <class T, if_scalar<T> = 0>
    fps &operator/=(T c) { return *this *= detail::inverse_of(scalar(c).as<Mint>()); }
    template <class T, if_scalar<T> = 0>
    friend fps operator+(fps f, T c) { return std::move(f += c); }
    template <class T, if_scalar<T> = 0>
    friend fps operator+(T c, fps f) { return std::move(f += c); }
    template <class T, if_scalar<T> = 0>
    friend fps operator-(fps f, T c) { return std::move(f -= c); }
    template <class T, if_scalar<T> = 0>
    friend fps operator-(T c, const fps &f) { return fps{scalar(c)} - f; }
    template <class T, if_scalar<T> = 0>
    friend fps operator*(fps f, T c) { return std::move(f *= c); }
    template <class T, if_scalar<T> = 0>
    friend fps operator*(T c, fps f) { return std::move(f *= c); }
    template <class T, if_scalar<T> = 0>
    friend fps operator/(fps f, T c) { return std::move(f /= c); }

    // Times x^k, and over x^k without the terms below it.
    fps &operator<<=(integer k) {
        this->insert(this->begin(), k.terms(), Mint());
        return *this;
    }
    fps &operator>>=(integer k) { return *this = *this >> k; }
    friend fps operator<<(fps f, integer k) { return std::move(f <<= k); }
    friend fps operator>>(const fps &f, integer k) {
        return fps(f.data() + k.terms_up_to(f.size()), f.data() + f.size());
    }

    // Trailing zeros do not count. A plain vector has its own overloads, or the standard's would be as good a match.
    friend bool operator==(const fps &f, const fps &g) { return same_series(f, g); }
    friend bool operator==(const fps &f, const vector &g) { return same_series(f, g); }
    friend bool operator==(const vector &f, const fps &g) { return same_series(f, g); }
    friend bool operator!=(const fps &f, const fps &g) { return !same_series(f, g); }
    friend bool operator!=(const fps &f, const vector &g) { return !same_series(f, g); }
    friend bool operator!=(const vector &f, const fps &g) { return !same_series(f, g); }

    // The terms, with spaces between. Reading takes size() of them.
    friend std::ostream &operator<<(std::ostream &out, const fps &f) { return detail::write_residues(out, f); }
    friend std::istream &operator>>(std::istream &in, fps &f) { return detail::read_residues(in, f.data(), f.size()); }

private:
    // A call of the library costs as much as this many products of terms; and its vectors win on a pass this long.
    static constexpr size_t most_inline = 32;
    static constexpr size_t fewest_by_library = 128;

    static fps schoolbook(const fps &f, const fps &g) {
        fps product(f.size() + g.size() - 1);
        for (size_t i = 0; i < f.size(); i++)
            for (size_t j = 0; j < g.size(); j++) product[i + j] = product[i + j] + f[i] * g[j];
        return product;
    }

    template <class Range>
    void append(const Range &terms) {
        for (auto &&x : detail::walkable(terms)) this->push_back(scalar(x).as<Mint>());
    }

    static bool same_series(const vector &f, const vector &g) {
        for (size_t i = 0; i < std::max(f.size(), g.size()); i++)
            if (!((i < f.size() ? f[i] : Mint()) == (i < g.size() ? g[i] : Mint()))) return false;
        return true;
    }
};

template <class T, class Mint, detail::only_if<detail::is_scalar<T>> write_c_times_f_inv_n = 0>
void operator/(T, const fps<Mint> &) TWELVEFOLD_MISTAKE("a series has no natural length: write c * f.inv(n)");

// The product of two vectors of modular integers. Any other `convolution` that a call finds is more specialised.
template <class A, class B>
auto convolution(const A &a, const B &b) -> std::vector<typename A::value_type> {
    using Mint = typename A::value_type;
    return detail::per_thread<detail::engine<Mint, fps<Mint>>>()->poly_mul(a, b);
}

}  // namespace twf

#endif
