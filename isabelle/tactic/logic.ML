(* The connectives of a goal, whatever its atoms are. *)

signature ROOTCERT_LOGIC =
sig
  datatype connective = And | Or | Implies | Iff
  datatype 'a T = Constant of bool | Atom of 'a | Not of 'a T | Join of connective * 'a T * 'a T
  val read: (term -> 'a) -> term -> 'a T
  val atoms: term -> term list
  val atoms_conv: conv -> conv
  val spell: ('a -> string) -> 'a T -> string
  val combination: typ -> ('a -> term) -> 'a T -> term
end

structure Rootcert_Logic: ROOTCERT_LOGIC =
struct

datatype connective = And | Or | Implies | Iff

datatype 'a T = Constant of bool | Atom of 'a | Not of 'a T | Join of connective * 'a T * 'a T

fun dest_join \<^Const_>\<open>conj for a b\<close> = SOME (And, a, b)
  | dest_join \<^Const_>\<open>disj for a b\<close> = SOME (Or, a, b)
  | dest_join \<^Const_>\<open>implies for a b\<close> = SOME (Implies, a, b)
  | dest_join \<^Const_>\<open>HOL.eq \<^Type>\<open>bool\<close> for a b\<close> = SOME (Iff, a, b)
  | dest_join _ = NONE

fun read _ \<^Const_>\<open>True\<close> = Constant true
  | read _ \<^Const_>\<open>False\<close> = Constant false
  | read atom \<^Const_>\<open>Not for a\<close> = Not (read atom a)
  | read atom t =
      (case dest_join t of SOME (c, a, b) => Join (c, read atom a, read atom b) | NONE => Atom (atom t))

fun atoms t =
  let
    fun collect (Constant _) = I
      | collect (Atom a) = cons a
      | collect (Not f) = collect f
      | collect (Join (_, f, g)) = collect f o collect g
  in collect (read I t) [] end

fun atoms_conv conv ct =
  (case Thm.term_of ct of
    \<^Const_>\<open>True\<close> => Conv.all_conv
  | \<^Const_>\<open>False\<close> => Conv.all_conv
  | \<^Const_>\<open>Not for _\<close> => Conv.arg_conv (atoms_conv conv)
  | t => if is_some (dest_join t) then Conv.binop_conv (atoms_conv conv) else conv) ct

(*Chains are written flat, since the program limits the depth of a formula.*)
fun spell _ (Constant b) = Value.print_bool b
  | spell atom (Atom a) = atom a
  | spell atom (Not f) = "not (" ^ spell atom f ^ ")"
  | spell atom (Join (c, f, g)) =
      let
        fun part flat (h as Join (d, _, _)) = (not (flat andalso d = c) ? enclose "(" ")") (spell atom h)
          | part _ h = spell atom h
        val word = (case c of And => " and " | Or => " or " | Implies => " -> " | Iff => " <-> ")
      in part (c = And orelse c = Or) f ^ word ^ part (c <> Iff) g end

fun combination T _ (Constant b) = if b then \<^Const>\<open>Truth T\<close> else \<^Const>\<open>Falsity T\<close>
  | combination T atom (Atom a) = \<^Const>\<open>Atom T\<close> $ atom a
  | combination T atom (Not f) = \<^Const>\<open>Negation T\<close> $ combination T atom f
  | combination T atom (Join (c, f, g)) =
      (case c of
        And => \<^Const>\<open>Conjunction T\<close>
      | Or => \<^Const>\<open>Disjunction T\<close>
      | Implies => \<^Const>\<open>Implication T\<close>
      | Iff => \<^Const>\<open>Equivalence T\<close>) $ combination T atom f $ combination T atom g

end
