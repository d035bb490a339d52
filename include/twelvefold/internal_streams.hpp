#ifndef TWELVEFOLD_INTERNAL_STREAMS_HPP
#define TWELVEFOLD_INTERNAL_STREAMS_HPP

#include <algorithm>
#include <exception>
#include <istream>
#include <locale>
#include <ostream>
#include <vector>

#include "modint_traits.hpp"

namespace twf::detail {

#include "shared_streams.hpp"

}  // namespace twf::detail

#endif
