// What the C++ benchmarks share.

#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>

constexpr uint32_t P = 998244353;

inline std::vector<int64_t> randoms(size_t count, uint64_t bound, unsigned seed) {
    std::mt19937_64 next(seed);
    std::vector<int64_t> numbers(count);
    for (auto &x : numbers) x = static_cast<int64_t>(next() % bound);
    return numbers;
}

// A lower index from 0 to n, for each n.
inline std::vector<int64_t> lower_indices(const std::vector<int64_t> &n) {
    auto k = randoms(n.size(), INT64_MAX, 7);
    for (size_t i = 0; i < n.size(); i++) k[i] %= n[i] + 1;
    return k;
}

template <class Job>
double milliseconds(Job &job, uint64_t &digest) {
    auto start = std::chrono::steady_clock::now();
    digest = job();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

inline void heading(const char *baseline) {
    std::printf("\n| job | ours, ms | %s, ms | ours over that |\n|---|--:|--:|--:|\n", baseline);
}

// Prints the median times of two jobs that take turns. Each returns a digest, and unless `alike` is off they must agree.
template <class Ours, class Baseline>
void race(const char *name, Ours ours, Baseline baseline, bool alike = true) {
    constexpr size_t rounds = 9;
    std::vector<double> mine, theirs;
    for (uint64_t a, b; mine.size() < rounds;) {
        mine.push_back(milliseconds(ours, a));
        theirs.push_back(milliseconds(baseline, b));
        if (alike && a != b) std::fprintf(stderr, "%s: the answers differ\n", name), std::exit(1);
    }
    std::sort(mine.begin(), mine.end());
    std::sort(theirs.begin(), theirs.end());
    const double a = mine[rounds / 2], b = theirs[rounds / 2];
    std::printf("| %s | %.2f | %.2f | %.2f |\n", name, a, b, a / b);
    std::fflush(stdout);
}

// Both editions time this.
template <class Lazy>
uint64_t rooted_trees() {
    const Lazy trees = Lazy::unknown();
    trees.define(Lazy::variable() * trees.mset());
    return static_cast<uint64_t>(trees[200000].val());
}
