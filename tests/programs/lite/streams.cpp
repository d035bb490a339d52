// What >> and << of a series promise, with either header. The standard input is "3  1 2\n3 77\n4 5 6,8,9\n".

#include <cassert>
#include <cstdio>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <twelvefold.hpp>

using mint = twf::modint998244353;
using fps = twf::fps<mint>;

// Reads so many terms, which start as 9, and returns them with what is left of the text.
static std::string reading(const std::string &text, size_t len, std::ios::iostate state = std::ios::goodbit) {
    std::istringstream in(text);
    fps f(len, 9);
    in >> f;
    assert(in.rdstate() == state);
    std::ostringstream out;
    out << f << '|' << in.rdbuf();
    return out.str();
}

// Hands out one character at a time, as a terminal might, and counts them.
struct trickle : std::streambuf {
    char text[16] = "10 20 30 40\n50 ";
    size_t given = 0;
    int underflow() override {
        setg(text + given, text + given, text + given + 1);
        return text[given++];
    }
};

struct thousands : std::numpunct<char> {
    std::string do_grouping() const override { return "\3"; }
};

int main() {
    assert(reading(" 1", 0) == "| 1" && reading("1 2 3 4 5", 4) == "1 2 3 4| 5");
    assert(reading("1\r\n2\t+3 -1  998244353000000000000000000000005-0 7\n", 7) == "1 2 3 998244352 5 0 7|\n");
    assert(reading("1 2 3 x 5 6", 6, std::ios::failbit) == "1 2 3 9 9 9|x 5 6");
    assert(reading("1 2 3,4 5", 5, std::ios::failbit) == "1 2 3 9 9|,4 5");
    assert(reading("1 2 3", 3, std::ios::eofbit) == "1 2 3|");
    assert(reading("1 2 3", 6, std::ios::eofbit | std::ios::failbit) == "1 2 3 9 9 9|");

    fps f(4);
    trickle terminal;
    std::istream slow(&terminal);
    assert(slow >> f && f[3] == 40 && terminal.given == sizeof "10 20 30 40");
    std::istringstream strict("1 2 3 4");
    assert(!(strict >> std::noskipws >> f) && f[1] == 20);

    int len, number;
    assert(std::scanf("%d", &len) == 1);
    fps first(len), second(len);
    assert(std::cin >> first && std::scanf("%d", &number) == 1 && std::cin >> second && std::getchar() == ',');
    assert((first == fps{1, 2, 3} && number == 77 && second == fps{4, 5, 6}));

    mint last;
    assert(std::cin >> last && std::scanf(",%d", &number) == 1 && last == 8 && number == 9);

    std::ostringstream out;
    const fps g = {255, 0, 1234567};
    out << fps() << std::setw(5) << g << '|' << std::hex << g << std::dec << '|' << g << '|';
    out.imbue(std::locale(std::locale::classic(), new thousands));
    out << g;
    assert(out.str() == "  255 0 1234567|ff 0 12d687|255 0 1234567|255 0 1,234,567");

    twf::fps<twf::modint<4294967295>> longest(4001, -1);
    std::string expected;
    for (size_t i = 0; i < longest.size(); i++) expected += i ? " 4294967294" : "4294967294";
    std::ostringstream batches;
    batches << longest;
    assert(batches.str() == expected);
}
