// The first rows of a triangle of numbers, by its recurrence.

#ifndef TWELVEFOLD_LITE_TRIANGLE_HPP
#define TWELVEFOLD_LITE_TRIANGLE_HPP

#include "modular.hpp"

namespace twf::lite {

// T(0, 0) is 1, and T(n + 1, k) is T(n, k - 1) + (PerRow n + PerColumn k + Constant) T(n, k).
template <class Mint, int PerRow, int PerColumn, int Constant>
class triangle {
public:
    static constexpr u64 most_rows = 1 << 12;

    // Whether to look row n up, rather than pay this `cost` again. Rows are made once that would have paid for them.
    bool is_worthwhile(u64 n, u64 cost) {
        paid += cost;
        return n < most_rows && (n < rows.size() || paid >= n * n / 2);
    }
    Mint entry(size_t n, size_t k) {
        if (modulus != modulus_of<Mint>()) rows.assign(1, vector<Mint>(1, 1));
        modulus = modulus_of<Mint>();
        while (rows.size() <= n) add_row();
        return rows[n][k];
    }

private:
    vector<vector<Mint>> rows;
    u32 modulus = 0;
    u64 paid = 0;

    void add_row() {
        size_t n = rows.size() - 1;
        vector<Mint> row(n + 2);
        for (size_t k = 0; k <= n; k++) {
            row[k] += rows[n][k] * (PerRow * n + PerColumn * k + Constant);
            row[k + 1] = rows[n][k];
        }
        rows.push_back(std::move(row));
    }
};

}  // namespace twf::lite

#endif
