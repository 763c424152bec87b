section \<open>Proofs of a user who imports the library after the others\<close>

theory Library_Last
  imports Rootcert_Test_Libraries.Archive "HOL-Analysis.Analysis" Rootcert.Rootcert
begin

lemma "a < b \<Longrightarrow> \<exists>x. a < ereal x \<and> ereal x < b \<and> b \<le> \<infinity>" by (simp add: ereal_dense2)
lemma "a \<noteq> \<infinity> \<Longrightarrow> a \<noteq> -\<infinity> \<Longrightarrow> \<exists>x. a = ereal x" by (cases a rule: ereal_cases) auto
lemma "ereal x = ereal y \<longleftrightarrow> x = y" by (fact ereal.inject)
lemma "content {0..1::real} = 1" by simp
lemma isolates unfolding isolates_def by (fact budan_fourier_interval)

text \<open>The library's own names work where they are free, and are qualified where they are taken.\<close>

lemma "root_count [:0, 0, 1:] {z. cmod z < 1} = 2" by rootcert
lemma "Isolation.isolates [:-2, 0, 1::real:] {0..} [({1..2}, 1)]" by rootcert

thm budan_fourier_above descartes_test root_count_def
  Budan_Fourier_Theorem.budan_fourier_interval [where p = "p :: real poly"]

end
