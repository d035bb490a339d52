// Factorials and binomials.
//
// They are look-ups once a table has been made. As in ski rental, that is when the calls without one have cost as much.

#ifndef TWELVEFOLD_LITE_BINOMIALS_HPP
#define TWELVEFOLD_LITE_BINOMIALS_HPP

#include "tables.hpp"
#include "triangle.hpp"

namespace twf::lite {

template <class Mint>
class binomials {
public:
    Mint factorial(integer n) const { return is_tabled(n.natural(), 0) ? direct.data()[n.clamped] : arranged(n, n); }
    // 0 for a negative n.
    Mint inverse_factorial(integer n) const {
        if (n.clamped < 0) return 0;
        return is_tabled(n.natural(), 0) ? inverses.data()[n.clamped] : invert(factorial(n));
    }
    Mint inverse(scalar<Mint> a) const {
        u32 n = residue_of<Mint>(a);
        return n && is_tabled(n, 0) ? direct[n - 1] * inverses[n] : invert<Mint>(a);
    }
    Mint falling_factorial(scalar<Mint> a, integer k) const { return arranged(a.val(), k); }
    Mint permutations(integer n, integer k) const { return k.clamped < 0 || k.whole() > n.whole() ? 0 : arranged(n, k); }
    Mint binomial(integer n, integer k) const {
        return k.whole() > n.whole() || k.clamped < 0 ? 0 : subsets(u64(n.clamped), u64(k.clamped));
    }
    Mint operator()(integer n, integer k) const { return binomial(n, k); }
    Mint multichoose(integer n, integer k) const {
        if (k.whole() < 0 || n.whole() < 1) return n.clamped == 0 && k.clamped == 0 ? 1 : 0;
        return subsets(n.natural() - 1 + k.natural(), k.natural());
    }
    Mint catalan(integer index) const {
        u64 n = index.natural();
        return subsets(2 * n, n) - subsets(2 * n, n + 1);
    }
    // Each letter in turn chooses its places among those of the letters so far.
    template <class Counts = std::initializer_list<integer>>
    Mint multinomial(Counts &&counts) const {
        u64 total = 0;
        Mint ways = 1;
        for (integer copies : counts) {
            total += copies.natural();
            ways *= binomial(total, copies);
        }
        return ways;
    }

private:
    // Beyond the tables, the factorial of each multiple of the stride is kept.
    static constexpr u32 stride = 1 << 10;
    // Fewer factors than this are multiplied one by one, rather than found from those.
    static constexpr u32 many = 1 << 18;

    mutable vector<Mint> direct, inverses, samples;
    mutable triangle<Mint, 0, 0, 1> pascal_rows;
    mutable u32 modulus = 0;
    mutable u64 paid = 0;

    // Without the tables, so many `factors` would be multiplied.
    bool is_tabled(u64 n, u64 factors) const {
        return (n < inverses.size() && modulus == modulus_of<Mint>()) || grows_to(n, factors);
    }
    bool grows_to(u64 n, u64 factors) const {
        if (modulus != modulus_of<Mint>()) {
            direct = inverses = samples = vector<Mint>(1, 1);
            modulus = modulus_of<Mint>();
            paid = 0;
        }
        u64 room = std::min<u64>(modulus, 1 << 24);
        if (n >= room) return false;
        // The cost of a call, in entries of the tables.
        paid += 256 + 4 * (factors < many ? factors : stride);
        if (paid < n || !is_prime(modulus)) return false;
        size_t known = inverses.size();
        size_t highest = size_t(std::min(room - 1, n + n / 8));
        for (size_t i = known; i <= highest; i++) direct.push_back(direct.back() * i);
        inverses.resize(direct.size(), invert(direct.back()));
        for (size_t i = highest; i > known; i--) inverses[i - 1] = inverses[i] * i;
        return true;
    }

    // n (n - 1) ... (n - k + 1), for an n that is not negative.
    Mint arranged(integer items, integer places) const {
        u64 k = places.natural();
        u64 n = items.natural() % modulus_of<Mint>();
        if (k > n) return 0;
        if (is_tabled(n, k)) return direct[size_t(n)] * inverses[size_t(n - k)];
        if (k < many || !is_prime(modulus)) return multiplied(n, k);
        return from_samples(n) * invert(from_samples(n - k));
    }
    static Mint multiplied(u64 n, u64 k) {
        Mint product = 1;
        for (u64 i = 0; i < k && product != 0; i++) product *= n - i;
        return product;
    }

    // The product of run i of the factors is a polynomial in i, whose degree is the stride. So the first runs give the
    // others (Bostan, Gaudry and Schost).
    Mint from_samples(u64 n) const {
        if (n / stride >= samples.size()) {
            u64 doubled = std::max<u64>(n / stride + 1, 2 * samples.size());
            size_t runs = size_t(std::min<u64>(doubled, modulus / stride));
            vector<Mint> products;
            for (u64 i = 1; i <= std::min<u64>(runs, stride + 1); i++) products.push_back(multiplied(i * stride, stride));
            if (runs > stride + 1)
                for (Mint product : shift_samples(products, stride + 1, runs - stride - 1)) products.push_back(product);
            samples.resize(1);
            for (Mint product : products) samples.push_back(samples.back() * product);
        }
        return samples[size_t(n / stride)] * multiplied(n, n % stride);
    }

    Mint subsets(u64 n, u64 k) const {
        if (k > n) return 0;
        if (is_tabled(n, 0)) return direct[size_t(n)] * inverses[size_t(k)] * inverses[size_t(n - k)];
        return without_tables(n, std::min(k, n - k));
    }
    // Lucas's theorem: a binomial is the product of those of the digits in base p.
    Mint without_tables(u64 n, u64 k) const {
        u32 p = modulus;
        if (!is_prime(p) && n < pascal_rows.most_rows) return pascal_rows.entry(size_t(n), size_t(k));
        need_prime_from<Mint>(0);
        if (n >= p) return subsets(n / p, k / p) * subsets(n % p, k % p);
        return arranged(n, k) * invert(arranged(k, k));
    }
};

}  // namespace twf::lite

#endif
