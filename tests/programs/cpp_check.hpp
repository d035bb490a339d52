// What the C++ tests share.

#pragma once

#include <cassert>

#include "twelvefold.hpp"

#define THROWS(code, ...) assert(status_of([&] { (void)(__VA_ARGS__); }) == code)

template <class Body>
twf_status status_of(Body body) try {
    body();
    return TWF_OK;
} catch (const twf::error &e) {
    return e.status();
}
