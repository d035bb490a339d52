// The class that has every topic's functions as its methods, and the twelvefold way.

#ifndef TWELVEFOLD_LITE_COUNTING_HPP
#define TWELVEFOLD_LITE_COUNTING_HPP

#include "binomials.hpp"
#include "holonomic.hpp"
#include "polynomials.hpp"
#include "recurrences.hpp"
#include "sequences.hpp"
#include "stirling.hpp"
#include "subsets.hpp"
#include "toolbox.hpp"

namespace twf::lite {

// It may be a global, and follows every set_mod. One thread at a time uses it.
template <class Mint>
class counting
    : public binomials<Mint>
    , public stirling_numbers<Mint>
    , public sequences<Mint>
    , public polynomials<Mint>
    , public toolbox<Mint>
    , public recurrences<Mint>
    , public holonomic_sequences<Mint>
    , public set_series<Mint>
{
public:
    // n balls in k boxes, in threes: any number, at most one, and at least one in a box.
    fps<Mint> twelvefold(integer balls, integer boxes) const {
        auto n = int64_t(balls.natural());
        auto k = int64_t(boxes.natural());
        fps<Mint> blocks = this->stirling2_row(n, u64(std::min(n, k)) + 1);
        fps<Mint> parts = this->partitions_at_most_seq(k, u64(n) + 1);
        return {
            Mint(k).pow(n), this->permutations(k, n), blocks.to_ogf().coeff(k),
            blocks(1), n <= k, blocks.coeff(k),                                          // identical boxes
            this->multichoose(k, n), this->binomial(k, n), this->multichoose(k, n - k),  // identical balls
            parts.back(), n <= k, parts.coeff(n - k),                                    // both
        };
    }
};

}  // namespace twf::lite

namespace twf {
using lite::counting;
}  // namespace twf

#endif
