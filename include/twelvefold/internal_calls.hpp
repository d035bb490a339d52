// The shapes of a call into C: how arguments go in, and how answers and refusals come out.

#ifndef TWELVEFOLD_INTERNAL_CALLS_HPP
#define TWELVEFOLD_INTERNAL_CALLS_HPP

#include <algorithm>
#include <iterator>
#include <string_view>
#include <tuple>

#include "internal_scalars.hpp"

namespace twf {

using residues = std::vector<uint32_t>;

namespace detail {

inline twf_ctx *new_context(uint64_t modulus) {
    twf_ctx *handle;
    if (twf_status status = twf_ctx_new(&handle, checked_modulus(modulus)))
        fail(status, status == TWF_ERR_MODULUS ? "this bundle was made for another MODULUS" : "no context can be made");
    return handle;
}

// The element of a contiguous range, or void.
template <class Range, class = void>
struct contiguous {
    using type = void;
};
template <class Range>
struct contiguous<Range, std::void_t<decltype(std::data(std::declval<const Range &>()))>> {
    using type = std::decay_t<decltype(*std::data(std::declval<const Range &>()))>;
};

// Any range of scalars as an array of residues. One of our modular integers is lent as it is.
class input {
public:
    template <class Range>
    input(const Range &range, uint32_t m) {
        using Element = typename contiguous<Range>::type;
        if constexpr (holds_residue<Element>) {
            scalar(Element()).modulo(m);
            start = reinterpret_cast<const uint32_t *>(std::data(range));
            size = std::size(range);
        } else {
            if constexpr (!std::is_void_v<Element>) {
                // What is no scalar was meant to be a Mint, and this says what it lacks.
                if constexpr (!std::is_constructible_v<scalar, const Element &>) required<Element>();
                reduced_.reserve(std::size(range));
            }
            for (auto &&x : walkable(range)) reduced_.push_back(scalar(x).modulo(m));
            start = reduced_.data();
            size = reduced_.size();
        }
    }
    input(const input &) = delete;

    // Without trailing zeros.
    size_t trimmed_size() const {
        size_t len = size;
        while (len && !start[len - 1]) len--;
        return len;
    }

    const uint32_t *start;
    size_t size;

private:
    residues reduced_;
};

// Polynomials end to end, as C takes the factors of a product.
struct factor_list {
    residues terms;
    std::vector<size_t> lens;

    template <class Range>
    factor_list(const Range &factors, uint32_t m) {
        for (auto &&factor : walkable(factors)) {
            const input one(factor, m);
            terms.insert(terms.end(), one.start, one.start + one.size);
            lens.push_back(one.size);
        }
    }
};

// The rows of a table end to end, each padded with zeros to the length of the longest.
struct padded_rows {
    residues terms;
    size_t width = 0;

    template <class Range>
    padded_rows(const Range &rows, uint32_t m) {
        const factor_list given(rows, m);
        for (size_t len : given.lens) width = std::max(width, len);
        terms.resize(integer(uint64_t{width} * given.lens.size()).terms());
        const uint32_t *row = given.terms.data();
        for (size_t i = 0; i < given.lens.size(); i++) {
            std::copy_n(row, given.lens[i], terms.data() + i * width);
            row += given.lens[i];
        }
    }
};

// A NUL would end the text early in C.
inline std::string c_text(std::string_view text) {
    if (text.find(char{0}) != std::string_view::npos) fail(TWF_ERR_DOMAIN, "the text holds a NUL character");
    return std::string(text);
}

// The first `cols` entries of so many rows, which lie a `stride` apart.
template <class Row>
std::vector<Row> in_rows(const Row &entries, size_t rows, size_t cols, size_t stride) {
    std::vector<Row> nested(rows);
    for (size_t n = 0; n < rows; n++) nested[n].assign(entries.data() + n * stride, entries.data() + n * stride + cols);
    return nested;
}

// A table without the rows and columns of zeros at its ends.
template <class Row, class Zero>
std::vector<Row> without_padding(const Row &entries, size_t stride, const Zero &zero) {
    size_t rows = 0;
    size_t cols = 0;
    for (size_t i = 0; i < entries.size(); i++) {
        if (entries[i] == zero) continue;
        rows = i / stride + 1;
        cols = std::max(cols, i % stride + 1);
    }
    return in_rows(entries, rows, cols, stride);
}

// `Self` has get(), for the C context, and modulus(). One answer is a `Value`, and several are an `Array`.
template <class Self, class Value, class Array>
class calls {
public:
    std::string backend() const { return twf_ctx_backend(handle()); }
    void set_backend(const std::string &name) { check(twf_ctx_set_backend(handle(), name.c_str())); }
    // The most threads that a call may use, or 0 for as many as the machine runs. Answers do not depend on it.
    void set_threads(integer threads) { check(twf_ctx_set_threads(handle(), thread_count(threads))); }
    // A long formula, or a huge partition or Bernoulli number, tells `report` the share that is done, several times a
    // second. It must not throw. If it returns other than 0, the call throws TWF_ERR_CANCELLED. Null turns it off.
    void set_progress(twf_progress report, void *user = nullptr) { check(twf_ctx_set_progress(handle(), report, user)); }

    // The coefficients of a shortest recurrence, as recurrence_terms takes them.
    template <class A = scalar_list>
    Array recurrence_find(const A &a) const {
        const Array polynomial = static_cast<const Self *>(this)->recurrence_polynomial(a);
        const input terms = take(polynomial);
        Array coeffs;
        for (size_t i = terms.trimmed_size() - 1; i--;)
            coeffs.push_back(from_residue<Value>(terms.start[i] ? word() - terms.start[i] : 0));
        return coeffs;
    }

protected:
    twf_ctx *handle() const { return static_cast<const Self *>(this)->get(); }
    uint32_t word() const { return static_cast<const Self *>(this)->modulus(); }

    void check(twf_status status) const {
        if (status != TWF_OK) fail(status, twf_ctx_last_error(handle()));
    }

    template <class Range>
    input take(const Range &range) const {
        return input(range, word());
    }

    // The C arguments that each of ours stands for.
    auto spread(const integer &x) const { return std::tuple(x.whole()); }
    auto spread(const scalar &x) const { return std::tuple(x.congruent(word())); }
    auto spread(const input &x) const { return std::tuple(x.start, x.size); }
    template <class T>
    auto spread(const std::vector<T> &x) const {
        return std::tuple(x.data(), x.size());
    }
    template <class T>
    auto spread(const T &x) const {
        return std::tuple(x);
    }

    template <class Function, class Word, class... Arguments>
    void call(Function function, Word *out, const Arguments &...arguments) const {
        check(std::apply(function, std::tuple_cat(std::tuple(handle(), out), spread(arguments)...)));
    }

    template <class Function, class... Arguments>
    Value value(Function function, const Arguments &...arguments) const {
        uint32_t out;
        call(function, &out, arguments...);
        return from_residue<Value>(out);
    }

    // For a function that writes `len` terms without being told so.
    template <class Function, class... Arguments>
    Array written(Function function, size_t len, const Arguments &...arguments) const {
        Array out(len);
        if constexpr (holds_residue<Value> || std::is_same_v<Value, uint32_t>) {
            call(function, reinterpret_cast<uint32_t *>(out.data()), arguments...);
        } else {
            residues words(len);
            call(function, words.data(), arguments...);
            std::transform(words.begin(), words.end(), out.begin(), from_residue<Value>);
        }
        return out;
    }

    template <class Function, class... Arguments>
    Array fill(Function function, integer len, const Arguments &...arguments) const {
        return written(function, len.terms(), len.terms(), arguments...);
    }

    // `fill`, and then without trailing zeros unless the caller has `given` a length.
    template <class Function, class... Arguments>
    Array trimmed(Function function, const length &given, integer len, const Arguments &...arguments) const {
        Array out = fill(function, len, arguments...);
        out.resize(given.value_or(take(out).trimmed_size()).terms());
        return out;
    }

    template <class Function, class... Arguments>
    std::vector<uint64_t> wide(Function function, integer len, const Arguments &...arguments) const {
        std::vector<uint64_t> out(len.terms());
        call(function, out.data(), out.size(), arguments...);
        return out;
    }

    template <class Function>
    Array many(Function function, const std::vector<int64_t> &n, const std::vector<int64_t> &k) const {
        if (n.size() != k.size()) fail(TWF_ERR_DOMAIN, "n and k differ in length");
        return written(function, n.size(), n.data(), k);
    }

    template <class Function>
    std::vector<Array> table(Function function, size_t rows, size_t cols) const {
        return in_rows(written(function, integer(uint64_t{rows} * cols).terms(), rows, cols), rows, cols, cols);
    }

    template <class Function, class... Arguments>
    std::vector<Array> trimmed_table(Function function, size_t rows, size_t cols, const Arguments &...arguments) const {
        return without_padding(written(function, rows * cols, rows, cols, arguments...), cols, Value());
    }
};

}  // namespace detail
}  // namespace twf

#endif
