section \<open>The witness \<open>cauchy-index\<close>\<close>

theory Cauchy_Index_Witness
  imports Region_Border Edge_Witness
begin

subsection \<open>The count inside any region, from its edges\<close>

definition edge_index :: "complex poly \<Rightarrow> edge \<Rightarrow> int" where
  "edge_index p e = argument_index (edge_image p e) (ereal_of (edge_from e)) (ereal_of (edge_to e))"

definition regular_ends :: "edge \<Rightarrow> complex poly \<Rightarrow> bool" where
  "regular_ends e q \<longleftrightarrow> (case e of
     Segment_Edge _ _ _ \<Rightarrow> Re (poly q 0) \<noteq> 0 \<and> Re (poly q 1) \<noteq> 0 | _ \<Rightarrow> Re (lead_coeff q) \<noteq> 0)"

text \<open>The arguments are the degree, and the sum of the edges' numbers of roots and indices.\<close>

primrec inside_count :: "region \<Rightarrow> int \<Rightarrow> int \<Rightarrow> int" where
  "inside_count (Half_Plane a b d) n s = (n - s) div 2"
| "inside_count (Disc c r d) n s = (if r = 0 then 0 else (n - s) div 2)"
| "inside_count (Rectangle a b d) n s = (if re a < re b \<and> im a < im b then - s div 2 else 0)"
| "inside_count Plane n s = n"

theorem root_count_inside:
  assumes "valid_region R" "p \<noteq> 0"
    and points: "\<forall>c\<in>set (border_points R). poly p (c over region_denominator R) \<noteq> 0"
    and ends: "\<forall>e\<in>set (border_edges R). regular_ends e (edge_image p e)"
  shows "int (root_count p (inside R)) =
    inside_count R (int (degree p)) (int (root_count p (border R)) + (\<Sum>e\<leftarrow>border_edges R. edge_index p e))"
proof (cases R)
  case (Half_Plane a b d)
  with assms half_plane_count[of p "a over d" "b over d"] show ?thesis
    by (simp add: edge_index_def regular_ends_def)
next
  case (Disc c r d)
  have "(c - Gauss r 0) over d = c over d - of_real (of_int r / of_int d)"
    by (simp add: over_def diff_divide_distrib)
  with Disc assms disc_count[of "of_int r / of_int d" p "c over d"] show ?thesis
    by (cases "r = 0") (simp_all add: edge_index_def regular_ends_def)
next
  case (Rectangle a b d)
  show ?thesis
  proof (cases "re a < re b \<and> im a < im b")
    case True
    let ?a = "a over d" and ?b = "b over d"
    let ?a' = "Complex (Re ?b) (Im ?a)" and ?b' = "Complex (Re ?a) (Im ?b)"
    have "2 * int (root_count p (open_box ?a ?b)) = - int (root_count p (closed_box ?a ?b - open_box ?a ?b))
        - (segment_index p ?a ?a' + segment_index p ?a' ?b + segment_index p ?b ?b' + segment_index p ?b' ?a)"
      using True assms(1) ends
      by (intro rectangle_count) (auto simp: Rectangle divide_less_cancel regular_ends_def poly_line_image Gauss_over)
    with True show ?thesis by (simp add: Rectangle edge_index_def segment_index_def Gauss_over)
  next
    case False
    with assms(1) have "inside R = {}" by (auto simp: Rectangle open_box_def)
    with False show ?thesis by (auto simp: Rectangle)
  qed
qed (simp add: root_count_complex_UNIV assms(2))

subsection \<open>Checking the edges\<close>

definition check_ends :: "edge \<Rightarrow> gauss list \<Rightarrow> bool" where
  "check_ends e qs \<longleftrightarrow> (case e of
     Segment_Edge _ _ _ \<Rightarrow> re (geval qs 0 1) \<noteq> 0 \<and> re (geval qs 1 1) \<noteq> 0 | _ \<Rightarrow> re (glead qs) \<noteq> 0)"

lemma check_ends_iff: "check_ends e qs \<longleftrightarrow> regular_ends e (cpoly qs)"
proof -
  have "poly (cpoly qs) 0 = of_gauss (geval qs 0 1)" "poly (cpoly qs) 1 = of_gauss (geval qs 1 1)"
    by (simp_all add: of_gauss_geval over_def)
  then show ?thesis by (cases e) (simp_all add: check_ends_def regular_ends_def flip: of_gauss_glead)
qed

definition check_image :: "gauss list \<Rightarrow> edge \<Rightarrow> edge_witness \<Rightarrow> (nat \<times> int) option" where
  "check_image ps e w = (let qs = gimage ps e in
     if check_ends e qs then check_edge Multiple (map re qs) (map im qs) (edge_from e) (edge_to e) w else None)"

lemma check_image_sound:
  assumes "check_image ps e w = Some (n, i)" "valid_edge e" "cpoly ps \<noteq> 0"
  shows "n = root_count (cpoly ps) (edge_set e) \<and> i = edge_index (cpoly ps) e \<and>
    regular_ends e (edge_image (cpoly ps) e)"
proof -
  define qs where "qs = gimage ps e"
  obtain c where "c > 0" and qs: "cpoly qs = smult (of_real c) (edge_image (cpoly ps) e)"
    using cpoly_gimage[OF assms(2)] qs_def by blast
  have "regular_ends e (cpoly qs)"
    and check: "check_edge Multiple (map re qs) (map im qs) (edge_from e) (edge_to e) w = Some (n, i)"
    using assms(1) by (simp_all add: check_image_def qs_def Let_def check_ends_iff split: if_splits)
  moreover have "n = root_count (cpoly qs) (of_real ` edge_range e)"
    using check_edge_sound(1)[OF check] by (simp add: cpoly_eq_complex_poly)
  moreover have "i = argument_index (cpoly qs) (ereal_of (edge_from e)) (ereal_of (edge_to e))"
    using check_edge_sound(2)[OF check] by (simp add: argument_index_def map_poly_cpoly)
  ultimately show ?thesis
    using \<open>c > 0\<close> root_count_edge_image[OF assms(3,2)]
    by (simp add: qs argument_index_scale edge_index_def regular_ends_def split: edge.splits)
qed

fun check_images :: "gauss list \<Rightarrow> edge list \<Rightarrow> edge_witness list \<Rightarrow> (nat \<times> int) option" where
  "check_images ps [] [] = Some (0, 0)"
| "check_images ps (e # es) (w # ws) = (case check_image ps e w of
     None \<Rightarrow> None
   | Some (n, i) \<Rightarrow> (case check_images ps es ws of None \<Rightarrow> None | Some (m, j) \<Rightarrow> Some (n + m, i + j)))"
| "check_images ps _ _ = None"

lemma check_images_sound:
  assumes "check_images ps es ws = Some (n, i)" "\<forall>e\<in>set es. valid_edge e" "cpoly ps \<noteq> 0"
  shows "n = (\<Sum>e\<leftarrow>es. root_count (cpoly ps) (edge_set e)) \<and> i = (\<Sum>e\<leftarrow>es. edge_index (cpoly ps) e) \<and>
    (\<forall>e\<in>set es. regular_ends e (edge_image (cpoly ps) e))"
  using assms
  by (induction ps es ws arbitrary: n i rule: check_images.induct)
    (auto split: option.splits dest!: check_image_sound)

subsection \<open>The checker\<close>

primrec gdeflate_all :: "gauss list \<Rightarrow> gauss list \<Rightarrow> int \<Rightarrow> gauss list" where
  "gdeflate_all ps [] d = ps"
| "gdeflate_all ps (c # cs) d = gdeflate (gdeflate_all ps cs d) c d"

lemma gdeflate_all:
  assumes "d > 0" "cpoly ps \<noteq> 0"
  shows "cpoly (gdeflate_all ps cs d) \<noteq> 0 \<and>
    proots (cpoly (gdeflate_all ps cs d)) = {#z \<in># proots (cpoly ps). \<forall>c\<in>set cs. z \<noteq> c over d#}"
  by (induction cs) (simp_all add: assms gdeflate filter_filter_mset conj_commute)

definition check_cauchy_index ::
    "gauss list \<Rightarrow> region \<Rightarrow> gauss \<Rightarrow> edge_witness list \<Rightarrow> (nat \<times> nat \<times> nat) option" where
  "check_cauchy_index ps R rotation ws = (if rotation = 0 then None else
     let qs = gsmult rotation (gdeflate_all ps (border_points R) (region_denominator R))
     in case check_images qs (border_edges R) ws of
       None \<Rightarrow> None
     | Some (on_edges, index) \<Rightarrow>
         let n = gdegree ps; n\<^sub>0 = gdegree qs;
             i = nat (inside_count R (int n\<^sub>0) (int on_edges + index)); b = n - n\<^sub>0 + on_edges
         in Some (i, b, n - i - b))"

theorem check_cauchy_index_sound:
  assumes "check_cauchy_index ps R rotation ws = Some (i, b, e)" "valid_region R" "cpoly ps \<noteq> 0"
  shows "root_count (cpoly ps) (inside R) = i \<and> root_count (cpoly ps) (border R) = b \<and>
    root_count (cpoly ps) (outside R) = e"
proof -
  let ?p = "cpoly ps" and ?d = "region_denominator R"
  define qs where "qs = gsmult rotation (gdeflate_all ps (border_points R) ?d)"
  define q where "q = cpoly qs"
  obtain E I where "rotation \<noteq> 0" and check: "check_images qs (border_edges R) ws = Some (E, I)"
    and i: "i = nat (inside_count R (int (degree q)) (int E + I))"
    and b: "b = degree ?p - degree q + E" and e: "e = degree ?p - i - b"
    using assms(1) unfolding check_cauchy_index_def Let_def qs_def[symmetric]
    by (auto simp: q_def split: if_splits option.splits)
  then have "q \<noteq> 0" and roots: "proots q = {#z \<in># proots ?p. \<forall>c\<in>set (border_points R). z \<noteq> c over ?d#}"
    using gdeflate_all[OF region_denominator_pos[OF assms(2)] assms(3)] by (simp_all add: q_def qs_def)
  have points: "\<forall>c\<in>set (border_points R). poly q (c over ?d) \<noteq> 0"
    using arg_cong[OF roots, of set_mset] \<open>q \<noteq> 0\<close> by auto
  have E: "E = (\<Sum>e\<leftarrow>border_edges R. root_count q (edge_set e))"
    and I: "I = (\<Sum>e\<leftarrow>border_edges R. edge_index q e)"
    and ends: "\<forall>e\<in>set (border_edges R). regular_ends e (edge_image q e)"
    using check_images_sound[OF check] valid_border_edges[OF assms(2)] \<open>q \<noteq> 0\<close> by (simp_all add: q_def)
  have border: "root_count q (border R) = E"
    using points by (simp add: root_count_border assms(2) \<open>q \<noteq> 0\<close> E order_0I)
  have inside: "root_count q (inside R) = i"
    using root_count_inside[OF assms(2) \<open>q \<noteq> 0\<close> points ends] unfolding border i I by linarith
  have off_border: "root_count ?p S = root_count q S" if "S \<inter> border R = {}" for S
    unfolding root_count_eq_size[OF assms(3)] root_count_eq_size[OF \<open>q \<noteq> 0\<close>] roots filter_filter_mset
    using that border_points_in_border[OF assms(2)] by (intro arg_cong[where f = size] filter_mset_cong) auto
  have "root_count ?p (inside R) = root_count q (inside R)" "root_count ?p (outside R) = root_count q (outside R)"
    using inside_border_disjoint by (auto simp: outside_eq intro!: off_border)
  moreover have "degree q \<le> degree ?p"
    unfolding size_proots_complex[symmetric] roots by (rule size_filter_mset_lesseq)
  ultimately show ?thesis
    using root_count_partition[OF assms(3), of R] root_count_partition[OF \<open>q \<noteq> 0\<close>, of R] inside border b e
    by linarith
qed

end
