// The source edition of twelvefold: modular integers, formal power series and counting in plain C++17. MIT licence.
//
//     using mint = twf::modint<998244353>;
//     twf::counting<mint> C;                    // C(5, 2) is 10
//     twf::fps<mint> row = C.stirling2_row(5);  // 0 1 15 25 10 1
//
// tools/submit.py picks from these files just what a solution uses. It reads them by their layout: a declaration starts
// on a line of its own, with any `template` on the line before.

#ifdef TWELVEFOLD_HPP
#error "twelvefold.hpp and the source edition define the same names: include only one"
#elif !defined(TWELVEFOLD_LITE_HPP)
#define TWELVEFOLD_LITE_HPP

#include "../generated_macros_aside.hpp"

// A template's globals have the names of our parameters.
#if __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

// 1. Errors and arguments
#include "arguments.hpp"

// 2. Modular integers
#include "modint.hpp"

// 3. Convolution
#include "convolution.hpp"
#include "online.hpp"

// 4. Polynomials and formal power series
#include "composition.hpp"
#include "evaluation.hpp"
#include "lazy.hpp"

// 5. Counting
#include "counting.hpp"

// The end of the sections.

#if __GNUC__
#pragma GCC diagnostic pop
#endif

#include "../generated_macros_back.hpp"

#endif
