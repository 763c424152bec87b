(* Rewriting comparisons into cases that a certificate can speak of: without "if" and square roots. *)

signature ROOTCERT_CASES =
sig
  (*Splits a comparison at one "if", absolute value, minimum or maximum, and fails if it has none.*)
  val split_conv: Proof.context -> conv
  (*For a whole formula.*)
  val eliminate_conv: Proof.context -> conv
end

structure Rootcert_Cases: ROOTCERT_CASES =
struct

structure Reading = Rootcert_Reading

val rewrite = Conv.rewrs_conv o map mk_meta_eq

fun innermost wanted t =
  (case get_first (innermost wanted) (snd (strip_comb t)) of
    NONE => if wanted t then SOME t else NONE
  | found => found)


(* cases *)

fun split_rule \<^Const_>\<open>abs \<^Type>\<open>real\<close> for _\<close> = SOME @{thm case_splits(1)}
  | split_rule \<^Const_>\<open>min \<^Type>\<open>real\<close> for _ _\<close> = SOME @{thm case_splits(2)}
  | split_rule \<^Const_>\<open>max \<^Type>\<open>real\<close> for _ _\<close> = SOME @{thm case_splits(3)}
  | split_rule \<^Const_>\<open>If \<^Type>\<open>real\<close> for _ _ _\<close> = SOME @{thm case_splits(4)}
  | split_rule _ = NONE

fun split_at ctxt part ct =
  let val rest = Thm.cterm_of ctxt (lambda part (Thm.term_of ct))
  in rewrite [infer_instantiate ctxt [(("P", 0), rest)] (the (split_rule part))] ct end

fun split_conv ctxt ct =
  (case innermost (is_some o split_rule) (Thm.term_of ct) of
    SOME part => split_at ctxt part ct
  | NONE => Conv.no_conv ct)


(* square roots *)

(*Each root multiplies the comparisons by five.*)
val max_roots = 4

fun roots (t as \<^Const_>\<open>sqrt for u\<close>) = insert (op aconv) t #> roots u
  | roots (t $ u) = roots t #> roots u
  | roots _ = I

fun has_root t = not (null (roots t []))

(*The largest root is inside no other.*)
fun outermost_root t = List.last (sort (int_ord o apply2 size_of_term) (roots t []))

val neutral_conv = Reading.rewrite_with \<^context> @{thms neutral_rules}

(*Rewrites a term to surd u a b. The root must not be in a divisor or in a term that has cases.*)
fun surd_conv ctxt root =
  let
    val plain = infer_instantiate ctxt [(("u", 0), Thm.cterm_of ctxt (snd (dest_comb root)))] @{thm surd_plain}
    val join = rewrite @{thms surd_mult surd_linear}
    fun conv ct =
      if Thm.term_of ct aconv root then rewrite @{thms surd_root} ct
      else if not (Logic.occs (root, Thm.term_of ct)) then rewrite [plain] ct
      else
        (case Thm.term_of ct of
          \<^Const_>\<open>power _ for _ _\<close> => rewrite @{thms power_steps} then_conv conv
        | \<^Const_>\<open>uminus _ for _\<close> => Conv.arg_conv conv then_conv join
        | \<^Const_>\<open>divide _ for _ _\<close> => Conv.arg1_conv conv then_conv join
        | _ => Conv.binop_conv conv then_conv join) ct
  in conv then_conv Conv.binop_conv (neutral_conv ctxt) end

fun is_obstacle \<^Const_>\<open>If \<^Type>\<open>real\<close> for _ _ _\<close> = true
  | is_obstacle \<^Const_>\<open>divide _ for _ divisor\<close> = has_root divisor
  | is_obstacle t = is_some (split_rule t) andalso has_root t

fun rationalise_conv ctxt quotient =
  let
    val divisor_conv = surd_conv ctxt (outermost_root (snd (dest_comb quotient)))
    val equation = (Conv.arg_conv divisor_conv then_conv rewrite @{thms divide_surd}) (Thm.cterm_of ctxt quotient)
  in Conv.top_sweep_conv (K (Conv.rewr_conv equation)) ctxt end

fun sign_conv ctxt root ct =
  let
    val side_conv = (case Thm.term_of ct of \<^Const_>\<open>less _ for _ _\<close> => Conv.arg_conv | _ => Conv.arg1_conv)
    fun sign_rules t = if has_root t then @{thms surd_sign_by_cases} else @{thms surd_sign_by_abs}
  in (side_conv (surd_conv ctxt root) then_conv (fn ct => rewrite (sign_rules (Thm.term_of ct)) ct)) ct end

fun eliminate_conv ctxt = Rootcert_Logic.atoms_conv (fn ct =>
  let
    val t = Thm.term_of ct
    val _ = length (roots t []) > max_roots andalso raise Reading.NOT_UNDERSTOOD
      ("A comparison may have at most " ^ string_of_int max_roots ^ " different square roots", t)
    fun then_again conv = (conv then_conv eliminate_conv ctxt) ct
  in
    (case innermost is_obstacle t of
      SOME part => then_again (if is_some (split_rule part) then split_at ctxt part else rationalise_conv ctxt part)
    | NONE =>
        if has_root t
        then then_again (rewrite @{thms against_zero} then_conv Rootcert_Logic.atoms_conv (sign_conv ctxt (outermost_root t)))
        else Conv.all_conv ct)
  end)

end
