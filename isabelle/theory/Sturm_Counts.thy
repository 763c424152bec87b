section \<open>Sturm's theorem, and its extension to multiplicities\<close>

theory Sturm_Counts
  imports Cauchy_Index Variations
begin

text \<open>
  \<open>remainders p q ps\<close> says that \<open>p # ps\<close> is a signed remainder sequence of \<open>p\<close> and \<open>q\<close>, up to a
  positive factor in each term. The final zero is left out. Sturm's theorem does not need the
  degrees to fall.
\<close>

inductive remainders :: "real poly \<Rightarrow> real poly \<Rightarrow> real poly list \<Rightarrow> bool" where
  stop: "remainders p 0 []"
| step: "q \<noteq> 0 \<Longrightarrow> 0 < c \<Longrightarrow> 0 < d \<Longrightarrow> smult c p = s * q - smult d r \<Longrightarrow> remainders q r ps \<Longrightarrow>
    remainders p q (q # ps)"

theorem remainders_cauchy_index:
  assumes "remainders p q ps" "a < b"
  shows "cauchy_index q p a b = variation_drop (p # ps) a b"
  using assms(1)
proof induction
  case (step q c d p s r ps)
  have "cauchy_index p q a b = cauchy_index (smult c p) q a b"
    using \<open>0 < c\<close> by (simp add: cauchy_index_smult_left)
  also have "smult c p = smult (- d) r + s * q"
    using step.hyps(4) by simp
  also have "cauchy_index \<dots> q a b = - cauchy_index r q a b"
    unfolding cauchy_index_add_multiple cauchy_index_smult_left using \<open>0 < d\<close> by simp
  finally show ?case
    using step.IH cauchy_index_inversion[OF \<open>a < b\<close>, of q p] variation_drop_Cons[OF \<open>q \<noteq> 0\<close>, of p ps a b]
    by simp
qed simp

definition is_gcd :: "real poly \<Rightarrow> real poly \<Rightarrow> real poly \<Rightarrow> bool" where
  "is_gcd g p q \<longleftrightarrow> (\<forall>h. h dvd g \<longleftrightarrow> h dvd p \<and> h dvd q)"

theorem remainders_gcd: "remainders p q ps \<Longrightarrow> is_gcd (last (p # ps)) p q"
proof (induction rule: remainders.induct)
  case (step q c d p s r ps)
  have "h dvd smult c p \<longleftrightarrow> h dvd smult d r" if "h dvd q" for h
    using that dvd_add_right_iff[of h "s * q" "- smult d r"] step.hyps(4) by simp
  with step.hyps(2,3) step.IH show ?case
    by (auto simp: is_gcd_def dvd_smult_iff)
qed (simp add: is_gcd_def)

lemma is_gcd_dvd: "is_gcd g p q \<Longrightarrow> g dvd p \<and> g dvd q"
  unfolding is_gcd_def using dvd_refl by blast

lemma is_gcd_nonzero: "is_gcd g p q \<Longrightarrow> p \<noteq> 0 \<or> q \<noteq> 0 \<Longrightarrow> g \<noteq> 0"
  by (auto dest: is_gcd_dvd)

lemma is_gcd_cofactorsE:
  assumes "is_gcd g p q" "g \<noteq> 0"
  obtains u v where "p = g * u" "q = g * v" "\<And>x. poly u x \<noteq> 0 \<or> poly v x \<noteq> 0"
proof -
  obtain u v where uv: "p = g * u" "q = g * v"
    using is_gcd_dvd[OF assms(1)] by (auto elim!: dvdE)
  have "poly u x \<noteq> 0 \<or> poly v x \<noteq> 0" for x
  proof (rule ccontr)
    assume "\<not> ?thesis"
    then have "g * [:-x, 1:] dvd g * u" "g * [:-x, 1:] dvd g * v"
      by (intro mult_dvd_mono dvd_refl; simp add: poly_eq_0_iff_dvd)+
    then have "g * [:-x, 1:] dvd g * 1"
      using assms(1) by (simp add: is_gcd_def uv)
    then show False
      unfolding dvd_times_left_cancel_iff[OF \<open>g \<noteq> 0\<close>] poly_eq_0_iff_dvd[symmetric] by simp
  qed
  with uv show ?thesis
    by (rule that)
qed

text \<open>Each root of \<open>p\<close> loses one from its multiplicity in the gcd of \<open>p\<close> and its derivative.\<close>

lemma root_count_gcd_pderiv:
  assumes "p \<noteq> 0" and gcd: "is_gcd g p (pderiv p)"
  shows "root_count p S = card (roots_in p S) + root_count g S"
proof -
  have "g \<noteq> 0"
    using assms is_gcd_nonzero by blast
  have "order x p = 1 + order x g" if "poly p x = 0" for x
  proof -
    have "[:-x, 1:] ^ k dvd g \<longleftrightarrow> [:-x, 1:] ^ k dvd pderiv p" for k
      using gcd order_pderiv_at_root[OF \<open>p \<noteq> 0\<close> that] pderiv_nonzero_at_root[OF \<open>p \<noteq> 0\<close> that]
      by (auto simp: is_gcd_def order_divides)
    then have "order x g = order x (pderiv p)"
      by (intro order_eqI_dvd \<open>g \<noteq> 0\<close> pderiv_nonzero_at_root[OF \<open>p \<noteq> 0\<close> that])
    then show ?thesis
      using order_pderiv_at_root[OF \<open>p \<noteq> 0\<close> that] by simp
  qed
  then have "root_count p S = (\<Sum>x\<in>roots_in p S. 1 + order x g)"
    by (simp add: root_count_def)
  moreover have "root_count g S = (\<Sum>x\<in>roots_in p S. order x g)"
    using is_gcd_dvd[OF gcd] \<open>p \<noteq> 0\<close> by (intro root_count_eq_sum finite_roots_in) (auto elim!: dvdE)
  ultimately show ?thesis
    by (simp only: sum.distrib card_eq_sum)
qed

text \<open>
  Where the first term is not zero, a later term that vanishes stands between two of opposite sign.
  So it does not matter which sign it is given.
\<close>

lemma remainders_variations_nonroot:
  assumes "remainders p q ps" "poly p x \<noteq> 0"
    and \<sigma>: "\<And>r. poly r x \<noteq> 0 \<Longrightarrow> \<sigma> r = signum (poly r x)" "\<And>r. r \<noteq> 0 \<Longrightarrow> \<sigma> r = 1 \<or> \<sigma> r = -1"
  shows "variations (map \<sigma> (p # ps)) = variations_at (p # ps) (ereal x)"
  using assms(1,2)
proof (induction ps arbitrary: p q rule: length_induct)
  case (1 ps)
  from \<open>remainders p q ps\<close> show ?case
  proof cases
    case (step c d s r qs)
    show ?thesis
    proof (cases "poly q x = 0")
      case False
      then show ?thesis
        using "1.IH"[rule_format, of qs q r] step \<sigma>(1) \<open>poly p x \<noteq> 0\<close> by (simp add: variations_at_def)
    next
      case True
      then have "signum (c * poly p x) = signum (- (d * poly r x))"
        using arg_cong[OF step(5), of "\<lambda>f. poly f x"] by simp
      then have opposite: "signum (poly r x) = - signum (poly p x)"
        using \<open>0 < c\<close> \<open>0 < d\<close> by (simp add: signum_mult)
      then have "poly r x \<noteq> 0"
        using \<open>poly p x \<noteq> 0\<close> by auto
      with \<open>remainders q r qs\<close> obtain t rs where qs: "qs = r # rs" and "remainders r t rs"
        by cases auto
      then have "variations (map \<sigma> (r # rs)) = variations_at (r # rs) (ereal x)"
        using "1.IH"[rule_format, of rs r t] step(1) \<open>poly r x \<noteq> 0\<close> by simp
      moreover have skip: "variations (e # f # - e # es) = Suc (variations (- e # es))"
        if "e = 1 \<or> e = -1" "f = 0 \<or> f = 1 \<or> f = -1" for e f :: int and es
        using that by (elim disjE) simp_all
      ultimately show ?thesis
        using skip[OF signum_cases[OF \<open>poly p x \<noteq> 0\<close>]] \<sigma>(2)[OF \<open>q \<noteq> 0\<close>]
        unfolding step(1) qs variations_at_def list.map sign_value_simps True opposite
          \<sigma>(1)[OF \<open>poly p x \<noteq> 0\<close>] \<sigma>(1)[OF \<open>poly r x \<noteq> 0\<close>]
        by (simp del: variations.simps)
    qed
  qed (simp add: variations_at_def)
qed

lemma remainders_variation_drop:
  assumes "remainders p q ps" "sign_value p a \<noteq> 0" "sign_value p b \<noteq> 0"
  shows "variation_drop (p # ps) a b = int (variations_at (p # ps) a) - int (variations_at (p # ps) b)"
proof -
  have "variations_right (p # ps) e = variations_at (p # ps) e \<and>
      variations_left (p # ps) e = variations_at (p # ps) e" if "sign_value p e \<noteq> 0" for e
  proof (cases e)
    case (real x)
    with that have "poly p x \<noteq> 0"
      by simp
    then show ?thesis
      unfolding real variations_right_def variations_left_def
      by (intro conjI remainders_variations_nonroot[OF assms(1)] sign_right_nonroot sign_left_nonroot
          sign_right_cases sign_left_cases)
  qed (simp_all add: variations_at_infinity)
  with assms(2,3) show ?thesis
    by (simp add: variation_drop_def)
qed

subsection \<open>Sturm's theorem\<close>

function signed_remainders :: "real poly \<Rightarrow> real poly \<Rightarrow> real poly list" where
  "signed_remainders p q = (if q = 0 then [] else q # signed_remainders q (- (p mod q)))"
  by auto
termination
  by (relation "measure (\<lambda>(p, q). if q = 0 then 0 else Suc (degree q))") (auto simp: degree_mod_less')

declare signed_remainders.simps [simp del]

lemma remainders_signed_remainders: "remainders p q (signed_remainders p q)"
proof (induction p q rule: signed_remainders.induct)
  case (1 p q)
  then show ?case
    using remainders.step[of q 1 1 p "p div q" "- (p mod q)"]
    by (subst signed_remainders.simps) (simp add: remainders.stop)
qed

definition sturm_sequence :: "real poly \<Rightarrow> real poly list" where
  "sturm_sequence p = p # signed_remainders p (pderiv p)"

lemma sturm_sequence_gcd: "is_gcd (last (sturm_sequence p)) p (pderiv p)"
  unfolding sturm_sequence_def by (intro remainders_gcd remainders_signed_remainders)

text \<open>With signs taken just inside the interval, either end may be a root.\<close>

theorem sturm:
  assumes "p \<noteq> 0" "a < b"
  shows "int (card (roots_in p (between a b))) = variation_drop (sturm_sequence p) a b"
  using remainders_cauchy_index[OF remainders_signed_remainders \<open>a < b\<close>, of "pderiv p" p]
  by (simp add: sturm_sequence_def cauchy_index_pderiv \<open>p \<noteq> 0\<close>)

lemma sign_value_0 [simp]: "sign_value 0 e = 0"
  by (simp add: sign_value_def)

corollary sturm_nonroot_ends:
  assumes "a < b" "sign_value p a \<noteq> 0" "sign_value p b \<noteq> 0"
  shows "variations_at (sturm_sequence p) a =
    variations_at (sturm_sequence p) b + card (roots_in p (between a b))"
proof -
  have "p \<noteq> 0"
    using assms(2) by auto
  from sturm[OF this \<open>a < b\<close>] show ?thesis
    unfolding sturm_sequence_def remainders_variation_drop[OF remainders_signed_remainders assms(2,3)]
    by linarith
qed

subsection \<open>The extended Sturm theorem\<close>

text \<open>When the remainders run out, the sequence goes on with the derivative of its last term.\<close>

function extended_sturm_sequence :: "real poly \<Rightarrow> real poly list" where
  "extended_sturm_sequence p =
    (if degree p = 0 then [p]
     else sturm_sequence p @ tl (extended_sturm_sequence (last (sturm_sequence p))))"
  by auto
termination
proof (relation "measure degree")
  fix p :: "real poly" assume "degree p \<noteq> 0"
  moreover from this have "degree (last (sturm_sequence p)) \<le> degree (pderiv p)"
    using is_gcd_dvd[OF sturm_sequence_gcd] by (intro dvd_imp_degree_le) (auto simp: pderiv_eq_0_iff)
  ultimately show "(last (sturm_sequence p), p) \<in> measure degree"
    by (simp add: degree_pderiv)
qed simp

declare extended_sturm_sequence.simps [simp del]

lemma extended_sturm_sequence_splitE:
  assumes "degree p \<noteq> 0"
  obtains ps g qs where "sturm_sequence p = ps @ [g]" "extended_sturm_sequence g = g # qs"
    "extended_sturm_sequence p = ps @ g # qs"
proof -
  obtain ps g where ps: "sturm_sequence p = ps @ [g]"
    by (cases "sturm_sequence p" rule: rev_cases) (simp_all add: sturm_sequence_def)
  have "\<exists>qs. extended_sturm_sequence g = g # qs"
    by (subst extended_sturm_sequence.simps) (simp add: sturm_sequence_def)
  with ps assms that show ?thesis
    by (auto simp: extended_sturm_sequence.simps[of p])
qed

theorem extended_sturm:
  assumes "p \<noteq> 0" "a < b"
  shows "int (root_count p (between a b)) = variation_drop (extended_sturm_sequence p) a b"
  using assms(1)
proof (induction p rule: extended_sturm_sequence.induct)
  case (1 p)
  show ?case
  proof (cases "degree p = 0")
    case False
    then obtain ps g qs where split: "sturm_sequence p = ps @ [g]"
      "extended_sturm_sequence g = g # qs" "extended_sturm_sequence p = ps @ g # qs"
      by (rule extended_sturm_sequence_splitE)
    have gcd: "is_gcd g p (pderiv p)"
      using sturm_sequence_gcd[of p] by (simp add: split)
    then have "g \<noteq> 0"
      using \<open>p \<noteq> 0\<close> is_gcd_nonzero by blast
    then show ?thesis
      using "1.IH"[OF False] sturm[OF \<open>p \<noteq> 0\<close> \<open>a < b\<close>] root_count_gcd_pderiv[OF \<open>p \<noteq> 0\<close> gcd]
        variation_drop_append[OF \<open>g \<noteq> 0\<close>, of ps qs]
      by (simp add: split)
  qed (simp add: extended_sturm_sequence.simps[of p] root_count_degree_0 \<open>p \<noteq> 0\<close>)
qed

corollary extended_sturm_nonroot_ends:
  assumes "a < b" "sign_value p a \<noteq> 0" "sign_value p b \<noteq> 0"
  shows "variations_at (extended_sturm_sequence p) a =
    variations_at (extended_sturm_sequence p) b + root_count p (between a b)"
  using assms(2,3)
proof (induction p rule: extended_sturm_sequence.induct)
  case (1 p)
  then have "p \<noteq> 0"
    by auto
  show ?case
  proof (cases "degree p = 0")
    case False
    then obtain ps g qs where split: "sturm_sequence p = ps @ [g]"
      "extended_sturm_sequence g = g # qs" "extended_sturm_sequence p = ps @ g # qs"
      by (rule extended_sturm_sequence_splitE)
    have gcd: "is_gcd g p (pderiv p)"
      using sturm_sequence_gcd[of p] by (simp add: split)
    have nonroot: "sign_value g e \<noteq> 0" if "sign_value p e \<noteq> 0" for e
      using is_gcd_dvd[OF gcd] that by (cases e) (auto elim!: dvdE)
    have "variations_at (ps @ g # qs) e = variations_at (ps @ [g]) e + variations_at (g # qs) e"
      if "sign_value p e \<noteq> 0" for e
      unfolding variations_at_def map_append list.map by (intro variations_append nonroot that)
    then show ?thesis
      using "1.IH"[OF False] "1.prems" nonroot sturm_nonroot_ends[OF \<open>a < b\<close> "1.prems"]
        root_count_gcd_pderiv[OF \<open>p \<noteq> 0\<close> gcd]
      by (simp add: split)
  qed (simp add: extended_sturm_sequence.simps[of p] root_count_degree_0 \<open>p \<noteq> 0\<close> variations_at_def)
qed

end
