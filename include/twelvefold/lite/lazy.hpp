// Lazy series, by the same code as the full library's.

#ifndef TWELVEFOLD_LITE_LAZY_HPP
#define TWELVEFOLD_LITE_LAZY_HPP

#include <functional>
#include <memory>

#include "fps.hpp"
#include "online.hpp"

namespace twf::lite {

#include "../shared_lazy.hpp"

}  // namespace twf::lite

namespace twf {
using lite::lazy;
}  // namespace twf

#endif
