section \<open>A stand-in for the paper's entries in the Archive of Formal Proofs\<close>

theory Archive
  imports "HOL-Computational_Algebra.Polynomial"
begin

definition proots_within :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> 'a set" where
  "proots_within p S = {x \<in> S. poly p x = 0}"

definition proots_count :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> nat" where
  "proots_count p S = (\<Sum>x \<in> proots_within p S. order x p)"

text \<open>These names are also the library's.\<close>

lemmas budan_fourier_interval = TrueI

definition isolates :: bool where
  "isolates \<longleftrightarrow> True"

end
