// Reading from streams of every kind, and series in a thread that ends.

#include <pthread.h>

#include <sstream>
#include <string>

#include "cpp_check.hpp"

using mint = twf::modint998244353;
using fps = twf::fps<mint>;

// It holds one character at most, so it can put none back. At a '!' it throws.
class forgetful : public std::streambuf {
public:
    explicit forgetful(const char *text) : next_(text) {}

private:
    const char *next_;

    int underflow() override {
        if (*next_ == '!') throw std::runtime_error("the device failed");
        return *next_ ? *next_ : traits_type::eof();
    }
    int uflow() override {
        const int symbol = underflow();
        if (*next_) next_++;
        return symbol;
    }
};

static void without_put_back() {
    for (const char *text : {"1 -2 3 -4,", "1-2+3-4,", "\t1\r\n-2\t3\v -4,"}) {
        forgetful buffer(text);
        std::istream in(&buffer);
        fps f(4);
        assert((in >> f && f == fps{1, -2, 3, -4} && in.get() == ','));
    }
}

static void in_other_bases() {
    std::stringstream text;
    const fps f = {255, 0, 10, -1};
    fps g(4);
    assert(text << std::hex << std::showbase << f && text >> g && g == f);

    std::istringstream in("-fF 17 8 0x10 010 10");
    mint x;
    assert(in >> std::hex >> x && x == -255 && in >> std::oct >> x && x == 15 && !(in >> x));
    in.clear();
    in.unsetf(std::ios::basefield);
    assert((in >> g && g == fps{8, 16, 8, 10} && in.eof()));
}

static void from_a_buffer_that_throws() {
    for (bool rethrows : {false, true}) {
        forgetful buffer("1 2 !");
        std::istream in(&buffer);
        if (rethrows) in.exceptions(std::ios::badbit);
        fps f(4);
        std::string caught;
        try {
            in >> f;
        } catch (const std::runtime_error &fault) {
            caught = fault.what();
        }
        assert(in.bad() && caught == (rethrows ? "the device failed" : ""));
    }
}

static void *invert(void *) {
    const fps ones = fps{1, -1}.inv(300);
    assert(ones[299] == 1 && ones[0] && !(ones[0] - 1));
    return nullptr;
}

int main() {
    without_put_back();
    in_other_bases();
    from_a_buffer_that_throws();
    for (int i = 0; i < 200; i++) {
        pthread_t thread;
        assert(!pthread_create(&thread, nullptr, invert, nullptr) && !pthread_join(thread, nullptr));
    }
}
