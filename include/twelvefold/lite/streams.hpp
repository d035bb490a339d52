// Reading and writing residues, by the same code as the full library's.

#ifndef TWELVEFOLD_LITE_STREAMS_HPP
#define TWELVEFOLD_LITE_STREAMS_HPP

#include <algorithm>
#include <exception>
#include <istream>
#include <locale>
#include <ostream>

#include "modular.hpp"

namespace twf::lite {

#include "../shared_streams.hpp"

}  // namespace twf::lite

#endif
