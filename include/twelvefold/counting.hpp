#ifndef TWELVEFOLD_COUNTING_HPP
#define TWELVEFOLD_COUNTING_HPP

#include "fps.hpp"

namespace twf {

// Every function as a method whose answers are Mint and fps<Mint>. Those below are look-ups in tables that grow on
// demand, and ask the library where no table serves. It may be a global, and follows every set_mod. One thread at a
// time uses it.
template <class Mint>
class counting : public detail::engine<Mint, fps<Mint>> {
    using library = detail::engine<Mint, fps<Mint>>;
    using integer = detail::integer;

public:
    counting() = default;
    // A move is a copy, so no object is left with a length and no tables.
    counting(const counting &) = default;
    counting &operator=(const counting &) = default;

    Mint factorial(integer n) const { return covers(n.whole()) ? direct(n.whole()) : library::factorial(n); }
    // 0 for a negative n.
    Mint inverse_factorial(integer n) const {
        if (n.is_negative()) return Mint();
        return covers(n.whole()) ? reciprocal(n.whole()) : detail::inverse_of(library::factorial(n));
    }
    Mint inverse(detail::scalar x) const {
        const int64_t n = x.modulo(this->modulus());
        return n && covers(n) ? direct(n - 1) * reciprocal(n) : detail::inverse_of(x.as<Mint>());
    }

    Mint binomial(integer n, integer k) const { return choose(n.whole(), k.whole()); }
    Mint operator()(integer n, integer k) const { return choose(n.whole(), k.whole()); }
    Mint multichoose(integer n, integer k) const {
        const int64_t kinds = n.whole();
        const int64_t picks = k.whole();
        if (kinds < 1 || picks < 0 || picks > INT64_MAX - kinds) return library::multichoose(n, k);
        return choose(kinds - 1 + picks, picks);
    }

    Mint falling_factorial(detail::scalar x, integer n) const {
        const int64_t top = x.modulo(this->modulus());
        const int64_t factors = n.whole();
        if (factors > top) return Mint();
        return factors >= 0 && covers(top) ? direct(top) * reciprocal(top - factors) : library::falling_factorial(x, n);
    }
    // n! / (n - k)!, and 0 unless 0 <= k <= n.
    Mint permutations(integer n, integer k) const {
        return k.is_negative() || k.whole() > n.whole() ? Mint() : falling_factorial(n.whole(), k);
    }

    // Two factors need no tree.
    template <class Lists = std::initializer_list<detail::scalar_list>>
    fps<Mint> poly_product(const Lists &factors, detail::length len = {}) const {
        using Factor = typename detail::contiguous<Lists>::type;
        if constexpr (std::is_same_v<Factor, fps<Mint>> || std::is_same_v<Factor, detail::scalar_list>) {
            const Factor *pair = std::data(factors);
            if (std::size(factors) == 2 && !len && pair[0].size() + pair[1].size() < 16) {
                const fps<Mint> &f = pair[0];
                const fps<Mint> &g = pair[1];
                return f * g;
            }
        }
        return library::template poly_product<Lists>(factors, len);
    }
    template <int = 0, class List>
    fps<Mint> poly_product(std::initializer_list<List> factors, detail::length len = {}) const {
        return poly_product<std::initializer_list<List>>(factors, len);
    }

private:
    // The most entries: 128 MiB, where a Mint is four bytes.
    static constexpr int64_t longest_table = 1 << 24;
    // In entries of the tables: what it costs to ask the library, and each factor that it multiplies.
    static constexpr int64_t cost_of_call = 256;
    static constexpr int64_t cost_of_factor = 4;

    mutable std::vector<Mint> factorials_;
    mutable std::vector<Mint> reciprocals_;
    // The tables are modulo `tabled_modulus_`, and may grow to `room_` entries: its least prime, if that comes first.
    mutable uint32_t tabled_modulus_ = 0;
    mutable uint64_t tabled_ = 0;
    mutable int64_t room_ = 0;
    mutable int64_t paid_ = 0;

    Mint direct(int64_t n) const { return factorials_[static_cast<size_t>(n)]; }
    Mint reciprocal(int64_t n) const { return reciprocals_[static_cast<size_t>(n)]; }

    Mint choose(int64_t n, int64_t k) const {
        return static_cast<uint64_t>(k) <= static_cast<uint64_t>(n) && holds(n) ? from_tables(n, k) : choose_far(n, k);
    }
    Mint from_tables(int64_t n, int64_t k) const { return direct(n) * reciprocal(k) * reciprocal(n - k); }
    TWELVEFOLD_OUT_OF_LINE Mint choose_far(int64_t n, int64_t k) const {
        if (k < 0 || k > n) return Mint();
        return grows_to(n, std::min({k, n - k, longest_table})) ? from_tables(n, k) : library::binomial(n, k);
    }

    bool holds(int64_t n) const {
        return static_cast<uint64_t>(n) < tabled_ && (detail::is_fixed<Mint> || tabled_modulus_ == this->modulus());
    }
    bool covers(int64_t n) const { return holds(n) || grows_to(n, 0); }

    // Whether the tables now hold n. Without them, the library would multiply this many factors. They are built once
    // the calls without them have cost as much, as in ski rental.
    TWELVEFOLD_OUT_OF_LINE bool grows_to(int64_t n, int64_t factors) const {
        if (tabled_modulus_ != this->modulus()) start_afresh();
        if (n < 0 || n >= room_) return false;
        paid_ += cost_of_call + cost_of_factor * factors;
        if (paid_ < n) return false;
        const auto old_len = static_cast<int64_t>(tabled_);
        const int64_t wanted = std::max(n + 1, old_len + old_len / 4);
        stop_at_a_prime_below(wanted);
        if (n >= room_) return false;
        extend(static_cast<uint32_t>(std::min(room_, wanted)));
        return true;
    }

    // Trial division goes only as far as the tables are to, so a change of modulus costs nothing.
    void stop_at_a_prime_below(int64_t end) const {
        const uint32_t m = tabled_modulus_;
        for (auto p = static_cast<uint32_t>(tabled_ < 2 ? 2 : tabled_); p < std::min(end, room_) && p <= m / p; p++)
            if (m % p == 0) room_ = p;
    }

    void start_afresh() const {
        const uint32_t m = this->modulus();
        factorials_.clear();
        reciprocals_.clear();
        tabled_modulus_ = m;
        tabled_ = 0;
        paid_ = 0;
        room_ = std::min<int64_t>(m, longest_table);
    }

    // Each loop keeps its pointer and its product in registers.
    void extend(uint32_t len) const {
        const auto old_len = static_cast<uint32_t>(tabled_);
        for (auto *table : {&factorials_, &reciprocals_}) {
            if (len > table->capacity()) table->reserve(static_cast<size_t>(std::min(room_, 2 * int64_t{len})));
            table->resize(len);
        }
        Mint *table = factorials_.data();
        Mint running = old_len ? table[old_len - 1] : detail::from_residue<Mint>(1 % tabled_modulus_);
        for (uint32_t i = old_len; i < len; i++) {
            if (i) running = running * detail::from_residue<Mint>(i);
            table[i] = running;
        }
        table = reciprocals_.data();
        running = detail::inverse_of(factorials_.back());
        for (uint32_t i = len; i-- > old_len;) {
            table[i] = running;
            running = running * detail::from_residue<Mint>(i);
        }
        tabled_ = len;
    }
};

}  // namespace twf

#endif
