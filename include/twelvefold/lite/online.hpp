// The online product, whose factors arrive a term at a time (van der Hoeven's relaxed multiplication).
//
// The pairs (i, j) whose smaller index lies from s to 2s - 1 are taken in squares of side s, for each power of two s. A
// square is multiplied as soon as its last terms have arrived, which is before its first sum is due.

#ifndef TWELVEFOLD_LITE_ONLINE_HPP
#define TWELVEFOLD_LITE_ONLINE_HPP

#include "convolution.hpp"

namespace twf::lite {

template <class Mint>
class online {
public:
    // The call number n, counted from 0, gives a[n] and b[n], and returns the coefficient of x^n in a * b.
    Mint push(scalar<Mint> a_n, scalar<Mint> b_n) {
        if (a.empty()) modulus = modulus_of<Mint>();
        if (modulus != modulus_of<Mint>()) fail(TWF_ERR_MODULUS, "the modulus has changed since the first push");
        size_t n = a.size();
        if (n % least_side == 0) sums.resize(std::max(sums.size(), n + least_side));
        for (size_t side = least_side; 2 * side <= n && (n & (side - 1)) == 0; side *= 2) {
            add_square(side, n - side, side);
            if (2 * side < n) add_square(n - side, side, side);
        }
        a.push_back(a_n);
        b.push_back(b_n);
        if (n < 2 * least_side) return sums[n] + dot_product(n, 0, n + 1);
        return sums[n] + dot_product(n, 0, least_side) + dot_product(n, n + 1 - least_side, n + 1);
    }

private:
    // Pairs with a smaller index than this are summed one by one.
    static constexpr size_t least_side = 64;

    vector<Mint> a, b;
    // What the squares so far add to each term.
    vector<Mint> sums;
    u32 modulus = 0;

    void add_square(size_t i, size_t j, size_t side) {
        vector<Mint> of_a(&a[i], &a[i] + side);
        vector<Mint> of_b(&b[j], &b[j] + side);
        vector<Mint> product = mul_cyclic(of_a, of_b, 2 * side);
        sums.resize(std::max(sums.size(), i + j + 2 * side));
        Mint *to = &sums[i + j];
        for (Mint term : product) *to++ += term;
    }
    // The sum of a[i] b[n - i] over this range of i. The halves of the products are summed apart, and reduced once.
    Mint dot_product(size_t n, size_t from, size_t to) const {
        u64 wrapped = 0;
        u64 upper = 0;
        for (size_t i = from; i < to; i++) {
            u64 product = u64(residue_of(a[i])) * residue_of(b[n - i]);
            wrapped += product;
            upper += product >> 32;
        }
        u64 lower = wrapped - (upper << 32);
        return Mint(upper) * Mint(u64(1) << 32) + Mint(lower);
    }
};

}  // namespace twf::lite

namespace twf {
using lite::online;
}  // namespace twf

#endif
