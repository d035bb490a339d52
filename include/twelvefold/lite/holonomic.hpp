// P-recursive sequences, which obey p0(n) s(n) + p1(n) s(n-1) + ... + pr(n) s(n-r) = 0.
//
// A recurrence is a table, whose row i is the polynomial pi.

#ifndef TWELVEFOLD_LITE_HOLONOMIC_HPP
#define TWELVEFOLD_LITE_HOLONOMIC_HPP

#include "fps.hpp"

namespace twf::lite {

// A step multiplies the last r terms by a matrix, and divides them by p0(n). This holds a list of steps, or of their
// products: a list for each entry of the matrices, row after row, and a last one for the divisors.
template <class Mint>
struct steps {
    size_t order;
    vector<vector<Mint>> entries;

    // So many, from the index n on.
    steps(const vector<fps<Mint>> &table, u64 n, size_t total)
        : order(table.size() - 1), entries(order * order + 1, vector<Mint>(total)) {
        for (size_t t = 0; t < total; t++) {
            entries.back()[t] = table[0](n + t);
            for (size_t i = 1; i < order; i++) entries[(i - 1) * order + i][t] = entries.back()[t];
            for (size_t i = 0; i < order; i++) entries[(order - 1) * order + i][t] = -table[order - i](n + t);
        }
    }
    // Each entry is a polynomial in the place in the list, which the entries so far determine.
    void extend_to(size_t total) {
        for (vector<Mint> &values : entries) {
            size_t known = values.size();
            if (total > known)
                for (Mint later : shift_samples(values, known, total - known)) values.push_back(later);
            values.resize(total);
        }
    }
    // Products of twice as many steps have twice the degree (Bostan, Gaudry and Schost).
    void join_pairs() {
        size_t total = 2 * entries[0].size() - 1;
        extend_to(2 * total);
        vector<vector<Mint>> joined(entries.size(), vector<Mint>(total));
        auto add_products = [&](size_t to, size_t later, size_t earlier) {
            for (size_t t = 0; t < total; t++) joined[to][t] += entries[later][2 * t + 1] * entries[earlier][2 * t];
        };
        for (size_t i = 0; i < order; i++)
            for (size_t j = 0; j < order; j++)
                for (size_t k = 0; k < order; k++) add_products(i * order + j, i * order + k, k * order + j);
        add_products(order * order, order * order, order * order);
        entries = std::move(joined);
    }
    fps<Mint> applied_to(fps<Mint> terms) const {
        Mint divisor = 1;
        for (size_t t = 0; t < entries[0].size(); t++) {
            fps<Mint> image(order);
            for (size_t i = 0; i < order; i++)
                for (size_t j = 0; j < order; j++) image[i] += entries[i * order + j][t] * terms[j];
            terms = std::move(image);
            divisor *= entries.back()[t];
        }
        return terms / divisor;
    }
};

// The narrowest recurrence of this order that a obeys, unless it is wider than `widest`.
//
// Those that hold so far form a module over the polynomials in n, and a basis with the least degrees is kept. At each
// index the narrowest member that fails mends the others, and is then multiplied by a factor that vanishes there.
template <class Mint>
vector<fps<Mint>> narrowest_recurrence(const fps<Mint> &a, size_t order, size_t widest) {
    using table = vector<fps<Mint>>;
    vector<table> basis(order + 1, table(order + 1, fps<Mint>(1)));
    for (size_t i = 0; i <= order; i++) basis[i][i][0] = 1;
    for (size_t n = order; n < a.size() && !basis.empty(); n++) {
        vector<Mint> excess(basis.size());
        size_t pivot = basis.size();
        for (size_t j = 0; j < basis.size(); j++) {
            for (size_t i = 0; i <= order; i++) excess[j] += basis[j][i](n) * a[n - i];
            if (excess[j] != 0 && (pivot == basis.size() || basis[j][0].size() < basis[pivot][0].size())) pivot = j;
        }
        if (pivot == basis.size()) continue;
        Mint unit = invert(excess[pivot]);
        for (size_t j = 0; j < basis.size(); j++) {
            if (j == pivot || excess[j] == 0) continue;
            for (size_t i = 0; i <= order; i++) basis[j][i] -= basis[pivot][i] * (excess[j] * unit);
        }
        table lifted = std::move(basis[pivot]);
        basis.erase(basis.begin() + std::ptrdiff_t(pivot));
        for (fps<Mint> &row : lifted) row = (row << 1) - row * n;
        if (lifted[0].size() <= widest) basis.push_back(std::move(lifted));
    }
    table best;
    for (const table &member : basis)
        if (member[0].degree() >= 0 && (best.empty() || member[0].size() < best[0].size())) best = member;
    return best;
}

template <class Mint>
class holonomic_sequences {
    using fps = lite::fps<Mint>;
    using argument = typename fps::argument;

public:
    // The sequence that begins with all of a.
    template <class Rows = std::initializer_list<argument>>
    fps holonomic_terms(const argument &a, Rows &&rows, integer offset, length n) const {
        if (n == 0) return {};
        u64 from = offset.natural();
        vector<fps> table;
        size_t width = 0;
        for (auto &&row : rows) {
            table.emplace_back(row);
            width = std::max(width, table.back().size());
        }
        if (width == 0 || a.size() + 1 < table.size()) fail(TWF_ERR_DOMAIN, "the table is empty, or a is too short");
        fps terms = head(a >> offset, n);
        fps window = a >> (a.size() + 1 - table.size());
        u64 index = a.size();
        size_t highest = std::max<size_t>(width - 1, 1);
        if (from > index) index += jump(table, highest, window, index, from - index);
        walk(table, window, index, from + n, [&](u64 at, Mint term) {
            if (at >= from) terms.push_back(term);
        });
        return terms;
    }

    // By the recurrence of the fewest entries, and then of the least order, that three spare equations confirm.
    fps holonomic_guess(const argument &a, integer offset, length n) const {
        if (n == 0) return {};
        if (!is_prime_from<Mint>(0)) fail(TWF_ERR_MODULUS, "guessing a recurrence needs a prime modulus");
        u64 from = offset.natural();
        if (a.size() > 1 << 10) fail(TWF_ERR_TOO_LARGE, "a has more than 2^10 terms");
        vector<fps> best;
        for (size_t order = 0; order < 32 && order + 3 < a.size(); order++) {
            size_t entries = a.size() - order - 3;
            if (!best.empty()) entries = std::min(entries, best.size() * best[0].size() - 1);
            if (entries <= order) break;
            vector<fps> found = narrowest_recurrence<Mint>(a, order, std::min<size_t>(32, entries / (order + 1)));
            if (!found.empty()) best = std::move(found);
        }
        if (best.empty()) fail(TWF_ERR_DOMAIN, "spare terms confirm no recurrence");
        return holonomic_terms(a, best, from, n);
    }

private:
    // Moves the last r terms on by most of this distance, in runs of about its square root. Returns how far. No
    // polynomial has a degree above `highest`.
    static u64 jump(const vector<fps> &table, size_t highest, fps &window, u64 index, u64 distance) {
        if (distance < 1 << 16) return 0;
        if (table.size() > 9 || highest > 7 || !is_prime_from<Mint>(0)) {
            if (distance > 1 << 25) fail(TWF_ERR_TOO_LARGE, "a far term needs a prime, and at most 9 rows of 8 entries");
            return 0;
        }
        if (distance > 1 << 25) need_prime_from<Mint>(distance);
        if (!is_prime_from<Mint>(distance)) return 0;
        steps<Mint> runs(table, index, highest + 1);
        u64 run = 1;
        for (; 8 * run * run * highest <= distance; run *= 2) runs.join_pairs();
        runs.extend_to(size_t(distance / run));
        window = runs.applied_to(window);
        return distance / run * run;
    }

    // Visits the terms from this index up to the end. The divisors of a batch share one inversion.
    template <class Visit>
    static void walk(const vector<fps> &table, fps window, u64 index, u64 end, Visit visit) {
        size_t order = window.size();
        while (index < end) {
            size_t batch = size_t(std::min<u64>(end - index, 1024));
            fps divisors(batch);
            fps products(batch + 1, 1);
            for (size_t t = 0; t < batch; t++) {
                divisors[t] = table[0](index + t);
                products[t + 1] = products[t] * divisors[t];
            }
            Mint over = invert(products.back());
            for (size_t t = batch; t--;) {
                products[t] *= over;
                over *= divisors[t];
            }
            for (size_t t = 0; t < batch; t++, index++) {
                Mint total = 0;
                for (size_t i = 1; i <= order; i++) total -= table[i](index) * window[t + order - i];
                window.push_back(total * products[t]);
                visit(index, window.back());
            }
            window >>= batch;
        }
    }
};

}  // namespace twf::lite

#endif
