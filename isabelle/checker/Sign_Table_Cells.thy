section \<open>The cells of a sign table, and what is known on each\<close>

theory Sign_Table_Cells
  imports Isolation
begin

text \<open>
  A table is for an open interval. Its cells cover the whole line: the ends are cells too, and so are
  the rays beyond them, on which only linear polynomials have a known sign. So a claim needs no region:
  the bounds are part of its formula. \<open>Root k s t\<close> is the root of the basis polynomial \<open>k\<close> between the
  samples \<open>s\<close> and \<open>t\<close>.
\<close>

datatype (plugins only: code) cell = Left_Of frac | Right_Of frac | Exact frac | Gap frac | Root nat frac frac

type_synonym powers = "(nat \<times> nat) list"

text \<open>The interval, the basis, and the products of the table with their values.\<close>

datatype (plugins only: code) frame =
  Frame (frame_from: endpoint) (frame_to: endpoint) (frame_basis: "int list list")
    (frame_products: "(int list \<times> powers) list")

definition member_at :: "int list list \<Rightarrow> nat \<Rightarrow> int list" where
  "member_at basis i = (if i < length basis then basis ! i else [1])"

abbreviation basis_poly :: "frame \<Rightarrow> nat \<Rightarrow> real poly" where
  "basis_poly T i \<equiv> rpoly (member_at (frame_basis T) i)"

fun multiply_out :: "int list list \<Rightarrow> powers \<Rightarrow> int list" where
  "multiply_out basis [] = [1]"
| "multiply_out basis ((i, e) # fs) = pmult (multiply_out basis fs) (ppower (member_at basis i) e)"

definition sound_frame :: "frame \<Rightarrow> bool" where
  "sound_frame T \<longleftrightarrow> (\<forall>i. basis_poly T i \<noteq> 0) \<and>
    (\<forall>(q, fs) \<in> set (frame_products T). rpoly q = rpoly (multiply_out (frame_basis T) fs))"

text \<open>The points that no gap holds.\<close>

definition landmark :: "frame \<Rightarrow> real \<Rightarrow> bool" where
  "landmark T y \<longleftrightarrow> y \<notin> open_interval (frame_from T) (frame_to T) \<or> (\<exists>i. poly (basis_poly T i) y = 0)"

primrec in_cell :: "frame \<Rightarrow> real \<Rightarrow> cell \<Rightarrow> bool" where
  "in_cell T x (Left_Of q) \<longleftrightarrow> x < real_of_frac q"
| "in_cell T x (Right_Of q) \<longleftrightarrow> real_of_frac q < x"
| "in_cell T x (Exact q) \<longleftrightarrow> x = real_of_frac q"
| "in_cell T x (Gap s) \<longleftrightarrow> (\<forall>y \<in> {min x (real_of_frac s)..max x (real_of_frac s)}. \<not> landmark T y)"
| "in_cell T x (Root k s t) \<longleftrightarrow> real_of_frac s < x \<and> x < real_of_frac t \<and>
    (\<forall>y \<in> {real_of_frac s..real_of_frac t}. landmark T y \<longrightarrow> y = x) \<and>
    (\<forall>i. order x (basis_poly T i) = of_bool (i = k))"

declare in_cell.simps(4,5) [simp del]

lemma in_gap_side:
  assumes "in_cell T x (Gap s)" "landmark T y"
  shows "signum (x - y) = signum (real_of_frac s - y)"
proof -
  from assms have "y \<notin> {min x (real_of_frac s)..max x (real_of_frac s)}"
    unfolding in_cell.simps by blast
  then show ?thesis
    by (auto simp: signum_def)
qed

lemma in_rootD:
  assumes "in_cell T x (Root k s t)"
  shows "real_of_frac s < x" "x < real_of_frac t" "order x (basis_poly T i) = of_bool (i = k)"
    and "landmark T y \<Longrightarrow> real_of_frac s \<le> y \<Longrightarrow> y \<le> real_of_frac t \<Longrightarrow> y = x"
  using assms unfolding in_cell.simps by auto

subsection \<open>The side of a rational\<close>

definition frac_side :: "frac \<Rightarrow> frac \<Rightarrow> int" where
  "frac_side p q = (if frac_less p q then - 1 else if frac_less q p then 1 else 0)"

lemma frac_side_eq: "frac_side p q = signum (real_of_frac p - real_of_frac q)"
  by (simp add: frac_side_def frac_less_iff)

definition vanishes_at :: "frac \<Rightarrow> int list \<Rightarrow> bool" where
  "vanishes_at q p \<longleftrightarrow> sign_at p q = 0"

definition is_landmark :: "frame \<Rightarrow> frac \<Rightarrow> bool" where
  "is_landmark T q \<longleftrightarrow>
    \<not> in_interval q (Ends (frame_from T) False (frame_to T) False) \<or> list_ex (vanishes_at q) (frame_basis T)"

lemma is_landmark_sound: "is_landmark T q \<Longrightarrow> landmark T (real_of_frac q)"
  unfolding is_landmark_def landmark_def in_interval_iff interval_set_open list_ex_length
  by (auto simp: vanishes_at_def sign_at_eq member_at_def)

definition owner_side :: "int list \<Rightarrow> frac \<Rightarrow> frac \<Rightarrow> frac \<Rightarrow> int option" where
  "owner_side p s t q =
    (if frac_less q s then Some 1
     else if frac_less t q then Some (- 1)
     else if sign_at p q = 0 then Some 0
     else if sign_at p s * sign_at p q \<le> 0 then Some (- 1)
     else if sign_at p q * sign_at p t \<le> 0 then Some 1
     else None)"

lemma owner_side_sound:
  assumes root: "in_cell T x (Root k s t)" and "owner_side (member_at (frame_basis T) k) s t q = Some v"
  shows "v = signum (x - real_of_frac q)"
proof -
  define p where "p = basis_poly T k"
  let ?s = "real_of_frac s" and ?t = "real_of_frac t" and ?q = "real_of_frac q"
  have only: "y = x" if "poly p y = 0" "?s \<le> y" "y \<le> ?t" for y
    using that by (intro in_rootD(4)[OF root]) (auto simp: landmark_def p_def)
  from assms(2) consider (beyond) "?q < ?s \<and> v = 1 \<or> ?t < ?q \<and> v = - 1"
    | (at) "?s \<le> ?q" "?q \<le> ?t" "poly p ?q = 0" "v = 0"
    | (below) "?s \<le> ?q" "?q \<le> ?t" "poly p ?q \<noteq> 0" "signum (poly p ?s) * signum (poly p ?q) \<le> 0" "v = - 1"
    | (above) "?s \<le> ?q" "?q \<le> ?t" "poly p ?q \<noteq> 0" "signum (poly p ?q) * signum (poly p ?t) \<le> 0" "v = 1"
    unfolding owner_side_def frac_less_iff sign_at_eq p_def[symmetric] signum_eq_0_iff
    by (auto simp: not_less split: if_split_asm)
  then show ?thesis
  proof cases
    case beyond
    with in_rootD(1,2)[OF root] show ?thesis
      by auto
  next
    case at
    with only[of ?q] show ?thesis
      by simp
  next
    case below
    then obtain r where "r \<in> {?s..?q}" "poly p r = 0"
      using root_between by blast
    with below only[of r] have "x < ?q"
      by (cases "r = ?q") auto
    with below show ?thesis
      by simp
  next
    case above
    then obtain r where "r \<in> {?q..?t}" "poly p r = 0"
      using root_between by blast
    with above only[of r] have "?q < x"
      by (cases "r = ?q") auto
    with above show ?thesis
      by simp
  qed
qed

primrec side_on :: "frame \<Rightarrow> frac \<Rightarrow> cell \<Rightarrow> int option" where
  "side_on T q (Left_Of a) = (if frac_less q a then None else Some (- 1))"
| "side_on T q (Right_Of b) = (if frac_less b q then None else Some 1)"
| "side_on T q (Exact a) = Some (frac_side a q)"
| "side_on T q (Gap s) = (if is_landmark T q then Some (frac_side s q) else None)"
| "side_on T q (Root k s t) = owner_side (member_at (frame_basis T) k) s t q"

lemma side_on_sound:
  assumes "in_cell T x c" "side_on T q c = Some v"
  shows "v = signum (x - real_of_frac q)"
proof (cases c)
  case (Gap s)
  with assms in_gap_side[OF _ is_landmark_sound, of T x s q] show ?thesis
    by (simp add: frac_side_eq split: if_splits)
next
  case (Root k s t)
  with assms show ?thesis
    by (intro owner_side_sound[of T x k s t]) simp_all
qed (use assms in \<open>simp_all add: frac_side_eq frac_less_iff split: if_splits\<close>)

subsection \<open>Multiples of the products\<close>

text \<open>The first two tests only save time.\<close>

definition multiple_of :: "int list \<Rightarrow> int list \<Rightarrow> bool" where
  "multiple_of p q \<longleftrightarrow>
    (if length p \<noteq> length q \<or> q = [] then False
     else let u = last p; v = last q in if v * hd p = u * hd q then v \<noteq> 0 \<and> pscale v p = pscale u q else False)"

lemma multiple_of_sound:
  assumes "multiple_of p q"
  shows "\<exists>c. rpoly p = smult c (rpoly q)"
proof -
  from assms have "last q \<noteq> 0" and same: "pscale (last q) p = pscale (last p) q"
    by (simp_all add: multiple_of_def Let_def split: if_splits)
  then have "rpoly p = smult (1 / of_int (last q)) (rpoly (pscale (last q) p))"
    unfolding ipoly_pscale by simp
  then show ?thesis
    unfolding same unfolding ipoly_pscale smult_smult ..
qed

fun find_product :: "int list \<Rightarrow> (int list \<times> powers) list \<Rightarrow> powers option" where
  "find_product p [] = None"
| "find_product p ((q, fs) # rest) = (if multiple_of p q then Some fs else find_product p rest)"

definition factorise :: "frame \<Rightarrow> int list \<Rightarrow> powers option" where
  "factorise T p =
    (case trim p of [] \<Rightarrow> None | c # cs \<Rightarrow> if cs = [] then Some [] else find_product (c # cs) (frame_products T))"

lemma factorise_multiple:
  assumes "sound_frame T" "factorise T p = Some fs"
  obtains c where "c \<noteq> 0" "rpoly p = smult c (rpoly (multiply_out (frame_basis T) fs))"
proof -
  from assms(2) obtain d ds where trimmed: "trim p = d # ds"
    by (cases "trim p") (simp_all add: factorise_def)
  then have "rpoly p \<noteq> 0" and p: "rpoly p = rpoly (d # ds)"
    by (simp add: ipoly_eq_0_iff, metis ipoly_trim)
  have "\<exists>c. rpoly (d # ds) = smult c (rpoly (multiply_out (frame_basis T) fs))"
  proof (cases "ds = []")
    case True
    with assms(2) show ?thesis
      by (simp add: factorise_def trimmed)
  next
    case False
    have found: "\<exists>q. (q, fs) \<in> set known \<and> multiple_of r q" if "find_product r known = Some fs" for r known
      using that by (induction r known rule: find_product.induct) (auto split: if_splits)
    from False assms(2) have "find_product (d # ds) (frame_products T) = Some fs"
      by (simp add: factorise_def trimmed)
    with found obtain q where "(q, fs) \<in> set (frame_products T)" and multiple: "multiple_of (d # ds) q"
      by blast
    with assms(1) have "rpoly q = rpoly (multiply_out (frame_basis T) fs)"
      by (auto simp: sound_frame_def)
    with multiple_of_sound[OF multiple] show ?thesis
      by (simp only:)
  qed
  with \<open>rpoly p \<noteq> 0\<close> that show thesis
    unfolding p by (metis smult_0_left)
qed

fun exponent_of :: "nat \<Rightarrow> powers \<Rightarrow> nat" where
  "exponent_of k [] = 0"
| "exponent_of k ((i, e) # fs) = (if i = k then e else 0) + exponent_of k fs"

lemma factorise_roots:
  assumes "sound_frame T" "factorise T p = Some fs" "poly (rpoly p) y = 0"
  shows "landmark T y"
proof -
  have "poly (rpoly (multiply_out (frame_basis T) fs)) y = 0"
    using assms(3) by (cases rule: factorise_multiple[OF assms(1,2)]) simp
  then have "\<exists>i. poly (basis_poly T i) y = 0"
    by (induction fs) auto
  then show ?thesis
    by (simp add: landmark_def)
qed

lemma factorise_order:
  assumes "sound_frame T" "factorise T p = Some fs" "in_cell T x (Root k s t)"
  shows "rpoly p \<noteq> 0 \<and> order x (rpoly p) = exponent_of k fs"
proof -
  have nonzero: "basis_poly T i \<noteq> 0" for i
    using assms(1) by (simp add: sound_frame_def)
  have power: "order x (basis_poly T i ^ e) = (if i = k then e else 0)" for i e
    using root_count_power[OF nonzero, of i e "{x}"] in_rootD(3)[OF assms(3), of i] by simp
  have "rpoly (multiply_out (frame_basis T) fs) \<noteq> 0 \<and>
      order x (rpoly (multiply_out (frame_basis T) fs)) = exponent_of k fs"
    by (induction fs) (auto simp: order_mult nonzero power intro: order_0I)
  then show ?thesis
    by (cases rule: factorise_multiple[OF assms(1,2)]) (simp add: order_smult)
qed

subsection \<open>Multiplicities and signs\<close>

fun order_on :: "frame \<Rightarrow> int list \<Rightarrow> cell \<Rightarrow> nat option" where
  "order_on T p (Exact q) = Some (order_at p q)"
| "order_on T p (Gap s) = (if factorise T p = None then None else Some 0)"
| "order_on T p (Root k s t) = map_option (exponent_of k) (factorise T p)"
| "order_on T p _ = None"

theorem order_on_sound:
  assumes "sound_frame T" "in_cell T x c" "rpoly p \<noteq> 0" "order_on T p c = Some m"
  shows "order x (rpoly p) = m"
proof (cases c)
  case (Gap s)
  with assms(4) obtain fs where fs: "factorise T p = Some fs" and "m = 0"
    by (auto split: if_splits)
  moreover have "\<not> landmark T x"
    using assms(2) by (simp add: Gap in_cell.simps)
  ultimately show ?thesis
    using factorise_roots[OF assms(1) fs, of x] by (auto intro: order_0I)
next
  case (Root k s t)
  with assms(4) obtain fs where "factorise T p = Some fs" "m = exponent_of k fs"
    by auto
  with factorise_order[OF assms(1) this(1) assms(2)[unfolded Root]] show ?thesis
    by simp
qed (use assms in \<open>simp_all add: order_at_eq\<close>)

lemma same_sign_without_roots:
  fixes p :: "real poly"
  assumes "\<And>r. r \<in> {min x y..max x y} \<Longrightarrow> poly p r \<noteq> 0"
  shows "signum (poly p x) = signum (poly p y)"
proof -
  have "\<not> signum (poly p (min x y)) * signum (poly p (max x y)) \<le> 0"
    using root_between[of "min x y" "max x y" p] assms by force
  then show ?thesis
    by (cases "x \<le> y") (auto simp: signum_def min_def max_def split: if_splits)
qed

fun curve_sign :: "frame \<Rightarrow> int list \<Rightarrow> cell \<Rightarrow> int option" where
  "curve_sign T p (Exact q) = Some (sign_at p q)"
| "curve_sign T p (Gap s) = (if factorise T p = None then None else Some (sign_at p s))"
| "curve_sign T p (Root k s t) =
    (case factorise T p of None \<Rightarrow> None | Some fs \<Rightarrow> Some (if exponent_of k fs = 0 then sign_at p s else 0))"
| "curve_sign T p _ = None"

lemma curve_sign_sound:
  assumes T: "sound_frame T" and x: "in_cell T x c" and v: "curve_sign T p c = Some v"
  shows "v = signum (poly (rpoly p) x)"
proof (cases c)
  case (Gap s)
  with v obtain fs where fs: "factorise T p = Some fs" and "v = sign_at p s"
    by (auto split: if_splits)
  moreover have "signum (poly (rpoly p) x) = signum (poly (rpoly p) (real_of_frac s))"
    using x factorise_roots[OF T fs] unfolding Gap in_cell.simps by (intro same_sign_without_roots) blast
  ultimately show ?thesis
    by (simp add: sign_at_eq)
next
  case (Root k s t)
  note root = x[unfolded Root]
  from v Root obtain fs where fs: "factorise T p = Some fs"
    and v: "v = (if exponent_of k fs = 0 then sign_at p s else 0)"
    by (cases "factorise T p") auto
  have vanishes: "poly (rpoly p) x = 0 \<longleftrightarrow> exponent_of k fs \<noteq> 0"
    using factorise_order[OF T fs root] by (simp add: order_root)
  have "signum (poly (rpoly p) x) = signum (poly (rpoly p) (real_of_frac s))" if "poly (rpoly p) x \<noteq> 0"
  proof (rule same_sign_without_roots)
    fix r assume "r \<in> {min x (real_of_frac s)..max x (real_of_frac s)}"
    with in_rootD(1,2)[OF root] have "real_of_frac s \<le> r" "r \<le> real_of_frac t"
      by simp_all
    with that show "poly (rpoly p) r \<noteq> 0"
      using in_rootD(4)[OF root factorise_roots[OF T fs]] by blast
  qed
  with vanishes show ?thesis
    by (simp add: v sign_at_eq)
qed (use x v in \<open>simp_all add: sign_at_eq\<close>)

definition sign_on :: "frame \<Rightarrow> cell \<Rightarrow> int list \<Rightarrow> int option" where
  "sign_on T c p =
    (case trim p of
      [] \<Rightarrow> Some 0
    | [a] \<Rightarrow> Some (signum a)
    | [a, b] \<Rightarrow> if b = 0 then None else map_option ((*) (signum b)) (side_on T (Frac (- a * signum b) \<bar>b\<bar>) c)
    | _ \<Rightarrow> curve_sign T p c)"

theorem sign_on_sound:
  assumes T: "sound_frame T" and x: "in_cell T x c" and v: "sign_on T c p = Some v"
  shows "v = signum (poly (rpoly p) x)"
proof -
  consider (zero) "trim p = []" | (const) a where "trim p = [a]" | (linear) a b where "trim p = [a, b]"
    | (curve) a b d ds where "trim p = a # b # d # ds"
    by (metis list.exhaust)
  then show ?thesis
  proof cases
    case zero
    with v show ?thesis
      by (subst ipoly_trim[symmetric]) (simp add: sign_on_def del: ipoly_trim)
  next
    case const
    with v show ?thesis
      by (subst ipoly_trim[symmetric]) (simp add: sign_on_def del: ipoly_trim)
  next
    case linear
    define q where "q = Frac (- a * signum b) \<bar>b\<bar>"
    from v linear obtain w where "b \<noteq> 0" and w: "side_on T q c = Some w" and "v = signum b * w"
      by (auto simp: sign_on_def q_def split: if_splits)
    moreover have "poly (rpoly (trim p)) x = of_int b * (x - real_of_frac q)"
      using \<open>b \<noteq> 0\<close> unfolding linear by (simp add: q_def real_of_frac_def signum_def max_absorb2 field_simps)
    ultimately show ?thesis
      using side_on_sound[OF x w] by (simp add: signum_mult)
  next
    case curve
    with v show ?thesis
      by (intro curve_sign_sound[OF T x]) (simp add: sign_on_def)
  qed
qed

subsection \<open>The side of a landmark that lies between two rationals\<close>

definition bracket_side :: "frac \<Rightarrow> frac \<Rightarrow> frac \<Rightarrow> frac \<Rightarrow> int option" where
  "bracket_side s t a b = (if \<not> frac_less a t then Some (- 1) else if \<not> frac_less s b then Some 1 else None)"

primrec landmark_side :: "frac \<Rightarrow> frac \<Rightarrow> cell \<Rightarrow> int option" where
  "landmark_side a b (Left_Of q) = (if frac_less a q then None else Some (- 1))"
| "landmark_side a b (Right_Of q) = (if frac_less q b then None else Some 1)"
| "landmark_side a b (Exact q) = bracket_side q q a b"
| "landmark_side a b (Gap s) = bracket_side s s a b"
| "landmark_side a b (Root k s t) = (if frac_less a s \<or> frac_less t b then bracket_side s t a b else Some 0)"

lemma landmark_side_sound:
  assumes x: "in_cell T x c" and r: "landmark T r" "real_of_frac a < r" "r < real_of_frac b"
    and v: "landmark_side a b c = Some v"
  shows "v = signum (x - r)"
proof (cases c)
  case (Gap s)
  with v r(2,3) show ?thesis
    unfolding in_gap_side[OF x[unfolded Gap] r(1)]
    by (simp add: bracket_side_def frac_less_iff split: if_splits)
next
  case (Root k s t)
  with v r(2,3) in_rootD(1,2)[OF x[unfolded Root]] in_rootD(4)[OF x[unfolded Root] r(1)] show ?thesis
    by (simp add: bracket_side_def frac_less_iff split: if_splits)
qed (use x r v in \<open>simp_all add: bracket_side_def frac_less_iff split: if_splits\<close>)

end
