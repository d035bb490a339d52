// twelvefold for C++17: modular integers, power series and counting, as a header-only layer over twelvefold.h, whose
// comments give each definition, range and cost. MIT licence.
//
//     using mint = twf::modint<998244353>;
//     twf::counting<mint> C;                            // each C function twf_name is its method `name`
//     twf::fps<mint> row = C.stirling2_row(5);          // a vector of mint, and a power series
//
// A refusal throws twf::error. Include this file, and not those in twelvefold/.

#ifdef TWELVEFOLD_LITE_HPP
#error "twelvefold.hpp and the source edition define the same names: include only one"
#endif

#if !defined(__cpp_exceptions) && !defined(_CPPUNWIND)
#error "twelvefold.hpp throws twf::error: compile without -fno-exceptions, or call the C functions of twelvefold.h"
#endif

#ifndef TWELVEFOLD_HPP
#define TWELVEFOLD_HPP

// Contest templates make macros of many names. Each is set aside here, and put back at the end.
#include "twelvefold/generated_macros_aside.hpp"

// And their globals have the names of our parameters.
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

#include "twelvefold/context.hpp"
#include "twelvefold/counting.hpp"
#include "twelvefold/fps.hpp"
#include "twelvefold/generated_exact.hpp"
#include "twelvefold/generated_valuations.hpp"
#include "twelvefold/lazy.hpp"
#include "twelvefold/modint.hpp"
#include "twelvefold/online.hpp"
#include "twelvefold/poly.hpp"

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

#include "twelvefold/generated_macros_back.hpp"

#endif
