#ifndef TWELVEFOLD_ONLINE_HPP
#define TWELVEFOLD_ONLINE_HPP

#include <memory>

#include "internal_calls.hpp"

namespace twf {

// A product whose factors arrive a term at a time, and so may depend on its own earlier terms. It may be a global: it
// takes the modulus that Mint has at its first push.
template <class Mint>
class online {
public:
    // The call number n, counted from 0, gives a[n] and b[n], and returns the coefficient of x^n in a * b.
    Mint push(detail::scalar a, detail::scalar b) {
        const uint32_t m = detail::modulus_of<Mint>();
        if (!handle_) start(m);
        if (m != modulus_) detail::fail(TWF_ERR_MODULUS, "the modulus has changed since the first push");
        uint32_t term;
        if (twf_status status = twf_online_push(handle_.get(), &term, a.modulo(m), b.modulo(m)))
            detail::fail(status, twf_online_last_error(handle_.get()));
        return detail::from_residue<Mint>(term);
    }

private:
    std::unique_ptr<twf_online, void (*)(twf_online *)> handle_{nullptr, twf_online_free};
    uint32_t modulus_ = 0;

    void start(uint32_t m) {
        twf_ctx *context = detail::new_context(m);
        twf_online *made;
        twf_status status = twf_online_new(context, &made);
        twf_ctx_free(context);
        if (status != TWF_OK) detail::fail(status, "no online product can be made");
        handle_.reset(made);
        modulus_ = m;
    }
};

}  // namespace twf

#endif
