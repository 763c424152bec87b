section \<open>Proofs of a user who imports the library before the others\<close>

theory Library_First
  imports Rootcert.Rootcert Rootcert_Test_Libraries.Archive "HOL-Analysis.Analysis"
begin

lemma "a < b \<Longrightarrow> \<exists>x. a < ereal x \<and> ereal x < b \<and> b \<le> \<infinity>" by (simp add: ereal_dense2)
lemma "content {0..1::real} = 1" by simp
lemma isolates unfolding isolates_def by (fact budan_fourier_interval)

declare proots_count_def [rootcert_unfold] proots_within_def [rootcert_unfold]
  mem_ball [rootcert_unfold] mem_sphere [rootcert_unfold] in_box_complex_iff [rootcert_unfold]

lemma "proots_count ([:-2, 1:]^2 * [:-5, 1:]) (ball 0 4 :: complex set) = 2" by rootcert
lemma "card (proots_within [:1, 0, 1:] (sphere 0 1 :: complex set)) = 2" by rootcert
lemma "proots_count [:-1, -2 * \<i>, 1:] (box (Complex (-1) 0) (2 + 2 * \<i>)) = 2" by rootcert

end
