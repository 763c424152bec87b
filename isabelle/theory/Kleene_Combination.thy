section \<open>Atoms joined by connectives\<close>

theory Kleene_Combination
  imports Main
begin

datatype (plugins only: code) (dead 'a) combination =
    Truth | Falsity | Atom 'a
  | Negation "'a combination"
  | Conjunction "'a combination" "'a combination"
  | Disjunction "'a combination" "'a combination"
  | Implication "'a combination" "'a combination"
  | Equivalence "'a combination" "'a combination"

primrec satisfied :: "('a \<Rightarrow> bool) \<Rightarrow> 'a combination \<Rightarrow> bool" where
  "satisfied P Truth \<longleftrightarrow> True"
| "satisfied P Falsity \<longleftrightarrow> False"
| "satisfied P (Atom a) \<longleftrightarrow> P a"
| "satisfied P (Negation f) \<longleftrightarrow> \<not> satisfied P f"
| "satisfied P (Conjunction f g) \<longleftrightarrow> satisfied P f \<and> satisfied P g"
| "satisfied P (Disjunction f g) \<longleftrightarrow> satisfied P f \<or> satisfied P g"
| "satisfied P (Implication f g) \<longleftrightarrow> (satisfied P f \<longrightarrow> satisfied P g)"
| "satisfied P (Equivalence f g) \<longleftrightarrow> (satisfied P f \<longleftrightarrow> satisfied P g)"

primrec map_atoms :: "('a \<Rightarrow> 'b) \<Rightarrow> 'a combination \<Rightarrow> 'b combination" where
  "map_atoms h Truth = Truth"
| "map_atoms h Falsity = Falsity"
| "map_atoms h (Atom a) = Atom (h a)"
| "map_atoms h (Negation f) = Negation (map_atoms h f)"
| "map_atoms h (Conjunction f g) = Conjunction (map_atoms h f) (map_atoms h g)"
| "map_atoms h (Disjunction f g) = Disjunction (map_atoms h f) (map_atoms h g)"
| "map_atoms h (Implication f g) = Implication (map_atoms h f) (map_atoms h g)"
| "map_atoms h (Equivalence f g) = Equivalence (map_atoms h f) (map_atoms h g)"

lemma satisfied_map_atoms: "satisfied P (map_atoms h f) \<longleftrightarrow> satisfied (\<lambda>a. P (h a)) f"
  by (induction f) simp_all

text \<open>Kleene's logic: \<open>None\<close> is a value that is not known, and the whole may be known without it.\<close>

primrec kleene :: "('a \<Rightarrow> bool option) \<Rightarrow> 'a combination \<Rightarrow> bool option" where
  "kleene v Truth = Some True"
| "kleene v Falsity = Some False"
| "kleene v (Atom a) = v a"
| "kleene v (Negation f) = map_option Not (kleene v f)"
| "kleene v (Conjunction f g) =
    (case kleene v f of
      None \<Rightarrow> if kleene v g = Some False then Some False else None
    | Some b \<Rightarrow> if b then kleene v g else Some False)"
| "kleene v (Disjunction f g) =
    (case kleene v f of
      None \<Rightarrow> if kleene v g = Some True then Some True else None
    | Some b \<Rightarrow> if b then Some True else kleene v g)"
| "kleene v (Implication f g) =
    (case kleene v f of
      None \<Rightarrow> if kleene v g = Some True then Some True else None
    | Some b \<Rightarrow> if b then kleene v g else Some True)"
| "kleene v (Equivalence f g) =
    (case kleene v f of
      None \<Rightarrow> None
    | Some b \<Rightarrow> if b then kleene v g else map_option Not (kleene v g))"

theorem kleene_sound:
  assumes "\<And>a b. v a = Some b \<Longrightarrow> P a \<longleftrightarrow> b" and "kleene v f = Some b"
  shows "satisfied P f \<longleftrightarrow> b"
proof -
  have "kleene v f \<in> {None, Some (satisfied P f)}"
  proof (induction f)
    case (Atom a)
    show ?case
      using assms(1)[of a] by (cases "v a") simp_all
  qed (auto split: if_splits)
  with assms(2) show ?thesis
    by simp
qed

end
