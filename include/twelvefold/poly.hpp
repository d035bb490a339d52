#ifndef TWELVEFOLD_POLY_HPP
#define TWELVEFOLD_POLY_HPP

#include "context.hpp"

namespace twf {

// A polynomial modulo m. It keeps its context alive, and has no trailing zeros.
class poly {
public:
    const context &ctx() const noexcept { return ctx_; }
    const residues &coefficients() const noexcept { return terms_; }
    // One more than the degree, and 0 for the zero polynomial.
    size_t size() const noexcept { return terms_.size(); }
    // Any coefficient: those past the degree are 0.
    uint32_t operator[](detail::integer degree) const noexcept {
        const auto index = static_cast<uint64_t>(degree.clamped());
        return index < size() ? terms_[static_cast<size_t>(index)] : 0;
    }

    friend bool operator==(const poly &a, const poly &b) { return a.terms_ == a.same(b); }
    friend bool operator!=(const poly &a, const poly &b) { return !(a == b); }
    friend poly operator+(const poly &a, const poly &b) { return a.with(a.ctx_.poly_add(a.terms_, a.same(b))); }
    friend poly operator-(const poly &a, const poly &b) { return a.with(a.ctx_.poly_sub(a.terms_, a.same(b))); }
    friend poly operator*(const poly &a, const poly &b) { return a.with(a.ctx_.poly_mul(a.terms_, a.same(b))); }
    friend poly operator-(const poly &a) { return a * -1; }
    friend poly operator*(const poly &a, detail::scalar c) { return a.with(a.ctx_.poly_scale(a.terms_, c, 1)); }
    friend poly operator*(detail::scalar c, const poly &a) { return a * c; }
    // Asks for at least one term, so that even 0 / 0 is refused.
    friend poly operator/(const poly &a, detail::scalar c) {
        return a.with(a.ctx_.poly_scale(a.terms_, 1, c, std::max<size_t>(a.size(), 1)));
    }
    // Times x^shift.
    friend poly operator<<(poly a, detail::integer shift) {
        if (a.size()) a.terms_.insert(a.terms_.begin(), shift.terms(), 0);
        return a;
    }
    // Over x^shift, without the terms below it.
    friend poly operator>>(const poly &a, detail::integer shift) {
        return a.with(residues(a.terms_.data() + shift.terms_up_to(a.size()), a.terms_.data() + a.size()));
    }

    poly &operator+=(const poly &b) { return *this = *this + b; }
    poly &operator-=(const poly &b) { return *this = *this - b; }
    poly &operator*=(const poly &b) { return *this = *this * b; }
    poly &operator*=(detail::scalar c) { return *this = *this * c; }
    poly &operator/=(detail::scalar c) { return *this = *this / c; }
    poly &operator<<=(detail::integer shift) { return *this = *this << shift; }
    poly &operator>>=(detail::integer shift) { return *this = *this >> shift; }

    friend poly derivative(const poly &a);
    friend poly integral(const poly &a);
    friend poly taylor_shift(const poly &a, detail::scalar c);
    friend poly inv(const poly &a, detail::integer len);
    friend poly div(const poly &a, const poly &b, detail::integer len);
    friend poly ln(const poly &a, detail::integer len);
    friend poly exp(const poly &a, detail::integer len);
    friend poly pow(const poly &a, detail::integer exponent, detail::integer len);
    friend poly sqrt(const poly &a, detail::integer len);

private:
    friend class context;
    context ctx_;
    residues terms_;

    poly(const context &ctx, residues terms) : ctx_(ctx), terms_(std::move(terms)) {
        while (!terms_.empty() && terms_.back() == 0) terms_.pop_back();
    }

    poly with(residues terms) const { return poly(ctx_, std::move(terms)); }

    // The terms of a polynomial that must have the same modulus.
    const residues &same(const poly &other) const {
        const uint32_t mine = ctx_.modulus();
        const uint32_t theirs = other.ctx_.modulus();
        if (mine == theirs) return other.terms_;
        throw error(TWF_ERR_MODULUS,
                    "the moduli " + std::to_string(mine) + " and " + std::to_string(theirs) + " differ");
    }
};

template <class A>
twf::poly context::poly(const A &a) const {
    return twf::poly(*this, reduce(a));
}

inline poly derivative(const poly &a) { return a.with(a.ctx_.poly_derivative(a.terms_)); }
inline poly integral(const poly &a) { return a.with(a.ctx_.poly_integral(a.terms_)); }
inline poly taylor_shift(const poly &a, detail::scalar c) { return a.with(a.ctx_.poly_taylor_shift(a.terms_, c)); }

// Power series, each modulo x^len.
inline poly inv(const poly &a, detail::integer len) { return a.with(a.ctx_.series_inv(a.terms_, len)); }
inline poly ln(const poly &a, detail::integer len) { return a.with(a.ctx_.series_ln(a.terms_, len)); }
inline poly exp(const poly &a, detail::integer len) { return a.with(a.ctx_.series_exp(a.terms_, len)); }
inline poly sqrt(const poly &a, detail::integer len) { return a.with(a.ctx_.series_sqrt(a.terms_, len)); }
inline poly div(const poly &a, const poly &b, detail::integer len) {
    return a.with(a.ctx_.series_div(a.terms_, a.same(b), len));
}
inline poly pow(const poly &a, detail::integer exponent, detail::integer len) {
    return a.with(a.ctx_.series_pow(a.terms_, exponent, len));
}

// The same with C's types and no others, for pointers to them.
template <class T, detail::only_for<T, int64_t> = 0>
poly taylor_shift(const poly &a, T c) { return taylor_shift(a, detail::scalar(c)); }
template <class T, detail::only_for<T, size_t> = 0>
poly inv(const poly &a, T len) { return inv(a, detail::integer(len)); }
template <class T, detail::only_for<T, size_t> = 0>
poly ln(const poly &a, T len) { return ln(a, detail::integer(len)); }
template <class T, detail::only_for<T, size_t> = 0>
poly exp(const poly &a, T len) { return exp(a, detail::integer(len)); }
template <class T, detail::only_for<T, size_t> = 0>
poly sqrt(const poly &a, T len) { return sqrt(a, detail::integer(len)); }
template <class T, detail::only_for<T, size_t> = 0>
poly div(const poly &a, const poly &b, T len) { return div(a, b, detail::integer(len)); }
template <class Exponent, class T, detail::only_for<Exponent, int64_t> = 0, detail::only_for<T, size_t> = 0>
poly pow(const poly &a, Exponent exponent, T len) { return pow(a, exponent, detail::integer(len)); }

}  // namespace twf

#endif
