// Exact integers, in decimal. Each C function twf_exact_name is twf::exact::name, with the arguments of its modular twin.

#ifndef TWELVEFOLD_EXACT_HPP
#define TWELVEFOLD_EXACT_HPP

#include <memory>

#include "internal_scalars.hpp"

namespace twf::detail {

template <class Function, class... Arguments>
std::vector<std::string> decimals(Function function, Arguments... arguments) {
    twf_ints *ints;
    if (twf_status status = twf_ints_new(&ints)) fail(status, "no list can be made");
    const std::unique_ptr<twf_ints, void (*)(twf_ints *)> owner(ints, twf_ints_free);
    if (twf_status status = function(ints, arguments...)) fail(status, twf_ints_last_error(ints));
    std::vector<std::string> texts(twf_ints_len(ints));
    for (size_t i = 0; i < texts.size(); i++) {
        std::string text(3 * twf_ints_size(ints, i) + 2, 0);
        if (twf_status status = twf_ints_decimal(ints, text.data(), text.size(), i))
            fail(status, twf_ints_last_error(ints));
        texts[i] = text.c_str();
    }
    return texts;
}

}  // namespace twf::detail

namespace twf::exact {

inline std::string stirling1u(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling1u, n.whole(), k.whole())[0];
}
inline std::string stirling1s(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling1s, n.whole(), k.whole())[0];
}
inline std::string stirling2(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling2, n.whole(), k.whole())[0];
}
inline std::vector<std::string> stirling1u_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_stirling1u_row, len.value_or(detail::through(n)).terms(), n.whole());
}
inline std::vector<std::string> stirling1s_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_stirling1s_row, len.value_or(detail::through(n)).terms(), n.whole());
}
inline std::vector<std::string> stirling2_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_stirling2_row, len.value_or(detail::through(n)).terms(), n.whole());
}
inline std::vector<std::string> eulerian_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_eulerian_row, len.value_or(detail::through(n)).terms(), n.whole());
}
inline std::vector<std::string> stirling1u_col(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_stirling1u_col, len.terms(), k.whole());
}
inline std::vector<std::string> stirling1s_col(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_stirling1s_col, len.terms(), k.whole());
}
inline std::vector<std::string> stirling2_col(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_stirling2_col, len.terms(), k.whole());
}
inline std::vector<std::string> twelvefold(detail::integer balls, detail::integer boxes) {
    return detail::decimals(twf_exact_twelvefold, balls.whole(), boxes.whole());
}
inline std::string balls_in_boxes(detail::integer balls, detail::integer ball_kind, detail::integer boxes,
                                  detail::integer box_kind, detail::integer rule) {
    return detail::decimals(twf_exact_balls_in_boxes, balls.whole(), detail::constant(ball_kind), boxes.whole(),
                            detail::constant(box_kind), detail::constant(rule))[0];
}
inline std::string bell(detail::integer n) { return detail::decimals(twf_exact_bell, n.whole())[0]; }
inline std::vector<std::string> bell_seq(detail::integer len) {
    return detail::decimals(twf_exact_bell_seq, len.terms());
}
inline std::vector<std::string> partitions_seq(detail::integer len) {
    return detail::decimals(twf_exact_partitions_seq, len.terms());
}
inline std::vector<std::string> partitions_at_most_seq(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_partitions_at_most_seq, len.terms(), k.whole());
}

}  // namespace twf::exact

#endif
