// A refusal is a twf::error, with the status that the full library would give.

#ifndef TWELVEFOLD_LITE_ERROR_HPP
#define TWELVEFOLD_LITE_ERROR_HPP

#include <cstdint>
#include <stdexcept>
#include <string>

using twf_status = int32_t;
#define TWF_OK 0
#define TWF_ERR_NULL 1
#define TWF_ERR_MODULUS 2
#define TWF_ERR_UNREDUCED 3
#define TWF_ERR_DOMAIN 4
#define TWF_ERR_NOT_INVERTIBLE 5
#define TWF_ERR_TOO_LARGE 6
#define TWF_ERR_NO_MEMORY 7
#define TWF_ERR_INTERNAL 8
#define TWF_ERR_CANCELLED 10

namespace twf::lite {

using u32 = uint32_t;
using u64 = uint64_t;

class error : public std::runtime_error {
public:
    error(twf_status status, const std::string &cause) : runtime_error(cause), code(status) {}
    twf_status status() const { return code; }

private:
    twf_status code;
};

[[noreturn]] inline void fail(twf_status status, const char *cause) { throw error(status, cause); }

// For what the full library answers.
[[noreturn]] inline void refuse(twf_status status, const char *cause) {
    throw error(status, cause + std::string("; the full library, twelvefold.hpp, has wider limits"));
}

}  // namespace twf::lite

namespace twf {
using lite::error;
}  // namespace twf

#endif
