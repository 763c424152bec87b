(** Boolean combinations of atoms of any kind. *)

From Rootcert Require Import Prelude.

Set Implicit Arguments.
Unset Strict Implicit.

Inductive combination (A : Type) :=
| Fixed of bool
| Atom of A
| Negation of combination A
| Meet of combination A & combination A
| Join of combination A & combination A
| Agree of combination A & combination A.
Arguments Fixed {A}.

(** Kleene's connective that gives [b] if either part does. *)
Definition absorbing (b : bool) (first : option bool) (second : unit -> option bool) :=
  if first is Some c then (if c == b then first else second tt)
  else if second tt == Some b then Some b else None.

Section Combinations.
Variables A B : Type.
Implicit Type f : combination A.

Fixpoint truth (atom : A -> bool) f : bool :=
  match f with
  | Fixed b => b
  | Atom a => atom a
  | Negation f => ~~ truth atom f
  | Meet f g => truth atom f && truth atom g
  | Join f g => truth atom f || truth atom g
  | Agree f g => truth atom f == truth atom g
  end.

(** The truth of [f] where some atoms are unknown. An atom that is not needed is not run. *)
Fixpoint decide (atom : A -> option bool) f : option bool :=
  match f with
  | Fixed b => Some b
  | Atom a => atom a
  | Negation f => omap negb (decide atom f)
  | Meet f g => absorbing false (decide atom f) (fun _ => decide atom g)
  | Join f g => absorbing true (decide atom f) (fun _ => decide atom g)
  | Agree f g => obind (fun b : bool => omap (eq_op b) (decide atom g)) (decide atom f)
  end.

Fixpoint substitute (h : A -> combination B) f : combination B :=
  match f with
  | Fixed b => Fixed b
  | Atom a => h a
  | Negation f => Negation (substitute h f)
  | Meet f g => Meet (substitute h f) (substitute h g)
  | Join f g => Join (substitute h f) (substitute h g)
  | Agree f g => Agree (substitute h f) (substitute h g)
  end.

Definition map_atoms (h : A -> B) : combination A -> combination B :=
  substitute (fun a => Atom (h a)).

Fixpoint atoms_in f : seq A :=
  match f with
  | Fixed _ => [::]
  | Atom a => [:: a]
  | Negation f => atoms_in f
  | Meet f g | Join f g | Agree f g => atoms_in f ++ atoms_in g
  end.

End Combinations.

Definition omap2 (A B C : Type) (h : A -> B -> C) (a : option A) (b : option B) : option C :=
  if a is Some a then omap (h a) b else None.

(** Replaces each atom, or fails. *)
Fixpoint translate (A B : Type) (h : A -> option B) (f : combination A) :
    option (combination B) :=
  match f with
  | Fixed b => Some (Fixed b)
  | Atom a => omap (@Atom B) (h a)
  | Negation f => omap (@Negation B) (translate h f)
  | Meet f g => omap2 (@Meet B) (translate h f) (translate h g)
  | Join f g => omap2 (@Join B) (translate h f) (translate h g)
  | Agree f g => omap2 (@Agree B) (translate h f) (translate h g)
  end.

Lemma decideP (A B : Type) (h : A -> B) (run : B -> option bool) (atom : A -> bool) f b :
    (forall a b, run (h a) = Some b -> atom a = b) ->
  decide run (map_atoms h f) = Some b -> truth atom f = b.
Proof.
rewrite /map_atoms => runP; elim: f b => [c|a|f IHf|f IHf g IHg|f IHf g IHg|f IHf g IHg] b /=.
- by case.
- exact: runP.
- by case: decide IHf => // c /(_ c erefl)-> [].
1,2: rewrite /absorbing; case: decide IHf => [c /(_ c erefl)->|_].
- by case: c => /= [/IHg|[]].
- by case: eqP => // /IHg-> [<-]; rewrite andbF.
- by case: c => /= [[]|/IHg].
- by case: eqP => // /IHg-> [<-]; rewrite orbT.
by case: decide IHf => //= c /(_ c erefl)->; case: decide IHg => // d /(_ d erefl)-> [].
Qed.

Lemma decide_sound (A : Type) (run : A -> option bool) (atom : A -> bool) f b :
  (forall a b, run a = Some b -> atom a = b) -> decide run f = Some b -> truth atom f = b.
Proof.
suff {1}<- : map_atoms id f = f by apply: decideP.
by rewrite /map_atoms; elim: f => //= [? ->|? -> ? ->|? -> ? ->|? -> ? ->].
Qed.

Lemma substituteP (A B : Type) (h : A -> combination B) (old : A -> bool) (new : B -> bool) f :
  (forall a, truth new (h a) = old a) -> truth new (substitute h f) = truth old f.
Proof. by move=> hP; elim: f => //= [f ->|f -> g ->|f -> g ->|f -> g ->]. Qed.

Lemma translateP (A B : Type) (h : A -> option B) (old : A -> bool) (new : B -> bool) f g :
    (forall a b, h a = Some b -> new b = old a) ->
  translate h f = Some g -> truth new g = truth old f.
Proof.
move=> hP; elim: f g => [c|a|f IHf|f IHf k IHk|f IHf k IHk|f IHf k IHk] g /=.
- by case=> <-.
- by case E: (h a) => [b|] // [<-]; apply: hP.
- by case: translate IHf => // u /(_ u erefl)<- [<-].
all: case: translate IHf => //= u /(_ u erefl)<-.
all: by case: translate IHk => // v /(_ v erefl)<- [<-].
Qed.

(** A comparison with zero, as the signs at which it holds. *)
Record signs := Signs { if_negative : bool; if_zero : bool; if_positive : bool }.

Definition allows (m : signs) (s : int) : bool :=
  match s with Posz 0 => if_zero m | Posz _ => if_positive m | Negz _ => if_negative m end.
