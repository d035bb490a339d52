// Generated from src/api by `make header`. Edit the description there.

table! {
    twf_factorial [("ctx", Context), ("out", Output), ("n", Natural)] {}
    twf_factorial_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_inverse_factorial_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_falling_factorial [("ctx", Context), ("out", Output), ("x", Signed), ("n", Natural)] {}
    twf_rising_factorial [("ctx", Context), ("out", Output), ("x", Signed), ("n", Natural)] {}
    twf_binomial [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_generalized_binomial [("ctx", Context), ("out", Output), ("x", Signed), ("k", Natural)] {is_zero_outside: true}
    twf_lattice_paths [("ctx", Context), ("out", Output), ("lower", Integers), ("lower_len", Length), ("upper", Integers), ("upper_len", Length)] {sample: &[("lower", Sample::Repeats(&[0, 1, 2])), ("upper", Sample::Repeats(&[5, 9, 7]))]}
    twf_binomial_many [("ctx", Context), ("out", Output), ("n", Queries), ("k", Queries), ("count", Count)] {}
    twf_binomial_row [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_binomial_col [("ctx", Context), ("out", Output), ("out_len", Count), ("k", Natural)] {}
    twf_binomial_table [("ctx", Context), ("out", Output), ("rows", Side), ("cols", Side)] {}
    twf_binomial_series [("ctx", Context), ("out", Output), ("out_len", Count), ("num", Signed), ("den", Signed)] {sample: &[("den", Sample::Number(7))]}
    twf_binomial_sum [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_binomial_sum_many [("ctx", Context), ("out", Output), ("n", Queries), ("k", Queries), ("count", Count)] {}
    twf_q_binomial [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural), ("q", Signed)] {is_zero_outside: true}
    twf_series_compose [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {bytes_per_term: 512}
    twf_series_revert [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {bytes_per_term: 512, sample: &[("a", Sample::StartsWith(&[0]))]}
    twf_series_power_projection [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length), ("n", Natural)] {bytes_per_term: 512}
    twf_dirichlet_mul [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {sample: &[("a", Sample::StartsWith(&[0])), ("b", Sample::StartsWith(&[0]))]}
    twf_dirichlet_div [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {sample: &[("a", Sample::StartsWith(&[0])), ("b", Sample::StartsWith(&[0, 1]))]}
    twf_dirichlet_pow [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("num", Signed), ("den", Signed)] {sample: &[("a", Sample::StartsWith(&[0, 1])), ("den", Sample::Number(1))]}
    twf_poly_evaluate [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("points", Residues), ("points_len", Length)] {bytes_per_term: 512, length_matters: &["points"]}
    twf_poly_interpolate [("ctx", Context), ("out", Output), ("out_len", Count), ("points", Residues), ("points_len", Length), ("values", Residues), ("values_len", Length)] {bytes_per_term: 512, length_matters: &["points", "values"], sample: &[("points", Sample::Distinct)]}
    twf_poly_evaluate_geometric [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("c", Signed), ("r", Signed)] {}
    twf_poly_interpolate_geometric [("ctx", Context), ("out", Output), ("out_len", Count), ("values", Residues), ("values_len", Length), ("c", Signed), ("r", Signed)] {length_matters: &["values"]}
    twf_poly_extrapolate [("ctx", Context), ("out", Output), ("out_len", Count), ("values", Residues), ("values_len", Length), ("c", Signed)] {length_matters: &["values"]}
    twf_poly_to_newton [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("points", Residues), ("points_len", Length)] {}
    twf_poly_from_newton [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("points", Residues), ("points_len", Length)] {}
    twf_exact_factorial [("out", List), ("n", Natural)] {}
    twf_exact_falling_factorial [("out", List), ("x", Signed), ("n", Natural)] {}
    twf_exact_rising_factorial [("out", List), ("x", Signed), ("n", Natural)] {}
    twf_exact_binomial [("out", List), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_exact_generalized_binomial [("out", List), ("x", Signed), ("k", Natural)] {is_zero_outside: true}
    twf_exact_multichoose [("out", List), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_exact_multinomial [("out", List), ("counts", Integers), ("counts_len", Length)] {sample: &[("counts", Sample::Repeats(&[1, 0, 3, 0, 0, 2, 0]))]}
    twf_exact_catalan [("out", List), ("n", Natural)] {}
    twf_exact_fibonacci [("out", List), ("n", Natural)] {}
    twf_exact_derangements [("out", List), ("n", Natural)] {}
    twf_exact_eulerian [("out", List), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_exact_partitions [("out", List), ("n", Natural)] {}
    twf_exact_bernoulli [("out", List), ("n", Natural)] {}
    twf_exact_bernoulli_seq [("out", List), ("out_len", Count)] {}
    twf_exact_power_sum [("out", List), ("n", Natural), ("k", Natural)] {}
    twf_exact_binomial_row [("out", List), ("out_len", Count), ("n", Natural)] {}
    twf_exact_catalan_seq [("out", List), ("out_len", Count)] {}
    twf_exact_fubini_seq [("out", List), ("out_len", Count)] {}
    twf_exact_lah_row [("out", List), ("out_len", Count), ("n", Natural)] {}
    twf_exact_stirling1u [("out", List), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_exact_stirling1s [("out", List), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_exact_stirling2 [("out", List), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_exact_stirling1u_row [("out", List), ("out_len", Count), ("n", Natural)] {}
    twf_exact_stirling1s_row [("out", List), ("out_len", Count), ("n", Natural)] {}
    twf_exact_stirling2_row [("out", List), ("out_len", Count), ("n", Natural)] {}
    twf_exact_eulerian_row [("out", List), ("out_len", Count), ("n", Natural)] {}
    twf_exact_stirling1u_col [("out", List), ("out_len", Count), ("k", Natural)] {}
    twf_exact_stirling1s_col [("out", List), ("out_len", Count), ("k", Natural)] {}
    twf_exact_stirling2_col [("out", List), ("out_len", Count), ("k", Natural)] {}
    twf_exact_twelvefold [("out", List), ("balls", Natural), ("boxes", Natural)] {answers: 12}
    twf_exact_balls_in_boxes [("out", List), ("balls", Natural), ("ball_kind", Kind), ("boxes", Natural), ("box_kind", Kind), ("rule", Rule)] {}
    twf_exact_bell [("out", List), ("n", Natural)] {}
    twf_exact_bell_seq [("out", List), ("out_len", Count)] {}
    twf_exact_partitions_seq [("out", List), ("out_len", Count)] {}
    twf_exact_partitions_at_most_seq [("out", List), ("out_len", Count), ("k", Natural)] {}
    twf_expand [("ctx", Context), ("out", Output), ("out_len", Count), ("formula", Text), ("coeffs", Residues), ("coeffs_len", Length), ("lens", Lens), ("lens_len", Length)] {bytes_per_term: 256, length_matters: &["coeffs"], sample: &[("formula", Sample::Text("A = 1 + x $1 A^2"))]}
    twf_exact_expand [("out", List), ("out_len", Count), ("formula", Text), ("coeffs", Fractions), ("lens", Lens), ("lens_len", Length)] {sample: &[("formula", Sample::Text("exp(x $1)"))]}
    twf_holonomic_terms [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("coeffs", Residues), ("coeffs_len", Length), ("width", Width), ("start", Natural)] {length_matters: &["a", "coeffs"], sample: &[("coeffs", Sample::Is(&[1, 0, 1, 1, 0, 1])), ("width", Sample::Number(2))]}
    twf_holonomic_find [("ctx", Context), ("out", Output), ("rows", Side), ("cols", Side), ("a", Residues), ("a_len", Length)] {length_matters: &["a"], sample: &[("a", Sample::Is(&[1, 2, 1, 2, 1, 2, 1, 2]))]}
    twf_holonomic_guess [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("start", Natural)] {length_matters: &["a"], sample: &[("a", Sample::Is(&[1, 2, 1, 2, 1, 2, 1, 2]))]}
    twf_exact_holonomic_find [("out", List), ("rows", Side), ("cols", Side), ("a", Fractions)] {sample: &[("a", Sample::Is(&[1, 2, 1, 2, 1, 2, 1, 2]))]}
    twf_exact_holonomic_guess [("out", List), ("out_len", Count), ("a", Fractions), ("start", Natural)] {sample: &[("a", Sample::Is(&[1, 2, 1, 2, 1, 2, 1, 2]))]}
    twf_multichoose [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_multinomial [("ctx", Context), ("out", Output), ("counts", Integers), ("counts_len", Length)] {sample: &[("counts", Sample::Repeats(&[1, 0, 3, 0, 0, 2, 0]))]}
    twf_multiset_permutations [("ctx", Context), ("out", Output), ("out_len", Count), ("counts", Integers), ("counts_len", Length)] {sample: &[("counts", Sample::Repeats(&[1, 0, 3, 0, 0, 2, 0]))]}
    twf_multiset_no_adjacent [("ctx", Context), ("out", Output), ("counts", Integers), ("counts_len", Length)] {sample: &[("counts", Sample::Repeats(&[1, 0, 3, 0, 0, 2, 0]))]}
    twf_multivariate_mul [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length), ("shape", Shape), ("shape_len", Length)] {bytes_per_term: 512}
    twf_multivariate_inv [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("shape", Shape), ("shape_len", Length)] {bytes_per_term: 512}
    twf_multivariate_ln [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("shape", Shape), ("shape_len", Length)] {bytes_per_term: 512}
    twf_multivariate_exp [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("shape", Shape), ("shape_len", Length)] {bytes_per_term: 512, sample: &[("a", Sample::StartsWith(&[0]))]}
    twf_poly_add [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_poly_sub [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_poly_mul [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_poly_derivative [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_poly_scale [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("num", Signed), ("den", Signed)] {sample: &[("den", Sample::Number(7))]}
    twf_poly_product [("ctx", Context), ("out", Output), ("out_len", Count), ("coeffs", Residues), ("coeffs_len", Length), ("lens", Lens), ("lens_len", Length)] {length_matters: &["coeffs"]}
    twf_poly_taylor_shift [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("c", Signed)] {}
    twf_poly_integral [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {length_matters: &["a"]}
    twf_poly_mul_from [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length), ("start", Natural)] {}
    twf_poly_quotient [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_poly_remainder [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_poly_gcd [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {bytes_per_term: 512}
    twf_poly_inverse_mod [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {bytes_per_term: 512}
    twf_poly_mul64 [("ctx", Context), ("out", WideOutput), ("out_len", Count), ("a", Words), ("a_len", Length), ("b", Words), ("b_len", Length), ("modulus", Modulus)] {bytes_per_term: 128}
    twf_power_sum [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {}
    twf_power_sum_seq [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_faulhaber [("ctx", Context), ("out", Output), ("out_len", Count), ("k", Natural)] {}
    twf_power_sum_geometric [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural), ("r", Signed)] {}
    twf_weighted_power_sums [("ctx", Context), ("out", Output), ("out_len", Count), ("points", Residues), ("points_len", Length), ("weights", Residues), ("weights_len", Length)] {bytes_per_term: 512, length_matters: &["points", "weights"]}
    twf_series_div_from [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length), ("start", Natural)] {}
    twf_recurrence_terms [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("coeffs", Residues), ("coeffs_len", Length), ("start", Natural)] {length_matters: &["a", "coeffs"]}
    twf_recurrence_polynomial [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {length_matters: &["a"]}
    twf_recurrence_guess [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("start", Natural)] {bytes_per_term: 512, length_matters: &["a"]}
    twf_fibonacci [("ctx", Context), ("out", Output), ("n", Natural)] {}
    twf_fibonacci_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_catalan_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_bell_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_partitions_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_catalan [("ctx", Context), ("out", Output), ("n", Natural)] {}
    twf_bell [("ctx", Context), ("out", Output), ("n", Natural)] {}
    twf_partitions [("ctx", Context), ("out", Output), ("n", Natural)] {}
    twf_partitions_at_most_seq [("ctx", Context), ("out", Output), ("out_len", Count), ("k", Natural)] {}
    twf_bernoulli_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_bernoulli [("ctx", Context), ("out", Output), ("n", Natural)] {}
    twf_eulerian [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_eulerian_row [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_eulerian_table [("ctx", Context), ("out", Output), ("rows", Side), ("cols", Side)] {}
    twf_eulerian2_table [("ctx", Context), ("out", Output), ("rows", Side), ("cols", Side)] {}
    twf_eulerian2 [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_eulerian2_row [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_derangements_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_derangements [("ctx", Context), ("out", Output), ("n", Natural)] {}
    twf_fubini_seq [("ctx", Context), ("out", Output), ("out_len", Count)] {}
    twf_lah_row [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_series_inv [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_series_div [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_series_ln [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_series_exp [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {sample: &[("a", Sample::StartsWith(&[0]))]}
    twf_series_pow [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("exponent", Signed)] {}
    twf_series_sqrt [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_euler_transform [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {sample: &[("a", Sample::StartsWith(&[0]))]}
    twf_weigh_transform [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {sample: &[("a", Sample::StartsWith(&[0]))]}
    twf_or_convolution [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_and_convolution [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_xor_convolution [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_gcd_convolution [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_lcm_convolution [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {}
    twf_subset_convolution [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {bytes_per_term: 200}
    twf_set_series_exp [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {bytes_per_term: 200, sample: &[("a", Sample::StartsWith(&[0]))]}
    twf_set_series_ln [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {bytes_per_term: 200}
    twf_set_series_compose [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("b", Residues), ("b_len", Length)] {bytes_per_term: 200}
    twf_set_series_power_projection [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length), ("weights", Residues), ("weights_len", Length)] {bytes_per_term: 200}
    twf_stirling1u [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_stirling1s [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_stirling2 [("ctx", Context), ("out", Output), ("n", Natural), ("k", Natural)] {is_zero_outside: true}
    twf_stirling1u_row [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_stirling1s_row [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_stirling2_row [("ctx", Context), ("out", Output), ("out_len", Count), ("n", Natural)] {}
    twf_stirling1u_col [("ctx", Context), ("out", Output), ("out_len", Count), ("k", Natural)] {}
    twf_stirling1s_col [("ctx", Context), ("out", Output), ("out_len", Count), ("k", Natural)] {}
    twf_stirling2_col [("ctx", Context), ("out", Output), ("out_len", Count), ("k", Natural)] {}
    twf_stirling1u_table [("ctx", Context), ("out", Output), ("rows", Side), ("cols", Side)] {}
    twf_stirling1s_table [("ctx", Context), ("out", Output), ("rows", Side), ("cols", Side)] {}
    twf_stirling2_table [("ctx", Context), ("out", Output), ("rows", Side), ("cols", Side)] {}
    twf_binomial_transform [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_binomial_transform_inverse [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_stirling_transform [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_stirling_transform_inverse [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_poly_to_falling [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_poly_from_falling [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_poly_to_rising [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_poly_from_rising [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_falling_to_values [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {}
    twf_falling_from_values [("ctx", Context), ("out", Output), ("out_len", Count), ("a", Residues), ("a_len", Length)] {length_matters: &["a"]}
    twf_twelvefold [("ctx", Context), ("out", Output), ("balls", Natural), ("boxes", Natural)] {answers: 12}
    twf_balls_in_boxes [("ctx", Context), ("out", Output), ("balls", Natural), ("ball_kind", Kind), ("boxes", Natural), ("box_kind", Kind), ("rule", Rule)] {}
    twf_factorial_valuation [("out", WideOutput), ("n", Natural), ("p", Natural)] {sample: &[("p", Sample::Number(7))]}
    twf_binomial_valuation [("out", WideOutput), ("n", Natural), ("k", Natural), ("p", Natural)] {sample: &[("p", Sample::Number(7))]}
    twf_multinomial_valuation [("out", WideOutput), ("counts", Integers), ("counts_len", Length), ("p", Natural)] {sample: &[("p", Sample::Number(7)), ("counts", Sample::Repeats(&[1, 0, 3, 0, 0, 2, 0]))]}
}
