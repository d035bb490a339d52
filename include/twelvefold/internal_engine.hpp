#ifndef TWELVEFOLD_INTERNAL_ENGINE_HPP
#define TWELVEFOLD_INTERNAL_ENGINE_HPP

#include "generated_methods.hpp"

#ifdef __MINGW32__
#include <cxxabi.h>
#endif

namespace twf::detail {

// Every function under the modulus that Mint has at the time of the call. Its C context is made on first use.
template <class Mint, class Array>
class engine : public functions<engine<Mint, Array>, Mint, Array> {
public:
    engine() = default;
    // A copy shares nothing, and starts afresh.
    engine(const engine &) {}
    engine &operator=(const engine &) { return *this; }
    ~engine() { twf_ctx_free(std::exchange(context_, nullptr)); }

    static uint32_t modulus() { return modulus_of<Mint>(); }
    void set_threads(integer threads) {
        threads_ = thread_count(threads);
        apply_threads_ = twf_ctx_set_threads;
        apply_threads_(get(), threads_);
    }
    twf_ctx *get() const {
        if (twf_ctx_modulus(context_) != modulus()) {
            twf_ctx *old = std::exchange(context_, new_context(modulus()));
            if (old) twf_ctx_set_backend(context_, twf_ctx_backend(old));
            if (apply_threads_) apply_threads_(context_, threads_);
            twf_ctx_free(old);
        }
        return context_;
    }

private:
    mutable twf_ctx *context_ = nullptr;
    // Set together. Only a program that asks for threads links their function.
    using setter = twf_status (*)(twf_ctx *, uint32_t);
    setter apply_threads_ = nullptr;
    uint32_t threads_ = 1;
};

// Points to this thread's engine. The destructors of globals run after that is gone, and get one for the call.
template <class Engine>
class per_thread {
public:
    Engine *operator->() {
        Engine *kept = of_thread();
        return kept ? kept : &spare_;
    }

private:
    Engine spare_;

#ifdef __MINGW32__
    // Here thread-local storage is freed before its destructors run, so the engine lies on the heap, and its clean-up
    // is told where. The few bytes of the empty holder stay, since a global's destructor may still look at them.
    using holder = std::optional<Engine>;
    static void release(void *held) { static_cast<holder *>(held)->reset(); }
    static Engine *of_thread() {
        thread_local holder *held = nullptr;
        if (!held) {
            held = new holder(std::in_place);
            abi::__cxa_thread_atexit(release, held, nullptr);
        }
        return *held ? &**held : nullptr;
    }
#else
    struct keeper : Engine {
        ~keeper() { gone_ = true; }
    };
    static inline thread_local bool gone_ = false;
    static Engine *of_thread() {
        if (gone_) return nullptr;
        thread_local keeper kept;
        return &kept;
    }
#endif
};

}  // namespace twf::detail

#endif
