#ifndef TWELVEFOLD_CONTEXT_HPP
#define TWELVEFOLD_CONTEXT_HPP

#include <array>
#include <memory>

#include "generated_methods.hpp"

namespace twf {

class poly;

// A modulus chosen at run time, with every function as a method whose answers are plain uint32_t. Copies, and the
// polynomials made from it, share its tables: one thread at a time may use them.
class context : public detail::functions<context, uint32_t, residues> {
public:
    explicit context(detail::integer modulus = 998244353)
        : handle_(detail::new_context(static_cast<uint64_t>(modulus.clamped())), twf_ctx_free) {}
    // A move is a copy, so no context is ever left empty.
    context(const context &) = default;
    context &operator=(const context &) = default;

    twf_ctx *get() const noexcept { return handle_.get(); }
    uint32_t modulus() const noexcept { return static_cast<uint32_t>(twf_ctx_modulus(get())); }

    // The residues of any integers, negative ones included.
    template <class A = detail::scalar_list>
    residues reduce(const A &a) const {
        const detail::input x(a, modulus());
        return residues(x.start, x.start + x.size);
    }

    // The polynomial with these coefficients, lowest degree first.
    template <class A = detail::scalar_list>
    twf::poly poly(const A &a) const;

    std::array<uint32_t, 12> twelvefold(detail::integer balls, detail::integer boxes) const {
        std::array<uint32_t, 12> ways;
        std::copy_n(functions::twelvefold(balls, boxes).begin(), ways.size(), ways.begin());
        return ways;
    }

private:
    std::shared_ptr<twf_ctx> handle_;
};

}  // namespace twf

#endif
