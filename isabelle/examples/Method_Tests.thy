section \<open>Tests of the method: each form of goal, and each way to fail\<close>

theory Method_Tests
  imports Printed_Call Expected_Failure
begin

subsection \<open>Intervals\<close>

lemma "card {x::real. x^2 = 1 \<and> -1 \<le> x \<and> x < 1} = 1" by rootcert
lemma "card {x::real. 2*x > 1 \<and> x > 0 \<and> 3 - x \<ge> 1 \<and> x^2 = 4} = 1" by rootcert
lemma "card {x::real. \<bar>x - 1\<bar> \<le> 1 \<and> x^3 = 4*x} = 2" by rootcert
lemma "card {x::real. 2 < x \<and> x < 1 \<and> x^2 = 2} = 0" by rootcert
lemma "card {x::real. x = 1 \<and> x^2 = 1} = 1" by rootcert
lemma "card {x::real. 3*x = 1} = 1" by rootcert
lemma "card {x::real. x < 2^10 \<and> poly [:-2, 0, 1:] x = 0} = 2" by rootcert
lemma "card (roots_in [:0, 0, 1:] {..0::real}) = 1" by rootcert
lemma "root_count [:0, 0, 1::real:] UNIV = 2" by rootcert
lemma "root_count [:5::real:] UNIV = 0" by rootcert
lemma "root_count (monom 1 5 - smult 2 [:0, 1:] + 1) ({0<..} \<inter> {..<1::real}) = 1" by rootcert
lemma "card {x::real. x^3 = x^2} < root_count [:0, 0, -1, 1::real:] UNIV" by rootcert
lemma "\<exists>x \<in> {1<..<2::real}. x^2 = 2" by rootcert

subsection \<open>Complex regions\<close>

lemma "card {z::complex. z^5 = z^2} = 4" by rootcert
lemma "root_count [:0, 0, 1, 1::complex:] UNIV = 3" by rootcert
lemma "card {z. cmod (z - (1/2 + \<i>/2)) \<le> 3/4 \<and> z^4 = 1} = 2" by rootcert
lemma "card {z. 1 < cmod (1 - z) \<and> z^4 = 1} = 3" by rootcert
lemma "card {z. dist (Complex 0 1) z < 1/2 \<and> z^2 + 1 = 0} = 1" by rootcert
lemma "card {z. cmod z < -1 \<and> z^2 = 0} = 0" by rootcert
lemma "card {z. Re z + Im z < 1 \<and> z^4 = 1} = 2" by rootcert
lemma "card {z. Im ((z - 1) / (\<i> - 1)) = 0 \<and> z^4 = 1} = 2" by rootcert
lemma "card {z. Re z \<noteq> 0 \<and> z^4 = 1} = 2" by rootcert
lemma "card {z. \<bar>Re z\<bar> < 1 \<and> \<bar>Im z\<bar> < 2 \<and> z^4 = 1} = 2" by rootcert
lemma "card {z. z \<in> \<real> \<and> 0 < Re z \<and> (z - \<i>) * (z^2 - 2) = 0} = 1" by rootcert
lemma "root_count [:1 + \<i>, -2 - \<i>, 1:] (of_real ` {0..1}) = 1" by rootcert
lemma "card {z. cmod z < 1 \<and> z / (1 + \<i>) = of_real (1/3)} = 1" by rootcert
lemma "\<forall>z. cmod z \<le> 1 \<longrightarrow> z^2 - 5*z + 6 \<noteq> 0" by rootcert
lemma "{z. z^2 + z + 1 = 0} \<subseteq> {z. Re z < 0 \<and> cmod z = 1}" by rootcert
lemma "isolates [:1, 0, 1:] {z. Im z > 0} [({z. cmod (z - \<i>) \<le> 1/10}, 1)]" by rootcert

subsection \<open>Sums of orders\<close>

lemma "(\<Sum>x \<in> {x::real. 0 \<le> x \<and> poly [:0, 0, -1, 0, 1:] x = 0}. order x [:0, 0, -1, 0, 1:]) = 3" by rootcert
lemma "(\<Sum>x \<in> {x \<in> {..0::real}. x^2 = x^3}. order x [:0, 0, -1, 1:]) = 2" by rootcert
lemma "(\<Sum>z \<in> roots_in ([:1, 0, 1:]^2) {z. 0 < Im z}. order z ([:1, 0, 1:]^2)) = 2" by rootcert
lemma "card {x::real. x^2 = 0} < (\<Sum>x | x^2 = 0. order x [:0, 0, 1::real:])" by (rootcert (kernel))

lemma "(\<Sum>x | x^2 = 0. order x [:0, 0, 1::real:]) = 1"
  apply (fails_with \<open>order x [:0, 0, 1:]) = 2\<close> \<open>rootcert\<close>)
  oops

lemma "(\<Sum>x | x^2 = 1. order x [:0, 0, 1::real:]) = 2"
  apply (fails_with \<open>not that of the polynomial whose orders are added\<close> \<open>rootcert\<close>)
  oops

text \<open>A sum over an infinite set is 0, whatever roots the set holds.\<close>

lemma "(\<Sum>x \<in> {-1..1}. order x [:0, 0, 1::real:]) = 2"
  apply (fails_with \<open>no polynomial equation\<close> \<open>rootcert\<close>)
  oops

subsection \<open>A user's definitions\<close>

definition zeros_of :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> 'a set" where
  "zeros_of p S = {x \<in> S. poly p x = 0}"

definition zero_count :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> nat" where
  "zero_count p S = (\<Sum>x \<in> zeros_of p S. order x p)"

lemma "card (zeros_of [:0, 0, 1::real:] UNIV) = 1"
  apply (fails_with \<open>neither a count nor a condition\<close> \<open>rootcert\<close>)
  oops

declare zeros_of_def [rootcert_unfold] zero_count_def [rootcert_unfold]

lemma "card (zeros_of [:0, 0, 1::real:] UNIV) = 1" by rootcert
lemma "zero_count [:0, 0, 1::real:] {x. -1 < x \<and> x \<le> 0} = 2" by rootcert
lemma "zero_count [:1 - \<i>, 2 - \<i>, 1:] {w. Im ((w - 0) / (Complex 0 1 - 0)) > 0} = 2" by rootcert
lemma "zero_count [:1, 0, 1:] {z. Im (2 - \<i>) < Im z} = 1" by rootcert
lemma "zeros_of [:1, 0, 1::real:] UNIV = {}" by rootcert
lemma "x \<in> zeros_of [:-2, 0, 1::real:] {0..} \<Longrightarrow> 1.4 < x" by rootcert

subsection \<open>Inequalities\<close>

lemma "\<forall>x \<in> {0<..<1::real}. x^2 < x" by rootcert
lemma "\<forall>x::real. x \<noteq> 0 \<longrightarrow> x^2 > 0" by rootcert
lemma "\<forall>x::real. x^2 + x + 1 \<noteq> 0" by rootcert
lemma "\<forall>x::real. x^3 = 2 \<longrightarrow> 1.25 < x \<and> x < 1.26" by rootcert
lemma "\<forall>x::real. (x^2 - 2)^2 \<ge> 0" by rootcert
lemma "\<forall>x::real. (x + 1)^2 = x^2 + 2*x + 1" by rootcert
lemma "\<forall>x::real. x < -2 \<or> x > 2 \<longrightarrow> x^2 > 4" by rootcert
lemma "\<forall>x::real. 1 < x \<and> x < 0 \<longrightarrow> x^2 < 0" by rootcert
lemma "\<forall>x::real. x^2 < 1 \<longleftrightarrow> -1 < x \<and> x < 1" by rootcert
lemma "\<forall>x::real. x^2 \<ge> real 3 - of_int 4" by rootcert
lemma "x^2 = 2 \<Longrightarrow> 0 < x \<Longrightarrow> x < (1::real) \<Longrightarrow> False" by rootcert
lemma "\<forall>x::real. x \<ge> 0 \<longrightarrow> x^200 - 3*x^7 + 5 > 0" by rootcert
lemma "\<not> (\<exists>x::real. x^2 < 0)" by rootcert
lemma "{x::real. x^4 + 1 = x} = {}" by rootcert
lemma "\<And>x::real. sqrt x < y \<Longrightarrow> n > (0::nat) \<Longrightarrow> x \<ge> 2 \<Longrightarrow> x^2 > 3" by rootcert

subsection \<open>The library leaves a user's names alone\<close>

lemma "weight > (1::real) \<Longrightarrow> weight^2 > 1" by rootcert
lemma "cmod inside < 1 \<Longrightarrow> inside^2 \<noteq> 1" by rootcert
lemma "\<forall>over::real. over^2 \<ge> 0" by rootcert

subsection \<open>Printed calls work without the program\<close>

lemma "card {x::real. 0 < x \<and> x \<le> 2 \<and> x^5 - 4*x + 2 = 0} = 2" by printed_call
lemma "\<forall>x::real. \<bar>x\<bar> > 2 \<longrightarrow> x^4 - 4*x + 3 \<ge> 0 \<and> x^2 > 4" by printed_call
lemma "card {z::complex. cmod z < 1 \<and> z^3 - z/4 = 0} = 3" by printed_call
lemma "\<forall>z::complex. z^3 + 2*z^2 + 2*z + 1 = 0 \<longrightarrow> Re z < 0" by printed_call
lemma "isolates [:-2, 0, 1::real:] {0..} [({1..2}, 1)]" by printed_call
lemma "zero_count [:0, 0, 1::real:] {0..} = 2" by printed_call

subsection \<open>Goals that are false\<close>

lemma "\<forall>x::real. (x^2 - 2)^2 > 0"
  apply (fails_with \<open>false at an irrational x between\<close> \<open>rootcert\<close>)
  oops

lemma "root_count [:0, 0, 1:] {z. cmod z < 1} = 1"
  apply (fails_with \<open>root_count [:0, 0, 1:] {z. cmod z < 1} = 2\<close> \<open>rootcert\<close>)
  oops

lemma "isolates [:-2, 0, 1::real:] UNIV [({1..2}, 1)]"
  apply (fails_with \<open>do not isolate\<close> \<open>rootcert\<close>)
  oops

subsection \<open>Goals outside the fragment\<close>

lemma "card {n::nat. n^2 = 4} = 1"
  apply (fails_with \<open>not a set of real or complex numbers\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>n::int. n * n \<ge> 0"
  apply (fails_with \<open>not real numbers: 0 \<le> n * n\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x::real. card {y. y^2 = x} = 2"
  apply (fails_with \<open>must not depend on a bound variable\<close> \<open>rootcert\<close>)
  oops

lemma "rev (rev xs) = xs"
  apply (fails_with \<open>neither a count nor a condition\<close> \<open>rootcert\<close>)
  oops

subsection \<open>A program or a certificate that goes wrong\<close>

lemma "card {x::real. x^2 = 2} = 2"
  using [[rootcert_program = "false"]]
  apply (fails_with \<open>failed with exit status 1\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x::real. x^2 + 1 > 0"
  using [[rootcert_program = "false"]]
  apply (fails_with \<open>failed with exit status 1\<close> \<open>rootcert\<close>)
  oops

lemma "card {x::real. x^2 = 2} = 2"
  using [[rootcert_program = "echo"]]
  apply (fails_with \<open>The certificate cannot be read\<close> \<open>rootcert\<close>)
  oops

lemma "card {x::real. 0 < x \<and> x^2 = 1/2} = 0"
  apply (fails_with \<open>its region is not the goal's\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "1", "to": "inf", "from_closed": false, "to_closed": false},
     "claim": {"count": 0, "distinct": true},
     "witness": {"kind": "subdivision", "cuts": [], "samples": [[]]}}\<close>\<close>)
  oops

lemma "card {x::real. 0 \<le> x \<and> x \<le> 0 \<and> x^2 = 0} = 2"
  apply (fails_with \<open>another kind of claim\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "0", "to": "0", "from_closed": true, "to_closed": true},
     "claim": {"count": 2, "distinct": false}, "witness": {"kind": "point"}}\<close>\<close>)
  oops

ML \<open>
fun use_script name commands =
  let val file = File.tmp_path (Path.basic name) in
    File.write file ("#!/bin/sh\n" ^ commands ^ "\n");
    Isabelle_System.bash ("chmod +x " ^ File.bash_path file);
    Config.put_global Rootcert_Program.program (File.standard_path file)
  end
\<close>

setup \<open>use_script "crashes" "echo out of luck >&2; kill -KILL $$"\<close>

lemma "card {x::real. x^2 = 2} = 2"
  apply (fails_with \<open>failed with exit status 137: out of luck\<close> \<open>rootcert\<close>)
  oops

setup \<open>use_script "hangs" "trap '' INT; exec sleep 60"\<close>

lemma "card {x::real. x^2 = 2} = 2"
  using [[rootcert_timeout = 0.1]]
  apply (fails_with \<open>gave no answer within 0.1 s\<close> \<open>rootcert\<close>)
  oops

setup \<open>use_script "lies" "exec \"${ROOTCERT:-rootcert}\" count 'x^2 + 2' --distinct --cert -"\<close>

lemma "card {x::real. x^2 = 2} = 0"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert\<close>)
  oops

end
