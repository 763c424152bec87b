(* The two ways to run the verified checker on a closed proposition. *)

signature ROOTCERT_EVALUATION =
sig
  datatype mode = Compiled | Kernel
  val check: Proof.context -> mode -> term -> thm option
end

structure Rootcert_Evaluation: ROOTCERT_EVALUATION =
struct

datatype mode = Compiled | Kernel

(*The code is generated once, here. As with the method eval, an oracle vouches for the result.
  The terms are those that numerals are made of.*)
val compiled = @{computation_check
  terms: Trueprop check_certificate check_expansion check_sign_table check_slope check_root_sides
    "0 :: nat" "1 :: nat" "2 :: nat" "3 :: nat" Suc
    "0 :: int" "1 :: int" "2 :: int" "3 :: int" "-1 :: int" "-2 :: int" "0 :: integer" "0 :: gauss"
  datatypes: bool num expr gauss "gauss list" "int list" frac "frac list" "frac list list"
    endpoint real_interval region any_region quantity tally comparison claim
    disc "disc list" enclosure "enclosure \<times> nat" "(enclosure \<times> nat) list"
    "nat \<times> int" "(nat \<times> int) list" "(nat \<times> int) list list" interval_witness
    part "part list" edge_witness "edge_witness list" simple_witness "simple_witness option"
    "int list \<times> frac list" "(int list \<times> frac list) list" complex_witness region_witness
    counted_factor "counted_factor list" "gauss list \<times> nat" "(gauss list \<times> nat) list" witness
    operator piecewise relation formula_atom formula formula_claim sign_table
    "int list \<times> interval_witness" "(int list \<times> interval_witness) list"
    "nat \<times> frac" "(nat \<times> frac) list" "nat \<times> nat" powers "powers list"
    zone_test "zone_test combination" "disc \<times> nat" "(disc \<times> nat) list"
    curve_count "curve_count list" root_sides}

fun check ctxt Compiled t =
      let val equation = compiled ctxt (Thm.cterm_of ctxt (HOLogic.mk_Trueprop t)) in
        if Thm.term_of (Thm.rhs_of equation) aconv Thm.prop_of @{thm TrueI}
        then SOME (Thm.equal_elim (Thm.symmetric equation) @{thm TrueI}) else NONE
      end
  | check ctxt Kernel t =
      let val equation = Rootcert_Kernel.evaluate ctxt (Thm.cterm_of ctxt t) in
        if Thm.term_of (Thm.rhs_of equation) aconv \<^Const>\<open>True\<close>
        then SOME (HOLogic.mk_obj_eq equation RS @{thm eqTrueE}) else NONE
      end

end
