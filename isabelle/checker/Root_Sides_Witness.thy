section \<open>The witness \<open>root-sides\<close>\<close>

theory Root_Sides_Witness
  imports Certificate Kleene_Combination
begin

text \<open>
  Each root has a disc, and a disc that is clear of a curve shows its root's side. If the other discs
  hold as many roots as the curve does, their roots lie on it.
\<close>

subsection \<open>Counts from an isolation of all roots\<close>

definition root_within :: "complex poly \<Rightarrow> disc \<Rightarrow> complex" where
  "root_within p D = the_elem (roots_in p (disc_set D))"

abbreviation isolates_all :: "complex poly \<Rightarrow> (disc \<times> nat) list \<Rightarrow> bool" where
  "isolates_all p ds \<equiv> isolates p UNIV (map (apfst disc_set) ds)"

lemma root_within:
  assumes "isolates_all p ds" "d \<in> set ds"
  shows "roots_in p (disc_set (fst d)) = {root_within p (fst d)}" "root_within p (fst d) \<in> disc_set (fst d)"
    and "order (root_within p (fst d)) p = snd d" "0 < snd d"
proof -
  from assms(2) have "(disc_set (fst d), snd d) \<in> set (map (apfst disc_set) ds)"
    unfolding set_map by (rule rev_image_eqI) (simp add: apfst_def map_prod_def split_beta)
  with assms(1) obtain z where z: "roots_in p (disc_set (fst d)) = {z}" "order z p = snd d"
    by (rule isolates_one_root)
  then have "z \<in> roots_in p (disc_set (fst d))" and same: "root_within p (fst d) = z"
    by (simp_all only: root_within_def the_elem_eq singletonI)
  moreover have "p \<noteq> 0"
    using assms(1) by (simp add: isolates_def)
  ultimately show "roots_in p (disc_set (fst d)) = {root_within p (fst d)}" "root_within p (fst d) \<in> disc_set (fst d)"
    and "order (root_within p (fst d)) p = snd d" "0 < snd d"
    using z order_gt_0_iff[of p z] unfolding same mem_roots_in by simp_all
qed

lemma counts_isolated:
  assumes iso: "isolates_all p ds"
  shows "counts k p S (\<Sum>d\<leftarrow>ds. if root_within p (fst d) \<in> S then weight k (snd d) else 0)"
proof -
  let ?root = "\<lambda>d. root_within p (fst d)"
  have "p \<noteq> 0" and apart: "sorted_wrt (\<lambda>d e. disjnt (disc_set (fst d)) (disc_set (fst e))) ds"
    using iso by (simp_all add: isolates_def sorted_wrt_map)
  have "counts k p (S \<inter> ?root ` set es) (\<Sum>d\<leftarrow>es. if ?root d \<in> S then weight k (snd d) else 0)"
    if "set es \<subseteq> set ds" "sorted_wrt (\<lambda>d e. disjnt (disc_set (fst d)) (disc_set (fst e))) es" for es
    using that
  proof (induction es)
    case (Cons e es)
    then have e: "e \<in> set ds" and IH: "counts k p (S \<inter> ?root ` set es) (\<Sum>d\<leftarrow>es. if ?root d \<in> S then weight k (snd d) else 0)"
      by simp_all
    have "?root e \<noteq> ?root d" if "d \<in> set es" for d
    proof -
      from Cons.prems that have "d \<in> set ds" "disjnt (disc_set (fst e)) (disc_set (fst d))"
        by auto
      with root_within(2)[OF iso e] root_within(2)[OF iso this(1)] show ?thesis
        by (auto simp: disjnt_iff)
    qed
    then have "?root e \<notin> S \<inter> ?root ` set es"
      by blast
    from counts_insert[OF \<open>p \<noteq> 0\<close> this IH] IH show ?case
      by (simp add: root_within(3)[OF iso e])
  qed (simp add: counts_empty)
  note counted = this[OF subset_refl apart]
  have "z \<in> ?root ` set ds" if root: "poly p z = 0" for z
  proof -
    from isolates_every_root[OF iso UNIV_I root] obtain d where "d \<in> set ds" "z \<in> disc_set (fst d)"
      by (auto simp: split_beta)
    with root have "z \<in> roots_in p (disc_set (fst d))"
      by simp
    with \<open>d \<in> set ds\<close> show ?thesis
      unfolding root_within(1)[OF iso \<open>d \<in> set ds\<close>] by blast
  qed
  then have "roots_in p (S \<inter> ?root ` set ds) = roots_in p S"
    unfolding roots_in_def by blast
  with counted show ?thesis
    by (cases k) (simp_all only: counts.simps root_count_def)
qed

subsection \<open>The side of each root\<close>

definition is_clear :: "region \<Rightarrow> disc \<Rightarrow> bool" where
  "is_clear R D \<longleftrightarrow> disc_inside R D \<or> disc_outside R D"

definition unclear_weight :: "region \<Rightarrow> disc \<times> nat \<Rightarrow> nat" where
  "unclear_weight R d = (if is_clear R (fst d) then 0 else snd d)"

lemma unclear_on_border:
  assumes iso: "isolates_all p ds" and R: "valid_region R"
    and count: "root_count p (border R) = sum_list (map (unclear_weight R) ds)"
    and d: "d \<in> set ds" "\<not> is_clear R (fst d)"
  shows "root_within p (fst d) \<in> border R"
proof -
  define on_border where "on_border e = (if root_within p (fst e) \<in> border R then snd e else 0)" for e :: "disc \<times> nat"
  have "on_border e \<le> unclear_weight R e" if "e \<in> set ds" for e
    using root_within(2)[OF iso that] disc_inside_sound[OF R, of "fst e"] disc_outside_sound[OF R, of "fst e"]
      inside_border_disjoint[of R]
    by (auto simp: on_border_def unclear_weight_def is_clear_def outside_eq)
  moreover have "root_count p (border R) = sum_list (map on_border ds)"
    using counts_isolated[OF iso, of Multiple "border R"]
    by (simp add: on_border_def[abs_def] weight_def cong: if_cong)
  ultimately have "\<forall>e \<in> set ds. unclear_weight R e = on_border e"
    using count by (intro sum_list_squeeze) simp_all
  with d(1) have "unclear_weight R d = on_border d"
    by blast
  with d(2) root_within(4)[OF iso d(1)] show ?thesis
    by (simp add: unclear_weight_def on_border_def split: if_splits)
qed

text \<open>An atom of a condition is a shape, with its value inside, on the border and outside.\<close>

datatype (plugins only: code) zone_test = Zones region bool bool bool

primrec meets :: "complex \<Rightarrow> zone_test \<Rightarrow> bool" where
  "meets z (Zones R i b e) \<longleftrightarrow> i \<and> z \<in> inside R \<or> b \<and> z \<in> border R \<or> e \<and> z \<in> outside R"

datatype (plugins only: code) curve_count = Curve_Count region tally witness

primrec check_curve :: "gauss list \<Rightarrow> curve_count \<Rightarrow> bool" where
  "check_curve ps (Curve_Count R t w) \<longleftrightarrow> check_certificate ps (In_Plane R) (Count_Claim Multiple t) w"

primrec has_on_border :: "region \<Rightarrow> nat \<Rightarrow> curve_count \<Rightarrow> bool" where
  "has_on_border R n (Curve_Count R' t w) \<longleftrightarrow> R' = R \<and> number_in t Border = n"

lemma has_on_border_sound:
  assumes "list_all (check_curve ps) curves" "list_ex (has_on_border R n) curves"
  shows "root_count (cpoly ps) (border R) = n"
proof -
  from assms obtain curve where "check_curve ps curve" "has_on_border R n curve"
    by (auto simp: list_all_iff list_ex_iff)
  then show ?thesis
    by (cases curve) (auto simp: tallies_def all_zones dest!: check_certificate_sound)
qed

primrec region_of_disc :: "disc \<Rightarrow> region" where
  "region_of_disc (Closed_Disc c r d) = Disc c r d"

primrec test_on :: "(disc \<times> nat) list \<Rightarrow> curve_count list \<Rightarrow> disc \<Rightarrow> zone_test \<Rightarrow> bool option" where
  "test_on ds curves D (Zones R i b e) =
    (if \<not> valid_region R then None
     else if disc_inside R D then Some i
     else if disc_outside R D then Some e
     else if R = region_of_disc D \<and> i = b then Some b
     else if list_ex (has_on_border R (sum_list (map (unclear_weight R) ds))) curves then Some b
     else None)"

lemma test_on_sound:
  assumes iso: "isolates_all (cpoly ps) ds" and curves: "list_all (check_curve ps) curves"
    and d: "d \<in> set ds" and v: "test_on ds curves (fst d) test = Some v"
  shows "meets (root_within (cpoly ps) (fst d)) test \<longleftrightarrow> v"
proof (cases test)
  case (Zones R i b e)
  define z where "z = root_within (cpoly ps) (fst d)"
  have z: "z \<in> disc_set (fst d)"
    using root_within(2)[OF iso d] by (simp add: z_def)
  from v have R: "valid_region R"
    by (simp add: Zones split: if_splits)
  have "z \<in> inside R" if "disc_inside R (fst d)"
    using disc_inside_sound[OF R that] z by blast
  moreover have "z \<in> outside R" if "disc_outside R (fst d)"
    using disc_outside_sound[OF R that] z by blast
  moreover have "z \<notin> outside R" if "R = region_of_disc (fst d)"
    using z that by (cases "fst d") simp
  moreover have "z \<in> border R"
    if "\<not> is_clear R (fst d)" "list_ex (has_on_border R (sum_list (map (unclear_weight R) ds))) curves"
    unfolding z_def by (rule unclear_on_border[OF iso R has_on_border_sound[OF curves that(2)] d that(1)])
  moreover have "\<not> (z \<in> inside R \<and> z \<in> border R)" "z \<in> outside R \<longleftrightarrow> z \<notin> inside R \<and> z \<notin> border R"
    using inside_border_disjoint[of R] by (auto simp: outside_eq)
  ultimately show ?thesis
    using v unfolding Zones z_def[symmetric] meets.simps test_on.simps is_clear_def
    by (cases "z \<in> inside R"; cases "z \<in> border R") (auto split: if_split_asm)
qed

subsection \<open>The checker\<close>

fun disc_sum :: "quantity \<Rightarrow> (disc \<Rightarrow> bool option) \<Rightarrow> (disc \<times> nat) list \<Rightarrow> nat option" where
  "disc_sum k v [] = Some 0"
| "disc_sum k v ((D, m) # ds) =
    (case v D of None \<Rightarrow> None | Some b \<Rightarrow> map_option ((+) (if b then weight k m else 0)) (disc_sum k v ds))"

lemma disc_sum_sound:
  assumes "disc_sum k v ds = Some n" "\<And>d b. d \<in> set ds \<Longrightarrow> v (fst d) = Some b \<Longrightarrow> P (fst d) \<longleftrightarrow> b"
  shows "n = (\<Sum>d\<leftarrow>ds. if P (fst d) then weight k (snd d) else 0)"
  using assms
proof (induction ds arbitrary: n)
  case (Cons d ds)
  from Cons.prems(1) obtain b l where b: "v (fst d) = Some b" and rest: "disc_sum k v ds = Some l"
    and n: "n = (if b then weight k (snd d) else 0) + l"
    by (cases d; cases "v (fst d)"; cases "disc_sum k v ds") auto
  have "l = (\<Sum>d\<leftarrow>ds. if P (fst d) then weight k (snd d) else 0)"
    by (rule Cons.IH[OF rest]) (rule Cons.prems(2), simp_all)
  with Cons.prems(2)[OF _ b] n show ?case
    by simp
qed simp

text \<open>The discs of all roots, the witness of that isolation, and the counts on curves.\<close>

datatype (plugins only: code) root_sides = Root_Sides "(disc \<times> nat) list" witness "curve_count list"

definition condition_on :: "(disc \<times> nat) list \<Rightarrow> curve_count list \<Rightarrow> zone_test combination \<Rightarrow> disc \<Rightarrow> bool option" where
  "condition_on ds curves F D = kleene (test_on ds curves D) F"

primrec check_root_sides :: "gauss list \<Rightarrow> zone_test combination \<Rightarrow> quantity \<Rightarrow> nat \<Rightarrow> root_sides \<Rightarrow> bool" where
  "check_root_sides ps F k n (Root_Sides ds w curves) \<longleftrightarrow>
    check_certificate ps (In_Plane Plane) (Roots_Claim (map (apfst Round) ds)) w \<and>
    list_all (check_curve ps) curves \<and> disc_sum k (condition_on ds curves F) ds = Some n"

theorem check_root_sides_sound:
  assumes "check_root_sides ps F k n W"
  shows "cpoly ps \<noteq> 0 \<and> counts k (cpoly ps) {z. satisfied (meets z) F} n"
proof (cases W)
  case (Root_Sides ds w curves)
  with assms have all: "check_certificate ps (In_Plane Plane) (Roots_Claim (map (apfst Round) ds)) w"
    and curves: "list_all (check_curve ps) curves" and sum: "disc_sum k (condition_on ds curves F) ds = Some n"
    by simp_all
  have same: "map (apfst enclosure_set) (map (apfst Round) ds) = map (apfst disc_set) ds"
    by auto
  have iso: "isolates_all (cpoly ps) ds"
    using check_certificate_sound[OF all] by (simp only: claim_holds.simps same zone_set.simps inside.simps)
  have "n = (\<Sum>d\<leftarrow>ds. if satisfied (meets (root_within (cpoly ps) (fst d))) F then weight k (snd d) else 0)"
  proof (rule disc_sum_sound[OF sum])
    fix d b assume "d \<in> set ds" "condition_on ds curves F (fst d) = Some b"
    from test_on_sound[OF iso curves this(1)] this(2)
    show "satisfied (meets (root_within (cpoly ps) (fst d))) F \<longleftrightarrow> b"
      unfolding condition_on_def by (rule kleene_sound)
  qed
  with counts_isolated[OF iso, of k "{z. satisfied (meets z) F}"] iso show ?thesis
    by (simp add: isolates_def)
qed

end
