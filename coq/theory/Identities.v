(** The tactic [identity] proves polynomial identities in any commutative ring.

    It runs the standard library's normaliser. Algebra Tactics would do the
    same, but every exported theorem would then need Elpi. *)

From Coq Require Import ZArith Setoid Ring Ring_polynom InitialRing.
From Rootcert Require Import Prelude.

Local Open Scope ring_scope.

Section Correctness.
Variable R : comRingType.

Let laws : @ring_theory R 0 1 +%R *%R (fun x y => x - y) -%R eq :=
  mk_rt _ _ _ _ _ _ _ (@add0r R) (@addrC R) (@addrA R) (@mul1r R) (@mulrC R)
    (@mulrA R) (@mulrDl R) (fun _ _ => erefl) (@subrr R).

Let ext := @Eq_ext R +%R *%R -%R.
Let almost := Rth_ARth (Eqsth R) ext laws.
Let integers := gen_phiZ_morph (Eqsth R) ext laws.

Definition identity_correct atoms a b :=
  ring_correct (Eqsth R) ext almost integers (pow_N_th 1 *%R (Eqsth R))
    (triv_div_th (Eqsth R) ext almost integers) 0 atoms [::] a b I.

End Correctness.

(** Subterms that are not sums or products are atoms. They are compared up to
    conversion, which is fast if they are variables. *)
Local Ltac position x atoms :=
  match atoms with
  | ?y :: _ => let _ := match goal with _ => unify x y end in constr:(xH)
  | _ :: ?rest => let k := position x rest in eval compute in (Pos.succ k)
  end.

Local Ltac collect t atoms :=
  lazymatch t with
  | 0 => atoms
  | 1 => atoms
  | ?a + ?b => let atoms := collect a atoms in collect b atoms
  | ?a * ?b => let atoms := collect a atoms in collect b atoms
  | - ?a => collect a atoms
  | ?a ^+ 2 => collect a atoms
  | _ => match goal with
         | _ => let _ := position t atoms in atoms
         | _ => constr:(t :: atoms)
         end
  end.

Local Ltac read t atoms :=
  let both f a b := let a := read a atoms in let b := read b atoms in constr:(f a b) in
  lazymatch t with
  | 0 => constr:(@PEO Z)
  | 1 => constr:(@PEI Z)
  | ?a + ?b => both (@PEadd Z) a b
  | ?a * ?b => both (@PEmul Z) a b
  | - ?a => let a := read a atoms in constr:(PEopp a)
  | ?a ^+ 2 => both (@PEmul Z) a a
  | _ => let k := position t atoms in constr:(PEX Z k)
  end.

Ltac identity :=
  lazymatch goal with |- @eq ?R ?lhs ?rhs =>
    let structure := constr:([comRingType of R]) in
    let atoms := collect lhs (@nil R) in let atoms := collect rhs atoms in
    let a := read lhs atoms in let b := read rhs atoms in
    refine (identity_correct structure atoms a b _); vm_compute; reflexivity
  end.
