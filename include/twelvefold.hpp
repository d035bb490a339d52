// twelvefold for C++17: modular integers, power series and counting, as a header-only layer over twelvefold.h, whose
// comments give each definition, range and cost. MIT licence.
//
//     using mint = twf::modint<998244353>;
//     twf::counting<mint> C;                            // each C function twf_name is its method `name`
//     twf::fps<mint> row = C.stirling2_row(5);          // a vector of mint, and a power series
//
// A refusal throws twf::error. Include this file, and not those in twelvefold/.

#ifdef TWELVEFOLD_LITE_HPP
#error "twelvefold.hpp and twelvefold_lite.hpp define the same names: include only one"
#endif

#if !defined(__cpp_exceptions) && !defined(_CPPUNWIND)
#error "twelvefold.hpp throws twf::error: compile without -fno-exceptions, or call the C functions of twelvefold.h"
#endif

#ifndef TWELVEFOLD_HPP
#define TWELVEFOLD_HPP

// Contest templates make macros of these names. Each is set aside here, and put back at the end.
#pragma push_macro("int")
#undef int
#pragma push_macro("double")
#undef double
#pragma push_macro("all")
#undef all
#pragma push_macro("inv")
#undef inv
#pragma push_macro("ln")
#undef ln
#pragma push_macro("log")
#undef log
#pragma push_macro("exp")
#undef exp
#pragma push_macro("pow")
#undef pow
#pragma push_macro("sqrt")
#undef sqrt
#pragma push_macro("div")
#undef div
#pragma push_macro("mul")
#undef mul
#pragma push_macro("size")
#undef size
#pragma push_macro("len")
#undef len
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("mod")
#undef mod
#pragma push_macro("val")
#undef val
#pragma push_macro("endl")
#undef endl
#pragma push_macro("begin")
#undef begin
#pragma push_macro("end")
#undef end
#pragma push_macro("N")
#undef N
#pragma push_macro("M")
#undef M
#pragma push_macro("A")
#undef A
#pragma push_macro("B")
#undef B
#pragma push_macro("T")
#undef T
#pragma push_macro("x")
#undef x
#pragma push_macro("y")
#undef y

// And their globals have the names of our parameters.
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

#include "twelvefold/context.hpp"
#include "twelvefold/counting.hpp"
#include "twelvefold/exact.hpp"
#include "twelvefold/fps.hpp"
#include "twelvefold/modint.hpp"
#include "twelvefold/online.hpp"
#include "twelvefold/poly.hpp"
#include "twelvefold/valuations.hpp"

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

#pragma pop_macro("int")
#pragma pop_macro("double")
#pragma pop_macro("all")
#pragma pop_macro("inv")
#pragma pop_macro("ln")
#pragma pop_macro("log")
#pragma pop_macro("exp")
#pragma pop_macro("pow")
#pragma pop_macro("sqrt")
#pragma pop_macro("div")
#pragma pop_macro("mul")
#pragma pop_macro("size")
#pragma pop_macro("len")
#pragma pop_macro("min")
#pragma pop_macro("max")
#pragma pop_macro("mod")
#pragma pop_macro("val")
#pragma pop_macro("endl")
#pragma pop_macro("begin")
#pragma pop_macro("end")
#pragma pop_macro("N")
#pragma pop_macro("M")
#pragma pop_macro("A")
#pragma pop_macro("B")
#pragma pop_macro("T")
#pragma pop_macro("x")
#pragma pop_macro("y")

#endif
