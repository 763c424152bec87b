section \<open>Witnesses for a region, real or complex\<close>

theory Region_Checker
  imports Interval_Checker Complex_Checker
begin

text \<open>
  An interval is treated as a set of complex numbers with no border and no outside, so that one
  checker, and one argument about factors, serves every region.
\<close>

datatype (plugins only: code) any_region = On_Line real_interval | In_Plane region

datatype (plugins only: code) zone = Inside | Border | Outside

fun zone_set :: "any_region \<Rightarrow> zone \<Rightarrow> complex set" where
  "zone_set (On_Line I) Inside = of_real ` interval_set I"
| "zone_set (On_Line I) Border = {}"
| "zone_set (On_Line I) Outside = {}"
| "zone_set (In_Plane R) Inside = inside R"
| "zone_set (In_Plane R) Border = border R"
| "zone_set (In_Plane R) Outside = outside R"

lemma zones_disjoint:
  "zone_set D Inside \<inter> zone_set D Border = {} \<and> zone_set D Inside \<inter> zone_set D Outside = {} \<and>
   zone_set D Border \<inter> zone_set D Outside = {}"
proof (cases D)
  case (In_Plane R)
  then show ?thesis
    by (cases R) (auto simp: open_box_def closed_box_def)
qed simp

datatype (plugins only: code) tally = Tally nat nat nat

fun number_in :: "tally \<Rightarrow> zone \<Rightarrow> nat" where
  "number_in (Tally i b e) Inside = i"
| "number_in (Tally i b e) Border = b"
| "number_in (Tally i b e) Outside = e"

definition tallies :: "quantity \<Rightarrow> complex poly \<Rightarrow> any_region \<Rightarrow> tally \<Rightarrow> bool" where
  "tallies k p D t \<longleftrightarrow> p \<noteq> 0 \<and> (\<forall>s. counts k p (zone_set D s) (number_in t s))"

lemma all_zones: "(\<forall>s. P s) \<longleftrightarrow> P Inside \<and> P Border \<and> P Outside"
  by (metis zone.exhaust)

datatype (plugins only: code) region_witness =
    Point
  | Open_Interval interval_witness
  | Common_Roots edge_witness
  | Complex_Region complex_witness

fun check_line :: "quantity \<Rightarrow> gauss list \<Rightarrow> real_interval \<Rightarrow> region_witness \<Rightarrow> nat option" where
  "check_line k ps I Point = check_point k ps I"
| "check_line k ps I (Open_Interval w) = check_real k ps I w"
| "check_line k ps I (Common_Roots w) = check_common_roots k ps I w"
| "check_line k ps I (Complex_Region w) = None"

lemma check_line_sound:
  "check_line k ps I w = Some n \<Longrightarrow> cpoly ps \<noteq> 0 \<and> counts k (cpoly ps) (of_real ` interval_set I) n"
  using check_point_sound check_real_sound check_common_roots_sound
  by (cases w) (simp_all only: check_line.simps option.distinct, blast+)

fun check_region :: "quantity \<Rightarrow> gauss list \<Rightarrow> any_region \<Rightarrow> region_witness \<Rightarrow> tally option" where
  "check_region k ps (On_Line I) w =
    (case check_line k ps I w of None \<Rightarrow> None | Some n \<Rightarrow> Some (Tally n 0 0))"
| "check_region k ps (In_Plane R) (Complex_Region w) =
    (if k = Bound then None
     else case check_complex (k = Distinct) ps R w of None \<Rightarrow> None | Some (i, b, e) \<Rightarrow> Some (Tally i b e))"
| "check_region k ps (In_Plane R) _ = None"

theorem check_region_sound:
  assumes "check_region k ps D w = Some t"
  shows "tallies k (cpoly ps) D t"
proof (cases D)
  case (On_Line I)
  with assms show ?thesis
    by (auto simp: tallies_def all_zones counts_empty dest!: check_line_sound split: option.splits)
next
  case (In_Plane R)
  with assms obtain v i b e where "k \<noteq> Bound" "t = Tally i b e"
    and "check_complex (k = Distinct) ps R v = Some (i, b, e)"
    by (cases w) (auto split: if_splits option.splits)
  with In_Plane check_complex_sound[OF this(3)] check_complex_nonzero[OF this(3)] show ?thesis
    by (cases k) (simp_all add: tallies_def all_zones)
qed

end
