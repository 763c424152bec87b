section \<open>Regions of the complex plane\<close>

theory Complex_Region
  imports Gaussian_Polynomial Complex_Counts
begin

text \<open>The last argument of each shape is the common denominator of the others.\<close>

datatype (plugins only: code) region =
    Half_Plane gauss gauss int
  | Disc gauss int int
  | Rectangle gauss gauss int
  | Plane

primrec valid_region :: "region \<Rightarrow> bool" where
  "valid_region (Half_Plane a b d) \<longleftrightarrow> 0 < d \<and> a \<noteq> b"
| "valid_region (Disc c r d) \<longleftrightarrow> 0 < d \<and> 0 \<le> r"
| "valid_region (Rectangle a b d) \<longleftrightarrow> 0 < d \<and> re a \<le> re b \<and> im a \<le> im b"
| "valid_region Plane \<longleftrightarrow> True"

primrec inside :: "region \<Rightarrow> complex set" where
  "inside (Half_Plane a b d) = {z. Im ((z - a over d) / (b over d - a over d)) > 0}"
| "inside (Disc c r d) = {z. cmod (z - c over d) < of_int r / of_int d}"
| "inside (Rectangle a b d) = open_box (a over d) (b over d)"
| "inside Plane = UNIV"

primrec border :: "region \<Rightarrow> complex set" where
  "border (Half_Plane a b d) = {z. Im ((z - a over d) / (b over d - a over d)) = 0}"
| "border (Disc c r d) = {z. cmod (z - c over d) = of_int r / of_int d}"
| "border (Rectangle a b d) = closed_box (a over d) (b over d) - open_box (a over d) (b over d)"
| "border Plane = {}"

primrec outside :: "region \<Rightarrow> complex set" where
  "outside (Half_Plane a b d) = {z. Im ((z - a over d) / (b over d - a over d)) < 0}"
| "outside (Disc c r d) = {z. cmod (z - c over d) > of_int r / of_int d}"
| "outside (Rectangle a b d) = - closed_box (a over d) (b over d)"
| "outside Plane = {}"

lemma inside_border_disjoint: "inside R \<inter> border R = {}"
  by (cases R) auto

lemma outside_eq: "outside R = - (inside R \<union> border R)"
  by (cases R) (auto simp: open_box_def closed_box_def)

lemma root_count_partition:
  assumes "p \<noteq> 0"
  shows "root_count p (inside R) + root_count p (border R) + root_count p (outside R) = degree p"
proof -
  have "size {#z \<in># M. z \<in> inside R#} + size {#z \<in># M. z \<in> border R#} + size {#z \<in># M. z \<in> outside R#}
      = size M" for M
    using inside_border_disjoint[of R] by (induction M) (auto simp: outside_eq)
  then show ?thesis by (simp add: root_count_eq_size assms size_proots_complex)
qed

end
