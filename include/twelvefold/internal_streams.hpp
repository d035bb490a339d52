#ifndef TWELVEFOLD_INTERNAL_STREAMS_HPP
#define TWELVEFOLD_INTERNAL_STREAMS_HPP

#include <istream>
#include <ostream>

#include "modint_traits.hpp"

namespace twf::detail {

// Reads a decimal integer of any length, and reduces it. Without one, the stream fails and `x` stays.
template <class Mint>
std::istream &read_residue(std::istream &in, Mint &x) {
    if (!std::istream::sentry(in)) return in;
    std::streambuf &text = *in.rdbuf();
    const uint32_t m = modulus_of<Mint>();
    int symbol = text.sgetc();
    const bool negative = symbol == '-';
    if (negative || symbol == '+') symbol = text.snextc();
    auto state = std::ios::failbit;
    uint64_t rest = 0;
    for (; symbol >= '0' && symbol <= '9'; symbol = text.snextc()) {
        if (rest >> 60) rest %= m;
        rest = rest * 10 + static_cast<uint64_t>(symbol - '0');
        state = std::ios::goodbit;
    }
    if (negative) rest = m - rest % m;
    if (state == std::ios::goodbit) x = from_residue<Mint>(static_cast<uint32_t>(rest % m));
    in.setstate(symbol == std::istream::traits_type::eof() ? state | std::ios::eofbit : state);
    return in;
}

}  // namespace twf::detail

#endif
