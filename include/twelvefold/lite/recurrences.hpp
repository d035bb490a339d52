// Linear recurrences: s(n) = coeffs[0] s(n-1) + ... + coeffs[d-1] s(n-d).

#ifndef TWELVEFOLD_LITE_RECURRENCES_HPP
#define TWELVEFOLD_LITE_RECURRENCES_HPP

#include "polynomials.hpp"

namespace twf::lite {

template <class Mint>
class recurrences {
    using fps = lite::fps<Mint>;
    using argument = typename fps::argument;

public:
    // The sequence that begins with all of a. From its last d terms on, it is a quotient by 1 - x coeffs.
    fps recurrence_terms(const argument &a, const argument &coeffs, integer offset, length n) const {
        if (n == 0) return {};
        u64 from = offset.natural();
        if (a.size() < coeffs.size()) fail(TWF_ERR_DOMAIN, "a is shorter than coeffs");
        fps denominator = 1 - (coeffs << 1);
        return quotient_from(a.mul(denominator), denominator, from, n);
    }

    // The coeffs of a shortest recurrence, by the Berlekamp-Massey algorithm. Where the denominator so far fails, the
    // one from before it last grew mends it.
    fps recurrence_find(const argument &a) const {
        if (!is_prime_from<Mint>(0)) fail(TWF_ERR_MODULUS, "a shortest recurrence needs a prime modulus");
        fps denominator = {1};
        fps spare = {1};
        size_t lag = 1;
        for (size_t n = 0; n < a.size(); n++, lag++) {
            Mint excess = 0;
            for (size_t i = 0; i < denominator.size(); i++) excess += denominator[i] * a[n - i];
            if (excess == 0) continue;
            bool grows = spare.size() + lag > denominator.size();
            fps mended = denominator - ((spare * excess) << lag);
            if (grows) {
                spare = denominator / excess;
                lag = 0;
            }
            denominator = std::move(mended);
        }
        return -(denominator >> 1);
    }

    fps recurrence_guess(const argument &a, integer offset, length n) const {
        if (n == 0) return {};
        fps coeffs = recurrence_find(a);
        if (2 * coeffs.size() > a.size()) fail(TWF_ERR_DOMAIN, "the shortest recurrence is over half as long as a");
        return recurrence_terms(a, coeffs, offset, n);
    }
};

}  // namespace twf::lite

#endif
