(** Formulas and conditions in the words of the [rootcert] command, and what to say
    of a false goal. No proof depends on it. *)

From Coq Require Import ZArith String.
From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Connectives Numbers IntPoly Gaussian GaussianPoly Shapes.
From Rootcert Require Import Certificate Cells SignTable Formulas FormulaClaims RootSides.
From Rootcert Require Import Expressions RealExpressions RealGoals Propositions Terms.
From Rootcert Require Import FormulaGoals Denials MonotoneGoals ConditionGoals Query.

Local Open Scope string_scope.

Definition enclosed (text : string) : string := "(" ++ text ++ ")".
Definition natural_text (n : nat) : string := integer_text (znat n).

Fixpoint terms_text (k : bigZ) (p : zpoly) : string :=
  if p isn't a :: p then "0" else
  let rest := terms_text (k + 1)%bigZ p in
  if (a =? 0)%bigZ then rest else integer_text a ++ "*x^" ++ integer_text k ++ "+" ++ rest.

Fixpoint quantity_text (e : quantity) : string :=
  match e with
  | Polynomial p d => enclosed (enclosed (terms_text 0 p) ++ "/" ++ integer_text d)
  | Surd _ _ => "?"
  | Negative a => enclosed ("-" ++ quantity_text a)
  | Magnitude a => "abs" ++ enclosed (quantity_text a)
  | Raised a n => enclosed (quantity_text a ++ "^" ++ natural_text n)
  | Operate op a b =>
    let: (name, between) :=
      match op with
      | Add => ("", "+") | Multiply => ("", "*") | Divide => ("div0", ",")
      | Least => ("min", ",") | Greatest => ("max", ",")
      end in
    name ++ enclosed (quantity_text a ++ between ++ quantity_text b)
  end.

Definition comparison_text (m : signs) (left right : string) : string :=
  let with_ relation := left ++ relation ++ right in
  match m with
  | Signs true false false => with_ " < "
  | Signs true true false => with_ " <= "
  | Signs false true false => with_ " = "
  | Signs true false true => with_ " != "
  | Signs false true true => with_ " >= "
  | Signs false false true => with_ " > "
  | Signs true true true => "true"
  | Signs false false false => "false"
  end.

(** A run of one connective stays flat, as the program limits the depth of a formula.
    [around] is [Some true] within a conjunction, and [Some false] within a disjunction. *)
Fixpoint combination_text {A} (atom : A -> string) (around : option bool) (f : combination A) :=
  let part := combination_text atom in
  let run all word f g :=
    let text := part (Some all) f ++ word ++ part (Some all) g in
    if around == Some all then text else enclosed text in
  match f with
  | Fixed b => if b then "true" else "false"
  | Atom a => enclosed (atom a)
  | Negation f => enclosed ("not " ++ part None f)
  | Meet f g => run true " and " f g
  | Join f g => run false " or " f g
  | Agree f g => enclosed (part None f ++ " <-> " ++ part None g)
  end.

Definition sentence_text : sentence -> string :=
  combination_text (fun a => comparison_text a.1 (quantity_text a.2) "0") None.

Definition curve_text (a : shape * (zone -> bool)) : string :=
  let compared := comparison_text (Signs (a.2 Inside) (a.2 Border) (a.2 Outside)) in
  let number x := enclosed (rational_text (BigQ.red x)) in
  match a.1 with
  | HalfPlane u v =>
    let w := point_sub v u in
    compared (number w.2 ++ "*Re(z)-" ++ number w.1 ++ "*Im(z)")
             (number (u.1 * w.2 - u.2 * w.1)%bigQ)
  | Disc c r => compared ("abs(z-" ++ number c.1 ++ "-" ++ number c.2 ++ "*i)") (number r)
  | _ => "?"
  end.

(** * Questions

    Each is the program's arguments, and the contents of its input file. *)

Definition quantified_query (q : quantifier) (p : proposition comparison) :=
  let ask f := match q with
    (* A lone inequality would get a certificate of another kind. *)
    | AtAll => ("prove", "true -> " ++ sentence_text f)
    | AtSome => ("prove --exists", sentence_text f)
    | _ => ("solve", sentence_text f)
    end in
  omap ask (sentence_of p).

Definition mention (p : zpoly) : sentence := Atom (Signs false true false, Polynomial p 1).

Definition zeros_query (e : option zpoly) (p : proposition comparison) :=
  omap2 (fun e f => ("solve", sentence_text (Meet (mention e) f))) e (sentence_of p).

Definition links_query (first second : proposition comparison) (p : proposition link) :=
  let slopes := map mention (pmap slope (atoms_in (of_proposition p))) in
  omap2 (fun f g => ("solve", sentence_text (foldr (@Meet _) (Meet f g) slopes)))
        (sentence_of first) (sentence_of second).

Definition plane_query (g : plane_goal) :=
  omap (fun q => ("count --in '" ++ combination_text curve_text None q.2 ++ "'",
                  polynomial_text 0 q.1)) (plane_question g).

(** * Objections

    What a valid certificate shows against the goal. *)

Definition miscount (counted : string) (found : option nat) (n : nat) : option string :=
  if found isn't Some k then None else
  if k == n then None else Some ("false: the number of " ++ counted ++ " is " ++ natural_text k).

Definition quantified_objection (q : quantifier) (p : proposition comparison) (c : tabulated) :=
  let: Tabulated _ t := c in
  let against f n :=
    if count_solutions t whole_line f is Some k then obind (miscount "solutions" (Some k)) n else
    if holds_on_gap t f then Some "false: there are infinitely many solutions" else None in
  let expecting n := obind (against^~ n) (sentence_of p) in
  match q with
  | AtAll | AtSome => None
  | AtOne => expecting (Some 1%N)
  | AtExactly n => expecting (Some n)
  | AtFinitely => expecting None
  end.

Definition denial_objection (p : proposition comparison) (d : denial) (c : tabulated) :=
  let: Tabulated _ t := c in
  if shows_denial c p d then None else
  omap (fun k => "false: the number of solutions is " ++ natural_text k)
       (obind (count_solutions t whole_line) (sentence_of p)).

Definition closed_objection (p : proposition comparison) (c : tabulated) :=
  if shows c AtAll Truth (PNot p) then Some "false" else None.

Definition zeros_objection e (p : proposition comparison) (n : nat) (c : tabulated) :=
  let: Tabulated _ t := c in
  if (e, sentence_of p) isn't (Some e, Some f) then None else
  if pzero e then Some "false: the function is zero"
  else miscount "roots" (count_roots t whole_line e f) n.

Definition links_objection first second (p : proposition link) (c : tabulated) :=
  if shows_links c first second p then None
  else Some ("not shown: it has two variables, " ++
             "and does not follow from where a polynomial rises and falls").

Definition plane_objection (g : plane_goal) (w : root_sides) : option string :=
  let found distinct := omap (count_selected distinct) (selected w g) in
  match g with
  | RootsMeeting distinct _ _ n => miscount "roots" (found distinct) n
  | PointsMeeting _ n => miscount "roots" (found true) n
  | AllPoints _ _ => miscount "roots at which it fails" (found true) 0
  | SomePoint _ => if found true is Some 0%N then Some "false: it holds at no root" else None
  | RootsLocated _ _ _ => None
  end.
