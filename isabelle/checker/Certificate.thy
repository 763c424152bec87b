section \<open>Certificates\<close>

theory Certificate
  imports Sign_Claim
begin

datatype (plugins only: code) claim =
    Count_Claim quantity tally
  | Roots_Claim "(enclosure \<times> nat) list"
  | Sign_Claim comparison

fun claim_holds :: "gauss list \<Rightarrow> any_region \<Rightarrow> claim \<Rightarrow> bool" where
  "claim_holds ps D (Count_Claim k t) \<longleftrightarrow> tallies k (cpoly ps) D t"
| "claim_holds ps D (Roots_Claim cs) \<longleftrightarrow>
    isolates (cpoly ps) (zone_set D Inside) (map (apfst enclosure_set) cs)"
| "claim_holds ps D (Sign_Claim r) \<longleftrightarrow> (\<exists>I. D = On_Line I \<and> has_sign ps I r)"

datatype (plugins only: code) witness =
    Plain region_witness
  | Factorisation "counted_factor list"
  | Radical "(gauss list \<times> nat) list" region_witness
  | Isolation "counted_factor list"
  | Sign frac "counted_factor list"

definition check_certificate :: "gauss list \<Rightarrow> any_region \<Rightarrow> claim \<Rightarrow> witness \<Rightarrow> bool" where
  "check_certificate ps D c w \<longleftrightarrow>
    (case c of
      Count_Claim k t \<Rightarrow>
        (case w of
          Plain v \<Rightarrow> check_region k ps D v = Some t
        | Factorisation fs \<Rightarrow> k = Multiple \<and> check_factorisation ps D fs = Some t
        | Radical fs v \<Rightarrow> k = Distinct \<and> check_radical ps D fs v = Some t
        | _ \<Rightarrow> False)
    | Roots_Claim cs \<Rightarrow> (case w of Isolation fs \<Rightarrow> check_isolation ps D cs fs | _ \<Rightarrow> False)
    | Sign_Claim r \<Rightarrow>
        (case (D, w) of
          (On_Line I, Sign s fs) \<Rightarrow> check_sign ps I r s fs
        | (On_Line I, Plain Point) \<Rightarrow> check_sign_point ps I r
        | _ \<Rightarrow> False))"

theorem check_certificate_sound:
  assumes "check_certificate ps D c w"
  shows "claim_holds ps D c"
  using assms
  by (cases c; cases w)
    (auto simp: check_certificate_def split: any_region.splits region_witness.splits
      intro: check_region_sound check_factorisation_sound check_radical_sound check_isolation_sound
        check_sign_sound check_sign_point_sound)

end
