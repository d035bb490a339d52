// Reading and writing residues. Each edition includes this inside its own namespace.

#ifndef TWELVEFOLD_SHARED_STREAMS_HPP
#define TWELVEFOLD_SHARED_STREAMS_HPP

// Reads integers of any length from a stream, and reduces them. Short of a failure it puts no character back, since
// not every buffer can.
class residue_reader {
public:
    residue_reader(std::istream &in, uint32_t m) : stream_(in), text_(in.rdbuf()), modulus_(m) {}

    // Reads each term. Where there is no integer, the stream fails, and that term and the later ones stay.
    template <class Mint>
    std::istream &read_terms(Mint *terms, size_t count) {
        if (count == 0 || !std::istream::sentry(stream_, true)) return stream_;
        bool is_whole = true;
        try {
            symbol_ = text_->sgetc();
            for (size_t i = 0; i < count && is_whole; i++) {
                takes_ahead_ = i + 1 < count;
                skip_spaces();
                is_whole = read_integer();
                if (is_whole) terms[i] = from_residue<Mint>(residue_);
            }
            if (is_taken_ && symbol_ != eof) text_->sungetc();
        } catch (...) {
            return note_exception();
        }
        const auto state = is_whole ? std::ios::goodbit : std::ios::failbit;
        stream_.setstate(symbol_ == eof ? state | std::ios::eofbit : state);
        return stream_;
    }

private:
    static constexpr int eof = std::istream::traits_type::eof();

    std::istream &stream_;
    std::streambuf *text_;
    uint32_t modulus_;
    uint32_t residue_ = 0;
    // The next character, and whether it has left the buffer. Looking at each character before taking it is slow where
    // the stream is synchronised with C's, so only the last term is read that way.
    int symbol_ = eof;
    bool is_taken_ = false;
    bool takes_ahead_ = false;

    void advance() {
        if (takes_ahead_ && is_taken_) symbol_ = text_->sbumpc();
        else advance_slowly();
    }
    void advance_slowly() {
        if (!is_taken_) text_->sbumpc();
        symbol_ = takes_ahead_ ? text_->sbumpc() : text_->sgetc();
        is_taken_ = takes_ahead_;
    }

    void skip_spaces() {
        if (stream_.flags() & std::ios::skipws)
            while (!is_digit(10) && is_space()) advance();
    }
    bool is_space() const {
        if (symbol_ == ' ' || symbol_ == '\n') return true;
        return symbol_ != eof && std::isspace(static_cast<char>(symbol_), stream_.getloc());
    }

    unsigned digit() const {
        const auto decimal = static_cast<unsigned>(symbol_ - '0');
        const auto letter = static_cast<unsigned>((symbol_ | ' ') - 'a');
        return decimal < 10 ? decimal : letter < 6 ? 10 + letter : 16;
    }
    bool is_digit(unsigned base) const { return digit() < base; }

    // As for a built-in integer, the stream's flags give the base, or else its prefix does.
    bool read_integer() {
        const bool is_negative = symbol_ == '-';
        if (is_negative || symbol_ == '+') advance();
        const auto flag = stream_.flags() & std::ios::basefield;
        unsigned base = flag == std::ios::hex ? 16 : flag == std::ios::oct ? 8 : 10;
        bool has_digit = false;
        if ((flag == std::ios::hex || !flag) && symbol_ == '0') {
            advance();
            has_digit = symbol_ != 'x' && symbol_ != 'X';
            base = has_digit && !flag ? 8 : 16;
            if (!has_digit) advance();
        }
        uint64_t rest = 0;
        for (; is_digit(base); advance()) {
            if (rest >> 59) rest %= modulus_;
            rest = rest * base + digit();
            has_digit = true;
        }
        residue_ = static_cast<uint32_t>(rest < modulus_ ? rest : rest % modulus_);
        if (is_negative && residue_) residue_ = modulus_ - residue_;
        return has_digit;
    }

    // As the standard's extractors do: set badbit, and let the buffer's exception go on only if the stream asks for it.
    std::istream &note_exception() {
        // The cancellation of a thread is no exception of C++, and must go on.
        if (!std::current_exception()) throw;
        try {
            stream_.setstate(std::ios::badbit);
        } catch (const std::ios::failure &) {
        }
        if (stream_.exceptions() & std::ios::badbit) throw;
        return stream_;
    }
};

template <class Mint>
std::istream &read_residues(std::istream &in, Mint *terms, size_t count) {
    return residue_reader(in, modulus_of<Mint>()).read_terms(terms, count);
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

#endif
