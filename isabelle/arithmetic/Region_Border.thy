section \<open>The border of a region, as points and open edges\<close>

theory Region_Border
  imports Complex_Region Border_Counts Points
begin

subsection \<open>Edges\<close>

datatype (plugins only: code) edge = Line_Edge gauss gauss int | Segment_Edge gauss gauss int | Circle_Edge gauss int int

primrec valid_edge :: "edge \<Rightarrow> bool" where
  "valid_edge (Line_Edge a b d) \<longleftrightarrow> 0 < d \<and> a \<noteq> b"
| "valid_edge (Segment_Edge a b d) \<longleftrightarrow> 0 < d \<and> a \<noteq> b"
| "valid_edge (Circle_Edge c r d) \<longleftrightarrow> 0 < d \<and> 0 < r"

definition edge_from :: "edge \<Rightarrow> endpoint" where
  "edge_from e = (case e of Segment_Edge _ _ _ \<Rightarrow> At (Frac 0 1) | _ \<Rightarrow> Minus_Inf)"

definition edge_to :: "edge \<Rightarrow> endpoint" where
  "edge_to e = (case e of Segment_Edge _ _ _ \<Rightarrow> At (Frac 1 1) | _ \<Rightarrow> Plus_Inf)"

lemma edge_ends [simp]:
  "ereal_of (edge_from (Line_Edge a b d)) = - \<infinity>" "ereal_of (edge_to (Line_Edge a b d)) = \<infinity>"
  "ereal_of (edge_from (Circle_Edge a r d)) = - \<infinity>" "ereal_of (edge_to (Circle_Edge a r d)) = \<infinity>"
  "ereal_of (edge_from (Segment_Edge a b d)) = ereal 0" "ereal_of (edge_to (Segment_Edge a b d)) = ereal 1"
  by (simp_all add: edge_from_def edge_to_def real_of_frac_def)

abbreviation edge_range :: "edge \<Rightarrow> real set" where
  "edge_range e \<equiv> between (ereal_of (edge_from e)) (ereal_of (edge_to e))"

primrec edge_set :: "edge \<Rightarrow> complex set" where
  "edge_set (Line_Edge a b d) = {z. Im ((z - a over d) / (b over d - a over d)) = 0}"
| "edge_set (Segment_Edge a b d) = open_side (a over d) (b over d)"
| "edge_set (Circle_Edge c r d) =
     {z. z \<noteq> c over d - of_real (of_int r / of_int d) \<and> cmod (z - c over d) = of_int r / of_int d}"

primrec edge_image :: "complex poly \<Rightarrow> edge \<Rightarrow> complex poly" where
  "edge_image p (Line_Edge a b d) = line_image p (a over d) (b over d)"
| "edge_image p (Segment_Edge a b d) = line_image p (a over d) (b over d)"
| "edge_image p (Circle_Edge c r d) = circle_image p (c over d) (of_int r / of_int d)"

lemma proots_edge_image:
  assumes "p \<noteq> 0" "valid_edge e"
  shows "edge_image p e \<noteq> 0 \<and> (\<exists>f. {#t \<in># proots (edge_image p e). t \<in> of_real ` edge_range e#} =
    image_mset f {#z \<in># proots p. z \<in> edge_set e#})"
proof (cases e)
  case (Circle_Edge c r d)
  define \<rho> where "\<rho> = real_of_int r / of_int d"
  have "\<rho> > 0" using assms(2) by (simp add: Circle_Edge \<rho>_def)
  show ?thesis
    unfolding Circle_Edge edge_image.simps edge_set.simps \<rho>_def[symmetric] edge_ends between_eq mem_Collect_eq
    using real_proots_circle_image[OF assms(1) \<open>\<rho> > 0\<close>] proots_circle_image[OF assms(1) \<open>\<rho> > 0\<close>] by blast
qed (use assms in \<open>auto simp: proots_line_image mem_of_real_image between_def open_side_def
  simp flip: image_mset_filter_mset_swap\<close>)

lemma root_count_edge_image:
  assumes "p \<noteq> 0" "valid_edge e"
  shows "root_count (edge_image p e) (of_real ` edge_range e) = root_count p (edge_set e)"
  using proots_edge_image[OF assms] by (metis assms(1) root_count_eq_size size_image_mset)

lemma card_roots_edge_image:
  assumes "p \<noteq> 0" "valid_edge e"
  shows "card (roots_in (edge_image p e) (of_real ` edge_range e)) \<le> card (roots_in p (edge_set e))"
proof -
  have roots: "roots_in q S = set_mset {#z \<in># proots q. z \<in> S#}" if "q \<noteq> 0" for q :: "complex poly" and S
    using that by (auto simp: roots_in_def)
  show ?thesis
    using proots_edge_image[OF assms] by (metis assms(1) roots card_image_le finite_set_mset set_image_mset)
qed

subsection \<open>Computing the image on an edge\<close>

lemma map_poly_cpoly: "map_poly Re (cpoly ps) = ipoly (map re ps)" "map_poly Im (cpoly ps) = ipoly (map im ps)"
  by (induction ps) (simp_all add: map_poly_pCons)

lemma cpoly_eq_complex_poly: "cpoly ps = complex_poly (ipoly (map re ps)) (ipoly (map im ps))"
  by (metis complex_poly_Re_Im map_poly_cpoly)

primrec gimage :: "gauss list \<Rightarrow> edge \<Rightarrow> gauss list" where
  "gimage ps (Line_Edge a b d) = gsubst ps [a, b - a] [Gauss d 0]"
| "gimage ps (Segment_Edge a b d) = gsubst ps [a, b - a] [Gauss d 0]"
| "gimage ps (Circle_Edge c r d) =
     gsubst ps [c + Gauss r 0, Gauss 0 1 * (Gauss r 0 - c)] [Gauss d 0, Gauss 0 (- d)]"

lemma gsubst_line:
  assumes "d > 0"
  shows "cpoly (gsubst ps [a, b - a] [Gauss d 0]) =
    smult (of_real (of_int d ^ degree (cpoly ps))) (line_image (cpoly ps) (a over d) (b over d))"
proof (rule poly_eqI_values)
  fix t
  have "(of_gauss a + t * (of_gauss b - of_gauss a)) / of_int d = a over d + (b over d - a over d) * t"
    using assms by (simp add: over_def field_simps)
  with assms show "poly (cpoly (gsubst ps [a, b - a] [Gauss d 0])) t =
      poly (smult (of_real (of_int d ^ degree (cpoly ps))) (line_image (cpoly ps) (a over d) (b over d))) t"
    by (simp add: poly_gsubst poly_line_image)
qed

lemma gimage_circle:
  assumes "d > 0"
  shows "cpoly (gimage ps (Circle_Edge c r d)) =
    smult (of_real (of_int d ^ degree (cpoly ps))) (edge_image (cpoly ps) (Circle_Edge c r d))" (is "?p = ?q")
proof -
  have "poly ?p t = poly ?q t" if "1 - \<i> * t \<noteq> 0" for t
  proof -
    define u where "u = 1 - \<i> * t"
    have "poly (cpoly [Gauss d 0, Gauss 0 (- d)]) t = of_int d * u"
      and "poly (cpoly [c + Gauss r 0, Gauss 0 1 * (Gauss r 0 - c)]) t = of_gauss c * u + of_int r * (1 + \<i> * t)"
      by (simp_all add: u_def complex_eq_iff algebra_simps)
    moreover have "u \<noteq> 0" using that by (simp add: u_def)
    moreover from this have "(of_gauss c * u + of_int r * (1 + \<i> * t)) / (of_int d * u) =
        c over d + of_real (of_int r / of_int d) * (1 + \<i> * t) / u"
      using assms by (simp add: over_def field_simps)
    ultimately show ?thesis
      using assms
      by (simp add: poly_gsubst poly_circle_image[OF that] power_mult_distrib u_def[symmetric] del: cpoly_Cons)
  qed
  then show ?thesis by (intro poly_eqI_off_roots[of "[:1, - \<i>:]"]) (auto simp: mult.commute)
qed

lemma cpoly_gimage:
  assumes "valid_edge e"
  shows "\<exists>c > 0. cpoly (gimage ps e) = smult (of_real c) (edge_image (cpoly ps) e)"
  using assms gsubst_line gimage_circle
  by (cases e) (metis edge_image.simps gimage.simps of_int_0_less_iff valid_edge.simps zero_less_power)+

subsection \<open>Cutting up the border\<close>

primrec region_denominator :: "region \<Rightarrow> int" where
  "region_denominator (Half_Plane a b d) = d"
| "region_denominator (Disc c r d) = d"
| "region_denominator (Rectangle a b d) = d"
| "region_denominator Plane = 1"

primrec border_points :: "region \<Rightarrow> gauss list" where
  "border_points (Half_Plane a b d) = []"
| "border_points (Disc c r d) = [c - Gauss r 0]"
| "border_points (Rectangle a b d) =
     (if re a < re b \<and> im a < im b then [a, Gauss (re b) (im a), b, Gauss (re a) (im b)]
      else if a = b then [a] else [a, b])"
| "border_points Plane = []"

primrec border_edges :: "region \<Rightarrow> edge list" where
  "border_edges (Half_Plane a b d) = [Line_Edge a b d]"
| "border_edges (Disc c r d) = (if r = 0 then [] else [Circle_Edge c r d])"
| "border_edges (Rectangle a b d) =
     (if re a < re b \<and> im a < im b
      then [Segment_Edge a (Gauss (re b) (im a)) d, Segment_Edge (Gauss (re b) (im a)) b d,
            Segment_Edge b (Gauss (re a) (im b)) d, Segment_Edge (Gauss (re a) (im b)) a d]
      else if a = b then [] else [Segment_Edge a b d])"
| "border_edges Plane = []"

lemma region_denominator_pos: "valid_region R \<Longrightarrow> region_denominator R > 0"
  by (cases R) simp_all

lemma valid_border_edges: "valid_region R \<Longrightarrow> e \<in> set (border_edges R) \<Longrightarrow> valid_edge e"
  by (cases R) (auto simp: gauss_eq_iff split: if_splits)

lemma Gauss_over: "Gauss x y over d = Complex (of_int x / of_int d) (of_int y / of_int d)"
  by (simp add: complex_eq_iff)

lemma rectangle_border_pieces:
  assumes "valid_region R" "R = Rectangle a b d"
  shows "(of_bool (z \<in> border R) :: nat) =
    (\<Sum>c\<leftarrow>border_points R. of_bool (z = c over d)) + (\<Sum>e\<leftarrow>border_edges R. of_bool (z \<in> edge_set e))"
proof -
  obtain x\<^sub>0 y\<^sub>0 x\<^sub>1 y\<^sub>1 where ab: "a = Gauss x\<^sub>0 y\<^sub>0" "b = Gauss x\<^sub>1 y\<^sub>1" by (meson gauss.exhaust)
  define s where "s x = real_of_int x / of_int d" for x
  have less: "s x < s y \<longleftrightarrow> x < y" for x y
    using assms by (simp add: s_def divide_less_cancel)
  note coordinates = assms(2) ab Gauss_over[of _ _ d, folded s_def]
  note shapes = complex_eq_iff[of z] horizontal_side vertical_side open_box_def closed_box_def
  have "x\<^sub>0 \<le> x\<^sub>1" "y\<^sub>0 \<le> y\<^sub>1" using assms by (simp_all add: ab)
  then consider (area) "x\<^sub>0 < x\<^sub>1" "y\<^sub>0 < y\<^sub>1" | (horizontal) "x\<^sub>0 < x\<^sub>1" "y\<^sub>1 = y\<^sub>0"
    | (vertical) "x\<^sub>1 = x\<^sub>0" "y\<^sub>0 < y\<^sub>1" | (point) "x\<^sub>1 = x\<^sub>0" "y\<^sub>1 = y\<^sub>0"
    by linarith
  then show ?thesis
  proof cases
    case area
    show ?thesis
      unfolding coordinates border.simps by (subst box_border_pieces) (simp_all add: area less coordinates)
  next
    case horizontal
    with less[of x\<^sub>0 x\<^sub>1] show ?thesis by (simp add: coordinates) (auto simp: shapes)
  next
    case vertical
    with less[of y\<^sub>0 y\<^sub>1] show ?thesis by (simp add: coordinates) (auto simp: shapes)
  next
    case point
    then show ?thesis by (simp add: coordinates) (auto simp: shapes)
  qed
qed

lemma border_pieces:
  assumes "valid_region R"
  shows "(of_bool (z \<in> border R) :: nat) =
    (\<Sum>c\<leftarrow>border_points R. of_bool (z = c over region_denominator R))
      + (\<Sum>e\<leftarrow>border_edges R. of_bool (z \<in> edge_set e))"
proof (cases R)
  case (Disc c r d)
  define \<rho> where "\<rho> = real_of_int r / of_int d"
  have "(c - Gauss r 0) over d = c over d - of_real \<rho>" "\<rho> \<ge> 0" "r = 0 \<longleftrightarrow> \<rho> = 0"
    using assms by (simp_all add: Disc \<rho>_def over_def diff_divide_distrib)
  then show ?thesis by (auto simp: Disc \<rho>_def[symmetric] simp del: of_real_divide)
next
  case (Rectangle a b d)
  then show ?thesis using rectangle_border_pieces[OF assms Rectangle] by (simp only: region_denominator.simps)
qed simp_all

lemma border_points_in_border:
  assumes "valid_region R" "c \<in> set (border_points R)"
  shows "c over region_denominator R \<in> border R"
  using border_pieces[OF assms(1), of "c over region_denominator R"] assms(2)
  by (cases "c over region_denominator R \<in> border R") auto

lemma size_border:
  assumes "valid_region R"
  shows "size {#z \<in># M. z \<in> border R#} =
    (\<Sum>c\<leftarrow>border_points R. count M (c over region_denominator R))
      + (\<Sum>e\<leftarrow>border_edges R. size {#z \<in># M. z \<in> edge_set e#})"
proof (induction M)
  case (add z M)
  have size: "size {#w \<in># add_mset z M. w \<in> S#} = of_bool (z \<in> S) + size {#w \<in># M. w \<in> S#}"
    and count: "count (add_mset z M) w = of_bool (z = w) + count M w" for S w
    by simp_all
  show ?case
    unfolding size count sum_list_addf add.IH border_pieces[OF assms] by simp
qed simp

lemma root_count_border:
  assumes "valid_region R" "p \<noteq> 0"
  shows "root_count p (border R) =
    (\<Sum>c\<leftarrow>border_points R. order (c over region_denominator R) p)
      + (\<Sum>e\<leftarrow>border_edges R. root_count p (edge_set e))"
  using assms by (simp add: root_count_eq_size size_border)

lemma card_roots_border:
  assumes "valid_region R" "p \<noteq> 0"
  shows "card (roots_in p (border R)) =
    (\<Sum>c\<leftarrow>border_points R. of_bool (poly p (c over region_denominator R) = 0))
      + (\<Sum>e\<leftarrow>border_edges R. card (roots_in p (edge_set e)))"
proof -
  define M where "M = mset_set {z. poly p z = 0}"
  have "card (roots_in p S) = size {#z \<in># M. z \<in> S#}" "count M z = of_bool (poly p z = 0)" for S z
    using poly_roots_finite[OF assms(2)] by (simp_all add: M_def roots_in_def conj_commute)
  then show ?thesis by (simp only: size_border[OF assms(1)])
qed

end
