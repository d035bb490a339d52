#ifndef TWELVEFOLD_INTERNAL_STREAMS_HPP
#define TWELVEFOLD_INTERNAL_STREAMS_HPP

#include <algorithm>
#include <istream>
#include <ostream>
#include <vector>

#include "modint_traits.hpp"

namespace twf::detail {

constexpr bool is_digit(int symbol) { return symbol >= '0' && symbol <= '9'; }

// Reads the digits from `symbol` on, by calls of `next`, and leaves in it the one after them.
template <class Next>
uint32_t read_digits(int &symbol, uint32_t m, Next next) {
    uint64_t rest = 0;
    for (; is_digit(symbol); symbol = next()) {
        if (rest >> 60) rest %= m;
        rest = rest * 10 + static_cast<uint64_t>(symbol - '0');
    }
    return static_cast<uint32_t>(rest < m ? rest : rest % m);
}

// Reads a decimal integer of any length, and reduces it. Without one, the stream fails and `x` stays.
template <class Mint>
std::istream &read_residue(std::istream &in, Mint &x) {
    if (!std::istream::sentry(in)) return in;
    std::streambuf &text = *in.rdbuf();
    const uint32_t m = modulus_of<Mint>();
    int symbol = text.sgetc();
    const bool negative = symbol == '-';
    if (negative || symbol == '+') symbol = text.snextc();
    const auto state = is_digit(symbol) ? std::ios::goodbit : std::ios::failbit;
    const uint32_t size = read_digits(symbol, m, [&] { return text.snextc(); });
    if (state == std::ios::goodbit) x = from_residue<Mint>(negative && size ? m - size : size);
    in.setstate(symbol == std::istream::traits_type::eof() ? state | std::ios::eofbit : state);
    return in;
}

// The same for each term. Those that are plain digits after plain spaces go without a sentry, and without looking at
// each character twice, which is slow where the stream is synchronised with C's.
template <class Mint>
std::istream &read_residues(std::istream &in, std::vector<Mint> &terms) {
    const bool is_plain = (in.flags() & std::ios::skipws) && in.getloc() == std::locale::classic();
    for (size_t i = 0; i < terms.size() && read_residue(in, terms[i++]);) {
        if (!is_plain || i + 1 >= terms.size()) continue;
        const auto next = [text = in.rdbuf()] { return text->sbumpc(); };
        int symbol = next();
        for (; i + 1 < terms.size(); i++) {
            while (symbol == ' ' || symbol == '\n') symbol = next();
            if (!is_digit(symbol)) break;
            terms[i] = from_residue<Mint>(read_digits(symbol, modulus_of<Mint>(), next));
        }
        if (symbol != std::istream::traits_type::eof()) in.rdbuf()->sungetc();
    }
    return in;
}

// Writes the terms with spaces between. Plain decimals are spelt a batch at a time, from its end.
template <class Mint>
std::ostream &write_residues(std::ostream &out, const std::vector<Mint> &terms) {
    if (out.width() || (out.flags() & (std::ios::hex | std::ios::oct)) || out.getloc() != std::locale::classic()) {
        for (size_t i = 0; i < terms.size(); i++) (i ? out << ' ' : out) << residue_of(terms[i]);
        return out;
    }
    constexpr size_t batch = 2000;
    char text[batch * sizeof "4294967295"];
    for (size_t start = 0; start < terms.size(); start += batch) {
        char *at = std::end(text);
        for (size_t i = std::min(start + batch, terms.size()); i-- > start;) {
            uint32_t rest = residue_of(terms[i]);
            do *--at = static_cast<char>('0' + rest % 10);
            while (rest /= 10);
            if (i) *--at = ' ';
        }
        out.write(at, std::end(text) - at);
    }
    return out;
}

}  // namespace twf::detail

#endif
