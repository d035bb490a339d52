// A judge's whole program: reads two polynomials, and writes their product. The macro LITE chooses the header, and the
// argument how it reads and writes: "by-hand", "unsynchronised" or "synchronised".

#include <unistd.h>

#include <cstring>
#include <iostream>

#ifdef LITE
#include <twelvefold_lite.hpp>
#else
#include <twelvefold.hpp>
#endif

using mint = twf::modint998244353;
using fps = twf::fps<mint>;

static char buffer[1 << 16];
static char *at = buffer;
static char *filled = buffer;

static int next_character() {
    if (at == filled) {
        at = buffer;
        filled = buffer + std::max<ssize_t>(read(0, buffer, sizeof buffer), 0);
    }
    return at == filled ? -1 : *at++;
}

static int next_number() {
    int number = 0;
    int symbol = next_character();
    while (symbol == ' ' || symbol == '\n') symbol = next_character();
    for (; symbol >= '0'; symbol = next_character()) number = number * 10 + (symbol - '0');
    return number;
}

static void flush() {
    if (write(1, buffer, at - buffer) != at - buffer) _exit(1);
    at = buffer;
}

static void by_hand() {
    fps f(next_number());
    fps g(next_number());
    for (fps *factor : {&f, &g})
        for (mint &term : *factor) term = mint::raw(next_number());
    at = buffer;
    for (mint term : f * g) {
        char digits[10];
        char *first = std::end(digits);
        unsigned rest = term.val();
        do *--first = static_cast<char>('0' + rest % 10);
        while (rest /= 10);
        if (std::end(buffer) - at < 12) flush();
        while (first != std::end(digits)) *at++ = *first++;
        *at++ = ' ';
    }
    at[-1] = '\n';
    flush();
}

int main(int, char **arguments) {
    if (!std::strcmp(arguments[1], "by-hand")) return by_hand(), 0;
    if (!std::strcmp(arguments[1], "unsynchronised")) std::ios::sync_with_stdio(false);
    size_t n, m;
    std::cin >> n >> m;
    fps f(n), g(m);
    std::cin >> f >> g;
    std::cout << f * g << '\n';
}
