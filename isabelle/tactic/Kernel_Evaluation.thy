section \<open>Running the checker inside the kernel\<close>

theory Kernel_Evaluation
  imports Formula_Goal_Rules
begin

text \<open>
  The code equations are frozen here, while integers are still binary numerals of the logic. Every
  step of an evaluation is then an inference of the kernel.
\<close>

ML \<open>
structure Rootcert_Kernel =
struct

val evaluate =
  Code_Simp.static_conv {ctxt = \<^context>, simpset = NONE,
    consts = [\<^const_name>\<open>check_certificate\<close>, \<^const_name>\<open>check_expansion\<close>,
      \<^const_name>\<open>check_sign_table\<close>, \<^const_name>\<open>check_slope\<close>, \<^const_name>\<open>check_root_sides\<close>]}

end
\<close>

end
