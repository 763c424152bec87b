section \<open>The names that the manual gives\<close>

theory Names
  imports Rootcert.Rootcert
begin

lemmas short_names =
  budan_fourier budan_fourier_interval budan_fourier_above budan_fourier_below budan_fourier_line
  budan_fourier_interval_all_roots_real budan_fourier_above_all_roots_real
  budan_fourier_below_all_roots_real budan_fourier_all_roots_real variations_left_fourier
  variations_right_fourier poly_mobius_transform descartes_rule_of_signs
  descartes_rule_all_roots_real root_count_descartes_transform descartes_test
  descartes_test_all_roots_real sturm_nonroot_ends sturm extended_sturm_nonroot_ends extended_sturm
  remainders_gcd sturm_sequence_gcd remainders_cauchy_index cauchy_index_angle
  argument_index_bounded upper_half_plane_count half_plane_count cauchy_index_cancel real_axis_count
  proots_circle_image sgn_Im_circle_parameter counts_mobius_transform disc_count rectangle_count
  half_plane_border_count disc_border_count rectangle_border_count check_sign_lists_sound
  check_taylor_shift_sound check_remainder_sequence_sound check_gcd_chain_sound
  check_subdivision_sound check_edge_sound check_point_sound check_common_roots_sound
  check_complex_sound check_cauchy_index_sound check_root_discs_sound check_factorisation_sound
  check_radical_sound check_isolation_sound check_sign_sound check_certificate_sound
  isolates_one_root isolates_every_root extended_sturm_sequence.simps roots_in_def root_count_def
  isolates_def

lemmas qualified_names =
  Budan_Fourier_Theorem.budan_fourier Budan_Fourier_Theorem.budan_fourier_interval
  Budan_Fourier_Theorem.budan_fourier_above Budan_Fourier_Theorem.budan_fourier_below
  Budan_Fourier_Theorem.budan_fourier_line
  Budan_Fourier_Theorem.budan_fourier_interval_all_roots_real
  Budan_Fourier_Theorem.budan_fourier_above_all_roots_real
  Budan_Fourier_Theorem.budan_fourier_below_all_roots_real
  Budan_Fourier_Theorem.budan_fourier_all_roots_real Budan_Fourier_Theorem.variations_left_fourier
  Budan_Fourier_Theorem.variations_right_fourier Mobius.poly_mobius_transform
  Descartes.descartes_rule_of_signs Descartes.descartes_rule_all_roots_real
  Descartes.root_count_descartes_transform Descartes.descartes_test
  Descartes.descartes_test_all_roots_real Sturm_Counts.sturm_nonroot_ends Sturm_Counts.sturm
  Sturm_Counts.extended_sturm_nonroot_ends Sturm_Counts.extended_sturm Sturm_Counts.remainders_gcd
  Sturm_Counts.sturm_sequence_gcd Sturm_Counts.remainders_cauchy_index
  Argument_Change.cauchy_index_angle Argument_Change.argument_index_bounded
  Complex_Counts.upper_half_plane_count Complex_Counts.half_plane_count
  Cauchy_Index.cauchy_index_cancel Border_Counts.real_axis_count Complex_Counts.proots_circle_image
  Complex_Counts.sgn_Im_circle_parameter Mobius.counts_mobius_transform Complex_Counts.disc_count
  Complex_Counts.rectangle_count Border_Counts.half_plane_border_count
  Border_Counts.disc_border_count Border_Counts.rectangle_border_count
  Interval_Witness.check_sign_lists_sound Interval_Witness.check_taylor_shift_sound
  Interval_Witness.check_remainder_sequence_sound Interval_Witness.check_gcd_chain_sound
  Interval_Witness.check_subdivision_sound Edge_Witness.check_edge_sound
  Interval_Checker.check_point_sound Interval_Checker.check_common_roots_sound
  Complex_Checker.check_complex_sound Cauchy_Index_Witness.check_cauchy_index_sound
  Root_Discs_Witness.check_root_discs_sound Factorisation.check_factorisation_sound
  Factorisation.check_radical_sound Isolation.check_isolation_sound Sign_Claim.check_sign_sound
  Certificate.check_certificate_sound Isolation.isolates_one_root Isolation.isolates_every_root

ML \<open>
val _ = \<^const_name>\<open>roots_in\<close>
val _ = \<^const_name>\<open>root_count\<close>
val _ = \<^const_name>\<open>Variations.variations\<close>
val _ = \<^const_name>\<open>Variations.variations_at\<close>
val _ = \<^const_name>\<open>Variations.variation_drop\<close>
val _ = \<^const_name>\<open>Budan_Fourier_Theorem.fourier_sequence\<close>
val _ = \<^const_name>\<open>Mobius.mobius_transform\<close>
val _ = \<^const_name>\<open>Descartes.descartes_bound\<close>
val _ = \<^const_name>\<open>Sturm_Counts.signed_remainders\<close>
val _ = \<^const_name>\<open>Sturm_Counts.sturm_sequence\<close>
val _ = \<^const_name>\<open>Sturm_Counts.extended_sturm_sequence\<close>
val _ = \<^const_name>\<open>Cauchy_Index.cauchy_index\<close>
val _ = \<^const_name>\<open>Argument_Change.argument_index\<close>
val _ = \<^const_name>\<open>Real_Complex_Poly.all_roots_real\<close>
val _ = \<^const_name>\<open>Signs.between\<close>
val _ = \<^const_name>\<open>isolates\<close>
val _ = \<^const_name>\<open>Certificate.check_certificate\<close>
\<close>

lemma "Extended_Line.ereal 0 < (Extended_Line.ereal 1 :: Extended_Line.ereal)" by simp

end
