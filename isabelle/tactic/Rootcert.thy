section \<open>The proof method \<open>rootcert\<close>\<close>

theory Rootcert
  imports Kernel_Evaluation "HOL-Library.Code_Target_Numeral"
begin

named_theorems rootcert_unfold "definitions that the method rootcert unfolds before it reads a goal"

ML_file \<open>json.ML\<close>
ML_file \<open>exact.ML\<close>
ML_file \<open>certificate.ML\<close>
ML_file \<open>reading.ML\<close>
ML_file \<open>program.ML\<close>
ML_file \<open>evaluation.ML\<close>
ML_file \<open>replay.ML\<close>
ML_file \<open>call.ML\<close>
ML_file \<open>shapes.ML\<close>
ML_file \<open>logic.ML\<close>
ML_file \<open>cases.ML\<close>
ML_file \<open>formula.ML\<close>
ML_file \<open>table.ML\<close>
ML_file \<open>monotone.ML\<close>
ML_file \<open>real_goals.ML\<close>
ML_file \<open>condition.ML\<close>
ML_file \<open>counts.ML\<close>
ML_file \<open>method.ML\<close>
ML_file \<open>names.ML\<close>

text \<open>
  The checker's vocabulary would capture a user's variables, such as \<open>weight\<close>. Its constants and types
  keep only their qualified names, and all other names give way to those of a user's libraries.
\<close>

no_notation PInfty ("\<infinity>") and over (infix "over" 75)

setup \<open>
  Rootcert_Names.seal [\<^const_name>\<open>roots_in\<close>, \<^const_name>\<open>root_count\<close>, \<^const_name>\<open>isolates\<close>]
\<close>

end
