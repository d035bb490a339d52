// Stirling and Eulerian numbers.

#ifndef TWELVEFOLD_LITE_STIRLING_HPP
#define TWELVEFOLD_LITE_STIRLING_HPP

#include "evaluation.hpp"
#include "triangle.hpp"

namespace twf::lite {

template <class Mint>
class stirling_numbers {
    using fps = lite::fps<Mint>;

public:
    fps stirling1s_row(integer n, cutoff terms = {}) const {
        size_t wanted = row_length(n, terms);
        if (wanted == 0) return {};
        return resized(falling_power(length(n.natural())), wanted);
    }
    fps stirling1u_row(integer n, cutoff terms = {}) const { return with_signs(stirling1s_row(n, terms), n); }
    // S(n, k) is the sum of i^n / i! times (-1)^(k-i) / (k-i)!.
    fps stirling2_row(integer n, cutoff terms = {}) const {
        size_t wanted = row_length(n, terms);
        if (wanted == 0) return {};
        fps values = nth_powers<Mint>(n.natural(), wanted);
        fps over = exp_terms<Mint>(wanted);
        for (size_t i = 0; i < wanted; i++) values[i] *= over[i];
        return values.mul(mirror(std::move(over)));
    }
    // (1 - x)^(n+1) times the sum of (i + 1)^n x^i.
    fps eulerian_row(integer n, cutoff terms = {}) const {
        size_t wanted = row_length(n, terms);
        if (wanted == 0) return {};
        fps values = fps(nth_powers<Mint>(n.natural(), wanted + 1)) >> 1;
        values.mul_binomial(-1, 1);
        return values.mul(fps{1, -1}.pow(n, wanted));
    }

    // A column's exponential generating function is f^k / k!, for f = -log(1 - x) or e^x - 1.
    fps stirling1u_col(integer k, length n) const { return column(reciprocals<Mint>, k, n); }
    fps stirling1s_col(integer k, length n) const { return with_signs(stirling1u_col(k, n), k); }
    fps stirling2_col(integer k, length n) const { return column(exp_terms<Mint>, k, n); }

    // A value is taken from its row, until enough calls have paid for the triangle. A term of a row costs about as much
    // as 64 entries of the triangle, or 32 for the second kind.
    Mint stirling1u(integer n, integer k) const {
        if (k.whole() < 0 || k.clamped > n.whole()) return 0;
        if (first_kind.is_worthwhile(n.natural(), 64 * n.natural())) return first_kind.entry(index_of(n), index_of(k));
        return stirling1u_row(n).coeff(k);
    }
    Mint stirling1s(integer n, integer k) const {
        bool is_negative = (n.whole() % 2 == 0) != (k.whole() % 2 == 0);
        return is_negative ? -stirling1u(n, k) : stirling1u(n, k);
    }
    Mint stirling2(integer n, integer k) const {
        if (k.whole() < 0 || k.clamped > n.whole()) return 0;
        if (second_kind.is_worthwhile(n.natural(), 32 * k.natural())) return second_kind.entry(index_of(n), index_of(k));
        return stirling2_row(n, k.natural() + 1).back();
    }

private:
    mutable triangle<Mint, 1, 0, 0> first_kind;
    mutable triangle<Mint, 0, 1, 0> second_kind;

    static size_t index_of(integer n) { return size_t(n.clamped); }
    static size_t row_length(integer n, cutoff terms) { return terms ? *terms : length(n.natural() + 1); }
    // Term i times (-1)^(n - i).
    static fps with_signs(const fps &f, integer n) { return n.whole() % 2 ? -mirror(f) : mirror(f); }

    // x (x - 1) ... (x - n + 1). Its later factors are a Taylor shift of the earlier ones, without x if n is odd.
    static fps falling_power(size_t n) {
        if (n < 2) return fps{1} << n;
        fps earlier = falling_power(n - n / 2);
        fps later = (earlier >> n % 2).taylor_shift(-Mint(n / 2));
        return earlier * later;
    }
    static fps column(vector<Mint> series(size_t), integer k, size_t n) {
        if (n == 0 || k.natural() >= n) return fps(n);
        Mint scale = exp_terms<Mint>(n)[index_of(k)];
        fps f = series(n);
        f[0] = 0;
        return (f.pow(k, n) * scale).to_ogf();
    }
};

}  // namespace twf::lite

#endif
