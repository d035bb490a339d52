#ifndef TWELVEFOLD_ERROR_HPP
#define TWELVEFOLD_ERROR_HPP

#include <stdexcept>
#include <string>

#include "../twelvefold.h"

// For slow paths, so that what calls them stays small enough to be inlined.
#ifdef __GNUC__
#define TWELVEFOLD_OUT_OF_LINE __attribute__((noinline))
#else
#define TWELVEFOLD_OUT_OF_LINE
#endif

// Ends the declaration of an overload that only a mistake would call. Clang prints the advice. GCC prints the
// declaration, so that has the advice in a name.
#ifdef __clang__
#define TWELVEFOLD_MISTAKE(advice) __attribute__((unavailable(advice)))
#else
#define TWELVEFOLD_MISTAKE(advice) = delete
#endif

// For a function that must see a NaN for what it is, even below `#pragma GCC optimize("Ofast")`.
#if __GNUC__ > 4
#define TWELVEFOLD_IEEE __attribute__((optimize("no-fast-math")))
#else
#define TWELVEFOLD_IEEE
#endif

namespace twf {

// A refused call. what() names the status and the cause.
class error : public std::runtime_error {
public:
    error(twf_status status, const std::string &cause)
        : std::runtime_error(std::string(twf_status_name(status)) + ": " + cause), status_(status) {}
    twf_status status() const noexcept { return status_; }

private:
    twf_status status_;
};

namespace detail {

[[noreturn]] TWELVEFOLD_OUT_OF_LINE inline void fail(twf_status status, const char *cause) { throw error(status, cause); }

}  // namespace detail

inline std::string version() { return twf_version(); }

}  // namespace twf

#endif
