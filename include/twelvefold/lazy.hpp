#ifndef TWELVEFOLD_LAZY_HPP
#define TWELVEFOLD_LAZY_HPP

#include <functional>

#include "fps.hpp"
#include "online.hpp"

namespace twf::detail {

#include "shared_lazy.hpp"

}  // namespace twf::detail

namespace twf {

using detail::lazy;

}  // namespace twf

#endif
