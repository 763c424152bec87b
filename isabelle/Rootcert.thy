section \<open>The proof method \<open>rootcert\<close>\<close>

theory Rootcert
  imports Kernel_Evaluation "HOL-Library.Code_Target_Numeral"
begin

ML_file \<open>ml/json.ML\<close>
ML_file \<open>ml/exact.ML\<close>
ML_file \<open>ml/certificate.ML\<close>
ML_file \<open>ml/reading.ML\<close>
ML_file \<open>ml/program.ML\<close>
ML_file \<open>ml/evaluation.ML\<close>
ML_file \<open>ml/replay.ML\<close>
ML_file \<open>ml/method.ML\<close>

text \<open>
  The checker's vocabulary would capture a user's variables, such as \<open>weight\<close>, and clash with
  HOL-Analysis. Its constants and types keep only their qualified names.
\<close>

no_notation PInfty ("\<infinity>") and over (infix "over" 75)

setup \<open>fn thy =>
  let
    val public = [\<^const_name>\<open>roots_in\<close>, \<^const_name>\<open>root_count\<close>, \<^const_name>\<open>isolates\<close>]
    val session = Long_Name.qualifier (Context.theory_long_name thy)
    fun internal space = Name_Space.get_names space |> filter (fn name =>
      Long_Name.qualifier (Name_Space.theory_name {long = true} space name) = session)
  in
    thy
    |> fold (Sign.hide_const false) (subtract (op =) public (internal (Sign.const_space thy)))
    |> fold (Sign.hide_type false) (internal (Sign.type_space thy))
  end
\<close>

end
